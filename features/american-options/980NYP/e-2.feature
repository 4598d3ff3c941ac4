Feature: 980NYP(e)(2) Resting orders and moving legs

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(e)(2) Each leg update is a chance to trade
    Resting complex orders are looked at again whenever one of their legs changes.

    Scenario: A resting ECO trades when a new quote brings the leg markets to its price
      The legs go from 2.20 - 1.00 = 1.20 to 2.10 - 1.00 = 1.10.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      When the market maker quotes Jun 50 call at 2.00 to 2.10
      Then order B buys 10 at 1.10 under 980NYP(e)(2)

    Scenario Outline: A resting buyer trades once the derived offer reaches it
      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      When a broker-dealer <leg order>
      Then order B buys 10 at <price> under 980NYP(e)(2)

      Examples:
        | leg order                        | price |
        | offers 10 Jun 50 calls at 2.15   | 1.15  |
        | offers 10 Jun 50 calls at 2.14   | 1.14  |
        | bids for 10 Jun 55 calls at 1.05 | 1.15  |

    Scenario Outline: A resting seller trades once the derived bid reaches it
      Given a broker-dealer enters order S to sell 10 of the spread at 0.95
      When a broker-dealer <leg order>
      Then order S sells 10 at <price> under 980NYP(e)(2)

      Examples:
        | leg order                        | price |
        | bids for 10 Jun 50 calls at 2.05 | 0.95  |
        | bids for 10 Jun 50 calls at 2.06 | 0.96  |
        | offers 10 Jun 55 calls at 1.05   | 0.95  |

    Scenario: The legs stop one cent short on each side
      Given a broker-dealer enters order B to buy 10 of the spread at 0.96
      And a broker-dealer enters order S to sell 10 of the spread at 1.00
      When the market maker quotes Jun 55 call at 1.09 to 1.10
      And the market maker quotes Jun 50 call at 2.00 to 2.06
      # The derived offer is 0.97.
      Then order B rests with 10 at 0.96
      When the market maker quotes Jun 50 call at 2.09 to 2.20
      # The derived bid is 0.99.
      Then order S rests with 10 at 1.00

    Scenario: An away move that brings a leg back within its allowance sets off the trade
      Given the away market in Jun 50 call is 2.00 to 2.05
      And a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B does not trade
      When the away market in Jun 50 call is 2.00 to 2.20
      Then order B buys 10 at 1.20

    Scenario: No update is skipped, even in the same instant
      Given a broker-dealer enters order B to buy 5 of the spread at 1.10
      When a broker-dealer offers 3 Jun 50 calls at 2.10
      And a broker-dealer offers 3 Jun 50 calls at 2.09
      Then order B buys 3 at 1.10 and 2 at 1.09

    Scenario: The best-priced resting order is served first
      Given a customer enters order K to buy 10 of the spread at 1.10
      And a broker-dealer enters order B to buy 6 of the spread at 1.11
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 6 at 1.10
      And order K buys 4 at 1.10

    Scenario: At one price the Customer is served and the others share pro rata
      Given a broker-dealer enters order A to buy 10 of the spread at 1.10
      And a broker-dealer enters order B to buy 30 of the spread at 1.10
      And a customer enters order K to buy 2 of the spread at 1.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order K buys 2 at 1.10
      And order A buys 2 at 1.10
      And order B buys 6 at 1.10

    Scenario: A Complex Only order does not block the order behind it
      Given a broker-dealer enters order A to buy 10 of the spread at 1.11, marked Complex Only
      And a broker-dealer enters order B to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 1.10
      And order A does not trade

    Scenario: Of two strategies that want one leg, the older strategy is served first
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 60 call | 0.60 | 0.70  |
      And "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And F1 requests the wide spread as request R
      And a customer enters order K to buy 10 of the spread at 1.10
      And a broker-dealer enters order W to buy 7 of the wide spread at 1.50
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order W buys 7 at 1.50
      And order K buys 3 at 1.10

    Scenario: A running auction is served before a resting order
      Given a customer enters order K to buy 10 of the spread at 1.10
      And order C has started an auction to buy 7 of the spread at 1.11
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order C buys 7 at 1.10
      And order K buys 3 at 1.10

    Scenario: A leg update does nothing while the other leg is halted
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And the Jun 55 call is halted
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B does not trade

    Scenario: A Complex Only order takes no share of the legs from an order at its price
      Given a broker-dealer enters order A to buy 10 of the spread at 1.10, marked Complex Only
      And a broker-dealer enters order B to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 1.10
      And order A does not trade

    Scenario: Crossed orders do not trade on a leg update during a halt
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      And the Jun 55 call is halted
      And a broker-dealer offers 10 of the spread at 1.05
      When the market maker quotes Jun 50 call at 2.01 to 2.20
      Then order B does not trade

    Scenario Outline: When a locked leg clears, the earlier orders share a later one pro rata
      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order A to <side> 10 of the spread at 1.05
      And a broker-dealer enters order B to <side> 30 of the spread at 1.05
      And a broker-dealer enters order X to <other side> 12 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then order A <trades> 3 at 1.05 under 980NYP(e)(2)
      And order B <trades> 9 at 1.05

      Examples:
        | side | other side | trades |
        | buy  | sell       | buys   |
        | sell | buy        | sells  |

    Scenario: An update that frees both the legs and a crossed bid gives the seller to the legs
      Given the market maker quotes Jun 50 call at 2.10 to 2.20
      # This crosses the leg, and puts the 2.10 bid beyond the allowance.
      And the away market in Jun 50 call is 2.25 to 2.35
      And a broker-dealer enters order S to sell 10 of the spread at 0.95
      And a broker-dealer enters order B to buy 10 of the spread at 1.00
      When the away market in Jun 50 call is 2.00 to 2.20
      Then order S sells 10 at 1.00
      And order B does not trade

    Scenario: When one update brings the legs to a bid and to an offer, the bid trades first
      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order S to sell 10 of the spread at 0.95
      And a broker-dealer enters order B to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.06 to 2.14
      Then order B buys 10 at 1.14
      And order S sells 10 at 0.96
      And order B trades before order S

    Scenario: Bids that a locked leg keeps from an offer share each price in the legs pro rata
      Given the away market in Jun 55 call is 1.05 to 1.05
      # The allowance on the other leg ends at 2.10.
      And the away market in Jun 50 call is 2.00 to 2.00
      And a broker-dealer offers 4 Jun 50 calls at 2.11
      And a broker-dealer offers 4 Jun 50 calls at 2.12
      And a broker-dealer offers 10 of the spread at 1.15
      And a broker-dealer enters order A to buy 10 of the spread at 1.15
      And a broker-dealer enters order B to buy 30 of the spread at 1.15
      When the away market in Jun 50 call is 2.00 to 2.20
      Then order A buys 1 at 1.11 and 1 at 1.12
      And order B buys 3 at 1.11 and 3 at 1.12

    Scenario Outline: Orders behind a locked pair share each price in the legs pro rata
      # This locks the leg, and puts both leg orders beyond the allowance.
      Given the away market in Jun 50 call is <away> to <away>
      And a broker-dealer enters order L to <other side> 4 Jun 50 calls at <first leg>
      And a broker-dealer enters order M to <other side> 4 Jun 50 calls at <second leg>
      And a broker-dealer enters order X to <other side> 5 of the spread at <pair>
      And a broker-dealer enters order Y to <side> 5 of the spread at <pair>, marked Complex Only
      And a broker-dealer enters order A to <side> 10 of the spread at <limit>
      And a broker-dealer enters order B to <side> 30 of the spread at <limit>
      When the away market in Jun 50 call is 2.00 to 2.20
      Then order A <trades> 1 at <first> and 1 at <second>
      And order B <trades> 3 at <first> and 3 at <second>
      And order Y <trades> 5 at <pair>

      Examples:
        | side | other side | trades | away | first leg | second leg | pair | limit | first | second |
        | buy  | sell       | buys   | 2.00 | 2.11      | 2.12       | 1.18 | 1.15  | 1.11  | 1.12   |
        | sell | buy        | sells  | 2.20 | 2.08      | 2.07       | 0.92 | 0.95  | 0.98  | 0.97   |

    Scenario Outline: Each leg needs a price only on the side that the order takes
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05
      When the market maker quotes Jun 55 call at <far>
      And the market maker quotes Jun 50 call at <near>
      Then order C <side>s 10 at 1.05 under 980NYP(e)(2)

      Examples:
        | side | far          | near         |
        | buy  | 1.00 to none | none to 2.05 |
        | sell | none to 1.10 | 2.15 to none |

    Scenario Outline: When a locked leg clears, orders at one price share by rank whenever they came
      The Customer takes 2 of order X's 14, and the other 12 go 10 to 30. Each pair trades at its earlier order's price.

      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order <first>
      And a broker-dealer enters order <second>
      And a broker-dealer enters order B to <side> 30 of the spread at 1.05
      And a customer enters order K to <side> 2 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then order K <side>s 2 at <price of X>
      And order A <side>s 3 at <price for A>
      And order B <side>s 9 at <price of X>

      Examples:
        | side | first                              | second                             | price of X | price for A |
        | buy  | X to sell 14 of the spread at 1.00 | A to buy 10 of the spread at 1.05  | 1.00       | 1.00        |
        | buy  | A to buy 10 of the spread at 1.05  | X to sell 14 of the spread at 1.00 | 1.00       | 1.05        |
        | sell | X to buy 14 of the spread at 1.10  | A to sell 10 of the spread at 1.05 | 1.10       | 1.10        |
        | sell | A to sell 10 of the spread at 1.05 | X to buy 14 of the spread at 1.10  | 1.10       | 1.05        |

    Scenario Outline: Orders that will all be filled go Customer first, then by time
      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order X to <other side> 10 of the spread at 1.05
      And a broker-dealer enters order A to <side> 2 of the spread at 1.05
      And a broker-dealer enters order B to <side> 3 of the spread at 1.05
      And a customer enters order K to <side> 1 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then order K trades before order A
      And order A trades before order B

      Examples:
        | side | other side |
        | buy  | sell       |
        | sell | buy        |

    Scenario Outline: The legs go ahead of a crossed order at their second price as at their first
      The away market crosses the leg and puts orders L and M beyond the allowance. When it returns, order L makes the
      legs' first price and order M their second, which is order K's limit.

      Given a broker-dealer enters order L to <other side> 1 Jun 50 call at <first leg>
      And a broker-dealer enters order M to <other side> 5 Jun 50 calls at 2.10
      And the away market in Jun 50 call is <away>
      And a broker-dealer enters order S to <side> 6 of the spread at <limit>
      And a customer enters order K to <other side> 5 of the spread at <second>
      When the away market in Jun 50 call is 2.00 to 2.20
      Then order S <side>s 1 at <first> and 5 at <second>
      And order K does not trade

      Examples:
        | side | other side | first leg | away         | limit | first | second |
        | sell | buy        | 2.12      | 2.25 to 2.35 | 0.90  | 1.02  | 1.00   |
        | buy  | sell       | 2.08      | 1.85 to 1.95 | 1.20  | 1.08  | 1.10   |

    Scenario Outline: Complex Only orders that Customers on the legs hold back do not keep the book crossed
      Customers make the derived price 2.19 - 2 x 1.01 = 0.17, or 2.01 - 2 x 1.09 = -0.17, and cannot fill a unit.

      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer enters order L to <other side> 1 Jun 50 call at <first leg>
      And a customer enters order M to <side> 1 Jun 55 call at <second leg>
      And the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order A to <side> 1 of the ratio spread at <better>, marked Complex Only
      And a customer enters order K to <side> 1 of the ratio spread at <price>, marked Complex Only
      And a broker-dealer enters order B to <side> 2 of the ratio spread at <price>
      And a broker-dealer enters order X to <other side> 10 of the ratio spread at <price>
      When the away market in Jun 55 call is 1.00 to 1.10
      Then order B <side>s 2 at <price>
      And order A does not trade
      And order K does not trade

      Examples:
        | side | other side | first leg | second leg | price | better |
        | buy  | sell       | 2.19      | 1.01       | 0.17  | 0.18   |
        | sell | buy        | 2.01      | 1.09       | -0.17 | -0.18  |

    Scenario: Where the two sides are of one size, the bids share each offer
      Of order X's 2, the bids' shares are 0.5 and 1.5, and the odd one goes to the larger. Only order A came before the
      offers, so only it pays 1.05.

      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order A to buy 1 of the spread at 1.05
      And a broker-dealer enters order X to sell 2 of the spread at 1.00
      And a broker-dealer enters order Y to sell 2 of the spread at 1.00
      And a broker-dealer bids for 3 of the spread at 1.05
      When the away market in Jun 55 call is 1.00 to 1.10
      Then order X sells 2 at 1.00
      And order Y sells 1 at 1.00 and 1 at 1.05
