Feature: 980NY(e)(6) What arrives during an auction

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(6) Orders and leg updates during an auction
    A heading for what each kind of arrival does to a running auction.

  Rule: 980NY(e)(6)(A) Complex orders on the other side
    A heading for orders that arrive opposite the auctioned order.

  Rule: 980NY(e)(6)(A)(i) An opposite order reaches the initial Complex BBO
    An opposite order at or through the legs' starting price on the auctioned order's side ends the auction.
    It is ranked with the responses.

    Scenario: An opposite-side order that locks the initial Complex BBO ends the COA early
      The initial Complex BB is 2.00 - 1.10 = 0.90.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later a broker-dealer enters order S to sell 10 of the spread at 0.90
      Then the auction of order C ends early under 980NY(e)(6)(A)(i)
      And order C buys 10 at 0.90

    Scenario: The opposite-side order that ends the COA is ranked with the RFR Responses
      R and S each offer 10 at 0.90, so each sells 5 to C. S sells its other 5 to the leg markets, and R's expire.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 0.90, marked GTX
      When a broker-dealer enters order S to sell 10 of the spread at 0.90
      Then order C buys 10 at 0.90
      And order R sells 5 at 0.90
      And order S sells 10 at 0.90

    Scenario Outline: An order at that price or through it ends the auction and trades
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 50 ms later a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked <mark>
      Then the auction of order C ends early under 980NY(e)(6)(A)(i)
      And order C <side>s 10 at <fill>

      Examples:
        | side | contra | limit | price | mark | fill |
        | buy  | sell   | 1.15  | 0.90  | Day  | 0.90 |
        | buy  | sell   | 1.15  | 0.89  | Day  | 0.90 |
        | buy  | sell   | 1.15  | 0.90  | COA  | 0.90 |
        | sell | buy    | 0.95  | 1.20  | Day  | 1.20 |
        | sell | buy    | 0.95  | 1.21  | Day  | 1.20 |
        | sell | buy    | 0.95  | 1.20  | COA  | 1.20 |

    Scenario Outline: An opposite order one cent short leaves it running
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.91  |
        | sell | buy    | 0.95  | 1.19  |

    Scenario Outline: A response at that price or through it never ends the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then order C does not trade
      And the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | buy  | sell   | 1.15  | 0.89  |
        | sell | buy    | 0.95  | 1.20  |
        | sell | buy    | 0.95  | 1.21  |

    Scenario Outline: The order that ends the auction shares with a response at its price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then order R <contra>s 5 at <price>
      And order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: The starting price still ends the auction after the legs have backed away
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then the auction of order C ends early under 980NY(e)(6)(A)(i)

      Examples:
        | side | contra | limit | quote        | price |
        | buy  | sell   | 1.15  | 1.95 to 2.20 | 0.90  |
        | sell | buy    | 0.95  | 2.00 to 2.25 | 1.20  |

    Scenario Outline: Reaching only the legs' newer, better price does not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then the auction is still running
      And order S is waiting

      Examples:
        | side | contra | limit | quote        | price |
        | buy  | sell   | 1.15  | 2.05 to 2.20 | 0.95  |
        | sell | buy    | 0.95  | 2.00 to 2.15 | 1.15  |

    Scenario Outline: With no starting price on that side there is nothing to reach
      Given the market maker quotes Jun 50 call at <quote>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then the auction is still running

      Examples:
        | side | contra | quote        | limit | price |
        | buy  | sell   | none to 2.20 | 1.15  | 0.90  |
        | sell | buy    | 2.00 to none | 0.95  | 1.20  |

    Scenario Outline: Orders at that price on the same side or in another strategy leave it running
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      And a broker-dealer enters order S to <contra> 3 of the ratio spread at <price>
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: A same-side order that reaches the legs is not ranked with the responses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      Then the auction of order C ends early under 980NY(e)(6)(B)(ii)
      And order D rests with 5 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

  Rule: 980NY(e)(6)(A)(ii) An opposite order reaches only the auctioned order
    An opposite order that could trade with the auctioned order, but stops short of the initial Complex BBO,
    waits with the responses while the auction runs on.

    Scenario: An executable opposite-side order short of the initial Complex BBO waits with the RFR Responses
      S is within C's limit but above the initial Complex BB of 0.90. R and S share the 10 as 6 to 9, which is 4 and 6.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 6 of the spread at 1.12, marked GTX
      When a broker-dealer enters order S to sell 9 of the spread at 1.12
      Then the auction is still running
      When the auction runs its course
      Then order R sells 4 at 1.12
      And order S sells 6 at 1.12

    Scenario Outline: It waits for the end of the auction and then trades
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked <mark>
      Then the auction is still running
      And order S is waiting
      And order C does not trade
      When the auction runs its course
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price | mark |
        | buy  | sell   | 1.15  | 1.15  | Day  |
        | buy  | sell   | 1.15  | 0.91  | Day  |
        | buy  | sell   | 1.15  | 1.15  | COA  |
        | sell | buy    | 0.95  | 0.95  | Day  |
        | sell | buy    | 0.95  | 1.19  | Day  |
        | sell | buy    | 0.95  | 0.95  | COA  |

    Scenario Outline: An order one cent beyond the limit is not held
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then order S rests with 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: It shares by size with a response at its price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 6 of the spread at <price>, marked GTX
      And a broker-dealer enters order S to <contra> 9 of the spread at <price>
      When the auction runs its course
      Then order R <contra>s 4 at <price>
      And order S <contra>s 6 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: While it waits it does not trade with the book
      Given a broker-dealer enters order B to <side> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>
      Then order S is waiting
      And order B does not trade

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.12  | 1.15  |
        | sell | buy    | 0.98  | 0.95  |

    Scenario: An order in another strategy is not held
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order S to sell 3 of the ratio spread at 1.12
      Then order S rests with 3 at 1.12

    Scenario Outline: An order that reaches the initial Complex BBO does not wait
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 15 of the spread at <price>
      Then order S <contra>s 15 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: An order on the auctioned order's own side is not held
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D rests with 5 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.96  |

  Rule: 980NY(e)(6)(A)(iii) Other opposite orders
    An opposite order that misses the auctioned order's limit, or misses the initial Complex BBO, does not end the auction.

    Scenario: Opposite-side orders that miss the limit price or the initial Complex BBO do not end the COA
      S is a cent above C's limit. T is a cent above the initial Complex BB of 0.90.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order S to sell 10 of the spread at 1.16
      And a broker-dealer enters order T to sell 10 of the spread at 0.91
      And 499 ms pass
      Then the auction is still running
      And order C does not trade

    Scenario Outline: An order that misses the limit rests and the auction lasts its full time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked <mark>
      Then order S rests with 10 at <price>
      And the auction is still running
      When 500 ms pass
      Then the auction of order C ends on time
      And order C does not trade

      Examples:
        | side | contra | limit | price | mark |
        | buy  | sell   | 1.15  | 1.16  | Day  |
        | buy  | sell   | 1.15  | 1.16  | COA  |
        | sell | buy    | 0.95  | 0.94  | Day  |
        | sell | buy    | 0.95  | 0.94  | COA  |

    Scenario Outline: An order that meets the limit but misses the initial Complex BBO does not shorten it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      And 499 ms pass
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.91  |
        | sell | buy    | 0.95  | 1.19  |

  Rule: 980NY(e)(6)(A)(iv) What is left of an ordinary opposite order
    Whatever did not trade with the auctioned order goes on to trade or rest in the usual way.

    Scenario: The balance of an opposite-side Electronic Complex Order trades with the Consolidated Book and rests
      C takes 10 of S's 18, and B takes 5. The last 3 rest.

      Given a broker-dealer enters order B to buy 5 of the spread at 1.12
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 18 of the spread at 1.12
      When the auction runs its course
      Then order B buys 5 at 1.12 under 980NY(e)(6)(A)(iv)
      And order S rests with 3 at 1.12

    Scenario Outline: The balance rests and starts no auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>
      When the auction runs its course
      Then order S <contra>s 10 at <price>
      And order S rests with 5 at <price>
      And order S starts no auction

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.98  |
        | sell | buy    | 0.95  | 1.12  |

    Scenario Outline: An order that a better response shut out rests in full
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      And a broker-dealer enters order R to <contra> 10 of the spread at <response>, marked GTX
      When the auction runs its course
      Then order S does not trade
      And order S rests with 10 at <price>

      Examples:
        | side | contra | limit | price | response |
        | buy  | sell   | 1.15  | 1.14  | 1.13     |
        | sell | buy    | 0.95  | 0.96  | 0.97     |

    Scenario Outline: The balance trades with a resting complex order
      Given a broker-dealer enters order B to <side> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>
      When the auction runs its course
      Then order C <side>s 10 at <price>
      And order B <side>s 5 at <price>
      And order C trades before order B

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.12  | 1.15  |
        | sell | buy    | 0.98  | 0.95  |

    Scenario Outline: The balance trades with the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 15 of the spread at <price>
      Then order C <side>s 10 at <price>
      And order S <contra>s 15 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: An order that missed the limit stays in the book and trades later
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And the auction runs its course
      When a broker-dealer enters order B to <side> 5 of the spread at <price>
      Then order S <contra>s 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario: The balance of an IOC order is cancelled
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 15 of the spread at 1.12, marked IOC
      When the auction runs its course
      Then order S sells 10 at 1.12
      And the remaining 5 of order S are cancelled

    Scenario Outline: The balance goes to the book under this paragraph
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>
      When the auction runs its course
      Then order S rests with 5 at <price> under 980NY(e)(6)(A)(iv)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: An IOC order takes what the book offers once the auction is over
      Given a broker-dealer enters order B to <side> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked IOC
      When the auction runs its course
      Then order S <contra>s 15 at <price>
      And order B <side>s 5 at <price>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.12  | 1.15  |
        | sell | buy    | 0.98  | 0.95  |

    Scenario Outline: The balance of an eligible order is auctioned and does not take the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked COA
      Then order S <contra>s 10 at <price>
      And order S starts an auction to <contra> 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: The balances take the legs as they rank, not as they arrived
      The auctioned order takes R, the best price. The 5 units that end the auction then go to T, which is a cent better
      than S, or a Customer at the same price.

      Given order C has started an auction to <side> 5 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <best>
      And a broker-dealer enters order S to <contra> 5 of the spread at <worse>
      And <who> enters order T to <contra> 5 of the spread at <price>
      When a broker-dealer enters order L to <side> 5 Jun 50 calls at <leg price>
      Then order C <side>s 5 at <legs>
      And order T <contra>s 5 at <legs>
      And order S rests with 5 at <worse>

      Examples:
        | side | contra | limit | best | worse | who             | price | leg price | legs |
        | buy  | sell   | 1.15  | 1.00 | 1.03  | a broker-dealer | 1.02  | 2.15      | 1.05 |
        | buy  | sell   | 1.15  | 1.00 | 1.03  | a customer      | 1.03  | 2.15      | 1.05 |
        | sell | buy    | 0.95  | 1.10 | 1.07  | a broker-dealer | 1.08  | 2.05      | 1.05 |

    Scenario Outline: The balance of the order that ended the auction takes the best price, not the newest
      Given a broker-dealer enters order B to <side> 5 of the spread at <best>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <worse>
      When a broker-dealer enters order S to <contra> 15 of the spread at <price>
      Then order S <contra>s 10 at <price> and 5 at <best>
      And order B <side>s 5 at <best> under 980NY(e)(6)(A)(iv)
      And order D does not trade

      Examples:
        | side | contra | limit | best | worse | price |
        | buy  | sell   | 1.15  | 1.05 | 1.00  | 0.90  |
        | sell | buy    | 0.95  | 1.05 | 1.10  | 1.20  |

    Scenario Outline: An ordinary balance takes the book ahead of a better-priced eligible one
      Given a broker-dealer enters order B to <side> 5 of the spread at 1.05
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <better>, marked COA
      And a broker-dealer enters order T to <contra> 5 of the spread at <worse>
      When the auction runs its course
      Then order T <contra>s 5 at 1.05
      And order S starts an auction to <contra> 5 at <better>

      Examples:
        | side | contra | limit | better | worse |
        | buy  | sell   | 1.15  | 0.98   | 1.00  |
        | sell | buy    | 0.95  | 1.12   | 1.10  |

    Scenario Outline: A held order that is repriced beyond the limit goes to the book at once
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <limit>
      When the sender changes order S to a price of <beyond>
      Then order S rests with 5 at <beyond>
      And the auction is still running

      Examples:
        | side | contra | limit | beyond |
        | buy  | sell   | 1.15  | 1.16   |
        | sell | buy    | 0.95  | 0.94   |

  Rule: 980NY(e)(6)(A)(v) What is left of an eligible opposite order
    Eligible orders left over from the other side get their own auctions afterwards, best price first and then by time.
    Each must still pass the price tests for starting one.

    Scenario: The best-priced opposite-side COA-eligible order initiates the next COA with its balance
      C takes 10 of T's 15. T came after S but offers less, and is 8 cents from the Complex BB of 0.90.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 5 of the spread at 0.99, marked COA
      And a broker-dealer enters order T to sell 15 of the spread at 0.98, marked COA
      When 500 ms pass
      Then order T starts an auction to sell 5 at 0.98
      And order S starts no auction

    Scenario Outline: The balance starts the next auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked COA
      When 500 ms pass
      Then order S <contra>s 10 at <price>
      And order S starts an auction to <contra> 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.98  |
        | sell | buy    | 0.95  | 1.12  |

    Scenario Outline: An order that missed the limit starts its auction when the first is over
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>, marked COA
      And 499 ms pass
      Then order S starts no auction
      When 1 ms passes
      Then order S starts an auction to <contra> 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: An order filled in the first auction starts none
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked COA
      When 500 ms pass
      Then order S <contra>s 10 at <price>
      And order S starts no auction

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.98  |
        | sell | buy    | 0.95  | 1.12  |

    Scenario Outline: A balance eleven cents from the other side rests instead
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked COA
      When 500 ms pass
      Then order S starts no auction
      And order S rests with 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.01  |
        | sell | buy    | 0.95  | 1.09  |

    Scenario: The better-priced opposite order goes first, and the other follows
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 0.95, marked GTX
      And a broker-dealer enters order S to sell 5 of the spread at 0.99, marked COA
      And a broker-dealer enters order T to sell 5 of the spread at 0.98, marked COA
      When 500 ms pass
      Then order T starts an auction to sell 5 at 0.98
      And order S starts no auction
      When a broker-dealer enters order U to buy 5 of the spread at 0.98, marked GTX
      And 500 ms pass
      Then order S starts an auction to sell 5 at 0.99

    Scenario: The better-priced opposite order goes first, and the other follows, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 10 of the spread at 1.15, marked GTX
      And a broker-dealer enters order S to buy 5 of the spread at 1.11, marked COA
      And a broker-dealer enters order T to buy 5 of the spread at 1.12, marked COA
      When 500 ms pass
      Then order T starts an auction to buy 5 at 1.12
      And order S starts no auction
      When a broker-dealer enters order U to sell 5 of the spread at 1.12, marked GTX
      And 500 ms pass
      Then order S starts an auction to buy 5 at 1.11

    Scenario Outline: Of two opposite orders at one price the earlier goes first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <response>, marked GTX
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>, marked COA
      And a broker-dealer enters order T to <contra> 8 of the spread at <price>, marked COA
      When 500 ms pass
      Then order S starts an auction to <contra> 5 at <price>
      And order T starts no auction

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 0.95     | 0.98  |
        | sell | buy    | 0.95  | 1.15     | 1.12  |

    Scenario Outline: The order that ended the auction goes ahead of an earlier one at a worse price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <worse>, marked COA
      When a broker-dealer enters order T to <contra> 15 of the spread at <better>, marked COA
      Then order T starts an auction to <contra> 5 at <better>
      And order S starts no auction

      Examples:
        | side | contra | limit | worse | better |
        | buy  | sell   | 1.15  | 0.98  | 0.90   |
        | sell | buy    | 0.95  | 1.12  | 1.20   |

    Scenario Outline: An ordinary order that ended the auction has its turn before an eligible one at a worse price
      Given a broker-dealer enters order B to <side> 5 of the spread at <resting>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <worse>, marked COA
      When a broker-dealer enters order T to <contra> 15 of the spread at <better>
      Then order T <contra>s 10 at <better> and 5 at <resting>
      And order S starts an auction to <contra> 5 at <worse>

      Examples:
        | side | contra | resting | limit | worse | better |
        | buy  | sell   | 1.00    | 1.15  | 0.98  | 0.90   |
        | sell | buy    | 1.10    | 0.95  | 1.12  | 1.20   |

    Scenario Outline: An eligible order left over at the close is cancelled with no auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked COA
      When the day closes
      Then order S <contra>s 10 at <price>
      And order S starts no auction
      And the remaining 5 of order S are cancelled

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.98  |
        | sell | buy    | 0.95  | 1.12  |

    Scenario Outline: An order that missed the limit starts no auction if the order that ended the first one takes it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>, marked COA
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order S <contra>s 5 at <price>
      And order S starts no auction

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: An order left over from one auction does not end the next, which began after it arrived
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <better>, marked COA
      And a broker-dealer enters order T to <contra> 5 of the spread at <worse>, marked COA
      # The legs reach both, which ends the first auction.
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at 2.10
      Then order S starts an auction to <contra> 5 at <better>
      And the auction of order S is still running
      And order T starts no auction

      Examples:
        | side | contra | limit | better | worse |
        | buy  | sell   | 1.15  | 0.98   | 0.99  |
        | sell | buy    | 0.95  | 1.12   | 1.11  |

    Scenario Outline: A leftover IOC order that cannot start an auction trades what it can
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <better>, marked COA
      And a broker-dealer enters order T to <contra> 15 of the spread at <worse>, marked COA and IOC
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at 2.10
      Then order T <contra>s 10 at <legs>
      And the remaining 5 of order T are cancelled

      Examples:
        | side | contra | limit | better | worse | legs |
        | buy  | sell   | 1.15  | 0.98   | 0.99  | 1.00 |
        | sell | buy    | 0.95  | 1.12   | 1.11  | 1.10 |

    Scenario Outline: A leftover eligible order does not let a worse order pass the one that ended the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 5 of the spread at <limit>, marked COA
      And a broker-dealer enters order E to <side> 5 of the spread at <limit>
      And the market maker quotes Jun 55 call at 1.00 to 1.10 for 50
      And a broker-dealer enters order L to <contra> 20 Jun 50 calls at <leg price>
      # The legs now beat order S, and have 10 left once order C is filled.
      When a broker-dealer enters order D to <side> 10 of the spread at <better>
      Then order D <side>s 10 at <legs>
      And order S starts an auction to <contra> 5 at <limit>

      Examples:
        | side | contra | limit | better | leg price | legs |
        | buy  | sell   | 1.15  | 1.16   | 2.14      | 1.14 |
        | sell | buy    | 0.95  | 0.94   | 2.06      | 0.96 |

    Scenario Outline: An eligible order that misses the limit takes the legs while the auction runs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order L to <side> 10 Jun 50 calls at <leg price>
      And the market maker quotes Jun 55 call at <bid> to <offer>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>, marked COA
      Then order S <contra>s 5 at <price>
      And the auction of order C is still running

      Examples:
        | side | contra | limit | leg price | bid  | offer | price |
        | buy  | sell   | 1.15  | 2.19      | 1.00 | 1.02  | 1.17  |
        | sell | buy    | 0.95  | 2.01      | 1.08 | 1.10  | 0.93  |

  Rule: 980NY(e)(6)(B) Complex orders on the same side
    However the auction ends, the auctioned order trades before anything that arrived on its side meanwhile.

    Scenario: The initiating COA-eligible order executes ahead of a Customer who arrived during the COA
      L brings the leg markets to 2.15 - 1.00 = 1.15 for 10. D could take them at once, but they go to C at the end.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      When a customer enters order D to buy 5 of the spread at 1.15
      And the auction runs its course
      Then order C buys 10 at 1.15
      And order D does not trade

    Scenario: The initiating COA-eligible order executes ahead of the order that ended its COA early
      R offers 12. C takes 10, and D, though it bids more, takes 12 - 10 = 2.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 12 of the spread at 1.12, marked GTX
      When a broker-dealer enters order D to buy 5 of the spread at 1.16
      Then order C buys 10 at 1.12
      And order D buys 2 at 1.12

    Scenario Outline: The auctioned order goes before the better order that ended its auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 12 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order C <side>s 10 at <response>
      And order D <side>s 2 at <response>
      And order C trades before order D

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: The auctioned order goes before a later Customer at its price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order D to <side> 5 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 10 of the spread at <limit>
      When the auction runs its course
      Then order C <side>s 10 at <limit>
      And order D does not trade

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: A later order cannot take the legs ahead of the auctioned order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      Then order D does not trade
      When the auction runs its course
      Then order C <side>s 10 at <limit>
      And order D does not trade

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: When the legs reach a later order, it trades only after the auction
      Given order C has started an auction to <side> 4 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order D does not trade
      When the auction runs its course
      Then order D <side>s 5 at <limit>
      And order C trades before order D

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | sell | buy    | 0.95  | 2.05      |

    Scenario Outline: An order on the other side may take the legs while the auction runs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>
      Then order S <contra>s 5 at <price>
      And the auction is still running

      Examples:
        | side | contra | limit | quote        | price |
        | buy  | sell   | 1.15  | 2.26 to 2.40 | 1.16  |
        | sell | buy    | 0.95  | 1.80 to 1.94 | 0.94  |

    Scenario Outline: An order that was resting before the auction may take the legs while it runs
      Given a broker-dealer enters order B to <side> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order L to <contra> 5 Jun 50 calls at <leg price>
      Then order B <side>s 5 at <price>
      And the auction is still running

      Examples:
        | side | contra | price | limit | leg price |
        | buy  | sell   | 1.14  | 1.15  | 2.14      |
        | sell | buy    | 0.96  | 0.95  | 2.06      |

  Rule: 980NY(e)(6)(B)(i) A better order on the same side
    An order that beats the auctioned order's limit ends the auction.

    Scenario: A same-side order priced better than the initiating COA-eligible order ends the COA early
      D bids a cent more than C.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.12, marked GTX
      When 50 ms later a broker-dealer enters order D to buy 5 of the spread at 1.16
      Then the auction of order C ends early under 980NY(e)(6)(B)(i)
      And order C buys 10 at 1.12

    Scenario Outline: One cent better ends the auction, whether or not the order asks for its own
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 50 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>, marked <mark>
      Then the auction of order C ends early under 980NY(e)(6)(B)(i)

      Examples:
        | side | limit | price | mark |
        | buy  | 1.15  | 1.16  | Day  |
        | buy  | 1.15  | 1.16  | COA  |
        | sell | 0.95  | 0.94  | Day  |
        | sell | 0.95  | 0.94  | COA  |

    Scenario Outline: The same price or a worse one does not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction is still running

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.15  |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.95  |
        | sell | 0.95  | 0.96  |

    Scenario Outline: That price on the other side or in another strategy does not
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And a broker-dealer enters order D to <side> 3 of the ratio spread at <price>
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: A better order ends it under this paragraph even when it reaches the legs too
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction of order C ends early under 980NY(e)(6)(B)(i)

      Examples:
        | side | limit | price |
        | buy  | 1.20  | 1.21  |
        | sell | 0.90  | 0.89  |

    Scenario Outline: The auctioned order is allocated as soon as the better order arrives
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order C <side>s 10 at <response>

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

  Rule: 980NY(e)(6)(B)(ii) A same-side order reaches the initial Complex BBO
    An order no better than the auctioned one ends the auction if it reaches the legs' starting price on the other side.

    Scenario: A same-side order that locks the contra-side initial Complex BBO ends the COA early
      D bids less than C, but locks the initial Complex BO of 2.20 - 1.00 = 1.20.

      Given order C has started an auction to buy 10 of the spread at 1.22
      When 50 ms later a broker-dealer enters order D to buy 5 of the spread at 1.20
      Then the auction of order C ends early under 980NY(e)(6)(B)(ii)
      And order C buys 10 at 1.20

    Scenario Outline: An order at or through that price ends the auction, and the auctioned order gets the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 50 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>, marked <mark>
      Then the auction of order C ends early under 980NY(e)(6)(B)(ii)
      And order C <side>s 10 at <fill>
      And order D does not trade

      Examples:
        | side | limit | price | mark | fill |
        | buy  | 1.22  | 1.22  | Day  | 1.20 |
        | buy  | 1.22  | 1.21  | Day  | 1.20 |
        | buy  | 1.22  | 1.20  | Day  | 1.20 |
        | buy  | 1.20  | 1.20  | COA  | 1.20 |
        | sell | 0.88  | 0.88  | Day  | 0.90 |
        | sell | 0.88  | 0.89  | Day  | 0.90 |
        | sell | 0.88  | 0.90  | Day  | 0.90 |
        | sell | 0.90  | 0.90  | COA  | 0.90 |

    Scenario Outline: A same-side order one cent short leaves it running
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction is still running

      Examples:
        | side | limit | price |
        | buy  | 1.22  | 1.19  |
        | sell | 0.88  | 0.91  |

    Scenario Outline: The other side's starting price still counts after the legs have backed away
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction of order C ends early under 980NY(e)(6)(B)(ii)

      Examples:
        | side | limit | quote        | price |
        | buy  | 1.22  | 2.00 to 2.25 | 1.20  |
        | sell | 0.88  | 1.95 to 2.20 | 0.90  |

    Scenario Outline: Reaching only the other side's newer, better price leaves it running
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction is still running
      And order D does not trade

      Examples:
        | side | limit | quote        | price |
        | buy  | 1.22  | 2.00 to 2.18 | 1.18  |
        | sell | 0.88  | 2.02 to 2.20 | 0.92  |

    Scenario Outline: An opposite order at that price, or one in another strategy, leaves it running
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And a broker-dealer enters order D to <side> 3 of the ratio spread at <price>
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.22  | 1.20  |
        | sell | buy    | 0.88  | 0.90  |

    Scenario Outline: A better order that reaches that price ends the auction as a better order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction of order C ends early under 980NY(e)(6)(B)(i)

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.20  |
        | sell | 0.95  | 0.90  |

    Scenario Outline: A response that reaches the starting price opposite it leaves the auction running
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 1.20  |

  Rule: 980NY(e)(6)(B)(iii) Other same-side orders
    An order no better than the auctioned one, and short of the other side's starting price, does not end the auction.

    Scenario: A same-side order that is no better and misses the initial Complex BBO does not end the COA
      D only equals C's 1.19, a cent short of the initial Complex BO of 1.20.

      Given order C has started an auction to buy 10 of the spread at 1.19
      When a broker-dealer enters order D to buy 5 of the spread at 1.19
      And 499 ms pass
      Then the auction is still running
      And order C is waiting
      And order D rests with 5 at 1.19

    Scenario Outline: It rests, and the auction lasts its full time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked <mark>
      Then order D rests with 5 at <price>
      And order D starts no auction
      When 500 ms pass
      Then the auction of order C ends on time

      Examples:
        | side | limit | price | mark |
        | buy  | 1.15  | 1.15  | Day  |
        | buy  | 1.15  | 1.14  | Day  |
        | buy  | 1.15  | 1.15  | COA  |
        | buy  | 1.15  | 1.14  | COA  |
        | sell | 0.95  | 0.95  | Day  |
        | sell | 0.95  | 0.96  | Day  |
        | sell | 0.95  | 0.95  | COA  |
        | sell | 0.95  | 0.96  | COA  |

    Scenario Outline: Matching the auctioned order one cent from the legs does not end it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      Then the auction is still running
      And order D rests with 5 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.19  |
        | sell | 0.91  |

  Rule: 980NY(e)(6)(B)(iv) The order that ended the auction takes what is left
    After the auctioned order, a same-side order that ended the auction may trade with leftover responses and held orders.
    No other order may take a leftover response.

    Scenario: The order that ended the COA trades with the RFR Responses that are left
      C takes 10 of R's 14, which leaves 4 for D.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 14 of the spread at 1.12, marked GTX
      When a broker-dealer enters order D to buy 5 of the spread at 1.16
      Then order C buys 10 at 1.12
      And order D buys 4 at 1.12 under 980NY(e)(6)(B)(iv)

    Scenario Outline: It takes what the auctioned order left
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <response>, marked <R mark>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked <D mark>
      Then order C <side>s 10 at <response>
      And order D <side>s 4 at <response> under 980NY(e)(6)(B)(iv)

      Examples:
        | side | contra | limit | response | R mark | price | D mark |
        | buy  | sell   | 1.15  | 1.12     | GTX    | 1.16  | Day    |
        | buy  | sell   | 1.15  | 1.12     | GTX    | 1.16  | COA    |
        | buy  | sell   | 1.15  | 1.12     | Day    | 1.16  | Day    |
        | sell | buy    | 0.95  | 0.98     | GTX    | 0.94  | Day    |
        | sell | buy    | 0.95  | 0.98     | GTX    | 0.94  | COA    |
        | sell | buy    | 0.95  | 0.98     | Day    | 0.94  | Day    |

    Scenario Outline: It takes a response at its own limit that the auctioned order could not reach
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <price>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D <side>s 5 at <price> under 980NY(e)(6)(B)(iv)
      And order C does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: It leaves a response one cent beyond its limit
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D does not trade
      And order R is cancelled

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.17     | 1.16  |
        | sell | buy    | 0.95  | 0.93     | 0.94  |

    Scenario: It takes the best leftover first
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 5 of the spread at 1.14, marked GTX
      And a broker-dealer enters order S to sell 13 of the spread at 1.12, marked GTX
      When a broker-dealer enters order D to buy 5 of the spread at 1.16
      Then order D buys 3 at 1.12 and 2 at 1.14
      And the remaining 3 of order R are cancelled

    Scenario: It takes the best leftover first, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 5 of the spread at 0.96, marked GTX
      And a broker-dealer enters order S to buy 13 of the spread at 0.98, marked GTX
      When a broker-dealer enters order D to sell 5 of the spread at 0.94
      Then order D sells 3 at 0.98 and 2 at 0.96
      And the remaining 3 of order R are cancelled

    Scenario Outline: An order that ended it by reaching the legs takes leftovers too
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 15 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      Then order D <side>s 5 at <response> under 980NY(e)(6)(B)(iv)

      Examples:
        | side | contra | limit | response |
        | buy  | sell   | 1.20  | 1.12     |
        | sell | buy    | 0.90  | 0.98     |

    Scenario Outline: An order that did not end the auction gets no leftover response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 20 of the spread at <response>, marked GTX
      And a broker-dealer enters order E to <side> 5 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D <side>s 5 at <response>
      And order E does not trade
      And the remaining 5 of order R are cancelled

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: An AON order takes the leftovers if they fill it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 15 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked AON
      Then order D <side>s 5 at <response> under 980NY(e)(6)(B)(iv)

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: An AON order leaves them if they are one short
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 14 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked AON
      Then order D does not trade
      And the remaining 4 of order R are cancelled

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: An opposite order that ended the auction has no use for the leftover responses
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <response>, marked GTX
      When a broker-dealer enters order S to <contra> 15 of the spread at <price>
      Then order R does not trade
      And the remaining 5 of order R are cancelled

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 0.90  |
        | sell | buy    | 0.95  | 0.98     | 1.20  |

    Scenario Outline: An order that came to rest during the auction is among the leftovers, and one from before is not
      S is a cent beyond the auctioned order's limit, so it rests. It is 2 cents better than the response.

      Given a broker-dealer enters order E to <contra> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <worse>, marked GTX
      And a broker-dealer enters order S to <contra> 5 of the spread at <price>
      When a broker-dealer enters order D to <side> 7 of the spread at <worse>
      Then order D <side>s 5 at <price> and 2 at <worse> under 980NY(e)(6)(B)(iv)
      And order S <contra>s 5 at <price>
      And order E does not trade

      Examples:
        | side | contra | limit | price | worse |
        | buy  | sell   | 1.15  | 1.16  | 1.18  |
        | sell | buy    | 0.95  | 0.94  | 0.92  |

    Scenario Outline: An opposite order that ended the auction has no first claim on what arrived during it
      Given a broker-dealer enters order B to <side> 5 of the spread at 1.05
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at 1.05
      When a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked <mark>
      Then order B <side>s 5 at 1.05
      And order D does not trade

      Examples:
        | side | contra | limit | price | mark |
        | buy  | sell   | 1.15  | 0.90  | Day  |
        | buy  | sell   | 1.15  | 0.90  | COA  |
        | sell | buy    | 0.95  | 1.20  | Day  |
        | sell | buy    | 0.95  | 1.20  | COA  |

  Rule: 980NY(e)(6)(B)(v) What is left of an ordinary same-side order
    Whatever remains goes on to trade or rest in the usual way.

    Scenario: The balance of a same-side Electronic Complex Order trades with the leg markets and rests
      C leaves 2 of R's 12. D takes those and the leg markets' 10 at 1.20, and 15 - 12 = 3 rest.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 12 of the spread at 1.12, marked GTX
      When a broker-dealer enters order D to buy 15 of the spread at 1.20
      Then order D buys 2 at 1.12 and 10 at 1.20
      And the quote in Jun 50 call sells 10 at 2.20 under 980NY(e)(6)(B)(v)
      And order D rests with 3 at 1.20

    Scenario Outline: The balance of the order that ended the auction rests
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 12 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D rests with 3 at <price>
      And order D starts no auction

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: The balance of the order that ended the auction takes the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 12 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D <side>s 2 at <response> and 3 at <price>

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.20  |
        | sell | buy    | 0.95  | 0.98     | 0.90  |

    Scenario Outline: The order that ended the auction trades with a complex order resting from before it
      Given a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D <side>s 5 at <price>
      And order S <contra>s 5 at <price>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.17  | 1.15  |
        | sell | buy    | 0.93  | 0.95  |

    Scenario Outline: An order that did not end the auction trades afterwards with a leftover Day order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>
      And a broker-dealer enters order D to <side> 5 of the spread at <price>
      When the auction runs its course
      Then order C <side>s 10 at <price>
      And order D <side>s 5 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario: An IOC order that ended the auction has its balance cancelled
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 12 of the spread at 1.12, marked GTX
      When a broker-dealer enters order D to buy 5 of the spread at 1.16, marked IOC
      Then order D buys 2 at 1.12
      And the remaining 3 of order D are cancelled

    Scenario Outline: An ordinary order takes the legs under this paragraph
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D <side>s 5 at <price> under 980NY(e)(6)(B)(v)

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.20  |
        | sell | 0.95  | 0.90  |

    Scenario Outline: An eligible order does not, since it is auctioned first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D does not trade
      And order D is waiting

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.20  |
        | sell | 0.95  | 0.90  |

    Scenario Outline: An opposite order that ended the auction does not take the legs during its own
      S reaches the legs. C takes 10 of its 15, and the other 5 start the next auction.

      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 15 of the spread at <legs>, marked COA
      Then order S starts an auction to <contra> 5 at <legs>
      And order S <contra>s 10 at <legs>
      And order S is waiting

      Examples:
        | side | contra | limit | legs |
        | buy  | sell   | 1.15  | 0.90 |
        | sell | buy    | 0.95  | 1.20 |

  Rule: 980NY(e)(6)(B)(vi) What is left of an eligible same-side order
    Eligible orders left over on the same side get their own auctions afterwards, best price first and then by time.
    Each must still pass the price tests for starting one.

    Scenario: Same-side COA-eligible orders initiate new COAs in price-time priority
      E ends C's COA and takes the 2 that C leaves of R's 12. It bids more than D, so its other 3 are auctioned first.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 12 of the spread at 1.12, marked GTX
      And a broker-dealer enters order D to buy 5 of the spread at 1.14, marked COA
      When a broker-dealer enters order E to buy 5 of the spread at 1.16, marked COA
      Then order E starts an auction to buy 3 at 1.16 under 980NY(e)(6)(B)(vi)
      And order D starts no auction
      When a broker-dealer offers 3 of the spread at 1.16, marked GTX
      And 500 ms pass
      Then order D starts an auction to buy 5 at 1.14

    Scenario Outline: The balance of the order that ended the auction starts the next one
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 12 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D <side>s 2 at <response>
      And order D starts an auction to <side> 3 at <price>

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: A balance that could take the legs is auctioned first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D starts an auction to <side> 5 at <price>
      And order D does not trade

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.20  |
        | sell | 0.95  | 0.90  |

    Scenario Outline: An order that the leftovers fill starts none
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 15 of the spread at <response>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D <side>s 5 at <response>
      And order D starts no auction

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.16  |
        | sell | buy    | 0.95  | 0.98     | 0.94  |

    Scenario Outline: An order that did not end the auction takes no leftover response and is auctioned whole
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 15 of the spread at <response>, marked GTX
      And a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      When 500 ms pass
      Then the remaining 5 of order R are cancelled
      And order D starts an auction to <side> 5 at <price>

      Examples:
        | side | contra | limit | response | price |
        | buy  | sell   | 1.15  | 1.12     | 1.14  |
        | sell | buy    | 0.95  | 0.98     | 0.96  |

    Scenario Outline: It stays in the book while the first order's balance rests ahead of it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      When 500 ms pass
      Then order D starts no auction
      And order D rests with 5 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.96  |

    Scenario Outline: The better-priced same-side order goes first, and the other follows
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order D to <side> 5 of the spread at <worse>, marked COA
      And a broker-dealer enters order E to <side> 5 of the spread at <better>, marked COA
      When 500 ms pass
      Then order E starts an auction to <side> 5 at <better>
      And order D starts no auction
      When a broker-dealer enters order S to <contra> 5 of the spread at <better>, marked GTX
      And 500 ms pass
      Then order D starts an auction to <side> 5 at <worse>

      Examples:
        | side | contra | limit | worse | better |
        | buy  | sell   | 1.15  | 1.13  | 1.14   |
        | sell | buy    | 0.95  | 0.97  | 0.96   |

    Scenario Outline: Of two same-side orders at one price the earlier goes first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      And a broker-dealer enters order E to <side> 8 of the spread at <price>, marked COA
      When 500 ms pass
      Then order D starts an auction to <side> 5 at <price>
      And order E starts no auction

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.14  |
        | sell | buy    | 0.95  | 0.96  |

    Scenario Outline: An ordinary order that ended the auction starts none
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D starts no auction
      And order D rests with 5 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.94  |

  Rule: 980NY(e)(6)(C) Leg updates
    A heading for changes in the legs' prices during an auction.

  Rule: 980NY(e)(6)(C)(i) The legs reach interest on the other side
    The auction ends when the legs improve on the auctioned order's side as far as any response or opposite complex order.

    Scenario: Leg markets that bring the same-side Complex BBO to an RFR Response end the COA early
      L lifts the Complex BB from 0.90 to 2.10 - 1.10 = 1.00, which locks R.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.00, marked GTX
      When 50 ms later a broker-dealer enters order L to buy 10 Jun 50 calls at 2.10
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)
      And order C buys 10 at 1.00

    Scenario Outline: The legs reach or pass a response or a held order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked <mark>
      When 50 ms later a broker-dealer enters order L to <side> 10 Jun 50 calls at <leg price>
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)
      And order C <side>s 10 at <fill>

      Examples:
        | side | contra | limit | price | mark | leg price | fill |
        | buy  | sell   | 1.15  | 1.00  | GTX  | 2.10      | 1.00 |
        | buy  | sell   | 1.15  | 1.00  | GTX  | 2.11      | 1.01 |
        | buy  | sell   | 1.15  | 1.00  | Day  | 2.10      | 1.00 |
        | sell | buy    | 0.95  | 1.10  | GTX  | 2.10      | 1.10 |
        | sell | buy    | 0.95  | 1.10  | GTX  | 2.09      | 1.09 |
        | sell | buy    | 0.95  | 1.10  | Day  | 2.10      | 1.10 |

    Scenario Outline: The legs stop one cent short of it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked <mark>
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at <leg price>
      Then the auction is still running

      Examples:
        | side | contra | limit | price | mark | leg price |
        | buy  | sell   | 1.15  | 1.00  | GTX  | 2.09      |
        | buy  | sell   | 1.15  | 1.00  | Day  | 2.09      |
        | sell | buy    | 0.95  | 1.10  | GTX  | 2.11      |
        | sell | buy    | 0.95  | 1.10  | Day  | 2.11      |

    Scenario Outline: Reaching the best of several responses is enough, and either leg can do it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked GTX
      When a broker-dealer enters order L to <contra> 10 Jun 55 calls at 1.05
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.95  |
        | sell | buy    | 0.95  | 1.15  |

    Scenario Outline: The legs reach or pass an order resting from before the auction
      Given a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | price | limit | quote        |
        | buy  | sell   | 1.17  | 1.15  | 2.27 to 2.40 |
        | buy  | sell   | 1.17  | 1.15  | 2.28 to 2.40 |
        | sell | buy    | 0.93  | 0.95  | 1.80 to 1.93 |
        | sell | buy    | 0.93  | 0.95  | 1.80 to 1.92 |

    Scenario Outline: The legs stop one cent short of the resting order
      Given a broker-dealer enters order S to <contra> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | contra | price | limit | quote        |
        | buy  | sell   | 1.17  | 1.15  | 2.26 to 2.40 |
        | sell | buy    | 0.93  | 0.95  | 1.80 to 1.94 |

    Scenario: An order that came to rest during the auction counts, even with a response behind it
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 5 of the spread at 1.19, marked GTX
      And a broker-dealer enters order S to sell 5 of the spread at 1.17
      When the market maker quotes Jun 50 call at 2.27 to 2.40
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

    Scenario: An order that came to rest during the auction counts, even with a response behind it, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 5 of the spread at 0.91, marked GTX
      And a broker-dealer enters order S to buy 5 of the spread at 0.93
      When the market maker quotes Jun 50 call at 1.80 to 1.93
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

    Scenario Outline: A cancelled response no longer counts
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      And the sender cancels order R
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at 2.10
      Then the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.00  |
        | sell | buy    | 0.95  | 1.10  |

    Scenario Outline: Passing a complex order on the auctioned order's own side does not count
      Given a broker-dealer enters order B to <side> 5 of the spread at <price>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at 2.10
      Then the auction is still running

      Examples:
        | side | price | limit |
        | buy  | 0.95  | 1.15  |
        | sell | 1.15  | 0.95  |

    Scenario: Updates that do not improve that side leave it running, though a response is already there
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 0.90, marked GTX
      When a broker-dealer enters order L to buy 10 Jun 50 calls at 2.00
      And a broker-dealer enters order M to sell 10 Jun 50 calls at 2.19
      Then the auction is still running

    Scenario: Updates that do not improve that side leave it running, though a response is already there, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 10 of the spread at 1.20, marked GTX
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.20
      And a broker-dealer enters order M to buy 10 Jun 50 calls at 2.01
      Then the auction is still running

    Scenario Outline: Legs that back away and then return to a response end the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      And the market maker quotes Jun 50 call at <quote>
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | limit | price | quote        |
        | buy  | sell   | 1.15  | 0.90  | 1.95 to 2.20 |
        | sell | buy    | 0.95  | 1.20  | 2.00 to 2.25 |

    Scenario Outline: Legs that were already at a response end the auction only by reaching another
      R arrives at the legs' price. They then improve by 2 cents, which crosses nothing new, and by 5, which locks S.

      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <legs>, marked GTX
      And a broker-dealer enters order S to <contra> 5 of the spread at <next>, marked GTX
      When a broker-dealer enters order L to <side> 5 Jun 50 calls at <short>
      Then order C does not trade
      And the auction is still running
      When a broker-dealer enters order M to <side> 5 Jun 50 calls at <far>
      Then the auction ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | limit | legs | next | short | far  |
        | buy  | sell   | 1.15  | 0.90 | 0.95 | 2.02  | 2.05 |
        | sell | buy    | 0.95  | 1.20 | 1.15 | 2.18  | 2.15 |

    Scenario Outline: A side that had no price ends the auction by appearing at a response
      Given the market maker quotes Jun 50 call at <quote>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <legs>, marked GTX
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the auction ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | quote        | limit | legs |
        | buy  | sell   | none to 2.20 | 1.15  | 0.90 |
        | sell | buy    | 2.00 to none | 0.95  | 1.20 |

    Scenario Outline: The legs reach a resting order though their other side has no price
      Given the market maker quotes Jun 50 call at <bid> to <offer>
      And a broker-dealer enters order B to <contra> 5 of the spread at <resting>
      And order C has started an auction to <side> 10 of the spread at 1.05
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at <leg price>
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | bid  | offer | resting | leg price |
        | buy  | sell   | 2.00 | none  | 1.10    | 2.20      |
        | sell | buy    | none | 2.20  | 1.00    | 2.00      |

  Rule: 980NY(e)(6)(C)(ii) The legs only pass the auctioned order
    The legs may overtake the auctioned order on its own side without ending the auction, so long as they reach nothing opposite.

    Scenario: Leg markets that pass the COA-eligible order but reach no RFR Response do not end the COA
      The Complex BB rises to 2.26 - 1.10 = 1.16, a cent above C and a cent short of R.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.17, marked GTX
      When the market maker quotes Jun 50 call at 2.26 to 2.40
      Then the auction is still running
      And order C is waiting

    Scenario Outline: With nothing opposite, the auction lasts its full time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      And the auction runs its course
      Then the auction ends on time
      And order C rests with 10 at <limit>

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 2.25 to 2.40 |
        | buy  | 1.15  | 2.26 to 2.40 |
        | sell | 0.95  | 1.80 to 1.95 |
        | sell | 0.95  | 1.80 to 1.94 |

    Scenario Outline: The legs pass the order and stop one cent short of opposite interest
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked <mark>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | contra | limit | price | mark | quote        |
        | buy  | sell   | 1.15  | 1.17  | GTX  | 2.26 to 2.40 |
        | buy  | sell   | 1.15  | 1.17  | Day  | 2.26 to 2.40 |
        | sell | buy    | 0.95  | 0.93  | GTX  | 1.80 to 1.94 |
        | sell | buy    | 0.95  | 0.93  | Day  | 1.80 to 1.94 |

    Scenario Outline: One cent further and the auction ends
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the market maker quotes Jun 50 call at <quote>
      Then the auction of order C ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | contra | limit | price | quote        |
        | buy  | sell   | 1.15  | 1.17  | 2.27 to 2.40 |
        | sell | buy    | 0.95  | 0.93  | 1.80 to 1.93 |

  Rule: 980NY(e)(6)(C)(iii) The other side of the legs reaches the initial Complex BBO
    The auction ends when the legs opposite improve all the way to the starting price on the auctioned order's side.

    Scenario: Leg markets that bring the contra-side Complex BBO to the initial Complex BBO end the COA early
      The Complex BO falls to 1.90 - 1.00 = 0.90, which locks the initial Complex BB.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later the market maker quotes Jun 50 call at 1.80 to 1.90
      Then the auction of order C ends early under 980NY(e)(6)(C)(iii)
      And order C buys 10 at 0.90

    Scenario Outline: The legs reach that price or pass it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 50 ms later the market maker quotes Jun 50 call at <quote>
      Then the auction of order C ends early under 980NY(e)(6)(C)(iii)
      And order C <side>s 10 at <fill>

      Examples:
        | side | limit | quote        | fill |
        | buy  | 1.15  | 1.80 to 1.90 | 0.90 |
        | buy  | 1.15  | 1.80 to 1.89 | 0.89 |
        | sell | 0.95  | 2.30 to 2.40 | 1.20 |
        | sell | 0.95  | 2.31 to 2.40 | 1.21 |

    Scenario Outline: The legs stop one cent short of the starting price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 1.80 to 1.91 |
        | sell | 0.95  | 2.29 to 2.40 |

    Scenario Outline: A move in the second leg does the same
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 55 call at <quote>
      Then the auction of order C ends early under 980NY(e)(6)(C)(iii)

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 1.30 to 1.40 |
        | sell | 0.95  | 0.70 to 0.80 |

    Scenario Outline: A better price that the order's side showed only later is not the one to reach
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <first>
      When the market maker quotes Jun 50 call at <second>
      Then the auction is still running

      Examples:
        | side | limit | first        | second       |
        | buy  | 1.15  | 2.10 to 2.20 | 1.90 to 2.00 |
        | sell | 0.95  | 2.00 to 2.10 | 2.20 to 2.30 |

    Scenario Outline: With no starting price on the order's side the legs cannot end it this way
      Given the market maker quotes Jun 50 call at <first>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <second>
      Then the auction is still running

      Examples:
        | side | first        | limit | second       |
        | buy  | none to 2.20 | 1.15  | none to 1.90 |
        | sell | 2.00 to none | 0.95  | 2.30 to none |

    Scenario Outline: One quote that reaches both a response and the starting price ends the auction once
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <first>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the market maker quotes Jun 50 call at <second>
      Then the auction of order C ends early
      And order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | first        | price | second       |
        | buy  | sell   | 1.15  | 1.70 to 2.20 | 0.70  | 1.80 to 1.90 |
        | sell | buy    | 0.95  | 2.00 to 2.50 | 1.40  | 2.30 to 2.40 |

    Scenario Outline: A Complex BBO that was locked from the start is not locked by a later update
      The away market keeps X from trading, so the Jun 55 call is crossed here by 20 cents and both sides of the spread
      are at one price. An order far behind the market changes neither.

      Given the away market in Jun 55 call is <away>
      And a broker-dealer enters order X to <side> 10 Jun 55 calls at <crossing>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer bids for 5 Jun 50 calls at 1.50
      Then the complex bb of the spread is <locked>
      And the complex bo of the spread is <locked>
      And the auction is still running

      Examples:
        | side | away         | crossing | locked | limit |
        | buy  | 1.35 to 1.50 | 1.30     | 0.90   | 0.95  |
        | sell | 0.60 to 0.75 | 0.80     | 1.20   | 1.15  |

  Rule: 980NY(e)(6)(C)(iv) The other side of the legs improves by less
    A smaller improvement opposite does not end the auction, even one that makes the auctioned order marketable.

    Scenario: A contra-side Complex BBO that improves short of the initial Complex BBO does not end the COA
      The Complex BO falls to 1.91 - 1.00 = 0.91, a cent above the initial Complex BB.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 1.80 to 1.91
      Then the auction is still running
      And order C does not trade
      When the auction runs its course
      Then order C buys 10 at 0.91

    Scenario Outline: The auction lasts its full time, and the order then gets the better price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running
      And order C does not trade
      When the auction runs its course
      Then the auction ends on time
      And order C <side>s 10 at <fill>

      Examples:
        | side | limit | quote        | fill |
        | buy  | 1.15  | 2.00 to 2.15 | 1.15 |
        | buy  | 1.15  | 2.00 to 2.14 | 1.14 |
        | buy  | 1.15  | 1.80 to 1.91 | 0.91 |
        | sell | 0.95  | 2.05 to 2.20 | 0.95 |
        | sell | 0.95  | 2.06 to 2.20 | 0.96 |
        | sell | 0.95  | 2.29 to 2.40 | 1.19 |

    Scenario Outline: An improvement that falls short of the limit changes nothing
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      And the auction runs its course
      Then the auction ends on time
      And order C rests with 10 at <limit>

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 2.00 to 2.16 |
        | sell | 0.95  | 2.04 to 2.20 |
