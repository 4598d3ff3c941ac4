@assumed
Feature: 900.3NYP Self-trade prevention
  The text is not among the filings. We assume what the FIX specification says of tag 7928, and that it does not reach
  an opening auction.

  Background:
    Given these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 900.3NYP Two orders of one MPID that ask not to trade together

    Scenario: The later order asks to be cancelled itself
      A and B are both F1's and both ask for prevention. B came later, so its choice counts and A's does not.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel oldest
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel newest
      Then order B is cancelled under 900.3NYP
      And order A rests with 10 at 2.10

    Scenario: The earlier order is cancelled, and the later one goes on to trade
      B would meet F1's own A at 2.11 first. With A gone, it sells to C at 2.10.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.11, marked cancel newest
      And a broker-dealer of F2 enters order C to buy 10 Jun 50 calls at 2.10
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel oldest
      Then order A is cancelled under 900.3NYP
      And order B sells 10 at 2.10

    @edge
    Scenario: Both are cancelled, and what traded first stands
      Given a broker-dealer of F2 enters order C to buy 4 Jun 50 calls at 2.11
      And a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel newest
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel both
      Then order B sells 4 at 2.11
      And the remaining 6 of order B are cancelled
      And the remaining 10 of order A are cancelled

    @edge @reading:exposure-any-two-orders
    Scenario Outline: They trade unless both ask, under one MPID
      Read the other way, 935NY takes any two orders of one MPID for agent and principal, and raises an alert.

      Given <first> enters order A to buy 10 Jun 50 calls at 2.10, marked <its>
      When <second> enters order B to sell 10 Jun 50 calls at 2.10, marked <theirs>
      Then order B sells 10 at 2.10

      Examples:
        | first                 | its                             | second                | theirs                          |
        | a broker-dealer of F1 | no prevention                   | a broker-dealer of F1 | cancel both                     |
        | a broker-dealer of F1 | cancel both                     | a broker-dealer of F1 | no prevention                   |
        | a broker-dealer of F1 | cancel both                     | a broker-dealer of F2 | cancel both                     |
        | a broker-dealer       | cancel both                     | a broker-dealer       | cancel both                     |
        | a broker-dealer of F1 | cancel both, with mpid sub id X | a broker-dealer of F1 | cancel both, with mpid sub id Y |

    @edge
    Scenario: Orders under one sub-ID do not trade
      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel both, with mpid sub id X
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel both, with mpid sub id X
      Then order B does not trade

    @edge @reading:self-trade-one-sub-id
    Scenario Outline: An order with no sub-ID is kept from one that has one
      Read the other way, they trade.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked <its>
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked <theirs>
      Then order B does not trade

      Examples:
        | its                             | theirs                          |
        | cancel both, with mpid sub id X | cancel both                     |
        | cancel both                     | cancel both, with mpid sub id X |

    @edge
    Scenario: A cancelled order takes no further share at that price
      A and C would have had 5 each.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel newest
      And a broker-dealer of F2 enters order C to buy 10 Jun 50 calls at 2.10
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel newest
      Then the remaining 10 of order B are cancelled
      And order C does not trade

    @edge
    Scenario: An FOK order that cannot be filled cancels nothing
      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel newest
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked FOK and cancel oldest
      Then order B is cancelled
      And order A rests with 10 at 2.10

    @edge
    Scenario: Two complex orders are kept apart
      Given a broker-dealer of F1 enters order A to buy 10 of the spread at 1.05, marked cancel newest
      When a broker-dealer of F1 enters order B to sell 10 of the spread at 1.05, marked cancel oldest
      Then order A is cancelled under 900.3NYP
      And order B rests with 10 at 1.05

    @edge
    Scenario: An order in a leg that comes after the complex order makes the choice
      Given a broker-dealer of F2 enters order C to sell 10 Jun 50 calls at 2.10
      And a broker-dealer of F1 enters order B to buy 10 of the spread at 1.05, marked cancel oldest
      When a broker-dealer of F1 enters order A to buy 10 Jun 55 calls at 1.05, marked cancel oldest
      Then order B is cancelled under 900.3NYP
      And order A rests with 10 at 1.05

    @edge
    Scenario: A complex order is kept from its MPID's order in a leg
      Given a broker-dealer of F2 enters order C to sell 10 Jun 50 calls at 2.10
      And a broker-dealer of F1 enters order A to buy 10 Jun 55 calls at 1.05, marked cancel newest
      When a broker-dealer of F1 enters order B to buy 10 of the spread at 1.05, marked cancel newest
      Then order B is cancelled under 900.3NYP
      And order C does not trade

    @edge @reading:exposure-any-two-orders
    Scenario: They trade in a series' opening auction
      Read the other way, 935NY takes any two orders of one MPID for agent and principal, and raises an alert.

      Given the class has not opened
      And the class has 0 market makers
      And a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel both
      And a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel both
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B sells 10 at 2.10

    @edge @reading:exposure-any-two-orders
    Scenario: They trade in a strategy's opening auction
      Read the other way, 935NY takes any two orders of one MPID for agent and principal, and raises an alert.

      Given the class has not opened
      And a broker-dealer of F1 enters order A to buy 10 of the spread at 1.05, marked cancel both
      And a broker-dealer of F1 enters order B to sell 10 of the spread at 1.05, marked cancel both
      When the class opens
      Then order B sells 10 at 1.05
