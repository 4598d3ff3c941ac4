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
    phrases:
      Limit Order: order
      CTB Order: order
      represents Limit Order {id} in open outcry to {terms}: enters order {id} to {terms}, marked open outcry
      represents CTB Order {id} in open outcry to {terms}: enters order {id} to {terms}, marked open outcry and CTB
      the underlying: the stock
      trades {size} at {price} on the Primary Market: trades {size} at {price}
      trades {size} at {price} on another market: trades {size} at {price}, away from the primary market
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
      - id: check-resting-orders-on-each-stock-trade
        question: Are resting orders checked again each time the stock trades?
        choice: No. They are checked on arrival, and when the series opens or reopens.
        other: Yes, in every open series, after each trade on the Primary Market.
        scenario: A resting order is not checked again when the underlying moves
        other_logic:
          # Placed in the last paragraph, so that it comes after those that record the trade.
          - in: 6.41P-O(c)(4)(B)
            logic: |
              on underlying trade [print]
              when print is primary
              for each series in class.series
              when series is open
              for each single in series.bids + series.offers
              then run the price checks on single
      - id: check-rejects-whole-quote
        question: What becomes of an arriving quote with one bad side?
        choice: Only that side is rejected.
        other: Both sides are rejected.
        scenario: A quote is checked too, and only its bad side is rejected
        other_logic:
          - replace: check the price of single in option
            with: |-
              check the price of single in option
              if single is not live and single is not accepted:
                for each side in single.quoted_with:
                  if side is live: reject side because "the other side of the quote failed a price check"
          - logic: |
              remember quoted_with of single: list of single = []

              on quote of [sides: list of single] replacing [earlier: list of single]
              for each side in sides
              then set side.quoted_with to sides

              sequence quote of [sides] replacing [earlier] = 6.41P-O, 6.76P-O
      - id: check-failed-replace-cancels-original
        question: What becomes of an order whose replacement fails a check?
        choice: It stays as it was.
        other: It is cancelled.
        scenario: An order outlives a replacement that fails a check
        other_logic:
          - replace: "else: reject single because reason"
            with: |-
              else:
                let original = single.replaces
                reject single because reason
                if original exists and original is not quote: cancel original because "its replacement failed a price check"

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
    phrases:
      is in a pre-open state: has not opened
      the Auction concludes: the class opens
      the Trading Halt Auction concludes: the class reopens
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
      - id: check-skips-orders-sent-in-halt
        question: The paragraph does not speak of an order that arrives during a halt. When is it checked?
        choice: At the reopening, with the orders that rested before the halt.
        other: >-
          Not on arrival or at that reopening, unless it is a bid for a put. Only a later halt or opening brings a
          check.
        scenario: An order sent during a halt is checked at the reopening
        other_logic:
          - logic: |
              remember sent_in_halt of single: boolean = no

              to check [arrival: single]
              when arrival.series is halted and arrival is not put_bid
              then set arrival.sent_in_halt to yes

              override exempt of single in 6.41P-O(a)
              when single is sent_in_halt
              as yes
              because "it arrived during the halt"

              on opening of [reopened: series] at [price: optional price] with [lower_collar: optional price]
              for each single in reopened.bids + reopened.offers
              then set single.sent_in_halt to no

              on start of the day
              for each order in class.orders
              when order is a single
              then set order.sent_in_halt to no

              sequence start of the day = 6.62P-O, 6.41P-O
      - id: check-gtc-again-only-after-halt
        question: Nor does it speak of a GTC order from an earlier day. Is that checked again?
        choice: Yes, at each day's opening, as if it had come in before it.
        other: No, only after a halt.
        scenario: A GTC order is checked at the next day's opening
        other_logic:
          - logic: |
              # Its place in time as the day began. A change that costs it that place makes it one of today's orders.
              remember carried_over_as of single: optional quantity = none

              on start of the day
              for each order in class.orders
              when order is a single
              then set order.carried_over_as to order.sequence

              sequence start of the day = 6.62P-O, 6.41P-O

              override exempt of single in 6.41P-O(a)
              when single is resting and single.carried_over_as = single.sequence
              as yes
              because "it is from an earlier day, and there has been no halt"

              on state event for [series]
              when series is halted
              for each single in series.bids + series.offers
              then set single.carried_over_as to none

              on opening of [opened: series] at [price: optional price] with [lower_collar: optional price]
              for each single in opened.bids + opened.offers
              then set single.carried_over_as to none

  - cite: 6.41P-O(a)(2)
    summary: A check's result is rounded down to the series' tick.
    source: 9ab57c6930c4
    logic: |
      define to_the_tick(price) = round_down(price, tick(price))
    phrases:
      the MPV is 0.01 at every price: the class trades in all-penny increments
      the MPV is 0.01 under 3.00 and 0.05 from there: the class trades in penny increments
      the MPV is 0.05 under 3.00 and 0.10 from there: the class trades in standard increments
    readings:
      - id: check-rounds-each-step
        question: What is rounded?
        choice: The check's final bound, to the tick that applies at that price.
        other: >-
          Each step: the stock's price or the Intrinsic Value, then the threshold, then the bound, each to its own tick.
        scenario: The sum is rounded, not its parts
        other_logic:
          - in: 6.41P-O(b)(2)
            replace: let bound = to_the_tick(
            with: let bound = to_the_tick(to_the_tick(
          - in: 6.41P-O(b)(2)
            replace: + call_arbitrage_threshold
            with: ) + to_the_tick(call_arbitrage_threshold)
          - in: 6.41P-O(c)(4)(A)
            replace: option.intrinsic_value - intrinsic_threshold * option.threshold_basis
            with: to_the_tick(option.intrinsic_value) - to_the_tick(intrinsic_threshold * option.threshold_basis)
