format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(4)
    summary: A strategy is a set of legs in fixed ratios. It comes into being on request, or with its first order.
    source: e2c49418009f
    defines: [complex strategy]
    logic: |
      define number_of_legs of strategy = strategy.legs.count

      on receipt of [request] to create [strategy], instead of 900.3NYP(f)
      then vet request for strategy
           if request is live:
             accept request
             if strategy is new: list strategy for request

      to admit [eco]
      when eco.strategy is new
      then list eco.strategy for eco

      to list [strategy] for [request]
      then create strategy
    provisions:
      - source: dc565c4a4ed7
        says: Orders with the same legs in the same ratios share a strategy.
        logic: create strategy
        scenario: ECOs share a complex strategy only if their legs and ratios match
      - source: 586bcfef7ab7
        says: A request creates a strategy, and so does its first ECO.
        logic:
          - list strategy for request
          - list eco.strategy for eco
        scenario:
          - A request creates a complex strategy, which then opens with its legs
          - An ECO creates its complex strategy with no request
