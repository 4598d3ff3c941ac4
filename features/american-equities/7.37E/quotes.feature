Feature: 7.37E Market makers' quotes

  Background:
    Given the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Quotes
    Assumed, as the filings do not give this text. A quote replaces the last one with its id and trades like an order.
    It is never routed.

    Scenario Outline: A new quote takes the place of the old, and a side left out is withdrawn
      Given market maker M2 sends quote Q in XYZ at 10.11 to 10.13
      When market maker M2 sends quote Q in XYZ at <new quote>
      Then the PBB of XYZ is <bid>
      And the PBO of XYZ is <offer>

      Examples:
        | new quote      | bid   | offer |
        | 10.10 to 10.14 | 10.10 | 10.14 |
        | none to 10.13  | 10.08 | 10.13 |
        | 10.11 to none  | 10.11 | 10.16 |

    Scenario Outline: An arriving quote trades at the resting order's price and rests the balance
      Given a broker-dealer enters order R to <contra> 60 shares at 10.12
      When market maker M2 sends quote Q in XYZ at <quote> for 100
      Then quote Q <side>s 60 at 10.12 under 7.37E
      And quote Q rests with 40 at <price>

      Examples:
        | side | contra | quote         | price |
        | buy  | sell   | 10.13 to none | 10.13 |
        | sell | buy    | none to 10.11 | 10.11 |

    Scenario Outline: A quote that locks an away price rests and is not routed
      When market maker M2 sends quote Q in XYZ at <quote> for 100
      Then quote Q rests with 100 at <price>

      Examples:
        | quote         | price |
        | 10.16 to none | 10.16 |
        | none to 10.08 | 10.08 |

    Scenario Outline: A quote that may not trade and would lock this book is cancelled
      Given a broker-dealer enters order R to <contra> 100 shares at <price>
      When market maker M2 sends quote Q in XYZ at <quote> for 100
      Then quote Q does not trade
      And quote Q is cancelled under 7.37E

      Examples:
        | contra | price | quote         |
        | sell   | 10.17 | 10.17 to none |
        | buy    | 10.07 | none to 10.07 |

    Scenario Outline: A quote sent again keeps its time unless it has grown
      Given market maker M2 sends quote Q in XYZ at <quote> for <first size>
      And a broker-dealer enters order R to <side> 100 shares at 10.12
      When market maker M2 sends quote Q in XYZ at <quote> for 100
      And a broker-dealer enters order T to <contra> 1 share at 10.12
      Then <first> <side>s 1 at 10.12

      Examples:
        | side | contra | quote         | first size | first   |
        | buy  | sell   | 10.12 to none | 101        | quote Q |
        | buy  | sell   | 10.12 to none | 100        | quote Q |
        | buy  | sell   | 10.12 to none | 99         | order R |
        | sell | buy    | none to 10.12 | 101        | quote Q |
        | sell | buy    | none to 10.12 | 100        | quote Q |
        | sell | buy    | none to 10.12 | 99         | order R |
