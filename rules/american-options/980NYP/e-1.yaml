format: 1
since: pillar-complex-orders
clauses:
  - cite: 980NYP(e)
    kind: heading
    summary: Continuous trading.

  - cite: 980NYP(e)(1)
    summary: In an open strategy, a complex order trades with the best-priced interest on the other side.
    logic: |
      to work [eco]
      when eco.strategy is open else "it cannot trade yet: the strategy is not open"
      then trade eco

  - cite: 980NYP(e)(1)(A)
    summary: >-
      At each price the legs go first, for as many whole units as they can fill. Resting complex orders at that
      price come next.
    logic: |
      to trade [eco]
      then repeat: take the best price for eco

      to take the best price for [eco], citing the caller
      when eco is live
      then if eco is legs_first:
             let qty = lesser of eco.qty, eco.units_in_legs
             trade qty of eco with the legs
           else:
             match eco with the best of eco.contra
             note "the legs were passed over: their net price is {net eco.price_of_legs}, size {eco.units_in_legs}"

      define may_leg of eco = eco.strategy is may_trade

      define legs_first of eco
      for eco to buy (sell)
      as eco is may_leg
         and eco.price_of_legs exists and eco.price_of_legs <= (>=) eco.price
         and eco.units_in_legs > 0
         and (eco.price_of_book is missing or eco.price_of_legs <= (>=) eco.price_of_book)

      define price_of_book of eco
      let other = best_match(eco, eco.contra)
      as if other exists then pricing_between(eco, other).price else none

      define may_be_legged of single = yes

      define best_interest of leg
      for leg to buy (sell)
      as first single in leg.series.offers (bids) where single is may_be_legged

      define interest_at_best of leg
      let best = leg.best_interest
      as if best exists then (each single in best.level where single is may_be_legged) else []

      define units of leg = round_down((sum of single.qty for single in leg.interest_at_best) / leg.ratio, 1)

      define units_in_legs of eco = (lowest of leg.units for leg in eco.legs) otherwise 0

      to trade [qty: quantity] of [eco] with the legs, citing the caller
      let claims = all of allocation(qty * leg.ratio, leg.interest_at_best) for leg in eco.legs
      then trade qty of eco against claims
    readings:
      - question: May one unit take two prices on a leg, where the best price has too few contracts for the ratio?
        choice: No. The legs then cannot fill a unit.
        other: Yes, so long as the net price is within the order's limit.
        scenario: One unit is not made from two prices on a leg

  - cite: 980NYP(e)(1)(B)
    summary: AON, FOK and MTS orders in a leg do not trade with complex orders.
    logic: |
      override may_be_legged of single in 980NYP(e)(1)(A)
      when single is aon or single is fok or single is mts
      as no

  - cite: 980NYP(e)(1)(C)
    summary: >-
      A Complex Only Order trades only with other complex orders, within the DBBO. Where Customers are displayed on
      every leg of the DBB or DBO, it stays inside that price by a cent times the smallest leg ratio.
    logic: |
      define treated_as_complex_only of eco = eco is complex_only

      override may_leg of eco in 980NYP(e)(1)(A)
      when eco is treated_as_complex_only
      as no
      because "as a Complex Only Order it does not trade with the legs"

      define customer_at_bid (customer_at_offer) of series =
        series.bid (offer) exists and series.bid (offer) = series.leg_bid (leg_offer)
        and (any single in series.displayed_at_bid (displayed_at_offer) where single is customer)

      define customers_at_dbb (customers_at_dbo) of strategy =
        (every leg in strategy.bought has leg.series is customer_at_bid (customer_at_offer))
        and (every leg in strategy.sold has leg.series is customer_at_offer (customer_at_bid))

      override floor (ceiling) of eco in 980NYP(c)(2)
      when eco is treated_as_complex_only and eco.strategy is customers_at_dbb (customers_at_dbo)
      as eco.strategy.dbb (dbo) + (-) $0.01 * eco.strategy.smallest_leg_ratio
    readings:
      - question: Does the cent inside the DBB bind a Complex Only Order to buy, as well as one to sell?
        choice: Yes. The paragraph names no side, so both bounds hold for every Complex Only Order.
        other: The DBB binds only sellers, and the DBO only buyers.
        scenario: Customers on every leg of the derived bid keep a Complex Only buyer one cent over it too

  - cite: 980NYP(e)(1)(D)
    kind: heading
    summary: Strategies whose orders are always handled as Complex Only.

  - cite: 980NYP(e)(1)(D)(i)
    summary: A strategy of more than five legs.
    logic: |
      override treated_as_complex_only of eco in 980NYP(e)(1)(C)
      when eco.strategy.number_of_legs > 5
      as yes
      because "with {eco.strategy.number_of_legs} legs it is handled as Complex Only"

  - cite: 980NYP(e)(1)(D)(ii)
    summary: Two calls, or two puts, on the same side.
    logic: |
      override treated_as_complex_only of eco in 980NYP(e)(1)(C)
      when eco.strategy.number_of_legs = 2 and eco.strategy is one_sided
      and every leg in eco.legs has leg.series is call (put)
      as yes
      because "with two calls (puts) on one side it is handled as Complex Only"

  - cite: 980NYP(e)(1)(D)(iii)
    summary: Three legs or more, all on the same side.
    logic: |
      override treated_as_complex_only of eco in 980NYP(e)(1)(C)
      when eco.strategy.number_of_legs >= 3 and eco.strategy is one_sided
      as yes
      because "with all its legs on one side it is handled as Complex Only"
