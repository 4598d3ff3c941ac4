format: 2
clauses:
  - cite: 980NY
    topic: scope
    since: pillar-complex-orders
    summary: The legacy rule on complex orders does not govern classes that trade on Pillar.
    source: 3522a5b21f2e
    logic: |
      rules 980NY apply when not on_pillar
    phrases:
      Electronic Complex Order: order
