format: 2
clauses:
  - cite: 980NY(c)(iii)
    since: coa-priority
    kind: heading
    summary: Complex orders in the book.
    source: 40f71a75173a

  - cite: 980NY(c)(iii)(A)
    was: {cite: 980NY(c)(ii)(B), until: coa-priority}
    summary: >-
      What does not trade on arrival is ranked in the book. It is watched, and trades as soon as new interest in the
      legs can fill a unit of it.
    source: 8040a2ae1051
    source_before: {coa-priority: b3038ea2c3a8}
    logic: |
      to rank [eco] in the book
      then rest eco at eco.price

      define bid_of_legs (offer_of_legs) of strategy =
        (sum of leg.ratio * leg.series.top_bid (top_offer) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.top_offer (top_bid) for leg in strategy.sold)

      define bids_in_reach (offers_in_reach) of strategy
      let price = lowest (highest) of [strategy.offer_of_legs (bid_of_legs), strategy.top_offer (top_bid)]
      as if price exists then by_priority(bids_down_to (offers_up_to)(strategy, price)) else []

      # Where resting orders cross each other, the side whose best order came later goes first.
      to revisit [strategy]
      when strategy is open
      let bids = strategy.bids_in_reach
      let offers = strategy.offers_in_reach
      let bid = first eco in bids
      let offer = first eco in offers
      for each eco in (if bid exists and offer exists and bid.sequence > offer.sequence then bids + offers
                       else offers + bids)
      when eco is resting
      then execute eco
           start the next auction in strategy
    provisions:
      - source: [b6429fe41f18, a33daeaf25d4]
        says: What does not trade on arrival rests in the book.
        logic: rest eco at eco.price
        scenario: The portion that is not executed on arrival is ranked in the Consolidated Book
      - source: [0deea007a38e, 6c1bf5a7dc73]
        says: A resting order trades once new interest in the legs can fill a unit of it.
        logic:
          - define bid_of_legs
          - define bids_in_reach
          - execute eco
          - 980NY(a): on leg update of
        scenario: A new order in the leg markets executes a resting Electronic Complex Order
    readings:
      - id: legacy-earlier-crossed-side-goes-first
        question: Which side goes first when resting orders cross each other?
        choice: The one whose best order came later, as if it were arriving.
        other: The one whose best order came earlier.
        scenario: Orders left crossed by a halt trade as if the later side were arriving
        other_logic:
          - replace: bid.sequence > offer.sequence
            with: bid.sequence < offer.sequence
    unkillable:
      - mutant: "`>` becomes `>=` in `bid.sequence > offer.sequence`"
        reason: No two orders share a place in time priority.

  - cite: 980NY(c)(iii)(B)
    was: {cite: 980NY(c)(ii)(C), until: coa-priority}
    summary: Anyone may trade with the complex orders in the book, which are filled as they rank.
    source: 5e06e6194269
    logic: |
      # Customers have a turn to themselves, since one who came after `eco` trades at another price than one before it.
      define shares_of_book(eco, others: list of eco)
      let customers = each other in others where other is customer
      as in_turn(eco.qty, each other.claim for other in (if customers.count > 0 then customers else others))
    provisions:
      - source: 6940f8fb0362
        says: Resting complex orders are displayed, and any ATP Holder may trade with them.
        logic:
          - 980NY(c)(iii)(A): rest eco at eco.price
          - 980NY(c)(ii): trade eco with shares_of_book
        scenario: An ATP Holder trades against an Electronic Complex Order shown in the Consolidated Book
      - source: 4c9e8f85c353
        says: Customers are filled first. The rest go by time, on the reading below.
        logic: define shares_of_book
        scenario: A complex trade is allocated to Customers first and then by time
    readings:
      - id: legacy-book-shared-pro-rata
        question: This paragraph points to pro rata under 964NY(b), while (b) says time priority. Which governs?
        choice: Paragraph (b), so price, then Customers, then time.
        other: Customers by time, then the rest pro rata.
        scenario: A complex trade is allocated to Customers first and then by time
        other_logic:
          - replace: as in_turn(eco.qty, ... else others))
            with: |-
              as if customers.count > 0 then in_turn(eco.qty, each other.claim for other in customers)
                 else by_size(eco.qty, others)
