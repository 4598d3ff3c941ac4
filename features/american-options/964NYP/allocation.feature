Feature: 964NYP Who trades first at a price

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20
    # Orders A, B and C rest, in that order. Order T arrives to trade with them.

  Rule: 964NYP Allocation
    Assumed, as the filings do not give this text. At one price, displayed Customers go first in time order, other
    displayed interest shares by size, and hidden interest comes last in time order.

    # Price, then display

    Scenario Outline: A hidden order at a better price beats a displayed Customer
      Given a customer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <better>, marked non-displayed
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at <better> under 964NYP
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | 2.11   |
        | sell | buy    | 2.09   |

    Scenario Outline: A displayed order beats an earlier hidden one, even a Customer's
      Given a customer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at 2.10 under 964NYP
      And order A does not trade

      Examples:
        | side | contra | mark          |
        | buy  | sell   | non-displayed |
        | buy  | sell   | AON           |
        | buy  | sell   | MTS 5         |
        | sell | buy    | non-displayed |
        | sell | buy    | AON           |
        | sell | buy    | MTS 5         |

    Scenario: A large order works through the Customer, the other displayed order and then the hidden one
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a customer enters order C to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 21 Jun 50 calls at 2.10
      Then order C trades before order B
      And order B trades before order A
      And order C buys 10 at 2.10
      And order B buys 10 at 2.10
      And order A buys 1 at 2.10

    # Customers

    Scenario Outline: A Customer goes ahead of any earlier and larger non-Customer
      Given <who> enters order A to <side> 50 Jun 50 calls at 2.10
      And a customer enters order B to <side> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at 2.10 under 964NYP
      And order A does not trade

      Examples:
        | who             | side | contra |
        | a broker-dealer | buy  | sell   |
        | a professional  | buy  | sell   |
        | a firm          | buy  | sell   |
        | a market maker  | buy  | sell   |
        | a broker-dealer | sell | buy    |

    Scenario Outline: Customers are filled in time order, whatever their sizes
      Given a customer enters order A to <side> 10 Jun 50 calls at 2.10
      And a customer enters order B to <side> 30 Jun 50 calls at 2.10
      And a customer enters order C to <side> 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 12 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10 under 964NYP
      And order B <side>s 2 at 2.10 under 964NYP
      And order C does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: A partly filled Customer keeps first place
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 4 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 6 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And order B does not trade

    # Size pro rata

    Scenario Outline: Other displayed orders share by size
      Given a broker-dealer enters order A to <side> <A> Jun 50 calls at 2.10
      And a professional enters order B to <side> <B> Jun 50 calls at 2.10
      And a firm enters order C to <side> <C> Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> <T> Jun 50 calls at 2.10
      Then order A <side>s <A gets> at 2.10 under 964NYP
      And order B <side>s <B gets> at 2.10 under 964NYP
      And order C <side>s <C gets> at 2.10 under 964NYP

      Examples: The shares come out whole, or there is enough for all
        | side | contra | A  | B  | C  | T  | A gets | B gets | C gets |
        | buy  | sell   | 10 | 20 | 30 | 30 | 5      | 10     | 15     |
        | sell | buy    | 10 | 20 | 30 | 30 | 5      | 10     | 15     |
        | buy  | sell   | 10 | 20 | 30 | 61 | 10     | 20     | 30     |

      # Shares of 1.67, 3.33 and 5 round down to 1, 3 and 5.
      Examples: One contract left over goes to the largest, not to the largest fraction
        | side | contra | A  | B  | C  | T  | A gets | B gets | C gets |
        | buy  | sell   | 10 | 20 | 30 | 10 | 1      | 3      | 6      |
        | sell | buy    | 10 | 20 | 30 | 10 | 1      | 3      | 6      |

      # Shares of 1.43, 5.71 and 2.86 round down to 1, 5 and 2.
      Examples: Two left over go one each to the two largest
        | side | contra | A  | B  | C  | T  | A gets | B gets | C gets |
        | buy  | sell   | 10 | 40 | 20 | 10 | 1      | 6      | 3      |

      Examples: Between equal sizes the earlier order gets the extra contract
        | side | contra | A  | B  | C  | T  | A gets | B gets | C gets |
        | buy  | sell   | 10 | 10 | 10 | 10 | 4      | 3      | 3      |
        | sell | buy    | 10 | 10 | 10 | 11 | 4      | 4      | 3      |

    Scenario: The size that wins a leftover is what remains after the shares
      # Shares of 0.95 and 1.05 round down to 0 and 1. Both orders then have 10 left, and A is earlier.
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 11 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 2 Jun 50 calls at 2.10
      Then order A buys 1 at 2.10
      And order B buys 1 at 2.10

    Scenario: A share under one contract can come to nothing
      Given a broker-dealer enters order A to buy 9 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 91 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.10
      Then order A does not trade
      And order B buys 10 at 2.10

    Scenario: Only what the Customer leaves is shared
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      And a customer enters order C to buy 12 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 20 Jun 50 calls at 2.10
      Then order C buys 12 at 2.10
      And order A buys 2 at 2.10
      And order B buys 6 at 2.10

    Scenario: A share follows the open size and not the size first entered
      Given a broker-dealer enters order A to buy 30 Jun 50 calls at 2.10
      And a broker-dealer offers 20 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.10
      Then order A rests with 5 at 2.10
      And order B buys 5 at 2.10

    Scenario: A market maker's quote gets its share and no more
      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 to 2.20 for 10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 4 Jun 50 calls at 2.10
      Then quote Q buys 1 at 2.10
      And order B buys 3 at 2.10

    Scenario: Complex orders at one price are allocated the same way
      Given the away market in Jun 55 calls is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And a broker-dealer enters order A to buy 10 of the spread at 1.05
      And a broker-dealer enters order B to buy 30 of the spread at 1.05
      And a customer enters order C to buy 12 of the spread at 1.05
      When a broker-dealer enters order T to sell 20 of the spread at 1.05
      Then order C buys 12 at 1.05
      And order A buys 2 at 1.05
      And order B buys 6 at 1.05

    # Hidden orders

    Scenario Outline: Hidden orders go by time alone, not by size or capacity
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And <who> enters order B to <side> 30 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer enters order T to <contra> 12 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10 under 964NYP
      And order B <side>s 2 at 2.10 under 964NYP

      Examples:
        | who             | side | contra |
        | a broker-dealer | buy  | sell   |
        | a customer      | buy  | sell   |
        | a customer      | sell | buy    |

    Scenario Outline: A resting order trades when its minimum is met
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      When a broker-dealer enters order T to <contra> <size> Jun 50 calls at 2.10
      Then order A <side>s <traded> at 2.10 under 964NYP

      Examples:
        | side | contra | mark  | size | traded |
        | buy  | sell   | AON   | 10   | 10     |
        | buy  | sell   | AON   | 11   | 10     |
        | sell | buy    | AON   | 10   | 10     |
        | buy  | sell   | MTS 5 | 5    | 5      |
        | buy  | sell   | MTS 5 | 6    | 6      |
        | sell | buy    | MTS 5 | 5    | 5      |

    Scenario Outline: One contract short of its minimum, a resting order is passed over for the next
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer enters order T to <contra> <size> Jun 50 calls at 2.10
      Then order A does not trade
      And order B <side>s <size> at 2.10

      Examples:
        | side | contra | mark  | size |
        | buy  | sell   | AON   | 9    |
        | sell | buy    | AON   | 9    |
        | buy  | sell   | MTS 5 | 4    |
        | sell | buy    | MTS 5 | 4    |

    Scenario: The minimum must be met from what the displayed orders leave
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer enters order B to buy 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 14 Jun 50 calls at 2.10
      Then order B buys 5 at 2.10
      And order A does not trade

    Scenario: An all-or-none order that cannot be filled does not block a worse price
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.11, marked AON
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 9 Jun 50 calls at 2.10
      Then order B buys 9 at 2.10
      And order A does not trade

    # The smallest and the strictest orders

    Scenario: An order for one contract takes its share like any other
      Given a broker-dealer enters order A to buy 1 Jun 50 call at 2.10
      When a broker-dealer enters order T to sell 5 Jun 50 calls at 2.10, marked IOC
      Then order A buys 1 at 2.10

    Scenario Outline: An FOK order takes its whole size or nothing
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell <size> Jun 50 calls at 2.10, marked FOK
      Then order T <outcome>

      Examples:
        | size | outcome          |
        | 10   | sells 10 at 2.10 |
        | 11   | does not trade   |

    Scenario: In an auction, a Customer who takes everything leaves the others nothing to share
      Given the away market in Jun 55 calls is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And order T has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order A to sell 10 of the spread at 1.10, marked GTX
      And a customer enters order C to sell 10 of the spread at 1.10, marked GTX
      When the auction runs its course
      Then order C sells 10 at 1.10
      And order A does not trade
