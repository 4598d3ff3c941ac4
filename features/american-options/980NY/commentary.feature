Feature: 980NY Commentary .01 and .02
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). That of the ratio
  spread is 0.70 (2 x 2.00 - 3 x 1.10) to 1.40 (2 x 2.20 - 3 x 1.00). A negative price is a credit to the buyer.
  We assume under 960NY that a class in standard increments moves by 0.05 below 3.00 and by 0.10 from there, and a class
  in penny increments by 0.01 and 0.05.

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls

  Rule: 980NY.01 Net prices and leg increments
    A net price may be any decimal, and legs may trade in cents whatever their MPV.

    Scenario: Legs trade in cents in a class whose MPV is 0.05
      Within the leg markets, the only whole-cent prices that make 0.19 are 2.19 - 2 x 1.00.

      Given the class trades in standard increments
      And "the one by two" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer enters Electronic Complex Order R to sell 5 of the one by two at 0.19
      When a broker-dealer enters Electronic Complex Order C to buy 5 of the one by two at 0.19
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 5   | 2.19  |
        | Jun 55 call | sell | 10  | 1.00  |

    @assumed
    Scenario: An order in one series must still keep to the MPV
      We assume an MPV of 0.05 under 960NY. Neither price is a multiple of it, but only A is bound by it.

      Given the class trades in standard increments
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.07
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.07
      Then order C is accepted
      And order A is rejected under 960NY

    @reading:legacy-earlier-price-or-no-trade @reading:legacy-legs-trade-in-fractions
    Scenario: A net price finer than a cent is accepted, and trades at the next whole cent within its limit
      Whole-cent legs cannot make 1.055, so R pays 1.05. Read the other way, the legs take fractions and R pays 1.055;
      or R can trade only at its own price, and does not trade.

      When a broker-dealer enters Electronic Complex Order R to buy 10 of the spread at 1.055
      Then order R is ranked in the Consolidated Book with 10 at 1.055
      When a broker-dealer offers 10 of the spread at 1.00
      Then order R buys 10 at 1.05

    @edge @reading:legacy-legs-trade-in-fractions
    Scenario: Orders that meet only between two cents do not trade
      Read the other way, they trade at 1.055.

      Given a broker-dealer offers 10 of the spread at 1.055
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.055
      Then order C does not trade

  Rule: 980NY.02 With Customer interest in all legs, one leg must trade at a better price
    Where each leg has Customer interest, two Electronic Complex Orders may trade only if some leg betters its
    Customers. In this class that takes one cent, under (ii). An AON order for 20 is too large for the leg markets, so
    it can rest at their price.

    Background:
      Given the class is eligible for Complex Order Auctions

    Scenario: Two Electronic Complex Orders do not trade at the Customers' own prices
      X and Y offer the spread at 2.20 - 1.00 = 1.20. Both AON orders rest, since a trade between R and C at 1.20 would
      better neither.

      Given a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.20, marked AON
      Then order C is ranked in the Consolidated Book with 20 at 1.20
      And order R does not trade

    Scenario: Bettering the Customers in one leg is enough
      At 1.19 one leg trades a cent inside its Customer, and the other at its Customer's price.

      Given a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.19
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.19
      Then order R buys 20 at 1.19
      And order X does not trade

    Scenario: With no Customer interest in one leg, no leg need be bettered
      Only the market maker is in the Jun 55 call, so R and C trade at 2.20 - 1.00 = 1.20.

      Given a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.20, marked IOC
      Then order R buys 20 at 1.20

    @edge @reading:legacy-any-customer-order-in-each-leg
    Scenario Outline: A Customer counts only if displayed at the price that makes up that side of the Complex BBO
      Read the other way, each leg has Customer interest, so one must be bettered. In the last row neither is, and R
      does not trade.

      Given a customer offers 5 Jun 50 calls at <Jun 50 offer>
      And a customer <Jun 55 order>
      And a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.20, marked IOC
      Then order R buys 20 at 1.20

      Examples:
        | Jun 50 offer | Jun 55 order                                |
        | 2.21         | bids for 5 Jun 55 calls at 1.00             |
        | 2.20         | offers 5 Jun 55 calls at 1.10               |
        | 2.20         | bids for 5 Jun 55 calls at 1.00, marked AON |

    @edge
    Scenario: Customers who make up the Complex BO do not hold up a trade at the Complex BB
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 20 of the spread at 0.90, marked AON
      When a broker-dealer enters Electronic Complex Order C to buy 20 of the spread at 0.90, marked IOC
      Then order C buys 20 at 0.90

    @edge @reading:legacy-legging-must-improve-too
    Scenario: Trading with the Customers themselves needs no improvement
      Read the other way, C cannot trade at the Customers' prices, even with them.

      Given a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      When a broker-dealer enters Electronic Complex Order C to buy 5 of the spread at 1.20
      Then order C buys 5 at 1.20
      And order X sells 5 at 2.20

    @edge @reading:legacy-earlier-price-or-no-trade
    Scenario Outline: The leg that is bettered is the one that moves the net price least
      The Customers stand at R's limit. A cent on the Jun 50 call moves the net price by 0.02, and a cent on the Jun 55
      call by 0.03. Read the other way, R can trade only at its own price, and so does not trade.

      Given a customer enters order X to <contra-side> 5 Jun 50 calls at <Jun 50>
      And a customer enters order Y to <side> 5 Jun 55 calls at <Jun 55>
      And a broker-dealer enters Electronic Complex Order R to <side> 20 of the ratio spread at <limit>, marked AON
      When a broker-dealer enters Electronic Complex Order C to <contra-side> 20 of the ratio spread at 1.05, marked IOC
      Then order R <outcome>

      Examples:
        | side | contra-side | Jun 50 | Jun 55 | limit | outcome          |
        | buy  | sell        | 2.20   | 1.00   | 1.40  | buys 20 at 1.38  |
        | sell | buy         | 2.00   | 1.10   | 0.70  | sells 20 at 0.72 |

    @edge
    Scenario Outline: Customers too small to fill a unit must be bettered all the same
      They offer the ratio spread at 2 x 2.15 - 3 x 1.05 = 1.15. A cent off the Jun 50 call makes 1.13.

      Given a customer offers 1 Jun 50 call at 2.15
      And a customer bids for 1 Jun 55 call at 1.05
      And a broker-dealer offers 3 of the ratio spread at <price>
      When a broker-dealer enters Electronic Complex Order C to buy 3 of the ratio spread at <price>
      Then order C <outcome>

      Examples:
        | price | outcome        |
        | 1.15  | does not trade |
        | 1.13  | buys 3 at 1.13 |

    @edge @reading:legacy-higher-improved-price-opens
    Scenario: Of two improved prices equally near the opening's midpoint, the lower is taken
      The Complex NBBO is -1.03 to -0.99, and no whole-cent legs make its midpoint of -1.01. Bettering X gives
      2.00 - 3 x 1.00 = -1.00, and bettering Y gives 2.01 - 3 x 1.01 = -1.02. Read the other way, B buys at -1.00.

      Given "the package" buys 1 Jun 50 call and sells 3 Jun 55 calls
      And the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And a customer enters order X to sell 5 Jun 50 calls at 2.01
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And the class is halted
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the package at -1.00
      And a broker-dealer offers 10 of the package at -1.02
      When the class reopens
      Then order B buys 10 at -1.02

  Rule: 980NY.02(i) By one standard trading increment
    In a class without Complex Order Auctions, one leg must better its Customers by that series' whole increment.

    Background:
      Given the class is not eligible for Complex Order Auctions
      And the class trades in standard increments

    Scenario: A price one increment better than the Customers' trades
      The Customers offer the spread at 1.20. We assume an increment of 0.05, so the most that C may pay is 1.15.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      Then order C buys 10 at 1.15

    Scenario: A price one cent short of the increment does not
      We assume an increment of 0.05, and 1.16 betters the Customers' 1.20 by only 0.04.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.16
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.16
      Then order C does not trade

    @edge
    Scenario: The whole increment must fall on one leg
      The net price is 0.05 better than the Customers' 5.50 - 1.00 = 4.50. That is a whole increment only in the cheaper
      leg.

      Given "the wide spread" buys 1 Jun 45 call and sells 1 Jun 55 call
      And a customer offers 5 Jun 45 calls at 5.50
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer offers 10 of the wide spread at 4.45
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the wide spread at 4.45
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 45 call | buy  | 10  | 5.50  |
        | Jun 55 call | sell | 10  | 1.05  |

    @edge @assumed @reading:legacy-smaller-tick-below-three-dollars
    Scenario Outline: An offer at exactly 3.00 must be bettered by the larger increment
      The Customers offer the calendar at 3.00 - 4.00 = -1.00. We assume that the larger increment starts at 3.00.
      Read the other way, the smaller one is enough, and C buys in every row.

      Given the class trades in <kind> increments
      And "the calendar" buys 1 Jun 45 call and sells 1 Sep 45 call
      And a customer offers 5 Jun 45 calls at 3.00
      And a customer bids for 5 Sep 45 calls at 4.00
      And a broker-dealer offers 10 of the calendar at <price>
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the calendar at <price>
      Then order C <outcome>

      Examples:
        | kind     | price | outcome          |
        | standard | -1.10 | buys 10 at -1.10 |
        | standard | -1.09 | does not trade   |
        | penny    | -1.05 | buys 10 at -1.05 |
        | penny    | -1.04 | does not trade   |

  Rule: 980NY.02(ii) By one cent in a class with Complex Order Auctions
    In such a class a cent on one leg is enough, whatever the increment. Below, the Customers offer the spread at
    2.20 - 1.00 = 1.20.

    Background:
      Given the class is eligible for Complex Order Auctions
      And the class trades in standard increments
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00

    Scenario: With Complex Order Auctions, a leg need better the Customers by only one cent
      The increment is 0.05, but 1.20 - 0.01 = 1.19 is allowed.

      Given a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.19
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.19
      Then order C buys 10 at 1.19

    Scenario: One cent is not enough once the class has no Complex Order Auctions
      The same orders now fall under (i), and need the whole increment.

      Given the class is not eligible for Complex Order Auctions
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.19
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.19
      Then order C does not trade

    @reading:legacy-earlier-price-or-no-trade
    Scenario: The cent is required, and moves an earlier order off the Customers' price
      R rests at 1.20, as the leg markets cannot fill all 20, and then buys a cent lower. Read the other way, R can
      trade only at its own price, and so does not trade.

      Given a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.20, marked AON
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.10, marked IOC
      Then order R buys 20 at 1.19
