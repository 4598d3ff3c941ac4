Feature: 964NYP Trading in a single series

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20
    # Order R rests here first. Order T arrives later.

  Rule: 964NYP Matching, away prices and routing
    Assumed, as the filings do not give this text. While a series is open, orders trade at the resting price and never at
    a price worse than another market shows. An ordinary order that still reaches an away price is routed.

    # The price of a trade

    Scenario Outline: An order that reaches a resting order trades at the resting price
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      Then order T <side>s 10 at 2.10 under 964NYP
      And order R <contra>s 10 at 2.10 under 964NYP

      Examples:
        | side | contra | limit |
        | buy  | sell   | 2.10  |
        | buy  | sell   | 2.15  |
        | sell | buy    | 2.10  |
        | sell | buy    | 2.05  |

    Scenario Outline: An order one cent short rests
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      Then order T does not trade
      And order T rests with 10 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 2.09  |
        | sell | buy    | 2.11  |

    Scenario: A buyer takes the lowest offers first, up to its limit, and rests the balance
      Given a broker-dealer offers 5 Jun 50 calls at 2.12
      And a broker-dealer offers 5 Jun 50 calls at 2.11
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 12 Jun 50 calls at 2.11
      Then order T buys 5 at 2.10 and 5 at 2.11
      And order T rests with 2 at 2.11

    Scenario: A seller takes the highest bids first
      Given a broker-dealer bids for 5 Jun 50 calls at 2.09
      And a broker-dealer bids for 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 7 Jun 50 calls at 2.09
      Then order T sells 5 at 2.10 and 2 at 2.09

    # Away prices and routing

    Scenario Outline: An order that locks or crosses an away price is routed and leaves the book
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>, marked <time in force>
      Then order T is routed under 964NYP
      And the NBB of the Jun 50 call is 2.00
      And the NBO of the Jun 50 call is 2.20

      Examples:
        | side | limit | time in force |
        | buy  | 2.20  | Day           |
        | buy  | 2.21  | GTC           |
        | sell | 2.00  | GTC           |
        | sell | 1.99  | Day           |

    Scenario Outline: An order one cent short of the away price rests
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      Then order T rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 2.19  |
        | sell | 2.01  |

    Scenario Outline: An order trades here at the away price before the balance is routed
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>
      Then order T <side>s 6 at <price>
      And the remaining 4 of order T are routed under 964NYP

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.20  |
        | sell | buy    | 2.00  |

    Scenario Outline: An order is routed rather than trade here one cent through the away price
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>
      Then order T does not trade
      And order T is routed under 964NYP

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.21  |
        | sell | buy    | 1.99  |

    Scenario Outline: With no away price on the far side an order trades and rests freely
      Given the away market in Jun 50 calls is <away bid> to <away offer>
      And a broker-dealer enters order R to <contra> 6 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>
      Then order T <side>s 6 at <price>
      And order T rests with 4 at <price>

      Examples:
        | side | contra | away bid | away offer | price |
        | buy  | sell   | 2.00     | none       | 2.50  |
        | sell | buy    | none     | 2.20       | 1.50  |

    Scenario: A resting order changed to the away price is routed
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When the sender changes order R to a price of 2.20
      Then order R is routed under 964NYP

    Scenario Outline: An IOC or FOK order neither routes nor trades through, and is cancelled
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>, marked <mark>
      Then order T does not trade
      And order T is cancelled

      Examples:
        | side | contra | price | mark |
        | buy  | sell   | 2.21  | IOC  |
        | buy  | sell   | 2.21  | FOK  |
        | sell | buy    | 1.99  | IOC  |
        | sell | buy    | 1.99  | FOK  |

    Scenario Outline: A hidden order at the away price rests instead of routing
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>, marked <mark>
      Then order T rests with 10 at <price>

      Examples:
        | side | price | mark          |
        | buy  | 2.20  | non-displayed |
        | buy  | 2.20  | AON           |
        | buy  | 2.20  | MTS 5         |
        | sell | 2.00  | non-displayed |
        | sell | 2.00  | AON           |
        | sell | 2.00  | MTS 5         |

    Scenario Outline: An ISO trades through the away price and its balance is not routed
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>, marked ISO
      Then order T <side>s 6 at <price> under 964NYP
      And order T rests with 4 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.25  |
        | sell | buy    | 1.95  |

    Scenario: An ISO still keeps to its own limit
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.26
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.25, marked IOC and ISO
      Then order T does not trade
      And order T is cancelled

    Scenario Outline: An ISO that has come to rest may no longer trade through the away price
      Given the class is halted
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>, marked ISO
      When the class reopens
      Then order T does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.25  |
        | sell | buy    | 1.95  |

    Scenario: A quote at the away price rests instead of routing
      When market maker M2 sends quote Q in Jun 50 calls at 2.20 to none
      Then quote Q rests with 10 at 2.20

    Scenario Outline: A quote that would lock this book through the away price is cancelled only while the series is open
      Given a broker-dealer offers 10 Jun 50 calls at 2.21
      And the class <state>
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 to none
      Then quote Q <outcome>

      Examples:
        | state     | outcome                   |
        | is open   | is cancelled under 964NYP |
        | is halted | rests with 10 at 2.21     |

    # Orders with a minimum

    Scenario Outline: An FOK or AON order may gather its whole size from several prices
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at 2.10
      And a broker-dealer enters order S to <contra> 4 Jun 50 calls at <limit>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>, marked <mark>
      Then order T <side>s 6 at 2.10 and 4 at <limit>

      Examples:
        | side | contra | limit | mark |
        | buy  | sell   | 2.11  | FOK  |
        | buy  | sell   | 2.11  | AON  |
        | sell | buy    | 2.09  | FOK  |
        | sell | buy    | 2.09  | AON  |

    Scenario Outline: An FOK order does not count a contract beyond its limit or the away price
      Given a broker-dealer enters order R to <contra> 9 Jun 50 calls at 2.10
      And a broker-dealer enters order S to <contra> 1 Jun 50 call at <next price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>, marked FOK
      Then order T does not trade
      And order T is cancelled
      And order R rests with 9 at 2.10

      Examples:
        | side | contra | next price | limit |
        | buy  | sell   | 2.11       | 2.10  |
        | buy  | sell   | 2.21       | 2.21  |
        | sell | buy    | 2.09       | 2.10  |
        | sell | buy    | 1.99       | 1.99  |

    Scenario Outline: An AON or MTS order one contract short of its minimum rests whole
      Given a broker-dealer enters order R to <contra> <available> Jun 50 calls at 2.10
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at 2.10, marked <mark>
      Then order T does not trade
      And order T rests with 10 at 2.10

      Examples:
        | side | contra | mark  | available |
        | buy  | sell   | AON   | 9         |
        | sell | buy    | AON   | 9         |
        | buy  | sell   | MTS 4 | 3         |
        | sell | buy    | MTS 4 | 3         |

    Scenario: An MTS order that finds exactly its minimum trades it
      Given a broker-dealer enters order R to sell 4 Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.10, marked MTS 4
      Then order T buys 4 at 2.10
      And order T rests with 6 at 2.10

    Scenario Outline: A resting AON order trades with an order of its own size, and a smaller one goes on to the next price
      Given a broker-dealer offers 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer offers 10 Jun 50 calls at 2.11
      When a broker-dealer enters order T to buy <size> Jun 50 calls at 2.11, marked IOC
      Then order T buys <size> at <price>

      Examples:
        | size | price |
        | 10   | 2.10  |
        | 9    | 2.11  |

    # An away price moves onto a resting order

    Scenario Outline: A resting order stays, and may trade, when an away price locks it
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is <away bid> to <away offer>
      And a broker-dealer enters order T to <contra> 4 Jun 50 calls at 2.10
      Then order R <side>s 4 at 2.10
      And order R rests with 6 at 2.10

      Examples:
        | side | contra | away bid | away offer |
        | buy  | sell   | 2.00     | 2.10       |
        | sell | buy    | 2.10     | 2.20       |

    Scenario Outline: A resting order stays, but may not trade, when an away price is one cent better
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is <away bid> to <away offer>
      And a broker-dealer enters order T to <contra> 4 Jun 50 calls at 2.10
      Then order R does not trade
      And order R rests with 10 at 2.10

      Examples:
        | side | contra | away bid | away offer |
        | buy  | sell   | 2.00     | 2.09       |
        | sell | buy    | 2.11     | 2.20       |

    Scenario: A bid held up by the away offer trades at its own price once that offer moves off
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.12
      And the away market in Jun 50 calls is 2.00 to 2.09
      And a broker-dealer enters order T to sell 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.00 to 2.12
      Then order R buys 10 at 2.12 under 964NYP
      And order T sells 10 at 2.12

    Scenario: An offer held up by the away bid trades at its own price once that bid moves off
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.08
      And the away market in Jun 50 calls is 2.11 to 2.20
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.08 to 2.20
      Then order R sells 10 at 2.08 under 964NYP
      And order T buys 10 at 2.08

    Scenario Outline: An away price that stops one cent short of moving off frees nothing
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is <first market>
      And a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is <second market>
      Then order R does not trade

      Examples:
        | side | contra | first market | second market |
        | buy  | sell   | 2.00 to 2.08 | 2.00 to 2.09  |
        | sell | buy    | 2.12 to 2.20 | 2.11 to 2.20  |

    # Opens and halts

    Scenario Outline: Nothing trades while the series is not open
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      And <state>
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is 2.01 to 2.19
      Then order T does not trade
      And order R rests with 10 at 2.10

      Examples:
        | state                     |
        | the class has not opened  |
        | the class is halted       |
        | the Jun 50 call is halted |

    Scenario: Nothing is routed during a halt
      Given the class is halted
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      Then order T rests with 10 at 2.20

    Scenario: A halt in another series does not stop this one
      Given the Jun 55 call is halted
      And a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.10
      Then order T buys 10 at 2.10

    Scenario Outline: Orders that lock or cross before the open trade at the earlier one's price
      Given the class has not opened
      And a broker-dealer enters order R to <side> 10 Jun 50 calls at <earlier>
      And a broker-dealer enters order T to <contra> 6 Jun 50 calls at <later>
      When the class opens
      Then order R <side>s 6 at <earlier> under 964NYP
      And order T <contra>s 6 at <earlier>
      And order R rests with 4 at <earlier>

      Examples:
        | side | contra | earlier | later |
        | buy  | sell   | 2.15    | 2.05  |
        | sell | buy    | 2.05    | 2.15  |
        | buy  | sell   | 2.10    | 2.10  |

    Scenario: Orders one cent apart do not trade at the open
      Given the class has not opened
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order T to sell 10 Jun 50 calls at 2.11
      When the class opens
      Then order R rests with 10 at 2.10
      And order T rests with 10 at 2.11

    Scenario Outline: The open does not trade through an away price
      Given the class has not opened
      And a broker-dealer enters order R to buy 10 Jun 50 calls at <price>
      And a broker-dealer enters order T to sell 10 Jun 50 calls at <price>
      When the class opens
      Then order R does not trade

      Examples:
        | price |
        | 2.21  |
        | 1.99  |

    Scenario: Orders that crossed during a halt trade when it ends
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      And the class is halted
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.15
      When the class reopens
      Then order T buys 10 at 2.10 under 964NYP

    Scenario Outline: At the open each pair trades at its own earlier order's price
      Given the class has not opened
      And a broker-dealer enters order R to <contra> 5 Jun 50 calls at <their limit>
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      And a broker-dealer enters order S to <contra> 5 Jun 50 calls at <their limit>
      When the class opens
      Then order R <contra>s 5 at <their limit>
      And order S <contra>s 5 at <limit>

      Examples:
        | side | contra | limit | their limit |
        | buy  | sell   | 2.15  | 2.05        |
        | sell | buy    | 2.05  | 2.15        |

    Scenario Outline: At the open an order passes over those at a price that it could meet only through the away price
      T meets the earlier A at A's 2.10. It could meet the later B only at its own price.

      Given the class has not opened
      And the away market in Jun 50 calls is 2.00 to 2.20
      And a broker-dealer enters order A to <contra> 5 Jun 50 calls at 2.10
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>, marked non-displayed
      And a broker-dealer enters order B to <contra> 5 Jun 50 calls at 2.10
      When the class opens
      Then order T <side>s 5 at 2.10
      And order B does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 2.21  |
        | sell | buy    | 1.99  |

    Scenario Outline: At the open the later order is shared among the earlier ones, as if it had just arrived
      Given the class has not opened
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to <contra> 30 Jun 50 calls at 2.10
      And a broker-dealer enters order T to <side> 20 Jun 50 calls at 2.10
      When the class opens
      Then order R <contra>s 5 at 2.10
      And order S <contra>s 15 at 2.10

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    # The national best prices

    Scenario Outline: Each national best price is the better of this market's and the away market's
      When the away market in Jun 50 calls is <away>
      And the market maker quotes Jun 50 calls at <here>
      Then the NBB of the Jun 50 call is <NBB>
      And the NBO of the Jun 50 call is <NBO>

      Examples:
        | away         | here         | NBB  | NBO  |
        | 2.00 to 2.20 | 2.01 to 2.19 | 2.01 | 2.19 |
        | 2.00 to 2.20 | 1.99 to 2.21 | 2.00 | 2.20 |
        | none to 2.20 | 1.99 to none | 1.99 | 2.20 |
        | 2.00 to none | none to 2.21 | 2.00 | 2.21 |
        | none to 2.20 | none to 2.21 | none | 2.20 |
        | 2.00 to none | 1.99 to none | 2.00 | none |

    Scenario: Displayed orders set the national best prices
      When a broker-dealer bids for 10 Jun 50 calls at 2.05
      And a broker-dealer offers 10 Jun 50 calls at 2.15
      Then the NBB of the Jun 50 call is 2.05
      And the NBO of the Jun 50 call is 2.15

    Scenario Outline: Hidden orders do not set the national best prices
      When a broker-dealer bids for 10 Jun 50 calls at 2.05, marked <mark>
      And a broker-dealer offers 10 Jun 50 calls at 2.15, marked <mark>
      Then the NBB of the Jun 50 call is 2.00
      And the NBO of the Jun 50 call is 2.20

      Examples:
        | mark          |
        | non-displayed |
        | AON           |
        | MTS 5         |
