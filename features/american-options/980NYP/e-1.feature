Feature: 980NYP(e)(1) Continuous trading

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
      | Jun 60 call | 0.60 | 0.70  |
      | Jun 65 call | 0.40 | 0.45  |
      | Jun 70 call | 0.20 | 0.25  |
      | Jun 75 call | 0.10 | 0.15  |
      | Jun 50 put  | 1.00 | 1.10  |
      | Jun 55 put  | 2.00 | 2.20  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # Its derived market is 0.90 to 1.20.

  Rule: 980NYP(e) Complex orders during the trading day
    A heading for the paragraphs on continuous trading.

  Rule: 980NYP(e)(1) Best price first
    In an open strategy an order takes the best price on the other side, from the legs or from complex orders.

    Scenario: A buyer takes a complex offer one cent better than the legs, then the legs
      Given a broker-dealer offers 4 of the spread at 1.19
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 4 at 1.19 and 6 at 1.20 under 980NYP(e)(1)

    Scenario: A seller takes a complex bid one cent better than the legs, then the legs
      Given a broker-dealer bids for 4 of the spread at 0.91
      When a broker-dealer enters order S to sell 10 of the spread at 0.90
      Then order S sells 4 at 0.91 and 6 at 0.90 under 980NYP(e)(1)

    Scenario: A buyer moves between the legs and the complex book as prices rise
      Given a broker-dealer offers 3 of the spread at 1.19
      And a broker-dealer offers 3 of the spread at 1.17
      And a broker-dealer offers 3 Jun 50 calls at 2.18
      When a broker-dealer enters order B to buy 8 of the spread at 1.20
      Then order B buys 3 at 1.17 and 3 at 1.18 and 2 at 1.19

    Scenario: A seller moves between the legs and the complex book as prices fall
      Given a broker-dealer bids for 3 of the spread at 0.91
      And a broker-dealer bids for 3 of the spread at 0.93
      And a broker-dealer bids for 3 Jun 50 calls at 2.02
      When a broker-dealer enters order S to sell 8 of the spread at 0.90
      Then order S sells 3 at 0.93 and 3 at 0.92 and 2 at 0.91

    Scenario: A buyer stops at its limit
      Given a broker-dealer offers 4 of the spread at 1.10
      And a broker-dealer offers 4 of the spread at 1.11
      When a broker-dealer enters order B to buy 10 of the spread at 1.10
      Then order B buys 4 at 1.10
      And order B rests with 6 at 1.10

    Scenario: A seller stops at its limit
      Given a broker-dealer bids for 4 of the spread at 1.00
      And a broker-dealer bids for 4 of the spread at 0.99
      When a broker-dealer enters order S to sell 10 of the spread at 1.00
      Then order S sells 4 at 1.00
      And order S rests with 6 at 1.00

    Scenario: Nothing trades while the strategy is not open
      Given a broker-dealer offers 4 of the spread at 1.19
      And the Jun 55 call is halted
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B does not trade

  Rule: 980NYP(e)(1)(A) The legs go first at a price
    At one price the legs trade for as many whole units as they can supply. Resting complex orders get the rest.

    Scenario: A buyer takes the legs ahead of a Customer's complex offer at the same price
      Given a customer enters order K to sell 10 of the spread at 1.20
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 10 at 1.20 under 980NYP(e)(1)(A)
      And order B trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |
      And order K does not trade

    Scenario Outline: The complex order gets only what the legs cannot supply
      Given a customer enters order K to <other side> 10 of the spread at <price>
      When a broker-dealer enters order A to <side> 11 of the spread at <price>
      Then order A <trades> 11 at <price>
      And order K rests with 9 at <price>
      And the quote in Jun 50 call trades before order K

      Examples:
        | side | other side | trades | price |
        | buy  | sell       | buys   | 1.20  |
        | sell | buy        | sells  | 0.90  |

    Scenario Outline: An order one cent short of the legs rests
      When a broker-dealer enters order A to <side> 10 of the spread at <price>
      Then order A rests with 10 at <price>

      Examples:
        | side | price |
        | buy  | 1.19  |
        | sell | 0.91  |

    Scenario: The legs trade only in whole units of the ratio
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And the market maker quotes Jun 55 call at 1.00 to 1.10 for 5
      And a broker-dealer enters order S to sell 10 of the ratio spread at 0.20
      When a broker-dealer enters order B to buy 10 of the ratio spread at 0.20
      Then order B buys 10 at 0.20
      And the quote in Jun 50 call sells 2 at 2.20
      And the quote in Jun 55 call buys 4 at 1.00
      And order S sells 8 at 0.20

    Scenario: One unit is not made from two prices on a leg
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer bids for 1 Jun 55 call at 1.01
      # 2.20 - 1.01 - 1.00 would make 0.19.
      When a broker-dealer enters order B to buy 1 of the ratio spread at 0.19
      Then order B does not trade

    Scenario: On a leg the Customer is filled and the others share pro rata
      Given a broker-dealer enters order P to sell 30 Jun 50 calls at 2.20
      And a customer enters order K to sell 4 Jun 50 calls at 2.20
      When a broker-dealer bids for 8 of the spread at 1.20
      Then order K sells 4 at 2.20
      And order P sells 3 at 2.20
      And the quote in Jun 50 call sells 1 at 2.20

    Scenario: Among complex orders the Customer is filled and the others share pro rata
      Given a broker-dealer enters order S to sell 10 of the spread at 1.10
      And a professional enters order T to sell 30 of the spread at 1.10
      And a customer enters order K to sell 4 of the spread at 1.10
      When a broker-dealer bids for 12 of the spread at 1.10
      Then order K sells 4 at 1.10
      And order S sells 2 at 1.10
      And order T sells 6 at 1.10

    Scenario: Legs that can fill just one unit still go first
      Given the market maker quotes Jun 55 call at 1.00 to 1.10 for 1
      And a customer enters order K to sell 10 of the spread at 1.20
      When a broker-dealer bids for 1 of the spread at 1.20
      Then the quote in Jun 55 call buys 1 at 1.00
      And order K does not trade

    Scenario Outline: The legs do not go ahead of a complex order at a better price
      Given a broker-dealer enters order X to <other side> 10 of the spread at <better>
      When a broker-dealer enters order A to <side> 10 of the spread at <legs>
      Then order A <trades> 10 at <better>

      Examples:
        | side | other side | trades | legs | better |
        | buy  | sell       | buys   | 1.20 | 1.19   |
        | sell | buy        | sells  | 0.90 | 0.91   |

    Scenario: The legs do not go first for an order that is not eligible to trade with them
      Given a broker-dealer enters order S to sell 10 of the spread at 1.20
      When a broker-dealer bids for 10 of the spread at 1.20, marked Complex Only
      Then order S sells 10 at 1.20
      And the quote in Jun 50 call does not trade

    Scenario Outline: A leg order that is not eligible counts toward neither the legs' price nor their size
      Given the market maker quotes Jun 50 call at 2.00 to 2.20 for 4
      And a broker-dealer enters order L to sell 6 Jun 50 calls at <price>, marked AON
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 4 at 1.20
      And order L does not trade

      Examples:
        | price |
        | 2.10  |
        | 2.20  |

    Scenario Outline: The legs go first for a resting order that a left-over response reaches
      Order L ends the auction and brings the legs to order K's limit. What is left of order R would trade with order K
      at that same price.

      Given a broker-dealer enters order K to <side> 10 of the spread at <legs>
      And order C has started an auction to <side> 5 of the spread at <limit>
      And a broker-dealer enters order R to <other side> 15 of the spread at <response>
      When 50 ms later a broker-dealer enters order L to <other side> 10 Jun 50 calls at 2.10
      Then order K <side>s 10 at <legs>
      And order L <other side>s 10 at 2.10
      And order R rests with 10 at <response>

      Examples:
        | side | other side | legs | limit | response |
        | buy  | sell       | 1.10 | 1.15  | 1.08     |
        | sell | buy        | 1.00 | 0.95  | 1.02     |

    Scenario Outline: A left-over response goes ahead of the legs where it gives the resting order a better price
      Order R came before order K, so they trade at order R's price, a cent better than the legs.

      Given order C has started an auction to <side> 5 of the spread at <limit>
      And a broker-dealer enters order R to <other side> 15 of the spread at <response>
      And a broker-dealer enters order K to <side> 10 of the spread at <legs>
      When 50 ms later a broker-dealer enters order L to <other side> 10 Jun 50 calls at 2.10
      Then order K <side>s 10 at <response>
      And order L does not trade

      Examples:
        | side | other side | legs | limit | response |
        | buy  | sell       | 1.10 | 1.15  | 1.09     |
        | sell | buy        | 1.00 | 0.95  | 1.01     |

    Scenario: A left-over response that has been filled sends no resting order to the legs
      Order K takes the last of order R. Order A must then wait its turn for order L, behind the older strategy.

      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer enters order W to buy 10 of the wide spread at 1.50
      And a broker-dealer enters order A to buy 10 of the spread at 1.12
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 15 of the spread at 1.08
      And a broker-dealer enters order K to buy 5 of the spread at 1.14
      When 50 ms later a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10
      Then order K buys 5 at 1.08
      And order W buys 10 at 1.50
      And order A does not trade

    Scenario Outline: Of two orders with one limit, the legs go ahead of the one that would trade at their price
      Order A came before order R and trades at its own limit. Order K came after, and would trade at order R's, which
      order L makes the legs' price too.

      Given a broker-dealer enters order A to <side> 3 of the spread at 1.05
      And order C has started an auction to <side> 1 of the spread at <limit>
      And a broker-dealer enters order R to <other side> 11 of the spread at <legs>
      And a customer enters order K to <side> 5 of the spread at 1.05
      When 50 ms later a broker-dealer enters order L to <side> 10 Jun 50 calls at 2.10
      Then order R <other side>s 3 at 1.05 and 8 at <legs>
      And order K does not trade

      Examples:
        | side | other side | limit | legs |
        | buy  | sell       | 1.10  | 1.00 |
        | sell | buy        | 1.00  | 1.10 |

    Scenario: A Complex Only order gets the left-over response, and the order beside it gets the legs
      Order L brings the legs to 2.10 - 1.00 = 1.10, where both bids rest.

      Given a broker-dealer enters order A to buy 10 of the spread at 1.10, marked Complex Only
      And a broker-dealer enters order K to buy 10 of the spread at 1.10
      And order C has started an auction to buy 5 of the spread at 1.15
      And a broker-dealer offers 15 of the spread at 1.08, marked IOC
      When 50 ms later a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10
      Then order K buys 10 at 1.10
      And order A buys 10 at 1.10
      And order L trades before order A

  Rule: 980NYP(e)(1)(B) Leg orders with a size condition
    Complex orders pass over single-series orders that are all-or-none, fill-or-kill or have a minimum trade size.

    Scenario: An ECO passes over an AON order in the leg markets
      Order L would make the spread 2.10 - 1.00 = 1.10. Without it the legs offer 2.20 - 1.00 = 1.20.

      Given a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10, marked AON
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 10 at 1.20
      And order L does not trade

    Scenario Outline: A buyer passes over a better leg offer that has a size condition
      Given a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10, marked <condition>
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 10 at 1.20
      And order L does not trade

      Examples:
        | condition |
        | AON       |
        | MTS 5     |

    Scenario Outline: A seller passes over a better leg bid that has a size condition
      Given a broker-dealer enters order L to buy 10 Jun 50 calls at 2.10, marked <condition>
      When a broker-dealer enters order S to sell 10 of the spread at 0.90
      Then order S sells 10 at 0.90
      And order L does not trade

      Examples:
        | condition |
        | AON       |
        | MTS 5     |

    Scenario Outline: A size condition keeps an arriving leg order from a resting complex order
      Given a broker-dealer enters order B to buy 10 of the spread at 1.10
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10, marked <condition>
      Then order L does not trade
      And order B rests with 10 at 1.10

      Examples:
        | condition |
        | AON       |
        | FOK       |
        | MTS 5     |

    Scenario: The same leg order trades when it has no size condition
      Given a broker-dealer enters order L to sell 10 Jun 50 calls at 2.10
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 10 at 1.10
      And order L sells 10 at 2.10

  Rule: 980NYP(e)(1)(D) Strategies that are always Complex Only
    Orders in three kinds of strategy are handled that way without being marked.

  Rule: 980NYP(e)(1)(D)(i) Six legs or more
    Five legs is the most that can trade with the single-series books.

    Scenario: An ECO with six legs is a Complex Only Order
      The legs offer 2.20 - 1.00 + 0.70 - 0.40 + 0.25 - 0.10 = 1.65, but only the complex offer trades.

      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 55 call, buys 1 Jun 60 call, sells 1 Jun 65 call, buys 1 Jun 70 call and sells 1 Jun 75 call
      And a broker-dealer offers 4 of the ladder at 1.40
      When a broker-dealer enters order B to buy 10 of the ladder at 1.65
      Then order B buys 4 at 1.40
      And order B rests with 6 at 1.65

    Scenario: A five-leg order trades with the legs
      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 55 call, buys 1 Jun 60 call, sells 1 Jun 65 call and buys 1 Jun 70 call
      # 2.20 - 1.00 + 0.70 - 0.40 + 0.25
      When a broker-dealer enters order B to buy 10 of the ladder at 1.75
      Then order B buys 10 at 1.75

    Scenario Outline: A six-leg order trades only with another complex order
      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 55 call, buys 1 Jun 60 call, sells 1 Jun 65 call, buys 1 Jun 70 call and sells 1 Jun 75 call
      # Its derived market is 1.10 to 1.65.
      And a broker-dealer enters order X to <other side> 4 of the ladder at 1.40
      When a broker-dealer enters order A to <side> 10 of the ladder at <price>
      Then order A <trades> 4 at 1.40
      And order A rests with 6 at <price>

      Examples:
        | side | other side | trades | price |
        | buy  | sell       | buys   | 1.65  |
        | sell | buy        | sells  | 1.10  |

  Rule: 980NYP(e)(1)(D)(ii) Two calls, or two puts, on the same side
    A two-leg order that buys both or sells both stays off the single-series books if the legs are of one type.

    Scenario: An ECO to buy two calls is a Complex Only Order
      The legs offer 2.20 + 1.10 = 3.30, but only the complex offer trades.

      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And a broker-dealer offers 4 of the pair at 3.15
      When a broker-dealer enters order B to buy 10 of the pair at 3.30
      Then order B buys 4 at 3.15
      And order B rests with 6 at 3.30

    Scenario Outline: Two options of one type, bought or sold together, trade only with a complex order
      Given "the pair" buys 1 Jun 50 <type> and buys 1 Jun 55 <type>
      # Its derived market is 3.00 to 3.30.
      And a broker-dealer enters order X to <other side> 4 of the pair at 3.15
      When a broker-dealer enters order A to <side> 10 of the pair at <price>
      Then order A <trades> 4 at 3.15
      And order A rests with 6 at <price>

      Examples:
        | type | side | other side | trades | price |
        | call | buy  | sell       | buys   | 3.30  |
        | call | sell | buy        | sells  | 3.00  |
        | put  | buy  | sell       | buys   | 3.30  |
        | put  | sell | buy        | sells  | 3.00  |

    Scenario Outline: Two legs that differ in type or in side trade with the legs
      Given "the pair" <legs>
      When a broker-dealer enters order B to buy 10 of the pair at <price>
      Then order B buys 10 at <price>

      Examples:
        | legs                                       | price |
        | buys 1 Jun 50 call and buys 1 Jun 50 put   | 3.30  |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | 1.20  |
        | buys 1 Jun 55 put and sells 1 Jun 50 put   | 1.20  |

    Scenario: Buying two calls while selling a third trades with the legs
      Given "the trio" buys 1 Jun 50 call, buys 1 Jun 55 call and sells 1 Jun 60 call
      When a broker-dealer enters order B to buy 10 of the trio at 2.70
      Then order B buys 10 at 2.70

    Scenario: Three calls bought together come under the next paragraph instead
      Given "the trio" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 60 call
      And a broker-dealer offers 10 of the trio at 4.00
      When a broker-dealer enters order B to buy 10 of the trio at 4.00
      Then order B buys 10 at 4.00 under 980NYP(e)(1)(D)(iii)

  Rule: 980NYP(e)(1)(D)(iii) Three legs or more, all on the same side
    Such an order stays off the single-series books whatever its mix of calls and puts.

    Scenario: An ECO to buy two calls and a put is a Complex Only Order
      The legs offer 2.20 + 1.10 + 1.10 = 4.40, but only the complex offer trades.

      Given "the strip" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put
      And a broker-dealer offers 4 of the strip at 4.20
      When a broker-dealer enters order B to buy 10 of the strip at 4.40
      Then order B buys 4 at 4.20
      And order B rests with 6 at 4.40

    Scenario Outline: Three legs bought or sold together trade only with a complex order
      Given "the strip" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put
      # Its derived market is 4.00 to 4.40.
      And a broker-dealer enters order X to <other side> 4 of the strip at 4.20
      When a broker-dealer enters order A to <side> 10 of the strip at <price>
      Then order A <trades> 4 at 4.20
      And order A rests with 6 at <price>

      Examples:
        | side | other side | trades | price |
        | buy  | sell       | buys   | 4.40  |
        | sell | buy        | sells  | 4.00  |

    Scenario: Four legs bought together do not trade with the legs
      Given "the strip" buys 1 Jun 50 call, buys 1 Jun 55 call, buys 1 Jun 50 put and buys 1 Jun 55 put
      When a broker-dealer enters order B to buy 10 of the strip at 6.60
      Then order B rests with 10 at 6.60

    Scenario: Three legs with one of them sold trade with the legs
      Given "the trio" buys 1 Jun 50 call, buys 1 Jun 55 call and sells 1 Jun 50 put
      When a broker-dealer enters order B to buy 10 of the trio at 2.30
      Then order B buys 10 at 2.30

    Scenario: A call and a put sold together trade with the legs
      Given "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters order S to sell 10 of the straddle at 3.00
      Then order S sells 10 at 3.00
