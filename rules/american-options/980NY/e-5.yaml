format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)(5)
    summary: Anyone may respond while an auction is running.
    source: 52de407fb1e5
    defines: [RFR Response]
    logic: |
      to check [eco]
      when eco is gtx and eco.strategy.auction is missing
      then reject eco because "a response needs a running auction"
    readings:
      - id: legacy-any-opposite-order-responds
        question: Which orders are RFR Responses?
        choice: Those whose time in force is GTX.
        other: >-
          Any order that arrives on the other side during an auction, whatever its price. It is held, in whole cents,
          and expires with the auction.
        scenario: An order is an RFR Response only if it is entered as one
        excludes:
          - legacy-balances-by-price-and-time
          - legacy-opposite-order-auctioned-at-any-price
          - legacy-eligible-order-kept-whole
        other_logic:
          - logic: |
              define response of eco =
                eco is gtx
                or (eco.strategy.auction exists and eco.side != eco.strategy.auction.side and eco is not cross)
          - in: 980NY(e)(5)(A)
            replace: eco is gtx
            with: eco is response
          - in: 980NY(e)(5)(C)
            replace: when eco is gtx then hold eco
            with: |-
              when eco is response
              then hold eco
          - in: 980NY(e)(5)(C)
            replace: when eco is gtx then cancel eco
            with: then cancel eco
          - in: 980NY(e)(6)(A)(i)
            replace: eco is not gtx
            with: eco is not held

  - cite: 980NY(e)(5)(A)
    summary: A response lasts for the auction alone, and is priced in whole cents.
    source: 61f5f572fc9f
    logic: |
      to check [eco]
      when eco is gtx and round_down(eco.price, $0.01) != eco.price
      then reject eco because "a response must be priced in whole cents"
    provisions:
      - source: 61f5f572fc9f
        says: A response lasts for the auction alone, and needs a price in whole cents.
        logic:
          - all
          - 980NY(e)(5)(C): to disperse [auction]
          - 980NY(d)(1): reject request
        scenario:
          - An RFR Response lasts for the COA alone
          - An RFR Response at 1.13 trades and one at 1.125 is rejected
          - An RFR Response with no price is rejected

  - cite: 980NY(e)(5)(B)
    summary: A response on the auctioned order's own side is rejected.
    source: 7e7bea6d90b1
    logic: |
      to check [eco]
      when eco is gtx and eco.strategy.auction.side = eco.side
      then reject eco because "a response must be on the other side from the auctioned order"
    provisions:
      - source: 586ec4210cbd
        says: A response has to face the auctioned order.
        logic: eco.strategy.auction.side = eco.side
        scenario: An RFR Response opposite the COA-eligible order is accepted and trades
      - source: c9df04222f3d
        says: One on that order's own side is rejected.
        logic: reject eco
        scenario: An RFR Response on the COA-eligible order's own side is rejected

  - cite: 980NY(e)(5)(C)
    summary: A response stays out of the book, may be changed or cancelled, and expires with the auction.
    source: b8b170b3067a
    logic: |
      to react to [eco] during [auction]
      when eco is gtx
      then hold eco
           note "held, unseen, as a response to the auction of {auction.order}"

      on receipt of [instruction] for [eco], instead of 900.3NY, instead of 900.3NYP
      when eco is gtx
      then carry out instruction for eco

      to disperse [auction] after [cause: optional eco]
      for each eco in auction.strategy.held
      when eco is gtx
      then cancel eco because "the auction has ended"
