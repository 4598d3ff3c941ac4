Feature: 980NY(c)(iii) Complex orders resting in the book

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
    # They make the ratio spread 0.70 bid, offered at 1.40, for 3.

  Rule: 980NY(c)(iii) Resting orders
    A heading for how a resting complex order comes to trade.

  Rule: 980NY(c)(iii)(A) Resting orders watch the legs
    What does not trade on arrival rests, and trades as soon as a new order or quote in a leg can fill a unit of it.

    Scenario: The portion that is not executed on arrival is ranked in the Consolidated Book
      The leg markets have 10 at 1.20, which leaves 14 - 10 = 4.

      When a broker-dealer enters order C to buy 14 of the spread at 1.20
      Then order C rests with 4 at 1.20 under 980NY(c)(iii)(A)

    Scenario: A new order in the leg markets executes a resting Electronic Complex Order
      X brings the leg markets from 1.20 to 2.15 - 1.00 = 1.15, for 6 units. R's 1.18 stays out of reach.

      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.18
      When a broker-dealer enters order X to sell 6 Jun 50 calls at 2.15
      Then order C buys 6 at 1.15 under 980NY(c)(iii)(A)
      And order C rests with 4 at 1.15

    Scenario Outline: An order that cannot trade on arrival rests, whole or in part
      When a broker-dealer enters order C to <side> 14 of the spread at <price>
      Then order C rests with <left> at <price>

      Examples:
        | side | price | left |
        | buy  | 1.19  | 14   |
        | buy  | 1.20  | 4    |
        | sell | 0.91  | 14   |
        | sell | 0.90  | 4    |

    Scenario Outline: An order in either leg that reaches a resting order fills it at the legs' prices
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      When a broker-dealer <leg order>
      Then order C <side>s 10 at <price> under 980NY(c)(iii)(A)

      Examples:
        | side | limit | leg order                        | price |
        | buy  | 1.15  | offers 10 Jun 50 calls at 2.15   | 1.15  |
        | buy  | 1.15  | offers 10 Jun 50 calls at 2.14   | 1.14  |
        | buy  | 1.15  | bids for 10 Jun 55 calls at 1.05 | 1.15  |
        | sell | 0.95  | bids for 10 Jun 50 calls at 2.05 | 0.95  |
        | sell | 0.95  | bids for 10 Jun 50 calls at 2.06 | 0.96  |
        | sell | 0.95  | offers 10 Jun 55 calls at 1.05   | 0.95  |

    Scenario Outline: An updated quote fills a resting order unless it stops one cent short
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <market>
      Then order C <outcome>

      Examples:
        | side | limit | market       | outcome               |
        | buy  | 1.15  | 2.00 to 2.15 | buys 10 at 1.15       |
        | buy  | 1.15  | 2.00 to 2.16 | rests with 10 at 1.15 |
        | sell | 0.95  | 2.05 to 2.20 | sells 10 at 0.95      |
        | sell | 0.95  | 2.04 to 2.20 | rests with 10 at 0.95 |

    Scenario Outline: An order in a leg must make up a whole unit of the ratio
      Given a broker-dealer enters order C to <side> 3 of the ratio spread at <limit>
      When a broker-dealer enters order X to <contra> <size> Jun 50 calls at 2.10
      Then order C rests with <left> at <limit>

      Examples:
        | side | contra | limit | size | left |
        | buy  | sell   | 1.20  | 1    | 3    |
        | buy  | sell   | 1.20  | 2    | 2    |
        | buy  | sell   | 1.20  | 5    | 1    |
        | sell | buy    | 0.90  | 1    | 3    |
        | sell | buy    | 0.90  | 2    | 2    |

    Scenario: An order in a leg goes to the better-priced resting order first
      Given a broker-dealer enters order A to buy 5 of the spread at 1.15
      And a broker-dealer enters order B to buy 5 of the spread at 1.16
      When a broker-dealer offers 6 Jun 50 calls at 2.15
      Then order B buys 5 at 1.15
      And order A buys 1 at 1.15

    Scenario: An away price that reaches a resting order does nothing
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When the away market in Jun 50 call is 2.00 to 2.10
      Then order C rests with 10 at 1.15

    Scenario: An all-or-none order in a leg does not fill a resting order
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Jun 50 calls at 2.15, marked AON
      Then order C rests with 10 at 1.15

    Scenario: An order in one leg does nothing while the other leg is halted
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      And the Jun 55 call is halted
      When a broker-dealer offers 10 Jun 50 calls at 2.15
      Then order C does not trade

    Scenario Outline: A resting order needs only the sides of the legs that it would trade with
      Given the market maker quotes Jun 55 call at <Jun 55>
      And a broker-dealer enters order C to <side> 10 of the spread at <price>
      When the market maker quotes Jun 50 call at <Jun 50>
      Then order C <side>s 10 at <price>

      Examples:
        | side | price | Jun 50       | Jun 55       |
        | buy  | 1.15  | none to 2.15 | 1.00 to none |
        | sell | 0.95  | 2.05 to none | none to 1.10 |

    Scenario Outline: The legs fill a resting order that the other side of the complex book does not reach
      Given a broker-dealer enters order C to <side> 10 of the spread at <price>
      And a broker-dealer enters order R to <contra> 10 of the spread at <short>
      When a broker-dealer enters order X to <contra> 10 Jun 50 calls at 2.10
      Then order C <side>s 10 at <price>
      And order R does not trade

      Examples:
        | side | contra | price | short |
        | buy  | sell   | 1.10  | 1.18  |
        | sell | buy    | 1.00  | 0.92  |

    Scenario Outline: A resting order is watched though a better-priced one cannot be filled
      Given a broker-dealer enters order A to <side> 50 of the spread at <better>, marked AON
      And a broker-dealer enters order C to <side> 20 of the spread at 1.05, marked AON
      And a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order S to <contra> 10 of the spread at 1.05
      Then order C <side>s 20 at 1.05
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | 1.06   |
        | sell | buy    | 1.04   |

    Scenario Outline: Orders left crossed by a halt trade as if the later side were arriving
      # All-or-none orders sit out the reopening. Order R is too small for order A, so it goes to order B.
      Given the class is halted
      And a broker-dealer enters order A to <side> 10 of the spread at <best>, marked AON
      And a broker-dealer enters order B to <side> 5 of the spread at 1.05, marked AON
      And a broker-dealer enters order R to <contra> 5 of the spread at 1.05
      And a broker-dealer enters order S to <contra> 5 of the spread at 1.05
      When the class reopens
      Then order B <side>s 5 at 1.05
      And order A does not trade

      Examples:
        | side | contra | best |
        | buy  | sell   | 1.06 |
        | sell | buy    | 1.04 |

    Scenario: An order is ranked in the book under this paragraph
      When a broker-dealer enters order C to buy 10 of the spread at 1.10
      Then order C rests with 10 at 1.10 under 980NY(c)(iii)(A)

    Scenario: The book is looked at for a waiting auction after each resting order has traded
      The legs come to 1.10. A takes 5, which leaves C leading its side, so C is auctioned and does not take the rest.

      Given a broker-dealer enters order A to buy 5 of the spread at 1.17
      And a broker-dealer enters order C to buy 5 of the spread at 1.12, marked COA
      When the market maker quotes Jun 50 call at 2.00 to 2.10
      Then order C starts an auction
      And order C does not trade

    Scenario: The book is not watched in a halt, so an order that is crossed then starts no auction
      Given a broker-dealer enters order C to buy 10 of the spread at 1.00, marked COA
      And the class is halted
      When a broker-dealer offers 10 of the spread at 1.00
      Then order C starts no auction
      And order C rests with 10 at 1.00

  Rule: 980NY(c)(iii)(B) Anyone may trade with a resting order
    Members may send orders against the complex book. The text points to the single-series rule for the allocation,
    which shares by size; we follow paragraph (b), which says time.

    Scenario: An ATP Holder trades against an Electronic Complex Order shown in the Consolidated Book
      C takes 4 of R's 10, which leaves 6.

      When a broker-dealer enters order R to sell 10 of the spread at 1.05
      Then order R rests with 10 at 1.05
      When a firm enters order C to buy 4 of the spread at 1.05
      Then order C buys 4 at 1.05
      And order R rests with 6 at 1.05

    Scenario: A complex trade is allocated to Customers first and then by time
      The Customer takes 5 of the 17. A came before B, so the other 12 go 10 and 2. By size they would go 3 and 9.

      Given a broker-dealer enters order A to sell 10 of the spread at 1.05
      And a broker-dealer enters order B to sell 30 of the spread at 1.05
      And a customer enters order K to sell 5 of the spread at 1.05
      When a broker-dealer bids for 17 of the spread at 1.05
      Then order K sells 5 at 1.05
      And order A sells 10 at 1.05
      And order B sells 2 at 1.05

    Scenario Outline: An order from any kind of participant may trade with the complex book
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When <someone> enters order C to <side> 4 of the spread at 1.05
      Then order C <side>s 4 at 1.05
      And order R rests with 6 at 1.05

      Examples:
        | someone        | side | contra |
        | a customer     | buy  | sell   |
        | a firm         | sell | buy    |
        | a market maker | buy  | sell   |

    Scenario Outline: An order is allocated to Customers and then by time, not by size
      # Sharing by size would give order A 3 and order B 9.
      Given a broker-dealer enters order A to <contra> 10 of the spread at 1.05
      And a broker-dealer enters order B to <contra> 30 of the spread at 1.05
      And a customer enters order C to <contra> 5 of the spread at 1.05
      When a broker-dealer enters order D to <side> 17 of the spread at 1.05
      Then order C <contra>s 5 at 1.05
      And order A <contra>s 10 at 1.05
      And order B <contra>s 2 at 1.05

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: When a crossed book uncrosses, a later Customer goes ahead of an earlier order at its price
      The orders meet only outside the Complex NBBO, so the opening trades nothing. D takes 2 from J. B takes J's last 1,
      then K's 3 at its own price since K came after it, and only then 2 from S.

      Given the class is halted
      And the away market in Jun 50 call is <away>
      And a customer enters order J to <contra> 3 of the spread at <price>
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And a broker-dealer enters order B to <side> 6 of the spread at <limit>
      And a customer enters order K to <contra> 3 of the spread at <price>
      And a broker-dealer enters order D to <side> 2 of the spread at <best>
      When the class reopens
      Then order J <contra>s 3 at <price>
      And order K <contra>s 3 at <limit>
      And order S <contra>s 2 at <price>
      And order K trades before order S

      Examples:
        | side | contra | away         | price | limit | best |
        | buy  | sell   | 2.00 to 2.00 | 1.02  | 1.05  | 1.06 |
        | sell | buy    | 2.20 to 2.20 | 1.08  | 1.05  | 1.04 |

  @before:coa-priority
  Rule: 980NY(c)(ii)(B) Resting orders watch the legs, before the filing
    The earlier number of (c)(iii)(A).

    Scenario: Formerly, an Electronic Complex Order that was not marketable rested in the Consolidated Book
      C is a cent short of the leg markets' 2.20 - 1.00 = 1.20.

      When a broker-dealer enters order C to buy 10 of the spread at 1.19
      Then order C rests with 10 at 1.19 under 980NY(c)(ii)(B)

    Scenario: Formerly, a new order in the leg markets executed a resting Electronic Complex Order
      X brings the leg markets from 1.20 to 2.15 - 1.00 = 1.15, for 6 units.

      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer enters order X to sell 6 Jun 50 calls at 2.15
      Then order C buys 6 at 1.15 under 980NY(c)(ii)(B)

    Scenario Outline: Formerly, an order that cannot trade on arrival rests, whole or in part
      When a broker-dealer enters order C to <side> 14 of the spread at <price>
      Then order C rests with <left> at <price>

      Examples:
        | side | price | left |
        | buy  | 1.19  | 14   |
        | buy  | 1.20  | 4    |
        | sell | 0.91  | 14   |
        | sell | 0.90  | 4    |

    Scenario Outline: Formerly, an order in either leg that reaches a resting order fills it at the legs' prices
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      When a broker-dealer <leg order>
      Then order C <side>s 10 at <price> under 980NY(c)(ii)(B)

      Examples:
        | side | limit | leg order                        | price |
        | buy  | 1.15  | offers 10 Jun 50 calls at 2.15   | 1.15  |
        | buy  | 1.15  | offers 10 Jun 50 calls at 2.14   | 1.14  |
        | buy  | 1.15  | bids for 10 Jun 55 calls at 1.05 | 1.15  |
        | sell | 0.95  | bids for 10 Jun 50 calls at 2.05 | 0.95  |
        | sell | 0.95  | bids for 10 Jun 50 calls at 2.06 | 0.96  |
        | sell | 0.95  | offers 10 Jun 55 calls at 1.05   | 0.95  |

    Scenario Outline: Formerly, an updated quote fills a resting order unless it stops one cent short
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <market>
      Then order C <outcome>

      Examples:
        | side | limit | market       | outcome               |
        | buy  | 1.15  | 2.00 to 2.15 | buys 10 at 1.15       |
        | buy  | 1.15  | 2.00 to 2.16 | rests with 10 at 1.15 |
        | sell | 0.95  | 2.05 to 2.20 | sells 10 at 0.95      |
        | sell | 0.95  | 2.04 to 2.20 | rests with 10 at 0.95 |

    Scenario Outline: Formerly, an order in a leg must make up a whole unit of the ratio
      Given a broker-dealer enters order C to <side> 3 of the ratio spread at <limit>
      When a broker-dealer enters order X to <contra> <size> Jun 50 calls at 2.10
      Then order C rests with <left> at <limit>

      Examples:
        | side | contra | limit | size | left |
        | buy  | sell   | 1.20  | 1    | 3    |
        | buy  | sell   | 1.20  | 2    | 2    |
        | buy  | sell   | 1.20  | 5    | 1    |
        | sell | buy    | 0.90  | 1    | 3    |
        | sell | buy    | 0.90  | 2    | 2    |

    Scenario: Formerly, an order in a leg goes to the better-priced resting order first
      Given a broker-dealer enters order A to buy 5 of the spread at 1.15
      And a broker-dealer enters order B to buy 5 of the spread at 1.16
      When a broker-dealer offers 6 Jun 50 calls at 2.15
      Then order B buys 5 at 1.15
      And order A buys 1 at 1.15

    Scenario: Formerly, an away price that reaches a resting order does nothing
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When the away market in Jun 50 call is 2.00 to 2.10
      Then order C rests with 10 at 1.15

    Scenario: Formerly, an all-or-none order in a leg does not fill a resting order
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      When a broker-dealer offers 10 Jun 50 calls at 2.15, marked AON
      Then order C rests with 10 at 1.15

    Scenario: Formerly, an order in one leg does nothing while the other leg is halted
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15
      And the Jun 55 call is halted
      When a broker-dealer offers 10 Jun 50 calls at 2.15
      Then order C does not trade

  @before:coa-priority
  Rule: 980NY(c)(ii)(C) Anyone may trade with a resting order, before the filing
    The earlier number of (c)(iii)(B).

    Scenario Outline: Formerly, an order from any kind of participant may trade with the complex book
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When <someone> enters order C to <side> 4 of the spread at 1.05
      Then order C <side>s 4 at 1.05
      And order R rests with 6 at 1.05

      Examples:
        | someone        | side | contra |
        | a customer     | buy  | sell   |
        | a firm         | sell | buy    |
        | a market maker | buy  | sell   |

    Scenario Outline: Formerly, an order is allocated to Customers and then by time, not by size
      # Sharing by size would give order A 3 and order B 9.
      Given a broker-dealer enters order A to <contra> 10 of the spread at 1.05
      And a broker-dealer enters order B to <contra> 30 of the spread at 1.05
      And a customer enters order C to <contra> 5 of the spread at 1.05
      When a broker-dealer enters order D to <side> 17 of the spread at 1.05
      Then order C <contra>s 5 at 1.05
      And order A <contra>s 10 at 1.05
      And order B <contra>s 2 at 1.05

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: Formerly, when a crossed book uncrosses, a later Customer goes ahead of an earlier order at its price
      The orders meet only outside the Complex NBBO, so the opening trades nothing. D takes 2 from J. B takes J's last 1,
      then K's 3 at its own price since K came after it, and only then 2 from S.

      Given the class is halted
      And the away market in Jun 50 call is <away>
      And a customer enters order J to <contra> 3 of the spread at <price>
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And a broker-dealer enters order B to <side> 6 of the spread at <limit>
      And a customer enters order K to <contra> 3 of the spread at <price>
      And a broker-dealer enters order D to <side> 2 of the spread at <best>
      When the class reopens
      Then order J <contra>s 3 at <price>
      And order K <contra>s 3 at <limit>
      And order S <contra>s 2 at <price>
      And order K trades before order S

      Examples:
        | side | contra | away         | price | limit | best |
        | buy  | sell   | 2.00 to 2.00 | 1.02  | 1.05  | 1.06 |
        | sell | buy    | 2.20 to 2.20 | 1.08  | 1.05  | 1.04 |
