format: 2
assumed: The legacy platform is taken to handle orders as Pillar does. The rule's text is not among the filings.
clauses:
  - cite: 900.3NY
    topic: orders
    summary: >-
      An order is checked, accepted and then processed. It can be cancelled or replaced while it is open, and ends
      with the day or, if it is GTC, when a series that it trades expires. IOC and FOK orders never rest.
    same_as: {cite: 900.3NYP, topic: orders}

  - cite: 900.3NY
    topic: gateway limits
    summary: An order is for at most 999,999 contracts, at no more than $9,999.99, and trades in the core session.
    same_as: {cite: 900.3NYP, topic: gateway limits}

  - cite: 900.3NY
    topic: this venue
    summary: Only options trade here. The general rules on an order have their say before the particular ones.
    same_as: {cite: 900.3NYP, topic: this venue}

  - cite: 900.3NY
    topic: crosses
    summary: A Complex QCC crosses at once or is cancelled, on the same terms as on Pillar.
    same_as: {cite: "900.3NYP(g)"}
