format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(5)
    summary: >-
      The DBBO is a strategy's net market. Each leg counts at this exchange's best price, held within the away
      allowance, or at the away price where this exchange has none.
    source: 03e3edd95218
    logic: |
      define quoted_bid (quoted_offer) of series =
        if series.bid (offer) exists
        then highest (lowest) of [series.bid (offer), series.lowest_allowed_price (highest_allowed_price)]
        else series.away_bid (away_offer)

      define leg_bid (leg_offer) of series = series.quoted_bid (quoted_offer)

      define dbb (dbo) of strategy =
        (sum of leg.ratio * leg.series.leg_bid (leg_offer) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.leg_offer (leg_bid) for leg in strategy.sold)

      define may_trade of strategy = yes

      define may_match of strategy = strategy is may_trade
    chart: {name: DBBO, bid: dbb, offer: dbo}
    provisions:
      - source: b41530c55675
        says: Not accounted for yet.
      - source: 75db9ea900ea
        says: Not accounted for yet.
      - source: db2885236f19
        says: Not accounted for yet.
      - source: e7f06ab0b4b7
        says: Not accounted for yet.

  - cite: 980NYP(a)(5)(A)
    summary: >-
      A leg with no bid anywhere counts at its offer less one collar, but never under $0.01. A leg with no offer
      counts at its bid plus one collar.
    source: 350b8eca1650
    logic: |
      override leg_bid of series in 980NYP(a)(5)
      let offer = series.quoted_offer
      when series.quoted_bid is missing and offer exists
      as greater of offer - collar(offer), $0.01

      override leg_offer of series in 980NYP(a)(5)
      let bid = series.quoted_bid
      when series.quoted_offer is missing and bid exists
      as bid + collar(bid)
    unkillable:
      - mutant: "the condition `bid exists` is dropped"
        reason: >-
          With no bid the derived offer is missing either way. The test only keeps this paragraph from being cited.

  - cite: 980NYP(a)(5)(B)
    summary: A strategy does not trade while one of its legs has no price on either side, here or away.
    source: 8599b7d64f31
    logic: |
      override may_trade of strategy in 980NYP(a)(5)
      when any leg in strategy.legs where leg.series.nbb is missing and leg.series.nbo is missing
      as no
      because "a leg has no market, here or away"

  - cite: 980NYP(a)(5)(C)
    summary: >-
      While an away price locks or crosses a leg's market, complex orders do not trade with each other.
      They may still trade with the legs.
    source: e93947d4153b
    logic: |
      define locked_by_away of series =
        (series.away_bid exists and series.nbo exists and series.away_bid >= series.nbo)
        or (series.away_offer exists and series.nbb exists and series.away_offer <= series.nbb)

      override may_match of strategy in 980NYP(a)(5)
      when any leg in strategy.legs where leg.series is locked_by_away
      as no
      because "an away price locks or crosses a leg, so complex orders may not trade with each other"
    provisions:
      - source: 35a6a582786d
        says: Not accounted for yet.
      - source: c69c8fe5b94d
        says: Not accounted for yet.
    readings:
      - question: Which of a leg's prices must not be locked or crossed?
        choice: The best bid and offer of this exchange and the away markets taken together.
        other: Only the two prices that go into the DBBO.
        scenario: An away offer that locks the bid here counts even when the derived market does not use it
