Feature: 900NY Which platform's rules apply

  Background:
    Given these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # Nationally the spread is 0.90 bid, offered at 1.20.

  Rule: 900NY The P rules govern Pillar classes
    A rule whose number ends in P applies to a class on Pillar, and not to a class on the legacy platform.

    Scenario: On Pillar 980NY is not operative, so its ban on directional orders does not apply
      980NY(d)(4) rejects an order that buys two calls. 980NYP takes it.

      Given the class is on the Pillar platform
      And "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.10
      Then order C is accepted

    Scenario: On the legacy platform 980NY is operative, and rejects the same order
      Given the class is on the legacy platform
      And "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.10
      Then order C is rejected under 980NY(d)(4)

    Scenario Outline: On Pillar a vertical spread priced the wrong way round is rejected
      Given the class is on the Pillar platform
      When a broker-dealer enters order C to <side> 10 of the spread at -0.05
      Then order C is rejected under 980NYP(g)(3)(B)

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: On the legacy platform the same spread order is accepted
      Given the class is on the legacy platform
      When a broker-dealer enters order C to <side> 10 of the spread at -0.05
      Then order C is accepted

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: On Pillar a bid 1.00 through the national offer is rejected
      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the spread at 2.20
      Then order C is rejected under 980NYP(g)(2)

    Scenario: On the legacy platform that bid meets no price protection
      Given the class is on the legacy platform
      When a broker-dealer enters order C to buy 10 of the spread at 2.20
      Then order C is accepted

    Scenario: On Pillar a fill-or-kill order must be Complex Only
      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the spread at 1.00, marked FOK
      Then order C is rejected under 980NYP(b)(2)(B)

    Scenario: On the legacy platform a plain fill-or-kill order is accepted
      Given the class is on the legacy platform
      When a broker-dealer enters order C to buy 10 of the spread at 1.00, marked FOK
      Then order C is accepted
      And order C does not trade

    Scenario: A class comes under the P rules when it moves to Pillar
      Given the class is on the legacy platform
      And the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the spread at -0.05
      Then order C is rejected under 980NYP(g)(3)(B)

    Scenario: One class on the legacy platform does not take another off Pillar
      Given the class is on the legacy platform
      And "the other spread" buys 1 ABC Jun 50 call and sells 1 ABC Jun 55 call
      When a broker-dealer enters order C to buy 10 of the other spread at -0.05
      Then order C is rejected under 980NYP(g)(3)(B)

    @before:pillar-complex-orders
    Scenario: Before the filing even a Pillar class had no strategy protections
      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the spread at -0.05
      Then order C is accepted
