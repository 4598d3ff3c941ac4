Feature: 7.37E The start of trading in a stock

  Background:
    Given the class has not opened
    And the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Routing at an opening
    Assumed, as the filings do not give this text. An order that waited for an opening is routed as an arriving one is.

    Scenario Outline: An order that locks or crosses an away price is routed, and one a cent short stays
      Given a broker-dealer enters order T to <side> 10 shares at <limit>
      And a broker-dealer enters order R to <side> 10 shares at <short>
      When the class opens
      Then order T is routed under 7.37E
      And order R rests with 10 at <short>

      Examples:
        | side | limit | short |
        | buy  | 10.16 | 10.15 |
        | buy  | 10.18 | 10.15 |
        | sell | 10.08 | 10.09 |
        | sell | 10.06 | 10.09 |

    Scenario Outline: An order that an away price moved onto stays until the next reopening
      Given the class opens
      And a broker-dealer enters order T to <side> 10 shares at <limit>
      And the away market in XYZ is <away>
      When the class opens
      Then order T rests with 10 at <limit>
      When the class is halted
      And the class reopens
      Then order T is routed under 7.37E

      Examples:
        | side | limit | away           |
        | buy  | 10.15 | 10.08 to 10.15 |
        | sell | 10.09 | 10.09 to 10.16 |

    Scenario Outline: An order trades here, as far as the away price, before its balance is routed
      Of 10, it finds 3 inside the away price and 4 at it. The 5 beyond it are out of bounds, which leaves 3 to route.

      Given a broker-dealer enters order A to <contra> 3 shares at <inside>
      And a broker-dealer enters order B to <contra> 4 shares at <away>
      And a broker-dealer enters order C to <contra> 5 shares at <beyond>
      And a broker-dealer enters order T to <side> 10 shares at <beyond>
      When the class opens
      Then order T <side>s 3 at <inside> and 4 at <away>
      And the remaining 3 of order T are routed under 7.37E
      And order C rests with 5 at <beyond>

      Examples:
        | side | contra | inside | away  | beyond |
        | buy  | sell   | 10.15  | 10.16 | 10.17  |
        | sell | buy    | 10.09  | 10.08 | 10.07  |

    Scenario Outline: A hidden order or an ISO is not routed with the others
      Given a broker-dealer enters order R to <side> 10 shares at <away>, marked <mark>
      And a broker-dealer enters order T to <side> 10 shares at <away>
      When the class opens
      Then order T is routed
      And order R rests with 10 at <away>

      Examples:
        | side | away  | mark          |
        | buy  | 10.16 | non-displayed |
        | buy  | 10.16 | ISO           |
        | sell | 10.08 | AON           |
        | sell | 10.08 | ISO           |

    Scenario Outline: A quote through the away price is cancelled only if it locks what stays in this book
      Given a broker-dealer enters order R to <contra> 10 shares at <price>
      And market maker M2 sends quote Q in XYZ at <quote>
      When the class opens
      Then quote Q <outcome>
      And order R rests with 10 at <price>

      Examples:
        | contra | price | quote         | outcome                  |
        | sell   | 10.17 | 10.17 to none | is cancelled under 7.37E |
        | sell   | 10.18 | 10.17 to none | rests with 10 at 10.17   |
        | buy    | 10.07 | none to 10.07 | is cancelled under 7.37E |
        | buy    | 10.06 | none to 10.07 | rests with 10 at 10.07   |

    Scenario: A peg is not routed, though its limit reaches the away price
      Given the class opens
      And the away market in XYZ is 10.10 to 10.14
      And a broker-dealer enters order P to buy 100 XYZ at 10.20, marked Discretionary Pegged
      And the class is halted
      When the class reopens
      Then order P rests with 100 at 10.10

    Scenario: With nothing to route, a peg takes its place before resting orders trade
      Given the class opens
      And the away market in XYZ is 10.10 to 10.14
      And a broker-dealer enters order P to buy 100 XYZ at 10.20, marked Discretionary Pegged
      And a broker-dealer enters order H to buy 100 XYZ at 10.10, marked non-displayed
      And the class is halted
      And a broker-dealer offers 100 XYZ at 10.10, marked non-displayed
      When the class reopens
      Then order P buys 100 at 10.10
      And order H does not trade
