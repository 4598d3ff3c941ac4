format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(d)(5)
    summary: After the opening auction, orders face price protection and then continuous trading begins.
    source: abddcf4257e3
    logic: |
      to move [strategy] to continuous trading
      let waiting = each eco in strategy.held sorted by eco.entry_sequence
      then for each eco in waiting: release eco
           for each eco in strategy.bids + strategy.offers: protect eco after the opening
           mark strategy as open
           resume strategy with waiting
           set strategy.auction_price to none
    provisions:
      - source: 3fd9efece503
        says: The title.
        introduces: [2]
      - source: ba8d39bae4de
        says: After the auction, ECOs face price protection, and those that pass go on to trade.
        logic:
          - protect eco after the opening
          - 980NYP(d)(5)(B): protect eco after the opening
          - resume strategy with waiting
        scenario:
          - ECO Price Protection cancels a balance priced 1.00 over the ECO Auction Price
          - A balance that passes ECO Price Protection goes on to the leg markets
          - ECOs received during the process face ECO Price Protection, and then trade in turn

  - cite: 980NYP(d)(5)(A)
    summary: First, what is left of the earlier orders trades if it locks or crosses other orders or the legs.
    source: 0d9bc71a6f27
    logic: |
      to resume [strategy] with [waiting: list of eco]
      then trade the resting orders of strategy
    provisions:
      - source: b40a78d645e2
        says: An earlier order's balance trades if it meets another order or the legs.
        logic: all
        scenario: A balance that reaches the leg markets trades with them
      - source: b7682c1a7e18
        says: Any other balance stays in the book.
        logic:
          - 980NYP(c): rest eco at eco.price
        scenario: A balance one cent short of the leg markets joins the Consolidated Book

  - cite: 980NYP(d)(5)(B)
    summary: Then the orders that came in during the opening are handled, in the order in which they came.
    source: 557912d18a82
    logic: |
      to resume [strategy] with [waiting: list of eco]
      for each eco in waiting
      then protect eco after the opening
           if eco is live: process eco
    readings:
      - id: held-coa-order-starts-no-auction
        question: May a COA Order that came in during the opening start an auction afterwards?
        choice: Yes. It is handled as if it arrived when its turn comes.
        other: No, since the strategy was not yet open when it was received.
        scenario: A COA Order starts its COA when its turn comes, and an ECO that is cancelled does not end it
        other_logic:
          - replace: "if eco is live: process eco"
            with: |-
              set eco.taking_its_turn to yes
              if eco is live: process eco
              set eco.taking_its_turn to no
          - logic: |
              remember taking_its_turn of eco: boolean = no

              override coa_order of eco in 980NYP(a)(3)(A)
              when eco is taking_its_turn
              as no
              because "it came in before its strategy was open"
      - id: changed-held-order-keeps-its-time
        question: Does an order that was changed while it waited keep its original time for anything but its turn?
        choice: No. A new price or a larger size gives it a new time, which sets its rank and whose price a trade takes.
        other: Yes. It counts throughout as entered at its original time.
        scenario: An ECO that is repriced while it waits is the later order in a trade
        other_logic:
          - logic: |
              to change [eco] to [replacement: order], instead of 900.3NYP
              when eco is held and eco.strategy is opening
              then replace eco with replacement
                   hold eco
