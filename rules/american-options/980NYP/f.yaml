format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)
    summary: >-
      A COA Order can start an auction only as it arrives in an open strategy that has none running. It is rejected
      before the open, or if it is FOK or GTX.
    source: 8cb28c085dba
    logic: |
      to check [eco]
      when eco is coa_order and eco.strategy is in_pre_open_state
      then reject eco because "a COA Order cannot be entered before its strategy opens"

      to check [eco]
      when eco is coa_order and (eco is fok or eco is gtx)
      then reject eco because "a COA Order cannot be {eco.tif}"

      to receive [eco]
      when eco is coa_order and eco.strategy is open
      and eco.strategy.coa is missing else "not auctioned: the strategy already has an auction running"
      then consider an auction for eco

      on receipt of [instruction] for [eco], instead of 980NYP(a)(6)
      let auction = eco.strategy.coa
      when auction exists and auction.order = eco
      then if instruction.replacement exists:
             reject instruction because "an order cannot be changed while it is being auctioned"
           else:
             end auction early
             carry out instruction for eco
             dismiss the responses to auction after none

      to suspend [strategy]
      let auction = strategy.coa
      when auction exists
      then end auction early
           work auction.order
           dismiss the responses to auction after none

      on close of the day
      for each strategy in class.strategies
      let auction = strategy.coa
      when auction exists
      then end auction early
           conclude auction after none
    provisions:
      - source: 29fb94d598a3
        says: A well-priced COA Order starts an auction as it arrives in an open strategy, once it has met the book.
        logic:
          - when eco is coa_order and eco.strategy is open
          - consider an auction for eco
          - 980NYP(f)(1): trade eco before its auction
        scenario:
          - A COA Order trades with a resting ECO on arrival and then initiates a COA
          - An ECO that is not a COA Order just rests
      - source: ae24071cb844
        says: A COA Order is turned away before its strategy opens, or if it is FOK or GTX.
        logic:
          - eco is coa_order and eco.strategy is in_pre_open_state ... reject eco
          - eco is coa_order and (eco is fok ... reject eco
        scenario:
          - In a pre-open state a COA Order is rejected, and another ECO is not
          - A FOK order is rejected only if it is a COA Order
          - A GTX order is rejected only if it is a COA Order
      - source: 4bf06dec7cd2
        says: A strategy never has two auctions running.
        limits: eco.strategy.coa is missing
        scenario:
          - A second COA Order during a COA is an ordinary ECO
          - A second COA Order on the other side joins the running COA as an RFR Response
    figures:
      "one": The logic says it as a test that no auction is already running.
    guarantees:
      - says: Only an order that is marked COA starts an auction.
        logic: |
          before start an auction for [eco] at [price]
          that eco is coa
    readings:
      - id: second-coa-order-waits
        question: What becomes of a second COA Order that comes in during an auction?
        choice: >-
          It is an ordinary complex order, unless it ends the auction. Then it may start its own once the first is
          allocated.
        other: >-
          Unless it is a response or ends the auction, it waits out of the book, and arrives again when the auction is
          over. A halt or the close makes it an ordinary complex order.
        scenario: A second COA Order during a COA is an ordinary ECO
        other_logic:
          - logic: |
              define awaits_the_end(eco, auction) = eco is coa_order and not responds(eco, auction)

              to receive [second: eco]
              when second is coa_order and second is unplaced and second.strategy.coa exists
              then hold second
                   note "it waits for an auction of its own"

              # The timer lets an order that ended the auction finish arriving first.
              to dismiss the responses to [auction] after [cause: optional order]
              let waiting = each eco in auction.strategy.held where awaits_the_end(eco, auction)
              when waiting.count > 0
              then always after 0ms:
                     for each eco in waiting:
                       if eco is held:
                         release eco
                         process eco
          - replace: conclude auction after none
            with: |-
              conclude auction after none
              for each eco in strategy.held:
                release eco
                work eco
          - in: 980NYP(a)(3)(C)
            replace: then release eco
            with: |-
              when not awaits_the_end(eco, auction)
              then release eco
      - id: changed-response-starts-no-auction
        question: May a COA Order that is waiting as a response start an auction when it is changed?
        choice: Yes, if the change ends the running auction. It has never rested, so it counts as arriving.
        other: No. Its one chance was when it first came in.
        scenario: A COA Order that responds, and ends the COA when it is changed, may start its own
        other_logic:
          - logic: |
              remember has_waited_as_response of eco: boolean = no

              to receive [response: eco]
              let auction = response.strategy.coa
              when auction exists and response is held and responds(response, auction)
              then set response.has_waited_as_response to yes

              override coa_order of eco in 980NYP(a)(3)(A)
              when eco is coa and eco is has_waited_as_response
              as no
              because "its one chance of an auction was when it first came in"
      - id: auction-always-allocates
        question: What do a cancel, a replace, a halt and the close do to a running auction?
        choice: >-
          Cancelling the auctioned order, or a halt, ends it with no trade. Replacing that order is refused.
          The close allocates it.
        other: >-
          The auction always comes to its allocation. A cancel is refused, like a replace, and a halt allocates it at
          once, like the close, though not with the legs.
        scenario: By our choice, a COA Order in its COA cannot be replaced, and a cancel ends the COA with no trade
        other_logic:
          - replace: "if instruction.replacement exists: ... dismiss the responses to auction after none"
            with: reject instruction because "an order cannot be changed or cancelled while it is being auctioned"
          - replace: work auction.order dismiss the responses to auction after none
            with: conclude auction after none
    unkillable:
      - mutant: "`carry out instruction for eco` and `dismiss the responses to auction after none` are swapped"
        reason: >-
          The auctioned order is out of the book, so no response can meet it. Only the order of the decisions within
          one instant changes.
      - mutant: "`work auction.order` and `dismiss the responses to auction after none` are swapped"
        reason: >-
          Nothing trades in a halt and each order keeps its time. Only the order of the decisions within one instant
          changes.
