format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(6)(B)
    summary: The auctioned order trades ahead of everything that arrives on its own side during the auction.
    source: 5679152b8c71
    logic: |
      override may_execute of eco in 980NY(c)
      let auction = eco.strategy.auction
      when auction exists and eco.side = auction.side and eco.sequence > auction.sequence
      as no
      because "it may not trade ahead of the auctioned order"
    provisions:
      - source: 1ff9457d8d86
        says: The sub-paragraphs deal with arrivals on the auctioned order's side.
        introduces: sub-paragraphs
      - source: 721b5b79769d
        says: However the auction ends, its order trades before those that came during it.
        logic:
          - override may_execute
          - 980NY(e)(7): allocate auction
        scenario:
          - The initiating COA-eligible order executes ahead of a Customer who arrived during the COA
          - The initiating COA-eligible order executes ahead of the order that ended its COA early
    unkillable:
      - mutant: "`>` becomes `>=` in `eco.sequence > auction.sequence`"
        reason: No order shares a place in time priority with an auction's start.

  - cite: 980NY(e)(6)(B)(i)
    summary: A better-priced order ends the auction.
    source: fd30024594b3
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when eco is buy (sell) and eco.price > (<) auction.order.price
      then end auction early
           settle auction after eco

  - cite: 980NY(e)(6)(B)(ii)
    summary: So does an order that is no better but locks or crosses the far side of the initial Complex BBO.
    source: 9e81211d28ce
    logic: |
      to react to [eco] during [auction]
      when auction is running and eco.side = auction.side and reaches_initial_bbo(eco, auction)
      then end auction early
           settle auction after eco

  - cite: 980NY(e)(6)(B)(iii)
    summary: Any other order on that side leaves the auction running.
    source: 995fc5c6f010
    logic: |
      to react to [eco] during [auction]
      when auction is running and eco.side = auction.side
      then note "it does not end the auction of {auction.order}"
    provisions:
      - source: 995fc5c6f010
        says: A same-side order that is no better, and is short of the far side of the initial Complex BBO, ends nothing.
        limits:
          - 980NY(e)(6)(B)(i): eco.price > (<) auction.order.price
          - 980NY(e)(6)(B)(ii): reaches_initial_bbo(eco, auction)
        scenario: A bid that is no better and misses the initial Complex BO does not end the COA

  - cite: 980NY(e)(6)(B)(iv)
    summary: An order on that side that ended the auction may trade with the responses and orders that the auctioned order left.
    source: 170790dd66b0
    logic: |
      to offer the leftovers of [auction] to [eco]
      then only if afterwards eco is filled or eco is not all_or_none:
             repeat: take the next leftover of auction for eco

      to take the next leftover of [auction] for [eco]
      let rested = each other in eco.contra where other.sequence > auction.sequence
      let leftovers = by_priority(eco.strategy.held + rested)
      let pricing = best_pricing(eco, leftovers)
      when pricing exists
      then trade eco with shares_of_book(eco, best_priced(eco, leftovers)) at pricing
    readings:
      - id: legacy-any-same-side-arrival-takes-leftovers
        question: Who may take the responses that are left?
        choice: Only the order that ended the auction.
        other: Any order that arrived on that side during it, as they rank, however the auction ends.
        scenario: An order that did not end the COA gets nothing from the RFR Responses
        other_logic:
          - logic: |
              define latecomers(auction, cause: optional eco)
              for auction to buy (sell)
              let rested = each eco in auction.strategy.bids (offers) where eco.sequence > auction.sequence
              as by_priority(rested + (if cause exists then [cause] else []))
          - in: 980NY(e)(7)
            replace: "if cause exists: offer the leftovers of auction to cause"
            with: "for each other in latecomers(auction, cause): offer the leftovers of auction to other"
    unkillable:
      - mutant: "`>` becomes `>=` in `other.sequence > auction.sequence`"
        reason: No order shares a place in time priority with an auction's start.

  - cite: 980NY(e)(6)(B)(v)
    summary: What it does not trade with them trades or rests in the usual way.
    source: 69f2f1ff3d21
    logic: |
      to carry on with [eco] after [auction]
      when eco is not coa_eligible
      then execute eco

  - cite: 980NY(e)(6)(B)(vi)
    summary: If it is COA-eligible, its balance starts a new auction instead.
    source: a0b77fb2c2d1
    logic: |
      to carry on with [eco] after [auction]
      when eco is coa_eligible
      then try an auction for eco
    provisions:
      - source: a0b77fb2c2d1
        says: COA-eligible balances on that side start their own auctions, by price and then time.
        logic:
          - all
          - 980NY(e)(3): to start the next auction in [strategy]
        scenario: Same-side COA-eligible orders start new COAs, the best price first
