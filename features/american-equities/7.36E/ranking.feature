Feature: 7.36E Who trades first

  Background:
    Given the away market in XYZ is 10.08 to 10.16
    # Orders A and B rest, in that order. Order T arrives to trade with them.

  Rule: 7.36E Ranking
    Assumed, as the filings do not give this text. The better price goes first, then displayed before hidden, then the
    earlier order. Neither size nor being a Customer counts.

    Scenario Outline: A better price goes first, even if it is hidden
      Given a broker-dealer enters order A to <side> 100 shares at 10.12
      And a broker-dealer enters order B to <side> 100 shares at <better>, marked <mark>
      When a broker-dealer enters order T to <contra> 100 shares at 10.12
      Then order B <side>s 100 at <better> under 7.36E
      And order A does not trade

      Examples:
        | side | contra | better | mark          |
        | buy  | sell   | 10.13  | Day           |
        | buy  | sell   | 10.13  | non-displayed |
        | sell | buy    | 10.11  | Day           |
        | sell | buy    | 10.11  | non-displayed |

    Scenario Outline: A displayed order beats an earlier hidden one
      Given a broker-dealer enters order A to <side> 100 shares at 10.12, marked <mark>
      And a broker-dealer enters order B to <side> 100 shares at 10.12
      When a broker-dealer enters order T to <contra> 100 shares at 10.12
      Then order B <side>s 100 at 10.12 under 7.36E
      And order A does not trade

      Examples:
        | side | contra | mark          |
        | buy  | sell   | non-displayed |
        | buy  | sell   | AON           |
        | buy  | sell   | MTS 50        |
        | sell | buy    | non-displayed |
        | sell | buy    | AON           |
        | sell | buy    | MTS 50        |

    Scenario Outline: The earlier order is filled first, even against a larger Customer order
      Given a broker-dealer enters order A to <side> 100 shares at 10.12, marked <mark>
      And a customer enters order B to <side> 300 shares at 10.12, marked <mark>
      When a broker-dealer enters order T to <contra> 120 shares at 10.12
      Then order A <side>s 100 at 10.12 under 7.36E
      And order B <side>s 20 at 10.12 under 7.36E

      Examples:
        | side | contra | mark          |
        | buy  | sell   | Day           |
        | buy  | sell   | non-displayed |
        | sell | buy    | Day           |
        | sell | buy    | non-displayed |

    Scenario Outline: A partly filled order keeps its place
      Given a broker-dealer enters order A to <side> 100 shares at 10.12
      And a broker-dealer enters order B to <side> 100 shares at 10.12
      And a broker-dealer enters order S to <contra> 40 shares at 10.12
      When a broker-dealer enters order T to <contra> 60 shares at 10.12
      Then order A <side>s 100 at 10.12
      And order B does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A larger size or a new price loses the place, and a smaller size keeps it
      Given a broker-dealer enters order A to <side> 100 shares at <first price>
      And a broker-dealer enters order B to <side> 100 shares at 10.12
      And the sender changes order A to <change>
      When a broker-dealer enters order T to <contra> 50 shares at 10.12
      Then order <first> <side>s 50 at 10.12

      Examples:
        | side | contra | first price | change           | first |
        | buy  | sell   | 10.12       | 99               | A     |
        | buy  | sell   | 10.12       | 100              | A     |
        | buy  | sell   | 10.12       | 101              | B     |
        | buy  | sell   | 10.11       | a price of 10.12 | B     |
        | buy  | sell   | 10.13       | 99 at 10.12      | B     |
        | sell | buy    | 10.12       | 99               | A     |
        | sell | buy    | 10.12       | 100              | A     |
        | sell | buy    | 10.12       | 101              | B     |
        | sell | buy    | 10.13       | a price of 10.12 | B     |
        | sell | buy    | 10.11       | 99 at 10.12      | B     |

    Scenario Outline: A resting order is passed over unless its minimum is met
      Given a broker-dealer enters order A to <side> 100 shares at 10.12, marked <mark>
      And a broker-dealer enters order B to <side> 100 shares at 10.12, marked non-displayed
      When a broker-dealer enters order T to <contra> <size> shares at 10.12
      Then order <first> <side>s <size> at 10.12

      Examples:
        | side | contra | mark   | size | first |
        | buy  | sell   | AON    | 100  | A     |
        | buy  | sell   | AON    | 99   | B     |
        | buy  | sell   | MTS 50 | 50   | A     |
        | buy  | sell   | MTS 50 | 49   | B     |
        | sell | buy    | AON    | 100  | A     |
        | sell | buy    | AON    | 99   | B     |
        | sell | buy    | MTS 50 | 50   | A     |
        | sell | buy    | MTS 50 | 49   | B     |

    Scenario Outline: No capacity moves an order ahead of an earlier one
      Given <earlier> enters order A to buy 100 shares at 10.12
      And <later> enters order B to buy 100 shares at 10.12
      When a broker-dealer enters order T to sell 100 shares at 10.12
      Then order A buys 100 at 10.12 under 7.36E
      And order B does not trade

      Examples:
        | earlier         | later          |
        | a firm          | a customer     |
        | a market maker  | a customer     |
        | a customer      | a market maker |
        | a broker-dealer | a professional |

    Scenario Outline: A hidden order with a minimum has no place ahead of an earlier hidden order
      Given a broker-dealer enters order A to <side> 100 shares at 10.12, marked non-displayed
      And a broker-dealer enters order B to <side> 100 shares at 10.12, marked AON
      When a broker-dealer enters order T to <contra> 100 shares at 10.12
      Then order A <side>s 100 at 10.12
      And order B does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: The minimum must be met from what the displayed orders leave
      Given a broker-dealer enters order A to <side> 100 shares at 10.12, marked AON
      And a broker-dealer enters order B to <side> 50 shares at 10.12
      When a broker-dealer enters order T to <contra> 149 shares at 10.12
      Then order B <side>s 50 at 10.12
      And order A does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An all-or-none order that cannot be filled does not block a worse price
      Given a broker-dealer enters order A to <side> 100 shares at <better>, marked AON
      And a broker-dealer enters order B to <side> 100 shares at 10.12
      When a broker-dealer enters order T to <contra> 99 shares at 10.12
      Then order B <side>s 99 at 10.12
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | 10.13  |
        | sell | buy    | 10.11  |

    Scenario Outline: A peg that moves to a new working price takes a new time
      Given a broker-dealer enters order A to <side> 100 shares at <limit>, marked Discretionary Pegged
      And a broker-dealer enters order B to <side> 100 shares at 10.12, marked non-displayed
      And the away market in XYZ is <market>
      When a broker-dealer enters order T to <contra> 100 shares at 10.12
      Then order B <side>s 100 at 10.12 under 7.36E
      And order A does not trade

      Examples:
        | side | contra | limit | market         |
        | buy  | sell   | 10.20 | 10.12 to 10.16 |
        | sell | buy    | 10.04 | 10.08 to 10.12 |
