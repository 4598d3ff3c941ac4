Feature: 980NYP(c) Ranking and pricing complex orders

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(c) Priority in the book
    An order that does not trade, cancel or start an auction joins the book.
    It ranks by net price, and at one price Customers come first.

    Scenario: Resting ECOs rank by net price, and then Customers first
      Of the 14 offered, order H takes 10 for its higher price. The other 4 go to the Customer, though order A came
      first.

      Given a broker-dealer enters order A to buy 10 of the spread at 1.04
      And a customer enters order K to buy 10 of the spread at 1.04
      And a broker-dealer enters order H to buy 10 of the spread at 1.05
      When a broker-dealer offers 14 of the spread at 1.04
      Then order H buys 10 at 1.05
      And order K buys 4 at 1.04
      And order A rests with 10 at 1.04

    Scenario: ECOs keep that ranking in an ECO Opening Auction
      All four bids are over the DBO of 1.20, where 22 trade. Order H takes 10 for its price, the Customer 4, and order
      A the last 8, since it came before order B.

      Given the class has not opened
      And a broker-dealer enters order A to buy 10 of the spread at 1.21, marked Complex Only
      And a broker-dealer enters order B to buy 10 of the spread at 1.21, marked Complex Only
      And a customer enters order K to buy 4 of the spread at 1.21, marked Complex Only
      And a broker-dealer enters order H to buy 10 of the spread at 1.22, marked Complex Only
      And a broker-dealer offers 22 of the spread at 1.05
      When the class opens
      Then order H buys 10 at 1.20
      And order K buys 4 at 1.20
      And order A buys 8 at 1.20
      And order B does not trade

    Scenario: The terms of a Complex Only Order prevail over the pricing in this paragraph
      Under (c)(2) alone these ECOs would trade at the DBB of 0.90. Customers are on both legs of it, so (e)(1)(C) makes
      it 0.91.

      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer offers 10 of the spread at 0.90, marked Complex Only
      When a broker-dealer enters order C to buy 10 of the spread at 1.00
      Then order C buys 10 at 0.91

    Scenario: An order that cannot trade joins the book
      When a broker-dealer enters order C to buy 10 of the spread at 1.19
      Then order C rests with 10 at 1.19

    Scenario: What is left after a trade joins the book
      When a broker-dealer enters order C to sell 14 of the spread at 0.90
      Then order C sells 10 at 0.90
      And order C rests with 4 at 0.90

    Scenario: An IOC order does not join the book
      When a broker-dealer enters order C to buy 10 of the spread at 1.19, marked IOC
      Then order C is cancelled

    Scenario: An auction order priced too low to start an auction joins the book
      # The derived midpoint is 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.04, marked COA
      Then order C starts no auction
      And order C rests with 10 at 1.04

    Scenario: An order with an unpriced leg joins the book
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      When a broker-dealer enters order C to buy 10 of the wide spread at 1.50
      Then order C rests with 10 at 1.50

    Scenario: An order that the away allowance keeps from trading joins the book
      Given the market maker quotes Jun 50 call at 2.00 to 2.32
      When a broker-dealer enters order C to buy 10 of the spread at 1.32
      Then order C rests with 10 at 1.32

    Scenario: A bid one cent higher goes ahead of an earlier Customer
      Given a customer enters order A to buy 10 of the spread at 1.04
      And a broker-dealer enters order B to buy 10 of the spread at 1.05
      When a broker-dealer offers 14 of the spread at 1.04
      Then order B buys 10 at 1.05
      And order A buys 4 at 1.04

    Scenario: An offer one cent lower goes ahead of an earlier Customer
      Given a customer enters order A to sell 10 of the spread at 1.06
      And a broker-dealer enters order B to sell 10 of the spread at 1.05
      When a broker-dealer bids for 14 of the spread at 1.06
      Then order B sells 10 at 1.05
      And order A sells 4 at 1.06

    Scenario Outline: A Customer's bid goes ahead of anyone else's earlier bid at that price
      Given <someone> enters order A to buy 10 of the spread at 1.05
      And a customer enters order B to buy 10 of the spread at 1.05
      When a broker-dealer offers 10 of the spread at 1.05
      Then order B buys 10 at 1.05
      And order A does not trade

      Examples:
        | someone         |
        | a broker-dealer |
        | a professional  |
        | a firm          |
        | a market maker  |

    Scenario: A Customer's offer goes ahead of an earlier offer at that price
      Given a broker-dealer enters order A to sell 10 of the spread at 1.05
      And a customer enters order B to sell 10 of the spread at 1.05
      When a broker-dealer bids for 14 of the spread at 1.05
      Then order B sells 10 at 1.05
      And order A sells 4 at 1.05

    Scenario: Customers at one price trade in time order
      Given a customer enters order A to buy 10 of the spread at 1.05
      And a customer enters order B to buy 30 of the spread at 1.05
      When a broker-dealer offers 12 of the spread at 1.05
      Then order A buys 10 at 1.05
      And order B buys 2 at 1.05

    Scenario: Everyone else at one price shares by size
      Given a broker-dealer enters order A to buy 10 of the spread at 1.05
      And a broker-dealer enters order B to buy 30 of the spread at 1.05
      When a broker-dealer offers 12 of the spread at 1.05
      Then order A buys 3 at 1.05
      And order B buys 9 at 1.05

    Scenario Outline: The better net price ranks first at an opening too
      Given the class has not opened
      And a customer enters order A to <side> 10 of the spread at <limit>, marked Complex Only
      And a broker-dealer enters order B to <side> 10 of the spread at <better>, marked Complex Only
      And a broker-dealer enters order X to <other side> 10 of the spread at 1.05
      When the class opens
      Then order B <trades> 10 at <collar> under 980NYP(d)(3)
      And order A does not trade

      Examples:
        | side | other side | limit | better | trades | collar |
        | buy  | sell       | 1.21  | 1.22   | buys   | 1.20   |
        | sell | buy        | 0.89  | 0.88   | sells  | 0.90   |

  Rule: 980NYP(c)(1) Trading with the legs
    Against the legs an order gets the legs' own prices, as long as each is within the away allowance.

    Scenario: An ECO pays the leg markets' prices, not its higher limit
      The legs cost 2.20 - 1.00 = 1.20, which is 0.05 under the limit.

      When a broker-dealer enters order C to buy 10 of the spread at 1.25
      Then order C buys 10 at 1.20 under 980NYP(c)(1)
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario: An ECO stops at the last leg price within the Away Market Deviation allowed
      The ABO of 2.20 allows 2.31. The order buys 5 at 2.31 - 1.00, and leaves the 5 offered at 2.32.

      Given the market maker quotes Jun 50 call at 2.00 to 2.31 for 5
      And a broker-dealer offers 5 Jun 50 calls at 2.32
      When a broker-dealer enters order C to buy 10 of the spread at 1.35
      Then order C buys 5 at 1.31

    Scenario: A seller receives the legs' prices, not its lower limit
      When a broker-dealer enters order C to sell 10 of the spread at 0.85
      Then order C sells 10 at 0.90 under 980NYP(c)(1)
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | sell | 10  | 2.00  |
        | Jun 55 call | buy  | 10  | 1.10  |

    Scenario: An order takes each price in a leg in turn
      Given a broker-dealer offers 5 Jun 50 calls at 2.19
      When a broker-dealer enters order C to buy 10 of the spread at 1.25
      Then order C buys 5 at 1.19 and 5 at 1.20

    Scenario: A resting order also gets the legs' prices
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Jun 50 calls at 2.12
      Then order C buys 10 at 1.12

    Scenario: A seller takes the bid at the allowance and leaves the one a cent beyond it
      Given the market maker quotes Jun 50 call at 1.90 to 2.20 for 5
      And a broker-dealer bids for 5 Jun 50 calls at 1.89
      When a broker-dealer enters order C to sell 10 of the spread at 0.75
      Then order C sells 5 at 0.80

    Scenario: A good price on one leg does not excuse another that is beyond its allowance
      Given the market maker quotes Jun 50 call at 2.00 to 2.10
      And the market maker quotes Jun 55 call at 0.94 to 1.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C does not trade

    Scenario: Legs with no away market trade at their own prices
      Given the away market in Jun 50 call is none to none
      And the away market in Jun 55 call is none to none
      When a broker-dealer enters order C to buy 10 of the spread at 1.25
      Then order C buys 10 at 1.20

  Rule: 980NYP(c)(2) Trading with another complex order
    Every leg must be priced above zero and no worse than this exchange's best bid and offer.
    We trade at the earlier order's price, or the nearest one within both limits that has such leg prices.

    Scenario: Between ECOs, each leg trades at or within the Exchange BBO
      The lowest net price that the Exchange BBOs allow is 2.00 - 1.10 = 0.90, so the offer at 0.80 trades there.

      Given a broker-dealer offers 10 of the spread at 0.80, marked Complex Only
      When a broker-dealer enters order C to buy 10 of the spread at 1.00
      Then order C buys 10 at 0.90
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.00  |
        | Jun 55 call | sell | 10  | 1.10  |

    Scenario: ECOs do not trade at a net price that needs a leg at zero
      The bought leg can cost no more than 2.20, so a net 2.20 would leave nothing for the sold leg.

      Given the away market in Jun 55 call is 0.00 to 0.05
      And the market maker quotes Jun 55 call at none to 0.05
      And a broker-dealer offers 10 of the spread at 2.20
      When a broker-dealer enters order C to buy 10 of the spread at 2.20
      Then order C does not trade

    Scenario: A leg with no Exchange BO may trade above the ABO, within the Away Market Deviation allowed
      The midpoints are 2.10 and 1.00, and a net 1.40 moves each by 0.15. The ABO of 2.20 allows up to 2.31.

      Given the market maker quotes Jun 50 call at 2.00 to none
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 0.20 | 1.80  |
      And a broker-dealer offers 10 of the spread at 1.40
      When a broker-dealer enters order C to buy 10 of the spread at 1.40
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.25  |
        | Jun 55 call | sell | 10  | 0.85  |

    Scenario: A buyer pays the earlier seller's price, with the legs at their midpoints
      Given a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.10
      Then order C buys 10 at 1.05 under 980NYP(c)(2)
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.10  |
        | Jun 55 call | sell | 10  | 1.05  |

    Scenario: A seller receives the earlier buyer's price
      Given a broker-dealer bids for 10 of the spread at 1.10
      When a broker-dealer enters order C to sell 10 of the spread at 1.05
      Then order C sells 10 at 1.10 under 980NYP(c)(2)

    Scenario: An earlier bid above the derived offer trades at the derived offer
      Given a broker-dealer bids for 10 of the spread at 1.30, marked Complex Only
      When a broker-dealer enters order C to sell 10 of the spread at 1.10
      Then order C sells 10 at 1.20
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | sell | 10  | 2.20  |
        | Jun 55 call | buy  | 10  | 1.00  |

    Scenario: Orders that meet only a cent below the derived bid do not trade
      Given a broker-dealer offers 10 of the spread at 0.80, marked Complex Only
      When a broker-dealer enters order C to buy 10 of the spread at 0.89
      Then order C does not trade

    Scenario: Orders that meet only a cent above the derived offer do not trade
      Given a broker-dealer bids for 10 of the spread at 1.30, marked Complex Only
      When a broker-dealer enters order C to sell 10 of the spread at 1.21
      Then order C does not trade

    Scenario Outline: Plain ECOs do not trade outside a derived market that rests on away prices
      The derived market is 0.90 to 1.20. The allowance alone would let the Jun 50 call trade at 1.99 or 2.21.

      Given the market maker quotes Jun 50 call at none to none
      And a broker-dealer bids for 10 of the spread at <price>
      When a broker-dealer enters order C to sell 10 of the spread at <price>
      Then order C rests with 10 at <price>

      Examples:
        | price |
        | 0.89  |
        | 1.21  |

    Scenario: A leg offer too small to trade in the ratio still bounds the price
      # The derived offer is 2 x 2.10 - 3 x 1.00 = 1.20, and one contract is half a unit
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer offers 1 Jun 50 call at 2.10
      And a broker-dealer bids for 3 of the ratio spread at 1.25
      When a broker-dealer enters order C to sell 3 of the ratio spread at 1.15
      Then order C sells 3 at 1.20

    Scenario: A leg trades at one cent
      Given the away market in Jun 55 call is 0.00 to 0.05
      And the market maker quotes Jun 55 call at none to 0.05
      And a broker-dealer offers 10 of the spread at 2.19
      When a broker-dealer enters order C to buy 10 of the spread at 2.19
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 0.01  |

    Scenario: A leg that nobody offers trades no higher than its derived offer
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | none  |
        | Jun 55 call | 0.20 | 1.80  |
      # The derived offer is 2.00 + 0.50. Without that bound, 2.65 and 0.60 would be nearest the midpoints.
      And a broker-dealer offers 10 of the spread at 2.05
      When a broker-dealer enters order C to buy 10 of the spread at 2.05
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.50  |
        | Jun 55 call | sell | 10  | 0.45  |

    Scenario: An offer with no whole-cent leg prices trades at the next price up that has them
      # These legs can make only 0.97, 0.99, 1.00 and 1.02
      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer offers 3 of the ratio spread at 0.98
      When a broker-dealer enters order C to buy 3 of the ratio spread at 1.00
      Then order C buys 3 at 0.99

    Scenario: A bid with no whole-cent leg prices trades at the next price down that has them
      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer bids for 3 of the ratio spread at 1.01
      When a broker-dealer enters order C to sell 3 of the ratio spread at 0.99
      Then order C sells 3 at 1.00

    Scenario: The book stays locked when no price within both limits has whole-cent leg prices
      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters order S to sell 3 of the ratio spread at 0.98
      When a broker-dealer enters order C to buy 3 of the ratio spread at 0.98
      Then order C rests with 3 at 0.98
      And order S rests with 3 at 0.98

    Scenario: ECOs do not trade with each other while a leg's away market is locked
      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C does not trade

    Scenario: Among offers that trade at the derived bid, the lower limit goes first
      Given a customer enters order S to sell 10 of the spread at 0.85, marked Complex Only
      And a broker-dealer enters order T to sell 10 of the spread at 0.80, marked Complex Only
      When a broker-dealer bids for 10 of the spread at 1.00
      Then order T sells 10 at 0.90
      And order S does not trade

    Scenario Outline: An offer that has no lawful price does not block the one behind it
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer bids for 1 Jun 50 call at 2.00
      And a customer offers 1 Jun 55 call at 1.09
      # The derived bid is -0.18. The legs cannot fill a unit there, and a Complex Only order must stay a cent above it.
      And a broker-dealer enters order S to sell 10 of the ratio spread at <limit>, marked Complex Only
      And a broker-dealer enters order T to sell 10 of the ratio spread at -0.18
      When a broker-dealer bids for 10 of the ratio spread at -0.18
      Then order T sells 10 at -0.18
      And order S does not trade

      Examples:
        | limit |
        | -0.19 |
        | -0.18 |

    Scenario Outline: Among orders with the same limit, the one that may trade at the better price goes first
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer <bought leg>
      And a customer <sold leg>
      # The edge is the derived price. The legs cannot fill a unit there, and a Complex Only order must stay inside it.
      And a broker-dealer enters order X to <other side> 10 of the ratio spread at <edge>, marked Complex Only
      And a broker-dealer enters order Y to <other side> 10 of the ratio spread at <edge>
      When a broker-dealer enters order C to <side> 14 of the ratio spread at 0.00
      Then order C <trades> 10 at <edge> and 4 at <inside>
      And order X rests with 6 at <edge>

      Examples:
        | bought leg                     | sold leg                       | side | other side | trades | edge  | inside |
        | bids for 1 Jun 50 call at 2.00 | offers 1 Jun 55 call at 1.09   | buy  | sell       | buys   | -0.18 | -0.17  |
        | offers 1 Jun 50 call at 2.20   | bids for 1 Jun 55 call at 1.01 | sell | buy        | sells  | 0.18  | 0.17   |

    Scenario Outline: A Customer keeps its rank though an earlier order at its limit would pay more
      Order R has 5 left after the auction. Order A came before it and would trade at 1.05. Order K came after it, and so
      trades at order R's price.

      Given a broker-dealer enters order A to <side> 5 of the spread at 1.05
      And order C has started an auction to <side> 1 of the spread at <limit>
      And a broker-dealer enters order R to <other side> 6 of the spread at <response>
      And a customer enters order K to <side> 5 of the spread at 1.05
      When the auction runs its course
      Then order K <side>s 5 at <response>
      And order A does not trade

      Examples:
        | side | other side | limit | response |
        | buy  | sell       | 1.10  | 1.00     |
        | sell | buy        | 1.00  | 1.10     |

  Rule: 980NYP(c)(3) Other exchanges' complex books
    What another exchange quotes for the strategy as a whole plays no part.

    Scenario: ECOs trade here though the complex strategy is cheaper on other exchanges
      On other exchanges the strategy can be bought for 2.12 - 1.00 = 1.12. The DBO here is 1.20, so the trade at 1.18
      stands.

      Given the away market in Jun 50 call is 2.00 to 2.12
      And a broker-dealer offers 10 of the spread at 1.18
      When a broker-dealer enters order C to buy 10 of the spread at 1.18
      Then the Complex NBO of the spread is 1.12
      And order C buys 10 at 1.18

  Rule: 980NYP(c)(4) One-cent increments
    Net prices and leg prices go in whole cents, whatever tick the series has on its own.

    Scenario: A net price in cents is accepted in a class that trades in nickels
      Given the class trades in standard increments
      When a broker-dealer enters order C to buy 10 of the spread at 1.07
      Then order C rests with 10 at 1.07

    Scenario: A net price above 3.00 may still be in cents
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to sell 10 of the pair at 3.11
      Then order C rests with 10 at 3.11

    Scenario: A leg trades in cents in a class that trades in nickels
      Given the class trades in standard increments
      And "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer offers 5 of the ratio spread at 0.19
      When a broker-dealer enters order C to buy 5 of the ratio spread at 0.19
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 5   | 2.19  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario Outline: A net price in fractions of a cent is rejected
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C is rejected under 980NYP(c)(4)

      Examples:
        | side | price |
        | buy  | 1.055 |
        | sell | 1.051 |

    Scenario: A change to a fraction of a cent is refused and the order stands
      Given a broker-dealer enters order C to buy 10 of the spread at 1.05
      When the sender changes order C to a price of 1.055
      Then the change to order C is refused under 980NYP(c)(4)
      And order C rests with 10 at 1.05
