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
    provisions:
      - source: f4a8754b750d
        says: Not accounted for yet.
      - source: 1631318cb68c
        says: Not accounted for yet.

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
      let price = if midpoint exists then round_down((lesser of high, (greater of low, midpoint)), $0.01) else none
      as if price is missing then none
         else nearest_pricing(strategy.leg_ranges, price, low, high, increment)
              otherwise nearest_pricing(strategy.leg_ranges, price, volume.low, volume.high, increment)
    provisions:
      - source: b4b4504897f2
        says: Not accounted for yet.
      - source: dfc848d3258b
        says: Not accounted for yet.
      - source: f3b6e7a63937
        says: Not accounted for yet.
      - source: 4fec2e832eba
        says: Not accounted for yet.
    readings:
      - question: >-
          Word for word, the proviso leaves no price at all for a 1.15 bid against a 1.00 offer. Whom does it protect?
        choice: >-
          Orders left wholly or partly unfilled. The price is no lower than such a buyer's collared limit, and no
          higher than such a seller's.
        other: Every eligible order, in which case crossed orders could never open.
        scenario: An order left one contract short holds the price at its limit
      - question: Which cent is nearest to an exact half?
        choice: >-
          The lower, with the legs sorted by expiry, type and strike and the first one bought, so that how an order
          is written does not matter.
        other: The higher.
        scenario: A half-cent midpoint rounds down
      - question: What if the auction price has no whole-cent leg prices?
        choice: >-
          The nearest price that has them and passes over no unfilled order. Failing that, the nearest that has them
          and trades the same volume.
        other: The strategy opens without a trade.
        scenario: A price with no whole-cent leg prices gives way to one that passes over no unfilled order, if any
      - question: What if no price that trades the most volume has whole-cent leg prices?
        choice: The strategy opens without a trade. Orders that can meet at another price then do so under (d)(5)(A).
        other: The auction trades the most that it can at a price that has them.
        scenario: The auction does not settle for less volume at a price that has leg prices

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
        says: Not accounted for yet.
      - source: ac4df6ccd3a9
        says: Not accounted for yet.
    unkillable:
      - mutant: "`announce the opening of strategy with volume.qty at pricing.price` and `allocate volume.qty of strategy at pricing` are swapped"
        reason: The same opening and fills are written in the same instant, and the paragraph gives them no order.
