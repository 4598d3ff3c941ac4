Feature: 6.62P-O Entering, changing and ending orders

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.62P-O Orders and instructions
    Assumed, as the filings do not give this text. A limit order for one option series can be cancelled or changed
    while it is open and lasts as its time in force says.

    Scenario Outline: A limit order is accepted and rests until it is cancelled
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      When the sender cancels order A
      Then order A is accepted under 6.62P-O
      And order A is cancelled under 6.62P-O

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A change sets the size and the price
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      When the sender changes order A to 8 at 2.11
      Then order A rests with 8 at 2.11

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: An instruction for an order never sent is refused
      When the sender cancels order Y
      And the sender changes order Z to 8
      Then the cancel of order Y is refused under 6.62P-O
      And the change to order Z is refused under 6.62P-O

    Scenario Outline: An IOC order trades what it can and the rest is cancelled
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at 2.10
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked IOC
      Then order A <side>s 6 at 2.10
      And the remaining 4 of order A are cancelled under 6.62P-O

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: At the close a Day order is cancelled and a GTC order stays
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked GTC
      When the day closes
      Then order A is cancelled under 6.62P-O
      And order B rests with 10 at 2.10

    Scenario: A GTC order ends when its series expires
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked GTC
      When the day 2026-06-18 starts
      Then order A rests with 10 at 2.10
      When the day closes
      Then order A is cancelled under 6.62P-O

    Scenario Outline: An order that this venue does not take is rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order A to buy <order>
      Then order A is rejected under 6.62P-O

      Examples:
        | order                                                |
        | 10 Jun 50 calls at the market                        |
        | 0 Jun 50 calls at 2.10                               |
        | 10 of the spread at 1.05                             |
        | 100 shares at 10.12                                  |
        | 10 Jun 50 calls at 2.10, marked Discretionary Pegged |

    Scenario: Both orders of a complex cross are rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X is rejected under 6.62P-O
      And order Y is rejected under 6.62P-O

    Scenario: A request to create a strategy is rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 requests the spread as request R
      Then request R is rejected under 6.62P-O
