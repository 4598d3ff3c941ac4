format: 2
clauses:
  - cite: 952NYP(a)(7)
    summary: The Auction Trigger is news from the stock's Primary Market that starts the process in each series.
    source: 5cab3d5af9d8
    defines: [Auction Trigger]
    logic: |
      remember triggers of class: quantity = 0

      remember stock_bid (stock_offer) of class: optional price = none

      remember stock_trade of class: optional price = none

      define quoted_and_traded =
        class.stock_bid exists and class.stock_offer exists and class.stock_trade exists
        and class.stock_trade >= class.stock_bid and class.stock_trade <= class.stock_offer

      define awaiting_trigger = no

      on underlying quote of [bid: optional price] to [offer: optional price]
      when awaiting_trigger
      then set class.stock_bid to bid
           set class.stock_offer to offer
           look for the trigger

      on underlying trade [print]
      when awaiting_trigger and print is primary
      then set class.stock_trade to print.price
           look for the trigger

      # A series that is halted by itself stays so, unless the trigger ends a halt of its whole class.
      define awaiting_auction of series = series is an option and (series is preopen or series.state = class.state)

      to look for the trigger
      then if quoted_and_traded:
             let waiting = each series in class.series where series is awaiting_auction
             forget the stock
             set class.triggers to class.triggers + 1
             mark class as preopen
             signal the trigger
             for each series in waiting: begin the auction process in series
           else if class.stock_bid exists and class.stock_offer exists:
             set class.stock_trade to none

      # With no offer there is no two-sided quote, and the next quote sets both sides.
      to forget the stock
      then set class.stock_offer to none
           set class.stock_trade to none

      to signal the trigger
    phrases:
      the Primary Market quotes the stock: the stock is quoted
      the Primary Market reports a trade of: the stock trades
      another market reports a trade of {terms}: the stock trades {terms}, away from the primary market
      a stock trade at {price} completes the Auction Trigger: the stock trades 100 at {price}
    guarantees:
      - says: No opening is triggered before 9:30.
        logic: |
          before signal the trigger
          that time_of_day >= 09:30
    readings:
      - id: opening-quote-must-precede-trade
        question: Must the quote come before the trade?
        choice: No, either may be first. But a trade outside the quote then standing does not count later.
        other: Yes, since the trade must be within a quote.
        scenario: The trade may come first, and waits for a two-sided quote
        excludes: [opening-any-earlier-trade-counts]
        other_logic:
          - replace: set class.stock_offer to offer
            with: |-
              set class.stock_offer to offer
              set class.stock_trade to none
      - id: opening-any-earlier-trade-counts
        question: Several trades come before the first two-sided quote. Which of them is held against it?
        choice: The latest.
        other: Any of them.
        scenario: Of the trades before the first quote, only the latest counts
        other_logic:
          - replace: class.stock_trade >= class.stock_bid and class.stock_trade <= class.stock_offer
            with: (any price in class.stock_trades where price >= class.stock_bid and price <= class.stock_offer)
          - replace: set class.stock_trade to print.price
            with: |-
              if class.stock_trade is missing: set class.stock_trades to []
              add print.price to class.stock_trades
              set class.stock_trade to print.price
          - logic: |
              remember stock_trades of class: list of price = []
    unkillable:
      - mutant: "`1` becomes `2` in `class.triggers + 1`"
        reason: The count is only compared with zero and with its own earlier values.
      - mutant: "`mark class as preopen` and `signal the trigger` are swapped"
        reason: The signal does not read the class's state.

  - cite: 952NYP(a)(7)(A)
    summary: For the day's opening it is the first time, from 9:30 on, that there is a two-sided quote and a trade within it.
    source: 8b60bda6b522
    logic: |
      override awaiting_trigger in 952NYP(a)(7)
      when class is preopen and class.triggers = 0 and class is not closed and time_of_day >= 09:30
      as yes
    readings:
      - id: opening-quote-before-0930-counts
        question: Must the quote, as well as the trade, come at or after 9:30?
        choice: Yes.
        other: No. An earlier quote that still stands will do.
        scenario: Orders wait for a stock quote from 09:30 or later
        other_logic:
          - logic: |
              on underlying quote of [bid: optional price] to [offer: optional price]
              when class is preopen and class.triggers = 0 and time_of_day < 09:30
              then set class.stock_bid to bid
                   set class.stock_offer to offer

  - cite: 952NYP(a)(7)(B)
    summary: After a halt or pause it is a resume message, then a two-sided quote and a trade within it.
    source: b8dcdca4c1ff
    logic: |
      remember stock_halted (stock_resumed) of class: boolean = no

      on underlying halt
      then set class.stock_halted to yes
           set class.stock_resumed to no
           forget the stock
           mark class as halted
           for each series in class.series:
             mark series as halted
             set series.process_began to none

      on underlying resume
      when class is stock_halted
      then set class.stock_halted to no
           set class.stock_resumed to yes

      override awaiting_trigger in 952NYP(a)(7)
      when class is not open and class is stock_resumed and class is not closed and time_of_day >= 09:30
      as yes

      to signal the trigger
      then set class.stock_resumed to no

      # Once the class is declared open, the news so far cannot serve a later halt.
      on state event for [series]
      when class is open
      then set class.stock_resumed to no
           forget the stock
    figures:
      "09:30": This paragraph names no time. It is the earliest time of (a)(7)(A), so that a halt cannot open the options early.
    phrases:
      the Primary Market halts the stock: the stock is halted
      the Primary Market sends a resume message: the stock resumes
    readings:
      - id: opening-quote-during-halt-counts
        question: What does a halt in the stock do, and what counts towards the reopening?
        choice: It halts every series. The quote and the trade must both follow the resume message.
        other: >-
          It halts every series, but a quote from during the halt will do. Only the trade must follow the resume
          message.
        scenario: Orders wait for a stock quote from after the resume message
        other_logic:
          - logic: |
              on underlying quote of [bid: optional price] to [offer: optional price]
              when class is stock_halted
              then set class.stock_bid to bid
                   set class.stock_offer to offer
      - id: opening-after-halt-before-0930
        question: Can a halt that ends before 9:30 open the options then?
        choice: No. The quote and the trade must come at or after 9:30, as for the day's opening.
        other: Yes, since this paragraph names no time.
        scenario: Orders do not trade before 09:30 though a halt has ended
        other_logic:
          - remove: and time_of_day >= 09:30
    unkillable:
      - mutant: "`forget the stock` and `mark class as halted` are swapped"
        reason: Neither writes a decision or reads what the other changes.
