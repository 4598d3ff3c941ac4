Feature: 980NYP(a)(3) Complex Order Auction and its terms
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Its midpoint is 1.05.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(3) Complex Order Auction
    A COA is the auction of one ECO, run as paragraph (f) describes.

    Scenario: An ECO in a COA trades with an RFR Response when the COA ends
      The only RFR Response, at 1.08, is 0.02 better than C's limit.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.08
      And the Response Time Interval ends
      Then COA Order C buys 10 at 1.08

    Scenario: An ECO waits outside the Consolidated Book while its COA runs
      1.10 is above the midpoint of 1.05, so paragraph (f) starts a COA.

      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      Then the COA is still running
      And COA Order C is waiting

  Rule: 980NYP(a)(3)(A) COA Order
    Only an ECO that its sender designates for a COA can start one.

    Scenario: An ECO designated for a COA starts one
      C has the designation, and its 1.10 is above the midpoint of 1.05.

      When a broker-dealer enters ECO C to buy 10 of the spread at 1.10, marked COA
      Then ECO C starts a COA

    Scenario: The same ECO without the designation rests
      The price would do, but C is no COA Order.

      When a broker-dealer enters ECO C to buy 10 of the spread at 1.10
      Then ECO C starts no COA
      And ECO C rests with 10 at 1.10

    @edge @reading:changed-order-may-start-auction
    Scenario: A change to a resting COA Order starts no COA
      C rests because 1.00 is under the midpoint. Read the other way, it arrives anew at 1.10 and starts a COA.

      Given a broker-dealer enters COA Order C to buy 10 of the spread at 1.00
      When the sender changes COA Order C to a price of 1.10
      Then COA Order C starts no COA
      And COA Order C rests with 10 at 1.10

    @edge @reading:changed-order-may-start-auction
    Scenario: A resting COA Order may be changed during a halt
      Read the other way, the change is a new COA Order in a pre-open state, and is refused.

      Given a broker-dealer enters COA Order C to buy 10 of the spread at 1.00
      And the class is halted
      When the sender changes COA Order C to a price of 1.10
      Then COA Order C rests with 10 at 1.10

  Rule: 980NYP(a)(3)(B) Request for Response
    An RFR announces that a COA has begun, and gives its series, side, size and price.

    Scenario: The RFR gives the COA Order's strategy, side, size and price
      1.10 is inside the DBBO, so the COA starts at C's limit.

      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      Then an RFR announces COA Order C to buy 10 at 1.10 in the spread

    Scenario: The RFR gives the size that is left, at the COA initiation price
      C first sells 4 to the resting bid, which leaves 6. Its limit crosses the DBB, so the COA starts at 0.90 + 0.01.

      Given a broker-dealer bids for 4 of the spread at 1.00
      When a broker-dealer enters COA Order C to sell 10 of the spread at 0.85
      Then an RFR announces COA Order C to sell 6 at 0.91 in the spread

  Rule: 980NYP(a)(3)(C) RFR Response
    Any ECO is an RFR Response if it arrives during the Response Time Interval, in the same complex strategy, on the
    other side, and at a price that the COA Order would accept.

    Background:
      Given the Response Time Interval is 100 ms

    Scenario: An offer at the COA Order's price is an RFR Response
      R comes within the 100 ms and reaches C's 1.10. It trades when the COA ends.
      That it waits outside the Consolidated Book meanwhile is our choice: the text does not say where it stands.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters ECO R to sell 10 of the spread at 1.10
      Then ECO R is waiting
      When the Response Time Interval ends
      Then ECO R sells 10 at 1.10 under 980NYP(f)(4)(A)

    Scenario: An offer one cent higher is no RFR Response
      1.11 is not marketable against C's 1.10, so R goes to the Consolidated Book.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters ECO R to sell 10 of the spread at 1.11
      Then ECO R rests with 10 at 1.11

    Scenario: An ECO on the same side, or in another complex strategy, is no RFR Response
      Both are priced at 1.10, but D is a bid like C, and E is in another ratio.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters ECO D to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO E to sell 10 of the ratio spread at 1.10
      Then ECO D rests with 10 at 1.10
      And ECO E rests with 10 at 1.10

    @edge @reading:respond-to-the-announced-price
    Scenario: An offer above the RFR's price but within the COA Order's limit is an RFR Response
      Read the other way, R's 1.20 misses the announced 1.19, and R rests in the Consolidated Book.

      Given COA Order C has started a COA to buy 10 of the spread at 1.20
      When a broker-dealer enters ECO R to sell 10 of the spread at 1.20
      Then an RFR announces COA Order C to buy 10 at 1.19
      And ECO R is waiting

    @edge
    Scenario Outline: The better RFR Response trades, and the other then rests as an ordinary ECO
      Given COA Order C has started a COA to <side> 10 of the spread at 1.05
      And a broker-dealer enters RFR Response Q to <other side> 10 of the spread at 1.05
      And a broker-dealer enters RFR Response R to <other side> 10 of the spread at <better>
      Then RFR Response Q is waiting
      When the Response Time Interval ends
      Then COA Order C <trades> 10 at <better>
      And ECO Q rests with 10 at 1.05

      Examples:
        | side | other side | better | trades |
        | buy  | sell       | 1.03   | buys   |
        | sell | buy        | 1.07   | sells  |

    @edge @reading:unmarketable-gtx-is-rejected
    Scenario: A COA GTX Order beyond the COA Order's limit is no RFR Response
      The DBB rises to 2.15 - 1.03 = 1.12, which would end the COA if R were one. Read the other way, R is rejected.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters COA GTX Order R to sell 10 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.15 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.03
      Then the COA is still running

    @edge @reading:response-trades-on-arrival
    Scenario: An RFR Response that ends the COA trades its balance with the leg markets
      R locks the DBB. Read the other way, it first sells 10 to the leg markets, and C gets only 5.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters RFR Response R to sell 15 of the spread at 0.90
      Then COA Order C buys 10 at 0.90
      And RFR Response R sells 15 at 0.90

    @edge @reading:response-trades-on-arrival
    Scenario: A COA Order that ends a COA as an RFR Response starts its own with its balance
      Read the other way, R first sells 10 to the leg markets and then 5 to C, and starts no COA.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA Order R to sell 15 of the spread at 0.90
      Then COA Order R sells 10 at 0.90
      And COA Order R starts a COA to sell 5 at 0.91

    @edge @reading:leftover-responses-trade-by-rank
    Scenario: RFR Responses that are left over take their turns as they came
      T sells 1 to C. S came first, and takes the resting bid. Read the other way, T takes it for its better price.

      Given a broker-dealer bids for 5 of the spread at 1.08
      And COA Order C has started a COA to buy 1 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 5 of the spread at 1.08
      And a broker-dealer enters RFR Response T to sell 6 of the spread at 1.07
      When the Response Time Interval ends
      Then ECO S sells 5 at 1.08
      And ECO T rests with 5 at 1.07

    @edge
    Scenario: A change of price can make an ECO an RFR Response, and unmake it
      Given a broker-dealer enters ECO R to sell 10 of the spread at 1.15
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When the sender changes ECO R to a price of 1.10
      Then ECO R is waiting
      When the sender changes ECO R to a price of 1.11
      Then ECO R rests with 10 at 1.11

  Rule: 980NYP(a)(3)(D) Response Time Interval
    The Exchange chooses how long a COA takes RFR Responses, from 100 ms to one second.

    Scenario: A COA takes RFR Responses for as long as the Exchange has chosen
      R comes after 499 ms of the 500, and trades 1 ms later, at its own price under (f)(4)(A).

      Given the Response Time Interval is 500 ms
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When 499 ms later a broker-dealer enters COA GTX Order R to sell 10 of the spread at 1.08
      And 1 ms passes
      Then the COA ends on time
      And COA Order C buys 10 at 1.08

    Scenario: The Response Time Interval can be set only from 100 ms to one second
      Both ends of the range are taken. 99 ms and 1001 ms each miss by a millisecond.

      When the Response Time Interval is 100 ms
      And the Response Time Interval is 1000 ms
      Then setting the Response Time Interval to 99 ms is refused under 980NYP(a)(3)(D)
      And setting the Response Time Interval to 1001 ms is refused under 980NYP(a)(3)(D)

    @edge @assumed
    Scenario: Until the Exchange sets it, the Response Time Interval is 100 ms
      We assume 100 ms, the shortest allowed, since the filing leaves the length to a Trader Update.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 99 ms pass
      Then the COA is still running
      When 1 ms passes
      Then the COA ends on time

    @edge
    Scenario: A COA that follows an early end has a whole Response Time Interval of its own
      Given the Response Time Interval is 100 ms
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      And 50 ms later COA Order D has started a COA to buy 10 of the spread at 1.11
      When 99 ms pass
      Then the COA of ECO C ends early
      And the COA of ECO D is still running
