Feature: 980NYP(a)(8) Leg or leg market

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(8) The series that make up an ECO
    Each series in an ECO is one of its legs, so a change in that series reaches every ECO that uses it.

    Scenario: A better offer in a leg market reaches a resting ECO
      The Jun 50 call is a leg of C. The new offer brings the legs from 2.20 - 1.00 down to 2.15 - 1.00.

      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Jun 50 calls at 2.15
      Then ECO C buys 10 at 1.15

    Scenario: The same offer in another series does not
      The Sep 50 call is no leg of C.

      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Sep 50 calls at 2.15
      Then ECO C rests with 10 at 1.15

    @edge
    Scenario: One leg market serves two complex strategies
      The new offer makes the spread 2.15 - 1.00, and the wide spread 2.15 - 0.50.

      Given the market maker quotes Jun 60 call at 0.50 to 0.60
      And "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer enters ECO C to buy 5 of the spread at 1.15
      And a broker-dealer enters ECO D to buy 5 of the wide spread at 1.65
      When a broker-dealer offers 10 Jun 50 calls at 2.15
      Then ECO C buys 5 at 1.15
      And ECO D buys 5 at 1.65
