format: 2
assumed: The increments of the options industry's penny program. The rule's text is not among the filings.
clauses:
  - cite: 6.72-O
    summary: >-
      Prices move by $0.01 under $3.00 and $0.05 from there in penny classes, by $0.05 and $0.10 in standard classes,
      and always by $0.01 in all-penny classes.
    same_as: {venue: american-options, cite: 960NY}
