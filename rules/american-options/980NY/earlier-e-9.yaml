format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)(9)
    summary: The sub-paragraphs say when a move in the legs ends an auction.
    source: d859f2b0ceba

  - cite: 980NY(e)(9)(A)
    summary: >-
      The auction ends when the legs bring its own side of the Complex BBO past both its price and the best response.
      The legs then trade with the responses and complex orders on the other side, and the auctioned order takes
      what is left.
    source: 7908c50da102
    logic: |
      remember last_bb (last_bo) of auction: optional price = none

      to run [auction]
      then record the legs of auction

      to record the legs of [auction]
      then set auction.last_bb (last_bo) to auction.strategy.complex_bb (complex_bo)

      define bb_improved (bo_improved) of auction
      let price = auction.strategy.complex_bb (complex_bo)
      as price exists and (auction.last_bb (last_bo) is missing or price > (<) auction.last_bb (last_bo))

      on leg update of [strategies: list of strategy]
      for each strategy in strategies
      let auction = strategy.auction
      when auction exists
      then judge auction by the legs
           record the legs of auction

      to judge [auction] by the legs
      for auction to buy (sell)
      let near = auction.strategy.complex_bb (complex_bo)
      let waiting = each eco in auction.strategy.held where eco.side != auction.side
      let best = lowest (highest) of eco.price for eco in waiting where eco is gtx
      when auction is bb_improved (bo_improved) and near exists and best exists
      and near > (<) auction.order.price and near > (<) best
      then end auction early
           for each eco in by_priority(auction.strategy.offers (bids) + waiting):
             only if afterwards eco is filled or eco is not all_or_none:
               repeat: leg eco with eco.leg_market_orders
           settle auction after none
    provisions:
      - source: db3d8f5def23
        says: Legs that move past the order and through the best response end the auction, and take the other side first.
        logic:
          - on leg update
          - when auction is bb_improved ... end auction early
          - "repeat: leg eco with eco.leg_market_orders"
        scenario: Legs that pass the COA-eligible order and cross an RFR Response end the COA and trade first
      - source: 90e89705a180
        says: The auctioned order is then allocated what they leave.
        logic: settle auction after none
        scenario: Legs that pass the COA-eligible order and cross an RFR Response end the COA and trade first
    readings:
      - question: Does "cross" include lock?
        choice: No. The later rule says "lock or cross" where it means both.
        other: Yes.
        scenario: The legs pass the order but only match the response
      - question: What if that side was already past both prices?
        choice: As under (B), an update that improves it further ends the auction.
        other: No update can then cause the cross, so the auction lasts its full time.
        scenario: Legs that were already past the order and the response end the auction by improving further
      - question: The paragraph allocates the legs under (c)(i), which is the opening. What is meant?
        choice: Core trading, (c)(ii).
        other: An opening auction is run.
        scenario: The legs pass both the order and the response, and take the response
      - question: The paragraph says price-time, but points to (e)(6), which says pro rata. Which shares out the legs?
        choice: Price, then Customers, then time, as when resting orders take the legs.
        other: Size pro rata within each account type.
        scenario: Responses at one price get the legs by time and not by size

  - cite: 980NY(e)(9)(B)
    summary: It also ends when the legs bring the far side of the Complex BBO through its price.
    source: b26f31fafed2
    logic: |
      to judge [auction] by the legs
      for auction to buy (sell)
      let far = auction.strategy.complex_bo (complex_bb)
      when auction is running and auction is bo_improved (bb_improved) and far exists and far < (>) auction.order.price
      then end auction early
           settle auction after none
    readings:
      - question: What if the far side was already through the order's price?
        choice: The auction runs on until an update improves that side further, which ends it.
        other: No update can then cause the cross, so the auction lasts its full time.
        scenario: An order that began through the legs is ended only by a further improvement
      - question: Who gets the legs first, the auctioned order or a better-priced order resting on its side?
        choice: The auctioned order. The paragraph points to (e)(6), which allocates that order.
        other: The resting order, since the paragraph matches the legs in price-time priority.
        scenario: The auctioned order gets the legs ahead of a better-priced resting order
