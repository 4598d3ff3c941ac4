format: 2
clauses:
  - cite: 900NY
    summary: A rule with a "P" in its number governs classes that trade on Pillar, in place of its namesake without one.
    source: 892ff7f6aa3d
    logic: |
      a class may have platform: one of pillar, legacy = pillar
        worded "is on the {platform} platform", "moves to the {platform} platform"

      define on_pillar = class is pillar

      rules 900.3NYP, 952NYP, 964NYP, 980NYP apply when on_pillar

      rules 900.3NY, 964NY apply when not on_pillar
    provisions:
      - source: 5665cdd29d73
        says: Not accounted for yet.
      - source: 264ba337cc38
        says: Not accounted for yet.
      - source: a415e2a3e8ab
        says: Not accounted for yet.
    readings:
      - question: Before 980NYP existed, which rule governed complex orders in a Pillar class?
        choice: 980NY, which then governed every class.
        other: None, so that such a class had no complex orders.
        scenario: Before the filing even a Pillar class had no strategy protections
