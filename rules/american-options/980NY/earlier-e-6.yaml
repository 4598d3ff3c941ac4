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
        says: The auctioned order works through the other side from its best price.
        logic:
          - to fill [eco] from [auction]
          - define counterparties
          - define legs_are_best
          - define orders_at_best
        scenario: The COA-eligible order takes the best price first, whoever offers it
      - source: d14a2eb86557
        says: The sub-paragraphs share out each price.
        introduces: sub-paragraphs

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
        says: At one price, what was in the legs before the auction trades first.
        logic: to give [eco] to the top tier
        scenario: A leg order from before the COA goes ahead of a Customer's RFR Response
      - source: 2ecd339fd8a8
        says: It must make up at least one whole unit.
        logic: units_from(eco, earlier) > 0
        scenario: Earlier leg interest that cannot fill a permissible ratio has no priority
      - source: 36008937a4cb
        says: Each leg is shared out as single-series orders are.
        logic:
          - leg eco with earlier
          - 964NY: define allocation
        scenario: Earlier orders in a leg are filled Customer first and then by Size Pro Rata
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
        says: Customers' complex orders and responses come next, as one pool.
        logic:
          - to give [eco] to the top tier
          - other is customer
        scenario: A Customer's RFR Response goes ahead of an earlier non-Customer's
      - source: f296b588cc2a
        says: That pool is shared in proportion to size.
        logic:
          - let shares = by_size
          - 980NY(c): define by_size
        scenario: Customers' orders and RFR Responses share by Size Pro Rata

  - cite: 980NY(e)(6)(C)
    summary: Third, everyone else's complex orders and responses, by size pro rata.
    source: 75f94bc2c29b
    logic: |
      # This tier is reached only when (B) has left no Customer who can trade at the price.
      to give [eco] to the top tier of [auction], instead of 980NY(e)(6)(D)
      let shares = by_size(eco.qty, eco.orders_at_best)
      let pricing = best_pricing(eco, eco.counterparties)
      when pricing exists and shares.total > 0
      then trade eco with shares at pricing
    provisions:
      - source: 8a094f30e608
        says: All other complex orders and responses form the third pool.
        logic: to give [eco] to the top tier
        scenario: Non-Customers share what the Customers leave
      - source: 4c468a51cb57
        says: It too is shared in proportion to size.
        logic:
          - let shares = by_size
          - 980NY(c): define by_size
        scenario: Non-Customers' orders and RFR Responses share by Size Pro Rata

  - cite: 980NY(e)(6)(D)
    summary: Last, orders and quotes that came into the legs during the auction.
    source: 3879992e6c28
    logic: |
      to give [eco] to the top tier of [auction]
      then leg eco with eco.leg_market_orders
    provisions:
      - source: 52efa3fd2b79
        says: Leg interest that came during the auction gets what complex interest at its price leaves.
        logic: to give [eco] to the top tier
        scenario: A leg order that improves to the price of an RFR Response is filled after it
      - source: 36008937a4cb
        says: Each leg is shared out as single-series orders are.
        logic:
          - 964NY: define allocation
        scenario: New orders in a leg are filled Customer first and then by Size Pro Rata
    readings:
      - id: earlier-added-size-goes-first
        question: Where does size come that was added to a leg during the auction without improving its price?
        choice: In this last tier.
        other: In the first, wherever the legs' net price is no better than when the auction began.
        scenario: Size added to a leg at its old price comes after the RFR Responses too
        other_logic:
          - logic: |
              remember legs_at_start of auction: optional price = none

              to run [auction]
              then set auction.legs_at_start to auction.order.leg_market_price
          - in: 980NY(e)(6)(A)
            replace: single.sequence < auction.sequence
            with: |
              single.sequence < auction.sequence
              or at_least_as_good(eco, auction.legs_at_start, eco.leg_market_price)
