Feature: 980NY(e)(5) Responses

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(5) Who may respond, and when
    Any member may respond while the auction is running. A response is an order marked GTX.

    Scenario: Any ATP Holder may send an RFR Response while the COA runs
      R and S come in time, and fill 4 + 3 = 7. T comes after the end.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a customer enters order R to sell 4 of the spread at 1.12, marked GTX
      And a market maker enters order S to sell 3 of the spread at 1.12, marked GTX
      And 500 ms later a firm enters order T to sell 3 of the spread at 1.12, marked GTX
      Then order C buys 7 at 1.12
      And order T is rejected under 980NY(e)(5)

    Scenario Outline: Any kind of participant may respond
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When <who> enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And the auction runs its course
      Then order R is accepted
      And order R <contra>s 10 at <limit>

      Examples:
        | side | contra | limit | who             |
        | buy  | sell   | 1.15  | a customer      |
        | buy  | sell   | 1.15  | a professional  |
        | buy  | sell   | 1.15  | a broker-dealer |
        | buy  | sell   | 1.15  | a firm          |
        | buy  | sell   | 1.15  | a market maker  |
        | sell | buy    | 0.95  | a customer      |
        | sell | buy    | 0.95  | a professional  |
        | sell | buy    | 0.95  | a broker-dealer |
        | sell | buy    | 0.95  | a firm          |
        | sell | buy    | 0.95  | a market maker  |

    Scenario Outline: A response with no auction running is rejected
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NY(e)(5)

      Examples:
        | contra | price |
        | sell   | 1.12  |
        | buy    | 0.98  |

    Scenario: A response is in time at 499 ms and too late at 500 ms
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 499 ms later a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      And 1 ms later a broker-dealer enters order S to sell 4 of the spread at 1.12, marked GTX
      Then order R sells 4 at 1.12
      And order S is rejected under 980NY(e)(5)

    Scenario: A response after an early end is rejected
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer bids for 5 of the spread at 1.16
      When 50 ms later a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      Then order R is rejected under 980NY(e)(5)

    Scenario: A response in a strategy that has no auction is rejected
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 3 of the ratio spread at 1.12, marked GTX
      Then order R is rejected under 980NY(e)(5)

    Scenario Outline: An order that is not marked GTX is no response, and needs no auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      When the auction runs its course
      And a broker-dealer enters order T to <contra> 5 of the spread at <price>
      Then order S rests with 5 at <price>
      And order T rests with 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

  Rule: 980NY(e)(5)(A) What a response is
    A response is a complex order that lasts only for the auction. It has a side, a size and a price in whole cents.

    Scenario: An RFR Response needs a price in whole cents, and lasts for the COA alone
      R sells 10 of its 14, and the other 4 lapse. S is priced in half a cent, and T has no price.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 14 of the spread at 1.13, marked GTX
      And a broker-dealer enters order S to sell 10 of the spread at 1.125, marked GTX
      And a broker-dealer enters order T to sell 10 of the spread at the market, marked GTX
      And the auction runs its course
      Then order R sells 10 at 1.13
      And the remaining 4 of order R are cancelled
      And order S is rejected under 980NY(e)(5)(A)
      And order T is rejected

    Scenario Outline: A response is held for the auction and trades its size at its price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 4 of the spread at <price>, marked GTX
      Then order R is waiting
      When the auction runs its course
      Then order R <contra>s 4 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.13  |
        | sell | buy    | 0.95  | 0.97  |

    Scenario Outline: A response may be in cents where the legs trade in nickels
      Given the class trades in standard increments
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      And the auction runs its course
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.13  |
        | sell | buy    | 0.95  | 0.97  |

    Scenario Outline: A response in fractions of a cent is rejected
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NY(e)(5)(A)
      And the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.125 |
        | buy  | sell   | 1.15  | 1.121 |
        | sell | buy    | 0.95  | 0.975 |
        | sell | buy    | 0.95  | 0.979 |

    Scenario: A response with no price is rejected
      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 10 of the spread at the market, marked GTX
      Then order R is rejected

    Scenario Outline: Only a GTX order is a response, so a Day order outlives the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <price>, marked GTX
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      When the auction runs its course
      Then order R is cancelled
      And order S rests with 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: An ordinary order that arrives during the auction need not be in whole cents
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then order S is accepted

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.165 |
        | sell | buy    | 0.95  | 0.935 |

  Rule: 980NY(e)(5)(B) Responses take the other side
    A response on the auctioned order's own side is rejected.

    Scenario: An RFR Response opposite the COA-eligible order is accepted and trades
      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      And the auction runs its course
      Then order R is accepted
      And order R sells 10 at 1.12

    Scenario: An RFR Response on the COA-eligible order's own side is rejected
      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to buy 10 of the spread at 1.12, marked GTX
      Then order R is rejected under 980NY(e)(5)(B)

    Scenario Outline: A response on the other side is accepted
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      Then order R is accepted

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: A response on the same side is rejected at any price, and the auction goes on
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <side> 10 of the spread at <price>, marked GTX
      Then order R is rejected under 980NY(e)(5)(B)
      And the auction is still running

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | buy  | 1.15  | 1.15  |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.96  |
        | sell | 0.95  | 0.95  |
        | sell | 0.95  | 0.94  |

    Scenario: Buying the reversed legs is selling the spread
      Given "the reverse" sells 1 Jun 50 call and buys 1 Jun 55 call
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to buy 10 of the reverse at -1.12, marked GTX
      And the auction runs its course
      Then order C buys 10 at 1.12

    Scenario: Selling the reversed legs is buying the spread
      Given "the reverse" sells 1 Jun 50 call and buys 1 Jun 55 call
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order R to sell 10 of the reverse at -1.12, marked GTX
      Then order R is rejected under 980NY(e)(5)(B)

    Scenario Outline: An ordinary order on the same side is no response, and is accepted
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      Then order D is accepted

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

  Rule: 980NY(e)(5)(C) The life of a response
    A response can be changed or withdrawn while the auction runs. It never enters the book, and it lapses when the auction ends.

    Scenario: RFR Responses may be modified or cancelled, stay out of the Consolidated Book, and expire
      S had the best price but is cancelled. R sells 10 of its 14 at its new price, and the other 4 expire.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 14 of the spread at 1.14, marked GTX
      And a broker-dealer enters order S to sell 10 of the spread at 1.12, marked GTX
      When the sender changes order R to a price of 1.13
      And the sender cancels order S
      Then order R is waiting
      When the auction runs its course
      Then order C buys 10 at 1.13
      And the remaining 4 of order R are cancelled under 980NY(e)(5)(C)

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

    Scenario Outline: A cancelled response does not trade
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When 499 ms later the sender cancels order R
      And the auction runs its course
      Then order R is cancelled
      And order C does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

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
      Then the remaining 10 of order R are cancelled under 980NY(e)(5)(C)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: The unfilled part of a response lapses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order R <contra>s 10 at <price>
      And the remaining 4 of order R are cancelled under 980NY(e)(5)(C)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario: A response lapses at an early end too
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.18, marked GTX
      When 50 ms later a broker-dealer bids for 5 of the spread at 1.16
      Then the remaining 10 of order R are cancelled under 980NY(e)(5)(C)

    Scenario Outline: A leftover response never trades with the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order R <contra>s 10 at <price>
      And the remaining 4 of order R are cancelled under 980NY(e)(5)(C)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: Unlike a response, an ordinary order beyond the limit is ranked in the book
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then order S rests with 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: Unlike a response, an ordinary order that waited for the auction does not lapse
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 14 of the spread at <price>
      When the auction runs its course
      Then order S rests with 4 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario: A response is changed and cancelled under this paragraph
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 5 of the spread at 1.14, marked GTX
      When the sender changes order R to a price of 1.13
      And the sender cancels order R
      Then order R is cancelled under 980NY(e)(5)(C)

    Scenario: A response lapses when the auctioned order is cancelled
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 5 of the spread at 1.14, marked GTX
      When the sender cancels order C
      Then order R is cancelled under 980NY(e)(5)(C)
      And order R does not trade
