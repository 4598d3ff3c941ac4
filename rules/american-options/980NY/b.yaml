format: 2
clauses:
  - cite: 980NY(b)
    summary: Complex orders rank by net price, then Customers ahead of others, then time.
    source: add7e80e8778
    logic: |
      define by_priority(orders: list of eco) =
        each eco in orders
        sorted by (if eco is buy then -eco.price else eco.price) then eco is not customer then eco.sequence
    provisions:
      - source: 5b3be87cf789
        says: Not accounted for yet.
      - source: 6ead6f711fe7
        says: Not accounted for yet.
