Feature: 980NYP(d)(3) The opening auction's price

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(d)(3) The opening auction
    A heading for the collars, the price and the allocation.

  Rule: 980NYP(d)(3)(A) The collars
    The derived bid and offer bound the auction. A side with displayed Customers on every leg moves in
    by a cent for each contract in the smallest leg.

    Scenario: The upper ECO Auction Collar is the DBO
      The DBO is 2.20 - 1.00 = 1.20. The bid of 1.30 is left partly unfilled, and lifts the price that far and no
      further.

      Given a broker-dealer enters order B to buy 15 of the spread at 1.30, marked Complex Only
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the upper collar of the spread is 1.20
      And the lower collar of the spread is 0.90
      And order B buys 10 at 1.20

    Scenario: Customers on every leg of the DBO move the upper ECO Auction Collar in by 0.01
      The smallest leg ratio is 1, so the collar is 1.20 - 1 x 0.01.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer bids for 15 of the spread at 1.20, marked Complex Only
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.19
      And the upper collar of the spread is 1.19
      And the lower collar of the spread is 0.90

    Scenario Outline: The auction may trade at either side of the derived market
      Given a broker-dealer bids for 10 of the spread at <price>
      And a broker-dealer offers 10 of the spread at <price>
      When the class opens
      Then the spread opens with 10 at <price>
      And the lower collar of the spread is 0.90
      And the upper collar of the spread is 1.20

      Examples:
        | price |
        | 1.20  |
        | 0.90  |

    Scenario: Customers on every leg of the derived bid raise the lower collar
      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer offers 15 of the spread at 0.90, marked Complex Only
      And a broker-dealer bids for 10 of the spread at 1.10
      When the class opens
      Then the spread opens with 10 at 0.91
      And the lower collar of the spread is 0.91
      And the upper collar of the spread is 1.20

    Scenario Outline: The upper collar stays put unless the second leg also shows a Customer at its best price
      Given a customer offers 5 Jun 50 calls at 2.20
      And <who> bids for 5 Jun 55 calls at <leg price>
      And a broker-dealer bids for 10 of the spread at 1.20
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20
      And the upper collar of the spread is 1.20

      Examples:
        | who             | leg price        |
        | a broker-dealer | 1.00             |
        | a professional  | 1.00             |
        | a customer      | 0.99             |
        | a customer      | 1.00, marked AON |

    Scenario: A Customer on one leg leaves the lower collar alone
      Given a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 10 of the spread at 0.90
      And a broker-dealer offers 10 of the spread at 0.90
      When the class opens
      Then the spread opens with 10 at 0.90
      And the lower collar of the spread is 0.90

    Scenario: A leg priced from the away market leaves the collar alone
      Given the market maker quotes Jun 55 call at none to 1.10
      And a customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer bids for 10 of the spread at 1.20
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20
      And the upper collar of the spread is 1.20

    Scenario: A smallest leg of two moves each collar two cents
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 15 of the ratio spread at 1.40, marked Complex Only
      And a broker-dealer offers 10 of the ratio spread at 1.00
      When the class opens
      Then the ratio spread opens with 10 at 1.38
      And the upper collar of the ratio spread is 1.38
      And the lower collar of the ratio spread is 0.72

  Rule: 980NYP(d)(3)(B) The auction price
    Of the prices that trade the most, take the one nearest the middle of the collars, in whole cents.
    It may not pass the limit of an order that is left unfilled.

    Scenario: The ECO Auction Price trades the most volume that the ECO Auction Collar allows
      At the midpoint of 1.05 only 4 could trade, and from 1.12 all 10 can. Order X is over the upper collar of 1.20.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.30, marked Complex Only
      And a broker-dealer offers 4 of the spread at 1.00
      And a broker-dealer offers 6 of the spread at 1.12
      And a broker-dealer enters order X to sell 5 of the spread at 1.21
      When the class opens
      Then the spread opens with 10 at 1.12
      And order B buys 10 at 1.12
      And order X does not trade

    Scenario: Volume beyond the ECO Auction Collar does not count
      10 could trade at 1.21, but the upper collar is 1.20, where only 4 are offered.

      Given a broker-dealer bids for 10 of the spread at 1.30, marked Complex Only
      And a broker-dealer offers 4 of the spread at 1.00
      And a broker-dealer offers 6 of the spread at 1.21
      When the class opens
      Then the spread opens with 4 at 1.20

    Scenario: Where several prices trade the most, the ECO Auction Price is the midpoint
      Any price from 1.00 to 1.15 trades 10. The midpoint of the collars is (0.90 + 1.20) / 2 = 1.05.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.05

    Scenario: The ECO Auction Price is not below an ECO to buy that is left unfilled
      Any price from 0.95 to 1.15 trades 10. The midpoint of 1.05 would pass over order U, which bids 1.08.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 0.95
      And a broker-dealer enters order U to buy 5 of the spread at 1.08
      When the class opens
      Then order B buys 10 at 1.08
      And order U does not trade

    Scenario: The ECO Auction Price is not above an ECO to sell that is left unfilled
      Any price from 0.95 to 1.15 trades 10. The midpoint of 1.05 would pass over order U, which offers 1.02.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 0.95
      And a broker-dealer enters order U to sell 5 of the spread at 1.02
      When the class opens
      Then order B buys 10 at 1.02
      And order U does not trade

    Scenario: An ECO Auction Price on a half cent rounds down
      The midpoint of the collars is (0.90 + 1.21) / 2 = 1.055.

      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.21  |
      And a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.05
      And the spread opens with 10 at 1.05

    Scenario: An ECO Auction Price past the half cent rounds up
      The ABO of 2.215 makes the DBO 1.215. The midpoint is (0.90 + 1.215) / 2 = 1.0575, and 1.06 is the nearer cent.

      Given the market maker quotes Jun 50 call at 2.00 to none
      And the away market in Jun 50 call is 2.00 to 2.215
      And a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.06

    Scenario Outline: Of the prices that trade the most, the nearest to the midpoint wins
      Given a broker-dealer enters order B to buy 10 of the spread at <bid>
      And a broker-dealer enters order S to sell 10 of the spread at <offer>
      When the class opens
      Then the spread opens with 10 at <price> under 980NYP(d)(3)(B)
      And order B buys 10 at <price>
      And order S sells 10 at <price>

      Examples:
        | bid  | offer | price |
        | 1.15 | 1.00  | 1.05  |
        | 1.15 | 1.04  | 1.05  |
        | 1.15 | 1.05  | 1.05  |
        | 1.15 | 1.06  | 1.06  |
        | 1.06 | 0.95  | 1.05  |
        | 1.05 | 0.95  | 1.05  |
        | 1.04 | 0.95  | 1.04  |

    Scenario: More volume above the midpoint pulls the price up
      Given a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 9 of the spread at 1.00
      And a broker-dealer offers 1 of the spread at 1.12
      When the class opens
      Then the spread opens with 10 at 1.12

    Scenario: More volume below the midpoint pulls the price down
      Given a broker-dealer offers 10 of the spread at 0.95
      And a broker-dealer bids for 9 of the spread at 1.10
      And a broker-dealer bids for 1 of the spread at 0.98
      When the class opens
      Then the spread opens with 10 at 0.98

    Scenario: The midpoint is that of the collars, not of the derived market
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 10 of the ratio spread at 1.15
      And a broker-dealer offers 10 of the ratio spread at 1.00
      When the class opens
      # (0.72 + 1.40) / 2
      Then the ratio spread opens with 10 at 1.06

    Scenario Outline: An order left one contract short holds the price at its limit
      Given a broker-dealer enters order B to buy <bought> of the spread at 1.15
      And a broker-dealer offers <sold> of the spread at 1.00
      When the class opens
      Then order B buys 10 at <price>
      And the spread opens with 10 at <price>

      Examples:
        | bought | sold | price |
        | 11     | 10   | 1.15  |
        | 10     | 11   | 1.00  |

    Scenario Outline: The price does not pass an order that gets nothing
      Given a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 0.95
      And a broker-dealer enters order U to <side> 5 of the spread at <limit>
      When the class opens
      Then the spread opens with 10 at <price>
      And order U does not trade

      Examples:
        | side | limit | price |
        | buy  | 1.04  | 1.05  |
        | buy  | 1.06  | 1.06  |
        | sell | 1.06  | 1.05  |
        | sell | 1.04  | 1.04  |

    Scenario: Writing the strategy the other way round does not change the rounding
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.21  |
      And "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And a broker-dealer enters order B to buy 10 of the reverse at -1.00
      And a broker-dealer offers 10 of the reverse at -1.15
      When the class opens
      Then order B buys 10 at -1.05

    Scenario: A half cent rounds down with the lower strike bought, even when that is a credit
      Given these markets, here and away
        | series     | bid  | offer |
        | Jun 50 put | 1.00 | 1.10  |
        | Jun 55 put | 2.00 | 2.21  |
      And "the put spread" buys 1 Jun 50 put and sells 1 Jun 55 put
      And a broker-dealer enters order B to buy 10 of the put spread at -1.00
      And a broker-dealer offers 10 of the put spread at -1.15
      When the class opens
      # (-1.21 - 0.90) / 2 = -1.055
      Then order B buys 10 at -1.06

    Scenario Outline: A price with no whole-cent leg prices gives way to one that passes over no unfilled order, if any
      The derived offer is 2 x 2.20 - 3 x 1.00 = 1.40. A bid left unfilled holds the price at 1.39 or more, and the
      legs can make 1.38 and 1.40 but not 1.39.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters order S to sell 10 of the ratio spread at 1.30
      And a broker-dealer bids for 10 of the ratio spread at <best bid>
      And a broker-dealer bids for 5 of the ratio spread at 1.39
      When the class opens
      Then order S sells 10 at <price>
      And the ratio spread opens with 10 at <price>

      Examples:
        | best bid | price |
        | 1.40     | 1.40  |
        | 1.39     | 1.38  |

    Scenario: The auction does not settle for less volume at a price that has leg prices
      Ten would trade at 1.39, which the legs cannot make. Five could trade at 1.40.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer bids for 10 of the ratio spread at 1.39
      And a broker-dealer bids for 5 of the ratio spread at 1.40, marked Complex Only
      And a broker-dealer enters order S to sell 10 of the ratio spread at 1.39
      When the class opens
      Then the ratio spread opens without a trade
      And order S sells 5 at 1.40 under 980NYP(d)(5)(A)

    Scenario: Orders that the auction cannot price meet afterwards at the earlier price
      Ten would trade at 1.39, which the legs cannot make. An auction of five at 1.40 would pay order S two cents more.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters order S to sell 4 of the ratio spread at 1.38
      And a broker-dealer offers 6 of the ratio spread at 1.39
      And a broker-dealer bids for 5 of the ratio spread at 1.39
      And a broker-dealer bids for 5 of the ratio spread at 1.40, marked Complex Only
      When the class opens
      Then order S sells 4 at 1.38 under 980NYP(d)(5)(A)
      And the ratio spread opens without a trade

  Rule: 980NYP(d)(3)(B)(i) Orders priced through a collar
    In finding the price, a limit beyond the collar counts as if it were at the collar.

    Scenario: An ECO priced through the upper ECO Auction Collar counts at that collar
      Order B is left partly unfilled, so it sets the price. Its 1.50 counts as the collar of 1.20.

      Given a broker-dealer enters order B to buy 15 of the spread at 1.50, marked Complex Only
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.20

    Scenario Outline: An unfilled buyer lifts the price no further than the upper collar
      Given a broker-dealer bids for 15 of the spread at <limit>
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | limit | price |
        | 1.19  | 1.19  |
        | 1.20  | 1.20  |
        | 1.21  | 1.20  |
        | 1.50  | 1.20  |

    Scenario Outline: An unfilled seller lowers the price no further than the lower collar
      Given a broker-dealer offers 15 of the spread at <limit>
      And a broker-dealer bids for 10 of the spread at 1.10
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | limit | price |
        | 0.91  | 0.91  |
        | 0.90  | 0.90  |
        | 0.89  | 0.90  |
        | 0.60  | 0.90  |

    Scenario: Two orders through opposite collars meet at the midpoint
      Given a broker-dealer bids for 10 of the spread at 1.60
      And a broker-dealer offers 10 of the spread at 0.80
      When the class opens
      Then the spread opens with 10 at 1.05

    Scenario: Collars that meet leave one price
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.01  |
        | Jun 55 call | 1.00 | 1.01  |
      # The derived market is 0.99 to 1.01, and Customers move both collars to 1.00.
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 50 calls at 2.01
      And a customer bids for 5 Jun 55 calls at 1.00
      And a customer offers 5 Jun 55 calls at 1.01
      And a broker-dealer bids for 10 of the spread at 1.30
      And a broker-dealer offers 10 of the spread at 0.70
      When the class opens
      Then the spread opens with 10 at 1.00

  Rule: 980NYP(d)(3)(B)(ii) One price, or no trade
    All that trades in the auction trades at its price. If nothing meets within the collars, the strategy just opens.

    Scenario: Crossing ECOs with different limits all trade at the ECO Auction Price
      Any price from 1.00 to 1.10 trades 10, and the midpoint of 1.05 is among them.

      Given a broker-dealer enters order A to buy 4 of the spread at 1.15
      And a broker-dealer enters order B to buy 6 of the spread at 1.10
      And a broker-dealer enters order S to sell 7 of the spread at 0.95
      And a broker-dealer enters order T to sell 3 of the spread at 1.00
      When the class opens
      Then order A buys 4 at 1.05
      And order B buys 6 at 1.05
      And order S sells 7 at 1.05
      And order T sells 3 at 1.05

    Scenario: A complex strategy opens with no trade if its ECOs cross only outside the ECO Auction Collars
      The orders cross from 1.21 to 1.30, and the upper collar is 1.20.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.30, marked Complex Only
      And a broker-dealer offers 10 of the spread at 1.21
      When the class opens
      Then the spread opens without a trade under 980NYP(d)(3)(B)(ii)
      And order B rests with 10 at 1.30

    Scenario: A single contract is enough for an opening trade
      Given a broker-dealer bids for 1 of the spread at 1.05
      And a broker-dealer offers 1 of the spread at 1.05
      When the class opens
      Then the spread opens with 1 at 1.05

    Scenario: A strategy with only a buyer opens without a trade and then trades continuously
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      When the class opens
      Then the spread opens without a trade under 980NYP(d)(3)(B)(ii)
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B buys 10 at 1.10

    Scenario Outline: Orders that miss each other, or meet only outside the collars, make no opening trade
      Given a broker-dealer bids for 10 of the spread at <bid>
      And a broker-dealer offers 10 of the spread at <offer>
      When the class opens
      Then the spread opens without a trade under 980NYP(d)(3)(B)(ii)

      Examples:
        | bid  | offer |
        | 1.04 | 1.05  |
        | 1.30 | 1.21  |
        | 0.89 | 0.80  |

    Scenario Outline: Orders that meet exactly at a collar trade there
      Given a broker-dealer bids for 10 of the spread at <bid>
      And a broker-dealer offers 10 of the spread at <offer>
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | bid  | offer | price |
        | 1.30 | 1.20  | 1.20  |
        | 0.90 | 0.80  | 0.90  |

    Scenario: The price that traded is the one that the balances are then checked against
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters order B to buy 15 of the spread at 2.19
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      # 2.19 is 1.00 over the auction price, but only 0.99 over the national offer.
      Then the spread opens with 10 at 1.19
      And the remaining 5 of order B are cancelled under 980NYP(g)(2)
