format: 2
assumed: The legacy book is taken to work as the Pillar book does. The rule's text is not among the filings.
clauses:
  - cite: 964NY
    topic: allocation
    summary: At one price, displayed Customers are filled by time, other displayed interest by size pro rata, and hidden interest last.
    same_as: {cite: 964NYP, topic: allocation}
