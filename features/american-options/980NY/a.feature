Feature: 980NY(a) Complex Matching Engine
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). The last two
  settings are the Exchange's, under (e)(3)(ii) and (e)(4), and matter only to a COA.

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the tick limit is 10
    And the Response Time Interval is 500 ms

  Rule: 980NY(a) Where an Electronic Complex Order goes
    The CME executes an Electronic Complex Order against others or against the leg markets, and sends the rest to the
    Consolidated Book. The text does not say what a cancel, a change, a halt or the close does to a COA: the outcomes
    shown for those are our reading.

    Scenario: An Electronic Complex Order goes to the CME as it is entered
      The leg markets offer the spread at 1.20, which is C's limit.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20

    Scenario: The CME executes against another Electronic Complex Order and against the leg markets
      R has 4 at 1.15, and we take the resting order to set the price. The other 10 - 4 = 6 come from the leg markets at
      1.20. C is IOC, so it trades on entry or never.

      Given a broker-dealer enters Electronic Complex Order R to sell 4 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20, marked IOC
      Then order C buys 4 at 1.15 and 6 at 1.20
      And order R sells 4 at 1.15
      And the quote in Jun 50 call sells 6 at 2.20

    Scenario: What the CME cannot execute at once goes to the Consolidated Book
      The leg markets have 10 at 1.20, which leaves 14 - 10 = 4.

      When a broker-dealer enters Electronic Complex Order C to buy 14 of the spread at 1.20
      Then order C buys 10 at 1.20
      And order C is ranked in the Consolidated Book with 4 at 1.20 under 980NY(a)

    @edge
    Scenario: The balance of an IOC order does not go to the Consolidated Book
      When a broker-dealer enters Electronic Complex Order C to buy 14 of the spread at 1.20, marked IOC
      Then order C buys 10 at 1.20
      And the remaining 4 of order C are cancelled

    @edge @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: An order that starts a COA is not executed on entry
      Read the other way, C buys its 10 from the leg markets at once.

      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.20
      Then order C starts a COA
      And order C does not trade

    @edge
    Scenario: An order entered before the open goes to the Consolidated Book
      Given the class has not opened
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order C is ranked in the Consolidated Book with 10 at 1.20 under 980NY(a)

    @edge
    Scenario: Orders in different strategies do not meet
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the ratio spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05
      Then order C does not trade

    @edge
    Scenario: Buying the reversed legs for a credit is selling the spread
      A negative price is a credit to the buyer.

      Given "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And a broker-dealer enters Electronic Complex Order R to buy 10 of the reverse at -1.05
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05
      Then order C buys 10 at 1.05
      And order R buys 10 at -1.05

    @edge
    Scenario: A resting order is executed when the leg markets come to its price
      The new quote offers the spread at 2.15 - 1.00 = 1.15.

      Given a broker-dealer enters Electronic Complex Order R to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.00 to 2.15
      Then order R buys 10 at 1.15

    @edge
    Scenario: A resting AON order is executed when a second offer makes up its size
      Given a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.05, marked AON
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer offers 10 of the spread at 1.05
      Then order R buys 20 at 1.05

    @edge
    Scenario: A resting AON order is executed when it is cut to a size that the leg markets can fill
      Given a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.20, marked AON
      When the sender changes order R to 10
      Then order R buys 10 at 1.20

    @edge
    Scenario: A marketable order that must wait for a COA goes to the Consolidated Book
      S is too small for C, so it still rests when the COA starts. B arrives later, and under (e)(6)(B) may not trade
      ahead of C.

      Given a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.12
      And COA-eligible order C has started a COA to buy 30 of the spread at 1.15, marked AON
      When a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.12
      Then order B is ranked in the Consolidated Book with 10 at 1.12
      And order B does not trade

    @edge @reading:legacy-auction-always-allocated
    Scenario: Cancelling the COA-eligible order ends its COA with no trade
      Read the other way, the cancel is refused and the COA runs on.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.05
      When 499 ms later the sender cancels order C
      Then order C is cancelled
      And the COA ends early under 980NY(a)
      And order C does not trade
      And RFR Response R is cancelled

    @edge
    Scenario: Cancelling some other order leaves the COA running
      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.00
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 50 ms later the sender cancels order B
      Then order B is cancelled
      And the COA is still running

    @edge
    Scenario: The COA-eligible order cannot be changed during its COA, though another order can
      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.00
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When 50 ms later the sender changes order C to 8
      And the sender changes order B to 8
      Then the change to order C is refused under 980NY(a)
      And order B is ranked in the Consolidated Book with 8 at 1.00
      When the Response Time Interval ends
      Then order C buys 10 at 1.12

    @edge @reading:legacy-auction-always-allocated
    Scenario: A halt in one leg ends the COA with no trade
      Read the other way, C is allocated at the halt and buys 10 from R at 1.12.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When 50 ms later the Jun 55 call is halted
      Then the COA ends early under 980NY(a)
      And order C is ranked in the Consolidated Book with 10 at 1.15
      And RFR Response R is cancelled

    @edge @reading:legacy-any-opposite-order-responds @reading:legacy-auction-always-allocated
    Scenario: An order waiting for its own COA neither trades nor starts one in a halt
      Read the other way, C is allocated at the halt and buys 10 from S; or S counts as an RFR Response and expires with
      the COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order S to sell 20 of the spread at 1.12
      When 50 ms later the class is halted
      Then order S is ranked in the Consolidated Book with 20 at 1.12
      And order C is ranked in the Consolidated Book with 10 at 1.15

    @edge
    Scenario: The close allocates a running COA
      C buys R's 6, and its other 4 end with the day.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 6 of the spread at 1.05
      When 50 ms later the day closes
      Then order C buys 6 at 1.05
      And the remaining 4 of order C are cancelled
