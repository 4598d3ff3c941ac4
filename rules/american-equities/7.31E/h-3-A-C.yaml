format: 2
clauses:
  - cite: 7.31E(h)(3)(A)
    summary: It has to be a Day order.
    source: 6c5a3e7b4d97
    source_before: {quote-instability: 11e5d7ab3d68}
    logic: |
      to check [single]
      when single is discretionary_peg and single is not day
      then reject single because "a Discretionary Pegged Order must be a Day order"
    guarantees:
      - says: A Discretionary Pegged Order that passes the checks is a Day order.
        logic: |
          after check [single]
          when single is live and single is discretionary_peg
          that single is day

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
        scenario:
          - Discretion yields to a later Non-Display Order at the discretionary price
          - Using discretion costs no time priority at the working price
      - source: f4812e02c7c3
        says: Orders that use discretion together are filled in time order.
        logic: peg.sequence
        scenario: Orders that use discretion together keep their time priority
    readings:
      - id: peg-discretion-only-against-arrivals
        question: Does a peg use discretion against orders that are already resting?
        choice: Yes, whenever the quote moves or becomes stable. Two pegs meet at the midpoint.
        other: Only against arriving orders.
        scenario: Orders reach a resting offer in time order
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
        scenario: It also yields when it trades short of its discretionary price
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
        scenario: An order that enters as a wait ends goes ahead of an earlier order's discretion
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
