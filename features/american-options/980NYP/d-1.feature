Feature: 980NYP(d)(1) When a complex strategy opens
  B and S lock at 1.05, so they trade as soon as the spread opens. The Jun 55 call starts with no prices.
  The filing does not say how long the ECO Opening Auction Process takes, so its length is set here.

  Background:
    Given the class has not opened
    And the ECO Opening Auction Process takes 0 ms
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And a broker-dealer enters ECO B to buy 10 of the spread at 1.05
    And a broker-dealer enters ECO S to sell 10 of the spread at 1.05

  Rule: 980NYP(d) Execution of ECOs at the open, or at a reopening
    A heading for the paragraphs on the ECO Opening Auction Process.

  Rule: 980NYP(d)(1) Every leg must be open
    The ECO Opening Auction Process waits for the last leg to open or reopen, and for (A) and (B) to cease to apply.

    Scenario: The ECO Opening Auction Process waits for the last leg to open
      1.05 is inside the DBBO of 0.90 to 1.20, but one open leg is not enough.

      Given the ABBO in Jun 55 call is 1.00 to 1.10
      When the Jun 50 call opens
      Then the spread has had no ECO Opening Auction
      When the Jun 55 call opens
      Then the spread opens with 10 at 1.05
      And ECO B buys 10 at 1.05

    Scenario: After a halt it waits for the last leg to reopen
      B and S trade at the first opening. D's 4 trade at the second, once both legs are back.

      Given the ABBO in Jun 55 call is 1.00 to 1.10
      And the class opens
      And the class is halted
      And a broker-dealer enters ECO D to buy 4 of the spread at 1.08
      And a broker-dealer offers 4 of the spread at 1.08
      When the Jun 50 call reopens
      Then ECO D does not trade
      When the Jun 55 call reopens
      Then the spread opens with 4 at 1.08

    @reading:open-legs-end-pre-open
    Scenario: A complex strategy with open legs stays closed while a proviso applies
      The Jun 55 call has no offer, so no process starts. The spread stays in a pre-open state, which refuses an IOC.
      Read the other way, that state ends when the legs open: C is accepted, and cancelled as it cannot trade.

      Given the ECO Opening Auction Process takes 50 ms
      And the ABBO in Jun 55 call is 1.00 bid and no offer
      And the class opens
      When 10 ms later a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked IOC
      Then ECO C is rejected under 980NYP(b)(2)(A)

    @edge
    Scenario: An open complex strategy does not open again when a leg moves
      Given the ABBO in Jun 55 call is 1.00 to 1.10
      And the class opens
      And a broker-dealer bids for 10 of the spread at 1.00
      When the ABBO in Jun 55 call is 1.01 to 1.10
      Then the spread has had 1 ECO Opening Auction

    @edge @reading:provisos-tested-only-at-start
    Scenario: An opening that a proviso stops lets go of what was waiting, and starts afresh
      The Jun 55 call loses its offer during the process.
      Read the other way, the provisos are tested only at the start, and B buys S's 10 when the first 50 ms are up.

      Given the ECO Opening Auction Process takes 50 ms
      And the ABBO in Jun 55 call is 1.00 to 1.10
      And the class opens
      And a broker-dealer enters ECO D to buy 4 of the spread at 1.05
      And the sender cancels ECO B
      When 10 ms later the ABBO in Jun 55 call is 1.00 bid and no offer
      And 40 ms pass
      Then the spread has had no ECO Opening Auction
      And ECO B is cancelled
      And ECO D rests with 4 at 1.05
      When the ABBO in Jun 55 call is 1.00 to 1.10
      And 50 ms pass
      Then the spread opens with 4 at 1.05

    @edge @reading:provisos-tested-only-at-start
    Scenario: When a proviso stops an opening, a waiting change ranks ahead of a waiting new ECO
      Read the other way, the first process goes on to its auction, where B buys S's 10 and K gets nothing.

      Given the ECO Opening Auction Process takes 50 ms
      And the ABBO in Jun 55 call is 1.00 to 1.10
      And a customer enters ECO K to buy 10 of the spread at 1.04
      And the class opens
      And the sender changes ECO K to a price of 1.05
      And a customer enters ECO D to buy 10 of the spread at 1.05
      When 10 ms later the ABBO in Jun 55 call is 1.00 bid and no offer
      And 40 ms later the ABBO in Jun 55 call is 1.00 to 1.10
      And 50 ms pass
      Then ECO K buys 10 at 1.05
      And ECO D does not trade

  Rule: 980NYP(d)(1)(A) Every leg needs an offer
    The complex strategy stays closed while a leg has no Exchange BO and no ABO.

    Scenario: A leg with no offer keeps the complex strategy closed until it has an ABO
      The Jun 55 call has only a bid when it opens.

      Given the ABBO in Jun 55 call is 1.00 bid and no offer
      When the class opens
      Then the spread has had no ECO Opening Auction
      When the ABBO in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

    Scenario: An Exchange BO alone lets it open, even with no bid
      The Jun 55 call's only price is the offer of 1.10 here.

      Given the market maker quotes Jun 55 call at 1.10 offered and no bid
      When the class opens
      Then the spread opens with 10 at 1.05

    @edge @reading:provisos-tested-only-at-start
    Scenario: A complex strategy stays closed when an older one's opening takes the only offer in a leg
      V buys all 10 Jun 50 calls as the spread opens. Read the other way, the straddle has begun to open, and goes on.

      Given the market maker quotes Jun 55 call at 1.00 to 1.10
      And the market maker quotes Jun 50 put at 0.50 to 0.60
      And the ABBO in Jun 50 call is 2.00 bid and no offer
      And "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      And the sender cancels ECO S
      And a broker-dealer enters ECO V to buy 10 of the spread at 1.20
      And a broker-dealer bids for 3 of the straddle at 2.70
      When the class opens
      Then ECO V buys 10 at 1.20
      And the straddle has had no ECO Opening Auction

  Rule: 980NYP(d)(1)(B) The complex strategy must be able to trade
    It stays closed while a leg has no prices at all, or has prices that are locked or crossed.

    Scenario: The complex strategy waits for a locked leg to clear
      An ABBO of 1.05 to 1.05 is locked. One cent of width is enough.

      Given the ABBO in Jun 55 call is 1.05 to 1.05
      When the class opens
      Then the spread has had no ECO Opening Auction
      When the ABBO in Jun 55 call is 1.04 to 1.05
      Then the spread opens with 10 at 1.05

    Scenario: It waits for a leg with no prices, and for a crossed one
      The Jun 55 call opens with no market. Then its ABB is a cent over its ABO.

      When the class opens
      And the ABBO in Jun 55 call is 1.06 to 1.05
      Then the spread has had no ECO Opening Auction
      And ECO B does not trade

    @edge @reading:provisos-tested-only-at-start
    Scenario: A leg that locks during the process keeps the complex strategy closed
      Read the other way, the provisos are tested only at the start, and the spread opens without a trade.

      Given the ECO Opening Auction Process takes 50 ms
      And the ABBO in Jun 55 call is 1.00 to 1.10
      And the class opens
      When 10 ms later the ABBO in Jun 55 call is 1.05 to 1.05
      And 40 ms pass
      Then the spread has had no ECO Opening Auction
