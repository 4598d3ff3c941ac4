format: 2
until: quote-instability
clauses:
  - cite: 7.31E(h)(3)(D)
    summary: >-
      The exchange watches the protected quotations to judge, for each side of each stock, whether its price is about
      to fall away.
    source: 2037fe7c2282
    defines: [crumbling quote, quote instability, quote instability factor, quote instability threshold]
    logic: |
      remember seen_quote of series: optional text = none

      define quote_summary of series = "{series.pbb} {series.pbo} {series.bid_count} {series.offer_count}"

      on away update of [series]
      then set series.seen_quote to none

      on update of [series]
      when series.seen_quote != series.quote_summary
      then set series.seen_quote to series.quote_summary
           assess series
    phrases:
      protected bid: bid
      protected bids: bids
      protected offer: offer
      protected offers: offers
      the PBB is unstable: the unstable bid of XYZ is yes
      the PBB is stable: the unstable bid of XYZ is no
      the PBO is unstable: the unstable offer of XYZ is yes
      the PBO is stable: the unstable offer of XYZ is no
    provisions:
      - source: 9c644679576a
        says: Each change in the protected quotations brings a new estimate of whether a price is about to give way.
        logic:
          - assess series
          - 7.31E(h)(3)(D)(i)(D)(1): define buy_factor
        scenario: A PBB that loses most of its protected quotations is a crumbling quote
      - source: c6ddf284c71b
        says: A side is unstable when it meets the criteria and its factor is over the threshold.
        logic:
          - 7.31E(h)(3)(D)(i): set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
          - 7.31E(h)(3)(D)(i): series is high_buy_factor (high_sell_factor)
        scenario:
          - A PBB that loses most of its protected quotations is a crumbling quote
          - The criteria are not enough without a factor over the threshold
      - source: 2d0cb2e10642
        says: Before such a finding, and once it has ended, the quote is stable.
        logic:
          - 7.31E(h)(3)(D)(i): set series.crumbling_bid (crumbling_offer) to none
        scenario:
          - Before and after a crumbling quote there is quote stability
          - A PBB that moves off a crumbling price is stable, even if it comes back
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
        scenario: Stability is not judged again while the protected quotations stand still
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
        scenario: A second determination starts the ten milliseconds again
        other_logic:
          - replace: series is steady_prices
            with: series is not unstable_bid (unstable_offer) and series is steady_prices
      - id: peg-finding-survives-price-change
        question: Does a finding end when that side's price changes?
        choice: Yes, even if the price comes back.
        other: >-
          No. It applies again if the price comes back within the ten milliseconds, unless a new finding has replaced
          it.
        scenario: A determination does not return with the price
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
        scenario: Only one side of the PBBO is unstable at a time
        other_logic:
          - remove: series is not unstable_offer (unstable_bid) and
          - replace: set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
            with: |-
              set series.crumbling_bid (crumbling_offer) to series.pbb (pbo)
              set series.crumbling_offer (crumbling_bid) to none
