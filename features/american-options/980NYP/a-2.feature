Feature: 980NYP(a)(2) The national market in a strategy

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(2) Complex NBBO
    The net bid and offer for a strategy, built from each leg's national best prices.

    Scenario: An ECO priced 1.00 over the Complex NBO is rejected
      The Complex NBO takes the better away offer: 2.15 - 1.00 = 1.15. The DBO is 1.20, and would have let the order in.

      Given the away market in Jun 50 call is 2.00 to 2.15
      When a broker-dealer enters order C to buy 10 of the spread at 2.15
      Then order C is rejected under 980NYP(g)(2)

    Scenario: The bid uses the bought leg's bid and the sold leg's offer, and the offer the reverse
      # 2.00 - 1.10 and 2.20 - 1.00
      Then the Complex NBB of the spread is 0.90
      And the Complex NBO of the spread is 1.20

    Scenario: Better prices on other markets count
      When the away market in Jun 50 call is 2.03 to 2.18
      And the away market in Jun 55 call is 1.01 to 1.06
      Then the Complex NBB of the spread is 0.97
      And the Complex NBO of the spread is 1.17

    Scenario: Better prices on this exchange count
      When the market maker quotes Jun 50 call at 2.03 to 2.18
      And the market maker quotes Jun 55 call at 1.01 to 1.06
      Then the Complex NBB of the spread is 0.97
      And the Complex NBO of the spread is 1.17

    Scenario: Worse prices on this exchange move the derived market but not the national one
      When the market maker quotes Jun 50 call at 1.95 to 2.25
      Then the Complex NBB of the spread is 0.90
      And the Complex NBO of the spread is 1.20
      And the DBB of the spread is 0.85
      And the DBO of the spread is 1.25

    Scenario: Each leg counts as many times as its ratio
      # 2 x 2.00 - 3 x 1.10 and 2 x 2.20 - 3 x 1.00
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      Then the Complex NBB of the ratio spread is 0.70
      And the Complex NBO of the ratio spread is 1.40

    Scenario: Legs that are all bought add up
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      Then the Complex NBB of the pair is 3.00
      And the Complex NBO of the pair is 3.30

    Scenario: A bought leg with no bid anywhere leaves no Complex NBB
      When the away market in Jun 50 call is none to 2.20
      And the market maker quotes Jun 50 call at none to 2.20
      Then the Complex NBB of the spread is none
      And the Complex NBO of the spread is 1.20

    Scenario: A sold leg with no bid anywhere leaves no Complex NBO
      When the away market in Jun 55 call is none to 1.10
      And the market maker quotes Jun 55 call at none to 1.10
      Then the Complex NBB of the spread is 0.90
      And the Complex NBO of the spread is none

    Scenario: A resting complex order is no part of it
      When a broker-dealer bids for 10 of the spread at 1.00
      Then the Complex NBB of the spread is 0.90
