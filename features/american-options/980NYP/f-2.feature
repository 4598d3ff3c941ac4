Feature: 980NYP(f)(2) Pricing of a COA
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).
  That of the ratio spread is 0.70 (2 x 2.00 - 3 x 1.10) to 1.40 (2 x 2.20 - 3 x 1.00). Its smallest leg ratio is 2.

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
    And the Response Time Interval is 100 ms

  Rule: 980NYP(f)(2) The COA initiation price
    A COA starts at the COA Order's limit. If that locks or crosses the far side of the DBBO, it starts inside that side
    by 0.01 times the smallest leg ratio.

    Scenario: A COA Order inside the DBBO initiates a COA at its limit price
      C's 1.15 does not reach the spread's DBO of 1.20, nor D's 0.95 the ratio spread's DBB of 0.70.

      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.15
      And a broker-dealer enters COA Order D to sell 10 of the ratio spread at 0.95
      Then COA Order C starts a COA to buy 10 at 1.15
      And COA Order D starts a COA to sell 10 at 0.95

    Scenario: A COA Order that locks the DBO has a COA initiation price inside it
      The ratio spread's DBO is 1.40, so the price is 1.40 - 0.01 x 2 = 1.38.

      When a broker-dealer enters COA Order C to buy 10 of the ratio spread at 1.40
      Then COA Order C starts a COA to buy 10 at 1.38

    Scenario: A COA Order one cent short of the DBO keeps its limit price
      1.39 does not lock the DBO of 1.40, so it stands, though it is higher than 1.38.

      When a broker-dealer enters COA Order C to buy 10 of the ratio spread at 1.39
      Then COA Order C starts a COA to buy 10 at 1.39

    @edge
    Scenario Outline: A limit that crosses the DBO, and limits around the DBB
      When a broker-dealer enters COA Order C to <side> 10 of the spread at <limit>
      Then COA Order C starts a COA to <side> 10 at <COA initiation price>

      Examples:
        | side | limit | COA initiation price |
        | buy  | 1.21  | 1.19                 |
        | sell | 0.92  | 0.92                 |
        | sell | 0.90  | 0.91                 |
        | sell | 0.89  | 0.91                 |

    @edge @finding
    Scenario: A COA can start at a price below the DBB
      Each leg is offered at 0.01 with no bid, so (a)(5)(A) counts its bid as 0.01 too, and the DBB and DBO are both
      0.02. The text moves the starting price one cent in from the DBO without looking at the DBB, which gives 0.01.

      Given "the strangle" buys 1 Jun 70 call and buys 1 Jun 30 put
      And the market maker quotes Jun 70 call at 0.01 offered and no bid
      And the market maker quotes Jun 30 put at 0.01 offered and no bid
      When a broker-dealer enters COA Order C to buy 10 of the strangle at 0.02
      Then the DBB of the strangle is 0.02
      And COA Order C starts a COA to buy 10 at 0.01

  Rule: 980NYP(f)(2)(A) Resting ECOs trade first
    The COA Order takes resting ECOs out to the far side of the DBBO. Where Customers are displayed on every leg of that
    side, it stops short by 0.01 times the smallest leg ratio. The rest is auctioned. We price each of these trades at
    the resting ECO's limit.

    Scenario: A COA Order takes resting ECOs up to the DBO and auctions the rest
      The DBO is 1.20, so S's 1.21 is out of reach. That leaves 10 - 2 - 3 = 5, auctioned at 1.20 - 0.01 = 1.19.

      Given a broker-dealer offers 2 of the spread at 1.10
      And a broker-dealer offers 3 of the spread at 1.20
      And a broker-dealer enters ECO S to sell 4 of the spread at 1.21
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.25
      Then COA Order C buys 2 at 1.10 and 3 at 1.20 under 980NYP(f)(2)(A)
      And ECO S does not trade
      And COA Order C starts a COA to buy 5 at 1.19

    Scenario: Customers on every leg stop a COA Order one cent under the DBO
      The smallest leg ratio is 1, so C may pay 1.20 - 0.01 x 1 = 1.19. That leaves 10 - 3 = 7.

      Given a Customer offers 5 Jun 50 calls at 2.20
      And a Customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer offers 3 of the spread at 1.19
      And a broker-dealer offers 4 of the spread at 1.20
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.25
      Then COA Order C buys 3 at 1.19
      And COA Order C starts a COA to buy 7 at 1.19

    Scenario: A Customer on only one leg does not stop it
      No Customer bids for the Jun 55 call, so C may pay the DBO of 1.20.

      Given a Customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer offers 4 of the spread at 1.20
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.20
      Then COA Order C buys 4 at 1.20

    @edge
    Scenario: A leg that is priced from the Away Market does not stop it
      Given the market maker withdraws from Jun 55 call
      And a Customer offers 5 Jun 50 calls at 2.20
      And a broker-dealer offers 4 of the spread at 1.20
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.20
      Then COA Order C buys 4 at 1.20

    @edge
    Scenario: With a smallest leg ratio of 2, Customers stop a seller two cents over the DBB
      Given a Customer bids for 5 Jun 50 calls at 2.00
      And a Customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer bids for 3 of the ratio spread at 0.72
      And a broker-dealer bids for 4 of the ratio spread at 0.70
      When a broker-dealer enters COA Order C to sell 10 of the ratio spread at 0.65
      Then COA Order C sells 3 at 0.72
      And COA Order C starts a COA to sell 7 at 0.72

    @edge
    Scenario: Customers on every leg hold an ECO back only before its COA
      The DBO is 2 x 2.19 - 3 x 1.00 = 1.38. One Jun 50 call is too few for a unit, so the leg markets fill nobody.

      Given a Customer offers 1 Jun 50 call at 2.19
      And a Customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer offers 20 of the ratio spread at 1.38
      When a broker-dealer enters ECO B to buy 10 of the ratio spread at 1.38
      And a broker-dealer enters COA Order C to buy 10 of the ratio spread at 1.38
      Then ECO B buys 10 at 1.38
      And COA Order C does not trade
      When the Response Time Interval ends
      Then COA Order C buys 10 at 1.38

    @edge
    Scenario: Customers at the DBO do not keep a seller from a bid at that price
      The DBO is 2 x 2.19 - 3 x 1.00 = 1.38, where the leg markets cannot fill a unit.

      Given a Customer offers 1 Jun 50 call at 2.19
      And a Customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer bids for 4 of the ratio spread at 1.38
      When a broker-dealer enters COA Order C to sell 10 of the ratio spread at 1.00
      Then COA Order C sells 4 at 1.38
      And COA Order C starts a COA to sell 6 at 1.00

  Rule: 980NYP(f)(2)(B) The leg markets must wait
    A COA Order leaves the leg markets alone until its COA is over.

    Scenario: A COA Order at the DBO trades with the leg markets only when its COA ends
      The leg markets offer 10 at 1.20 throughout the 100 ms.

      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.20
      And 99 ms pass
      Then COA Order C does not trade
      When 1 ms passes
      Then COA Order C buys 10 at 1.20

    Scenario: Before the COA, a resting ECO goes ahead of the leg markets at the same price
      Both offer 1.20. For any other ECO, (e)(1)(A) would put the leg markets first.

      Given a broker-dealer enters ECO S to sell 4 of the spread at 1.20
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.20
      Then ECO S sells 4 at 1.20
      And the quote in Jun 50 call does not trade
