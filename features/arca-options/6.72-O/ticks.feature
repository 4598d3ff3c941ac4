@assumed
Feature: 6.72-O Minimum price variations
  The filings do not give this rule. We assume the industry's usual MPVs. A penny class moves in 0.01 under 3.00 and
  0.05 from there, a standard class in 0.05 and 0.10, and an all-penny class in 0.01 at every price.

  Rule: 6.72-O The MPV for orders and quotes
    A price must be a multiple of the MPV that applies at that price.

    Scenario: In a penny class the MPV widens at 3.00
      2.99 is under 3.00, where the MPV is 0.01. 3.01 is not a multiple of 0.05, and 3.05 is.

      Given the class trades in penny increments
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.99
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 3.01
      And a broker-dealer enters order C to buy 10 Jun 50 calls at 3.05
      Then order A is accepted
      And order B is rejected under 6.72-O
      And order C is accepted

    @edge
    Scenario Outline: Other classes have their own MPVs
      Given the class trades in <kind> increments
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <valid>
      And a broker-dealer enters order B to buy 10 Jun 50 calls at <invalid>
      Then order A is accepted
      And order B is rejected under 6.72-O

      Examples:
        | kind      | valid | invalid |
        | standard  | 2.95  | 2.99    |
        | standard  | 3.10  | 3.05    |
        | all-penny | 3.01  | 3.005   |

    @edge
    Scenario: A change to a price off the MPV is refused
      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.99
      When the sender changes order A to a price of 3.01
      Then the change to order A is refused under 6.72-O
      And order A rests with 10 at 2.99

    @edge
    Scenario: Only the side of a quote that is off the MPV is rejected
      When market maker M2 sends quote Q in Jun 50 calls at 2.99 to 3.01
      Then quote Q is rejected under 6.72-O
      And quote Q rests with 10 at 2.99
