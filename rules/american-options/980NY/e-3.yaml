format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(3)
    summary: >-
      A COA-eligible order starts an auction once it passes both tests below, and rests until then. A strategy has one
      auction at a time. The request names the order's contingencies, and the Complex BBO at the start is recorded.
    source: 041668bfcca6
    defines: [RFR, initial Complex BBO]
    logic: |
      remember initial_bb (initial_bo) of auction: optional price = none

      remember closing of class: boolean = no

      on close of the day
      then set class.closing to yes

      sequence close of the day = 980NY(e), 980NY(a)

      define contingencies of eco =
        (if eco is aon then ["aon"] else []) + (if eco is fok or eco is ioc then ["{eco.tif}"] else [])

      to auction [eco] subject to its price
      when eco.strategy.auction is missing
      and class is not closing else "not auctioned: the day is ending"
      and eco is best_on_its_side else "not auctioned now: it does not beat the best price on its own side"
      and eco is near_the_market else "not auctioned now: it is not within {legacy_coa_ticks} ticks of the other side"
      then start an auction for eco at eco.price announcing eco.contingencies
           let auction = eco.strategy.auction
           if auction exists:
             set auction.initial_bb to eco.strategy.complex_bb
             set auction.initial_bo to eco.strategy.complex_bo
             run auction

      # If the first order at the best price fails these tests, none behind it can start an auction.
      define leading_bids (leading_offers) of strategy
      let front = first eco in strategy.bids (offers)
      as if front exists and front is coa_eligible and front is near_the_market
         then strategy.displayed_at_bid (displayed_at_offer) else []

      to revisit [strategy]
      when strategy is open
      then start the next auction in strategy

      to start the next auction in [strategy]
      let best = strategy.leading_bids + strategy.leading_offers
      for each eco in (each eco in best where eco is coa_eligible sorted by eco.sequence)
      then auction eco subject to its price
    phrases:
      the RFR message for: the auction of
    provisions:
      - source: 2d03feb6506a
        says: What did not trade on arrival starts an auction.
        logic:
          - 980NY(e): auction eco subject to its price
          - run auction
        scenario: A COA starts for the portion that did not execute immediately
      - source: ea66976ad0c9
        says: Its price must pass both tests.
        logic:
          - eco is best_on_its_side
          - eco is near_the_market
        scenario: A COA-eligible order resides in the Consolidated Book until it meets both price requirements
      - source: 2bd896b2ffc2
        says: It waits in the book until it does.
        logic:
          - to revisit [strategy]
          - to start the next auction in [strategy]
        scenario: A COA-eligible order resides in the Consolidated Book until it meets both price requirements
      - source: 147b3edcf9b5
        says: The auction opens with a request for responses.
        logic: start an auction for eco
        scenario: The RFR message gives the series, size, side and contingencies
      - source: a097118d68ec
        says: The request names the order's legs, size, side and contingencies.
        logic:
          - eco.contingencies
          - define contingencies
        scenario: The RFR message gives the series, size, side and contingencies
      - source: e5cca70be571
        says: A strategy has one auction at a time.
        logic: eco.strategy.auction is missing
        scenario: A strategy has only one COA at a time
      - source: 36750fb24dd3
        says: The Complex BBO at the start is kept, to judge an early end by.
        logic: set auction.initial_bb ... eco.strategy.complex_bo
        scenario: The initial Complex BBO decides an early end after the leg markets have moved
    figures:
      "1": The limit of one auction stands in the logic as a test that none is running.
    guarantees:
      - says: An auction starts only for an order that beats the best price on its own side.
        logic: |
          before start an auction for [eco] at [price] announcing [contingencies: list of text]
          that eco is best_on_its_side and price = eco.price
    readings:
      - id: legacy-contra-market-is-legs-alone
        question: What is the contra-side market?
        choice: The better of the legs and the complex book. With neither, no auction starts.
        other: The legs alone.
        scenario: A resting order starts its COA once an Electronic Complex Order comes near enough
        other_logic:
          - in: 980NY(e)(3)(ii)
            replace: lowest (highest) of [eco.strategy.complex_bo (complex_bb), eco.strategy.offer (bid)]
            with: eco.strategy.complex_bo (complex_bb)
      - id: legacy-ioc-is-no-contingency
        question: Which of an order's terms are contingencies?
        choice: AON, FOK and IOC, which each set a condition on its trading. Day and GTC are not announced.
        other: Only AON and FOK.
        scenario: AON, FOK and IOC are the contingencies that an RFR message gives
        other_logic:
          - remove: or eco is ioc
      - id: legacy-auctioned-order-takes-legs-meanwhile
        question: May the auctioned order trade while its auction runs?
        choice: No. It is out of the book until the allocation.
        other: >-
          Yes, with the legs, whenever they are within its limit. Once they can fill all that is left of it, the auction
          ends and it is allocated.
        scenario: An order priced through the leg markets does not trade while its COA runs
        other_logic:
          - logic: |
              to start the next auction in [book: strategy]
              let auction = book.auction
              when auction exists
              then repeat: give the legs to auction

              to give the legs to [auction]
              let eco = auction.order
              when auction is running
              then if units_from(eco, eco.leg_market_orders) = eco.qty:
                     end auction early
                     settle auction after none
                   else if eco is not all_or_none:
                     leg eco with eco.leg_market_orders
      - id: legacy-legs-kept-for-auctioned-order
        question: When a resting order starts its auction, may an order behind it take the legs at that same moment?
        choice: Yes. Only what arrives during the auction must wait for the auctioned order.
        other: No. The auctioned order has the better claim, so the legs are kept for it.
        scenario: An order behind the one that starts its COA takes the leg markets at that moment
        other_logic:
          - in: 980NY(e)(6)(B)
            remove: and eco.sequence > auction.sequence
      - id: legacy-opposite-side-auctioned-next
        question: Which goes first when a resting bid and a resting offer can both start an auction?
        choice: The earlier, since their prices cannot be ranked against each other.
        other: The one opposite the order last auctioned, as (e)(6)(A) comes before (e)(6)(B).
        scenario: The earlier order starts the next COA even if it is on the side last auctioned
        other_logic:
          - replace: sorted by eco.sequence
            with: sorted by eco.side = strategy.side_last_auctioned then eco.sequence
          - logic: |
              remember side_last_auctioned of strategy: optional side = none

              to run [auction]
              then set auction.strategy.side_last_auctioned to auction.side
    unkillable:
      - mutant: "the condition `front is coa_eligible` is dropped"
        reason: Each order is tested again. This saves going through a long queue on every arrival.
      - mutant: "the condition `front is near_the_market` is dropped"
        reason: The same.

  - cite: 980NY(e)(3)(i)
    summary: Its price beats the best on its own side, in the legs and in the complex book.
    source: 857e8d660283
    logic: |
      define best_on_its_side of eco
      for eco to buy (sell)
      let legs = eco.strategy.complex_bb (complex_bo)
      let rival = first other in eco.strategy.bids (offers) where other != eco and not waits_behind(other, eco)
      as (legs is missing or eco.price > (<) legs) and (rival is missing or eco.price > (<) rival.price)

      define waits_behind(other: eco, eco) =
        other is coa_eligible and other.price = eco.price and other.sequence > eco.sequence
    readings:
      - id: legacy-equal-orders-block-each-other
        question: Do two COA-eligible orders resting at one price keep each other from an auction?
        choice: No. The earlier goes first, as (e)(6) has such orders start in price-time priority.
        other: Yes, since neither is better than the other.
        scenario: Of two COA-eligible orders resting at one price, the earlier starts the COA
        other_logic:
          - remove: and not waits_behind(other, eco)
    unkillable:
      - mutant: "the condition `other.price = eco.price` is dropped"
        reason: A later eligible order at a better price is tried first, and whatever stops it stops this one too.
      - mutant: "`>` becomes `>=` in `other.sequence > eco.sequence`"
        reason: No two orders share a place in time priority.

  - cite: 980NY(e)(3)(ii)
    summary: Its price is within a number of ticks, which the exchange sets, of the market on the other side.
    source: 04074283c31c
    parameters:
      - name: legacy_coa_ticks
        type: quantity
        default: 10
        assumed: true
        source: Set by the exchange. A tick of a complex order is taken to be one cent.
    logic: |
      define near_the_market of eco
      for eco to buy (sell)
      let market = lowest (highest) of [eco.strategy.complex_bo (complex_bb), eco.strategy.offer (bid)]
      as market exists and eco.price + (-) legacy_coa_ticks * $0.01 >= (<=) market
    figures:
      "$0.01": The text says "ticks". A complex order's tick is taken to be the cent in which its legs trade under Commentary .01.
    readings:
      - id: legacy-ticks-count-either-way
        question: Can a price be too far through the other side?
        choice: No. Only the distance by which it falls short counts.
        other: Yes. The distance counts either way.
        scenario: A limit far through the contra-side market is near enough
        other_logic:
          - replace: as market exists and
            with: |-
              as market exists and eco.price - (+) legacy_coa_ticks * $0.01 <= (>=) market
                 and
