format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(g)(2)(B)
    summary: >-
      The Reference Price is the Complex NBO for a buyer and the Complex NBB for a seller. Straight after an opening
      that traded, it is the auction price.
    source: 1cbd586618cf
    defines: [Reference Price]
    logic: |
      define reference_price of eco
      for eco to buy (sell)
      let every_leg_quoted = every leg in eco.legs has leg.series.nbb exists or leg.series.nbo exists
      as if every_leg_quoted then eco.strategy.auction_price otherwise eco.strategy.complex_nbo (complex_nbb) else none
    provisions:
      - source: 0c734ae4e87c
        says: A buyer is measured against the Complex NBO, and a seller against the Complex NBB.
        logic: eco.strategy.complex_nbo (complex_nbb)
        scenario:
          - The Complex NBO is the Reference Price of an ECO to buy
          - The Complex NBB is the Reference Price of an ECO to sell
      - source: bab963586fcd
        says: Straight after an opening, its price is used instead, if it had one.
        logic: eco.strategy.auction_price otherwise eco.strategy.complex_nbo (complex_nbb)
        scenario:
          - Straight after the opening the ECO Auction Price is the Reference Price
          - With no ECO Auction Price the Complex NBO is the Reference Price
      - source: a12564049de6
        says: One leg without an NBBO leaves the order no Reference Price.
        limits: if every_leg_quoted ... else none
        widened: eco.strategy.auction_price otherwise eco.strategy.complex_nbo (complex_nbb)
        scenario:
          - A leg with no NBBO leaves an ECO no Reference Price
          - Not even the ECO Auction Price is a Reference Price once a leg has no NBBO
      - source: 87c065d490fe
        says: The NBBO is taken as published, with no adjustment.
        limits: eco.strategy.complex_nbo (complex_nbb)
        widened: eco.strategy.dbo (dbb)
        scenario: The Reference Price keeps an away offer to which an order has just been routed
    readings:
      - id: reference-needs-two-sided-legs
        question: Is there a Reference Price when a leg's NBBO has only one side?
        choice: Yes, unless the missing side is the one that the order's Reference Price needs.
        other: No. Every leg must have both sides.
        scenario: A leg with a one-sided NBBO still gives a Reference Price to the side that does not need the other
        other_logic:
          - replace: exists or leg.series.nbo
            with: exists and leg.series.nbo

  - cite: 980NYP(g)(2)(C)
    summary: The Specified Threshold is $1.00 unless the exchange announces another.
    source: 8df4c87e638e
    parameters:
      - name: price_protection_threshold
        type: price
        default: "1.00"
        least: "0.00"
        source: The paragraph states the default. A Trader Update may change it.
    logic: |
      define specified_threshold = price_protection_threshold
    phrases:
      the Specified Threshold is set to: the price protection threshold is set to
    provisions:
      - source: 1c3a07ed1046
        says: The Specified Threshold starts at $1.00.
        parameter: price_protection_threshold
        scenario: The Specified Threshold stops a bid 1.00 over the Reference Price but not one 0.99 over
      - source: 2dbcfe2ee116
        says: The exchange may announce another amount.
        logic: define specified_threshold
        scenario: A Specified Threshold of 0.50 stops an offer 0.50 under the Reference Price but not one 0.49 under
