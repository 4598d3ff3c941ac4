Feature: 964NY Who trades first at a price on the legacy platform

  Background:
    Given the class is on the legacy platform
    And the away market in Jun 50 calls is 2.00 to 2.20
    # Orders A, B and C rest, in that order. Order T arrives to trade with them.

  Rule: 964NY Allocation
    Assumed, as the filings do not give this text. At one price, displayed Customers go first in time order, other
    displayed interest shares by size, and hidden interest comes last in time order.

    Scenario Outline: A hidden order at a better price beats a displayed Customer
      Given a customer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <better>, marked non-displayed
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at <better> under 964NY
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | 2.11   |
        | sell | buy    | 2.09   |

    Scenario Outline: A displayed order beats an earlier hidden one, even a Customer's
      Given a customer enters order A to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at 2.10 under 964NY
      And order A does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: Customers go in time order, ahead of an earlier professional
      Given a professional enters order A to <side> 50 Jun 50 calls at 2.10
      And a customer enters order B to <side> 10 Jun 50 calls at 2.10
      And a customer enters order C to <side> 30 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 12 Jun 50 calls at 2.10
      Then order B <side>s 10 at 2.10 under 964NY
      And order C <side>s 2 at 2.10 under 964NY
      And order A does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: Other displayed orders share by size, and leftovers go by remaining size and then time
      Given a broker-dealer enters order A to <side> <A> Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> <B> Jun 50 calls at 2.10
      And a broker-dealer enters order C to <side> <C> Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> <T> Jun 50 calls at 2.10
      Then order A <side>s <A gets> at 2.10 under 964NY
      And order B <side>s <B gets> at 2.10 under 964NY
      And order C <side>s <C gets> at 2.10 under 964NY

      Examples:
        | side | contra | A  | B  | C  | T  | A gets | B gets | C gets |
        | buy  | sell   | 10 | 20 | 30 | 30 | 5      | 10     | 15     |
        | buy  | sell   | 10 | 20 | 30 | 10 | 1      | 3      | 6      |
        | buy  | sell   | 10 | 10 | 10 | 10 | 4      | 3      | 3      |
        | sell | buy    | 10 | 20 | 30 | 30 | 5      | 10     | 15     |
        | sell | buy    | 10 | 20 | 30 | 10 | 1      | 3      | 6      |
        | sell | buy    | 10 | 10 | 10 | 10 | 4      | 3      | 3      |

    Scenario Outline: Hidden orders go by time alone
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to <side> 30 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer enters order T to <contra> 12 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10 under 964NY
      And order B <side>s 2 at 2.10 under 964NY

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A resting order is passed over unless its minimum is met
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer enters order T to <contra> <size> Jun 50 calls at 2.10
      Then order <first> <side>s <size> at 2.10

      Examples:
        | side | contra | mark  | size | first |
        | buy  | sell   | AON   | 10   | A     |
        | buy  | sell   | AON   | 9    | B     |
        | buy  | sell   | MTS 5 | 5    | A     |
        | buy  | sell   | MTS 5 | 4    | B     |
        | sell | buy    | AON   | 10   | A     |
        | sell | buy    | AON   | 9    | B     |
        | sell | buy    | MTS 5 | 5    | A     |
        | sell | buy    | MTS 5 | 4    | B     |
