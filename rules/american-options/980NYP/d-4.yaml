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
    phrases:
      the ECO Opening Auction Process takes {length}: the eco auction duration is set to {length}
      has had {count} ECO Opening Auction: has had {count} opening auction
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
      - id: opening-runs-through-a-halt
        question: What if a leg halts, or the day closes, while the strategy is being opened?
        choice: A halt abandons the opening, and waiting orders go to the book. The close finishes it at once.
        other: >-
          The opening runs to its end through a halt, and its auction trades. The strategy is halted only then, if a leg
          is still not open. The close still finishes it at once.
        scenario: A halt abandons the process, and lets go of what was waiting
        other_logic:
          - in: 980NYP(d)(2)(C)
            replace: when strategy is not in_pre_open_state
            with: when strategy is not opening and strategy is not in_pre_open_state
          - logic: |
              to move [strategy] to continuous trading, instead of 980NYP(d)(5)
              when strategy is not legs_open
              then set strategy.auction_price to none
                   mark strategy as halted
                   note "the strategy is halted, because a leg is no longer open"
                   suspend strategy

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
      - id: instructions-wait-their-turn
        question: Does a waiting instruction take effect before or after the move to continuous trading?
        choice: Before, straight after the auction, so an order being cancelled trades no further.
        other: After, in turn with the orders that came in during the opening.
        scenario: A pending cancel takes effect ahead of an ECO that was held before it
        other_logic:
          - in: 980NYP(d)(4)
            replace: conduct the opening auction of strategy carry out the pending instructions in strategy
            with: conduct the opening auction of strategy
          - replace: note "the instruction waits until the opening is over"
            with: |-
              set eco.instructed_after to ((highest of other.entry_sequence for other in eco.strategy.held) otherwise 0)
              note "the instruction waits until the opening is over"
          - replace: '"the order traded in full in the opening"'
            with: '"the order ended while the instruction waited"'
          - logic: |
              remember instructed_after of eco: quantity = 0

              define came_before(instruction, eco)
              let order = instruction.order
              as order is an eco and order.instructed_after < eco.entry_sequence

              to carry out the instructions ahead of [eco]
              let strategy = eco.strategy
              let later = each instruction in strategy.pending where not came_before(instruction, eco)
              then set strategy.pending to (each instruction in strategy.pending where came_before(instruction, eco))
                   carry out the pending instructions in strategy
                   set strategy.pending to later
          - in: 980NYP(d)(5)(B)
            replace: protect eco after the opening
            with: |-
              carry out the instructions ahead of eco
              protect eco after the opening
          - in: 980NYP(d)(5)(B)
            logic: |
              to resume [opened: strategy] with [waiting: list of eco]
              then carry out the pending instructions in opened

  - cite: 980NYP(d)(4)(B)
    summary: An instruction about an order that itself came in during the opening takes effect at once.
    source: 1f694230925f
    logic: |
      on receipt of [instruction] for [eco], instead of 980NYP(d)(4)(A)
      when eco.strategy is opening and eco is held
      then carry out instruction for eco
