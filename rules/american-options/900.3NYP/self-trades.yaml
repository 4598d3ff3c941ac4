format: 2
assumed: The rule's text is not among the filings. This follows the Pillar FIX specifications, options 3.24 and equities 5.15.
clauses:
  - cite: 900.3NYP
    topic: self-trade prevention
    summary: >-
      Two orders of one MPID that both ask for it do not trade with each other, except in an opening auction. The later
      one says which is cancelled: itself, the earlier one, or both. Orders under different sub-IDs may trade.
    logic: |
      an order may have self_trade_prevention: one of no_prevention, cancel_newest, cancel_oldest, cancel_both = no_prevention
        from tag 7928: "T" is no_prevention, "N" is cancel_newest, "O" is cancel_oldest, "C" is cancel_both
      an order may have mpid_sub_id: text
        from tag 116

      define in_opening_auction of order =
        (order is a single and order.series is not open) or (order is an eco and order.strategy is not open)

      on proposed trade between [one: order] and [other: order] for [qty: quantity] at [price]
      when one is not no_prevention and other is not no_prevention
      and one.sender exists and one.sender = other.sender
      and (one.mpid_sub_id is missing or other.mpid_sub_id is missing or one.mpid_sub_id = other.mpid_sub_id)
      and one is not in_opening_auction
      let newest = if one.sequence > other.sequence then one else other
      let oldest = if newest = one then other else one
      then if newest is not cancel_newest: cancel oldest because "it would have traded with {newest}, of the same MPID"
           if newest is not cancel_oldest: cancel newest because "it would have traded with {oldest}, of the same MPID"
    readings:
      - id: self-trade-one-sub-id
        question: Only one of two orders of an MPID gives a sub-ID. May they trade?
        choice: No. An order with no sub-ID stands for the whole MPID.
        other: Yes. Their sub-IDs must be the same, or both absent.
        scenario: An order with no sub-ID is kept from one that has one
        other_logic:
          - remove: one.mpid_sub_id is missing or other.mpid_sub_id is missing or
    unkillable:
      - mutant: "`>` becomes `>=` in `one.sequence > other.sequence`"
        reason: No two orders share a place in time priority.
