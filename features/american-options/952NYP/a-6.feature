Feature: 952NYP(a)(6) The Auction Processing Period

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |

  Rule: 952NYP(a)(6) While the auction is worked out
    This is the time spent processing the auction itself. Here it takes none, so each event comes before or after it.

    Scenario Outline: An order that arrives just before the auction is part of it
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at <resting>
      And the stock is quoted at 50.00 to 50.10
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at <arriving>
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at 2.10
      And order T <contra>s 10 at 2.10

      Examples:
        | side | resting | contra | arriving |
        | buy  | 2.15    | sell   | 2.05     |
        | sell | 2.05    | buy    | 2.15     |

    Scenario Outline: An order that arrives just after it, at the same instant, trades continuously
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at <resting>
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When a broker-dealer enters order T to <contra> 10 Jun 50 calls at <arriving>
      Then the Jun 50 call opens without a trade
      And order T <contra>s 10 at <resting>

      Examples:
        | side | resting | contra | arriving |
        | buy  | 2.15    | sell   | 2.05     |
        | sell | 2.05    | buy    | 2.15     |

    Scenario: A cancel just before the auction keeps the order out
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.15
      And a broker-dealer offers 10 Jun 50 calls at 2.05
      And the stock is quoted at 50.00 to 50.10
      When the sender cancels order B
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario: A cancel just after it reaches only what is left
      Given a broker-dealer enters order B to buy 14 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the sender cancels order B
      Then order B buys 10 at 2.10
      And the remaining 4 of order B are cancelled

    @before:rotational-quote
    Scenario: The earlier two-millisecond wait was no part of the period
      Given a broker-dealer bids for 10 Jun 50 calls at 2.15
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 ms later a broker-dealer offers 10 Jun 50 calls at 2.05
      And 1 ms passes
      Then the Jun 50 call opens with 10 at 2.10

    Scenario: Continuous trading begins as the period ends, so a balance at the away price is routed
      Given a broker-dealer enters order B to buy 14 Jun 50 calls at 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B buys 10 at 2.20
      And the remaining 4 of order B are routed
