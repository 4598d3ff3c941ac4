format: 2
since: price-improvement
clauses:
  - cite: 7.55E(a)
    summary: A marked order is auctioned for 100 ms.
    text: >-
      An order marked for improvement that arrives while the stock is open and has no auction is auctioned at its limit
      for 100 milliseconds.
    logic: |
      an order may be improve
        worded "for improvement"

      to process [single], instead of 7.37E
      when single is improve and single is unplaced and single is not auctioned and single is not once_rested
      and single.series is open and single.series.auction is missing
      then start an auction for single at single.price
           let auction = single.series.auction
           always after 100ms:
             if auction exists and auction is running: conclude auction

  - cite: 7.55E(b)
    summary: A response is hidden, and must answer a running auction.
    text: A response is held unseen if it is opposite a running auction, and is rejected if it is not.
    logic: |
      an order may be response

      to check [single]
      let auction = single.series.auction
      when single is response and (auction is missing or auction.side = single.side)
      then reject single because "there is no auction for it to answer"

      to process [single], instead of 7.37E
      when single is response
      then hold single

      sequence check [order] = 7.31E, 7.55E
      sequence process [order] = 7.31E, 7.55E

  - cite: 7.55E(c)
    summary: At the end the order trades, best price first, and unused responses are cancelled.
    text: >-
      When the auction ends, the order trades with responses and resting orders at their prices, best first, and what is
      left of each response is cancelled.
    logic: |
      define responses of series = each single in series.held where single is response

      to conclude [auction: series_auction]
      let answers = auction.series.responses
      then end auction
           for each answer in answers: rest answer at answer.price undisplayed
           renew auction.order
           process auction.order
           for each answer in answers:
             if answer is live: cancel answer because "the auction has ended"

  - cite: 7.55E(d)
    summary: An auctioned order and its responses cannot be cancelled or changed.
    text: A request to cancel or change an auctioned order or a response during the auction is refused.
    logic: |
      on receipt of [instruction] for [order: single]
      when order.series.auction.order = order or order is response
      then reject instruction because "the auction is still running"

      sequence receipt of [instruction] for [order] = 7.55E, 7.31E

  - cite: 7.55E(e)
    summary: A halt or the close ends the auction with no trade.
    text: A halt or the close ends an auction at once, and the order and its responses are cancelled.
    logic: |
      on state event for [series]
      when series is not open
      then abandon the auction in series

      on close of the day
      for each series in class.series
      then abandon the auction in series

      to abandon the auction in [series]
      let auction = series.auction
      when auction exists
      then end auction early
           for each single in [auction.order] + series.responses:
             cancel single because "trading stopped during the auction"

      sequence close of the day = 7.55E, 7.31E
