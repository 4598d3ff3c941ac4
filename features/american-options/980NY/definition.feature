Feature: 980NY What an Electronic Complex Order is

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.

  Rule: 980NY Electronic Complex Orders
    The rule governs every complex order sent to the legacy system. It borrows the meaning of a complex order
    from a rule we do not have, which we take to be several series of one class in a ratio of at most three to one.

    Scenario: A Complex Order entered into the System is handled as an Electronic Complex Order
      The legs offer the spread at 2.20 - 1.00 = 1.20.

      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C is accepted under 980NY
      And order C buys 10 at 1.20 under 980NY

    Scenario Outline: A complex order in a legacy class is accepted and traded under this rule
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C is accepted under 980NY
      And order C <side>s 10 at <price> under 980NY

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: An order in one series is not a complex order
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A <side>s 10 at <price> under 964NY

      Examples:
        | side | price |
        | buy  | 2.20  |
        | sell | 2.00  |

    Scenario: A ratio of three to one is a complex order
      Given "the package" buys 1 Jun 50 call and sells 3 Jun 55 calls
      When a broker-dealer enters order C to buy 2 of the package at -1.00
      Then order C rests with 2 at -1.00

    Scenario: A ratio of four to one is not
      Given "the package" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When a broker-dealer enters order C to buy 2 of the package at -2.00
      Then order C is rejected

    Scenario: Legs in two classes do not make a complex order
      Given "the package" buys 1 Jun 50 call and sells 1 ABC Jun 55 call
      When a broker-dealer enters order C to buy 10 of the package at 1.00
      Then order C is rejected

    @before:pillar-complex-orders
    Scenario Outline: Before the Pillar filing the rule traded complex orders on either platform
      Given the class is on the <platform> platform
      And a broker-dealer enters order R to sell 10 of the spread at 1.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20 under 980NY
      And order R sells 10 at 1.20 under 980NY

      Examples:
        | platform |
        | legacy   |
        | Pillar   |

    @before:pillar-complex-orders
    Scenario: Before the Pillar filing its rejections reached a Pillar class too
      Given the class is on the Pillar platform
      And "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.15
      Then order C is rejected under 980NY(d)(4)(i)

    Scenario: The Complex BBO is the net price of trading every leg at this exchange's best prices
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When a broker-dealer bids for 1 of the ratio spread at 1.00
      Then the Complex BB of the ratio spread is 0.70
      And the Complex BO of the ratio spread is 1.40
