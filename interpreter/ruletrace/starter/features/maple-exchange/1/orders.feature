Feature: 1 Orders

  Rule: 1(a) Accepting an order

    Scenario: A sound order is accepted
      Nothing is on offer, so it rests whole.

      When a customer enters order A to buy 100 shares at 10.00
      Then order A is accepted under 1(a)
      And order A rests with 100 at 10.00

    Scenario: It is checked first
      When a customer enters order A to buy 0 shares at 10.00
      Then order A is rejected

  Rule: 1(b) The orders that are taken

    Scenario: A Day limit order is taken, even at one cent
      Its size and its price are both above zero.

      When a customer enters order A to buy 100 shares at 0.01
      Then order A is accepted

    Scenario: The id of an open order cannot be used again
      Given a customer enters order A to buy 100 shares at 10.00
      When a customer enters order A to buy 200 shares at 10.00
      Then order A is rejected under 1(b)

    @edge
    Scenario Outline: Any other order is rejected
      When a customer enters order A to buy <terms>
      Then order A is rejected under 1(b)

      Examples:
        | terms                           |
        | 100 shares at 10.00, marked GTC |
        | 100 shares at the market        |
        | 100 shares at 0.00              |
        | 0 shares at 10.00               |

  Rule: 1(c) The size limit

    Scenario: An order at the limit is accepted
      The exchange has announced a limit of 10,000 shares.

      When a customer enters order A to buy 10,000 shares at 10.00
      Then order A is accepted

    Scenario: One share more is too many
      When a customer enters order A to buy 10,001 shares at 10.00
      Then order A is rejected under 1(c)

    Scenario: The exchange lowers the limit
      Given the size limit is set to 500
      When a customer enters order A to sell 501 shares at 10.00
      Then order A is rejected under 1(c)

  Rule: 1(d) Cancelling an order

    Background:
      Given a customer enters order A to buy 100 shares at 10.00

    Scenario: The sender cancels
      Order A has not traded, so it is still open.

      When the sender cancels order A
      Then order A is cancelled under 1(d)

    Scenario: A change is refused
      When the sender changes order A to 50
      Then the change to order A is refused under 1(d)
      And order A rests with 100 at 10.00

    Scenario: The close cancels
      When the day closes
      Then order A is cancelled under 1(d)

    @edge
    Scenario: A filled order cannot be cancelled
      Given a firm offers 100 shares at 10.00
      When the sender cancels order A
      Then the cancel of order A is refused under 1(d)
