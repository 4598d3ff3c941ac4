Feature: 980NYP(f)(1) Starting an auction

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(f)(1) The price an auction order needs
    It must beat every resting complex order on its side and reach the middle of the derived market.
    If so, responses are invited for a set time. If not, it is an ordinary complex order.

    Scenario: A COA Order initiates a COA at the DBBO midpoint, one cent over the best resting ECO
      The midpoint is (0.90 + 1.20) / 2 = 1.05.

      Given a broker-dealer bids for 5 of the spread at 1.04
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked COA
      Then order C starts an auction to buy 10 at 1.05

    Scenario: A COA Order one cent under the DBBO midpoint rests with no COA
      The midpoint is (0.90 + 1.20) / 2 = 1.05.

      When a broker-dealer enters order C to buy 10 of the spread at 1.04, marked COA
      Then order C starts no auction
      And order C rests with 10 at 1.04

    Scenario: A COA Order that only matches the best resting ECO rests with no COA
      Its 1.08 is over the midpoint of 1.05, but it would take 1.09 to beat the resting bid.

      Given a broker-dealer bids for 5 of the spread at 1.08
      When a broker-dealer enters order C to buy 10 of the spread at 1.08, marked COA
      Then order C starts no auction
      And order C rests with 10 at 1.08

    Scenario: An IOC COA Order that gets no COA trades what it can and is cancelled
      Its 1.04 is under the midpoint of 1.05. It takes the 4 on offer, which leaves 6.

      Given a broker-dealer offers 4 of the spread at 1.04
      When a broker-dealer enters order C to buy 10 of the spread at 1.04, marked COA and IOC
      Then order C starts no auction
      And order C buys 4 at 1.04
      And the remaining 6 of order C are cancelled

    Scenario: RFR Responses are taken up to the last millisecond of the Response Time Interval
      The interval is 100 ms. A COA GTX Order and a Day order both come at 99 ms, and wait for its end.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer offers 4 of the spread at 1.08, marked GTX
      And a broker-dealer offers 6 of the spread at 1.09
      Then the auction is still running
      And order C does not trade
      When 1 ms passes
      Then the auction ends on time
      And order C buys 4 at 1.08 and 6 at 1.09

    Scenario Outline: An order at or past the midpoint starts an auction
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order C starts an auction to <side> 10 at <price> in the spread under 980NYP(f)(1)
      And order C is waiting

      Examples:
        | side | price |
        | buy  | 1.05  |
        | buy  | 1.06  |
        | sell | 1.05  |
        | sell | 1.04  |

    Scenario Outline: An order one cent short of the midpoint rests instead
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <price>

      Examples:
        | side | price |
        | buy  | 1.04  |
        | sell | 1.06  |

    Scenario Outline: A half-cent midpoint is not rounded
      Given the market maker quotes Jun 50 call at 2.01 to 2.20
      # (0.91 + 1.20) / 2 = 1.055
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | price | outcome    |
        | buy  | 1.05  | no auction |
        | buy  | 1.06  | an auction |
        | sell | 1.06  | no auction |
        | sell | 1.05  | an auction |

    Scenario Outline: A buyer must beat the best resting bid
      Given a broker-dealer bids for 5 of the spread at 1.00
      And a broker-dealer bids for 5 of the spread at 1.08
      When a customer enters order C to buy 10 of the spread at <price>, marked COA
      Then order C <outcome>

      Examples:
        | price | outcome                             |
        | 1.07  | rests with 10 at 1.07               |
        | 1.08  | rests with 10 at 1.08               |
        | 1.09  | starts an auction to buy 10 at 1.09 |

    Scenario Outline: A seller must beat the best resting offer
      Given a broker-dealer offers 5 of the spread at 1.10
      And a broker-dealer offers 5 of the spread at 1.02
      When a customer enters order C to sell 10 of the spread at <price>, marked COA
      Then order C <outcome>

      Examples:
        | price | outcome                              |
        | 1.03  | rests with 10 at 1.03                |
        | 1.02  | rests with 10 at 1.02                |
        | 1.01  | starts an auction to sell 10 at 1.01 |

    Scenario: Beating the resting bid is not enough below the midpoint
      Given a broker-dealer bids for 5 of the spread at 1.00
      When a broker-dealer enters order C to buy 10 of the spread at 1.04, marked COA
      Then order C starts no auction

    Scenario: A resting order on the other side is no bar
      Given a broker-dealer offers 5 of the spread at 1.15
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts an auction to buy 10 at 1.10

    Scenario: An order that gets no auction may trade with the legs at once
      Given a broker-dealer bids for 5 of the spread at 1.20, marked Complex Only
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C starts no auction
      And order C buys 10 at 1.20

    Scenario: A GTX order at the end of the interval is too late
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 100 ms later a broker-dealer enters order S to sell 10 of the spread at 1.08, marked GTX
      Then the auction ends on time
      And order S is rejected under 980NYP(b)(2)(C)

    Scenario: The auction lasts as long as the exchange has announced
      Given the response interval is set to 200ms
      And order C has started an auction to sell 10 of the spread at 1.00
      When 199 ms pass
      Then the auction is still running
      When 1 ms passes
      Then the auction ends on time

    Scenario Outline: Only what resting complex orders leave is auctioned
      Given a broker-dealer offers <offered> of the spread at 1.08
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C buys <offered> at 1.08
      And order C starts <outcome>

      Examples:
        | offered | outcome                     |
        | 9       | an auction to buy 1 at 1.10 |
        | 10      | no auction                  |

    Scenario: An auction starts although a locked leg keeps complex orders apart
      Given the away market in Jun 55 call is 1.05 to 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts an auction to buy 10 at 1.10
