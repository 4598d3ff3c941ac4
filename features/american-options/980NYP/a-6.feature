Feature: 980NYP(a)(6) ECO Order Instruction
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(6) Cancelling, replacing or modifying an ECO
    An ECO Order Instruction is the sender's request to do any of these.

    Scenario: A cancel takes out what is left of an ECO
      C has sold 6 of its 10, so 4 are cancelled.

      Given a broker-dealer enters ECO C to sell 10 of the spread at 1.05
      And a broker-dealer bids for 6 of the spread at 1.05
      When the sender cancels ECO C
      Then ECO C sells 6 at 1.05
      And the remaining 4 of ECO C are cancelled under 980NYP(a)(6)

    Scenario: A cancel and replace puts a new ECO in place of the old
      D buys 8 of the 20 offered. C's 10 are gone, so 12 are left.

      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.05
      When the sender changes ECO C to 8 at 1.05, as ECO D
      And a broker-dealer enters ECO S to sell 20 of the spread at 1.05
      Then ECO D buys 8 at 1.05
      And ECO S rests with 12 at 1.05

    Scenario: An ECO modified to reach the leg markets trades at once
      The new limit meets the leg markets' 2.20 - 1.00.

      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.05
      When the sender changes ECO C to a price of 1.20
      Then ECO C buys 10 at 1.20

    @edge
    Scenario Outline: A smaller size keeps an ECO's place in time, and a larger one loses it
      The filing does not say so. This comes from Rule 900.3NYP, whose text we have assumed.

      Given a customer enters ECO A to buy 10 of the spread at 1.05
      And a customer enters ECO B to buy 10 of the spread at 1.05
      When the sender changes ECO A to <size>
      And a broker-dealer offers 5 of the spread at 1.05
      Then ECO <first> buys 5 at 1.05

      Examples:
        | size | first |
        | 9    | A     |
        | 11   | B     |
