format: 2
assumed: The rule's text is not among the filings. This follows the Pillar options FIX specification, 3.24.
clauses:
  - cite: 900.3NYP
    topic: bulk cancels
    summary: >-
      One request cancels the orders of a session, of an MPID, or of both, and may keep to one kind of order, one side
      or one class. It spares IOC, GTC and open outcry orders, and those of a Market Maker here.
    logic: |
      an order may have sending_session: text
        from tag 49
      an order may be away_market_maker
        worded "away Market Maker"
        from tag 204: "4"

      event bulk_cancel has
          cancel_scope: one of as_named, session_day_orders, session_orders, mpid_day_orders, cancel_and_block, block,
            unblock = as_named,
          sending_session: optional text, mpid: optional sender,
          only_session: optional text, only_mpid: optional sender,
          only_kind: optional one of single_orders, complex_orders, both_kinds,
          only_side: optional side, only_class: optional text
        from message "F"
        from tag 37 as cancel_scope: "0" is as_named, "1" is session_day_orders, "2" is session_orders,
          "3" is session_day_orders, "4" is mpid_day_orders, "5" is mpid_day_orders, "8" is mpid_day_orders,
          "9" is cancel_and_block, "10" is block, "11" is unblock
        from tag 49 as sending_session
        from tag 115 as mpid
        from tag 20025 as only_session
        from tag 20026 as only_mpid
        from tag 20027 as only_kind: "1" is single_orders, "2" is complex_orders, "3" is both_kinds
        from tag 54 as only_side: "1" is buy, "2" is sell
        from tag 55 as only_class

      define spared of order =
        order is ioc or order is gtc or order is open_outcry or (order is market_maker and order is not away_market_maker)

      # A complex order has no side of its own, since its legs may be written either way.
      define named_by(order, bulk: bulk_cancel) =
        (bulk.only_session is missing or bulk.only_session = order.sending_session)
        and (bulk.only_mpid is missing or bulk.only_mpid = order.sender)
        and bulk.only_kind != (if order is complex then single_orders else complex_orders)
        and (bulk.only_side is missing or (order is not complex and bulk.only_side = order.side))
        and (bulk.only_class is missing or bulk.only_class = "{class}")

      on event [bulk: bulk_cancel]
      then for each class: cancel what bulk names

      to cancel what [bulk: bulk_cancel] names
      when bulk is as_named and (bulk.only_session exists or bulk.only_mpid exists)
      for each order in class.orders
      when order is live and named_by(order, bulk) and order is not spared
      then request the cancel of order
