format: 2
clauses:
  - cite: 7.31E(h)(3)
    summary: >-
      A Discretionary Pegged Order enters at the midpoint, then rests at the PBB (PBO) and follows it, never past its
      limit. To trade, it uses as little discretion as it must, as far as the midpoint.
    source: 3d5430576d5a
    source_before: {quote-instability: efe76823b327}
    logic: |
      define midpoint_price of series = (series.pbb + series.pbo) / 2

      define discretionary_price of single = up_to_limit(single, single.series.midpoint_price)

      define may_use_discretion of single = single is not waiting_peg

      to enter the peg [single]
      then price single at single.discretionary_price
           trade single
           if single is live: move the peg single

      to move the peg [single]
      for single to buy (sell)
      then rest single at up_to_limit(single, single.series.pbb (pbo)) undisplayed

      # When resting orders trade one after another, the first can move the PBBO from under a peg.
      # An arriving order that reaches nothing moves no peg, or a quote sent again would cost the peg its time.
      to trade [single]
      when single.series is has_pegs and (single is resting or single is crossing)
      and single.series is not pegs_adjusted
      for each peg in single.series.pegs
      when peg is resting and peg is not waiting_peg and peg is past_its_discretion
      then move the peg peg
           set single.series.adjusted_to to none

      sequence trade [single] = 7.31E(h)(3), 7.37E

      define past_its_discretion of single
      for single to buy (sell)
      as single.working_price > (<) single.discretionary_price

      # The least discretion that reaches another order is that order's own price.
      define can_reach(peg: single, price)
      for peg to buy (sell)
      as peg is may_use_discretion and price > (<) peg.working_price and price <= (>=) peg.discretionary_price

      override marketable of single in 7.37E
      when single.series is has_pegs
      as yes
    chart: {name: PBBO, bid: pbb, offer: pbo, midpoint: midpoint_price}
    provisions:
      - source: ff6fc2138558
        says: It enters at the Midpoint Price, or at its limit if that stops short.
        logic:
          - define midpoint_price
          - price single at single.discretionary_price
        scenario:
          - A Discretionary Pegged Order enters at the Midpoint Price
          - Earlier, a Discretionary Pegged Order enters at the Midpoint Price
      - source: 2ee914d2cdec
        says: What is left rests at its own side of the PBBO, and follows it as far as its limit.
        logic:
          - "if single is live: move the peg single"
          - to move the peg [single]
          - 7.31E(h): move the peg peg
        scenario:
          - Untraded shares follow the PBB up to the limit price
          - Earlier, untraded shares follow the PBB up to the limit price
      - source: [b975920b9910, dac13bfe4f4c]
        says: To trade it goes just as far as it must, and never past its discretionary price.
        logic:
          - define discretionary_price
          - define can_reach
          - 7.31E(h)(3)(B): offer single to the pegs at single.working_price
        scenario:
          - A Discretionary Pegged Order uses the least discretion necessary
          - Earlier, a Discretionary Pegged Order uses the least discretion necessary
      - source: 6aa8fc38e521
        says: It had no discretion while its side of the quote was unstable.
        logic: peg is may_use_discretion
        scenario: Earlier, quote instability stopped discretion
    figures:
      "2": A midpoint is half the sum of the two prices.
    readings:
      - id: peg-entry-is-discretion
        question: Is trading at the midpoint on entry a use of discretion?
        choice: No. The midpoint is then the order's working price.
        other: Yes. While its side of the quote is unstable, it enters at the PBB (PBO).
        scenario: Earlier, trading at the midpoint on entry is not discretion
        other_logic:
          - replace: price single at single.discretionary_price
            with: price single at single.entry_price
          - logic: |
              define entry_price of single
              for single to buy (sell)
              as if single is may_use_discretion then single.discretionary_price
                 else up_to_limit(single, single.series.pbb (pbo))
      - id: peg-stays-at-quote-when-changed
        question: Does a peg enter again when its limit is changed or its size raised?
        choice: Yes, at the midpoint, as a new order does.
        other: No. It stays at the PBB (PBO), and needs discretion to go further.
        scenario: Earlier, a peg whose limit is changed enters at the midpoint again
        other_logic:
          - in: 7.31E(h)
            replace: "if series is may_peg: enter the peg single"
            with: |-
              if series is may_peg and single is once_rested: move the peg single
              else if series is may_peg: enter the peg single
          - in: 7.31E(h)
            replace: enter the peg peg
            with: |-
              if peg is once_rested: move the peg peg
              else: enter the peg peg
    unkillable:
      - mutant: "the condition `single.series is has_pegs` is dropped"
        reason: It saves work in a stock with no pegs, where what follows would do nothing.
      - mutant: "the condition `single.series is has_pegs` is dropped (2)"
        reason: It saves work in a stock with no pegs, where an order that reaches nothing would find no trade.
      - mutant: "the condition `single.series is not pegs_adjusted` is dropped"
        reason: No adjusted peg is past its discretion. The test saves going through them on every trade.

  - cite: 7.31E(h)(3)(A)
    summary: It has to be a Day order.
    source: 6c5a3e7b4d97
    source_before: {quote-instability: 11e5d7ab3d68}
    logic: |
      to check [single]
      when single is discretionary_peg and single is not day
      then reject single because "a Discretionary Pegged Order must be a Day order"

  - cite: 7.31E(h)(3)(B)
    summary: >-
      Using discretion, it keeps its time but yields to hidden orders working at that price. Several such orders keep
      their order among themselves.
    source: 0e8d07398cf4
    logic: |
      to take the best price for [single]
      when single.series is has_pegs
      and not (any other in single.contra where may_meet(single, other))
      then offer single to the pegs at single.working_price

      # No peg goes further than the one with the best limit.
      define pegs_may_buy (pegs_may_sell)(series, price)
      let best = first peg in pegged_to_reach(series, buy (sell), price)
      as best exists and best.discretionary_price >= (<=) price

      to offer [single] to the pegs at [price]
      for single to buy (sell)
      when pegs_may_sell (pegs_may_buy)(single.series, price)
      let pegs = each peg in pegged_to_reach(single.series, sell (buy), price) where can_reach(peg, price)
                 sorted by peg.sequence
      then trade single with in_turn(single.qty, each peg.claim for peg in pegs) at price

      on update of [series]
      when series is has_pegs and series is may_peg
      let midpoint = series.midpoint_price
      when midpoint exists
      then for each single in offers_up_to(series, midpoint) + bids_down_to(series, midpoint):
             trade single
           if pegs_may_buy(series, midpoint) and pegs_may_sell(series, midpoint):
             for each peg in series.pegs:
               let left_at_most = peg.qty - peg.minimum
               if can_reach(peg, midpoint):
                 only if afterwards peg.qty <= left_at_most: offer peg to the pegs at midpoint
    provisions:
      - source: e24e9b4c62c8
        says: Discretion comes after hidden orders working at that price, and costs the order no time priority.
        logic:
          - not (any other in single.contra where may_meet(single, other))
          - trade single with ... at price
        scenario: Discretion yields to Non-Display Orders at that price, and keeps time priority at the working price
      - source: f4812e02c7c3
        says: Orders that use discretion together are filled in time order.
        logic: peg.sequence
        scenario: Discretionary Pegged Orders keep their time priority at the discretionary price
    readings:
      - id: peg-discretion-only-against-arrivals
        question: Does a peg use discretion against orders that are already resting?
        choice: Yes, whenever the quote moves or becomes stable. Two pegs meet at the midpoint.
        other: Only against arriving orders.
        scenario: Pegs reach a resting order in time order
        excludes: [peg-earlier-discretion-first-after-wait]
        other_logic:
          - replace: when single.series is has_pegs
            with: when single.series is has_pegs and single is not resting
          - remove: on update of [series] ... offer peg to the pegs at midpoint
      - id: peg-yields-only-at-discretionary-price
        question: Which hidden orders does it yield to, when it trades short of its discretionary price?
        choice: Those at the price of the trade, or better.
        other: >-
          Only those at its full discretionary price. Better prices still trade first, but it goes ahead of hidden
          orders at the price of the trade.
        scenario: A peg yields to hidden orders at the price of the trade and at every better one
        other_logic:
          - logic: |
              to take the best price for [taker: single], instead of 7.37E
              for taker to buy (sell)
              when taker is live and taker.series is has_pegs
              let price = taker.working_price
              let others = each other in taker.contra where may_meet(taker, other)
              when count(others) > 0 and (every other in others has (other is not displayed and other.working_price = price))
              let pegs = each peg in pegged_to_reach(taker.series, sell (buy), price)
                         where can_reach(peg, price) and peg.discretionary_price != price sorted by peg.sequence
              let shares = in_turn(taker.qty, each peg.claim for peg in pegs)
              when shares.total > 0
              then trade taker with shares at price
      - id: peg-earlier-discretion-first-after-wait
        question: When a wait ends, does a peg that arrived during it trade before a resting peg uses discretion?
        choice: Yes. It enters with the midpoint as its working price, and discretion yields to that.
        other: No. The earlier peg goes first.
        scenario: A peg that enters as a wait ends goes ahead of an earlier peg's discretion
        other_logic:
          - replace: on update of [series]
            with: |-
              on update of [series]
              then use discretion in series

              to use discretion in [series]
          - in: 7.31E(h)
            replace: "if series is crossed and series is may_peg: uncross the book of series"
            with: |-
              if series is crossed and series is may_peg: uncross the book of series
              if count(series.held) > 0: use discretion in series
    unkillable:
      - mutant: "the condition `single.series is has_pegs` is dropped"
        reason: It saves work in a stock with no pegs, where what follows would do nothing.
      - mutant: "the condition `best.discretionary_price >= (<=) price` is dropped"
        reason: A peg that cannot reach the price is passed over anyway. The test saves going through the pegs.
      - mutant: "the condition `pegs_may_sell (pegs_may_buy)(single.series, price)` is dropped"
        reason: The same.
      - mutant: "the condition `pegs_may_buy(series, midpoint)` is dropped"
        reason: The same.
      - mutant: "the condition `pegs_may_sell(series, midpoint)` is dropped"
        reason: The same.

  - cite: 7.31E(h)(3)(C)
    was: {cite: 7.31E(h)(3)(E), until: quote-instability}
    summary: While the PBBO is locked or crossed it waits, arriving or resting, and neither moves nor trades.
    source: 8e5b818309d9
    logic: |
      define pegs_wait of series = series is locked_or_crossed
