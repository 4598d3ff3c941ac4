format: 2
assumed: Written without the rule's text, from the levels and times that US exchanges commonly use.
clauses:
  - cite: 7.12
    topic: levels
    summary: >-
      The market stops for 15 minutes the first time each day that the index is down 7% (Level 1) or 13% (Level 2),
      if that is before 15:25. At 20% (Level 3) it stops until the next day.
    logic: |
      event index_value has level: number at least 0.01, prior_close: number at least 0.01
        worded "the index is at {level} after a close of {prior_close}"
      decision market_halt has level: quantity
        worded "a Level {level} halt is declared"

      define decline_level(index: index_value)
      let fall = index.prior_close - index.level
      as if fall >= 20% * index.prior_close then 3
         else if fall >= 13% * index.prior_close then 2
         else if fall >= 7% * index.prior_close then 1
         else 0

      remember last_level of venue: quantity = 0

      on event [index: index_value]
      let level = decline_level(index)
      when level > venue.last_level else "the index has reached no new level today"
      and (level = 3 or time_of_day < 15:25) else "only Level 3 halts the market from 15:25"
      then set venue.last_level to level
           write market_halt with level level
           begin a market halt
           if level < 3:
             after 15min: end a market halt
    readings:
      - id: halt-lower-level-is-not-spent
        question: What if the index passes two levels at once?
        choice: There is one halt, at the higher level. The lower one is spent for the day.
        other: Level 1 can still halt the market later, if the index comes back to between 7% and 13% down.
        scenario: A fall straight to Level 2 spends Level 1
        other_logic:
          - replace: when level > venue.last_level
            with: when level > 0 and venue.last_level < 3 and (every used in venue.levels_used has used != level)
          - replace: set venue.last_level to level
            with: |-
              set venue.last_level to level
              add level to venue.levels_used
          - logic: |
              remember levels_used of venue: list of quantity = []
      - id: halt-periods-run-end-to-end
        question: When does trading resume if Level 2 is reached during a Level 1 halt?
        choice: 15 minutes after Level 2 was reached.
        other: 15 minutes after the first halt would have ended.
        scenario: Level 2 during a Level 1 halt runs its own 15 minutes
        other_logic:
          - replace: "after 15min: end a market halt"
            with: |-
              let ends = (highest of [now, venue.halts_end]) + 15min
              set venue.halts_end to ends
              after ends - now: end a market halt
          - logic: |
              remember halts_end of venue: optional time = none
    unkillable:
      - mutant: "`write market_halt with level level` and `begin a market halt` are swapped"
        reason: The second only sets a fact, which the decision does not read.
