Feature: 980NYP(g)(2) ECO Price Protection
  With these markets the Complex NBBO of the spread is 1.50 (2.60 - 1.10) to 1.80 (2.80 - 1.00), and the leg markets
  trade at those prices. The Specified Threshold is 1.00. The ECO Opening Auction Process is set to take no time.

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.60 | 2.80  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the eco auction duration is set to 0ms

  Rule: 980NYP(g)(2) ECO Price Protection
    A heading for the check that stops an ECO priced far through the market.

  Rule: 980NYP(g)(2)(A) An ECO may not be through its Reference Price by the Specified Threshold
    At that distance or more it is rejected, or cancelled if it is resting. The check is made on each trading day.

    Scenario: A bid 1.00 over the Reference Price is rejected, and one 0.99 over trades
      A buyer's Reference Price is the Complex NBO, so rejections start at 1.80 + 1.00 = 2.80.

      When a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.79
      Then ECO C is rejected under 980NYP(g)(2)(A)
      And ECO D buys 10 at 1.80

    Scenario: An offer 1.00 under the Reference Price is rejected, and one 0.99 under trades
      A seller's Reference Price is the Complex NBB, so rejections start at 1.50 - 1.00 = 0.50.

      When a broker-dealer enters ECO C to sell 10 of the spread at 0.50
      And a broker-dealer enters ECO D to sell 10 of the spread at 0.51
      Then ECO C is rejected under 980NYP(g)(2)(A)
      And ECO D sells 10 at 1.50

    Scenario: A resting GTC bid that the next day's market leaves 1.00 too high is cancelled
      The check is made each trading day. With no ECO Auction Price the Reference Price is the Complex NBO, which is
      now 1.60 - 1.00 = 0.60. So bids from 0.60 + 1.00 = 1.60 up are cancelled. D's 1.59 trades.

      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.60, marked GTC
      And a broker-dealer enters ECO D to buy 10 of the spread at 1.59, marked GTC
      When the next day starts
      And these markets, here and away
        | series      | bid  | offer | size |
        | Jun 50 call | 1.50 | 1.60  | 10   |
        | Jun 55 call | 1.00 | 1.10  | 10   |
      And the class opens
      Then ECO C is cancelled under 980NYP(g)(2)(A)
      And ECO D buys 10 at 0.60

    @edge
    Scenario: ECOs far from the market on the safe side rest
      When a broker-dealer enters ECO B to buy 10 of the spread at 0.40
      And a broker-dealer enters ECO S to sell 10 of the spread at 2.90
      Then ECO B rests with 10 at 0.40
      And ECO S rests with 10 at 2.90

    @edge
    Scenario: An ECO written as a credit is checked the same way
      A negative price is paid to the buyer. Buying the reversed legs at -0.50 is selling the spread at 0.50.

      Given "the reversed spread" sells 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters ECO C to buy 10 of the reversed spread at -0.50
      And a broker-dealer enters ECO D to buy 10 of the reversed spread at -0.51
      Then ECO C is rejected under 980NYP(g)(2)(A)
      And ECO D buys 10 at -1.50

  Rule: 980NYP(g)(2)(A)(i) On arrival
    While its complex strategy is open, an ECO is evaluated as it arrives.

    Scenario: A COA Order is evaluated on arrival, before it can start a COA
      C's 2.80 is 1.00 over the Reference Price of 1.80. D's 2.79 passes.

      When a broker-dealer enters COA Order C to buy 10 of the spread at 2.80
      And a broker-dealer enters COA Order D to buy 10 of the spread at 2.79
      Then COA Order C is rejected under 980NYP(g)(2)(A)(i)
      And COA Order D starts a COA

    Scenario: An ECO is not evaluated on arrival before the open
      The same 2.80 has to wait for (g)(2)(A)(ii).

      Given the class has not opened
      When a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      Then ECO C is accepted

    Scenario: An ECO that passed is not evaluated again when the market moves
      Its 2.79 was 0.99 over the Reference Price. The new offer makes that 2.70 - 1.00 = 1.70, which is 1.09 below.

      Given a broker-dealer enters Complex Only Order C to buy 10 of the spread at 2.79
      When a broker-dealer offers 10 Jun 50 calls at 2.70
      Then Complex Only Order C rests with 10 at 2.79

    @edge @reading:size-cut-skips-price-protection
    Scenario: A cut in size is checked against the market as it is then
      We take a replace to arrive afresh, and the ECO to stand if it fails. C's 2.79 is by then 1.09 over 1.70.
      Read the other way, a cut in size is no arrival, and C rests with 5.

      Given a broker-dealer enters Complex Only Order C to buy 10 of the spread at 2.79
      And a broker-dealer offers 10 Jun 50 calls at 2.70
      When the sender changes Complex Only Order C to 5
      Then the change to Complex Only Order C is refused under 980NYP(g)(2)(A)
      And Complex Only Order C rests with 10 at 2.79

  Rule: 980NYP(g)(2)(A)(ii) ECOs received in a pre-open state
    These are evaluated once the ECO Opening Auction Process is over.

    Scenario: A bid 1.00 over the Reference Price is accepted before the open and cancelled after it
      With no seller there is no ECO Auction Price, so the Reference Price is 1.80. C is 1.00 over it, and D 0.99.

      Given the class has not opened
      And a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.79
      When the class opens
      Then ECO C is cancelled under 980NYP(g)(2)(A)(ii)
      And ECO C does not trade
      And ECO D buys 10 at 1.80

    Scenario: The ECO trades in the opening first, and only its balance is cancelled
      The two meet at 1.80, the upper ECO Auction Collar. C's last 14 - 10 = 4 are 1.00 over that ECO Auction Price.

      Given the class has not opened
      And a broker-dealer enters ECO C to buy 14 of the spread at 2.80
      And a broker-dealer offers 10 of the spread at 1.80
      When the class opens
      Then ECO C buys 10 at 1.80
      And the remaining 4 of ECO C are cancelled under 980NYP(g)(2)(A)(ii)

  Rule: 980NYP(g)(2)(A)(iii) ECOs that rest through a trading halt
    These are evaluated again once the ECO Opening Auction Process has reopened the complex strategy.

    Scenario: A resting bid that the reopened market leaves 1.00 too high is cancelled
      The Complex NBO is now 1.60 - 1.00 = 0.60, so bids from 1.60 up are cancelled. D's 1.59 trades.

      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.60
      And a broker-dealer enters ECO D to buy 10 of the spread at 1.59
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer | size |
        | Jun 50 call | 1.50 | 1.60  | 10   |
      When the class reopens
      Then ECO C is cancelled under 980NYP(g)(2)(A)(iii)
      And ECO D buys 10 at 0.60

    Scenario: An ECO sent during the halt comes under the previous paragraph instead
      C was not resting before the halt. Its 2.80 is 1.00 over the Reference Price of 1.80.

      Given the class is halted
      And a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      When the class reopens
      Then ECO C is cancelled under 980NYP(g)(2)(A)(ii)

    @edge
    Scenario: A resting offer that the reopened market leaves 1.00 too low is cancelled
      The Complex NBB is now 3.80 - 1.10 = 2.70.

      Given a broker-dealer enters ECO C to sell 10 of the spread at 1.70
      And a broker-dealer enters ECO D to sell 10 of the spread at 1.71
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer | size |
        | Jun 50 call | 3.80 | 4.00  | 10   |
      When the class reopens
      Then ECO C is cancelled under 980NYP(g)(2)(A)(iii)
      And ECO D sells 10 at 2.70

    @edge
    Scenario: A GTC ECO that came through yesterday's halt is evaluated at today's open like any other
      Given a broker-dealer enters ECO C to buy 10 of the spread at 1.60, marked GTC
      And the class is halted
      And the class reopens
      When the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      Then ECO C is cancelled under 980NYP(g)(2)(A)(ii)

  Rule: 980NYP(g)(2)(A)(iv) Cross Orders are exempt
    A Cross Order is not evaluated. It must still meet the price conditions of its own rule, which is not in the filing.

    Scenario: A Cross Order is accepted at a price at which another ECO is rejected
      Both buy at 2.80, which is 1.00 over the Reference Price of 1.80.

      When F1 crosses order X with order Y, to buy 1000 of the spread at 2.80
      And a broker-dealer of F1 enters ECO C to buy 1000 of the spread at 2.80
      Then order X is accepted
      And ECO C is rejected under 980NYP(g)(2)(A)

  Rule: 980NYP(g)(2)(A)(v) No Reference Price, no check
    An ECO that has no Reference Price passes at any price.

    Scenario: An ECO with no Reference Price rests at any price
      The Jun 60 call has no market, so there is nothing to measure C's 9.00 against. D's is 7.20 over 1.80.

      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      When a broker-dealer enters ECO C to buy 10 of the wide spread at 9.00
      And a broker-dealer enters ECO D to buy 10 of the spread at 9.00
      Then ECO C rests with 10 at 9.00
      And ECO D is rejected under 980NYP(g)(2)(A)
