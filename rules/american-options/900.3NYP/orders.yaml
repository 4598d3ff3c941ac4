format: 2
assumed: The text is not among the filings. This is the least that any venue does with orders and instructions.
clauses:
  - cite: 900.3NYP
    topic: orders
    summary: >-
      An order is checked, accepted and then processed. It can be cancelled or replaced while it is open, and ends
      with the day or, if it is GTC, when a series that it trades expires. IOC and FOK orders never rest.
    logic: |
      an order may be aon
        worded "AON"
        from tag 18: "G"
      an order may be mts with min_qty: quantity = 1
        worded "MTS"
        from tag 110
      an order may be iso
        worded "ISO"
        from tag 18: "f"
      an order may be non_displayed
        worded "non-displayed"
        from tag 18: "N"

      on arrival of [order]
      then check order
           if order is live:
             admit order
             process order

      on market order [request]
      then reject request because "market orders are not modelled, so an order needs a price"

      to check [order]
      when order is id_in_use
      then reject order because "its id belongs to an open order"

      to check [order]
      when order.qty < 1
      then reject order because "its size must be at least 1"

      to check [order]
      when order is mts and (order.min_qty < 1 or order.min_qty > order.qty) and order.replaces.qty != order.qty
      then reject order because "its minimum trade size must be from 1 to its own size"

      to check [single]
      when single.price <= $0
      then reject single because "its price must be above zero"

      to check [single]
      when single is gtx or single is coa or single is complex_only
      then reject single because "only a complex order can be GTX, COA or Complex Only"

      to admit [order]
      then accept order

      to process [order]

      to place [single]
      when single is ioc or single is fok
      then cancel single because "an {single.tif} order does not rest"

      on receipt of [instruction] for [order]
      then carry out instruction for order

      on unknown order in [request]
      then reject request because "no open order has that id"

      to carry out [instruction] for [order], citing the caller
      let replacement = instruction.replacement
      then if replacement is missing:
             cancel order because "the sender cancelled it"
           else if order is quote:
             reject instruction because "a quote is changed by sending it again"
           else:
             check replacement
             if replacement is live: change order to replacement

      to change [order] to [replacement: order], citing the caller
      let keeps_its_time = replacement.price = order.price and replacement.qty <= order.qty
      then replace order with replacement
           if not keeps_its_time:
             renew order
             process order

      on close of the day
      for each order in class.orders
      let expiry = order.first_expiry
      then if order is not gtc:
             cancel order because "the day has ended"
           else if expiry exists and expiry <= today:
             cancel order because "a series that it trades has expired"

      # The input need not hold the day of the expiry.
      on start of the day
      for each order in class.orders
      let expiry = order.first_expiry
      when expiry exists and expiry < today
      then cancel order because "a series that it trades has expired"

      define first_expiry of order =
        if order is an eco then (lowest of leg.series.expiry for leg in order.legs)
        else if order is a single and order.series is an option then order.series.expiry
        else none
    readings:
      - id: order-id-used-once-a-day
        question: May the id of a finished order be used again?
        choice: Yes. Only an open order holds its id.
        other: No. Once an order has been accepted under an id, or changed to it, no other may have it that day.
        scenario: The id of a finished order may be used again
        other_logic:
          - replace: accept order
            with: |-
              accept order
              add "{order}" to venue.used_ids
          - replace: replace order with replacement
            with: |-
              replace order with replacement
              add "{order}" to venue.used_ids
          - logic: |
              remember used_ids of venue: list of text = []

              to check [newcomer: order]
              let id = "{newcomer}"
              when newcomer is not quote and id != "{newcomer.replaces}" and (any used in venue.used_ids where used = id)
              then reject newcomer because "its id has already been used today"
    unkillable:
      - mutant: "the condition `order is mts` is dropped"
        reason: Any other order has a minimum of 1, and a size below that has already been rejected.

  - cite: 900.3NYP
    topic: gateway limits
    assumed: The figures are from the Pillar options FIX specification, 3.24. That options have one session is recalled.
    summary: >-
      An order is for at most 999,999 contracts, on each leg too, at no more than $9,999.99. One that names its
      sessions must name the core session.
    logic: |
      an order may have eligible_sessions:
          one of early_session, core_session, late_session, early_and_core, core_and_late, all_sessions
        from tag 336: "1" is early_session, "2" is core_session, "3" is late_session,
          "4" is early_and_core, "5" is core_and_late, "6" is all_sessions

      define most_contracts = 999999

      define highest_price = $9999.99

      to check [single]
      when single.qty > most_contracts
      then reject single because "an order is for at most {most_contracts} contracts"

      to check [eco]
      when any leg in eco.legs where eco.qty * leg.ratio > most_contracts
      then reject eco because "a leg is for at most {most_contracts} contracts"

      to check [order]
      when order.price > highest_price or order.price < -highest_price
      then reject order because "no price is above {highest_price}"

      to check [order]
      when order is early_session or order is late_session
      then reject order because "options trade only in the core session"

  - cite: 900.3NYP
    topic: this venue
    summary: Only options trade here. The general rules on an order have their say before the particular ones.
    logic: |
      to check [single]
      when single.series is not an option
      then reject single because "{single.series} is not an option series"

      to check [order]
      when order is discretionary_peg
      then reject order because "this venue has no Discretionary Pegged Orders"

      sequence check [order] = 900.3NY, 900.3NY(e), 900.3NYP, 900.3NYP(f), 960NY, 980NY, 980NYP(f), 980NYP

      sequence admit [order] = 900.3NY, 900.3NYP, 980NY, 980NYP

      sequence place [single] = 900.3NY, 900.3NYP, 964NY, 964NYP

      sequence receipt of [instruction] for [order] = 900.3NY, 900.3NYP, 980NY, 980NYP

      sequence update of [series] = 952NYP, 964NY, 964NYP

      sequence close of the day = 952NYP, 980NY, 980NYP, 900.3NY, 900.3NYP
