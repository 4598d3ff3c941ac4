format: 2
assumed: 980NY names this paragraph and does not give it. The limits are taken to be those of Pillar.
clauses:
  - cite: 900.3NY(e)
    summary: >-
      A Complex Order has 2 to 12 different series of one class. Except in a QCC, no ratio is more than three times
      another.
    same_as: {cite: "900.3NYP(f)"}
