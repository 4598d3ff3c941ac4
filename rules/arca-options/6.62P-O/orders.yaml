format: 2
assumed: The text is not among the filings. This is the least that any venue does with orders and instructions.
clauses:
  - cite: 6.62P-O
    topic: orders
    summary: >-
      An order is checked, accepted and then processed. It can be cancelled or replaced while it is open, and ends
      with the day or, if it is GTC, when its series expires. IOC and FOK orders never rest.
    same_as: {venue: american-options, cite: 900.3NYP, topic: orders}

  - cite: 6.62P-O
    topic: gateway limits
    summary: An order is for at most 999,999 contracts, at no more than $9,999.99, and trades in the core session.
    same_as: {venue: american-options, cite: 900.3NYP, topic: gateway limits}

  - cite: 6.62P-O
    topic: this venue
    summary: Only single option series trade here. This venue's complex order rule is not modelled.
    logic: |
      to check [order]
      when order is complex
      then reject order because "complex orders are not modelled on this venue"

      on cross of [eco] with [contra: eco]
      then for each side in [eco, contra]: check side

      on receipt of [request] to create [strategy]
      then reject request because "complex orders are not modelled on this venue"

      to check [single]
      when single.series is not an option
      then reject single because "{single.series} is not an option series"

      to check [order]
      when order is discretionary_peg
      then reject order because "this venue has no Discretionary Pegged Orders"

      sequence check [order] = 6.62P-O, 6.72-O, 6.41P-O

      sequence place [single] = 6.62P-O, 6.76P-O
