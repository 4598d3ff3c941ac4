format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(7)
    summary: When its auction ends the order trades as follows, and what is left of it rests.
    source: b5bf6b2ed9dc
    logic: |
      # `cause` is an order on the auction's own side that ended it.
      to settle [auction] after [cause: optional eco]
      let eco = auction.order
      then only if afterwards eco is filled or eco is not all_or_none: allocate auction
           if eco is live and eco is not ioc and eco is not fok: rest eco at eco.price
           if eco is unplaced: book eco
           if cause exists: offer the leftovers of auction to cause
           disperse auction after cause
           if cause exists: carry on with cause after auction

  - cite: 980NY(e)(7)(A)
    summary: >-
      Responses and orders that beat the initial Complex BBO go first, best price first, and by size pro rata at
      each price.
    source: 0c234a8ab30f
    logic: |
      define improvers of auction
      for auction to buy (sell)
      let initial = auction.initial_bo (initial_bb)
      as each eco in by_priority(auction.strategy.held) where initial is missing or eco.price < (>) initial

      to allocate [auction]
      then repeat: take the next improver in auction

      to take the next improver in [auction]
      let eco = auction.order
      let pricing = best_pricing(eco, auction.improvers)
      when pricing exists
      then trade eco with by_size(eco.qty, best_priced(eco, auction.improvers)) at pricing
    readings:
      - id: legacy-nothing-beats-a-missing-price
        question: What beats an initial Complex BBO that had no price on the responses' side?
        choice: Any price, so all of them share by size.
        other: None, so all of them trade under (B).
        scenario: With no initial Complex BO, all RFR Responses to sell share by size
        other_logic:
          - replace: initial is missing or
            with: initial exists and

  - cite: 980NY(e)(7)(B)
    summary: Then it trades with the best-priced interest on the other side, as an incoming order would.
    source: 42e618c0a124
    logic: |
      to allocate [auction]
      then repeat: take the next price for auction.order

      override other_side of eco in 980NY(c)(ii)
      when eco is in_auction
      as by_priority(eco.contra + eco.strategy.held)
    readings:
      - id: legacy-unimproved-responses-expire
        question: Do responses that are no better than the initial Complex BBO trade?
        choice: Yes, at this step, as if they were in the book.
        other: No. They expire. Orders that were held with them still trade at this step.
        scenario: An RFR Response worse than the initial Complex BBO trades once the better leg markets are used up
        other_logic:
          - replace: eco.strategy.held
            with: (each other in eco.strategy.held where other is not gtx or other is improving)
          - replace: to allocate [auction]
            with: |-
              remember improving of eco: boolean = no

              to allocate [auction]
              for each eco in auction.improvers
              then set eco.improving to yes

              to allocate [auction]
      - id: legacy-waiting-responses-share-by-size
        question: How do responses share if they beat the initial Complex BBO but must wait for legs that are now better?
        choice: As in the book, Customers first and then by time, since they trade at this step.
        other: By size, as under (A).
        scenario: RFR Responses that had to wait for better leg markets go by time
        other_logic:
          - replace: "repeat: take the next price for auction.order"
            with: |-
              repeat:
                take the next price for auction.order
                repeat: take the next improver in auction
