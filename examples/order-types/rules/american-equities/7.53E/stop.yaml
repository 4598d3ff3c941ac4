format: 2
since: stop-orders
clauses:
  - cite: 7.53E(a)
    summary: An order with a stop price waits off the book.
    text: A Stop Order or Stop Limit Order waits off the book until it is elected.
    logic: |
      an order may be stop with stop_price: price
        from tag 99
        allowing tag 40: "3", "4"

      remember elected of single: boolean = no

      to process [single], instead of 7.37E
      when single is stop and single is not elected
      then hold single

      sequence process [order] = 7.31E, 7.53E, 7.55E

  - cite: 7.53E(b)
    summary: A trade here at or through the stop price elects the order.
    text: >-
      A trade on the Exchange at or above (below) the stop price of an order to buy (sell), including a trade of another
      elected order, elects it to be processed as a new order.
    logic: |
      on fill of [order: single] for [qty: quantity] at [price]
      for each waiting in order.series.held
      for waiting to buy (sell)
      let trigger = waiting.stop_price
      when trigger exists and waiting is held and waiting is not elected and price >= (<=) trigger
      then set waiting.elected to yes
           renew waiting
           process waiting

      sequence fill of [order] for [qty] at [price] = 7.52E, 7.54E, 7.53E

  - cite: 7.53E(c)
    summary: A Stop Order has a collar around its stop price, and never rests.
    text: >-
      An elected Stop Order to buy (sell) trades up (down) to 5% above (below) its stop price, rounded to the tick toward
      that price, and the remainder is cancelled.
    logic: |
      on market order [market_order], instead of 7.31E, instead of 7.51E
      for market_order to buy (sell)
      let trigger = market_order.stop_price
      when trigger exists
      let collar = trigger + (-) 5% * trigger
      then enter market_order with a limit of (round_down (round_up)(collar, tick(collar)))

      to place [single], instead of 7.37E
      when single is market and single is stop and single is live
      then cancel single because "an elected Stop Order does not rest"

      sequence place [single] = 7.31E, 7.53E, 7.51E, 7.54E, 7.52E
