Feature: 980NYP(a)(9) Leg ratio

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |

  Rule: 980NYP(a)(9) Ratio and smallest leg ratio
    A ratio is the legs' quantities in lowest terms. The smallest leg ratio is that of the leg with fewest contracts.

    Scenario: Each unit of an ECO trades every leg in its ratio
      5 units of 1 to 2 are 5 and 10 contracts. One unit costs 2.20 - 2 x 1.00 = 0.20.

      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      When a broker-dealer enters ECO C to buy 5 of the ratio spread at 0.20
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 5   | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario: The smallest leg ratio of a 2 to 3 strategy starts a COA 0.02 inside the DBO
      The DBO is 2 x 2.20 - 3 x 1.00 = 1.40, and under (f)(2) the COA starts at 1.40 - 2 x 0.01.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When a broker-dealer enters COA Order C to buy 3 of the ratio spread at 1.40
      Then the smallest leg ratio of the ratio spread is 2
      And COA Order C starts a COA to buy 3 at 1.38

    @reading:restate-in-lowest-terms
    Scenario: An ECO whose leg ratio is not in lowest terms is rejected
      2 to 4 reduces to 1 to 2, so C's price could be meant for either unit. D sends the same contracts as 1 to 2.
      Read the other way, C is restated as 10 units of 1 to 2, and accepted.

      Given "the doubled spread" buys 2 Jun 50 calls and sells 4 Jun 55 calls
      And "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      When a broker-dealer enters ECO C to buy 5 of the doubled spread at 0.10
      And a broker-dealer enters ECO D to buy 10 of the ratio spread at 0.05
      Then ECO C is rejected under 980NYP(a)(9)
      And ECO D rests with 10 at 0.05

    @edge
    Scenario: A factor that only two of three legs share leaves the ratio in lowest terms
      Given "the ladder" buys 3 Jun 50 calls, sells 4 Jun 55 calls and buys 2 Jun 60 calls
      When a broker-dealer enters ECO C to buy 5 of the ladder at 1.00
      Then ECO C is accepted
      And the smallest leg ratio of the ladder is 2
