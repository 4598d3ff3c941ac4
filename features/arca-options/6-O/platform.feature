Feature: 6-O Which platform's rules apply

  Background:
    Given the call arbitrage threshold is set to 0.50
    And the intrinsic threshold is set to 10%
    And the away market in Jun 50 call is 8.00 to none
    # With the stock at 60.00, a bid for this call fails from 60.50 up and an offer from 9.20 down.
    # A bid for the Jun 50 put fails from 50.00 up.
    And the stock trades 100 at 60.00

  Rule: 6-O The P rules govern Pillar classes
    A rule with a P in its number, such as the price checks, binds only the classes that trade on Pillar.

    Scenario Outline: On Pillar the price checks apply
      Given the class is on the Pillar platform
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is rejected under <check>

      Examples:
        | side | series       | price | check            |
        | buy  | Jun 50 puts  | 50.00 | 6.41P-O(b)(1)    |
        | buy  | Jun 50 calls | 60.50 | 6.41P-O(b)(2)    |
        | sell | Jun 50 calls | 9.20  | 6.41P-O(c)(4)(A) |

    Scenario Outline: On the legacy platform the same orders are accepted
      Given the class is on the legacy platform
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: On the legacy platform quotes are not checked either
      Given the class is on the legacy platform
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q rests with 10 at <price>

      Examples:
        | series      | quote         | price |
        | Jun 50 put  | 50.00 to none | 50.00 |
        | Jun 50 call | 60.50 to none | 60.50 |
        | Jun 50 call | none to 9.20  | 9.20  |

    Scenario Outline: On the legacy platform a reopening cancels nothing
      Given the class is on the legacy platform
      And the class is halted
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      When the class reopens
      Then order A rests with 10 at <price>

      Examples:
        | side | price |
        | buy  | 60.50 |
        | sell | 9.20  |

    Scenario: A class comes under the checks when it moves to Pillar
      Given the class is on the legacy platform
      And the class is on the Pillar platform
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)

    Scenario: One class on the legacy platform does not take another off Pillar
      Given the class is on the legacy platform
      When a broker-dealer enters order A to buy 10 ABC Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)
