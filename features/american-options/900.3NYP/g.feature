Feature: 900.3NYP(g) The Complex QCC

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs' national prices allow the spread from 2.00 - 1.10 = 0.90 to 2.20 - 1.00 = 1.20.

  Rule: 900.3NYP(g) Crossing a qualified contingent trade
    Assumed, as the filings do not give this text. Two paired orders trade at once if every leg has 1,000 contracts, fits
    the NBBO and avoids displayed Customers' prices, and no resting complex order is better. If not, both are cancelled.

    Scenario Outline: The two orders are accepted and trade with each other
      When F1 crosses order X with order Y, to <side> 1000 of the spread at 1.05
      Then order X is accepted
      And order Y is accepted
      And order X <side>s 1000 at 1.05 under 900.3NYP(g)
      And order Y <contra>s 1000 at 1.05 under 900.3NYP(g)

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    # Size

    Scenario Outline: A cross with 1,000 contracts or more on its smallest leg trades
      Given "the package" buys <bought> Jun 50 calls and sells <sold> Jun 55 calls
      When F1 crosses order X with order Y, to buy <size> of the package at <price>
      Then order X buys <size> at <price> under 900.3NYP(g)

      Examples:
        | bought | sold | size | price |
        | 1      | 1    | 1001 | 1.05  |
        | 2      | 3    | 500  | 1.05  |
        | 2      | 1    | 1000 | 3.15  |

    Scenario Outline: A cross with any leg under 1,000 contracts is accepted and then cancelled
      Given "the package" buys <bought> Jun 50 calls and sells <sold> Jun 55 calls
      When F1 crosses order X with order Y, to <side> <size> of the package at <price>
      Then order X is accepted
      And order Y is accepted
      And order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)
      And order X does not trade

      Examples:
        | side | bought | sold | size | price |
        | buy  | 1      | 1    | 999  | 1.05  |
        | sell | 1      | 1    | 999  | 1.05  |
        | buy  | 2      | 3    | 499  | 1.05  |
        | buy  | 2      | 1    | 999  | 3.15  |

    # The legs' national prices

    Scenario Outline: A cross at the very edge of the national prices trades, and leaves the quotes alone
      When F1 crosses order X with order Y, to <side> 1000 of the spread at <price>
      Then order X trades its legs at
        | series      | side     | qty  | price     |
        | Jun 50 call | <side>   | 1000 | <50 call> |
        | Jun 55 call | <contra> | 1000 | <55 call> |
      And the quote in Jun 50 calls does not trade

      Examples:
        | side | contra | price | 50 call | 55 call |
        | buy  | sell   | 1.20  | 2.20    | 1.00    |
        | buy  | sell   | 0.90  | 2.00    | 1.10    |
        | sell | buy    | 1.20  | 2.20    | 1.00    |
        | sell | buy    | 0.90  | 2.00    | 1.10    |

    Scenario Outline: A cross one cent outside the national prices is cancelled
      When F1 crosses order X with order Y, to <side> 1000 of the spread at <price>
      Then order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)
      And order X does not trade

      Examples:
        | side | price |
        | buy  | 1.21  |
        | buy  | 0.89  |
        | sell | 1.21  |
        | sell | 0.89  |

    Scenario: A leg with no bid may be crossed at one cent, and a leg with no offer not at all
      Given the away market in Jun 55 call is none to 1.10
      And the market maker quotes Jun 55 call at none to 1.10
      # 2.20 - 0.01 = 2.19
      When F1 crosses order X with order Y, to buy 1000 of the spread at 2.19
      Then order X buys 1000 at 2.19 under 900.3NYP(g)
      When the away market in Jun 50 call is 2.00 to none
      And the market maker quotes Jun 50 call at 2.00 to none
      And F1 crosses order V with order W, to buy 1000 of the spread at 1.05
      Then order V is cancelled under 900.3NYP(g)

    Scenario Outline: A better price on a leg, here or away, narrows what may be crossed
      Given these markets, <where> only
        | series      | bid  | offer |
        | Jun 50 call | 2.05 | 2.15  |
      When F1 crosses order X with order Y, to buy 1000 of the spread at <outside>
      And F1 crosses order V with order W, to buy 1000 of the spread at <edge>
      Then order X is cancelled under 900.3NYP(g)
      And order V buys 1000 at <edge> under 900.3NYP(g)

      Examples:
        | where | outside | edge |
        | away  | 1.16    | 1.15 |
        | away  | 0.94    | 0.95 |
        | here  | 1.16    | 1.15 |
        | here  | 0.94    | 0.95 |

    # Customers on the legs

    Scenario Outline: A cross that needs a displayed Customer's price on one leg is cancelled
      Given a customer enters order K to <side> 1 <series> at <leg price>
      When F1 crosses order X with order Y, to buy 1000 of the spread at <price>
      Then order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)
      And order K does not trade

      Examples:
        | side | series      | leg price | price |
        | sell | Jun 50 call | 2.20      | 1.20  |
        | buy  | Jun 55 call | 1.00      | 1.20  |
        | buy  | Jun 50 call | 2.00      | 0.90  |
        | sell | Jun 55 call | 1.10      | 0.90  |

    Scenario Outline: A cross trades when that leg can be priced one cent inside the Customer
      Given a customer enters order K to <side> 1 <series> at <leg price>
      When F1 crosses order X with order Y, to buy 1000 of the spread at <price>
      Then order X trades its legs at
        | series      | side | qty  | price     |
        | Jun 50 call | buy  | 1000 | <50 call> |
        | Jun 55 call | sell | 1000 | <55 call> |

      Examples:
        | side | series      | leg price | price | 50 call | 55 call |
        | sell | Jun 50 call | 2.20      | 1.19  | 2.19    | 1.00    |
        | buy  | Jun 55 call | 1.00      | 1.19  | 2.20    | 1.01    |
        | buy  | Jun 50 call | 2.00      | 0.91  | 2.01    | 1.10    |
        | sell | Jun 55 call | 1.10      | 0.91  | 2.00    | 1.09    |

    Scenario: With a Customer on both legs each leg must improve by a cent
      Given a customer offers 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.00
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.19
      And F1 crosses order V with order W, to buy 1000 of the spread at 1.18
      Then order X is cancelled under 900.3NYP(g)
      And order V buys 1000 at 1.18 under 900.3NYP(g)

    Scenario Outline: Only a Customer displayed at the leg's price stands in the way
      Given <who> enters order K to <side> 1 Jun 50 call at <leg price>, marked <mark>
      When F1 crosses order X with order Y, to buy 1000 of the spread at <price>
      Then order X buys 1000 at <price> under 900.3NYP(g)

      Examples:
        | who            | side | leg price | mark          | price |
        | a professional | sell | 2.20      | Day           | 1.20  |
        | a customer     | sell | 2.20      | non-displayed | 1.20  |
        | a customer     | sell | 2.21      | Day           | 1.20  |
        | a professional | buy  | 2.00      | Day           | 0.90  |
        | a customer     | buy  | 2.00      | non-displayed | 0.90  |
        | a customer     | buy  | 1.99      | Day           | 0.90  |

    Scenario Outline: A Customer behind a better away price does not stand in the way
      Given a customer enters order K to <side> 1 Jun 50 call at <leg price>
      And the away market in Jun 50 calls is 2.01 to 2.19
      When F1 crosses order X with order Y, to buy 1000 of the spread at <price>
      Then order X buys 1000 at <price> under 900.3NYP(g)

      Examples:
        | side | leg price | price |
        | sell | 2.20      | 1.19  |
        | buy  | 2.00      | 0.91  |

    # Resting complex orders

    Scenario Outline: A cross one cent through a resting complex order is cancelled
      Given a broker-dealer enters order R to <resting side> 10 of the spread at 1.05
      When F1 crosses order X with order Y, to <side> 1000 of the spread at <price>
      Then order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)
      And order R rests with 10 at 1.05

      Examples:
        | resting side | side | price |
        | buy          | buy  | 1.04  |
        | buy          | sell | 1.04  |
        | sell         | buy  | 1.06  |
        | sell         | sell | 1.06  |

    Scenario Outline: A cross at or inside a resting complex order's price trades without it
      Given <who> enters order R to <resting side> 10 of the spread at 1.05
      When F1 crosses order X with order Y, to <side> 1000 of the spread at <price>
      Then order X <side>s 1000 at <price> under 900.3NYP(g)
      And order R rests with 10 at 1.05

      Examples:
        | who             | resting side | side | price |
        | a broker-dealer | buy          | buy  | 1.05  |
        | a customer      | buy          | sell | 1.05  |
        | a broker-dealer | buy          | buy  | 1.06  |
        | a broker-dealer | sell         | sell | 1.05  |
        | a customer      | sell         | buy  | 1.05  |
        | a broker-dealer | sell         | sell | 1.04  |

    # The strategy must be open

    Scenario Outline: A cross in a strategy that is not open is accepted and then cancelled
      Given <state>
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X is accepted
      And order Y is accepted
      And order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)
      And order X does not trade

      Examples:
        | state                     |
        | the class has not opened  |
        | the class is halted       |
        | the Jun 55 call is halted |

    Scenario: A cross trades again once the halt is over
      Given the class is halted
      And the class reopens
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X buys 1000 at 1.05 under 900.3NYP(g)

    # The two orders stand or fall together

    Scenario Outline: If either order is rejected, so is the other
      Given a broker-dealer enters order <taken> to buy 10 Jun 50 calls at 2.05
      # That order now holds the id which one side of the cross wants.
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order <taken> is rejected under 900.3NYP
      And order <other> is rejected under 900.3NYP(g)
      And order <other> does not trade

      Examples:
        | taken | other |
        | X     | Y     |
        | Y     | X     |

    Scenario: A cross at a fraction of a cent has each order rejected for its own price
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.055
      Then order X is rejected under 980NYP(c)
      And order Y is rejected under 980NYP(c)

    # Leg prices

    Scenario: The legs are priced at the middle of their national prices where the net price allows
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X trades its legs at
        | series      | side | qty  | price |
        | Jun 50 call | buy  | 1000 | 2.10  |
        | Jun 55 call | sell | 1000 | 1.05  |

    Scenario: A Customer's bid narrows a leg's range, and does not move the middle of its NBBO
      The middles are 2.10 and 1.055. For a net price of 1.05, 2.10 and 1.05 are nearer to them than 2.11 and 1.06.

      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 1.00 | 1.11  |
      And a customer bids for 10 Jun 50 calls at 2.00
      And a customer bids for 10 Jun 55 calls at 1.00
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X trades its legs at
        | series      | side | qty  | price |
        | Jun 50 call | buy  | 1000 | 2.10  |
        | Jun 55 call | sell | 1000 | 1.05  |

    Scenario: A locked leg trades at its one price, and a crossed leg not at all
      Given the away market in Jun 55 call is 1.10 to 1.15
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X trades its legs at
        | series      | side | qty  | price |
        | Jun 50 call | buy  | 1000 | 2.15  |
        | Jun 55 call | sell | 1000 | 1.10  |
      When the away market in Jun 55 call is 1.11 to 1.15
      And F1 crosses order V with order W, to buy 1000 of the spread at 1.05
      Then order V is cancelled

    # Openings and auctions

    Scenario: A cross neither waits for an opening nor ends an auction
      Given the eco auction duration is set to 50ms
      And a broker-dealer bids for 1 of the spread at 0.95
      And the class is halted
      And the class reopens
      When F1 crosses order V with order W, to buy 1000 of the spread at 1.10
      Then order V is cancelled
      When 50 ms pass
      And order C has started an auction to buy 10 of the spread at 1.05
      And F1 crosses order X with order Y, to buy 1000 of the spread at 1.10
      Then order X buys 1000 at 1.10
      And the auction is still running

    Scenario: An auctioned order goes on waiting after a cross at a better price
      Given order C has started an auction to buy 10 of the spread at 1.05
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.10
      Then order X buys 1000 at 1.10
      And order C is waiting
