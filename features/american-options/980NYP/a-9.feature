Feature: 980NYP(a)(9) Leg ratios

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(9) Ratio and smallest leg ratio
    Ratios are stated in lowest terms; we reject any that are not, since the price of one unit would be unclear.
    The smallest leg ratio belongs to the leg that trades the fewest contracts.

    Scenario: An ECO whose leg ratio is not in lowest terms is rejected
      2 to 4 reduces to 1 to 2. The same contracts, sent as 10 units of 1 to 2, are accepted.

      Given "the doubled spread" buys 2 Jun 50 calls and sells 4 Jun 55 calls
      And "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      When a broker-dealer enters order C to buy 5 of the doubled spread at 0.10
      And a broker-dealer enters order D to buy 10 of the ratio spread at 0.05
      Then order C is rejected under 980NYP(a)(9)
      And order D rests with 10 at 0.05

    Scenario: The smallest leg ratio of a 2 to 3 strategy starts a COA 0.02 inside the DBO
      The DBO is 2 x 2.20 - 3 x 1.00 = 1.40, and the COA starts at 1.40 - 2 x 0.01.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When a broker-dealer enters order C to buy 3 of the ratio spread at 1.40, marked COA
      Then order C starts an auction to buy 3 at 1.38

    Scenario Outline: The smallest leg ratio is the lower number, whichever leg has it
      Given "the ratio spread" buys <bought> Jun 50 calls and sells <sold> Jun 55 calls
      When F1 requests the ratio spread as request R
      Then request R is accepted
      And the smallest leg ratio of the ratio spread is <smallest>

      Examples:
        | bought | sold | smallest |
        | 1      | 1    | 1        |
        | 1      | 2    | 1        |
        | 2      | 3    | 2        |
        | 3      | 2    | 2        |
        | 5      | 3    | 3        |

    Scenario Outline: An order whose ratio can be reduced is rejected
      Given "the ratio spread" buys <bought> Jun 50 calls and sells <sold> Jun 55 calls
      When a broker-dealer enters order C to <side> 5 of the ratio spread at <price>
      Then order C is rejected under 980NYP(a)(9)

      Examples:
        | bought | sold | side | price |
        | 2      | 4    | buy  | 0.10  |
        | 2      | 2    | sell | 2.10  |
        | 6      | 9    | buy  | 3.15  |

    Scenario: A request whose ratio can be reduced is rejected
      Given "the ratio spread" buys 2 Jun 50 calls and sells 4 Jun 55 calls
      When F1 requests the ratio spread as request R
      Then request R is rejected under 980NYP(a)(9)

    Scenario: A factor that only two of three legs share is no reason to reject
      Given "the ladder" buys 2 Jun 50 calls, sells 4 Jun 55 calls and buys 3 Jun 60 calls
      When a broker-dealer enters order C to buy 5 of the ladder at 1.00
      Then order C is accepted
      And the smallest leg ratio of the ladder is 2

    Scenario: Each unit trades every leg in its ratio
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      When a broker-dealer enters order C to buy 5 of the ratio spread at 0.20
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 5   | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |
