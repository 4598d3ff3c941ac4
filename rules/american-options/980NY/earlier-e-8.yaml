format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)(8)
    summary: The sub-paragraphs say what a complex order does to an auction that is running when it arrives.
    source: 630b03baee45

  - cite: 980NY(e)(8)(A)
    summary: >-
      One on the other side that the auctioned order would accept takes its turn with the responses. Its balance
      goes to the book.
    source: 62017291d49b
    logic: |
      to react to [eco] during [auction]
      when eco.side != auction.side and within_limit(auction.order, eco.price)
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
        says: An opposite order within the auctioned order's limit is allocated with the responses.
        logic: to react to [eco]
        scenario: A Customer's marketable offer goes ahead of a non-Customer's RFR Response, and its balance is ranked
      - source: 83ccd1de0495
        says: What is left of either order rests.
        logic:
          - to disperse [auction]
          - to return [eco]
          - 980NY(e)(5): book the balance of auction.order
        scenario:
          - A Customer's marketable offer goes ahead of a non-Customer's RFR Response, and its balance is ranked
          - An offer at the leg markets' bid does not end the COA, and the initiating order's balance is ranked
    readings:
      - id: earlier-arrivals-share-by-time
        question: This paragraph says price-time, but points to (e)(6), which says pro rata. Which governs?
        choice: Paragraph (e)(6).
        other: This one. At each price, an account type that has such an order among it is filled in time order.
        scenario: Within one account type the order shares by size and not by time
        other_logic:
          - logic: |
              define by_time_or_size(qty: quantity, orders: list of eco) =
                if any eco in orders where eco is held and eco is not gtx
                then in_turn(qty, each eco.claim for eco in orders) else by_size(qty, orders)
          - in: 980NY(e)(6)(B)
            replace: by_size
            with: by_time_or_size
          - in: 980NY(e)(6)(C)
            replace: by_size
            with: by_time_or_size
      - id: earlier-opposite-order-auctioned-next
        question: What becomes of a COA-eligible order on the other side that the auctioned order would not accept?
        choice: It is an ordinary order, and is never auctioned.
        other: >-
          It is an ordinary order meanwhile, and has its own auction when this one ends, if it is then resting and
          still eligible. Several take their turns in time order.
        scenario: A COA-eligible offer above the initiating order's limit is ranked and has no COA of its own
        other_logic:
          - in: 980NY(e)(8)
            logic: |
              to react to [eco] during [auction]
              when eco.side != auction.side and not within_limit(auction.order, eco.price)
              and eco is wants_an_auction and eco is coa_eligible
              then add eco to eco.strategy.put_off
          - logic: |
              remember put_off of strategy: list of eco = []

              to auction what was put off in [strategy]
              when strategy.auction is missing and strategy.put_off.count > 0
              let waiting = each eco in strategy.put_off where eco is resting and eco is coa_eligible
              let next = first eco in waiting
              then set strategy.put_off to (each eco in waiting where eco != next)
                   if next exists: request responses to next

              # An auction ends on time, by an order, by a cancel or by the legs. A balance's second auction comes first.
              to conclude [auction]
              then auction what was put off in auction.strategy

              to process [eco]
              then auction what was put off in eco.strategy

              on receipt of [instruction] for [eco]
              then auction what was put off in eco.strategy
          - in: 980NY(e)(9)(B)
            logic: |
              on leg update of [strategies: list of strategy]
              for each strategy in strategies
              then auction what was put off in strategy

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
    phrases:
      has joined the COA: is waiting
    provisions:
      - source: 26d4da27f42d
        says: An eligible order on the same side at the same price joins.
        logic:
          - to react to [eco]
          - define may_join
        scenario: A COA-eligible order at the same price joins the COA, and both balances are ranked
      - source: 897edda53711
        says: The larger size is announced.
        logic: let joined ... auction.order.qty + joined
        scenario: A COA-eligible order at the same price joins the COA, and both balances are ranked
      - source: 67663dbd3881
        says: The orders are filled by price and then by arrival.
        logic: define joiners
        scenario: COA-eligible orders at one price are filled in time order
      - source: c71818390fa5
        says: What is left of each rests.
        logic:
          - to return [eco]
          - 980NY(e)(5): book the balance of auction.order
        scenario: A COA-eligible order at the same price joins the COA, and both balances are ranked
    readings:
      - id: earlier-size-counts-every-joiner
        question: Does the published size count orders that joined at a worse price?
        choice: No, only those at the auction's price.
        other: Yes, every order that has joined.
        scenario: An order that joined at a worse price is left out of the size, and trades after a later one
        other_logic:
          - remove: where other.price = auction.order.price

  - cite: 980NY(e)(8)(C)
    summary: One at a worse price joins too, and trades after the better-priced ones.
    source: 1143bfdda3ca
    logic: |
      to react to [eco] during [auction], instead of 980NY(e)(8)(B)
      for auction to buy (sell)
      when may_join(eco, auction) and eco.price < (>) auction.order.price
      then hold eco
           note "it joins the auction of {auction.order}"

      to return [eco] from [auction]
      then book the balance of eco
    provisions:
      - source: 8b8a4c7d10f8
        says: An eligible order on the same side at a worse price joins.
        logic: to react to [eco]
        scenario: A COA-eligible order one cent worse joins the COA, and each balance is ranked at its own limit
      - source: 67663dbd3881
        says: The orders are filled by price and then by arrival.
        logic:
          - 980NY(e)(8)(B): define joiners
        scenario: Worse-priced COA-eligible orders are filled by price before time
      - source: c71818390fa5
        says: What is left of each rests.
        logic:
          - to return [eco]
          - 980NY(e)(5): book the balance of auction.order
        scenario: A COA-eligible order one cent worse joins the COA, and each balance is ranked at its own limit

  - cite: 980NY(e)(8)(D)
    summary: >-
      One at a better price ends the auction, and trades after the order that started it. Its balance rests or, if
      marketable, is auctioned.
    source: 113ebd31c4f3
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when may_join(eco, auction) and eco.price > (<) auction.order.price
      then end auction early
           settle auction after eco
           give eco another auction

      to return [eco] from [auction], instead of 980NY(e)(8)(C)
      when eco is unplaced
      then book the balance of eco
    unkillable:
      - mutant: the exception to 980NY(e)(8)(C) never applies
        reason: Both paragraphs book the balance. This one only takes the decision under its own citation.
    provisions:
      - source: 77167b0a2ddb
        says: An eligible order on the same side at a better price ends the auction.
        logic: when may_join ... end auction early
        scenario: A better-priced COA-eligible order ends the COA and trades second
      - source: a8fa1342aba5
        says: The auctioned order is allocated first.
        logic: settle auction after eco
        scenario: A better-priced COA-eligible order ends the COA and trades second
      - source: 0f2122fb210d
        says: The new order is allocated next.
        logic:
          - 980NY(e)(5): let ender = if cause exists then [cause] else []
        scenario: A better-priced COA-eligible order ends the COA and trades second
      - source: a5040ffa2d65
        says: Its balance rests.
        logic: to return [eco]
        scenario: A balance that is not marketable is ranked
      - source: 84a21c268e60
        says: A balance that reaches the other side gets its own auction.
        logic: give eco another auction
        scenario: The marketable balance of the order that ended the COA starts another
    readings:
      - id: earlier-joiners-go-first
        question: Does that order go ahead of those that had joined the auction?
        choice: Yes. It has the better price, and the paragraph puts it straight after the order that started the auction.
        other: No. Those that joined are executed with the first order, and it takes what they leave.
        scenario: The order that ended the COA goes before one that had joined
        other_logic:
          - in: 980NY(e)(5)
            replace: ender + auction.joiners
            with: auction.joiners + ender
