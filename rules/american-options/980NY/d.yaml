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
      - id: legacy-unlisted-instructions-ignored
        question: May a complex order carry an instruction that paragraph (d) does not list?
        choice: No. One marked Complex Only, MTS, ISO or non-displayed is rejected.
        other: Yes, and the instruction is ignored.
        scenario: A designation that paragraph (d) does not list is rejected
        other_logic:
          - replace: to check [eco] ... on this platform"
            with: |-
              override minimum of order in 964NY
              when order is an eco and order is mts and order is not all_or_none
              as 1

  - cite: 980NY(d)(3)
    summary: It may be Day, GTC or IOC. What an IOC order does not trade at once is cancelled.
    source: b888f0602ff9
    logic: |
      to book [eco]
      when eco is ioc
      then cancel eco because "an IOC order does not rest"
    provisions:
      - source: b888f0602ff9
        says: An order may last for an instant, for the day, or until it is cancelled.
        logic:
          - all
          - 900.3NY: order is not gtc
        scenario: An IOC order lapses at once, a Day order at the close, and a GTC order stays
    guarantees:
      - says: An IOC complex order never rests.
        logic: |
          before rest [eco] at [price]
          that eco is not ioc

  - cite: 980NY(d)(4)
    summary: Directional orders are rejected.
    source: 07b58330f3fc
    readings:
      - id: legacy-directional-orders-formerly-accepted
        question: Did the filing add this paragraph? The copy has lost its underlining.
        choice: No. It is treated as part of both versions.
        other: Yes, so that directional orders were accepted before it.
        scenario: The paragraph was in force before the filing
        does_not_run: >-
          It changes which versions have the paragraph. The other side of a reading changes logic in every version that
          has its clause, and logic cannot ask which filings are applied.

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
        says: This rejection is for orders with two legs.
        logic:
          - eco.legs.count = 2
          - reject eco
        scenario: Two calls are rejected when both are bought or both sold, and accepted when on opposite sides
      - source: 57ca26ac6862
        says: The legs are on one side.
        logic: eco.strategy is one_sided
        scenario: Two calls are rejected when both are bought or both sold, and accepted when on opposite sides
      - source: 4c9e03c5e99b
        says: The legs are of one type.
        logic: every leg in eco.legs has leg.series is call (put)
        scenario: Two bought legs are rejected when both are puts, and accepted when one is a call

  - cite: 980NY(d)(4)(ii)
    summary: Three legs or more, all on the same side.
    source: 13649e097c03
    logic: |
      to check [eco]
      when eco.legs.count >= 3
      when (every leg in eco.legs has leg is buy) or (every leg in eco.legs has leg is sell)
      then reject eco because "all its legs are on the same side"
    provisions:
      - source: 31c4e584f35a
        says: This rejection is for orders with at least three legs.
        logic:
          - eco.legs.count >= 3
          - reject eco
        scenario: An order that buys three legs is rejected, and one that buys two of them is not
      - source: 23978ce919ff
        says: It applies if each leg is bought.
        logic: every leg in eco.legs has leg is buy
        scenario: An order that buys three legs is rejected, and one that buys two of them is not
      - source: 7ef20cf0a140
        says: It applies if each leg is sold.
        logic: every leg in eco.legs has leg is sell
        scenario: An order that sells all of its three legs is rejected
