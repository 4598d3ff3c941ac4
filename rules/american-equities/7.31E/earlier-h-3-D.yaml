format: 2
until: quote-instability
clauses:
  - cite: 7.31E(h)(3)(D)
    summary: >-
      The exchange watches the protected quotations to judge, for each side of each stock, whether its price is about
      to fall away.
    source: 2037fe7c2282
    logic: |
      remember seen_quote of series: optional text = none

      define quote_summary of series = "{series.pbb} {series.pbo} {series.bid_count} {series.offer_count}"

      on away update of [series]
      then set series.seen_quote to none

      on update of [series]
      when series.seen_quote != series.quote_summary
      then set series.seen_quote to series.quote_summary
           assess series
    provisions:
      - source: 9c644679576a
        says: Each change in the protected quotations brings a new estimate of whether a price is about to give way.
        logic:
          - assess series
          - 7.31E(h)(3)(D)(i)(D)(1): define buy_factor
        scenario: The quote instability factor follows the protected quotations
      - source: c6ddf284c71b
        says: A side is unstable when it meets the criteria and its factor is over the threshold.
        logic:
          - 7.31E(h)(3)(D)(i): set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
          - 7.31E(h)(3)(D)(i): series is high_buy_factor (high_sell_factor)
        scenario: A crumbling quote needs the criteria and a factor over the threshold
      - source: 2d0cb2e10642
        says: Before such a finding, and once it has ended, the quote is stable.
        logic:
          - 7.31E(h)(3)(D)(i): set series.crumbling_bid (crumbling_offer) to none
        scenario: At all other times there is quote stability
      - source: 0df17d6be9da
        says: Each side of each stock is judged by itself.
        logic:
          - 7.31E(h)(3)(D)(i): series.crumbling_bid (crumbling_offer) = series.pbb (pbo)
        scenario: The PBB and the PBO of each security are assessed independently
    readings:
      - id: peg-stability-judged-continuously
        question: When is stability judged?
        choice: On every away update, and whenever this exchange's own part of the PBBO changes.
        other: >-
          Continuously. A finding can arise as the look back moves on, and lasts until ten milliseconds after the tests
          were last met.
        scenario: A peg keeps its discretion while a lopsided quote stands still
        excludes: [peg-repeat-finding-does-not-prolong]
        other_logic:
          # The tests can change only with the quote, or a millisecond later, once the look back has caught up.
          - replace: assess series
            with: |-
              assess series
              after 1ms:
                after 0ms: assess series
          - in: 7.31E(h)(3)(D)(i)
            replace: if series.crumbling_ends = now
            with: if series.crumbling_ends = now and series is not still_crumbling
          - in: 7.31E(h)(3)(D)(i)
            logic: |
              remember still_crumbling of series: boolean = no

              define meets_the_tests of series =
                series is steady_prices and series is narrow_spread
                and ((series is unstable_bid and series is thin_bid and series is high_buy_factor)
                     or (series is unstable_offer and series is thin_offer and series is high_sell_factor))

              to assess [stock: series]
              let was_crumbling = stock is still_crumbling
              then set stock.still_crumbling to (stock is meets_the_tests)
                   if was_crumbling and stock is not still_crumbling:
                     set stock.crumbling_ends to now + 10ms
                     after 10ms:
                       if stock.crumbling_ends = now and stock is not still_crumbling:
                         set stock.crumbling_bid to none
                         set stock.crumbling_offer to none
                         assess stock
                         look again at stock

  - cite: 7.31E(h)(3)(D)(i)
    summary: >-
      A side is unstable when all four tests below are met. The finding holds at that price for ten milliseconds,
      and only one side can be unstable at a time.
    source: e22ea9d73411
    logic: |
      remember crumbling_bid (crumbling_offer) of series: optional price = none

      remember crumbling_ends of series: optional time = none

      define unstable_bid (unstable_offer) of series =
        series.pbb (pbo) exists and series.crumbling_bid (crumbling_offer) = series.pbb (pbo)

      to assess [series]
      when series.crumbling_bid (crumbling_offer) != series.pbb (pbo)
      then set series.crumbling_bid (crumbling_offer) to none

      to assess [series]
      when series is not unstable_offer (unstable_bid)
      and series is steady_prices and series is narrow_spread
      and series is thin_bid (thin_offer) and series is high_buy_factor (high_sell_factor)
      let ends = now + 10ms
      then set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
           set series.crumbling_ends to ends
           after ends - now:
             if series.crumbling_ends = now:
               set series.crumbling_bid (crumbling_offer) to none
               look again at series
    provisions:
      - source: 62005a599077
        says: A finding holds for 10 ms, and only at the price where it was made.
        logic:
          - let ends = now + 10ms
          - after ends - now ... look again at series
          - series.crumbling_bid (crumbling_offer) = series.pbb (pbo)
        scenario:
          - A crumbling quote stops discretion for ten milliseconds
          - A crumbling quote holds only at its own price level
      - source: 0378492a1cfd
        says: While one side is unstable, the other cannot be.
        logic: series is not unstable_offer (unstable_bid)
        scenario: Only one side of the PBBO is unstable at a time
      - source: f63c84fdb09b
        says: A finding needs all four of the tests below.
        logic:
          - series is steady_prices
          - series is narrow_spread
          - series is thin_bid (thin_offer)
          - series is high_buy_factor (high_sell_factor)
        scenario: A crumbling quote needs all four factors
    readings:
      - id: peg-repeat-finding-does-not-prolong
        question: Does a repeat finding prolong the one that stands?
        choice: Yes. It starts the ten milliseconds again.
        other: No. They run from the first finding.
        scenario: A repeat finding keeps a peg from its discretion for longer
        other_logic:
          - replace: series is steady_prices
            with: series is not unstable_bid (unstable_offer) and series is steady_prices
      - id: peg-finding-survives-price-change
        question: Does a finding end when that side's price changes?
        choice: Yes, even if the price comes back.
        other: >-
          No. It applies again if the price comes back within the ten milliseconds, unless a new finding has replaced
          it.
        scenario: A peg has its discretion when the price leaves and comes back
        other_logic:
          - remove: to assess [series] when series.crumbling_bid (crumbling_offer) != ... to none
          - replace: set series.crumbling_ends to ends
            with: |-
              set series.crumbling_ends to ends
              set series.crumbling_offer (crumbling_bid) to none
      - id: peg-later-side-takes-over
        question: Which side is unstable when the other meets the tests during a finding?
        choice: The first, which keeps its ten milliseconds.
        other: The later one, whose finding ends the first.
        scenario: A buying peg stays restricted when the offer meets the tests too
        other_logic:
          - remove: series is not unstable_offer (unstable_bid) and
          - replace: set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
            with: |-
              set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
              set series.crumbling_offer (crumbling_bid) to none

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
        scenario: A peg loses its discretion though the bid flickered within the millisecond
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
    figures:
      "thirty": The median is an input, the class's `median_spread`. Whoever supplies it takes it over the thirty days.
    readings:
      - id: peg-no-median-skips-spread-test
        question: What if no median is given for the stock?
        choice: Its quote is never unstable.
        other: This test is skipped.
        scenario: With no median spread a peg keeps its discretion
        other_logic:
          - replace: class.median_spread exists and spread <= class.median_spread
            with: (class.median_spread is missing or spread <= class.median_spread)
      - id: peg-unstable-only-in-core-session
        question: Does the Core Trading Session limit the median, or the test itself?
        choice: The median. The test is made at any hour.
        other: The test, so that no quote is found unstable before 9:30 or from 16:00.
        scenario: A peg can lose its discretion before the Core Trading Session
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

  - cite: 7.31E(h)(3)(D)(i)(D)(3)
    kind: narrative
    summary: The exchange may change the coefficients or the threshold by a rule filing. That would be a new version of these clauses.
    source: 4276afc55f8d
