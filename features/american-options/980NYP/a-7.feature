Feature: 980NYP(a)(7) Electronic Complex Order

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(7) What counts as an ECO
    An ECO is a Complex Order, as Rule 900.3NYP(f) defines it, that is sent electronically.

    Scenario: An order in two series is an ECO, and trades as one package
      The limit of 1.20 pays for both legs together: 2.20 - 1.00.

      When a broker-dealer enters ECO C to buy 10 of the spread at 1.20
      Then ECO C is accepted under 980NYP
      And ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario: An order in one series is no ECO
      So (b)(2)(B), which would reject this FOK order for not being Complex Only, does not apply.

      When a broker-dealer enters order C to buy 10 Jun 50 calls at 2.20, marked FOK
      Then order C buys 10 at 2.20

    @edge @assumed
    Scenario Outline: What is not a Complex Order is rejected
      We assume that a Complex Order has 2 to 12 series of one class, in ratios no wider than 1 to 3.

      Given "the package" <legs>
      When a broker-dealer enters order C to buy 10 of the package at 1.05
      Then order C is rejected under 900.3NYP(f)

      Examples:
        | legs                                           |
        | buys 1 Jun 50 call                             |
        | buys 1 Jun 50 call and sells 1 ABC Jun 55 call |
        | buys 1 Jun 50 call and sells 4 Jun 55 calls    |

    @edge
    Scenario: An ECO that starts a COA neither trades nor rests meanwhile
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.20
      Then COA Order C is waiting
      And COA Order C does not trade
