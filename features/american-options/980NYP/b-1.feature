Feature: 980NYP(b)(1) Types of ECOs
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(b) Types of ECOs
    The order types and times-in-force that an ECO may have.

  Rule: 980NYP(b)(1) Order types
    An ECO is a Limit Order, a Limit Order designated Complex Only, or a Complex QCC.

    Scenario: A Limit Order is accepted, with or without the Complex Only designation
      Both have a limit, and neither reaches the leg markets or the other.

      When a broker-dealer enters ECO B to buy 10 of the spread at 1.05
      And a broker-dealer enters Complex Only Order S to sell 10 of the spread at 1.10
      Then ECO B is accepted under 980NYP(b)(1)
      And ECO B rests with 10 at 1.05
      And Complex Only Order S rests with 10 at 1.10

    Scenario: A market order is rejected
      With no limit it is none of the three types.

      When a broker-dealer enters ECO C to buy 10 of the spread at the market
      Then ECO C is rejected under 980NYP(b)(1)

    @assumed @reading:exposure-any-two-orders
    Scenario: A Complex QCC is accepted and trades
      We assume that a Complex QCC of 1,000 contracts a leg crosses at once if each leg can be priced within its NBBO.
      Read the other way, Rule 935NY covers any two orders of one firm, and the cross also raises an alert naming F1.

      When F1 crosses ECO X with ECO Y, to buy 1000 of the spread at 1.05
      Then ECO X is accepted under 980NYP(b)(1)
      And ECO X buys 1000 at 1.05

    @edge
    Scenario Outline: An ECO of any other type is rejected, though it could trade
      Given a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05, marked <type>
      Then ECO C is rejected under 980NYP(b)(1)

      Examples:
        | type          |
        | AON           |
        | MTS 5         |
        | ISO           |
        | non-displayed |

    @edge @reading:unlisted-marks-are-rejected
    Scenario Outline: A mark that only other rules read leaves the ECO a Limit Order
      Read the other way, C is rejected as a type that this paragraph does not list.

      When a broker-dealer enters ECO C to buy 10 of the spread at 1.20, marked <mark>
      Then ECO C buys 10 at 1.20

      Examples:
        | mark        |
        | CUBE        |
        | CTB         |
        | open outcry |

    @edge @assumed
    Scenario: A market order in a single series is outside this paragraph
      We assume a Rule 900.3NYP that takes only priced orders, since market orders are not modelled.

      When a broker-dealer enters order C to buy 10 Jun 50 calls at the market
      Then order C is rejected under 900.3NYP
