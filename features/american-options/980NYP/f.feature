Feature: 980NYP(f) Execution of ECOs During a COA
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Its midpoint is 1.05.

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms

  Rule: 980NYP(f) Which COA Orders initiate a COA, and when
    A COA Order gets its one chance as it arrives in an open complex strategy that has no COA running. It is rejected in
    a pre-open state, or if it is FOK or GTX. The text does not say what a cancel, a replace, a halt or the close does
    to a running COA: the last three scenarios are our choices.

    Scenario: A COA Order trades with a resting ECO on arrival and then initiates a COA
      Its 1.10 is over the midpoint, as (f)(1) requires. It takes the 4 on offer, which leaves 10 - 4 = 6 to auction.

      Given a broker-dealer offers 4 of the spread at 1.08
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      Then COA Order C buys 4 at 1.08
      And COA Order C starts a COA to buy 6 at 1.10

    Scenario: In a pre-open state a COA Order is rejected, and another ECO is not
      The two differ in nothing else.

      Given the class has not opened
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      Then COA Order C is rejected under 980NYP(f)
      And ECO B is accepted

    @reading:second-coa-order-waits
    Scenario: A second COA Order during a COA is an ordinary ECO
      D is over the midpoint, but comes with 1 ms of C's COA left. It does not beat C's price, so that COA runs on.
      Read the other way, D waits outside the book, and arrives again when C's COA is over.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters COA Order D to buy 5 of the spread at 1.10
      Then COA Order D rests with 5 at 1.10
      And the COA of COA Order C is still running
      When 1 ms passes
      Then COA Order D starts no COA

    @edge
    Scenario: A FOK order is rejected only if it is a COA Order
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.10, marked FOK and Complex Only
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.10, marked FOK and Complex Only
      Then COA Order C is rejected under 980NYP(f)
      And ECO B is accepted

    @edge
    Scenario: A GTX order is rejected only if it is a COA Order
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA Order S to sell 10 of the spread at 1.05, marked GTX
      And a broker-dealer enters ECO T to sell 10 of the spread at 1.05, marked GTX
      Then COA Order S is rejected under 980NYP(f)
      And ECO T is accepted

    @edge
    Scenario: An ECO that is not a COA Order just rests
      When a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      Then ECO B starts no COA
      And ECO B rests with 10 at 1.10

    @edge
    Scenario: A COA Order that missed its chance on arrival gets no COA later
      Its 1.04 is under the midpoint, until the new quote makes that (0.90 + 1.10) / 2 = 1.00.

      Given a broker-dealer enters COA Order C to buy 10 of the spread at 1.04
      When the market maker quotes Jun 50 call at 2.00 to 2.10
      Then COA Order C starts no COA
      And COA Order C rests with 10 at 1.04

    @edge
    Scenario: A COA Order that arrives during the ECO Opening Auction Process is accepted and waits
      Given the class has not opened
      And the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      When 10 ms later a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      Then COA Order C is waiting
      And COA Order C starts no COA

    @edge
    Scenario: A new COA may start the moment that the last one ends
      Given COA Order C has started a COA to buy 10 of the spread at 1.10, marked IOC
      When 100 ms later a broker-dealer enters COA Order D to buy 5 of the spread at 1.10
      Then the COA of COA Order C ends on time
      And COA Order D starts a COA to buy 5 at 1.10

    @edge
    Scenario: Two complex strategies may each have a COA running
      The ratio spread's DBBO is 0.70 to 1.40, so its midpoint is 1.05 too.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA Order D to buy 5 of the ratio spread at 1.10
      Then COA Order D starts a COA to buy 5 at 1.10 in the ratio spread
      And the COA of COA Order C is still running

    @edge @reading:response-trades-on-arrival
    Scenario: A second COA Order on the other side joins the running COA as an RFR Response
      Read the other way, an RFR Response may trade as it arrives, and D sells all 10 to B at 1.06.

      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.06
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA Order D to sell 10 of the spread at 1.05
      And the Response Time Interval ends
      Then COA Order D starts no COA
      And COA Order C buys 10 at 1.05
      And ECO B does not trade

    @edge @reading:changed-response-starts-no-auction @reading:response-trades-on-arrival
    Scenario: A COA Order that responds, and ends the COA when it is changed, may start its own
      At 0.90 D locks the DBB and ends the COA. Its last 5 are auctioned one cent inside the DBB.
      Read the other way, D has had its chance and starts no COA; or it sells 10 to the leg markets as it is changed.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters COA Order D to sell 15 of the spread at 1.00
      When 50 ms later the sender changes COA Order D to a price of 0.90
      Then COA Order C buys 10 at 0.90
      And COA Order D starts a COA to sell 5 at 0.91

    @edge
    Scenario: Changing an RFR Response leaves the COA running
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.08, marked GTX
      When 50 ms later the sender changes RFR Response S to a price of 1.07
      Then the COA is still running
      When the Response Time Interval ends
      Then COA Order C buys 10 at 1.07

    @edge @reading:auction-always-allocates
    Scenario: By our choice, a COA Order in its COA cannot be replaced, and a cancel ends the COA with no trade
      Paragraph (f) never mentions a replace, so its refusal is ours. So is the effect of the cancel.
      Read the other way, the cancel is refused like the replace, and C buys 10 at 1.08 when the COA ends.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.08, marked GTX
      When the sender changes COA Order C to 8
      Then the change to COA Order C is refused
      When 50 ms later the sender cancels COA Order C
      Then the COA ends early
      And COA Order C is cancelled
      And COA Order C does not trade
      And RFR Response S is cancelled

    @edge @reading:auction-always-allocates
    Scenario: By our choice, a halt ends the COA with no trade
      Read the other way, the halt allocates the COA, and C buys 10 at 1.08.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.08
      And a broker-dealer enters RFR Response T to sell 10 of the spread at 1.08, marked GTX
      When 50 ms later the class is halted
      Then the COA ends early
      And COA Order C rests with 10 at 1.10
      And RFR Response S rests with 10 at 1.08
      And RFR Response T is cancelled

    @edge
    Scenario: By our choice, the close allocates a running COA
      The text does not mention the close. We allocate the COA, and C's balance then expires as a Day order.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response S to sell 6 of the spread at 1.08, marked GTX
      When 50 ms later the day closes
      Then COA Order C buys 6 at 1.08
      And the remaining 4 of COA Order C are cancelled
