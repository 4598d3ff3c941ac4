format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(e)(2)
    summary: When a leg's market changes, resting complex orders are looked at again to see whether they can trade.
    source: bed4323179ae
    logic: |
      to review [strategies: list of strategy]
      for each strategy in strategies
      when strategy is crossed or strategy is bid_at_the_legs or strategy is offered_at_the_legs
      then trade the resting orders of strategy

      define bid_at_the_legs (offered_at_the_legs) of strategy
      let best = strategy.top_bid (top_offer)
      as best exists and strategy.legs_offer (legs_bid) exists and best >= (<=) strategy.legs_offer (legs_bid)

      define legs_bid (legs_offer) of strategy =
        (sum of leg.ratio * leg.series.top_bid (top_offer) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.top_offer (top_bid) for leg in strategy.sold)

      # One price at a time, since each trade can change who is next.
      to trade the resting orders of [strategy], citing the caller
      then repeat:
             let bid = first eco in strategy.bids where eco is may_leg
             let offer = first eco in strategy.offers where eco is may_leg
             if bid exists and bid is legs_first: share the legs at the price of bid
             else if offer exists and offer is legs_first: share the legs at the price of offer
             else: uncross strategy

      # The smaller side fills whatever its ranking, so it takes the part of the incoming order and the larger shares.
      to uncross [strategy], citing the caller
      when strategy is open and strategy is crossed and strategy is may_match
      let bid = first eco in strategy.bids where best_match(eco, eco.contra) exists
      when bid exists
      let offer = best_match(bid, bid.contra)
      when offer exists
      let bids = each eco in bid.level where pricing_between(eco, offer) exists
      let offers = each eco in offer.level where pricing_between(eco, bid) exists
      let smaller = if (sum of eco.qty for eco in bids) < (sum of eco.qty for eco in offers) then bids else offers
      let taker = first eco in smaller sorted by eco is not customer then eco.sequence
      when taker exists
      then take the best price for taker
    provisions:
      - source: 141ee3afd046
        says: A change in a leg gives resting complex orders a fresh chance to trade.
        logic: to review [strategies
        scenario: A resting ECO trades when a new quote brings the leg markets to its price
      - source: b640296755ff
        says: Under heavy traffic the exchange is free to look less often.
        not_modelled: >-
          This is a discretion with no criteria. The text says neither what traffic is heavy nor which updates are
          skipped, so every update is evaluated.
    readings:
      - id: skip-updates-when-busy
        question: When does the exchange look less often, as it may under heavy traffic?
        choice: Never. Every leg update is evaluated, and a running auction is judged before resting orders are.
        other: Updates are skipped, and a resting order may miss a price.
        scenario: No update is skipped, even in the same instant
        does_not_run: It names no single behaviour. Nothing says what traffic is heavy, or which updates are skipped.
      - id: earliest-order-gets-the-leg
        question: Which of several strategies gets a leg that they all want?
        choice: The one created first.
        other: The one with the earliest order that the legs can fill. It is served in full before the next.
        scenario: Of two strategies that want one leg, the older strategy is served first
        other_logic:
          - replace: for each strategy in strategies
            with: |-
              for each strategy in (each one in strategies
                sorted by one.earliest_at_the_legs is missing then (one.earliest_at_the_legs otherwise 0))
          - logic: |
              define earliest_at_the_legs of strategy =
                lowest of eco.sequence for eco in strategy.bids + strategy.offers where eco is reaches_legs
      - id: legs-fill-orders-in-turn
        question: How do resting complex orders at one price share what the legs can fill?
        choice: As 964NYP shares an incoming order, Customers by time and then pro rata.
        other: One after another, Customers by time and then the others by time.
        scenario: At one price the Customer is served and the others share pro rata
        other_logic:
          - in: 980NYP(e)(1)(A)
            replace: allocation(eco.units_in_legs, ... where other is may_leg)
            with: |-
              in_turn(eco.units_in_legs, each other.claim for other in eco.level
                where other is may_leg sorted by other is not customer then other.sequence)
      - id: uncross-in-order-of-arrival
        question: When an update lets crossed complex orders trade, on which side does the ranking count?
        choice: >-
          On both. Best price meets best price, and the side with more size there (the bids, if neither) shares each
          order of the other side, Customers by time and then pro rata.
        other: >-
          Only on the earlier side. The orders trade one after another with those that came before them, as if they had
          just arrived. Orders that an opening leaves crossed do the same.
        scenario: When a crossed leg clears, ECOs at one price share by rank whenever they came
        other_logic:
          - replace: let bid = first eco in strategy.bids where best_match ... then take the best price for taker
            with: |-
              let taker = first eco in strategy.bids + strategy.offers where best_match(eco, eco.earlier_contra) exists
                          sorted by eco.sequence
              when taker exists
              let best = best_match(taker, taker.earlier_contra)
              let resting = first other in taker.earlier_contra where other is may_leg
              then if best exists and legs_ahead(taker, best):
                     trade (lesser of taker.qty, taker.units_in_legs) of taker with the legs
                   else if resting exists and legs_ahead(resting, taker):
                     share the legs at the price of resting
                   else:
                     let others = each other in taker.earlier_contra where not legs_ahead(taker, other)
                     match taker with the best of others
          - logic: |
              define earlier_contra of eco = each other in eco.contra where other.sequence < eco.sequence
      - id: earlier-side-takes-legs-first
        question: Which side goes first when one update brings the legs to both?
        choice: The bids. The two sides take different leg orders, so neither loses by it.
        other: The side whose best order came earlier.
        scenario: When one update brings the leg markets to a bid and to an offer, the bid trades first
        other_logic:
          - replace: if bid exists and bid is legs_first
            with: |-
              if bid exists and bid is legs_first
                 and not (offer exists and offer is legs_first and offer.sequence < bid.sequence)
    unkillable:
      - mutant: "the condition `strategy is crossed or strategy is bid_at_the_legs or strategy is o...` is dropped"
        reason: Otherwise nothing can trade. The test saves searching the book on every leg update.
      - mutant: "the condition `best >= (<=) strategy.legs_offer (legs_bid)` is dropped"
        reason: The same.
      - mutant: "the condition `strategy is crossed` is dropped (2)"
        reason: A book that is not crossed has no crossing orders. The test saves searching it.
      - mutant: "the condition `strategy is may_match` is dropped"
        reason: No pair of orders has a price then. The test saves trying each pair on every leg update.
