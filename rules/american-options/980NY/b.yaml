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
        says: Resting complex orders rank by net price and then by time.
        logic:
          - if eco is buy then -eco.price else eco.price
          - eco.sequence
        scenario:
          - A net price one cent better ranks ahead of an earlier Customer
          - At one price the earlier order ranks first
      - source: 6ead6f711fe7
        says: At one price Customers rank first.
        logic: eco is not customer
        scenario: A Customer ranks ahead of an earlier non-Customer at the same price
