format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(9)
    summary: Leg ratios are stated in lowest terms. The smallest leg ratio is that of the leg with the fewest contracts.
    source: 3922c5d34e7c
    defines: [leg ratio, smallest leg ratio]
    logic: |
      define smallest_leg_ratio of strategy = (lowest of leg.ratio for leg in strategy.legs) otherwise 1

      to vet [request] for [strategy]
      when common_divisor(each leg.ratio for leg in strategy.legs) > 1
      then reject request because "the leg ratios are not in lowest terms"
    provisions:
      - source: 7d181a46d241
        says: Leg ratios are in lowest terms.
        logic: to vet [request]
        scenario: An ECO whose leg ratio is not in lowest terms is rejected
      - source: 5df44518b522
        says: The smallest leg ratio is the lowest of them.
        logic: define smallest_leg_ratio
        scenario: The smallest leg ratio of a 2 to 3 strategy starts a COA 0.02 inside the DBO
    readings:
      - id: restate-in-lowest-terms
        question: What becomes of an order whose ratios can be reduced, such as 2:4?
        choice: It is rejected, since its price could be meant for either unit.
        other: It is restated as twice as many of 1:2.
        scenario: An ECO whose leg ratio is not in lowest terms is rejected
        does_not_run: >-
          The engine fixes an order's strategy from its legs as sent. No verb moves it to another strategy, or rescales
          its size and price.
    unkillable:
      - mutant: "`1` becomes `2` in `(lowest of leg.ratio for leg in strategy.legs) otherwise 1`"
        reason: Every strategy has a leg, so the fallback is never used.
