Feature: 980NYP(b)(1) Kinds of complex order

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(b) Types of ECOs
    The order types and times in force that a complex order may have.

  Rule: 980NYP(b)(1) Order types
    A complex order is a limit order, a Complex Only limit order or a Complex QCC, and nothing else.

    Scenario Outline: A limit order is accepted
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05
      Then order C is accepted under 980NYP(b)(1)
      And order C rests with 10 at 1.05

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: A Complex Only limit order is accepted
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked Complex Only
      Then order C is accepted under 980NYP(b)(1)
      And order C rests with 10 at 1.05

    Scenario: A Complex QCC is accepted and trades
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X is accepted under 980NYP(b)(1)
      And order X buys 1000 at 1.05
      And order Y sells 1000 at 1.05

    Scenario Outline: A market order is rejected
      When a broker-dealer enters order C to <side> 10 of the spread at the market
      Then order C is rejected under 980NYP(b)(1)
      And order C does not trade

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: An order of any other type is rejected
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked <mark>
      Then order C is rejected under 980NYP(b)(1)
      And order C does not trade

      Examples:
        | mark          |
        | AON           |
        | MTS 5         |
        | ISO           |
        | non-displayed |

    Scenario Outline: A mark that only other rules read leaves it a limit order
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked <mark>
      Then order C buys 10 at 1.20

      Examples:
        | mark        |
        | CUBE        |
        | CTB         |
        | open outcry |

    Scenario: A market order in a single series is left to the general rule on orders
      When a broker-dealer enters order C to buy 10 Jun 50 calls at the market
      Then order C is rejected under 900.3NYP
