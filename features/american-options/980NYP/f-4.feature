Feature: 980NYP(f)(4) Allocation of COA Orders
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).
  So the leg markets will sell 10 of the spread at 1.20, or buy 10 at 0.90. Orders arrive in the order written.
  An RFR Response is a Day order unless it is marked GTX, as a COA GTX Order. A broker-dealer is not a Customer.

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms

  Rule: 980NYP(f)(4) Three steps follow the end of a COA
    Early or on time, the COA Order meets (A) the RFR Responses and (B) any other interest. Then (C) its balance rests.

    Scenario: A COA Order takes an RFR Response, then the leg markets, and then rests
      R's 4 go first, at its own 1.15. The leg markets then fill their 10 at 1.20. That leaves 20 - 4 - 10 = 6.

      Given COA Order C has started a COA to buy 20 of the spread at 1.20
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      When the Response Time Interval ends
      Then COA Order C buys 4 at 1.15 and 10 at 1.20 under 980NYP(f)(4)
      And COA Order C rests with 6 at 1.20

  Rule: 980NYP(f)(4)(A) RFR Responses trade first
    Those within the COA Order's limit trade, but not beyond its side of the DBBO. Where Customers are displayed on
    every leg of that side, the bound moves in by 0.01 times the smallest leg ratio. Since they trade down (up) to
    that bound, best price first, an RFR Response trades at its own price if that is within it.

    Scenario: An RFR Response at the COA Order's limit trades, and an offer one cent higher does not
      R's 1.10 equals C's limit, so its 3 trade. S's 1.11 is above it.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 3 of the spread at 1.10
      And a broker-dealer enters ECO S to sell 3 of the spread at 1.11
      When the Response Time Interval ends
      Then COA Order C buys 3 at 1.10 under 980NYP(f)(4)(A)
      And ECO S does not trade

    Scenario: An RFR Response under the DBB trades at the DBB
      R's 0.85 crosses the DBB of 0.90, which ends the COA at once under (f)(3)(B). R may trade down to 0.90, no lower.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 0.85, marked GTX
      Then COA Order C buys 10 at 0.90 under 980NYP(f)(4)(A)

    Scenario: Customers on every leg of the DBB hold an RFR Response inside it
      The DBB is 2 x 2.00 - 3 x 1.10 = 0.70, with a Customer at both prices. R locks it, which ends the COA at once.
      The smallest leg ratio is 2, so R may not sell under 0.70 + 0.01 x 2 = 0.72.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a Customer bids for 5 Jun 50 calls at 2.00
      And a Customer offers 5 Jun 55 calls at 1.10
      And COA Order C has started a COA to buy 10 of the ratio spread at 1.10
      When a broker-dealer enters RFR Response R to sell 10 of the ratio spread at 0.70, marked GTX
      Then COA Order C buys 10 at 0.72

    @edge @reading:one-clearing-price
    Scenario: Each RFR Response trades at its own price
      Read the other way, all 6 trade at one clearing price, 1.10.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 3 of the spread at 1.07
      And a broker-dealer enters RFR Response S to sell 3 of the spread at 1.10
      When the Response Time Interval ends
      Then COA Order C buys 3 at 1.07 and 3 at 1.10

    @edge
    Scenario Outline: An RFR Response to buy trades at the DBO, or one cent under it if Customers are on every leg
      Given a Customer offers 5 Jun 50 calls at 2.20
      And <who> bids for 5 Jun 55 calls at 1.00
      And COA Order C has started a COA to sell 10 of the spread at 1.00
      When a broker-dealer enters RFR Response R to buy 10 of the spread at 1.25, marked GTX
      Then COA Order C sells 10 at <price>

      Examples:
        | who        | price |
        | a firm     | 1.20  |
        | a Customer | 1.19  |

    @edge
    Scenario: A leg that is priced from the Away Market does not hold the RFR Response back
      Given the market maker withdraws from Jun 55 call
      And a Customer bids for 5 Jun 50 calls at 2.00
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 0.90, marked GTX
      Then COA Order C buys 10 at 0.90

    @edge @reading:respond-to-the-announced-price
    Scenario: Customers at the DBB do not hold back an RFR Response to buy
      Read the other way, R is under the COA initiation price of 0.91 and is no RFR Response, so it does not trade.

      Given a Customer bids for 5 Jun 50 calls at 2.00
      And a Customer offers 5 Jun 55 calls at 1.10
      And COA Order C has started a COA to sell 10 of the spread at 0.90
      And a broker-dealer enters RFR Response R to buy 10 of the spread at 0.90, marked GTX
      When the Response Time Interval ends
      Then RFR Response R buys 10 at 0.90

    @edge @reading:response-trades-on-arrival
    Scenario: An RFR Response waits for the allocation even if it is IOC
      Read the other way, S sells its 10 to B at 1.08 as it arrives, and C gets none.

      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.08
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.07, marked IOC
      When the Response Time Interval ends
      Then COA Order C buys 10 at 1.07
      And ECO B does not trade

    @edge
    Scenario: What is left of a Day RFR Response trades as an ordinary ECO, at the earlier order's price
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 15 of the spread at 1.05
      And a broker-dealer enters ECO B to buy 5 of the spread at 1.08
      When the Response Time Interval ends
      Then COA Order C buys 10 at 1.05
      And ECO B buys 5 at 1.05

    @edge @reading:fok-is-no-response
    Scenario Outline: A FOK RFR Response that is too large does not block the one behind it
      Read the other way, a FOK order takes no part, and C pays 1.05 in both rows.

      Given COA Order C has started a COA to buy 10 of the spread at 1.05
      And a broker-dealer enters RFR Response F to sell <size> of the spread at 1.04, marked FOK and Complex Only
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.05, marked GTX
      When the Response Time Interval ends
      Then COA Order C buys 10 at <price>

      Examples:
        | size | price |
        | 11   | 1.05  |
        | 10   | 1.04  |

  Rule: 980NYP(f)(4)(A)(i) Priority among RFR Responses
    The best price goes first. At a price, Customers are filled by time. The others share what is left by size, and none
    counts as larger than that. Rule 964NYP(i) is not in the filing: we take a share to be in proportion to size.

    Scenario: RFR Responses trade by price, then Customers first, then size pro rata
      1.08 is the best price, and there the Customer K takes 6 of the 16. S and T share the other 10 by size: S gets
      10 x 6/15 = 4 and T gets 10 x 9/15 = 6. Nothing is left for J at 1.09, though J is a Customer and came first.

      Given COA Order C has started a COA to buy 16 of the spread at 1.10
      And a Customer enters RFR Response J to sell 5 of the spread at 1.09
      And a broker-dealer enters RFR Response S to sell 6 of the spread at 1.08
      And a broker-dealer enters RFR Response T to sell 9 of the spread at 1.08
      And a Customer enters RFR Response K to sell 6 of the spread at 1.08
      When the Response Time Interval ends
      Then RFR Response K sells 6 at 1.08
      And RFR Response S sells 4 at 1.08
      And RFR Response T sells 6 at 1.08
      And RFR Response J does not trade

    Scenario: Customers are filled in time priority, ahead of an earlier non-Customer
      K is the first Customer and sells all its 7. L gets the other 10 - 7 = 3, which leaves nothing for P.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response P to sell 10 of the spread at 1.08
      And a Customer enters RFR Response K to sell 7 of the spread at 1.08
      And a Customer enters RFR Response L to sell 10 of the spread at 1.08
      When the Response Time Interval ends
      Then RFR Response K sells 7 at 1.08
      And RFR Response L sells 3 at 1.08
      And RFR Response P does not trade

    Scenario: A non-Customer RFR Response counts for no more than the COA Order has left
      S's 100 counts as 12, so the sizes add up to 12 + 6 = 18. S gets 12 x 12/18 = 8 and T gets 12 x 6/18 = 4.

      Given COA Order C has started a COA to buy 12 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 100 of the spread at 1.08
      And a broker-dealer enters RFR Response T to sell 6 of the spread at 1.08
      When the Response Time Interval ends
      Then RFR Response S sells 8 at 1.08
      And RFR Response T sells 4 at 1.08

    @edge @reading:cap-before-customers
    Scenario: The cap is what the Customers leave
      K leaves 6, so S and T both count as 6. Read the other way, S counts as 10 and gets 4, and T gets 2.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.08
      And a broker-dealer enters RFR Response T to sell 6 of the spread at 1.08
      And a Customer enters RFR Response K to sell 4 of the spread at 1.08
      When the Response Time Interval ends
      Then RFR Response S sells 3 at 1.08
      And RFR Response T sells 3 at 1.08

    @edge
    Scenario: The cap is what better prices leave
      R's better price leaves 4, so S and T both count as 4.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.08
      And a broker-dealer enters RFR Response T to sell 4 of the spread at 1.08
      And a broker-dealer enters RFR Response R to sell 6 of the spread at 1.07
      When the Response Time Interval ends
      Then RFR Response S sells 2 at 1.08
      And RFR Response T sells 2 at 1.08

    @edge
    Scenario: Resting ECOs that trade before the COA are not capped
      Given a broker-dealer enters ECO S to sell 10 of the spread at 1.08
      And a broker-dealer enters ECO T to sell 30 of the spread at 1.08
      When a broker-dealer enters COA Order C to buy 12 of the spread at 1.10
      Then ECO S sells 3 at 1.08
      And ECO T sells 9 at 1.08

    @edge @reading:better-resting-order-goes-first @reading:no-auction-while-leg-locked
    Scenario: An RFR Response goes ahead of a better-priced ECO that was resting before the COA
      A crossed leg keeps C from A on arrival, and clears during the COA.
      Read the other way, C buys all 10 from A at 1.00; or no COA starts while the leg is crossed.

      Given the away market in Jun 55 call is 1.20 to 1.30
      And a broker-dealer enters ECO A to sell 10 of the spread at 1.00
      And COA Order C has started a COA to buy 10 of the spread at 1.05
      And the away market in Jun 55 call is 1.00 to 1.10
      And a broker-dealer enters RFR Response R to sell 7 of the spread at 1.05
      When the Response Time Interval ends
      Then COA Order C buys 7 at 1.05 and 3 at 1.00

    @edge @reading:fok-is-no-response
    Scenario Outline: A Customer's FOK RFR Response that fits keeps its priority
      Read the other way, a FOK order takes no part, and K is cancelled.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.08
      And a Customer enters RFR Response K to sell <size> of the spread at 1.08, marked FOK and Complex Only
      When the Response Time Interval ends
      Then RFR Response K sells <size> at 1.08

      Examples:
        | size |
        | 4    |
        | 10   |

    @edge @reading:fok-is-no-response
    Scenario: Of two FOK RFR Responses that cannot both be filled, the earlier is
      Shares of 5 each would fill neither. Read the other way, a FOK order takes no part, and both are cancelled.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response F to sell 6 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer enters RFR Response G to sell 6 of the spread at 1.08, marked FOK and Complex Only
      When the Response Time Interval ends
      Then RFR Response F sells 6 at 1.08
      And RFR Response G does not trade

    @edge @assumed
    Scenario: A FOK RFR Response is not part filled when the shares are worked out again
      Of 21, the first shares are 18, 2 and 1, which puts G out. The second are 20 and 1, which puts F out.
      We assume that shares round down, and that odd contracts go one each to the most unfilled, then by time.

      Given COA Order C has started a COA to buy 21 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 20 of the spread at 1.08
      And a broker-dealer enters RFR Response F to sell 2 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer enters RFR Response G to sell 2 of the spread at 1.08, marked FOK and Complex Only
      When the Response Time Interval ends
      Then RFR Response S sells 20 at 1.08
      And RFR Response F does not trade

  Rule: 980NYP(f)(4)(B) The balance may trade with any contra-side interest
    After the RFR Responses, even an IOC COA Order takes the leg markets and resting ECOs. One that is designated a
    Complex Only Order, or treated as one under (e)(1)(D), skips the leg markets.

    Scenario: The balance of an IOC COA Order trades with the leg markets after the RFR Responses
      R fills 4, at its own 1.05. The other 10 - 4 = 6 go to the leg markets at 1.20, which is within C's limit.

      Given COA Order C has started a COA to buy 10 of the spread at 1.20, marked IOC
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.05
      When the Response Time Interval ends
      Then COA Order C buys 4 at 1.05 and 6 at 1.20 under 980NYP(f)(4)
      And RFR Response R trades before the quote in Jun 50 call

    Scenario: The balance takes the leg markets and then a resting ECO
      Customers on both legs keep C from S's 1.20 before the COA, under (f)(2)(A). Afterwards the leg markets go first,
      under (e)(1)(A), with the 10 quoted and the Customers' 5. S sells the other 20 - 15 = 5.

      Given a Customer offers 5 Jun 50 calls at 2.20
      And a Customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters ECO S to sell 10 of the spread at 1.20
      And COA Order C has started a COA to buy 20 of the spread at 1.20
      When the Response Time Interval ends
      Then COA Order C buys 20 at 1.20 under 980NYP(f)(4)(B)
      And ECO S sells 5 at 1.20

    Scenario: A Complex Only Order takes its RFR Responses and leaves the leg markets
      R fills 4, at its own 1.15. The leg markets' 1.20 is within C's limit, but C may not take it, so 6 rest.

      Given COA Order C has started a COA to buy 10 of the spread at 1.20, marked Complex Only
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      When the Response Time Interval ends
      Then COA Order C buys 4 at 1.15
      And COA Order C rests with 6 at 1.20

    @edge
    Scenario: A COA Order treated as a Complex Only Order leaves the leg markets too
      It buys two calls. The leg markets offer 2.20 + 1.10 = 3.30, which is within its limit.

      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And COA Order C has started a COA to buy 10 of the pair at 3.30
      When the Response Time Interval ends
      Then COA Order C does not trade

    @edge @reading:one-clearing-price @reading:responses-get-one-turn
    Scenario: Once leg markets that moved through them are used up, the RFR Responses trade
      The last offer ends the COA with the DBO at 1.09, which puts Q and R outside the DBBO until C has taken those 4.
      Read the other way, they have lost their turn and C pays 1.20 for its last 6; or both clear at 1.11.

      Given COA Order C has started a COA to buy 10 of the spread at 1.20
      And a broker-dealer enters RFR Response Q to sell 3 of the spread at 1.10, marked GTX
      And a broker-dealer enters RFR Response R to sell 3 of the spread at 1.11, marked GTX
      When 50 ms later a broker-dealer offers 4 Jun 50 calls at 2.09
      Then COA Order C buys 4 at 1.09 and 3 at 1.10 and 3 at 1.11 under 980NYP(f)(4)(B)

  Rule: 980NYP(f)(4)(C) What is still left is ranked in the Consolidated Book
    Unless it is cancelled, the last of the COA Order rests and trades like any other ECO.

    Scenario: The balance rests at the COA Order's limit, not at the COA initiation price
      The COA starts at 1.19, inside the DBO. Nobody responds, and the leg markets fill 10 at 1.20. That leaves 1.

      Given COA Order C has started a COA to buy 11 of the spread at 1.20
      When the Response Time Interval ends
      Then COA Order C buys 10 at 1.20
      And COA Order C rests with 1 at 1.20 under 980NYP(f)(4)(C)

    Scenario: The balance of an IOC COA Order is cancelled
      R fills 4, at its own 1.08. The leg markets' 1.20 is over C's limit, so the other 6 have nothing to trade with.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.08
      When the Response Time Interval ends
      Then COA Order C buys 4 at 1.08
      And the remaining 6 of COA Order C are cancelled

    Scenario: The resting balance trades as an ECO, with no second COA
      Nobody responds, so all 10 rest at 1.10. The later offer makes the leg markets 2.09 - 1.00 = 1.09 for 6.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And the Response Time Interval ends
      When a broker-dealer offers 6 Jun 50 calls at 2.09
      Then COA Order C buys 6 at 1.09 under 980NYP(e)
      And COA Order C rests with 4 at 1.10

    @edge
    Scenario: A filled COA Order leaves nothing to rest, and what is left of a COA GTX Order is cancelled
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 15 of the spread at 1.08, marked GTX
      When the Response Time Interval ends
      Then COA Order C buys 10 at 1.08
      And the remaining 5 of RFR Response S are cancelled

    @edge @reading:balance-keeps-its-entry-time
    Scenario: A Customer's balance queues behind a Customer that rested during the COA
      Read the other way, C keeps its earlier time and buys the 10, and D gets none.

      Given a Customer enters COA Order C to buy 10 of the spread at 1.10
      And 50 ms later a Customer enters ECO D to buy 10 of the spread at 1.10
      And the Response Time Interval ends
      When a broker-dealer offers 10 of the spread at 1.10
      Then ECO D buys 10 at 1.10
      And COA Order C does not trade
