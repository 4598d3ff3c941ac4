format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(d)(4)
    summary: Orders that come in while a strategy is being opened are accepted, and wait until that is over.
    source: fb9426121693
    parameters:
      - name: eco_auction_duration
        type: duration
        default: 0ms
        assumed: true
        source: The rule does not say how long the opening takes. With the default it takes no time.
    logic: |
      remember opening_ends of strategy: optional time = none

      to start the opening of [strategy]
      then mark strategy as opening
           set strategy.opening_ends to now + eco_auction_duration
           always after eco_auction_duration:
             if strategy is opening and strategy.opening_ends = now: finish the opening of strategy

      to finish the opening of [strategy]
      then conduct the opening auction of strategy
           carry out the pending instructions in strategy
           move strategy to continuous trading

      to receive [eco]
      when eco.strategy is opening
      then hold eco
           note "held until the opening is over"

      to suspend [strategy]
      then abandon the opening of strategy

      to abandon the opening of [strategy]
      then carry out the pending instructions in strategy
           for each eco in strategy.held: work eco

      on close of the day
      for each strategy in class.strategies
      when strategy is opening
      then finish the opening of strategy
    provisions:
      - source: c91c81e4a248
        says: ECOs and instructions that come in during the opening are taken, and wait for its end.
        logic:
          - hold eco
          - to finish the opening
        scenario:
          - A new ECO is accepted during the ECO Opening Auction Process, and waits for its end
          - An ECO Order Instruction takes effect only after the ECO Opening Auction
      - source: 274c97a7484e
        says: Leads in to the handling of instructions.
        introduces: sub-paragraphs
    readings:
      - question: What if a leg halts, or the day closes, while the strategy is being opened?
        choice: A halt abandons the opening, and waiting orders go to the book. The close finishes it at once.
        other: The opening always runs to its end.
        scenario: A halt abandons the opening, and a held order goes to the book

  - cite: 980NYP(d)(4)(A)
    summary: >-
      An instruction about an order from before the opening began waits for its end. A second one about that order
      is refused meanwhile.
    source: adcfc5fc92ba
    logic: |
      remember pending of strategy: list of instruction = []

      on receipt of [instruction] for [eco], instead of 980NYP(a)(6)
      when eco.strategy is opening
      then if any earlier in eco.strategy.pending where earlier.order = eco:
             reject instruction because "an earlier instruction is waiting for the opening to end"
           else:
             set eco.strategy.pending to eco.strategy.pending + [instruction]
             note "the instruction waits until the opening is over"

      to carry out the pending instructions in [strategy]
      let instructions = strategy.pending
      then set strategy.pending to []
           for each instruction in instructions:
             if instruction.order is live: carry out instruction for instruction.order
             else: reject instruction because "the order traded in full in the opening"
    provisions:
      - source: 7a2153f8868a
        says: An instruction about an ECO from before the opening waits for its end.
        logic:
          - set eco.strategy.pending to eco.strategy.pending + [instruction]
          - carry out instruction for instruction.order
        scenario: A cancel of an earlier ECO waits, and the ECO trades in the auction first
      - source: 922b7845fc48
        says: While it waits, another about that ECO is refused.
        logic: if any earlier ... reject instruction
        scenario: A further ECO Order Instruction is rejected while the first is pending
    readings:
      - question: Does a waiting instruction take effect before or after the move to continuous trading?
        choice: Before, straight after the auction, so an order being cancelled trades no further.
        other: After, in turn with the orders that came in during the opening.
        scenario: A waiting cancel takes effect ahead of an order held before it

  - cite: 980NYP(d)(4)(B)
    summary: An instruction about an order that itself came in during the opening takes effect at once.
    source: 1f694230925f
    logic: |
      on receipt of [instruction] for [eco], instead of 980NYP(d)(4)(A)
      when eco.strategy is opening and eco is held
      then carry out instruction for eco
