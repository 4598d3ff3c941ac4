@assumed
Feature: 964NYP Trading in a single series
  We assume this rule, since the filings do not give its text. While a series is open, two orders trade at the earlier
  one's price, and never at a price outside the away market. An order that still reaches an away price is routed,
  unless it is hidden, an ISO or a quote. What remains rests.

  An order is hidden if it is marked non-displayed, AON (all or none) or MTS (minimum trade size).
  A quote is for 10 contracts a side.

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Matching, away prices and routing
    An arriving order trades here as far as its limit and the away price allow. Its balance is routed or rests.

    Scenario: A buyer takes the lowest offers first, at their prices, and rests the balance
      T's limit of 2.11 reaches the 5 at 2.10 and the 5 at 2.11, but not the 5 at 2.12. That leaves 2 of its 12.

      Given a broker-dealer offers 5 Jun 50 calls at 2.12
      And a broker-dealer offers 5 Jun 50 calls at 2.11
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 12 Jun 50 calls at 2.11
      Then order T buys 5 at 2.10 and 5 at 2.11 under 964NYP
      And order T rests with 2 at 2.11

    Scenario: An order trades here at the away price, and is routed rather than trade through it
      The 6 at 2.20 match the away offer. The 4 at 2.21 are a cent worse, so T's other 4 are routed.

      Given a broker-dealer offers 6 Jun 50 calls at 2.20
      And a broker-dealer offers 4 Jun 50 calls at 2.21
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21
      Then order T buys 6 at 2.20
      And the remaining 4 of order T are routed under 964NYP

    Scenario: An ISO trades through the away price and its balance is not routed
      2.25 is above the away offer of 2.20. T takes the 6 offered there and rests its other 4.

      Given a broker-dealer offers 6 Jun 50 calls at 2.25
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.25, marked ISO
      Then order T buys 6 at 2.25 under 964NYP
      And order T rests with 4 at 2.25

    @edge
    Scenario: A seller takes the highest bids first, down to the away bid
      Given a broker-dealer bids for 5 Jun 50 calls at 1.99
      And a broker-dealer bids for 5 Jun 50 calls at 2.00
      And a broker-dealer bids for 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to sell 12 Jun 50 calls at 1.99
      Then order T sells 5 at 2.10 and 5 at 2.00
      And the remaining 2 of order T are routed under 964NYP

    @edge
    Scenario Outline: An order that locks an away price is routed, and one a cent short rests
      When a broker-dealer enters order T to <side> 10 Jun 50 calls at <limit>
      Then order T <outcome>

      Examples:
        | side | limit | outcome                |
        | buy  | 2.19  | rests with 10 at 2.19  |
        | buy  | 2.20  | is routed under 964NYP |
        | sell | 2.01  | rests with 10 at 2.01  |
        | sell | 2.00  | is routed under 964NYP |

    @edge
    Scenario: With no away offer a buyer trades and rests freely
      Given the away market in Jun 50 calls is 2.00 bid and no offer
      And a broker-dealer offers 6 Jun 50 calls at 2.50
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.50
      Then order T buys 6 at 2.50
      And order T rests with 4 at 2.50

    @edge
    Scenario: With no away bid a seller trades and rests freely
      Given the away market in Jun 50 calls is 2.20 offered and no bid
      And a broker-dealer bids for 6 Jun 50 calls at 1.50
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 1.50
      Then order T sells 6 at 1.50
      And order T rests with 4 at 1.50

    @edge
    Scenario: A resting order changed to the away price is routed
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When the sender changes order R to a price of 2.20
      Then order R is routed under 964NYP

    @edge
    Scenario: An IOC order neither routes nor trades through, and is cancelled
      Given a broker-dealer offers 10 Jun 50 calls at 2.21
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21, marked IOC
      Then order T does not trade
      And order T is cancelled

    @edge
    Scenario Outline: A hidden order at the away price rests instead of routing, and does not set the NBB
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20, marked <mark>
      Then order T rests with 10 at 2.20
      And the NBB of the Jun 50 call is 2.00

      Examples:
        | mark          |
        | non-displayed |
        | AON           |
        | MTS 5         |

    @edge
    Scenario: An ISO still keeps to its own limit
      Given a broker-dealer offers 10 Jun 50 calls at 2.26
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.25, marked IOC and ISO
      Then order T does not trade
      And order T is cancelled

    @edge @reading:book-resting-iso-ignores-away-prices
    Scenario: An ISO that has come to rest may no longer trade through the away price
      T rests during the halt. Read the other way, it buys 10 at 2.25 when the class reopens.

      Given the class is halted
      And a broker-dealer offers 10 Jun 50 calls at 2.25
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.25, marked ISO
      When the class reopens
      Then order T does not trade

    @edge
    Scenario Outline: A quote that would lock this book above the away offer is cancelled only while the series is open
      Given a broker-dealer offers 10 Jun 50 calls at 2.21
      And the class <state>
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      Then quote Q <outcome>

      Examples:
        | state     | outcome                   |
        | is open   | is cancelled under 964NYP |
        | is halted | rests with 10 at 2.21     |

    @edge
    Scenario Outline: An FOK or AON order may gather its whole size from several prices
      Given a broker-dealer offers 6 Jun 50 calls at 2.10
      And a broker-dealer offers 4 Jun 50 calls at 2.11
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.11, marked <mark>
      Then order T buys 6 at 2.10 and 4 at 2.11

      Examples:
        | mark |
        | FOK  |
        | AON  |

    @edge
    Scenario Outline: An FOK order does not count a contract beyond <bound>
      Given a broker-dealer enters order R to sell 9 Jun 50 calls at 2.10
      And a broker-dealer offers 1 Jun 50 call at <next offer>
      When a broker-dealer enters order T to buy 10 Jun 50 calls at <limit>, marked FOK
      Then order T does not trade
      And order T is cancelled
      And order R rests with 9 at 2.10

      Examples:
        | bound          | next offer | limit |
        | its limit      | 2.11       | 2.10  |
        | the away offer | 2.21       | 2.21  |

    @edge
    Scenario Outline: An arriving order trades only if it finds its minimum
      Given a broker-dealer offers <offered> Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.10, marked <mark>
      Then order T <outcome>
      And order T rests with <left> at 2.10

      Examples:
        | mark  | offered | outcome        | left |
        | AON   | 9       | does not trade | 10   |
        | MTS 4 | 3       | does not trade | 10   |
        | MTS 4 | 4       | buys 4 at 2.10 | 6    |

    @edge
    Scenario Outline: A resting AON order trades with an order of its own size, and a smaller one passes it over
      Given a broker-dealer offers 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer offers 10 Jun 50 calls at 2.11
      When a broker-dealer enters order T to buy <size> Jun 50 calls at 2.11, marked IOC
      Then order T buys <size> at <price>

      Examples:
        | size | price |
        | 10   | 2.10  |
        | 9    | 2.11  |

    @edge
    Scenario Outline: A resting bid stays when the away offer moves onto it, and may trade unless that offer is lower
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.00 to <away offer>
      And a broker-dealer offers 4 Jun 50 calls at 2.10
      Then order R <outcome>
      And order R rests with <left> at 2.10

      Examples:
        | away offer | outcome        | left |
        | 2.10       | buys 4 at 2.10 | 6    |
        | 2.09       | does not trade | 10   |

    @edge
    Scenario: A bid held up by the away offer trades at its own price once that offer moves off
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.12
      And the away market in Jun 50 calls is 2.00 to 2.09
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.00 to 2.11
      Then order R does not trade
      When the away market in Jun 50 calls is 2.00 to 2.12
      Then order R buys 10 at 2.12 under 964NYP

    @edge
    Scenario Outline: A series trades only while it is open
      Given a broker-dealer offers 10 Jun 50 calls at 2.10
      And <state>
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.10
      Then order T <outcome>

      Examples:
        | state                     | outcome         |
        | the class has not opened  | does not trade  |
        | the class is halted       | does not trade  |
        | the Jun 50 call is halted | does not trade  |
        | the Jun 55 call is halted | buys 10 at 2.10 |

    @edge
    Scenario: Nothing is routed during a halt
      Given the class is halted
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      Then order T rests with 10 at 2.20

    @edge
    Scenario: At the open each pair trades at its own earlier order's price
      R came before T, so they trade at R's 2.05. S came after T, so they trade at T's 2.15.

      Given the class has not opened
      And a broker-dealer enters order R to sell 5 Jun 50 calls at 2.05
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.15
      And a broker-dealer enters order S to sell 5 Jun 50 calls at 2.05
      When the class opens
      Then order R sells 5 at 2.05
      And order S sells 5 at 2.15

    @edge
    Scenario: At the open an order passes over one that it could meet only through the away price
      T meets the earlier A at A's 2.10. It could meet the later B only at its own 2.21.

      Given the class has not opened
      And a broker-dealer enters order A to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21, marked non-displayed
      And a broker-dealer enters order B to sell 5 Jun 50 calls at 2.10
      When the class opens
      Then order T buys 5 at 2.10
      And order B does not trade

    @edge
    Scenario Outline: Each national best price is the better of this market's and the away market's
      When the away market in Jun 50 calls is <away>
      And the market maker quotes Jun 50 calls at <here>
      Then the NBB of the Jun 50 call is <NBB>
      And the NBO of the Jun 50 call is <NBO>

      Examples:
        | away                    | here                    | NBB  | NBO  |
        | 2.00 to 2.20            | 2.01 to 2.19            | 2.01 | 2.19 |
        | 2.00 to 2.20            | 1.99 to 2.21            | 2.00 | 2.20 |
        | 2.20 offered and no bid | 1.99 bid and no offer   | 1.99 | 2.20 |
        | 2.20 offered and no bid | 2.21 offered and no bid | none | 2.20 |

    @edge
    Scenario Outline: A non-routable order that reaches the away price rests hidden there
      We assume that it stays at that price, since it may be neither routed nor shown.

      Given the away market in Jun 50 call is 2.00 to 2.20
      When a broker-dealer enters order A to <terms>
      Then order A rests with 10 at <price>
      And order A displays <shown>

      Examples:
        | terms                                                    | price | shown |
        | buy 10 Jun 50 calls at 2.22, marked non-routable         | 2.20  | 0     |
        | sell 10 Jun 50 calls at 1.98, marked non-routable        | 2.00  | 0     |
        | buy 10 Jun 50 calls at 2.19, marked non-routable         | 2.19  | 10    |
        | buy 10 Jun 50 calls at 2.22, marked non-routable and ISO | 2.22  | 10    |

    @edge
    Scenario: An order with no minimum size stands by what it did, though it traded nothing
      We assume self-trade prevention. B's only effect is to cancel A, and that is not taken back.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel newest
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked IOC and cancel oldest
      Then order A is cancelled
