Feature: 960NY Price increments

  Rule: 960NY Ticks for orders and quotes
    Assumed, as the filings do not give this text. Under 3.00 and from 3.00, a penny class moves in 0.01 and 0.05 and a
    standard class in 0.05 and 0.10. An all-penny class moves in 0.01 throughout.

    Scenario Outline: An order priced on a tick is accepted
      Given the class trades in <kind> increments
      When a broker-dealer enters order B to buy 10 Jun 50 calls at <price>
      And a broker-dealer enters order S to sell 10 Jun 55 calls at <price>
      Then order B rests with 10 at <price>
      And order S rests with 10 at <price>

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
        | all-penny | 12.37 |

    Scenario Outline: An order priced between ticks is rejected
      Given the class trades in <kind> increments
      When a broker-dealer enters order B to buy 10 Jun 50 calls at <price>
      And a broker-dealer enters order S to sell 10 Jun 55 calls at <price>
      Then order B is rejected under 960NY
      And order S is rejected under 960NY

      Examples:
        | kind      | price |
        | penny     | 2.995 |
        | penny     | 3.01  |
        | penny     | 3.04  |
        | penny     | 3.06  |
        | standard  | 0.04  |
        | standard  | 2.96  |
        | standard  | 2.99  |
        | standard  | 3.01  |
        | standard  | 3.05  |
        | standard  | 3.15  |
        | all-penny | 2.995 |
        | all-penny | 3.005 |

    Scenario: A class is a penny class unless it is set otherwise
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.99
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 3.01
      Then order A is accepted
      And order B is rejected under 960NY

    Scenario: A change to a price between ticks is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.99
      When the sender changes order A to a price of 3.01
      Then the change to order A is refused under 960NY
      And order A rests with 10 at 2.99

    Scenario Outline: Each side of a quote takes the tick at its own price
      Given the class trades in <kind> increments
      When market maker M2 sends quote Q in Jun 50 calls at <bid> to <offer>
      Then the NBB of the Jun 50 call is <bid>
      And the NBO of the Jun 50 call is <offer>

      Examples:
        | kind      | bid  | offer |
        | penny     | 2.99 | 3.05  |
        | standard  | 2.95 | 3.10  |
        | all-penny | 3.01 | 3.02  |

    Scenario Outline: A quote's bid between ticks is rejected and its offer stands
      Given the class trades in <kind> increments
      When market maker M2 sends quote Q in Jun 50 calls at <bid> to 3.20
      Then quote Q is rejected under 960NY
      And the NBB of the Jun 50 call is none
      And the NBO of the Jun 50 call is 3.20

      Examples:
        | kind      | bid   |
        | penny     | 3.01  |
        | standard  | 2.99  |
        | standard  | 3.05  |
        | all-penny | 3.005 |

    Scenario Outline: A quote's offer between ticks is rejected and its bid stands
      Given the class trades in <kind> increments
      When market maker M2 sends quote Q in Jun 50 calls at 2.80 to <offer>
      Then quote Q is rejected under 960NY
      And the NBB of the Jun 50 call is 2.80
      And the NBO of the Jun 50 call is none

      Examples:
        | kind      | offer |
        | penny     | 3.01  |
        | standard  | 2.99  |
        | standard  | 3.05  |
        | all-penny | 3.005 |

    Scenario Outline: A complex order may be priced in cents whatever the class's tick
      Given the class trades in <kind> increments
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the spread at <price>
      Then order C is accepted

      Examples:
        | kind     | price |
        | penny    | 3.01  |
        | standard | 1.01  |

    Scenario Outline: At exactly 3.00 the larger tick applies, so it takes that much to better a Customer's bid there
      Given the class is on the legacy platform
      And the class is not eligible for auctions
      And the class trades in <kind> increments
      And "the spread" buys 1 Jun 40 call and sells 1 Jun 45 call
      And a customer offers 5 Jun 40 calls at 7.50
      And a customer bids for 5 Jun 45 calls at 3.00
      # The Customers offer the spread at 4.50. Under 980NY.02 two complex orders must better one of them by a tick.
      And a broker-dealer offers 10 of the spread at <price>
      When a broker-dealer enters order C to buy 10 of the spread at <price>
      Then order C <outcome>

      Examples:
        | kind     | price | outcome         |
        | penny    | 4.45  | buys 10 at 4.45 |
        | penny    | 4.46  | does not trade  |
        | standard | 4.40  | buys 10 at 4.40 |
        | standard | 4.41  | does not trade  |
