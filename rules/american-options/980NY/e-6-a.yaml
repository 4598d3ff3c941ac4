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
        scenario: An offer that locks the initial Complex BB ends the COA and is ranked with the RFR Responses
      - source: 32bd3cb3e5fc
        says: It joins the responses if it is within the auctioned order's limit.
        logic: "within_limit(auction.order, eco.price): hold eco"
        scenario: An offer that locks the initial Complex BB ends the COA and is ranked with the RFR Responses
    readings:
      - id: legacy-response-ends-auction
        question: Does an RFR Response that reaches the initial Complex BBO end the auction?
        choice: No. The paragraph speaks of incoming complex orders, which (C)(i) tells apart from responses.
        other: Yes, since a response is itself a complex order.
        scenario: An RFR Response at the initial Complex BB does not end the COA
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
    phrases:
      is ranked with the RFR Responses: is waiting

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
        scenario: Offers that miss the limit price or the initial Complex BB do not end the COA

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
        scenario: An Electronic Complex Order's balance goes ahead of a better-priced COA-eligible balance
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
        scenario: A balance 11 ticks from the contra-side market is ranked and starts no COA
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
        scenario: A COA-eligible order that misses the limit takes the leg markets while the COA runs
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
