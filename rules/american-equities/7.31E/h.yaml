format: 1
clauses:
  - cite: 7.31E(h)
    summary: >-
      A Pegged Order is hidden, never routes, and follows a reference price up to its limit. It sits out auctions,
      waits while the PBBO is locked or crossed, and is rejected or cancelled when there is no quote to peg to.
    source: d2d9b22feb8c
    logic: |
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

      remember known_pegs of series: list of single = []

      define has_pegs of series = series.known_pegs.count > 0

      define pegs of series = each single in series.known_pegs where single is live sorted by single.sequence

      to check [single]
      when single is discretionary_peg and single.series is not two_sided
      then reject single because "there is no PBB or no PBO to peg to"

      to process [single], instead of 7.37E
      when single is discretionary_peg
      let series = single.series
      then set series.known_pegs to (each peg in series.pegs where peg != single) + [single]
           if series is may_peg: enter the peg single
           else: hold single

      on update of [series]
      when series is has_pegs
      then set series.known_pegs to series.pegs
           for each peg in series.pegs:
             set peg.unadjusted to (series is not may_peg)
             if series is not two_sided:
               cancel peg because "there is no PBB or no PBO to peg to"
             else if series is may_peg and peg is resting:
               move the peg peg
           for each peg in series.pegs:
             if series is may_peg and peg is held:
               release peg
               enter the peg peg

      override may_meet(single, other: single) in 7.37E
      when single is waiting_peg or other is waiting_peg
      as no
    readings:
      - question: Which missing side stops a peg?
        choice: Either, since a Discretionary Pegged Order needs a midpoint.
        other: Only the side that it pegs to.
        scenario: A peg is rejected when either side of the market is missing
    unkillable:
      - mutant: "`>` becomes `>=` in `series.known_pegs.count > 0`"
        reason: The term only saves work in a stock with no pegs.
      - mutant: "the condition `series is has_pegs` is dropped"
        reason: It saves work in a stock with no pegs, where what follows would do nothing.
      - mutant: "the action `set series.known_pegs to series.pegs` is dropped"
        reason: It only forgets finished pegs, which are passed over anyway.
