format: 2
clauses:
  - cite: 980NY
    topic: definition
    summary: An Electronic Complex Order is any Complex Order entered into the legacy system. This rule handles it.
    source: 57bb62c15b7e
    defines: [Electronic Complex Order]
    logic: |
      to admit [eco]
      then create eco.strategy

      to process [eco]
      then send eco to the matching engine

      define complex_bb (complex_bo) of strategy =
        (sum of leg.ratio * leg.series.bid (offer) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.offer (bid) for leg in strategy.sold)
    chart: {name: Complex BBO, bid: complex_bb, offer: complex_bo}
    readings:
      - id: legacy-any-ratio-and-number-of-legs
        question: What is a Complex Order under 900.3NY(e), whose text is not among the filings?
        choice: The same as under 900.3NYP(f).
        other: Any two or more different series of one class, in any ratio.
        scenario: A ratio of three to one makes a Complex Order, and four to one does not
        other_logic:
          - in: 900.3NY(e)
            replace: when strategy.legs.count < 2 or ... not {strategy.legs.count}"
            with: |-
              when strategy.legs.count < 2
              then reject request because "a complex order has at least 2 legs"
          - in: 900.3NY(e)
            remove: to vet [request] for [strategy] when request is not cross ... three times another's"
