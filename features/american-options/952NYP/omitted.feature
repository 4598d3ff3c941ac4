@assumed
Feature: 952NYP The parts that the filing leaves out
  We assume all of these rules, since the filing uses their terms without giving their text.

  The Calculated NBBO takes, on each side, the better of the Market Makers' quotes and the away market. Its two prices
  are the Auction Collars. It is a Legal Width Quote if it has an offer, is not crossed and is no wider than this:

    | bid   | under 2.00 | up to 5.00 | up to 10.00 | up to 20.00 | over 20.00 |
    | width | 0.25       | 0.40       | 0.50        | 0.80        | 1.00       |

  The Opening MMQ Timer is 30 s. A class has one Market Maker unless a step says otherwise, and waits one timer for its
  offer. A class with several waits one timer for offers from two, and a second timer for any offer.

  The Indicative Match Price trades the most volume within the Auction Collars, and leaves no better-priced order out
  if it can. Among such prices it is the nearest to the collars' midpoint, rounded down to a tick. Orders are filled by
  price, then Customers first, then by size.

  A series still too wide after the initial Auction Process time period of 300 s has its marketable orders cancelled,
  and opens on a quote. A quote is for 10 contracts a side.

  Background:
    Given the class is in a pre-open state
    And the Primary Market quotes the stock at 50.00 to 50.10

  Rule: 952NYP Legal width, the timers, the Indicative Match Price and who is filled
    These rules decide when the Auction of paragraph (d)(2) is held, and what trades in it.

    Scenario: Two wide markets make a Legal Width Quote together, and the Auction trades at its midpoint
      The best bid is the Market Maker's 2.00 and the best offer the away 2.40. That is 0.40 wide, with midpoint 2.20.

      Given the market maker quotes Jun 50 call at 2.00 to 2.90
      And the away market in Jun 50 call is 1.50 to 2.40
      And a broker-dealer bids for 10 Jun 50 calls at 2.30
      And a broker-dealer offers 10 Jun 50 calls at 2.05
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.20

    Scenario: A lone Market Maker is given 30 seconds
      The away market is narrow enough, but the Market Maker never quotes. Its order to sell does not count.

      Given the away market in Jun 50 call is 2.00 to 2.20
      And a market maker offers 10 Jun 50 calls at 2.15
      And a stock trade at 50.05 completes the Auction Trigger
      When 29999 ms pass
      Then the Jun 50 call has had no Auction
      When 1 ms passes
      Then the Auction in the Jun 50 call results in a quote

    Scenario: A series that stays too wide opens on a quote, without its marketable orders
      2.00 to 2.60 is 0.60 wide. A reaches the away offer and is cancelled. B is a cent short and stays.

      Given the away market in Jun 50 call is 2.00 to 2.60
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.60
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.59
      And a stock trade at 50.05 completes the Auction Trigger
      When 300 s pass
      Then order A is cancelled under 952NYP
      And order B rests with 10 at 2.59
      And the Auction in the Jun 50 call results in a quote

    @edge
    Scenario: The Calculated NBBO takes the best Market Maker on each side, and no orders
      2.05 to 2.46 is 0.41 wide, a cent too much. The orders inside it do not narrow it.

      When market maker M2 sends quote Q in Jun 50 call at 2.05 to 2.70
      And market maker M3 sends quote U in Jun 50 call at 2.00 to 2.46
      And a customer bids for 10 Jun 50 calls at 2.25
      And a market maker offers 10 Jun 50 calls at 2.30
      Then the calculated NBB of the Jun 50 call is 2.05
      And the calculated NBO of the Jun 50 call is 2.46
      And there is no Legal Width Quote in the Jun 50 call

    @edge @reading:opening-legal-width-needs-a-bid
    Scenario Outline: The widest Legal Width Quote depends on the bid
      Read the other way, the first row, with no bid, is no Legal Width Quote.

      Given the class trades in all-penny increments
      When the away market in Jun 50 call is <widest>
      Then there is a Legal Width Quote in the Jun 50 call
      When the away market in Jun 50 call is <too wide>
      Then there is no Legal Width Quote in the Jun 50 call

      Examples:
        | widest                  | too wide                |
        | 0.25 offered and no bid | 0.26 offered and no bid |
        | 1.99 to 2.24            | 1.99 to 2.25            |
        | 2.00 to 2.40            | 2.00 to 2.41            |
        | 5.00 to 5.40            | 5.00 to 5.41            |
        | 5.01 to 5.51            | 5.01 to 5.52            |
        | 10.00 to 10.50          | 10.00 to 10.51          |
        | 10.01 to 10.81          | 10.01 to 10.82          |
        | 20.00 to 20.80          | 20.00 to 20.81          |
        | 20.01 to 21.01          | 20.01 to 21.02          |

    @edge @reading:opening-legal-width-needs-a-bid
    Scenario: Orders trade at the opening of a narrow market with no bid
      The width is measured from zero. Read the other way, there is no Legal Width Quote and B goes on waiting.

      Given the market maker quotes Jun 50 call at 0.25 offered and no bid
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 0.10
      And a broker-dealer offers 10 Jun 50 calls at 0.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then order B buys 10 at 0.10

    @edge
    Scenario Outline: A Legal Width Quote may be locked, but not crossed, too wide or without an offer above zero
      When the away market in Jun 50 call is <market>
      Then there is <outcome> in the Jun 50 call

      Examples:
        | market                  | outcome              |
        | 2.10 to 2.10            | a Legal Width Quote  |
        | 2.11 to 2.10            | no Legal Width Quote |
        | 2.10 to 2.51            | no Legal Width Quote |
        | 0.00 offered and no bid | no Legal Width Quote |
        | 0.05 bid and no offer   | no Legal Width Quote |

    @edge
    Scenario: With no Market Maker assigned there is no wait
      Given the class has no market makers
      And the away market in Jun 50 call is 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at 2.15
      And a broker-dealer offers 10 Jun 50 calls at 2.05
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10

    @edge
    Scenario: With several assigned, offers from two Market Makers end the wait
      M2's two quotes count as one, and M3 at first only bids.

      Given the class has 2 market makers
      And market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And market maker M2 sends quote U in Jun 50 call at 1.95 to 2.25
      When a stock trade at 50.05 completes the Auction Trigger
      And market maker M3 sends quote V in Jun 50 call at 2.00 bid and no offer
      Then the Jun 50 call has had no Auction
      When market maker M3 sends quote V in Jun 50 call at 2.00 to 2.25
      Then the Auction in the Jun 50 call results in a quote

    @edge
    Scenario: With several assigned, one offer is enough after 30 seconds
      Given the class has 2 market makers
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      And a stock trade at 50.05 completes the Auction Trigger
      When 29999 ms pass
      Then the Jun 50 call has had no Auction
      When 1 ms passes
      Then the Auction in the Jun 50 call results in a quote

    @edge
    Scenario: With several assigned, no offer is needed after 60 seconds
      Given the class has 2 market makers
      And the away market in Jun 50 call is 2.00 to 2.20
      And a stock trade at 50.05 completes the Auction Trigger
      When 59999 ms pass
      Then the Jun 50 call has had no Auction
      When 1 ms passes
      Then the Auction in the Jun 50 call results in a quote

    @edge
    Scenario: The Opening MMQ Timers do not waive the Legal Width Quote
      Given the away market in Jun 50 call is 2.00 to 2.41
      And a stock trade at 50.05 completes the Auction Trigger
      When 60 s pass
      Then the Jun 50 call has had no Auction
      When the away market in Jun 50 call is 2.00 to 2.40
      Then the Auction in the Jun 50 call results in a quote

    @edge
    Scenario Outline: The Indicative Match Price is <why>
      Given the market maker quotes Jun 50 call at <collars>
      And a broker-dealer bids for 10 Jun 50 calls at <bid>
      And a broker-dealer offers 10 Jun 50 calls at <offer>
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at <price>

      Examples:
        | collars      | bid  | offer | price | why                                        |
        | 2.00 to 2.15 | 2.14 | 2.01  | 2.07  | the midpoint 2.075, down to a 0.01 tick    |
        | 2.93 to 3.25 | 3.20 | 2.95  | 3.05  | the midpoint 3.09, down to a 0.05 tick     |
        | 2.00 to 2.20 | 2.18 | 2.11  | 2.11  | the nearest to 2.10 that the seller allows |
        | 2.00 to 2.20 | 2.09 | 2.02  | 2.09  | the nearest to 2.10 that the buyer allows  |

    @edge
    Scenario: More volume wins over a price nearer the midpoint
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer bids for 11 Jun 50 calls at 2.18
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And a broker-dealer offers 1 Jun 50 call at 2.15
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 11 at 2.15

    @edge
    Scenario Outline: The price does not pass the limit of an order that is left unfilled
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at 2.18
      And a broker-dealer offers 10 Jun 50 calls at 2.02
      And a broker-dealer enters order U to <side> 5 Jun 50 calls at <limit>
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at <limit>
      And order U does not trade

      Examples:
        | side | limit |
        | buy  | 2.13  |
        | sell | 2.07  |

    @edge
    Scenario: A Market Maker's quote trades in the Auction
      Given market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And a broker-dealer offers 4 Jun 50 calls at 1.95
      When a stock trade at 50.05 completes the Auction Trigger
      Then quote Q buys 4 at 2.00

    @edge
    Scenario: All-or-none and minimum-size orders sit out the Auction
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer bids for 10 Jun 50 calls at 2.10, marked MTS 5
      And a broker-dealer bids for 4 Jun 50 calls at 2.10
      And a broker-dealer offers 14 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 4 at 2.10

    @edge
    Scenario Outline: Beyond the Auction Collar, orders are filled by price and then Customers first
      The price stops at the upper collar of 2.20. B takes 10 of the 12, though A came first.

      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 1.90 to 2.30
      And <first> enters order A to buy 10 Jun 50 calls at <first limit>
      And <second> enters order B to buy 10 Jun 50 calls at 2.25
      And a broker-dealer offers 12 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then order B buys 10 at 2.20
      And order A buys 2 at 2.20

      Examples:
        | first      | first limit | second     |
        | a customer | 2.24        | a firm     |
        | a firm     | 2.25        | a customer |

    @edge
    Scenario: Sellers are filled by price, then Customers first, then by size
      Of the 29, D takes 4 at its better price and the Customer 5. The other 20 are shared 10 to 30.

      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to sell 30 Jun 50 calls at 2.10
      And a customer enters order C to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order D to sell 4 Jun 50 calls at 2.05
      And a broker-dealer bids for 29 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then order D sells 4 at 2.10
      And order C sells 5 at 2.10
      And order A sells 5 at 2.10
      And order B sells 15 at 2.10

    @edge
    Scenario: Several orders at a better price are each filled once, and the next price has the rest
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order A to buy 4 Jun 50 calls at 2.15
      And a broker-dealer enters order B to buy 6 Jun 50 calls at 2.15
      And a broker-dealer enters order C to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 15 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then order A buys 4 at 2.10
      And order B buys 6 at 2.10
      And order C buys 5 at 2.10

    @edge
    Scenario: A balance trades here beyond the Auction Collar before any of it is routed
      The upper collar is the Market Maker's 2.15, where B takes 10. It takes 5 more at 2.18, which leaves 3.

      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 2.05 to 2.15
      And a broker-dealer offers 5 Jun 50 calls at 2.18
      And a broker-dealer enters order B to buy 18 Jun 50 calls at 2.20
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.15
      And order B buys 10 at 2.15 and 5 at 2.18
      And the remaining 3 of order B are routed under 952NYP

    @edge
    Scenario: An order that reaches a wide quote here is cancelled, not filled
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.00
      And a stock trade at 50.05 completes the Auction Trigger
      When 300 s pass
      Then order S is cancelled under 952NYP
      And order S does not trade

    @edge
    Scenario: A market that narrows with a millisecond to spare has its Auction
      Given the away market in Jun 50 call is 2.00 to 2.60
      And a broker-dealer bids for 10 Jun 50 calls at 2.30
      And a broker-dealer offers 10 Jun 50 calls at 2.30
      And a stock trade at 50.05 completes the Auction Trigger
      When 299999 ms later the away market in Jun 50 call is 2.20 to 2.40
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.30

    @edge
    Scenario: A series of legal width goes on waiting for its Market Maker when the initial period ends
      Given the initial Auction Process time period is set to 10s
      And the away market in Jun 50 call is 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And a stock trade at 50.05 completes the Auction Trigger
      When 10 s pass
      Then the Jun 50 call has had no Auction
      When 20 s pass
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10
