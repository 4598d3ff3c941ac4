format: 2
clauses:
  - cite: 952NYP(d)
    kind: heading
    summary: The Auction Process.
    source: 5603935c8e37

  - cite: 952NYP(d)(1)
    since: rotational-quote
    summary: On the Auction Trigger, one message tells the market that the stock's series are starting to open.
    source: 3feefba8f221
    logic: |
      message opening_started
        worded "start of the opening"

      to signal the trigger
      then publish "opening_started" for the class
    phrases:
      is in a pre-open state: has not opened
    provisions:
      - source: 3feefba8f221
        says: The trigger brings one message, and starts the Auction Process in every series.
        logic:
          - to signal the trigger
          - 952NYP(a)(7): "for each series in waiting: begin the auction process in series"
        scenario: One message serves the class, and every series starts to open
    readings:
      - id: opening-one-message-for-the-stock
        question: How many messages go out where a stock has more than one class, as after an adjustment?
        choice: One for each class.
        other: One for the stock.
        does_not_run: >-
          The engine hands a stock's news to each of its classes in turn, and no term tells a clause which classes share
          a stock.

  - cite: 952NYP(d)(1)
    until: rotational-quote
    summary: On the Auction Trigger, each series sends its Rotational Quote.
    source: b471a6fe9356
    logic: |
      to prepare [series] for its auction
      then send the rotational quote of series

  - cite: 952NYP(d)(2)
    since: rotational-quote
    summary: The Auction is held once there is a Legal Width Quote and the Market Maker offers that are called for.
    source: d3618c6ac643
    logic: |
      to try the auction in [series]
      when series is in_auction_process
      and series is legal_width else "the series cannot open without a Legal Width Quote"
      and series is enough_market_makers else "the series is waiting for a Market Maker's offer"
      then process the auction in series
    phrases:
      there is a Legal Width Quote in {series}: the legal width of {series} is yes
      there is no Legal Width Quote in {series}: the legal width of {series} is no
    provisions:
      - source: 6ff9c1c3106b
        says: The Auction needs a Legal Width Quote, and a Market Maker's offer until the timers waive it.
        logic:
          - series is legal_width
          - series is enough_market_makers
          - 900.3NYP: single.price <= $0
          - process the auction in series
        scenario:
          - The Auction waits for a Market Maker's offer
          - The Auction waits for a Legal Width Quote
      - source: d8cb1368ae96
        says: The two outcomes of the Auction follow.
        introduces: sub-paragraphs
    guarantees:
      - says: Until its initial period is over, a series opens by auction only on a Legal Width Quote.
        logic: |
          before process the auction in [series]
          when series is not past_initial_period
          that series is legal_width

  - cite: 952NYP(d)(2)
    until: rotational-quote
    summary: >-
      The Auction is held once there is a Legal Width Quote and the Market Maker offers that are called for, but no
      sooner than two milliseconds after the Rotational Quote.
    source: 5b285142ce65
    logic: |
      define rotational_wait = 2ms

      define past_rotational_wait of series =
        series.process_began exists and now - series.process_began >= rotational_wait

      to prepare [series] for its auction
      then always after rotational_wait: try the auction in series

      override past_initial_period of series in 952NYP(a)(5)(D)
      when series is not past_rotational_wait
      as no

      to try the auction in [series]
      when series is past_rotational_wait
      and series is legal_width else "the series cannot open without a Legal Width Quote"
      and series is enough_market_makers else "the series is waiting for a Market Maker's offer"
      then process the auction in series
    provisions:
      - source: 42bf2a337f6a
        says: After the Rotational Quote, the Auction needs a Legal Width Quote, and a Market Maker's offer until the timers waive it.
        logic:
          - series is legal_width
          - series is enough_market_makers
          - 900.3NYP: single.price <= $0
          - process the auction in series
        scenario:
          - The Auction waits for a Market Maker's offer
          - The Auction waits for a Legal Width Quote
      - source: 7e52ba6e1822
        says: No Auction comes within 2 ms of the Rotational Quote.
        logic:
          - define rotational_wait
          - series is past_rotational_wait
          - "always after rotational_wait: try the auction in series"
        scenario: The Auction came two milliseconds after the Rotational Quote
      - source: d8cb1368ae96
        says: The two outcomes of the Auction follow.
        introduces: sub-paragraphs
    readings:
      - id: opening-update-restarts-wait
        question: Does an update of the Rotational Quote start the wait again?
        choice: No. It runs from the first one.
        other: Yes, so that a busy series might never open.
        scenario: The wait ran from the first Rotational Quote, not from an update
        other_logic:
          - replace: now - series.process_began >= rotational_wait
            with: series.last_published exists and now - series.last_published >= rotational_wait
          - logic: |
              remember last_published of series: optional time = none
          - in: 952NYP(a)(13)
            replace: set series.published to series.rotational_quote
            with: |-
              set series.published to series.rotational_quote
              set series.last_published to now
              always after rotational_wait: try the auction in series

  - cite: 952NYP(d)(2)(A)
    summary: >-
      Volume that can trade within the collars does so at the Indicative Match Price. Paragraph (d)(4) makes an
      exception, which the filing leaves out.
    source: 7f01fde93585
    logic: |
      to conduct the auction in [series], instead of 952NYP(d)(2)(B)
      let volume = series.matched_volume
      when volume exists
      let price = indicative_match_price(series, volume)
      then announce the opening of series with volume.qty at price
           trade auction_buyers(series, volume.qty) with auction_sellers(series, volume.qty) at price
    phrases:
      the Auction in {series} results in a trade of: "{series} opens with"
    provisions:
      - source: 626b50c0959e
        says: Matched Volume within the Auction Collars trades at one price, the Indicative Match Price.
        logic: all
        scenario: Crossed orders trade at the Indicative Match Price, not at their limits
      - source: f2ed2ad35186
        says: Paragraph (d)(4), as assumed, cancels crossing orders in a series that opens while still too wide.
        logic:
          - 952NYP: "for each single in marketable: cancel single"
        scenario: Matched Volume does not trade when a series opens with no Legal Width Quote
    guarantees:
      - says: An opening trade is priced within the Auction Collars.
        logic: |
          before announce the opening of [series] with [qty: quantity] at [price]
          let high = series.upper_auction_collar
          that high exists and price >= series.lower_auction_collar and price <= high
    readings:
      - id: opening-exception-as-omitted-text-says
        question: What is the exception in paragraph (d)(4), which the filing leaves out?
        choice: A series still too wide after its initial period opens on a quote, once its marketable orders are cancelled.
        other: Whatever the omitted text says. The choice is recalled, and was not checked against it.
        scenario: Matched Volume does not trade when a series opens with no Legal Width Quote
        does_not_run: It names no behaviour. Paragraph (d)(4) is not in the filing, so there is no other text to follow.
    unkillable:
      - mutant: "`announce the opening of series with volume.qty at price` and `trade auction_buyers(series, volume.qty) with auction_sellers(serie...` are swapped"
        reason: Only the order of decisions at one instant changes, and the paragraph does not fix it.

  - cite: 952NYP(d)(2)(B)
    summary: With no such volume, the series opens on a quote.
    source: f8b0d6b00a16
    logic: |
      to conduct the auction in [series]
      then announce the opening of series
    phrases:
      the Auction in {series} results in a quote: "{series} opens without a trade"
    provisions:
      - source: f8b0d6b00a16
        says: With no Matched Volume the series opens on a quote, and continuous trading follows.
        logic:
          - all
          - 952NYP(a)(6): mark series as open
        scenario: With no Matched Volume the Auction results in a quote
