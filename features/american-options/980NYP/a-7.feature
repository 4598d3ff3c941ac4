Feature: 980NYP(a)(7) What counts as a complex order

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(7) Electronic Complex Order
    This rule handles orders that are sent electronically and meet the definition in Rule 900.3NYP(f).

    Scenario: A two-leg buy order trades as one package
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C is accepted under 980NYP
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario: A two-leg sell order trades as one package
      When a broker-dealer enters order C to sell 10 of the spread at 0.90
      Then order C is accepted under 980NYP
      And order C sells 10 at 0.90

    Scenario: A single-series order is outside this rule, so it may be FOK without being Complex Only
      When a broker-dealer enters order C to buy 10 Jun 50 calls at 2.20, marked FOK
      Then order C buys 10 at 2.20

    Scenario: A strategy of one leg is rejected
      Given "the lone call" buys 1 Jun 50 call
      When a broker-dealer enters order C to buy 10 of the lone call at 2.10
      Then order C is rejected under 900.3NYP(f)

    Scenario: Legs in two classes are rejected
      Given "the mixture" buys 1 Jun 50 call and sells 1 ABC Jun 55 call
      When a broker-dealer enters order C to buy 10 of the mixture at 1.05
      Then order C is rejected under 900.3NYP(f)

    Scenario: A ratio of one to three is a complex order
      Given "the ratio spread" buys 1 Jun 50 call and sells 3 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio spread at -1.00
      Then order C rests with 10 at -1.00

    Scenario: A ratio of one to four is not
      Given "the ratio spread" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio spread at -2.00
      Then order C is rejected under 900.3NYP(f)

    Scenario: A complex order that starts an auction does not trade or rest meanwhile
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C starts an auction
      And order C is waiting
      And order C does not trade
