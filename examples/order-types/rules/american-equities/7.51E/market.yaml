format: 2
since: market-orders
clauses:
  - cite: 7.51E(a)
    summary: A Market Order trades as far as its collar, and needs a quote to set one.
    text: >-
      A Market Order to buy (sell) trades up (down) to a collar 5% above (below) the national best offer (bid) on its
      arrival, rounded to the tick toward that quote. It is rejected if there is no such quote.
    source: b447acd7ae41
    logic: |
      on market order [market_order], instead of 7.31E
      for market_order to buy (sell)
      let far = market_order.series.nbo (nbb)
      then if far is missing:
             reject market_order because "there is no offer (bid) to set its collar"
           else:
             let collar = far + (-) 5% * far
             enter market_order with a limit of (round_down (round_up)(collar, tick(collar)))
    provisions:
      - source: c1fdcdfe3ddc
        says: It trades as far as its collar.
        logic: let collar ... enter market_order
        scenario: A buyer pays up to the collar and no more
      - source: 038f37d30dbe
        says: With no quote it is rejected.
        logic: reject market_order
        scenario: There is no offer

  - cite: 7.51E(b)
    summary: What is left of a Market Order is cancelled.
    text: Any part of a Market Order that does not trade at once is cancelled.
    logic: |
      to place [single], instead of 7.37E
      when single is market and single is live
      then cancel single because "a Market Order does not rest"

      sequence place [single] = 7.31E, 7.51E
