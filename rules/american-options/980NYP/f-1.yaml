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
        says: Not accounted for yet.
      - source: a6bf72bec475
        says: Not accounted for yet.
      - source: c7c3841e80a1
        says: Not accounted for yet.
      - source: ab52eda51372
        says: Not accounted for yet.
    readings:
      - question: May an auction start while (a)(5)(C) keeps complex orders from trading with each other?
        choice: Yes. The strategy is open, and the lock may clear before the allocation.
        other: No. An order that cannot trade goes to the book under (c).
        scenario: An auction starts although a locked leg keeps complex orders apart
