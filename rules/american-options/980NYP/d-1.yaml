format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(d)
    kind: heading
    summary: Opening a strategy, and reopening it after a halt.
    source: 69c5ddbe3663

  - cite: 980NYP(d)(1)
    summary: A strategy's opening process starts once every one of its legs is open.
    source: f7e14c93371c
    logic: |
      define in_pre_open_state of strategy = strategy is preopen or strategy is halted

      define may_open of strategy = yes

      to review [strategies: list of strategy]
      for each strategy in strategies
      when strategy is in_pre_open_state and strategy is legs_open and strategy is may_open
      then start the opening of strategy

      # Since the opening began, a leg may have moved or another strategy may have taken its only offer.
      to finish the opening of [strategy], instead of 980NYP(d)(4)
      when strategy is not may_open
      then mark strategy as preopen
           abandon the opening of strategy
    provisions:
      - source: c7715b6e97f3
        says: The opening starts once every leg is open, and not before.
        logic:
          - strategy is legs_open
          - start the opening of strategy
        scenario: The ECO Opening Auction Process waits for the last leg to open
      - source: 8bf9914c8f43
        says: Either case below keeps the strategy closed, whether it arises before or during the opening.
        logic:
          - strategy is may_open
          - to finish the opening
        scenario:
          - A complex strategy with open legs stays closed while a proviso applies
          - An opening that a proviso stops lets go of what was waiting, and starts afresh
    readings:
      - id: provisos-tested-only-at-start
        question: What if a proviso comes to apply while the strategy is being opened?
        choice: >-
          The provisos are tested again when the auction is due. If one applies the strategy stays closed, waiting
          orders go to the book, and the process starts afresh once it is met.
        other: >-
          They are tested only when the process starts. The strategy then opens, though with no trade while (a)(5)(B) or
          (a)(5)(C) forbids one.
        scenario: An opening that a proviso stops lets go of what was waiting, and starts afresh
        other_logic:
          - remove: to finish the opening of [strategy], ... abandon the opening of strategy
          - in: 980NYP(d)(2)
            replace: clearing(strategy.opening_bids, strategy.opening_offers)
            with: if strategy is may_match then clearing(strategy.opening_bids, strategy.opening_offers) else none

  - cite: 980NYP(d)(1)(A)
    summary: It stays closed while a leg has no offer, here or away.
    source: 9c56134f9c71
    logic: |
      override may_open of strategy in 980NYP(d)(1)
      when any leg in strategy.legs where leg.series.offer is missing and leg.series.away_offer is missing
      as no
      because "the strategy cannot open while a leg has no offer"

  - cite: 980NYP(d)(1)(B)
    summary: It stays closed while a leg has no market, or a locked or crossed one.
    source: 7f3ad72ca1da
    logic: |
      override may_open of strategy in 980NYP(d)(1)
      when strategy is not may_match
      as no
