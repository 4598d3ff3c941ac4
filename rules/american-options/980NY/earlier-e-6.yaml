format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)(6)
    summary: An auctioned order trades with the best-priced interest on the other side, in four tiers at each price.
    source: 523b8588bfa4
    logic: |
      define counterparties of eco =
        by_priority(eco.contra + (each other in eco.strategy.held where other.side != eco.side))

      define legs_are_best of eco =
        at_least_as_good(eco, eco.leg_market_price, best_pricing(eco, eco.counterparties).price)

      define orders_at_best of eco
      let price = best_pricing(eco, eco.counterparties).price
      as if at_least_as_good(eco, price, eco.leg_market_price) or units_from(eco, eco.leg_market_orders) = 0
         then best_priced(eco, eco.counterparties) else []

      to fill [eco] from [auction]
      then repeat: give eco to the top tier of auction
    provisions:
      - source: 44223635c890
        says: Not accounted for yet.
      - source: d14a2eb86557
        says: Not accounted for yet.

  - cite: 980NY(e)(6)(A)
    summary: First, orders and quotes that were in the legs before the auction began.
    source: a870bc626d83
    logic: |
      to give [eco] to the top tier of [auction], instead of 980NY(e)(6)(B)
      let earlier = each single in eco.leg_market_orders where single.sequence < auction.sequence
      when eco is legs_are_best and units_from(eco, earlier) > 0
      then leg eco with earlier
    provisions:
      - source: b59d1c05dbd3
        says: Not accounted for yet.
      - source: 2ecd339fd8a8
        says: Not accounted for yet.
      - source: 36008937a4cb
        says: Not accounted for yet.
    unkillable:
      - mutant: "`<` becomes `<=` in `single.sequence < auction.sequence`"
        reason: No order shares a place in time priority with an auction's start.

  - cite: 980NY(e)(6)(B)
    summary: Second, Customers' complex orders and responses, by size pro rata.
    source: f3778be186c7
    logic: |
      to give [eco] to the top tier of [auction], instead of 980NY(e)(6)(C)
      let shares = by_size(eco.qty, each other in eco.orders_at_best where other is customer)
      let pricing = best_pricing(eco, eco.counterparties)
      when pricing exists and shares.total > 0
      then trade eco with shares at pricing
    provisions:
      - source: 9a8ba22f5cdd
        says: Not accounted for yet.
      - source: f296b588cc2a
        says: Not accounted for yet.

  - cite: 980NY(e)(6)(C)
    summary: Third, everyone else's complex orders and responses, by size pro rata.
    source: 75f94bc2c29b
    logic: |
      to give [eco] to the top tier of [auction], instead of 980NY(e)(6)(D)
      let shares = by_size(eco.qty, each other in eco.orders_at_best where other is not customer)
      let pricing = best_pricing(eco, eco.counterparties)
      when pricing exists and shares.total > 0
      then trade eco with shares at pricing
    provisions:
      - source: 8a094f30e608
        says: Not accounted for yet.
      - source: 4c468a51cb57
        says: Not accounted for yet.
    unkillable:
      - mutant: "the condition `other is not customer` is dropped"
        reason: This tier is reached only when (B) has left no Customer who can trade at the price.

  - cite: 980NY(e)(6)(D)
    summary: Last, orders and quotes that came into the legs during the auction.
    source: 3879992e6c28
    logic: |
      to give [eco] to the top tier of [auction]
      then leg eco with eco.leg_market_orders
    provisions:
      - source: 52efa3fd2b79
        says: Not accounted for yet.
      - source: 36008937a4cb
        says: Not accounted for yet.
    readings:
      - question: Where does size come that was added to a leg during the auction without improving its price?
        choice: In this last tier.
        other: In the first.
        scenario: Size added to a leg at its old price comes after the responses too
