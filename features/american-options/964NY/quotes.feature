Feature: 964NY Market makers' quotes

  Background:
    Given the class is on the legacy platform
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Quotes
    Assumed, as the filings do not give this text. A quote replaces the last one with its id and trades like an order.
    It is never routed.

    Scenario Outline: A new quote takes the place of the old, and a side left out is withdrawn
      Given market maker M2 sends quote Q in Jun 50 calls at 2.09 to 2.11
      When market maker M2 sends quote Q in Jun 50 calls at <new quote>
      Then the NBB of the Jun 50 call is <bid>
      And the NBO of the Jun 50 call is <offer>

      Examples:
        | new quote    | bid  | offer |
        | 2.08 to 2.12 | 2.08 | 2.12  |
        | none to 2.11 | 2.00 | 2.11  |
        | 2.09 to none | 2.09 | 2.20  |

    Scenario Outline: An arriving quote trades at the resting order's price and rests the balance
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q <side>s 6 at 2.10 under 964NY
      And quote Q rests with 4 at <price>

      Examples:
        | side | contra | quote        | price |
        | buy  | sell   | 2.11 to none | 2.11  |
        | sell | buy    | none to 2.09 | 2.09  |

    Scenario Outline: A quote that locks an away price rests and is not routed
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q rests with 10 at <price>

      Examples:
        | quote        | price |
        | 2.20 to none | 2.20  |
        | none to 2.00 | 2.00  |

    Scenario Outline: A quote that may not trade and would lock this book is cancelled
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q does not trade
      And quote Q is cancelled under 964NY

      Examples:
        | contra | price | quote        |
        | sell   | 2.21  | 2.21 to none |
        | buy    | 1.99  | none to 1.99 |

    Scenario Outline: A quote sent again keeps its time unless it has grown
      Given market maker M2 sends quote Q in Jun 50 calls at <quote> for <first size>
      And a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      And a broker-dealer enters order T to <contra> 1 Jun 50 call at 2.10
      Then <first> <side>s 1 at 2.10

      Examples:
        | side | contra | quote        | first size | first   |
        | buy  | sell   | 2.10 to none | 11         | quote Q |
        | buy  | sell   | 2.10 to none | 10         | quote Q |
        | buy  | sell   | 2.10 to none | 9          | order R |
        | sell | buy    | none to 2.10 | 11         | quote Q |
        | sell | buy    | none to 2.10 | 10         | quote Q |
        | sell | buy    | none to 2.10 | 9          | order R |
