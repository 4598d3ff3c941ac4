format: 2
clauses:
  - cite: 952NYP(a)(6)
    summary: The Auction Processing Period is the time in which the Auction is worked out. The series opens as it ends.
    source: c0c323671292
    defines: [Auction Processing Period]
    logic: |
      to process the auction in [series]
      then set series.process_began to none
           conduct the auction in series
           mark series as open
           begin continuous trading in series
    readings:
      - id: opening-processing-takes-time
        question: How long does it last?
        choice: No time at all, so nothing can arrive during it.
        other: Long enough for orders to queue.
        scenario: An order that arrives just after it, at the same instant, trades continuously
        does_not_run: >-
          It names no single behaviour. The filing gives the period no length, and leaves out what becomes of the
          orders, quotes and cancels that arrive in it.
    unkillable:
      - mutant: "`conduct the auction in series` and `mark series as open` are swapped"
        reason: The period takes no time, and nothing in the auction reads the series' state.
      - mutant: "`mark series as open` and `begin continuous trading in series` are swapped"
        reason: The period takes no time, and trading or routing a balance does not read the series' state.
