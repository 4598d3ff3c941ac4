Feature: 980NYP(a)(3) The terms of an auction

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(3) Complex Order Auction
    A COA is the auction of one complex order, run as paragraph (f) describes.

    Scenario: An ECO in a COA trades with an RFR Response when the COA ends
      The COA starts at 1.10, and the response of 1.08 improves on that by 0.02.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 of the spread at 1.08, marked GTX
      And the auction runs its course
      Then the auction ends on time
      And order C buys 10 at 1.08

    Scenario: An ECO marked COA waits outside the book while its COA runs
      1.10 is above the DBBO midpoint of 1.05, so paragraph (f) starts a COA.

      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then the auction is still running
      And order C is waiting

    Scenario: An auctioned sell order trades with a response when the auction ends
      Given order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer bids for 10 of the spread at 1.02, marked GTX
      And the auction runs its course
      Then the auction ends on time
      And order C sells 10 at 1.02

  Rule: 980NYP(a)(3)(A) COA Order
    Only an order that its sender marks for auction can start one.

    Scenario: A buy order marked COA starts an auction
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts an auction

    Scenario: A sell order marked COA starts an auction
      When a broker-dealer enters order C to sell 10 of the spread at 1.00, marked COA
      Then order C starts an auction

    Scenario: The same order without the mark goes to the book
      When a broker-dealer enters order C to buy 10 of the spread at 1.10
      Then order C starts no auction
      And order C rests with 10 at 1.10

    Scenario: A change to a resting order marked COA starts no auction
      # 1.00 is below the midpoint of 1.05. A new order at 1.10 would be auctioned.
      Given a broker-dealer enters order C to buy 10 of the spread at 1.00, marked COA
      When the sender changes order C to a price of 1.10
      Then order C starts no auction
      And order C rests with 10 at 1.10

    Scenario: Another mark does not make it an auction order
      When a broker-dealer enters order C to sell 10 of the spread at 1.00, marked Complex Only
      Then order C starts no auction
      And order C rests with 10 at 1.00

    Scenario: A resting order marked COA may be changed during a halt, when a new one would be rejected
      Given a broker-dealer enters order C to buy 10 of the spread at 1.00, marked COA
      And the class is halted
      When the sender changes order C to a price of 1.10
      Then order C rests with 10 at 1.10

  Rule: 980NYP(a)(3)(B) Request for Response
    The message that announces an auction gives its legs, side, size and price.

    Scenario: An RFR goes out when a COA Order starts a COA
      1.10 is above the DBBO midpoint of 1.05, so the order is auctioned.

      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts an auction
      And order C is waiting

    Scenario: The RFR gives the COA Order's strategy, side, size and price
      1.10 is inside the DBBO of 0.90 to 1.20, so the COA starts at the limit.

      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts an auction to buy 10 at 1.10 in the spread

    Scenario: The request describes a sell order
      When a broker-dealer enters order C to sell 7 of the spread at 1.00, marked COA
      Then order C starts an auction to sell 7 at 1.00 in the spread

    Scenario: The request gives the auction's price when the limit is through the derived offer
      When a broker-dealer enters order C to buy 10 of the spread at 1.25, marked COA
      Then order C starts an auction to buy 10 at 1.19 in the spread

    Scenario: The request gives only the size that is left to auction
      Given a broker-dealer offers 4 of the spread at 1.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts an auction to buy 6 at 1.10 in the spread

  Rule: 980NYP(a)(3)(C) RFR Response
    Any complex order counts as a response if it arrives while the auction runs, is for that
    strategy, takes the other side and reaches the auctioned order's price.

    Scenario: An ordinary offer at the auctioned buyer's price is held as a response
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at 1.10
      Then order R is waiting
      And order R does not trade

    Scenario: An offer one cent above the auctioned buyer's price is no response
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the spread at 1.11
      Then order R rests with 10 at 1.11

    Scenario: An offer above the announced price but within the buyer's limit is a response
      Given order C has started an auction to buy 10 of the spread at 1.20
      When a broker-dealer enters order R to sell 10 of the spread at 1.20
      Then order C starts an auction to buy 10 at 1.19
      And order R is waiting

    Scenario: An ordinary bid at the auctioned seller's price is held as a response
      Given order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer enters order R to buy 10 of the spread at 1.00
      Then order R is waiting
      And order R does not trade

    Scenario: A bid one cent below the auctioned seller's price is no response
      Given order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer enters order R to buy 10 of the spread at 0.99
      Then order R rests with 10 at 0.99

    Scenario: A bid above the auctioned seller's price is a response and trades at the end
      Given order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer enters order R to buy 10 of the spread at 1.01
      And the auction runs its course
      Then order R buys 10 at 1.01 under 980NYP(f)(4)(A)

    Scenario: An order on the auctioned order's own side is no response
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to buy 10 of the spread at 1.10
      Then order R rests with 10 at 1.10

    Scenario: A response that is repriced out of reach goes to the book
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order R to sell 10 of the spread at 1.08
      When the sender changes order R to a price of 1.11
      Then order R rests with 10 at 1.11
      And the auction is still running

    Scenario: A resting offer that is repriced within reach becomes a response
      Given a broker-dealer enters order R to sell 10 of the spread at 1.15
      And order C has started an auction to buy 10 of the spread at 1.10
      When the sender changes order R to a price of 1.10
      Then order R is waiting

    Scenario: An order in another strategy is no response
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 10 of the ratio spread at 1.10
      Then order R rests with 10 at 1.10

    Scenario: An offer in the last millisecond is a response and trades at its own price
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters order R to sell 10 of the spread at 1.09
      And the auction runs its course
      Then order R sells 10 at 1.09 under 980NYP(f)(4)(A)

    Scenario: An offer one millisecond later finds the buyer in the book and trades at the buyer's price
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 100 ms later a broker-dealer enters order R to sell 10 of the spread at 1.09
      Then order R sells 10 at 1.10

    Scenario Outline: Responses rank by price, not by arrival
      Given order C has started an auction to <side> 10 of the spread at 1.05
      And a broker-dealer enters order Q to <other side> 10 of the spread at 1.05
      And a broker-dealer enters order R to <other side> 10 of the spread at <better>
      When the auction runs its course
      Then order C <trades> 10 at <better>
      And order Q does not trade

      Examples:
        | side | other side | better | trades |
        | buy  | sell       | 1.03   | buys   |
        | sell | buy        | 1.07   | sells  |

    Scenario: A GTX offer above the buyer's limit is no response, so legs that reach it end nothing
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.12, marked GTX
      When the market maker quotes Jun 50 call at 2.15 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.03
      Then the DBB of the spread is 1.12
      And the auction is still running

    Scenario: A response that is not needed becomes an ordinary order when the auction ends
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.07
      And a broker-dealer enters order R to sell 10 of the spread at 1.09
      When the auction runs its course
      Then order R rests with 10 at 1.09

    Scenario: A response marked COA that ends the auction has its own balance auctioned
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 15 of the spread at 0.90, marked COA
      Then the auction of order C ends early
      And order R sells 10 at 0.90
      And order R starts an auction to sell 5 at 0.91

    Scenario: A response that ends the auction goes on to trade its balance with the legs
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order R to sell 15 of the spread at 0.90
      Then order C buys 10 at 0.90
      And order R sells 15 at 0.90

    Scenario: Responses that are left over take their turns as they came
      Given a broker-dealer bids for 5 of the spread at 1.08
      And order C has started an auction to buy 1 of the spread at 1.10
      And a broker-dealer enters order S to sell 5 of the spread at 1.08
      And a broker-dealer enters order T to sell 6 of the spread at 1.07
      When the auction runs its course
      Then order S sells 5 at 1.08
      And order T rests with 5 at 1.07

  Rule: 980NYP(a)(3)(D) Response Time Interval
    The exchange chooses how long an auction takes responses, from 100 ms to one second.
    We assume 100 ms.

    Scenario: A COA Order trades with its RFR Responses once the Response Time Interval is over
      The interval is 100 ms, and the only response is at 1.08.

      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.08, marked GTX
      When 100 ms pass
      Then order C buys 10 at 1.08

    Scenario: The Exchange lengthens the Response Time Interval, and a later RFR Response trades
      With the interval at 500 ms, a response after 499 ms is in time. Under the assumed 100 ms it would be rejected.

      Given the response interval is set to 500ms
      And order C has started an auction to buy 10 of the spread at 1.10
      When 499 ms later a broker-dealer enters order R to sell 10 of the spread at 1.08, marked GTX
      And 1 ms passes
      Then order C buys 10 at 1.08

    Scenario: The Response Time Interval can be set only from 100 ms to one second
      99 ms and 1001 ms each miss by a millisecond. At exactly one second, the order trades when that time is up.

      Given the response interval is set to 1000ms
      And order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.08, marked GTX
      When 1 s passes
      Then order C buys 10 at 1.08
      And setting the response interval to 99ms is refused under 980NYP(a)(3)(D)
      And setting the response interval to 1001ms is refused under 980NYP(a)(3)(D)

    Scenario: The auction is still running after 99 ms
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 99 ms pass
      Then the auction is still running

    Scenario: The auction ends after 100 ms
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 100 ms pass
      Then the auction ends on time

    Scenario: With the longest interval the auction is still running after 999 ms
      Given the response interval is set to 1000ms
      And order C has started an auction to sell 10 of the spread at 1.00
      When 999 ms pass
      Then the auction is still running

    Scenario: With the longest interval the auction ends after one second
      Given the response interval is set to 1000ms
      And order C has started an auction to sell 10 of the spread at 1.00
      When 1 s passes
      Then the auction ends on time

    Scenario: The exchange may choose exactly 100 ms
      Given the response interval is set to 100ms
      And order C has started an auction to buy 10 of the spread at 1.10
      When 100 ms pass
      Then the auction ends on time

    Scenario: An interval of 99 ms is too short
      Then setting the response interval to 99ms is refused under 980NYP(a)(3)(D)

    Scenario: An interval of 1001 ms is too long
      Then setting the response interval to 1001ms is refused under 980NYP(a)(3)(D)

    Scenario: An auction that follows an early end has a whole interval of its own
      Given order C has started an auction to buy 10 of the spread at 1.10
      And 50 ms later order D has started an auction to buy 10 of the spread at 1.11
      When 99 ms pass
      Then the auction of order C ends early
      And the auction of order D is still running
