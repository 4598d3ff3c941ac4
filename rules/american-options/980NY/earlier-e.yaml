format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)
    summary: An eligible complex order may be auctioned as it arrives.
    source: 32e07fe9cd38
    logic: |
      to offer [eco] to the auction process
      let auction = eco.strategy.auction
      then if auction exists: react to eco during auction
           else: try an auction for eco

  - cite: 980NY(e)(1)
    summary: >-
      The exchange decides class by class which orders are COA-eligible, by how many ticks they are from the market
      among other things.
    source: f292f7772b2b
    parameters:
      - name: legacy_coa_ticks
        type: quantity
        default: 10
        assumed: true
        source: Set by the exchange. A tick of a complex order is taken to be one cent.
    logic: |
      define coa_eligible of eco
      for eco to buy (sell)
      let market = lowest (highest) of [eco.strategy.complex_bo (complex_bb), eco.strategy.offer (bid)]
      as class is coa and eco.strategy is open
         and market exists and eco.price + (-) legacy_coa_ticks * $0.01 >= (<=) market
    provisions:
      - source: 3b56dcdd46c0
        says: Not accounted for yet.
      - source: 6401d4191ac2
        says: Not accounted for yet.
    readings:
      - question: Which of the listed factors does the exchange use?
        choice: Only the ticks, measured as in the later rule from the better of the legs and the complex book.
        other: Also size, number of series and capacity.
        scenario: No size or kind of sender is shut out

  - cite: 980NY(e)(2)
    summary: >-
      When a COA-eligible order arrives and its sender asks for an auction, a request for responses goes out, naming
      the order's contingencies.
    source: 1ca0da65a12e
    logic: |
      define wants_an_auction of eco = eco is coa and eco is not once_rested

      define contingencies of eco =
        (if eco is aon then ["aon"] else []) + (if eco is fok or eco is ioc then ["{eco.tif}"] else [])

      to try an auction for [eco]
      when eco is wants_an_auction
      and eco is coa_eligible else "not auctioned: it is not COA-eligible"
      then start an auction for eco at eco.price announcing eco.contingencies
           let auction = eco.strategy.auction
           if auction exists: run auction
    provisions:
      - source: 04bfdb20064a
        says: Not accounted for yet.
      - source: a097118d68ec
        says: Not accounted for yet.
    readings:
      - question: Which of an order's terms are contingencies?
        choice: AON, FOK and IOC, which each set a condition on its trading. Day and GTC are not announced.
        other: Only AON and FOK, or every time in force.
        scenario: The request announces the order's contingencies
      - question: May the auctioned order trade while its auction runs?
        choice: No. It is out of the book until the allocation.
        other: Yes, with whatever it can reach.
        scenario: An order priced through the legs is auctioned at its limit and does not trade meanwhile
      - question: Is a resting order received anew when it is repriced?
        choice: No. An order that has rested is never auctioned.
        other: Yes, so that it may then start or join an auction.
        scenario: No request goes out when a resting order is repriced

  - cite: 980NY(e)(3)
    summary: An auction takes responses for a time that the exchange sets, from 500 milliseconds to one second.
    source: 9ba8242e00c3
    parameters:
      - name: legacy_response_interval
        type: duration
        default: 500ms
        least: 500ms
        most: 1s
        assumed: true
        source: Set by the exchange. The default is the shortest that the paragraph allows.
    logic: |
      to run [auction]
      then always after legacy_response_interval:
             if auction is running:
               end auction
               settle auction after none
    provisions:
      - source: f46c2b7fe042
        says: Not accounted for yet.
      - source: 7debfbf2b0ea
        says: Not accounted for yet.
      - source: 74ef2896837b
        says: Not accounted for yet.

  - cite: 980NY(e)(4)
    summary: Anyone may respond while the auction runs, in whole cents and on the other side only.
    source: 8df0400ec4e9
    logic: |
      to check [eco]
      when eco is gtx
      let auction = eco.strategy.auction
      then if auction is missing:
             reject eco because "a response needs a running auction"
           else if eco.side = auction.side:
             reject eco because "a response must be on the other side from the auctioned order"
           else if round_down(eco.price, $0.01) != eco.price:
             reject eco because "a response must be priced in whole cents"

      to react to [eco] during [auction]
      when eco is gtx
      then hold eco
           note "held, unseen, as a response to the auction of {auction.order}"
    provisions:
      - source: 52de407fb1e5
        says: Not accounted for yet.
      - source: 015fc7a4667a
        says: Not accounted for yet.
      - source: fb5a4bcf18f1
        says: Not accounted for yet.
    readings:
      - question: Which orders are RFR Responses?
        choice: Those whose time in force is GTX.
        other: Any order on the other side.
        scenario: An order that is not marked GTX is no response, and may rest on either side

  - cite: 980NY(e)(5)
    summary: When the auction ends its orders trade as (e)(6) says, and what is left of them rests.
    source: 7b956e1113e9
    logic: |
      remember being_allocated of eco: boolean = no

      override uses_coa of order in 935NY
      when order is an eco and order is being_allocated
      as yes

      to settle [auction] after [cause: optional eco]
      let ender = if cause exists then [cause] else []
      let others = ender + auction.joiners
      then for each eco in [auction.order] + others:
             set eco.being_allocated to yes
             only if afterwards eco is filled or eco is not all_or_none: fill eco from auction
             set eco.being_allocated to no
           book the balance of auction.order
           for each eco in others: return eco from auction
           disperse auction after cause
           revisit auction.strategy

      to book the balance of [eco], citing the caller
      then if eco is live and eco is not ioc and eco is not fok: rest eco at eco.price
           else if eco is live: book eco
    provisions:
      - source: 5d10af5d3c84
        says: Not accounted for yet.
      - source: 8c77a112d3cf
        says: Not accounted for yet.
      - source: 29578f6169c8
        says: Not accounted for yet.
      - source: 84a21c268e60
        says: Not accounted for yet.
    readings:
      - question: When does a marketable balance start another auction?
        choice: Never. It has just been offered everything that it could trade with, so it rests.
        other: Whenever it still passes the tick test.
        scenario: An unfilled order rests, though it is still near enough for an auction
