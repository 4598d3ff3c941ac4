Feature: 980NY Where the legacy complex order rule applies

  Background:
    Given the class is on the Pillar platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
      | Jun 50 put  | 1.50 | 1.60  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20.

  Rule: 980NY The legacy rule stops at Pillar
    Complex orders in a Pillar class follow 980NYP. None of the legacy rule's checks, priorities or auctions reach them.

    Scenario Outline: Two calls on the same side, which the legacy rule refuses, are accepted
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to <side> 10 of the pair at 3.15
      Then order C is accepted
      And order C rests with 10 at 3.15

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: Three legs all bought, which the legacy rule refuses, are accepted
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put
      When a broker-dealer enters order C to buy 10 of the package at 4.70
      Then order C is accepted
      And order C rests with 10 at 4.70

    Scenario: A trade between two complex orders is made under the Pillar rule
      Given a broker-dealer enters order S to sell 10 of the spread at 1.10
      When a broker-dealer enters order B to buy 10 of the spread at 1.10
      Then order B buys 10 at 1.10 under 980NYP
      And order S sells 10 at 1.10 under 980NYP

    Scenario Outline: The legs go first at a price even with no Customer on them
      # The legacy rule would put order R first.
      Given a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price> under 980NYP
      And order R does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario: An auction lasts for Pillar's 100 ms and not the legacy 500 ms
      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      And 100 ms pass
      Then order C starts an auction to buy 10 at 1.15 under 980NYP(f)
      And the auction ends on time
      And order C rests with 10 at 1.15

    Scenario Outline: On the legacy platform the complex book goes first at that price
      Given the class is on the legacy platform
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price> under 980NY
      And order R <contra>s 10 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario: The same order is rejected in a legacy class and accepted in a Pillar class
      Given the class is on the legacy platform
      And "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And "the Pillar pair" buys 1 ABC Jun 50 call and buys 1 ABC Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.15
      And a broker-dealer enters order D to buy 10 of the Pillar pair at 3.15
      Then order C is rejected under 980NY(d)(4)(i)
      And order D is accepted
