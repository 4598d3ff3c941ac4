format: 2
assumed: The legacy book is taken to work as the Pillar book does. The rule's text is not among the filings.
clauses:
  - cite: 964NY
    topic: opening
    summary: However a series opens, its orders first trade here. What still locks or crosses an away price is routed.
    same_as: {cite: 964NYP, topic: opening}
