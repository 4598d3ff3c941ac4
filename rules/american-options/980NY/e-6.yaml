format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(6)
    kind: heading
    summary: What orders and leg updates do to a running auction.
    source: 0a122a0c960e

  - cite: 980NY(e)(6)(A)
    kind: heading
    summary: Complex orders that arrive on the other side.
    source: 2a11a9597349

  - cite: 980NY(e)(6)(A)(i)
    summary: >-
      One that locks or crosses the initial Complex BBO ends the auction. It joins the responses if the auctioned
      order would accept its price.
    source: 830a6fbfd5cf
    logic: |
      define opposes(eco, auction) = eco is not gtx and eco.side != auction.side

      define reaches_initial_bbo(eco, auction)
      for eco to buy (sell)
      as auction.initial_bo (initial_bb) exists and eco.price >= (<=) auction.initial_bo (initial_bb)

      to react to [eco] during [auction]
      when opposes(eco, auction) and reaches_initial_bbo(eco, auction)
      then if within_limit(auction.order, eco.price): hold eco
           end auction early
           settle auction after none
    provisions:
      - source: 6b76c40ed9e7
        says: An opposite order that reaches the initial Complex BBO ends the auction.
        logic:
          - define reaches_initial_bbo
          - to react to [eco] during [auction]
        scenario: An opposite-side order that locks the initial Complex BBO ends the COA early
      - source: 32bd3cb3e5fc
        says: It joins the responses if it is within the auctioned order's limit.
        logic: "within_limit(auction.order, eco.price): hold eco"
        scenario: The opposite-side order that ends the COA is ranked with the RFR Responses
    readings:
      - id: legacy-response-ends-auction
        question: Does an RFR Response that reaches the initial Complex BBO end the auction?
        choice: No. The paragraph speaks of incoming complex orders, which (C)(i) tells apart from responses.
        other: Yes, since a response is itself a complex order.
        scenario: A response at that price or through it never ends the auction
        other_logic:
          - replace: when opposes(eco, auction) and
            with: when eco.side != auction.side and
    unkillable:
      - mutant: "the condition `within_limit(auction.order, eco.price)` is dropped"
        reason: By (e)(3)(i) the auctioned order beats the initial Complex BBO, so it accepts any price that reaches it.

  - cite: 980NY(e)(6)(A)(ii)
    summary: One that the auctioned order would accept, but that stops short of the initial Complex BBO, joins the responses.
    source: 19016830234e
    logic: |
      to react to [eco] during [auction]
      when auction is running and opposes(eco, auction) and within_limit(auction.order, eco.price)
      then hold eco
           note "held with the responses to the auction of {auction.order}"

  - cite: 980NY(e)(6)(A)(iii)
    summary: Any other one leaves the auction running.
    source: 42719ab424cb
    logic: |
      to react to [eco] during [auction]
      when auction is running and opposes(eco, auction) and eco is unplaced
      then note "it does not reach the auctioned order, so that auction goes on"
    provisions:
      - source: 42719ab424cb
        says: An opposite order that misses the auctioned order's limit or the initial Complex BBO ends nothing.
        limits:
          - 980NY(e)(6)(A)(i): opposes(eco, auction) and reaches_initial_bbo(eco, auction)
        scenario: Opposite-side orders that miss the limit price or the initial Complex BBO do not end the COA

  - cite: 980NY(e)(6)(A)(iv)
    summary: Whatever of them does not trade with the auctioned order trades or rests in the usual way.
    source: ceac10dcfe0d
    logic: |
      to disperse [auction] after [cause: optional eco]
      for each eco in by_priority(auction.strategy.held)
      when eco is not coa_eligible
      then execute eco
           if eco is live: book eco
    readings:
      - id: legacy-balances-by-price-and-time
        question: Do these balances go ahead of a COA-eligible one at a better price?
        choice: Yes. The paragraphs take their turns as they are numbered.
        other: >-
          No. All the balances are served by price and time, though an ordinary Customer order still leads at its price.
        scenario: An ordinary balance takes the book ahead of a better-priced eligible one
        other_logic:
          - replace: to disperse [auction] ... when eco is not coa_eligible
            with: |-
              to serve the balance of [eco]
              when eco is live
          - in: 980NY(e)(6)(A)(v)
            replace: then eco.sequence
            with: then (eco is coa_eligible or eco is not customer) then eco.sequence
          - in: 980NY(e)(6)(A)(v)
            replace: try an auction for eco
            with: |-
              if eco is coa_eligible: try an auction for eco
              else: serve the balance of eco

  - cite: 980NY(e)(6)(A)(v)
    summary: Those of them that are COA-eligible start their own auctions, by price and then time.
    source: 8283d866a095
    logic: |
      # They are not arriving, so none ends another's auction. Resting orders wait until `cause` has had its turn.
      to disperse [auction] after [cause: optional eco]
      let waiting = each eco in auction.strategy.held
                    sorted by (if eco is buy then -eco.price else eco.price) then eco.sequence
      then for each eco in waiting: release eco
           for each eco in waiting:
             try an auction for eco
             if eco is unplaced: execute eco
             if eco is unplaced: book eco
           if cause is missing: revisit auction.strategy
    readings:
      - id: legacy-opposite-order-auctioned-at-any-price
        question: Must such an order still pass the tests of (e)(3)?
        choice: Yes. Until it does, it rests.
        other: No. It starts an auction whatever its price.
        scenario: A balance eleven cents from the other side rests instead
        other_logic:
          - in: 980NY(e)
            logic: |
              remember owed_an_auction of eco: boolean = no

              to react to [eco] during [auction]
              when eco is coa_eligible and eco.side != auction.side
              then set eco.owed_an_auction to yes
          - logic: |
              override best_on_its_side of eco in 980NY(e)(3)(i)
              when eco is owed_an_auction and eco is not auctioned
              as yes

              override near_the_market of eco in 980NY(e)(3)(ii)
              when eco is owed_an_auction and eco is not auctioned
              as yes

              to start the next auction in [strategy]
              when strategy.auction is missing
              for each eco in strategy.bids + strategy.offers
              when eco is owed_an_auction and eco is not auctioned
              then auction eco subject to its price
      - id: legacy-eligible-order-kept-whole
        question: May such an order trade while another's auction keeps it from starting its own?
        choice: Yes, with the legs too, like any order in the book.
        other: No. It is kept whole while that auction runs, though the auctioned order may take it at the allocation.
        scenario: An eligible order that misses the limit takes the legs while the auction runs
        other_logic:
          - in: 980NY(e)
            logic: |
              remember kept_whole of eco: boolean = no

              to react to [eco] during [auction]
              when eco is coa_eligible and eco.side != auction.side
              then set eco.kept_whole to yes
          - in: 980NY(e)
            replace: when eco.strategy is open
            with: when eco.strategy is open and eco is may_execute
          - logic: |
              override may_execute of eco in 980NY(c)
              when eco is kept_whole and eco is coa_eligible and eco.strategy.auction exists
              as no
              because "it is kept whole for its own auction"

  - cite: 980NY(e)(6)(B)
    summary: The auctioned order trades ahead of everything that arrives on its own side during the auction.
    source: 5679152b8c71
    logic: |
      override may_execute of eco in 980NY(c)
      let auction = eco.strategy.auction
      when auction exists and eco.side = auction.side and eco.sequence > auction.sequence
      as no
      because "it may not trade ahead of the auctioned order"
    provisions:
      - source: 1ff9457d8d86
        says: The sub-paragraphs deal with arrivals on the auctioned order's side.
        introduces: sub-paragraphs
      - source: 721b5b79769d
        says: However the auction ends, its order trades before those that came during it.
        logic:
          - override may_execute
          - 980NY(e)(7): allocate auction
        scenario:
          - The initiating COA-eligible order executes ahead of a Customer who arrived during the COA
          - The initiating COA-eligible order executes ahead of the order that ended its COA early
    unkillable:
      - mutant: "`>` becomes `>=` in `eco.sequence > auction.sequence`"
        reason: No order shares a place in time priority with an auction's start.

  - cite: 980NY(e)(6)(B)(i)
    summary: A better-priced order ends the auction.
    source: fd30024594b3
    logic: |
      to react to [eco] during [auction]
      for auction to buy (sell)
      when eco is buy (sell) and eco.price > (<) auction.order.price
      then end auction early
           settle auction after eco

  - cite: 980NY(e)(6)(B)(ii)
    summary: So does an order that is no better but locks or crosses the far side of the initial Complex BBO.
    source: 9e81211d28ce
    logic: |
      to react to [eco] during [auction]
      when auction is running and eco.side = auction.side and reaches_initial_bbo(eco, auction)
      then end auction early
           settle auction after eco

  - cite: 980NY(e)(6)(B)(iii)
    summary: Any other order on that side leaves the auction running.
    source: 995fc5c6f010
    logic: |
      to react to [eco] during [auction]
      when auction is running and eco.side = auction.side
      then note "it does not end the auction of {auction.order}"
    provisions:
      - source: 995fc5c6f010
        says: A same-side order that is no better, and is short of the far side of the initial Complex BBO, ends nothing.
        limits:
          - 980NY(e)(6)(B)(i): eco.price > (<) auction.order.price
          - 980NY(e)(6)(B)(ii): reaches_initial_bbo(eco, auction)
        scenario: A same-side order that is no better and misses the initial Complex BBO does not end the COA

  - cite: 980NY(e)(6)(B)(iv)
    summary: An order on that side that ended the auction may trade with the responses and orders that the auctioned order left.
    source: 170790dd66b0
    logic: |
      to offer the leftovers of [auction] to [eco]
      then only if afterwards eco is filled or eco is not all_or_none:
             repeat: take the next leftover of auction for eco

      to take the next leftover of [auction] for [eco]
      let rested = each other in eco.contra where other.sequence > auction.sequence
      let leftovers = by_priority(eco.strategy.held + rested)
      let pricing = best_pricing(eco, leftovers)
      when pricing exists
      then trade eco with shares_of_book(eco, best_priced(eco, leftovers)) at pricing
    readings:
      - id: legacy-any-same-side-arrival-takes-leftovers
        question: Who may take the responses that are left?
        choice: Only the order that ended the auction.
        other: Any order that arrived on that side during it, as they rank, however the auction ends.
        scenario: An order that did not end the auction gets no leftover response
        other_logic:
          - logic: |
              define latecomers(auction, cause: optional eco)
              for auction to buy (sell)
              let rested = each eco in auction.strategy.bids (offers) where eco.sequence > auction.sequence
              as by_priority(rested + (if cause exists then [cause] else []))
          - in: 980NY(e)(7)
            replace: "if cause exists: offer the leftovers of auction to cause"
            with: "for each other in latecomers(auction, cause): offer the leftovers of auction to other"
    unkillable:
      - mutant: "`>` becomes `>=` in `other.sequence > auction.sequence`"
        reason: No order shares a place in time priority with an auction's start.

  - cite: 980NY(e)(6)(B)(v)
    summary: What it does not trade with them trades or rests in the usual way.
    source: 69f2f1ff3d21
    logic: |
      to carry on with [eco] after [auction]
      when eco is not coa_eligible
      then execute eco

  - cite: 980NY(e)(6)(B)(vi)
    summary: If it is COA-eligible, its balance starts a new auction instead.
    source: a0b77fb2c2d1
    logic: |
      to carry on with [eco] after [auction]
      when eco is coa_eligible
      then try an auction for eco
    provisions:
      - source: a0b77fb2c2d1
        says: COA-eligible balances on that side start their own auctions, by price and then time.
        logic:
          - all
          - 980NY(e)(3): to start the next auction in [strategy]
        scenario: Same-side COA-eligible orders initiate new COAs in price-time priority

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
        scenario: Legs that were already at a response end the auction only by reaching another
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
        scenario: Leg markets that pass the COA-eligible order but reach no RFR Response do not end the COA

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
        scenario: A contra-side Complex BBO that improves short of the initial Complex BBO does not end the COA
