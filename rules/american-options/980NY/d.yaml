format: 2
clauses:
  - cite: 980NY(d)
    kind: heading
    summary: What a complex order may be.
    source: 92607ceb444f

  - cite: 980NY(d)(1)
    summary: A complex order has to be a Limit Order.
    source: 68c6a11d8633
    logic: |
      on market order [request], instead of 900.3NY, instead of 900.3NYP
      when request is complex
      then reject request because "a complex order needs a limit price"

      to admit [eco], instead of 900.3NY, instead of 900.3NYP
      then accept eco

  - cite: 980NY(d)(2)
    summary: It may be FOK or AON, and then trades in full or not at all.
    source: aee78ad253db
    logic: |
      to check [eco]
      when eco is complex_only or eco is mts or eco is iso or eco is non_displayed
      then reject eco because "a complex order cannot be Complex Only, MTS, ISO or non-displayed on this platform"

      define all_or_none of eco = eco is fok or eco is aon

      to execute [eco], instead of 980NY(a)
      when eco is all_or_none and eco.strategy is open and eco is may_execute
      then only if afterwards eco is filled: trade eco at the best prices

      to book [eco]
      when eco is fok
      then cancel eco because "an FOK order does not rest"
    readings:
      - question: May a complex order carry an instruction that paragraph (d) does not list?
        choice: No. One marked Complex Only, MTS, ISO or non-displayed is rejected.
        other: Yes, and the instruction is ignored.
        scenario: Any other instruction is rejected

  - cite: 980NY(d)(3)
    summary: It may be Day, GTC or IOC. What an IOC order does not trade at once is cancelled.
    source: b888f0602ff9
    logic: |
      to book [eco]
      when eco is ioc
      then cancel eco because "an IOC order does not rest"

  - cite: 980NY(d)(4)
    kind: heading
    summary: Directional orders are rejected.
    source: 07b58330f3fc
    readings:
      - question: Did the filing add this paragraph? The copy has lost its underlining.
        choice: No. It is treated as part of both versions.
        other: Yes, so that directional orders were accepted before it.
        scenario: The paragraph was in force before the filing

  - cite: 980NY(d)(4)(i)
    summary: Two calls, or two puts, on the same side.
    source: 8a3bbfe5cac1
    logic: |
      to check [eco]
      when eco.legs.count = 2 and eco.strategy is one_sided
      and every leg in eco.legs has leg.series is call (put)
      then reject eco because "it has two calls (puts) on the same side"
    provisions:
      - source: b339653c601b
        says: Not accounted for yet.
      - source: 57ca26ac6862
        says: Not accounted for yet.
      - source: 4c9e03c5e99b
        says: Not accounted for yet.

  - cite: 980NY(d)(4)(ii)
    summary: Three legs or more, all on the same side.
    source: 13649e097c03
    logic: |
      to check [eco]
      when eco.legs.count >= 3 and eco.strategy is one_sided
      then reject eco because "all its legs are on the same side"
    provisions:
      - source: 31c4e584f35a
        says: Not accounted for yet.
      - source: 23978ce919ff
        says: Not accounted for yet.
      - source: 7ef20cf0a140
        says: Not accounted for yet.
