format: 2
assumed: The legacy book is taken to work as the Pillar book does. The rule's text is not among the filings.
clauses:
  - cite: 964NY
    topic: quotes
    summary: A quote replaces the last one with its id, and each side is checked and traded like an order.
    same_as: {cite: 964NYP, topic: quotes}
