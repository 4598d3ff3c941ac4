Feature: 935NY Trading against one's own client

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # Order A is always the agency order, and order P the member's own.

  Rule: 935NY Order exposure
    A member may take the other side of its client's order only if that order was on show for a second, its own price
    was there a second earlier, or it used a CUBE or complex order auction. Otherwise the trade stands and raises an alert.

    Scenario: A User trades as principal with its agency order after 999 ms
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When 999 ms later a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And an alert names F1 under 935NY

    Scenario: The agency order was exposed for one second
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When 1 s later a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: The User had been offering for one second when the agency order came
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      When 1 s later a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: The User sends the agency order to a CUBE Auction
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked CUBE
      When a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: The User responds to the COA of its agency order
      They trade when the auction ends at 100 ms, well short of a second.

      Given a customer of F1 enters order A to buy 10 of the spread at 1.05, marked COA
      When 50 ms later a firm of F1 enters order P to sell 10 of the spread at 1.05, marked GTX
      And the auction runs its course
      Then order A buys 10 at 1.05
      And there is no alert

    # Who is caught

    Scenario Outline: A member that trades with its client at once draws an alert
      Given <client> of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When <principal> of F1 enters order P to sell 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And order P sells 10 at 2.10
      And an alert names F1 under 935NY

      Examples:
        | client          | principal      |
        | a customer      | a firm         |
        | a professional  | a firm         |
        | a broker-dealer | a firm         |
        | a customer      | a market maker |
        | a professional  | a market maker |
        | a broker-dealer | a market maker |

    Scenario Outline: There is no alert unless one member is agent on one side and principal on the other
      Given <buyer> enters order B to buy 10 Jun 50 calls at 2.10
      When <seller> enters order S to sell 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10
      And there is no alert

      Examples: Two members
        | buyer            | seller           |
        | a customer of F1 | a firm of F2     |
        | a firm of F1     | a customer of F2 |

      Examples: An order that names no member
        | buyer            | seller       |
        | a customer       | a firm       |
        | a customer of F1 | a firm       |
        | a customer       | a firm of F1 |

      Examples: Two clients, or two of the member's own accounts
        | buyer                | seller                |
        | a customer of F1     | a customer of F1      |
        | a customer of F1     | a broker-dealer of F1 |
        | a professional of F1 | a customer of F1      |
        | a firm of F1         | a firm of F1          |
        | a firm of F1         | a market maker of F1  |
        | a market maker of F1 | a firm of F1          |

    Scenario: Orders that do not trade raise no alert
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When a firm of F1 enters order P to sell 10 Jun 50 calls at 2.11
      Then order A does not trade
      And there is no alert

    # First exception: the agency order was exposed

    Scenario Outline: An agency order shown for one millisecond under a second is not exposed enough
      Given a customer of F1 enters order A to <side> 10 <what> at <price>
      When 999 ms later a firm of F1 enters order P to <contra> 10 <what> at <price>
      Then order A <side>s 10 at <price>
      And an alert names F1 under 935NY

      Examples:
        | side | contra | what          | price |
        | buy  | sell   | Jun 50 calls  | 2.10  |
        | sell | buy    | Jun 50 calls  | 2.10  |
        | buy  | sell   | of the spread | 1.05  |
        | sell | buy    | of the spread | 1.05  |

    Scenario Outline: An agency order shown for a second or more may be taken by its member
      Given a customer of F1 enters order A to <side> 10 <what> at <price>
      When <wait> later a firm of F1 enters order P to <contra> 10 <what> at <price>
      Then order A <side>s 10 at <price>
      And there is no alert

      Examples:
        | side | contra | what          | price | wait    |
        | buy  | sell   | Jun 50 calls  | 2.10  | 1 s     |
        | sell | buy    | Jun 50 calls  | 2.10  | 1 s     |
        | buy  | sell   | Jun 50 calls  | 2.10  | 1001 ms |
        | buy  | sell   | of the spread | 1.05  | 1 s     |
        | sell | buy    | of the spread | 1.05  | 1 s     |

    Scenario Outline: A hidden agency order is not exposed however long it waits
      Given a customer of F1 enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      When 5 s later a firm of F1 enters order P to <contra> 10 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10
      And an alert names F1 under 935NY

      Examples:
        | side | contra | mark          |
        | buy  | sell   | non-displayed |
        | sell | buy    | non-displayed |
        | buy  | sell   | AON           |

    Scenario: A new price on the agency order starts its second again
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.05
      And 5 s later the sender changes order A to a price of 2.10
      When 999 ms later a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And an alert names F1 under 935NY

    Scenario: A smaller size on the agency order does not start its second again
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      And 500 ms later the sender changes order A to 8
      When 500 ms later a firm of F1 enters order P to sell 8 Jun 50 calls at 2.10
      Then order A buys 8 at 2.10
      And there is no alert

    Scenario: Time in the book during a halt counts as exposure
      Given the class is halted
      And a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      And 1 s later the class reopens
      When a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And there is no alert

    # Second exception: the member's own price was there first

    Scenario Outline: A member's price one millisecond under a second old draws an alert
      Given a firm of F1 enters order P to <contra> 10 <what> at <price>
      When 999 ms later a customer of F1 enters order A to <side> 10 <what> at <price>
      Then order A <side>s 10 at <price>
      And an alert names F1 under 935NY

      Examples:
        | side | contra | what          | price |
        | buy  | sell   | Jun 50 calls  | 2.10  |
        | sell | buy    | Jun 50 calls  | 2.10  |
        | buy  | sell   | of the spread | 1.05  |
        | sell | buy    | of the spread | 1.05  |

    Scenario Outline: A member's price that has stood for a second or more may meet its client
      Given a firm of F1 enters order P to <contra> 10 <what> at <price>
      When <wait> later a customer of F1 enters order A to <side> 10 <what> at <price>
      Then order A <side>s 10 at <price>
      And there is no alert

      Examples:
        | side | contra | what          | price | wait    |
        | buy  | sell   | Jun 50 calls  | 2.10  | 1 s     |
        | sell | buy    | Jun 50 calls  | 2.10  | 1 s     |
        | buy  | sell   | Jun 50 calls  | 2.10  | 1001 ms |
        | buy  | sell   | of the spread | 1.05  | 1 s     |
        | sell | buy    | of the spread | 1.05  | 1 s     |

    Scenario: A member's price that has stood for a second may meet a hidden agency order too
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      When 1 s later a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked non-displayed
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: A quote under a second old draws an alert
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for 10
      When 999 ms later a customer of M2 enters order A to buy 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And an alert names M2 under 935NY

    Scenario: A quote a second old may meet the market maker's client
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for 10
      When 1 s later a customer of M2 enters order A to buy 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: Time that the member spent at another price does not count
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.15
      And 5 s later the sender changes order P to a price of 2.10
      When 999 ms later a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And an alert names F1 under 935NY

    Scenario: The member's second is counted to the agency order's arrival and not to the trade
      Given the class is halted
      And a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      And 600 ms later a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When 600 ms later the class reopens
      Then order A buys 10 at 2.10
      And an alert names F1 under 935NY

    Scenario: A complex agency order that meets its member's fresh offer on a leg draws an alert
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      When 999 ms later a customer of F1 enters order A to buy 10 of the spread at 1.10
      Then order A buys 10 at 1.10
      And order P sells 10 at 2.10
      And an alert names F1 under 935NY

    Scenario: A complex agency order may meet its member's offer on a leg after a second
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      When 1 s later a customer of F1 enters order A to buy 10 of the spread at 1.10
      Then order P sells 10 at 2.10
      And there is no alert

    Scenario: A member's hidden order that has stood for a second may meet its client
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10, marked non-displayed
      When 1 s later a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: A member's standing leg offer covers a client's order that reaches it only when another leg moves
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      And 1 s later a customer of F1 enters order A to buy 10 of the spread at 1.05
      When 10 ms later a broker-dealer bids for 10 Jun 55 calls at 1.05
      Then order A buys 10 at 1.05
      And order P sells 10 at 2.10
      And there is no alert

    # Third exception: a CUBE auction

    Scenario Outline: An agency order sent through CUBE needs no wait
      Given a customer of F1 enters order A to <side> 10 <what> at <price>, marked CUBE
      When a firm of F1 enters order P to <contra> 10 <what> at <price>
      Then order A <side>s 10 at <price>
      And there is no alert

      Examples:
        | side | contra | what          | price |
        | buy  | sell   | Jun 50 calls  | 2.10  |
        | sell | buy    | Jun 50 calls  | 2.10  |
        | buy  | sell   | of the spread | 1.05  |

    Scenario: A CUBE agency order needs no wait when it arrives second
      Given a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10
      When a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked CUBE
      Then order A buys 10 at 2.10
      And there is no alert

    # Fourth exception: a complex order auction

    Scenario Outline: A member may respond to the auction of its client's order
      Given a customer of F1 enters order A to <side> 10 of the spread at 1.05, marked COA
      When 50 ms later a firm of F1 enters order P to <contra> 10 of the spread at 1.05, marked <time in force>
      And the auction runs its course
      Then order A <side>s 10 at 1.05
      And there is no alert

      Examples:
        | side | contra | time in force |
        | buy  | sell   | GTX           |
        | sell | buy    | GTX           |
        | buy  | sell   | Day           |

    Scenario: Asking for an auction that never starts is no exception
      # The bid is under the 1.05 midpoint of the derived market.
      Given a customer of F1 enters order A to buy 10 of the spread at 1.04, marked COA
      When 50 ms later a firm of F1 enters order P to sell 10 of the spread at 1.04
      Then order A starts no auction
      And order A buys 10 at 1.04
      And an alert names F1 under 935NY

    Scenario: Filling against the member before an auction can start is no exception
      Given a firm of F1 enters order P to sell 10 of the spread at 1.10
      When 50 ms later a customer of F1 enters order A to buy 10 of the spread at 1.10, marked COA
      Then order A starts no auction
      And order A buys 10 at 1.10
      And an alert names F1 under 935NY

    # The last two exceptions hold whichever of the two orders used the auction

    Scenario: A member whose own order went through CUBE needs no wait
      Given a customer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When a firm of F1 enters order P to sell 10 Jun 50 calls at 2.10, marked CUBE
      Then order A buys 10 at 2.10
      And there is no alert

    Scenario: A client's order may respond to the auction of the member's own
      Given a firm of F1 enters order P to sell 10 of the spread at 1.05, marked COA
      When 50 ms later a customer of F1 enters order A to buy 10 of the spread at 1.05
      And the auction runs its course
      Then order A buys 10 at 1.05
      And there is no alert

    # An auction covers its own allocation, and waiting unseen is not exposure

    Scenario Outline: An auction does not cover the balance that rests after it
      Given the class is on the <platform> platform
      And <first> of F1 enters order X to buy 10 of the spread at 1.15, marked COA
      When 999 ms later <second> of F1 enters order Y to sell 10 of the spread at 1.15
      Then order X starts an auction
      And order X buys 10 at 1.15
      And an alert names F1 under 935NY

      Examples:
        | platform | first      | second     |
        | Pillar   | a firm     | a customer |
        | Pillar   | a customer | a firm     |
        | legacy   | a firm     | a customer |
        | legacy   | a customer | a firm     |

    Scenario Outline: The time in an order's own auction counts towards its second
      Given the class is on the <platform> platform
      And <first> of F1 enters order X to sell 10 of the spread at 0.95, marked COA
      When 1 s later <second> of F1 enters order Y to buy 10 of the spread at 0.95
      Then order X starts an auction
      And order X sells 10 at 0.95
      And there is no alert

      Examples:
        | platform | first      | second     |
        | Pillar   | a firm     | a customer |
        | legacy   | a customer | a firm     |

    Scenario: An auctioned order that is changed afterwards has not been auctioned at its new price
      Given a customer of F1 enters order A to buy 10 of the spread at 1.10, marked COA
      And 5 s later a firm of F1 enters order P to sell 10 of the spread at 1.12
      When the sender changes order A to a price of 1.12
      Then order A buys 10 at 1.12
      And an alert names F1 under 935NY

    Scenario Outline: The time that an order is held in someone else's auction does not count
      X is held unseen until the auction ends, which is at 100 ms on Pillar and at 500 ms otherwise. C takes 5 of its 15.

      Given the class is on the <platform> platform
      And order C has started an auction to buy 5 of the spread at 1.15
      And <first> of F1 enters order X to sell 15 of the spread at 1.15
      When <wait> later <second> of F1 enters order Y to buy 10 of the spread at 1.15
      Then order Y buys 10 at 1.15
      And <outcome>

      Examples:
        | platform | first      | second     | wait    | outcome           |
        | Pillar   | a customer | a firm     | 1099 ms | an alert names F1 |
        | Pillar   | a firm     | a customer | 1099 ms | an alert names F1 |
        | Pillar   | a firm     | a customer | 1100 ms | there is no alert |
        | legacy   | a customer | a firm     | 1499 ms | an alert names F1 |
        | legacy   | a firm     | a customer | 1499 ms | an alert names F1 |
        | legacy   | a customer | a firm     | 1500 ms | there is no alert |

    @before:coa-priority
    Scenario Outline: An order that joins an auction, or ends it and is allocated in it, has used that auction
      Given the class is on the legacy platform
      And order C has started an auction to buy 5 of the spread at 1.15
      And a firm of F1 enters order P to sell 10 of the spread at 1.14, marked GTX
      When a customer of F1 enters order A to buy 5 of the spread at <price>, marked COA
      And 500 ms pass
      Then order A buys 5 at 1.14
      And there is no alert

      Examples:
        | price |
        | 1.14  |
        | 1.15  |
        | 1.16  |

    Scenario: An order that ends an auction and takes its member's leftover response was not auctioned
      Given the class is on the legacy platform
      And order C has started an auction to buy 5 of the spread at 1.15
      And a firm of F1 enters order P to sell 10 of the spread at 1.14, marked GTX
      When a customer of F1 enters order A to buy 5 of the spread at 1.16
      Then order A buys 5 at 1.14
      And an alert names F1 under 935NY

    Scenario Outline: A quote sent again starts its second afresh only if it is larger
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for 10
      And 5 s later market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for <size>
      When a customer of M2 enters order A to buy 10 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And <outcome>

      Examples:
        | size | outcome           |
        | 10   | there is no alert |
        | 11   | an alert names M2 |
