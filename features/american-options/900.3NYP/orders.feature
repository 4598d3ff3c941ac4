Feature: 900.3NYP Entering, changing and ending orders

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 900.3NYP Orders and instructions
    Assumed, as the filings do not give this text. A limit order needs a size and an id of its own. It can be cancelled
    or changed while it is open, and it lasts as long as its time in force says.

    # Arrival

    Scenario Outline: A limit order is accepted and rests
      When a broker-dealer enters order A to <side> <size> Jun 50 calls at <price>
      Then order A is accepted under 900.3NYP
      And order A rests with <size> at <price>

      Examples:
        | side | size | price |
        | buy  | 10   | 2.10  |
        | sell | 10   | 2.10  |
        | buy  | 1    | 2.10  |
        | sell | 1    | 2.10  |
        | buy  | 10   | 0.01  |

    Scenario Outline: A market order is rejected
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at the market
      Then order A is rejected under 900.3NYP
      And order A does not trade

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: A complex market order is rejected
      When a broker-dealer enters order A to buy 10 of the spread at the market
      Then order A is rejected

    Scenario: A second order with the id of an open one is rejected and the first stands
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order A to buy 5 Jun 50 calls at 2.11
      Then order A is rejected under 900.3NYP
      And order A rests with 10 at 2.10

    Scenario: The id of a finished order may be used again
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And the sender cancels order A
      When a broker-dealer enters order A to buy 5 Jun 50 calls at 2.11
      Then order A rests with 5 at 2.11

    Scenario Outline: An order for nothing is rejected
      When a broker-dealer enters order A to <side> 0 <what> at <price>
      Then order A is rejected under 900.3NYP

      Examples:
        | side | what          | price |
        | buy  | Jun 50 calls  | 2.10  |
        | sell | Jun 50 calls  | 2.10  |
        | buy  | of the spread | 1.05  |

    Scenario Outline: A single-series order priced at zero or less is rejected
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A is rejected under 900.3NYP

      Examples:
        | side | price |
        | buy  | 0.00  |
        | sell | 0.00  |
        | buy  | -0.01 |

    Scenario: A complex order may be priced at zero
      When a broker-dealer enters order A to buy 10 of the spread at 0.00
      Then order A rests with 10 at 0.00

    Scenario Outline: A single-series order with a mark meant for complex orders is rejected
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked <mark>
      Then order A is rejected under 900.3NYP

      Examples:
        | mark         |
        | GTX          |
        | COA          |
        | Complex Only |

    Scenario: A complex order may carry each of those marks
      When a broker-dealer enters order A to buy 10 of the spread at 1.10, marked COA
      And a broker-dealer enters order B to sell 10 of the spread at 1.10, marked GTX
      And a broker-dealer enters order C to buy 10 of the spread at 1.00, marked Complex Only
      Then order A is accepted
      And order B is accepted
      And order C is accepted

    Scenario: A minimum trade size of zero is rejected
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS 0
      Then order A is rejected under 900.3NYP

    Scenario: A minimum trade size one above the order's size is rejected
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS 11
      Then order A is rejected under 900.3NYP

    Scenario Outline: A minimum trade size up to the order's size is accepted
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS <minimum>
      Then order A rests with 10 at 2.10

      Examples:
        | minimum |
        | 9       |
        | 10      |

    # Cancelling

    Scenario Outline: A cancelled order leaves the book
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      When the sender cancels order A
      And a broker-dealer enters order B to <contra> 10 Jun 50 calls at 2.10
      Then order A is cancelled under 900.3NYP
      And order A does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: A cancel takes only what has not traded
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 6 Jun 50 calls at 2.10
      When the sender cancels order A
      Then order A buys 6 at 2.10
      And the remaining 4 of order A are cancelled under 900.3NYP

    Scenario: A resting complex order can be cancelled
      Given a broker-dealer enters order A to buy 10 of the spread at 1.05
      When the sender cancels order A
      Then order A is cancelled

    Scenario: A cancel of an order never sent is refused
      When the sender cancels order Z
      Then the cancel of order Z is refused under 900.3NYP

    Scenario: A cancel of a filled order is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20
      When the sender cancels order A
      Then order A buys 10 at 2.20
      And the cancel of order A is refused under 900.3NYP

    Scenario: A second cancel is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And the sender cancels order A
      When the sender cancels order A
      Then the cancel of order A is refused under 900.3NYP

    # Replacing

    Scenario Outline: A change sets the size, the price or both
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      When the sender changes order A to <change>
      Then order A rests with <size> at <price>

      Examples:
        | side | change          | size | price |
        | buy  | 1               | 1    | 2.10  |
        | buy  | 15              | 15   | 2.10  |
        | buy  | a price of 2.12 | 10   | 2.12  |
        | buy  | a price of 0.01 | 10   | 0.01  |
        | sell | 8 at 2.12       | 8    | 2.12  |

    Scenario: A resting complex order can be changed, even to a price of zero
      Given a broker-dealer enters order A to buy 10 of the spread at 1.05
      When the sender changes order A to 8 at 0.00
      Then order A rests with 8 at 0.00

    Scenario: The new size is the open size, whatever has traded
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 6 Jun 50 calls at 2.10
      When the sender changes order A to 8
      Then order A rests with 8 at 2.10

    Scenario Outline: An order changed to a marketable price trades
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      When the sender changes order A to a price of <price>
      Then order A <side>s 10 at <price>

      Examples:
        | side | price |
        | buy  | 2.20  |
        | sell | 2.00  |

    Scenario: An order changed under a new id trades under that id
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to 8 at 2.12, as order D
      And a broker-dealer offers 3 Jun 50 calls at 2.12
      Then order D buys 3 at 2.12
      And order D rests with 5 at 2.12

    Scenario: The old id no longer reaches an order that has a new one
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And the sender changes order A to 8, as order D
      When the sender cancels order A
      Then the cancel of order A is refused under 900.3NYP
      And order D rests with 8 at 2.10

    Scenario: A change to an id in use is refused and both orders stand
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 5 Jun 50 calls at 2.05
      When the sender changes order A to 8, as order B
      Then the change to order A is refused under 900.3NYP
      And order A rests with 10 at 2.10
      And order B rests with 5 at 2.05

    Scenario Outline: A change that a new order could not carry is refused and the original stands
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to <change>
      Then the change to order A is refused under <rule>
      And order A rests with 10 at 2.10

      Examples:
        | change          | rule     |
        | 0               | 900.3NYP |
        | a price of 0.00 | 900.3NYP |
        | 8 at 2.105      | 960NY    |

    Scenario: A change to less than the order's minimum trade size is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS 5
      When the sender changes order A to 4
      Then the change to order A is refused under 900.3NYP
      And order A rests with 10 at 2.10

    Scenario: A change to an order never sent is refused
      When the sender changes order Z to 8
      Then the change to order Z is refused under 900.3NYP

    Scenario: A change to a filled order is refused
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20
      When the sender changes order A to 8
      Then the change to order A is refused under 900.3NYP

    # Time priority, seen between two Customers

    Scenario Outline: A smaller or unchanged size keeps the order's place
      Given a customer enters order A to <side> 10 Jun 50 calls at 2.10
      And a customer enters order B to <side> 10 Jun 50 calls at 2.10
      When the sender changes order A to <change>
      And a broker-dealer enters order T to <contra> 5 Jun 50 calls at 2.10
      Then order A <side>s 5 at 2.10
      And order B does not trade

      Examples:
        | side | contra | change     |
        | buy  | sell   | 9          |
        | buy  | sell   | 10 at 2.10 |
        | sell | buy    | 9          |
        | sell | buy    | 10 at 2.10 |

    Scenario Outline: A larger size or a new price sends the order to the back
      Given a customer enters order A to <side> 10 Jun 50 calls at <first price>
      And a customer enters order B to <side> 10 Jun 50 calls at 2.10
      When the sender changes order A to <change>
      And a broker-dealer enters order T to <contra> 5 Jun 50 calls at 2.10
      Then order B <side>s 5 at 2.10
      And order A does not trade

      Examples:
        | side | contra | first price | change          |
        | buy  | sell   | 2.10        | 11              |
        | buy  | sell   | 2.09        | a price of 2.10 |
        | buy  | sell   | 2.11        | 9 at 2.10       |
        | sell | buy    | 2.10        | 11              |
        | sell | buy    | 2.11        | a price of 2.10 |
        | sell | buy    | 2.09        | 9 at 2.10       |

    Scenario: A new id does not cost the order its place
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to 9, as order D
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      Then order D buys 5 at 2.10
      And order B does not trade

    Scenario: Topping up a partly filled order sends it to the back
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 4 Jun 50 calls at 2.10
      When the sender changes order A to 7
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      Then order B buys 5 at 2.10
      And order A rests with 7 at 2.10

    Scenario: A refused change does not cost the order its place
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to 20 at 0.00
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      Then the change to order A is refused under 900.3NYP
      And order A buys 5 at 2.10

    # Time in force

    Scenario Outline: An IOC order trades what it can and the rest is cancelled
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at 2.10
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked IOC
      Then order A <side>s 6 at 2.10
      And the remaining 4 of order A are cancelled under 900.3NYP

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An FOK order one contract short is cancelled whole
      Given a broker-dealer enters order R to <contra> 9 Jun 50 calls at 2.10
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked FOK
      Then order A does not trade
      And the remaining 10 of order A are cancelled under 900.3NYP

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: What is left of a complex IOC order is cancelled
      Given a broker-dealer offers 6 of the spread at 1.05
      When a broker-dealer enters order A to buy 10 of the spread at 1.05, marked IOC
      Then order A buys 6 at 1.05
      And the remaining 4 of order A are cancelled

    Scenario Outline: Before the open a single-series order that cannot wait is accepted and then cancelled
      Given the class has not opened
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20, marked <time in force>
      Then order A is accepted under 900.3NYP
      And order A does not trade
      And order A is cancelled under 900.3NYP

      Examples:
        | time in force |
        | IOC           |
        | FOK           |

    Scenario Outline: A Day order is cancelled at the close
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      When the day closes
      Then order A is cancelled under 900.3NYP

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: At the close a complex Day order is cancelled and a complex GTC order stays
      Given a broker-dealer enters order A to buy 10 of the spread at 1.05
      And a broker-dealer enters order B to buy 10 of the spread at 1.00, marked GTC
      When the day closes
      Then order A is cancelled
      And order B rests with 10 at 1.00

    Scenario: Starting a new day ends the Day orders of the last
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When the next day starts
      Then order A is cancelled under 900.3NYP

    Scenario: Quotes are gone the next day
      When the day closes
      And the next day starts
      And the class opens
      Then the NBB of the Jun 50 call is none
      And the NBO of the Jun 50 call is none

    Scenario Outline: A GTC order outlasts the close and trades the next day
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked GTC
      When the day closes
      And the next day starts
      And the class opens
      And a broker-dealer enters order B to <contra> 10 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: A GTC order lasts through the day on which its series expires, and no longer
      The June series expire on Thursday the 18th, since the Friday is a holiday.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked GTC
      And a broker-dealer enters order B to sell 10 Sep 50 calls at 3.10, marked GTC
      When the day 2026-06-18 starts
      Then order A rests with 10 at 2.10
      When the day closes
      Then order A is cancelled under 900.3NYP
      And order B rests with 10 at 3.10

    Scenario: A GTC order whose series expired between two days is cancelled as the later one starts
      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.10, marked GTC
      And a broker-dealer enters order B to sell 10 Sep 50 calls at 3.10, marked GTC
      When the day 2026-06-22 starts
      Then order A is cancelled under 900.3NYP
      And order B rests with 10 at 3.10

    Scenario: A complex GTC order ends with its first leg to expire
      Given "the calendar" buys 1 Sep 50 call and sells 1 Jun 50 call
      And a broker-dealer enters order C to buy 10 of the calendar at 1.00, marked GTC
      When the day 2026-06-18 starts
      And the day closes
      Then order C is cancelled under 900.3NYP

    # Minimum trade sizes

    Scenario: A minimum trade size of one contract is accepted
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS 1
      Then order A rests with 10 at 2.10

    Scenario: An order that has traded down below its minimum trade size can still change its price
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked MTS 5
      And a broker-dealer offers 6 Jun 50 calls at 2.10
      When the sender changes order A to a price of 2.12
      Then order A rests with 4 at 2.12

    # What this venue does not take

    Scenario: A quote cannot be changed as an order can, and it stands
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to none for 10
      When the sender changes quote Q to 8
      Then the change to quote Q is refused under 900.3NYP
      And quote Q rests with 10 at 2.05

    Scenario Outline: An order for the stock, or a Discretionary Pegged Order, is rejected
      When a broker-dealer enters order A to buy <order>
      Then order A is rejected under 900.3NYP

      Examples:
        | order                                                |
        | 100 shares at 50.00                                  |
        | 10 Jun 50 calls at 2.10, marked Discretionary Pegged |
