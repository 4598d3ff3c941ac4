format: 2
clauses:
  - cite: 7.31E(h)
    summary: >-
      A Pegged Order is hidden, never routes, and follows a reference price up to its limit. It sits out auctions,
      waits while the PBBO is locked or crossed, and is rejected or cancelled when there is no quote to peg to.
    source: d2d9b22feb8c
    logic: |
      an order may be discretionary_peg
        worded "Discretionary Pegged"
        from tag 9416: "9"
        allowing tag 40: "P"
        listed as pegged

      define pbb (pbo) of series = series.nbb (nbo)

      define two_sided of series = series.pbb exists and series.pbo exists

      define locked_or_crossed of series = series.pbb exists and series.pbo exists and series.pbb >= series.pbo

      define up_to_limit(single, reference: optional price)
      for single to buy (sell)
      as if reference exists then (lesser (greater) of reference, single.price) else single.price

      define may_peg of series = series is open and series is two_sided and series is not pegs_wait

      # A trade can unlock the market, but a peg waits on until its working price has been adjusted.
      remember unadjusted of single: boolean = no

      define waiting_peg of single =
        single is discretionary_peg and (single.series is not may_peg or single is unadjusted)

      remember has_pegs of series: boolean = no

      define pegs of series = each single in series.pegged sorted by single.sequence

      # While the market that the pegs were adjusted to still stands, there is no need to go through them.
      remember adjusted_to of series: optional text = none

      define peg_market of series = "{series.may_peg} {series.pbb} {series.pbo}"

      define pegs_adjusted of series = series.adjusted_to = series.peg_market

      to check [single]
      when single is discretionary_peg and single.series is not two_sided
      then reject single because "there is no PBB or no PBO to peg to"

      to process [single], instead of 7.37E
      when single is discretionary_peg
      let series = single.series
      then set series.has_pegs to yes
           if series is not pegs_adjusted: set series.adjusted_to to none
           if series is may_peg: enter the peg single
           else: hold single

      on update of [series]
      when series is has_pegs
      then set series.has_pegs to ((first peg in series.pegged) exists)

      # A peg that has waited outside the book enters last, and takes its time from that moment.
      on update of [series]
      when series is has_pegs and series is not pegs_adjusted
      then set series.adjusted_to to series.peg_market
           for each peg in series.pegs:
             set peg.unadjusted to (series is not may_peg)
             if series is not two_sided:
               cancel peg because "there is no PBB or no PBO to peg to"
             else if series is may_peg and peg is resting:
               move the peg peg
           if series is crossed and series is may_peg: uncross the book of series
           for each peg in series.pegs:
             if series is may_peg and peg is held:
               renew peg
               enter the peg peg

      override may_meet(single, other: single) in 7.37E
      when single is waiting_peg or other is waiting_peg
      as no
    phrases:
      the away PBBO is: the away market in XYZ is
      at a limit price of: at
      at a working price of: at
      enters Non-Display Order {id} to {terms}: enters order {id} to {terms}, marked non-displayed
    provisions:
      - source: b5657cf5bc9a
        says: A Pegged Order follows a moving price, and is never routed.
        logic:
          - to process [single], instead of 7.37E
          - move the peg peg
        scenario: A Pegged Order follows its reference price up to its limit price, and does not route
      - source: 118e17ac8552
        says: It follows no further than its limit.
        logic: define up_to_limit
        scenario: A Pegged Order follows its reference price up to its limit price, and does not route
      - source: a937bafeb277
        says: It is hidden, ranks behind displayed orders, and sits out auctions.
        logic:
          - 7.31E(h)(3): rest single at ... undisplayed
          - 7.36E: order is not displayed
          - series is open
        scenario:
          - A Pegged Order ranks behind a later displayed order
          - A Pegged Order takes no part in an auction
      - source: 0a8681583447
        says: In a locked or crossed market it neither moves nor trades, whether new or resting.
        logic:
          - define locked_or_crossed
          - series is not pegs_wait
          - hold single
          - override may_meet
        scenario: Arriving and resting Pegged Orders wait while the PBBO is locked
      - source: d689456563d1
        says: With nothing to peg to, a new one is rejected and a resting one cancelled.
        logic:
          - define two_sided
          - to check [single]
          - cancel peg
        scenario: With no PBO to peg to, a resting order is cancelled and an arriving one rejected
    readings:
      - id: peg-needs-only-its-own-side
        question: Which missing side stops a peg?
        choice: Either, since a Discretionary Pegged Order needs a midpoint.
        other: >-
          Only the side that it pegs to. Without the other there is no midpoint, so it works at its own side with no
          discretion.
        scenario: A Pegged Order to buy needs a PBO as well as a PBB
        other_logic:
          - replace: single.series is not two_sided
            with: single.own_side is missing
          - replace: series is open and series is two_sided
            with: series is open
          - replace: or single is unadjusted
            with: or single is unadjusted or single.own_side is missing
          - replace: if series is not two_sided
            with: if peg.own_side is missing
          - logic: |
              define own_side of single
              for single to buy (sell)
              as single.series.pbb (pbo)
          - in: 7.31E(h)(3)
            replace: single.series.midpoint_price
            with: single.series.midpoint_price otherwise single.own_side
      - id: peg-keeps-time-of-arrival
        question: Where does a peg that arrived to a wait stand when the wait ends?
        choice: Like a new arrival. Its first working price gives it a new time, behind the orders already in the book.
        other: It keeps the time of its arrival.
        scenario: A Pegged Order that arrived to a wait takes its time from the end of the wait
        other_logic:
          - replace: renew peg
            with: release peg
    unkillable:
      - mutant: "the condition `series is crossed` is dropped"
        reason: A book that is not crossed has nothing to trade. The test saves looking on every change of the PBBO.
      - mutant: "`no` becomes `yes` in `remember has_pegs of series: boolean = no`"
        reason: The fact only saves work in a stock with no pegs.
      - mutant: "the condition `series is has_pegs` is dropped"
        reason: It saves work in a stock with no pegs, where what follows would do nothing.
      - mutant: "the condition `series is has_pegs` is dropped (2)"
        reason: The same.
      - mutant: "the action `set series.has_pegs to ((first peg in series.pegged) exists)` is dropped"
        reason: It only saves work once the last peg has gone.
      - mutant: "the condition `series is not pegs_adjusted` is dropped"
        reason: It saves going through every peg each time one arrives.
      - mutant: "the condition `series is not pegs_adjusted` is dropped (2)"
        reason: Adjusting the pegs to the same market again changes nothing. The test saves that on every update.
      - mutant: "the action `set series.adjusted_to to series.peg_market` is dropped"
        reason: The pegs would be adjusted on every update, to the same effect.
