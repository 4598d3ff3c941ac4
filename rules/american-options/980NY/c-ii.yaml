format: 2
clauses:
  - cite: 980NY(c)(ii)
    since: coa-priority
    summary: >-
      An incoming order trades with the best-priced interest on the other side. At one price the legs go ahead of
      resting complex orders only if every leg has a Customer there.
    source: e928d62d8148
    logic: |
      to trade [eco] at the best prices
      then repeat: take the next price for eco

      to trade [eco] at the best prices
      when eco is live
      for eco to buy (sell)
      let legs = eco.leg_market_price
      then if legs is missing:
             note "a leg has no order or quote here that it could trade with"
           else if legs > (<) eco.price:
             note "the legs' best prices here make {net legs}, which is above (below) its limit of {net eco.price}"
           else if units_from(eco, eco.leg_market_orders) = 0:
             note "the legs' best prices here make {net legs}, but have too few contracts for one unit"

      define customer_on_every_leg of eco =
        every leg in eco.legs has (any single in leg.top_orders where single is customer and single is displayed)

      to take the next price for [eco]
      let pricing = best_pricing(eco, eco.other_side)
      let legs_are_best = at_least_as_good(eco, eco.leg_market_price, pricing.price)
      let book_is_best = at_least_as_good(eco, pricing.price, eco.leg_market_price)
      then if legs_are_best and (not book_is_best or eco is customer_on_every_leg)
                 and units_from(eco, eco.leg_market_orders) > 0:
             leg eco with eco.leg_market_orders
           else if pricing exists:
             trade eco with shares_of_book(eco, best_priced(eco, eco.other_side)) at pricing

      define other_side of eco = by_priority(eco.contra)
    provisions:
      - source: bea34eca26b0
        says: An arriving order trades at the best price on the other side, in the book or the legs.
        logic:
          - to trade [eco] at the best prices
          - to take the next price for [eco]
        scenario: An incoming Electronic Complex Order takes the best-priced contra-side interest first
      - source: 33474844566d
        says: At a price where the legs can fill a unit and each has a Customer, they go first.
        logic:
          - legs_are_best and (not book_is_best or eco is customer_on_every_leg) and units_from(eco, eco.leg_market_orders) > 0
          - define customer_on_every_leg
          - 980NY(c): to leg [eco] with
        scenario:
          - The leg markets have first priority at a price where each leg has Customer interest
          - Customers on two legs out of three do not put the leg markets first
    readings:
      - id: legacy-only-customers-in-legs-go-first
        question: How much leg interest goes first when each leg has a Customer?
        choice: All of it at that price, Customer or not.
        other: Only the Customers' orders, where they alone can fill a unit.
        scenario: The leg markets have first priority at a price where each leg has Customer interest
        excludes: [legacy-customers-counted-on-arrival]
        other_logic:
          - replace: then if legs_are_best and
            with: |-
              let customers = each single in eco.leg_market_orders where single is customer and single is displayed
              then if legs_are_best and eco.other_side.count > 0 and units_from(eco, customers) > 0:
                     leg eco with customers
                   else if legs_are_best and
      - id: legacy-customers-counted-on-arrival
        question: When an order trades at several prices, when must each leg have its Customer?
        choice: As the order arrives at that price. A Customer whom it filled at a better net price does not count again.
        other: >-
          As the order arrives at the exchange. A Customer who was then at a leg's price still counts there once filled.
        scenario: A Customer used up at the first price does not put the leg markets first at the second
        other_logic:
          - replace: "then repeat: take the next price for eco"
            with: |-
              then set eco.legs_met to []
                   repeat: take the next price for eco
                   set eco.legs_met to []
          - replace: leg.top_orders
            with: leg.top_orders + met_at_top(eco, leg)
          - replace: leg eco with eco.leg_market_orders
            with: |-
              set eco.legs_met to eco.legs_met + eco.leg_market_orders
              leg eco with eco.leg_market_orders
          - logic: |
              remember legs_met of eco: list of single = []

              define met_at_top(eco, leg) =
                each single in eco.legs_met
                where single.series = leg.series and single.working_price = leg.top_order.working_price
      - id: legacy-earlier-of-legs-and-book-goes-first
        question: Who goes first at one price when some leg has no Customer?
        choice: The resting complex orders.
        other: >-
          Whichever was there first. Leg orders go ahead of a later complex order for as many units as they can fill.
        scenario: With Customer interest in one leg only, the resting Electronic Complex Order goes first
        other_logic:
          - replace: "else if pricing exists: ... at pricing"
            with: |-
              else if pricing exists:
                let others = best_priced(eco, eco.other_side)
                let front = first other in others
                let ahead = each other in others
                            where not legs_are_best or units_from(eco, legs_before(eco, other)) = 0
                if front exists and legs_are_best and units_from(eco, legs_before(eco, front)) > 0:
                  leg eco with (legs_before(eco, front))
                else:
                  trade eco with shares_of_book(eco, ahead) at pricing
          - logic: |
              define legs_before(eco, other: eco) =
                each single in eco.leg_market_orders where single.sequence < other.sequence
      - id: legacy-hidden-customer-puts-legs-first
        question: Does a Customer's hidden order in a leg count?
        choice: No, only a displayed one.
        other: Yes.
        scenario: Non-displayed Customer orders do not put the leg markets first
        other_logic:
          - remove: and single is displayed
    unkillable:
      - mutant: "the condition `eco is customer_on_every_leg` is dropped"
        reason: The paragraph states it, but Commentary .02 already keeps two complex orders from trading at those Customers' price.

  - cite: 980NY(c)(ii)
    until: coa-priority
    kind: heading
    summary: Core trading.
    source: 2a66682d58b7

  - cite: 980NY(c)(ii)(A)
    until: coa-priority
    summary: >-
      An incoming order trades with resting complex orders, and failing that with the legs. At one price, Customer
      orders in the legs go first for as many units as they alone can fill.
    source: 0595a8f8f067
    logic: |
      to trade [eco] at the best prices
      then repeat: take the next price for eco

      to trade [eco] at the best prices
      when eco is live
      for eco to buy (sell)
      let legs = eco.leg_market_price
      then if legs is missing:
             note "a leg has no order or quote here that it could trade with"
           else if legs > (<) eco.price:
             note "the legs' best prices here make {net legs}, which is above (below) its limit of {net eco.price}"
           else if units_from(eco, eco.leg_market_orders) = 0:
             note "the legs' best prices here make {net legs}, but have too few contracts for one unit"

      to take the next price for [eco]
      let others = by_priority(eco.contra)
      let pricing = best_pricing(eco, others)
      let customers = each single in eco.leg_market_orders where single is customer and single is displayed
      let legs_are_best = at_least_as_good(eco, eco.leg_market_price, pricing.price)
      let book_is_best = at_least_as_good(eco, pricing.price, eco.leg_market_price)
      then if legs_are_best and units_from(eco, customers) > 0:
             leg eco with customers
           else if not book_is_best and units_from(eco, eco.leg_market_orders) > 0:
             leg eco with eco.leg_market_orders
           else if pricing exists:
             trade eco with shares_of_book(eco, best_priced(eco, others)) at pricing
    provisions:
      - source: 5da43f8c6b80
        says: An arriving order trades with resting complex orders, and otherwise with the legs.
        logic:
          - to trade [eco] at the best prices
          - leg eco with eco.leg_market_orders
          - trade eco with shares_of_book
        scenario: Formerly, an incoming Electronic Complex Order met resting ones and then the leg markets
      - source: 974d3bc01bfc
        says: The legs trade only whole units of its ratio.
        logic:
          - units_from(eco, eco.leg_market_orders) > 0
          - 980NY(c): define units_from
        scenario: The leg markets fill an order only in a permissible ratio
      - source: ca7745aa1871
        says: Customers in the legs who can fill a unit go ahead of a complex order at their price.
        logic:
          - let customers
          - leg eco with customers
        scenario: Formerly, only the Customer orders in the legs had priority at the same net price
      - source: 65e970c3402b
        says: Each leg is shared out as Rule 964NY says.
        logic:
          - 980NY(c): to leg [eco] with
          - 964NY: define allocation
        scenario: Each leg is allocated under Rule 964NY
    readings:
      - id: legacy-all-leg-interest-follows-customers
        question: How much leg interest goes ahead of a complex order at the same price?
        choice: Only what Customers alone can fill.
        other: All of it, once Customers can fill a unit.
        scenario: Formerly, only the Customer orders in the legs had priority at the same net price
        other_logic:
          - replace: leg eco with customers
            with: leg eco with eco.leg_market_orders
      - id: legacy-book-ahead-of-better-legs
        question: Does a resting complex order go ahead of legs with a better price?
        choice: No. Paragraph (c) keeps every leg within this exchange's best prices, so the better price wins.
        other: >-
          Yes, since the legs are used only when no complex order is marketable. Customers who can fill a unit still go
          first.
        scenario: Formerly, better-priced leg markets went ahead of a marketable Electronic Complex Order
        other_logic:
          - replace: not book_is_best and
            with: pricing is missing and
