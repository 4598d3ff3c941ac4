format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(d)(2)
    summary: Complex orders whose prices lock or cross each other take part in the opening.
    source: 918d4bd36559
    logic: |
      define opening_volume of strategy = clearing(strategy.opening_bids, strategy.opening_offers)

  - cite: 980NYP(d)(2)(A)
    summary: A complex order that arrives before the open stays out of its legs' own openings.
    source: fc761b45d0e8
    logic: |
      override may_leg of eco in 980NYP(e)(1)(A)
      when eco.strategy is not open
      as no
      because "it does not trade with the legs while its strategy is not open"

  - cite: 980NYP(d)(2)(B)
    summary: A strategy created while all its legs are open has no opening auction and trades at once.
    source: b211933cfdaf
    logic: |
      to vet [request] for [strategy]
      when strategy is new and strategy is legs_open
      then mark strategy as open

  - cite: 980NYP(d)(2)(C)
    summary: A halt in a leg stops the strategy, which then reopens by the same process.
    source: 3ff8226c0ab4
    logic: |
      to review [strategies: list of strategy]
      for each strategy in strategies
      when strategy is not in_pre_open_state and strategy is not legs_open
      then mark strategy as halted
           note "the strategy is halted, because a leg is no longer open"
           suspend strategy

      sequence suspend [strategy] = 980NYP(f), 980NYP(d)(4), 980NYP(g)(2)
