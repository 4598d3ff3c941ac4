@before:quote-instability
Feature: 7.31E(h)(3)(D) Finding a quote unstable, before the filing

  # Quotations on one side that fall from 4 to 1, against 5 on the other, give a factor of 0.6011.

  Rule: 7.31E(h)(3)(D) Quote stability
    A side of the quote is unstable when the quoting meets set conditions and its factor is over the threshold. At any
    other time it is stable. Each side is judged separately, on every quote update.

    Scenario: The quote instability factor follows the protected quotations
      The bids at 10.10 fall from 4 to 1, against 5 offers. The factor of 0.6011 keeps D from reaching 10.11.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.6011
      And order D does not trade

    Scenario: A crumbling quote needs the criteria and a factor over the threshold
      The criteria are met both times. With 4 bids the factor is 0.2185, under 0.32. With a fall to 3 it is 0.3290.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario: At all other times there is quote stability
      D reaches 10.11 before the PBB crumbles, once the 10 ms are over, and once a second finding has ended with its price.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 300 shares at 10.20, marked Discretionary Pegged
      When a broker-dealer offers 100 shares at 10.11, marked IOC
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 10 ms later a broker-dealer offers 100 shares at 10.11, marked IOC
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 1 ms later the away market in XYZ is 10.09 to 10.14
      And 1 ms later the away market in XYZ is 10.10 to 10.14
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 300 at 10.11

    Scenario: The PBB and the PBO of each security are assessed independently
      The PBB of XYZ crumbles, and the PBO of ABC. That stops D buying XYZ and G selling ABC, but neither E nor F.

      Given the class has a median spread of 0.04
      And class ABC has a median spread of 0.04
      And the away market in ABC is 10.10 to 10.14, with 5 bids and 4 offers
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.11, marked Discretionary Pegged
      And a customer enters order E to sell 100 shares at 10.13, marked Discretionary Pegged
      And a customer enters order F to buy 100 ABC at 10.11, marked Discretionary Pegged
      And a customer enters order G to sell 100 ABC at 10.13, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And the away market in ABC is 10.10 to 10.14, with 5 bids and 1 offer
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      And a broker-dealer bids for 100 shares at 10.13, marked IOC
      And a broker-dealer offers 100 ABC at 10.11, marked IOC
      And a broker-dealer bids for 100 ABC at 10.13, marked IOC
      Then order D does not trade
      And order E sells 100 at 10.13
      And order F buys 100 at 10.11
      And order G does not trade

    Scenario Outline: A side that thins out is unstable and the other side is not
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is yes
      And the unstable <far> of XYZ is no

      Examples:
        | near  | far   | before              | now                |
        | bid   | offer | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | bid   | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario: A steady quote is stable on both sides
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      Then the unstable bid of XYZ is no
      And the unstable offer of XYZ is no

    Scenario: A stock with no quote is stable
      Given the class has a median spread of 0.04
      Then the unstable bid of XYZ is no
      And the unstable offer of XYZ is no

    Scenario Outline: A high factor is not enough without the other conditions
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about 0.5248
      And the unstable <near> of XYZ is no

      Examples:
        | side | near  | before              | now                 |
        | buy  | bid   | 6 bids and 2 offers | 2 bids and 2 offers |
        | sell | offer | 2 bids and 6 offers | 2 bids and 2 offers |

    Scenario Outline: The other conditions are not enough without a high factor
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about 0.2596
      And the unstable <near> of XYZ is no

      Examples:
        | side | near  | before             | now                |
        | buy  | bid   | 1 bid and 5 offers | 1 bid and 5 offers |
        | sell | offer | 5 bids and 1 offer | 5 bids and 1 offer |

    Scenario Outline: Time passing makes no finding
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <counts>
      When 5 ms pass
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | counts             |
        | bid   | 1 bid and 9 offers |
        | offer | 9 bids and 1 offer |

    Scenario: A peg keeps its discretion while a lopsided quote stands still
      After a millisecond these counts would meet every test, with a factor of 0.4786. But no update comes.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 1 bid and 9 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 5 ms later a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12

    Scenario Outline: The same quote sent again is an update and can bring a finding
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <counts>
      When 5 ms later the away market in XYZ is 10.10 to 10.14, with <counts>
      Then the unstable <near> of XYZ is yes

      Examples:
        | near  | counts             |
        | bid   | 1 bid and 9 offers |
        | offer | 9 bids and 1 offer |

    Scenario Outline: Withdrawing this exchange's best price is an update
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <counts>
      And a broker-dealer enters order B to <side> 100 shares at <price>
      When 1 ms later the sender cancels order B
      # The near side falls from 2 to 1: a factor of 0.3631.
      Then the unstable <near> of XYZ is yes

      Examples:
        | side | near  | counts             | price |
        | buy  | bid   | 1 bid and 5 offers | 10.10 |
        | sell | offer | 5 bids and 1 offer | 10.14 |

    Scenario Outline: An order that leaves the PBBO alone is not an update
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <counts>
      When 5 ms later a broker-dealer enters order B to <side> 100 shares at <price>, marked <mark>
      Then the unstable <near> of XYZ is no

      Examples:
        | side | near  | counts             | price | mark          |
        | buy  | bid   | 1 bid and 9 offers | 10.10 | non-displayed |
        | buy  | bid   | 1 bid and 9 offers | 10.09 | Day           |
        | sell | offer | 9 bids and 1 offer | 10.14 | non-displayed |
        | sell | offer | 9 bids and 1 offer | 10.15 | Day           |

    Scenario: Markets that leave the bid one by one make it unstable
      Given the class has a median spread of 0.04
      And market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.14
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.10 to 10.14
      When 1 ms later market N quotes XYZ at 10.09 to 10.14
      And market P quotes XYZ at 10.09 to 10.14
      # 2 bids are left of 4, against 4 offers: a factor of 0.4033.
      Then the unstable bid of XYZ is yes

  Rule: 7.31E(h)(3)(D)(i) Crumbling quote
    A finding needs all four conditions. It lasts 10 ms, at that price only, and only one side is unstable at a time.

    Scenario: A crumbling quote stops discretion for ten milliseconds
      The bids at 10.10 fall from 4 to 1. D cannot reach 10.11 after 9 ms, and can after 10.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 9 ms later a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      And 1 ms later a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order S does not trade
      And order T sells 100 at 10.11

    Scenario: A crumbling quote holds only at its own price level
      The PBB crumbles at 10.10. It falls to 10.09 after 2 ms, and D may reach 10.11 again at once.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 2 ms later the away market in XYZ is 10.09 to 10.14
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    Scenario: Only one side of the PBBO is unstable at a time
      The PBB crumbles first. 2 ms later the PBO meets every test too, with a factor of 0.5610, but E keeps its discretion.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order E to sell 100 shares at 10.04, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 2 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      And a broker-dealer bids for 100 shares at 10.13, marked IOC
      Then order E sells 100 at 10.13

    Scenario: A crumbling quote needs all four factors
      D buys 100 four times, as one test fails in turn: the PBB has moved, the spread is 0.05, the far side has no more
      quotations, and the factor is only 0.2185. The fifth time all four are met.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.09 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 500 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      And 20 ms later the away market in XYZ is 10.10 to 10.15, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.15, with 1 bid and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      And 20 ms later the away market in XYZ is 10.10 to 10.14, with 6 bids and 2 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 2 offers
      And a broker-dealer enters order U to sell 100 shares at 10.11, marked IOC
      And 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a broker-dealer enters order V to sell 100 shares at 10.11, marked IOC
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order W to sell 100 shares at 10.11, marked IOC
      Then order D buys 400 at 10.11
      And order W does not trade

    Scenario Outline: A finding lasts 10 ms
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When <time> ms pass
      Then the unstable <near> of XYZ is <unstable>

      Examples:
        | near  | before              | now                | time | unstable |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 9    | yes      |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10   | no       |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 9    | yes      |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10   | no       |

    Scenario Outline: A finding stands though the quotations come back
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When 5 ms later the away market in XYZ is 10.10 to 10.14, with <before>
      Then the unstable <near> of XYZ is yes

      Examples:
        | near  | before              | now                |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario Outline: An update that brings no finding does not extend the 10 ms
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      And 5 ms later the away market in XYZ is 10.10 to 10.14, with <before>
      When 5 ms pass
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | before              | now                |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario Outline: A repeat finding starts the 10 ms again
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      And 3 ms later the away market in XYZ is 10.10 to 10.14, with <before>
      And 2 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When <time> ms pass
      Then the unstable <near> of XYZ is <unstable>

      Examples:
        | near  | before              | now                | time | unstable |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 9    | yes      |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10   | no       |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 9    | yes      |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10   | no       |

    Scenario: A repeat finding keeps a peg from its discretion for longer
      The offer comes 14 ms after the first finding, and 9 ms after the second.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 3 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 2 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When 9 ms later a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

    Scenario: A peg has its discretion when the price leaves and comes back
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 2 ms later the away market in XYZ is 10.09 to 10.14, with 4 bids and 4 offers
      And 2 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12

    Scenario Outline: A finding ends when that side's price changes, but not when the other's does
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When 2 ms later the away market in XYZ is <market>, with <now>
      Then the unstable <near> of XYZ is <unstable>

      Examples:
        | near  | before              | now                | market         | unstable |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10.09 to 10.14 | no       |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10.11 to 10.14 | no       |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10.10 to 10.13 | yes      |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10.10 to 10.15 | yes      |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.10 to 10.15 | no       |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.10 to 10.13 | no       |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.11 to 10.14 | yes      |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.09 to 10.14 | yes      |

    Scenario Outline: A finding ends when that side disappears
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When 2 ms later the away market in XYZ is <market>
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | before              | now                | market        |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | none to 10.14 |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.10 to none |

    Scenario Outline: A quote that withdraws the unstable price finds the peg free to reach it
      Given the class has a median spread of 0.04
      And the market maker quotes XYZ at <quote> for 100
      And the away market in XYZ is 10.10 to 10.14, with <counts>
      And a customer enters order D to <side> 100 shares at <limit>, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <counts>
      # This exchange is alone on the near side, against 9: a factor of 0.4786.
      Then the unstable <near> of XYZ is yes
      When the market maker quotes XYZ at <new quote> for 100
      Then order D <side>s 100 at 10.12

      Examples:
        | side | near  | limit | counts              | quote         | new quote     |
        | buy  | bid   | 10.20 | 4 bids and 9 offers | 10.11 to none | none to 10.12 |
        | sell | offer | 10.04 | 9 bids and 4 offers | none to 10.13 | 10.12 to none |

    Scenario Outline: A finding does not return with the price
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      And 2 ms later the away market in XYZ is <market>
      When 2 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | before              | now                | market         |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers | 10.09 to 10.14 |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer | 10.10 to 10.15 |

    Scenario Outline: The other side is not found unstable while a finding stands
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When 2 ms later the away market in XYZ is 10.10 to 10.14, with <then>
      Then the <contra> factor of XYZ is about 0.5610
      And the unstable <far> of XYZ is no
      And the unstable <near> of XYZ is yes

      Examples:
        | contra | near  | far   | before              | now                | then               |
        | sell   | bid   | offer | 4 bids and 5 offers | 1 bid and 5 offers | 5 bids and 1 offer |
        | buy    | offer | bid   | 5 bids and 4 offers | 5 bids and 1 offer | 1 bid and 5 offers |

    Scenario: A buying peg stays restricted when the offer meets the tests too
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And 2 ms later the away market in XYZ is 10.10 to 10.14, with 5 bids and 1 offer
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

    Scenario Outline: The other side can be found unstable once the finding has run out
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      When 10 ms later the away market in XYZ is 10.10 to 10.14, with <then>
      Then the unstable <far> of XYZ is yes
      And the unstable <near> of XYZ is no

      Examples:
        | near  | far   | before              | now                | then               |
        | bid   | offer | 4 bids and 5 offers | 1 bid and 5 offers | 5 bids and 1 offer |
        | offer | bid   | 5 bids and 4 offers | 5 bids and 1 offer | 1 bid and 5 offers |

    Scenario Outline: Any one condition failing prevents a finding
      Given the class has a median spread of <median>
      And the away market in XYZ is <market>, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is <unstable>

      Examples:
        | near  | median | market         | before              | now                 | unstable |
        | bid   | 0.04   | 10.10 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers  | yes      |
        | bid   | 0.04   | 10.11 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers  | no       |
        | bid   | 0.03   | 10.10 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers  | no       |
        | bid   | 0.04   | 10.10 to 10.14 | 6 bids and 2 offers | 2 bids and 2 offers | no       |
        | bid   | 0.04   | 10.10 to 10.14 | 4 bids and 5 offers | 4 bids and 5 offers | no       |
        | offer | 0.04   | 10.10 to 10.14 | 5 bids and 4 offers | 5 bids and 1 offer  | yes      |
        | offer | 0.04   | 10.10 to 10.13 | 5 bids and 4 offers | 5 bids and 1 offer  | no       |
        | offer | 0.03   | 10.10 to 10.14 | 5 bids and 4 offers | 5 bids and 1 offer  | no       |
        | offer | 0.04   | 10.10 to 10.14 | 2 bids and 6 offers | 2 bids and 2 offers | no       |
        | offer | 0.04   | 10.10 to 10.14 | 5 bids and 4 offers | 5 bids and 4 offers | no       |

    Scenario: A peg reaches a resting order as soon as the finding runs out
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer offers 100 shares at 10.12, marked non-displayed
      When 9 ms pass
      Then order D does not trade
      When 1 ms passes
      Then order D buys 100 at 10.12

  Rule: 7.31E(h)(3)(D)(i)(A) Prices have not moved
    Both protected prices must be what they were 1 ms earlier. An update made exactly 1 ms ago is part of that earlier
    state.

    Scenario: The PBB and PBO must be what they were one millisecond ago
      The bids fall from 4 to 1 twice. The first time the PBB has also moved, from 10.09 to 10.10.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.09 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario Outline: A one-cent move in either price prevents a finding
      Given the class has a median spread of 0.04
      And the away market in XYZ is <market>, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is <unstable>

      Examples:
        | near  | market         | before              | now                | unstable |
        | bid   | 10.10 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers | yes      |
        | bid   | 10.09 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers | no       |
        | bid   | 10.11 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers | no       |
        | bid   | 10.10 to 10.13 | 4 bids and 5 offers | 1 bid and 5 offers | no       |
        | bid   | 10.10 to 10.15 | 4 bids and 5 offers | 1 bid and 5 offers | no       |
        | offer | 10.10 to 10.14 | 5 bids and 4 offers | 5 bids and 1 offer | yes      |
        | offer | 10.10 to 10.15 | 5 bids and 4 offers | 5 bids and 1 offer | no       |
        | offer | 10.10 to 10.13 | 5 bids and 4 offers | 5 bids and 1 offer | no       |
        | offer | 10.11 to 10.14 | 5 bids and 4 offers | 5 bids and 1 offer | no       |
        | offer | 10.09 to 10.14 | 5 bids and 4 offers | 5 bids and 1 offer | no       |

    Scenario Outline: Prices that have stood for exactly 1 ms count as unchanged
      Given the class has a median spread of 0.04
      And the away market in XYZ is <market>, with <before>
      And 5 ms later the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is yes

      Examples:
        | near  | market         | before              | now                |
        | bid   | 10.11 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 10.10 to 10.13 | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario Outline: Prices that have stood for less do not
      Given the class has a median spread of 0.04
      And the away market in XYZ is <market>, with <before>
      And 5 ms later the away market in XYZ is 10.10 to 10.14, with <before>
      When the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | market         | before              | now                |
        | bid   | 10.11 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 10.10 to 10.13 | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario Outline: A price that leaves and returns within the millisecond counts as unchanged
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      And 5 ms later the away market in XYZ is <market>, with <before>
      When the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is yes

      Examples:
        | near  | market         | before              | now                |
        | bid   | 10.11 to 10.14 | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 10.10 to 10.13 | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario: A peg loses its discretion though the bid flickered within the millisecond
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 5 ms later the away market in XYZ is 10.11 to 10.14, with 4 bids and 5 offers
      And the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

    Scenario Outline: With no quote 1 ms ago there is no finding
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | before              | now                |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer |

  Rule: 7.31E(h)(3)(D)(i)(B) The spread is no wider than usual
    The PBBO must be no wider than the stock's 30-day median spread. A stock with no median is never unstable.

    Scenario: The PBBO spread must be no wider than the median
      The bids fall from 4 to 1 twice. The median is 0.04, and the spread is first 0.05 and then 0.04.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.15, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.15, with 1 bid and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario Outline: A spread of 0.04 is compared with the median
      Given the class has a median spread of <median>
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is <unstable>

      Examples:
        | near  | median | before              | now                | unstable |
        | bid   | 0.05   | 4 bids and 5 offers | 1 bid and 5 offers | yes      |
        | bid   | 0.04   | 4 bids and 5 offers | 1 bid and 5 offers | yes      |
        | bid   | 0.03   | 4 bids and 5 offers | 1 bid and 5 offers | no       |
        | offer | 0.05   | 5 bids and 4 offers | 5 bids and 1 offer | yes      |
        | offer | 0.04   | 5 bids and 4 offers | 5 bids and 1 offer | yes      |
        | offer | 0.03   | 5 bids and 4 offers | 5 bids and 1 offer | no       |

    Scenario Outline: With no median spread there is no finding
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is no

      Examples:
        | near  | before              | now                |
        | bid   | 4 bids and 5 offers | 1 bid and 5 offers |
        | offer | 5 bids and 4 offers | 5 bids and 1 offer |

    Scenario: With no median spread a peg keeps its discretion
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12

    Scenario Outline: A price displayed here narrows the spread that is compared
      Given the class has a median spread of 0.03
      And a broker-dealer enters order B to <side> 100 shares at <price>
      And the away market in XYZ is 10.10 to 10.14, with <counts>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <counts>
      # This exchange is alone on the near side, against 9: a factor of 0.4786.
      Then the unstable <near> of XYZ is yes

      Examples:
        | side | near  | price | counts              |
        | buy  | bid   | 10.11 | 4 bids and 9 offers |
        | sell | offer | 10.13 | 9 bids and 4 offers |

    Scenario: A finding can be made before the Core Trading Session
      Given the class has a median spread of 0.04
      And at 09:00:00 the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      Then the unstable bid of XYZ is yes

    Scenario: A peg can lose its discretion before the Core Trading Session
      Given the class has a median spread of 0.04
      And at 09:00:00 the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(C) The far side has more quotations
    A bid can crumble only when offers outnumber bids at the PBBO, and an offer only when bids outnumber offers.

    Scenario: The far side must have more protected quotations
      The bids fall from 6 to 2 twice, for factors of 0.5248 and 0.5841. They face 2 offers, and then 3.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 6 bids and 2 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 2 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 6 bids and 3 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 3 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario Outline: The far side must lead by at least one, however high the factor
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>
      And the unstable <near> of XYZ is <unstable>

      Examples:
        | side | near  | before              | now                 | factor | unstable |
        | buy  | bid   | 6 bids and 3 offers | 2 bids and 3 offers | 0.5841 | yes      |
        | buy  | bid   | 6 bids and 2 offers | 2 bids and 2 offers | 0.5248 | no       |
        | buy  | bid   | 8 bids and 2 offers | 3 bids and 2 offers | 0.6247 | no       |
        | sell | offer | 3 bids and 6 offers | 3 bids and 2 offers | 0.5841 | yes      |
        | sell | offer | 2 bids and 6 offers | 2 bids and 2 offers | 0.5248 | no       |
        | sell | offer | 2 bids and 8 offers | 2 bids and 3 offers | 0.6247 | no       |

    Scenario Outline: This exchange's own quotation can tip the count
      Given the class has a median spread of 0.04
      And a broker-dealer enters order B to <contra> 100 shares at <price>
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the unstable <near> of XYZ is yes

      Examples:
        | contra | near  | price | before              | now                 |
        | sell   | bid   | 10.14 | 6 bids and 2 offers | 2 bids and 2 offers |
        | buy    | offer | 10.10 | 2 bids and 6 offers | 2 bids and 2 offers |

  Rule: 7.31E(h)(3)(D)(i)(D) The factor is over the threshold
    That side's quote instability factor must exceed the threshold.

    Scenario: The quote instability factor must be over the threshold
      Against 5 offers, 4 steady bids give 0.2185. A fall from 4 to 3 gives 0.3290, which is over 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario Outline: Only a factor over the threshold brings a finding
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>
      And the unstable <near> of XYZ is <unstable>

      Examples:
        | side | near  | before              | now                 | factor | unstable |
        | buy  | bid   | 4 bids and 5 offers | 3 bids and 5 offers | 0.3290 | yes      |
        | buy  | bid   | 4 bids and 5 offers | 4 bids and 5 offers | 0.2185 | no       |
        | buy  | bid   | 2 bids and 3 offers | 1 bid and 7 offers  | 0.3248 | yes      |
        | buy  | bid   | 7 bids and 8 offers | 7 bids and 8 offers | 0.3144 | no       |
        | sell | offer | 5 bids and 4 offers | 5 bids and 3 offers | 0.3290 | yes      |
        | sell | offer | 5 bids and 4 offers | 5 bids and 4 offers | 0.2185 | no       |
        | sell | offer | 3 bids and 2 offers | 7 bids and 1 offer  | 0.3248 | yes      |
        | sell | offer | 8 bids and 7 offers | 8 bids and 7 offers | 0.3144 | no       |

  Rule: 7.31E(h)(3)(D)(i)(D)(2) The threshold
    The quote instability threshold is 0.32.

    Scenario: The quote instability threshold of 0.32 decides whether there is discretion
      The first factor is 0.3120, and the second 0.3290.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 4 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario: The threshold is 0.32
      Given the away market in XYZ is 10.10 to 10.14
      Then the instability threshold is 0.32

    Scenario Outline: Factors just either side of 0.32 give opposite results
      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>
      And the unstable <near> of XYZ is <unstable>

      Examples:
        | side | near  | before              | now                 | factor | unstable |
        | buy  | bid   | 2 bids and 3 offers | 1 bid and 7 offers  | 0.3248 | yes      |
        | buy  | bid   | 7 bids and 8 offers | 7 bids and 8 offers | 0.3144 | no       |
        | sell | offer | 3 bids and 2 offers | 7 bids and 1 offer  | 0.3248 | yes      |
        | sell | offer | 8 bids and 7 offers | 8 bids and 7 offers | 0.3144 | no       |

  Rule: 7.31E(h)(3)(D)(i)(D)(3) Changing the figures
    The exchange may change the coefficients or the threshold by filing a rule change. There is nothing to run.
