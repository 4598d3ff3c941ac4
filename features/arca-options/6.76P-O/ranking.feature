@assumed
Feature: 6.76P-O Who trades first
  The filings do not give this rule. We assume that the better price goes first, then displayed before non-displayed,
  then the earlier order. Neither size nor being a Customer counts.

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.76P-O Ranking
    Orders A and B rest, in that order, and an offer arrives to trade with them.

    Scenario: The earlier order is filled first, even against a larger Customer order
      Of the 12 offered, A takes its whole 10 and B the other 2.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 30 Jun 50 calls at 2.10
      When a broker-dealer offers 12 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10 under 6.76P-O
      And order B buys 2 at 2.10 under 6.76P-O

    Scenario: A displayed order beats an earlier non-displayed one
      Both bid 2.10, and only B is displayed, so it takes all 10.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10 under 6.76P-O
      And order A does not trade

    Scenario: A better price goes first, even if it is not displayed
      B's 2.11 beats A's 2.10.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.11, marked non-displayed
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.11 under 6.76P-O
      And order A does not trade

    @edge
    Scenario Outline: A larger size loses the place, and a smaller size keeps it
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And the sender changes order A to <new size>
      When a broker-dealer offers 5 Jun 50 calls at 2.10
      Then order <first in line> buys 5 at 2.10

      Examples:
        | new size | first in line |
        | 9        | A             |
        | 11       | B             |

    @edge
    Scenario Outline: A resting order is passed over unless its minimum is met
      An all-or-none (AON) order, or one with a minimum trade size (MTS), is not displayed.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer offers <size> Jun 50 calls at 2.10
      Then order <buyer> buys <size> at 2.10

      Examples:
        | mark  | size | buyer |
        | AON   | 10   | A     |
        | AON   | 9    | B     |
        | MTS 5 | 5    | A     |
        | MTS 5 | 4    | B     |

    @edge
    Scenario: An FOK order takes its whole size or nothing
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order S to sell 11 Jun 50 calls at 2.10, marked FOK
      And a broker-dealer enters order T to sell 10 Jun 50 calls at 2.10, marked FOK
      Then order S does not trade
      And order T sells 10 at 2.10
