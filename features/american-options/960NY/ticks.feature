@assumed
Feature: 960NY Price increments
  We assume these ticks, since the filings do not give this rule. A class is a penny class unless a step says otherwise.

    | class     | under 3.00 | from 3.00 |
    | penny     | 0.01       | 0.05      |
    | standard  | 0.05       | 0.10      |
    | all-penny | 0.01       | 0.01      |

  Rule: 960NY Ticks for orders and quotes
    The price of an order or quote in a single series must be a multiple of the tick at that price.

    Scenario: A penny class takes 2.99 but not 3.01
      Under 3.00 the tick is 0.01. From there it is 0.05, so the next price after 3.00 is 3.05.

      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.99
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 3.01
      Then order A is accepted
      And order B is rejected under 960NY

    Scenario: Each side of a quote takes the tick at its own price
      In a standard class the bid of 2.95 is a multiple of 0.05. The offer of 3.05 is no multiple of 0.10.

      Given the class trades in standard increments
      When market maker M2 sends quote Q in Jun 50 calls at 2.95 to 3.05
      Then quote Q is rejected under 960NY
      And quote Q rests with 10 at 2.95
      And the NBO of the Jun 50 call is none

    Scenario: A complex order may be priced in cents whatever the class's tick
      1.01 is no multiple of 0.05, but it is the net price of a strategy and not the price of a series.

      Given the class trades in standard increments
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the spread at 1.01
      Then order C is accepted

    @edge
    Scenario Outline: An order is accepted on a tick and rejected between ticks
      Given the class trades in <class> increments
      When a broker-dealer enters order A to sell 10 Jun 50 calls at <on a tick>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <between ticks>
      Then order A rests with 10 at <on a tick>
      And order B is rejected under 960NY

      Examples:
        | class     | on a tick | between ticks |
        | penny     | 0.01      | 2.995         |
        | penny     | 3.00      | 3.04          |
        | penny     | 3.05      | 3.06          |
        | standard  | 0.05      | 0.04          |
        | standard  | 2.95      | 2.99          |
        | standard  | 3.00      | 3.05          |
        | standard  | 3.10      | 3.15          |
        | all-penny | 2.99      | 2.995         |
        | all-penny | 3.01      | 3.005         |

    @edge
    Scenario: A change to a price between ticks is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.99
      When the sender changes order A to a price of 3.01
      Then the change to order A is refused under 960NY
      And order A rests with 10 at 2.99

    @edge
    Scenario Outline: At exactly 3.00 the larger tick applies, so it takes that much to better a Customer's bid there
      The Customers offer the spread at 7.50 - 3.00 = 4.50. Under 980NY.02 two complex orders must better one of the
      Customers by a tick: 0.05 in a penny class and 0.10 in a standard one.

      Given the class is on the legacy platform
      And the class is not eligible for auctions
      And the class trades in <class> increments
      And "the spread" buys 1 Jun 40 call and sells 1 Jun 45 call
      And a customer offers 5 Jun 40 calls at 7.50
      And a customer bids for 5 Jun 45 calls at 3.00
      And a broker-dealer offers 10 of the spread at <price>
      When a broker-dealer enters order C to buy 10 of the spread at <price>
      Then order C <outcome>

      Examples:
        | class    | price | outcome         |
        | penny    | 4.45  | buys 10 at 4.45 |
        | penny    | 4.46  | does not trade  |
        | standard | 4.40  | buys 10 at 4.40 |
        | standard | 4.41  | does not trade  |
