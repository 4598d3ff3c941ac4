Feature: 964NY The start of trading in a series

  Background:
    Given the class is on the legacy platform
    And the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Routing at an opening
    Assumed, as the filings do not give this text. An order that waited for an opening is routed as an arriving one is.

    Scenario Outline: An order that locks or crosses an away price is routed, and one a cent short stays
      Given a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      And a broker-dealer enters order R to <side> 10 Jun 50 calls at <short>
      When the class opens
      Then order T is routed under 964NY
      And order R rests with 10 at <short>

      Examples:
        | side | limit | short |
        | buy  | 2.20  | 2.19  |
        | buy  | 2.22  | 2.19  |
        | sell | 2.00  | 2.01  |
        | sell | 1.98  | 2.01  |

    Scenario Outline: An order that an away price moved onto stays until the next reopening
      Given the class opens
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      And the away market in Jun 50 calls is <away>
      When the class opens
      Then order T rests with 10 at <limit>
      When the class is halted
      And the class reopens
      Then order T is routed under 964NY

      Examples:
        | side | limit | away         |
        | buy  | 2.19  | 2.00 to 2.19 |
        | sell | 2.01  | 2.01 to 2.20 |

    Scenario Outline: An order trades here, as far as the away price, before its balance is routed
      Of 10, it finds 3 inside the away price and 4 at it. The 5 beyond it are out of bounds, which leaves 3 to route.

      Given a broker-dealer enters order A to <contra> 3 Jun 50 calls at <inside>
      And a broker-dealer enters order B to <contra> 4 Jun 50 calls at <away>
      And a broker-dealer enters order C to <contra> 5 Jun 50 calls at <beyond>
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <beyond>
      When the class opens
      Then order T <side>s 3 at <inside> and 4 at <away>
      And the remaining 3 of order T are routed under 964NY
      And order C rests with 5 at <beyond>

      Examples:
        | side | contra | inside | away | beyond |
        | buy  | sell   | 2.19   | 2.20 | 2.21   |
        | sell | buy    | 2.01   | 2.00 | 1.99   |

    Scenario Outline: A hidden order or an ISO is not routed with the others
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at <away>, marked <mark>
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <away>
      When the class opens
      Then order T is routed
      And order R rests with 10 at <away>

      Examples:
        | side | away | mark          |
        | buy  | 2.20 | non-displayed |
        | buy  | 2.20 | ISO           |
        | sell | 2.00 | AON           |
        | sell | 2.00 | ISO           |

    Scenario Outline: A quote through the away price is cancelled only if it locks what stays in this book
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      And market maker M2 sends quote Q in Jun 50 calls at <quote>
      When the class opens
      Then quote Q <outcome>
      And order R rests with 10 at <price>

      Examples:
        | contra | price | quote        | outcome                  |
        | sell   | 2.21  | 2.21 to none | is cancelled under 964NY |
        | sell   | 2.22  | 2.21 to none | rests with 10 at 2.21    |
        | buy    | 1.99  | none to 1.99 | is cancelled under 964NY |
        | buy    | 1.98  | none to 1.99 | rests with 10 at 1.99    |
