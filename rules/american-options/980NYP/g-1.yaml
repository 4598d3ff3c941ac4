format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(g)
    kind: heading
    summary: Risk checks.
    source: e59892389651

  - cite: 980NYP(g)(1)
    summary: An MPID that has created as many strategies as the exchange allows may create no more that day.
    source: 250b6996ffd3
    parameters:
      - name: strategy_limit
        type: quantity
        source: Set by Trader Update. With none set there is no limit.
    logic: |
      remember strategies_created of sender: quantity = 0

      remember barred of sender: boolean = no

      define at_strategy_limit of sender = strategy_limit exists and sender.strategies_created >= strategy_limit

      to vet [request] for [strategy]
      let sender = request.sender
      when strategy is new and sender exists and (sender is barred or sender is at_strategy_limit)
      then reject request because "{sender} has reached the limit on new strategies for today"

      to list [strategy] for [request]
      let sender = request.sender
      when sender exists
      then set sender.strategies_created to sender.strategies_created + 1
           set sender.barred to (sender is at_strategy_limit)
    phrases:
      the Complex Strategy Limit is set to: the strategy limit is set to
    provisions:
      - source: 59fe1b1ce675
        says: The exchange sets how many new strategies one MPID may ask for.
        logic:
          - define at_strategy_limit
          - set sender.strategies_created
        parameter: strategy_limit
        scenario: The first request over the Complex Strategy Limit is rejected
      - source: 8adc268f48c8
        says: An MPID that gets there is refused any more until the next day.
        logic:
          - to vet [request]
          - set sender.barred
        scenario:
          - An MPID at the Complex Strategy Limit is still rejected at 15:59, but not the next day
          - An MPID that has reached the limit stays barred that day even if the limit is raised
      - source: 207c4f7ce69f
        says: The exchange may also refuse a new strategy at its discretion, whatever the count.
        not_modelled: This is a judgement about the state of the market, with no criteria, and no event carries it.
    readings:
      - id: only-explicit-strategy-requests-count
        question: Does an order count as a request to create a strategy?
        choice: Yes, if its strategy is new.
        other: Only explicit requests count, and only they are refused.
        scenario: An ECO in a new complex strategy counts as a request
        other_logic:
          - replace: when strategy is new and
            with: when request is not an order and strategy is new and
          - replace: when sender exists
            with: when request is not an order and sender exists
      - id: rejected-strategy-requests-count
        question: Does a request or order that is rejected count toward the limit?
        choice: No. Only strategies that were created count.
        other: Yes, since the limit is on what is requested. A market order, which is not modelled, still does not.
        scenario: An ECO that is rejected creates no complex strategy and does not count
        excludes: [only-explicit-strategy-requests-count]
        other_logic:
          - replace: (sender is barred or sender is at_strategy_limit)
            with: sender is already_at_limit
          - replace: to list [strategy] for [request] ... set sender.barred to (sender is at_strategy_limit)
            with: |-
              remember already_at_limit of sender: boolean = no

              to count [request] as asking for [strategy]
              let sender = request.sender
              when strategy is new and sender exists
              then set sender.already_at_limit to (sender is barred or sender is at_strategy_limit)
                   set sender.strategies_created to sender.strategies_created + 1
                   set sender.barred to (sender is barred or sender is at_strategy_limit)

              # Each is counted before anything can reject it.
              on arrival of [eco]
              then count eco as asking for eco.strategy

              on cross of [eco] with [contra: eco]
              then count eco as asking for eco.strategy

              on receipt of [request] to create [strategy]
              then count request as asking for strategy

              sequence arrival of [order] = 980NYP(g)(1), 900.3NY, 900.3NYP

              sequence cross of [eco] with [contra] = 980NYP(g)(1), 900.3NY, 900.3NYP

              sequence receipt of [request] to create [strategy] = 980NYP(g)(1), 980NYP, 900.3NY, 900.3NYP
      - id: refuse-strategies-at-discretion
        question: When does the exchange refuse a strategy for the sake of a fair and orderly market?
        choice: That judgement is not modelled. Lowering `strategy_limit` stands in for it.
        other: At any time, whatever the count.
        scenario: With no limit announced every request is accepted, until the Exchange sets one
        does_not_run: It names no single behaviour. The judgement has no criteria, and no event carries it.
