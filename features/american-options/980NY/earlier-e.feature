@before:coa-priority
Feature: 980NY(e) to (e)(5) The earlier auction: eligibility, start, responses and end

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e) The earlier auction
    An eligible complex order may be auctioned when it arrives.

    Scenario Outline: An eligible order is auctioned on arrival
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit> under 980NY(e)
      And order C is waiting

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An ordinary order trades at once
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <side>s 10 at <limit>
      And order C starts no auction

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: Nothing trades before the auction, not even a resting order that beats the legs
      Given a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>
      And order C does not trade

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.12  | 1.20  |
        | sell | buy    | 0.98  | 0.90  |

    Scenario Outline: An order that arrives during an auction is dealt with by that auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <limit>
      Then order S is waiting
      When the auction runs its course
      Then order C <side>s 10 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

  Rule: 980NY(e)(1) COA-eligible orders
    The exchange decides by class which orders qualify. Here the limit must be within a set number of cents of the other side,
    the better of the legs and the complex book. A class may also limit size, legs and origin.
    Other exchanges' prices play no part.

    Scenario: A COA-eligible order is near enough, large enough, short enough and of an admitted origin
      The legs offer 1.20, so a bid needs 1.10. A is a tick short, B is one unit too small and M is a Market Maker's. C
      passes every test.

      Given the class auctions orders of 10 or more
      And the class auctions orders of up to 2 legs
      And the class has no auctions for market makers
      When a customer enters order A to buy 10 of the spread at 1.09, marked COA
      And a customer enters order B to buy 9 of the spread at 1.10, marked COA
      And a market maker enters order M to buy 10 of the spread at 1.10, marked COA
      And a customer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order A rests with 10 at 1.09
      And order B rests with 9 at 1.10
      And order M rests with 10 at 1.10
      And order C starts an auction to buy 10 at 1.10

    Scenario: A COA trades at 1.15 though other exchanges offer the strategy at 1.11
      Away, the spread is offered at 2.11 - 1.00 = 1.11.

      Given the away market in Jun 50 call is 2.09 to 2.11
      And the away market in Jun 55 call is 1.00 to 1.10
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order C buys 10 at 1.15

    Scenario Outline: Ten cents from the legs, nearer, or through them is eligible
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.10  |
        | buy  | 1.11  |
        | buy  | 1.35  |
        | sell | 1.00  |
        | sell | 0.99  |
        | sell | 0.75  |

    Scenario Outline: Eleven cents from the legs is not
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.09  |
        | sell | 1.01  |

    Scenario Outline: The exchange may choose another distance
      Given the legacy coa ticks is set to 5
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | limit | outcome    |
        | buy  | 1.15  | an auction |
        | buy  | 1.14  | no auction |
        | sell | 0.95  | an auction |
        | sell | 0.96  | no auction |

    Scenario Outline: A resting order better than the legs sets the other side's price
      Given a broker-dealer enters order S to <contra> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | contra | resting | limit | outcome    |
        | buy  | sell   | 1.15    | 1.05  | an auction |
        | buy  | sell   | 1.15    | 1.04  | no auction |
        | sell | buy    | 0.95    | 1.05  | an auction |
        | sell | buy    | 0.95    | 1.06  | no auction |

    Scenario Outline: A resting order worse than the legs does not
      Given a broker-dealer enters order S to <contra> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | contra | resting | limit | outcome    |
        | buy  | sell   | 1.25    | 1.10  | an auction |
        | buy  | sell   | 1.25    | 1.09  | no auction |
        | sell | buy    | 0.85    | 1.00  | an auction |
        | sell | buy    | 0.85    | 1.01  | no auction |

    Scenario Outline: With nothing on the other side there is no auction
      Given the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | quote        | limit |
        | buy  | 2.00 to none | 1.15  |
        | sell | none to 2.20 | 0.95  |

    Scenario Outline: An order that was too far away stays ordinary when the market comes nearer
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.09  | 2.15      |
        | sell | buy    | 1.01  | 2.05      |

    Scenario Outline: The order need not lead its own side
      Given a broker-dealer enters order B to <side> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | resting | limit |
        | buy  | 1.15    | 1.15  |
        | buy  | 1.16    | 1.15  |
        | sell | 0.95    | 0.95  |
        | sell | 0.94    | 0.95  |

    Scenario Outline: In a class without auctions the order trades at once
      Given the class is not eligible for auctions
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C <side>s 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: A class may shut one origin out of its auctions
      Given the class has no auctions for <origin>
      When <who> enters order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts <outcome>

      Examples:
        | origin         | who             | outcome    |
        | customers      | a customer      | no auction |
        | customers      | a professional  | an auction |
        | market makers  | a market maker  | no auction |
        | market makers  | a firm          | an auction |
        | broker-dealers | a broker-dealer | no auction |
        | broker-dealers | a professional  | no auction |
        | broker-dealers | a firm          | no auction |
        | broker-dealers | a customer      | an auction |
        | broker-dealers | a market maker  | an auction |

    Scenario Outline: A class may limit the number of legs
      The butterfly is offered at 2.20 - 2 x 1.00 + 0.50 = 0.70.

      Given the market maker quotes Jun 60 call at 0.40 to 0.50
      And "the butterfly" buys 1 Jun 50 call, sells 2 Jun 55 calls and buys 1 Jun 60 call
      And the class auctions orders of up to <most> legs
      When a broker-dealer enters order C to buy 5 of the butterfly at 0.65, marked COA
      Then order C starts <outcome>

      Examples:
        | most | outcome    |
        | 2    | no auction |
        | 3    | an auction |
        | 4    | an auction |

    Scenario Outline: No size or kind of sender is shut out
      When <who> enters order C to buy 1 of the spread at 1.15, marked COA
      Then order C starts an auction to buy 1 at 1.15

      Examples:
        | who            |
        | a customer     |
        | a professional |
        | a firm         |
        | a market maker |

    Scenario Outline: The auction trades though other exchanges show a better price
      Given the away market in Jun 50 call is 2.09 to 2.11
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: No order is eligible during a halt
      Given the class is halted
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

  Rule: 980NY(e)(2) The request for responses
    If the sender of an eligible order asks for an auction, the exchange announces its strategy, side and size.

    Scenario: An RFR goes out for a COA-eligible order only if its sender asks
      Both bids are 5 cents from the legs' offer of 1.20, so both are eligible.

      When a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      Then order B rests with 10 at 1.15
      And order C starts an auction to buy 10 at 1.15

    Scenario: The RFR for an AON order names its strategy, side, size and contingency
      When a broker-dealer enters order C to buy 7 of the spread at 1.15, marked COA and AON
      Then order C starts an auction to buy 7 at 1.15 in the spread
      And the auction of order C announces the contingency AON

    Scenario Outline: The request gives the strategy, side and size
      When a broker-dealer enters order C to <side> 7 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 7 at <limit> in the spread under 980NY(e)(2)

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: No request goes out unless the sender asks
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An order priced through the legs is auctioned at its limit and does not trade meanwhile
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And 499 ms pass
      Then order C starts an auction to <side> 10 at <limit> under 980NY(e)(2)
      And order C does not trade

      Examples:
        | side | limit |
        | buy  | 1.25  |
        | sell | 0.85  |

    Scenario: No request goes out before the class opens
      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts no auction

    Scenario: Each strategy has its own auction
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order D to buy 3 of the ratio spread at 1.35, marked COA
      Then order D starts an auction to buy 3 at 1.35 in the ratio spread under 980NY(e)(2)
      And the auction of order C is still running

    Scenario Outline: The request opens the time for responses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 500 ms pass
      Then the auction ends on time

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: No request goes out when a resting order is repriced
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked COA
      When the sender changes order C to a price of <limit>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: The request announces the order's contingencies
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked <marks>
      Then the auction of order C announces <what> under 980NY(e)(2)

      Examples:
        | side | limit | marks            | what                          |
        | buy  | 1.15  | COA and AON      | the contingency AON           |
        | sell | 0.95  | COA and FOK      | the contingency FOK           |
        | buy  | 1.15  | COA and IOC      | the contingency IOC           |
        | sell | 0.95  | COA, AON and IOC | the contingencies AON and IOC |
        | buy  | 1.15  | COA and GTC      | no contingency                |
        | sell | 0.95  | COA              | no contingency                |

  Rule: 980NY(e)(3) The Response Time Interval
    The exchange sets how long responses may come in, from half a second to a second.

    Scenario: The order trades with an RFR Response when the Response Time Interval of 500 ms is over
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When 499 ms pass
      Then order C does not trade
      When 1 ms passes
      Then order C buys 10 at 1.12

    Scenario: A Response Time Interval of 750 ms admits an RFR Response at 749 ms
      Given the legacy response interval is set to 750ms
      And order C has started an auction to buy 10 of the spread at 1.15
      When 749 ms pass
      Then the auction is still running
      When a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      And 1 ms passes
      Then order C buys 10 at 1.12

    Scenario: The Response Time Interval cannot be 499 ms or 1,001 ms
      Then setting the legacy response interval to 499ms is refused under 980NY(e)(3)
      And setting the legacy response interval to 1001ms is refused under 980NY(e)(3)

    Scenario Outline: The auction ends at 500 ms and no sooner
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 499 ms pass
      Then the auction is still running
      When 1 ms passes
      Then the auction ends on time

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: The exchange may choose any length within the bounds
      Given the legacy response interval is set to <length>
      And order C has started an auction to buy 10 of the spread at 1.15
      When <almost> ms pass
      Then the auction is still running
      When 1 ms passes
      Then the auction ends on time

      Examples:
        | length | almost |
        | 500ms  | 499    |
        | 600ms  | 599    |
        | 1000ms | 999    |

    Scenario Outline: A length outside the bounds is refused
      Then setting the legacy response interval to <length> is refused under 980NY(e)(3)

      Examples:
        | length |
        | 499ms  |
        | 1001ms |

    Scenario Outline: The order is allocated when the time is up
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When 500 ms pass
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: An auction that ended early does not end again when its time is up
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And 300 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      When 200 ms pass
      Then the auction of order C ends early
      And order C rests with 10 at <limit>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.94  |

  Rule: 980NY(e)(4) Responses
    Any member may respond while the auction runs, in whole cents and only on the other side. A response is an order marked GTX.

    Scenario: RFR Responses are taken from anyone, but only during the Response Time Interval
      R and S arrive in time. T arrives at 500 ms, as the auction has just ended.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a customer enters order R to sell 4 of the spread at 1.12, marked GTX
      And a market maker enters order S to sell 4 of the spread at 1.13, marked GTX
      Then order R is waiting
      When 500 ms later a broker-dealer enters order T to sell 2 of the spread at 1.12, marked GTX
      Then order C buys 4 at 1.12 and 4 at 1.13
      And order T is rejected under 980NY(e)(4)

    Scenario: An RFR Response beyond the order's limit is held too
      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 10 of the spread at 1.16, marked GTX
      Then order R is waiting

    Scenario: An RFR Response at 1.13 trades and one at 1.125 is rejected
      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 10 of the spread at 1.13, marked GTX
      And a broker-dealer enters order S to sell 10 of the spread at 1.125, marked GTX
      And the auction runs its course
      Then order S is rejected under 980NY(e)(4)
      And order C buys 10 at 1.13

    Scenario: An RFR Response to buy is rejected when the COA-eligible order buys
      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to buy 10 of the spread at 1.14, marked GTX
      Then order R is rejected under 980NY(e)(4)

    Scenario Outline: Any kind of participant may respond
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When <who> enters order R to <contra> 10 of the spread at <limit>, marked GTX
      Then order R is accepted
      And order R is waiting

      Examples:
        | side | contra | limit | who             |
        | buy  | sell   | 1.15  | a customer      |
        | buy  | sell   | 1.15  | a broker-dealer |
        | buy  | sell   | 1.15  | a market maker  |
        | sell | buy    | 0.95  | a customer      |
        | sell | buy    | 0.95  | a broker-dealer |
        | sell | buy    | 0.95  | a market maker  |

    Scenario Outline: A response may be in cents where the legs trade in nickels
      Given the class trades in standard increments
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      And the auction runs its course
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.13  |
        | sell | buy    | 0.95  | 0.97  |

    Scenario Outline: A response in fractions of a cent is rejected
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NY(e)(4)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.125 |
        | buy  | sell   | 1.15  | 1.121 |
        | sell | buy    | 0.95  | 0.975 |
        | sell | buy    | 0.95  | 0.979 |

    Scenario Outline: A response on the same side is rejected at any price, and the auction goes on
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <side> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NY(e)(4)
      And the auction is still running

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | buy  | 1.15  | 1.15  |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.96  |
        | sell | 0.95  | 0.95  |
        | sell | 0.95  | 0.94  |

    Scenario Outline: A response with no auction running is rejected
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NY(e)(4)

      Examples:
        | contra | price |
        | sell   | 1.12  |
        | buy    | 0.98  |

    Scenario: A response in a strategy that has no auction is rejected
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 3 of the ratio spread at 1.12, marked GTX
      Then order R is rejected under 980NY(e)(4)

    Scenario: A response is in time at 499 ms and too late at 500 ms
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 499 ms later a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      And 1 ms later a broker-dealer enters order S to sell 4 of the spread at 1.12, marked GTX
      Then order R sells 4 at 1.12
      And order S is rejected under 980NY(e)(4)

    Scenario Outline: An order that is not marked GTX is no response, and may rest on either side
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      Then order D rests with 5 at <limit>
      And order S rests with 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

  Rule: 980NY(e)(5) When the time is up
    The order trades as far as it can and its balance joins the complex book. A marketable balance is auctioned once more.

    Scenario: The COA-eligible order trades in part and its balance is ranked in the Consolidated Book
      The response fills 4 of the 10. The other 6 bid 1.15, short of the legs' offer of 1.20.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.12
      And order C rests with 6 at 1.15 under 980NY(e)(5)

    Scenario: A marketable balance starts another COA
      C reaches the legs' offer of 1.20, but needs 15 and they have 10. Nobody responds in the first 500 ms. R responds
      to the second auction.

      Given order C has started an auction to buy 15 of the spread at 1.20, marked AON
      When 500 ms pass
      Then order C is waiting
      When a broker-dealer enters order R to sell 15 of the spread at 1.18, marked GTX
      And 500 ms pass
      Then order C buys 15 at 1.18

    Scenario Outline: The order trades when the time is up and no sooner
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When 499 ms pass
      Then order C does not trade
      When 1 ms passes
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: The balance of a part-filled order rests
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <price>
      And order C rests with 6 at <limit>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: An unfilled order rests, though it is still near enough for an auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 600 ms pass
      Then the auction ends on time
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: A balance that is still marketable after its second auction rests
      Given order C has started an auction to <side> 15 of the spread at <limit>, marked AON
      When 999 ms pass
      Then the auction is still running
      When 1 ms passes
      Then order C rests with 15 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: A balance that reaches a complex order too large for it is marketable
      Given a broker-dealer enters order S to <contra> 15 of the spread at <limit>, marked AON
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <limit>, marked GTX
      When 500 ms pass
      Then order C <side>s 4 at <limit>
      And order C is waiting

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario: A marketable balance rests if it is now too small for the class's auctions
      Given the class auctions orders of 10 or more
      And a broker-dealer enters order S to sell 15 of the spread at 1.15, marked AON
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 4 of the spread at 1.15, marked GTX
      When 500 ms pass
      Then order C rests with 6 at 1.15

    Scenario: A marketable balance rests if another order took part in the auction
      Given order C has started an auction to buy 15 of the spread at 1.20, marked AON
      And a broker-dealer enters order S to sell 2 of the spread at 1.20
      When 500 ms pass
      Then order C rests with 15 at 1.20

    Scenario: A marketable FOK order is cancelled and not auctioned again
      Given order C has started an auction to buy 15 of the spread at 1.20, marked FOK
      When 500 ms pass
      Then the remaining 15 of order C are cancelled
      And the auction ends on time

    Scenario Outline: A balance that becomes marketable trades without another auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the auction runs its course
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order C <side>s 10 at <limit>
      And the auction ends on time

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: The balance ranks behind a Customer and ahead of a later non-Customer
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the auction runs its course
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      And a customer enters order E to <side> 5 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 8 of the spread at <limit>
      Then order E <side>s 5 at <limit>
      And order C <side>s 3 at <limit>
      And order D does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: The balance is ranked under this paragraph, and a response that it could not reach lapses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C rests with 10 at <limit> under 980NY(e)(5)
      And the remaining 10 of order R are cancelled

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: An order that must trade in full does so if the responses are enough
      Given order C has started an auction to <side> 10 of the spread at <limit>, marked <mark>
      And a broker-dealer enters order R to <contra> 4 of the spread at <better>, marked GTX
      And a broker-dealer enters order S to <contra> 6 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <better> and 6 at <limit>

      Examples:
        | side | contra | limit | mark | better |
        | buy  | sell   | 1.15  | AON  | 1.12   |
        | sell | buy    | 0.95  | AON  | 0.98   |
        | buy  | sell   | 1.15  | FOK  | 1.12   |
        | sell | buy    | 0.95  | FOK  | 0.98   |

    Scenario Outline: An FOK order is cancelled whole if they are one short
      Given order C has started an auction to <side> 10 of the spread at <limit>, marked FOK
      And a broker-dealer enters order R to <contra> 9 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C does not trade
      And the remaining 10 of order C are cancelled

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: The balance of an IOC order is cancelled and not ranked
      Given order C has started an auction to <side> 10 of the spread at <limit>, marked IOC
      And a broker-dealer enters order R to <contra> 4 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <limit>
      And the remaining 6 of order C are cancelled

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: Once ranked, the balance helps to fill a resting AON order that was too large for it
      Given a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked AON
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      When the auction runs its course
      Then order S <contra>s 15 at <price>
      And order C <side>s 10 at <price>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.14  | 1.15  |
        | sell | buy    | 0.96  | 0.95  |

    Scenario Outline: A better-priced AON order that waited for the auction gets the balance first
      Given a broker-dealer enters order S to <contra> 15 of the spread at <worse>, marked AON
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      And a broker-dealer enters order T to <contra> 15 of the spread at <better>, marked AON
      When the auction runs its course
      Then order T <contra>s 15 at <limit>
      And order S does not trade

      Examples:
        | side | contra | worse | limit | better |
        | buy  | sell   | 1.14  | 1.15  | 1.12   |
        | sell | buy    | 0.96  | 0.95  | 0.98   |

    Scenario: An order that joined has used the auction for its allocation, and not afterwards
      The response fills C's 10 and 2 of A's 5. At 600 ms A has been in the book for only 100 ms.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a customer of F1 enters order A to buy 5 of the spread at 1.15, marked COA
      And a firm of F1 enters order P to sell 12 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order A buys 2 at 1.15
      And there is no alert
      When 100 ms later a firm of F1 enters order Q to sell 3 of the spread at 1.15
      Then an alert names F1 under 935NY

    Scenario: The balance of an order that ended the auction is ranked before the other side is let go
      Neither can fill S alone. Together in the book, they do.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 15 of the spread at 1.15, marked AON and IOC
      When a broker-dealer enters order D to buy 5 of the spread at 1.16, marked COA
      Then order S sells 15 at 1.15
