Feature: 980NYP(d)(1) When a strategy opens

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And a broker-dealer enters order B to buy 10 of the spread at 1.05
    And a broker-dealer enters order S to sell 10 of the spread at 1.05

  Rule: 980NYP(d) Complex orders at an opening or a reopening
    A heading for the paragraphs on the opening auction.

  Rule: 980NYP(d)(1) Every leg must be open
    A strategy's opening auction waits for the last of its legs to open or reopen.

    Scenario: The ECO Opening Auction Process waits for the last leg to open
      Orders B and S lock at 1.05, inside the DBBO of 0.90 to 1.20. They trade only when the second leg opens.

      Given the away market in Jun 55 call is 1.00 to 1.10
      When the Jun 50 call opens
      Then the spread has had no opening auction
      And order B does not trade
      When the Jun 55 call opens
      Then the spread opens with 10 at 1.05
      And order B buys 10 at 1.05

    Scenario: A complex strategy with open legs stays closed while a proviso applies
      The sold leg has no offer, so the strategy is still in a pre-open state, in which an IOC order is rejected.

      Given the eco auction duration is set to 50ms
      And the away market in Jun 55 call is 1.00 to none
      And the class opens
      When 10 ms later a broker-dealer enters order C to buy 10 of the spread at 1.05, marked IOC
      Then order C is rejected under 980NYP(b)(2)(A)

    Scenario: Nothing happens while both legs are closed
      When the away market in Jun 55 call is 1.00 to 1.10
      Then the spread has had no opening auction
      And order B does not trade

    Scenario Outline: The strategy opens with its last leg
      Given the away market in Jun 55 call is 1.00 to 1.10
      When the <first> opens
      Then the spread has had no opening auction
      And order B does not trade
      When the <last> opens
      Then the spread opens with 10 at 1.05
      And order B buys 10 at 1.05

      Examples:
        | first       | last        |
        | Jun 50 call | Jun 55 call |
        | Jun 55 call | Jun 50 call |

    Scenario: A closed series outside the strategy does not hold it up
      Given the away market in Jun 55 call is 1.00 to 1.10
      And the away market in Jun 60 call is 0.60 to 0.70
      When the Jun 50 call opens
      And the Jun 55 call opens
      Then the spread opens with 10 at 1.05

    Scenario: After a halt the strategy reopens with its last leg
      Given the away market in Jun 55 call is 1.00 to 1.10
      And the class opens
      And the class is halted
      And a broker-dealer enters order D to buy 4 of the spread at 1.08
      And a broker-dealer offers 4 of the spread at 1.08
      When the Jun 50 call reopens
      Then order D does not trade
      When the Jun 55 call reopens
      Then the spread opens with 4 at 1.08
      And the spread has had 2 opening auctions

    Scenario: A strategy whose legs have yet to open is in a pre-open state
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked IOC
      Then order C is rejected under 980NYP(b)(2)(A)

    Scenario: A strategy that is open does not open again when a leg moves
      Given the away market in Jun 55 call is 1.00 to 1.10
      And the class opens
      And a broker-dealer bids for 10 of the spread at 1.00
      When the away market in Jun 55 call is 1.01 to 1.10
      Then the spread has had 1 opening auction

    Scenario: Open legs are not enough while one of the provisos applies
      Given the away market in Jun 55 call is 1.00 to none
      When the class opens
      Then the spread has had no opening auction

    Scenario: An opening that a proviso stops lets go of what was waiting, and starts afresh
      Given the eco auction duration is set to 50ms
      And the away market in Jun 55 call is 1.00 to 1.10
      And the class opens
      And a broker-dealer enters order D to buy 4 of the spread at 1.05
      And the sender cancels order B
      When 10 ms later the away market in Jun 55 call is 1.00 to none
      And 40 ms pass
      Then order S does not trade
      And the spread has had no opening auction
      And order B is cancelled
      And order D rests with 4 at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      And 50 ms pass
      Then the spread opens with 4 at 1.05

    Scenario: When a proviso stops an opening, a waiting change reaches the book ahead of a held order
      Given the eco auction duration is set to 50ms
      And the away market in Jun 55 call is 1.00 to 1.10
      And a customer enters order K to buy 10 of the spread at 1.04
      And the class opens
      And the sender changes order K to a price of 1.05
      And a customer enters order D to buy 10 of the spread at 1.05
      When 10 ms later the away market in Jun 55 call is 1.00 to none
      And 40 ms later the away market in Jun 55 call is 1.00 to 1.10
      And 50 ms pass
      Then order K buys 10 at 1.05
      And order D does not trade

  Rule: 980NYP(d)(1)(A) Every leg needs an offer
    The strategy stays closed while one of its legs is not offered, here or away.

    Scenario: A leg with bids but no offer keeps the strategy closed
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 1.00 | none  |
      When the class opens
      Then the spread has had no opening auction
      And order B does not trade

    Scenario: A missing offer on the bought leg keeps it closed too
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | none  |
        | Jun 55 call | 1.00 | 1.10  |
      When the class opens
      Then the spread has had no opening auction

    Scenario: An away offer alone lets the strategy open
      Given the away market in Jun 55 call is 1.00 to none
      And the class opens
      Then the spread has had no opening auction
      When the away market in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

    Scenario: An offer here alone lets the strategy open
      Given the away market in Jun 55 call is 1.00 to none
      And the class opens
      Then the spread has had no opening auction
      When a broker-dealer offers 10 Jun 55 calls at 1.10
      Then the spread opens with 10 at 1.05

    Scenario: A leg with no bid does not keep the strategy closed
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | none | 2.20  |
        | Jun 55 call | 1.00 | 1.10  |
      When the class opens
      Then the spread opens with 10 at 1.05

    Scenario: A strategy stays closed when an older one's opening takes the only offer in a leg
      Order V buys 10 in the spread's auction and 10 from the legs at 2.20 - 1.00, which empties the Jun 50 call's offer.

      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 1.00 | 1.10  |
        | Jun 50 put  | 0.50 | 0.60  |
      And the away market in Jun 50 call is 2.00 to none
      And "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      And a broker-dealer enters order V to buy 20 of the spread at 1.20
      And a broker-dealer bids for 3 of the straddle at 2.70
      And a broker-dealer offers 3 of the straddle at 2.70
      When the class opens
      Then order V buys 20 at 1.20
      And the straddle has had no opening auction
      When the away market in Jun 50 call is 2.00 to 2.20
      Then the straddle opens with 3 at 2.70

  Rule: 980NYP(d)(1)(B) The strategy must be able to trade
    It stays closed while a leg has no prices at all, or has prices that are locked or crossed.

    Scenario: The strategy waits for a leg that has no prices
      When the class opens
      Then the spread has had no opening auction
      When the away market in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

    Scenario Outline: The strategy waits for a locked or crossed leg to clear
      Given the away market in Jun 55 call is <bid> to 1.05
      When the class opens
      Then the spread has had no opening auction
      And order B does not trade
      When the away market in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

      Examples:
        | bid  |
        | 1.05 |
        | 1.06 |

    Scenario: A leg one cent wide lets the strategy open
      Given the away market in Jun 55 call is 1.04 to 1.05
      When the class opens
      Then the spread opens with 10 at 1.05

    Scenario Outline: A leg that locks while the opening is being worked out keeps the strategy closed
      Given the eco auction duration is set to 50ms
      And the away market in Jun 55 call is 1.00 to 1.10
      And the class opens
      When 10 ms later the away market in Jun 55 call is 1.05 to 1.05
      And <the auction falls due>
      Then the spread has had no opening auction
      And order B does not trade

      Examples:
        | the auction falls due |
        | 40 ms pass            |
        | the day closes        |
