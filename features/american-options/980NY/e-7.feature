Feature: 980NY(e)(7) Allocation of COA-Eligible Orders
  With these markets the initial Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(3)(ii). We take a tick to be one cent.
  An RFR Response trades at its own price, since (e)(7)(A) goes through them one price point at a time.
  Size Pro Rata is defined in Rule 964NY, which is not among the filings: we share in proportion to size.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(7) The allocation, and the unexecuted portion
    At the end of a COA, early or on time, the COA-eligible order trades with the contra-side interest. What is left of
    it is ranked in the Consolidated Book. Before the filing (e)(5) dealt with what was left.

    @also-before:coa-priority:980NY(e)(5)
    Scenario: The COA-eligible order trades in part and its balance is ranked in the Consolidated Book
      R is at C's limit and fills 4, which leaves 10 - 4 = 6. S is a cent beyond it, and the leg markets are at 1.20.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      And a broker-dealer enters RFR Response S to sell 4 of the spread at 1.16
      When the Response Time Interval ends
      Then order C buys 4 at 1.15
      And order C is ranked in the Consolidated Book with 6 at 1.15 under 980NY(e)(7)
      And the remaining 4 of RFR Response S are cancelled

    Scenario: A COA that ends early is allocated in the same way
      D's better offer ends the COA. R fills 4, which leaves 10 - 4 = 6.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 4 of the spread at 0.98
      When 50 ms later a broker-dealer enters Electronic Complex Order D to sell 5 of the spread at 0.94
      Then order C sells 4 at 0.98 under 980NY(e)(7)
      And order C is ranked in the Consolidated Book with 6 at 0.95

    @also-before:coa-priority:980NY(e)(5)
    Scenario: With no contra-side interest the whole order is ranked
      Nobody responds, and 0.95 does not reach the leg markets' bid of 0.90.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When the Response Time Interval ends
      Then order C is ranked in the Consolidated Book with 10 at 0.95 under 980NY(e)(7)

    @edge @also-before:coa-priority:980NY(e)(5) @reading:legacy-book-shared-pro-rata
    Scenario: The balance ranks behind a Customer and ahead of a later non-Customer
      The Customer takes 5 of S's 8. Read the other way, C and D share the other 3 by size, as 2 and 1.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      And a customer enters Electronic Complex Order E to buy 5 of the spread at 1.15
      And the Response Time Interval ends
      When a broker-dealer enters Electronic Complex Order S to sell 8 of the spread at 1.15
      Then order E buys 5 at 1.15
      And order C buys 3 at 1.15
      And order D does not trade

    @edge @also-before:coa-priority:980NY(e)(5)
    Scenario Outline: An AON or FOK order trades if the RFR Responses together can fill it
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15, marked <contingency>
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.12
      And a broker-dealer enters RFR Response S to sell 6 of the spread at 1.15
      When the Response Time Interval ends
      Then order C buys 4 at 1.12 and 6 at 1.15

      Examples:
        | contingency |
        | AON         |
        | FOK         |

    @edge @also-before:coa-priority:980NY(e)(5)
    Scenario: An FOK order is cancelled whole if they are one short
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15, marked FOK
      And a broker-dealer enters RFR Response R to sell 9 of the spread at 1.15
      When the Response Time Interval ends
      Then order C does not trade
      And the remaining 10 of order C are cancelled

    @edge @also-before:coa-priority:980NY(e)(5)
    Scenario: The balance of an IOC order is cancelled and not ranked
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15, marked IOC
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      When the Response Time Interval ends
      Then order C buys 4 at 1.15
      And the remaining 6 of order C are cancelled

    @edge
    Scenario: After the allocation, the order that ended the COA takes what is left and then the leg markets
      C takes 10 of R's 12. D takes the other 2, and 3 from the leg markets at 1.20. S is beyond both limits.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.12
      And a broker-dealer enters RFR Response S to sell 5 of the spread at 1.21
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.20
      Then order C buys 10 at 1.12
      And order D buys 2 at 1.12 and 3 at 1.20
      And the quote in Jun 50 call sells 3 at 2.20 under 980NY(e)(6)(B)(v)
      And the remaining 5 of RFR Response S are cancelled

  Rule: 980NY(e)(7)(A) Interest that beats the initial Complex BBO goes first
    RFR Responses and Electronic Complex Orders that came during the COA and beat the initial Complex BBO trade first.
    The best price leads, and each price is shared by Size Pro Rata.

    Scenario: Interest that beats the initial Complex BBO trades by price and then by Size Pro Rata
      All three beat 1.20. T's 5 go first. R and S share the other 10 as 6 to 9, which is 4 and 6.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 6 of the spread at 1.14
      And a broker-dealer enters Electronic Complex Order S to sell 9 of the spread at 1.14
      And a broker-dealer enters RFR Response T to sell 5 of the spread at 1.12
      When the Response Time Interval ends
      Then RFR Response T sells 5 at 1.12 under 980NY(e)(7)(A)
      And RFR Response R sells 4 at 1.14 under 980NY(e)(7)(A)
      And order S sells 6 at 1.14 under 980NY(e)(7)(A)

    Scenario: One cent inside the initial Complex BBO a Customer shares by size like anyone else
      1.19 beats 1.20, so R and S share the 10 as 6 to 9. Before the filing the Customer would have sold all 6.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.19
      And a customer enters RFR Response R to sell 6 of the spread at 1.19
      And a broker-dealer enters RFR Response S to sell 9 of the spread at 1.19
      When the Response Time Interval ends
      Then RFR Response R sells 4 at 1.19 under 980NY(e)(7)(A)
      And RFR Response S sells 6 at 1.19

    @also-before:coa-priority:980NY(e)(6)
    Scenario: A COA-eligible order to sell takes the highest bid first
      Both beat the initial Complex BB of 0.90. S came later but bids more, so R gets 10 - 4 = 6.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 8 of the spread at 0.96
      And a broker-dealer enters RFR Response S to buy 4 of the spread at 0.98
      When the Response Time Interval ends
      Then order C sells 4 at 0.98 and 6 at 0.96 under 980NY(e)(7)(A)
      And RFR Response S trades before RFR Response R

    @edge @reading:legacy-book-shared-pro-rata @reading:legacy-unimproved-responses-expire
    @reading:legacy-auctioned-order-takes-legs-meanwhile @reading:legacy-earlier-of-legs-and-book-goes-first
    Scenario Outline: Interest that only equals the initial Complex BBO is left to (B), and goes by time
      R came first and is filled. Read the other way, R and S get 4 and 6 if the Consolidated Book is shared by size.
      Under each of the other three readings the leg markets fill C, and R and S get nothing.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <price>
      And a broker-dealer enters RFR Response R to <contra> 6 of the spread at <price>
      And a broker-dealer enters RFR Response S to <contra> 9 of the spread at <price>
      When the Response Time Interval ends
      Then RFR Response R <trades> 6 at <price>
      And RFR Response S <trades> 4 at <price>

      Examples:
        | side | price | contra | trades |
        | buy  | 1.20  | sell   | sells  |
        | sell | 0.90  | buy    | buys   |

    @edge
    Scenario: RFR Responses go ahead of leg markets that have since matched them
      L brings the Complex BO to 2.15 - 1.00 = 1.15, but the price to beat is still 1.20.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      When the Response Time Interval ends
      Then RFR Response R sells 10 at 1.15 under 980NY(e)(7)(A)
      And order L does not trade

    @edge
    Scenario: An RFR Response cannot go first at a price that the leg markets have since bettered
      L brings the Complex BO to 2.14 - 1.00 = 1.14. Under (c) no leg trades outside the Exchange's best bid and offer.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.14
      When 500 ms pass
      Then order C buys 10 at 1.14
      And RFR Response R does not trade

    @edge @reading:legacy-legging-must-improve-too @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: An RFR Response cannot go first at a price where every leg now has a Customer
      Commentary .02 requires R to improve on L or M, and at 1.15 it cannot.
      Read the other way, the Commentary keeps C from the legs too, or L ends the COA before M comes and R sells 10.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a customer enters order L to sell 10 Jun 50 calls at 2.15
      And a customer enters order M to buy 10 Jun 55 calls at 1.00
      When 500 ms pass
      Then order L sells 10 at 2.15
      And RFR Response R does not trade

    @edge @assumed @also-before:coa-priority:980NY(e)(6)
    Scenario: An odd contract goes to the earliest of equal RFR Responses
      Each share of 10 / 3 rounds down to 3. We assume that Rule 964NY gives the contract left over to the earliest.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 5 of the spread at 1.12
      And a broker-dealer enters RFR Response S to sell 5 of the spread at 1.12
      And a broker-dealer enters RFR Response T to sell 5 of the spread at 1.12
      When the Response Time Interval ends
      Then RFR Response R sells 4 at 1.12
      And RFR Response S sells 3 at 1.12
      And RFR Response T sells 3 at 1.12

    @edge @also-before:coa-priority:980NY(e)(6) @reading:legacy-earlier-price-or-no-trade
    Scenario: An RFR Response priced through the leg markets trades at their price
      Under (c) no leg trades outside the Exchange's best bid and offer, so the lowest net price is 0.90.
      Read the other way, R trades at 0.85 or not at all, and so does not trade.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 0.85
      When the Response Time Interval ends
      Then order C buys 10 at 0.90 under 980NY(e)(7)(A)

    @edge @reading:legacy-nothing-beats-a-missing-price @reading:legacy-contra-market-is-legs-alone
    Scenario: With no initial Complex BO, all RFR Responses to sell share by size
      B's offer lets the COA start. R and S share the 10 as 10 to 40. Read the other way, nothing beats a missing price
      so R sells all 10 by time, or only the leg markets are the contra-side market and no COA starts.

      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      And a broker-dealer enters Electronic Complex Order B to sell 5 of the spread at 1.10
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.05
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.05
      And a broker-dealer enters RFR Response S to sell 40 of the spread at 1.05
      When the Response Time Interval ends
      Then RFR Response R sells 2 at 1.05 under 980NY(e)(7)(A)
      And RFR Response S sells 8 at 1.05

  Rule: 980NY(e)(7)(B) Then the best-priced contra-side interest
    What remains of the COA-eligible order trades as an incoming order would under (c)(ii), with the leg markets and
    with resting Electronic Complex Orders.

    Scenario: The rest of the COA-eligible order takes the leg markets
      R beats the initial Complex BO and fills 4 under (A). The leg markets fill the other 14 - 4 = 10 at 1.20.

      Given COA-eligible order C has started a COA to buy 14 of the spread at 1.20
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.19
      When the Response Time Interval ends
      Then order C buys 4 at 1.19 and 10 at 1.20

    Scenario: An order one cent short of the leg markets is ranked instead
      Nobody responds, and 1.19 does not reach the Complex BO of 1.20.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.19
      When the Response Time Interval ends
      Then order C does not trade
      And order C is ranked in the Consolidated Book with 10 at 1.19

    Scenario: With no RFR Response the whole order takes the leg markets, at their price
      C would sell at 0.88, and gets the Complex BB of 0.90.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.88
      When the Response Time Interval ends
      Then order C sells 10 at 0.90 under 980NY(e)(7)(B)

    @edge @reading:legacy-auctioned-order-takes-legs-meanwhile @reading:legacy-earlier-of-legs-and-book-goes-first
    Scenario: At the Complex BBO an Electronic Complex Order goes ahead of leg markets with no Customer
      S sells its 2, and the leg markets the other 8. Read the other way, the leg markets fill all 10.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.20
      And a broker-dealer enters Electronic Complex Order S to sell 2 of the spread at 1.20
      When the Response Time Interval ends
      Then order S sells 2 at 1.20 under 980NY(e)(7)(B)
      And the quote in Jun 50 call sells 8 at 2.20 under 980NY(e)(7)(B)

    @edge @reading:legacy-auctioned-order-takes-legs-meanwhile @reading:legacy-legging-must-improve-too
    @reading:legacy-only-customers-in-legs-go-first
    Scenario: With a Customer on every leg, the leg markets go first at that price
      L and M fill 2 and the market maker 8. Read the other way, the COA ends before R can respond; or Commentary .02
      bars any trade at 1.20; or only the Customers' 2 go first, and R sells 8.

      Given a customer enters order L to sell 2 Jun 50 calls at 2.20
      And a customer enters order M to buy 2 Jun 55 calls at 1.00
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.20
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.20
      When the Response Time Interval ends
      Then order C buys 10 at 1.20 under 980NY(e)(7)(B)
      And order L sells 2 at 2.20
      And RFR Response R does not trade

    @edge @reading:legacy-unimproved-responses-expire
    Scenario: An RFR Response worse than the initial Complex BBO trades once the better leg markets are used up
      C takes the 10 at 1.20. That leaves M2's quotes, at 2.25 - 0.95 = 1.30, so R's 1.21 is the best price.
      Read the other way, R expires and C buys only 10.

      Given market maker M2 sends quote P in Jun 50 call at 1.95 to 2.25
      And market maker M2 sends quote Q in Jun 55 call at 0.95 to 1.15
      And COA-eligible order C has started a COA to buy 15 of the spread at 1.21
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.21
      When the Response Time Interval ends
      Then order C buys 10 at 1.20 and 5 at 1.21
      And RFR Response R sells 5 at 1.21 under 980NY(e)(7)(B)

    @edge
    Scenario: An order that was resting before the COA takes its turn by price
      C takes the 10 at 1.20. That leaves M2's quotes, at 2.25 - 0.95 = 1.30, so S's 1.21 is the best price.

      Given market maker M2 sends quote P in Jun 50 call at 1.95 to 2.25
      And market maker M2 sends quote Q in Jun 55 call at 0.95 to 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.21
      And COA-eligible order C has started a COA to buy 15 of the spread at 1.21
      When the Response Time Interval ends
      Then order C buys 10 at 1.20 and 5 at 1.21
      And order S sells 5 at 1.21 under 980NY(e)(7)(B)

    @edge @reading:legacy-waiting-responses-share-by-size @reading:legacy-book-shared-pro-rata
    @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: RFR Responses that had to wait for better leg markets go by time
      L brings the Complex BO to 2.14 - 1.00 = 1.14, so nothing can trade at 1.15 until its 5 are gone.
      Read the other way, R and S share the other 5 by size, as 1 and 4.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters RFR Response S to sell 40 of the spread at 1.15
      And a broker-dealer enters order L to sell 5 Jun 50 calls at 2.14
      When the Response Time Interval ends
      Then order C buys 5 at 1.14 and 5 at 1.15
      And RFR Response R sells 5 at 1.15 under 980NY(e)(7)(B)
      And RFR Response S does not trade

    @edge
    Scenario: The balance of an earlier COA cannot take the RFR Responses to a later one
      C rests at 1.15, opposite an AON offer that is too large for it. R has 5 to spare after D, but C gets none.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the Response Time Interval ends
      And a broker-dealer enters Electronic Complex Order S to sell 50 of the spread at 1.15, marked AON
      And COA-eligible order D has started a COA to buy 5 of the spread at 1.16
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      And the Response Time Interval ends
      Then order D buys 5 at 1.12
      And order C does not trade
