format: 2
clauses:
  - cite: 980NY(a)
    summary: >-
      The matching engine trades complex orders with each other or with the legs. What it does not trade at once
      goes to the book.
    source: 672f3c397f5d
    defines: [CME, leg markets]
    source_before: {coa-priority: 643d36beb3a1}
    logic: |
      to send [eco] to the matching engine
      then offer eco to the auction process
           if eco is unplaced: execute eco
           if eco is unplaced: book eco
           revisit eco.strategy

      to execute [eco]
      when eco.strategy is open and eco is may_execute
      then trade eco at the best prices

      to book [eco]
      when eco is live
      then rank eco in the book

      to start the next auction in [strategy]

      on leg update of [strategies: list of strategy]
      for each strategy in strategies
      then revisit strategy

      on receipt of [instruction] for [eco], instead of 900.3NY, instead of 900.3NYP
      let auction = eco.strategy.auction
      when auction exists and auction.order = eco
      then if instruction.replacement exists:
             reject instruction because "an order cannot be changed while it is being auctioned"
           else:
             end auction early
             carry out instruction for eco
             disperse auction after none

      on receipt of [instruction] for [eco]
      then revisit eco.strategy

      to stop [strategy]
      let auction = strategy.auction
      when auction exists
      then end auction early
           book auction.order
           disperse auction after none

      on close of the day
      for each strategy in class.strategies
      let auction = strategy.auction
      when auction exists
      then end auction early
           settle auction after none

      sequence leg update of [strategies] = 980NY(c)(i)(A), 980NY(e), 980NY(c)(i)(B), 980NY(a)

      sequence revisit [strategy] = 980NY(e), 980NY(c)

      sequence book [eco] = 980NY(d), 980NY(a)
    provisions:
      - source: [2b9d859da350, d6e76c0d8882]
        says: Each complex order that is entered goes to the matching engine.
        logic:
          - 980NY: send eco to the matching engine
        scenario: An Electronic Complex Order goes to the CME as it is entered
      - source: e2b151c02a22
        says: The engine trades complex orders with one another or with the leg markets.
        logic:
          - execute eco
          - trade eco at the best prices
        scenario: The CME executes against another Electronic Complex Order and against the leg markets
      - source: 42f74b168c6c
        says: What does not trade at once goes to the book.
        logic:
          - book eco
          - rank eco in the book
        scenario: What the CME cannot execute at once goes to the Consolidated Book
    readings:
      - id: legacy-auction-always-allocated
        question: What do a cancel, a replace, a halt and the close do to a running auction?
        choice: >-
          Cancelling the auctioned order, or a halt, ends it with no trade. Replacing that order is refused.
          The close allocates it.
        other: >-
          Every auction ends in an allocation. A cancel is refused, like a replace. A halt allocates it at once, though
          not against the legs.
        scenario: Cancelling the COA-eligible order ends its COA with no trade
        other_logic:
          - replace: if instruction.replacement exists ... disperse auction after none
            with: reject instruction because "an order cannot be changed or cancelled while it is being auctioned"
          - replace: book auction.order disperse auction after none
            with: settle auction after none
          - logic: |
              override top_order of leg in 980NY(c)
              when leg.series is not open
              as none
    unkillable:
      - mutant: "`carry out instruction for eco` and `disperse auction after none` are swapped"
        reason: The auctioned order is out of the book either way, so only the order in which the decisions are written changes.
      - mutant: "`book auction.order` and `disperse auction after none` are swapped"
        reason: Nothing trades in a halt, so only the order in which the decisions are written changes.
