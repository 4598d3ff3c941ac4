Feature: 980NYP(d)(5) Transition to continuous trading
  With these markets the DBBO and the Complex NBBO are 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Each quote is for 10.

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the ECO Opening Auction Process takes 0 ms

  Rule: 980NYP(d)(5) ECO Price Protection comes first
    What the ECO Opening Auction leaves must pass ECO Price Protection before it can trade again.

    Scenario: ECO Price Protection cancels a balance priced 1.00 over the ECO Auction Price
      B buys 10 in the auction at 1.20. Its limit of 2.20 is 1.00 above that, so the other 5 are cancelled.

      Given a broker-dealer enters ECO B to buy 15 of the spread at 2.20
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then ECO B buys 10 at 1.20
      And the remaining 5 of ECO B are cancelled under 980NYP(g)(2)

    Scenario: A balance that passes ECO Price Protection goes on to the leg markets
      2.19 is only 0.99 above the ECO Auction Price of 1.20. The other 5 trade with the legs at 2.20 - 1.00.

      Given a broker-dealer enters ECO B to buy 15 of the spread at 2.19
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20
      And ECO B buys 15 at 1.20

    Scenario: ECOs received during the process face ECO Price Protection, and then trade in turn
      With no opening trade, N is 1.00 over the Complex NBO. A came before B, and takes the 10 in the leg markets.

      Given the ECO Opening Auction Process takes 50 ms
      And F1 requests the spread as request R
      And the class opens
      And 10 ms later a broker-dealer enters ECO N to buy 10 of the spread at 2.20
      And 10 ms later a broker-dealer enters ECO A to buy 10 of the spread at 1.20
      And 10 ms later a broker-dealer enters ECO B to buy 10 of the spread at 1.25
      When 20 ms pass
      Then ECO N is cancelled under 980NYP(g)(2)
      And ECO A buys 10 at 1.20
      And ECO B does not trade

    @edge
    Scenario: In continuous trading the ECO Auction Price is no longer the Reference Price
      N is 1.14 over the ECO Auction Price, but only 0.99 over the Complex NBO.

      Given a broker-dealer bids for 10 of the spread at 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      And the class opens
      When 1 s later a broker-dealer enters ECO N to buy 10 of the spread at 2.19
      Then the spread opens with 10 at 1.05
      And ECO N buys 10 at 1.20

  Rule: 980NYP(d)(5)(A) ECOs from before the opening
    Their balances trade with the leg markets or each other where they can, and otherwise join the Consolidated Book.

    Scenario: A balance that reaches the leg markets trades with them
      A buys 10 in the auction. Its other 5 lock the leg markets at 2.20 - 1.00.

      Given a broker-dealer enters ECO A to buy 15 of the spread at 1.20
      And a broker-dealer offers 10 of the spread at 1.20
      When the class opens
      Then the spread opens with 10 at 1.20
      And ECO A buys 15 at 1.20
      And the quote in Jun 50 call sells 5 at 2.20

    Scenario: A balance one cent short of the leg markets joins the Consolidated Book
      A buys 10 in the auction. Its 1.19 does not reach the leg markets' 1.20.

      Given a broker-dealer enters ECO A to buy 15 of the spread at 1.19
      And a broker-dealer offers 10 of the spread at 1.19
      When the class opens
      Then ECO A rests with 5 at 1.19

    Scenario: ECOs that lock outside the ECO Auction Collar trade with each other after the leg markets
      Customers make the upper collar 1.19. B then buys the 10 + 5 in the leg markets, and 5 of S's 10.

      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters ECO S to sell 10 of the spread at 1.20
      And a broker-dealer enters ECO B to buy 20 of the spread at 1.20
      When the class opens
      Then the spread opens without a trade
      And ECO B buys 20 at 1.20
      And ECO S sells 5 at 1.20

    @edge
    Scenario: The leg markets go ahead of a crossed bid at their second price too
      The lower collar is 2.12 - 1.10 = 1.02, so K misses the auction. The legs then bid 1.02 for 1 and 1.00 for 5.

      Given a broker-dealer bids for 1 Jun 50 call at 2.12
      And a broker-dealer bids for 5 Jun 50 calls at 2.10
      And a broker-dealer enters ECO S to sell 6 of the spread at 0.90
      And a customer enters ECO K to buy 5 of the spread at 1.00
      When the class opens
      Then ECO S sells 1 at 1.02 and 5 at 1.00
      And ECO K does not trade

  Rule: 980NYP(d)(5)(B) ECOs received during the ECO Opening Auction Process
    They come after the earlier ECOs, one at a time, by original entry time.

    Background:
      Given the ECO Opening Auction Process takes 50 ms
      And F1 requests the spread as request R

    Scenario: The first ECO received trades ahead of a later and better one
      S is processed first and takes the only bid, though T is a Customer with a lower offer.

      Given a broker-dealer bids for 10 of the spread at 1.10
      And the class opens
      And 10 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.10
      And 1 ms later a customer enters ECO T to sell 10 of the spread at 1.00
      When 39 ms pass
      Then ECO S sells 10 at 1.10
      And ECO T rests with 10 at 1.00

    Scenario: An ECO from before the opening goes ahead of them all
      B takes the 10 in the leg markets at 2.20 - 1.00 before N's higher bid is processed.

      Given a broker-dealer enters ECO B to buy 10 of the spread at 1.20
      And the class opens
      And 10 ms later a customer enters ECO N to buy 10 of the spread at 1.25
      When 40 ms pass
      Then ECO B buys 10 at 1.20
      And ECO N does not trade

    Scenario: An ECO that is changed while it waits keeps its turn
      A was changed after B came, but its original entry time is the earlier.

      Given a broker-dealer offers 10 of the spread at 1.10
      And the class opens
      And 10 ms later a broker-dealer enters ECO A to buy 10 of the spread at 1.05
      And 10 ms later a broker-dealer enters ECO B to buy 10 of the spread at 1.10
      And 10 ms later the sender changes ECO A to a price of 1.10
      When 20 ms pass
      Then ECO A buys 10 at 1.10
      And ECO B does not trade

    @edge @reading:changed-held-order-keeps-its-time
    Scenario: An ECO that is repriced while it waits is the later order in a trade
      So the trade is at S's price. Read the other way, A keeps its original time for this too, and pays its own 1.10.

      Given the class opens
      And 10 ms later a broker-dealer enters ECO A to buy 10 of the spread at 1.09
      And 10 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.00
      And 10 ms later the sender changes ECO A to a price of 1.10
      When 20 ms pass
      Then ECO A buys 10 at 1.00

    @edge @reading:held-coa-order-starts-no-auction
    Scenario: A COA Order starts its COA when its turn comes, and an ECO that is cancelled does not end it
      N fails ECO Price Protection. Read the other way, C came before the spread was open, and starts no COA.

      Given the class opens
      And 10 ms later a broker-dealer enters COA Order C to buy 10 of the spread at 1.10
      And 10 ms later a broker-dealer enters ECO N to buy 10 of the spread at 2.20
      Then COA Order C starts no COA
      When 30 ms pass
      Then COA Order C starts a COA to buy 10 at 1.10
      And ECO N is cancelled under 980NYP(g)(2)
      And the COA is still running
