Feature: 6.72-O Price increments

  Rule: 6.72-O Ticks for orders and quotes
    Assumed, as the filings do not give this text. Under 3.00 and from 3.00, a penny class moves in 0.01 and 0.05 and
    a standard class in 0.05 and 0.10. An all-penny class moves in 0.01 throughout.

    Scenario Outline: An order priced on a tick is accepted
      Given the class trades in <kind> increments
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <price>
      Then order A rests with 10 at <price>

      Examples:
        | kind      | price |
        | penny     | 0.01  |
        | penny     | 2.99  |
        | penny     | 3.00  |
        | penny     | 3.05  |
        | standard  | 0.05  |
        | standard  | 2.95  |
        | standard  | 3.00  |
        | standard  | 3.10  |
        | all-penny | 2.99  |
        | all-penny | 3.01  |

    Scenario Outline: An order priced between ticks is rejected
      Given the class trades in <kind> increments
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <price>
      Then order A is rejected under 6.72-O

      Examples:
        | kind      | price |
        | penny     | 2.995 |
        | penny     | 3.01  |
        | penny     | 3.04  |
        | standard  | 2.99  |
        | standard  | 3.01  |
        | standard  | 3.05  |
        | all-penny | 3.005 |

    Scenario: A change to a price between ticks is refused
      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.99
      When the sender changes order A to a price of 3.01
      Then the change to order A is refused under 6.72-O
      And order A rests with 10 at 2.99

    Scenario Outline: Only the side of a quote that is between ticks is rejected
      When market maker M2 sends quote Q in Jun 50 calls at <quote>
      Then quote Q is rejected under 6.72-O
      And the NBB of the Jun 50 call is <bid>
      And the NBO of the Jun 50 call is <offer>

      Examples:
        | quote        | bid  | offer |
        | 3.01 to 3.20 | none | 3.20  |
        | 2.99 to 3.01 | 2.99 | none  |
