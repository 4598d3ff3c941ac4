format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(g)(3)
    summary: An order is rejected if its price has the sender paying where it should be paid, or the reverse.
    source: 2e02db87d475
    logic: |
      to check [eco]
      then screen eco

      define premium_paid of eco
      for eco to buy (sell)
      as $0 + (-) eco.price

  - cite: 980NYP(g)(3)(A)
    summary: Where every leg is on one side, the price must be at least a cent for each option in the unit.
    source: 36d89f0cfc08
    logic: |
      to screen [eco]
      when eco.strategy is one_sided
      let minimum = $0.01 * (sum of leg.ratio for leg in eco.legs)
      when eco.price < minimum
      then reject eco because "its legs are all on one side, and are worth at least {minimum}"
    provisions:
      - source: b5b1e68c2606
        says: The title of the test for strategies with every leg on one side.
        introduces: 2
      - source: 97a2010b9023
        says: Such an order is rejected under $0.01 for each option in one unit.
        logic: all
        scenario: An all buy strategy of 2 calls and 1 put is rejected under 0.03
    figures:
      "2": The count of calls in the text's example, which the named scenario runs.
      "1": The count of puts in that example.
      "$0.03": The result of that example, which is $0.01 for each of three options.
    guarantees:
      - says: An order whose legs are all on one side passes the checks only at a cent a contract or more.
        logic: |
          after check [eco]
          when eco is live and eco.strategy is one_sided
          that eco.price >= $0.01 * (sum of leg.ratio for leg in eco.legs)

  - cite: 980NYP(g)(3)(B)
    summary: A vertical spread buys one call (or put) and sells another of the same expiry at a different strike.
    source: 40df19cf5e77
    logic: |
      define one_for_one of eco =
        eco.bought.count = 1 and eco.sold.count = 1 and (every leg in eco.legs has leg.ratio = 1)

      to screen [eco]
      when eco is one_for_one
      for each bought in eco.bought
      for each sold in eco.sold
      when bought.series.right = sold.series.right and bought.series.expiry = sold.series.expiry
      then screen eco as a vertical buying bought.series selling sold.series
    provisions:
      - source: 4fcb3bca8c62
        says: The title of the test for verticals.
        introduces: 2
      - source: 21598333c8c1
        says: A vertical buys one option and sells another that differs only in strike.
        logic: all
        scenario: Two strikes make a vertical spread only if they expire together
    readings:
      - id: ratio-spreads-are-verticals
        question: Are ratio spreads verticals, and is a price of zero wrong?
        choice: Only 1:1 spreads count, and a net price of zero passes.
        other: Any two legs of that shape count, whatever their ratio. A net price of zero still passes.
        scenario: Two strikes in an uneven ratio are no vertical spread
        other_logic:
          - replace: eco is one_for_one
            with: eco.bought.count = 1 and eco.sold.count = 1

  - cite: 980NYP(g)(3)(B)(i)
    summary: In a call vertical, buying the lower strike for a credit or the higher for a debit is rejected.
    source: 366123e18bb4
    logic: |
      to screen [eco] as a vertical buying [bought: option] selling [sold: option]
      when bought is call and bought.strike < (>) sold.strike and eco.premium_paid < (>) $0
      then reject eco because "it would buy the lower (higher) strike call for a net credit (debit)"
    unkillable:
      - mutant: "`< (>)` becomes `<= (>=)` in `bought.strike < (>) sold.strike`"
        reason: Equal strikes would make both legs one series, which 900.3NYP(f) has already rejected.

  - cite: 980NYP(g)(3)(B)(ii)
    summary: In a put vertical, buying the higher strike for a credit or the lower for a debit is rejected.
    source: e9acb7d719ba
    logic: |
      to screen [eco] as a vertical buying [bought: option] selling [sold: option]
      when bought is put and bought.strike > (<) sold.strike and eco.premium_paid < (>) $0
      then reject eco because "it would buy the higher (lower) strike put for a net credit (debit)"
    unkillable:
      - mutant: "`> (<)` becomes `>= (<=)` in `bought.strike > (<) sold.strike`"
        reason: Equal strikes would make both legs one series, which 900.3NYP(f) has already rejected.
