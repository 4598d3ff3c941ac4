format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(5)
    summary: >-
      The DBBO is a strategy's net market. Each leg counts at this exchange's best price, held within the away
      allowance, or at the away price where this exchange has none.
    source: 03e3edd95218
    defines: [DBBO, DBB, DBO]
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
        says: The DBB and DBO are a strategy's net prices, added up from its legs.
        logic: define dbb (dbo)
        scenario: The legs add up to a DBBO, outside which a Complex Only Order cannot trade
      - source: 75db9ea900ea
        says: A leg counts at this exchange's best price, held within the allowance.
        logic: highest (lowest) of [series.bid (offer), series.lowest_allowed_price (highest_allowed_price)]
        scenario: The DBO uses the Exchange BO, held within the Away Market Deviation allowed
      - source: db2885236f19
        says: With no price here, the leg counts at the away price.
        logic: series.away_bid (away_offer)
        scenario: The DBBO uses the ABBO for a leg with no Exchange BBO
      - source: e7f06ab0b4b7
        says: The DBBO is read from the legs' current prices, and each change in them reaches the strategy.
        logic:
          - define leg_bid (leg_offer)
          - 980NYP(a)(8): review strategies
        scenario: The DBBO follows the ABBO and the Exchange BBO, and resting ECOs trade as it reaches them

  - cite: 980NYP(a)(5)(A)
    summary: >-
      A leg with no bid anywhere counts at its offer less one collar, or at $0.01 if that leaves nothing. A leg with
      no offer counts at its bid plus one collar.
    source: 350b8eca1650
    defines: [collar value]
    logic: |
      override leg_bid (leg_offer) of series in 980NYP(a)(5)
      let other_side = series.quoted_offer (quoted_bid)
      when series.quoted_bid (quoted_offer) is missing and other_side exists
      let derived = other_side - (+) collar(other_side)
      as if derived <= $0 then $0.01 else derived
    figures:
      "one": The text counts the collars that come off the offer. The logic takes `collar` off once.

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
        says: ECOs do not meet while an away price locks or crosses a leg.
        logic: all
        scenario: ECOs do not trade with each other until a locked leg clears
      - source: c69c8fe5b94d
        says: Such a lock or cross leaves an ECO free to trade with the legs.
        logic:
          - 980NYP(e)(1)(A): define may_leg of eco
        scenario: An ECO still trades with the leg markets after an Away Market locks a leg
    readings:
      - id: only-dbbo-prices-lock-a-leg
        question: Which of a leg's prices must not be locked or crossed?
        choice: The best bid and offer of this exchange and the away markets taken together.
        other: Only the two prices that go into the DBBO.
        scenario: An ABO that locks the Exchange BB counts even when the DBBO does not use it
        other_logic:
          - replace: (series.away_bid exists and ... series.away_offer <= series.nbb)
            with: |-
              series.quoted_bid exists and series.quoted_offer exists and series.quoted_bid >= series.quoted_offer
              and (series.quoted_bid != series.bid or series.quoted_offer != series.offer)
