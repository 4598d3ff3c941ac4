Feature: 980NY(c)(ii) Trading on arrival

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

  Rule: 980NY(c)(ii) Best price first, and the legs first where each has a Customer
    An arriving order takes the best price on the other side. At one price the complex book goes first, unless every leg
    has a Customer there: then all the leg interest at that price does, Customer or not.

    Scenario: An incoming Electronic Complex Order takes the best-priced contra-side interest first
      X makes the leg markets 2.18 - 1.00 = 1.18 for 2. Next is R's 3 at 1.19, and then the quotes at 1.20.

      Given a broker-dealer enters order R to sell 3 of the spread at 1.19
      And a broker-dealer enters order X to sell 2 Jun 50 calls at 2.18
      When a broker-dealer enters order C to buy 9 of the spread at 1.20
      Then order C buys 2 at 1.18 and 3 at 1.19 and 4 at 1.20
      And order X trades before order R

    Scenario: The leg markets have first priority at a price where each leg has Customer interest
      Each leg has 1 Customer contract and 10 quoted, so the leg markets fill 11 at 1.20. R gets 12 - 11 = 1.

      Given a customer enters order X to sell 1 Jun 50 call at 2.20
      And a customer enters order Y to buy 1 Jun 55 call at 1.00
      And a broker-dealer enters order R to sell 10 of the spread at 1.20
      When a broker-dealer enters order C to buy 12 of the spread at 1.20
      Then order X sells 1 at 2.20
      And the quote in Jun 50 call sells 10 at 2.20
      And order R sells 1 at 1.20

    Scenario Outline: An arriving order trades with a resting complex order that its limit reaches
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <outcome>

      Examples:
        | side | contra | limit | outcome                             |
        | buy  | sell   | 1.06  | buys 10 at 1.05 under 980NY(c)(ii)  |
        | buy  | sell   | 1.05  | buys 10 at 1.05 under 980NY(c)(ii)  |
        | buy  | sell   | 1.04  | does not trade                      |
        | sell | buy    | 1.04  | sells 10 at 1.05 under 980NY(c)(ii) |
        | sell | buy    | 1.05  | sells 10 at 1.05 under 980NY(c)(ii) |
        | sell | buy    | 1.06  | does not trade                      |

    Scenario Outline: An arriving order trades with legs that its limit reaches, at their prices
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <outcome>

      Examples:
        | side | limit | outcome                             |
        | buy  | 1.21  | buys 10 at 1.20 under 980NY(c)(ii)  |
        | buy  | 1.20  | buys 10 at 1.20 under 980NY(c)(ii)  |
        | buy  | 1.19  | does not trade                      |
        | sell | 0.89  | sells 10 at 0.90 under 980NY(c)(ii) |
        | sell | 0.90  | sells 10 at 0.90 under 980NY(c)(ii) |
        | sell | 0.91  | does not trade                      |

    Scenario Outline: An order takes each price in turn, from the legs or the complex book
      Given a broker-dealer enters order R to <contra> 3 of the spread at <second>
      And a broker-dealer enters order X to <contra> 2 Jun 50 calls at <Jun 50>
      When a broker-dealer enters order C to <side> 9 of the spread at <third>
      Then order C <side>s 2 at <first> and 3 at <second> and 4 at <third>
      And order X trades before order R

      Examples:
        | side | contra | Jun 50 | first | second | third |
        | buy  | sell   | 2.18   | 1.18  | 1.19   | 1.20  |
        | sell | buy    | 2.02   | 0.92  | 0.91   | 0.90  |

    Scenario Outline: An order takes only whole units of its ratio from the legs
      When a broker-dealer enters order C to <side> 5 of the ratio spread at <price>
      Then order C trades its legs at
        | series      | side     | qty | price    |
        | Jun 50 call | <side>   | 6   | <Jun 50> |
        | Jun 55 call | <contra> | 9   | <Jun 55> |
      And order C rests with 2 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.40  |
        | sell | buy    | 2.00   | 1.10   | 0.70  |

    Scenario Outline: An order makes no use of all-or-none or minimum-size orders in a leg
      Given a broker-dealer enters order X to <contra> 10 Jun 50 calls at 2.10, marked <mark>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C does not trade

      Examples:
        | side | contra | price | mark  |
        | buy  | sell   | 1.10  | AON   |
        | buy  | sell   | 1.10  | MTS 5 |
        | sell | buy    | 1.00  | AON   |

    Scenario Outline: An order meets the complex book first at a price with no Customer on the legs
      Given a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 11 of the spread at <price>
      Then order R <contra>s 10 at <price>
      And the quote in Jun 50 call <contra>s 1 at <Jun 50>
      And the quote in Jun 55 call <side>s 1 at <Jun 55>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: An offer in the complex book stays first unless both legs show a Customer at that price
      Given <Jun 50 seller> offers 5 Jun 50 calls at <Jun 50>
      And <Jun 55 buyer> bids for 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to sell 5 of the spread at 1.20
      When a broker-dealer bids for 5 of the spread at 1.20
      Then order R sells 5 at 1.20

      Examples:
        | Jun 50 seller  | Jun 50 | Jun 55 buyer    | Jun 55           |
        | a customer     | 2.20   | a broker-dealer | 1.00             |
        | a professional | 2.20   | a customer      | 1.00             |
        | a customer     | 2.21   | a customer      | 1.00             |
        | a customer     | 2.20   | a customer      | 0.99             |
        | a customer     | 2.20   | a customer      | 1.00, marked AON |

    Scenario Outline: A bid in the complex book stays first unless both legs show a Customer at that price
      Given <Jun 50 buyer> bids for 5 Jun 50 calls at <Jun 50>
      And <Jun 55 seller> offers 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to buy 5 of the spread at 0.90
      When a broker-dealer offers 5 of the spread at 0.90
      Then order R buys 5 at 0.90

      Examples:
        | Jun 50 buyer    | Jun 50 | Jun 55 seller  | Jun 55 |
        | a customer      | 2.00   | a professional | 1.10   |
        | a broker-dealer | 2.00   | a customer     | 1.10   |
        | a customer      | 1.99   | a customer     | 1.10   |
        | a customer      | 2.00   | a customer     | 1.11   |

    Scenario Outline: An order one cent better in the complex book goes ahead of Customers on the legs
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 5 of the spread at <better>
      When a broker-dealer enters order C to <side> 6 of the spread at <price>
      Then order C <side>s 5 at <better> and 1 at <price>
      And order X <contra>s 1 at <Jun 50>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price | better |
        | buy  | sell   | 2.20   | 1.00   | 1.20  | 1.19   |
        | sell | buy    | 2.00   | 1.10   | 0.90  | 0.91   |

    Scenario: An order's fill in a leg goes to Customers, then to the rest by size
      Given a broker-dealer enters order A to sell 30 Jun 50 calls at 2.20
      And a customer enters order X to sell 2 Jun 50 calls at 2.20
      When a broker-dealer bids for 10 of the spread at 1.20
      Then order X sells 2 at 2.20
      And order A sells 6 at 2.20
      And the quote in Jun 50 call sells 2 at 2.20

    Scenario Outline: With a Customer on each leg, the legs go ahead of even a Customer's complex order
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a customer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 5 of the spread at <price>
      Then order C <side>s 5 at <price> under 980NY(c)(ii)
      And order X <contra>s 5 at <Jun 50>
      And order Y <side>s 5 at <Jun 55>
      And order R does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: One Customer contract on each leg puts the market maker's quotes first as well
      Given a customer enters order X to <contra> 1 Jun 50 call at <Jun 50>
      And a customer enters order Y to <side> 1 Jun 55 call at <Jun 55>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 12 of the spread at <price>
      Then order X <contra>s 1 at <Jun 50>
      And the quote in Jun 50 call <contra>s 10 at <Jun 50>
      And order R <contra>s 1 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: The Customers need not make up a unit of the ratio by themselves
      Given a customer enters order X to <contra> 1 Jun 50 call at <Jun 50>
      And a customer enters order Y to <side> 1 Jun 55 call at <Jun 55>
      And a broker-dealer enters order R to <contra> 5 of the ratio spread at <price>
      When a broker-dealer enters order C to <side> 4 of the ratio spread at <price>
      Then the quote in Jun 50 call <contra>s 5 at <Jun 50>
      And the quote in Jun 55 call <side>s 8 at <Jun 55>
      And order R <contra>s 1 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.40  |
        | sell | buy    | 2.00   | 1.10   | 0.70  |

    Scenario: Customers on two legs out of three do not put the legs first
      Given "the package" buys 1 Jun 50 call, sells 1 Jun 55 call and buys 1 Jun 60 call
      And the market maker quotes Jun 60 call at 0.40 to 0.50
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters order R to sell 5 of the package at 1.70
      When a broker-dealer bids for 5 of the package at 1.70
      Then order R sells 5 at 1.70

    Scenario: The test for Customers is made afresh at each price
      Given a broker-dealer offers 2 Jun 50 calls at 2.19
      And a customer offers 1 Jun 50 call at 2.20
      And a customer bids for 3 Jun 55 calls at 1.00
      And a broker-dealer enters order R to sell 10 of the spread at 1.20
      When a broker-dealer enters order C to buy 8 of the spread at 1.20
      Then order C buys 2 at 1.19 and 6 at 1.20
      And order R does not trade

    Scenario Outline: Customers whose leg orders are hidden do not put the legs first
      Given a customer enters order X to <contra> 10 Jun 50 calls at <Jun 50>, marked non-displayed
      And a customer enters order Y to <side> 10 Jun 55 calls at <Jun 55>, marked non-displayed
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order R <contra>s 10 at <price>
      And order X does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Better-priced legs that cannot fill a unit do not keep an order from the complex book
      Given a broker-dealer enters order X to <contra> 1 Jun 50 call at 2.10, marked non-displayed
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <price>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at <price>, marked IOC
      Then order C <side>s 3 at <price>
      And order X does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.30  |
        | sell | buy    | 0.80  |

    Scenario: A Customer used up at the first price does not put the legs first at the second
      The unit at 1.19 fills the only Customer in the Jun 55 call, so at 1.20 just one leg has a Customer.

      Given a customer offers 1 Jun 50 call at 2.19
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer enters order R to sell 10 of the spread at 1.20
      When a broker-dealer enters order C to buy 6 of the spread at 1.20
      Then order C buys 1 at 1.19 and 5 at 1.20
      And order R sells 5 at 1.20

  @before:coa-priority
  Rule: 980NY(c)(ii) Core trading, before the filing
    Only a heading then, over three paragraphs.

  @before:coa-priority
  Rule: 980NY(c)(ii)(A) The complex book first, except for Customers on the legs
    An arriving order met the complex book and then the legs. At one price, only the units that
    Customer orders on the legs could fill by themselves went ahead of the complex book.

    Scenario: Formerly, an incoming Electronic Complex Order met resting ones and then the leg markets
      R and the leg markets both offer 1.20. R sells all its 10, and the quotes the other 14 - 10 = 4.

      Given a broker-dealer enters order R to sell 10 of the spread at 1.20
      When a broker-dealer enters order C to buy 14 of the spread at 1.20
      Then order R sells 10 at 1.20
      And the quote in Jun 50 call sells 4 at 2.20

    Scenario: Formerly, the leg markets filled an Electronic Complex Order only in a permissible ratio
      A unit needs 3 Jun 55 calls and 10 are bid, which makes 3 whole units. The other 2 units rest.

      When a broker-dealer enters order C to buy 5 of the ratio spread at 1.40
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 6   | 2.20  |
        | Jun 55 call | sell | 9   | 1.00  |
      And order C rests with 2 at 1.40

    Scenario: Formerly, Customer orders in the legs had priority at the same net price
      X and Y make 5 units at 2.20 - 1.00 = 1.20. R, at the same price, gets 8 - 5 = 3, and the quotes none.

      Given a broker-dealer enters order R to sell 10 of the spread at 1.20
      And a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      When a broker-dealer enters order C to buy 8 of the spread at 1.20
      Then order X sells 5 at 2.20
      And order R sells 3 at 1.20
      And the quote in Jun 50 call does not trade

    Scenario: Formerly, each leg was allocated under Rule 964NY
      The Customer takes 2 of the 10. The other 8 are shared 30 to 10, which is 6 and 2.

      Given a broker-dealer enters order A to sell 30 Jun 50 calls at 2.20
      And a customer enters order X to sell 2 Jun 50 calls at 2.20
      When a broker-dealer bids for 10 of the spread at 1.20
      Then order X sells 2 at 2.20
      And order A sells 6 at 2.20
      And the quote in Jun 50 call sells 2 at 2.20

    Scenario Outline: Formerly, an arriving order trades with a resting complex order that its limit reaches
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <outcome>

      Examples:
        | side | contra | limit | outcome                                |
        | buy  | sell   | 1.06  | buys 10 at 1.05 under 980NY(c)(ii)(A)  |
        | buy  | sell   | 1.05  | buys 10 at 1.05 under 980NY(c)(ii)(A)  |
        | buy  | sell   | 1.04  | does not trade                         |
        | sell | buy    | 1.04  | sells 10 at 1.05 under 980NY(c)(ii)(A) |
        | sell | buy    | 1.05  | sells 10 at 1.05 under 980NY(c)(ii)(A) |
        | sell | buy    | 1.06  | does not trade                         |

    Scenario Outline: Formerly, an arriving order trades with legs that its limit reaches, at their prices
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <outcome>

      Examples:
        | side | limit | outcome                                |
        | buy  | 1.21  | buys 10 at 1.20 under 980NY(c)(ii)(A)  |
        | buy  | 1.20  | buys 10 at 1.20 under 980NY(c)(ii)(A)  |
        | buy  | 1.19  | does not trade                         |
        | sell | 0.89  | sells 10 at 0.90 under 980NY(c)(ii)(A) |
        | sell | 0.90  | sells 10 at 0.90 under 980NY(c)(ii)(A) |
        | sell | 0.91  | does not trade                         |

    Scenario Outline: Formerly, an order takes each price in turn, from the legs or the complex book
      Given a broker-dealer enters order R to <contra> 3 of the spread at <second>
      And a broker-dealer enters order X to <contra> 2 Jun 50 calls at <Jun 50>
      When a broker-dealer enters order C to <side> 9 of the spread at <third>
      Then order C <side>s 2 at <first> and 3 at <second> and 4 at <third>
      And order X trades before order R

      Examples:
        | side | contra | Jun 50 | first | second | third |
        | buy  | sell   | 2.18   | 1.18  | 1.19   | 1.20  |
        | sell | buy    | 2.02   | 0.92  | 0.91   | 0.90  |

    Scenario Outline: Formerly, an order takes only whole units of its ratio from the legs
      When a broker-dealer enters order C to <side> 5 of the ratio spread at <price>
      Then order C trades its legs at
        | series      | side     | qty | price    |
        | Jun 50 call | <side>   | 6   | <Jun 50> |
        | Jun 55 call | <contra> | 9   | <Jun 55> |
      And order C rests with 2 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.40  |
        | sell | buy    | 2.00   | 1.10   | 0.70  |

    Scenario Outline: Formerly, an order makes no use of all-or-none or minimum-size orders in a leg
      Given a broker-dealer enters order X to <contra> 10 Jun 50 calls at 2.10, marked <mark>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C does not trade

      Examples:
        | side | contra | price | mark  |
        | buy  | sell   | 1.10  | AON   |
        | buy  | sell   | 1.10  | MTS 5 |
        | sell | buy    | 1.00  | AON   |

    Scenario Outline: Formerly, an order meets the complex book first at a price with no Customer on the legs
      Given a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 11 of the spread at <price>
      Then order R <contra>s 10 at <price>
      And the quote in Jun 50 call <contra>s 1 at <Jun 50>
      And the quote in Jun 55 call <side>s 1 at <Jun 55>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Formerly, an offer in the complex book stays first unless both legs show a Customer at that price
      Given <Jun 50 seller> offers 5 Jun 50 calls at <Jun 50>
      And <Jun 55 buyer> bids for 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to sell 5 of the spread at 1.20
      When a broker-dealer bids for 5 of the spread at 1.20
      Then order R sells 5 at 1.20

      Examples:
        | Jun 50 seller  | Jun 50 | Jun 55 buyer    | Jun 55           |
        | a customer     | 2.20   | a broker-dealer | 1.00             |
        | a professional | 2.20   | a customer      | 1.00             |
        | a customer     | 2.21   | a customer      | 1.00             |
        | a customer     | 2.20   | a customer      | 0.99             |
        | a customer     | 2.20   | a customer      | 1.00, marked AON |

    Scenario Outline: Formerly, a bid in the complex book stays first unless both legs show a Customer at that price
      Given <Jun 50 buyer> bids for 5 Jun 50 calls at <Jun 50>
      And <Jun 55 seller> offers 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to buy 5 of the spread at 0.90
      When a broker-dealer offers 5 of the spread at 0.90
      Then order R buys 5 at 0.90

      Examples:
        | Jun 50 buyer    | Jun 50 | Jun 55 seller  | Jun 55 |
        | a customer      | 2.00   | a professional | 1.10   |
        | a broker-dealer | 2.00   | a customer     | 1.10   |
        | a customer      | 1.99   | a customer     | 1.10   |
        | a customer      | 2.00   | a customer     | 1.11   |

    Scenario Outline: Formerly, an order one cent better in the complex book goes ahead of Customers on the legs
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 5 of the spread at <better>
      When a broker-dealer enters order C to <side> 6 of the spread at <price>
      Then order C <side>s 5 at <better> and 1 at <price>
      And order X <contra>s 1 at <Jun 50>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price | better |
        | buy  | sell   | 2.20   | 1.00   | 1.20  | 1.19   |
        | sell | buy    | 2.00   | 1.10   | 0.90  | 0.91   |

    Scenario: Formerly, an order's fill in a leg goes to Customers, then to the rest by size
      Given a broker-dealer enters order A to sell 30 Jun 50 calls at 2.20
      And a customer enters order X to sell 2 Jun 50 calls at 2.20
      When a broker-dealer bids for 10 of the spread at 1.20
      Then order X sells 2 at 2.20
      And order A sells 6 at 2.20
      And the quote in Jun 50 call sells 2 at 2.20

    Scenario Outline: Formerly, Customers on the legs went first, then the complex book, then the quotes
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a customer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 16 of the spread at <price>
      Then order C <side>s 16 at <price> under 980NY(c)(ii)(A)
      And order X <contra>s 5 at <Jun 50>
      And order R <contra>s 10 at <price>
      And the quote in Jun 50 call <contra>s 1 at <Jun 50>
      And order X trades before order R

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Formerly, the leg with fewer Customer contracts set how many went first
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 3 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order X <contra>s 3 at <Jun 50>
      And order R <contra>s 7 at <price>
      And the quote in Jun 55 call does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Formerly, Customers went first only for whole units of the ratio
      # Together the Customers make one unit, with two Jun 55 calls to spare.
      Given a customer enters order X to <contra> 2 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 5 of the ratio spread at <price>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at <price>
      Then order Y <side>s 3 at <Jun 55>
      And order R <contra>s 2 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.40  |
        | sell | buy    | 2.00   | 1.10   | 0.70  |

    Scenario: Formerly, Customers too small for a unit still kept the complex book from trading at their price
      # Commentary .02 bars order R, so the legs fill the order, Customers and quotes together.
      Given a customer enters order X to sell 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer enters order R to sell 5 of the ratio spread at 1.40
      When a broker-dealer enters order C to buy 1 of the ratio spread at 1.40
      Then order C buys 1 at 1.40
      And order X sells 1 at 2.20
      And order R does not trade

    Scenario Outline: Formerly, customers whose leg orders are hidden do not put the legs first
      Given a customer enters order X to <contra> 10 Jun 50 calls at <Jun 50>, marked non-displayed
      And a customer enters order Y to <side> 10 Jun 55 calls at <Jun 55>, marked non-displayed
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order R <contra>s 10 at <price>
      And order X does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Formerly, better-priced legs that cannot fill a unit do not keep an order from the complex book
      Given a broker-dealer enters order X to <contra> 1 Jun 50 call at 2.10, marked non-displayed
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <price>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at <price>, marked IOC
      Then order C <side>s 3 at <price>
      And order X does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.30  |
        | sell | buy    | 0.80  |

    Scenario: Formerly, better-priced legs went ahead of a marketable complex order
      Given a broker-dealer offers 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order R to sell 10 of the spread at 1.15
      When a broker-dealer enters order C to buy 10 of the spread at 1.15
      Then order C buys 10 at 1.10
      And order R does not trade
