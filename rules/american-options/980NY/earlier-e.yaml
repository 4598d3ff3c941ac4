format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)
    summary: An eligible complex order may be auctioned as it arrives.
    source: 32e07fe9cd38
    defines: [COA, RFR]
    logic: |
      to offer [eco] to the auction process
      let auction = eco.strategy.auction
      then if auction exists: react to eco during auction
           else: try an auction for eco

  - cite: 980NY(e)(1)
    summary: >-
      The exchange decides class by class which orders are COA-eligible, by their distance from the market in ticks,
      their size, how many legs they have and whose they are.
    source: f292f7772b2b
    defines: [COA-eligible order]
    parameters:
      - name: legacy_coa_ticks
        type: quantity
        default: 10
        assumed: true
        source: Set by the exchange. A tick of a complex order is taken to be one cent.
    logic: |
      a class may have coa_least_size: quantity = 1 at least 1
        worded "auctions orders of {coa_least_size} or more"
      a class may have coa_most_legs: quantity
        worded "auctions orders of up to {coa_most_legs} legs"
      a class may have coa_customers: boolean = yes
        worded "has no auctions for customers"
      a class may have coa_market_makers: boolean = yes
        worded "has no auctions for market makers"
      a class may have coa_broker_dealers: boolean = yes
        worded "has no auctions for broker-dealers"

      define of_an_auctioned_origin of eco =
        if eco is customer then class is coa_customers
        else if eco is market_maker then class is coa_market_makers
        else class is coa_broker_dealers

      define coa_eligible of eco
      for eco to buy (sell)
      let market = lowest (highest) of [eco.strategy.complex_bo (complex_bb), eco.strategy.offer (bid)]
      as class is coa and eco.strategy is open
         and market exists and eco.price + (-) legacy_coa_ticks * $0.01 >= (<=) market
         and eco.qty >= class.coa_least_size
         and (class.coa_most_legs is missing or eco.legs.count <= class.coa_most_legs)
         and eco is of_an_auctioned_origin
    provisions:
      - source: 3b56dcdd46c0
        says: Each class has its own tests of price, size, legs and origin for an auction.
        logic:
          - define coa_eligible
          - define of_an_auctioned_origin
        scenario: A COA-eligible order passes the class's tests of marketability, size, number of series and origin
      - source: 6401d4191ac2
        says: A better price for the strategy elsewhere does not stop an auction's trade.
        limits:
          - 980NY(e)(6): other.side != eco.side
        widened: >-
          other.side != eco.side and other.price <= (((sum of leg.series.away_offer for leg in eco.bought)
          - (sum of leg.series.away_bid for leg in eco.sold)) otherwise other.price)
        scenario: A COA trades at 1.15 though other exchanges offer the strategy at 1.11
    figures:
      "$0.01": The text counts in ticks and gives no size for one. A complex order's tick is taken to be a cent.
    readings:
      - id: earlier-limits-in-every-class
        question: Which of the listed factors does the exchange use?
        choice: >-
          Unless a class's terms say more, only the ticks, measured as in the later rule from the better of the legs
          and the complex book.
        other: Every class also has limits on size, legs and capacity.
        scenario: No size or origin type is shut out unless the class says so
        does_not_run: >-
          It does not say what the limits are. An exchange states its own in each class's terms, such as
          `coa_least_size`.
      - id: earlier-professional-as-customer
        question: Which of the three origins is a Professional's order, or a firm's own?
        choice: That of a broker-dealer.
        other: A Professional's is that of a Customer.
        scenario: A class may shut one origin type out of its COAs
        other_logic:
          - replace: if eco is customer
            with: if eco is customer or eco is professional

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
      then request responses to eco

      to request responses to [eco], citing the caller
      then start an auction for eco at eco.price announcing eco.contingencies
           let auction = eco.strategy.auction
           if auction exists: run auction
    provisions:
      - source: 04bfdb20064a
        says: An eligible order whose sender asks for an auction gets one.
        logic:
          - to try an auction for [eco]
          - define wants_an_auction
        scenario: An RFR message goes out for a COA-eligible order only if its ATP Holder asks
      - source: a097118d68ec
        says: The request tells the strategy, side, quantity and conditions.
        logic:
          - start an auction for eco at eco.price announcing eco.contingencies
          - define contingencies
        scenario: The RFR message gives the series, size, side and contingencies
    readings:
      - id: earlier-ioc-not-announced
        question: Which of an order's terms are contingencies?
        choice: AON, FOK and IOC, which each set a condition on its trading. Day and GTC are not announced.
        other: Only AON and FOK.
        scenario: AON, FOK and IOC are the contingencies that an RFR message gives
        other_logic:
          - remove: or eco is ioc
      - id: earlier-trade-during-auction
        question: May the auctioned order trade while its auction runs?
        choice: No. It is out of the book until the allocation.
        other: >-
          Yes, with the legs and resting orders that it can reach, the legs first at one price. The auction ends if
          that fills it. An AON or FOK order trades so only where one of those prices fills it.
        scenario: An order priced through the leg markets does not trade while its COA runs
        other_logic:
          - logic: |
              to revisit [strategy]
              let auction = strategy.auction
              when auction exists and strategy is open
              then repeat: take the next price during auction

              to take the next price during [auction]
              when auction is running
              let eco = auction.order
              let others = by_priority(eco.contra)
              let pricing = best_pricing(eco, others)
              let legs_are_best = at_least_as_good(eco, eco.leg_market_price, pricing.price)
              let units = if legs_are_best then units_from(eco, eco.leg_market_orders) else 0
              let shares = shares_of_book(eco, best_priced(eco, others))
              let qty = if units > 0 then units else shares.total
              when qty >= eco.minimum
              then if qty = eco.qty: end auction early
                   if units > 0: leg eco with eco.leg_market_orders
                   else if pricing exists: trade eco with shares at pricing
                   if auction is not running: settle auction after none
      - id: earlier-repriced-order-arrives-anew
        question: Is a resting order received anew when it is repriced?
        choice: No. An order that has rested is never auctioned.
        other: Yes, and when it is made larger, so that it may then start, join or end an auction.
        scenario: No RFR message goes out when a resting order is repriced
        other_logic:
          - remove: and eco is not once_rested
          - in: 980NY(e)
            replace: if auction exists
            with: |
              set eco.auctioned_again to no
              if auction exists

  - cite: 980NY(e)(3)
    summary: An auction takes responses for a time that the exchange sets, from 500 milliseconds to one second.
    source: 9ba8242e00c3
    defines: [Response Time Interval]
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
               conclude auction
    provisions:
      - source: f46c2b7fe042
        says: Responses are taken until a timer ends the auction.
        logic: to run [auction]
        scenario: RFR Responses may be entered only during the Response Time Interval
      - source: 7debfbf2b0ea
        says: The exchange chooses how long that is.
        parameter: legacy_response_interval
        scenario:
          - The Exchange sets the Response Time Interval to one second
          - The COA-eligible order is allocated at 500 ms where no length has been set
      - source: 74ef2896837b
        says: Its choice must lie from 500 milliseconds to one second.
        parameter: bounds of legacy_response_interval
        scenario: A Response Time Interval under 500 milliseconds or over one second is refused

  - cite: 980NY(e)(4)
    summary: Anyone may respond while the auction runs, in whole cents and on the other side only.
    source: 8df0400ec4e9
    defines: [RFR Response]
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

      to react to [eco] during [auction], instead of 980NY(e)(8)
      when eco is gtx
      then hold eco
           note "held, unseen, as a response to the auction of {auction.order}"
    provisions:
      - source: 52de407fb1e5
        says: Any member may respond, while the auction runs.
        logic:
          - if auction is missing ... reject eco
          - to react to [eco]
        scenario: Any ATP Holder may send an RFR Response, but only during the Response Time Interval
      - source: 015fc7a4667a
        says: A response is priced in whole cents.
        logic: round_down(eco.price, $0.01) != eco.price
        scenario: An RFR Response at 1.13 trades and one at 1.125 is rejected
      - source: fb5a4bcf18f1
        says: A response on the auctioned order's own side is rejected.
        logic: eco.side = auction.side
        scenario: An RFR Response on the COA-eligible order's own side is rejected
    readings:
      - id: earlier-any-opposite-order-responds
        question: Which orders are RFR Responses?
        choice: Those whose time in force is GTX.
        other: >-
          Any order that arrives on the other side, whatever its price. It is held, in whole cents, and cannot be
          withdrawn. Unless it is GTX, its balance then goes to the book, as under (e)(8)(A).
        scenario: An order is an RFR Response only if it is entered as one
        excludes: [earlier-opposite-order-auctioned-next]
        other_logic:
          - logic: |
              define opposes_an_auction of eco =
                eco.strategy.auction exists and eco.side != eco.strategy.auction.side and eco is not cross
          - replace: when eco is gtx let auction
            with: |
              when eco is gtx or (eco is opposes_an_auction and eco.replaces.price != eco.price)
              let auction
          - replace: when eco is gtx then hold eco
            with: |
              when eco is gtx or eco is opposes_an_auction
              then hold eco
          - in: 980NY(e)(5)
            replace: has eco is gtx
            with: has eco is gtx or (eco.side != auction.side and not within_limit(auction.order, eco.price))
          - in: 980NY(e)(7)
            replace: when eco is gtx then if
            with: |
              when eco is gtx or (eco is held and eco is opposes_an_auction)
              then if
          - in: 980NY(e)(9)(A)
            remove: where eco is gtx

  - cite: 980NY(e)(5)
    summary: >-
      When the auction ends its orders trade as (e)(6) says, and what is left of them rests. A balance that is still
      marketable has a second auction.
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

      # Once another order has been held or has joined, (e)(8)(A) to (C) send every balance to the book.
      to conclude [auction]
      let alone = every eco in auction.strategy.held has eco is gtx
      then settle auction after none
           if alone: give auction.order another auction

      remember auctioned_again of eco: boolean = no

      define reaches_the_market of eco
      for eco to buy (sell)
      as within_limit(eco, eco.strategy.complex_bo (complex_bb)) or within_limit(eco, eco.strategy.offer (bid))

      to give [eco] another auction, citing the caller
      when eco is resting and eco is reaches_the_market and eco is coa_eligible and eco is not auctioned_again
      then set eco.auctioned_again to yes
           request responses to eco
    provisions:
      - source: 5d10af5d3c84
        says: When time is up the order trades as far as it can.
        logic:
          - settle auction after none
          - fill eco from auction
        scenario: The COA-eligible order trades in part and its balance is ranked in the Consolidated Book
      - source: 8c77a112d3cf
        says: What is left goes one of two ways.
        introduces: [3, 4]
      - source: 29578f6169c8
        says: It rests in the complex book.
        logic:
          - book the balance of auction.order
          - to book the balance of [eco]
        scenario: The COA-eligible order trades in part and its balance is ranked in the Consolidated Book
      - source: 84a21c268e60
        says: A balance that reaches the other side is auctioned again.
        logic:
          - "if alone: give auction.order another auction"
          - define reaches_the_market
          - to give [eco] another auction
        scenario: A marketable balance starts another COA
    readings:
      - id: earlier-marketable-by-ticks
        question: When is a balance marketable?
        choice: >-
          When its limit reaches the other side of the legs or of the complex book, as that of an AON order too large
          for them does. It is ranked first, and auctioned if it still cannot trade.
        other: Whenever it still passes the tick test, here and under (e)(8)(D).
        scenario: A balance one cent short of the leg markets is ranked
        other_logic:
          - remove: and eco is reaches_the_market
      - id: earlier-auctions-without-limit
        question: How often may a balance be auctioned again?
        choice: Once.
        other: For as long as it is marketable, which might be all day.
        scenario: A balance that is still marketable after its second COA is ranked
        other_logic:
          - remove: and eco is not auctioned_again
          - replace: set eco.auctioned_again to yes
            with: |
              set eco.past_its_second_auction to eco.auctioned_again
              set eco.auctioned_again to yes
          - logic: |
              remember past_its_second_auction of eco: boolean = no

              # These do not move the clock on when the input ends, or they might never stop.
              to run [auction], instead of 980NY(e)(3)
              when auction.order is auctioned_again and auction.order is past_its_second_auction
              then after legacy_response_interval:
                     if auction is running:
                       end auction
                       conclude auction
      - id: earlier-marketable-balance-always-auctioned
        question: Paragraphs (e)(8)(A) to (C) rank the balance, marketable or not. Which governs?
        choice: They do, if an order was held under them when the time was up.
        other: >-
          This paragraph. When the time is up, the first marketable balance is auctioned: the auctioned order's, or
          else that of an order that joined.
        scenario: A marketable balance is ranked if an unrelated order took part in the COA
        other_logic:
          - replace: then settle auction after none
            with: |
              let balances = [auction.order] + auction.joiners
              then settle auction after none
          - replace: "if alone: give auction.order another auction"
            with: |
              if alone: give auction.order another auction
              else:
                for each eco in balances:
                  if auction.strategy.auction is missing: give eco another auction
