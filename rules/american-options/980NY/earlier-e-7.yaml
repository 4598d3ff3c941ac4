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
        says: A response can be replaced, and its cancel is refused.
        logic: on receipt of [instruction]
        scenario: An RFR Response is modified, cannot be withdrawn, and trades on its new terms
      - source: 4a3a1fd08f07
        says: It binds its sender to the auctioned order, and then to eligible orders that came meanwhile.
        logic:
          - 980NY(e)(5): "[auction.order] + others"
          - 980NY(e)(6): eco.strategy.held
        scenario: An RFR Response for 14 is firm for the COA-eligible order of 10 and for one that joins
      - source: 3de27556aa04
        says: What is left of it is cancelled when the auction ends.
        logic: to disperse [auction]
        scenario: What is left of an RFR Response expires with the COA
      - source: 1ab14f0d2935
        says: It stays out of the book and unseen.
        limits:
          - 980NY(e)(4): hold eco
        widened: rest eco at eco.price
        scenario: An RFR Response is not in the Consolidated Book for an ordinary bid to take
