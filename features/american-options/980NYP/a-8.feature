Feature: 980NYP(a)(8) The legs

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(8) Leg market
    Each series in a complex order is one of its legs, so a change in that series reaches every strategy that uses it.

    Scenario: A better offer in the bought leg reaches a resting buyer
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Jun 50 calls at 2.15
      Then order C buys 10 at 1.15

    Scenario: A better bid in the sold leg reaches a resting buyer
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer bids for 10 Jun 55 calls at 1.05
      Then order C buys 10 at 1.15

    Scenario: A new quote in a leg reaches a resting seller
      Given a broker-dealer enters order C to sell 10 of the spread at 0.95
      When the market maker quotes Jun 50 call at 2.05 to 2.20
      Then order C sells 10 at 0.95

    Scenario: A change in a leg's away market reaches a resting buyer
      # An away offer of 2.21 allows 2.32
      Given the market maker quotes Jun 50 call at 2.00 to 2.32
      And a broker-dealer enters order C to buy 10 of the spread at 1.32
      When the away market in Jun 50 call is 2.00 to 2.21
      Then order C buys 10 at 1.32

    Scenario: One change reaches two strategies that share the leg
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 60 call | 0.50 | 0.60  |
      And "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer enters order C to buy 5 of the spread at 1.15
      And a broker-dealer enters order D to buy 5 of the wide spread at 1.65
      When a broker-dealer offers 10 Jun 50 calls at 2.15
      Then order C buys 5 at 1.15
      And order D buys 5 at 1.65

    Scenario: A series that is not a leg has no effect
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Sep 50 calls at 2.15
      Then order C rests with 10 at 1.15
