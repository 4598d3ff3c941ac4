format: 2
clauses:
  - cite: 6.41P-O(a)
    summary: >-
      In continuous trading every Limit Order and quote faces the price checks, except open outcry orders that are
      not CTB Orders.
    source: cb663a0eb4c5
    logic: |
      an order may be open_outcry
      an order may be ctb
        worded "CTB"

      remember last_trade (last_eligible_trade) of class: optional price = none

      on underlying trade [print]
      when print is primary
      then set class.last_trade to print.price
           if print is last_sale_eligible: set class.last_eligible_trade to print.price

      define exempt of single = single is open_outcry and single is not ctb

      to check [single]
      when single.series is open
      then run the price checks on single

      to run the price checks on [single]
      when single is not exempt
      let option = single.series
      when option is an option
      then check the price of single in option

      to refuse [single] because [reason: text], citing the caller
      then if single is accepted: cancel single because reason
           else: reject single because reason
    provisions:
      - source: fff5f058cf85
        says: While a series is open, arriving orders and quotes are checked. Open outcry interest is not.
        logic:
          - to check [single]
          - to run the price checks on [single]
          - single is open_outcry
        scenario:
          - A Limit Order and a quote are checked in continuous trading
          - A CTB Order is checked, and other open outcry interest is not
      - source: f2d31bc67111
        says: A CTB Order is checked even in open outcry.
        logic: single is not ctb
        scenario: A CTB Order is checked, and other open outcry interest is not
    readings:
      - question: Are resting orders checked again each time the stock trades?
        choice: No. They are checked on arrival, and when the series opens or reopens.
        other: Yes.
        scenario: A resting order is not checked again when the stock moves
      - question: What becomes of a quote with one bad side, or of an order whose replacement fails?
        choice: Only that side is rejected. A refused replace leaves the original as it was.
        other: The whole quote, or the original order, goes too.
        scenario: A quote is checked too, and only its bad side is rejected

  - cite: 6.41P-O(a)(1)
    summary: >-
      What came in before an opening, or rested through a halt, is checked once the auction is over. A bid for a put
      is checked whenever it arrives.
    source: 028c5102d966
    logic: |
      define put_bid of single = single is buy and single.series is an option and single.series is put

      to check [single]
      when single is put_bid
      then run the price checks on single

      remember auction_basis of series: optional price = none

      on opening of [series] at [price: optional price] with [lower_collar: optional price]
      then set series.auction_basis to (price otherwise lower_collar)
           for each single in series.bids + series.offers: run the price checks on single
           set series.auction_basis to none

      # What fails a check neither trades nor routes.
      sequence opening of [series] at [price] with [lower_collar] = 6.41P-O, 6.76P-O
    provisions:
      - source: 9d04937e134c
        says: What arrives before the opening is let in, and checked once the Auction is over.
        logic:
          - 6.41P-O(a): single.series is open
          - for each single ... run the price checks on single
        scenario: A Limit Order from the pre-open state is checked after the Auction
      - source: 87241fb333ab
        says: A reopening checks the whole book, including what passed before the halt.
        logic: series.bids + series.offers
        scenario: A Limit Order that rested before a halt is checked again after the Trading Halt Auction
      - source: 9c674d30e477
        says: A bid for a put is checked at once, whatever the state of the series.
        logic:
          - define put_bid
          - to check [single]
        scenario:
          - A bid for a put meets the Arbitrage Check in the pre-open state
          - An offer of a put waits for the opening like any other order
    readings:
      - question: The paragraph does not speak of an order that arrives during a halt. When is it checked?
        choice: At the reopening, with the orders that rested before the halt.
        other: Never, unless it is a bid for a put.
        scenario: An order sent during a halt is checked at the reopening
      - question: Nor does it speak of a GTC order from an earlier day. Is that checked again?
        choice: Yes, at each day's opening, as if it had come in before it.
        other: No, only after a halt.
        scenario: A GTC order is checked at the next day's opening

  - cite: 6.41P-O(a)(2)
    summary: A check's result is rounded down to the series' tick.
    source: 9ab57c6930c4
    logic: |
      define to_the_tick(price) = round_down(price, tick(price))
    readings:
      - question: What is rounded?
        choice: The check's final bound, to the tick that applies at that price.
        other: Each step of the calculation.
        scenario: The sum is rounded, not its parts
