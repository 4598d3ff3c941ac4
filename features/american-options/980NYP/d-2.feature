Feature: 980NYP(d)(2) What takes part in the ECO Opening Auction Process
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Its midpoint is 1.05.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the ECO Opening Auction Process takes 0 ms

  Rule: 980NYP(d)(2) ECOs that lock or cross
    ECOs whose prices meet or overlap may trade with each other in the ECO Opening Auction.

    Background:
      Given the class has not opened

    Scenario: ECOs that lock trade at the opening
      B and S meet at 1.08. L's 1.07 reaches no offer.

      Given a broker-dealer enters ECO L to buy 10 of the spread at 1.07
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.08
      And a broker-dealer enters ECO S to sell 15 of the spread at 1.08
      When the class opens
      Then the spread opens with 10 at 1.08
      And ECO L does not trade

    Scenario: ECOs one cent apart do not
      A bid of 1.07 does not reach an offer of 1.08.

      Given a broker-dealer bids for 10 of the spread at 1.07
      And a broker-dealer offers 10 of the spread at 1.08
      When the class opens
      Then the spread opens without a trade

    @reading:opening-price-protects-every-order
    Scenario: ECOs that cross trade at the opening, GTC and Complex Only Orders included
      They overlap from 1.00 to 1.15, which takes in the midpoint.
      Read the other way, (d)(3)(B) leaves no price for crossed limits, and the spread opens without a trade.

      Given a broker-dealer bids for 10 of the spread at 1.15, marked GTC
      And a broker-dealer offers 10 of the spread at 1.00, marked Complex Only
      When the class opens
      Then the spread opens with 10 at 1.05

  Rule: 980NYP(d)(2)(A) No part in the leg markets' own auctions
    An ECO received in a pre-open state sits out the opening of each single series.

    Scenario: A pre-open ECO that reaches the leg markets is kept for the ECO Opening Auction
      B's 1.20 would buy from the leg markets at 2.20 - 1.00. It stays out as they open, and buys from S.

      Given the class has not opened
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      And a broker-dealer enters ECO S to sell 10 of the spread at 1.20
      When the Jun 50 call opens
      Then ECO B rests with 10 at 1.20
      When the Jun 55 call opens
      Then the spread opens with 10 at 1.20
      And the quote in Jun 50 call does not trade

    Scenario: The same ECO sent after the open trades with the leg markets at once
      The class is open, so B pays 2.20 - 1.00.

      When a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      Then ECO B buys 10 at 1.20

  Rule: 980NYP(d)(2)(B) A complex strategy created intra-day
    If its legs are all open already, a new complex strategy has no ECO Opening Auction and trades under paragraph (e).

    Scenario: A complex strategy created while its legs are open trades with no auction
      B creates the spread, and the offer trades with it on arrival.

      When a broker-dealer enters ECO B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.15
      Then ECO B buys 10 at 1.15
      And the spread has had no ECO Opening Auction

    Scenario: A complex strategy created while one leg is closed has an auction
      The same ECOs now wait for the Jun 55 call.

      Given the Jun 55 call has not opened
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.15
      When the Jun 55 call opens
      Then the spread opens with 10 at 1.15

    @edge
    Scenario: A later ECO does not let a complex strategy from before the open skip its auction
      The legs are open when the offer comes, but the spread is not new. It is closed for want of a Jun 55 call offer.

      Given the class has not opened
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 1.00 | none  |
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.15
      And the class opens
      When a broker-dealer offers 10 of the spread at 1.15
      Then ECO B does not trade
      When the ABBO in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.15

  Rule: 980NYP(d)(2)(C) Reopening after a trading halt
    The same process restarts trading in ECOs once a halt is over.

    Scenario: A halt in one leg leads to an ECO Opening Auction
      B was resting, and the offer comes during the halt. They lock at 1.15, and trade only at the reopening.

      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.15
      And the Jun 55 call is halted
      When a broker-dealer offers 10 of the spread at 1.15
      Then ECO B does not trade
      When the Jun 55 call reopens
      Then the spread opens with 10 at 1.15

    Scenario: A halt in another series, or a new price in a leg, does not
      The Jun 60 call is no leg of the spread, and the Jun 55 call stays open.

      Given a broker-dealer bids for 10 of the spread at 1.00
      When the Jun 60 call is halted
      And the Jun 60 call reopens
      And the market maker quotes Jun 55 call at 1.01 to 1.10
      Then the spread has had no ECO Opening Auction

    @edge
    Scenario: A halt stops a running COA, and the COA Order waits for the reopening
      Given COA Order C has started a COA to buy 10 of the spread at 1.15
      When the class is halted
      Then the COA ends early
      When a broker-dealer offers 10 of the spread at 1.15
      And the class reopens
      Then COA Order C buys 10 at 1.15

    @edge
    Scenario: The halt begins with the first leg to stop
      So C, which is 1.00 over the Complex NBO, faces ECO Price Protection as an ECO received in a pre-open state.

      Given a broker-dealer bids for 10 of the spread at 1.00
      And the Jun 50 call is halted
      And a broker-dealer enters ECO C to buy 10 of the spread at 2.20
      And the Jun 55 call is halted
      When the class reopens
      Then ECO C is cancelled under 980NYP(g)(2)(A)(ii)
