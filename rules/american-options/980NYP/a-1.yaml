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
    defines: [Away Market Deviation]
    logic: |
      define allowance(away: price) = greater of $0.05, round_down(5% * away, $0.01)

      define lowest_allowed_price (highest_allowed_price) of series
      let away = series.away_bid (away_offer)
      as away - (+) allowance(away)
    phrases:
      the ABBO in: the away market in
    provisions:
      - source: 94ba9aee3b92
        says: The deviation runs down from the ABB, or up from the ABO.
        logic: define lowest_allowed_price
        scenario: An ECO cannot buy a leg one cent past the Away Market Deviation allowed
      - source: 7eff4e687768
        says: It may reach $0.05 or 5% of the away price, whichever is more, cut to a whole cent.
        logic: define allowance
        scenario:
          - An ECO buys a leg at an Away Market Deviation of exactly 5%
          - A cheap leg is allowed an Away Market Deviation of 0.05
      - source: 0ffd41cacc6a
        says: No leg trades past that bound, against the leg markets or against another ECO.
        logic:
          - 980NYP(c)(1): price > (<) allowed
          - 980NYP(c)(2): define price_range
        scenario:
          - An ECO cannot buy a leg one cent past the Away Market Deviation allowed
          - Between ECOs, each leg is priced within the Away Market Deviation allowed
    guarantees:
      - says: No leg of a complex trade is priced past the allowance, when it trades with the legs.
        logic: |
          before trade [qty: quantity] of [eco] against [shares: list of claim]
          for each claim in shares
          let other = claim.order
          when other is a single
          for other to buy (sell)
          let bound = other.series.lowest_allowed_price (highest_allowed_price)
          when bound exists
          that other.working_price >= (<=) bound
    readings:
      - id: round-the-resulting-price
        question: Is it the allowance or the resulting price that is rounded down?
        choice: The allowance. A leg may trade exactly at the away price plus or minus that amount.
        other: The resulting price, which would let a leg sell one cent lower.
        scenario: The 5% is rounded down before it is taken from the ABB
        other_logic:
          - replace: round_down(5% * away, $0.01)
            with: 5% * away
          - replace: away - (+) allowance(away)
            with: if away exists then round_down(away - (+) allowance(away), $0.01) else none
      - id: allowance-bounds-both-ways
        question: May a complex order take a leg offer that is under the away bid by more than the allowance?
        choice: >-
          Yes, and likewise a leg bid that far over the away offer. The deviation compares bid with bid and offer with
          offer, and (a)(5)(C) allows trading with a crossed leg.
        other: No. The allowance bounds every leg's price in both directions.
        scenario: A leg far under the ABB may still be bought
        other_logic:
          - in: 980NYP(c)(1)
            replace: as if price exists and allowed exists
            with: |-
              let opposite = leg.series.lowest_allowed_price (highest_allowed_price)
              as if price exists and opposite exists and price < (>) opposite then none
                 else if price exists and allowed exists
          - in: 980NYP(c)(1)
            replace: let bound = leg.series.highest_allowed_price (lowest_allowed_price)
            with: |-
              let far = leg.series.highest_allowed_price (lowest_allowed_price)
              let bound = if best exists and far exists and best > (<) far then far
                          else leg.series.lowest_allowed_price (highest_allowed_price)
