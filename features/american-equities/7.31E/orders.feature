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

    @edge
    Scenario Outline: An order trades only in the sessions that it names
      We assume that the core session runs from 09:30 to 16:00.

      Given at <time> a broker-dealer offers 100 shares at 10.12
      When a broker-dealer enters order A to buy 100 shares at 10.12, marked <sessions>
      Then order A <outcome>

      Examples:
        | time         | sessions       | outcome                 |
        | 09:29:59.999 | early session  | buys 100 at 10.12       |
        | 09:29:59.999 | core session   | is waiting              |
        | 09:29:59.999 | early and core | buys 100 at 10.12       |
        | 09:29:59.999 | core and late  | is waiting              |
        | 09:30:00     | early session  | is rejected under 7.31E |
        | 09:30:00     | core session   | buys 100 at 10.12       |
        | 15:59:59.999 | late session   | is waiting              |
        | 15:59:59.999 | core session   | buys 100 at 10.12       |
        | 16:00:00     | late session   | buys 100 at 10.12       |
        | 16:00:00     | core session   | is rejected under 7.31E |
        | 16:00:00     | early and core | is rejected under 7.31E |
        | 16:00:00     | core and late  | buys 100 at 10.12       |
        | 16:00:00     | all sessions   | buys 100 at 10.12       |

    @edge
    Scenario: An order enters the book as its session starts, behind those there, and leaves as it ends
      Given at 09:00:00 a broker-dealer enters order A to buy 100 shares at 10.12, marked core session
      And a broker-dealer enters order B to buy 100 shares at 10.12, marked all sessions
      And a broker-dealer enters order E to buy 100 shares at 10.13, marked early session
      And a broker-dealer enters order L to sell 30 shares at 10.12, marked late session
      When at 09:30:00 a broker-dealer offers 150 shares at 10.12
      Then order B buys 100 at 10.12
      And order A rests with 50 at 10.12
      And order E is waiting
      When at 16:00:00 a broker-dealer bids for 10 shares at 10.10
      Then order A is waiting
      And order L rests with 30 at 10.12

    @edge
    Scenario: An order that has entered keeps its time when the next session starts
      Given at 09:00:00 a broker-dealer enters order A to buy 100 shares at 10.12, marked core and late
      And at 09:31:00 a broker-dealer enters order B to buy 100 shares at 10.12
      When at 16:00:00 a broker-dealer offers 100 shares at 10.12
      Then order A buys 100 at 10.12

    @edge
    Scenario: A GTC order waits for its session again the next day
      Given at 09:45:00 a broker-dealer enters order A to buy 100 shares at 10.12, marked GTC and core and late
      When the next day starts
      Then order A is waiting
      When at 09:30:00 the class opens
      Then order A rests with 100 at 10.12

    @edge
    Scenario: An order whose session starts does not meet one whose session ends
      Given at 09:00:00 a broker-dealer enters order A to buy 100 shares at 10.12, marked core session
      And a broker-dealer enters order E to sell 100 shares at 10.12, marked early session
      When 30 min pass
      Then order A rests with 100 at 10.12
      And order E is waiting

    @edge
    Scenario: A peg cannot wait for a session
      When at 09:00:00 a broker-dealer enters order A to buy 100 shares at 10.12, marked Discretionary Pegged and core session
      Then order A is rejected under 7.31E
      When a broker-dealer enters order B to buy 100 shares at 10.12, marked Discretionary Pegged and early session
      And 30 min pass
      Then order B is cancelled under 7.31E

    @edge
    Scenario Outline: A bulk cancel takes the orders in its scope
      We assume the scopes that the FIX specification gives.

      Given a broker-dealer of F1 enters order A to buy 100 shares at 10.12, with sending session S1
      And a broker-dealer of F1 enters order G to buy 100 shares at 10.12, marked GTC, with sending session S1
      And a broker-dealer enters order N to buy 100 shares at 10.12
      When a bulk cancel arrives, with cancel scope <scope>
      Then order A <day>
      And order G <gtc>
      And order N rests with 100 at 10.12

      Examples:
        | scope                                             | day                      | gtc                     |
        | session orders and sending session S1             | is cancelled under 7.31E | is cancelled            |
        | session day orders and sending session S1         | is cancelled             | rests with 100 at 10.12 |
        | session orders and sending session S2 and mpid F1 | rests with 100 at 10.12  | rests with 100 at 10.12 |
        | session orders                                    | rests with 100 at 10.12  | rests with 100 at 10.12 |
        | mpid day orders and mpid F1                       | is cancelled             | rests with 100 at 10.12 |
        | mpid day orders and mpid F2                       | rests with 100 at 10.12  | rests with 100 at 10.12 |
        | mpid day orders                                   | rests with 100 at 10.12  | rests with 100 at 10.12 |
        | cancel and block and mpid F1                      | is cancelled             | rests with 100 at 10.12 |
        | block and mpid F1                                 | rests with 100 at 10.12  | rests with 100 at 10.12 |
        | mpid day orders and mpid F1 and only side buy     | is cancelled             | rests with 100 at 10.12 |
        | mpid day orders and mpid F1 and only side sell    | rests with 100 at 10.12  | rests with 100 at 10.12 |
        | mpid day orders and mpid F1 and only class XYZ    | is cancelled             | rests with 100 at 10.12 |
        | mpid day orders and mpid F1 and only class ABC    | rests with 100 at 10.12  | rests with 100 at 10.12 |

    @edge
    Scenario Outline: A block stops an MPID's new orders until it is lifted
      Given a bulk cancel arrives, with cancel scope <first> and mpid F1
      And a bulk cancel arrives, with cancel scope <second> and mpid F1
      When a broker-dealer of F1 enters order A to buy 100 shares at 10.12
      And a broker-dealer of F2 enters order B to buy 100 shares at 10.12
      Then order A <outcome>
      And order B is accepted

      Examples:
        | first   | second           | outcome                 |
        | block   | mpid day orders  | is rejected under 7.31E |
        | unblock | cancel and block | is rejected under 7.31E |
        | block   | unblock          | is accepted             |
        | unblock | mpid day orders  | is accepted             |
