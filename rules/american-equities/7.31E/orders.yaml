format: 2
assumed: The filing leaves these parts out. This is the least that any venue does with orders and instructions.
clauses:
  - cite: 7.31E
    topic: orders
    summary: >-
      An order is checked, accepted and then processed. It can be cancelled or replaced while it is open, and ends
      with the day unless it is GTC. IOC and FOK orders never rest.
    same_as: {venue: american-options, cite: 900.3NYP, topic: orders}

  - cite: 7.31E
    topic: this venue
    summary: Only stocks trade here. As Regulation NMS has it, prices move by $0.01 from $1.00 and by $0.0001 below.
    logic: |
      to check [order]
      when order is complex
      then reject order because "this venue has no complex orders"

      on cross of [eco] with [contra: eco]
      then for each side in [eco, contra]: check side

      on receipt of [request] to create [strategy]
      then reject request because "this venue has no complex orders"

      to check [single]
      when single.series is an option
      then reject single because "{single.series} is not a stock"

      define tick(price) = if price < $1.00 then $0.0001 else $0.01

      to check [single]
      when round_down(single.price, tick(single.price)) != single.price
      then reject single because "{single.price} is not a multiple of the {tick(single.price)} tick"

      sequence place [single] = 7.31E, 7.37E

      sequence take the best price for [single] = 7.37E, 7.31E

      sequence update of [series] = 7.31E(h)(3)(D), 7.31E(h), 7.37E, 7.31E(h)(3)(B)
    unkillable:
      - mutant: "`<` becomes `<=` in `price < $1.00`"
        reason: A price of exactly $1.00 is a multiple of both ticks.

  - cite: 7.31E
    topic: trading sessions
    assumed: The sessions are from the Pillar equities FIX specification, 5.15. What becomes of an order outside them is ours.
    summary: >-
      An order that names its sessions trades only in them, and otherwise waits outside the book. The core session runs
      from 09:30 to 16:00. One that comes after its last session is rejected. A peg cannot wait: it is rejected or cancelled.
    logic: |
      define core_opens = 09:30

      define core_closes = 16:00

      define too_early of single =
        if single is late_session then time_of_day < core_closes
        else (single is core_session or single is core_and_late) and time_of_day < core_opens

      define too_late of single =
        if single is early_session then time_of_day >= core_opens
        else (single is core_session or single is early_and_core) and time_of_day >= core_closes

      define out_of_session of single = single.eligible_sessions exists and (single is too_early or single is too_late)

      to check [single]
      when single is out_of_session and (single is too_late or single is discretionary_peg)
      then reject single because "it came outside the sessions that it names"

      to admit [single]
      when single.eligible_sessions exists
      then watch the sessions

      remember between_sessions of single: boolean = no

      to process [single], instead of 7.37E
      when single is out_of_session
      then put single aside

      to put [single] aside
      then note "it waits outside the book, since this is none of its sessions"
           set single.between_sessions to yes
           hold single

      # One pair of timers serves all of a stock's orders.
      remember sessions_watched of class: boolean = no

      to watch the sessions
      when class is not sessions_watched
      then set class.sessions_watched to yes
           for each change in [core_opens, core_closes]:
             if change > time_of_day:
               after change - time_of_day: change sessions

      on start of the day
      when any order in class.orders where order.eligible_sessions exists
      then change sessions
           watch the sessions

      to change sessions
      for each single in class.orders
      when single is a single and single is out_of_session
      then if single is discretionary_peg: cancel single because "its last session has ended"
           else: put single aside

      to change sessions
      for each single in class.orders
      when single is a single and single is between_sessions and single is not out_of_session
      then set single.between_sessions to no
           renew single
           process single
    unkillable:
      - mutant: "the condition `single.eligible_sessions exists` is dropped"
        reason: An order that names no sessions is neither too early nor too late. The test saves asking.
      - mutant: "the condition `single.eligible_sessions exists` is dropped (2)"
        reason: A change of session does nothing to an order that names none. The test saves the timers.
      - mutant: "the condition `any order in class.orders where order.eligible_sessions exists` is dropped"
        reason: The same.
      - mutant: "the condition `class is not sessions_watched` is dropped"
        reason: A second change of session at one instant finds nothing to do. The fact saves two timers for each order.
      - mutant: "the action `set class.sessions_watched to yes` is dropped"
        reason: The same.
      - mutant: "`yes` becomes `no` in `set class.sessions_watched to yes`"
        reason: The same.
      - mutant: "`>` becomes `>=` in `change > time_of_day`"
        reason: A change of session at the very instant that an order was placed in it finds nothing to do.
      - mutant: "the condition `single is not out_of_session` is dropped"
        reason: Processing would put the order aside again, and it is renewed once more when its session does start.
      - mutant: "`change sessions` and `watch the sessions` are swapped"
        reason: Setting the timers neither reads nor moves an order.

  - cite: 7.31E
    topic: bulk cancels
    assumed: This follows the Pillar equities FIX specification, 5.15. That a block lasts for the day is ours.
    summary: >-
      One request cancels a session's orders, or its Day orders, or an MPID's Day orders, perhaps on one side or in one
      stock. It can also block an MPID's new orders for the day, or lift that block.
    logic: |
      remember blocked of sender: boolean = no

      define within_scope(order, bulk: bulk_cancel) =
        if bulk is session_orders or bulk is session_day_orders
        then order.sending_session exists and order.sending_session = bulk.sending_session
        else (bulk is mpid_day_orders or bulk is cancel_and_block) and order.sender exists and order.sender = bulk.mpid

      on event [bulk: bulk_cancel]
      then for each class:
             for each order in class.orders:
               if within_scope(order, bulk) and (order is day or bulk is session_orders)
                  and (bulk.only_side is missing or bulk.only_side = order.side)
                  and (bulk.only_class is missing or bulk.only_class = "{class}"):
                 request the cancel of order

      on event [bulk: bulk_cancel]
      let sender = bulk.mpid
      when sender exists and (bulk is cancel_and_block or bulk is block or bulk is unblock)
      then set sender.blocked to (bulk is not unblock)

      to check [order]
      let sender = order.sender
      when sender exists and sender is blocked
      then reject order because "{sender} has blocked its own orders"
