@assumed
Feature: 7.37E The start of trading in a stock
  The filings do not give this rule. We assume that when a stock opens or reopens its orders first trade here, and that
  an order which still locks or crosses an away price is then routed, as an arriving one would be.

  Background:
    Given XYZ has not opened
    And the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Routing at an opening
    Non-displayed orders, Pegged Orders, intermarket sweep orders (ISO) and quotes are not routed.

    Scenario: A bid that locks the away offer is routed, and one a cent short stays
      The away offer is 10.16, and nothing is offered here.

      Given a broker-dealer enters order T to buy 10 shares at 10.16
      And a broker-dealer enters order R to buy 10 shares at 10.15
      When XYZ opens
      Then order T is routed under 7.37E
      And order R rests with 10 at 10.15

    Scenario: An order trades here, as far as the away price, before its balance is routed
      T sells 3 above the away bid of 10.08, and 4 at it. C bids less than that, so T's other 3 are routed.

      Given a broker-dealer enters order A to buy 3 shares at 10.09
      And a broker-dealer enters order B to buy 4 shares at 10.08
      And a broker-dealer enters order C to buy 5 shares at 10.07
      And a broker-dealer enters order T to sell 10 shares at 10.07
      When XYZ opens
      Then order T sells 3 at 10.09 and 4 at 10.08
      And the remaining 3 of order T are routed under 7.37E
      And order C rests with 5 at 10.07

    @edge
    Scenario: An order that an away price moved onto stays until the next reopening
      Given XYZ opens
      And a broker-dealer enters order T to buy 10 shares at 10.15
      And the away market in XYZ is 10.08 to 10.15
      When XYZ opens
      Then order T rests with 10 at 10.15
      When XYZ is halted
      And XYZ reopens
      Then order T is routed under 7.37E

    @edge
    Scenario Outline: A non-displayed order or an ISO is not routed with the others
      Given a broker-dealer enters order R to buy 10 shares at 10.16, marked <mark>
      And a broker-dealer enters order T to buy 10 shares at 10.16
      When XYZ opens
      Then order T is routed
      And order R rests with 10 at 10.16

      Examples:
        | mark          |
        | non-displayed |
        | AON           |
        | ISO           |

    @edge
    Scenario Outline: A quote through the away price is cancelled only if it locks what stays in this book
      Given a broker-dealer enters order R to sell 10 shares at <offer>
      And market maker M2 sends quote Q in XYZ at 10.17 bid and no offer for 10
      When XYZ opens
      Then quote Q <outcome>
      And order R rests with 10 at <offer>

      Examples:
        | offer | outcome                  |
        | 10.17 | is cancelled under 7.37E |
        | 10.18 | rests with 10 at 10.17   |

    @edge
    Scenario: A Pegged Order is not routed, though its limit price reaches the away offer
      Given XYZ opens
      And a broker-dealer enters order P to buy 100 shares at 10.20, marked Discretionary Pegged
      And XYZ is halted
      When XYZ reopens
      Then order P rests with 100 at 10.08

    @edge
    Scenario: With nothing to route, a Pegged Order takes its place before resting orders trade
      P works at the PBB of 10.08, and came before H.

      Given XYZ opens
      And a broker-dealer enters order P to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order H to buy 100 shares at 10.08, marked non-displayed
      And XYZ is halted
      And a broker-dealer offers 100 shares at 10.08, marked non-displayed
      When XYZ reopens
      Then order P buys 100 at 10.08
      And order H does not trade
