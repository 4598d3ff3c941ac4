format: 2
clauses:
  - cite: 952NYP(a)(5)
    summary: A series' Auction Process runs from its Auction Trigger until its Auction is held.
    source: b2bdc06bde81
    defines: [Auction Process]
    logic: |
      remember process_began of series: optional time = none

      remember last_trigger of series: quantity = 0

      define in_auction_process of series = series.process_began exists

      to begin the auction process in [series]
      then set series.last_trigger to class.triggers
           set series.process_began to now
           prepare series for its auction
           try the auction in series

      # A series that is first named after the trigger begins then.
      on update of [series]
      when series is preopen and series.last_trigger < class.triggers and class is preopen and series is an option
      and class is not closed
      then begin the auction process in series

      on update of [series]
      when series is in_auction_process
      then try the auction in series

      on state event for [series]
      then set series.process_began to none
           set series.last_trigger to class.triggers

      remember closed of class: boolean = no

      on close of the day
      then set class.closed to yes
           for each series in class.series: set series.process_began to none
    phrases:
      has had {count} Auction: has had {count} opening auction
      has had {count} Auctions: has had {count} opening auctions
    readings:
      - id: opening-late-series-begins-at-trigger
        question: When does the process begin in a series that no event had named by the time of the trigger?
        choice: At its first order, quote or away price, as if it had just been listed.
        other: At the trigger, so that its waiting times may already have run out.
        scenario: A series first seen after the Auction Trigger waits out its own Opening MMQ Timer
        other_logic:
          - replace: prepare series for its auction
            with: |-
              prepare series for its auction
              backdate the process in series
          - logic: |
              remember triggered_at (first_period_ends) of class: optional time = none

              to signal the trigger
              then set class.triggered_at to now
                   set class.first_period_ends to now + initial_auction_period

              to backdate the process in [series]
              let began = class.triggered_at
              let ends = class.first_period_ends
              when began exists and ends exists and began < now
              then set series.process_began to began
                   set series.initial_period_ends to ends
                   for each due in [began + market_maker_timer, began + 2 * market_maker_timer, ends]:
                     if due > now:
                       after due - now: try the auction in series
    unkillable:
      - mutant: "the condition `series is in_auction_process` is dropped"
        reason: Each way of opening tests this again. Here it saves that work on every update of an open series.

  - cite: 952NYP(a)(5)(A)
    was: {cite: 952NYP(a)(5)(D), until: rotational-quote}
    summary: The initial Auction Process time period is a stretch, set by the exchange, from the start of the process.
    source: cb99accf87d9
    defines: [initial Auction Process time period]
    parameters:
      - name: initial_auction_period
        type: duration
        default: 5min
        assumed: true
        source: Set by Trader Update. The default is recalled from NYSE Arca's 2021 proposal.
    logic: |
      remember initial_period_ends of series: optional time = none

      define past_initial_period of series =
        series is in_auction_process and series.initial_period_ends exists and now >= series.initial_period_ends

      to prepare [series] for its auction
      then set series.initial_period_ends to now + initial_auction_period
           after initial_auction_period: try the auction in series
    phrases:
      the initial Auction Process time period: the initial auction period
    readings:
      - id: opening-running-period-follows-new-length
        question: Does a new length affect a period that is running?
        choice: No, only processes that begin later.
        other: The running period's end moves.
        scenario: A new length does not change a period that is running
        does_not_run: >-
          No trigger tells a clause that a parameter has changed, so nothing could end a shortened period on time.
