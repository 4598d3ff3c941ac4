Feature: 980NYP(b)(2) Time-in-force of an ECO
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Each quote is for 10.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms

  Rule: 980NYP(b)(2) The five times-in-force
    An ECO may be Day, GTC, IOC, FOK or GTX. The first four are defined in Rule 900.3NYP(b), which is not in the filing,
    and we have assumed their usual meanings.

    Scenario: A Day ECO ends at the close, and a GTC ECO does not
      Neither bid reaches the DBO of 1.20, so both rest until the close.

      Given a broker-dealer enters ECO D to buy 10 of the spread at 1.05, marked Day
      And a broker-dealer enters ECO G to buy 10 of the spread at 1.05, marked GTC
      When the day closes
      Then ECO D is cancelled
      And ECO G rests with 10 at 1.05

    Scenario: An IOC ECO takes what is there, and the rest is cancelled
      The leg markets have 10 at 2.20 - 1.00, which leaves 4 of the 14.

      When a broker-dealer enters ECO C to buy 14 of the spread at 1.20, marked IOC
      Then ECO C buys 10 at 1.20
      And the remaining 4 of ECO C are cancelled

    Scenario: A FOK ECO one unit short is cancelled without a trade
      C needs 10, and only 9 are offered.

      Given a broker-dealer enters ECO S to sell 9 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked FOK and Complex Only
      Then ECO C does not trade
      And ECO C is cancelled
      And ECO S rests with 9 at 1.05

    @edge
    Scenario: A FOK ECO fills when its whole size is there, even at two prices
      Given a broker-dealer offers 6 of the spread at 1.04
      And a broker-dealer offers 4 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked FOK and Complex Only
      Then ECO C buys 6 at 1.04 and 4 at 1.05

    @edge @reading:opening-runs-through-a-halt
    Scenario: A FOK ECO that is waiting for an opening is cancelled unfilled if a halt comes first
      Read the other way, the ECO Opening Auction Process runs on through the halt, and C is still waiting for its end.

      Given the class has not opened
      And the ECO Opening Auction Process takes 50 ms
      And a broker-dealer offers 10 of the spread at 1.05
      And the class opens
      And 10 ms later a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked FOK and Complex Only
      When 10 ms later the class is halted
      Then ECO C is cancelled
      And ECO C does not trade

  Rule: 980NYP(b)(2)(A) No IOC or FOK in a pre-open state
    An ECO that must trade at once is rejected until its complex strategy can open.

    Scenario: IOC and FOK ECOs are rejected before the open, and a Day ECO is not
      All three come in a pre-open state. Only D can wait for the opening.

      Given the class has not opened
      When a broker-dealer enters ECO I to buy 10 of the spread at 1.05, marked IOC
      And a broker-dealer enters ECO F to buy 10 of the spread at 1.05, marked FOK and Complex Only
      And a broker-dealer enters ECO D to buy 10 of the spread at 1.05, marked Day
      Then ECO I is rejected under 980NYP(b)(2)(A)
      And ECO F is rejected under 980NYP(b)(2)(A)
      And ECO D is accepted

    Scenario: The same ECOs trade when the complex strategy is open
      The class is open, and the offer of 20 fills both.

      Given a broker-dealer offers 20 of the spread at 1.05
      When a broker-dealer enters ECO I to buy 10 of the spread at 1.05, marked IOC
      And a broker-dealer enters ECO F to buy 10 of the spread at 1.05, marked FOK and Complex Only
      Then ECO I buys 10 at 1.05
      And ECO F buys 10 at 1.05

    @edge @reading:halt-is-not-pre-open
    Scenario: An IOC ECO is rejected during a halt
      Read the other way, a halt is no pre-open state: C is accepted, and cancelled because it cannot trade.

      Given a broker-dealer offers 10 of the spread at 1.05
      And the class is halted
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked IOC
      Then ECO C is rejected under 980NYP(b)(2)(A)

    @edge @reading:open-legs-end-pre-open
    Scenario: An IOC ECO is rejected while a locked leg keeps the complex strategy closed
      Read the other way, the pre-open state ends when the legs open: C is accepted, and cancelled as it cannot trade.

      Given the class has not opened
      And a broker-dealer offers 10 of the spread at 1.05
      And the market maker withdraws from Jun 50 call
      And the ABBO in Jun 50 call is 2.10 to 2.10
      And the class opens
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked IOC
      Then ECO C is rejected under 980NYP(b)(2)(A)

  Rule: 980NYP(b)(2)(B) FOK needs Complex Only
    A FOK ECO is rejected unless it is a Complex Only Order as well.

    Scenario: A FOK ECO trades only if it is a Complex Only Order
      The offer could fill either bid. C lacks the designation, and D has it.

      Given a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked FOK
      And a broker-dealer enters ECO D to buy 10 of the spread at 1.05, marked FOK and Complex Only
      Then ECO C is rejected under 980NYP(b)(2)(B)
      And ECO D buys 10 at 1.05

    @edge
    Scenario: The designation is needed even where (e)(1)(D) treats every ECO as Complex Only
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And a broker-dealer offers 10 of the pair at 3.15
      When a broker-dealer enters ECO C to buy 10 of the pair at 3.15, marked FOK
      Then ECO C is rejected under 980NYP(b)(2)(B)

  Rule: 980NYP(b)(2)(C) COA GTX Order
    A COA GTX Order is a hidden, priced answer to a running COA, on the other side from the COA Order.
    It can be modified or cancelled until the COA ends, and what is then left of it is cancelled.

    Scenario: A COA GTX Order trades with the COA Order, and its balance is cancelled
      R comes within the 100 ms. C needs 10 of its 14, which leaves 4.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters COA GTX Order R to sell 14 of the spread at 1.08
      And the Response Time Interval ends
      Then COA GTX Order R sells 10 at 1.08
      And the remaining 4 of COA GTX Order R are cancelled under 980NYP(b)(2)(C)

    Scenario: A COA GTX Order needs the other side, a price and a running COA
      S is on the COA Order's side, M has no price, and L comes 1 ms after the 100 ms are up.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA GTX Order S to buy 10 of the spread at 1.09
      And a broker-dealer enters COA GTX Order M to sell 10 of the spread at the market
      And 101 ms later a broker-dealer enters COA GTX Order L to sell 10 of the spread at 1.10
      Then COA GTX Order S is rejected under 980NYP(b)(2)(C)
      And COA GTX Order M is rejected under 980NYP(b)(1)
      And COA GTX Order L is rejected under 980NYP(b)(2)(C)

    Scenario: A COA GTX Order can be modified or cancelled during the Response Time Interval
      Q had the best price, but is withdrawn. R is changed to 8 at 1.09, and trades on those terms: see (f)(4)(A).

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters COA GTX Order Q to sell 10 of the spread at 1.08
      And a broker-dealer enters COA GTX Order R to sell 10 of the spread at 1.10
      When 50 ms later the sender cancels COA GTX Order Q
      And the sender changes COA GTX Order R to 8 at 1.09
      And the Response Time Interval ends
      Then COA Order C buys 8 at 1.09

    @edge @reading:unmarketable-gtx-is-rejected
    Scenario: A COA GTX Order that does not reach the COA Order is hidden, and cancelled at the end
      An ordinary ECO at that price is displayed. Read the other way, R is rejected, as it cannot be an RFR Response.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA GTX Order R to sell 10 of the spread at 1.11
      And a broker-dealer enters ECO D to sell 10 of the spread at 1.11
      Then COA GTX Order R is waiting
      And ECO D rests with 10 at 1.11
      When the Response Time Interval ends
      Then COA GTX Order R is cancelled under 980NYP(b)(2)(C)

    @edge
    Scenario: The balance of an RFR Response that is not GTX is not cancelled
      Given COA Order C has started a COA to sell 10 of the spread at 1.00
      When a broker-dealer enters RFR Response R to buy 14 of the spread at 1.02
      And the Response Time Interval ends
      Then ECO R rests with 4 at 1.02

    @edge
    Scenario: A COA GTX Order trades with neither another ECO nor the leg markets
      R locks the DBB and ends the COA. Its other 4 reach both B and the leg markets.

      Given a broker-dealer enters ECO B to buy 4 of the spread at 1.00
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA GTX Order R to sell 14 of the spread at 0.90
      Then COA GTX Order R sells 10 at 0.90
      And the remaining 4 of COA GTX Order R are cancelled under 980NYP(b)(2)(C)

    @edge
    Scenario: A COA in another complex strategy does not let a COA GTX Order in
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters COA GTX Order R to sell 10 of the ratio spread at 1.10
      Then COA GTX Order R is rejected under 980NYP(b)(2)(C)
