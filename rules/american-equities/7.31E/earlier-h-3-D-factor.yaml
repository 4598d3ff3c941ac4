format: 2
until: quote-instability
clauses:
  - cite: 7.31E(h)(3)(D)(i)(D)(1)
    summary: The factor is the logistic function of a weighted sum of the quotation counts, now and a millisecond ago.
    source: 8f12badb481f
    logic: |
      define buy_factor (sell_factor) of series
      let score = c0 + c1 * series.buy_n (sell_n) + c2 * series.buy_f (sell_f)
                  + c3 * series.earlier_buy_n (earlier_sell_n) + c4 * series.earlier_buy_f (earlier_sell_f)
      as 1 / (1 + exp(-score))
    phrases:
      the quote instability factor of the PBB: the buy factor of XYZ
      the quote instability factor of the PBO: the sell factor of XYZ
    figures:
      "-1": It ends the names N-1 and F-1. In the garbled exponent it stands for the minus sign of `exp(-score)`.
    readings:
      - id: peg-factor-as-printed
        question: The formula is garbled in the copy of the filing. What is it?
        choice: The logistic function of the sum, the form that IEX publishes for the same test.
        other: As printed, a constant times the sum, which would not be a probability.
        scenario: The factor stops discretion where the formula as printed would not
        other_logic:
          - replace: 1 / (1 + exp(-score))
            with: 1 / (1 + exp(-1)) * score

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(a)
    kind: heading
    summary: The coefficients.
    source: bc6096b2f38e

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(a)(i)
    summary: C0, the constant, is -2.174901.
    source: 95479f6ad4eb
    logic: |
      define c0 = -2.174901

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(a)(ii)
    summary: C1, the weight of N, is -0.561555.
    source: acd9287c86f8
    logic: |
      define c1 = -0.561555

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(a)(iii)
    summary: C2, the weight of F, is 0.077739.
    source: bb56b0a0910a
    logic: |
      define c2 = 0.077739

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(a)(iv)
    summary: C3, the weight of the earlier N, is 0.4860265.
    source: 655615bb954c
    logic: |
      define c3 = 0.4860265

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(a)(v)
    summary: C4, the weight of the earlier F, is 0.1627735.
    source: 5f13084f9be1
    logic: |
      define c4 = 0.1627735

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(b)
    kind: heading
    summary: The variables.
    source: 208bfa227af3

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(b)(i)
    summary: N counts the protected quotations on the near side, which is the PBB for a buyer.
    source: 1c8f4855d0b7
    logic: |
      define bid_count (offer_count) of series
      let best = series.pbb (pbo)
      as if best is missing then 0
         else (if series.away_bid (away_offer) = best then series.away_bid_count (away_offer_count) else 0)
              + (if series.bid (offer) = best then 1 else 0)

      define buy_n (sell_n) of series = series.bid_count (offer_count)
    phrases:
      N for {side} orders: the {side} N of XYZ
    readings:
      - id: peg-counts-only-other-markets
        question: Does this exchange's own quote count?
        choice: Yes, as one, when it is at the best price.
        other: Only other markets count.
        scenario: A bid displayed here counts toward N
        other_logic:
          - remove: + (if series.bid (offer) = best then 1 else 0)

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(b)(ii)
    summary: F counts those on the far side, which is the PBO for a buyer.
    source: 261c46b755d3
    logic: |
      define buy_f (sell_f) of series = series.offer_count (bid_count)
    phrases:
      F for {side} orders: the {side} F of XYZ

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(b)(iii)
    summary: The earlier N is what N was a millisecond ago.
    source: 00a87b299b08
    logic: |
      remember recorded_buy_n (recorded_sell_n) of series: quantity = 0

      to assess [series]
      let count = series.buy_n (sell_n)
      then after 1ms: set series.recorded_buy_n (recorded_sell_n) to count

      define earlier_buy_n (earlier_sell_n) of series = series.recorded_buy_n (recorded_sell_n)
    phrases:
      N-1 for {side} orders: the earlier {side} N of XYZ

  - cite: 7.31E(h)(3)(D)(i)(D)(1)(b)(iv)
    summary: The earlier F is what F was a millisecond ago.
    source: 163c246c359c
    logic: |
      remember recorded_buy_f (recorded_sell_f) of series: quantity = 0

      to assess [series]
      let count = series.buy_f (sell_f)
      then after 1ms: set series.recorded_buy_f (recorded_sell_f) to count

      define earlier_buy_f (earlier_sell_f) of series = series.recorded_buy_f (recorded_sell_f)
    phrases:
      F-1 for {side} orders: the earlier {side} F of XYZ
