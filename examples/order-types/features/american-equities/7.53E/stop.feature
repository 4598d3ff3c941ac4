Feature: 7.53E Stop Orders and Stop Limit Orders

  Background:
    Given a firm offers 100 shares at 10.00
    And a firm offers 100 shares at 10.10

  Rule: 7.53E(a) Waiting

    Scenario: A Stop Limit Order does not trade before it is elected
      Its limit of 10.10 reaches both offers, but nothing has traded.

      When a customer enters order A to buy 100 shares at 10.10, marked stop 10.00
      Then order A is waiting
      And order A does not trade

  Rule: 7.53E(b) Election

    Scenario: One stop sets off another
      The trade at 10.00 elects B. B's trade at 10.10 elects A. A's trade at 10.20 is a cent short for C.

      Given a firm offers 200 shares at 10.20
      And a customer enters order A to buy 100 shares at the market, marked stop 10.10
      And a customer enters order B to buy 100 shares at 10.10, marked stop 10.00
      And a customer enters order C to buy 100 shares at 10.30, marked stop 10.21
      When a firm bids for 100 shares at 10.00
      Then order B buys 100 at 10.10
      And order A buys 100 at 10.20
      And order C is waiting

    @edge
    Scenario: A stop to sell is elected at its stop price and not above it
      Given a customer enters order A to sell 100 shares at 10.05, marked stop 10.00
      And a customer enters order B to sell 100 shares at 10.05, marked stop 9.99
      When a firm bids for 100 shares at 10.00
      Then order A rests with 100 at 10.05
      And order B is waiting

  Rule: 7.53E(c) The collar of a Stop Order

    @also-before:market-orders
    Scenario: An elected Stop Order stops at its collar
      The stop price of 10.00 plus 5% is 10.50.

      Given a firm offers 100 shares at 10.50
      And a firm offers 100 shares at 10.51
      And a customer enters order A to buy 300 shares at the market, marked stop 10.00
      When a firm bids for 100 shares at 10.00
      Then order A buys 100 at 10.10 and 100 at 10.50
      And the remaining 100 of order A are cancelled under 7.53E(c)

    Scenario: A Stop Order to sell has its collar below
      The stop price of 10.10 less 5% is 9.595, which rounds up to 9.60.

      Given a firm bids for 100 shares at 9.60
      And a firm bids for 100 shares at 9.59
      And a customer enters order A to sell 200 shares at the market, marked stop 10.10
      When a firm bids for 100 shares at 10.00
      Then order A sells 100 at 9.60
      And the remaining 100 of order A are cancelled under 7.53E(c)
