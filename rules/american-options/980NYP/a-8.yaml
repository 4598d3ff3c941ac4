format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(8)
    summary: A leg is one of the option series in a complex order. A change in it reaches each strategy that uses it.
    source: 39de09498348
    defines: [leg market]
    logic: |
      define legs_open of strategy = every leg in strategy.legs has leg.series is open

      on leg update of [strategies: list of strategy]
      then review strategies

      sequence review [strategies] = 980NYP(d)(2)(C), 980NYP(f)(3), 980NYP(d)(1), 980NYP(e)(2)
