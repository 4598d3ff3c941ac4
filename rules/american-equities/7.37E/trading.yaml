format: 2
assumed: A simplification. The rule's text is not among the filings.
clauses:
  - cite: 7.37E
    topic: trading
    summary: An order trades at resting prices, never through an away price. Its balance is routed or rests.
    same_as: {venue: american-options, cite: 964NYP, topic: trading}
