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

      define stood_a_second_by(order, moment: time) = order.standing_since exists and moment - order.standing_since >= 1s

      on trade between [one: order] and [other: order]
      when one.sender exists and one.sender = other.sender
      let agency = one (other)
      let own = other (one)
      when own is principal and agency is not principal
      and not (agency is displayed and stood_a_second_by(agency, now))
      and not stood_a_second_by(own, agency.time)
      and not (agency is cube or own is cube)
      and not (agency is uses_coa or own is uses_coa)
      then alert on agency because "{own} traded as principal with {agency}, which had not been exposed for a second"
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
          - not stood_a_second_by(own, agency.time)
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
          - Asking for an auction that never starts is no exception
    readings:
      - question: Who is the agent and who the principal?
        choice: >-
          One MPID is on both sides, once as firm or market maker and once in any other capacity. Orders with no
          MPID are never paired.
        other: Any two orders of one MPID.
        scenario: There is no alert unless one member is agent on one side and principal on the other
      - question: Does the system block the trade?
        choice: No. The rule binds the firm, so the trade stands and an alert follows it.
        other: The later order is cancelled.
        scenario: A member that trades with its client at once draws an alert
      - question: Is a non-displayed agency order exposed?
        choice: No.
        other: Yes, once it has been in the book for a second.
        scenario: A hidden agency order is not exposed however long it waits
      - question: Does time in the book count while the series is not open?
        choice: Yes.
        other: No, since nobody else could trade with the order then.
        scenario: Time in the book during a halt counts as exposure
      - question: Is a member with a non-displayed order bidding or offering?
        choice: Yes. The second exception does not ask for display.
        other: No. Only a displayed price counts.
        scenario: A member's hidden order that has stood for a second may meet its client
      - question: Must the agency order be executable against the member's price at the moment it is received?
        choice: No. It is enough that the price was a second old by then, and that the two trade in the end.
        other: Yes. If it becomes executable later, it needs its own second of exposure.
        scenario: A member's standing leg offer covers a client's order that reaches it only when another leg moves
      - question: Which trades does the use of a COA cover?
        choice: >-
          Those of an order that the auction allocates, be it the client's or the member's. A balance that rests needs
          its second like any other order, counted from the start of the auction.
        other: Every later trade of an agency order that was once auctioned.
        scenario: An auction does not cover the balance that rests after it
      - question: Does an order use a COA by ending it and taking the leftover responses, under 980NY(e)(6)(B)(iv)?
        choice: No. Nobody was asked to respond to that order.
        other: Yes, since the trade is part of the auction process.
        scenario: An order that ends an auction and takes its member's leftover response was not auctioned
      - question: Does a larger size start the second again?
        choice: Yes, as a new price does, for either order and for a quote.
        other: No. The price has stood all along.
        scenario: A quote sent again starts its second afresh only if it is larger
      - question: Which trades does a CUBE auction cover, given that its rules are not among the filings?
        choice: Every trade of an order marked CUBE, on either side.
        other: Only those made when that auction ends.
        scenario: A member whose own order went through CUBE needs no wait
