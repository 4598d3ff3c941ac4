format: 2
clauses:
  - cite: 6-O
    summary: A rule with a "P" in its number governs classes that trade on Pillar, in place of its namesake without one.
    source: 892ff7f6aa3d
    logic: |
      rules 6.41P-O apply when class is pillar
    provisions:
      - source: 5665cdd29d73
        says: The P rules govern a class that is on Pillar.
        logic: rules 6.41P-O apply when class is pillar
        scenario: A class comes under the checks when it moves to Pillar
      - source: 264ba337cc38
        says: Their namesakes without the P then stop governing it.
        not_modelled: No such namesake is among the filings or in this rulebook, so there is no rule to switch off.
      - source: a415e2a3e8ab
        says: The exchange gives notice of each move to Pillar.
        not_modelled: A notice is no decision on an order. The `class` event states the platform.
    readings:
      - id: no-trading-off-pillar
        question: What governs a class that is not on Pillar, given that the older rules are not among the filings?
        choice: It has no price checks. The assumed rules on orders and the book stand in for the older ones.
        other: It cannot trade. New orders and quotes are rejected, and any that were resting stay unmatched.
        scenario: On the legacy platform the same order is accepted
        other_logic:
          - logic: |
              to check [order]
              when class is not pillar
              then reject order because "the class does not trade on Pillar"

              sequence check [order] = 6-O, 6.62P-O, 6.72-O, 6.41P-O

              to uncross the book of [series], instead of 6.76P-O
              when class is not pillar
              then note "orders that were already resting do not trade while the class is off Pillar"
