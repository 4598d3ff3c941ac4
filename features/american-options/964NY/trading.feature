@assumed
Feature: 964NY Trading in a single series on the legacy platform
  No filing gives this text. We assume that, as on Pillar, orders trade at the resting price and, unless an ISO, never
  through an away price. An ordinary order that still reaches an away price is routed.

  Background:
    Given the class is on the legacy platform
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Matching, away prices and routing

    Scenario: An order trades at the resting prices, best first, and rests the balance
      T takes S's 5 and then R's 5, which leaves 12 - 10 = 2.

      Given a broker-dealer enters order R to sell 5 Jun 50 calls at 2.11
      And a broker-dealer enters order S to sell 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 12 Jun 50 calls at 2.11
      Then order T buys 5 at 2.10 and 5 at 2.11 under 964NY
      And order T rests with 2 at 2.11

    Scenario: An order trades here at the away price before the balance is routed
      R matches the away bid of 2.00 and buys 6. The other 4 go to that bid.

      Given a broker-dealer enters order R to buy 6 Jun 50 calls at 2.00
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.00
      Then order T sells 6 at 2.00
      And the remaining 4 of order T are routed under 964NY

    Scenario: An ISO trades through the away price and its balance is not routed
      R's 2.21 is above the away offer of 2.20. T takes its 6 all the same, and 4 rest.

      Given a broker-dealer enters order R to sell 6 Jun 50 calls at 2.21
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21, marked ISO
      Then order T buys 6 at 2.21 under 964NY
      And order T rests with 4 at 2.21

    @edge
    Scenario Outline: Any other order rests if short of the away price, and never trades through it
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.21
      When a broker-dealer enters order T to buy 10 Jun 50 calls at <limit>, marked <mark>
      Then order T does not trade
      And order T <outcome>

      Examples:
        | limit | mark | outcome               |
        | 2.19  | Day  | rests with 10 at 2.19 |
        | 2.21  | Day  | is routed             |
        | 2.21  | IOC  | is cancelled          |
        | 2.21  | FOK  | is cancelled          |

    @edge
    Scenario: An order held up by an away price trades once that price moves off
      Given a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is 2.00 to 2.09
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.10
      Then order R does not trade
      When the away market in Jun 50 calls is 2.00 to 2.20
      Then order R buys 10 at 2.10 under 964NY

    @edge
    Scenario: Orders that crossed during a halt trade at the earlier one's price when it ends
      Given the class is halted
      And a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.11
      When the class reopens
      Then order T buys 10 at 2.10 under 964NY

    @edge
    Scenario Outline: Only displayed orders set the national best bid
      When a broker-dealer bids for 10 Jun 50 calls at 2.09, marked <mark>
      Then the NBB of the Jun 50 call is <bid>

      Examples:
        | mark          | bid  |
        | Day           | 2.09 |
        | non-displayed | 2.00 |
        | AON           | 2.00 |
        | MTS 5         | 2.00 |
