Feature: 952NYP The parts that the filing leaves out

  Background:
    Given the class has not opened

  Rule: 952NYP Assumed parts of the auction
    Assumed, as the filing does not give this text: the Calculated NBBO, legal width, the Market Maker timers,
    the match price, who is filled, and the opening of a series that stays too wide.

    # The Calculated NBBO

    Scenario Outline: Each side is the better of the Market Makers' price and the away price
      When the market maker quotes Jun 50 call at <quote>
      And the away market in Jun 50 call is <away>
      Then the calculated NBB of the Jun 50 call is <bid>
      And the calculated NBO of the Jun 50 call is <offer>

      Examples:
        | quote        | away         | bid  | offer |
        | 2.01 to 2.19 | 2.00 to 2.20 | 2.01 | 2.19  |
        | 2.00 to 2.20 | 2.01 to 2.19 | 2.01 | 2.19  |
        | 2.00 to none | none to 2.20 | 2.00 | 2.20  |
        | none to 2.20 | 2.00 to none | 2.00 | 2.20  |
        | none to 2.20 | none to 2.25 | none | 2.20  |
        | 2.00 to none | 1.95 to none | 2.00 | none  |

    Scenario: The best of several Market Makers counts
      When market maker M2 sends quote Q in Jun 50 call at 2.05 to 2.20
      And market maker M3 sends quote U in Jun 50 call at 2.00 to 2.15
      Then the calculated NBB of the Jun 50 call is 2.05
      And the calculated NBO of the Jun 50 call is 2.15

    Scenario: Orders are no part of the Calculated NBBO
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      When a customer bids for 10 Jun 50 calls at 2.25
      And a market maker offers 10 Jun 50 calls at 2.30
      Then the calculated NBB of the Jun 50 call is 2.00
      And the calculated NBO of the Jun 50 call is 2.60
      And the legal width of the Jun 50 call is no

    # Legal width

    Scenario Outline: The widest market allowed depends on the bid
      Given the class trades in all-penny increments
      When the away market in Jun 50 call is <bid> to <widest offer>
      Then the legal width of the Jun 50 call is yes
      When the away market in Jun 50 call is <bid> to <too wide>
      Then the legal width of the Jun 50 call is no

      Examples:
        | bid   | widest offer | too wide |
        | none  | 0.25         | 0.26     |
        | 0.01  | 0.26         | 0.27     |
        | 1.99  | 2.24         | 2.25     |
        | 2.00  | 2.40         | 2.41     |
        | 5.00  | 5.40         | 5.41     |
        | 5.01  | 5.51         | 5.52     |
        | 10.00 | 10.50        | 10.51    |
        | 10.01 | 10.81        | 10.82    |
        | 20.00 | 20.80        | 20.81    |
        | 20.01 | 21.01        | 21.02    |

    Scenario: Orders trade at the opening of a narrow market with no bid
      Given the market maker quotes Jun 50 call at none to 0.25
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 0.10
      And a broker-dealer offers 10 Jun 50 calls at 0.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B buys 10 at 0.10

    Scenario Outline: A legal market may be locked but not crossed, and needs an offer above zero
      When the away market in Jun 50 call is <market>
      Then the legal width of the Jun 50 call is <legal>

      Examples:
        | market       | legal |
        | 2.10 to 2.10 | yes   |
        | 2.11 to 2.10 | no    |
        | none to 0.01 | yes   |
        | none to 0.00 | no    |
        | 0.05 to none | no    |
        | none to none | no    |

    Scenario: Two wide markets may make a legal one together
      When the market maker quotes Jun 50 call at 2.00 to 2.90
      And the away market in Jun 50 call is 1.50 to 2.40
      Then the legal width of the Jun 50 call is yes

    # The Market Maker timers

    Scenario: A lone Market Maker is given 30 seconds
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 29999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: A lone Market Maker's offer ends the wait
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 10 s later the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the Jun 50 call opens without a trade

    Scenario Outline: With several assigned, offers from two end the wait
      Given the class has <assigned> market makers
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And market maker M2 sends quote Q in Jun 50 call at 2.00 to none
      Then the Jun 50 call has had no opening auction
      When market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.25
      Then the Jun 50 call opens without a trade

      Examples:
        | assigned |
        | 2        |
        | 3        |

    Scenario: Two quotes from one Market Maker count as one
      Given the class has 2 market makers
      And market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And market maker M2 sends quote U in Jun 50 call at 1.95 to 2.25
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: With several assigned, one offer is enough after 30 seconds
      Given the class has 2 market makers
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 29999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: In the second 30 seconds the first offer opens the series
      Given the class has 2 market makers
      And the away market in Jun 50 call is 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 45 s later the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the Jun 50 call opens without a trade

    Scenario: With several assigned, no offer is needed after 60 seconds
      Given the class has 2 market makers
      And the away market in Jun 50 call is 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 59999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: The timers do not waive the legal width
      Given the away market in Jun 50 call is 2.00 to 2.41
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 60 s pass
      Then the Jun 50 call has had no opening auction
      When the away market in Jun 50 call is 2.00 to 2.40
      Then the Jun 50 call opens without a trade

    Scenario: Only a quote ends the wait, and not an order to sell
      Given the away market in Jun 50 call is 2.00 to 2.20
      And a market maker offers 10 Jun 50 calls at 2.15
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: With no Market Maker assigned there is no wait
      Given the class has no market makers
      And the away market in Jun 50 call is 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    # The match price

    Scenario Outline: The price is the collars' midpoint, rounded down to a tick
      Given the market maker quotes Jun 50 call at <collars>
      And a broker-dealer bids for 10 Jun 50 calls at <bid>
      And a broker-dealer offers 10 Jun 50 calls at <offer>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at <price>

      Examples:
        | collars      | bid  | offer | price |
        | 2.00 to 2.20 | 2.19 | 2.05  | 2.10  |
        | 2.00 to 2.15 | 2.14 | 2.01  | 2.07  |
        | 4.00 to 4.25 | 4.20 | 4.05  | 4.10  |
        | 2.93 to 3.25 | 3.20 | 2.95  | 3.05  |
        | none to 0.20 | 0.19 | 0.01  | 0.10  |

    Scenario Outline: Where the orders do not meet at the midpoint, the nearest price that they allow is used
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at <bid>
      And a broker-dealer offers 10 Jun 50 calls at <offer>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at <price>

      Examples:
        | bid  | offer | price |
        | 2.18 | 2.11  | 2.11  |
        | 2.09 | 2.02  | 2.09  |

    Scenario Outline: More volume wins over a price nearer the midpoint
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order T to <side> 11 Jun 50 calls at <limit>
      And a broker-dealer enters order A to <contra> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <contra> 1 Jun 50 call at <price>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 11 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 2.18  | 2.15  |
        | sell | buy    | 2.02  | 2.05  |

    Scenario Outline: The price does not pass the limit of an order left partly unfilled
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order T to <side> 11 Jun 50 calls at <limit>
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at <other limit>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at <limit>
      And order T rests with 1 at <limit>

      Examples:
        | side | limit | contra | other limit |
        | buy  | 2.15  | sell   | 2.05        |
        | sell | 2.05  | buy    | 2.15        |

    Scenario Outline: Nor does it pass the limit of an order left wholly unfilled
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at 2.18
      And a broker-dealer offers 10 Jun 50 calls at 2.02
      And a broker-dealer enters order U to <side> 5 Jun 50 calls at <limit>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at <limit>
      And order U does not trade

      Examples:
        | side | limit |
        | buy  | 2.13  |
        | sell | 2.07  |

    Scenario Outline: The price stops at the collar, and a balance that reaches the away price is routed
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 1.90 to 2.30
      And a broker-dealer enters order T to <side> 15 Jun 50 calls at <limit>
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at <collar>
      And the remaining 5 of order T are routed

      Examples:
        | side | contra | limit | collar |
        | buy  | sell   | 2.25  | 2.20   |
        | sell | buy    | 1.95  | 2.00   |

    # Who takes part, and who is filled

    Scenario Outline: A Market Maker's quote trades in the auction
      Given market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order T to <side> 4 Jun 50 calls at <limit>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 4 at <price>
      And quote Q <contra>s 4 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 2.25  | 2.20  |
        | sell | buy    | 1.95  | 2.00  |

    Scenario Outline: All-or-none and minimum-size orders sit out the auction
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to <side> 4 Jun 50 calls at 2.10
      And a broker-dealer enters order R to <contra> 14 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 4 at 2.10

      Examples:
        | side | contra | mark  |
        | buy  | sell   | AON   |
        | buy  | sell   | MTS 5 |
        | sell | buy    | AON   |
        | sell | buy    | MTS 5 |

    Scenario Outline: A better-priced order is filled before a Customer at the match price
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a customer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <better>
      And a broker-dealer enters order R to <contra> 12 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B <side>s 10 at 2.10
      And order A <side>s 2 at 2.10

      Examples:
        | side | contra | better |
        | buy  | sell   | 2.11   |
        | sell | buy    | 2.09   |

    Scenario Outline: Better-priced orders are filled by price, then Customers
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 1.90 to 2.30
      And <earlier> enters order A to <side> 10 Jun 50 calls at <A limit>
      And <later> enters order B to <side> 10 Jun 50 calls at <B limit>
      And a broker-dealer enters order R to <contra> 12 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order <first> <side>s 10 at <collar>
      And order <second> <side>s 2 at <collar>

      Examples:
        | side | contra | collar | earlier    | A limit | later      | B limit | first | second |
        | buy  | sell   | 2.20   | a customer | 2.24    | a firm     | 2.25    | B     | A      |
        | buy  | sell   | 2.20   | a firm     | 2.25    | a customer | 2.25    | B     | A      |
        | sell | buy    | 2.00   | a customer | 1.96    | a firm     | 1.95    | B     | A      |
        | sell | buy    | 2.00   | a firm     | 1.95    | a customer | 1.95    | B     | A      |

    Scenario Outline: Orders at one price beyond the collar share by size
      The 20 are shared 10 to 30, which gives 5 and 15.

      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 1.90 to 2.30
      And a firm enters order A to <side> 10 Jun 50 calls at <limit>
      And a professional enters order B to <side> 30 Jun 50 calls at <limit>
      And a broker-dealer enters order R to <contra> 20 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order A <side>s 5 at <collar>
      And order B <side>s 15 at <collar>

      Examples:
        | side | contra | limit | collar |
        | buy  | sell   | 2.25  | 2.20   |
        | sell | buy    | 1.95  | 2.00   |

    Scenario Outline: At the match price Customers go first and the rest share by size
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 30 Jun 50 calls at 2.10
      And a customer enters order C to <side> 5 Jun 50 calls at 2.10
      And a broker-dealer enters order R to <contra> 25 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order C <side>s 5 at 2.10
      And order A <side>s 5 at 2.10
      And order B <side>s 15 at 2.10

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: Orders at the match price share only what the better-priced orders leave
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 30 Jun 50 calls at 2.10
      And a broker-dealer enters order C to <side> 5 Jun 50 calls at <better>
      And a broker-dealer enters order R to <contra> 25 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order C <side>s 5 at 2.10
      And order A <side>s 5 at 2.10
      And order B <side>s 15 at 2.10

      Examples:
        | side | contra | better |
        | buy  | sell   | 2.15   |
        | sell | buy    | 2.05   |

    Scenario Outline: Several orders at a better price are each filled once, and the next price has the rest
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a broker-dealer enters order A to <side> 4 Jun 50 calls at <better>
      And a broker-dealer enters order B to <side> 6 Jun 50 calls at <better>
      And a broker-dealer enters order C to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order R to <contra> 15 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order A <side>s 4 at 2.10
      And order B <side>s 6 at 2.10
      And order C <side>s 5 at 2.10

      Examples:
        | side | contra | better |
        | buy  | sell   | 2.15   |
        | sell | buy    | 2.05   |

    # A series that stays too wide

    Scenario: After five minutes a wide series opens on a quote and trades
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade under 952NYP
      When a broker-dealer enters order B to buy 5 Jun 50 calls at 2.60
      Then order B buys 5 at 2.60

    Scenario Outline: A marketable order is cancelled first, and one a cent short stays
      Given the away market in Jun 50 call is 2.00 to 2.60
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <marketable>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <short>
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 300 s pass
      Then order A is cancelled under 952NYP
      And order B rests with 10 at <short>
      And the Jun 50 call opens without a trade

      Examples:
        | side | marketable | short |
        | buy  | 2.60       | 2.59  |
        | buy  | 2.61       | 2.59  |
        | sell | 2.00       | 2.01  |
        | sell | 1.99       | 2.01  |

    Scenario Outline: An order that reaches a wide quote here is cancelled, not filled
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 300 s pass
      Then order A is cancelled under 952NYP
      And order A does not trade

      Examples:
        | side | price |
        | buy  | 2.60  |
        | sell | 2.00  |

    Scenario: Orders that reach each other in a wide market are both cancelled
      Given the away market in Jun 50 call is 2.00 to 2.60
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.30
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.30
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 300 s pass
      Then order B is cancelled under 952NYP
      And order S is cancelled under 952NYP
      And the Jun 50 call opens without a trade

    Scenario: A market that narrows with a millisecond to spare has its auction
      Given the away market in Jun 50 call is 2.00 to 2.60
      And a broker-dealer bids for 10 Jun 50 calls at 2.30
      And a broker-dealer offers 10 Jun 50 calls at 2.30
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 299999 ms later the away market in Jun 50 call is 2.20 to 2.40
      Then the Jun 50 call opens with 10 at 2.30

    Scenario: A series of legal width goes on waiting for its Market Maker when the initial period ends
      Given the initial auction period is set to 10s
      And the away market in Jun 50 call is 2.00 to 2.20
      And a broker-dealer bids for 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 10 s pass
      Then the Jun 50 call has had no opening auction
      When 20 s pass
      Then the Jun 50 call opens with 10 at 2.10

    # The move to continuous trading

    Scenario Outline: A balance trades here at prices beyond the collar before any of it is routed
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 2.05 to 2.15
      And a broker-dealer enters order R to <contra> 5 Jun 50 calls at <next>
      And a broker-dealer enters order T to <side> 18 Jun 50 calls at <away>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at <collar>
      And order T <side>s 10 at <collar> and 5 at <next>
      And the remaining 3 of order T are routed under 952NYP

      Examples:
        | side | contra | collar | next | away |
        | buy  | sell   | 2.15   | 2.18 | 2.20 |
        | sell | buy    | 2.05   | 2.02 | 2.00 |

    Scenario Outline: A Customer's balance goes first to what is left here
      The Customer takes the quote's 10 in the auction and then R's 5, although the other order came first.

      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 2.05 to 2.15
      And a broker-dealer enters order R to <contra> 5 Jun 50 calls at <next>
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <away>
      And a customer enters order C to <side> 15 Jun 50 calls at <away>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order C <side>s 10 at <collar> and 5 at <next>
      And the remaining 10 of order A are routed under 964NYP

      Examples:
        | side | contra | collar | next | away |
        | buy  | sell   | 2.15   | 2.18 | 2.20 |
        | sell | buy    | 2.05   | 2.02 | 2.00 |

    Scenario: A balance that can be filled here leaves nothing to route
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 2.05 to 2.15
      And a broker-dealer offers 5 Jun 50 calls at 2.18
      And a broker-dealer enters order T to buy 15 Jun 50 calls at 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order T buys 10 at 2.15 and 5 at 2.18

    Scenario Outline: An order that may not route stays in the book at the away price
      Given the away market in Jun 50 call is 2.00 to 2.20
      And the market maker quotes Jun 50 call at 1.90 to 2.30
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <away>, marked non-displayed
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade
      And order T rests with 10 at <away>

      Examples:
        | side | away |
        | buy  | 2.20 |
        | sell | 2.00 |
