Feature: 6.76P-O Who trades first

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20
    # Orders A and B rest, in that order. Order T arrives to trade with them.

  Rule: 6.76P-O Ranking
    Assumed, as the filings do not give this text. The better price goes first, then displayed before hidden, then the
    earlier order. Neither size nor being a Customer counts.

    Scenario Outline: A better price goes first, even if it is hidden
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <better>, marked <mark>
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at <better> under 6.76P-O
      And order A does not trade

      Examples:
        | side | contra | better | mark          |
        | buy  | sell   | 2.11   | Day           |
        | buy  | sell   | 2.11   | non-displayed |
        | sell | buy    | 2.09   | Day           |
        | sell | buy    | 2.09   | non-displayed |

    Scenario Outline: A displayed order beats an earlier hidden one
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      Then order B <side>s 10 at 2.10 under 6.76P-O
      And order A does not trade

      Examples:
        | side | contra | mark          |
        | buy  | sell   | non-displayed |
        | buy  | sell   | AON           |
        | buy  | sell   | MTS 5         |
        | sell | buy    | non-displayed |
        | sell | buy    | AON           |
        | sell | buy    | MTS 5         |

    Scenario Outline: The earlier order is filled first, even against a larger Customer order
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked <mark>
      And a customer enters order B to <side> 30 Jun 50 calls at 2.10, marked <mark>
      When a broker-dealer enters order T to <contra> 12 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10 under 6.76P-O
      And order B <side>s 2 at 2.10 under 6.76P-O

      Examples:
        | side | contra | mark          |
        | buy  | sell   | Day           |
        | buy  | sell   | non-displayed |
        | sell | buy    | Day           |
        | sell | buy    | non-displayed |

    Scenario Outline: A partly filled order keeps its place
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to <contra> 4 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <contra> 6 Jun 50 calls at 2.10
      Then order A <side>s 10 at 2.10
      And order B does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A larger size or a new price loses the place, and a smaller size keeps it
      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at <first price>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at 2.10
      And the sender changes order A to <change>
      When a broker-dealer enters order T to <contra> 5 Jun 50 calls at 2.10
      Then order <first> <side>s 5 at 2.10

      Examples:
        | side | contra | first price | change          | first |
        | buy  | sell   | 2.10        | 9               | A     |
        | buy  | sell   | 2.10        | 10              | A     |
        | buy  | sell   | 2.10        | 11              | B     |
        | buy  | sell   | 2.09        | a price of 2.10 | B     |
        | buy  | sell   | 2.11        | 9 at 2.10       | B     |
        | sell | buy    | 2.10        | 9               | A     |
        | sell | buy    | 2.10        | 10              | A     |
        | sell | buy    | 2.10        | 11              | B     |
        | sell | buy    | 2.11        | a price of 2.10 | B     |
        | sell | buy    | 2.09        | 9 at 2.10       | B     |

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

    Scenario Outline: An FOK order takes its whole size or nothing
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell <size> Jun 50 calls at 2.10, marked FOK
      Then order T <outcome>

      Examples:
        | size | outcome          |
        | 10   | sells 10 at 2.10 |
        | 11   | does not trade   |
