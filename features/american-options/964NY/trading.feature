Feature: 964NY Trading in a single series

  Background:
    Given the class is on the legacy platform
    And the away market in Jun 50 calls is 2.00 to 2.20
    # Order R rests here first. Order T arrives later.

  Rule: 964NY Matching, away prices and routing
    Assumed, as the filings do not give this text. Orders trade at the resting price and never through an away price.
    An ordinary order that still reaches an away price is routed.

    Scenario Outline: An order trades at the resting prices, best first, and rests the balance
      Given a broker-dealer enters order R to <contra> 5 Jun 50 calls at <limit>
      And a broker-dealer enters order S to <contra> 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to <side> 12 Jun 50 calls at <limit>
      Then order T <side>s 5 at 2.10 and 5 at <limit> under 964NY
      And order T rests with 2 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 2.11  |
        | sell | buy    | 2.09  |

    Scenario Outline: An order one cent short of this book or the away price rests
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      Then order T rests with 10 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 2.10  | 2.09  |
        | buy  | sell   | 2.21  | 2.19  |
        | sell | buy    | 2.10  | 2.11  |
        | sell | buy    | 1.99  | 2.01  |

    Scenario Outline: An order trades here at the away price before the balance is routed
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>
      Then order T <side>s 6 at <price>
      And the remaining 4 of order T are routed under 964NY

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.20  |
        | sell | buy    | 2.00  |

    Scenario Outline: An order that would trade through the away price is routed, or cancelled if it cannot route
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>, marked <mark>
      Then order T does not trade
      And order T is <outcome>

      Examples:
        | side | contra | price | mark | outcome   |
        | buy  | sell   | 2.21  | Day  | routed    |
        | buy  | sell   | 2.21  | IOC  | cancelled |
        | buy  | sell   | 2.21  | FOK  | cancelled |
        | sell | buy    | 1.99  | Day  | routed    |
        | sell | buy    | 1.99  | IOC  | cancelled |
        | sell | buy    | 1.99  | FOK  | cancelled |

    Scenario Outline: An ISO trades through the away price and its balance is not routed
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at <price>
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <price>, marked ISO
      Then order T <side>s 6 at <price> under 964NY
      And order T rests with 4 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.21  |
        | sell | buy    | 1.99  |

    Scenario Outline: An order held up by an away price trades once that price moves off
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is <through>
      And a broker-dealer enters order T to <contra> 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.00 to 2.20
      Then order R <side>s 10 at 2.10 under 964NY

      Examples:
        | side | contra | through      |
        | buy  | sell   | 2.00 to 2.09 |
        | sell | buy    | 2.11 to 2.20 |

    Scenario Outline: Orders that crossed during a halt trade at the earlier one's price when it ends
      Given the class is halted
      And a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      When the class reopens
      Then order T <side>s 10 at 2.10 under 964NY

      Examples:
        | side | contra | limit |
        | buy  | sell   | 2.11  |
        | sell | buy    | 2.09  |

    Scenario Outline: Displayed orders set the national best prices and hidden ones do not
      When a broker-dealer enters order B to buy 10 Jun 50 calls at 2.09, marked <mark>
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.11, marked <mark>
      Then the NBB of the Jun 50 call is <bid>
      And the NBO of the Jun 50 call is <offer>

      Examples:
        | mark          | bid  | offer |
        | Day           | 2.09 | 2.11  |
        | non-displayed | 2.00 | 2.20  |
        | AON           | 2.00 | 2.20  |
        | MTS 5         | 2.00 | 2.20  |
