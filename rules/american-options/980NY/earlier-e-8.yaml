format: 1
until: coa-priority
clauses:
  - cite: 980NY(e)(8)
    kind: heading
    summary: Complex orders that arrive during an auction.

  - cite: 980NY(e)(8)(A)
    summary: >-
      One on the other side that the auctioned order would accept takes its turn with the responses. Its balance
      goes to the book.
    logic: |
      to react to [eco] during [auction]
      when eco is not gtx and eco.side != auction.side and within_limit(auction.order, eco.price)
      then hold eco
           note "held with the responses to the auction of {auction.order}"

      to disperse [auction] after [cause: optional eco]
      for each eco in auction.strategy.held
      then release eco
           if eco is live: execute eco
           if eco is unplaced: book eco
    readings:
      - question: This paragraph says price-time, but points to (e)(6), which says pro rata. Which governs?
        choice: Paragraph (e)(6).
        other: Time, within each account type.

  - cite: 980NY(e)(8)(B)
    summary: A COA-eligible order on the same side at the same price joins the auction, and the new size is published.
    logic: |
      define may_join(eco, auction) = eco.side = auction.side and eco is wants_an_auction and eco is coa_eligible

      define joiners of auction
      for auction to buy (sell)
      as each eco in auction.strategy.held where eco is buy (sell)
         sorted by eco.price descending (ascending) then eco.sequence

      to react to [eco] during [auction]
      when may_join(eco, auction) and eco.price = auction.order.price
      then hold eco
           let joined = sum of other.qty for other in auction.joiners where other.price = auction.order.price
           publish the size of auction as auction.order.qty + joined

  - cite: 980NY(e)(8)(C)
    summary: One at a worse price joins too, and trades after the better-priced ones.
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when may_join(eco, auction) and eco.price < (>) auction.order.price
      then hold eco
           note "it joins the auction of {auction.order}"

  - cite: 980NY(e)(8)(D)
    summary: One at a better price ends the auction, and trades after the order that started it.
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when may_join(eco, auction) and eco.price > (<) auction.order.price
      then end auction early
           settle auction after eco
