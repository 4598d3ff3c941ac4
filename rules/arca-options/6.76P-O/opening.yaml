format: 2
assumed: A simplification. The rule's text is not among the filings.
clauses:
  - cite: 6.76P-O
    topic: opening
    summary: However a series opens, its orders first trade here. What still locks or crosses an away price is routed.
    same_as: {venue: american-options, cite: 964NYP, topic: opening}
