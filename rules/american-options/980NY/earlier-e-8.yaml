format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)(8)
    kind: heading
    summary: Complex orders that arrive during an auction.
    source: 630b03baee45

  - cite: 980NY(e)(8)(A)
    summary: >-
      One on the other side that the auctioned order would accept takes its turn with the responses. Its balance
      goes to the book.
    source: 62017291d49b
    logic: |
      to react to [eco] during [auction]
      when eco is not gtx and eco.side != auction.side and within_limit(auction.order, eco.price)
      then hold eco
           note "held with the responses to the auction of {auction.order}"

      # Orders that joined are still held only if the auction had no allocation. They leave first, as they do after one.
      to disperse [auction] after [cause: optional eco]
      for each eco in (each eco in by_priority(auction.strategy.held) sorted by eco.side != auction.side)
      then execute eco
           return eco from auction

      to return [eco] from [auction], instead of 980NY(e)(8)(B)
      when eco.side != auction.side
      then book the balance of eco
    provisions:
      - source: 0a6d7793735e
        says: Not accounted for yet.
      - source: 83ccd1de0495
        says: Not accounted for yet.
    readings:
      - question: This paragraph says price-time, but points to (e)(6), which says pro rata. Which governs?
        choice: Paragraph (e)(6).
        other: Time, within each account type.
        scenario: Within one account type it shares by size and not by time
      - question: What becomes of a COA-eligible order on the other side that the auctioned order would not accept?
        choice: It is an ordinary order, and is never auctioned.
        other: It has its own auction, at once or when this one ends.
        scenario: An eligible order that the auctioned order cannot reach rests without an auction of its own
    unkillable:
      - mutant: "the condition `eco is not gtx` is dropped"
        reason: A response is already held under (e)(4), so holding it again would only add a note.

  - cite: 980NY(e)(8)(B)
    summary: A COA-eligible order on the same side at the same price joins the auction, and the new size is published.
    source: dd86878653a9
    logic: |
      message auction_size
        worded "auction's size"

      define may_join(eco, auction) = eco.side = auction.side and eco is wants_an_auction and eco is coa_eligible

      define joiners of auction
      for auction to buy (sell)
      as each eco in auction.strategy.held where eco is buy (sell)
         sorted by eco.price descending (ascending) then eco.sequence

      to react to [eco] during [auction]
      when may_join(eco, auction) and eco.price = auction.order.price
      then hold eco
           let joined = sum of other.qty for other in auction.joiners where other.price = auction.order.price
           publish "auction_size" for auction with auction.order.qty + joined

      to return [eco] from [auction], instead of 980NY(e)(8)(C)
      when eco.price = auction.order.price
      then book the balance of eco
    provisions:
      - source: 26d4da27f42d
        says: Not accounted for yet.
      - source: 897edda53711
        says: Not accounted for yet.
      - source: 67663dbd3881
        says: Not accounted for yet.
      - source: c71818390fa5
        says: Not accounted for yet.
    readings:
      - question: Does the published size count orders that joined at a worse price?
        choice: No, only those at the auction's price.
        other: Yes, every order that has joined.
        scenario: The published size leaves out responses and orders that joined at a worse price

  - cite: 980NY(e)(8)(C)
    summary: One at a worse price joins too, and trades after the better-priced ones.
    source: 1143bfdda3ca
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when may_join(eco, auction) and eco.price < (>) auction.order.price
      then hold eco
           note "it joins the auction of {auction.order}"

      to return [eco] from [auction]
      then book the balance of eco
    provisions:
      - source: 8b8a4c7d10f8
        says: Not accounted for yet.
      - source: 67663dbd3881
        says: Not accounted for yet.
      - source: c71818390fa5
        says: Not accounted for yet.
    unkillable:
      - mutant: "the condition `eco.price < (>) auction.order.price` is dropped"
        reason: An order at the same price is held under (B) anyway, and a better one is allocated at once under (D).
      - mutant: "`< (>)` becomes `<= (>=)` in `eco.price < (>) auction.order.price`"
        reason: An order at the same price is held under (B) anyway.

  - cite: 980NY(e)(8)(D)
    summary: One at a better price ends the auction, and trades after the order that started it.
    source: 113ebd31c4f3
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when may_join(eco, auction) and eco.price > (<) auction.order.price
      then end auction early
           settle auction after eco

      to return [eco] from [auction], instead of 980NY(e)(8)(C)
      when eco is unplaced
      then book the balance of eco
    provisions:
      - source: 77167b0a2ddb
        says: Not accounted for yet.
      - source: a8fa1342aba5
        says: Not accounted for yet.
      - source: 0f2122fb210d
        says: Not accounted for yet.
      - source: a5040ffa2d65
        says: Not accounted for yet.
      - source: 84a21c268e60
        says: Not accounted for yet.
    readings:
      - question: Does that order go ahead of those that had joined the auction?
        choice: Yes. It has the better price, and the paragraph puts it straight after the order that started the auction.
        other: No. Those that joined are executed with the first order, and it takes what they leave.
        scenario: The new order goes before one that had joined
