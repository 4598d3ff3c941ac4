format: 2
assumed: The rule's text is not among the filings. This follows the Pillar options FIX specification, 3.24.
clauses:
  - cite: 6.62P-O
    topic: bulk cancels
    summary: >-
      One request cancels the orders of a session, of an MPID, or of both, and may keep to one side or one class. It
      spares IOC, GTC and open outcry orders, and those of a Market Maker here.
    same_as: {venue: american-options, cite: 900.3NYP, topic: bulk cancels}
