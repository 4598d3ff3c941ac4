Feature: 980NYP(d)(5) From the opening to continuous trading

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(d)(5) Price protection comes first
    What the auction leaves is checked against the price protection before it can trade again.

    Scenario: ECO Price Protection cancels a balance priced 1.00 over the ECO Auction Price
      Order B buys 10 in the auction at 1.20. Its limit of 2.20 is 1.00 above that, so the other 5 are cancelled.

      Given a broker-dealer enters order B to buy 15 of the spread at 2.20
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.20
      And the remaining 5 of order B are cancelled under 980NYP(g)(2)

    Scenario: A balance that passes ECO Price Protection goes on to the leg markets
      2.19 is only 0.99 above the auction price of 1.20. The other 5 trade with the legs at 2.20 - 1.00.

      Given a broker-dealer enters order B to buy 15 of the spread at 2.19
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.20
      And order B buys 15 at 1.20

    Scenario: ECOs held during the opening face ECO Price Protection, and then trade in turn
      The Complex NBO is 1.20, so order N at 2.20 is 1.00 through it. Order A came before order B, and takes the 10 in
      the legs.

      Given the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      And 10 ms later a broker-dealer enters order N to buy 10 of the spread at 2.20
      And 10 ms later a broker-dealer enters order A to buy 10 of the spread at 1.20
      And 10 ms later a broker-dealer enters order B to buy 10 of the spread at 1.25
      When 20 ms pass
      Then order N is cancelled under 980NYP(g)(2)
      And order A buys 10 at 1.20
      And order B does not trade

    Scenario: The check is made against the auction price, not the national offer
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters order B to buy 15 of the spread at 2.19
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.19
      And the remaining 5 of order B are cancelled under 980NYP(g)(2)

    Scenario: With no opening trade, an offer 1.00 under the national bid is cancelled
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 45 call | 4.00 | 4.20  |
      And "the wide spread" buys 1 Jun 45 call and sells 1 Jun 55 call
      # Its national bid is 4.00 - 1.10 = 2.90.
      And a broker-dealer enters order S to sell 5 of the wide spread at 1.90
      And a broker-dealer enters order T to sell 5 of the wide spread at 1.91
      When the class opens
      Then order S is cancelled under 980NYP(g)(2)
      And order S does not trade
      And order T sells 5 at 2.90

    Scenario: An order held during the opening is checked when it ends
      Given the eco auction duration is set to 50ms
      And a broker-dealer bids for 10 of the spread at 1.00
      And the class opens
      When 10 ms later a broker-dealer enters order N to buy 10 of the spread at 2.20
      Then order N is accepted
      When 40 ms pass
      Then order N is cancelled under 980NYP(g)(2)
      And order N does not trade

    Scenario: An order held during the opening that passes the check goes on to trade
      Given the eco auction duration is set to 50ms
      And a broker-dealer bids for 10 of the spread at 1.00
      And the class opens
      When 10 ms later a broker-dealer enters order N to buy 10 of the spread at 2.19
      And 40 ms pass
      Then order N buys 10 at 1.20

    Scenario: Once continuous trading has begun the auction price is no longer the reference
      Given a broker-dealer bids for 10 of the spread at 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      And the class opens
      When 1 s later a broker-dealer enters order N to buy 10 of the spread at 2.19
      Then the spread opens with 10 at 1.05
      And order N buys 10 at 1.20

  Rule: 980NYP(d)(5)(A) Orders from before the opening
    Their balances trade with the legs or with each other where they can, and otherwise join the book.

    Scenario Outline: A balance that reaches the legs trades with them
      Given a broker-dealer enters order A to <side> 15 of the spread at <price>
      And a broker-dealer enters order X to <other side> 10 of the spread at 1.05
      When the class opens
      Then the spread opens with 10 at <price>
      And order A <trades> 15 at <price>
      And the quote in Jun 55 call <trades> 5 at <leg price>

      Examples:
        | side | other side | price | trades | leg price |
        | buy  | sell       | 1.20  | buys   | 1.00      |
        | sell | buy        | 0.90  | sells  | 1.10      |

    Scenario Outline: A balance one cent short of the legs joins the book
      Given a broker-dealer enters order A to <side> 15 of the spread at <price>
      And a broker-dealer enters order X to <other side> 10 of the spread at 1.05
      When the class opens
      Then order A rests with 5 at <price>
      And the quote in Jun 55 call does not trade

      Examples:
        | side | other side | price |
        | buy  | sell       | 1.19  |
        | sell | buy        | 0.91  |

    Scenario: Orders that met outside the collars trade with each other after the legs
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters order S to sell 10 of the spread at 1.20
      And a broker-dealer enters order B to buy 30 of the spread at 1.20
      When the class opens
      # The upper collar is 1.19. The legs then supply 15, and order S supplies 10.
      Then the spread opens without a trade
      And order B buys 25 at 1.20
      And order S sells 10 at 1.20
      And order B rests with 5 at 1.20

    Scenario: After an opening the legs go ahead of a crossed bid at their second price too
      The lower collar is 2.12 - 1.10 = 1.02, so order K misses the auction. The legs then bid 1.02 for 1 and 1.00 for 5.

      Given a broker-dealer bids for 1 Jun 50 call at 2.12
      And a broker-dealer bids for 5 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 6 of the spread at 0.90
      And a customer enters order K to buy 5 of the spread at 1.00
      When the class opens
      Then order S sells 1 at 1.02 and 5 at 1.00
      And order K does not trade

  Rule: 980NYP(d)(5)(B) Orders held during the opening
    They come after the earlier orders, one at a time, in the order they were first entered.

    Scenario: An order from before the opening gets the legs ahead of a better held order
      Given the eco auction duration is set to 50ms
      And a broker-dealer enters order B to buy 10 of the spread at 1.20
      And the class opens
      And 10 ms later a customer enters order N to buy 10 of the spread at 1.25
      When 40 ms pass
      Then order B buys 10 at 1.20
      And order N does not trade

    Scenario: The first held order trades ahead of a later and better one
      Given the eco auction duration is set to 50ms
      And a broker-dealer bids for 10 of the spread at 1.10
      And the class opens
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.10
      And 1 ms later a customer enters order T to sell 10 of the spread at 1.00
      When 39 ms pass
      Then order S sells 10 at 1.10
      And order T rests with 10 at 1.00

    Scenario: Two held orders trade at the price of the first
      Given the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.00
      And 1 ms later a broker-dealer enters order B to buy 10 of the spread at 1.15
      When 39 ms pass
      Then the spread opens without a trade
      And order B buys 10 at 1.00

    Scenario: A held order marked COA starts its auction when its turn comes
      Given the eco auction duration is set to 50ms
      And a broker-dealer bids for 10 of the spread at 1.00
      And the class opens
      When 10 ms later a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts no auction
      When 40 ms pass
      Then order C starts an auction to buy 10 at 1.10

    Scenario: A held order that is changed keeps its place in the queue
      Given the eco auction duration is set to 50ms
      And a broker-dealer offers 10 of the spread at 1.10
      And the class opens
      And 10 ms later a broker-dealer enters order A to buy 10 of the spread at 1.05
      And 10 ms later a broker-dealer enters order B to buy 10 of the spread at 1.10
      And 10 ms later the sender changes order A to a price of 1.10
      When 20 ms pass
      Then order A buys 10 at 1.10
      And order B does not trade

    Scenario: A held order that is repriced keeps its turn, but is the later order in a trade
      Given the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      And 10 ms later a broker-dealer enters order A to buy 10 of the spread at 1.09
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.00
      And 10 ms later the sender changes order A to a price of 1.10
      When 20 ms pass
      Then order A buys 10 at 1.00

    Scenario: A held order that fails price protection goes no further, so it ends nobody's auction
      Given the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      And 10 ms later a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      And 10 ms later a broker-dealer enters order N to buy 10 of the spread at 2.20
      When 30 ms pass
      Then order N is cancelled under 980NYP(g)(2)
      And the auction of order C is still running
