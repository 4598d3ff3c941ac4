Feature: 7.31E(h) Pegged Orders

  Background:
    Given the away market in XYZ is 10.10 to 10.14
    # The Discretionary Pegged Order is the only kind of peg that the filing sets out.

  Rule: 7.31E(h) Pegged Orders
    A peg follows a reference price as far as its limit. It is hidden, never routes and stays out of auctions. It
    needs both a PBB and a PBO, and waits while they are locked or crossed.

    Scenario: A Pegged Order follows its reference price and does not route
      Its limit of 10.20 is through the away offer of 10.14. It stays here at the PBB: 10.10, then 10.11.

      When a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      Then order D rests with 100 at 10.10
      When the away market in XYZ is 10.11 to 10.14
      Then order D rests with 100 at 10.11

    Scenario: A Pegged Order stops at its limit price
      The PBB rises from 10.10 to 10.13, a cent past the limit of 10.12.

      When a customer enters order D to buy 100 shares at 10.12, marked Discretionary Pegged
      Then order D rests with 100 at 10.10
      When the away market in XYZ is 10.13 to 10.16
      Then order D rests with 100 at 10.12

    Scenario: A Pegged Order is not displayed, and ranks behind a later displayed order
      Both work at 10.10. Of 140 shares, B takes its 100 first, which leaves 40.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order B to buy 100 shares at 10.10
      When a broker-dealer offers 140 shares at 10.10, marked IOC
      Then order B buys 100 at 10.10
      And order D buys 40 at 10.10

    Scenario: A Pegged Order takes no part in an auction
      D came first and could pay 10.11, but the opening trade at that price goes to B.

      Given the class has not opened
      When a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order S to sell 100 shares at 10.11
      And a broker-dealer enters order B to buy 100 shares at 10.11
      Then order D is waiting
      When the class opens
      Then order B buys 100 at 10.11
      And order D does not trade

    Scenario: Arriving and resting Pegged Orders wait while the PBBO is locked
      With the PBBO at 10.10 to 10.10, D does not trade at its own price and E gets none. Both go to 10.11 when it clears.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.10
      When a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer offers 100 shares at 10.10, marked IOC
      Then order D does not trade
      And order E is waiting
      When the away market in XYZ is 10.11 to 10.14
      Then order D rests with 100 at 10.11
      And order E rests with 100 at 10.11

    Scenario: With no PBO a Pegged Order is cancelled or rejected
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      When the away market in XYZ is 10.10 to none
      And a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      Then order D is cancelled under 7.31E(h)
      And order E is rejected under 7.31E(h)

    Scenario Outline: A peg works at the reference price unless its limit stops it
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D rests with 100 at <working>

      Examples:
        | side | limit | working |
        | buy  | 10.11 | 10.10   |
        | buy  | 10.10 | 10.10   |
        | buy  | 10.09 | 10.09   |
        | sell | 10.13 | 10.14   |
        | sell | 10.14 | 10.14   |
        | sell | 10.15 | 10.15   |

    Scenario Outline: A peg stops at its limit when the reference price moves past it
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D rests with 100 at <working>

      Examples:
        | side | limit | market         | working |
        | buy  | 10.12 | 10.11 to 10.16 | 10.11   |
        | buy  | 10.12 | 10.12 to 10.16 | 10.12   |
        | buy  | 10.12 | 10.13 to 10.16 | 10.12   |
        | sell | 10.12 | 10.08 to 10.13 | 10.13   |
        | sell | 10.12 | 10.08 to 10.12 | 10.12   |
        | sell | 10.12 | 10.08 to 10.11 | 10.12   |

    Scenario Outline: A peg with no limit price is rejected
      When a customer enters order D to <side> 100 shares at the market, marked Discretionary Pegged
      Then order D is rejected under 7.31E

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A peg whose limit reaches the far away price is not routed
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D rests with 100 at <working>

      Examples:
        | side | limit | working |
        | buy  | 10.14 | 10.10   |
        | buy  | 10.15 | 10.10   |
        | sell | 10.10 | 10.14   |
        | sell | 10.09 | 10.14   |

    Scenario Outline: A peg is not displayed, so it does not hold up the protected price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then the <best> of XYZ is <price>

      Examples:
        | side | limit | market         | best | price |
        | buy  | 10.10 | 10.08 to 10.14 | PBB  | 10.08 |
        | sell | 10.14 | 10.10 to 10.16 | PBO  | 10.16 |

    Scenario Outline: A peg ranks behind a later displayed order at its price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order B to <side> 100 shares at <price>
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order B <side>s 100 at <price>
      And order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.10 |
        | sell | buy    | 10.04 | 10.14 |

    Scenario Outline: A peg ranks by time among hidden orders at its price
      Given a broker-dealer enters order A to <side> 100 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order B to <side> 100 shares at <price>, marked non-displayed
      When a broker-dealer enters order T to <contra> 140 shares at <price>, marked IOC
      Then order A <side>s 100 at <price>
      And order D <side>s 40 at <price>
      And order B does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.10 |
        | sell | buy    | 10.04 | 10.14 |

    Scenario Outline: A peg waits while the stock is not open
      Given <state>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D is accepted
      And order D is waiting

      Examples:
        | side | state                    | limit |
        | buy  | the class has not opened | 10.20 |
        | buy  | the class is halted      | 10.20 |
        | sell | the class has not opened | 10.04 |
        | sell | the class is halted      | 10.04 |

    Scenario Outline: A peg takes no part in an opening or a reopening
      Given <state>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order B to <side> 100 shares at <price>
      And a broker-dealer enters order S to <contra> 100 shares at <price>
      When the class opens
      Then order B <side>s 100 at <price>
      And order D does not trade
      And order D rests with 100 at <working>

      Examples:
        | side | contra | state                    | limit | price | working |
        | buy  | sell   | the class has not opened | 10.20 | 10.11 | 10.10   |
        | buy  | sell   | the class is halted      | 10.20 | 10.11 | 10.10   |
        | sell | buy    | the class has not opened | 10.04 | 10.13 | 10.14   |
        | sell | buy    | the class is halted      | 10.04 | 10.13 | 10.14   |

    Scenario Outline: A peg that waited for the open then enters at the midpoint
      Given the class has not opened
      And a broker-dealer enters order R to <contra> 40 shares at 10.12, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the class opens
      Then order D <side>s 40 at 10.12
      And order D rests with 60 at <working>

      Examples:
        | side | contra | limit | working |
        | buy  | sell   | 10.20 | 10.10   |
        | sell | buy    | 10.04 | 10.14   |

    Scenario Outline: A peg that arrives in a locked or crossed market waits
      Given a broker-dealer enters order R to <contra> 100 shares at 10.12, marked non-displayed
      And the away market in XYZ is <market>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D is accepted
      And order D is waiting
      And order D does not trade

      Examples:
        | side | contra | market         | limit |
        | buy  | sell   | 10.12 to 10.12 | 10.20 |
        | buy  | sell   | 10.13 to 10.12 | 10.20 |
        | sell | buy    | 10.12 to 10.12 | 10.04 |
        | sell | buy    | 10.12 to 10.11 | 10.04 |

    Scenario Outline: A peg that arrives in a market one cent wide does not wait
      Given the away market in XYZ is <market>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D rests with 100 at <working>

      Examples:
        | side | market         | limit | working |
        | buy  | 10.11 to 10.12 | 10.20 | 10.11   |
        | sell | 10.12 to 10.13 | 10.04 | 10.13   |

    Scenario Outline: A peg goes on waiting when a crossed market becomes locked
      Given the away market in XYZ is <crossed>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is 10.12 to 10.12
      Then order D is waiting

      Examples:
        | side | crossed        | limit |
        | buy  | 10.13 to 10.12 | 10.20 |
        | sell | 10.12 to 10.11 | 10.04 |

    Scenario Outline: A waiting peg enters at the midpoint once the market clears
      Given a broker-dealer enters order R to <contra> 40 shares at 10.12, marked non-displayed
      And the away market in XYZ is 10.12 to 10.12
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is 10.10 to 10.14
      Then order D <side>s 40 at 10.12
      And order D rests with 60 at <working>

      Examples:
        | side | contra | limit | working |
        | buy  | sell   | 10.20 | 10.10   |
        | sell | buy    | 10.04 | 10.14   |

    Scenario Outline: A resting peg keeps its price while the market is locked or crossed
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D rests with 100 at <working>

      Examples:
        | side | limit | market         | working |
        | buy  | 10.20 | 10.12 to 10.12 | 10.10   |
        | buy  | 10.20 | 10.13 to 10.12 | 10.10   |
        | buy  | 10.20 | 10.08 to 10.08 | 10.10   |
        | sell | 10.04 | 10.12 to 10.12 | 10.14   |
        | sell | 10.04 | 10.12 to 10.11 | 10.14   |
        | sell | 10.04 | 10.16 to 10.16 | 10.14   |

    Scenario Outline: A resting peg does not trade while the market is locked or crossed
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is <market>
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC and ISO
      Then order D does not trade

      Examples:
        | side | contra | limit | market         | price |
        | buy  | sell   | 10.20 | 10.10 to 10.10 | 10.10 |
        | buy  | sell   | 10.20 | 10.11 to 10.10 | 10.10 |
        | buy  | sell   | 10.20 | 10.12 to 10.12 | 10.12 |
        | sell | buy    | 10.04 | 10.14 to 10.14 | 10.14 |
        | sell | buy    | 10.04 | 10.14 to 10.13 | 10.14 |
        | sell | buy    | 10.04 | 10.12 to 10.12 | 10.12 |

    Scenario Outline: A waiting peg is passed over when an order at its price trades
      Given a broker-dealer enters order B to <side> 40 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is <price> to <price>
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order B <side>s 40 at <price>
      And order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.10 |
        | sell | buy    | 10.04 | 10.14 |

    Scenario Outline: An order that unlocks the market cannot take a peg at the price it waited at
      Given a broker-dealer enters order B to <side> 40 shares at 10.12
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is <locking>
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order B <side>s 40 at 10.12
      And order D does not trade
      And order D rests with 100 at <working>

      Examples:
        | side | contra | limit | locking        | working |
        | buy  | sell   | 10.20 | 10.08 to 10.12 | 10.08   |
        | sell | buy    | 10.04 | 10.12 to 10.16 | 10.16   |

    Scenario Outline: A peg that waited through a halt uses no discretion from its old price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the class is halted
      And the away market in XYZ is <market>
      And a broker-dealer enters order R to <contra> 100 shares at <through>, marked AON
      And a broker-dealer enters order S to <contra> 40 shares at <price>
      And a broker-dealer enters order B to <side> 40 shares at <price>
      When the class opens
      Then order B <side>s 40 at <price>
      And order D does not trade

      Examples:
        | side | contra | limit | market         | through | price |
        | buy  | sell   | 10.20 | 10.15 to 10.19 | 10.13   | 10.16 |
        | sell | buy    | 10.04 | 10.05 to 10.09 | 10.11   | 10.08 |

    Scenario Outline: A resting peg is repriced and trades again once the market clears
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.12 to 10.12
      When the away market in XYZ is <market>
      And a broker-dealer enters order T to <contra> 40 shares at <price>, marked IOC
      Then order D <side>s 40 at <price>
      And order D rests with 60 at <price>

      Examples:
        | side | contra | limit | market         | price |
        | buy  | sell   | 10.20 | 10.11 to 10.12 | 10.11 |
        | sell | buy    | 10.04 | 10.12 to 10.13 | 10.13 |

    Scenario Outline: A peg is rejected when either side of the market is missing
      Given the away market in XYZ is <market>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D is rejected under 7.31E(h)

      Examples:
        | side | market        | limit |
        | buy  | none to 10.14 | 10.20 |
        | buy  | 10.10 to none | 10.20 |
        | buy  | none to none  | 10.20 |
        | sell | 10.10 to none | 10.04 |
        | sell | none to 10.14 | 10.04 |
        | sell | none to none  | 10.04 |

    Scenario Outline: A resting peg is cancelled when either side of the market goes
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D is cancelled under 7.31E(h)

      Examples:
        | side | limit | market        |
        | buy  | 10.20 | none to 10.14 |
        | buy  | 10.20 | 10.10 to none |
        | buy  | 10.20 | none to none  |
        | sell | 10.04 | 10.10 to none |
        | sell | 10.04 | none to 10.14 |
        | sell | 10.04 | none to none  |

    Scenario Outline: An order that is not pegged needs no market
      Given a broker-dealer enters order A to <side> 100 shares at 10.12, marked non-displayed
      When the away market in XYZ is none to none
      And a broker-dealer enters order B to <side> 100 shares at 10.12, marked non-displayed
      Then order A rests with 100 at 10.12
      And order B rests with 100 at 10.12

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A price displayed here is enough to peg to
      Given the away market in XYZ is <market>
      And a broker-dealer enters order B to <side> 100 shares at <price>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D rests with 100 at <price>

      Examples:
        | side | market        | price | limit |
        | buy  | none to 10.14 | 10.09 | 10.20 |
        | sell | 10.10 to none | 10.15 | 10.04 |

    Scenario Outline: A hidden order here is not enough to peg to
      Given the away market in XYZ is <market>
      And a broker-dealer enters order B to <side> 100 shares at <price>, marked non-displayed
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D is rejected under 7.31E(h)

      Examples:
        | side | market        | price | limit |
        | buy  | none to 10.14 | 10.09 | 10.20 |
        | sell | 10.10 to none | 10.15 | 10.04 |

    Scenario Outline: A peg is cancelled when the only order it could peg to is withdrawn
      Given the away market in XYZ is <market>
      And a broker-dealer enters order B to <side> 100 shares at <price>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the sender cancels order B
      Then order D is cancelled under 7.31E(h)

      Examples:
        | side | market        | price | limit |
        | buy  | none to 10.14 | 10.09 | 10.20 |
        | sell | 10.10 to none | 10.15 | 10.04 |

    Scenario Outline: An order that takes the last price to peg to does not go on to trade with the peg
      Given the away market in XYZ is <market>
      And a broker-dealer enters order B to <side> 100 shares at <price>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 200 shares at <limit>, marked IOC
      Then order T <contra>s 100 at <price>
      And order D is cancelled under 7.31E(h)

      Examples:
        | side | contra | market        | price | limit |
        | buy  | sell   | none to 10.14 | 10.09 | 10.08 |
        | sell | buy    | 10.10 to none | 10.15 | 10.16 |

    Scenario: Pegged Orders that move together keep their order
      Both go from 10.10 to 10.11, where D is still first.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      When the away market in XYZ is 10.11 to 10.14
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11
      And order E does not trade

    Scenario: An earlier peg goes on following the market when another arrives
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      When the away market in XYZ is 10.11 to 10.14
      Then order D rests with 100 at 10.11
      And order E rests with 100 at 10.11

    Scenario: A peg whose limit is changed trades up to the new limit, for its own size only
      Given a customer enters order D to buy 100 shares at 10.11, marked Discretionary Pegged
      And the sender changes order D to a price of 10.12
      When a broker-dealer enters order T to sell 200 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12
      And the remaining 100 of order T are cancelled

    Scenario Outline: A peg and an order that rests against it in a locked market trade only when it clears
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is <price> to <price>
      When a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      Then order D does not trade
      When the away market in XYZ is 10.10 to 10.14
      Then order D <side>s 100 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.10 |
        | sell | buy    | 10.04 | 10.14 |

    @before:quote-instability
    Scenario: Earlier, a peg that waited for the open entered at the midpoint even on a crumbling quote
      Given the class has not opened
      And the class has a median spread of 0.04
      And a broker-dealer offers 100 shares at 10.12, marked non-displayed
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When the class opens
      Then the unstable bid of XYZ is yes
      And order D buys 100 at 10.12

    @before:quote-instability
    Scenario: Earlier, a peg that had no need to wait traded as it arrived, even on a crumbling quote
      Given the class has a median spread of 0.04
      And a broker-dealer offers 100 shares at 10.12, marked non-displayed
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      Then order D buys 100 at 10.12

    Scenario: A waiting peg enters when the market returns to where an earlier peg left it
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the sender cancels order D
      And the away market in XYZ is 10.12 to 10.12
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      When the away market in XYZ is 10.10 to 10.14
      Then order E rests with 100 at 10.10

    Scenario Outline: A peg that waited outside the book ranks behind an earlier peg that is repriced
      Both take a new working price when the market clears, in the order of their arrival.

      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.12 to 10.12
      And a customer enters order E to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.11 to 10.13
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D <side>s 100 at <price>
      And order E does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.11 |
        | sell | buy    | 10.04 | 10.13 |

    Scenario Outline: A peg that waited outside the book trades at the price of an order that rested meanwhile
      Given the class is halted
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      When the class reopens
      Then order D <side>s 100 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.11 |
        | sell | buy    | 10.04 | 10.13 |

    Scenario Outline: Hidden orders that crossed in a halt trade before a waiting peg enters
      H's price is a cent better than the midpoint of 10.12, as far as the peg could go.

      Given the class is halted
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order R to <contra> 100 shares at 10.12, marked non-displayed
      And a broker-dealer enters order H to <side> 100 shares at <price>, marked non-displayed
      And the away market in XYZ is 10.09 to 10.15
      Then order H does not trade
      When the class reopens
      Then order H <side>s 100 at 10.12
      And order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.13 |
        | sell | buy    | 10.04 | 10.11 |
