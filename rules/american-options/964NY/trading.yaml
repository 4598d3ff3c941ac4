format: 2
assumed: The legacy book is taken to work as the Pillar book does. The rule's text is not among the filings.
clauses:
  - cite: 964NY
    topic: trading
    summary: A single-series order trades at resting prices, never through an away price. Its balance is routed or rests.
    same_as: {cite: 964NYP, topic: trading}
