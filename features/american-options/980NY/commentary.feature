Feature: 980NY Commentary on increments and Customers on the legs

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

  Rule: 980NY.01 Net prices and leg increments
    A net price may be any decimal, and legs trade in cents whatever tick the series has on its own.

    Scenario: A net price may be any decimal, and legs trade in cents whatever their MPV
      The MPV is 0.05. R's 0.185 is accepted, and the next whole cent within its limit is 2.19 - 2 x 1.00 = 0.19.

      Given the class trades in standard increments
      And "the backspread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer enters order R to sell 5 of the backspread at 0.185
      When a broker-dealer enters order C to buy 5 of the backspread at 0.19
      Then order R is accepted
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 5   | 2.19  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario Outline: A net price need not be on the class's tick
      Given the class trades in <kind> increments
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C rests with 10 at <price>

      Examples:
        | kind     | side | price |
        | standard | buy  | 1.07  |
        | standard | sell | 3.01  |
        | penny    | sell | 3.01  |

    Scenario Outline: Legs trade in cents in a class that trades in nickels
      Given the class trades in standard increments
      And "the backspread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer enters order R to <contra> 5 of the backspread at <price>
      When a broker-dealer enters order C to <side> 5 of the backspread at <price>
      Then order C trades its legs at
        | series      | side     | qty | price    |
        | Jun 50 call | <side>   | 5   | <Jun 50> |
        | Jun 55 call | <contra> | 10  | <Jun 55> |

      Examples:
        | side | contra | price | Jun 50 | Jun 55 |
        | buy  | sell   | 0.19  | 2.19   | 1.00   |
        | sell | buy    | -0.19 | 2.01   | 1.10   |

    Scenario Outline: A net price finer than a cent is accepted, and trades at the next whole cent within its limit
      When a broker-dealer enters order R to <side> 10 of the spread at 1.055
      Then order R rests with 10 at 1.055
      When a broker-dealer enters order C to <contra> 10 of the spread at <limit>
      Then order R <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.00  | 1.05  |
        | sell | buy    | 1.10  | 1.06  |

    Scenario: Orders that meet only between two cents do not trade
      Given a broker-dealer offers 10 of the spread at 1.055
      When a broker-dealer enters order C to buy 10 of the spread at 1.055
      Then order C does not trade

    Scenario: An order in one series must still be on the tick
      Given the class trades in standard increments
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.07
      Then order A is rejected under 960NY

  Rule: 980NY.02 Customers on every leg must be bettered
    If each leg has a Customer order, two complex orders may trade only if some leg improves on its Customers.
    Order R is all-or-none and too large for the legs, so it can rest at their price.

    Scenario: With Customer interest on all legs, one leg must better the Customers' price
      The Customers offer the spread at 2.20 - 1.00 = 1.20. R bids that too, so it buys from C a cent lower.

      Given a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters order C to sell 20 of the spread at 1.10
      Then order R buys 20 at 1.19
      And order X does not trade

    Scenario: Of two improved prices equally near the opening's midpoint, the lower is taken
      The Complex NBBO is -1.03 to -0.99, and no whole-cent legs make its midpoint of -1.01. Bettering X gives
      2.00 - 3 x 1.00 = -1.00, and bettering Y gives 2.01 - 3 x 1.01 = -1.02.

      Given "the package" buys 1 Jun 50 call and sells 3 Jun 55 calls
      And the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And a customer enters order X to sell 5 Jun 50 calls at 2.01
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And the class is halted
      And a broker-dealer enters order B to buy 10 of the package at -1.00
      And a broker-dealer offers 10 of the package at -1.02
      When the class reopens
      Then order B buys 10 at -1.02

    Scenario Outline: Two complex orders do not trade at the Customers' own prices
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <side> 20 of the spread at <price>, marked AON
      When a broker-dealer enters order C to <contra> 20 of the spread at <price>, marked AON
      Then order C rests with 20 at <price>
      And order R does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Improving on one leg is enough
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <side> 20 of the spread at <price>, marked AON
      When a broker-dealer enters order C to <contra> 20 of the spread at <better>
      Then order R <side>s 20 at <better>
      And order X does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price | better |
        | buy  | sell   | 2.20   | 1.00   | 1.20  | 1.19   |
        | sell | buy    | 2.00   | 1.10   | 0.90  | 0.91   |

    Scenario Outline: They trade at the legs' offer if one leg has no displayed Customer at its price
      Given <Jun 50 order>
      And <Jun 55 order>
      And a broker-dealer enters order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters order C to sell 20 of the spread at 1.20
      Then order R buys 20 at 1.20
      And order C sells 20 at 1.20

      Examples:
        | Jun 50 order                                 | Jun 55 order                                           |
        | a customer offers 5 Jun 50 calls at 2.20     | a firm bids for 5 Jun 55 calls at 1.00                 |
        | a professional offers 5 Jun 50 calls at 2.20 | a customer bids for 5 Jun 55 calls at 1.00             |
        | a customer offers 5 Jun 50 calls at 2.21     | a customer bids for 5 Jun 55 calls at 1.00             |
        | a customer offers 5 Jun 50 calls at 2.20     | a customer offers 5 Jun 55 calls at 1.10               |
        | a customer offers 5 Jun 50 calls at 2.20     | a customer bids for 5 Jun 55 calls at 1.00, marked AON |

    Scenario Outline: They trade at the legs' bid if one leg has no displayed Customer at its price
      Given <Jun 50 order>
      And <Jun 55 order>
      And a broker-dealer enters order R to sell 20 of the spread at 0.90, marked AON
      When a broker-dealer enters order C to buy 20 of the spread at 0.90
      Then order R sells 20 at 0.90
      And order C buys 20 at 0.90

      Examples:
        | Jun 50 order                               | Jun 55 order                                 |
        | a customer bids for 5 Jun 50 calls at 2.00 | a professional offers 5 Jun 55 calls at 1.10 |
        | a firm bids for 5 Jun 50 calls at 2.00     | a customer offers 5 Jun 55 calls at 1.10     |
        | a customer bids for 5 Jun 50 calls at 2.00 | a customer offers 5 Jun 55 calls at 1.11     |

    Scenario Outline: Trading with the Customers themselves needs no improvement
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      When a broker-dealer enters order C to <side> 5 of the spread at <price>
      Then order C <side>s 5 at <price>
      And order X <contra>s 5 at <Jun 50>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  |
        | sell | buy    | 2.00   | 1.10   | 0.90  |

    Scenario Outline: Customers too small to fill a unit are protected all the same
      Given a customer offers 1 Jun 50 call at 2.15
      And a customer bids for 1 Jun 55 call at 1.05
      # They offer the ratio spread at 1.15. A cent off the first leg makes 1.13.
      And a broker-dealer offers 3 of the ratio spread at <price>
      When a broker-dealer enters order C to buy 3 of the ratio spread at <price>
      Then order C <outcome>

      Examples:
        | price | outcome        |
        | 1.15  | does not trade |
        | 1.13  | buys 3 at 1.13 |

    Scenario: The opening auction does not trade ahead of the Customers either
      Given the class has not opened
      And a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer bids for 5 of the spread at 1.20
      And a broker-dealer enters order S to sell 5 of the spread at 1.20
      When the class opens
      Then order S does not trade
      And order X sells 5 at 2.20

    Scenario Outline: Customers on one side of the legs do not keep a trade from the other side
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 20 of the spread at <price>, marked AON
      When a broker-dealer enters order C to <side> 20 of the spread at <price>, marked IOC
      Then order C <side>s 20 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 0.90  |
        | sell | buy    | 2.00   | 1.10   | 1.20  |

    Scenario Outline: The leg that improves is the one that moves the net price least
      # A cent on the first leg moves the ratio spread by 0.02, and a cent on the second by 0.03.
      Given a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <side> 20 of the ratio spread at <limit>, marked AON
      When a broker-dealer enters order C to <contra> 20 of the ratio spread at 1.05
      Then order C <contra>s 20 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | limit | price |
        | buy  | sell   | 2.20   | 1.00   | 1.40  | 1.38  |
        | sell | buy    | 2.00   | 1.10   | 0.70  | 0.72  |

  Rule: 980NY.02(i) By a full tick
    In a class without auctions, one leg must improve on its Customers by that series' whole trading increment.

    Scenario: Without Complex Order Auctions, a leg must better the Customers by a standard trading increment
      The Customers offer the spread at 1.20 and the increment is 0.05, so R buys at 1.20 - 0.05 = 1.15.

      Given the class is not eligible for auctions
      And the class trades in standard increments
      And a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters order C to sell 20 of the spread at 1.10
      Then order R buys 20 at 1.15

    Scenario Outline: Under 3.00 the improvement is a nickel in a standard class and a cent in a penny class
      Given the class is not eligible for auctions
      And the class trades in <kind> increments
      And a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <outcome>

      Examples:
        | kind     | side | contra | Jun 50 | Jun 55 | price | outcome          |
        | standard | buy  | sell   | 2.20   | 1.00   | 1.15  | buys 10 at 1.15  |
        | standard | buy  | sell   | 2.20   | 1.00   | 1.16  | does not trade   |
        | standard | sell | buy    | 2.00   | 1.10   | 0.95  | sells 10 at 0.95 |
        | standard | sell | buy    | 2.00   | 1.10   | 0.94  | does not trade   |
        | penny    | buy  | sell   | 2.20   | 1.00   | 1.19  | buys 10 at 1.19  |
        | penny    | sell | buy    | 2.00   | 1.10   | 0.91  | sells 10 at 0.91 |

    Scenario Outline: From 3.00 the larger tick applies
      Given the class is not eligible for auctions
      And the class trades in <kind> increments
      And "the deep spread" buys 1 Jun 40 call and sells 1 Jun 45 call
      And a customer offers 5 Jun 40 calls at 9.50
      And a customer bids for 5 Jun 45 calls at 5.00
      # The Customers offer the deep spread at 4.50.
      And a broker-dealer offers 10 of the deep spread at <price>
      When a broker-dealer enters order C to buy 10 of the deep spread at <price>
      Then order C <outcome>

      Examples:
        | kind      | price | outcome         |
        | standard  | 4.40  | buys 10 at 4.40 |
        | standard  | 4.41  | does not trade  |
        | penny     | 4.45  | buys 10 at 4.45 |
        | penny     | 4.46  | does not trade  |
        | all-penny | 4.49  | buys 10 at 4.49 |

    Scenario Outline: The whole tick must fall on one leg
      Given the class is not eligible for auctions
      And the class trades in standard increments
      And "the wide spread" buys 1 Jun 45 call and sells 1 Jun 55 call
      And a customer enters order X to <contra> 5 Jun 45 calls at 5.50
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      # The net price is a nickel better, which is a whole tick only on the cheaper leg.
      And a broker-dealer enters order R to <contra> 10 of the wide spread at 4.45
      When a broker-dealer enters order C to <side> 10 of the wide spread at 4.45
      Then order C trades its legs at
        | series      | side     | qty | price |
        | Jun 45 call | <side>   | 10  | 5.50  |
        | Jun 55 call | <contra> | 10  | 1.05  |

      Examples:
        | side | contra | Jun 55 |
        | buy  | sell   | 1.00   |
        | sell | buy    | 1.10   |

    Scenario Outline: An earlier order inside the tick trades a full tick from the Customers
      Given the class is not eligible for auctions
      And the class trades in standard increments
      And a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <side> 10 of the spread at <limit>
      When a broker-dealer enters order C to <contra> 10 of the spread at 1.05
      Then order R <side>s 10 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | limit | price |
        | buy  | sell   | 2.20   | 1.00   | 1.19  | 1.15  |
        | sell | buy    | 2.00   | 1.10   | 0.91  | 0.95  |

    Scenario: With a Customer on one leg only, no tick is needed
      Given the class is not eligible for auctions
      And the class trades in standard increments
      And a customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer offers 10 of the spread at 1.19
      When a broker-dealer enters order C to buy 10 of the spread at 1.19
      Then order C buys 10 at 1.19

    Scenario Outline: An offer at exactly 3.00 must be bettered by the larger tick
      Given the class is not eligible for auctions
      And "the calendar" buys 1 Jun 45 call and sells 1 Sep 45 call
      And a customer offers 5 Jun 45 calls at 3.00
      And a customer bids for 5 Sep 45 calls at 4.00
      # The Customers offer the calendar at -1.00.
      And a broker-dealer offers 10 of the calendar at <price>
      When a broker-dealer enters order C to buy 10 of the calendar at <price>
      Then order C <outcome>

      Examples:
        | price | outcome          |
        | -1.05 | buys 10 at -1.05 |
        | -1.04 | does not trade   |

  Rule: 980NY.02(ii) By one cent where the class has auctions
    In a class eligible for complex order auctions, a cent on one leg is enough, whatever the tick.

    Scenario: With Complex Order Auctions, a leg need better the Customers by only one cent
      The Customers offer the spread at 1.20. The increment is 0.05, but R buys at 1.20 - 0.01 = 1.19.

      Given the class trades in standard increments
      And a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters order C to sell 20 of the spread at 1.10
      Then order R buys 20 at 1.19

    Scenario Outline: One cent is enough in a class that trades in nickels
      Given the class trades in standard increments
      And a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>
      And order X does not trade

      Examples:
        | side | contra | Jun 50 | Jun 55 | price |
        | buy  | sell   | 2.20   | 1.00   | 1.19  |
        | sell | buy    | 2.00   | 1.10   | 0.91  |

    Scenario Outline: The cent is required, and moves an earlier order off the Customers' price
      Given the class trades in standard increments
      And a customer enters order X to <contra> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      # Order R is all-or-none and too large for the legs, so it rests.
      And a broker-dealer enters order R to <side> 20 of the spread at <limit>, marked AON
      When a broker-dealer enters order C to <contra> 20 of the spread at 1.05
      Then order R <side>s 20 at <price>

      Examples:
        | side | contra | Jun 50 | Jun 55 | limit | price |
        | buy  | sell   | 2.20   | 1.00   | 1.20  | 1.19  |
        | sell | buy    | 2.00   | 1.10   | 0.90  | 0.91  |

    Scenario: One cent is not enough once the class has no auctions
      Given the class trades in standard increments
      And the class is not eligible for auctions
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer offers 10 of the spread at 1.19
      When a broker-dealer enters order C to buy 10 of the spread at 1.19
      Then order C does not trade
