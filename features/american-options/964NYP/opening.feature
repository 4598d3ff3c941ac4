Feature: 964NYP The start of trading in a series

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Routing at an opening
    Assumed, as the filings do not give this text. An order that waited for an opening is routed as an arriving one is.

    Scenario Outline: An order that locks or crosses an away price is routed, and one a cent short stays
      Given a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      And a broker-dealer enters order R to <side> 10 Jun 50 calls at <short>
      When the class opens
      Then order T is routed under 964NYP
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
      Then order T is routed under 964NYP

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
      And the remaining 3 of order T are routed under 964NYP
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
        | contra | price | quote        | outcome                   |
        | sell   | 2.21  | 2.21 to none | is cancelled under 964NYP |
        | sell   | 2.22  | 2.21 to none | rests with 10 at 2.21     |
        | buy    | 1.99  | none to 1.99 | is cancelled under 964NYP |
        | buy    | 1.98  | none to 1.99 | rests with 10 at 1.99     |

    Scenario Outline: An order whose own price would be through the away price is routed past a later order
      Given a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      When the class opens
      Then the remaining 10 of order T are routed
      And order R rests with 10 at 2.10

      Examples:
        | side | contra | limit |
        | buy  | sell   | 2.21  |
        | sell | buy    | 1.99  |

    Scenario: A quote is not cancelled for locking an order that is routed
      Given a broker-dealer enters order T to sell 10 Jun 50 calls at 1.99
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 to none
      When the class opens
      Then order T is routed
      And quote Q rests with 10 at 2.21

    Scenario: Of two quotes that cross through the away prices, the later is cancelled
      Given market maker M2 sends quote Q in Jun 50 calls at 2.21 to none
      And market maker M3 sends quote P in Jun 50 calls at none to 1.99
      When the class opens
      Then quote P is cancelled
      And quote Q rests with 10 at 2.21

    Scenario: An order that is filled here leaves nothing to route
      Given a broker-dealer offers 10 Jun 50 calls at 2.20
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      When the class opens
      Then order T buys 10 at 2.20

    Scenario: A quote that is filled here leaves nothing to cancel
      Given a broker-dealer enters order R to sell 15 Jun 50 calls at 2.20
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 to none
      When the class opens
      Then quote Q buys 10 at 2.20
      And order R rests with 5 at 2.20

    Scenario: A GTC order is routed at the next day's opening
      Given a broker-dealer enters order T to buy 10 Jun 50 calls at 2.15, marked GTC
      And the next day starts
      And the away market in Jun 50 calls is 2.00 to 2.15
      When the Jun 50 call opens
      Then order T is routed

    Scenario: A leg's order is routed before a strategy opens
      Left in the book, the bid of 2.25 would cross the away offer and keep the spread shut. It is 0.90 to 1.20 without.

      Given the away market in Jun 55 calls is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.25
      And a broker-dealer bids for 5 of the spread at 1.05
      And a broker-dealer offers 5 of the spread at 1.05
      When the class opens
      Then order T is routed
      And the spread opens with 5 at 1.05
