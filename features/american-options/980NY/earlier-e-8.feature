@before:coa-priority
Feature: 980NY(e)(8) The earlier auction: other complex orders

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(8) Complex orders that arrive during an auction
    The sub-paragraphs say what each kind of arriving order does.

  Rule: 980NY(e)(8)(A) A marketable order on the other side
    An opposite order that meets the auctioned order's limit waits and is ranked with the responses. Any balance rests.

    Scenario: A Customer's marketable offer waits for the COA and goes ahead of a non-Customer's RFR Response
      Both offer 8 at 1.15. The Customer sells 8, which leaves 2.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 8 of the spread at 1.15, marked GTX
      When a customer enters order S to sell 8 of the spread at 1.15
      Then order S is waiting
      When the auction runs its course
      Then order S sells 8 at 1.15
      And order R sells 2 at 1.15

    Scenario: The balance of a marketable offer is ranked in the Consolidated Book
      S offers 15 and the auctioned order takes 10.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 15 of the spread at 1.15
      When the auction runs its course
      Then order S rests with 5 at 1.15 under 980NY(e)(8)(A)

    Scenario: The balance of the COA-eligible order is ranked after a smaller marketable offer
      S fills 4 of the 10.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order S to sell 4 of the spread at 1.15
      When the auction runs its course
      Then order C rests with 6 at 1.15

    Scenario Outline: It waits for the end, even if it reaches the legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then the auction is still running
      And order S is waiting
      And order C does not trade
      When the auction runs its course
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.15  |
        | buy  | sell   | 1.15  | 1.14  |
        | buy  | sell   | 1.15  | 0.90  |
        | sell | buy    | 0.95  | 0.95  |
        | sell | buy    | 0.95  | 0.96  |
        | sell | buy    | 0.95  | 1.20  |

    Scenario Outline: An order one cent beyond the limit rests at once
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then order S rests with 10 at <price>
      And the auction is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: A better price puts it ahead of an earlier response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When the auction runs its course
      Then order S <contra>s 10 at <price>
      And order R does not trade

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.14  |
        | sell | buy    | 0.95  | 0.96  |

    Scenario Outline: A Customer's order goes before an earlier non-Customer response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 8 of the spread at <limit>, marked GTX
      And a customer enters order S to <contra> 8 of the spread at <limit>
      When the auction runs its course
      Then order S <contra>s 8 at <limit>
      And order R <contra>s 2 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: Within one account type it shares by size and not by time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 6 of the spread at <limit>, marked GTX
      And a broker-dealer enters order S to <contra> 9 of the spread at <limit>
      When the auction runs its course
      Then order R <contra>s 4 at <limit>
      And order S <contra>s 6 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: Its balance rests, even if it asked for an auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked <mark>
      When the auction runs its course
      Then order S <contra>s 10 at <price>
      And order S rests with 5 at <price>
      And order S starts no auction

      Examples:
        | side | contra | limit | price | mark |
        | buy  | sell   | 1.15  | 0.98  | Day  |
        | buy  | sell   | 1.15  | 0.98  | COA  |
        | sell | buy    | 0.95  | 1.12  | Day  |
        | sell | buy    | 0.95  | 1.12  | COA  |

    Scenario Outline: The auctioned order's balance rests
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 4 of the spread at <limit>
      When the auction runs its course
      Then order C rests with 6 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario: An order in another strategy is not held
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order S to sell 3 of the ratio spread at 1.12
      Then order S rests with 3 at 1.12

    Scenario Outline: An ordinary order on the auctioned order's own side is not held
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then order D rests with 5 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.96  |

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

    Scenario Outline: The balances take the legs as they rank, not as they arrived
      The auctioned order takes R, the best price. The 5 units in the legs then go to T, which is a cent better than S.

      Given order C has started an auction to <side> 5 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 5 of the spread at <best>
      And a broker-dealer enters order S to <contra> 5 of the spread at <worse>
      And a broker-dealer enters order T to <contra> 5 of the spread at <price>
      And a broker-dealer enters order L to <side> 5 Jun 50 calls at <leg price>
      When the auction runs its course
      Then order T <contra>s 5 at 1.05
      And order S rests with 5 at <worse> under 980NY(e)(8)(A)

      Examples:
        | side | contra | limit | best | worse | price | leg price |
        | buy  | sell   | 1.15  | 1.00 | 1.03  | 1.02  | 2.15      |
        | sell | buy    | 0.95  | 1.10 | 1.07  | 1.08  | 2.05      |

    Scenario: An eligible order that the auctioned order cannot reach rests without an auction of its own
      Given a broker-dealer bids for 5 of the spread at 1.10
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order S to sell 5 of the spread at 1.16, marked COA
      And the auction runs its course
      Then order S starts no auction
      And order S rests with 5 at 1.16

    Scenario Outline: When the auctioned order is cancelled, one that had joined is in the book before the other side is let go
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      And a broker-dealer enters order S to <contra> 3 of the spread at <limit>, marked IOC
      When the sender cancels order C
      Then order S <contra>s 3 at <limit>
      And order D rests with 2 at <limit> under 980NY(e)(8)(B)

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

  Rule: 980NY(e)(8)(B) An eligible order at the same price joins
    It joins the auction, the new total size is published, and it trades after those that came before it. Any balance rests.

    Scenario: A COA-eligible order at the same price joins the COA, whose size becomes 15
      10 + 5 = 15.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order D to buy 5 of the spread at 1.15, marked COA
      Then order D is waiting
      And order D starts no auction
      And the auction's size is updated to 15 under 980NY(e)(8)(B)

    Scenario: COA-eligible orders at one price are filled in time order
      Of the 16 on offer C takes 10 and D 5. The Customer came last and gets 1.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 5 of the spread at 1.15, marked COA
      And a customer enters order E to buy 3 of the spread at 1.15, marked COA
      And a broker-dealer enters order R to sell 16 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C buys 10 at 1.12
      And order D buys 5 at 1.12
      And order E buys 1 at 1.12

    Scenario: Both balances at the same price are ranked in the Consolidated Book
      The response fills 4 of C's 10, and none of D.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 5 of the spread at 1.15, marked COA
      And a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C rests with 6 at 1.15
      And order D rests with 5 at 1.15 under 980NY(e)(8)(B)

    Scenario Outline: It joins and the new size goes out
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      Then the auction's size is updated to 15 under 980NY(e)(8)(B)
      And order D is waiting
      And order D starts no auction
      And the auction is still running

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: Joining does not extend the auction, and unfilled orders rest
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 499 ms later a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      And 1 ms passes
      Then the auction of order C ends on time
      And order C rests with 10 at <limit>
      And order D rests with 5 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: Orders that join are filled in time order, Customer or not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      And a customer enters order E to <side> 3 of the spread at <limit>, marked COA
      And a broker-dealer enters order R to <contra> 16 of the spread at <price>, marked GTX
      When the auction runs its course
      Then the auction's size is updated to 18
      And order C <side>s 10 at <price>
      And order D <side>s 5 at <price>
      And order E <side>s 1 at <price>
      And order E rests with 2 at <limit>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: An ordinary order at that price does not join
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>
      Then the auction's size is not updated
      And order D rests with 5 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An eligible order one cent either way does not add to the size
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then the auction's size is not updated

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.96  |
        | sell | 0.95  | 0.94  |

    Scenario Outline: An eligible order on the other side does not add to the size
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <limit>, marked COA
      Then the auction's size is not updated

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: An opposite order does not join, though it is near enough to be eligible
      Given a broker-dealer enters order B to <side> 5 of the spread at <resting>
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <limit>, marked COA
      Then the auction's size is not updated

      Examples:
        | side | contra | resting | limit |
        | buy  | sell   | 1.10    | 1.15  |
        | sell | buy    | 1.00    | 0.95  |

    Scenario Outline: An order at the same price does not join once the market has moved too far for it to be eligible
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      Then the auction's size is not updated
      And order D rests with 5 at <limit>

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 2.00 to 2.26 |
        | sell | 0.95  | 1.94 to 2.20 |

    Scenario Outline: The published size leaves out responses and orders that joined at a worse price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 7 of the spread at <limit>, marked GTX
      And a broker-dealer enters order D to <side> 3 of the spread at <worse>, marked COA
      When a broker-dealer enters order E to <side> 5 of the spread at <limit>, marked COA
      Then the auction's size is updated to 15

      Examples:
        | side | contra | limit | worse |
        | buy  | sell   | 1.15  | 1.14  |
        | sell | buy    | 0.95  | 0.96  |

    Scenario Outline: It trades before an order that joined earlier at a worse price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <worse>, marked COA
      And a broker-dealer enters order E to <side> 5 of the spread at <limit>, marked COA
      And a broker-dealer enters order R to <contra> 15 of the spread at <response>, marked GTX
      When the auction runs its course
      Then order E <side>s 5 at <response>
      And order D does not trade

      Examples:
        | side | contra | limit | worse | response |
        | buy  | sell   | 1.15  | 1.14  | 1.12     |
        | sell | buy    | 0.95  | 0.96  | 0.98     |

    Scenario Outline: The balance of an order that joined at the same price is ranked under this paragraph
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      And 500 ms pass
      Then order D rests with 5 at <price> under 980NY(e)(8)(B)

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.15  |
        | sell | 0.95  | 0.95  |

    Scenario: The balance of an order that joined at a worse price is left to the next paragraph
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 5 of the spread at 1.14, marked COA
      When the auction runs its course
      Then order D rests with 5 at 1.14 under 980NY(e)(8)(C)

  Rule: 980NY(e)(8)(C) An eligible order at a worse price joins
    It joins with no new message and trades in price and then time order, within its own limit. Any balance rests.

    Scenario: A COA-eligible order a cent worse joins the COA
      It adds nothing to the published size. E is at the same price, and does: 10 + 3 = 13.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order D to buy 5 of the spread at 1.14, marked COA
      And a broker-dealer enters order E to buy 3 of the spread at 1.15, marked COA
      Then order D is waiting
      And order D starts no auction
      And the auction's size is updated to 13

    Scenario: Worse-priced COA-eligible orders are filled by price before time
      Of the 17 on offer C takes 10, then E 5 at the better limit, then D 2.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 5 of the spread at 1.13, marked COA
      And a broker-dealer enters order E to buy 5 of the spread at 1.14, marked COA
      And a broker-dealer enters order R to sell 17 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C buys 10 at 1.12
      And order E buys 5 at 1.12
      And order D buys 2 at 1.12

    Scenario: Both balances are ranked in the Consolidated Book, each at its own limit
      The response fills 4 of C's 10, and none of D.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 5 of the spread at 1.14, marked COA
      And a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      When the auction runs its course
      Then order C rests with 6 at 1.15
      And order D rests with 5 at 1.14 under 980NY(e)(8)(C)

    Scenario Outline: It joins without a size update
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D is waiting
      And order D starts no auction
      And the auction's size is not updated
      And the auction is still running

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | buy  | 1.15  | 1.10  |
        | sell | 0.95  | 0.96  |
        | sell | 0.95  | 1.00  |

    Scenario Outline: An order too far from the other side to be eligible, or not marked, does not join
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked <mark>
      Then order D rests with 5 at <price>

      Examples:
        | side | limit | price | mark |
        | buy  | 1.15  | 1.09  | COA  |
        | buy  | 1.15  | 1.14  | Day  |
        | sell | 0.95  | 1.01  | COA  |
        | sell | 0.95  | 0.96  | Day  |

    Scenario Outline: It trades after the auctioned order and its balance rests
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a customer enters order D to <side> 5 of the spread at <price>, marked COA
      And a broker-dealer enters order R to <contra> 12 of the spread at <price>, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <price>
      And order D <side>s 2 at <price>
      And order D rests with 3 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.14  |
        | sell | buy    | 0.95  | 0.96  |

    Scenario Outline: It does not trade one cent beyond its own limit
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      And a broker-dealer enters order R to <contra> 15 of the spread at <limit>, marked GTX
      When the auction runs its course
      Then order D does not trade
      And order D rests with 5 at <price>
      And the remaining 5 of order R are cancelled

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.14  |
        | sell | buy    | 0.95  | 0.96  |

    Scenario Outline: Among those that join, price comes first and then time
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <worse>, marked COA
      And a broker-dealer enters order E to <side> 5 of the spread at <worse>, marked COA
      And a broker-dealer enters order F to <side> 5 of the spread at <better>, marked COA
      And a broker-dealer enters order R to <contra> 17 of the spread at <worse>, marked GTX
      When the auction runs its course
      Then order F <side>s 5 at <worse>
      And order D <side>s 2 at <worse>
      And order E does not trade

      Examples:
        | side | contra | limit | worse | better |
        | buy  | sell   | 1.15  | 1.13  | 1.14   |
        | buy  | sell   | 1.15  | 1.13  | 1.15   |
        | sell | buy    | 0.95  | 0.97  | 0.96   |
        | sell | buy    | 0.95  | 0.97  | 0.95   |

    Scenario Outline: The balance of an order that joined at a worse price is ranked under this paragraph
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      And 500 ms pass
      Then order D rests with 5 at <price> under 980NY(e)(8)(C)

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.96  |

  Rule: 980NY(e)(8)(D) An eligible order at a better price ends the auction
    The auctioned order is filled first, then the order that ended the auction, then any that joined. Any balance rests,
    but that of the new order is auctioned if it is marketable.

    Scenario: A better-priced COA-eligible order ends the COA and trades second
      Of the 12 on offer C takes 10 and D 2. D's other 3 bid 1.16, short of the legs' offer of 1.20.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 12 of the spread at 1.15, marked GTX
      When 50 ms later a broker-dealer enters order D to buy 5 of the spread at 1.16, marked COA
      Then the auction of order C ends early under 980NY(e)(8)(D)
      And order C buys 10 at 1.15
      And order D buys 2 at 1.15
      And order D rests with 3 at 1.16 under 980NY(e)(8)(D)

    Scenario: The marketable balance of the order that ended the COA starts another
      D reaches the legs' offer of 1.20, but needs 15 and they have 10.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order D to buy 15 of the spread at 1.20, marked COA and AON
      Then the auction of order C ends early
      And order C rests with 10 at 1.15
      And order D starts an auction to buy 15 at 1.20 under 980NY(e)(8)(D)

    Scenario Outline: One cent better ends the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 50 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then the auction of order C ends early under 980NY(e)(8)(D)

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.94  |

    Scenario Outline: The same price does not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      Then the auction is still running

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: A better order that is not marked for auction does not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction is still running
      And order D rests with 5 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.94  |

    Scenario Outline: An eligible order on the other side or in another strategy does not
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 5 of the spread at <price>, marked COA
      And a broker-dealer enters order D to <side> 3 of the ratio spread at <ratio price>, marked COA
      Then the auction of order C is still running

      Examples:
        | side | contra | limit | price | ratio price |
        | buy  | sell   | 1.15  | 0.95  | 1.35        |
        | sell | buy    | 0.95  | 1.15  | 0.75        |

    Scenario Outline: The auctioned order gets the best responses and the new order the next
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <best>, marked GTX
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order C <side>s 10 at <best>
      And order D <side>s 5 at <price>
      And order C trades before order D

      Examples:
        | side | contra | limit | best | price |
        | buy  | sell   | 1.15  | 1.12 | 1.16  |
        | sell | buy    | 0.95  | 0.98 | 0.94  |

    Scenario Outline: The new order goes before one that had joined
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order E to <side> 5 of the spread at <limit>, marked COA
      And a broker-dealer enters order R to <contra> 17 of the spread at <limit>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order C <side>s 10 at <limit>
      And order D <side>s 5 at <limit>
      And order E <side>s 2 at <limit>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: The new order's balance rests without an auction of its own
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 12 of the spread at <limit>, marked GTX
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D rests with 3 at <price>
      And order D starts no auction

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: The new order takes the legs if it reaches them
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D <side>s 5 at <price>
      And order D starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.20  |
        | sell | 0.95  | 0.90  |

    Scenario Outline: The balance of an order that ended the auction is ranked under this paragraph
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      And 500 ms pass
      Then order D rests with 5 at <price> under 980NY(e)(8)(D)

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.94  |

    Scenario: The balance of an order that had only joined is left to the paragraph before
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order E to buy 5 of the spread at 1.14, marked COA
      When the auction runs its course
      Then order E rests with 5 at 1.14 under 980NY(e)(8)(C)
