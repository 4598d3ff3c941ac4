Feature: 952NYP(d) The Auction Process
  The filing does not give the legal widths or the Auction Collars. We take a market of up to 0.40 wide on a bid of
  2.00, and 1.00 to 1.10, to be Legal Width Quotes, and the Auction Collars to be that bid and offer.
  A quote is for 10 contracts a side unless a step gives its size.

  Background:
    Given the class is in a pre-open state
    And the initial Auction Process time period is set to 300s
    And the away market in Jun 50 call is 2.00 to 2.20
    And the Primary Market quotes the stock at 50.00 to 50.10

  Rule: 952NYP(d) From the Auction Trigger to continuous trading
    A heading for the steps that open a series.

  Rule: 952NYP(d)(1) The opening is announced
    On the Auction Trigger the Exchange tells the market, in one message for the class, and starts to open each series.

    Scenario: One message serves the class, and every series starts to open
      Both series have a Legal Width Quote, no Market Maker to wait for and no orders. Each opens on a quote.
      The message is the text's. That these markets are narrow enough is our assumption.

      Given the class has no market makers
      And the away market in Jun 50 put is 1.00 to 1.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then the start of the opening is announced 1 time under 952NYP(d)(1)
      And the Auction in the Jun 50 call results in a quote
      And the Auction in the Jun 50 put results in a quote

    Scenario: The message goes out though no series is ready, and there is no Rotational Quote
      The stock's quote alone brings nothing. At the Auction Trigger the Market Maker has yet to make an offer.

      Given the class has 1 market maker
      When the market maker quotes Jun 50 call at 2.00 bid and no offer
      Then the start of the opening is not announced
      When a stock trade at 50.05 completes the Auction Trigger
      Then the start of the opening is announced under 952NYP(d)(1)
      And the Jun 50 call has had no Auction
      And no Rotational Quote has been sent

    @edge
    Scenario: A series first seen after the Auction Trigger brings no second message
      Given a stock trade at 50.05 completes the Auction Trigger
      When 1 s later the away market in Jun 55 call is 1.00 to 1.10
      Then the start of the opening is announced 1 time

    @edge
    Scenario: A reopening is announced as well
      Given a stock trade at 50.05 completes the Auction Trigger
      When the Primary Market halts the stock
      And the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      Then the start of the opening is announced 2 times

  @before:rotational-quote
  Rule: 952NYP(d)(1) A Rotational Quote is sent
    Before the filing, the Auction Trigger brought a Rotational Quote for each series and no message for the class.

    Scenario: The Auction Trigger brought a Rotational Quote in each series, and no message
      The Market Maker quotes the put for 25. No Market Maker quotes the call, so that shows zeros.

      When the market maker quotes Jun 50 put at 1.00 to 1.10 for 25
      Then no Rotational Quote has been sent
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Rotational Quote in Jun 50 put is 25 at 1.00 to 25 at 1.10 under 952NYP(d)(1)
      And the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00
      And 2 Rotational Quotes have been sent
      And the start of the opening is not announced

    @edge
    Scenario: A reopening brought another, even at the same prices
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a stock trade at 50.05 completes the Auction Trigger
      When 1 s later the Primary Market halts the stock
      And the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      Then 2 Rotational Quotes have been sent in Jun 50 call

  Rule: 952NYP(d)(2) When the Auction is held
    It is held as soon as the series has a Legal Width Quote and, where one is required, a Market Maker's offer.

    Background:
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10

    Scenario: With a Legal Width Quote and the Market Makers' offers there is no wait
      Both Market Makers already offer at 2.20. B meets S at 2.10 at the instant of the Auction Trigger.

      Given the class has 2 market makers
      And market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And market maker M3 sends quote U in Jun 50 call at 2.00 to 2.20
      When a stock trade at 50.05 completes the Auction Trigger
      Then order B buys 10 at 2.10 under 952NYP(d)(2)

    @also-before:rotational-quote @assumed
    Scenario: The Auction waits for a Legal Width Quote
      We assume that on a bid of 2.00 the market may be 0.40 wide. 2.41 is a cent too far.

      Given the class has 1 market maker
      And the market maker quotes Jun 50 call at 2.00 to 2.41
      And the away market in Jun 50 call is 2.00 to 2.41
      When a stock trade at 50.05 completes the Auction Trigger
      And 1 s passes
      Then order B does not trade
      When the away market in Jun 50 call is 2.00 to 2.40
      Then order B buys 10 at 2.10

    @also-before:rotational-quote @assumed
    Scenario: The Auction waits for a Market Maker's offer
      The away market is narrow enough, but the Market Maker at first only bids. We assume that an offer of zero is
      rejected, and that a lone Market Maker's offer is enough. The last 2 ms allow for the wait before the filing.

      Given the class has 1 market maker
      And the market maker quotes Jun 50 call at 2.00 bid and no offer
      When a stock trade at 50.05 completes the Auction Trigger
      And 1 s later market maker M2 sends quote Q in Jun 50 call at 0.00 offered and no bid
      Then quote Q is rejected
      And order B does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      And 2 ms pass
      Then order B buys 10 at 2.10

    @edge @assumed
    Scenario: A Market Maker's offer ends the wait at once, even a wide one with no bid
      We assume that a lone Market Maker's offer is enough. The away market supplies the Legal Width Quote.

      Given the class has 1 market maker
      And a stock trade at 50.05 completes the Auction Trigger
      When 1 s later the market maker quotes Jun 50 call at 2.50 offered and no bid
      Then order B buys 10 at 2.10

    @edge @also-before:rotational-quote @assumed
    Scenario: The wait for a Market Maker ends with the Opening MMQ Timer
      We assume a timer of 30 s, since paragraph (d)(3) is not in the filing.

      Given the class has 1 market maker
      And a stock trade at 50.05 completes the Auction Trigger
      When 29999 ms pass
      Then order B does not trade
      When 1 ms passes
      Then order B buys 10 at 2.10

    @edge @also-before:rotational-quote
    Scenario: A series that has had its Auction has no second one when the timers run out
      Given the class has no market makers
      And a stock trade at 50.05 completes the Auction Trigger
      When 300 s pass
      Then the Jun 50 call has had 1 Auction

    @edge @assumed
    Scenario: The Auctions in the legs lead straight into the opening of a complex strategy
      We assume that the strategy's own opening auction takes no time.

      Given the class has no market makers
      And the away market in Jun 55 call is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And a broker-dealer bids for 10 of the spread at 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      When a stock trade at 50.05 completes the Auction Trigger
      Then the spread opens with 10 at 1.05 under 980NYP(d)

  @before:rotational-quote
  Rule: 952NYP(d)(2) When the Auction is held, after the Rotational Quote
    Before the filing the same conditions applied, and at least 2 ms had to pass after the Rotational Quote.

    Background:
      Given the class has 2 market makers
      And market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And market maker M3 sends quote U in Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10

    Scenario: The Auction came two milliseconds after the Rotational Quote
      The series is ready at the Auction Trigger. B and S are still apart after 1 ms, and trade after 2 ms.

      Given a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      And 1 ms passes
      Then order B does not trade
      When 1 ms passes
      Then order B buys 10 at 2.10 under 952NYP(d)(2)

    @reading:opening-update-restarts-wait
    Scenario: The wait ran from the first Rotational Quote, not from an update
      M2's new bid updates the Rotational Quote after 1 ms. Read the other way, B trades only after 3 ms.

      Given a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a stock trade at 50.05 completes the Auction Trigger
      When 1 ms later market maker M2 sends quote Q in Jun 50 call at 2.01 to 2.20
      And 1 ms passes
      Then order B buys 10 at 2.10

    @edge
    Scenario: An order sent during the wait joined the Auction
      Given a stock trade at 50.05 completes the Auction Trigger
      When 1 ms later a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And 1 ms passes
      Then order S sells 10 at 2.10 under 952NYP(d)(2)(A)

    @edge
    Scenario: The Legal Width Quote still had to be there when the wait ended
      An away bid of 2.25 crosses the offers of 2.20, and we take a crossed market to be no Legal Width Quote.

      Given a stock trade at 50.05 completes the Auction Trigger
      When 1 ms later the away market in Jun 50 call is 2.25 to 2.30
      And 1 ms passes
      Then the Jun 50 call has had no Auction

    @edge
    Scenario: The wait held even for a wide series with no initial Auction Process time period
      Given the initial Auction Process time period is set to 0s
      And the away market in Jun 55 call is 1.00 to 1.60
      When a stock trade at 50.05 completes the Auction Trigger
      And 1 ms passes
      Then the Jun 55 call has had no Auction
      When 1 ms passes
      Then the Auction in the Jun 55 call results in a quote

  Rule: 952NYP(d)(2)(A) An Auction that results in a trade
    Matched Volume that need not go outside the Auction Collars, here 2.00 and 2.20, trades at one price: the
    Indicative Match Price. Paragraph (d)(4) makes an exception.

    Background:
      Given the class has no market makers

    Scenario: Matched Volume within the Auction Collars trades
      B bids for 14 and S offers 10, both at 2.13. The Matched Volume is 10, and B keeps 4.

      Given a broker-dealer enters order B to buy 14 Jun 50 calls at 2.13
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.13
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.13 under 952NYP(d)(2)(A)
      And order B rests with 4 at 2.13

    @assumed
    Scenario: Crossed orders trade at the Indicative Match Price, not at their limits
      We assume that this is the midpoint of the Auction Collars where the orders allow it: (2.00 + 2.20) / 2 = 2.10.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.15
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.05
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10 under 952NYP(d)(2)(A)
      And order B buys 10 at 2.10 under 952NYP(d)(2)(A)
      And order S sells 10 at 2.10 under 952NYP(d)(2)(A)

    @reading:opening-exception-as-omitted-text-says
    Scenario: Matched Volume does not trade when a series opens with no Legal Width Quote
      B and S meet at 2.10, but 2.00 to 2.60 is still too wide after 300 s. We take (d)(4) to cancel them then.
      Read the other way, they fare as the omitted text of (d)(4) says, which may be that they trade or go on waiting.

      Given the away market in Jun 50 call is 2.00 to 2.60
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      And 300 s pass
      Then the Auction in the Jun 50 call results in a quote
      And order B is cancelled
      And order S is cancelled

    @edge
    Scenario Outline: A single contract trades at either Auction Collar
      Given a broker-dealer bids for 1 Jun 50 call at <price>
      And a broker-dealer offers 1 Jun 50 call at <price>
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 1 at <price> under 952NYP(d)(2)(A)

      Examples:
        | price |
        | 2.00  |
        | 2.20  |

    @edge
    Scenario: Only the volume that can trade at or within the Auction Collars is matched
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.21
      And a broker-dealer enters order R to sell 6 Jun 50 calls at 2.20
      And a broker-dealer enters order S to sell 4 Jun 50 calls at 2.21
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 6 at 2.20
      And order S does not trade

  Rule: 952NYP(d)(2)(B) An Auction that results in a quote
    If nothing can be matched without going outside the Auction Collars, here 2.00 and 2.20, the series opens with no
    trade and moves to continuous trading.

    Background:
      Given the class has no market makers

    Scenario: With no Matched Volume the Auction results in a quote
      The bid of 2.10 is a cent under the offer of 2.11. A later seller takes it in continuous trading.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.11
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a quote under 952NYP(d)(2)(B)
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10

    Scenario: Orders that meet a cent above the upper Auction Collar do not trade
      They meet only at 2.21. B is then routed to the away offer of 2.20, by the routing rule that we assumed.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.21
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.21
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a quote under 952NYP(d)(2)(B)
      And order B is routed
      And order S rests with 10 at 2.21

    @edge
    Scenario: Orders that meet a cent below the lower Auction Collar do not trade
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 1.99
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 1.99
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a quote under 952NYP(d)(2)(B)
      And order B does not trade
