format: 2
since: price-bands
clauses:
  - cite: 7.54E(a)
    summary: The bands lie either side of the average recent trade price.
    text: >-
      The Upper (Lower) Band is 5% above (below) the average price of the stock's trades on the Exchange in the last five
      minutes.
    logic: |
      remember recent_prices of series: list of price = [], for 5min

      on fill of [order: single] for [qty: quantity] at [price]
      when order is buy
      then add price to order.series.recent_prices

      define average_price of series =
        if count(series.recent_prices) = 0 then none else (sum of series.recent_prices) / count(series.recent_prices)

      define upper_band (lower_band) of series = series.average_price + (-) 5% * series.average_price

      sequence fill of [order] for [qty] at [price] = 7.52E, 7.54E

  - cite: 7.54E(b)
    summary: No trade is made outside the bands.
    text: No trade is made above the Upper Band or below the Lower Band.
    logic: |
      define outside_bands(series, price) =
        price > (series.upper_band otherwise price) or price < (series.lower_band otherwise price)

      on proposed trade between [one: single] and [other: single] for [qty: quantity] at [price]
      when outside_bands(one.series, price)
      then note "a trade with {other} at {price} would be outside the bands"
           call off the trade

      sequence proposed trade between [one] and [other] for [qty] at [price] = 7.54E, 7.31E

  - cite: 7.54E(c)
    summary: An order that the bands hold back is cancelled.
    text: The remainder of an order that reaches resting interest outside the bands is cancelled.
    logic: |
      to place [single], instead of 7.37E
      when single is live and single.series is open
      and any other in single.contra where outside_bands(single.series, other.working_price)
      then cancel single because "it would trade outside the bands"

      sequence place [single] = 7.31E, 7.51E, 7.54E, 7.52E
