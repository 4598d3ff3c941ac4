format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(e)(1)(C)
    summary: >-
      A Complex Only Order trades only with other complex orders, within the DBBO. Where Customers are displayed on
      every leg of the DBB or DBO, it stays inside that price by a cent times the smallest leg ratio.
    source: 6e118c1be275
    defines: [Complex Only Order]
    logic: |
      an order may be complex_only
        worded "Complex Only"
        from tag 9303: "C"

      define treated_as_complex_only of eco = eco is complex_only

      override may_leg of eco in 980NYP(e)(1)(A)
      when eco is treated_as_complex_only
      as no
      because "as a Complex Only Order it does not trade with the legs"

      define customer_at_bid (customer_at_offer) of series =
        series.bid (offer) = series.leg_bid (leg_offer)
        and (any single in series.displayed_at_bid (displayed_at_offer) where single is customer)

      define customers_at_dbb (customers_at_dbo) of strategy =
        (every leg in strategy.bought has leg.series is customer_at_bid (customer_at_offer))
        and (every leg in strategy.sold has leg.series is customer_at_offer (customer_at_bid))

      override floor (ceiling) of eco in 980NYP(c)(2)
      when eco is treated_as_complex_only and eco.strategy is customers_at_dbb (customers_at_dbo)
      as eco.strategy.dbb (dbo) + (-) $0.01 * eco.strategy.smallest_leg_ratio
    phrases:
      Complex Only Order: order
      enters Complex Only Order {id} to {terms}: enters order {id} to {terms}, marked Complex Only
    provisions:
      - source: 0274ce9e933f
        says: A Complex Only Order meets other complex orders, and never the legs.
        logic:
          - define treated_as_complex_only
          - override may_leg
        scenario: A Complex Only Order trades with an ECO and leaves the leg markets
      - source: 5019774dfc1e
        says: Its trades are bounded by the DBB and the DBO.
        logic:
          - 980NYP(c)(2): define floor (ceiling)
        scenario: A Complex Only Order pays the DBO and no more
      - source: 3a4f3980178b
        says: Displayed Customers on every leg, of any size, move that bound in by $0.01 times the smallest leg ratio.
        logic:
          - override floor (ceiling)
          - define customers_at_dbb
          - define customer_at_bid
        scenario:
          - Customers on every leg keep a Complex Only Order one cent under the DBO, however small they are
    guarantees:
      - says: A Complex Only Order never trades with the legs.
        logic: |
          before trade [qty: quantity] of [eco] against [shares: list of claim]
          that eco is not complex_only
    readings:
      - id: customer-cent-binds-one-side
        question: Does the cent inside the DBB bind a Complex Only Order to buy, as well as one to sell?
        choice: Yes. The paragraph names no side, so both bounds hold for every Complex Only Order.
        other: The DBB binds only sellers, and the DBO only buyers.
        scenario: Customers on every leg of the DBB keep a Complex Only buyer from that price too
        other_logic:
          - replace: when eco is treated_as_complex_only and
            with: when eco is treated_as_complex_only and eco is sell (buy) and
      - id: customer-beyond-allowance-counts
        question: Is the DBB calculated from this exchange's bid where the away allowance has lifted that bid?
        choice: No, so a Customer at that bid does not count.
        other: Yes, since the exchange has a bid. That Customer then counts in the opening and in a COA too.
        scenario: A Customer's bid beyond the Away Market Deviation allowed holds no seller back
        other_logic:
          - remove: series.bid (offer) = series.leg_bid (leg_offer) and
