format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(g)(2)(B)
    summary: >-
      The Reference Price is the Complex NBO for a buyer and the Complex NBB for a seller. Straight after an opening
      that traded, it is the auction price.
    source: 1cbd586618cf
    logic: |
      define reference_price of eco
      for eco to buy (sell)
      let every_leg_quoted = every leg in eco.legs has leg.series.nbb exists or leg.series.nbo exists
      as if every_leg_quoted then eco.strategy.auction_price otherwise eco.strategy.complex_nbo (complex_nbb) else none
    provisions:
      - source: 0c734ae4e87c
        says: Not accounted for yet.
      - source: bab963586fcd
        says: Not accounted for yet.
      - source: a12564049de6
        says: Not accounted for yet.
      - source: 87c065d490fe
        says: Not accounted for yet.
    readings:
      - question: Is there a Reference Price when a leg's NBBO has only one side?
        choice: Yes, unless the missing side is the one that the order's Reference Price needs.
        other: No. Every leg must have both sides.
        scenario: A bought leg with no offer leaves only the seller a reference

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
    provisions:
      - source: 1c3a07ed1046
        says: Not accounted for yet.
      - source: 2dbcfe2ee116
        says: Not accounted for yet.
