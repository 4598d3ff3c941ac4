format: 2
assumed: The legacy platform is taken to handle orders as Pillar does. The rule's text is not among the filings.
clauses:
  - cite: 900.3NY
    topic: self-trade prevention
    summary: >-
      Two orders of one MPID that both ask for it do not trade with each other. The later one says which is cancelled:
      itself, the earlier one, or both.
    same_as: {cite: 900.3NYP, topic: self-trade prevention}
