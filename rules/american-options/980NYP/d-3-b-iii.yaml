format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(d)(3)(B)(iii)
    summary: Each side of the opening volume goes to its orders as they rank under 964NYP.
    source: 3b889c44db60
    logic: |
      define opening_buyers (opening_sellers)(strategy, qty: quantity, price)
      let better = better_buyers (better_sellers)(strategy, qty, price)
      as better + buyers_at (sellers_at)(strategy, qty - better.total, price)

      to allocate [qty: quantity] of [strategy] at [pricing]
      let buyers = opening_buyers(strategy, qty, pricing.price)
      let sellers = opening_sellers(strategy, qty, pricing.price)
      then trade buyers with sellers at pricing

  - cite: 980NYP(d)(3)(B)(iii)(a)
    summary: Orders priced better than the auction price are filled first, one after another by rank.
    source: 648ca99e64ba
    logic: |
      define better_buyers (better_sellers)(strategy, qty: quantity, price) =
        in_turn(qty, each eco.claim for eco in strategy.ranked_bids (ranked_offers) where eco.price > (<) price)
    readings:
      - id: orders-beyond-collar-share
        question: Is an order beyond the collar priced better than an auction price that is at the collar?
        choice: Yes. The collar caps it only for working out the price; it ranks by its own limit.
        other: No. It shares with the orders at the auction price.
        scenario: The higher of two bids through the ECO Auction Collar is filled first
        other_logic:
          - replace: where eco.price > (<) price
            with: where eco.price > (<) price and price != strategy.upper_collar (lower_collar)
          - in: 980NYP(d)(3)(B)(iii)(b)
            replace: where eco.price = price
            with: where eco.price = price or (eco.price > (<) price and price = strategy.upper_collar (lower_collar))

  - cite: 980NYP(d)(3)(B)(iii)(b)
    summary: Orders at the auction price share the rest as 964NYP says, Customers by time and then pro rata.
    source: 190602da8097
    logic: |
      define buyers_at (sellers_at)(strategy, qty: quantity, price) =
        allocation(qty, each eco in strategy.bids (offers) where eco.price = price)
