Feature: 980NYP(e)(1)(C) Complex Only Orders
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls

  Rule: 980NYP(e)(1)(C) A Complex Only Order trades only with ECOs, within the DBBO
    Where Customers are displayed on every leg of the DBB or the DBO, it stays inside that price by 0.01 times the
    smallest leg ratio.

    Scenario: A Complex Only Order trades with an ECO and leaves the leg markets
      The leg markets offer 10 at 1.20, within its limit, but it takes only the 4 of the resting ECO.

      Given a broker-dealer offers 4 of the spread at 1.15
      When a broker-dealer enters Complex Only Order B to buy 10 of the spread at 1.20
      Then Complex Only Order B buys 4 at 1.15
      And Complex Only Order B rests with 6 at 1.20

    Scenario: A Complex Only Order pays the DBO and no more
      The DBO is 1.20, so S's 1.21 is out of reach whatever the limit.

      Given a broker-dealer offers 4 of the spread at 1.20
      And a broker-dealer enters ECO S to sell 4 of the spread at 1.21
      When a broker-dealer enters Complex Only Order B to buy 10 of the spread at 1.25
      Then Complex Only Order B buys 4 at 1.20
      And ECO S does not trade

    Scenario: Customers on every leg keep a Complex Only Order one cent under the DBO, however small they are
      The DBO is 1.20 and the smallest leg ratio is 1, so B may pay 1.20 - 0.01 x 1 = 1.19.

      Given a Customer offers 1 Jun 50 call at 2.20
      And a Customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer offers 20 of the spread at 1.19
      And a broker-dealer enters ECO S to sell 20 of the spread at 1.20
      When a broker-dealer enters Complex Only Order B to buy 40 of the spread at 1.20
      Then Complex Only Order B buys 20 at 1.19
      And ECO S does not trade

    @edge
    Scenario: With a smallest leg ratio of 2, Customers keep a seller two cents over the DBB
      The DBB is 2 x 2.00 - 3 x 1.10 = 0.70, so S may sell down to 0.70 + 0.01 x 2 = 0.72.

      Given a Customer bids for 5 Jun 50 calls at 2.00
      And a Customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 4 of the ratio spread at 0.72
      And a broker-dealer bids for 4 of the ratio spread at 0.70
      When a broker-dealer enters Complex Only Order S to sell 10 of the ratio spread at 0.70
      Then Complex Only Order S sells 4 at 0.72

    @edge
    Scenario Outline: A buyer may pay the DBO unless the second leg also displays a Customer at its best price
      Given a Customer offers 5 Jun 50 calls at 2.20
      And <the second leg>
      And a broker-dealer offers 10 of the spread at 1.20
      When a broker-dealer enters Complex Only Order B to buy 10 of the spread at 1.20
      Then Complex Only Order B buys 10 at 1.20

      Examples:
        | the second leg                                         |
        | a professional bids for 5 Jun 55 calls at 1.00         |
        | a Customer bids for 5 Jun 55 calls at 0.99             |
        | a Customer bids for 5 Jun 55 calls at 1.00, marked AON |
        | the market maker withdraws from Jun 55 call            |

    @edge
    Scenario: Customers too small to make one unit hold back only a Complex Only Order
      The DBO is 2 x 2.19 - 3 x 1.00 = 1.38. One Jun 50 call is too few for a unit, so the leg markets fill nobody.

      Given a Customer offers 1 Jun 50 call at 2.19
      And a Customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer offers 10 of the ratio spread at 1.38
      When a broker-dealer enters Complex Only Order A to buy 10 of the ratio spread at 1.38
      And a broker-dealer enters ECO B to buy 10 of the ratio spread at 1.38
      Then Complex Only Order A does not trade
      And ECO B buys 10 at 1.38

    @edge
    Scenario: An ECO that is not designated Complex Only trades with the leg markets
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 10 at 1.20

    @edge @reading:customer-cent-binds-one-side
    Scenario: Customers on every leg of the DBB keep a Complex Only buyer from that price too
      The DBB is 2 x 2.01 - 3 x 1.10 = 0.72, where the leg markets cannot fill a unit. B may trade only from 0.74 up.
      Read the other way, the DBB binds only a Complex Only seller, and B buys 10 at 0.72.

      Given a Customer bids for 1 Jun 50 call at 2.01
      And a Customer offers 1 Jun 55 call at 1.10
      And a broker-dealer offers 10 of the ratio spread at 0.72
      When a broker-dealer enters Complex Only Order B to buy 10 of the ratio spread at 0.72
      Then Complex Only Order B does not trade

    @edge @reading:customer-beyond-allowance-counts
    Scenario: A Customer's bid beyond the Away Market Deviation allowed holds no seller back
      The DBB uses 2.00 - 5% = 1.90 and not the Customer's 1.80, so it is 1.90 - 1.10 = 0.80.
      Read the other way, that Customer counts, so S may not sell under 0.81 and does not trade.

      Given the market maker quotes Jun 50 call at 2.20 offered and no bid
      And a Customer bids for 5 Jun 50 calls at 1.80
      And a Customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 10 of the spread at 0.80
      When a broker-dealer enters Complex Only Order S to sell 10 of the spread at 0.80
      Then Complex Only Order S sells 10 at 0.80
