format: 2
assumed: >-
  Taken from NYSE Arca's 2021 proposal for its own Pillar rules, 86 FR 43706. The table that was adopted may differ.
clauses:
  - cite: 900.3NYP(a)(4)(C)
    summary: The collar is $0.25 up to a price of $1.00. Above that it is 25% of the price, but at most $2.50.
    logic: |
      define collar(price) =
        if price <= $1.00 then $0.25
        else lesser of $2.50, round_down(25% * price, $0.01)
    readings:
      - id: order-collar-kept-exact
        question: What if 25% is not a whole number of cents?
        choice: The collar is rounded down.
        other: It is kept exact, and the derived price has a fraction of a cent.
        scenario: A rounded collar lets an order at the midpoint start a COA
        other_logic:
          - replace: round_down(25% * price, $0.01)
            with: 25% * price
    unkillable:
      - mutant: "`<=` becomes `<` in `price <= $1.00`"
      - mutant: "`$1.00` becomes `$1.01` in `price <= $1.00`"
