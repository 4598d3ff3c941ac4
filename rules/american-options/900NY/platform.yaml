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
        says: The P rules govern a class that is on Pillar.
        logic:
          - rules 900.3NYP
          - define on_pillar
        scenario: On Pillar a bid 1.00 through the national offer is rejected
      - source: 264ba337cc38
        says: Their namesakes without the P then stop governing it.
        logic:
          - rules 900.3NY, 964NY apply when not on_pillar
          - 980NY: rules 980NY apply when not on_pillar
        scenario:
          - On Pillar 980NY is not operative, so its ban on directional orders does not apply
          - On the legacy platform 980NY is operative, and rejects the same order
      - source: a415e2a3e8ab
        says: The exchange gives notice of each move to Pillar.
        not_modelled: A notice is no decision on an order. The `class` event states the platform.
    readings:
      - id: no-complex-orders-before-980nyp
        question: Before 980NYP existed, which rule governed complex orders in a Pillar class?
        choice: 980NY, which then governed every class.
        other: None, so that complex orders in such a class were rejected.
        scenario: Before the filing even a Pillar class had no price protection
        other_logic:
          - in: 980NY
            logic: |
              # Once 980NYP exists, 980NY is switched off on Pillar, and this item with it.
              to check [eco]
              when on_pillar
              then reject eco because "no rule provides for complex orders on Pillar"
