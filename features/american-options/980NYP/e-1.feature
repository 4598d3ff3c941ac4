Feature: 980NYP(e)(1) Execution of ECOs During Core Trading Hours
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
      | Jun 60 call | 0.60 | 0.70  | 10   |
      | Jun 50 put  | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(e) ECOs during Core Trading Hours
    A heading for the paragraphs on continuous trading.

  Rule: 980NYP(e)(1) The best-priced contra-side interest goes first
    In an open complex strategy an ECO takes the best price opposite, from the leg markets or from other ECOs.

    Scenario: An ECO takes a resting ECO that is one cent better, and then the leg markets
      The resting 1.19 beats the leg markets' 1.20, so its 4 go first. The leg markets fill the other 6.

      Given a broker-dealer offers 4 of the spread at 1.19
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 4 at 1.19 and 6 at 1.20 under 980NYP(e)(1)

    Scenario: An ECO to sell moves between resting ECOs and the leg markets, as far as its limit
      The new leg bid makes 2.02 - 1.10 = 0.92 for 3, between the two resting ECOs. Next comes 0.90, under B's limit.

      Given a broker-dealer bids for 3 of the spread at 0.91
      And a broker-dealer bids for 3 of the spread at 0.93
      And a broker-dealer bids for 3 Jun 50 calls at 2.02
      When a broker-dealer enters ECO B to sell 10 of the spread at 0.91
      Then ECO B sells 3 at 0.93 and 3 at 0.92 and 3 at 0.91
      And ECO B rests with 1 at 0.91

    Scenario: Nothing trades while the complex strategy is not open
      B's 1.20 reaches the offer at 1.19, but one leg is halted.

      Given a broker-dealer offers 4 of the spread at 1.19
      And the Jun 55 call is halted
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B does not trade

  Rule: 980NYP(e)(1)(A) At one price the leg markets go first
    The leg markets fill as many whole units as they can. ECOs resting at that price get what remains.

    Scenario: The leg markets go ahead of a Customer's ECO at the same price
      The leg markets offer 10 at 2.20 - 1.00 = 1.20. That is all that B wants, so K gets nothing.

      Given a Customer enters ECO K to sell 10 of the spread at 1.20
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 10 at 1.20 under 980NYP(e)(1)(A)
      And ECO B trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |
      And ECO K does not trade

    Scenario: A resting ECO gets what the leg markets cannot fill in the ratio
      The leg markets offer 2.20 - 2 x 1.00 = 0.20. A bid for 5 Jun 55 calls makes 2 whole units, so S gets 10 - 2 = 8.

      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And the market maker quotes Jun 55 call at 1.00 to 1.10 for 5
      And a broker-dealer enters ECO S to sell 10 of the ratio spread at 0.20
      When a broker-dealer enters ECO B to buy 10 of the ratio spread at 0.20
      Then ECO B buys 10 at 0.20
      And the quote in Jun 50 call sells 2 at 2.20
      And the quote in Jun 55 call buys 4 at 1.00
      And ECO S sells 8 at 0.20

    Scenario: An ECO that is not eligible for the leg markets goes straight to the resting ECO
      The leg markets and S both offer 1.20, but (e)(1)(C) keeps B from the leg markets.

      Given a broker-dealer enters ECO S to sell 10 of the spread at 1.20
      When a broker-dealer enters Complex Only Order B to buy 10 of the spread at 1.20
      Then ECO S sells 10 at 1.20
      And the quote in Jun 50 call does not trade

    @edge
    Scenario: Leg markets that can fill just one unit still go first
      Given the market maker quotes Jun 55 call at 1.00 to 1.10 for 1
      And a Customer enters ECO K to sell 10 of the spread at 1.20
      When a broker-dealer bids for 1 of the spread at 1.20
      Then the quote in Jun 55 call buys 1 at 1.00
      And ECO K does not trade

    @edge
    Scenario: An ECO one cent short of the leg markets rests
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.19
      Then ECO B rests with 10 at 1.19

    @edge
    Scenario: Within a leg, the Customer is filled and the others share pro rata
      Rule 964NYP is not in the filing. As we model it, K takes 4 of the 8, and P and the quote share 4 as 30 to 10.

      Given a broker-dealer enters order P to sell 30 Jun 50 calls at 2.20
      And a Customer enters order K to sell 4 Jun 50 calls at 2.20
      When a broker-dealer bids for 8 of the spread at 1.20
      Then order K sells 4 at 2.20
      And order P sells 3 at 2.20
      And the quote in Jun 50 call sells 1 at 2.20

    @edge @reading:two-prices-on-a-leg
    Scenario: One unit is not made from two prices on a leg
      Only 1 Jun 55 call is bid at the best price. Read the other way, B buys at 2.20 - 1.01 - 1.00 = 0.19.

      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer bids for 1 Jun 55 call at 1.01
      When a broker-dealer enters ECO B to buy 1 of the ratio spread at 0.19
      Then ECO B does not trade

    @edge
    Scenario: An AON order counts toward neither the price nor the size of the leg markets
      Given the market maker quotes Jun 50 call at 2.00 to 2.20 for 4
      And a broker-dealer offers 6 Jun 50 calls at 2.10, marked AON
      And a broker-dealer offers 6 Jun 50 calls at 2.20, marked AON
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 4 at 1.20

    @edge
    Scenario: A resting ECO takes the leg markets, and the Complex Only Order beside it gets a left-over RFR Response
      L brings the leg markets to 2.10 - 1.00 = 1.10 and ends the COA. C takes 5 of R's 15.

      Given the Response Time Interval is 100 ms
      And COA Order C has started a COA to buy 5 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 15 of the spread at 1.10, marked IOC
      And a broker-dealer enters Complex Only Order A to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO K to buy 10 of the spread at 1.10
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10
      Then ECO K buys 10 at 1.10
      And Complex Only Order A buys 10 at 1.10
      And order L trades before Complex Only Order A

    @edge @reading:leftover-responses-trade-by-rank @reading:response-trades-on-arrival
    Scenario: A left-over RFR Response that has been filled sends no resting ECO to the leg markets
      L ends the COA, and K takes R's last 5. L then goes to W, whose strategy is the older, at 2.10 - 0.60 = 1.50.
      Read the other way, A buys 10 from R as R arrives; or R's last 5 first join the book, and A then takes L at 1.10.

      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer enters ECO W to buy 10 of the wide spread at 1.50
      And a broker-dealer enters ECO A to buy 10 of the spread at 1.12
      And COA Order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 15 of the spread at 1.08
      And a broker-dealer enters ECO K to buy 5 of the spread at 1.14
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10
      Then ECO K buys 5 at 1.08
      And ECO W buys 10 at 1.50
      And ECO A does not trade

    @edge @reading:leftover-responses-trade-by-rank
    Scenario: Of two ECOs with one limit, the leg markets go ahead of the one that would trade at their price
      L makes the leg markets bid 2.10 - 1.10 = 1.00, and C takes 1 of R. We price two ECOs at the earlier one's limit,
      so A pays R 1.05, but K would pay only 1.00. Read the other way, R joins the book, and L takes all its 10.

      Given a broker-dealer enters ECO A to buy 3 of the spread at 1.05
      And COA Order C has started a COA to buy 1 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 11 of the spread at 1.00
      And a Customer enters ECO K to buy 5 of the spread at 1.05
      When a broker-dealer enters order L to buy 10 Jun 50 calls at 2.10
      Then RFR Response R sells 3 at 1.05 and 8 at 1.00
      And ECO K does not trade

    @edge @reading:legs-fill-orders-in-turn
    Scenario Outline: Shares of the leg markets shrink if an order in a leg is cancelled on the way
      We assume self-trade prevention. A and B would have 5 units each, but F1's own offer is cancelled as it meets A.
      That leaves the other offer of 4. B, whose turn is next, takes it if it is at 2.15. Read the other way, A
      would have had all 10, and goes on to take it.

      Given a broker-dealer of F1 enters ECO A to buy 10 of the spread at 1.15, marked cancel newest
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.15
      And the market maker quotes Jun 55 call at 0.99 to 1.10
      And a broker-dealer of F1 enters order X to sell <own> Jun 50 calls at 2.15, marked cancel newest
      And a broker-dealer offers 4 Jun 50 calls at <other>
      When the market maker quotes Jun 55 call at 1.00 to 1.10
      Then order X is cancelled
      And ECO B <outcome>

      Examples:
        | own | other | outcome        |
        | 6   | 2.15  | buys 4 at 1.15 |
        | 10  | 2.16  | does not trade |

  Rule: 980NYP(e)(1)(B) AON, FOK and MTS orders in the leg markets
    An ECO passes over a leg order that is all-or-none, is fill-or-kill or has a minimum trade size.

    Scenario: An ECO passes over AON and MTS orders
      L or M would make the spread 2.10 - 1.00 = 1.10. Without them the leg markets offer 1.20.

      Given a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer enters order M to sell 10 Jun 50 calls at 2.10, marked MTS 5
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 10 at 1.20
      And order L does not trade
      And order M does not trade

    Scenario: The same leg order trades when it has no such condition
      B pays 2.10 - 1.00 = 1.10.

      Given a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 10 at 1.10

    @edge
    Scenario: An arriving FOK order does not trade with a resting ECO
      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10, marked FOK
      Then order L does not trade
      And ECO B rests with 10 at 1.10

  Rule: 980NYP(e)(1)(D) ECOs that are processed as Complex Only Orders
    In three kinds of complex strategy, all of (e)(1)(C) binds an ECO whether or not its sender asks for that.

    Scenario: Customers on every leg hold such an ECO one cent inside the DBO
      The pair comes under (ii). Its DBO is 2.20 + 1.10 = 3.30, so B may pay 3.30 - 0.01 x 1 = 3.29.

      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And a Customer offers 1 Jun 50 call at 2.20
      And a Customer offers 1 Jun 55 call at 1.10
      And a broker-dealer offers 4 of the pair at 3.29
      And a broker-dealer offers 4 of the pair at 3.30
      When a broker-dealer enters ECO B to buy 10 of the pair at 3.30
      Then ECO B buys 4 at 3.29

  Rule: 980NYP(e)(1)(D)(i) More than five legs
    Five legs is the most that can trade with the leg markets.

    Background:
      Given these markets, here and away
        | series      | bid  | offer | size |
        | Jun 65 call | 0.40 | 0.45  | 10   |
        | Jun 70 call | 0.20 | 0.25  | 10   |

    Scenario: An ECO with six legs is a Complex Only Order
      The leg markets offer 2.20 - 1.00 + 0.70 - 0.40 + 0.25 + 1.10 = 2.85, but B takes only the 4 of the resting ECO.

      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 55 call, buys 1 Jun 60 call, sells 1 Jun 65 call, buys 1 Jun 70 call and buys 1 Jun 50 put
      And a broker-dealer offers 4 of the ladder at 2.60
      When a broker-dealer enters ECO B to buy 10 of the ladder at 2.85
      Then ECO B buys 4 at 2.60
      And ECO B rests with 6 at 2.85

    Scenario: An ECO with five legs trades with the leg markets
      They offer 2.20 - 1.00 + 0.70 - 0.40 + 0.25 = 1.75.

      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 55 call, buys 1 Jun 60 call, sells 1 Jun 65 call and buys 1 Jun 70 call
      When a broker-dealer enters ECO B to buy 10 of the ladder at 1.75
      Then ECO B buys 10 at 1.75

  Rule: 980NYP(e)(1)(D)(ii) Two calls, or two puts, on the same side
    An ECO that buys both of its two legs, or sells both, stays off the leg markets if they are of one type.

    Scenario: An ECO to buy two calls is a Complex Only Order
      The leg markets offer 2.20 + 1.10 = 3.30, but B takes only the 4 of the resting ECO.

      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And a broker-dealer offers 4 of the pair at 3.15
      When a broker-dealer enters ECO B to buy 10 of the pair at 3.30
      Then ECO B buys 4 at 3.15
      And ECO B rests with 6 at 3.30

    Scenario: An ECO to buy a call and a put trades with the leg markets
      They offer 2.20 + 1.10 = 3.30.

      Given "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters ECO B to buy 10 of the straddle at 3.30
      Then ECO B buys 10 at 3.30

    @edge
    Scenario Outline: Other strategies whose legs are of one type
      Each price is the one that the leg markets show.

      Given the market maker quotes Jun 55 put at 2.00 to 2.20
      And "the strategy" <legs>
      When a broker-dealer enters ECO B to <side> 10 of the strategy at <price>
      Then ECO B <outcome>

      Examples:
        | legs                                       | side | price | outcome         |
        | buys 1 Jun 50 put and buys 1 Jun 55 put    | sell | 3.00  | does not trade  |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | buy  | 1.20  | buys 10 at 1.20 |

    @edge
    Scenario: Three calls bought together come under the next paragraph instead
      Given "the trio" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 60 call
      And a broker-dealer offers 10 of the trio at 4.00
      When a broker-dealer enters ECO B to buy 10 of the trio at 4.00
      Then ECO B buys 10 at 4.00 under 980NYP(e)(1)(D)(iii)

  Rule: 980NYP(e)(1)(D)(iii) Three legs or more, all on the same side
    Such an ECO stays off the leg markets whatever its mix of calls and puts.

    Scenario: An ECO to buy two calls and a put is a Complex Only Order
      The leg markets offer 2.20 + 1.10 + 1.10 = 4.40, but B takes only the 4 of the resting ECO.

      Given "the strip" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put
      And a broker-dealer offers 4 of the strip at 4.20
      When a broker-dealer enters ECO B to buy 10 of the strip at 4.40
      Then ECO B buys 4 at 4.20
      And ECO B rests with 6 at 4.40

    Scenario: With one of the three legs sold, the ECO trades with the leg markets
      They offer 2.20 + 1.10 - 1.00 = 2.30.

      Given "the trio" buys 1 Jun 50 call, buys 1 Jun 55 call and sells 1 Jun 50 put
      When a broker-dealer enters ECO B to buy 10 of the trio at 2.30
      Then ECO B buys 10 at 2.30

    @edge
    Scenario: Two legs sold together are too few for this paragraph
      Given "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters ECO S to sell 10 of the straddle at 3.00
      Then ECO S sells 10 at 3.00
