format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(2)
    summary: >-
      The auction starts at the order's limit. If that reaches the far side of the DBBO, it starts inside that side
      by a cent times the smallest leg ratio.
    source: 2e5bf77ab618
    defines: [COA initiation price]
    logic: |
      define initiation_price of eco
      for eco to buy (sell)
      let far = eco.strategy.dbo (dbb)
      as if far is missing then none
         else if eco.price >= (<=) far then far - (+) $0.01 * eco.strategy.smallest_leg_ratio
         else eco.price

      to request responses for [eco] at [price]
      for eco to buy (sell)
      let far = eco.strategy.dbo (dbb)
      when far exists and price != eco.price
      then note "its limit of {net eco.price} reaches the DBO (DBB) of {net far}, so the auction starts inside that, at {net price}"
    provisions:
      - source: fe1c51caca73
        says: The auction starts at the limit of the order.
        logic: define initiation_price
        scenario: A COA Order inside the DBBO initiates a COA at its limit price
      - source: 6fb54cf49b81
        says: A limit that reaches the far side of the DBBO starts $0.01 times the smallest leg ratio short of it.
        logic: eco.price >= (<=) far ... smallest_leg_ratio
        scenario: A COA Order that locks the DBO has a COA initiation price inside it
    guarantees:
      - says: An auction starts within its order's limit.
        logic: |
          before start an auction for [eco] at [price]
          for eco to buy (sell)
          that price <= (>=) eco.price
      - says: An auction never starts at or through the far side of the DBBO.
        logic: |
          before start an auction for [eco] at [price]
          for eco to buy (sell)
          let far = eco.strategy.dbo (dbb)
          when far exists
          that price < (>) far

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
        says: The order first takes resting complex orders, out to the far side of the DBBO.
        logic:
          - "repeat: take the best price for eco"
          - 980NYP(c)(2): define floor (ceiling)
        scenario: A COA Order takes resting ECOs up to the DBO and auctions the rest
      - source: 581863f49a5b
        says: With displayed Customers on every leg of that side, it stops $0.01 times the smallest leg ratio short.
        logic: override ceiling (floor)
        scenario: Customers on every leg stop a COA Order one cent under the DBO
      - source: f9c689102c41
        says: What is left is auctioned.
        logic:
          - 980NYP(f)(1): request responses for eco
        scenario: A COA Order takes resting ECOs up to the DBO and auctions the rest

  - cite: 980NYP(f)(2)(B)
    summary: The order does not trade with the legs until its auction is over.
    source: c75f2ae228ae
    logic: |
      override may_leg of eco in 980NYP(e)(1)(A)
      when eco is about_to_be_auctioned
      as no
      because "it may not trade with the legs until its auction is over"
