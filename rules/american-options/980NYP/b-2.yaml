format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(b)(2)
    summary: >-
      A complex order may be Day, GTC, GTX, IOC (it trades what it can at once and the rest is cancelled)
      or FOK (it trades in full at once or not at all).
    source: 1cc05371732b
    logic: |
      to work [eco], instead of 980NYP(e)(1)
      when eco is fok and eco.strategy is open
      then only if afterwards eco is filled: trade eco

      to work [eco], instead of 980NYP(c)
      when eco is live and (eco is ioc or eco is fok)
      then cancel eco because "an {eco.tif} order does not rest"
    guarantees:
      - says: An IOC complex order never rests.
        logic: |
          before rest [eco] at [price]
          that eco is not ioc

  - cite: 980NYP(b)(2)(A)
    summary: IOC and FOK complex orders are rejected until their strategy opens.
    source: 23c775642ff8
    logic: |
      to check [eco]
      when (eco is ioc or eco is fok) and eco.strategy is in_pre_open_state
      then reject eco because "an {eco.tif} order cannot be entered before its strategy opens"
    readings:
      - id: halt-is-not-pre-open
        question: Is a halt a pre-open state?
        choice: Yes, until the reopening process starts. The process itself is not one, since (d)(4) accepts orders.
        other: >-
          No. An IOC or FOK order sent between a halt and the reopening is accepted, and cancelled because it cannot
          trade.
        scenario: An IOC ECO is rejected during a halt
        other_logic:
          - replace: when (eco is ioc or eco is fok)
            with: when eco.strategy is not stopped_by_a_halt and (eco is ioc or eco is fok)
          - logic: |
              remember suspended_today of strategy: boolean = no

              to suspend [strategy]
              then set strategy.suspended_today to yes

              # A strategy that is created during a halt was never suspended.
              define stopped_by_a_halt of strategy =
                strategy is suspended_today or (any leg in strategy.legs where leg.series is halted)
      - id: open-legs-end-pre-open
        question: Is a strategy in a pre-open state when its legs are open but (d)(1) keeps it closed?
        choice: Yes. The state that counts is the strategy's.
        other: No. The order is accepted, and cancelled because it cannot trade.
        scenario: An IOC ECO is rejected while a locked leg keeps the complex strategy closed
        other_logic:
          - replace: eco.strategy is in_pre_open_state
            with: eco.strategy is in_pre_open_state and eco.strategy is not legs_open

  - cite: 980NYP(b)(2)(B)
    summary: A FOK complex order has to be marked Complex Only.
    source: 65106077c611
    logic: |
      to check [eco]
      when eco is fok and eco is not complex_only
      then reject eco because "a FOK order must be marked Complex Only"
    guarantees:
      - says: A FOK complex order that passes the checks is Complex Only.
        logic: |
          after check [eco]
          when eco is live and eco is fok
          that eco is complex_only

  - cite: 980NYP(b)(2)(C)
    summary: >-
      A GTX order is a hidden answer to a running auction, on the other side. It may be changed or cancelled
      meanwhile, and what is left of it ends with the auction.
    source: 57c2f1037416
    defines: [COA GTX Order]
    logic: |
      to check [eco]
      when eco is gtx
      let auction = eco.strategy.coa
      then if auction is missing:
             reject eco because "a GTX order needs a running auction"
           else if eco.side = auction.side:
             reject eco because "a GTX order must be on the other side from the auctioned order"

      to receive [eco]
      when eco is gtx
      then hold eco
           note "held, unseen, until the auction ends"

      to dismiss the responses to [auction] after [cause: optional order]
      for each eco in auction.strategy.held
      when eco is gtx
      then cancel eco because "the auction has ended"
    phrases:
      COA GTX Order: order
      enters COA GTX Order {id} to {terms}: enters order {id} to {terms}, marked GTX
    provisions:
      - source: 0de21f183f95
        says: A COA GTX Order is hidden and priced, and is taken only against a running COA.
        logic:
          - to check [eco]
          - to receive [eco]
          - 980NYP(b)(1): on market order [request]
        scenario:
          - A COA GTX Order needs the other side, a price and a running COA
          - A COA GTX Order that does not reach the COA Order is hidden, and cancelled at the end
      - source: a8a50cff4811
        says: Its sender may change or withdraw it meanwhile. What is left goes when the COA ends.
        logic:
          - 980NYP(a)(6): carry out instruction for eco
          - to dismiss the responses
        scenario:
          - A COA GTX Order can be modified or cancelled during the Response Time Interval
          - A COA GTX Order trades with the COA Order, and its balance is cancelled
    guarantees:
      - says: A GTX order never rests.
        logic: |
          before rest [eco] at [price]
          that eco is not gtx
    readings:
      - id: unmarketable-gtx-is-rejected
        question: What becomes of a GTX order that is not marketable against the auctioned order?
        choice: It is accepted, and cancelled when the auction ends. No GTX order trades with the legs.
        other: It is rejected, as it cannot be an RFR Response.
        scenario: A COA GTX Order that does not reach the COA Order is hidden, and cancelled at the end
        other_logic:
          - logic: |
              to check [answer: eco]
              let auction = answer.strategy.coa
              when answer is gtx and auction exists and not responds(answer, auction)
              then reject answer because "a GTX order must reach the auctioned order"
