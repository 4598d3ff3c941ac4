Feature: 980NY(e)(7) Allocating the auctioned order

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(7) Allocation, and the balance
    At the end of the auction, early or on time, the order trades with what came in opposite. Its balance joins the complex book.

    Scenario: The COA-eligible order is executed at the end, and its balance is ranked in the Consolidated Book
      R fills 4, which leaves 10 - 4 = 6.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.12 under 980NY(e)(7)
      And order C rests with 6 at 1.15

    Scenario Outline: The order trades at the end and its balance rests
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <price> under 980NY(e)(7)
      And order C rests with 6 at <limit>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: An early end allocates the order in the same way
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <price>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <better>
      Then order C <side>s 4 at <price> under 980NY(e)(7)
      And order C rests with 6 at <limit>

      Examples:
        | side | contra | limit | price | better |
        | buy  | sell   | 1.15  | 1.12  | 1.16   |
        | sell | buy    | 0.95  | 0.98  | 0.94   |

    Scenario Outline: With nothing opposite, the whole order rests and is not auctioned again
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 600 ms pass
      Then the auction ends on time
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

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

    Scenario Outline: The balance ranks behind a Customer and ahead of a later non-Customer
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      And a customer enters order E to <side> 5 of the spread at <limit>
      And the auction runs its course
      When a broker-dealer enters order S to <contra> 8 of the spread at <limit>
      Then order E <side>s 5 at <limit>
      And order C <side>s 3 at <limit>
      And order D does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: The balance is ranked in the book under this paragraph
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      Then order C rests with 10 at <limit> under 980NY(e)(7)

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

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

    Scenario Outline: After the allocation, the order that ended the auction takes the leftovers and then the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 12 of the spread at <response>, marked GTX
      And a broker-dealer enters order S to <contra> 5 of the spread at <beyond>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order C <side>s 10 at <response>
      And order D <side>s 2 at <response> and 3 at <price>
      And the quote in Jun 50 call <contra>s 3 at <leg price> under 980NY(e)(6)(B)(v)
      And the remaining 5 of order S are cancelled

      Examples:
        | side | contra | limit | response | beyond | price | leg price |
        | buy  | sell   | 1.15  | 1.12     | 1.21   | 1.20  | 2.20      |
        | sell | buy    | 0.95  | 0.98     | 0.89   | 0.90  | 2.00      |

  Rule: 980NY(e)(7)(A) Interest that beats the initial Complex BBO goes first
    Responses and held orders better than the legs' starting price trade first, best price first, shared by size at each price.

    Scenario: Interest that beats the initial Complex BBO trades by price and then Size Pro Rata
      All three beat the initial Complex BO of 1.20. T's 5 go first. R and S share the other 10 as 6 to 9, which is 4 and 6.

      Given order C has started an auction to buy 15 of the spread at 1.15
      And a broker-dealer enters order R to sell 6 of the spread at 1.14, marked GTX
      And a broker-dealer enters order S to sell 9 of the spread at 1.14
      And a broker-dealer enters order T to sell 5 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order T sells 5 at 1.12 under 980NY(e)(7)(A)
      And order R sells 4 at 1.14
      And order S sells 6 at 1.14

    Scenario Outline: The best price trades first, each at its own price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 8 of the spread at <worse>, marked GTX
      And a broker-dealer enters order S to <contra> 4 of the spread at <better>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <better> and 6 at <worse> under 980NY(e)(7)(A)
      And order S trades before order R

      Examples:
        | side | contra | limit | worse | better |
        | buy  | sell   | 1.15  | 1.14  | 1.12   |
        | sell | buy    | 0.95  | 0.96  | 0.98   |

    Scenario Outline: Responses and held orders at one price share by size
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 6 of the spread at <limit>, marked <first>
      And a broker-dealer enters order S to <contra> 9 of the spread at <limit>, marked <second>
      When the auction runs its course
      Then order R <contra>s 4 at <limit> under 980NY(e)(7)(A)
      And order S <contra>s 6 at <limit> under 980NY(e)(7)(A)

      Examples:
        | side | contra | limit | first | second |
        | buy  | sell   | 1.15  | GTX   | GTX    |
        | buy  | sell   | 1.15  | GTX   | Day    |
        | buy  | sell   | 1.15  | Day   | GTX    |
        | sell | buy    | 0.95  | GTX   | GTX    |
        | sell | buy    | 0.95  | GTX   | Day    |
        | sell | buy    | 0.95  | Day   | GTX    |

    Scenario Outline: A Customer shares by size like anyone else
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order R to <contra> 6 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 9 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 4 at <limit>
      And order S <contra>s 6 at <limit>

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

    Scenario Outline: One cent better than the starting price is shared by size
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 6 of the spread at <price>, marked GTX
      And a broker-dealer enters order S to <contra> 9 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order R <contra>s 4 at <price> under 980NY(e)(7)(A)
      And order S <contra>s 6 at <price> under 980NY(e)(7)(A)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.20  | 1.19  |
        | sell | buy    | 0.90  | 0.91  |

    Scenario Outline: The starting price itself is not, and goes by time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 6 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 9 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 6 at <limit>
      And order S <contra>s 4 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario Outline: Responses that beat the starting price go before legs that have since matched them
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      And a broker-dealer enters order R to <contra> 6 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 9 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order R <contra>s 4 at <limit> under 980NY(e)(7)(A)
      And order S <contra>s 6 at <limit> under 980NY(e)(7)(A)
      And order L does not trade

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: A response priced through the legs trades at the legs' price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <fill> under 980NY(e)(7)(A)

      Examples:
        | side | contra | limit | price | fill |
        | buy  | sell   | 1.15  | 0.85  | 0.90 |
        | sell | buy    | 0.95  | 1.25  | 1.20 |

    Scenario Outline: A response cannot go first at a price the legs have since bettered
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      When the auction runs its course
      Then order C <side>s 10 at <fill>
      And order R does not trade

      Examples:
        | side | contra | limit | leg price | fill |
        | buy  | sell   | 1.15  | 2.14      | 1.14 |
        | sell | buy    | 0.95  | 2.06      | 0.96 |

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

    Scenario Outline: Better prices on other exchanges do not stop a response from trading
      Given the away market in Jun 50 call is 2.09 to 2.11
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <limit> under 980NY(e)(7)(A)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: With no starting price on their side, all responses share by size
      Given the market maker quotes Jun 50 call at <bid> to <offer>
      And a broker-dealer enters order B to <contra> 5 of the spread at <resting>
      And order C has started an auction to <side> 10 of the spread at 1.05
      And a broker-dealer enters order R to <contra> 10 of the spread at 1.05, marked GTX
      And a broker-dealer enters order S to <contra> 40 of the spread at 1.05, marked GTX
      When the auction runs its course
      Then order R <contra>s 2 at 1.05 under 980NY(e)(7)(A)
      And order S <contra>s 8 at 1.05

      Examples:
        | side | contra | bid  | offer | resting |
        | buy  | sell   | 2.00 | none  | 1.10    |
        | sell | buy    | none | 2.20  | 1.00    |

  Rule: 980NY(e)(7)(B) Then the best of the rest
    What remains trades as an ordinary order would, with the legs and the complex book. Other responses take part as if resting.

    Scenario: The rest of the COA-eligible order trades with the best-priced contra-side interest
      R beats the initial Complex BO and fills 4. S only equals it, but its 2 go ahead of leg markets with no Customer.
      Those fill the last 10 - 4 - 2 = 4.

      Given order C has started an auction to buy 10 of the spread at 1.20
      And a broker-dealer enters order R to sell 4 of the spread at 1.19, marked GTX
      And a broker-dealer enters order S to sell 2 of the spread at 1.20, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.19 and 6 at 1.20
      And order S sells 2 at 1.20 under 980NY(e)(7)(B)
      And the quote in Jun 50 call sells 4 at 2.20 under 980NY(e)(7)(B)

    Scenario Outline: The balance takes the legs after the better responses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 4 at <price> and 6 at <limit>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.20  | 1.19  |
        | sell | buy    | 0.90  | 0.91  |

    Scenario Outline: With no responses the whole order takes the legs, at their price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      Then order C <side>s 10 at <fill> under 980NY(e)(7)(B)

      Examples:
        | side | limit | fill |
        | buy  | 1.22  | 1.20 |
        | sell | 0.88  | 0.90 |

    Scenario Outline: An order one cent short of the legs rests
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      Then order C does not trade
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.19  |
        | sell | 0.91  |

    Scenario Outline: At the legs' price a response or held order goes before legs with no Customer
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked <mark>
      When the auction runs its course
      Then order R <contra>s 10 at <limit> under 980NY(e)(7)(B)
      And the quote in Jun 50 call does not trade

      Examples:
        | side | contra | limit | mark |
        | buy  | sell   | 1.20  | GTX  |
        | buy  | sell   | 1.20  | Day  |
        | sell | buy    | 0.90  | GTX  |
        | sell | buy    | 0.90  | Day  |

    Scenario Outline: With a Customer on every leg, all the leg interest at that price goes first
      Given a customer enters order L to <contra> 2 Jun 50 calls at <first leg>
      And a customer enters order M to <side> 2 Jun 55 calls at <second leg>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <limit> under 980NY(e)(7)(B)
      And order L <contra>s 2 at <first leg>
      And order R does not trade

      Examples:
        | side | contra | first leg | second leg | limit |
        | buy  | sell   | 2.20      | 1.00       | 1.20  |
        | sell | buy    | 2.00      | 1.10       | 0.90  |

    Scenario Outline: At the legs' price a Customer's response goes before an earlier one
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 8 of the spread at <limit>, marked GTX
      And a customer enters order S to <contra> 8 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order S <contra>s 8 at <limit>
      And order R <contra>s 2 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario Outline: Interest worse than the starting price trades once the better legs are used up
      Given market maker M2 sends quote P in Jun 50 call at 1.95 to 2.25
      And market maker M2 sends quote Q in Jun 55 call at 0.95 to 1.15
      And order C has started an auction to <side> 15 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked <mark>
      When the auction runs its course
      Then order C <side>s 10 at <legs> and 5 at <limit> under 980NY(e)(7)(B)
      And order R <contra>s 5 at <limit>

      Examples:
        | side | contra | limit | mark | legs |
        | buy  | sell   | 1.21  | GTX  | 1.20 |
        | buy  | sell   | 1.21  | Day  | 1.20 |
        | sell | buy    | 0.89  | GTX  | 0.90 |
        | sell | buy    | 0.89  | Day  | 0.90 |

    Scenario Outline: An order resting from before the auction takes its turn by price
      Given market maker M2 sends quote P in Jun 50 call at 1.95 to 2.25
      And market maker M2 sends quote Q in Jun 55 call at 0.95 to 1.15
      And a broker-dealer enters order S to <contra> 10 of the spread at <limit>
      And order C has started an auction to <side> 15 of the spread at <limit>
      When the auction runs its course
      Then order C <side>s 10 at <legs> and 5 at <limit> under 980NY(e)(7)(B)
      And order S rests with 5 at <limit>

      Examples:
        | side | contra | limit | legs |
        | buy  | sell   | 1.21  | 1.20 |
        | sell | buy    | 0.89  | 0.90 |

    Scenario Outline: A response that the legs had bettered trades once they are used up
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order L to <contra> 4 Jun 50 calls at <leg price>
      When the auction runs its course
      Then order C <side>s 4 at <legs> and 6 at <limit>
      And order L trades before order R

      Examples:
        | side | contra | limit | leg price | legs |
        | buy  | sell   | 1.15  | 2.14      | 1.14 |
        | sell | buy    | 0.95  | 2.06      | 0.96 |

    Scenario Outline: The balance of an earlier auction cannot take the responses to a later one
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the auction runs its course
      And a broker-dealer enters order S to <contra> 50 of the spread at <limit>, marked AON
      And order D has started an auction to <side> 5 of the spread at <better>
      When a broker-dealer enters order R to <contra> 10 of the spread at <response>, marked GTX
      And the auction runs its course
      Then order D <side>s 5 at <response>
      And order C does not trade

      Examples:
        | side | contra | limit | better | response |
        | buy  | sell   | 1.15  | 1.16   | 1.12     |
        | sell | buy    | 0.95  | 0.94   | 0.98     |

    Scenario Outline: Responses that had to wait for better legs go by time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 40 of the spread at <limit>, marked GTX
      And a broker-dealer enters order L to <contra> 5 Jun 50 calls at <leg price>
      When the auction runs its course
      Then order R <contra>s 5 at <limit> under 980NY(e)(7)(B)
      And order S does not trade

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.14      |
        | sell | buy    | 0.95  | 2.06      |
