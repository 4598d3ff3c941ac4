Feature: 980NYP(b)(2) Times in force

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(b)(2) The five times in force
    A complex order may be Day, GTC, IOC, FOK or GTX.

    Scenario: A Day order rests
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked Day
      Then order C rests with 10 at 1.05

    Scenario: A Day order is cancelled at the close
      Given a broker-dealer enters order C to buy 10 of the spread at 1.05, marked Day
      When the day closes
      Then order C is cancelled

    Scenario: A GTC order outlasts the close and trades the next day
      Given a broker-dealer enters order C to sell 10 of the spread at 1.05, marked GTC
      When the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.20  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      And a broker-dealer bids for 10 of the spread at 1.05
      Then order C sells 10 at 1.05

    Scenario: An IOC order takes what is there and the rest is cancelled
      When a broker-dealer enters order C to buy 14 of the spread at 1.20, marked IOC
      Then order C buys 10 at 1.20
      And the remaining 4 of order C are cancelled

    Scenario: An IOC order that cannot trade is cancelled whole
      When a broker-dealer enters order C to sell 10 of the spread at 0.91, marked IOC
      Then order C does not trade
      And order C is cancelled

    Scenario: A FOK order fills when its whole size is there, even at two prices
      Given a broker-dealer offers 6 of the spread at 1.04
      And a broker-dealer offers 4 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked FOK and Complex Only
      Then order C buys 6 at 1.04 and 4 at 1.05

    Scenario: A FOK buy order one unit short is cancelled without a trade
      Given a broker-dealer enters order S to sell 9 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked FOK and Complex Only
      Then order C does not trade
      And order C is cancelled
      And order S rests with 9 at 1.05

    Scenario: A FOK sell order does not count a bid one cent below its limit
      Given a broker-dealer bids for 9 of the spread at 1.05
      And a broker-dealer bids for 1 of the spread at 1.04
      When a broker-dealer enters order C to sell 10 of the spread at 1.05, marked FOK and Complex Only
      Then order C does not trade
      And order C is cancelled

    Scenario: A GTX order is accepted during an auction
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at 1.10, marked GTX
      Then order R is accepted

    Scenario: A FOK order that was waiting for an opening is cancelled unfilled if a halt comes first
      Given the class has not opened
      And the eco auction duration is set to 50ms
      And a broker-dealer offers 10 of the spread at 1.05
      And the class opens
      And 10 ms later a broker-dealer enters order C to buy 10 of the spread at 1.05, marked FOK and Complex Only
      When 10 ms later the class is halted
      Then order C is cancelled
      And order C does not trade

  Rule: 980NYP(b)(2)(A) No IOC or FOK before the open
    An order that must trade at once is rejected in a pre-open state, which includes a halt.

    Scenario Outline: An immediate order is rejected before the open
      Given the class has not opened
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked <marks>
      Then order C is rejected under 980NYP(b)(2)(A)

      Examples:
        | side | marks                |
        | buy  | IOC                  |
        | sell | FOK and Complex Only |

    Scenario Outline: An immediate order is rejected during a halt
      Given the class is halted
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked <marks>
      Then order C is rejected under 980NYP(b)(2)(A)

      Examples:
        | side | marks                |
        | sell | IOC                  |
        | buy  | FOK and Complex Only |

    Scenario: An IOC order is rejected while one leg has yet to open
      Given the class has not opened
      And the Jun 50 call opens
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked IOC
      Then order C is rejected under 980NYP(b)(2)(A)

    Scenario: An IOC order is rejected while a locked leg keeps the strategy closed
      Given the class has not opened
      And F1 requests the spread as request R
      And the away market in Jun 50 call is 2.20 to 2.30
      And the class opens
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked IOC
      Then order C is rejected under 980NYP(b)(2)(A)

    Scenario Outline: An order that can wait is accepted before the open
      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked <mark>
      Then order C is accepted

      Examples:
        | mark |
        | Day  |
        | GTC  |

    Scenario Outline: An immediate order trades once the class has opened
      Given the class has not opened
      And a broker-dealer offers 10 of the spread at 1.05
      And the class opens
      When 1 s later a broker-dealer enters order C to buy 10 of the spread at 1.05, marked <marks>
      Then order C buys 10 at 1.05

      Examples:
        | marks                |
        | IOC                  |
        | FOK and Complex Only |

  Rule: 980NYP(b)(2)(B) FOK needs Complex Only
    A FOK order is rejected unless it is marked Complex Only as well.

    Scenario: A FOK ECO that is not a Complex Only Order is rejected
      The leg markets could fill all 10 at 2.20 - 1.00, but the order lacks the mark.

      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked FOK
      Then order C is rejected under 980NYP(b)(2)(B)

    Scenario Outline: A FOK order without the mark is rejected though it could fill
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked FOK
      Then order C is rejected under 980NYP(b)(2)(B)
      And order C does not trade

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: A FOK order with the mark trades
      Given a broker-dealer bids for 10 of the spread at 1.05
      When a broker-dealer enters order C to sell 10 of the spread at 1.05, marked FOK and Complex Only
      Then order C sells 10 at 1.05

    Scenario: The mark is needed even in a strategy that is always treated as Complex Only
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.15, marked FOK
      Then order C is rejected under 980NYP(b)(2)(B)

    Scenario: An IOC order needs no such mark
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked IOC
      Then order C buys 10 at 1.20

  Rule: 980NYP(b)(2)(C) COA GTX Order
    A GTX order is a hidden, priced answer to a running auction, on the other side from the auctioned order.
    It can be changed or cancelled until the auction ends, and what is then left of it is cancelled.

    Scenario: A COA GTX Order needs a running COA, the other side and a price, and is not displayed
      Order E comes before the COA, order S is on the COA Order's side, and order M has no price. Order R is accepted,
      and stays out of the book though 1.11 does not reach the COA Order.

      When a broker-dealer enters order E to sell 10 of the spread at 1.10, marked GTX
      Then order E is rejected under 980NYP(b)(2)(C)
      When order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to buy 10 of the spread at 1.09, marked GTX
      And a broker-dealer enters order M to sell 10 of the spread at the market, marked GTX
      And a broker-dealer enters order R to sell 10 of the spread at 1.11, marked GTX
      Then order S is rejected under 980NYP(b)(2)(C)
      And order M is rejected under 980NYP(b)(1)
      And order R is waiting

    Scenario: A COA GTX Order can be changed or cancelled, and its balance ends with the COA
      Order Q is withdrawn, though its price was the best. Order R is changed to 14 at 1.09 and sells 10, which leaves
      4.

      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order Q to sell 10 of the spread at 1.08, marked GTX
      And a broker-dealer enters order R to sell 10 of the spread at 1.11, marked GTX
      When 50 ms later the sender cancels order Q
      And the sender changes order R to 14 at 1.09
      And the auction runs its course
      Then order Q does not trade
      And order R sells 10 at 1.09
      And the remaining 4 of order R are cancelled under 980NYP(b)(2)(C)

    Scenario: A GTX order is rejected when no auction is running
      When a broker-dealer enters order R to sell 10 of the spread at 1.10, marked GTX
      Then order R is rejected under 980NYP(b)(2)(C)

    Scenario: A GTX order is rejected when the only auction is in another strategy
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the ratio spread at 1.10, marked GTX
      Then order R is rejected under 980NYP(b)(2)(C)

    Scenario: A GTX order in the last millisecond trades in full
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters order R to sell 10 of the spread at 1.10, marked GTX
      And the auction runs its course
      Then order R sells 10 at 1.10

    Scenario: A GTX order one millisecond later is rejected
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 100 ms later a broker-dealer enters order R to sell 10 of the spread at 1.10, marked GTX
      Then order R is rejected under 980NYP(b)(2)(C)

    Scenario Outline: A GTX order on the auctioned order's own side is rejected
      Given order C has started an auction to <side> 10 of the spread at 1.05
      When a broker-dealer enters order R to <side> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NYP(b)(2)(C)
      And the auction is still running

      Examples:
        | side | price |
        | buy  | 1.06  |
        | sell | 1.04  |

    Scenario: A GTX order with no price is rejected
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at the market, marked GTX
      Then order R is rejected under 980NYP(b)

    Scenario: A GTX order that does not reach the auctioned order is accepted but not shown in the book
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at 1.11, marked GTX
      Then order R is accepted
      And order R is waiting

    Scenario: A GTX order that does not reach the auctioned order is cancelled at the end
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at 1.11, marked GTX
      And the auction runs its course
      Then order R does not trade
      And order R is cancelled under 980NYP(b)(2)(C)

    Scenario: What the auctioned seller does not need of a GTX bid is cancelled
      Given order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer enters order R to buy 14 of the spread at 1.02, marked GTX
      And the auction runs its course
      Then order R buys 10 at 1.02
      And the remaining 4 of order R are cancelled under 980NYP(b)(2)(C)

    Scenario: What is left of a Day response is not cancelled
      Given order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer enters order R to buy 14 of the spread at 1.02
      And the auction runs its course
      Then order R rests with 4 at 1.02

    Scenario: A GTX order does not trade with another complex order
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order R to sell 14 of the spread at 1.08, marked GTX
      When a broker-dealer enters order B to buy 4 of the spread at 1.09
      And the auction runs its course
      Then order B does not trade
      And the remaining 4 of order R are cancelled under 980NYP(b)(2)(C)

    Scenario: A GTX order at the derived bid does not trade with the legs
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 14 of the spread at 0.90, marked GTX
      Then the auction ends early
      And order R sells 10 at 0.90
      And the remaining 4 of order R are cancelled under 980NYP(b)(2)(C)
      And the quote in Jun 50 call does not trade

    Scenario: A GTX order is cancelled when the auctioned order is withdrawn
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order R to sell 10 of the spread at 1.10, marked GTX
      When the sender cancels order C
      Then order R does not trade
      And order R is cancelled under 980NYP(b)(2)(C)

    Scenario: A GTX order changed during the auction trades on its new terms
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order R to sell 10 of the spread at 1.11, marked GTX
      When 50 ms later the sender changes order R to 8 at 1.09
      And the auction runs its course
      Then order R sells 8 at 1.09

    Scenario: A GTX order cancelled during the auction does not trade
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order R to sell 10 of the spread at 1.10, marked GTX
      When 50 ms later the sender cancels order R
      And the auction runs its course
      Then order R is cancelled
      And order C does not trade

    Scenario: Without the mark, an offer that does not reach the auctioned order is displayed at once
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at 1.11
      Then order R rests with 10 at 1.11
