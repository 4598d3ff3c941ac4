format: 2
until: coa-priority
clauses:
  - cite: 980NY(e)(7)
    summary: >-
      A response may be changed but not withdrawn. It is firm for every order in the auction, never enters the book,
      and expires when the auction ends.
    source: 89956ddb1043
    logic: |
      on receipt of [instruction] for [eco], instead of 900.3NY, instead of 900.3NYP
      when eco is gtx
      then if instruction.replacement exists: carry out instruction for eco
           else: reject instruction because "a response cannot be withdrawn"

      to disperse [auction] after [cause: optional eco]
      for each eco in auction.strategy.held
      when eco is gtx
      then cancel eco because "the auction has ended"
    provisions:
      - source: 4280064043a8
        says: Not accounted for yet.
      - source: 4a3a1fd08f07
        says: Not accounted for yet.
      - source: 3de27556aa04
        says: Not accounted for yet.
      - source: 1ab14f0d2935
        says: Not accounted for yet.
