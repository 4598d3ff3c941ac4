format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(g)(3)(C)
    summary: A calendar spread buys one call (or put) and sells another at the same strike with a different expiry.
    source: 59442a5c31a1
    logic: |
      to screen [eco]
      when eco is one_for_one
      for each bought in eco.bought
      for each sold in eco.sold
      when bought.series.right = sold.series.right and bought.series.strike = sold.series.strike
      then screen eco as a calendar buying bought.series selling sold.series
    provisions:
      - source: c45901653f5b
        says: The title of the test for calendars.
        introduces: 2
      - source: 1fe440066d69
        says: A calendar buys one option and sells another that differs only in expiry.
        logic: all
        scenario: Two expirations make a calendar spread only if they share a strike
    readings:
      - id: ratio-spreads-are-calendars
        question: Are ratio spreads calendars, and is a price of zero wrong?
        choice: Only 1:1 spreads count, and a net price of zero passes.
        other: Any two legs of that shape count, whatever their ratio. A net price of zero still passes.
        scenario: Two expirations in an uneven ratio are no calendar spread
        other_logic:
          - replace: eco is one_for_one
            with: eco.bought.count = 1 and eco.sold.count = 1

  - cite: 980NYP(g)(3)(C)(i)
    summary: In a call calendar, buying the nearer expiry for a debit or the later for a credit is rejected.
    source: 28a7b6398637
    logic: |
      to screen [eco] as a calendar buying [bought: option] selling [sold: option]
      when bought is call and bought.expiry < (>) sold.expiry and eco.premium_paid > (<) $0
      then reject eco because "it would buy the nearer (later) call for a net debit (credit)"
    unkillable:
      - mutant: "`< (>)` becomes `<= (>=)` in `bought.expiry < (>) sold.expiry`"
        reason: Equal expiries would make both legs one series, which 900.3NYP(f) has already rejected.

  - cite: 980NYP(g)(3)(C)(ii)
    summary: The same goes for a put calendar.
    source: 8244b0893905
    logic: |
      to screen [eco] as a calendar buying [bought: option] selling [sold: option]
      when bought is put and bought.expiry < (>) sold.expiry and eco.premium_paid > (<) $0
      then reject eco because "it would buy the nearer (later) put for a net debit (credit)"
    unkillable:
      - mutant: "the condition `bought is put` is dropped"
        reason: A call calendar at such a price has already been rejected by the paragraph before.
      - mutant: "`< (>)` becomes `<= (>=)` in `bought.expiry < (>) sold.expiry`"
        reason: Equal expiries would make both legs one series, which 900.3NYP(f) has already rejected.

  - cite: 980NYP(g)(3)(D)
    summary: An order that passes these tests still faces price protection.
    source: 66017902d3f0
    logic: |
      to screen [eco]
      then protect eco on arrival
