Feature: 980NYP(e)(1)(C) Complex Only Orders

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # Its derived market is 0.90 to 1.20.

  Rule: 980NYP(e)(1)(C) Complex Only orders
    They trade with complex orders alone, within the derived market. Where Customers show on every leg of one side,
    they must beat that side by a cent for each contract in the smallest leg.

    Scenario: A Complex Only Order trades with an ECO and leaves the leg markets
      The legs offer 10 at 2.20 - 1.00 = 1.20, which is within its limit.

      Given a broker-dealer offers 4 of the spread at 1.15
      When a broker-dealer enters order B to buy 10 of the spread at 1.20, marked Complex Only
      Then order B buys 4 at 1.15
      And order B rests with 6 at 1.20

    Scenario: A Complex Only Order pays the DBO and no more
      The DBO is 2.20 - 1.00 = 1.20, so the offer at 1.21 is out of reach whatever the limit.

      Given a broker-dealer offers 4 of the spread at 1.20
      And a broker-dealer enters order S to sell 4 of the spread at 1.21
      When a broker-dealer enters order B to buy 10 of the spread at 1.25, marked Complex Only
      Then order B buys 4 at 1.20
      And order S does not trade

    Scenario: Customers on every leg keep a Complex Only Order one cent under the DBO, however small they are
      The DBO is 1.20 and the smallest leg ratio is 1, so the order may pay 1.20 - 0.01 x 1 = 1.19.

      Given a customer offers 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer offers 20 of the spread at 1.19
      And a broker-dealer enters order S to sell 20 of the spread at 1.20
      When a broker-dealer enters order B to buy 40 of the spread at 1.20, marked Complex Only
      Then order B buys 20 at 1.19
      And order S does not trade

    Scenario Outline: A Complex Only order does not trade with the legs
      When a broker-dealer enters order A to <side> 10 of the spread at <price>, marked Complex Only
      Then order A does not trade
      And order A rests with 10 at <price>

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: A resting Complex Only order ignores legs that move to its price
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10, marked Complex Only
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B does not trade

    Scenario Outline: It trades with a complex order at the edge of the derived market, and no further
      Given a broker-dealer enters order X to <other side> 4 of the spread at <edge>
      And a broker-dealer enters order Y to <other side> 4 of the spread at <beyond>
      When a broker-dealer enters order A to <side> 10 of the spread at <beyond>, marked Complex Only
      Then order A <trades> 4 at <edge>
      And order Y does not trade
      And the quote in Jun 50 call does not trade

      Examples:
        | side | other side | trades | edge | beyond |
        | buy  | sell       | buys   | 1.20 | 1.21   |
        | sell | buy        | sells  | 0.90 | 0.89   |

    Scenario Outline: Resting through the derived market, it trades at the edge
      Given a broker-dealer enters order A to <side> 10 of the spread at <limit>, marked Complex Only
      When a broker-dealer enters order X to <other side> 10 of the spread at 1.05
      Then order A <trades> 10 at <edge>

      Examples:
        | side | other side | trades | limit | edge |
        | buy  | sell       | buys   | 1.25  | 1.20 |
        | sell | buy        | sells  | 0.85  | 0.90 |

    Scenario: Customers on every leg keep a seller one cent over the derived bid
      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 4 of the spread at 0.91
      And a broker-dealer enters order B to buy 4 of the spread at 0.90
      When a broker-dealer enters order S to sell 10 of the spread at 0.90, marked Complex Only
      Then order S sells 4 at 0.91
      And order B does not trade

    Scenario: Customers on every leg of the derived bid keep a Complex Only buyer one cent over it too
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer bids for 1 Jun 50 call at 2.00
      And a customer offers 1 Jun 55 call at 1.09
      # The derived bid is 2.00 - 2 x 1.09 = -0.18, and the legs cannot fill a unit there.
      And a broker-dealer offers 10 of the ratio spread at -0.18
      When a broker-dealer enters order B to buy 10 of the ratio spread at -0.10, marked Complex Only
      Then order B buys 10 at -0.17

    Scenario Outline: A resting Complex Only order steps inside the Customers by its smallest leg
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer enters order A to <side> 10 of the ratio spread at <limit>, marked Complex Only
      When a broker-dealer enters order X to <other side> 10 of the ratio spread at 1.05
      Then order A <trades> 10 at <price>

      Examples:
        | side | other side | trades | limit | price |
        | buy  | sell       | buys   | 1.40  | 1.38  |
        | sell | buy        | sells  | 0.70  | 0.72  |

    Scenario Outline: A buyer may pay the derived offer unless the second leg also shows a Customer at its best price
      Given a customer offers 5 Jun 50 calls at 2.20
      And <who> bids for 5 Jun 55 calls at <leg price>
      And a broker-dealer offers 10 of the spread at 1.20
      When a broker-dealer enters order B to buy 10 of the spread at 1.20, marked Complex Only
      Then order B buys 10 at 1.20

      Examples:
        | who            | leg price        |
        | a professional | 1.00             |
        | a customer     | 0.99             |
        | a customer     | 1.00, marked AON |

    Scenario: A Customer on one leg lets a seller trade at the derived bid
      Given a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 10 of the spread at 0.90
      When a broker-dealer enters order S to sell 10 of the spread at 0.90, marked Complex Only
      Then order S sells 10 at 0.90

    Scenario: A leg priced from the away market lets a buyer pay the derived offer
      Given the market maker quotes Jun 55 call at none to 1.10
      And a customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer offers 10 of the spread at 1.20
      When a broker-dealer enters order B to buy 10 of the spread at 1.20, marked Complex Only
      Then order B buys 10 at 1.20

    Scenario Outline: Customers too small to make one unit hold back only a Complex Only order
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer offers 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.01
      # The derived offer is 2.20 - 2 x 1.01 = 0.18.
      And a broker-dealer offers 10 of the ratio spread at 0.18
      When a broker-dealer enters order B to buy 10 of the ratio spread at 0.18, marked <mark>
      Then order B <outcome>

      Examples:
        | mark         | outcome         |
        | Complex Only | does not trade  |
        | Day          | buys 10 at 0.18 |

    Scenario: The same order without the mark trades with the legs
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 10 at 1.20

    Scenario: A Customer's bid beyond the away allowance is not what the derived bid uses, so it holds no seller back
      Given the market maker quotes Jun 50 call at none to 2.20
      And a customer bids for 5 Jun 50 calls at 1.80
      And a customer offers 5 Jun 55 calls at 1.10
      # The allowance lifts the first leg to 1.90, so the derived bid is 0.80.
      And a broker-dealer bids for 10 of the spread at 0.80
      When a broker-dealer enters order S to sell 10 of the spread at 0.80, marked Complex Only
      Then order S sells 10 at 0.80
