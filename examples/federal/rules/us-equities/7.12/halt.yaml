format: 2
assumed: Written without the rule's text. A real market reopens with an auction.
clauses:
  - cite: 7.12
    topic: the halt
    summary: In a market-wide halt no stock trades or routes. Orders rest, and trade when the last halt ends.
    logic: |
      # The halt is the venue's, not a state of each stock. So it covers a stock that is first named or opened during it.
      remember halts_running of venue: quantity = 0

      define market_halted of venue = venue.halts_running > 0

      to begin a market halt
      then add 1 to venue.halts_running

      to end a market halt
      then set venue.halts_running to venue.halts_running - 1
           for each class:
             for each series in class.series:
               if series is open: begin continuous trading in series
               look again at series

      override may_meet(single, other: single) in 7.37E
      when venue is market_halted
      as no
      because "the whole market is halted"

      override routable of single in 7.37E
      when venue is market_halted
      as no
      because "the whole market is halted"

      override locking_quote of single in 7.37E
      when venue is market_halted
      as no
      because "the whole market is halted"

      override may_peg of series in 7.31E(h)
      when venue is market_halted
      as no
      because "the whole market is halted"

      sequence may_meet = 7.12, 242.201, 7.31E

      sequence routable = 7.12, 242.201
    readings:
      - id: halt-end-opens-every-stock
        question: Does the end of the halt open a stock that is halted or unopened in its own right?
        choice: No. A stock keeps its own state, which a `state` event may change during the halt.
        other: Yes. Every stock opens when the last halt ends.
        scenario: A stock with a halt of its own stays halted
        other_logic:
          - replace: "for each series in class.series:"
            with: |-
              if venue is not market_halted: mark class as open
              for each series in class.series:
                if venue is not market_halted: mark series as open
