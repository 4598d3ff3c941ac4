format: 2
assumed: Recalled, and not checked against the rule's text.
clauses:
  - cite: 7.36E
    summary: At one price, displayed orders are filled before hidden ones, and each by time.
    same_as: {venue: arca-options, cite: 6.76P-O, topic: ranking}
