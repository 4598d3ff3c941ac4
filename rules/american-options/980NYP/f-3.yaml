format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(3)
    summary: Four things end an auction before its time. Two are arriving orders, and two are moves in the legs.
    source: c429db6a1a21
    logic: |
      to review [strategies: list of strategy]
      for each strategy in strategies
      let auction = strategy.coa
      when auction exists
      then judge auction by the legs
    readings:
      - id: end-all-auctions-before-allocating
        question: What if one leg update reaches the auctions of two strategies?
        choice: The older strategy's is ended and allocated first. The other is judged by the legs that are left.
        other: Both are judged by the same legs, and end before either is allocated. The older is still allocated first.
        scenario: The older strategy's COA is judged and allocated first
        other_logic:
          - logic: |
              to review [strategies: list of strategy]
              let auctions = each strategy.coa for strategy in strategies
              then for each auction in auctions:
                     if auction exists: judge auction by the legs
                   for each auction in auctions:
                     if auction exists and auction is not running: conclude auction after incoming
          - in: 980NYP(f)(3)(C)
            remove: conclude auction after incoming
          - in: 980NYP(f)(3)(D)
            remove: conclude auction after incoming
      - id: away-prices-end-no-auction
        question: Is a change in an away price an update of the leg markets?
        choice: Yes, since the DBBO moves with it.
        other: No. An auction ends only if a change in this exchange's orders and quotes causes the lock.
        scenario: An Away Market that moves the DBBO ends the COA
        excludes: [standing-lock-ends-auction]
        other_logic:
          - logic: |
              remember last_far_side of auction: optional price = none

              define far_side of auction
              for auction to buy (sell)
              as auction.strategy.dbo (dbb)

              # The DBBO's move is taken as already seen, so the leg update that follows finds none.
              on away update of [series]
              for each strategy in class.strategies
              let auction = strategy.coa
              when auction exists
              then set auction.last_near_side to auction.near_side
                   set auction.last_far_side to auction.far_side
          - in: 980NYP(f)(3)(D)
            replace: when far exists and
            with: |-
              let before = auction.last_far_side
              when (before is missing or before > (<) auction.price)
              and far exists and
          - in: 980NYP(f)(3)(D)
            logic: |
              to judge [judged: auction] by the legs
              then set judged.last_far_side to judged.far_side

  - cite: 980NYP(f)(3)(A)
    summary: A better-priced complex order arrives on the auctioned order's side.
    source: c1c346769523
    logic: |
      to receive [eco]
      for eco to buy (sell)
      let auction = eco.strategy.coa
      when auction exists and auction is buy (sell) and eco.price > (<) auction.order.price
      then end auction early
           conclude auction after eco
    readings:
      - id: beat-the-starting-price
        question: Better than which price?
        choice: The auctioned order's limit.
        other: The price at which the auction started.
        scenario: The price to beat is the COA Order's limit
        other_logic:
          - replace: auction.order.price
            with: auction.price
      - id: repriced-order-ends-no-auction
        question: Is a resting order that is given a new price an incoming order?
        choice: Yes. It is handled afresh at that price.
        other: No. Only a new order ends the auction under this paragraph.
        scenario: A resting ECO that is changed to a better price ends the COA
        other_logic:
          - replace: when auction exists and
            with: when auction exists and eco is not once_rested and

  - cite: 980NYP(f)(3)(B)
    summary: A response arrives that reaches the DBBO on the auctioned order's side.
    source: 5e67d1f951da
    logic: |
      to receive [eco]
      let auction = eco.strategy.coa
      when auction exists and responds(eco, auction)
      for auction to buy (sell)
      let near = eco.strategy.dbb (dbo)
      when near exists and eco.price <= (>=) near
      then end auction early
           conclude auction after eco

  - cite: 980NYP(f)(3)(C)
    summary: >-
      The legs bring the auctioned order's side of the DBBO to a response or, where there is none, to the best
      resting order on the other side.
    source: d709b40d5f56
    logic: |
      remember last_near_side of auction: optional price = none

      define near_side of auction
      for auction to buy (sell)
      as auction.strategy.dbb (dbo)

      to request responses for [eco] at [price]
      let auction = eco.strategy.coa
      when auction exists
      then set auction.last_near_side to auction.near_side

      to judge [auction] by the legs
      for auction to buy (sell)
      let before = auction.last_near_side
      let near = auction.near_side
      let best = (first eco.price for eco in auction.responses) otherwise auction.strategy.offer (bid)
      then set auction.last_near_side to near
           if near exists and best exists and near >= (<=) best and (before is missing or before < (>) best):
             end auction early
             conclude auction after incoming
    provisions:
      - source: f86dfbcf87d7
        says: The auction ends when the legs move the auctioned order's side of the DBBO onto opposing interest.
        logic: to judge [auction] by the legs
        scenario: A DBB that rises to an RFR Response ends a COA to buy
      - source: 2926cfe52d65
        says: That interest is any response.
        logic: first eco.price for eco in auction.responses
        scenario: A DBB that rises to an RFR Response ends a COA to buy
      - source: 177cbef2af34
        says: With no response, it is the best complex order resting opposite.
        logic: auction.strategy.offer (bid)
        scenario:
          - With no RFR Response, a DBB that rises to the best resting ECO to sell ends the COA
          - With no RFR Response, a DBO that falls to the best resting ECO to buy ends the COA
    readings:
      - id: standing-lock-ends-auction
        question: Must the leg update cause the lock?
        choice: Yes. That side of the DBBO has to move to the price, from one that did not lock or cross it.
        other: Any leg update ends the auction while the two are locked or crossed.
        scenario: A lock that was there before the update does not end the COA
        other_logic:
          - remove: let before = auction.last_near_side
          - remove: and (before is missing or before < (>) best)
      - id: cancelled-response-still-received
        question: Do resting orders count again once every response has been cancelled?
        choice: Yes. A cancelled response is treated as never received.
        other: No, since a response was received.
        scenario: Once the only RFR Response is cancelled, the best resting ECO counts again
        other_logic:
          - replace: otherwise auction.strategy.offer (bid)
            with: |-
              otherwise
                (if auction is answered then none else auction.strategy.offer (bid))
          - logic: |
              remember answered of auction: boolean = no

              to receive [eco]
              let auction = eco.strategy.coa
              when auction exists and eco is held and responds(eco, auction)
              then set auction.answered to yes

  - cite: 980NYP(f)(3)(D)
    summary: The legs bring the far side of the DBBO to the price at which the auction started.
    source: 56e8bc33b9fe
    logic: |
      # An auction starts inside the far side, so only a move can bring that side to its price.
      to judge [auction] by the legs
      when auction is running
      for auction to buy (sell)
      let far = auction.strategy.dbo (dbb)
      when far exists and far <= (>=) auction.price
      then end auction early
           conclude auction after incoming
