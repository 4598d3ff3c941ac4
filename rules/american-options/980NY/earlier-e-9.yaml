format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)(9)
    summary: The sub-paragraphs say when a move in the legs ends an auction.
    source: d859f2b0ceba

  - cite: 980NY(e)(9)(A)
    summary: >-
      The auction ends when the legs bring its own side of the Complex BBO past both its price and the best response.
      The legs then trade with the responses and complex orders on the other side, and the auctioned order takes
      what is left.
    source: 7908c50da102
    logic: |
      remember last_bb (last_bo) of auction: optional price = none

      to run [auction]
      then record the legs of auction

      to record the legs of [auction]
      then set auction.last_bb (last_bo) to auction.strategy.complex_bb (complex_bo)

      define bb_improved (bo_improved) of auction
      let price = auction.strategy.complex_bb (complex_bo)
      as price exists and (auction.last_bb (last_bo) is missing or price > (<) auction.last_bb (last_bo))

      define bid_crosses (offer_crosses)(price, other: price) = price > (<) other

      on leg update of [strategies: list of strategy]
      for each strategy in strategies
      let auction = strategy.auction
      when auction exists
      then judge auction by the legs
           record the legs of auction

      to judge [auction] by the legs
      for auction to buy (sell)
      let near = auction.strategy.complex_bb (complex_bo)
      let waiting = each eco in auction.strategy.held where eco.side != auction.side
      let best = lowest (highest) of eco.price for eco in waiting where eco is gtx
      when auction is bb_improved (bo_improved) and near exists and best exists
      and near > (<) auction.order.price and bid_crosses (offer_crosses)(near, best)
      then end auction early
           for each eco in by_priority(auction.strategy.offers (bids) + waiting):
             only if afterwards eco is filled or eco is not all_or_none:
               repeat: leg eco with eco.leg_market_orders
           settle auction after none
    phrases:
      enters an all-or-none RFR Response {id} to {terms}: enters order {id} to {terms}, marked GTX and AON
    provisions:
      - source: db3d8f5def23
        says: Legs that move past the order and through the best response end the auction, and take the other side first.
        logic:
          - on leg update
          - define bid_crosses
          - when auction is bb_improved ... end auction early
          - "repeat: leg eco with eco.leg_market_orders"
        scenario: Leg markets that pass the COA-eligible order and cross an RFR Response end the COA and trade first
      - source: 90e89705a180
        says: The auctioned order is then allocated what they leave.
        logic: settle auction after none
        scenario: Leg markets that pass the COA-eligible order and cross an RFR Response end the COA and trade first
    readings:
      - id: earlier-lock-ends-auction
        question: Does "cross" include lock?
        choice: No. The later rule says "lock or cross" where it means both.
        other: Yes, here and in (B).
        scenario: Leg markets that pass the COA-eligible order but only lock the RFR Response leave it running
        other_logic:
          - replace: price > (<) other
            with: price >= (<=) other
      - id: earlier-near-side-crosses-once
        question: What if that side was already past both prices?
        choice: As under (B), an update that improves it further ends the auction.
        other: An update that improves it further does not cause the cross, so the auction runs on.
        scenario: Leg markets already past both prices end the COA by a better price, not by more size
        other_logic:
          - replace: when auction is bb_improved (bo_improved) and near exists and best exists
            with: |
              let last = auction.last_bb (last_bo)
              when auction is bb_improved (bo_improved) and near exists and best exists
              and not (last exists and last > (<) auction.order.price and bid_crosses (offer_crosses)(last, best))
      - id: earlier-legs-cause-an-opening
        question: The paragraph allocates the legs under (c)(i), which is the opening. What is meant?
        choice: Core trading, (c)(ii).
        other: >-
          The opening, here and in (B). The complex orders and responses first trade with each other at one price
          within the Complex NBBO, and the legs meet only what is left.
        scenario: No opening is run, so the leg markets take the RFR Response ahead of a better resting bid
        other_logic:
          - replace: end auction early
            with: |
              end auction early
              run an opening for auction
          - in: 980NY(e)(9)(B)
            replace: end auction early
            with: |
              end auction early
              run an opening for auction
          - logic: |
              to run an opening for [auction]
              let strategy = auction.strategy
              let orders = by_priority([auction.order] + strategy.held + strategy.bids + strategy.offers)
              let bids = each eco in orders where eco is buy and eco is not all_or_none
              let offers = each eco in orders where eco is sell and eco is not all_or_none
              let low = strategy.complex_nbb
              let high = strategy.complex_nbo
              when low exists and high exists and low <= high
              let volume = clearing(
                (each interest((lesser of round_down(eco.price, $0.01), high), eco.qty) for eco in bids),
                (each interest((greater of round_up(eco.price, $0.01), low), eco.qty) for eco in offers))
              when volume exists
              let pricing = lawful_pricing(strategy, round_down((low + high) / 2, $0.01), volume.low, volume.high)
              when pricing exists
              let buyers = in_turn(volume.qty, each eco.claim for eco in bids)
              let sellers = in_turn(volume.qty, each eco.claim for eco in offers)
              then announce the opening of strategy with volume.qty at pricing.price
                   for each eco in auction.joiners: set eco.being_allocated to yes
                   trade buyers with sellers at pricing
      - id: earlier-legs-shared-by-size
        question: The paragraph says price-time, but points to (e)(6), which says pro rata. Which shares out the legs?
        choice: Price, then Customers, then time, as when resting orders take the legs.
        other: Price, then Customers, then size pro rata.
        scenario: RFR Responses at one price get the leg markets by time and not by size
        other_logic:
          - replace: only if afterwards
            with: |
              repeat: share the legs between eco and its equals in (auction.strategy.offers (bids) + waiting)
              only if afterwards
          - logic: |
              to share the legs between [eco] and its equals in [orders: list of eco]
              let equals = each other in orders
                           where other is live and other.price = eco.price and (other is customer) = (eco is customer)
              let units = lowest of round_down(
                (sum of single.qty for single in leg.top_orders) / leg.ratio, 1) for leg in eco.legs
              when units exists and within_limit(eco, eco.leg_market_price)
              for each claim in by_size(units, equals)
              let shares = all of allocation(claim.qty * leg.ratio, leg.top_orders) for leg in eco.legs
              for each other in equals
              when other = claim.order
              then trade claim.qty of other against shares

  - cite: 980NY(e)(9)(B)
    summary: It also ends when the legs bring the far side of the Complex BBO through its price.
    source: b26f31fafed2
    logic: |
      to judge [auction] by the legs
      for auction to buy (sell)
      let far = auction.strategy.complex_bo (complex_bb)
      when auction is running and auction is bo_improved (bb_improved) and far exists
      and offer_crosses (bid_crosses)(far, auction.order.price)
      then end auction early
           settle auction after none
    readings:
      - id: earlier-far-side-crosses-once
        question: What if the far side was already through the order's price?
        choice: The auction runs on until an update improves that side further, which ends it.
        other: An update that improves it further does not cause the cross, so the auction runs on.
        scenario: A COA that began through the leg markets is ended only by a further improvement
        other_logic:
          - replace: when auction is running
            with: |
              let last = auction.last_bo (last_bb)
              when not (last exists and offer_crosses (bid_crosses)(last, auction.order.price))
              and auction is running
      - id: earlier-resting-order-legs-first
        question: Who gets the legs first, the auctioned order or a better-priced order resting on its side?
        choice: The auctioned order. The paragraph points to (e)(6), which allocates that order.
        other: >-
          The resting order, as does an earlier one at the same price, since the paragraph matches the legs in
          price-time priority.
        scenario: The COA-eligible order gets the leg markets ahead of a better-priced resting order
        other_logic:
          - replace: settle auction after none
            with: |
              for each eco in by_priority(bids_down_to (offers_up_to)(auction.strategy, auction.order.price)):
                if eco.price != auction.order.price or eco.sequence < auction.order.sequence:
                  only if afterwards eco is filled or eco is not all_or_none:
                    repeat: leg eco with eco.leg_market_orders
              settle auction after none
