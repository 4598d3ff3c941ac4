format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(1)
    summary: >-
      To start an auction, an order must beat every resting complex order on its side and be at least as good as
      the DBBO midpoint. Otherwise it is an ordinary complex order.
    source: d923b21bd356
    logic: |
      to consider an auction for [eco]
      for eco to buy (sell)
      let best = eco.strategy.bid (offer)
      let midpoint = (eco.strategy.dbb + eco.strategy.dbo) / 2
      when best is missing or eco.price > (<) best
        else "not auctioned: {net eco.price} is not above (below) the best resting bid (offer) of {net best}"
      and midpoint exists
        else "not auctioned: the strategy has no DBBO"
      and eco.price >= (<=) midpoint
        else "not auctioned: {net eco.price} is below (above) the DBBO midpoint {net midpoint}"
      then trade eco before its auction
           if eco is live and eco.initiation_price exists: request responses for eco at eco.initiation_price
           if eco.strategy.coa exists: time eco.strategy.coa
    provisions:
      - source: c1034240464f
        says: The order has to beat the resting complex orders on its side, and reach the DBBO midpoint.
        logic:
          - eco.price > (<) best
          - eco.price >= (<=) midpoint
          - let midpoint ... / 2
        scenario:
          - A COA Order initiates a COA at the DBBO midpoint, one cent over the best resting ECO
          - A COA Order one cent under the DBBO midpoint rests with no COA
          - A COA Order that only matches the best resting ECO rests with no COA
      - source: a6bf72bec475
        says: Failing either test, it gets no auction.
        limits:
          - best is missing or eco.price > (<) best
          - eco.price >= (<=) midpoint
        scenario:
          - A COA Order one cent under the DBBO midpoint rests with no COA
          - A COA Order that only matches the best resting ECO rests with no COA
      - source: c7c3841e80a1
        says: It then trades and rests like any complex order, or is cancelled if it may not rest.
        logic:
          - 980NYP(a)(7): "if eco is unplaced: work eco"
          - 980NYP(b)(2): cancel eco
        scenario:
          - A COA Order one cent under the DBBO midpoint rests with no COA
          - An IOC COA Order that gets no COA trades what it can and is cancelled
      - source: ab52eda51372
        says: The auction is announced, its clock starts, and responses are taken meanwhile, GTX or not.
        logic:
          - request responses for eco
          - time eco.strategy.coa
          - 980NYP(a)(3)(C): hold eco
        scenario:
          - A COA Order initiates a COA at the DBBO midpoint, one cent over the best resting ECO
          - RFR Responses are taken up to the last millisecond of the Response Time Interval
    figures:
      "2": A midpoint is half the sum of the DBB and the DBO.
    readings:
      - id: no-auction-while-leg-locked
        question: May an auction start while (a)(5)(C) keeps complex orders from trading with each other?
        choice: Yes. The strategy is open, and the lock may clear before the allocation.
        other: No. An order that cannot trade goes to the book under (c).
        scenario: A COA starts although a crossed leg keeps ECOs apart
        other_logic:
          - replace: then trade eco before its auction
            with: |-
              and eco.strategy is may_match
                else "not auctioned: complex orders may not trade with each other now"
              then trade eco before its auction
