format: 1
clauses:
  - cite: 935NY
    summary: >-
      A firm may trade with an order that it represents only if the order was shown for a second, the firm's own
      interest was there a second before it, or the trade came from a CUBE auction or a COA.
    source: a037b1f5962a
    source_before: {pillar-complex-orders: 73974495a39d}
    logic: |
      define principal of order = order is firm or order is market_maker

      on trade between [one: order] and [other: order]
      when one.sender exists and one.sender = other.sender
      let agency = one (other)
      let own = other (one)
      when own is principal and agency is not principal
      and not (agency is displayed and now - agency.time >= 1s)
      and not (agency.time - own.time >= 1s)
      and not (agency is cube or own is cube)
      and not (agency is auctioned or own is auctioned)
      then alert on agency because "{own} traded as principal with {agency}, which had not been exposed for a second"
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
