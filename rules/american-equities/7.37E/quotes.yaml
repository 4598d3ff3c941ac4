format: 2
assumed: A simplification. The rule's text is not among the filings.
clauses:
  - cite: 7.37E
    topic: quotes
    summary: A quote replaces the last one with its id, and each side is checked and traded like an order.
    same_as: {venue: american-options, cite: 964NYP, topic: quotes}
