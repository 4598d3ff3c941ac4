@assumed
Feature: 964NY Who trades first at a price on the legacy platform
  No filing gives this text. We assume that, as on Pillar, displayed Customers go first by time, other displayed
  interest shares Size Pro Rata, and non-displayed interest comes last by time.

  Background:
    Given the class is on the legacy platform
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Allocation

    Scenario: Customers go by time, ahead of an earlier professional
      B, the first Customer, buys its 10. C gets the other 12 - 10 = 2.

      Given a professional enters order A to buy 50 Jun 50 calls at 2.10
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      And a customer enters order C to buy 30 Jun 50 calls at 2.10
      When a broker-dealer offers 12 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10 under 964NY
      And order C buys 2 at 2.10 under 964NY
      And order A does not trade

    Scenario: Other displayed orders share Size Pro Rata
      A has 10 of the 40 offered and B has 30, so 20 are shared 5 and 15.

      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to sell 30 Jun 50 calls at 2.10
      When a broker-dealer bids for 20 Jun 50 calls at 2.10
      Then order A sells 5 at 2.10 under 964NY
      And order B sells 15 at 2.10 under 964NY

    Scenario: Non-displayed orders come last and go by time, even a Customer's
      C is displayed and buys 10 of the 14. A came before B and buys the other 4.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to buy 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to buy 10 Jun 50 calls at 2.10
      When a broker-dealer offers 14 Jun 50 calls at 2.10
      Then order C buys 10 at 2.10 under 964NY
      And order A buys 4 at 2.10 under 964NY
      And order B does not trade

    @edge
    Scenario: A non-displayed order at a better price beats a displayed Customer
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.11, marked non-displayed
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.11 under 964NY
      And order A does not trade

    @edge
    Scenario Outline: Shares round down, and the odd contract goes by unfilled size and then time
      Given a broker-dealer enters order A to buy <A> Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy <B> Jun 50 calls at 2.10
      And a broker-dealer enters order C to buy <C> Jun 50 calls at 2.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order A buys <A gets> at 2.10 under 964NY
      And order B buys <B gets> at 2.10 under 964NY
      And order C buys <C gets> at 2.10 under 964NY

      Examples:
        | A  | B  | C  | A gets | B gets | C gets |
        | 10 | 20 | 30 | 1      | 3      | 6      |
        | 10 | 10 | 10 | 4      | 3      | 3      |

    @edge
    Scenario Outline: A resting order is passed over unless its minimum is met
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked <minimum>
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer offers <size> Jun 50 calls at 2.10
      Then order <buyer> buys <size> at 2.10

      Examples:
        | minimum | size | buyer |
        | AON     | 10   | A     |
        | AON     | 9    | B     |
        | MTS 5   | 5    | A     |
        | MTS 5   | 4    | B     |
