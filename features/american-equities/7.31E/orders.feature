Feature: 7.31E Entering, changing and ending orders

  Background:
    Given the away market in XYZ is 10.08 to 10.16

  Rule: 7.31E Orders and instructions
    Assumed, as the filings do not give this text. A limit order for a stock, priced on a tick, can be cancelled or
    changed while it is open and lasts as its time in force says.

    Scenario Outline: A limit order is accepted and rests until it is cancelled
      Given a broker-dealer enters order A to <side> 100 shares at 10.12
      When the sender cancels order A
      Then order A is accepted under 7.31E
      And order A is cancelled under 7.31E

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A change sets the size and the price
      Given a broker-dealer enters order A to <side> 100 shares at 10.12
      When the sender changes order A to 80 at 10.13
      Then order A rests with 80 at 10.13

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: An instruction for an order never sent is refused
      When the sender cancels order Y
      And the sender changes order Z to 80
      Then the cancel of order Y is refused under 7.31E
      And the change to order Z is refused under 7.31E

    Scenario Outline: An IOC order trades what it can and the rest is cancelled
      Given a broker-dealer enters order R to <contra> 60 shares at 10.12
      When a broker-dealer enters order A to <side> 100 shares at 10.12, marked IOC
      Then order A <side>s 60 at 10.12
      And the remaining 40 of order A are cancelled under 7.31E

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: At the close a Day order is cancelled and a GTC order stays
      Given a broker-dealer enters order A to buy 100 shares at 10.12
      And a broker-dealer enters order B to buy 100 shares at 10.12, marked GTC
      When the day closes
      Then order A is cancelled under 7.31E
      And order B rests with 100 at 10.12

    Scenario Outline: An order that this venue does not take is rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order A to buy <order>
      Then order A is rejected under 7.31E

      Examples:
        | order                    |
        | 100 shares at the market |
        | 0 shares at 10.12        |
        | 10 Jun 50 calls at 2.10  |
        | 10 of the spread at 1.05 |

    Scenario Outline: A price in cents from 1.00, or in hundredths of a cent below it, is accepted
      Given the away market in XYZ is none to none
      When a broker-dealer enters order A to buy 100 shares at <price>
      Then order A rests with 100 at <price>

      Examples:
        | price  |
        | 0.0001 |
        | 0.9999 |
        | 1.00   |
        | 1.01   |

    Scenario Outline: A price between ticks is rejected
      Given the away market in XYZ is none to none
      When a broker-dealer enters order A to buy 100 shares at <price>
      Then order A is rejected under 7.31E

      Examples:
        | price   |
        | 0.99985 |
        | 1.0001  |
        | 1.001   |
        | 10.125  |

    Scenario: Both sides of a complex cross are rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.00
      Then order X is rejected under 7.31E
      And order Y is rejected under 7.31E

    Scenario: A request for a strategy is rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 requests the spread as request R
      Then request R is rejected under 7.31E
