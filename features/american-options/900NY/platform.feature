Feature: 900NY The rules that are operative on each platform
  With these markets the butterfly is offered at 0.70 (2.20 - 2 x 1.00 + 0.50).

  Background:
    Given these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
      | Jun 60 call | 0.40 | 0.50  |
    And "the butterfly" buys 1 Jun 50 call, sells 2 Jun 55 calls and buys 1 Jun 60 call
    And "the strip" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 60 call

  Rule: 900NY Rules with a "P" modifier govern symbols on Pillar
    On Pillar a rule with the "P" modifier is operative, and the rule with the same number and no "P" is not.

    Scenario: On Pillar a bid 1.00 through the national offer is rejected
      980NYP is operative. Its price protection stops a bid at 0.70 + 1.00 = 1.70.

      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the butterfly at 1.70
      Then order C is rejected under 980NYP(g)(2)

    Scenario: On Pillar 980NY is not operative, so its ban on directional orders does not apply
      980NY(d)(4) rejects an order that buys all three of its legs. 980NYP takes it.

      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the strip at 3.60
      Then order C is accepted

    Scenario: On the legacy platform 980NY is operative, and rejects the same order
      The symbol is not on Pillar, so nothing displaces 980NY(d)(4).

      Given the class is on the legacy platform
      When a broker-dealer enters order C to buy 10 of the strip at 3.60
      Then order C is rejected under 980NY(d)(4)

    @edge
    Scenario: A class comes under the price protection of 980NYP only when it moves to Pillar
      Given the class is on the legacy platform
      When a broker-dealer enters order B to buy 10 of the butterfly at 1.70, marked IOC
      Then order B is accepted
      When the class moves to the Pillar platform
      And a broker-dealer enters order C to buy 10 of the butterfly at 1.70, marked IOC
      Then order C is rejected under 980NYP(g)(2)

    @edge
    Scenario: One class on the legacy platform does not take another off Pillar
      Class ABC stays on Pillar, where 980NYP rejects an FOK order that is not also Complex Only.

      Given the class is on the legacy platform
      And "the other butterfly" buys 1 ABC Jun 50 call, sells 2 ABC Jun 55 calls and buys 1 ABC Jun 60 call
      When a broker-dealer enters order B to buy 10 of the butterfly at 0.50, marked FOK
      And a broker-dealer enters order C to buy 10 of the other butterfly at 0.50, marked FOK
      Then order B is accepted
      And order C is rejected under 980NYP(b)(2)(B)

    @edge @before:pillar-complex-orders @reading:no-complex-orders-before-980nyp
    Scenario: Before the filing even a Pillar class had no price protection
      There was no 980NYP, so 980NY governed. Read the other way, no rule provided for C and it was rejected.

      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the butterfly at 1.70
      Then order C is accepted
