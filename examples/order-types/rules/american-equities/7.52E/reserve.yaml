format: 2
since: reserve-orders
clauses:
  - cite: 7.52E(a)
    summary: A Reserve Order shows only its display size.
    text: A Reserve Order rests with no more than its display size shown, and the remainder in reserve.
    logic: |
      an order may have display_size: quantity at least 1
        from tag 111

      to place [single], instead of 7.37E
      let size = single.display_size
      when size exists and single is live and single is not hidden
      and not (single.series is open and single is reaches_away)
      then rest single at single.price showing (lesser of size, single.qty)

      sequence place [single] = 7.31E, 7.51E, 7.52E

  - cite: 7.52E(b)
    summary: Displayed parts trade before any reserve.
    text: At each price, every displayed part trades in time order before any reserve or hidden interest.
    logic: |
      override allocation(qty: quantity, orders: list of order) in 7.36E
      when any order in orders where order.display_size exists
      let queue = each order in orders sorted by order.sequence
      let shown = each share(order, order.displayed_qty) for order in queue
      let unseen = each share_of_at_least(order, order.qty - order.displayed_qty, order.minimum) for order in queue
      as in_turn(qty, shown + unseen)

  - cite: 7.52E(c)
    summary: A display that is used up is refreshed with a new time.
    text: When its displayed part is used up, a Reserve Order shows its display size again, with a new time.
    logic: |
      # The first fill refreshes every order, so that none is stale when that fill sets off other trades.
      on fill of [order: single] for [qty: quantity] at [price]
      for each single in order.series.bids + order.series.offers
      let size = single.display_size
      when size exists and single is not hidden and single.displayed_qty = 0 and single.working_price = single.price
      then rest single at single.price showing (lesser of size, single.qty)
