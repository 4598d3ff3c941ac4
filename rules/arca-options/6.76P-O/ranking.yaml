format: 2
assumed: Recalled, and not checked against the rule's text.
clauses:
  - cite: 6.76P-O
    topic: ranking
    summary: At one price, displayed interest is filled before hidden interest, and each by time.
    logic: |
      define allocation(qty: quantity, orders: list of order) =
        in_turn(qty, each order.claim for order in orders sorted by order is not displayed then order.sequence)

      define minimum of order = if order is aon or order is fok then order.qty else (lesser of order.min_qty, order.qty)

      define claim of order = share_of_at_least(order, order.qty, order.minimum)
