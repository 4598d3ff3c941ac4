Feature: 980NYP(a)(6) Cancelling and changing a complex order

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(6) ECO Order Instruction
    The sender of a complex order may cancel it, replace it or modify it.

    Scenario: A cancelled order leaves the book
      Given a broker-dealer enters order C to buy 10 of the spread at 1.05
      When the sender cancels order C
      And a broker-dealer offers 10 of the spread at 1.05
      Then order C is cancelled under 980NYP(a)(6)
      And order C does not trade

    Scenario: Cancelling a partly filled order takes out what is left
      Given a broker-dealer enters order C to sell 10 of the spread at 1.05
      And a broker-dealer bids for 6 of the spread at 1.05
      When the sender cancels order C
      Then order C sells 6 at 1.05
      And the remaining 4 of order C are cancelled under 980NYP(a)(6)

    Scenario: A filled order cannot be cancelled
      Given a broker-dealer enters order C to buy 10 of the spread at 1.20
      When the sender cancels order C
      Then the cancel of order C is refused

    Scenario: The size is changed
      Given a broker-dealer enters order C to buy 10 of the spread at 1.05
      When the sender changes order C to 8
      Then order C rests with 8 at 1.05

    Scenario: The price is changed
      Given a broker-dealer enters order C to sell 10 of the spread at 1.15
      When the sender changes order C to a price of 1.12
      Then order C rests with 10 at 1.12

    Scenario: A replacement takes the place of the original under a new name
      Given a broker-dealer enters order C to buy 10 of the spread at 1.05
      When the sender changes order C to 8 at 1.12, as order D
      And a broker-dealer enters order S to sell 20 of the spread at 1.05
      Then order D buys 8 at 1.12
      And order S rests with 12 at 1.05

    Scenario: An order repriced to the derived offer trades at once
      Given a broker-dealer enters order C to buy 10 of the spread at 1.05
      When the sender changes order C to a price of 1.20
      Then order C buys 10 at 1.20

    Scenario: A smaller size keeps the order's place
      Given a customer enters order A to buy 10 of the spread at 1.05
      And a customer enters order B to buy 10 of the spread at 1.05
      When the sender changes order A to 9
      And a broker-dealer offers 5 of the spread at 1.05
      Then order A buys 5 at 1.05
      And order B does not trade

    Scenario: A larger size loses the order's place
      Given a customer enters order A to buy 10 of the spread at 1.05
      And a customer enters order B to buy 10 of the spread at 1.05
      When the sender changes order A to 11
      And a broker-dealer offers 5 of the spread at 1.05
      Then order B buys 5 at 1.05
      And order A does not trade
