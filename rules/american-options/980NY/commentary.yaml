format: 2
clauses:
  - cite: 980NY.01
    summary: A complex order may have any decimal price, and its legs may trade in cents whatever their own tick.
    source: f2d49086379a
    logic: |
      define leg_increment = $0.01
    readings:
      - id: legacy-legs-trade-in-fractions
        question: How does an order priced in fractions of a cent trade, if its legs are in whole cents?
        choice: At a whole-cent net price within its limit.
        other: >-
          Where its price sets the trade's, its legs take fractions too, down to a hundredth of a cent. An opening stays
          in cents.
        scenario: A net price finer than a cent is accepted, and trades at the next whole cent within its limit
        other_logic:
          - logic: |
              define increment_for(price) =
                if round_down(price, $0.01) = price then $0.01
                else if round_down(price, $0.001) = price then $0.001 else $0.0001
          - in: 980NY(c)
            replace: aim, low, high, leg_increment
            with: aim, low, high, increment_for(aim)
          - in: 980NY.02
            replace: aim, low, high, leg_increment
            with: aim, low, high, increment_for(aim)

  - cite: 980NY.02
    summary: >-
      Where Customers are at the best price on every leg, two complex orders may trade only if at least one leg
      improves on its Customer's price.
    source: 8811a4dd30bd
    logic: |
      define customer_bidding (customer_offering) of series =
        any single in series.displayed_at_bid (displayed_at_offer) where single is customer

      define customers_make_bb (customers_make_bo) of strategy =
        (every leg in strategy.bought has leg.series is customer_bidding (customer_offering))
        and (every leg in strategy.sold has leg.series is customer_offering (customer_bidding))

      # `for_bb` is the leg that improves on the Customers in the Complex BB, and `for_bo` likewise.
      define improved_range(leg, for_bb: optional leg, for_bo: optional leg)
      let on_bid = if leg is buy then for_bb else for_bo
      let on_offer = if leg is buy then for_bo else for_bb
      as leg_range(
        leg,
        (if leg = on_bid then leg.leg_floor + improvement(leg.leg_floor) else leg.leg_floor),
        (if leg = on_offer then leg.leg_ceiling - improvement(leg.leg_ceiling) else leg.leg_ceiling),
        leg.leg_aim)

      define legs_to_improve_bb (legs_to_improve_bo) of strategy =
        if strategy is customers_make_bb (customers_make_bo) then strategy.legs else [none]

      override lawful_pricing(strategy, aim: price, low: price, high: price) in 980NY(c)
      when strategy is customers_make_bb or strategy is customers_make_bo
      let pricings = all of (
        each nearest_pricing(
          (each improved_range(leg, for_bb, for_bo) for leg in strategy.legs), aim, low, high, leg_increment)
        for for_bo in strategy.legs_to_improve_bo) for for_bb in strategy.legs_to_improve_bb
      as first pricing in pricings where pricing exists
         sorted by (greater of pricing.price - aim, aim - pricing.price) then pricing.price
      because "Customers are on every leg, so a leg must improve on their price"
    readings:
      - id: legacy-legging-must-improve-too
        question: Does this also bind an order that trades with the legs?
        choice: No. There the Customers themselves are filled.
        other: Yes, so that such an order could not trade at the legs' prices.
        scenario: Trading with the Customers themselves needs no improvement
        excludes: [legacy-only-customers-in-legs-go-first, legacy-all-leg-interest-follows-customers]
        other_logic:
          - logic: |
              override units_from(eco, orders: list of single) in 980NY(c)
              for eco to buy (sell)
              when eco.strategy is customers_make_bo (customers_make_bb)
              and eco.leg_market_price = eco.strategy.complex_bo (complex_bb)
              as 0
              because "Customers are on every leg, so a leg must improve on their price"
      - id: legacy-any-customer-order-in-each-leg
        question: Which Customer interest must every leg hold?
        choice: Displayed orders at the best price, all on the side that makes up the Complex BB, or all on that of the Complex BO.
        other: >-
          Any Customer order in each series, on either side, displayed or not. One leg must then improve on all the
          Customers in its series.
        scenario: A Customer counts only if displayed at the price that makes up that side of the Complex BBO
        excludes: [legacy-smaller-tick-below-three-dollars]
        other_logic:
          - replace: when strategy is customers_make_bb or strategy is customers_make_bo
            with: when every leg in strategy.legs has (leg.customer_bid exists or leg.customer_offer exists)
          - replace: for for_bo in strategy.legs_to_improve_bo) for for_bb in strategy.legs_to_improve_bb
            with: for for_bo in [for_bb]) for for_bb in strategy.legs
          - logic: |
              define customer_bid (customer_offer) of leg =
                first single.working_price for single in leg.series.bids (offers) where single is customer

              define improved_range(leg, for_bb: optional leg, for_bo: optional leg)
              let bid = if leg = for_bb then leg.customer_bid else none
              let offer = if leg = for_bo then leg.customer_offer else none
              as leg_range(
                leg,
                (if bid exists then (greater of leg.leg_floor, bid + improvement(bid)) else leg.leg_floor),
                (if offer exists then (lesser of leg.leg_ceiling, offer - improvement(offer)) else leg.leg_ceiling),
                leg.leg_aim)
      - id: legacy-higher-improved-price-opens
        question: Which price opens a strategy, where improving one leg or another gives two that are equally near the midpoint?
        choice: The lower, as a midpoint between two cents is rounded down under (c)(i)(B).
        other: The higher.
        scenario: Of two improved prices equally near the opening's midpoint, the lower is taken
        other_logic:
          - replace: then pricing.price
            with: then pricing.price descending
    unkillable:
      - mutant: "the condition `strategy is customers_make_bb or strategy is customers_make_bo` is dropped"
        reason: Without such Customers no leg has to improve, so the prices are the same and only the basis would change.

  - cite: 980NY.02(i)
    summary: The improvement is one of the series' ordinary ticks.
    source: 1bc4f317d722
    logic: |
      define improvement(price) = tick(price)
    readings:
      - id: legacy-smaller-tick-below-three-dollars
        question: Which tick improves on a Customer's offer at $3.00, where the tick changes?
        choice: The larger one, which applies at the Customer's price.
        other: The smaller one, which applies just below it.
        scenario: An offer at exactly 3.00 must be bettered by the larger increment
        other_logic:
          - in: 980NY.02
            replace: improvement(leg.leg_ceiling)
            with: improvement(leg.leg_ceiling - $0.01)

  - cite: 980NY.02(ii)
    summary: In a class that has complex auctions, one cent is enough.
    source: 77fde820102f
    source_before: {coa-priority: 19f6e5397588}
    logic: |
      override improvement(price) in 980NY.02(i)
      when class is coa
      as $0.01
    phrases:
      is eligible for Complex Order Auctions: is coa
      is not eligible for Complex Order Auctions: is not eligible for auctions
