@assumed
Feature: 900.3NYP Entering, changing and ending orders
  The filings do not give this text. We assume that an order needs a price, a size and an id of its own, that it can be
  cancelled or changed while it is open, and that it lasts as long as its time in force says.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 900.3NYP Orders and instructions
    An order is checked, accepted and then processed. A change is checked as a new order would be.

    Scenario: A limit order rests, and a cancel takes what has not traded
      2.10 is under the offer of 2.20, so A rests. 6 then trade, which leaves 10 - 6 = 4 to cancel.

      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      Then order A is accepted under 900.3NYP
      And order A rests with 10 at 2.10
      When a broker-dealer offers 6 Jun 50 calls at 2.10
      And the sender cancels order A
      Then order A buys 6 at 2.10
      And the remaining 4 of order A are cancelled under 900.3NYP

    Scenario: An order changed to a marketable price trades
      The new price of 2.20 reaches the offer, and the new size is 8.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to 8 at 2.20
      Then order A buys 8 at 2.20

    Scenario: An IOC order trades what it can and the rest is cancelled
      6 are offered at 2.10, which leaves 10 - 6 = 4.

      Given a broker-dealer offers 6 Jun 50 calls at 2.10
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked IOC
      Then order A buys 6 at 2.10
      And the remaining 4 of order A are cancelled under 900.3NYP

    @edge
    Scenario Outline: An order with terms that this venue does not take is rejected
      One series needs a price above zero, and cannot be GTX, COA or Complex Only. A minimum trade size (MTS) runs from
      1 to the order's size. Market orders are not modelled, and only options trade here.

      When a broker-dealer enters order A to buy <order>
      Then order A is rejected under 900.3NYP

      Examples:
        | order                                                |
        | 10 Jun 50 calls at the market                        |
        | 0 Jun 50 calls at 2.10                               |
        | 10 Jun 50 calls at 0.00                              |
        | 10 Jun 50 calls at -0.01                             |
        | 10 Jun 50 calls at 2.10, marked MTS 0                |
        | 10 Jun 50 calls at 2.10, marked MTS 11               |
        | 10 Jun 50 calls at 2.10, marked GTX                  |
        | 10 Jun 50 calls at 2.10, marked COA                  |
        | 10 Jun 50 calls at 2.10, marked Complex Only         |
        | 100 shares at 50.00                                  |
        | 10 Jun 50 calls at 2.10, marked Discretionary Pegged |

    @edge
    Scenario Outline: An order just within those limits is accepted
      When a broker-dealer enters order A to buy <order>
      Then order A is accepted

      Examples:
        | order                                         |
        | 1 Jun 50 call at 0.01                         |
        | 10 Jun 50 calls at 2.10, marked MTS 1         |
        | 10 Jun 50 calls at 2.10, marked MTS 10        |
        | 10 of the spread at 0.00                      |
        | 10 of the spread at 1.00, marked Complex Only |

    @edge
    Scenario: A second order with the id of an open one is rejected and the first stands
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order A to buy 5 Jun 50 calls at 2.11
      Then order A is rejected under 900.3NYP
      And order A rests with 10 at 2.10

    @edge @reading:order-id-used-once-a-day
    Scenario: The id of a finished order may be used again
      Read the other way, an id serves once a day, and the second order is rejected.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And the sender cancels order A
      When a broker-dealer enters order A to buy 5 Jun 50 calls at 2.11
      Then order A rests with 5 at 2.11

    @edge
    Scenario: An instruction for an order that is filled, or was never sent, is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20
      When the sender cancels order A
      And the sender changes order Z to 8
      Then the cancel of order A is refused under 900.3NYP
      And the change to order Z is refused under 900.3NYP

    @edge
    Scenario: The new size is the open size, whatever has traded
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 6 Jun 50 calls at 2.10
      When the sender changes order A to 8
      Then order A rests with 8 at 2.10

    @edge
    Scenario: An order changed under a new id answers to that id alone
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And the sender changes order A to 8, as order D
      When the sender cancels order A
      Then the cancel of order A is refused under 900.3NYP
      And order D rests with 8 at 2.10

    @edge
    Scenario Outline: A change that a new order could not carry is refused and the original stands
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked <mark>
      When the sender changes order A to <change>
      Then the change to order A is refused under <rule>
      And order A rests with 10 at 2.10

      Examples:
        | mark  | change          | rule     |
        | Day   | 0               | 900.3NYP |
        | Day   | a price of 0.00 | 900.3NYP |
        | Day   | 8 at 2.105      | 960NY    |
        | MTS 5 | 4               | 900.3NYP |

    @edge
    Scenario: An order that has traded down below its minimum trade size can still change its price
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS 5
      And a broker-dealer offers 6 Jun 50 calls at 2.10
      When the sender changes order A to a price of 2.12
      Then order A rests with 4 at 2.12

    @edge
    Scenario Outline: A larger size or a new price loses the order's place, and any other change keeps it
      Customers at one price are filled in time order.

      Given a customer enters order A to buy 10 Jun 50 calls at <first price>
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to <change>
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      Then order <first in line> buys 5 at 2.10

      Examples:
        | first price | change          | first in line |
        | 2.10        | 9               | A             |
        | 2.10        | 10 at 2.10      | A             |
        | 2.10        | 9, as order D   | D             |
        | 2.10        | 11              | B             |
        | 2.09        | a price of 2.10 | B             |
        | 2.11        | 9 at 2.10       | B             |

    @edge
    Scenario: A quote cannot be changed as an order can, and it stands
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 bid and no offer for 10
      When the sender changes quote Q to 8
      Then the change to quote Q is refused under 900.3NYP
      And quote Q rests with 10 at 2.05

    @edge
    Scenario: An FOK order one contract short is cancelled whole
      Given a broker-dealer offers 9 Jun 50 calls at 2.10
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked FOK
      Then the remaining 10 of order A are cancelled under 900.3NYP

    @edge
    Scenario: Before the open, IOC and FOK orders are accepted and then cancelled
      Given the class has not opened
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20, marked IOC
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.20, marked FOK
      Then order A is accepted under 900.3NYP
      And the remaining 10 of order A are cancelled under 900.3NYP
      And the remaining 10 of order B are cancelled under 900.3NYP

    @edge
    Scenario: Day orders and quotes end at the close, and a GTC order trades the next day
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked GTC
      When the day closes
      Then order A is cancelled under 900.3NYP
      And the quote in Jun 50 calls is cancelled
      When the next day starts
      And the class opens
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10

    @edge
    Scenario: A GTC order lasts through the day on which its series expires, and no longer
      The June series expire on Thursday the 18th, since the Friday is a holiday.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked GTC
      And a broker-dealer enters order B to sell 10 Sep 50 calls at 3.10, marked GTC
      When the day 2026-06-18 starts
      Then order A rests with 10 at 2.10
      When the day closes
      Then order A is cancelled under 900.3NYP
      And order B rests with 10 at 3.10

    @edge
    Scenario: A GTC order whose series expired between two days is cancelled as the later one starts
      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.10, marked GTC
      When the day 2026-06-22 starts
      Then order A is cancelled under 900.3NYP

    @edge
    Scenario: A GTC Complex Order ends with its first leg to expire
      Given "the calendar" buys 1 Sep 50 call and sells 1 Jun 50 call
      And a broker-dealer enters Complex Order C to buy 10 of the calendar at 1.00, marked GTC
      When the day 2026-06-18 starts
      And the day closes
      Then Complex Order C is cancelled under 900.3NYP

    @edge
    Scenario Outline: An order has a greatest size and price, and one session
      We assume the gateway's limits of 999,999 contracts and 9,999.99.

      Given the class trades in all-penny increments
      When a broker-dealer enters order A to sell <terms>
      Then order A <outcome>

      Examples:
        | terms                                       | outcome                    |
        | 999,999 Jun 50 calls at 9999.99             | is accepted                |
        | 1,000,000 Jun 50 calls at 2.50              | is rejected under 900.3NYP |
        | 1 Jun 50 call at 10000.00                   | is rejected under 900.3NYP |
        | 1 Jun 50 call at 2.50, marked core session  | is accepted                |
        | 1 Jun 50 call at 2.50, marked early session | is rejected under 900.3NYP |
        | 1 Jun 50 call at 2.50, marked late session  | is rejected under 900.3NYP |

    @edge
    Scenario Outline: The limits hold for each leg, and for a net price of either sign
      Given "the ratio" buys 1 Jun 50 call and sells 3 Jun 55 puts
      When a broker-dealer enters order A to <terms>
      Then order A <outcome>

      Examples:
        | terms                                | outcome                    |
        | buy 333,333 of the ratio at -9999.99 | is accepted                |
        | buy 333,334 of the ratio at -5.00    | is rejected under 900.3NYP |
        | buy 1 of the ratio at -10000.00      | is rejected under 900.3NYP |
