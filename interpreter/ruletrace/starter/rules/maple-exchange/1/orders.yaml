format: 2
clauses:
  - cite: 1(a)
    summary: An order is checked on arrival. If it passes, it is accepted and processed.
    logic: |
      # A `single` is an order in one security, as against a complex order.
      on arrival of [order]
      then check order
           if order is live:
             accept order
             if order is a single: process order

  - cite: 1(b)
    summary: The exchange takes only Day limit orders in one security, each with a size, a price and an id of its own.
    logic: |
      to check [order]
      then if order is complex or order is not day:
             reject order because "only Day orders in one security are taken"
           else if order.qty < 1 or order.price <= $0:
             reject order because "its size and price must be above zero"
           else if order is id_in_use:
             reject order because "its id belongs to an open order"

      on market order [request]
      then reject request because "an order needs a price"

  - cite: 1(c)
    summary: An order for more than the size limit, which the exchange announces, is rejected.
    parameters:
      - name: size_limit
        type: quantity
        default: 10000
        least: 100
        source: The exchange's notice to members.
    logic: |
      to check [order]
      when order.qty > size_limit
      then reject order because "{order.qty} is over the size limit of {size_limit}"

  - cite: 1(d)
    summary: An open order may be cancelled, but not changed. The close cancels whatever is left.
    logic: |
      on receipt of [instruction] for [order]
      then if instruction.replacement is missing:
             cancel order because "the sender cancelled it"
           else:
             reject instruction because "an order cannot be changed"

      on unknown order in [request]
      then reject request because "no open order has that id"

      on close of the day
      for each order in class.orders
      then cancel order because "the day has ended"
