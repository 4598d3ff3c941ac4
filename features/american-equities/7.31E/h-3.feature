Feature: 7.31E(h)(3) Discretionary Pegged Orders

  Background:
    Given the away market in XYZ is 10.10 to 10.14
    # The midpoint is 10.12. Order D is the peg.

  Rule: 7.31E(h)(3) Discretionary Pegged Order
    The order enters at the midpoint and then rests on its own side of the PBBO. From there it reaches toward the
    midpoint just far enough to trade. Its limit caps all three prices.

    Scenario: A Discretionary Pegged Order enters at the Midpoint Price
      (10.10 + 10.14) / 2 = 10.12. It takes the 40 shares there, and not those at 10.13, though its limit is 10.20.

      Given a broker-dealer offers 40 shares at 10.12, marked non-displayed
      And a broker-dealer offers 40 shares at 10.13, marked non-displayed
      When a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      Then order D buys 40 at 10.12

    Scenario: Untraded shares follow the PBB up to the limit price
      The PBB goes from 10.10 to 10.11, and then to 10.13, which is past the limit of 10.12.

      When a customer enters order D to buy 100 shares at 10.12, marked Discretionary Pegged
      Then order D rests with 100 at 10.10
      When the away market in XYZ is 10.11 to 10.16
      Then order D rests with 100 at 10.11
      When the away market in XYZ is 10.13 to 10.16
      Then order D rests with 100 at 10.12

    Scenario: A Discretionary Pegged Order uses the least discretion necessary
      It works at 10.10, and its discretionary price is 10.12. So it pays 10.11 or 10.12 as asked, and not 10.13.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When a broker-dealer offers 40 shares at 10.11, marked IOC
      And a broker-dealer offers 30 shares at 10.12, marked IOC
      And a broker-dealer offers 30 shares at 10.13, marked IOC
      Then order D buys 40 at 10.11 and 30 at 10.12

    Scenario Outline: The Midpoint Price is halfway between the PBB and the PBO
      When the away market in XYZ is <market>
      Then the Midpoint Price of XYZ is <midpoint>

      Examples:
        | market           | midpoint |
        | 10.10 to 10.14   | 10.12    |
        | 10.10 to 10.13   | 10.115   |
        | 0.5001 to 0.5002 | 0.50015  |
        | none to 10.14    | none     |
        | 10.10 to none    | none     |

    Scenario Outline: On entry a peg takes resting orders as far as the midpoint or its limit
      Given a broker-dealer enters order R to <contra> 40 shares at <price>, marked non-displayed
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D <side>s 40 at <price>
      And order D rests with 60 at <working>

      Examples:
        | side | contra | price | limit | working |
        | buy  | sell   | 10.12 | 10.20 | 10.10   |
        | buy  | sell   | 10.11 | 10.20 | 10.10   |
        | buy  | sell   | 10.11 | 10.11 | 10.10   |
        | sell | buy    | 10.12 | 10.04 | 10.14   |
        | sell | buy    | 10.13 | 10.04 | 10.14   |
        | sell | buy    | 10.13 | 10.13 | 10.14   |

    Scenario Outline: On entry a peg leaves an order one cent beyond the midpoint or its limit
      Given a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D does not trade
      And order D rests with 100 at <working>

      Examples:
        | side | contra | price | limit | working |
        | buy  | sell   | 10.13 | 10.20 | 10.10   |
        | buy  | sell   | 10.12 | 10.11 | 10.10   |
        | buy  | sell   | 10.10 | 10.09 | 10.09   |
        | sell | buy    | 10.11 | 10.04 | 10.14   |
        | sell | buy    | 10.12 | 10.13 | 10.14   |
        | sell | buy    | 10.14 | 10.15 | 10.15   |

    Scenario Outline: A resting peg follows its own side of the market both ways, as far as its limit
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D is repriced to <working> under 7.31E(h)
      And order D rests with 100 at <working>

      Examples:
        | side | limit | market         | working |
        | buy  | 10.12 | 10.11 to 10.14 | 10.11   |
        | buy  | 10.12 | 10.09 to 10.14 | 10.09   |
        | buy  | 10.12 | 10.13 to 10.14 | 10.12   |
        | buy  | 10.09 | 10.08 to 10.14 | 10.08   |
        | sell | 10.12 | 10.10 to 10.13 | 10.13   |
        | sell | 10.12 | 10.10 to 10.15 | 10.15   |
        | sell | 10.12 | 10.10 to 10.11 | 10.12   |
        | sell | 10.15 | 10.10 to 10.16 | 10.16   |

    Scenario Outline: The discretionary price is the midpoint unless the limit stops short of it
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then the discretionary price of order D is <price>

      Examples:
        | side | limit | price |
        | buy  | 10.13 | 10.12 |
        | buy  | 10.12 | 10.12 |
        | buy  | 10.11 | 10.11 |
        | buy  | 10.09 | 10.09 |
        | sell | 10.11 | 10.12 |
        | sell | 10.12 | 10.12 |
        | sell | 10.13 | 10.13 |
        | sell | 10.15 | 10.15 |

    Scenario Outline: A peg uses no more discretion than the arriving order needs
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 40 shares at <price>, marked IOC
      Then order D <side>s 40 at <price> under 7.31E(h)(3)
      And order D rests with 60 at <working>

      Examples:
        | side | contra | limit | price | working |
        | buy  | sell   | 10.20 | 10.11 | 10.10   |
        | buy  | sell   | 10.20 | 10.12 | 10.10   |
        | buy  | sell   | 10.11 | 10.11 | 10.10   |
        | sell | buy    | 10.04 | 10.13 | 10.14   |
        | sell | buy    | 10.04 | 10.12 | 10.14   |
        | sell | buy    | 10.13 | 10.13 | 10.14   |

    Scenario Outline: A peg does not reach one cent beyond its discretionary price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.13 |
        | buy  | sell   | 10.11 | 10.12 |
        | buy  | sell   | 10.10 | 10.11 |
        | sell | buy    | 10.04 | 10.11 |
        | sell | buy    | 10.13 | 10.12 |
        | sell | buy    | 10.14 | 10.13 |

    Scenario Outline: An order that reaches the working price trades there
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D <side>s 100 at <working>

      Examples:
        | side | contra | limit | price | working |
        | buy  | sell   | 10.20 | 10.10 | 10.10   |
        | buy  | sell   | 10.20 | 10.09 | 10.10   |
        | sell | buy    | 10.04 | 10.14 | 10.14   |
        | sell | buy    | 10.04 | 10.15 | 10.14   |

    Scenario Outline: A peg reaches a resting order when the midpoint moves to it
      Given a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D <side>s 100 at <price> under 7.31E(h)(3)

      Examples:
        | side | contra | price | limit | market         |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.16 |
        | buy  | sell   | 10.13 | 10.20 | 10.12 to 10.14 |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.18 |
        | sell | buy    | 10.11 | 10.04 | 10.08 to 10.14 |
        | sell | buy    | 10.11 | 10.04 | 10.10 to 10.12 |
        | sell | buy    | 10.11 | 10.04 | 10.06 to 10.14 |

    Scenario Outline: A midpoint that stops half a cent short reaches nothing
      Given a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D does not trade

      Examples:
        | side | contra | price | limit | market         |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.15 |
        | sell | buy    | 10.11 | 10.04 | 10.09 to 10.14 |

    Scenario Outline: Two pegs meet at the midpoint
      Given the away market in XYZ is <market>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a customer enters order E to <contra> 100 shares at <other limit>, marked Discretionary Pegged
      Then order D <side>s 100 at <midpoint>
      And order E <contra>s 100 at <midpoint>

      Examples:
        | side | contra | market         | limit | other limit | midpoint |
        | buy  | sell   | 10.10 to 10.14 | 10.20 | 10.04       | 10.12    |
        | buy  | sell   | 10.10 to 10.13 | 10.20 | 10.04       | 10.115   |
        | sell | buy    | 10.10 to 10.14 | 10.04 | 10.20       | 10.12    |
        | sell | buy    | 10.11 to 10.14 | 10.04 | 10.20       | 10.125   |

    Scenario Outline: A peg follows a better price displayed here
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order B to <side> 100 shares at <price>
      Then order D is repriced to <price>

      Examples:
        | side | limit | price |
        | buy  | 10.20 | 10.11 |
        | sell | 10.04 | 10.13 |

    Scenario Outline: A move on the far side changes the discretionary price and not the working price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then the discretionary price of order D is <price>
      And order D rests with 100 at <working>

      Examples:
        | side | limit | market         | price  | working |
        | buy  | 10.20 | 10.10 to 10.16 | 10.13  | 10.10   |
        | buy  | 10.20 | 10.10 to 10.11 | 10.105 | 10.10   |
        | sell | 10.04 | 10.08 to 10.14 | 10.11  | 10.14   |
        | sell | 10.04 | 10.13 to 10.14 | 10.135 | 10.14   |

    Scenario Outline: An arriving Day order meets the discretion before it can be displayed
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at 10.12
      Then order D <side>s 100 at 10.12 under 7.31E(h)(3)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 10.20 |
        | sell | buy    | 10.04 |

    Scenario Outline: An ordinary hidden order has no discretion
      Given a broker-dealer enters order B to <side> 100 shares at <limit>, marked non-displayed
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order B does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.10 | 10.11 |
        | sell | buy    | 10.14 | 10.13 |

    Scenario Outline: Two pegs do not meet while a limit keeps one from the midpoint
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a customer enters order E to <contra> 100 shares at <other limit>, marked Discretionary Pegged
      Then order D does not trade

      Examples:
        | side | contra | limit | other limit |
        | buy  | sell   | 10.11 | 10.04       |
        | buy  | sell   | 10.20 | 10.13       |
        | sell | buy    | 10.13 | 10.20       |
        | sell | buy    | 10.04 | 10.11       |

    Scenario Outline: Two resting pegs meet when the midpoint comes within both limits
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order E to <contra> 100 shares at <other limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D <side>s 100 at <midpoint>
      And order E <contra>s 100 at <midpoint>

      Examples:
        | side | contra | limit | other limit | market         | midpoint |
        | buy  | sell   | 10.11 | 10.04       | 10.08 to 10.12 | 10.10    |
        | sell | buy    | 10.13 | 10.20       | 10.12 to 10.16 | 10.14    |

    Scenario Outline: A peg uses no discretion during a halt
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the class is halted
      When a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      Then order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.11 |
        | sell | buy    | 10.04 | 10.13 |

    Scenario Outline: A crumbling quote no longer stops discretion
      Given the class has a median spread of 0.04
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D <side>s 100 at <price> under 7.31E(h)(3)

      Examples:
        | side | contra | before              | now                | limit | price |
        | buy  | sell   | 4 bids and 5 offers | 1 bid and 5 offers | 10.20 | 10.11 |
        | sell | buy    | 5 bids and 4 offers | 5 bids and 1 offer | 10.04 | 10.13 |

    Scenario Outline: A peg uses no discretion while the market is locked
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.12 to 10.12
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 10.20 |
        | sell | buy    | 10.04 |

    Scenario Outline: A peg held behind the market by its limit does not trade through the away price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at <limit>, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 10.09 |
        | sell | buy    | 10.15 |

    Scenario Outline: A peg follows a price that one order has moved before the next order trades
      Given the away market in XYZ is 10.08 to 10.16
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the class is halted
      And a broker-dealer enters order B to <side> 40 shares at <price>
      And a broker-dealer enters order S to <contra> 40 shares at <price>, marked non-displayed
      And a broker-dealer enters order R to <contra> 40 shares at <price>, marked non-displayed
      When the class opens
      Then order B <side>s 40 at <price>
      And order D does not trade
      And order D rests with 100 at <working>

      Examples:
        | side | contra | limit | price | working |
        | buy  | sell   | 10.20 | 10.14 | 10.08   |
        | sell | buy    | 10.04 | 10.10 | 10.16   |

    Scenario: A peg does not meet another beyond the midpoint that is left once other orders have traded
      Given the away market in XYZ is 10.08 to 10.16
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a customer enters order E to sell 100 shares at 10.13, marked Discretionary Pegged
      And the class is halted
      And a broker-dealer bids for 40 shares at 10.14
      And a broker-dealer offers 40 shares at 10.14, marked non-displayed
      When the class opens
      Then order D does not trade

    Scenario Outline: A quote sent again at the same price does not move a peg
      Given the market maker quotes XYZ at <quote> for 100
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the market maker quotes XYZ at <quote> for 200
      Then order D is not repriced

      Examples:
        | side | limit | quote         |
        | buy  | 10.20 | 10.13 to none |
        | sell | 10.04 | none to 10.11 |

    Scenario Outline: A quote that withdraws the PBB and meets a peg does not trade with it beyond the midpoint
      Given the market maker quotes XYZ at <bid> to none for 100
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When the market maker quotes XYZ at none to 10.12 for 100
      Then order D buys 100 at 10.12
      And order D <moved>

      Examples:
        | bid   | moved                |
        | 10.13 | is repriced to 10.10 |
        | 10.12 | is not repriced      |

    Scenario: An arriving order does not move a peg that a crossed market has left beyond the midpoint
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.09 to 10.08
      When a broker-dealer offers 100 shares at 10.10, marked IOC
      Then order D rests with 100 at 10.10

    @before:quote-instability
    Scenario: Earlier, each peg that had waited entered at the midpoint in its turn
      Given the class has not opened
      And the class has a median spread of 0.04
      And a broker-dealer offers 200 shares at 10.12, marked non-displayed
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When the class opens
      Then order D buys 100 at 10.12
      And order E buys 100 at 10.12

    Scenario: A peg that was moved while a quote was being replaced follows the new quote
      Given the market maker quotes XYZ at 10.13 to none for 10
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order S to sell 150 shares at 10.13, marked AON
      When the market maker quotes XYZ at 10.13 to none for 200
      Then order S sells 150 at 10.13
      And order D rests with 100 at 10.13

    Scenario: Waiting pegs stay put while a quote that crosses the market is being replaced
      Given the market maker quotes XYZ at 10.11 to none for 10
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.08 to 10.10
      And a broker-dealer enters order S to sell 100 shares at 10.09, marked non-displayed
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      When the market maker quotes XYZ at 10.11 to none for 200
      Then order S sells 100 at 10.09
      And order D is not repriced
      And order E is waiting

    Scenario: A peg's limit keeps it from the midpoint, though another peg goes there
      Given a customer enters order D to buy 100 shares at 10.12, marked Discretionary Pegged
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order S to sell 200 shares at 10.13, marked Discretionary Pegged
      When the away market in XYZ is 10.12 to 10.14
      Then order E buys 100 at 10.13
      And order D does not trade

  @before:quote-instability
  Rule: 7.31E(h)(3) Discretionary Pegged Order, before the filing
    The same order, except that it had no discretion while its side of the quote was unstable.

    Scenario: Earlier, a Discretionary Pegged Order enters at the Midpoint Price
      (10.10 + 10.14) / 2 = 10.12. It takes the 40 shares there, and not those at 10.13, though its limit is 10.20.

      Given a broker-dealer offers 40 shares at 10.12, marked non-displayed
      And a broker-dealer offers 40 shares at 10.13, marked non-displayed
      When a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      Then order D buys 40 at 10.12

    Scenario: Earlier, untraded shares follow the PBB up to the limit price
      The PBB goes from 10.10 to 10.11, and then to 10.13, which is past the limit of 10.12.

      When a customer enters order D to buy 100 shares at 10.12, marked Discretionary Pegged
      Then order D rests with 100 at 10.10
      When the away market in XYZ is 10.11 to 10.16
      Then order D rests with 100 at 10.11
      When the away market in XYZ is 10.13 to 10.16
      Then order D rests with 100 at 10.12

    Scenario: Earlier, a Discretionary Pegged Order uses the least discretion necessary
      It works at 10.10, and its discretionary price is 10.12. So it pays 10.11 or 10.12 as asked, and not 10.13.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When a broker-dealer offers 40 shares at 10.11, marked IOC
      And a broker-dealer offers 30 shares at 10.12, marked IOC
      And a broker-dealer offers 30 shares at 10.13, marked IOC
      Then order D buys 40 at 10.11 and 30 at 10.12

    Scenario: Earlier, quote instability stopped discretion
      The bids at 10.10 fall from 4 to 1, for a factor of 0.6011. D would otherwise reach 10.11.

      Given the class has a median spread of 0.04
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    Scenario Outline: Earlier, the Midpoint Price is halfway between the PBB and the PBO
      When the away market in XYZ is <market>
      Then the Midpoint Price of XYZ is <midpoint>

      Examples:
        | market           | midpoint |
        | 10.10 to 10.14   | 10.12    |
        | 10.10 to 10.13   | 10.115   |
        | 0.5001 to 0.5002 | 0.50015  |
        | none to 10.14    | none     |
        | 10.10 to none    | none     |

    Scenario Outline: Earlier, on entry a peg takes resting orders as far as the midpoint or its limit
      Given a broker-dealer enters order R to <contra> 40 shares at <price>, marked non-displayed
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D <side>s 40 at <price>
      And order D rests with 60 at <working>

      Examples:
        | side | contra | price | limit | working |
        | buy  | sell   | 10.12 | 10.20 | 10.10   |
        | buy  | sell   | 10.11 | 10.20 | 10.10   |
        | buy  | sell   | 10.11 | 10.11 | 10.10   |
        | sell | buy    | 10.12 | 10.04 | 10.14   |
        | sell | buy    | 10.13 | 10.04 | 10.14   |
        | sell | buy    | 10.13 | 10.13 | 10.14   |

    Scenario Outline: Earlier, on entry a peg leaves an order one cent beyond the midpoint or its limit
      Given a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D does not trade
      And order D rests with 100 at <working>

      Examples:
        | side | contra | price | limit | working |
        | buy  | sell   | 10.13 | 10.20 | 10.10   |
        | buy  | sell   | 10.12 | 10.11 | 10.10   |
        | buy  | sell   | 10.10 | 10.09 | 10.09   |
        | sell | buy    | 10.11 | 10.04 | 10.14   |
        | sell | buy    | 10.12 | 10.13 | 10.14   |
        | sell | buy    | 10.14 | 10.15 | 10.15   |

    Scenario Outline: Earlier, a resting peg follows its own side of the market both ways, as far as its limit
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D is repriced to <working> under 7.31E(h)
      And order D rests with 100 at <working>

      Examples:
        | side | limit | market         | working |
        | buy  | 10.12 | 10.11 to 10.14 | 10.11   |
        | buy  | 10.12 | 10.09 to 10.14 | 10.09   |
        | buy  | 10.12 | 10.13 to 10.14 | 10.12   |
        | buy  | 10.09 | 10.08 to 10.14 | 10.08   |
        | sell | 10.12 | 10.10 to 10.13 | 10.13   |
        | sell | 10.12 | 10.10 to 10.15 | 10.15   |
        | sell | 10.12 | 10.10 to 10.11 | 10.12   |
        | sell | 10.15 | 10.10 to 10.16 | 10.16   |

    Scenario Outline: Earlier, the discretionary price is the midpoint unless the limit stops short of it
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then the discretionary price of order D is <price>

      Examples:
        | side | limit | price |
        | buy  | 10.13 | 10.12 |
        | buy  | 10.12 | 10.12 |
        | buy  | 10.11 | 10.11 |
        | buy  | 10.09 | 10.09 |
        | sell | 10.11 | 10.12 |
        | sell | 10.12 | 10.12 |
        | sell | 10.13 | 10.13 |
        | sell | 10.15 | 10.15 |

    Scenario Outline: Earlier, a peg uses no more discretion than the arriving order needs
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 40 shares at <price>, marked IOC
      Then order D <side>s 40 at <price> under 7.31E(h)(3)
      And order D rests with 60 at <working>

      Examples:
        | side | contra | limit | price | working |
        | buy  | sell   | 10.20 | 10.11 | 10.10   |
        | buy  | sell   | 10.20 | 10.12 | 10.10   |
        | buy  | sell   | 10.11 | 10.11 | 10.10   |
        | sell | buy    | 10.04 | 10.13 | 10.14   |
        | sell | buy    | 10.04 | 10.12 | 10.14   |
        | sell | buy    | 10.13 | 10.13 | 10.14   |

    Scenario Outline: Earlier, a peg does not reach one cent beyond its discretionary price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.13 |
        | buy  | sell   | 10.11 | 10.12 |
        | buy  | sell   | 10.10 | 10.11 |
        | sell | buy    | 10.04 | 10.11 |
        | sell | buy    | 10.13 | 10.12 |
        | sell | buy    | 10.14 | 10.13 |

    Scenario Outline: Earlier, an order that reaches the working price trades there
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D <side>s 100 at <working>

      Examples:
        | side | contra | limit | price | working |
        | buy  | sell   | 10.20 | 10.10 | 10.10   |
        | buy  | sell   | 10.20 | 10.09 | 10.10   |
        | sell | buy    | 10.04 | 10.14 | 10.14   |
        | sell | buy    | 10.04 | 10.15 | 10.14   |

    Scenario Outline: Earlier, a peg reaches a resting order when the midpoint moves to it
      Given a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D <side>s 100 at <price> under 7.31E(h)(3)

      Examples:
        | side | contra | price | limit | market         |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.16 |
        | buy  | sell   | 10.13 | 10.20 | 10.12 to 10.14 |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.18 |
        | sell | buy    | 10.11 | 10.04 | 10.08 to 10.14 |
        | sell | buy    | 10.11 | 10.04 | 10.10 to 10.12 |
        | sell | buy    | 10.11 | 10.04 | 10.06 to 10.14 |

    Scenario Outline: Earlier, a midpoint that stops half a cent short reaches nothing
      Given a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D does not trade

      Examples:
        | side | contra | price | limit | market         |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.15 |
        | sell | buy    | 10.11 | 10.04 | 10.09 to 10.14 |

    Scenario Outline: Earlier, two pegs meet at the midpoint
      Given the away market in XYZ is <market>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a customer enters order E to <contra> 100 shares at <other limit>, marked Discretionary Pegged
      Then order D <side>s 100 at <midpoint>
      And order E <contra>s 100 at <midpoint>

      Examples:
        | side | contra | market         | limit | other limit | midpoint |
        | buy  | sell   | 10.10 to 10.14 | 10.20 | 10.04       | 10.12    |
        | buy  | sell   | 10.10 to 10.13 | 10.20 | 10.04       | 10.115   |
        | sell | buy    | 10.10 to 10.14 | 10.04 | 10.20       | 10.12    |
        | sell | buy    | 10.11 to 10.14 | 10.04 | 10.20       | 10.125   |

    Scenario Outline: Earlier, a crumbling quote stops discretion
      Given the class has a median spread of 0.04
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | before              | now                | limit | price |
        | buy  | sell   | 4 bids and 5 offers | 1 bid and 5 offers | 10.20 | 10.11 |
        | sell | buy    | 5 bids and 4 offers | 5 bids and 1 offer | 10.04 | 10.13 |

    Scenario Outline: Earlier, trading at the midpoint on entry is not discretion
      Given the class has a median spread of 0.04
      And a broker-dealer enters order R to <contra> 100 shares at 10.12, marked non-displayed
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then the unstable <near> of XYZ is yes
      And order D <side>s 100 at 10.12

      Examples:
        | side | contra | near  | before              | now                | limit |
        | buy  | sell   | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10.20 |
        | sell | buy    | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.04 |

    Scenario: Earlier, a peg whose limit is changed enters at the midpoint again
      Given the class has a median spread of 0.04
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer offers 100 shares at 10.12, marked non-displayed
      Then order D does not trade
      When the sender changes order D to a price of 10.19
      Then order D buys 100 at 10.12

  Rule: 7.31E(h)(3)(A) Day orders only
    Any other time in force is rejected.

    Scenario: A Discretionary Pegged Order must be a Day order
      When a customer enters order D to buy 100 shares at 10.20, marked Day and Discretionary Pegged
      And a customer enters order E to buy 100 shares at 10.20, marked GTC and Discretionary Pegged
      Then order D rests with 100 at 10.10
      And order E is rejected under 7.31E(h)(3)(A)

    Scenario Outline: A Day peg is accepted
      When a broker-dealer enters order D to <side> 100 shares at 10.12, marked Day and Discretionary Pegged
      Then order D is accepted

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A peg with another time in force is rejected
      When a broker-dealer enters order D to <side> 100 shares at 10.12, marked <time in force> and Discretionary Pegged
      Then order D is rejected under 7.31E(h)(3)(A)

      Examples:
        | side | time in force |
        | buy  | GTC           |
        | buy  | IOC           |
        | buy  | FOK           |
        | sell | GTC           |
        | sell | IOC           |
        | sell | FOK           |

    Scenario Outline: An order that is not pegged may have another time in force
      When a broker-dealer enters order A to buy 100 shares at 10.12, marked <time in force>
      Then order A is accepted

      Examples:
        | time in force |
        | GTC           |
        | IOC           |
        | FOK           |

    Scenario Outline: A peg ends with the day
      Given a customer enters order D to <side> 100 shares at 10.12, marked Discretionary Pegged
      When the day closes
      Then order D is cancelled

      Examples:
        | side |
        | buy  |
        | sell |

  Rule: 7.31E(h)(3)(B) Priority when using discretion
    A peg that reaches to a price goes behind the hidden orders working there, and keeps its place at its own working
    price. Pegs that reach together go in time order.

    Scenario: Discretion yields to Non-Display Orders at that price, and keeps time priority at the working price
      Of 240 shares offered at 10.11, H and J take 100 each though they came later, and D takes 40. At 10.10, D's other 60
      are still ahead of L.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order H to buy 100 shares at 10.12, marked non-displayed
      And a broker-dealer enters order J to buy 100 shares at 10.11, marked non-displayed
      And a broker-dealer enters order L to buy 100 shares at 10.10, marked non-displayed
      When a broker-dealer offers 240 shares at 10.11, marked IOC
      And a broker-dealer offers 60 shares at 10.10, marked IOC
      Then order H buys 100 at 10.12
      And order J buys 100 at 10.11
      And order D buys 40 at 10.11 and 60 at 10.10
      And order L does not trade

    Scenario: Discretionary Pegged Orders keep their time priority at the discretionary price
      Of 140 shares at 10.12, D takes its 100 first, though E is larger and has the higher limit.

      Given a customer enters order D to buy 100 shares at 10.12, marked Discretionary Pegged
      And a customer enters order E to buy 500 shares at 10.20, marked Discretionary Pegged
      When a broker-dealer offers 140 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12
      And order E buys 40 at 10.12

    Scenario Outline: A later hidden order working at the price goes first
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order H to <side> 100 shares at <price>, marked non-displayed
      When a broker-dealer enters order T to <contra> 140 shares at <price>, marked IOC
      Then order H trades before order D
      And order H <side>s 100 at <price>
      And order D <side>s 40 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.12 |
        | buy  | sell   | 10.11 | 10.11 |
        | buy  | sell   | 10.20 | 10.11 |
        | sell | buy    | 10.04 | 10.12 |
        | sell | buy    | 10.13 | 10.13 |
        | sell | buy    | 10.04 | 10.13 |

    Scenario Outline: A peg gets nothing if the hidden order takes it all
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order H to <side> 100 shares at 10.12, marked non-displayed
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order H <side>s 100 at 10.12
      And order D does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 10.20 |
        | sell | buy    | 10.04 |

    Scenario Outline: A hidden order one cent short of the price does not go first
      Given a broker-dealer enters order H to <side> 100 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order D <side>s 100 at 10.12
      And order H does not trade

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 10.11 | 10.20 |
        | sell | buy    | 10.13 | 10.04 |

    Scenario Outline: After using discretion a peg still has its place at its working price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order H to <side> 100 shares at <working>, marked non-displayed
      And a broker-dealer enters order S to <contra> 40 shares at 10.12, marked IOC
      When a broker-dealer enters order T to <contra> 60 shares at <working>, marked IOC
      Then order D <side>s 40 at 10.12 and 60 at <working>
      And order H does not trade

      Examples:
        | side | contra | limit | working |
        | buy  | sell   | 10.20 | 10.10   |
        | sell | buy    | 10.04 | 10.14   |

    Scenario Outline: Pegs reach in time order, whatever their size, limit or capacity
      Given a broker-dealer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order E to <side> 500 shares at <later limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 140 shares at <price>, marked IOC
      Then order D trades before order E
      And order D <side>s 100 at <price>
      And order E <side>s 40 at <price>

      Examples:
        | side | contra | limit | later limit | price |
        | buy  | sell   | 10.12 | 10.20       | 10.12 |
        | buy  | sell   | 10.11 | 10.20       | 10.11 |
        | buy  | sell   | 10.20 | 10.11       | 10.11 |
        | sell | buy    | 10.12 | 10.04       | 10.12 |
        | sell | buy    | 10.13 | 10.04       | 10.13 |
        | sell | buy    | 10.04 | 10.13       | 10.13 |

    Scenario Outline: An earlier peg that cannot reach the price is passed over
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order E to <side> 100 shares at <later limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order E <side>s 100 at 10.12
      And order D does not trade

      Examples:
        | side | contra | limit | later limit |
        | buy  | sell   | 10.11 | 10.12       |
        | sell | buy    | 10.13 | 10.12       |

    Scenario Outline: Pegs that were repriced together keep their order
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order E to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is <market>
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order D <side>s 100 at 10.12
      And order E does not trade

      Examples:
        | side | contra | limit | market         |
        | buy  | sell   | 10.20 | 10.11 to 10.14 |
        | sell | buy    | 10.04 | 10.10 to 10.13 |

    Scenario Outline: Pegs reach a resting order in time order
      Given a broker-dealer enters order R to <contra> 140 shares at <price>, marked non-displayed
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order E to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D <side>s 100 at <price>
      And order E <side>s 40 at <price>

      Examples:
        | side | contra | price | limit | market         |
        | buy  | sell   | 10.13 | 10.20 | 10.10 to 10.16 |
        | sell | buy    | 10.11 | 10.04 | 10.08 to 10.14 |

    Scenario Outline: A peg yields to hidden orders at the price of the trade and at every better one
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order A to <side> 100 shares at 10.12, marked non-displayed
      And a broker-dealer enters order B to <side> 100 shares at <price>, marked non-displayed
      When a broker-dealer enters order T to <contra> 240 shares at <price>, marked IOC
      Then order A <side>s 100 at 10.12
      And order B <side>s 100 at <price>
      And order D <side>s 40 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.11 |
        | sell | buy    | 10.04 | 10.13 |

    Scenario Outline: Resting pegs meet at the midpoint in time order, once it is within their limits
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order E to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a customer enters order F to <contra> 140 shares at <far limit>, marked Discretionary Pegged
      Then order F does not trade
      When the away market in XYZ is <market>
      Then order D <side>s 100 at <limit>
      And order E <side>s 40 at <limit>

      Examples:
        | side | contra | limit | far limit | market         |
        | buy  | sell   | 10.11 | 10.04     | 10.09 to 10.13 |
        | sell | buy    | 10.13 | 10.20     | 10.11 to 10.15 |

    Scenario: Nothing trades at the midpoint during a halt
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the class is halted
      When a broker-dealer enters order B to buy 100 shares at 10.12, marked non-displayed
      And a broker-dealer enters order S to sell 200 shares at 10.12, marked non-displayed
      Then order S does not trade

    Scenario: Only the pegs that reach the midpoint meet there
      Given a customer enters order D to sell 100 shares at 10.12, marked Discretionary Pegged
      And a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      And a broker-dealer enters order B to buy 200 shares at 10.11, marked Discretionary Pegged
      When the away market in XYZ is 10.10 to 10.12
      Then order B buys 100 at 10.11 under 7.31E(h)(3)(B)
      And order D does not trade

    Scenario: An arriving order is not offered to a peg that is waiting
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.12 to 10.12
      When a broker-dealer enters order T to sell 100 shares at 10.12, marked IOC
      Then order D does not trade

    Scenario Outline: A resting peg with a minimum size meets other pegs only if together they supply it
      Given a customer enters order D to <side> 200 shares at <limit>, marked <minimum> and Discretionary Pegged
      And a customer enters order E to <contra> 100 shares at <far limit>, marked Discretionary Pegged
      When the away market in XYZ is <market>
      Then order D does not trade
      When a customer enters order F to <contra> 100 shares at <far limit>, marked Discretionary Pegged
      Then order D <side>s 200 at <limit>

      Examples:
        | side | contra | minimum | limit | far limit | market         |
        | buy  | sell   | AON     | 10.11 | 10.04     | 10.09 to 10.13 |
        | buy  | sell   | MTS 101 | 10.11 | 10.04     | 10.09 to 10.13 |
        | sell | buy    | AON     | 10.13 | 10.20     | 10.11 to 10.15 |
        | sell | buy    | MTS 101 | 10.13 | 10.20     | 10.11 to 10.15 |

    Scenario: A peg that enters as a wait ends goes ahead of an earlier peg's discretion
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.12 to 10.12
      And a broker-dealer offers 100 shares at 10.12, marked non-displayed
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      When the away market in XYZ is 10.10 to 10.14
      Then order E buys 100 at 10.12
      And order D does not trade

    Scenario: In a stock with no pegs, being within the midpoint gives a resting order no earlier turn
      Under 7.37E, the first round trades U with B and T with A, leaving each buyer 100. In the second the bids go
      first, since B came after S. So C takes S and V before S can take what A and B have left.

      Given the class is halted
      And the away market in XYZ is 10.08 to 10.16
      And a broker-dealer enters order A to buy 400 shares at 10.14, marked MTS 300
      And a broker-dealer enters order S to sell 200 shares at 10.12, marked AON
      And a broker-dealer enters order B to buy 500 shares at 10.15, marked non-displayed
      And a broker-dealer enters order T to sell 300 shares at 10.10, marked AON
      And a broker-dealer enters order C to buy 400 shares at 10.15, marked AON
      And a broker-dealer enters order U to sell 400 shares at 10.09, marked AON
      And a broker-dealer enters order V to sell 200 shares at 10.13, marked AON
      When the class reopens
      Then order C buys 200 at 10.12 and 200 at 10.15

  Rule: 7.31E(h)(3)(C) Locked and crossed markets
    While the PBBO is locked or crossed, a peg is neither priced nor traded, whether it is new or already resting.

    Scenario: Arriving and resting Discretionary Pegged Orders wait while the PBBO is crossed
      With the PBBO at 10.13 to 10.12, D stays at 10.10 and E gets no price. Both go to 10.11 when it clears.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.13 to 10.12
      When a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer offers 100 shares at 10.10, marked IOC and ISO
      Then order D rests with 100 at 10.10
      And order E is waiting
      When the away market in XYZ is 10.11 to 10.14
      Then order D rests with 100 at 10.11
      And order E rests with 100 at 10.11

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

  @before:quote-instability
  Rule: 7.31E(h)(3)(E) Locked and crossed markets, before the filing
    The same paragraph under its earlier number.

    Scenario: As (E), arriving and resting Discretionary Pegged Orders wait while the PBBO is crossed
      With the PBBO at 10.13 to 10.12, D stays at 10.10 and E gets no price. Both go to 10.11 when it clears.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.13 to 10.12
      When a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer offers 100 shares at 10.10, marked IOC and ISO
      Then order D rests with 100 at 10.10
      And order E is waiting
      When the away market in XYZ is 10.11 to 10.14
      Then order D rests with 100 at 10.11
      And order E rests with 100 at 10.11

    Scenario Outline: As (E), a peg that arrives in a locked or crossed market waits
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

    Scenario Outline: As (E), a peg that arrives in a market one cent wide does not wait
      Given the away market in XYZ is <market>
      When a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      Then order D rests with 100 at <working>

      Examples:
        | side | market         | limit | working |
        | buy  | 10.11 to 10.12 | 10.20 | 10.11   |
        | sell | 10.12 to 10.13 | 10.04 | 10.13   |

    Scenario Outline: As (E), a peg goes on waiting when a crossed market becomes locked
      Given the away market in XYZ is <crossed>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When the away market in XYZ is 10.12 to 10.12
      Then order D is waiting

      Examples:
        | side | crossed        | limit |
        | buy  | 10.13 to 10.12 | 10.20 |
        | sell | 10.12 to 10.11 | 10.04 |

    Scenario Outline: As (E), a waiting peg enters at the midpoint once the market clears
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

    Scenario Outline: As (E), a resting peg keeps its price while the market is locked or crossed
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

    Scenario Outline: As (E), a resting peg does not trade while the market is locked or crossed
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

    Scenario Outline: As (E), a resting peg is repriced and trades again once the market clears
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
