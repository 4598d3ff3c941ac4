Feature: 980NY(c)(i) Complex orders at the open

  Background:
    Given the class is on the legacy platform
    And the class has not opened
    And these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The Complex NBBO is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NY(c)(i) The open
    A heading for when a strategy opens, at what price, and what follows.

  Rule: 980NY(c)(i)(A) Every leg must open first
    Complex orders take no part in a series' own opening, and none trades while a leg is unopened or halted.

    Scenario: An Electronic Complex Order takes no part in a leg's opening
      C came first, and could pay X's 2.15, since 2.15 - 1.00 = 1.15. X's 10 go to Y as the series opens.

      Given the market maker quotes Jun 55 call at 1.00 to 1.10
      And the Jun 55 call opens
      And a broker-dealer enters order X to sell 10 Jun 50 calls at 2.15
      And a broker-dealer enters order C to buy 10 of the spread at 1.20
      And a broker-dealer enters order Y to buy 10 Jun 50 calls at 2.15
      When the Jun 50 call opens
      Then order Y buys 10 at 2.15
      And order C rests with 10 at 1.20

    Scenario: The CME waits until every leg has opened
      B and S cross by 0.10, but trade only once the second leg opens.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.00
      When the Jun 50 call opens
      Then order B does not trade
      When the Jun 55 call opens
      Then order B buys 10 at 1.05

    Scenario Outline: Crossed orders wait for the last leg
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.00
      When the <first leg> opens
      Then the spread has had no opening auction
      And order B does not trade
      When the <last leg> opens
      Then the spread opens with 10 at 1.05

      Examples:
        | first leg   | last leg    |
        | Jun 50 call | Jun 55 call |
        | Jun 55 call | Jun 50 call |

    Scenario Outline: An order that arrives with one leg open does not take the legs
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And the Jun 50 call opens
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C rests with 10 at <price>
      And the quote in Jun 50 call does not trade

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: Two open legs out of three are not enough
      Given "the butterfly" buys 1 Jun 50 call, sells 2 Jun 55 calls and buys 1 Jun 60 call
      And the away market in Jun 60 call is 0.40 to 0.50
      # Its Complex NBBO is 0.20 to 0.70.
      And a broker-dealer bids for 10 of the butterfly at 0.50
      And a broker-dealer offers 10 of the butterfly at 0.40
      When the Jun 50 call opens
      And the Jun 55 call opens
      Then the butterfly has had no opening auction
      When the Jun 60 call opens
      Then the butterfly opens with 10 at 0.45

    Scenario: A strategy first used after its legs have opened trades with no opening
      Given the class opens
      And a broker-dealer enters order B to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B buys 10 at 1.10
      And the spread has had no opening auction

    Scenario Outline: A halt stops the strategy until it opens again
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And the class opens
      And the <what> is halted
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B does not trade
      When the <what> reopens
      Then the spread opens with 10 at 1.05
      And the spread has had 2 opening auctions

      Examples:
        | what        |
        | class       |
        | Jun 55 call |

    Scenario: Orders that cross during a halt trade at the reopening's price
      With no opening auction they would trade at the earlier order's 1.10.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And the class opens
      And the class is halted
      And a broker-dealer offers 10 of the spread at 1.00
      When the class reopens
      Then order B buys 10 at 1.05

    Scenario: A halt in a series outside the strategy does not stop it
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And the class opens
      And the Jun 60 call is halted
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B buys 10 at 1.10

    Scenario: A new price in an open leg does not make the strategy open again
      Given a broker-dealer bids for 10 of the spread at 1.10
      And the class opens
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the spread has had 1 opening auction

    Scenario: A halt ends a running auction, and the orders in it do not trade
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And the class opens
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 10 of the spread at 1.12
      When the Jun 55 call is halted
      Then the auction ends early
      And order C rests with 10 at 1.15
      And order S rests with 10 at 1.12

    Scenario: A strategy left unopened on Pillar still has its opening after the class changes platform
      Given the class is on the Pillar platform
      And the away market in Jun 55 call is none to none
      And a broker-dealer bids for 10 of the spread at 1.10
      And the class opens
      And the class is on the legacy platform
      When a broker-dealer offers 10 of the spread at 1.00
      And the away market in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

  Rule: 980NY(c)(i)(B) The opening auction
    Orders that meet within the Complex NBBO trade at one price: the one that trades most, as near the midpoint as limits allow.
    A half-cent midpoint rounds down. Orders priced better than the opening price fill first, and balances stay in the book.

    Scenario: Electronic Complex Orders that are marketable within the Complex NBBO open by auction
      The Complex NBBO is 2.00 - 1.10 = 0.90 to 2.20 - 1.00 = 1.20. The orders cross inside it.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.05
      And order B buys 10 at 1.05 under 980NY(c)(i)(B)

    Scenario: One market clearing price trades the most volume, nearest the midpoint
      From 1.03 to 1.15, 10 can trade; at 1.00 only 6 can. The midpoint is (0.90 + 1.20) / 2 = 1.05, which A and U do not reach.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer enters order A to buy 5 of the spread at 1.00
      And a broker-dealer enters order S to sell 6 of the spread at 0.95
      And a broker-dealer enters order T to sell 4 of the spread at 1.03
      And a broker-dealer enters order U to sell 5 of the spread at 1.18
      When the class opens
      Then order B buys 10 at 1.05
      And order S sells 6 at 1.05
      And order T sells 4 at 1.05
      And order A does not trade
      And order U does not trade

    Scenario: A limit price that the midpoint would violate is the market clearing price
      The midpoint, 1.05, is below S's limit of 1.08.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 10 of the spread at 1.08
      When the class opens
      Then the spread opens with 10 at 1.08
      And order S sells 10 at 1.08

    Scenario: A sub-penny midpoint rounds the market clearing price down
      The Complex NBBO is 0.91 to 1.20, so its midpoint is 1.055.

      Given the away market in Jun 50 call is 2.01 to 2.20
      And a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.05

    Scenario: Orders priced better than the market clearing price fill before those at it
      The price is 1.05. B offers less and takes 10 of the 14, though A is a Customer and came first.

      Given a customer enters order A to sell 10 of the spread at 1.05
      And a broker-dealer enters order B to sell 10 of the spread at 1.04
      And a broker-dealer bids for 14 of the spread at 1.05
      When the class opens
      Then order B sells 10 at 1.05
      And order A sells 4 at 1.05

    Scenario: The balance from the opening stays in the Consolidated Book for Core Trading
      The opening fills 10 of B's 15 at the midpoint. The other 5 rest, and later trade at B's own price.

      Given a broker-dealer enters order B to buy 15 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B rests with 5 at 1.10
      When a broker-dealer offers 5 of the spread at 1.10
      Then order B buys 10 at 1.05 and 5 at 1.10
      And the spread has had 1 opening auction

    Scenario: Crossed orders trade at the midpoint
      Given a broker-dealer enters order B to buy 10 of the spread at 1.18
      And a broker-dealer enters order S to sell 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.05 under 980NY(c)(i)(B)
      And order B buys 10 at 1.05 under 980NY(c)(i)(B)
      And order S sells 10 at 1.05 under 980NY(c)(i)(B)

    Scenario Outline: A limit that the midpoint would break becomes the price
      Given a broker-dealer bids for 10 of the spread at <bid>
      And a broker-dealer offers 10 of the spread at <offer>
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | bid  | offer | price |
        | 1.15 | 1.05  | 1.05  |
        | 1.15 | 1.06  | 1.06  |
        | 1.05 | 0.95  | 1.05  |
        | 1.04 | 0.95  | 1.04  |
        | 1.12 | 1.12  | 1.12  |

    Scenario: Orders one cent apart do not trade
      Given a broker-dealer enters order B to buy 10 of the spread at 1.04
      And a broker-dealer enters order S to sell 10 of the spread at 1.05
      When the class opens
      Then the spread opens without a trade
      And order B rests with 10 at 1.04
      And order S rests with 10 at 1.05

    Scenario Outline: One more unit of volume outweighs the midpoint, and all trade at the one price
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      And a broker-dealer enters order A to <contra> 9 of the spread at 1.05
      And a broker-dealer enters order B to <contra> 1 of the spread at <price>
      When the class opens
      Then the spread opens with 10 at <price>
      And order A <contra>s 9 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.10  |
        | sell | buy    | 0.95  | 1.00  |

    Scenario Outline: An order that adds no volume does not move the price
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      And a broker-dealer enters order A to <contra> 10 of the spread at 1.05
      And a broker-dealer enters order B to <contra> 1 of the spread at <price>
      When the class opens
      Then the spread opens with 10 at 1.05
      And order B rests with 1 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.10  |
        | sell | buy    | 0.95  | 1.00  |

    Scenario Outline: A midpoint on a half cent rounds down
      Given the away market in Jun 50 call is <leg bid> to 2.20
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at <price>

      Examples:
        | leg bid | price |
        | 2.01    | 1.05  |
        | 2.02    | 1.06  |
        | 2.03    | 1.06  |

    Scenario: Writing the legs the other way round does not change the rounding
      Given "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And the away market in Jun 50 call is 2.01 to 2.20
      # The spread's midpoint is 1.055.
      And a broker-dealer enters order B to buy 10 of the reverse at -1.00
      And a broker-dealer offers 10 of the reverse at -1.15
      When the class opens
      Then order B buys 10 at -1.05

    Scenario: A midpoint that is a credit with the legs sorted rounds to the larger credit
      The Complex NBBO is -1.21 to -0.90, and its midpoint is -1.055.

      Given "the put spread" buys 1 Jun 50 put and sells 1 Jun 55 put
      And the away market in Jun 50 put is 1.00 to 1.10
      And the away market in Jun 55 put is 2.00 to 2.21
      And a broker-dealer enters order B to buy 10 of the put spread at -1.00
      And a broker-dealer offers 10 of the put spread at -1.15
      When the class opens
      Then order B buys 10 at -1.06

    Scenario: A midpoint below zero rounds down too
      Given "the calendar" buys 1 Jun 55 call and sells 1 Sep 55 call
      And the away market in Sep 55 call is 2.01 to 2.20
      # Its Complex NBBO is -1.20 to -0.91, and the midpoint is -1.055.
      And a broker-dealer bids for 10 of the calendar at -1.00
      And a broker-dealer offers 10 of the calendar at -1.15
      When the class opens
      Then the calendar opens with 10 at -1.06

    Scenario: The Complex NBBO takes the better of this exchange and the others on each side
      Given the market maker quotes Jun 50 call at 2.10 to 2.30
      And the market maker quotes Jun 55 call at 0.90 to 1.20
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the Complex NBB of the spread is 1.00
      And the Complex NBO of the spread is 1.20
      And the spread opens with 10 at 1.10

    Scenario: The Complex NBBO counts each leg in its ratio
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When the class opens
      Then the Complex NBB of the ratio spread is 0.70
      And the Complex NBO of the ratio spread is 1.40

    Scenario Outline: An order priced beyond the Complex NBBO counts at its edge
      Given a broker-dealer bids for 10 of the spread at <bid>
      And a broker-dealer offers 10 of the spread at <offer>
      When the class opens
      Then the spread opens <outcome>

      Examples:
        | bid  | offer | outcome         |
        | 1.30 | 0.70  | with 10 at 1.05 |
        | 1.30 | 1.20  | with 10 at 1.20 |
        | 1.30 | 1.21  | without a trade |
        | 0.90 | 0.80  | with 10 at 0.90 |
        | 0.89 | 0.80  | without a trade |

    Scenario: Orders priced through both sides of the Complex NBBO trade at its midpoint
      Left out of the opening, they would trade afterwards at the earlier order's 1.30.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.30
      And a broker-dealer offers 10 of the spread at 0.70
      When the class opens
      Then order B buys 10 at 1.05

    Scenario Outline: With no Complex NBBO the strategy opens without a trade
      Given the away market in Jun 50 call is <market>
      And a broker-dealer bids for 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens without a trade

      Examples:
        | market       |
        | none to 2.20 |
        | 2.00 to none |
        | none to none |

    Scenario Outline: A locked Complex NBBO gives a price and a crossed one does not
      Given the away market in Jun 50 call is <leg bid> to 2.10
      And the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer bids for 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens <outcome>

      Examples:
        | leg bid | outcome         |
        | 2.10    | with 10 at 1.05 |
        | 2.11    | without a trade |

    Scenario: A crossed Complex NBBO does not hold up core trading
      The Complex NBBO is 1.06 to 1.05. The opening trades nothing, and the orders then meet at the earlier one's price.

      Given the away market in Jun 50 call is 2.11 to 2.10
      And the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order B to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.10
      And the spread opens without a trade

    Scenario Outline: An order one cent better than the opening price fills before a Customer at it
      Given a customer enters order A to <side> 10 of the spread at 1.05
      And a broker-dealer enters order B to <side> 10 of the spread at <better>
      And a broker-dealer enters order C to <contra> 14 of the spread at 1.05
      When the class opens
      Then order B <side>s 10 at 1.05
      And order A <side>s 4 at 1.05
      And order A rests with 6 at 1.05

      Examples:
        | side | contra | better |
        | buy  | sell   | 1.06   |
        | sell | buy    | 1.04   |

    Scenario Outline: Among orders better than the opening price, the best price fills first
      Given a broker-dealer enters order A to <side> 10 of the spread at <good>
      And a broker-dealer enters order B to <side> 10 of the spread at <best>
      And a broker-dealer enters order C to <contra> 14 of the spread at 1.05
      When the class opens
      Then order B <side>s 10 at 1.05
      And order A <side>s 4 at 1.05

      Examples:
        | side | contra | good | best |
        | buy  | sell   | 1.10 | 1.11 |
        | sell | buy    | 1.00 | 0.99 |

    Scenario Outline: At the opening price Customers fill first, then the rest by time
      Given a broker-dealer enters order A to <side> 10 of the spread at 1.05
      And a broker-dealer enters order B to <side> 30 of the spread at 1.05
      And a customer enters order C to <side> 5 of the spread at 1.05
      And a broker-dealer enters order D to <contra> 17 of the spread at 1.05
      When the class opens
      Then order C <side>s 5 at 1.05
      And order A <side>s 10 at 1.05
      And order B <side>s 2 at 1.05

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An all-or-none order sits out the auction
      Given a broker-dealer enters order A to <side> 10 of the spread at <better>, marked AON
      And a broker-dealer enters order B to <side> 4 of the spread at 1.05
      And a broker-dealer enters order C to <contra> 10 of the spread at 1.05
      When the class opens
      Then the spread opens with 4 at 1.05
      And order A rests with 10 at <better>

      Examples:
        | side | contra | better |
        | buy  | sell   | 1.10   |
        | sell | buy    | 1.00   |

    Scenario: A balance trades later like any resting order
      Given a broker-dealer enters order B to buy 15 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      And the class opens
      When a broker-dealer offers 5 of the spread at 1.00
      Then order B buys 10 at 1.05 and 5 at 1.10

    Scenario: Orders that meet only outside the Complex NBBO trade once the opening is over
      Given a broker-dealer enters order S to sell 10 of the spread at 1.21
      And a broker-dealer bids for 10 of the spread at 1.30
      When the class opens
      Then the spread opens without a trade
      And order S sells 10 at 1.21

    Scenario: The auction is held once, when the last leg opens
      Given a broker-dealer bids for 15 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the Jun 50 call opens
      Then the spread has had no opening auction
      When the Jun 55 call opens
      And the away market in Jun 50 call is 2.02 to 2.20
      Then the spread opens with 10 at 1.05
      And the spread has had 1 opening auction

  Rule: 980NY(c)(i)(C) After the auction, the legs
    An order that the opening auction leaves unfilled may then trade with orders and quotes in its legs.

    Scenario: An Electronic Complex Order left by the opening trades with the leg markets
      The opening fills 6 at the midpoint. The quotes fill the other 4 at 2.20 - 1.00 = 1.20.

      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And a broker-dealer enters order C to buy 10 of the spread at 1.20
      And a broker-dealer offers 6 of the spread at 1.05
      When the class opens
      Then order C buys 6 at 1.05 and 4 at 1.20

    Scenario Outline: An order with no complex order against it takes the legs once the strategy opens
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And a broker-dealer enters order C to <side> 10 of the spread at <limit>
      When the class opens
      Then the spread opens without a trade
      And order C <side>s 10 at <price> under 980NY(c)(i)(C)

      Examples:
        | side | limit | price |
        | buy  | 1.20  | 1.20  |
        | buy  | 1.25  | 1.20  |
        | sell | 0.90  | 0.90  |
        | sell | 0.85  | 0.90  |

    Scenario Outline: An order one cent short of the legs stays in the book
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And a broker-dealer enters order C to <side> 10 of the spread at <price>
      When the class opens
      Then order C rests with 10 at <price>

      Examples:
        | side | price |
        | buy  | 1.19  |
        | sell | 0.91  |

    Scenario Outline: The auction comes first and the legs fill the balance
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And a broker-dealer enters order C to <side> 10 of the spread at <price>
      And a broker-dealer enters order R to <contra> 6 of the spread at 1.05
      When the class opens
      Then order C <side>s 6 at 1.05 and 4 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario: An all-or-none order that sat out may take the legs
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And a broker-dealer enters order C to buy 10 of the spread at 1.20, marked AON
      When the class opens
      Then order C buys 10 at 1.20
