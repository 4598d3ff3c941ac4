Feature: 980NY(b) Priority in the complex book

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.

  Rule: 980NY(b) Price, then Customers, then time
    Resting complex orders rank by net price. At one price Customers come first, and each group goes in order of entry.

    Scenario: Electronic Complex Orders rank by net price and then by time of entry
      D came last but offers least, and takes 10 of the 14. A came before B, and takes the other 4.

      Given a broker-dealer enters order A to sell 10 of the spread at 1.05
      And a broker-dealer enters order B to sell 10 of the spread at 1.05
      And a broker-dealer enters order D to sell 10 of the spread at 1.04
      When a broker-dealer bids for 14 of the spread at 1.05
      Then order D sells 10 at 1.04
      And order A sells 4 at 1.05
      And order B does not trade

    Scenario: A Customer ranks ahead of an earlier non-Customer at the same price
      B takes all 4 of the complex offer. The leg markets then offer 8 at 2.10 - 1.00 = 1.10: B's last 6, and 2 for A.

      Given a broker-dealer enters order A to buy 10 of the spread at 1.10
      And a customer enters order B to buy 10 of the spread at 1.10
      When a broker-dealer offers 4 of the spread at 1.10
      Then order B buys 4 at 1.10
      When a broker-dealer offers 8 Jun 50 calls at 2.10
      Then order B buys 10 at 1.10
      And order A buys 2 at 1.10

    Scenario Outline: A price one cent better goes ahead of an earlier Customer
      Given a customer enters order A to <side> 10 of the spread at 1.05
      And a broker-dealer enters order B to <side> 10 of the spread at <better>
      When a broker-dealer enters order C to <contra> 14 of the spread at 1.05
      Then order B <side>s 10 at <better>
      And order A <side>s 4 at 1.05

      Examples:
        | side | contra | better |
        | buy  | sell   | 1.06   |
        | sell | buy    | 1.04   |

    Scenario Outline: Credits rank by net price too
      Given "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And a broker-dealer enters order A to <side> 10 of the reverse at -1.05
      And a broker-dealer enters order B to <side> 10 of the reverse at <better>
      When a broker-dealer enters order C to <contra> 10 of the reverse at -1.05
      Then order B <side>s 10 at <better>
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | -1.04  |
        | sell | buy    | -1.06  |

    Scenario Outline: A Customer goes ahead of anyone else's earlier order at that price
      Given <someone> enters order A to <side> 10 of the spread at 1.05
      And a customer enters order B to <side> 10 of the spread at 1.05
      When a broker-dealer enters order C to <contra> 11 of the spread at 1.05
      Then order B <side>s 10 at 1.05
      And order A <side>s 1 at 1.05

      Examples:
        | someone         | side | contra |
        | a broker-dealer | buy  | sell   |
        | a professional  | buy  | sell   |
        | a firm          | buy  | sell   |
        | a market maker  | buy  | sell   |
        | a broker-dealer | sell | buy    |
        | a professional  | sell | buy    |

    Scenario Outline: Within each group the earlier order fills first, whatever the sizes
      Given <first> enters order A to <side> 10 of the spread at 1.05
      And 1 ms later <second> enters order B to <side> 30 of the spread at 1.05
      When a broker-dealer enters order C to <contra> 12 of the spread at 1.05
      Then order A <side>s 10 at 1.05
      And order B <side>s 2 at 1.05

      Examples:
        | first           | second          | side | contra |
        | a customer      | a customer      | buy  | sell   |
        | a customer      | a customer      | sell | buy    |
        | a broker-dealer | a broker-dealer | buy  | sell   |
        | a broker-dealer | a broker-dealer | sell | buy    |
        | a firm          | a professional  | buy  | sell   |
        | a firm          | a market maker  | sell | buy    |

    Scenario: A part fill keeps an order's place
      Given a broker-dealer enters order A to buy 10 of the spread at 1.05
      And a broker-dealer enters order B to buy 10 of the spread at 1.05
      And a broker-dealer offers 4 of the spread at 1.05
      When a broker-dealer offers 6 of the spread at 1.05
      Then order A buys 10 at 1.05
      And order B does not trade

    Scenario Outline: A smaller size keeps an order's place and a larger one loses it
      Given a broker-dealer enters order A to sell 10 of the spread at 1.05
      And a broker-dealer enters order B to sell 10 of the spread at 1.05
      And 1 ms later the sender changes order A to <size>
      When a broker-dealer bids for 5 of the spread at 1.05
      Then order <first> sells 5 at 1.05

      Examples:
        | size | first |
        | 9    | A     |
        | 11   | B     |

    Scenario: An order moved to a new price goes behind those already there
      Given a broker-dealer enters order A to buy 10 of the spread at 1.04
      And a broker-dealer enters order B to buy 10 of the spread at 1.05
      And 1 ms later the sender changes order A to a price of 1.05
      When a broker-dealer offers 10 of the spread at 1.05
      Then order B buys 10 at 1.05
      And order A does not trade

    Scenario Outline: The same ranking decides who gets new interest in a leg
      Given a broker-dealer enters order A to <side> 4 of the spread at <price>
      And a broker-dealer enters order B to <side> 4 of the spread at <price>
      And a customer enters order C to <side> 4 of the spread at <price>
      When a broker-dealer enters order X to <contra> 9 Jun 50 calls at 2.10
      Then order C <side>s 4 at <price>
      And order A <side>s 4 at <price>
      And order B <side>s 1 at <price>
      And order C trades before order A

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.10  |
        | sell | buy    | 1.00  |

    Scenario Outline: The better-priced order gets new interest in a leg ahead of an earlier Customer
      Given a customer enters order A to <side> 5 of the spread at <price>
      And a broker-dealer enters order B to <side> 5 of the spread at <better>
      When a broker-dealer enters order X to <contra> 6 Jun 50 calls at 2.10
      Then order B <side>s 5 at <price>
      And order A <side>s 1 at <price>

      Examples:
        | side | contra | price | better |
        | buy  | sell   | 1.10  | 1.11   |
        | sell | buy    | 1.00  | 0.99   |
