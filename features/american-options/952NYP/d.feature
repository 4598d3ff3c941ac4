Feature: 952NYP(d) The Auction Process

  Background:
    Given the class has not opened
    And the away market in Jun 50 call is 2.00 to 2.20

  Rule: 952NYP(d) From the trigger to continuous trading
    A heading for the steps that open a series.

  Rule: 952NYP(d)(1) The opening is announced
    On the trigger the Exchange tells the market, in one message for the class, and starts to open each series.

    Scenario: The trigger brings the message, though no series is ready
      When the stock is quoted at 50.00 to 50.10
      Then the start of the opening is not announced
      When the stock trades 100 at 50.05
      Then the start of the opening is announced under 952NYP(d)(1)
      And the Jun 50 call has had no opening auction

    Scenario: One message serves the class, and every series starts to open
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 50 put at 1.00 to 1.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is announced under 952NYP(d)(1)
      And the Jun 50 call opens without a trade
      And the Jun 50 put opens without a trade

    Scenario: A series named later brings no second message
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the Jun 55 call opens without a trade
      And the start of the opening is announced

    Scenario: A reopening is announced as well
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the stock is halted
      And the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is announced 2 times

    Scenario: There is no Rotational Quote any more
      Given the market maker quotes Jun 50 call at 2.00 to none
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the market maker quotes Jun 50 call at 2.05 to none
      Then no Rotational Quote has been sent

  @before:rotational-quote
  Rule: 952NYP(d)(1) A Rotational Quote is sent
    Before the filing, the trigger brought a Rotational Quote for each series and no message for the class.

    Scenario: The trigger brought a Rotational Quote in place of the message
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      Then no Rotational Quote has been sent
      When the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 10 at 2.00 to 10 at 2.20 under 952NYP(d)(1)
      And the start of the opening is not announced

    Scenario: Each series had one of its own, ready or not
      Given the market maker quotes Jun 50 put at 1.00 to 1.10 for 25
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 put is 25 at 1.00 to 25 at 1.10
      And the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00
      And 1 Rotational Quote has been sent in Jun 50 put
      And 1 Rotational Quote has been sent in Jun 50 call

    Scenario: A series named after the trigger had its Rotational Quote then
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later the away market in Jun 55 call is 1.00 to 1.10
      Then 1 Rotational Quote has been sent in Jun 55 call

    Scenario: A reopening brought another, even at the same prices
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later the stock is halted
      And the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then 2 Rotational Quotes have been sent in Jun 50 call

  Rule: 952NYP(d)(2) When the auction is held
    It is held as soon as the series has a Legal Width Quote and, where one is required, a Market Maker's offer.

    Scenario: The Auction waits for a Legal Width Quote
      With a bid of 2.00 the market may be 0.40 wide. 2.41 is a cent too far.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the away market in Jun 50 call is 2.00 to 2.41
      And the market maker quotes Jun 50 call at 2.00 to 2.41
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s passes
      Then order B does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.40
      Then order B buys 10 at 2.10

    Scenario: The Auction waits for a Market Maker's offer
      The away market of 2.00 to 2.20 is narrow enough, but the Market Maker at first only bids. An offer of zero is no offer.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the market maker quotes Jun 50 call at 2.00 to none
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s later market maker M2 sends quote Q in Jun 50 call at none to 0.00
      Then quote Q is rejected
      And order B does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then order B buys 10 at 2.10

    Scenario: With both in place there is no wait
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)

    Scenario Outline: A market one cent too wide holds the auction until it narrows
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.41  |
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 60 s pass
      Then the Jun 50 call has had no opening auction
      When <narrowing>
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)

      Examples:
        | narrowing                                           |
        | the market maker quotes Jun 50 call at 2.00 to 2.40 |
        | the market maker quotes Jun 50 call at 2.01 to 2.41 |
        | the away market in Jun 50 call is 2.00 to 2.40      |
        | the away market in Jun 50 call is 2.01 to 2.41      |

    Scenario: A Market Maker's bid is not enough, but its offer alone is
      Given the market maker quotes Jun 50 call at 2.00 to none
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When 1 s later the market maker quotes Jun 50 call at none to 2.50
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)

    Scenario: A market maker's order does not stand in for its quote
      Given a market maker offers 10 Jun 50 calls at 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: A class with no Market Maker needs only the legal width
      Given the class has 0 market makers
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario: The wait for a Market Maker ends with its timer
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 29999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: The opening of the legs leads straight into that of a strategy
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade
      And the Jun 55 call opens without a trade
      And the spread opens with 10 at 1.05 under 980NYP(d)

    Scenario: A series that has had its auction has no second one when the timers run out
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 300 s pass
      Then the Jun 50 call has had 1 opening auction

  @before:rotational-quote
  Rule: 952NYP(d)(2) When the auction is held, after the Rotational Quote
    Before the filing the same conditions applied, and at least 2 ms had to pass after the Rotational Quote.

    Scenario: The Auction came two milliseconds after the Rotational Quote
      The series is ready at the trigger. B and S are still apart after 1 ms, and trade after 2 ms.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 ms passes
      Then order B does not trade
      When 1 ms passes
      Then order B buys 10 at 2.10

    Scenario: After the Rotational Quote, the Auction waited for a Legal Width Quote
      With a bid of 2.00 the market may be 0.40 wide. 2.41 is a cent too far.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the away market in Jun 50 call is 2.00 to 2.41
      And the market maker quotes Jun 50 call at 2.00 to 2.41
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s passes
      Then order B does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.40
      Then order B buys 10 at 2.10

    Scenario: After the Rotational Quote, the Auction waited for a Market Maker's offer
      The away market of 2.00 to 2.20 is narrow enough, but the Market Maker at first only bids. An offer of zero is no offer.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the market maker quotes Jun 50 call at 2.00 to none
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s later market maker M2 sends quote Q in Jun 50 call at none to 0.00
      Then quote Q is rejected
      And order B does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then order B buys 10 at 2.10

    Scenario: A series that was ready waited two milliseconds
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)

    Scenario: The wait ran from the first Rotational Quote, not from an update
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms later the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: Orders traded 2 ms after the first Rotational Quote, though it had been updated
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms later the market maker quotes Jun 50 call at 2.00 to 2.20
      And 1 ms passes
      Then order B buys 10 at 2.10

    Scenario: A series named after the trigger had its own wait
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s later the market maker quotes Jun 55 call at 1.00 to 1.10
      When 1 ms passes
      Then the Jun 55 call has had no opening auction
      When 1 ms passes
      Then the Jun 55 call opens without a trade

    Scenario: A reopening had the wait again
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s later the stock is halted
      And the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms passes
      Then the Jun 50 call has had 1 opening auction
      When 1 ms passes
      Then the Jun 50 call has had 2 opening auctions

    Scenario: The conditions still had to hold when the wait ended
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms later the market maker quotes Jun 50 call at 2.00 to none
      And 1 ms passes
      Then the Jun 50 call has had no opening auction

    Scenario Outline: A market one cent too wide held the auction until it narrowed
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.41  |
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 60 s pass
      Then the Jun 50 call has had no opening auction
      When <narrowing>
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)

      Examples:
        | narrowing                                           |
        | the market maker quotes Jun 50 call at 2.00 to 2.40 |
        | the market maker quotes Jun 50 call at 2.01 to 2.41 |
        | the away market in Jun 50 call is 2.00 to 2.40      |
        | the away market in Jun 50 call is 2.01 to 2.41      |

    Scenario: A Market Maker's bid was not enough, but its offer alone was
      Given the market maker quotes Jun 50 call at 2.00 to none
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 2 ms pass
      Then the Jun 50 call has had no opening auction
      When the market maker quotes Jun 50 call at none to 2.50
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)

    Scenario: A class with no Market Maker needed only the legal width and the wait
      Given the class has 0 market makers
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms passes
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: The wait for a Market Maker ended with its timer
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 29999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: An order sent during the wait joined the auction
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.15
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms later a broker-dealer offers 10 Jun 50 calls at 2.05
      And 1 ms passes
      Then order B buys 10 at 2.10 under 952NYP(d)(2)(A)

    Scenario: The wait held even for a wide series with no initial period
      Given the initial auction period is set to 0s
      And the away market in Jun 50 call is 2.00 to 2.60
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 ms passes
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

  Rule: 952NYP(d)(2)(A) An opening trade
    Interest that can be matched without going outside the collars trades at one price, the Indicative Match Price.

    Background:
      Given the market maker quotes Jun 50 call at 1.90 to 2.30
      # The away prices are the better ones, so the collars are 2.00 and 2.20.

    Scenario: Matched Volume does not trade when a series opens with no Legal Width Quote
      B and S meet at 2.10, within the collars. But 2.00 to 2.60 is still too wide when the initial 300 seconds end.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the away market in Jun 50 call is 2.00 to 2.60
      And the market maker quotes Jun 50 call at 2.00 to 2.60
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 300 s pass
      Then the Jun 50 call opens without a trade
      And order B is cancelled
      And order S is cancelled

    Scenario: Crossed orders trade at the match price, not at their limits
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.15
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.05
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at 2.10 under 952NYP(d)(2)(A)
      And order B buys 10 at 2.10 under 952NYP(d)(2)(A)
      And order S sells 10 at 2.10 under 952NYP(d)(2)(A)

    Scenario Outline: A single contract trades at a collar or between the two
      Given a broker-dealer bids for 1 Jun 50 call at <price>
      And a broker-dealer offers 1 Jun 50 call at <price>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 1 at <price> under 952NYP(d)(2)(A)

      Examples:
        | price |
        | 2.00  |
        | 2.13  |
        | 2.20  |

    Scenario Outline: Only the volume that can trade inside the collars is matched
      Given a broker-dealer enters order T to <side> 10 Jun 50 calls at <outside>
      And a broker-dealer enters order R to <contra> 6 Jun 50 calls at <collar>
      And a broker-dealer enters order X to <contra> 4 Jun 50 calls at <outside>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 6 at <collar>
      And order X does not trade

      Examples:
        | side | contra | collar | outside |
        | buy  | sell   | 2.20   | 2.21    |
        | sell | buy    | 2.00   | 1.99    |

    Scenario: Orders that do not meet bring no trade
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.11
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade
      And order B does not trade

    Scenario Outline: What is left goes on into continuous trading
      Given a broker-dealer enters order T to <side> 14 Jun 50 calls at 2.10
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order T rests with 4 at 2.10
      When a broker-dealer enters order L to <contra> 4 Jun 50 calls at 2.10
      Then order L <contra>s 4 at 2.10 under 964NYP

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

  Rule: 952NYP(d)(2)(B) An opening on a quote
    If nothing can be matched without going outside the collars, the series opens with no trade and trades continuously.

    Background:
      Given the market maker quotes Jun 50 call at 1.90 to 2.30
      # The away prices are the better ones, so the collars are 2.00 and 2.20.

    Scenario: With no Matched Volume the Auction results in a quote
      The bid of 2.10 is a cent under the offer of 2.11. A later seller takes it in continuous trading.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.11
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)(B)
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10 under 964NYP

    Scenario: A series with no orders opens on a quote
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)(B)

    Scenario: Orders one cent apart stay in the book
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.11
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)(B)
      And order B rests with 10 at 2.10
      And order S rests with 10 at 2.11

    Scenario Outline: Orders that meet one cent outside a collar do not trade
      Given a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade under 952NYP(d)(2)(B)
      And order T is routed
      And order R rests with 10 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.21  |
        | sell | buy    | 1.99  |

    Scenario: One matched contract is enough to avoid opening on a quote
      Given a broker-dealer bids for 1 Jun 50 call at 2.10
      And a broker-dealer offers 1 Jun 50 call at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 1 at 2.10
      And the Jun 50 call has had 1 opening auction

    Scenario: Continuous trading follows
      Given a broker-dealer bids for 10 Jun 50 calls at 2.15
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When a broker-dealer enters order S to sell 10 Jun 50 calls at 2.05
      Then order S sells 10 at 2.15 under 964NYP
