@assumed
Feature: 7.31E Entering, changing and ending orders
  The filing leaves out the rest of 7.31E, so nothing here is the Exchange's text. We assume that the venue takes only
  limit orders in stocks, priced on a tick, and that an open order can be cancelled or changed.

  Background:
    Given the away PBBO is 10.08 to 10.16

  Rule: 7.31E Orders and instructions
    An order lasts as its time in force says. The tick is 0.01 from 1.00 up, and 0.0001 below that.

    Scenario: A limit order rests, and can be changed and cancelled
      A's bid is inside the PBBO and there is no offer here, so it rests on the terms that its sender last gave.

      When a broker-dealer enters order A to buy 100 shares at 10.12
      Then order A is accepted under 7.31E
      When the sender changes order A to 80 at 10.13
      Then order A rests with 80 at 10.13
      When the sender cancels order A
      Then order A is cancelled under 7.31E

    Scenario: An IOC order trades what it can, and the rest is cancelled
      Only 60 of its 100 are offered, which leaves 40.

      Given a broker-dealer offers 60 shares at 10.12
      When a broker-dealer enters order A to buy 100 shares at 10.12, marked IOC
      Then order A buys 60 at 10.12
      And the remaining 40 of order A are cancelled under 7.31E

    Scenario: At the close a Day order is cancelled and a GTC order stays
      A names no time in force, so it is a Day order. B is good till cancelled.

      Given a broker-dealer enters order A to buy 100 shares at 10.12
      And a broker-dealer enters order B to buy 100 shares at 10.12, marked GTC
      When the day closes
      Then order A is cancelled under 7.31E
      And order B rests with 100 at 10.12

    @edge
    Scenario: An instruction for an order that was never sent is refused
      When the sender cancels order Y
      And the sender changes order Z to 80
      Then the cancel of order Y is refused under 7.31E
      And the change to order Z is refused under 7.31E

    @edge
    Scenario Outline: A price must be on a tick
      We assume the ticks of Regulation NMS: 0.01 from 1.00 up, and 0.0001 below.

      When a broker-dealer enters order A to buy 100 shares at <price>
      Then order A <outcome>

      Examples:
        | price   | outcome                  |
        | 0.0001  | rests with 100 at 0.0001 |
        | 0.99985 | is rejected under 7.31E  |
        | 0.9999  | rests with 100 at 0.9999 |
        | 1.00    | rests with 100 at 1.00   |
        | 1.0001  | is rejected under 7.31E  |
        | 1.001   | is rejected under 7.31E  |
        | 1.01    | rests with 100 at 1.01   |
        | 10.125  | is rejected under 7.31E  |

    @edge
    Scenario Outline: An order with no price, with no size, or for options is rejected
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order A to buy <terms>
      Then order A is rejected under 7.31E

      Examples:
        | terms                    |
        | 100 shares at the market |
        | 0 shares at 10.12        |
        | 10 Jun 50 calls at 2.10  |
        | 10 of the spread at 1.05 |

    @edge
    Scenario: A cross in an options strategy is rejected, and so is a request for one
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.00
      And F1 requests the spread as request R
      Then order X is rejected under 7.31E
      And order Y is rejected under 7.31E
      And request R is rejected under 7.31E
