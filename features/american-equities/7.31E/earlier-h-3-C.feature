@before:quote-instability
Feature: 7.31E(h)(3)(C) Discretion and unstable quotes, before the filing

  Background:
    Given the class has a median spread of 0.04
    And the away market in XYZ is 10.10 to 10.14
    # A side becomes unstable when its quotations fall from 4 to 1 in a millisecond, against 5 on the other side.

  Rule: 7.31E(h)(3)(C) Discretion needs a stable quote
    A peg may reach as far as its discretionary price, but not while its side of the quote is unstable.

    Scenario: With quote stability, discretion reaches the discretionary price
      That is the midpoint, (10.10 + 10.14) / 2 = 10.12.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When a broker-dealer offers 40 shares at 10.12, marked IOC
      And a broker-dealer offers 40 shares at 10.13, marked IOC
      Then order D buys 40 at 10.12

    Scenario: During quote instability there is no discretion
      The bids at 10.10 fall from 4 to 1, for a factor of 0.6011.

      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

    Scenario Outline: With a stable quote a peg reaches its discretionary price
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order D <side>s 100 at 10.12

      Examples:
        | side | contra | before              | now                 | limit |
        | buy  | sell   | 4 bids and 5 offers | 4 bids and 5 offers | 10.20 |
        | sell | buy    | 5 bids and 4 offers | 5 bids and 4 offers | 10.04 |

    Scenario Outline: With a stable quote a peg reaches no further
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      When a broker-dealer enters order T to <contra> 100 shares at <price>, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 10.20 | 10.13 |
        | buy  | sell   | 10.11 | 10.12 |
        | sell | buy    | 10.04 | 10.11 |
        | sell | buy    | 10.13 | 10.12 |

    Scenario Outline: With an unstable quote a peg does not reach
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When a broker-dealer enters order T to <contra> 100 shares at 10.12, marked IOC
      Then order D does not trade

      Examples:
        | side | contra | before              | now                | limit |
        | buy  | sell   | 4 bids and 5 offers | 1 bid and 5 offers | 10.20 |
        | sell | buy    | 5 bids and 4 offers | 5 bids and 1 offer | 10.04 |

    Scenario Outline: A peg takes an order that rested meanwhile as soon as the quote is stable
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      And a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      When 10 ms pass
      Then order D <side>s 100 at <price>

      Examples:
        | side | contra | before              | now                | limit | price |
        | buy  | sell   | 4 bids and 5 offers | 1 bid and 5 offers | 10.20 | 10.11 |
        | sell | buy    | 5 bids and 4 offers | 5 bids and 1 offer | 10.04 | 10.13 |

    Scenario Outline: One millisecond sooner the resting order is still out of reach
      Given a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      And a broker-dealer enters order R to <contra> 100 shares at <price>, marked non-displayed
      When 9 ms pass
      Then order D does not trade

      Examples:
        | side | contra | before              | now                | limit | price |
        | buy  | sell   | 4 bids and 5 offers | 1 bid and 5 offers | 10.20 | 10.11 |
        | sell | buy    | 5 bids and 4 offers | 5 bids and 1 offer | 10.04 | 10.13 |

  Rule: 7.31E(h)(3)(C)(i) An unstable bid holds back buyers
    While the PBB is unstable, a resting peg to buy does not trade above it. Pegs to sell are not affected.

    Scenario Outline: A peg to buy does not trade above an unstable bid
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer enters order T to sell 100 shares at <price>, marked IOC
      Then order D does not trade
      And order D rests with 100 at 10.10

      Examples:
        | price |
        | 10.11 |
        | 10.12 |

    Scenario: A peg to buy still trades at the unstable bid
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer enters order T to sell 100 shares at 10.10, marked IOC
      Then order D buys 100 at 10.10

    Scenario: A peg to buy trades above the bid again after 10 ms
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When 10 ms later a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    Scenario: A peg to sell keeps its discretion while the bid is unstable
      Given a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer enters order T to buy 100 shares at 10.12, marked IOC
      Then order E sells 100 at 10.12

    Scenario: A peg to buy does not reach for an arriving peg while the bid is unstable
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      Then order D does not trade
      And order E rests with 100 at 10.14

    Scenario: Two pegs kept apart by an unstable bid meet when it is stable
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      When 10 ms pass
      Then order D buys 100 at 10.12

    Scenario: A peg to buy that arrives while the bid is unstable still enters at the midpoint
      Given a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      Then order D buys 100 at 10.12

    Scenario: An ordinary hidden order still buys above an unstable bid
      Given a broker-dealer enters order H to buy 100 shares at 10.11, marked non-displayed
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order H buys 100 at 10.11

    Scenario: A new bid price frees a peg to buy at once
      Given a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order R to sell 100 shares at 10.11, marked non-displayed
      When 1 ms later the away market in XYZ is 10.09 to 10.14
      Then order D buys 100 at 10.11

  Rule: 7.31E(h)(3)(C)(ii) An unstable offer holds back sellers
    While the PBO is unstable, a resting peg to sell does not trade below it. Pegs to buy are not affected.

    Scenario Outline: A peg to sell does not trade below an unstable offer
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a broker-dealer enters order T to buy 100 shares at <price>, marked IOC
      Then order D does not trade
      And order D rests with 100 at 10.14

      Examples:
        | price |
        | 10.13 |
        | 10.12 |

    Scenario: A peg to sell still trades at the unstable offer
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a broker-dealer enters order T to buy 100 shares at 10.14, marked IOC
      Then order D sells 100 at 10.14

    Scenario: A peg to sell trades below the offer again after 10 ms
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When 10 ms later a broker-dealer enters order T to buy 100 shares at 10.13, marked IOC
      Then order D sells 100 at 10.13

    Scenario: A peg to buy keeps its discretion while the offer is unstable
      Given a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a broker-dealer enters order T to sell 100 shares at 10.12, marked IOC
      Then order E buys 100 at 10.12

    Scenario: A peg to sell does not reach for an arriving peg while the offer is unstable
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      Then order D does not trade
      And order E rests with 100 at 10.10

    Scenario: Two pegs kept apart by an unstable offer meet when it is stable
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      And a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      When 10 ms pass
      Then order D sells 100 at 10.12

    Scenario: A peg to sell that arrives while the offer is unstable still enters at the midpoint
      Given a customer enters order E to buy 100 shares at 10.20, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      Then order D sells 100 at 10.12

    Scenario: An ordinary hidden order still sells below an unstable offer
      Given a broker-dealer enters order H to sell 100 shares at 10.13, marked non-displayed
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a broker-dealer enters order T to buy 100 shares at 10.13, marked IOC
      Then order H sells 100 at 10.13

    Scenario: A new offer price frees a peg to sell at once
      Given a customer enters order D to sell 100 shares at 10.04, marked Discretionary Pegged
      And the away market in XYZ is 10.10 to 10.14, with 5 bids and 4 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      And a broker-dealer enters order R to buy 100 shares at 10.13, marked non-displayed
      When 1 ms later the away market in XYZ is 10.10 to 10.15
      Then order D sells 100 at 10.13
