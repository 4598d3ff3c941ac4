format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(2)
    summary: >-
      The auction starts at the order's limit. If that reaches the far side of the DBBO, it starts inside that side
      by a cent times the smallest leg ratio.
    source: 2e5bf77ab618
    logic: |
      define initiation_price of eco
      for eco to buy (sell)
      let far = eco.strategy.dbo (dbb)
      as if far is missing then none
         else if eco.price >= (<=) far then far - (+) $0.01 * eco.strategy.smallest_leg_ratio
         else eco.price
    provisions:
      - source: fe1c51caca73
        says: Not accounted for yet.
      - source: 6fb54cf49b81
        says: Not accounted for yet.

  - cite: 980NYP(f)(2)(A)
    summary: >-
      First the order trades with resting complex orders, as far as the far side of the DBBO, or a cent times the
      smallest leg ratio short of it where Customers are displayed on every leg. The rest is auctioned.
    source: 036e5fdeda65
    logic: |
      remember about_to_be_auctioned of eco: boolean = no

      to trade [eco] before its auction
      then set eco.about_to_be_auctioned to yes
           repeat: take the best price for eco
           set eco.about_to_be_auctioned to no

      override ceiling (floor) of eco in 980NYP(c)(2)
      when eco is about_to_be_auctioned and eco is buy (sell) and eco.strategy is customers_at_dbo (customers_at_dbb)
      as eco.strategy.dbo (dbb) - (+) $0.01 * eco.strategy.smallest_leg_ratio
    provisions:
      - source: d4779be58b0b
        says: Not accounted for yet.
      - source: 581863f49a5b
        says: Not accounted for yet.
      - source: f9c689102c41
        says: Not accounted for yet.

  - cite: 980NYP(f)(2)(B)
    summary: The order does not trade with the legs until its auction is over.
    source: c75f2ae228ae
    logic: |
      override may_leg of eco in 980NYP(e)(1)(A)
      when eco is about_to_be_auctioned
      as no
      because "it may not trade with the legs until its auction is over"
