@assumed
Feature: 7.36E Who trades first
  The filings do not give this rule. We assume that the better price goes first, then a displayed order before a
  non-displayed one, then the earlier order. Neither size nor being a customer counts.

  Background:
    Given the away market in XYZ is 10.08 to 10.16

  Rule: 7.36E Ranking
    An order that is all-or-none (AON) or has a minimum trade size (MTS) is not displayed.

    Scenario: A better price goes first, even if it is not displayed
      B bids a cent more than A, and takes all 100 at its own price.

      Given a broker-dealer enters order A to buy 100 shares at 10.12
      And a broker-dealer enters order B to buy 100 shares at 10.13, marked non-displayed
      When a broker-dealer offers 100 shares at 10.12
      Then order B buys 100 at 10.13 under 7.36E
      And order A does not trade

    Scenario: At one price, a displayed order goes before an earlier non-displayed one
      Of 120 shares B takes its 100, which leaves 20 for A.

      Given a broker-dealer enters order A to buy 100 shares at 10.12, marked non-displayed
      And a broker-dealer enters order B to buy 100 shares at 10.12
      When a broker-dealer offers 120 shares at 10.12
      Then order B buys 100 at 10.12 under 7.36E
      And order A buys 20 at 10.12 under 7.36E

    Scenario: Otherwise the earlier order goes first, even against a customer's larger one
      Of 120 shares A takes its 100, which leaves 20 for B.

      Given a broker-dealer enters order A to buy 100 shares at 10.12
      And a customer enters order B to buy 300 shares at 10.12
      When a broker-dealer offers 120 shares at 10.12
      Then order A buys 100 at 10.12 under 7.36E
      And order B buys 20 at 10.12 under 7.36E

    @edge
    Scenario Outline: An order with a minimum size ranks as a non-displayed one
      Given a broker-dealer enters order A to sell 100 shares at 10.12, marked <A>
      And a customer enters order B to sell 100 shares at 10.12, marked <B>
      When a broker-dealer bids for 100 shares at 10.12
      Then order <first> sells 100 at 10.12 under 7.36E

      Examples:
        | A             | B             | first |
        | AON           | Day           | B     |
        | MTS 50        | Day           | B     |
        | non-displayed | AON           | A     |
        | non-displayed | non-displayed | A     |

    @edge
    Scenario: A partly filled order keeps its place
      Given a broker-dealer enters order A to buy 100 shares at 10.12
      And a broker-dealer enters order B to buy 100 shares at 10.12
      When a broker-dealer offers 40 shares at 10.12
      And a broker-dealer offers 60 shares at 10.12
      Then order A buys 100 at 10.12
      And order B does not trade

    @edge
    Scenario Outline: A larger size or a new price loses the place, and a smaller size keeps it
      Given a broker-dealer enters order A to buy 100 shares at <first price>
      And a broker-dealer enters order B to buy 100 shares at 10.12
      And the sender changes order A to <change>
      When a broker-dealer offers 50 shares at 10.12
      Then order <first> buys 50 at 10.12

      Examples:
        | first price | change           | first |
        | 10.12       | 99               | A     |
        | 10.12       | 100              | A     |
        | 10.12       | 101              | B     |
        | 10.11       | a price of 10.12 | B     |
        | 10.13       | 99 at 10.12      | B     |

    @edge
    Scenario Outline: A resting order is passed over unless its minimum is met
      Given a broker-dealer enters order A to buy 100 shares at 10.12, marked <mark>
      And a broker-dealer enters order B to buy 100 shares at 10.12, marked non-displayed
      When a broker-dealer offers <size> shares at 10.12
      Then order <first> buys <size> at 10.12

      Examples:
        | mark   | size | first |
        | AON    | 100  | A     |
        | AON    | 99   | B     |
        | MTS 50 | 50   | A     |
        | MTS 50 | 49   | B     |

    @edge
    Scenario: The minimum must be met from what the displayed orders leave
      B takes 50 of the 149, and the other 99 are too few for A.

      Given a broker-dealer enters order A to buy 100 shares at 10.12, marked AON
      And a broker-dealer enters order B to buy 50 shares at 10.12
      When a broker-dealer offers 149 shares at 10.12
      Then order B buys 50 at 10.12
      And order A does not trade

    @edge
    Scenario: An all-or-none order that cannot be filled does not block a worse price
      Given a broker-dealer enters order A to buy 100 shares at 10.13, marked AON
      And a broker-dealer enters order B to buy 100 shares at 10.12
      When a broker-dealer offers 99 shares at 10.12
      Then order B buys 99 at 10.12
      And order A does not trade

    @edge
    Scenario: A Pegged Order that moves to a new working price takes a new time
      A follows the PBB from 10.08 to 10.12, where B is already resting.

      Given a broker-dealer enters order A to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order B to buy 100 shares at 10.12, marked non-displayed
      And the away market in XYZ is 10.12 to 10.16
      When a broker-dealer offers 100 shares at 10.12
      Then order B buys 100 at 10.12 under 7.36E
      And order A does not trade
