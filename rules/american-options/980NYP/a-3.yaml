format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(3)
    summary: A COA is the auction of one complex order that paragraph (f) describes.
    source: f24d6c54c3bb
    defines: [Complex Order Auction, COA]
    logic: |
      define coa of strategy = strategy.auction
    phrases:
      the COA: the auction
      starts a COA: starts an auction
      starts no COA: starts no auction
      has started a COA: has started an auction
    provisions:
      - source: 184a08147f85
        says: A COA is the auction that paragraph (f) runs for an ECO.
        logic:
          - 980NYP(f): consider an auction for eco
        scenario:
          - An ECO in a COA trades with an RFR Response when the COA ends
          - An ECO waits outside the Consolidated Book while its COA runs
      - source: 08c4c6e67dad
        says: Leads in to the auction's terms.
        introduces: sub-paragraphs

  - cite: 980NYP(a)(3)(A)
    summary: A COA Order is a complex order that its sender has marked as able to start an auction.
    source: b493a8896d55
    defines: [COA Order]
    logic: |
      an order may be coa
        worded "COA"
        from tag 9416: "C"
        requests an auction

      define coa_order of eco = eco is coa and eco.replaces is missing and eco is not once_rested
    phrases:
      COA Order: order
      enters COA Order {id} to {terms}: enters order {id} to {terms}, marked COA
    readings:
      - id: changed-order-may-start-auction
        question: Does changing a resting COA Order make it arrive again?
        choice: No. Once it has rested it is an ordinary complex order, and a change starts no auction.
        other: >-
          Yes. A new price or a larger size is a new arrival, which is checked as a COA Order and may start an auction.
        scenario: A change to a resting COA Order starts no COA
        excludes: [changed-response-starts-no-auction]
        other_logic:
          - replace: eco.replaces is missing and eco is not once_rested
            with: (eco.replaces is missing or eco.price != eco.replaces.price or eco.qty > eco.replaces.qty)

  - cite: 980NYP(a)(3)(B)
    summary: The request for responses announces an auction, with its legs, side, size and price.
    source: f2bea92942e8
    defines: [Request for Response, RFR]
    logic: |
      to request responses for [eco] at [price], citing the caller
      then start an auction for eco at price
    phrases:
      an RFR announces COA Order {id} to {terms}: order {id} starts an auction to {terms}
    provisions:
      - source: 952bd51fc039
        says: An RFR tells the market that a COA has started.
        logic:
          - 980NYP(f)(1): request responses for eco
        scenario: The RFR gives the COA Order's strategy, side, size and price
      - source: 6a237383cbdb
        says: It gives the legs, side, size and price.
        logic: start an auction for eco at price
        scenario: The RFR gives the COA Order's strategy, side, size and price

  - cite: 980NYP(a)(3)(C)
    summary: >-
      An RFR Response is any complex order that comes in during the auction, on the other side of the same strategy,
      at a price the auctioned order would accept.
    source: 26421cffb5de
    defines: [RFR Response]
    logic: |
      define responds(eco, auction)
      for auction to buy (sell)
      as eco is sell (buy) and eco.price <= (>=) auction.order.price

      define responses of auction
      for auction to buy (sell)
      as each eco in auction.strategy.held where responds(eco, auction)
         sorted by eco.price ascending (descending)

      to receive [eco]
      let auction = eco.strategy.coa
      when auction exists and responds(eco, auction)
      then hold eco
           note "held as a response to the auction of {auction.order}"

      # The order that ended the auction is left to finish arriving: it may start an auction of its own.
      to dismiss the responses to [auction] after [cause: optional order]
      for each eco in auction.strategy.held
      then release eco
           if eco != cause: work eco

      sequence dismiss the responses to [auction] after [cause] = 980NYP(b)(2)(C), 980NYP(a)(3)(C)
    phrases:
      RFR Response: order
    readings:
      - id: respond-to-the-announced-price
        question: Must a response be marketable against the auctioned order's limit, or the auction's price?
        choice: Its limit.
        other: The announced price, so that an order between the two would go to the book instead.
        scenario: An offer above the RFR's price but within the COA Order's limit is an RFR Response
        other_logic:
          - replace: auction.order.price
            with: auction.price
      - id: leftover-responses-trade-by-rank
        question: In what order do responses that are left over trade with other interest?
        choice: As they came, each as if it arrived when the auction ended.
        other: All join the book first, and trade by rank. An IOC or FOK response, which cannot rest, goes before them.
        scenario: RFR Responses that are left over take their turns as they came
        other_logic:
          - replace: "if eco != cause: work eco"
            with: |-
              if eco != cause and (eco is ioc or eco is fok): work eco
              else if eco != cause: rest eco at eco.price
          - logic: |
              to dismiss the responses to [ended: auction] after [cause: optional order]
              then trade the resting orders of ended.strategy

  - cite: 980NYP(a)(3)(D)
    summary: An auction takes responses for a time that the exchange sets, from 100 milliseconds to one second.
    source: 4daaba0c2343
    defines: [Response Time Interval]
    parameters:
      - name: response_interval
        type: duration
        default: 100ms
        least: 100ms
        most: 1s
        assumed: true
        source: Set by Trader Update. The default is the shortest that the paragraph allows.
    logic: |
      to time [auction]
      then always after response_interval:
             if auction is running:
               end auction
               conclude auction after none
    phrases:
      the Response Time Interval is {length}: the response interval is set to {length}
      setting the Response Time Interval: setting the response interval
      the Response Time Interval ends: the auction runs its course
    provisions:
      - source: 06a353411352
        says: A COA takes responses until the interval runs out.
        logic: to time [auction]
        scenario: A COA takes RFR Responses for as long as the Exchange has chosen
      - source: 405ccc6b41db
        says: The Exchange chooses its length.
        parameter: response_interval
        scenario:
          - A COA takes RFR Responses for as long as the Exchange has chosen
          - Until the Exchange sets it, the Response Time Interval is 100 ms
      - source: 21204c6bed07
        says: That length is from 100 milliseconds to one second.
        parameter: bounds of response_interval
        scenario: The Response Time Interval can be set only from 100 ms to one second
