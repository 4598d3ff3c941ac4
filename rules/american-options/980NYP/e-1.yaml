format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(e)
    kind: heading
    summary: Continuous trading.
    source: 6eaa7bd9c1ff

  - cite: 980NYP(e)(1)
    summary: In an open strategy, a complex order trades with the best-priced interest on the other side.
    source: de04f131ae6f
    logic: |
      to work [eco]
      when eco.strategy is open else "it cannot trade yet: the strategy is not open"
      then trade eco

  - cite: 980NYP(e)(1)(A)
    summary: >-
      At each price the legs go first, for as many whole units as they can fill. Resting complex orders at that
      price come next.
    source: 9f2c984b8489
    logic: |
      to trade [eco]
      then repeat: take the best price for eco

      to trade [eco]
      when eco is live and eco is may_leg
      for eco to buy (sell)
      let legs = eco.price_of_legs
      then if legs exists and legs > (<) eco.price:
             note "the legs' best prices here make {net legs}, which is above (below) its limit of {net eco.price}"
           else if legs exists and eco.units_in_legs = 0:
             note "the legs' best prices here make {net legs}, but have too few contracts for one unit"
           for each leg in eco.legs:
             if leg.best_interest is missing: note "the {leg.series} has no order or quote here that it could trade with"

      # The legs go first for the resting order too: they may have moved since it was last looked at.
      to take the best price for [eco], citing the caller
      when eco is live
      let resting = first other in eco.contra where other is may_leg
      then if eco is legs_first:
             let qty = lesser of eco.qty, eco.units_in_legs
             trade qty of eco with the legs
           else if resting exists and legs_ahead(resting, eco):
             share the legs at the price of resting
           else:
             match eco with the best of (each other in eco.contra where not legs_ahead(eco, other))

      define may_leg of eco = eco.strategy is may_trade

      define reaches_legs of eco
      for eco to buy (sell)
      as eco is may_leg and eco.price_of_legs exists and eco.price_of_legs <= (>=) eco.price and eco.units_in_legs > 0

      define legs_ahead(eco, other: eco) = eco is reaches_legs and legs_as_good(eco, pricing_between(eco, other).price)

      define legs_first of eco = eco is reaches_legs and legs_as_good(eco, eco.price_of_book)

      define legs_as_good(eco, price: optional price)
      for eco to buy (sell)
      as price is missing or (eco.price_of_legs exists and eco.price_of_legs <= (>=) price)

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

      # An order in a leg may be cancelled between one share and the next.
      to share the legs at the price of [eco], citing the caller
      let price = eco.price_of_legs
      for each claim in allocation(eco.units_in_legs, each other in eco.level where other is may_leg)
      when claim.order is an eco and eco.price_of_legs = price
      then trade (lesser of claim.qty, eco.units_in_legs) of claim.order with the legs
    readings:
      - id: two-prices-on-a-leg
        question: May one unit take two prices on a leg, where the best price has too few contracts for the ratio?
        choice: No. The legs then cannot fill a unit.
        other: Yes, so long as the net price is within the order's limit.
        scenario: One unit is not made from two prices on a leg
        does_not_run: The engine gives each leg of a trade one price, and refuses shares of a leg at two.
    unkillable:
      - mutant: "`0` becomes `1` in `(lowest of leg.units for leg in eco.legs) otherwise 0`"
        reason: Every order has a leg, so the fallback is never used.

  - cite: 980NYP(e)(1)(B)
    summary: AON, FOK and MTS orders in a leg do not trade with complex orders.
    source: 05296f911053
    logic: |
      override may_be_legged of single in 980NYP(e)(1)(A)
      when single is aon or single is fok or single is mts
      as no
    unkillable:
      - mutant: "the condition `single is fok` is dropped"
        reason: The paragraph names FOK orders, but one never rests, so no complex order can meet it.

  - cite: 980NYP(e)(1)(D)
    summary: An order in any of three kinds of strategy is handled as Complex Only, marked or not.
    source: 64745d578961

  - cite: 980NYP(e)(1)(D)(i)
    summary: A strategy of more than five legs.
    source: 7da2588f4a6d
    logic: |
      override treated_as_complex_only of eco in 980NYP(e)(1)(C)
      when eco.strategy.number_of_legs > 5
      as yes
      because "with {eco.strategy.number_of_legs} legs it is handled as Complex Only"

  - cite: 980NYP(e)(1)(D)(ii)
    summary: Two calls, or two puts, on the same side.
    source: 952f78d75d94
    logic: |
      override treated_as_complex_only of eco in 980NYP(e)(1)(C)
      when eco.strategy.number_of_legs = 2 and eco.strategy is one_sided
      and every leg in eco.legs has leg.series is call (put)
      as yes
      because "with two calls (puts) on one side it is handled as Complex Only"

  - cite: 980NYP(e)(1)(D)(iii)
    summary: Three legs or more, all on the same side.
    source: 897b2d19da0f
    logic: |
      override treated_as_complex_only of eco in 980NYP(e)(1)(C)
      when eco.strategy.number_of_legs >= 3 and eco.strategy is one_sided
      as yes
      because "with all its legs on one side it is handled as Complex Only"
