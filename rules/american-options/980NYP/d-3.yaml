format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(d)(3)
    kind: heading
    summary: The opening auction.
    source: 849e3bfb36a1

  - cite: 980NYP(d)(3)(A)
    summary: >-
      The collars are the DBB and DBO. Where Customers are displayed on every leg of one, that collar moves inward
      by a cent times the smallest leg ratio.
    source: fa5082376de6
    logic: |
      define lower_collar (upper_collar) of strategy =
        if strategy is customers_at_dbb (customers_at_dbo)
        then strategy.dbb (dbo) + (-) $0.01 * strategy.smallest_leg_ratio
        else strategy.dbb (dbo)
    phrases:
      upper ECO Auction Collar: upper collar
      lower ECO Auction Collar: lower collar
    provisions:
      - source: f4a8754b750d
        says: The collars are the DBB and the DBO.
        logic: else strategy.dbb (dbo)
        scenario: The upper ECO Auction Collar is the DBO
      - source: 1631318cb68c
        says: With Customers displayed on every leg, that collar moves in by $0.01 times the smallest leg ratio.
        logic:
          - strategy is customers_at_dbb (customers_at_dbo)
          - strategy.dbb (dbo) + (-) $0.01 * strategy.smallest_leg_ratio
        scenario: Customers on every leg of the DBO move the upper ECO Auction Collar in by 0.01

  - cite: 980NYP(d)(3)(B)
    summary: >-
      The auction price trades the most volume within the collars. Of several such prices it is the one nearest the
      collars' midpoint, in whole cents, that does not pass over an order left unfilled.
    source: a907effb2a26
    logic: |
      define auction_pricing(strategy, volume: clearing)
      let midpoint = (strategy.lower_collar + strategy.upper_collar) / 2
      let low = highest of [volume.low, volume.unfilled_bid]
      let high = lowest of [volume.high, volume.unfilled_offer]
      let exact = if midpoint exists then (lesser of high, (greater of low, midpoint)) else none
      let price = if exact exists then round_up(exact - $0.01 / 2, $0.01) else none
      as if price is missing then none
         else nearest_pricing(strategy.leg_ranges, price, low, high, increment)
              otherwise nearest_pricing(strategy.leg_ranges, price, volume.low, volume.high, increment)
    provisions:
      - source: b4b4504897f2
        says: The price is one that trades the most, within the collars.
        logic:
          - 980NYP(d)(2): clearing(strategy.opening_bids, strategy.opening_offers)
          - 980NYP(d)(3)(B)(i): lesser (greater) of eco.price, far
        scenario:
          - The ECO Auction Price trades the most volume, as near to the midpoint as it can
          - Volume beyond the ECO Auction Collar does not count
      - source: dfc848d3258b
        says: Among such prices, it is the collars' midpoint or the nearest to that.
        logic:
          - let midpoint
          - lesser of high, (greater of low, midpoint)
        scenario: Where the midpoint trades the most, it is the ECO Auction Price
      - source: f3b6e7a63937
        says: It does not pass over a bid or an offer that is left unfilled.
        logic:
          - volume.unfilled_bid
          - volume.unfilled_offer
        scenario: The ECO Auction Price does not pass over an ECO that is left unfilled
      - source: 4fec2e832eba
        says: A fraction goes to the closer cent, and an exact half to the lower.
        logic: round_up(exact - $0.01 / 2, $0.01)
        scenario: A sub-penny midpoint goes to the nearest cent, and an exact half to the lower
    figures:
      "2": The text says "midpoint", which is half the sum of the collars, and "nearest", which turns on half a cent.
      "one": The text speaks of a tie among several prices. The logic holds those as the range from `low` to `high`.
    readings:
      - id: opening-price-protects-every-order
        question: >-
          Word for word, the proviso leaves no price at all for a 1.15 bid against a 1.00 offer. Whom does it protect?
        choice: >-
          Orders left wholly or partly unfilled. The price is no lower than such a buyer's collared limit, and no
          higher than such a seller's.
        other: >-
          Every eligible order. The auction then trades only where the best collared limits lock. If they cross, the
          strategy opens without a trade and they meet under (d)(5)(A).
        scenario: An ECO left one unit short holds the price at its limit
        other_logic:
          - replace: volume.unfilled_bid
            with: (lowest of [strategy.top_bid, strategy.upper_collar])
          - replace: volume.unfilled_offer
            with: (highest of [strategy.top_offer, strategy.lower_collar])
          - replace: if price is missing then
            with: if price is missing or low > high then
      - id: half-cent-rounds-up
        question: Which cent is nearest to an exact half?
        choice: >-
          The lower, with the legs sorted by expiry, type and strike and the first one bought, so that how an order
          is written does not matter.
        other: The higher.
        scenario: A sub-penny midpoint goes to the nearest cent, and an exact half to the lower
        other_logic:
          - replace: round_up(exact - $0.01 / 2, $0.01)
            with: round_down(exact + $0.01 / 2, $0.01)
      - id: no-leg-prices-no-opening-trade
        question: What if the auction price has no whole-cent leg prices?
        choice: >-
          The nearest price that has them and passes over no unfilled order. Failing that, the nearest that has them
          and trades the same volume.
        other: The strategy opens without a trade.
        scenario: A price with no whole-cent leg prices gives way to one that passes over no unfilled ECO, if any
        other_logic:
          - replace: nearest_pricing(strategy.leg_ranges, price, low, ... volume.high, increment)
            with: nearest_pricing(strategy.leg_ranges, price, price, price, increment)
      - id: opening-settles-for-less-volume
        question: What if no price that trades the most volume has whole-cent leg prices?
        choice: The strategy opens without a trade. Orders that can meet at another price then do so under (d)(5)(A).
        other: >-
          The auction trades the most that it can at a price that has them, taking the nearest such price above or
          below. If both trade as much, it takes the lower.
        scenario: ECOs that the auction cannot price meet afterwards at the earlier price
        excludes: [opening-price-protects-every-order, no-leg-prices-no-opening-trade]
        other_logic:
          - logic: |
              define volume_at(strategy, price) =
                lesser of (sum of eco.qty for eco in bids_down_to(strategy, price)),
                          (sum of eco.qty for eco in offers_up_to(strategy, price))

              # Volume only falls away from the best range, so the nearest price on each side of it is that side's best.
              define next_best_pricing(strategy, volume: clearing)
              let low = strategy.lower_collar otherwise volume.low
              let high = strategy.upper_collar otherwise volume.high
              let below = nearest_pricing(strategy.leg_ranges, volume.low, low, volume.low, increment)
              let above = nearest_pricing(strategy.leg_ranges, volume.high, volume.high, high, increment)
              let qty_below = if below exists then volume_at(strategy, below.price) else 0
              let qty_above = if above exists then volume_at(strategy, above.price) else 0
              as if qty_above > qty_below then above else if qty_below > 0 then below else none
          - in: 980NYP(d)(3)(B)(ii)
            replace: auction_pricing(strategy, volume)
            with: (auction_pricing(strategy, volume) otherwise next_best_pricing(strategy, volume))
          - in: 980NYP(d)(3)(B)(ii)
            replace: announce the opening of strategy with volume.qty ... allocate volume.qty
            with: |-
              let qty = volume_at(strategy, pricing.price)
              announce the opening of strategy with qty at pricing.price
              allocate qty

  - cite: 980NYP(d)(3)(B)(i)
    summary: An order priced beyond a collar counts at that collar when the price is worked out.
    source: 521fc3d01669
    logic: |
      define opening_bids (opening_offers) of strategy
      let far = strategy.upper_collar (lower_collar)
      as each interest((lesser (greater) of eco.price, far), eco.qty) for eco in strategy.bids (offers) where far exists

  - cite: 980NYP(d)(3)(B)(ii)
    summary: >-
      Orders that lock or cross within the collars trade at the auction price. If none do, the strategy opens with
      no trade.
    source: 27f1e2f21ee5
    logic: |
      remember auction_price of strategy: optional price = none

      to conduct the opening auction of [strategy]
      let volume = strategy.opening_volume
      let pricing = if volume exists then auction_pricing(strategy, volume) else none
      then if volume exists and pricing exists:
             announce the opening of strategy with volume.qty at pricing.price
             allocate volume.qty of strategy at pricing
           else:
             announce the opening of strategy
           set strategy.auction_price to pricing.price
    provisions:
      - source: 303a1b08c5e8
        says: ECOs that meet all trade at the auction price.
        logic: allocate volume.qty of strategy at pricing
        scenario: Crossing ECOs with different limits all trade at the ECO Auction Price
      - source: ac4df6ccd3a9
        says: If none meet within the collars, the strategy opens with no trade.
        logic: "else: announce the opening of strategy"
        scenario: A complex strategy opens with no trade if its ECOs cross only outside the ECO Auction Collars
    unkillable:
      - mutant: "`announce the opening of strategy with volume.qty at pricing.price` and `allocate volume.qty of strategy at pricing` are swapped"
        reason: The same opening and fills are written in the same instant, and the paragraph gives them no order.
