format: 2
assumed: The limits are those of the NYSE Pillar options FIX specification, version 3.24.
clauses:
  - cite: 900.3NYP(f)
    summary: >-
      A Complex Order has 2 to 12 different series of one class. Except in a QCC, no ratio is more than three times
      another.
    logic: |
      define one_sided of strategy = strategy.sold.count = 0

      to check [eco]
      then vet eco for eco.strategy

      on receipt of [request] to create [strategy]
      then reject request because "in this class a strategy is created only by an order"

      to vet [request] for [strategy]
      when strategy.legs.count < 2 or strategy.legs.count > 12
      then reject request because "a complex order has 2 to 12 legs, not {strategy.legs.count}"

      to vet [request] for [strategy]
      when any leg in strategy.legs where leg.series.class != class
      then reject request because "its legs are not all in one class"

      to vet [request] for [strategy]
      for each leg in strategy.legs
      when any other in strategy.legs where other != leg and other.series = leg.series
      then reject request because "it names {leg.series} twice"

      to vet [request] for [strategy]
      when request is not cross
      for each leg in strategy.legs
      when any other in strategy.legs where leg.ratio > 3 * other.ratio
      then reject request because "one leg's ratio is more than three times another's"

      sequence vet [request] for [strategy] = 900.3NY(e), 900.3NYP(f), 980NY, 980NYP
    phrases:
      Complex Order: order
      buys and sells in turn the Jun 50 to Jun 61 calls: >-
        buys 1 Jun 50 call, sells 1 Jun 51 call, buys 1 Jun 52 call, sells 1 Jun 53 call, buys 1 Jun 54 call, sells
        1 Jun 55 call, buys 1 Jun 56 call, sells 1 Jun 57 call, buys 1 Jun 58 call, sells 1 Jun 59 call, buys 1 Jun
        60 call and sells 1 Jun 61 call
