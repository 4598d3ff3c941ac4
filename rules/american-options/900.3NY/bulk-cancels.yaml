format: 2
assumed: The legacy platform is taken to handle orders as Pillar does. The rule's text is not among the filings.
clauses:
  - cite: 900.3NY
    topic: bulk cancels
    summary: >-
      One request cancels the orders of a session, of an MPID, or of both, and may keep to one side or one class. It
      spares IOC, GTC and open outcry orders, and those of a Market Maker here.
    same_as: {cite: 900.3NYP, topic: bulk cancels}
