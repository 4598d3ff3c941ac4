format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(b)
    kind: heading
    summary: The kinds of complex order.
    source: 66d81b027a28

  - cite: 980NYP(b)(1)
    summary: A complex order is a Limit Order, a Limit Order marked Complex Only, or a Complex QCC.
    source: 1da550c5903d
    logic: |
      on market order [request], instead of 900.3NYP
      when request is complex
      then reject request because "a complex order needs a limit price"

      to check [eco]
      when eco is aon or eco is mts or eco is iso or eco is non_displayed
      then reject eco because "a complex order cannot be AON, MTS, ISO or non-displayed"

      to admit [eco], instead of 900.3NYP
      then accept eco
    readings:
      - id: unlisted-marks-are-rejected
        question: What of a complex order marked CUBE, CTB or open outcry?
        choice: It is handled as a Limit Order. Those marks only tell other rules how an order came to trade.
        other: It is rejected, as a type that this paragraph does not list.
        scenario: A mark that only other rules read leaves the ECO a Limit Order
        other_logic:
          - logic: |
              to check [marked: eco]
              when marked is cube or marked is ctb or marked is open_outcry
              then reject marked because "a complex order cannot be CUBE, CTB or open outcry"
