format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(2)
    summary: The Complex NBBO is a strategy's net market, built from each leg's national best bid and offer.
    source: 1b2c925a9335
    defines: [Complex NBBO]
    logic: |
      define complex_nbb (complex_nbo) of strategy =
        (sum of leg.ratio * leg.series.nbb (nbo) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.nbo (nbb) for leg in strategy.sold)
