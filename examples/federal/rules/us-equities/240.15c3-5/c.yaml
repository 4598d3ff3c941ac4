format: 2
clauses:
  - cite: 240.15c3-5(c)
    summary: What a broker's controls on market access must include.
    source: fab8f874b71e

  - cite: 240.15c3-5(c)(1)
    summary: Its financial controls must limit what market access can cost it, in these two ways among others.
    source: dce38ec5b8ee
    provisions:
      - source: 955c978e87c0
        says: The title of the financial controls.
        introduces: 2
      - source: 21e5a19f4865
        says: They must cap what market access can cost the broker, in the ways below.
        introduces: sub-paragraphs

  - cite: 240.15c3-5(c)(1)(i)
    summary: >-
      An order is rejected if it would take its account, or the broker as a whole, past a limit set beforehand. What
      is open and what has traded that day count together, over all stocks.
    source: 3ddacef37786
    parameters:
      - name: capital_limit
        type: price
        source: The broker chooses. It is the most that all its accounts together may have open or traded in a day.
    logic: |
      kind account, named by order.account
      event account_limit has account: account, limit: price at least $0
        worded "account {account} has a limit of {limit}"

      remember limit of account: optional price = none, across days
      remember traded_value of account: price = $0
      remember broker_traded_value of venue: price = $0

      on event [setting: account_limit]
      then set setting.account.limit to setting.limit

      on fill of [order] for [qty: quantity] at [price]
      let account = order.account
      when account exists
      then add price * qty to account.traded_value
           add price * qty to venue.broker_traded_value

      define open_value of order = order.price * order.qty

      define exposure of account = account.traded_value + (sum of order.open_value for order in account.orders)

      define broker_exposure of venue
      let orders = all of stock.orders for stock in venue.classes
      as venue.broker_traded_value + (sum of order.open_value for order in orders where order.account exists)

      # A sale is worth more than its limit where it reaches higher bids.
      define premium of single =
        sum of (part.order.working_price - single.price) * part.qty
        for part in in_turn(single.qty, each bid.claim for bid in single.contra where single is sell)

      define added_value of single = single.open_value + single.premium - (single.replaces.open_value otherwise $0)

      to check [single]
      let account = single.account
      when account exists and account.limit exists
      let added = single.added_value
      when added > $0 and account.exposure + added > account.limit
      then reject single because "account {account} would reach {account.exposure + added}, over its limit of {account.limit}"

      to check [single]
      when single.account exists and capital_limit exists
      let added = single.added_value
      when added > $0 and venue.broker_exposure + added > capital_limit
      then reject single because "the broker would reach {venue.broker_exposure + added}, over its limit of {capital_limit}"
    phrases:
      has a credit threshold of: has a limit of
      the broker's capital threshold is {amount}: the capital limit is set to {amount}
    readings:
      - id: credit-sales-offset-purchases
        question: Do sales offset purchases?
        choice: No. Both add to the total.
        other: >-
          Yes. Sales, open or traded, are set against purchases over all stocks. Only the net counts, long or short.
        scenario: A sale adds to a purchase
        other_logic:
          - logic: |
              define signed(order, value: price) = if order is buy then value else $0 - value

              define magnitude(value: price) = greater of value, $0 - value
          - replace: add price * qty to account.traded_value add price * qty
            with: |-
              add (signed(order, price * qty)) to account.traded_value
              add (signed(order, price * qty))
          - replace: order.price * order.qty
            with: signed(order, order.price * order.qty)
          - replace: (part.order.working_price - single.price)
            with: (single.price - part.order.working_price)
          - replace: define exposure of account =
            with: |-
              define exposure of account = magnitude(account.net_value)

              define net_value of account =
          - replace: define broker_exposure of venue
            with: |-
              define broker_exposure of venue = magnitude(venue.broker_net_value)

              define broker_net_value of venue
          - replace: when account exists and account.limit exists let added = single.added_value
            with: |-
              when account exists and account.limit exists
              let added = magnitude(account.net_value + single.added_value) - account.exposure
          - replace: when single.account exists and capital_limit exists let added = single.added_value
            with: |-
              when single.account exists and capital_limit exists
              let added = magnitude(venue.broker_net_value + single.added_value) - venue.broker_exposure
      - id: credit-limit-price-throughout
        question: What is an order worth?
        choice: >-
          Its limit price while open, and the trade price once filled. An arriving sale is valued at the resting bids
          that it reaches. One that later fills above that value, as a peg can, may take the account past its limit.
        other: Its limit price throughout.
        scenario: A sale is valued at the bids that it reaches
        other_logic:
          - replace: "on fill of [order] for [qty: quantity] at [price]"
            with: |-
              on fill of [order] for [qty: quantity] at [trade_price: price]
              let price = order.price
          - remove: + single.premium
      - id: credit-routed-order-counts
        question: Does a routed order still count?
        choice: No. It ends here, and the input does not say what became of it.
        other: Yes, as if it had traded in full at its limit price.
        scenario: A routed order is freed
        other_logic:
          - logic: |
              to count [single] as traded
              let account = single.account
              when account exists
              then add single.open_value to account.traded_value
                   add single.open_value to venue.broker_traded_value
          - in: 7.37E
            replace: "single is reaches_away: route single"
            with: |-
              single is reaches_away:
                count single as traded
                route single
          - in: 7.37E
            replace: "if single is live and single is routable: route single"
            with: |-
              if single is live and single is routable:
                count single as traded
                route single
      - id: credit-lowered-limit-cancels
        question: What does a limit lowered below the account's total do?
        choice: Open orders stay and may be made smaller. Nothing may be added.
        other: Its open orders are cancelled, newest first, until the account is within it.
        scenario: A customer over a lowered credit threshold may only shrink
        other_logic:
          - replace: set setting.account.limit to setting.limit
            with: |-
              set setting.account.limit to setting.limit
              let account = setting.account
              let newest_first = each other in account.orders sorted by other.time descending then other.sequence descending
              for each order in newest_first:
                if account.exposure > setting.limit:
                  cancel order because "account {account} is over its new limit of {setting.limit}"
      - id: credit-finer-thresholds
        question: Which thresholds are there?
        choice: >-
          One for each account that is given one, and one for the broker, whose accounts they all are. An order with no
          account, and a quote, which has none, are not tested.
        other: Also finer ones by stock or sector, which the text leaves to the broker's judgement.
        scenario: Only the account with the threshold is held to it
        does_not_run: >-
          It names no single behaviour. Nothing says which stocks or sectors have a threshold, and no event gives one.

  - cite: 240.15c3-5(c)(1)(ii)
    summary: >-
      An account's order is rejected as a likely error if its price or size is out of bounds, alone or with those
      just before it, or if it looks like a duplicate. Each test is off until its parameter is set.
    source: 45b45b2dda63
    parameters:
      - name: price_collar
        type: percentage
        source: The broker chooses. It is how far past the best price on the other side an order may go.
      - name: order_size_cap
        type: quantity
        source: The broker chooses. It is the most shares in one order.
      - name: burst_size_cap
        type: quantity
        source: The broker chooses. It is the most shares that an account may enter in a second.
      - name: duplicate_window
        type: duration
        source: The broker chooses. It is how long an open order makes its twin a duplicate.
    logic: |
      remember recent_sizes of account: list of quantity = [], for 1s

      to check [single]
      let account = single.account
      when account exists and single is not unchanged
      then screen single from account
           if single is live: add single.qty to account.recent_sizes

      to screen [single] from [account]
      for single to buy (sell)
      let far = single.series.nbo (nbb)
      when price_collar exists and far exists and single.price > (<) far + (-) far * price_collar
      then reject single because "{single.price} is more than {price_collar} above (below) {far}"

      to screen [single] from [account]
      when order_size_cap exists and single.qty > order_size_cap
      then reject single because "{single.qty} is over the cap of {order_size_cap} for one order"

      to screen [single] from [account]
      when burst_size_cap exists and single.qty + (sum of account.recent_sizes) > burst_size_cap
      then reject single because "account {account} would enter more than {burst_size_cap} in a second"

      define terms of single = "{single.side} {single.qty} {single.series} {single.price}"

      to screen [single] from [account]
      let window = duplicate_window
      when window exists
      and (any other in account.orders where other is a single and other.terms = single.terms and now - other.time < window)
      then reject single because "it repeats an order that account {account} has just entered"
    figures:
      "1s": The text gives no length for its short period. A reading takes it as one second.
    phrases:
      the price parameter is {percentage}: the price collar is set to {percentage}
      the size parameter for one order is {shares}: the order size cap is set to {shares}
      the size parameter for a short period is {shares}: the burst size cap is set to {shares}
      a repeat is duplicative for {length}: the duplicate window is set to {length}
    readings:
      - id: credit-broker-picks-the-period
        question: How long is a short period?
        choice: One second.
        other: Any length that the broker picks.
        scenario: Orders within a second are added up
        does_not_run: >-
          It names no single length. That would take a parameter, and a reading's other side cannot declare one.
      - id: credit-ended-twin-is-duplicate
        question: What marks a duplicate?
        choice: The account has a recent open order with the same stock, side, price and open size.
        other: Also any order recently entered with those terms, even one that has since ended.
        scenario: An order may be sent again straight after it is cancelled
        other_logic:
          - replace: "if single is live: add single.qty to account.recent_sizes"
            with: |-
              if single is live:
                add single.qty to account.recent_sizes
                keep the terms of single for account
          - logic: |
              remember recent_terms of account: list of text = []

              to keep the terms of [single] for [account]
              let window = duplicate_window
              let terms = single.terms
              when window exists
              then add terms to account.recent_terms
                   after window: set account.recent_terms to (each kept in account.recent_terms where kept != terms)

              to screen [twin: single] from [account]
              when duplicate_window exists and (any terms in account.recent_terms where terms = twin.terms)
              then reject twin because "it repeats an order that account {account} has just entered"
