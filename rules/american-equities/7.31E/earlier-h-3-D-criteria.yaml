format: 2
until: quote-instability
clauses:
  - cite: 7.31E(h)(3)(D)(i)(A)
    summary: The PBB and PBO are what they were a millisecond ago.
    source: 87c4827c2901
    logic: |
      remember earlier_pbb (earlier_pbo) of series: optional price = none

      to assess [series]
      let bid = series.pbb
      let offer = series.pbo
      then after 1ms:
             set series.earlier_pbb to bid
             set series.earlier_pbo to offer

      define steady_prices of series = series.pbb = series.earlier_pbb and series.pbo = series.earlier_pbo
    readings:
      - id: peg-prices-still-for-whole-millisecond
        question: Must the prices have stood still for the whole millisecond?
        choice: No. Only the two instants are compared.
        other: Yes. A price that leaves and returns within it fails the test.
        scenario: A PBB that leaves and returns within the millisecond counts as unchanged
        other_logic:
          - replace: series.pbb = series.earlier_pbb and series.pbo = series.earlier_pbo
            with: series.seen_prices = series.prices and series.prices_moved exists and now - series.prices_moved >= 1ms
          - logic: |
              define prices of series = "{series.pbb} {series.pbo}"

              remember seen_prices of series: optional text = none

              remember prices_moved of series: optional time = none

              to assess [stock: series]
              when stock.seen_prices != stock.prices
              then set stock.seen_prices to stock.prices
                   set stock.prices_moved to now

  - cite: 7.31E(h)(3)(D)(i)(B)
    summary: The spread is no wider than its thirty-day median for the Core Trading Session.
    source: d4b880137928
    logic: |
      a class may have median_spread: price at least $0

      define narrow_spread of series
      let spread = series.pbo - series.pbb
      as spread exists and class.median_spread exists and spread <= class.median_spread
    phrases:
      the 30-day median PBBO spread is: the class has a median spread of
      the 30-day median PBBO spread of {stock} is: class {stock} has a median spread of
    figures:
      "thirty": The median is an input, the class's `median_spread`. Whoever supplies it takes it over the thirty days.
    readings:
      - id: peg-no-median-skips-spread-test
        question: What if no median is given for the stock?
        choice: Its quote is never unstable.
        other: This test is skipped.
        scenario: A stock with no median never has a crumbling quote
        other_logic:
          - replace: class.median_spread exists and spread <= class.median_spread
            with: (class.median_spread is missing or spread <= class.median_spread)
      - id: peg-unstable-only-in-core-session
        question: Does the Core Trading Session limit the median, or the test itself?
        choice: The median. The test is made at any hour.
        other: The test, so that no quote is found unstable before 9:30 or from 16:00.
        scenario: A quote can crumble before the Core Trading Session
        other_logic:
          - replace: as spread exists
            with: as time_of_day >= 09:30 and time_of_day < 16:00 and spread exists

  - cite: 7.31E(h)(3)(D)(i)(C)
    summary: The far side has more protected quotations than the near side.
    source: 3b94bfa9ec30
    logic: |
      define thin_bid (thin_offer) of series = series.buy_f (sell_f) > series.buy_n (sell_n)

  - cite: 7.31E(h)(3)(D)(i)(D)
    summary: The quote instability factor is above the threshold.
    source: 202f03bf5166
    logic: |
      define high_buy_factor (high_sell_factor) of series = series.buy_factor (sell_factor) > instability_threshold
    unkillable:
      - mutant: "`>` becomes `>=` in `series.buy_factor (sell_factor) > instability_threshold`"
        reason: The factor is exactly 0.32 only for an irrational sum, which whole counts and decimal coefficients cannot make.

  - cite: 7.31E(h)(3)(D)(i)(D)(2)
    summary: The threshold is 0.32.
    source: 1a5bac8886e1
    logic: |
      define instability_threshold = 0.32
    phrases:
      the quote instability threshold: the instability threshold

  - cite: 7.31E(h)(3)(D)(i)(D)(3)
    kind: narrative
    summary: The exchange may change the coefficients or the threshold by a rule filing. That would be a new version of these clauses.
    source: 4276afc55f8d
