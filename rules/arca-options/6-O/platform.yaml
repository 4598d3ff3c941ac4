format: 2
clauses:
  - cite: 6-O
    summary: A rule with a "P" in its number governs classes that trade on Pillar, in place of its namesake without one.
    source: 892ff7f6aa3d
    logic: |
      rules 6.41P-O apply when class is pillar
    provisions:
      - source: 5665cdd29d73
        says: Not accounted for yet.
      - source: 264ba337cc38
        says: Not accounted for yet.
      - source: a415e2a3e8ab
        says: Not accounted for yet.
    readings:
      - question: What governs a class that is not on Pillar, given that the older rules are not among the filings?
        choice: It has no price checks. The assumed rules on orders and the book stand in for the older ones.
        other: It cannot trade.
        scenario: On the legacy platform the same orders are accepted
