format: 2
clauses:
  - cite: 935NY
    summary: >-
      A firm may trade with an order that it represents only if the order was shown for a second, the firm's own
      interest was there a second before it, or the trade came from a CUBE auction or a COA.
    source: a037b1f5962a
    source_before: {pillar-complex-orders: 73974495a39d}
    logic: |
      an order may be cube
        worded "CUBE"

      define principal of order = order is firm or order is market_maker

      define uses_coa of order = order is in_auction

      define stood_a_second_by(order, moment: time)
      let since = order.standing_since
      as since exists and moment - since >= 1s

      define was_there_first(own: order, agency: order) = stood_a_second_by(own, agency.time)

      on trade between [one: order] and [other: order]
      when one.sender exists and one.sender = other.sender
      let agency = one (other)
      let own = other (one)
      when own is principal and agency is not principal
      and not (agency is displayed and stood_a_second_by(agency, now))
      and not was_there_first(own, agency)
      and not (agency is cube or own is cube)
      and not (agency is uses_coa or own is uses_coa)
      then alert on agency because "{own} traded as principal with {agency}, which had not been exposed for a second"
    phrases:
      User {user} enters agency order: a customer of {user} enters order
      User {user} enters principal order: a firm of {user} enters order
      agency order: order
      principal order: order
      as an RFR Response: marked GTX
      starts a COA: starts an auction
      starts no COA: starts no auction
      has started a COA: has started an auction
      the Response Time Interval ends: the auction runs its course
      the Response Time Interval is {length} on Pillar: the response interval is set to {length}
      the Response Time Interval is {length} on the legacy platform: the legacy response interval is set to {length}
      the tick limit is {number} on the legacy platform: the legacy coa ticks is set to {number}
    provisions:
      - source: [4e2ed208d33b, 72786c57ba7d]
        says: A member that takes the other side of its client's order is reported.
        logic:
          - on trade between
          - define principal
        scenario: A User trades as principal with its agency order after 999 ms
      - source: d8802771c404
        says: Not if the client's order had been on show for one second.
        logic:
          - not (agency is displayed and stood_a_second_by(agency, now))
          - define stood_a_second_by
        scenario: The agency order was exposed for one second
      - source: 80818e5d00d2
        says: Nor if the member's own price was one second old when that order came.
        logic:
          - not was_there_first(own, agency)
          - define was_there_first
          - define stood_a_second_by
        scenario: The User had been offering for one second when the agency order came
      - source: d938e9355162
        says: Nor if it used a CUBE Auction.
        logic: not (agency is cube or own is cube)
        scenario: The User sends the agency order to a CUBE Auction
      - source: [fedd08e88a2b, 84e176a6f00a]
        says: Nor if it used a COA.
        logic:
          - not (agency is uses_coa or own is uses_coa)
          - define uses_coa
        scenario:
          - The User responds to the COA of its agency order
          - Asking for a COA that never starts is no exception
    readings:
      - id: exposure-any-two-orders
        question: Who is the agent and who the principal?
        choice: >-
          One MPID is on both sides, once as firm or market maker and once in any other capacity. Orders with no
          MPID are never paired.
        other: >-
          Any two orders of one MPID. Where both or neither are the member's own, the later counts as the agency
          order.
        scenario: There is no alert unless one User is agent on one side and principal on the other
        other_logic:
          - replace: own is principal and agency is not principal
            with: |
              (own is principal and agency is not principal)
              or ((own is principal) = (agency is principal) and agency.sequence > own.sequence)
          - replace: traded as principal with
            with: traded with
      - id: exposure-trade-is-blocked
        question: Does the system block the trade?
        choice: No. The rule binds the firm, so the trade stands and an alert follows it.
        other: The later order is cancelled.
        scenario: A User that trades with its agency order at once draws an alert, and the trade stands
        does_not_run: >-
          A clause hears of a trade only once it is made. No trigger comes before a trade and lets a clause stop it.
      - id: exposure-hidden-order-is-exposed
        question: Is a non-displayed agency order exposed?
        choice: No.
        other: Yes, once it has been in the book for a second.
        scenario: An agency order that is not displayed is not exposed, however long it waits
        other_logic:
          - remove: agency is displayed and
      - id: exposure-only-while-open
        question: Does time in the book count while the series is not open?
        choice: Yes.
        other: >-
          No, for either order, since nobody else could trade with it then. A complex order counts the time of the leg
          that was open least.
        scenario: Time in the book during a halt counts as exposure
        other_logic:
          - replace: moment - since
            with: time_open(order, since, moment)
          - logic: |
              remember openings of series: list of time = [], across days
              remember closings of series: list of time = [], across days

              define open_until(series, moment: time) =
                (sum of moment - start for start in series.openings where start < moment)
                - (sum of moment - finish for finish in series.closings where finish < moment)

              define series_traded of order =
                if order is an eco then (each leg.series for leg in order.legs)
                else if order is a single then [order.series] else []

              define time_open(order, since: time, moment: time) =
                (lowest of open_until(series, moment) - open_until(series, since) for series in order.series_traded)
                otherwise 0s

              to log [series] as [trading: boolean]
              let was_trading = series.openings.count > series.closings.count
              then if trading and not was_trading: add now to series.openings
                   if was_trading and not trading: add now to series.closings

              on update of [series]
              then log series as (series is open)

              to admit [order]
              for each series in order.series_traded
              then log series as (series is open)

              on close of the day
              for each series in class.series
              then log series as no

              sequence update of [series] = 935NY, 952NYP, 964NY, 964NYP
              sequence admit [order] = 935NY, 900.3NY, 900.3NYP, 980NY, 980NYP
              sequence close of the day = 935NY, 952NYP, 980NY, 980NYP, 900.3NY, 900.3NYP
      - id: exposure-member-must-display
        question: Is a member with a non-displayed order bidding or offering?
        choice: Yes. The second exception does not ask for display.
        other: No. Only a displayed price counts.
        scenario: A User's non-displayed offer that has stood for a second may meet its agency order
        other_logic:
          - replace: stood_a_second_by(own, agency.time)
            with: own is displayed and stood_a_second_by(own, agency.time)
      - id: exposure-executable-on-receipt
        question: Must the agency order be executable against the member's price at the moment it is received?
        choice: No. It is enough that the price was a second old by then, and that the two trade in the end.
        other: Yes, so the two must trade as it arrives. If they trade later, it needs its own second of exposure.
        scenario: A User's standing offer in a leg covers an agency order that reaches it only when another leg moves
        other_logic:
          - replace: not was_there_first(own, agency)
            with: not (was_there_first(own, agency) and agency = incoming and agency.time = now)
      - id: exposure-coa-covers-the-balance
        question: Which trades does the use of a COA cover?
        choice: >-
          Those of an order that the auction allocates, be it the client's or the member's. A balance that rests needs
          its second like any other order, counted from the start of the auction.
        other: Those, and every later trade of an agency order that once started an auction.
        scenario: A COA does not cover the balance that rests after it, but its time counts towards the second
        other_logic:
          - replace: agency is uses_coa
            with: agency is auctioned or agency is uses_coa
      - id: exposure-leftovers-count-as-coa
        question: Does an order use a COA by ending it and taking the leftover responses, under 980NY(e)(6)(B)(iv)?
        choice: No. Nobody was asked to respond to that order.
        other: Yes, since the trade is part of the auction process.
        scenario: An agency order that ends a COA and takes what is left of its User's RFR Response has not used the COA
        other_logic:
          - replace: order is in_auction
            with: order is in_auction or order is taking_leftovers
          - logic: |
              remember taking_leftovers of order: boolean = no

              to offer the leftovers of [auction] to [eco]
              then set eco.taking_leftovers to yes

              to disperse [auction] after [cause: optional eco]
              when cause exists
              then set cause.taking_leftovers to no

              sequence offer the leftovers of [auction] to [eco] = 935NY, 980NY
              sequence disperse [auction] after [cause] = 935NY, 980NY
      - id: exposure-larger-size-keeps-time
        question: Does a larger size start the second again?
        choice: Yes, as a new price does, for either order and for a quote.
        other: No. The price has stood all along.
        scenario: A quote sent again starts its second afresh only if it is larger
        other_logic:
          - replace: order.standing_since
            with: order.at_its_price_since
          - replace: stood_a_second_by(agency, now)
            with: |
              stood_a_second_by(agency, now)
              or (agency.enlarged_at = now and agency is shown_before and stood_a_second_by(agency, now))
          - logic: |
              remember enlarged_at of order: optional time = none
              remember stood_before_since of order: optional time = none
              remember shown_before of order: boolean = no

              # A hold or a new price since it was made larger starts the second again.
              define at_its_price_since of order =
                if order.enlarged_at = (order.standing_since otherwise now) then order.stood_before_since
                else order.standing_since

              to carry the time of [old: order] over to [order] for [terms: order]
              then if terms.price != old.price:
                     set order.enlarged_at to none
                   else if terms.qty > old.qty and old is resting:
                     set order.stood_before_since to old.at_its_price_since
                     set order.shown_before to (old is displayed)
                     set order.enlarged_at to now

              to change [order] to [replacement: order], citing the caller
              then carry the time of order over to order for replacement

              on quote of [sides: list of single] replacing [earlier: list of single]
              for each side in sides
              let old = side.replaces
              when old exists
              then carry the time of old over to side for side

              sequence change [order] to [replacement] = 935NY, 900.3NY, 900.3NYP
              sequence quote of [sides] replacing [earlier] = 935NY, 964NY, 964NYP
      - id: exposure-cube-allocation-only
        question: Which trades does a CUBE auction cover, given that its rules are not among the filings?
        choice: Every trade of an order marked CUBE, on either side.
        other: Only those made when that auction ends.
        scenario: A User whose principal order is marked CUBE needs no wait
        does_not_run: The CUBE auction is not modelled, so nothing says when one ends or which trades it makes.
