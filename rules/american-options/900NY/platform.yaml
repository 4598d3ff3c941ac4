format: 1
clauses:
  - cite: 900NY
    since: pillar-complex-orders
    summary: A rule with a "P" in its number governs classes that trade on Pillar, in place of its namesake without one.
    logic: |
      define on_pillar = class is pillar

      rules 964NYP, 980NYP apply when on_pillar
