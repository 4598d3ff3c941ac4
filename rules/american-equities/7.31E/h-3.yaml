format: 1
clauses:
  - cite: 7.31E(h)(3)
    summary: >-
      A Discretionary Pegged Order enters at the midpoint, then rests at the PBB (PBO) and follows it, never past its
      limit. To trade, it uses as little discretion as it must, as far as the midpoint.
    logic: |
      define midpoint_price of series = (series.pbb + series.pbo) / 2

      define discretionary_price of single = up_to_limit(single, single.series.midpoint_price)

      define may_use_discretion of single = single is resting and single.series is may_peg

      to enter the peg [single]
      then price single at single.discretionary_price
           trade single
           if single is live: move the peg single

      to move the peg [single]
      for single to buy (sell)
      then rest single at up_to_limit(single, single.series.pbb (pbo)) undisplayed

      # The least discretion that reaches another order is that order's own price.
      define can_reach(peg: single, price)
      for peg to buy (sell)
      as peg is may_use_discretion and price > (<) peg.working_price and price <= (>=) peg.discretionary_price

      override marketable of single in 7.37E
      when single.series.known_pegs.count > 0
      as yes
    readings:
      - question: Is trading at the midpoint on entry a use of discretion?
        choice: No. The midpoint is then the order's working price.
        other: Yes.

  - cite: 7.31E(h)(3)(A)
    summary: It has to be a Day order.
    logic: |
      to check [single]
      when single is discretionary_peg and single is not day
      then reject single because "a Discretionary Pegged Order must be a Day order"

  - cite: 7.31E(h)(3)(B)
    summary: >-
      Using discretion, it keeps its time but yields to hidden orders working at that price. Several such orders keep
      their order among themselves.
    logic: |
      to take the best price for [single]
      when single is live and single.series.known_pegs.count > 0
      and not (any other in single.contra where may_meet(single, other))
      then offer single to the pegs at single.working_price

      to offer [single] to the pegs at [price]
      let pegs = each peg in single.series.pegs where peg.side != single.side and can_reach(peg, price)
      when pegs.count > 0
      then trade single with in_turn(single.qty, each peg.claim for peg in pegs) at price

      on update of [series]
      when series.known_pegs.count > 0 and series is may_peg
      let midpoint = series.midpoint_price
      when midpoint exists
      then for each single in offers_up_to(series, midpoint) + bids_down_to(series, midpoint):
             if single is live: trade single
           for each peg in series.pegs:
             if can_reach(peg, midpoint) and peg is live: offer peg to the pegs at midpoint
    readings:
      - question: Does a peg use discretion against orders that are already resting?
        choice: Yes, whenever the quote moves or becomes stable. Two pegs meet at the midpoint.
        other: Only against arriving orders.
      - question: Which hidden orders does it yield to, when it trades short of its discretionary price?
        choice: Those at the price of the trade, or better.
        other: Only those at its full discretionary price.

  - cite: 7.31E(h)(3)(C)
    was: {cite: 7.31E(h)(3)(E), until: quote-instability}
    summary: While the PBBO is locked or crossed it waits, arriving or resting, and neither moves nor trades.
    logic: |
      define pegs_wait of series = series is locked_or_crossed
