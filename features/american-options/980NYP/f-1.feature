Feature: 980NYP(f)(1) Initiation of a COA
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms

  Rule: 980NYP(f)(1) The price that a COA Order needs
    It must beat every resting ECO on its side and reach the DBBO midpoint. If it does, an RFR goes out and RFR
    Responses are taken for the Response Time Interval. If not, it is an ordinary ECO.

    Scenario: A COA Order initiates a COA at the DBBO midpoint, one cent over the best resting ECO
      The midpoint is (0.90 + 1.20) / 2 = 1.05.

      Given a broker-dealer bids for 5 of the spread at 1.04
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.05
      Then COA Order C starts a COA to buy 10 at 1.05

    Scenario: A COA Order one cent under the DBBO midpoint rests with no COA
      1.04 is under (0.90 + 1.20) / 2 = 1.05.

      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.04
      Then COA Order C starts no COA
      And COA Order C rests with 10 at 1.04

    Scenario: A COA Order that only matches the best resting ECO rests with no COA
      Its 1.08 is over the midpoint of 1.05, but it would take 1.09 to beat the resting bid.

      Given a broker-dealer bids for 5 of the spread at 1.08
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.08
      Then COA Order C starts no COA
      And COA Order C rests with 10 at 1.08

    @edge
    Scenario: RFR Responses are taken up to the last millisecond of the Response Time Interval
      A COA GTX Order and a Day order both come at 99 ms, and wait for the end.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters RFR Response R to sell 4 of the spread at 1.08, marked GTX
      And a broker-dealer enters RFR Response S to sell 6 of the spread at 1.08
      Then the COA is still running
      And RFR Response S is waiting
      When 1 ms passes
      Then the COA ends on time
      And COA Order C buys 10 at 1.08

    @edge
    Scenario: A COA GTX Order at the end of the Response Time Interval is too late
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 100 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.08, marked GTX
      Then the COA ends on time
      And ECO S is rejected under 980NYP(b)(2)(C)

    @edge
    Scenario: An IOC COA Order that gets no COA trades what it can and is cancelled
      Its 1.04 is under the midpoint of 1.05.

      Given a broker-dealer offers 4 of the spread at 1.04
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.04, marked IOC
      Then COA Order C starts no COA
      And COA Order C buys 4 at 1.04
      And the remaining 6 of COA Order C are cancelled

    @edge
    Scenario Outline: A COA Order to sell must be under the best resting offer, and no higher than the midpoint
      Given a broker-dealer offers 5 of the spread at <resting offer>
      When a Customer enters COA Order C to sell 10 of the spread at <limit>
      Then COA Order C <outcome>

      Examples:
        | resting offer | limit | outcome                         |
        | 1.02          | 1.03  | rests with 10 at 1.03           |
        | 1.02          | 1.02  | rests with 10 at 1.02           |
        | 1.02          | 1.01  | starts a COA to sell 10 at 1.01 |
        | 1.10          | 1.06  | rests with 10 at 1.06           |
        | 1.10          | 1.05  | starts a COA to sell 10 at 1.05 |

    @edge
    Scenario Outline: A half-cent midpoint is not rounded
      The new quote makes the midpoint (0.91 + 1.20) / 2 = 1.055.

      Given the market maker quotes Jun 50 call at 2.01 to 2.20
      When a broker-dealer enters COA Order C to <side> 10 of the spread at <limit>
      Then COA Order C <outcome>

      Examples:
        | side | limit | outcome       |
        | buy  | 1.05  | starts no COA |
        | buy  | 1.06  | starts a COA  |
        | sell | 1.06  | starts no COA |
        | sell | 1.05  | starts a COA  |

    @edge
    Scenario: A COA Order that gets no COA may trade with the leg markets at once
      Given a broker-dealer enters Complex Only Order B to buy 5 of the spread at 1.20
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.20
      Then COA Order C starts no COA
      And COA Order C buys 10 at 1.20

    @edge
    Scenario Outline: Only what resting ECOs leave is auctioned
      Given a broker-dealer offers <offered> of the spread at 1.08
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      Then COA Order C buys <offered> at 1.08
      And COA Order C <outcome>

      Examples:
        | offered | outcome                       |
        | 9       | starts a COA to buy 1 at 1.10 |
        | 10      | starts no COA                 |

    @edge @reading:no-auction-while-leg-locked
    Scenario: A COA starts although a crossed leg keeps ECOs apart
      The away bid of 1.20 crosses the 1.10 offered here. Read the other way, C rests at 1.05 with no COA.

      Given the away market in Jun 55 call is 1.20 to 1.30
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.05
      Then COA Order C starts a COA to buy 10 at 1.05

    @edge @finding @reading:no-auction-while-leg-locked
    Scenario: A COA can start on a crossed DBBO
      With no bid here the Jun 50 call counts at its ABB, so the DBB of 2.40 - 1.10 = 1.30 is over the DBO of 1.20.
      The text asks C to reach their midpoint of 1.25, and never asks that the DBB be under the DBO.
      Read the other way, the crossed leg that keeps ECOs apart under (a)(5)(C) also prevents the COA.

      Given the market maker quotes Jun 50 call at 2.20 offered and no bid
      And the ABBO in Jun 50 call is 2.40 to 2.50
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.25
      Then the DBB of the spread is 1.30
      And the DBO of the spread is 1.20
      And COA Order C starts a COA to buy 10 at 1.19
