Feature: 980NYP(d)(3) ECO Auction Collars and ECO Auction Price
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Its midpoint is 1.05.

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the ECO Opening Auction Process takes 0 ms

  Rule: 980NYP(d)(3) ECO Opening Auction Process
    A heading for the collars, the price and the allocation.

  Rule: 980NYP(d)(3)(A) ECO Auction Collars
    The DBB and DBO bound the auction. A side with displayed Customer interest on every leg moves in by 0.01 times
    the smallest leg ratio.

    Scenario: The upper ECO Auction Collar is the DBO
      The bid of 1.30 is left partly unfilled, but cannot lift the price above the DBO of 1.20.

      Given a broker-dealer bids for 15 of the spread at 1.30
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20
      And the upper ECO Auction Collar of the spread is 1.20
      And the lower ECO Auction Collar of the spread is 0.90

    Scenario: Customers on every leg of the DBO move the upper ECO Auction Collar in by 0.01
      The smallest leg ratio is 1, so the collar is 1.20 - 1 x 0.01. The unfilled bid cannot lift the price to 1.20.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer bids for 15 of the spread at 1.20, marked Complex Only
      And a broker-dealer offers 10 of the spread at 1.19
      When the class opens
      Then the spread opens with 10 at 1.19
      And the upper ECO Auction Collar of the spread is 1.19
      And the lower ECO Auction Collar of the spread is 0.90

    Scenario: A Customer on only one leg leaves the ECO Auction Collar alone
      The Customer's bid of 0.99 is behind the Exchange BB of 1.00, so the auction may trade at the DBO.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 0.99
      And a broker-dealer bids for 10 of the spread at 1.20
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20

    @edge
    Scenario Outline: The ECO Auction Collar stays put unless the second leg too has a displayed Customer
      Given a customer offers 5 Jun 50 calls at 2.20
      When <second leg>
      Then the upper ECO Auction Collar of the spread is 1.20

      Examples:
        | second leg                                             |
        | a professional bids for 5 Jun 55 calls at 1.00         |
        | a customer bids for 5 Jun 55 calls at 1.00, marked AON |
        | the market maker withdraws from Jun 55 call            |

    @edge
    Scenario: A smallest leg ratio of 2 moves the lower ECO Auction Collar in by 0.02
      The DBB is 2 x 2.00 - 3 x 1.10 = 0.70.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer offers 15 of the ratio spread at 0.70, marked Complex Only
      And a broker-dealer bids for 10 of the ratio spread at 0.72
      When the class opens
      Then the ratio spread opens with 10 at 0.72
      And the lower ECO Auction Collar of the ratio spread is 0.72

  Rule: 980NYP(d)(3)(B) ECO Auction Price
    Of the prices that trade the most within the ECO Auction Collar, it is the whole cent nearest the collar's midpoint.
    A proviso keeps it from being under an eligible bid or over an eligible offer. Word for word, that leaves no price
    when a bid crosses an offer, so we apply it only to ECOs left unfilled.

    Scenario: Volume beyond the ECO Auction Collar does not count
      10 could trade at 1.21, but the upper collar is 1.20, where only 4 are offered.

      Given a broker-dealer bids for 10 of the spread at 1.30, marked Complex Only
      And a broker-dealer offers 4 of the spread at 1.20
      And a broker-dealer offers 6 of the spread at 1.21
      When the class opens
      Then the spread opens with 4 at 1.20

    @reading:opening-price-protects-every-order
    Scenario: The ECO Auction Price trades the most volume, as near to the midpoint as it can
      At the midpoint of 1.05 only 4 could trade. From 1.12 to 1.15 all 10 can, and 1.12 is the nearest of those.
      Read the other way, the proviso covers every eligible ECO, and the strategy opens without a trade.

      Given a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 4 of the spread at 1.00
      And a broker-dealer offers 6 of the spread at 1.12
      When the class opens
      Then the spread opens with 10 at 1.12

    @reading:opening-price-protects-every-order
    Scenario: Where the midpoint trades the most, it is the ECO Auction Price
      Any price from 1.00 to 1.15 trades 10. The midpoint of the collar is (0.90 + 1.20) / 2 = 1.05.
      Read the other way, the proviso covers every eligible ECO, and the strategy opens without a trade.

      Given a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.05

    @edge @reading:opening-price-protects-every-order
    Scenario Outline: The ECO Auction Price does not pass over an ECO that is left unfilled
      Any price from 0.95 to 1.15 trades 10. The midpoint gives way only where it would pass over U.
      Read the other way, the proviso covers every eligible ECO, and the strategy opens without a trade.

      Given a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 0.95
      And a broker-dealer enters ECO U to <side> 5 of the spread at <limit>
      When the class opens
      Then the spread opens with 10 at <price>
      And ECO U does not trade

      Examples:
        | side | limit | price |
        | buy  | 1.04  | 1.05  |
        | buy  | 1.06  | 1.06  |
        | sell | 1.06  | 1.05  |
        | sell | 1.04  | 1.04  |

    @edge @reading:opening-price-protects-every-order
    Scenario Outline: An ECO left one unit short holds the price at its limit
      Read the other way, the proviso covers every eligible ECO, and the strategy opens without a trade.

      Given a broker-dealer bids for <bid for> of the spread at 1.15
      And a broker-dealer offers <offered> of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | bid for | offered | price |
        | 11      | 10      | 1.15  |
        | 10      | 11      | 1.00  |

    @edge @reading:opening-price-protects-every-order
    Scenario: The midpoint is that of the ECO Auction Collar, not of the DBBO
      The DBBO is 0.70 to 1.40, and Customers raise the lower collar to 0.72. (0.72 + 1.40) / 2 = 1.06.
      Read the other way, the proviso covers every eligible ECO, and the strategy opens without a trade.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 10 of the ratio spread at 1.15
      And a broker-dealer offers 10 of the ratio spread at 1.00
      When the class opens
      Then the ratio spread opens with 10 at 1.06

    @edge @reading:half-cent-rounds-up @reading:opening-price-protects-every-order
    Scenario Outline: A sub-penny midpoint goes to the nearest cent, and an exact half to the lower
      The upper collar is the ABO less 1.00, so the midpoints are (0.90 + 1.21) / 2 = 1.055 and then 1.0575.
      Read the other way, 1.055 rounds up to 1.06; or, on the proviso, the strategy opens without a trade.

      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      And the ABBO in Jun 50 call is 2.00 to <ABO>
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | ABO   | price |
        | 2.21  | 1.05  |
        | 2.215 | 1.06  |

    @edge @reading:half-cent-rounds-up @reading:opening-price-protects-every-order
    Scenario: A half cent rounds the same way however the legs are written
      A negative price is a credit. B sells the spread, whose midpoint of (0.90 + 1.21) / 2 rounds down to 1.05.
      Read the other way, B receives 1.06; or, on the proviso, there is no opening trade and B gets its own 1.00.

      Given the market maker quotes Jun 50 call at 2.00 to 2.21
      And "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And a broker-dealer enters ECO B to buy 10 of the reverse at -1.00
      And a broker-dealer offers 10 of the reverse at -1.15
      When the class opens
      Then ECO B buys 10 at -1.05

    @edge @reading:no-leg-prices-no-opening-trade @reading:opening-price-protects-every-order
    Scenario Outline: A price with no whole-cent leg prices gives way to one that passes over no unfilled ECO, if any
      The unfilled bid holds the price at 1.39 or more. Under a DBO of 1.40, the legs can make 1.38 but not 1.39.
      Read the other way, on this point or on the proviso, the strategy opens without a trade.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer offers 10 of the ratio spread at 1.30
      And a broker-dealer bids for 10 of the ratio spread at <best bid>
      And a broker-dealer bids for 5 of the ratio spread at 1.39
      When the class opens
      Then the ratio spread opens with 10 at <price>

      Examples:
        | best bid | price |
        | 1.40     | 1.40  |
        | 1.39     | 1.38  |

    @edge @reading:opening-settles-for-less-volume
    Scenario: ECOs that the auction cannot price meet afterwards at the earlier price
      10 would trade at 1.39, which the legs cannot make. Read the other way, the auction settles for 5 at 1.40.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters ECO S to sell 4 of the ratio spread at 1.38
      And a broker-dealer offers 6 of the ratio spread at 1.39
      And a broker-dealer bids for 5 of the ratio spread at 1.39
      And a broker-dealer bids for 5 of the ratio spread at 1.40, marked Complex Only
      When the class opens
      Then the ratio spread opens without a trade
      And ECO S sells 4 at 1.38 under 980NYP(d)(5)(A)

  Rule: 980NYP(d)(3)(B)(i) ECOs priced through an ECO Auction Collar
    In finding the ECO Auction Price, a limit beyond the collar counts as if it were at the collar.

    Scenario: A bid above the upper ECO Auction Collar counts at that collar
      Its 1.50 counts as 1.20, which just meets the offer, so 1.20 is the only price at which they trade.

      Given a broker-dealer bids for 15 of the spread at 1.50
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20

    Scenario: An offer below the lower ECO Auction Collar counts at that collar
      Its 0.60 counts as 0.90, which just meets the bid, so 0.90 is the only price at which they trade.

      Given a broker-dealer offers 15 of the spread at 0.60
      And a broker-dealer bids for 10 of the spread at 0.90
      When the class opens
      Then the spread opens with 10 at 0.90

    @edge @reading:opening-price-protects-every-order
    Scenario Outline: A limit one cent inside the ECO Auction Collar counts as it stands
      Read the other way, the proviso covers every eligible ECO, and the strategy opens without a trade.

      Given a broker-dealer enters ECO U to <side> 15 of the spread at <limit>
      And a broker-dealer enters ECO X to <other side> 10 of the spread at 1.05
      When the class opens
      Then the spread opens with 10 at <limit>

      Examples:
        | side | other side | limit |
        | buy  | sell       | 1.19  |
        | sell | buy        | 0.91  |

    @edge
    Scenario: ECO Auction Collars that meet leave one price
      The DBBO is 0.99 to 1.01, and Customers move both collars to 1.00.

      Given the market maker withdraws from Jun 50 call
      And the market maker withdraws from Jun 55 call
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 50 calls at 2.01
      And a customer bids for 5 Jun 55 calls at 1.00
      And a customer offers 5 Jun 55 calls at 1.01
      And a broker-dealer bids for 10 of the spread at 1.30
      And a broker-dealer offers 10 of the spread at 0.70
      When the class opens
      Then the spread opens with 10 at 1.00

  Rule: 980NYP(d)(3)(B)(ii) One price, or no trade
    ECOs that lock or cross all trade at the ECO Auction Price. If none do within the collars, the strategy just opens.

    Scenario: Locking ECOs trade at the ECO Auction Price
      1.10 is the only price at which anything can trade.

      Given a broker-dealer enters ECO B to buy 1 of the spread at 1.10
      And a broker-dealer offers 1 of the spread at 1.10
      When the class opens
      Then the spread opens with 1 at 1.10
      And ECO B buys 1 at 1.10

    @reading:opening-price-protects-every-order
    Scenario: Crossing ECOs with different limits all trade at the ECO Auction Price
      Any price from 0.95 to 1.10 trades 10, and the midpoint of 1.05 is among them.
      Read the other way, the proviso leaves no price, and A and B buy after the opening at their own limits.

      Given a broker-dealer enters ECO A to buy 4 of the spread at 1.15
      And a broker-dealer enters ECO B to buy 6 of the spread at 1.10
      And a broker-dealer enters ECO S to sell 10 of the spread at 0.95
      When the class opens
      Then ECO A buys 4 at 1.05
      And ECO B buys 6 at 1.05
      And ECO S sells 10 at 1.05

    Scenario: A complex strategy opens with no trade if its ECOs cross only outside the ECO Auction Collars
      The ECOs cross from 1.21 to 1.30, and the upper collar is 1.20.

      Given a broker-dealer enters Complex Only Order B to buy 10 of the spread at 1.30
      And a broker-dealer offers 10 of the spread at 1.21
      When the class opens
      Then the spread opens without a trade under 980NYP(d)(3)(B)(ii)
      And ECO B rests with 10 at 1.30

    @edge
    Scenario: The ECO Auction Price is the one that ECO Price Protection then uses
      Customers make the upper collar 1.19. B's 2.19 is 1.00 over that, but only 0.99 over the Complex NBO.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters ECO B to buy 15 of the spread at 2.19
      And a broker-dealer offers 10 of the spread at 1.19
      When the class opens
      Then the spread opens with 10 at 1.19
      And the remaining 5 of ECO B are cancelled under 980NYP(g)(2)
