@assumed
Feature: 964NY The start of trading in a series on the legacy platform
  No filing gives this text. We assume that, as on Pillar, orders that waited for an opening first trade here, and that
  what still locks or crosses an away price is then routed.

  Background:
    Given the class is on the legacy platform
    And the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Routing at an opening

    Scenario: An order that locks an away price is routed, and one a cent short stays
      T reaches the away offer of 2.20, and R does not.

      Given a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.19
      When the class opens
      Then order T is routed under 964NY
      And order R rests with 10 at 2.19

    Scenario: An order trades here, as far as the away price, before its balance is routed
      T finds 3 above the away bid of 2.00 and 4 at it. C is below it, so 10 - 7 = 3 are routed.

      Given a broker-dealer enters order A to buy 3 Jun 50 calls at 2.01
      And a broker-dealer enters order B to buy 4 Jun 50 calls at 2.00
      And a broker-dealer enters order C to buy 5 Jun 50 calls at 1.99
      And a broker-dealer enters order T to sell 10 Jun 50 calls at 1.99
      When the class opens
      Then order T sells 3 at 2.01 and 4 at 2.00
      And the remaining 3 of order T are routed under 964NY
      And order C rests with 5 at 1.99

    @edge
    Scenario: An order that an away price moved onto stays until the next reopening
      Given the class opens
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.19
      When the away market in Jun 50 calls is 2.00 to 2.19
      Then order T rests with 10 at 2.19
      When the class is halted
      And the class reopens
      Then order T is routed under 964NY

    @edge
    Scenario Outline: A non-displayed order, an AON order or an ISO is not routed with the others
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.20, marked <mark>
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      When the class opens
      Then order T is routed
      And order R rests with 10 at 2.20

      Examples:
        | mark          |
        | non-displayed |
        | AON           |
        | ISO           |

    @edge
    Scenario Outline: A quote through the away price is cancelled only if it locks what stays in this book
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at <price>
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer for 10
      When the class opens
      Then quote Q <outcome>
      And order R rests with 10 at <price>

      Examples:
        | price | outcome                  |
        | 2.21  | is cancelled under 964NY |
        | 2.22  | rests with 10 at 2.21    |
