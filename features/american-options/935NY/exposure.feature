Feature: 935NY Order Exposure Requirements
  F1 is a User. Its agency order is one that it enters for a Customer, and its principal order is for its own account.
  An alert reports a breach of the rule, and the trade stands. The class is on Pillar unless a scenario says otherwise.
  With these markets the spread is 0.90 (2.00 - 1.10) bid and 1.20 (2.20 - 1.00) offered.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms on Pillar
    And the Response Time Interval is 500 ms on the legacy platform
    And the tick limit is 10 on the legacy platform

  Rule: 935NY A User trades as principal with an order that it represents as agent
    That is allowed in four cases only: (i) the agency order has been exposed for a second; (ii) the User's own bid or
    offer was a second old when the agency order came; (iii) the User uses a CUBE Auction; (iv) the User uses a COA.

    Scenario: A User trades as principal with its agency order after 999 ms
      A has been exposed for 1 ms less than a second. P was not there before it, and there was no auction.

      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      When 999 ms later User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And an alert names F1 under 935NY

    Scenario: The agency order was exposed for one second
      A has been on display for exactly the second that (i) asks.

      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      When 1 s later User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And there is no alert

    Scenario: The User had been offering for one second when the agency order came
      A is not exposed at all, but P has stood for exactly the second that (ii) asks.

      Given User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      When 1 s later User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And there is no alert

    @edge
    Scenario: The User sends the agency order to a CUBE Auction
      Under (iii) there is no wait. The CUBE Auction itself is not modelled: the mark on the order stands for it.

      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.10, marked CUBE
      When User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And there is no alert

    @edge
    Scenario: The User responds to the COA of its agency order
      They trade when the COA ends at 100 ms, well short of a second. That is allowed under (iv).

      Given User F1 enters agency order A to buy 10 of the spread at 1.05, marked COA
      When 50 ms later User F1 enters principal order P to sell 10 of the spread at 1.05, as an RFR Response
      And the Response Time Interval ends
      Then agency order A buys 10 at 1.05
      And there is no alert

    @edge @reading:exposure-trade-is-blocked
    Scenario Outline: A User that trades with its agency order at once draws an alert, and the trade stands
      Read the other way, P is cancelled and there is no trade.

      Given <client> of F1 enters agency order A to sell 10 Jun 50 calls at 2.10
      When <own account> of F1 enters principal order P to buy 10 Jun 50 calls at 2.10
      Then agency order A sells 10 at 2.10
      And an alert names F1 under 935NY

      Examples:
        | client          | own account    |
        | a customer      | a market maker |
        | a professional  | a firm         |
        | a broker-dealer | a firm         |

    @edge @reading:exposure-any-two-orders
    Scenario Outline: There is no alert unless one User is agent on one side and principal on the other
      Read the other way, any two orders of one User count, and the last three rows draw an alert.

      Given <buyer> enters order B to buy 10 Jun 50 calls at 2.10
      When <seller> enters order S to sell 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10
      And there is no alert

      Examples:
        | buyer            | seller                |
        | a customer of F1 | a firm of F2          |
        | a customer       | a firm                |
        | a customer of F1 | a firm                |
        | a customer of F1 | a broker-dealer of F1 |
        | a firm of F1     | a firm of F1          |
        | a firm of F1     | a market maker of F1  |

    @edge @reading:exposure-hidden-order-is-exposed
    Scenario Outline: An agency order that is not displayed is not exposed, however long it waits
      Read the other way, its 5 seconds in the book are exposure and there is no alert.

      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.10, marked <mark>
      When 5 s later User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And an alert names F1 under 935NY

      Examples:
        | mark          |
        | non-displayed |
        | AON           |

    @edge
    Scenario: A new price on the agency order starts its second again
      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.05
      And 5 s later the sender changes agency order A to a price of 2.10
      When 999 ms later User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And an alert names F1 under 935NY

    @edge
    Scenario: A smaller size on the agency order does not start its second again
      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      And 500 ms later the sender changes agency order A to 8
      When 500 ms later User F1 enters principal order P to sell 8 Jun 50 calls at 2.10
      Then agency order A buys 8 at 2.10
      And there is no alert

    @edge @reading:exposure-only-while-open
    Scenario: Time in the book during a halt counts as exposure
      Read the other way, A's second starts only at the reopening, and an alert names F1.

      Given the class is halted
      And User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      And 1 s later the class reopens
      When User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And there is no alert

    @edge
    Scenario Outline: The User's offer must be a full second old, whether it meets a single or a complex agency order
      With P in the Jun 50 call, the legs offer the spread at 2.10 - 1.00 = 1.10.

      Given User F1 enters principal order P to sell 10 <offered> at <offer>
      When <wait> later User F1 enters agency order A to buy 10 <bought> at <bid>
      Then principal order P sells 10 at <offer>
      And <outcome>

      Examples:
        | offered       | offer | wait   | bought        | bid  | outcome           |
        | Jun 50 calls  | 2.10  | 999 ms | Jun 50 calls  | 2.10 | an alert names F1 |
        | of the spread | 1.05  | 999 ms | of the spread | 1.05 | an alert names F1 |
        | of the spread | 1.05  | 1 s    | of the spread | 1.05 | there is no alert |
        | Jun 50 calls  | 2.10  | 999 ms | of the spread | 1.10 | an alert names F1 |
        | Jun 50 calls  | 2.10  | 1 s    | of the spread | 1.10 | there is no alert |

    @edge
    Scenario: The User's second is counted to the agency order's arrival and not to the trade
      P is 1,200 ms old at the trade, but was 600 ms old when A came.

      Given the class is halted
      And User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      And 600 ms later User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      When 600 ms later the class reopens
      Then agency order A buys 10 at 2.10
      And an alert names F1 under 935NY

    @edge @reading:exposure-member-must-display
    Scenario: A User's non-displayed offer that has stood for a second may meet its agency order
      Read the other way, only a displayed price is an offer, and an alert names F1.

      Given User F1 enters principal order P to sell 10 Jun 50 calls at 2.10, marked non-displayed
      When 1 s later User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And there is no alert

    @edge @reading:exposure-executable-on-receipt
    Scenario: A User's standing offer in a leg covers an agency order that reaches it only when another leg moves
      The legs offer 2.10 - 1.00 = 1.10 when A arrives, and 2.10 - 1.05 = 1.05 after the new bid.
      Read the other way, A was not executable against P on receipt, and an alert names F1.

      Given User F1 enters principal order P to sell 10 Jun 50 calls at 2.10
      And 1 s later User F1 enters agency order A to buy 10 of the spread at 1.05
      When 10 ms later a broker-dealer bids for 10 Jun 55 calls at 1.05
      Then principal order P sells 10 at 2.10
      And there is no alert

    @edge @reading:exposure-larger-size-keeps-time
    Scenario Outline: A quote sent again starts its second afresh only if it is larger
      Read the other way, the price has stood for 5 seconds in both rows, and there is no alert.

      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for 10
      And 5 s later market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for <size>
      When User M2 enters agency order A to buy 10 Jun 50 calls at 2.10
      Then agency order A buys 10 at 2.10
      And <outcome>

      Examples:
        | size | outcome           |
        | 10   | there is no alert |
        | 11   | an alert names M2 |

    @edge @reading:exposure-cube-allocation-only
    Scenario: A User whose principal order is marked CUBE needs no wait
      Read the other way, only a trade made as a CUBE Auction ends is covered, and this one draws an alert.

      Given User F1 enters agency order A to buy 10 Jun 50 calls at 2.10
      When User F1 enters principal order P to sell 10 Jun 50 calls at 2.10, marked CUBE
      Then agency order A buys 10 at 2.10
      And there is no alert

    @edge
    Scenario: An agency order may respond to the COA of the User's principal order
      Given User F1 enters principal order P to sell 10 of the spread at 1.05, marked COA
      When 50 ms later User F1 enters agency order A to buy 10 of the spread at 1.05
      And the Response Time Interval ends
      Then agency order A buys 10 at 1.05
      And there is no alert

    @edge
    Scenario: Asking for a COA that never starts is no exception
      A's 1.04 is below the 1.05 midpoint of 0.90 and 1.20, so under 980NYP(f) it starts no COA.

      Given User F1 enters agency order A to buy 10 of the spread at 1.04, marked COA
      When 50 ms later User F1 enters principal order P to sell 10 of the spread at 1.04
      Then agency order A starts no COA
      And agency order A buys 10 at 1.04
      And an alert names F1 under 935NY

    @edge @reading:exposure-coa-covers-the-balance
    Scenario Outline: A COA does not cover the balance that rests after it, but its time counts towards the second
      Read the other way, A is covered for good by its COA, and no row draws an alert.

      Given the class is on the <platform> platform
      And User F1 enters agency order A to buy 10 of the spread at 1.15, marked COA
      When <wait> later User F1 enters principal order P to sell 10 of the spread at 1.15
      Then agency order A starts a COA
      And agency order A buys 10 at 1.15
      And <outcome>

      Examples:
        | platform | wait   | outcome           |
        | Pillar   | 999 ms | an alert names F1 |
        | Pillar   | 1 s    | there is no alert |
        | legacy   | 999 ms | an alert names F1 |
        | legacy   | 1 s    | there is no alert |

    @edge @reading:legacy-any-opposite-order-responds
    Scenario Outline: The time that an agency order is held in someone else's COA is not exposure
      A is held unseen for the Response Time Interval, and C takes 5 of its 15. Its second starts only then.
      Read the other way, on the legacy platform A is an RFR Response and its other 10 expire with the COA.

      Given the class is on the <platform> platform
      And order C has started a COA to buy 5 of the spread at 1.15
      And User F1 enters agency order A to sell 15 of the spread at 1.15
      When <wait> later User F1 enters principal order P to buy 10 of the spread at 1.15
      Then principal order P buys 10 at 1.15
      And <outcome>

      Examples:
        | platform | wait    | outcome           |
        | Pillar   | 1099 ms | an alert names F1 |
        | Pillar   | 1100 ms | there is no alert |
        | legacy   | 1499 ms | an alert names F1 |
        | legacy   | 1500 ms | there is no alert |

    @edge @reading:exposure-leftovers-count-as-coa
    Scenario: An agency order that ends a COA and takes what is left of its User's RFR Response has not used the COA
      A's higher bid ends the COA, and C leaves 5 of P. Read the other way, that trade is part of the COA: no alert.

      Given the class is on the legacy platform
      And order C has started a COA to buy 5 of the spread at 1.15
      And User F1 enters principal order P to sell 10 of the spread at 1.14, as an RFR Response
      When User F1 enters agency order A to buy 5 of the spread at 1.16
      Then agency order A buys 5 at 1.14
      And an alert names F1 under 935NY

    @edge @before:coa-priority
    Scenario Outline: Under the earlier 980NY(e)(8), an agency order that joined or ended a COA had used it
      Given the class is on the legacy platform
      And order C has started a COA to buy 5 of the spread at 1.15
      And User F1 enters principal order P to sell 10 of the spread at 1.14, as an RFR Response
      When User F1 enters agency order A to buy 5 of the spread at <price>, marked COA
      And 500 ms pass
      Then agency order A buys 5 at 1.14
      And there is no alert

      Examples:
        | price |
        | 1.14  |
        | 1.15  |
        | 1.16  |
