Feature: 980NYP(a)(2) Complex NBBO

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(2) The national market in a complex strategy
    The Complex NBB takes the NBB of each leg bought, less the NBO of each leg sold. The Complex NBO is the reverse.

    Scenario: The Complex NBBO takes each leg's best price, here or away
      The Complex NBB is the ABB of 2.03 less 1.10. The Complex NBO is 2.20 less the Exchange BB of 1.02.

      When the ABBO in Jun 50 call is 2.03 to 2.20
      And the market maker quotes Jun 55 call at 1.02 to 1.10
      Then the Complex NBB of the spread is 0.93
      And the Complex NBO of the spread is 1.18

    Scenario: An ECO priced 1.00 over the Complex NBO is rejected
      The ABO makes the Complex NBO 2.15 - 1.00 = 1.15. ECO Price Protection stops a bid 1.00 above that, and passes
      one 0.99 above, which buys from the leg markets at 2.20 - 1.00.

      Given the ABBO in Jun 50 call is 2.00 to 2.15
      When a broker-dealer enters ECO C to buy 10 of the spread at 2.15
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.14
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D buys 10 at 1.20

    @edge
    Scenario: Each leg counts as many times as its ratio
      2 x 2.00 - 3 x 1.10 = 0.70, and 2 x 2.20 - 3 x 1.00 = 1.40.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      Then the Complex NBB of the ratio spread is 0.70
      And the Complex NBO of the ratio spread is 1.40

    @edge
    Scenario: A bought leg with no NBB leaves no Complex NBB
      When the ABBO in Jun 50 call is 2.20 offered and no bid
      And the market maker quotes Jun 50 call at 2.20 offered and no bid
      Then the Complex NBB of the spread is none
      And the Complex NBO of the spread is 1.20

    @edge
    Scenario: A resting ECO is no part of the Complex NBBO
      When a broker-dealer bids for 10 of the spread at 1.00
      Then the Complex NBB of the spread is 0.90
