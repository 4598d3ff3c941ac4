format: 2
since: coa-priority
clauses:
  - cite: 980NY(e)
    summary: An arriving complex order either trades at once in the usual way or goes to an auction.
    source: d77a71300795
    defines: [COA]
    logic: |
      to offer [eco] to the auction process
      let auction = eco.strategy.auction
      then classify eco
           if auction exists: react to eco during auction
           else if eco is coa_eligible: try an auction for eco

      to try an auction for [eco]
      when eco.strategy is open
      then trade eco ahead of its auction
           if eco is live: auction eco subject to its price
    phrases:
      the COA: the auction
      starts a COA: starts an auction
      starts no COA: starts no auction
      has started a COA: has started an auction
      COA-eligible order: order
      enters COA-eligible order {id} to {terms}: enters order {id} to {terms}, marked COA
      RFR Response: order
      enters RFR Response {id} to {terms}: enters order {id} to {terms}, marked GTX
      the Response Time Interval is {length}: the legacy response interval is set to {length}
      setting the Response Time Interval: setting the legacy response interval
      the Response Time Interval ends: the auction runs its course
      the tick limit is {number}: the legacy coa ticks is set to {number}
      is ranked in the Consolidated Book with: rests with
    readings:
      - id: legacy-halt-is-within-core-hours
        question: Can an order that arrived during a halt ever be auctioned?
        choice: No. A halt is taken to be outside core trading, so the order is never COA-eligible.
        other: Yes, once the strategy reopens, since it came in within the hours of core trading.
        scenario: An order that arrived in a halt starts no COA after the reopening
        other_logic:
          - logic: |
              override received_in_core_hours of eco in 980NY(e)(1)(ii)
              when every leg in eco.legs has (leg.series is open or leg.series is halted)
              as yes

  - cite: 980NY(e)(1)
    summary: An order is COA-eligible if the exchange runs auctions in its class and both of the following hold.
    source: bc0758cf810e
    defines: [COA-eligible order]
    logic: |
      a class may have coa: boolean = yes
        worded "is not eligible for auctions"

      remember arrived_eligible of eco: boolean = no

      to classify [eco]
      when eco is not once_rested and eco is marked_for_coa
      and class is coa else "not auctioned: the class has no auctions"
      and eco is received_in_core_hours else "not auctioned: it came in before the strategy was open"
      then set eco.arrived_eligible to yes

      define coa_eligible of eco = eco is arrived_eligible and eco is not auctioned
    phrases:
      the Exchange has not designated the class for COAs: the class is not eligible for auctions
    readings:
      - id: legacy-balance-auctioned-again
        question: May what is left of an auctioned order start another auction?
        choice: No. An order is auctioned once.
        other: >-
          Yes, whenever it again meets the tests of (e)(3), if its last auction filled some of it. Without that
          condition it might be auctioned without end.
        scenario: The balance of an auctioned order is no longer COA-eligible
        other_logic:
          - replace: eco is not auctioned
            with: (eco is not auctioned or eco is partly_filled_at_auction)
          - logic: |
              remember size_at_start of auction: quantity = 0

              remember partly_filled_at_auction of eco: boolean = no

              to run [auction]
              then set auction.size_at_start to auction.order.qty
                   set auction.order.partly_filled_at_auction to no

              to disperse [auction] after [cause: optional eco]
              when auction.order.qty < auction.size_at_start
              then set auction.order.partly_filled_at_auction to yes
      - id: legacy-changed-order-judged-afresh
        question: Does an order sent before the open become eligible if it is repriced during core trading?
        choice: No. It is judged as it first arrived.
        other: Yes, since a change that costs it its time priority counts as a new order.
        scenario: An order sent before the open is not COA-eligible, even when it is repriced afterwards
        other_logic:
          - remove: eco is not once_rested and

  - cite: 980NY(e)(1)(i)
    summary: Its sender marked it so.
    source: 884570b2be65
    logic: |
      define marked_for_coa of eco = eco is coa
    phrases:
      enters RFR Response {id} to {terms}, designated as COA-eligible: enters order {id} to {terms}, marked GTX and COA

  - cite: 980NY(e)(1)(ii)
    summary: It arrived during core trading.
    source: 60fbc93d8c81
    logic: |
      define received_in_core_hours of eco = eco.strategy is open
    readings:
      - id: legacy-core-hours-by-the-clock
        question: Is an order in time if it arrives after 09:30, but before all its legs have opened?
        choice: No. Core trading is taken to start for a strategy when it opens.
        other: Yes. The hours start by the clock. A halt is a separate question, under (e).
        scenario: An order that arrives after 09:30 but before a late opening is not COA-eligible
        other_logic:
          - replace: eco.strategy is open
            with: |-
              eco.strategy is open
              or (time_of_day >= 09:30 and (every leg in eco.legs has leg.series is not halted))

  - cite: 980NY(e)(2)
    summary: >-
      On arrival it trades with resting complex orders that beat the far side of the Complex BBO, or equal it unless
      Customers are on every leg. The rest may be auctioned.
    source: 6088a3d48be9
    logic: |
      # Paragraph (c) and Commentary .02 keep each of these trades within those bounds.
      to trade [eco] ahead of its auction
      then only if afterwards eco is filled or eco is not all_or_none:
             repeat: take the next resting order for eco

      to take the next resting order for [eco]
      let others = by_priority(eco.contra)
      let pricing = best_pricing(eco, others)
      when pricing exists
      then trade eco with shares_of_book(eco, best_priced(eco, others)) at pricing
    provisions:
      - source: 1def09204c82
        says: On arrival it takes resting complex orders that beat the Complex BBO, or equal it where some leg has no Customer.
        logic:
          - all
          - 980NY(e): trade eco ahead of its auction
          - 980NY(c): define leg_ceiling
          - 980NY.02: override lawful_pricing
        scenario:
          - A COA-eligible order trades at once with resting orders at or inside the Complex BBO
          - Customer interest on all legs keeps a COA-eligible order from a resting order at the Complex BBO
      - source: 0cc04b60af55
        says: The rest of it may be auctioned.
        logic:
          - 980NY(e): auction eco subject to its price
        scenario:
          - A COA-eligible order trades at once with resting orders at or inside the Complex BBO
          - The portion of a COA-eligible order that does not trade at once starts a COA
