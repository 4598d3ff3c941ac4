format: 2
assumed: A simplification. The rule's text is not among the filings.
clauses:
  - cite: 7.37E
    topic: crossed book
    summary: Resting orders that lock or cross trade as soon as they may, with both sides served as the venue ranks them.
    same_as: {venue: american-options, cite: 964NYP, topic: crossed book}
