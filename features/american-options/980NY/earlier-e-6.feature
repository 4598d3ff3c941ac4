@before:coa-priority
Feature: 980NY(e)(6) The COA before the filing: Execution of COA Eligible Orders
  With these markets the leg markets bid 0.90 (2.00 - 1.10) for the spread and offer it at 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(1). We take a tick to be one cent.
  An RFR Response trades at its own price, since (e)(6) starts from the best priced interest.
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

  Rule: 980NY(e)(6) The best-priced contra-side interest first
    The COA-eligible order takes the best prices, whoever offers them. At one price (A) to (D) trade in turn.

    Scenario: One cent of price goes ahead of a Customer
      S offers a cent less than the Customer, so its 6 trade first and leave 4.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a customer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters RFR Response S to sell 6 of the spread at 1.14
      When the Response Time Interval ends
      Then order C buys 6 at 1.14 and 4 at 1.15 under 980NY(e)(6)

    @reading:earlier-trade-during-auction
    Scenario: The COA-eligible order takes the best price first, whoever offers it
      It takes 4 from S at 1.12, 3 from the leg markets at 2.13 - 1.00 = 1.13, and last 3 from the Customer at 1.14.
      Read the other way, L trades first, as soon as the COA starts.

      Given a broker-dealer enters order L to sell 3 Jun 50 calls at 2.13
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a customer enters RFR Response R to sell 10 of the spread at 1.14
      And a broker-dealer enters RFR Response S to sell 4 of the spread at 1.12
      When the Response Time Interval ends
      Then order C buys 4 at 1.12, 3 at 1.13 and 3 at 1.14
      And RFR Response S trades before order L
      And order L trades before RFR Response R

    @reading:earlier-trade-during-auction @reading:earlier-added-size-goes-first
    Scenario: At one net price the four priorities trade in turn
      All make 1.15. L was there before the COA and sells 2, the Customer 4 and R 3, which leaves 1 for M.
      Read the other way, M sells 8 on arrival, or ranks with L and sells 9, and the RFR Responses get nothing.

      Given a broker-dealer enters order L to sell 2 Jun 50 calls at 2.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 3 of the spread at 1.15
      And a customer enters RFR Response S to sell 4 of the spread at 1.15
      And a broker-dealer enters order M to sell 10 Jun 50 calls at 2.15
      When the Response Time Interval ends
      Then order M sells 1 at 2.15
      And order L trades before RFR Response S
      And RFR Response S trades before RFR Response R
      And RFR Response R trades before order M

    @edge
    Scenario: A resting Electronic Complex Order one cent better goes ahead of an RFR Response
      Given a broker-dealer enters Electronic Complex Order S to buy 6 of the spread at 0.96
      And COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a customer enters RFR Response R to buy 10 of the spread at 0.95
      When the Response Time Interval ends
      Then order C sells 6 at 0.96 and 4 at 0.95

    @edge
    Scenario: An order that joined the COA on the same side is not contra-side interest
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.14
      When the Response Time Interval ends
      Then order C does not trade
      And order D does not trade

    @edge
    Scenario: A non-displayed leg order with a better price goes ahead of an RFR Response
      L makes one unit at 2.14 - 1.00 = 1.14.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 1 Jun 50 call at 2.14, marked non-displayed
      When the Response Time Interval ends
      Then order C buys 1 at 1.14 and 9 at 1.15

    @edge
    Scenario: A better leg price that cannot fill one unit does not hold up an RFR Response
      L would make 2 x 2.15 - 3 x 1.00 = 1.30, but a unit needs 2 contracts and L has 1.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA-eligible order C has started a COA to buy 3 of the ratio spread at 1.35
      And a broker-dealer enters RFR Response R to sell 3 of the ratio spread at 1.35
      And a broker-dealer enters order L to sell 1 Jun 50 call at 2.15, marked non-displayed
      When the Response Time Interval ends
      Then order C buys 3 at 1.35
      And order L does not trade

  Rule: 980NY(e)(6)(A) First priority: the leg markets as they were before the COA
    Leg orders and quotes that were already resting go first at their price, if they can fill a permissible ratio.

    Scenario: A leg order from before the COA goes ahead of a Customer's RFR Response
      L makes 2.15 - 1.00 = 1.15, the same price as R. Its 4 trade first and leave 6.

      Given a broker-dealer enters order L to sell 4 Jun 50 calls at 2.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a customer enters RFR Response R to sell 10 of the spread at 1.15
      When the Response Time Interval ends
      Then order L sells 4 at 2.15
      And RFR Response R sells 6 at 1.15

    Scenario: Earlier leg interest that cannot fill a permissible ratio has no priority
      L makes 2 x 2.15 - 3 x 1.00 = 1.30, but a unit needs 2 contracts and L has 1.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters order L to sell 1 Jun 50 call at 2.15
      And COA-eligible order C has started a COA to buy 3 of the ratio spread at 1.30
      And a broker-dealer enters RFR Response R to sell 3 of the ratio spread at 1.30
      When the Response Time Interval ends
      Then RFR Response R sells 3 at 1.30
      And order L does not trade

    @reading:earlier-trade-during-auction
    Scenario: Earlier orders in a leg are filled Customer first and then by Size Pro Rata
      That order of filling is our model of Rule 964NY. The Customer sells 4, and L and M share the other 6 as
      8 to 4. Read the other way, the same trades happen as the COA starts, and not under this paragraph.

      Given a broker-dealer enters order L to sell 8 Jun 50 calls at 2.15
      And a broker-dealer enters order M to sell 4 Jun 50 calls at 2.15
      And a customer enters order N to sell 4 Jun 50 calls at 2.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When the Response Time Interval ends
      Then order N sells 4 at 2.15 under 980NY(e)(6)(A)
      And order L sells 4 at 2.15
      And order M sells 2 at 2.15

    @edge
    Scenario: A leg order that makes up exactly one unit of a ratio goes first
      L's 2 contracts make one unit at 2 x 2.15 - 3 x 1.00 = 1.30, which leaves 2 units for R.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters order L to sell 2 Jun 50 calls at 2.15
      And COA-eligible order C has started a COA to buy 3 of the ratio spread at 1.30
      And a broker-dealer enters RFR Response R to sell 3 of the ratio spread at 1.30
      When the Response Time Interval ends
      Then order L sells 2 at 2.15
      And RFR Response R sells 2 at 1.30

    @edge @reading:earlier-trade-during-auction
    Scenario: The leg markets go ahead of a Customer's Electronic Complex Order that was resting too
      Read the other way, C takes the leg markets as the COA starts, and not under this paragraph.

      Given a customer enters Electronic Complex Order S to buy 10 of the spread at 0.90
      And COA-eligible order C has started a COA to sell 10 of the spread at 0.90
      When the Response Time Interval ends
      Then order C sells 10 at 0.90 under 980NY(e)(6)(A)
      And order S does not trade

    @edge @reading:earlier-trade-during-auction @reading:earlier-added-size-goes-first
    Scenario: Size added to a leg during the COA does not share this priority
      Read the other way, M trades on arrival or ranks with L, and R gets nothing.

      Given a broker-dealer enters order L to sell 4 Jun 50 calls at 2.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters order M to sell 10 Jun 50 calls at 2.15
      When the Response Time Interval ends
      Then order L sells 4 at 2.15
      And RFR Response R sells 6 at 1.15
      And order M does not trade

    @edge @reading:earlier-trade-during-auction
    Scenario: The leg markets have no priority over an RFR Response at a better price
      Read the other way, C buys from the leg markets at 1.20 as the COA starts, and R comes too late.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.20
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.19
      When the Response Time Interval ends
      Then order C buys 10 at 1.19

  Rule: 980NY(e)(6)(B) Second priority: Customers
    Customers' Electronic Complex Orders, resting or new, and their RFR Responses share as one pool by Size Pro Rata.

    Scenario: A Customer's RFR Response goes ahead of an earlier non-Customer's
      The Customer sells all 8, which leaves 2.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 8 of the spread at 1.15
      And a customer enters RFR Response S to sell 8 of the spread at 1.15
      When the Response Time Interval ends
      Then RFR Response S sells 8 at 1.15 under 980NY(e)(6)(B)
      And RFR Response R sells 2 at 1.15

    @reading:earlier-arrivals-share-by-time @reading:earlier-trade-during-auction
    Scenario: Customers' orders and RFR Responses share by Size Pro Rata
      S was resting, T arrives during the COA and R responds. They offer 4 + 6 + 10 = 20 for 10, so each sells half.
      Read the other way, S sells all 4, either first in time under (e)(8)(A) or as soon as the COA starts.

      Given a customer enters Electronic Complex Order S to sell 4 of the spread at 1.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a customer enters Electronic Complex Order T to sell 6 of the spread at 1.15
      And a customer enters RFR Response R to sell 10 of the spread at 1.15
      When the Response Time Interval ends
      Then order S sells 2 at 1.15 under 980NY(e)(6)(B)
      And order T sells 3 at 1.15
      And RFR Response R sells 5 at 1.15

    @edge
    Scenario: A Customer's single unit goes ahead of a Professional, who is not a Customer
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a professional enters RFR Response R to sell 10 of the spread at 1.15
      And a customer enters RFR Response S to sell 1 of the spread at 1.15
      When the Response Time Interval ends
      Then RFR Response S sells 1 at 1.15 under 980NY(e)(6)(B)
      And RFR Response R sells 9 at 1.15 under 980NY(e)(6)(C)

  Rule: 980NY(e)(6)(C) Third priority: non-Customers
    Everyone else's Electronic Complex Orders and RFR Responses share as the next pool, also by Size Pro Rata.

    Scenario: Non-Customers share what the Customers leave
      The Customer sells 5. R and S share the other 5 as 4 to 6, which is 2 and 3.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      And a broker-dealer enters RFR Response S to sell 6 of the spread at 1.15
      And a customer enters RFR Response T to sell 5 of the spread at 1.15
      When the Response Time Interval ends
      Then RFR Response T sells 5 at 1.15
      And RFR Response R sells 2 at 1.15 under 980NY(e)(6)(C)
      And RFR Response S sells 3 at 1.15 under 980NY(e)(6)(C)

    @reading:earlier-arrivals-share-by-time @reading:earlier-trade-during-auction
    Scenario: Non-Customers' orders and RFR Responses share by Size Pro Rata
      S was resting, T arrives during the COA and R responds. They offer 4 + 6 + 10 = 20 for 10, so each sells half.
      Read the other way, S sells all 4, either first in time under (e)(8)(A) or as soon as the COA starts.

      Given a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 1.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order T to sell 6 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      When the Response Time Interval ends
      Then order S sells 2 at 1.15 under 980NY(e)(6)(C)
      And order T sells 3 at 1.15
      And RFR Response R sells 5 at 1.15

    @edge @reading:earlier-trade-during-auction
    Scenario: An RFR Response for a single unit goes ahead of leg markets that improved to its price
      Read the other way, C takes 10 from L as it arrives, and R gets nothing.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 1 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      When 500 ms pass
      Then RFR Response R sells 1 at 1.15 under 980NY(e)(6)(C)
      And order L sells 9 at 2.15

    @edge
    Scenario: An RFR Response has no priority over a non-displayed leg order at a better price
      L makes 4 units at 2.14 - 1.00 = 1.14.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 4 Jun 50 calls at 2.14, marked non-displayed
      When the Response Time Interval ends
      Then order C buys 4 at 1.14 and 6 at 1.15

  Rule: 980NY(e)(6)(D) Last: leg markets that improved during the COA
    Leg interest that comes during the COA and matches the best complex interest is filled after it.

    Scenario: A leg order that improves to the price of an RFR Response is filled after it
      L brings the leg markets to 2.15 - 1.00 = 1.15. Neither R nor L can fill C alone. R sells 6, and L the other 4.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15, marked AON
      And a broker-dealer enters RFR Response R to sell 6 of the spread at 1.15
      And a broker-dealer enters order L to sell 6 Jun 50 calls at 2.15
      When 500 ms pass
      Then RFR Response R sells 6 at 1.15
      And order L sells 4 at 2.15 under 980NY(e)(6)(D)

    @reading:earlier-lock-ends-auction @reading:earlier-trade-during-auction
    Scenario: New orders in a leg are filled Customer first and then by Size Pro Rata
      That order of filling is our model of Rule 964NY. The Customer sells 4, and L and M share the other 6 as
      8 to 4. Read the other way, L sells all 8 as it arrives, whether it ends the COA or C trades during it.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 8 Jun 50 calls at 2.15
      And a broker-dealer enters order M to sell 4 Jun 50 calls at 2.15
      And a customer enters order N to sell 4 Jun 50 calls at 2.15
      When 500 ms pass
      Then order L sells 4 at 2.15
      And order M sells 2 at 2.15
      And order N sells 4 at 2.15

    @edge @reading:earlier-trade-during-auction
    Scenario: Even a Customer on the improved leg gets nothing if an RFR Response fills the order
      Read the other way, C takes L's 10 as they arrive.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a customer enters order L to sell 10 Jun 50 calls at 2.15
      When 500 ms pass
      Then RFR Response R sells 10 at 1.15
      And order L does not trade

    @edge @reading:earlier-lock-ends-auction @reading:legacy-legging-must-improve-too
    Scenario: An RFR Response cannot go first at a price where every leg now has a Customer
      Commentary .02 requires R to improve on L or M, and at 1.15 it cannot.
      Read the other way, L ends the COA before M comes and R sells 10, or the Commentary keeps C from the legs too.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a customer enters order L to sell 10 Jun 50 calls at 2.15
      And a customer enters order M to buy 10 Jun 55 calls at 1.00
      When 500 ms pass
      Then order L sells 10 at 2.15
      And RFR Response R does not trade

    @edge @reading:earlier-added-size-goes-first @reading:earlier-trade-during-auction
    Scenario: Size added to a leg at its old price comes after the RFR Responses too
      L sells 2 and R 5, which leaves 3 for M. Read the other way, M ranks with L and sells 9, or sells 8 on arrival.

      Given a broker-dealer enters order L to sell 2 Jun 50 calls at 2.15
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 5 of the spread at 1.15
      And a broker-dealer enters order M to sell 10 Jun 50 calls at 2.15
      When 500 ms pass
      Then order M sells 3 at 2.15 under 980NY(e)(6)(D)
      And RFR Response R sells 5 at 1.15
