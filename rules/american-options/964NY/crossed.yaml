format: 2
assumed: The legacy book is taken to work as the Pillar book does. The rule's text is not among the filings.
clauses:
  - cite: 964NY
    topic: crossed book
    summary: Resting orders that lock or cross trade as soon as they may, with both sides served as the venue ranks them.
    same_as: {cite: 964NYP, topic: crossed book}
