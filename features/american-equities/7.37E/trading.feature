Feature: 7.37E Trading in a stock

  Background:
    Given the away market in XYZ is 10.08 to 10.16
    # Order R rests here first. Order T arrives later.

  Rule: 7.37E Matching, away prices and routing
    Assumed, as the filings do not give this text. Orders trade at the resting price and never through an away price.
    An ordinary order that still reaches an away price is routed.

    Scenario Outline: An order trades at the resting prices, best first, and rests the balance
      Given a broker-dealer enters order R to <contra> 50 shares at <limit>
      And a broker-dealer enters order S to <contra> 50 shares at 10.12
      When a broker-dealer enters order T to <side> 120 shares at <limit>
      Then order T <side>s 50 at 10.12 and 50 at <limit> under 7.37E
      And order T rests with 20 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 10.13 |
        | sell | buy    | 10.11 |

    Scenario Outline: An order one cent short of this book or the away price rests
      Given a broker-dealer enters order R to <contra> 100 shares at <price>
      When a broker-dealer enters order T to <side> 100 shares at <limit>
      Then order T rests with 100 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 10.12 | 10.11 |
        | buy  | sell   | 10.17 | 10.15 |
        | sell | buy    | 10.12 | 10.13 |
        | sell | buy    | 10.07 | 10.09 |

    Scenario Outline: An order trades here at the away price before the balance is routed
      Given a broker-dealer enters order R to <contra> 60 shares at <price>
      When a broker-dealer enters order T to <side> 100 shares at <price>
      Then order T <side>s 60 at <price>
      And the remaining 40 of order T are routed under 7.37E

      Examples:
        | side | contra | price |
        | buy  | sell   | 10.16 |
        | sell | buy    | 10.08 |

    Scenario Outline: An order that would trade through the away price is routed, or cancelled if it cannot route
      Given a broker-dealer enters order R to <contra> 100 shares at <price>
      When a broker-dealer enters order T to <side> 100 shares at <price>, marked <mark>
      Then order T does not trade
      And order T is <outcome>

      Examples:
        | side | contra | price | mark | outcome   |
        | buy  | sell   | 10.17 | Day  | routed    |
        | buy  | sell   | 10.17 | IOC  | cancelled |
        | buy  | sell   | 10.17 | FOK  | cancelled |
        | sell | buy    | 10.07 | Day  | routed    |
        | sell | buy    | 10.07 | IOC  | cancelled |
        | sell | buy    | 10.07 | FOK  | cancelled |

    Scenario Outline: An ISO trades through the away price and its balance is not routed
      Given a broker-dealer enters order R to <contra> 60 shares at <price>
      When a broker-dealer enters order T to <side> 100 shares at <price>, marked ISO
      Then order T <side>s 60 at <price> under 7.37E
      And order T rests with 40 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 10.17 |
        | sell | buy    | 10.07 |

    Scenario Outline: An order held up by an away price trades once that price moves off
      Given a broker-dealer enters order R to <side> 100 shares at 10.12
      And the away market in XYZ is <through>
      And a broker-dealer enters order T to <contra> 100 shares at 10.12
      When the away market in XYZ is 10.08 to 10.16
      Then order R <side>s 100 at 10.12 under 7.37E

      Examples:
        | side | contra | through        |
        | buy  | sell   | 10.08 to 10.11 |
        | sell | buy    | 10.13 to 10.16 |

    Scenario Outline: Orders that crossed during a halt trade at the earlier one's price when it ends
      Given the class is halted
      And a broker-dealer enters order R to <contra> 100 shares at 10.12
      And a broker-dealer enters order T to <side> 100 shares at <limit>
      When the class reopens
      Then order T <side>s 100 at 10.12 under 7.37E

      Examples:
        | side | contra | limit |
        | buy  | sell   | 10.13 |
        | sell | buy    | 10.11 |

    Scenario Outline: Displayed orders set the protected best prices and hidden ones do not
      When a broker-dealer enters order B to buy 100 shares at 10.11, marked <mark>
      And a broker-dealer enters order S to sell 100 shares at 10.13, marked <mark>
      Then the PBB of XYZ is <bid>
      And the PBO of XYZ is <offer>

      Examples:
        | mark          | bid   | offer |
        | Day           | 10.11 | 10.13 |
        | non-displayed | 10.08 | 10.16 |
        | AON           | 10.08 | 10.16 |
        | MTS 50        | 10.08 | 10.16 |
