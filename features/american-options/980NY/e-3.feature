Feature: 980NY(e)(3) Initiation of a COA
  With these markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(3)(ii). We take a tick to be one cent.
  An order "marked COA" is one that its ATP Holder has designated as COA-eligible.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms

  Rule: 980NY(e)(3) Initiation of a COA
    A COA-eligible order starts a COA once its price passes (i) and (ii), and resides in the Consolidated Book until
    that time. A strategy has one COA at a time, and the initial Complex BBO is kept to judge an early end by.

    Background:
      Given the tick limit is 10

    Scenario: A COA starts for the portion that did not execute immediately
      S fills 4, and we take the trade to be at its price. The other 6 beat the Complex BB of 0.90 and reach the
      Complex BO of 1.20. Nobody responds, so the leg markets fill them.

      Given a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 1.14
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.20
      Then order C starts a COA to buy 6 at 1.20 under 980NY(e)(3)
      When 500 ms pass
      Then order C buys 4 at 1.14 and 6 at 1.20

    Scenario: A COA-eligible order resides in the Consolidated Book until it meets both price requirements
      C arrives 11 ticks from the Complex BO of 1.20. That falls to 2.19 - 1.00 = 1.19, which is near enough, but by now
      B matches C's price. Once B is gone C meets both.

      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.09
      And a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.09
      And the market maker quotes Jun 50 call at 2.00 to 2.19
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.09
      When the sender cancels order B
      Then order C starts a COA to buy 10 at 1.09 under 980NY(e)(3)

    @also-before:coa-priority:980NY(e)(2)
    Scenario: The RFR message gives the series, size, side and contingencies
      An offer of 0.95 is below the Complex BO of 1.20 and 5 ticks from the Complex BB of 0.90.

      When a broker-dealer enters Electronic Complex Order C to sell 7 of the spread at 0.95, marked COA and AON
      Then order C starts a COA to sell 7 at 0.95 in the spread under 980NY(e)(3)
      And the RFR message for order C announces the contingency AON

    @edge
    Scenario: While it resides in the Consolidated Book the order can trade like any other
      Given a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.05
      Then order C buys 10 at 1.05
      And order C starts no COA

    @edge
    Scenario: An unfilled order is not auctioned again because a COA-eligible order rests at its price
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 10 of the spread at 1.15
      When the Response Time Interval ends
      Then order C is ranked in the Consolidated Book with 10 at 1.15

    @edge
    Scenario: A strategy has only one COA at a time
      D leads the Consolidated Book and is 6 ticks from the Complex BO, so only C's COA holds it back.

      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.15
      Then order C starts a COA
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.14
      Then order D starts no COA
      And order D is ranked in the Consolidated Book with 5 at 1.14
      When 500 ms pass
      Then order D starts a COA to buy 5 at 1.14

    @edge @also-before:coa-priority:980NY(e)(2)
    Scenario: Another strategy can have its own COA at the same time
      The Complex BO of the ratio spread is 2 x 2.20 - 3 x 1.00 = 1.40.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to buy 3 of the ratio spread at 1.35
      Then order D starts a COA to buy 3 at 1.35 in the ratio spread
      And the COA of order C is still running

    @edge
    Scenario Outline: The initial Complex BBO decides an early end after the leg markets have moved
      In the first row the Complex BBO moves to 0.60 to 0.90, so its offer locks the initial Complex BB of 0.90. In the
      second it moves to 1.20 to 1.50, so its bid locks the initial Complex BO. Either ends a COA under (e)(6)(C)(iii).

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <bid> to <offer>
      Then the COA of order C ends early under 980NY(e)(6)(C)(iii)

      Examples:
        | side | limit | bid  | offer |
        | buy  | 1.15  | 1.70 | 1.90  |
        | sell | 0.95  | 2.30 | 2.50  |

    @edge
    Scenario: The initial Complex BBO comes from the leg markets and leaves out resting orders
      S locks B's bid of 1.00, but not the initial Complex BB of 0.90.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.00
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.00
      Then the COA is still running

    @edge @also-before:coa-priority:980NY(e)(2) @reading:legacy-ioc-is-no-contingency @reading:earlier-ioc-not-announced
    Scenario Outline: AON, FOK and IOC are the contingencies that an RFR message gives
      Read the other way, IOC is no contingency, and the RFR message leaves it out.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked <marks>
      Then the RFR message for order C announces <what> under 980NY(e)(3)

      Examples:
        | marks            | what                          |
        | COA and FOK      | the contingency FOK           |
        | COA and IOC      | the contingency IOC           |
        | COA, AON and IOC | the contingencies AON and IOC |
        | COA and GTC      | no contingency                |

    @edge @also-before:coa-priority:980NY(e)(2)
    @reading:legacy-auctioned-order-takes-legs-meanwhile @reading:earlier-trade-during-auction
    Scenario: An order priced through the leg markets does not trade while its COA runs
      Read the other way, C buys its 10 from the leg markets at 1.20 as soon as the COA starts.

      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.25
      And 499 ms pass
      Then order C starts a COA to buy 10 at 1.25 under 980NY(e)(3)
      And order C does not trade

    @edge @reading:legacy-contra-market-is-legs-alone
    Scenario: A resting order starts its COA once an Electronic Complex Order comes near enough
      S is 10 ticks from C. Read the other way, only the leg markets count, and C stays 15 ticks from their 1.20.

      Given a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.15
      Then order C starts a COA to buy 10 at 1.05 under 980NY(e)(3)

    @edge @reading:legacy-opposite-side-auctioned-next
    Scenario: The earlier order starts the next COA even if it is on the side last auctioned
      B and S rest 6 ticks apart, each the best on its side. Read the other way, S starts the next COA and B waits.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order B to buy 5 of the spread at 1.10
      And a broker-dealer enters COA-eligible order S to sell 5 of the spread at 1.16
      When 500 ms pass
      Then order B starts a COA to buy 5 at 1.10
      And order S starts no COA

    @edge
    Scenario: A resting order starts its COA once the order ahead of it has traded with the leg markets
      The Complex BO falls to 2.10 - 1.00 = 1.10, through both limits. Once A has its 5, C is the best bid.

      Given a broker-dealer enters Electronic Complex Order A to buy 5 of the spread at 1.17
      And a broker-dealer enters COA-eligible order C to buy 5 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.00 to 2.10
      Then order A buys 5 at 1.10
      And order C starts a COA to buy 5 at 1.12

    @edge @reading:legacy-legs-kept-for-auctioned-order @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: An order behind the one that starts its COA takes the leg markets at that moment
      The Complex BO falls from 1.20 to 2.00 - 1.00 = 1.00, through both limits.
      Read the other way, those 10 are kept for C, or C takes them at once, and D does not trade.

      Given a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.04
      When the market maker quotes Jun 50 call at 1.90 to 2.00
      Then order C starts a COA
      And order D buys 10 at 1.00
      And order C does not trade

    @edge
    Scenario Outline: An order that becomes the best on its side during a halt waits for the reopening
      Given a broker-dealer enters Electronic Complex Order B to <side> 5 of the spread at <ahead>
      And a broker-dealer enters COA-eligible order C to <side> 10 of the spread at <limit>
      And the class is halted
      When the sender cancels order B
      Then order C starts no COA
      When the class reopens
      Then order C starts a COA to <side> 10 at <limit>

      Examples:
        | side | ahead | limit |
        | buy  | 1.16  | 1.15  |
        | sell | 0.94  | 0.95  |

    @edge
    Scenario: An order that was waiting for its turn starts no COA at the close
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.14
      When the day closes
      Then order D starts no COA
      And order D is cancelled

    @edge
    Scenario: A GTC order that is still waiting starts its COA on a later day
      The next day's Complex BO is 2.19 - 1.00 = 1.19, which brings C from 11 ticks away to 10.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.09, marked COA and GTC
      When the next day starts
      And the class opens
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And the market maker quotes Jun 50 call at 2.01 to 2.19
      Then order C starts a COA to buy 10 at 1.09

  Rule: 980NY(e)(3)(i) Better than all same-side interest
    The limit has to beat both the leg markets and every Electronic Complex Order resting on the order's own side.

    Background:
      Given the tick limit is 10

    Scenario: A COA-eligible order must beat the best resting order on its side, not match it
      B bids 1.14, above the Complex BB of 0.90. C matches B, and D beats it by a cent.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.14
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.14
      And a broker-dealer enters COA-eligible order D to buy 10 of the spread at 1.15
      Then order C starts no COA
      And order D starts a COA to buy 10 at 1.15

    Scenario: It must beat the leg markets too
      The Complex BBO is now 1.03 (2.09 - 1.06) to 1.07 (2.11 - 1.04). C matches its bid, and D beats it by a cent.

      Given the market maker quotes Jun 50 call at 2.09 to 2.11
      And the market maker quotes Jun 55 call at 1.04 to 1.06
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.03
      And a broker-dealer enters COA-eligible order D to buy 10 of the spread at 1.04
      Then order C starts no COA
      And order D starts a COA to buy 10 at 1.04

    @edge
    Scenario Outline: The price to beat is the better of the leg markets and the best resting order
      The Complex BBO is now 1.03 to 1.07.

      Given the market maker quotes Jun 50 call at 2.09 to 2.11
      And the market maker quotes Jun 55 call at 1.04 to 1.06
      And a broker-dealer enters Electronic Complex Order A to <side> 5 of the spread at <second best>
      And a broker-dealer enters Electronic Complex Order B to <side> 5 of the spread at <best>
      When a broker-dealer enters COA-eligible order C to <side> 10 of the spread at <limit>
      Then order C starts <outcome>

      Examples:
        | side | second best | best | limit | outcome |
        | buy  | 0.95        | 1.00 | 1.02  | no COA  |
        | buy  | 0.95        | 1.05 | 1.04  | no COA  |
        | sell | 1.15        | 1.10 | 1.08  | no COA  |
        | sell | 1.15        | 1.10 | 1.07  | no COA  |
        | sell | 1.15        | 1.10 | 1.06  | a COA   |
        | sell | 1.15        | 1.05 | 1.06  | no COA  |
        | sell | 1.15        | 1.05 | 1.05  | no COA  |
        | sell | 1.15        | 1.05 | 1.04  | a COA   |

    @edge
    Scenario: With no same-side interest there is nothing to beat
      Given the market maker quotes Jun 50 call at 2.20 offered and no bid
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.15
      Then order C starts a COA to buy 10 at 1.15

    @edge @reading:legacy-equal-orders-block-each-other
    Scenario: Of two COA-eligible orders resting at one price, the earlier starts the COA
      L brings the Complex BO to 1.19, 10 ticks from both. Read the other way, neither beats the other: no COA starts.

      Given a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.09
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.09
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.19
      Then order C starts a COA to buy 10 at 1.09
      And order D starts no COA

    @edge
    Scenario: An ordinary order at the same price prevents the COA, even if it came later
      Given a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.09
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.09
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.19
      Then order C starts no COA

    @edge @reading:legacy-contra-market-is-legs-alone @reading:legacy-equal-orders-block-each-other
    @reading:legacy-opposite-order-auctioned-at-any-price
    Scenario: An order left over from a COA does not pass an earlier COA-eligible order at its price
      C is too small for E or S. Once it rests at 1.15, both are near enough to the contra-side market.
      Read the other way, E starts no COA: it is 22 ticks from the leg markets, or S blocks it, or S goes first.

      Given a broker-dealer enters Electronic Complex Order E to sell 20 of the spread at 1.12, marked COA and AON
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 20 of the spread at 1.12, marked COA and AON
      When 500 ms pass
      Then order E starts a COA to sell 20 at 1.12
      And order S starts no COA

  @also-before:coa-priority:980NY(e)(1)
  Rule: 980NY(e)(3)(ii) Within the Exchange's number of ticks of the contra-side market
    The limit has to be near the other side. Before the filing the same test was part of being COA-eligible.

    Scenario: A bid 10 ticks from the contra-side market starts a COA, and one 11 ticks away does not
      The Complex BO is 1.20, so a bid needs 1.20 - 0.10 = 1.10.

      Given the tick limit is 10
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.09, marked COA
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.10, marked COA
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.09
      And order D starts a COA to buy 10 at 1.10

    Scenario: The Exchange chooses 5 ticks
      The Complex BB is 0.90, so an offer needs 0.90 + 0.05 = 0.95.

      Given the tick limit is 5
      When a broker-dealer enters Electronic Complex Order C to sell 10 of the spread at 0.96, marked COA
      And a broker-dealer enters Electronic Complex Order D to sell 10 of the spread at 0.95, marked COA
      Then order C starts no COA
      And order D starts a COA to sell 10 at 0.95

    @edge @assumed
    Scenario: The number of ticks where none has been set
      We assume 10 ticks, so an offer needs 0.90 + 0.10 = 1.00.

      When a broker-dealer enters Electronic Complex Order C to sell 10 of the spread at 1.01, marked COA
      And a broker-dealer enters Electronic Complex Order D to sell 10 of the spread at 1.00, marked COA
      Then order C starts no COA
      And order D starts a COA to sell 10 at 1.00

    @edge @reading:legacy-contra-market-is-legs-alone
    Scenario Outline: The contra-side market is the better of the leg markets and the best resting order
      Read the other way, only the leg markets count since the filing, and the orders at 1.05 start no COA.

      Given the tick limit is 10
      And a broker-dealer enters Electronic Complex Order S to <contra> 5 of the spread at <resting>
      When a broker-dealer enters Electronic Complex Order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | contra | resting | side | limit | outcome |
        | sell   | 1.15    | buy  | 1.05  | a COA   |
        | sell   | 1.15    | buy  | 1.04  | no COA  |
        | sell   | 1.25    | buy  | 1.10  | a COA   |
        | buy    | 0.95    | sell | 1.05  | a COA   |
        | buy    | 0.95    | sell | 1.06  | no COA  |
        | buy    | 0.85    | sell | 1.00  | a COA   |

    @edge @reading:legacy-ticks-count-either-way
    Scenario: A limit far through the contra-side market is near enough
      Read the other way, 1.35 is 15 ticks from the Complex BO of 1.20, so since the filing C starts no COA.

      Given the tick limit is 10
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.35, marked COA
      Then order C starts a COA to buy 10 at 1.35

    @edge
    Scenario: With no contra-side market there is no COA
      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

    @edge
    Scenario: A better price on another exchange does not bring the contra-side market nearer
      Given the tick limit is 10
      And the away market in Jun 50 call is 2.05 to 2.15
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.09, marked COA
      Then order C starts no COA
