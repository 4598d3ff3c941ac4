Feature: 980NY(a) The Complex Matching Engine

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

  Rule: 980NY(a) Where a complex order goes
    A complex order trades with other complex orders or with the legs, and what cannot trade at once joins the book.
    The text does not say what a cancel, a change, a halt or the close does to an auction; our reading is shown here.

    Scenario: An Electronic Complex Order goes to the CME as it is entered
      The leg markets offer the spread at 2.20 - 1.00 = 1.20, which is C's limit.

      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20

    Scenario: The CME executes against another Electronic Complex Order and against the leg markets
      R has 4 at 1.15. The other 10 - 4 = 6 come from the leg markets at 2.20 - 1.00 = 1.20. C is IOC, so it trades now or never.

      Given a broker-dealer enters order R to sell 4 of the spread at 1.15
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked IOC
      Then order C buys 4 at 1.15 and 6 at 1.20
      And order R sells 4 at 1.15
      And the quote in Jun 50 call sells 6 at 2.20

    Scenario: What the CME cannot execute at once goes to the Consolidated Book
      The leg markets have 10 at 1.20, which leaves 14 - 10 = 4.

      When a broker-dealer enters order C to buy 14 of the spread at 1.20
      Then order C buys 10 at 1.20
      And order C rests with 4 at 1.20 under 980NY(a)

    Scenario Outline: Two complex orders trade with each other
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05
      Then order C <side>s 10 at 1.05
      And order R <contra>s 10 at 1.05

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A complex order trades with a quote in one leg and an order in the other
      Given a broker-dealer enters order X to <contra> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>
      And order X <contra>s 10 at 2.10
      And the quote in Jun 55 call <side>s 10 at <Jun 55>

      Examples:
        | side | contra | price | Jun 55 |
        | buy  | sell   | 1.10  | 1.00   |
        | sell | buy    | 1.00  | 1.10   |

    Scenario Outline: An order one cent short of the legs joins the book
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C rests with 10 at <price> under 980NY(a)
      And order C does not trade

      Examples:
        | side | price |
        | buy  | 1.19  |
        | sell | 0.91  |

    Scenario Outline: The one unit that the legs cannot fill joins the book
      When a broker-dealer enters order C to <side> 11 of the spread at <price>
      Then order C <side>s 10 at <price>
      And order C rests with 1 at <price> under 980NY(a)

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: An order joins the book before the open
      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C rests with 10 at 1.20 under 980NY(a)

    Scenario: Orders in different strategies do not meet
      Given a broker-dealer enters order R to sell 10 of the ratio spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C rests with 10 at 1.05
      And order R rests with 10 at 1.05

    Scenario: Buying the reversed legs for a credit is selling the spread
      Given "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And a broker-dealer enters order R to buy 10 of the reverse at -1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C buys 10 at 1.05
      And order R buys 10 at -1.05

    Scenario: The leg markets give each strategy a bid and an offer
      When a broker-dealer offers 10 of the spread at 1.10
      And the away market in Jun 50 call is 2.05 to 2.15
      # Neither a complex order nor an away price is part of the leg markets.
      Then the Complex BB of the spread is 0.90
      And the Complex BO of the spread is 1.20
      And the Complex BB of the ratio spread is 0.70
      And the Complex BO of the ratio spread is 1.40

    Scenario: A cancelled order leaves the book
      Given a broker-dealer enters order R to sell 10 of the spread at 1.05
      When the sender cancels order R
      And a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order R is cancelled
      And order C does not trade

    Scenario Outline: An order changed to a marketable price trades
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05
      When the sender changes order C to a price of <price>
      Then order C <side>s 10 at <price>

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: Cancelling the auctioned order ends the auction with no trade
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at 1.05, marked GTX
      When 499 ms later the sender cancels order C
      Then order C is cancelled
      And the auction ends early under 980NY(a)
      And order C does not trade
      And order R is cancelled

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario: Cancelling some other order leaves the auction running
      Given a broker-dealer enters order B to buy 10 of the spread at 1.00
      And order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later the sender cancels order B
      Then order B is cancelled
      And the auction is still running

    Scenario Outline: A halt in any leg ends the auction with no trade
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When 50 ms later the <what> is halted
      Then the auction ends early under 980NY(a)
      And order C does not trade
      And order C rests with 10 at 1.15
      And order R is cancelled

      Examples:
        | what        |
        | class       |
        | Jun 50 call |
        | Jun 55 call |

    Scenario: A halt in a series outside the strategy leaves the auction running
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later the Jun 60 call is halted
      Then the auction is still running

    Scenario Outline: The auctioned order cannot be changed
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.12, marked GTX
      When 50 ms later the sender changes order C to <change>
      Then the change to order C is refused under 980NY(a)
      When the auction runs its course
      Then order C buys 10 at 1.12

      Examples:
        | change          |
        | 8               |
        | a price of 1.16 |

    Scenario: Another order can be changed during the auction
      Given a broker-dealer enters order B to buy 10 of the spread at 1.00
      And order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later the sender changes order B to 8
      Then order B rests with 8 at 1.00
      And the auction is still running

    Scenario: The order can be changed once its auction is over
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 500 ms later the sender changes order C to 8 at 1.00
      Then the auction ends on time
      And order C rests with 8 at 1.00

    Scenario Outline: The close allocates a running auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 6 of the spread at 1.05, marked GTX
      When 50 ms later the day closes
      Then order C <side>s 6 at 1.05
      And the remaining 4 of order C are cancelled

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: An order is executed as it arrives, so one that may not rest still trades
      When a broker-dealer enters order C to <side> 14 of the spread at <price>, marked IOC
      Then order C <side>s 10 at <price>
      And the remaining 4 of order C are cancelled

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: An order that goes to auction is not executed on arrival
      When order C has started an auction to buy 10 of the spread at 1.20
      Then order C is waiting
      And order C does not trade

    Scenario: An order that must wait for an auction joins the book though it is marketable
      # Order C is too large for order S, so its auction starts with that offer still in the book.
      Given a broker-dealer enters order S to sell 10 of the spread at 1.12
      And order C has started an auction to buy 30 of the spread at 1.15, marked AON
      When a broker-dealer enters order B to buy 10 of the spread at 1.12
      Then order B rests with 10 at 1.12
      And order B does not trade

    Scenario: A resting order is executed when an order joining the book makes up its size
      Given a broker-dealer enters order R to buy 20 of the spread at 1.05, marked AON
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer offers 10 of the spread at 1.05
      Then order R buys 20 at 1.05

    Scenario: A resting order is executed when the legs come to its price
      Given a broker-dealer enters order R to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.00 to 2.15
      Then order R buys 10 at 1.15

    Scenario: A resting all-or-none order is executed when it is cut to a size that can be filled
      Given a broker-dealer enters order R to buy 20 of the spread at 1.20, marked AON
      When the sender changes order R to 10
      Then order R buys 10 at 1.20

    Scenario: An order waiting for its own auction neither trades nor starts one in a halt
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 20 of the spread at 1.12, marked COA
      When 50 ms later the class is halted
      Then order S rests with 20 at 1.12
      And order C rests with 10 at 1.15

    Scenario: The close leaves no auction running, though another order was waiting for one
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 20 of the spread at 0.99, marked COA
      When 50 ms later the day closes
      Then order C buys 10 at 0.99
      And the remaining 10 of order S are cancelled

    @before:coa-priority
    Scenario: Orders set free by the cancel of an auctioned order fill a resting all-or-none order
      Neither 3 nor 2 is enough for A, but together they are.

      Given a broker-dealer enters order A to buy 5 of the spread at 1.10, marked AON
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer offers 3 of the spread at 1.10
      And a broker-dealer offers 2 of the spread at 1.10
      When the sender cancels order C
      Then order A buys 5 at 1.10
