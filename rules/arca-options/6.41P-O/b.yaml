format: 2
clauses:
  - cite: 6.41P-O(b)
    kind: heading
    summary: The Arbitrage Checks, on bids.
    source: e553ee9d4ab0

  - cite: 6.41P-O(b)(1)
    summary: A bid for a put at or above its strike is rejected.
    source: 0d0d129a2f4d
    logic: |
      to check the price of [single] in [option]
      when single is buy and option is put
      let bound = to_the_tick(option.strike)
      when single.price >= bound
      then refuse single because "{single.price} is not below {bound}, the put's strike rounded down to the tick"
    guarantees:
      - says: A put bid that passes the check is below its strike.
        logic: |
          after check [single]
          let option = single.series
          when single is live and single is buy and single is not exempt and option is an option and option is put
          that single.price < option.strike

  - cite: 6.41P-O(b)(2)
    since: any-size-trade
    summary: A bid for a call is refused at or above the stock's last Primary Market trade, of any size, plus a threshold.
    source: 5f28c2bcd817
    parameters:
      - name: call_arbitrage_threshold
        type: price
        default: "0.50"
        least: "0.00"
        assumed: true
        source: Set by Trader Update.
    logic: |
      to check the price of [single] in [option]
      when single is buy and option is call and class.last_trade exists
      let bound = to_the_tick(class.last_trade + call_arbitrage_threshold)
      when single.price >= bound
      then refuse single
             because "{single.price} is not below {bound}, the stock's last trade plus the threshold, rounded down to the tick"
    phrases:
      the Arbitrage Check threshold is {amount}: the call arbitrage threshold is set to {amount}
    guarantees:
      - says: In an open series, a call bid that passes the check is below the stock's last trade plus the threshold.
        logic: |
          after check [single]
          let option = single.series
          when single is live and single is buy and single is not exempt and option is an option
          and option is call and option is open and class.last_trade exists
          that single.price < class.last_trade + call_arbitrage_threshold
    readings:
      - id: check-uses-earlier-days-trade
        question: What if the stock has not traded that day?
        choice: The check is not applied.
        other: The last trade of an earlier day is used, for the Intrinsic Value too.
        scenario: The day before's last trade does not count
        other_logic:
          - in: 6.41P-O(a)
            replace: optional price = none
            with: optional price = none, across days
      - id: check-ignores-trades-before-opening
        question: Does a trade from before the 9:30 opening count?
        choice: Yes. The words about the opening went with the exemption that held them.
        other: No, as before the filing. Nor does it set an Intrinsic Value.
        scenario: A trade from earlier that morning counts
        other_logic:
          - in: 6.41P-O(a)
            replace: when print is primary
            with: when print is primary and time_of_day >= 09:30

  - cite: 6.41P-O(b)(2)
    until: any-size-trade
    summary: A bid for a call is refused at or above the stock's last sale on its Primary Market plus a threshold.
    source: 501d5559bbd3
    parameters:
      - name: call_arbitrage_threshold
        type: price
        default: "0.50"
        least: "0.00"
        assumed: true
        source: Set by Trader Update.
    logic: |
      to check the price of [single] in [option]
      when single is buy and option is call and class.last_eligible_trade exists
      let bound = to_the_tick(class.last_eligible_trade + call_arbitrage_threshold)
      when single.price >= bound
      then refuse single
             because "{single.price} is not below {bound}, the stock's last sale plus the threshold, rounded down to the tick"
