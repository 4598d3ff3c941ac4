@assumed
Feature: 7.37E Trading in a stock
  The filings do not give this rule. We assume that orders trade at the resting order's price and not through an away
  price, and that an ordinary order which still reaches an away price is routed.

  Background:
    Given the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Matching, away prices and routing
    An intermarket sweep order (ISO) may trade through an away price, and is not routed.

    Scenario: An order trades at the resting prices, best first, and the balance rests
      T takes 50 at 10.12 and then 50 at 10.13, which leaves 20 of its 120.

      Given a broker-dealer offers 50 shares at 10.13
      And a broker-dealer offers 50 shares at 10.12
      When a broker-dealer enters order T to buy 120 shares at 10.13
      Then order T buys 50 at 10.12 and 50 at 10.13 under 7.37E
      And order T rests with 20 at 10.13

    Scenario: An order trades here as far as the away price, and the balance is routed
      The 60 at 10.16 match the away offer. Buying at 10.17 would trade through it, so T's other 40 are routed.

      Given a broker-dealer offers 60 shares at 10.16
      And a broker-dealer offers 60 shares at 10.17
      When a broker-dealer enters order T to buy 100 shares at 10.17
      Then order T buys 60 at 10.16
      And the remaining 40 of order T are routed under 7.37E

    Scenario: An ISO trades through the away price, and its balance is not routed
      T pays 10.17 for 60, a cent over the away offer, and its other 40 rest.

      Given a broker-dealer offers 60 shares at 10.17
      When a broker-dealer enters order T to buy 100 shares at 10.17, marked ISO
      Then order T buys 60 at 10.17 under 7.37E
      And order T rests with 40 at 10.17

    @edge
    Scenario Outline: An order one cent short of this book or of the away price rests
      Given a broker-dealer bids for 100 shares at <bid here>
      When a broker-dealer enters order T to sell 100 shares at <limit>
      Then order T rests with 100 at <limit>

      Examples:
        | bid here | limit |
        | 10.12    | 10.13 |
        | 10.07    | 10.09 |

    @edge
    Scenario Outline: An order that would trade through the away price is routed, or cancelled if it cannot route
      Given a broker-dealer bids for 100 shares at 10.07
      When a broker-dealer enters order T to sell 100 shares at 10.07, marked <time in force>
      Then order T does not trade
      And order T is <outcome>

      Examples:
        | time in force | outcome   |
        | Day           | routed    |
        | IOC           | cancelled |
        | FOK           | cancelled |

    @edge
    Scenario: An order held up by an away price trades once that price moves off
      While the away offer is 10.11, a trade at 10.12 would go through it.

      Given a broker-dealer enters order R to buy 100 shares at 10.12
      And the away market in XYZ is 10.08 to 10.11
      When a broker-dealer offers 100 shares at 10.12
      Then order R does not trade
      When the away market in XYZ is 10.08 to 10.16
      Then order R buys 100 at 10.12 under 7.37E

    @edge
    Scenario: Orders that crossed during a halt trade at the earlier one's price when it ends
      Given XYZ is halted
      And a broker-dealer offers 100 shares at 10.12
      And a broker-dealer enters order T to buy 100 shares at 10.13
      When XYZ reopens
      Then order T buys 100 at 10.12 under 7.37E

    @edge
    Scenario Outline: Only displayed orders set the PBBO
      An order that is all-or-none (AON) or has a minimum trade size (MTS) is not displayed.

      When a broker-dealer bids for 100 shares at 10.11, marked <mark>
      And a broker-dealer offers 100 shares at 10.13, marked <mark>
      Then the PBB of XYZ is <PBB>
      And the PBO of XYZ is <PBO>

      Examples:
        | mark          | PBB   | PBO   |
        | Day           | 10.11 | 10.13 |
        | non-displayed | 10.08 | 10.16 |
        | AON           | 10.08 | 10.16 |
        | MTS 50        | 10.08 | 10.16 |
