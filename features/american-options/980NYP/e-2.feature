Feature: 980NYP(e)(2) Resting ECOs when the leg markets update
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(e)(2) Each update of the leg markets is a chance to trade
    Resting ECOs are evaluated whenever one of their legs changes. That also frees ECOs that (a)(5)(C) kept apart while
    an Away Market locked or crossed a leg. We price two ECOs at the earlier one's limit.

    Scenario: A resting ECO trades when a new quote brings the leg markets to its price
      The leg markets go from offering 1.20 to offering 2.10 - 1.00 = 1.10.

      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      When the market maker quotes Jun 50 call at 2.00 to 2.10 for 10
      Then ECO B buys 10 at 1.10 under 980NYP(e)(2)

    Scenario: The leg markets stop one cent short
      They now offer 2.11 - 1.00 = 1.11.

      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 Jun 50 calls at 2.11
      Then ECO B rests with 10 at 1.10

    Scenario: A resting ECO to sell gets the leg markets' price when they pass its limit
      They go from bidding 0.90 to bidding 2.06 - 1.10 = 0.96.

      Given a broker-dealer enters ECO S to sell 10 of the spread at 0.95
      When a broker-dealer bids for 10 Jun 50 calls at 2.06
      Then ECO S sells 10 at 0.96 under 980NYP(e)(2)

    @edge
    Scenario: An Away Market that brings a leg back within the Away Market Deviation allowed sets off the trade
      An ABO of 2.05 allows no more than 2.15, which puts the 2.20 offered here out of reach.

      Given the away market in Jun 50 call is 2.00 to 2.05
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B does not trade
      When the away market in Jun 50 call is 2.00 to 2.20
      Then ECO B buys 10 at 1.20

    @edge
    Scenario: The best-priced resting ECO is served first, passing over a Complex Only Order
      Given a broker-dealer enters Complex Only Order A to buy 10 of the spread at 1.12
      And a Customer enters ECO K to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO B to buy 6 of the spread at 1.11
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then ECO B buys 6 at 1.10
      And ECO K buys 4 at 1.10
      And Complex Only Order A does not trade

    @edge @reading:skip-updates-when-busy
    Scenario: No update is skipped, even in the same instant
      Read the other way, a busy Exchange could skip the first update, and B would buy 3 at 1.09 and 2 at 1.10.

      Given a broker-dealer enters ECO B to buy 5 of the spread at 1.10
      When a broker-dealer offers 3 Jun 50 calls at 2.10
      And a broker-dealer offers 3 Jun 50 calls at 2.09
      Then ECO B buys 3 at 1.10 and 2 at 1.09

    @edge @reading:legs-fill-orders-in-turn
    Scenario: At one price the Customer is served and the others share pro rata
      K takes 2 of the 10, and the other 8 are shared 10 to 30. Read the other way, A came first and takes all 8.

      Given a broker-dealer enters ECO A to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO B to buy 30 of the spread at 1.10
      And a Customer enters ECO K to buy 2 of the spread at 1.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then ECO K buys 2 at 1.10
      And ECO A buys 2 at 1.10
      And ECO B buys 6 at 1.10

    @edge @reading:earliest-order-gets-the-leg
    Scenario: Of two strategies that want one leg, the older strategy is served first
      The wide spread is created first. Read the other way, K is the earlier ECO and takes all 10, and W gets none.

      Given the market maker quotes Jun 60 call at 0.60 to 0.70
      And "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And F1 requests the wide spread as request R
      And a Customer enters ECO K to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO W to buy 7 of the wide spread at 1.50
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then ECO W buys 7 at 1.50
      And ECO K buys 3 at 1.10

    @edge
    Scenario: Crossed ECOs do not trade on an update during a halt
      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      And the Jun 55 call is halted
      And a broker-dealer offers 10 of the spread at 1.05
      When the market maker quotes Jun 50 call at 2.01 to 2.20
      Then ECO B does not trade

    @edge
    Scenario Outline: Each leg needs a price only on the side that the ECO takes
      Given a broker-dealer enters ECO C to <side> 10 of the spread at 1.05
      When the market maker quotes Jun 55 call at <Jun 55 call>
      And the market maker quotes Jun 50 call at <Jun 50 call>
      Then ECO C <trades> 10 at 1.05 under 980NYP(e)(2)

      Examples:
        | side | Jun 55 call             | Jun 50 call             | trades |
        | buy  | 1.00 bid and no offer   | 2.05 offered and no bid | buys   |
        | sell | 1.10 offered and no bid | 2.15 bid and no offer   | sells  |

    @edge @reading:earlier-side-takes-legs-first @reading:only-dbbo-prices-lock-a-leg
    Scenario: When one update brings the leg markets to a bid and to an offer, the bid trades first
      A locked leg keeps S and B apart. The new quote bids 2.06 - 1.10 = 0.96 and offers 2.14 - 1.00 = 1.14.
      Read the other way, S came earlier and goes first; or the leg is not locked, and B buys from S at 0.95 on arrival.

      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters ECO S to sell 10 of the spread at 0.95
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.06 to 2.14
      Then ECO B buys 10 at 1.14
      And ECO S sells 10 at 0.96
      And ECO B trades before ECO S

    @edge @reading:legs-fill-orders-in-turn
    Scenario Outline: ECOs behind a locked pair share each price in the leg markets pro rata
      The Away Market keeps X from Y, and puts L and M beyond the Away Market Deviation allowed. Once it moves back,
      A and B share each 4 as 10 to 30. Read the other way, A came first and takes all 8.

      Given the away market in Jun 50 call is <away> to <away>
      And a broker-dealer enters order L to <contra> 4 Jun 50 calls at <L>
      And a broker-dealer enters order M to <contra> 4 Jun 50 calls at <M>
      And a broker-dealer enters ECO X to <contra> 5 of the spread at <pair>
      And a broker-dealer enters Complex Only Order Y to <side> 5 of the spread at <pair>
      And a broker-dealer enters ECO A to <side> 10 of the spread at <limit>
      And a broker-dealer enters ECO B to <side> 30 of the spread at <limit>
      When the away market in Jun 50 call is 2.00 to 2.20
      Then ECO A <trades> 1 at <with L> and 1 at <with M>
      And ECO B <trades> 3 at <with L> and 3 at <with M>
      And Complex Only Order Y <trades> 5 at <pair>

      Examples:
        | side | contra | trades | away | L    | M    | pair | limit | with L | with M |
        | buy  | sell   | buys   | 2.00 | 2.11 | 2.12 | 1.18 | 1.15  | 1.11   | 1.12   |
        | sell | buy    | sells  | 2.20 | 2.08 | 2.07 | 0.92 | 0.95  | 0.98   | 0.97   |

    @edge @reading:uncross-in-order-of-arrival
    Scenario Outline: When a crossed leg clears, ECOs at one price share by rank whenever they came
      The Customer takes 2 of X's 14, and the other 12 are shared 10 to 30.
      Read the other way, they trade in the order in which they came: A gets 10, B gets 4 and K none.

      Given the away market in Jun 55 call is 1.20 to 1.30
      And a broker-dealer enters ECO X to <contra> 14 of the spread at 1.05
      And a broker-dealer enters ECO A to <side> 10 of the spread at 1.05
      And a broker-dealer enters ECO B to <side> 30 of the spread at 1.05
      And a Customer enters ECO K to <side> 2 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then ECO K <trades> 2 at 1.05
      And ECO A <trades> 3 at 1.05
      And ECO B <trades> 9 at 1.05

      Examples:
        | side | contra | trades |
        | buy  | sell   | buys   |
        | sell | buy    | sells  |

    @edge @reading:uncross-in-order-of-arrival
    Scenario: When a crossed leg clears, ECOs that will all be filled go Customer first, then by time
      Read the other way, they trade in the order in which they came, and K is last.

      Given the away market in Jun 55 call is 1.20 to 1.30
      And a broker-dealer enters ECO X to sell 10 of the spread at 1.05
      And a broker-dealer enters ECO A to buy 2 of the spread at 1.05
      And a broker-dealer enters ECO B to buy 3 of the spread at 1.05
      And a Customer enters ECO K to buy 1 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then ECO K trades before ECO A
      And ECO A trades before ECO B

    @edge @assumed @reading:uncross-in-order-of-arrival
    Scenario: When a crossed leg clears and the two sides are of one size, the bids share each offer
      A and B share X's 2 as 0.5 and 1.5. Only A came before the offers, so only A pays 1.05.
      Read the other way, A's 1 goes to X. We assume that an odd contract goes to the ECO with the most unfilled, B.

      Given the away market in Jun 55 call is 1.20 to 1.30
      And a broker-dealer enters ECO A to buy 1 of the spread at 1.05
      And a broker-dealer enters ECO X to sell 2 of the spread at 1.00
      And a broker-dealer enters ECO Y to sell 2 of the spread at 1.00
      And a broker-dealer enters ECO B to buy 3 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then ECO X sells 2 at 1.00
      And ECO Y sells 1 at 1.00 and 1 at 1.05

    @edge
    Scenario Outline: Complex Only Orders that Customers hold back do not block the ECO behind them
      L and M make the DBO 2 x 2.19 - 3 x 1.01 = 1.35, or the DBB 2 x 2.01 - 3 x 1.09 = 0.75, and cannot fill a unit.
      Once the crossed leg clears, (e)(1)(C) keeps A and K from that price, but not B.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a Customer enters order L to <contra> 1 Jun 50 call at <L>
      And a Customer enters order M to <side> 1 Jun 55 call at <M>
      And the away market in Jun 55 call is 1.20 to 1.30
      And a broker-dealer enters Complex Only Order A to <side> 1 of the ratio spread at <better>
      And a Customer enters Complex Only Order K to <side> 1 of the ratio spread at <price>
      And a broker-dealer enters ECO B to <side> 2 of the ratio spread at <price>
      And a broker-dealer enters ECO X to <contra> 10 of the ratio spread at <price>
      When the away market in Jun 55 call is 1.00 to 1.10
      Then ECO B <trades> 2 at <price>
      And Complex Only Order A does not trade
      And Complex Only Order K does not trade

      Examples:
        | side | contra | trades | L    | M    | price | better |
        | buy  | sell   | buys   | 2.19 | 1.01 | 1.35  | 1.36   |
        | sell | buy    | sells  | 2.01 | 1.09 | 0.75  | 0.74   |
