format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(6)(C)
    kind: heading
    summary: Leg updates.
    source: 5910e0a53b7f

  - cite: 980NY(e)(6)(C)(i)
    summary: >-
      The auction ends when the legs bring its own side of the Complex BBO to a response, or to any complex order on
      the other side.
    source: c6c09bba1e5e
    logic: |
      remember last_bb (last_bo) of auction: optional price = none

      to run [auction]
      then record the legs of auction

      to record the legs of [auction]
      then set auction.last_bb (last_bo) to auction.strategy.complex_bb (complex_bo)

      define bb_comes_to (bo_comes_to)(auction, price)
      let latest = auction.strategy.complex_bb (complex_bo)
      let last = auction.last_bb (last_bo)
      as latest exists and latest >= (<=) price and (last is missing or last < (>) price)

      on leg update of [strategies: list of strategy]
      for each strategy in strategies
      let auction = strategy.auction
      when auction exists
      then judge auction by the legs
           record the legs of auction

      to judge [auction] by the legs
      for auction to buy (sell)
      let near = auction.strategy.complex_bb (complex_bo)
      when near exists
      and any eco in auction.strategy.held + offers_up_to (bids_down_to)(auction.strategy, near)
          where bb_comes_to (bo_comes_to)(auction, eco.price)
      then end auction early
           settle auction after none
    readings:
      - id: legacy-any-improvement-ends-locked-auction
        question: Does an update end the auction if that side already locked or crossed a response?
        choice: Only if it reaches a response or order that it did not reach before. Otherwise it has caused nothing.
        other: Yes, whenever it improves that side.
        scenario: A Complex BBO that already locks one RFR Response ends the COA only by reaching another
        other_logic:
          - replace: where bb_comes_to (bo_comes_to)(auction, eco.price)
            with: where eco.price <= (>=) near and bb_comes_to (bo_comes_to)(auction, near)

  - cite: 980NY(e)(6)(C)(ii)
    summary: It goes on if that side merely passes the auctioned order's price.
    source: edeeaef7ef09
    logic: |
      to judge [auction] by the legs
      for auction to buy (sell)
      let near = auction.strategy.complex_bb (complex_bo)
      when auction is running and near exists and near > (<) auction.order.price
      then note "the legs have passed the auctioned order's price but reach no response, so the auction goes on"
    provisions:
      - source: edeeaef7ef09
        says: Legs that pass the auctioned order's price, but reach nothing on the other side, end nothing.
        limits:
          - 980NY(e)(6)(C)(i): any eco in auction.strategy.held ... (auction, eco.price)
        scenario: A Complex BB above the initiating order but below the RFR Response does not end the COA

  - cite: 980NY(e)(6)(C)(iii)
    summary: It ends when the legs bring the far side of the Complex BBO to the auction's own side of the initial one.
    source: bf7579fb877b
    logic: |
      to judge [auction] by the legs
      for auction to buy (sell)
      let initial = auction.initial_bb (initial_bo)
      when auction is running and initial exists and bo_comes_to (bb_comes_to)(auction, initial)
      then end auction early
           settle auction after none

  - cite: 980NY(e)(6)(C)(iv)
    summary: It goes on if the far side improves by less than that.
    source: af44c7448e94
    logic: |
      to judge [auction] by the legs
      for auction to buy (sell)
      let far = auction.strategy.complex_bo (complex_bb)
      when auction is running and far exists and bo_comes_to (bb_comes_to)(auction, far)
      then note "the far side has improved but not to the initial Complex BBO, so the auction goes on"
    provisions:
      - source: af44c7448e94
        says: A far side that improves, but not to the initial Complex BBO, ends nothing.
        limits:
          - 980NY(e)(6)(C)(iii): bo_comes_to (bb_comes_to)(auction, initial)
        scenario: A Complex BO that improves short of the initial Complex BB does not end the COA
