Feature: 980NY Not applicable on Pillar
  With these leg markets the spread is 0.90 (2.00 - 1.10) bid, and offered at 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
      | Jun 50 put  | 1.50 | 1.60  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put

  Rule: 980NY The rule stops at Pillar
    Electronic Complex Orders in a Pillar class follow 980NYP. This rule governs only a class that is not on Pillar,
    which these pages call the legacy platform.

    Scenario: On Pillar an order that buys all three of its legs is accepted
      Paragraph (d)(4)(ii) would reject C, but does not apply. C rests, as the legs offer 2.20 + 1.10 + 1.60 = 4.90.

      Given the class is on the Pillar platform
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the package at 4.70
      Then order C is accepted
      And order C rests with 10 at 4.70

    Scenario: On the legacy platform the same order is rejected
      The rule applies here, and C buys all three legs.

      Given the class is on the legacy platform
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the package at 4.70
      Then order C is rejected under 980NY(d)(4)(ii)

    Scenario: On Pillar the leg markets go first at a price, even with no Customer interest
      R and the leg markets both offer 1.20. Our reading of (c)(ii) would put R first, but 980NYP decides.

      Given the class is on the Pillar platform
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20 under 980NYP
      And order R does not trade
