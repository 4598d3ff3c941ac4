@before:coa-priority
Feature: 980NY(e)(7) The earlier auction: responses are firm

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(7) Responses are firm
    A response can be changed but not withdrawn. It binds its sender to the auctioned order and to eligible orders that
    arrive meanwhile. It never enters the book, and what is left of it lapses.

    Scenario: An RFR Response is changed, cannot be withdrawn, and trades on its new terms
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When the sender changes order R to 6 at 1.14
      And the sender cancels order R
      And the auction runs its course
      Then the cancel of order R is refused under 980NY(e)(7)
      And order C buys 6 at 1.14

    Scenario: An RFR Response for 14 is firm for the COA-eligible order of 10 and for one that joins
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 14 of the spread at 1.15, marked GTX
      And a broker-dealer enters order D to buy 5 of the spread at 1.15, marked COA
      When the auction runs its course
      Then order C buys 10 at 1.15
      And order D buys 4 at 1.15

    Scenario: The unused 4 of an RFR Response expire with the Response Time Interval
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 14 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order R sells 10 at 1.12
      And the remaining 4 of order R are cancelled under 980NY(e)(7)

    Scenario: An RFR Response is not in the Consolidated Book for an ordinary bid to take
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When a broker-dealer enters order D to buy 5 of the spread at 1.12
      Then order D rests with 5 at 1.12
      And order R is waiting

    Scenario Outline: A response cannot be cancelled, and still trades
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When <wait> ms later the sender cancels order R
      And the auction runs its course
      Then the cancel of order R is refused under 980NY(e)(7)
      And order R <contra>s 10 at <price>

      Examples:
        | side | contra | limit | price | wait |
        | buy  | sell   | 1.15  | 1.12  | 1    |
        | buy  | sell   | 1.15  | 1.12  | 499  |
        | sell | buy    | 0.95  | 0.98  | 1    |
        | sell | buy    | 0.95  | 0.98  | 499  |

    Scenario Outline: An ordinary order held for the auction can be cancelled
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When the sender cancels order S
      And the auction runs its course
      Then order S is cancelled
      And order C does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: A changed response trades on its new terms
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <old>, marked GTX
      When the sender changes order R to 6 at <new>
      Then order R is waiting
      When the auction runs its course
      Then order C <side>s 6 at <new>

      Examples:
        | side | contra | limit | old  | new  |
        | buy  | sell   | 1.15  | 1.12 | 1.14 |
        | sell | buy    | 0.95  | 0.98 | 0.96 |

    Scenario: A changed response still cannot be cancelled
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      And the sender changes order R to a price of 1.13
      When the sender cancels order R
      Then the cancel of order R is refused under 980NY(e)(7)

    Scenario Outline: Size beyond the auctioned order is firm for an eligible order that joined
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <limit>, marked GTX
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      When the auction runs its course
      Then order C <side>s 10 at <limit>
      And order D <side>s 4 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: It is firm for an eligible order that ends the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <limit>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D <side>s 4 at <limit>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: It is not firm for an ordinary order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <limit>, marked GTX
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      When the auction runs its course
      Then order D does not trade
      And the remaining 4 of order R are cancelled under 980NY(e)(7)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: A response is not in the book for other orders to trade with
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order R is waiting
      And order D does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: A response beyond the order's limit is held, then lapses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then order R is waiting
      When the auction runs its course
      Then the remaining 10 of order R are cancelled under 980NY(e)(7)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: A leftover response lapses without trading with the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order R <contra>s 10 at <price>
      And the remaining 4 of order R are cancelled under 980NY(e)(7)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: An ordinary order held for the auction does not lapse with the responses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 14 of the spread at <price>
      When the auction runs its course
      Then order S rests with 4 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |
