Feature: 980NYP(a)(4) Complex strategy

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(4) What a complex strategy is, and how one is created
    A complex strategy is a set of legs in given ratios. A request creates one, and so does the first ECO in it.

    Scenario: ECOs share a complex strategy only if their legs and ratios match
      All three ECOs are at 1.05 in the same series. R is 2 to 3, and finds nobody. C is 1 to 1 like the offer, though
      it lists the legs in another order.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And "the reordered spread" sells 1 Jun 55 call and buys 1 Jun 50 call
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO R to buy 10 of the ratio spread at 1.05
      And a broker-dealer enters ECO C to buy 10 of the reordered spread at 1.05
      Then ECO R does not trade
      And ECO C buys 10 at 1.05

    Scenario: A request creates a complex strategy, which then opens with its legs
      No ECO has been sent. The spread opens because F1 asked for it; nobody asked for the ratio spread.

      Given the class has not opened
      And the ECO Opening Auction Process takes 0 ms
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And F1 requests the spread as request R
      When the class opens
      Then the spread opens without a trade
      And the ratio spread has had no ECO Opening Auction

    Scenario: An ECO creates its complex strategy with no request
      S is the first ECO in the spread, and C finds it there at 1.05.

      Given a broker-dealer enters ECO S to sell 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05
      Then ECO C buys 10 at 1.05

    @edge
    Scenario: Buying the reversed legs for a credit is selling the complex strategy
      A negative price is a credit: C receives the 1.05 that B pays.

      Given "the reversed spread" sells 1 Jun 50 call and buys 1 Jun 55 call
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the reversed spread at -1.05
      Then ECO C buys 10 at -1.05
      And ECO B buys 10 at 1.05

    @edge @assumed
    Scenario: A request for a single leg is rejected
      We assume that Rule 900.3NYP(f), which is not in the filing, asks for at least two legs.

      Given "the lone call" buys 1 Jun 50 call
      When F1 requests the lone call as request R
      Then request R is rejected under 900.3NYP(f)

    @edge
    Scenario: A complex strategy is created only once
      F1 may create one complex strategy. F2 created the spread, so F1's request and ECO in it do not count.

      Given the strategy limit is set to 1
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And F2 requests the spread as request P
      When F1 requests the spread as request Q
      And a broker-dealer of F1 bids for 10 of the spread at 1.05
      And F1 requests the ratio spread as request R
      Then request R is accepted
