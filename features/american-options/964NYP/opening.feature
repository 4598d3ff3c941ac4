@assumed
Feature: 964NYP The start of trading in a series
  We assume this rule, since the filings do not give its text. When a series opens, its orders first trade here, each
  pair at the earlier order's price and within the away market. Those that still reach an away price are then routed,
  unless hidden or ISOs. A quote at such a price is never routed, and is cancelled if it also locks this book.

  "The class opens" starts trading with no auction. A quote is for 10 contracts a side.

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Routing at an opening
    An order that waited for an opening is routed as an arriving one is.

    Scenario: An order that locks the away price is routed, and one a cent short stays
      T's 2.20 reaches the away offer. R's 2.19 does not.

      Given a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.19
      When the class opens
      Then order T is routed under 964NYP
      And order R rests with 10 at 2.19

    Scenario: An order trades here, as far as the away price, before its balance is routed
      Of its 10, T finds 3 inside the away offer and 4 at it. C's 2.21 is beyond it, which leaves 3 to route.

      Given a broker-dealer offers 3 Jun 50 calls at 2.19
      And a broker-dealer offers 4 Jun 50 calls at 2.20
      And a broker-dealer enters order C to sell 5 Jun 50 calls at 2.21
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21
      When the class opens
      Then order T buys 3 at 2.19 and 4 at 2.20
      And the remaining 3 of order T are routed under 964NYP
      And order C rests with 5 at 2.21

    Scenario: A hidden order or an ISO is not routed with the others
      All three offers lock the away bid of 2.00. Only T is an ordinary order.

      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.00, marked non-displayed
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.00, marked ISO
      And a broker-dealer enters order T to sell 10 Jun 50 calls at 2.00
      When the class opens
      Then order T is routed
      And order R rests with 10 at 2.00
      And order S rests with 10 at 2.00

    @edge @reading:book-opening-trades-at-later-price
    Scenario: An order whose own price would be through the away price is routed past a later order
      T came first, so the two could trade only at T's 2.21. Read the other way, T buys R's 10 at 2.10.

      Given a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21
      And a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      When the class opens
      Then the remaining 10 of order T are routed
      And order R rests with 10 at 2.10

    @edge
    Scenario: An order that an away price moved onto stays until the next reopening
      Given the class opens
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.19
      And the away market in Jun 50 calls is 2.00 to 2.19
      When the class opens
      Then order T rests with 10 at 2.19
      When the class is halted
      And the class reopens
      Then order T is routed under 964NYP

    @edge
    Scenario Outline: A quote through the away price is cancelled only if it locks what stays in this book
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at <offer>
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      When the class opens
      Then quote Q <outcome>
      And order R rests with 10 at <offer>

      Examples:
        | offer | outcome                   |
        | 2.21  | is cancelled under 964NYP |
        | 2.22  | rests with 10 at 2.21     |

    @edge
    Scenario: A quote is not cancelled for locking an order that is routed
      Given a broker-dealer enters order T to sell 10 Jun 50 calls at 1.99
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      When the class opens
      Then order T is routed
      And quote Q rests with 10 at 2.21

    @edge
    Scenario: Of two quotes that cross through the away prices, the later is cancelled
      Given market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      And market maker M3 sends quote P in Jun 50 calls at 1.99 offered and no bid
      When the class opens
      Then quote P is cancelled
      And quote Q rests with 10 at 2.21

    @edge
    Scenario: An order that is filled here leaves nothing to route
      Given a broker-dealer offers 10 Jun 50 calls at 2.20
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      When the class opens
      Then order T buys 10 at 2.20

    @edge
    Scenario: A quote that is filled here leaves nothing to cancel
      Given a broker-dealer enters order R to sell 15 Jun 50 calls at 2.20
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      When the class opens
      Then quote Q buys 10 at 2.20
      And order R rests with 5 at 2.20

    @edge
    Scenario: A GTC order is routed at the next day's opening
      Given a broker-dealer enters order T to buy 10 Jun 50 calls at 2.15, marked GTC
      And the next day starts
      And the away market in Jun 50 calls is 2.00 to 2.15
      When the Jun 50 call opens
      Then order T is routed

    @edge
    Scenario: A leg's order is routed before a strategy opens
      Left in the book, T's 2.25 would cross the away offer and keep the spread shut. Without T it is 0.90 to 1.20.

      Given the away market in Jun 55 calls is 1.00 to 1.10
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.25
      And a broker-dealer bids for 5 of the spread at 1.05
      And a broker-dealer offers 5 of the spread at 1.05
      When the class opens
      Then order T is routed
      And the spread opens with 5 at 1.05
