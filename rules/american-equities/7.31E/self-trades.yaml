format: 2
assumed: The rule's text is not among the filings. This follows the Pillar equities FIX specification, 5.15.
clauses:
  - cite: 7.31E
    topic: self-trade prevention
    summary: >-
      Two orders of one MPID that both ask for it do not trade with each other. The later one says which is cancelled:
      itself, the earlier one, or both.
    same_as: {venue: american-options, cite: 900.3NYP, topic: self-trade prevention}
