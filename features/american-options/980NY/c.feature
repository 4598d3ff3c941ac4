Feature: 980NY(c) The prices at which complex orders may trade

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
    # They make the ratio spread 0.70 bid, offered at 1.40, for 3.

  Rule: 980NY(c) Other exchanges do not count; this exchange's leg prices do
    Away prices never hold up a complex trade, but each leg must trade within this exchange's best bid and offer.
    We trade two complex orders at the earlier one's price, or the nearest within both limits that has such whole-cent legs.

    Scenario: Electronic Complex Orders trade though another exchange has a better price in a leg
      Buying the Jun 50 call away would make the spread 2.02 - 1.00 = 1.02. C pays R's 1.19 all the same, and then
      2.20 - 1.00 = 1.20 in the leg markets here.

      Given the away market in Jun 50 call is 2.00 to 2.02
      And a broker-dealer enters order R to sell 4 of the spread at 1.19
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C buys 4 at 1.19 and 6 at 1.20
      And the quote in Jun 50 call sells 6 at 2.20

    Scenario: No leg trades outside the Exchange's best bid and offer
      R bids 1.30, and rests because the leg markets cannot fill all 20. The most that the legs allow is 2.20 - 1.00 = 1.20.

      Given a broker-dealer enters order R to buy 20 of the spread at 1.30, marked AON
      When a broker-dealer enters order C to sell 20 of the spread at 1.10
      Then order C sells 20 at 1.20
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | sell | 20  | 2.20  |
        | Jun 55 call | buy  | 20  | 1.00  |

    Scenario: Leg prices follow the Exchange's midpoints and not the national ones
      The midpoints here make 2.10 - 1.05 = 1.05. The Jun 50 call's national midpoint is 2.18.

      Given the away market in Jun 50 call is 2.16 to 2.20
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.10  |
        | Jun 55 call | sell | 10  | 1.05  |

    Scenario Outline: An order takes the legs here though another exchange has a far better price
      Given the away market in Jun 50 call is <away market>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>
      And the quote in Jun 50 call <contra>s 10 at <Jun 50>

      Examples:
        | side | contra | price | away market  | Jun 50 |
        | buy  | sell   | 1.20  | 2.00 to 2.02 | 2.20   |
        | sell | buy    | 0.90  | 2.18 to 2.20 | 2.00   |

    Scenario Outline: Two complex orders trade through the away prices of a leg
      Given the away market in Jun 50 call is <away market>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>
      And order R <contra>s 10 at <price>

      Examples:
        | side | contra | price | away market  |
        | buy  | sell   | 1.19  | 2.00 to 2.02 |
        | sell | buy    | 0.91  | 2.18 to 2.20 |

    Scenario: An order that only the away prices could fill stays here
      Given the away market in Jun 50 call is 2.00 to 2.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.15
      Then order C rests with 10 at 1.15

    Scenario: The strategy's bid and offer come from displayed prices here alone
      Given the away market in Jun 50 call is 2.08 to 2.12
      When a broker-dealer bids for 10 Jun 55 calls at 1.02
      And a broker-dealer offers 10 Jun 55 calls at 1.05, marked AON
      Then the Complex BB of the spread is 0.90
      And the Complex BO of the spread is 1.18

    Scenario: A leg with no offer leaves the strategy without one
      When the market maker quotes Jun 50 call at 2.00 to none
      Then the Complex BB of the spread is 0.90
      And the Complex BO of the spread is none

    Scenario Outline: Inside the leg markets the earlier order sets the price
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <side>s 10 at 1.05
      And order C trades its legs at
        | series      | side     | qty | price |
        | Jun 50 call | <side>   | 10  | 2.10  |
        | Jun 55 call | <contra> | 10  | 1.05  |

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.10  |
        | sell | buy    | 1.00  |

    Scenario Outline: An earlier order priced through the leg markets trades at their edge
      # Order R is all-or-none and too large for the legs, so it rests.
      Given a broker-dealer enters order R to <contra> 20 of the spread at <through>, marked AON
      When a broker-dealer enters order C to <side> 20 of the spread at <limit>
      Then order C <side>s 20 at <edge>
      And order C trades its legs at
        | series      | side     | qty | price    |
        | Jun 50 call | <side>   | 20  | <Jun 50> |
        | Jun 55 call | <contra> | 20  | <Jun 55> |

      Examples:
        | side | contra | through | limit | edge | Jun 50 | Jun 55 |
        | sell | buy    | 1.21    | 1.10  | 1.20 | 2.20   | 1.00   |
        | sell | buy    | 1.30    | 1.20  | 1.20 | 2.20   | 1.00   |
        | buy  | sell   | 0.89    | 1.00  | 0.90 | 2.00   | 1.10   |
        | buy  | sell   | 0.80    | 0.90  | 0.90 | 2.00   | 1.10   |

    Scenario Outline: Orders that meet only one cent outside the leg markets do not trade
      Given a broker-dealer enters order R to <contra> 20 of the spread at <through>, marked AON
      When a broker-dealer enters order C to <side> 20 of the spread at <limit>, marked AON
      Then order C rests with 20 at <limit>
      And order R does not trade

      Examples:
        | side | contra | through | limit |
        | sell | buy    | 1.30    | 1.21  |
        | buy  | sell   | 0.80    | 0.89  |

    Scenario Outline: A leg order too small for one unit still bounds the price
      Given a broker-dealer enters order X to <side> 1 Jun 50 call at 2.10
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <through>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at 1.05
      Then order C <side>s 3 at <edge>
      And order X does not trade

      Examples:
        | side | contra | through | edge |
        | sell | buy    | 1.25    | 1.20 |
        | buy  | sell   | 0.85    | 0.90 |

    Scenario Outline: An order does not reach past a leg's best price to make up a unit
      Given a broker-dealer enters order X to <contra> 1 Jun 50 call at 2.10
      When a broker-dealer enters order C to <side> 1 of the ratio spread at <price>
      Then order C does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.40  |
        | sell | buy    | 0.70  |

    Scenario Outline: A side of a leg with no price here sets no bound
      Given the market maker quotes Jun 50 call at <market>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | market       | price |
        | buy  | sell   | 2.00 to none | 1.50  |
        | sell | buy    | none to 2.20 | 0.50  |

    Scenario: A leg may trade at one cent
      Given the away market in Jun 55 call is none to 0.05
      And the market maker quotes Jun 55 call at none to 0.05
      And a broker-dealer offers 10 of the spread at 2.19
      When a broker-dealer enters order C to buy 10 of the spread at 2.19
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 0.01  |

    Scenario: A price that needs a leg at zero does not trade
      Given the away market in Jun 55 call is none to 0.05
      And the market maker quotes Jun 55 call at none to 0.05
      And a broker-dealer offers 10 of the spread at 2.20
      When a broker-dealer enters order C to buy 10 of the spread at 2.20
      Then order C does not trade

    Scenario Outline: A price with no whole-cent legs moves to the nearest that has them, if both limits allow
      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      # These legs can make only 0.97, 0.99, 1.00 and 1.02.
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <earlier>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at <limit>
      Then order C <outcome>

      Examples:
        | side | contra | earlier | limit | outcome         |
        | buy  | sell   | 0.98    | 1.00  | buys 3 at 0.99  |
        | buy  | sell   | 0.98    | 0.98  | does not trade  |
        | sell | buy    | 1.01    | 0.99  | sells 3 at 1.00 |
        | sell | buy    | 1.01    | 1.01  | does not trade  |

    Scenario: A leg with no market here is priced near the middle of the national one
      Given the market maker quotes Jun 50 call at none to none
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.10  |
        | Jun 55 call | sell | 10  | 1.05  |

    Scenario Outline: An IOC order gets the nearest lawful price when the earlier order's is outside the leg markets
      Given a broker-dealer enters order R to <contra> 20 of the spread at <through>, marked AON
      When a broker-dealer enters order C to <side> 20 of the spread at 1.05, marked IOC
      Then order C <side>s 20 at <edge>

      Examples:
        | side | contra | through | edge |
        | sell | buy    | 1.25    | 1.20 |
        | buy  | sell   | 0.85    | 0.90 |

    Scenario Outline: An order filled by one earlier and one later order trades at the earlier price of each pair
      Given a broker-dealer enters order A to <contra> 10 of the spread at 1.05
      And a broker-dealer enters order R to <side> 20 of the spread at <limit>, marked AON
      When a broker-dealer enters order B to <contra> 10 of the spread at 1.05
      Then order A <contra>s 10 at 1.05
      And order B <contra>s 10 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.10  |
        | sell | buy    | 1.00  |

    Scenario Outline: An order too large to be met does not keep a worse price from trading
      Given a broker-dealer enters order A to <contra> 11 of the spread at <better>, marked AON
      And a broker-dealer enters order B to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked IOC
      Then order B <contra>s 10 at 1.05
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | 1.04   |
        | sell | buy    | 1.06   |

    Scenario: A resting order does not trade with an order that is waiting for an auction
      # Order C is too large for order S, so its auction starts with that offer still in the book.
      Given a broker-dealer enters order S to sell 10 of the spread at 1.12
      And order C has started an auction to buy 30 of the spread at 1.15, marked AON
      When a broker-dealer enters order B to buy 10 of the spread at 1.12
      Then order S does not trade
      When the auction runs its course
      Then order B buys 10 at 1.12

    Scenario: Responses priced through the leg markets trade at their edge, the better one first
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order A to sell 10 of the spread at 0.88, marked GTX
      And a broker-dealer enters order B to sell 10 of the spread at 0.85, marked GTX
      When the auction runs its course
      Then order B sells 10 at 0.90
      And order A does not trade

    Scenario Outline: Where orders share by size, an all-or-none order gets all that it asks or nothing
      Given order C has started an auction to buy <size> of the spread at 1.15
      And a broker-dealer enters order A to sell <A> of the spread at 1.10, marked <A is>
      And a broker-dealer enters order B to sell <B> of the spread at 1.10, marked <B is>
      When the auction runs its course
      Then order A <A gets>
      And order B <B gets>

      Examples: With no such order, the shares follow the sizes
        | size | A  | A is | B  | B is | A gets          | B gets           |
        | 20   | 10 | GTX  | 30 | GTX  | sells 5 at 1.10 | sells 15 at 1.10 |
        | 1    | 10 | GTX  | 30 | GTX  | does not trade  | sells 1 at 1.10  |

      Examples: It stands aside unless its share is its whole size
        | size | A  | A is        | B  | B is | A gets          | B gets           |
        | 10   | 10 | GTX and AON | 10 | GTX  | does not trade  | sells 10 at 1.10 |
        | 3    | 1  | GTX and AON | 3  | GTX  | sells 1 at 1.10 | sells 2 at 1.10  |

      Examples: If all would stand aside, they are filled in turn
        | size | A  | A is        | B  | B is        | A gets           | B gets         |
        | 10   | 10 | GTX and AON | 10 | GTX and AON | sells 10 at 1.10 | does not trade |
        | 3    | 3  | GTX and AON | 2  | GTX and AON | sells 3 at 1.10  | does not trade |

    Scenario: An all-or-none order is not filled in part when the shares are worked out again
      # Among all three the shares are 3, 2 and 0, so order D stands aside. Between the other two they are 4 and 1.
      Given order C has started an auction to buy 5 of the spread at 1.15
      And a broker-dealer enters order A to sell 4 of the spread at 1.10, marked GTX
      And a broker-dealer enters order B to sell 2 of the spread at 1.10, marked GTX and AON
      And a broker-dealer enters order D to sell 1 of the spread at 1.10, marked GTX and AON
      When the auction runs its course
      Then order A sells 4 at 1.10
      And order B does not trade
      And order D sells 1 at 1.10

    Scenario Outline: A leg order with a minimum size is passed over, at the best price or inside it
      Given a broker-dealer enters order X to sell 5 Jun 50 calls at <price>, marked <mark>
      And a broker-dealer bids for 10 Jun 55 calls at 1.00
      When a broker-dealer enters order C to buy 15 of the spread at 1.20
      Then order C buys 10 at 1.20
      And order X does not trade

      Examples:
        | price | mark  |
        | 2.20  | AON   |
        | 2.20  | MTS 2 |
        | 2.15  | AON   |
        | 2.15  | MTS 2 |

    Scenario Outline: A hidden leg order inside the best bid and offer gives a better price than the complex book
      Given a broker-dealer enters order X to <contra> 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <side>s 10 at <price>
      And order R does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.10  |
        | sell | buy    | 0.95  | 1.00  |

    Scenario: Each leg is filled in its ratio, for as many units as the thinnest allows
      Given a broker-dealer enters order X to sell 6 Jun 50 calls at 2.10
      And a broker-dealer bids for 30 Jun 55 calls at 1.00
      When a broker-dealer enters order C to buy 5 of the ratio spread at 1.20
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 6   | 2.10  |
        | Jun 55 call | sell | 9   | 1.00  |
      And order C rests with 2 at 1.20

    @before:coa-priority
    Scenario: Formerly, legs that only matched a response's price were still at the best price
      Given order C has started an auction to buy 10 of the spread at 1.20
      And a broker-dealer enters order R to sell 10 of the spread at 1.20, marked GTX
      When the auction runs its course
      Then the quote in Jun 50 call sells 10 at 2.20
      And order R does not trade

    @before:coa-priority
    Scenario: Formerly, a response that matched legs improved during the auction was still at the best price
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order X to sell 10 Jun 50 calls at 2.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order R sells 10 at 1.15
      And order X does not trade

    @before:coa-priority
    Scenario: Formerly too, all-or-none responses that could not share were filled in turn
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order A to sell 10 of the spread at 1.10, marked GTX and AON
      And a broker-dealer enters order B to sell 10 of the spread at 1.10, marked GTX and AON
      When the auction runs its course
      Then order A sells 10 at 1.10
      And order B does not trade

    Scenario Outline: A hidden leg order that lies outside the best bid and offer is not traded with
      The away market keeps X from trading with Y, whose price it is through.

      Given a broker-dealer enters order X to <contra> 10 Jun 50 calls at 2.10, marked non-displayed
      And the away market in Jun 50 call is <away>
      And a broker-dealer enters order Y to <side> 10 Jun 50 calls at <displayed>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked IOC
      Then order Y rests with 10 at <displayed>
      And order C <outcome>

      Examples:
        | side | contra | away         | displayed | limit | outcome          |
        | buy  | sell   | 2.16 to 2.20 | 2.11      | 1.10  | does not trade   |
        | buy  | sell   | 2.16 to 2.20 | 2.10      | 1.10  | buys 10 at 1.10  |
        | sell | buy    | 2.00 to 2.04 | 2.09      | 1.00  | does not trade   |
        | sell | buy    | 2.00 to 2.04 | 2.10      | 1.00  | sells 10 at 1.00 |

    Scenario: A leg whose displayed prices are crossed still trades at its best price
      Given the away market in Jun 50 call is 2.30 to 2.40
      And a broker-dealer enters order Y to buy 10 Jun 50 calls at 2.25
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20
      And order Y rests with 10 at 2.25
