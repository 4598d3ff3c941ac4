format: 1
clauses:
  - cite: 980NY
    topic: scope
    since: pillar-complex-orders
    summary: The legacy rule on complex orders does not govern classes that trade on Pillar.
    logic: |
      rules 980NY apply when not on_pillar
