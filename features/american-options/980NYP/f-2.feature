Feature: 980NYP(f)(2) The price of an auction

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(f)(2) The starting price
    The auction starts at the order's limit. If that reaches the far side of the derived market, it starts
    inside that side by a cent for each contract in the smallest leg.

    Scenario: A COA Order inside the DBBO initiates a COA at its limit price
      The DBBO is 0.90 to 1.20. A bid of 1.15 does not reach the DBO, nor an offer of 0.95 the DBB.

      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA and IOC
      And the auction runs its course
      And a broker-dealer enters order D to sell 10 of the spread at 0.95, marked COA
      Then order C starts an auction to buy 10 at 1.15
      And order D starts an auction to sell 10 at 0.95

    Scenario: A COA Order that locks the DBO has a COA initiation price inside it
      The DBO is 2 x 2.20 - 3 x 1.00 = 1.40 and the smallest leg ratio is 2, so the price is 1.40 - 0.01 x 2 = 1.38.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio spread at 1.40, marked COA
      Then order C starts an auction to buy 10 at 1.38

    Scenario Outline: The auction starts at the limit, or one cent inside the derived market
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.18  | 1.18  |
        | buy  | 1.19  | 1.19  |
        | buy  | 1.20  | 1.19  |
        | buy  | 1.21  | 1.19  |
        | sell | 0.92  | 0.92  |
        | sell | 0.91  | 0.91  |
        | sell | 0.90  | 0.91  |
        | sell | 0.89  | 0.91  |

    Scenario Outline: A smallest leg of two means two cents inside, but only for a limit that reaches the far side
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      When a broker-dealer enters order C to <side> 10 of the ratio spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.39  | 1.39  |
        | buy  | 1.40  | 1.38  |
        | buy  | 1.50  | 1.38  |
        | sell | 0.71  | 0.71  |
        | sell | 0.70  | 0.72  |
        | sell | 0.60  | 0.72  |

  Rule: 980NYP(f)(2)(A) Resting complex orders trade first
    The order takes resting complex orders out to the far side of the derived market, stopping just inside it
    where Customers show on every leg. What is left is auctioned.

    Scenario: A COA Order takes resting ECOs up to the DBO and auctions the rest
      The DBO is 1.20, so the offer at 1.21 is out of reach. That leaves 10 - 2 - 3 = 5.

      Given a broker-dealer offers 2 of the spread at 1.10
      And a broker-dealer offers 3 of the spread at 1.20
      And a broker-dealer enters order S to sell 4 of the spread at 1.21
      When a broker-dealer enters order C to buy 10 of the spread at 1.25, marked COA
      Then order C buys 2 at 1.10 and 3 at 1.20 under 980NYP(f)(2)(A)
      And order S does not trade
      And order C starts an auction to buy 5 at 1.19

    Scenario: Customers on every leg stop a COA Order one cent under the DBO
      The DBO is 1.20 and the smallest leg ratio is 1, so the order may pay 1.20 - 0.01 x 1 = 1.19.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer offers 3 of the spread at 1.19
      And a broker-dealer offers 4 of the spread at 1.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.25, marked COA
      Then order C buys 3 at 1.19
      And order C starts an auction to buy 7 at 1.19

    Scenario: A seller takes resting bids down to the derived bid and auctions the rest
      Given a broker-dealer bids for 2 of the spread at 1.00
      And a broker-dealer bids for 3 of the spread at 0.90
      And a broker-dealer enters order B to buy 4 of the spread at 0.89
      When a broker-dealer enters order C to sell 10 of the spread at 0.85, marked COA
      Then order C sells 2 at 1.00 and 3 at 0.90 under 980NYP(f)(2)(A)
      And order B does not trade
      And order C starts an auction to sell 5 at 0.91

    Scenario: The order does not go past its own limit
      Given a broker-dealer offers 9 of the spread at 1.10
      And a broker-dealer offers 9 of the spread at 1.11
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C buys 9 at 1.10
      And order C starts an auction to buy 1 at 1.10

    Scenario: An order filled from the book has no auction
      Given a broker-dealer offers 10 of the spread at 1.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C buys 10 at 1.10
      And order C starts no auction

    Scenario: Customers on every leg stop a seller one cent over the derived bid
      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 3 of the spread at 0.91
      And a broker-dealer bids for 4 of the spread at 0.90
      When a broker-dealer enters order C to sell 10 of the spread at 0.85, marked COA
      Then order C sells 3 at 0.91
      And order C starts an auction to sell 7 at 0.91

    Scenario: With a smallest leg of two the Customers stop a buyer two cents short
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer offers 3 of the ratio spread at 1.38
      And a broker-dealer offers 4 of the ratio spread at 1.39
      When a broker-dealer enters order C to buy 10 of the ratio spread at 1.40, marked COA
      Then order C buys 3 at 1.38
      And order C starts an auction to buy 7 at 1.38

    Scenario: A Customer on one leg does not stop a buyer
      Given a customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer offers 4 of the spread at 1.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C buys 4 at 1.20

    Scenario: Customers at the derived offer do not stop a seller
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer bids for 4 of the spread at 0.90
      When a broker-dealer enters order C to sell 10 of the spread at 0.90, marked COA
      Then order C sells 4 at 0.90

    Scenario: A leg priced from the away market does not stop a buyer
      Given the market maker quotes Jun 55 call at none to 1.10
      And a customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer offers 4 of the spread at 1.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C buys 4 at 1.20

    Scenario Outline: Customers on every leg hold an order back only before its auction
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer offers 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.01
      # The derived offer is 0.18, and the legs cannot fill a unit there.
      And a broker-dealer offers 10 of the ratio spread at 0.18
      When a broker-dealer enters order C to buy 10 of the ratio spread at 0.18, marked <mark>
      Then order C <at once>
      When 100 ms pass
      Then order C buys 10 at 0.18

      Examples:
        | mark | at once         |
        | COA  | does not trade  |
        | Day  | buys 10 at 0.18 |

    Scenario: Customers at the derived offer do not keep a seller from a bid at that price
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer offers 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.01
      # The derived market is -0.20 to 0.18, and the legs cannot fill a unit at 0.18.
      And a broker-dealer bids for 4 of the ratio spread at 0.18
      When a broker-dealer enters order C to sell 10 of the ratio spread at -0.05, marked COA
      Then order C sells 4 at 0.18
      And order C starts an auction to sell 6 at -0.05

  Rule: 980NYP(f)(2)(B) The legs must wait
    An auction order leaves the single-series books alone until its auction is over.

    Scenario: A COA Order at the DBO trades with the leg markets only when its COA ends
      The legs offer 10 at 2.20 - 1.00 = 1.20 throughout.

      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C does not trade
      When the auction runs its course
      Then order C buys 10 at 1.20

    Scenario Outline: An order that reaches the legs trades with them only when the auction ends
      Given order C has started an auction to <side> 10 of the spread at <price>
      When 99 ms pass
      Then order C does not trade
      When 1 ms passes
      Then order C <trades> 10 at <price>

      Examples:
        | side | trades | price |
        | buy  | buys   | 1.20  |
        | sell | sells  | 0.90  |

    Scenario: Before the auction a complex offer trades ahead of legs at the same price
      Given a broker-dealer enters order S to sell 4 of the spread at 1.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order S sells 4 at 1.20
      And the quote in Jun 50 call does not trade

    Scenario: New leg interest within the order's limit does not trade during the auction
      Given order C has started an auction to buy 10 of the spread at 1.25
      When 50 ms later a customer offers 10 Jun 50 calls at 2.20
      Then the auction is still running
      And order C does not trade
