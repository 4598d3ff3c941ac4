format: 1
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(3)
    kind: heading
    summary: Four things end an auction before its time.
    source: c429db6a1a21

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
      - question: Better than which price?
        choice: The auctioned order's limit.
        other: The price at which the auction started.
        scenario: The price to beat is the order's limit, not the auction's starting price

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
      to review [strategies: list of strategy]
      for each strategy in strategies
      let auction = strategy.coa
      when auction exists
      for auction to buy (sell)
      let near = strategy.dbb (dbo)
      let best = (first eco.price for eco in auction.responses) otherwise strategy.offer (bid)
      when near exists and best exists and near >= (<=) best
      then end auction early
           conclude auction after incoming

  - cite: 980NYP(f)(3)(D)
    summary: The legs bring the far side of the DBBO to the price at which the auction started.
    source: 56e8bc33b9fe
    logic: |
      to review [strategies: list of strategy]
      for each strategy in strategies
      let auction = strategy.coa
      when auction exists
      for auction to buy (sell)
      let far = strategy.dbo (dbb)
      when far exists and far <= (>=) auction.price
      then end auction early
           conclude auction after incoming
