@assumed
Feature: 964NYP Who trades first at a price
  We assume this rule, since the filings do not give its text. At one price, displayed Customers go first in time order,
  other displayed interest shares by size, and hidden interest comes last in time order. Shares round down, and the
  contracts left over go one each to the orders with most still unfilled, the earlier first.

  An order is hidden if it is marked non-displayed, AON (all or none) or MTS (minimum trade size).

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Allocation
    An arriving order is divided among the orders that rest at the best price.

    Scenario: A Customer goes first, and the others share what is left by size
      Customer C came last but takes 12 of the 20. A and B share the other 8 as 10 to 30, which gives 2 and 6.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      And a customer enters order C to buy 12 Jun 50 calls at 2.10
      When a broker-dealer offers 20 Jun 50 calls at 2.10
      Then order C buys 12 at 2.10 under 964NYP
      And order A buys 2 at 2.10
      And order B buys 6 at 2.10

    Scenario: A hidden order comes last, even a Customer's that was entered first
      Of the 21, the displayed Customer takes 10 and the other displayed order 10. That leaves 1 for A.

      Given a customer enters order A to buy 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a customer enters order C to buy 10 Jun 50 calls at 2.10
      When a broker-dealer offers 21 Jun 50 calls at 2.10
      Then order C trades before order B
      And order C buys 10 at 2.10
      And order B buys 10 at 2.10
      And order A buys 1 at 2.10

    Scenario: A hidden order at a better price beats a displayed Customer
      Price comes before all else, and B bids a cent more than A.

      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.11, marked non-displayed
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.11 under 964NYP
      And order A does not trade

    @edge
    Scenario Outline: A Customer goes ahead of any earlier and larger non-Customer
      Given <who> enters order A to sell 50 Jun 50 calls at 2.10
      And a customer enters order B to sell 10 Jun 50 calls at 2.10
      When a broker-dealer bids for 10 Jun 50 calls at 2.10
      Then order B sells 10 at 2.10 under 964NYP
      And order A does not trade

      Examples:
        | who            |
        | a professional |
        | a firm         |
        | a market maker |

    @edge
    Scenario: Customers are filled in time order, whatever their sizes
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 30 Jun 50 calls at 2.10
      And a customer enters order C to buy 5 Jun 50 calls at 2.10
      When a broker-dealer offers 12 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And order B buys 2 at 2.10
      And order C does not trade

    @edge
    Scenario: A partly filled Customer keeps first place
      Given a customer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 4 Jun 50 calls at 2.10
      When a broker-dealer offers 6 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And order B does not trade

    @edge
    Scenario Outline: Other displayed orders share by size: <working>
      Given a broker-dealer enters order A to buy <A> Jun 50 calls at 2.10
      And a professional enters order B to buy <B> Jun 50 calls at 2.10
      And a firm enters order C to buy <C> Jun 50 calls at 2.10
      When a broker-dealer offers <offered> Jun 50 calls at 2.10
      Then order A buys <A gets> at 2.10
      And order B buys <B gets> at 2.10
      And order C buys <C gets> at 2.10

      Examples:
        | A  | B  | C  | offered | A gets | B gets | C gets | working                                        |
        | 10 | 20 | 30 | 30      | 5      | 10     | 15     | half each                                      |
        | 10 | 20 | 30 | 61      | 10     | 20     | 30     | there is enough for all                        |
        | 10 | 20 | 30 | 10      | 1      | 3      | 6      | 1, 3 and 5, then one to the largest            |
        | 10 | 40 | 20 | 10      | 1      | 6      | 3      | 1, 5 and 2, then one each to the two largest   |
        | 10 | 10 | 10 | 11      | 4      | 4      | 3      | 3 each, then one each to the two earliest      |

    @edge
    Scenario: The size that wins a leftover is what remains after the shares
      Shares of 0.95 and 1.05 round down to 0 and 1. Both orders then have 10 left, and A is earlier.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 11 Jun 50 calls at 2.10
      When a broker-dealer offers 2 Jun 50 calls at 2.10
      Then order A buys 1 at 2.10
      And order B buys 1 at 2.10

    @edge
    Scenario: A share under one contract can come to nothing
      Shares of 0.9 and 9.1 round down to 0 and 9. The last contract goes to B, which has more unfilled.

      Given a broker-dealer enters order A to buy 9 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 91 Jun 50 calls at 2.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order A does not trade
      And order B buys 10 at 2.10

    @edge
    Scenario: A share follows the open size and not the size first entered
      A has 10 left when B joins it, so each gets half of the next 10.

      Given a broker-dealer enters order A to buy 30 Jun 50 calls at 2.10
      And a broker-dealer offers 20 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      When a broker-dealer offers 10 Jun 50 calls at 2.10
      Then order A rests with 5 at 2.10
      And order B buys 5 at 2.10

    @edge
    Scenario: A Market Maker's quote gets its share and no more
      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 to 2.20 for 10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      When a broker-dealer offers 4 Jun 50 calls at 2.10
      Then quote Q buys 1 at 2.10
      And order B buys 3 at 2.10

    @edge
    Scenario: Complex orders at one price are allocated the same way
      Given the away market in Jun 55 calls is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And a broker-dealer enters order A to buy 10 of the spread at 1.05
      And a broker-dealer enters order B to buy 30 of the spread at 1.05
      And a customer enters order C to buy 12 of the spread at 1.05
      When a broker-dealer offers 20 of the spread at 1.05
      Then order C buys 12 at 1.05
      And order A buys 2 at 1.05
      And order B buys 6 at 1.05

    @edge
    Scenario: Hidden orders go by time alone, not by size or capacity
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to buy 30 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer offers 12 Jun 50 calls at 2.10
      Then order A buys 10 at 2.10
      And order B buys 2 at 2.10

    @edge
    Scenario Outline: A resting order trades when its minimum is met, and is otherwise passed over for the next
      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked non-displayed
      When a broker-dealer offers <offered> Jun 50 calls at 2.10
      Then order <filled> buys <offered> at 2.10
      And order <unfilled> does not trade

      Examples:
        | mark  | offered | filled | unfilled |
        | AON   | 10      | A      | B        |
        | AON   | 9       | B      | A        |
        | MTS 5 | 5       | A      | B        |
        | MTS 5 | 4       | B      | A        |

    @edge
    Scenario: The minimum must be met from what the displayed orders leave
      B takes 5 of the 14. The other 9 are one short of A's 10.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer enters order B to buy 5 Jun 50 calls at 2.10
      When a broker-dealer offers 14 Jun 50 calls at 2.10
      Then order B buys 5 at 2.10
      And order A does not trade

    @edge
    Scenario: An order for one contract takes its share like any other
      Given a broker-dealer enters order A to buy 1 Jun 50 call at 2.10
      When a broker-dealer offers 5 Jun 50 calls at 2.10, marked IOC
      Then order A buys 1 at 2.10

    @edge
    Scenario Outline: An FOK order takes its whole size or nothing
      Given a broker-dealer bids for 10 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell <size> Jun 50 calls at 2.10, marked FOK
      Then order T <outcome>

      Examples:
        | size | outcome          |
        | 10   | sells 10 at 2.10 |
        | 11   | does not trade   |

    @edge
    Scenario: In a complex order auction, a Customer who takes everything leaves the others nothing to share
      Given the away market in Jun 55 calls is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And order T has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order A to sell 10 of the spread at 1.10, marked GTX
      And a customer enters order C to sell 10 of the spread at 1.10, marked GTX
      When the auction runs its course
      Then order C sells 10 at 1.10
      And order A does not trade
