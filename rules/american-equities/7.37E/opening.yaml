format: 2
assumed: A simplification. The rule's text is not among the filings.
clauses:
  - cite: 7.37E
    topic: opening
    summary: However a stock opens, its orders first trade here. What still locks or crosses an away price is routed.
    same_as: {venue: american-options, cite: 964NYP, topic: opening}
