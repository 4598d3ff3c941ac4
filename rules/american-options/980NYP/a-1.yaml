format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)
    kind: heading
    summary: The terms that this rule uses.
    source: 9e991ff8ebee

  - cite: 980NYP(a)(1)
    summary: >-
      How far under the away bid, or over the away offer, a leg may trade: $0.05 or 5% of that price, whichever is
      more, cut to a whole cent.
    source: 53e54f676816
    logic: |
      define allowance(away: price) = greater of $0.05, round_down(5% * away, $0.01)

      define lowest_allowed_price (highest_allowed_price) of series
      let away = series.away_bid (away_offer)
      as away - (+) allowance(away)
    provisions:
      - source: 94ba9aee3b92
        says: Not accounted for yet.
      - source: 7eff4e687768
        says: Not accounted for yet.
      - source: 0ffd41cacc6a
        says: Not accounted for yet.
    readings:
      - question: Is it the allowance or the resulting price that is rounded down?
        choice: The allowance. A leg may trade exactly at the away price plus or minus that amount.
        other: The resulting price, which would let a leg sell one cent lower.
        scenario: The allowance is rounded down, not the price that results
      - question: May a complex order take a leg offer that is under the away bid by more than the allowance?
        choice: >-
          Yes, and likewise a leg bid that far over the away offer. The deviation compares bid with bid and offer with
          offer, and (a)(5)(C) allows trading with a crossed leg.
        other: No. The allowance bounds every leg's price in both directions.
        scenario: A leg that the away market has moved through trades at its own price, however far
