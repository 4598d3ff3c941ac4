@before:coa-priority
Feature: 980NY(e)(6) The earlier auction: allocation

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(6) Best price first
    The auctioned order takes the best prices opposite, wherever they come from. Four tiers share out each price.

    Scenario: The COA-eligible order takes the best price first, whoever offers it
      It takes 4 from a response at 1.12, 3 from the legs at 2.13 - 1.00 = 1.13, and only then 3 from the Customer at
      1.14.

      Given a broker-dealer enters order L to sell 3 Jun 50 calls at 2.13
      And order C has started an auction to buy 10 of the spread at 1.15
      And a customer enters order R to sell 10 of the spread at 1.14, marked GTX
      And a broker-dealer enters order S to sell 4 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.12, 3 at 1.13 and 3 at 1.14
      And order S trades before order L
      And order L trades before order R

    Scenario Outline: Responses trade in price order, each at its own price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 8 of the spread at <worse>, marked GTX
      And a broker-dealer enters order S to <contra> 4 of the spread at <better>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <better> and 6 at <worse> under 980NY(e)(6)
      And order S trades before order R

      Examples:
        | side | contra | limit | worse | better |
        | buy  | sell   | 1.15  | 1.14  | 1.12   |
        | sell | buy    | 0.95  | 0.96  | 0.98   |

    Scenario Outline: A response at the limit trades and one a cent beyond it does not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 4 of the spread at <beyond>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <limit>
      And order S does not trade

      Examples:
        | side | contra | limit | beyond |
        | buy  | sell   | 1.15  | 1.16   |
        | sell | buy    | 0.95  | 0.94   |

    Scenario Outline: One cent of price beats a Customer and the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order S <contra>s 10 at <price> under 980NY(e)(6)
      And order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.20  | 1.19  |
        | sell | buy    | 0.90  | 0.91  |

    Scenario Outline: Legs one cent better go before a response
      Given a broker-dealer enters order L to <contra> 4 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <legs> and 6 at <limit>
      And order L trades before order R

      Examples:
        | side | contra | leg price | limit | legs |
        | buy  | sell   | 2.14      | 1.15  | 1.14 |
        | sell | buy    | 2.06      | 0.95  | 0.96 |

    Scenario Outline: A resting order one cent better goes before a response
      Given a broker-dealer enters order S to <contra> 6 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 6 at <price> and 4 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.14  | 1.15  |
        | sell | buy    | 0.96  | 0.95  |

    Scenario Outline: A response priced through the legs trades at the legs' price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <fill>

      Examples:
        | side | contra | limit | price | fill |
        | buy  | sell   | 1.15  | 0.85  | 0.90 |
        | sell | buy    | 0.95  | 1.25  | 1.20 |

    Scenario Outline: At one price the four tiers trade in turn
      Given a broker-dealer enters order L to <contra> 2 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order M to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 3 of the spread at <limit>, marked GTX
      And a customer enters order S to <contra> 4 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order L trades before order S
      And order S trades before order R
      And order R trades before order M
      And order M <contra>s 1 at <leg price>

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |

    Scenario Outline: Orders on one side of the auction do not trade with each other
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      When the auction runs its course
      Then order C does not trade
      And order D does not trade

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.96  |

    Scenario Outline: A hidden leg order with a better price goes before a response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order L to <contra> 1 Jun 50 call at <leg price>, marked non-displayed
      When the auction runs its course
      Then order C <side>s 1 at <legs> and 9 at <limit>

      Examples:
        | side | contra | limit | leg price | legs |
        | buy  | sell   | 1.15  | 2.14      | 1.14 |
        | sell | buy    | 0.95  | 2.06      | 0.96 |

    Scenario Outline: A better leg price that cannot fill one unit does not hold up a response
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to <side> 3 of the ratio spread at <limit>
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <limit>, marked GTX
      And a broker-dealer enters order L to <contra> 1 Jun 50 call at <leg price>, marked non-displayed
      When the auction runs its course
      Then order C <side>s 3 at <limit>
      And order L does not trade

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.35  | 2.15      |
        | sell | buy    | 0.75  | 2.05      |

  Rule: 980NY(e)(6)(A) First, leg interest from before the auction
    Leg orders and quotes that were already resting go first at their price, if they can fill whole units of the strategy.

    Scenario: Quotes that were in the legs before the COA go ahead of a Customer's RFR Response
      The legs offer 10 at 2.20 - 1.00 = 1.20, the same price as the response.

      Given order C has started an auction to buy 10 of the spread at 1.20
      And a customer enters order R to sell 10 of the spread at 1.20, marked GTX
      When the auction runs its course
      Then order C buys 10 at 1.20 under 980NY(e)(6)(A)
      And order R does not trade

    Scenario: Earlier leg interest that cannot fill a permissible ratio has no priority
      L makes the offer 2 x 2.15 - 3 x 1.00 = 1.30, but a unit needs 2 contracts and L has 1.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters order L to sell 1 Jun 50 call at 2.15
      And order C has started an auction to buy 3 of the ratio spread at 1.30
      And a broker-dealer enters order R to sell 3 of the ratio spread at 1.30, marked GTX
      When the auction runs its course
      Then order R sells 3 at 1.30
      And order L does not trade

    Scenario: Earlier orders in a leg are filled Customer first and then by Size Pro Rata
      The Customer takes 4 of the 10. L and M share the other 6 as 8 to 4.

      Given a broker-dealer enters order L to sell 8 Jun 50 calls at 2.15
      And a broker-dealer enters order M to sell 4 Jun 50 calls at 2.15
      And a customer enters order N to sell 4 Jun 50 calls at 2.15
      And order C has started an auction to buy 10 of the spread at 1.15
      When the auction runs its course
      Then order N sells 4 at 2.15 under 980NY(e)(6)(A)
      And order L sells 4 at 2.15
      And order M sells 2 at 2.15

    Scenario Outline: The legs go before even a Customer's response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <limit> under 980NY(e)(6)(A)
      And order R does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario Outline: The legs go before a Customer's complex order that was there earlier
      Given a customer enters order S to <contra> 10 of the spread at <limit>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      Then order C <side>s 10 at <limit> under 980NY(e)(6)(A)
      And order S does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario Outline: Legs that can fill only part go first for that part
      Given a broker-dealer enters order L to <contra> 4 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order L <contra>s 4 at <leg price>
      And order R <contra>s 6 at <limit>

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |

    Scenario Outline: Legs one cent beyond the limit do not trade
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      Then order C does not trade

      Examples:
        | side | limit |
        | buy  | 1.19  |
        | sell | 0.91  |

    Scenario Outline: Size added to a leg during the auction does not share this priority
      Given a broker-dealer enters order L to <contra> 4 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order M to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order L <contra>s 4 at <leg price>
      And order R <contra>s 6 at <limit>
      And order M does not trade

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |

    Scenario Outline: A leg order that makes up one unit of a ratio goes first
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And a broker-dealer enters order L to <contra> 2 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 3 of the ratio spread at <limit>
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <limit>, marked GTX
      When the auction runs its course
      Then order L <contra>s 2 at <leg price>
      And order R <contra>s 2 at <limit>

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.30  |
        | sell | buy    | 2.05      | 0.80  |

    Scenario Outline: A leg order one contract short of a unit does not
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And a broker-dealer enters order L to <contra> 1 Jun 50 call at <leg price>
      And order C has started an auction to <side> 3 of the ratio spread at <limit>
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <limit>, marked GTX
      When the auction runs its course
      Then order L does not trade
      And order R <contra>s 3 at <limit>

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.30  |
        | sell | buy    | 2.05      | 0.80  |

    Scenario Outline: Within a leg, a Customer goes before an earlier order
      Given a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And a customer enters order M to <contra> 4 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      Then order M <contra>s 4 at <leg price>
      And order L <contra>s 6 at <leg price>

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |

    Scenario Outline: The legs have no priority over a response at a better price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.20  | 1.19  |
        | sell | buy    | 0.90  | 0.91  |

  Rule: 980NY(e)(6)(B) Second, Customers' complex interest
    Customers' resting orders, newly arrived orders and responses form one pool, shared by size.

    Scenario: A Customer's RFR Response goes ahead of an earlier non-Customer's
      The Customer sells all 8, which leaves 2.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 8 of the spread at 1.15, marked GTX
      And a customer enters order S to sell 8 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order S sells 8 at 1.15 under 980NY(e)(6)(B)
      And order R sells 2 at 1.15

    Scenario: Customers' orders and RFR Responses share by Size Pro Rata
      S was resting, T arrives during the auction and R responds. They offer 4 + 6 + 10 = 20 for 10, so each sells half.

      Given a customer enters order S to sell 4 of the spread at 1.15
      And order C has started an auction to buy 10 of the spread at 1.15
      And a customer enters order T to sell 6 of the spread at 1.15
      And a customer enters order R to sell 10 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order S sells 2 at 1.15 under 980NY(e)(6)(B)
      And order T sells 3 at 1.15
      And order R sells 5 at 1.15

    Scenario Outline: The three kinds of Customer interest share by size
      Given a customer enters order S to <contra> 4 of the spread at <limit>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order T to <contra> 6 of the spread at <limit>
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order S <contra>s 2 at <limit> under 980NY(e)(6)(B)
      And order T <contra>s 3 at <limit> under 980NY(e)(6)(B)
      And order R <contra>s 5 at <limit> under 980NY(e)(6)(B)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: A Customer goes before earlier non-Customers
      Given a broker-dealer enters order S to <contra> 10 of the spread at <limit>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order T to <contra> 10 of the spread at <limit>, marked GTX
      And a customer enters order R to <contra> 10 of the spread at <limit>, marked <mark>
      When the auction runs its course
      Then order R <contra>s 10 at <limit> under 980NY(e)(6)(B)
      And order S does not trade
      And order T does not trade

      Examples:
        | side | contra | limit | mark |
        | buy  | sell   | 1.15  | GTX  |
        | buy  | sell   | 1.15  | Day  |
        | sell | buy    | 0.95  | GTX  |
        | sell | buy    | 0.95  | Day  |

    Scenario Outline: A professional is not a Customer
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a professional enters order R to <contra> 8 of the spread at <limit>, marked GTX
      And a customer enters order S to <contra> 8 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order S <contra>s 8 at <limit> under 980NY(e)(6)(B)
      And order R <contra>s 2 at <limit> under 980NY(e)(6)(C)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: Customers get only what the earlier legs leave
      Given a broker-dealer enters order L to <contra> 5 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 4 of the spread at <limit>, marked GTX
      And a customer enters order S to <contra> 6 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 2 at <limit>
      And order S <contra>s 3 at <limit>

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |

    Scenario Outline: A Customer's response for a single unit still goes first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a customer enters order S to <contra> 1 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order S <contra>s 1 at <limit> under 980NY(e)(6)(B)
      And order R <contra>s 9 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

  Rule: 980NY(e)(6)(C) Third, everyone else's complex interest
    Non-Customers' resting orders, newly arrived orders and responses form the next pool, shared by size.

    Scenario: A non-Customer's RFR Response comes after a Customer's and before new leg interest
      All three make 1.15. The Customer sells 4, R sells the other 6, and nothing is left for L.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.15, marked GTX
      And a customer enters order S to sell 4 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order S sells 4 at 1.15
      And order R sells 6 at 1.15 under 980NY(e)(6)(C)
      And order L does not trade

    Scenario: Non-Customers' orders and RFR Responses share by Size Pro Rata
      S was resting, T arrives during the auction and R responds. They offer 4 + 6 + 10 = 20 for 10, so each sells half.

      Given a broker-dealer enters order S to sell 4 of the spread at 1.15
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order T to sell 6 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order S sells 2 at 1.15 under 980NY(e)(6)(C)
      And order T sells 3 at 1.15
      And order R sells 5 at 1.15

    Scenario Outline: The three kinds of non-Customer interest share by size
      Given a broker-dealer enters order S to <contra> 4 of the spread at <limit>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order T to <contra> 6 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order S <contra>s 2 at <limit> under 980NY(e)(6)(C)
      And order T <contra>s 3 at <limit> under 980NY(e)(6)(C)
      And order R <contra>s 5 at <limit> under 980NY(e)(6)(C)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: Non-Customers share only what Customers leave
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 6 of the spread at <limit>, marked GTX
      And a customer enters order T to <contra> 5 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order T <contra>s 5 at <limit>
      And order R <contra>s 2 at <limit> under 980NY(e)(6)(C)
      And order S <contra>s 3 at <limit> under 980NY(e)(6)(C)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario: An odd contract goes to the earliest of equal responses
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 5 of the spread at 1.12, marked GTX
      And a broker-dealer enters order S to sell 5 of the spread at 1.12, marked GTX
      And a broker-dealer enters order T to sell 5 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order R sells 4 at 1.12
      And order S sells 3 at 1.12
      And order T sells 3 at 1.12

    Scenario Outline: A response for a single unit goes before legs that improved to its price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 1 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 1 at <limit> under 980NY(e)(6)(C)
      And order L <contra>s 9 at <leg price>

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: A response has no priority over a hidden leg order at a better price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order L to <contra> 4 Jun 50 calls at <leg price>, marked non-displayed
      When the auction runs its course
      Then order C <side>s 4 at <legs> and 6 at <limit>

      Examples:
        | side | contra | limit | leg price | legs |
        | buy  | sell   | 1.15  | 2.14      | 1.14 |
        | sell | buy    | 0.95  | 2.06      | 0.96 |

  Rule: 980NY(e)(6)(D) Last, legs that improved during the auction
    Leg interest that arrived during the auction and matches the complex interest's price is filled after it.

    Scenario: A leg order that improves to the price of an RFR Response is filled after it
      L brings the legs' offer to 2.15 - 1.00 = 1.15. R came later, but sells its 6 first.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      And a broker-dealer enters order R to sell 6 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order R sells 6 at 1.15
      And order L sells 4 at 2.15 under 980NY(e)(6)(D)

    Scenario: New orders in a leg are filled Customer first and then by Size Pro Rata
      The Customer takes 4 of the 10. L and M share the other 6 as 8 to 4.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 8 Jun 50 calls at 2.15
      And a broker-dealer enters order M to sell 4 Jun 50 calls at 2.15
      And a customer enters order N to sell 4 Jun 50 calls at 2.15
      When the auction runs its course
      Then order N sells 4 at 2.15
      And order L sells 4 at 2.15
      And order M sells 2 at 2.15

    Scenario Outline: The improved leg gets what a response or held order leaves
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 6 of the spread at <limit>, marked <mark>
      When the auction runs its course
      Then order R <contra>s 6 at <limit>
      And order L <contra>s 4 at <leg price>
      And order R trades before order L

      Examples:
        | side | contra | limit | leg price | mark |
        | buy  | sell   | 1.15  | 2.15      | GTX  |
        | buy  | sell   | 1.15  | 2.15      | Day  |
        | sell | buy    | 0.95  | 2.05      | GTX  |
        | sell | buy    | 0.95  | 2.05      | Day  |

    Scenario Outline: Even a Customer on the improved leg gets nothing if responses fill the order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 10 at <limit>
      And order L does not trade

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: The same leg order goes first if it arrives just before the auction
      Given a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order L <contra>s 10 at <leg price>
      And order R does not trade

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |

    Scenario Outline: With no complex interest the improved legs fill the order, Customers first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And a customer enters order M to <contra> 4 Jun 50 calls at <leg price>
      When the auction runs its course
      Then order C <side>s 10 at <limit> under 980NY(e)(6)(D)
      And order M <contra>s 4 at <leg price>
      And order L <contra>s 6 at <leg price>

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: A response cannot go first at a price where every leg now has a Customer
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a customer enters order L to <contra> 10 Jun 50 calls at <first leg>
      And a customer enters order M to <side> 10 Jun 55 calls at <second leg>
      When the auction runs its course
      Then order L <contra>s 10 at <first leg>
      And order R does not trade

      Examples:
        | side | contra | limit | first leg | second leg |
        | buy  | sell   | 1.15  | 2.15      | 1.00       |
        | sell | buy    | 0.95  | 2.05      | 1.10       |

    Scenario Outline: Size added to a leg at its old price comes after the responses too
      Given a broker-dealer enters order L to <contra> 2 Jun 50 calls at <leg price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order M to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 5 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 5 at <limit>
      And order M <contra>s 3 at <leg price> under 980NY(e)(6)(D)

      Examples:
        | side | contra | leg price | limit |
        | buy  | sell   | 2.15      | 1.15  |
        | sell | buy    | 2.05      | 0.95  |
