format: 2
assumed: The rule's text is not among the filings. This follows the Pillar options FIX specification, 3.24.
clauses:
  - cite: 6.62P-O
    topic: self-trade prevention
    summary: >-
      Two orders of one MPID that both ask for it do not trade with each other. The later one says which is cancelled:
      itself, the earlier one, or both.
    same_as: {venue: american-options, cite: 900.3NYP, topic: self-trade prevention}
