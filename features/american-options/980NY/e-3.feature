Feature: 980NY(e)(3) and (e)(4) Starting an auction, and how long it lasts

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(3) Starting an auction
    An eligible order that passes both price tests starts an auction; one that fails waits in the book until it passes.
    A strategy has one auction at a time, and the legs' prices at its start are kept for judging an early end.

    Scenario: A COA starts for the portion that did not execute immediately
      S fills 4. The other 6 beat the Complex BB of 0.90 and reach the Complex BO of 1.20, which they take when the COA ends.

      Given a broker-dealer enters order S to sell 4 of the spread at 1.14
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C starts an auction to buy 6 at 1.20 under 980NY(e)(3)
      When 500 ms pass
      Then order C buys 4 at 1.14 and 6 at 1.20

    Scenario: A COA-eligible order resides in the Consolidated Book until it meets both price requirements
      C arrives 11 cents from the Complex BO of 1.20. When that falls to 1.19 it is near enough, but B now matches its price.
      Once B is gone it meets both.

      When a broker-dealer enters order C to buy 10 of the spread at 1.09, marked COA
      And a broker-dealer enters order B to buy 5 of the spread at 1.09
      And the market maker quotes Jun 50 call at 2.00 to 2.19
      Then order C starts no auction
      And order C rests with 10 at 1.09
      When the sender cancels order B
      Then order C starts an auction to buy 10 at 1.09 under 980NY(e)(3)

    Scenario: An RFR message initiates the COA
      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts an auction under 980NY(e)(3)
      And order C is waiting

    Scenario: The RFR message gives the series, size, side and contingencies
      When a broker-dealer enters order C to sell 7 of the spread at 0.95, marked COA and AON
      Then order C starts an auction to sell 7 at 0.95 in the spread
      And the auction of order C announces the contingency AON

    Scenario: A strategy has only one COA at a time
      D leads the Consolidated Book and is 6 cents from the Complex BO of 1.20, so only C's COA holds it back.

      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts an auction
      When a broker-dealer offers 10 of the spread at 1.15, marked GTX
      And a broker-dealer enters order D to buy 5 of the spread at 1.14, marked COA
      Then order D starts no auction
      And order D rests with 5 at 1.14
      When 500 ms pass
      Then order D starts an auction to buy 5 at 1.14

    Scenario: The initial Complex BBO decides an early end after the leg markets have moved
      The Complex BB is 2.00 - 1.10 = 0.90 at the start, and then falls to 0.85. S locks the recorded price.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And the market maker quotes Jun 50 call at 1.95 to 2.20
      When a broker-dealer enters order S to sell 10 of the spread at 0.90
      Then the auction of order C ends early
      And order C buys 10 at 0.90

    Scenario: Of a bid and an offer that can both start a COA, the earlier does
      B and S arrive during C's COA and rest 8 cents apart, each leading its side.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.15, marked GTX
      And a broker-dealer enters order S to sell 5 of the spread at 1.16, marked COA
      And a broker-dealer enters order B to buy 5 of the spread at 1.08, marked COA
      When 500 ms pass
      Then order S starts an auction to sell 5 at 1.16
      And order B starts no auction

    Scenario: The earlier order starts the next COA even if it is on the side last auctioned
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.15, marked GTX
      And a broker-dealer enters order B to buy 5 of the spread at 1.08, marked COA
      And a broker-dealer enters order S to sell 5 of the spread at 1.16, marked COA
      When 500 ms pass
      Then order B starts an auction to buy 5 at 1.08
      And order S starts no auction

    Scenario Outline: The request for responses gives the strategy, side and size
      When a broker-dealer enters order C to <side> 7 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 7 at <limit> in the spread under 980NY(e)(3)
      And order C is waiting

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An order priced through the legs is auctioned at its limit and does not trade meanwhile
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And 499 ms pass
      Then order C starts an auction to <side> 10 at <limit> under 980NY(e)(3)
      And order C does not trade

      Examples:
        | side | limit |
        | buy  | 1.25  |
        | sell | 0.85  |

    Scenario Outline: A resting order starts its auction once the legs come near enough
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <short>
      Then order C starts no auction
      And order C rests with 10 at <limit>
      When a broker-dealer enters order M to <contra> 10 Jun 50 calls at <enough>
      Then order C starts an auction to <side> 10 at <limit> under 980NY(e)(3)
      And order C is waiting

      Examples:
        | side | contra | limit | short | enough |
        | buy  | sell   | 1.08  | 2.19  | 2.18   |
        | sell | buy    | 1.02  | 2.01  | 2.02   |

    Scenario Outline: A resting order starts its auction once a complex order comes near enough
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked COA
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then order C starts an auction to <side> 10 at 1.05 under 980NY(e)(3)

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: A resting order starts its auction once the order ahead of it is cancelled
      Given a broker-dealer enters order B to <side> 5 of the spread at <ahead>
      And a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      When the sender cancels order B
      Then order C starts an auction to <side> 10 at <limit> under 980NY(e)(3)

      Examples:
        | side | ahead | limit |
        | buy  | 1.16  | 1.15  |
        | sell | 0.94  | 0.95  |

    Scenario Outline: While it waits in the book it can trade like any other order
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked COA
      When a broker-dealer enters order S to <contra> 10 of the spread at 1.05
      Then order C <side>s 10 at 1.05
      And order C starts no auction

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An order is auctioned only once
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the auction runs its course
      And a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then the auction ends on time
      And order C rests with 10 at <limit>

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.18      |
        | sell | buy    | 0.95  | 2.02      |

    Scenario Outline: A second auction cannot start in the strategy while one is running
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <contra> 5 of the spread at <price>, marked COA
      Then order D starts no auction
      And the auction of order C is still running

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.16  |
        | sell | buy    | 0.95  | 0.94  |

    Scenario Outline: Another strategy can hold its own auction at the same time
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its legs make it 0.70 bid, offered at 1.40.
      And order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 3 of the ratio spread at <price>, marked COA
      Then order D starts an auction to <side> 3 at <price> in the ratio spread
      And the auction of order C is still running
      And the auction of order D is still running

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.35  |
        | sell | 0.95  | 0.75  |

    Scenario Outline: The legs' prices at the start decide an early end, though they have since moved
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order S to <contra> 10 of the spread at <price>
      Then the auction of order C ends early

      Examples:
        | side | contra | limit | quote        | price |
        | buy  | sell   | 1.15  | 1.95 to 2.20 | 0.90  |
        | sell | buy    | 0.95  | 2.00 to 2.25 | 1.20  |

    Scenario: The Complex BBO comes from the legs and leaves out resting complex orders
      Given a broker-dealer enters order B to buy 5 of the spread at 1.00
      And order C has started an auction to buy 10 of the spread at 1.15
      When a broker-dealer enters order S to sell 10 of the spread at 1.00
      Then the Complex BB of the spread is 0.90
      And the Complex BO of the spread is 1.20
      And the auction is still running

    Scenario Outline: An order that passes both tests still waits while another auction runs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      Then order D starts no auction
      And order D rests with 5 at <price>

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.14  |
        | sell | 0.95  | 0.96  |

    Scenario Outline: An order near the other side waits while a better one rests on its own
      Given a broker-dealer enters order B to <side> 5 of the spread at <ahead>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | ahead | limit |
        | buy  | 1.16  | 1.15  |
        | sell | 0.94  | 0.95  |

    Scenario Outline: An order that comes to lead its side during a halt waits for the reopening
      Given a broker-dealer enters order B to <side> 5 of the spread at <ahead>
      And a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And the class is halted
      When the sender cancels order B
      Then order C starts no auction
      When the class reopens
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | ahead | limit |
        | buy  | 1.16  | 1.15  |
        | sell | 0.94  | 0.95  |

    Scenario Outline: An order that was waiting for its turn starts no auction at the close
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      And a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      When the day closes
      Then order D starts no auction
      And order D is cancelled

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.14  |
        | sell | buy    | 0.95  | 0.96  |

    Scenario: Auctions start again on the next day
      Given the day closes
      And the next day starts
      And the class opens
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts an auction to buy 10 at 1.15

    Scenario: An order that rests behind an eligible one after its auction is not auctioned again
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 10 of the spread at 1.15, marked COA
      When the auction runs its course
      Then order C rests with 10 at 1.15

    Scenario Outline: The request announces the order's contingencies
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked <marks>
      Then the auction of order C announces <what> under 980NY(e)(3)

      Examples:
        | side | limit | marks            | what                          |
        | buy  | 1.15  | COA and AON      | the contingency AON           |
        | sell | 0.95  | COA and FOK      | the contingency FOK           |
        | buy  | 1.15  | COA and IOC      | the contingency IOC           |
        | sell | 0.95  | COA, AON and IOC | the contingencies AON and IOC |
        | buy  | 1.15  | COA and GTC      | no contingency                |
        | sell | 0.95  | COA              | no contingency                |

    Scenario Outline: A waiting order starts its auction once a resting AON order ahead of it has traded
      Offers of 3 and 2 together fill A. C then leads its side, 8 cents from the legs.

      Given a broker-dealer enters order A to <side> 5 of the spread at <ahead>, marked AON
      And a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And a broker-dealer enters order S to <contra> 3 of the spread at <ahead>
      Then order C starts no auction
      When a broker-dealer enters order T to <contra> 2 of the spread at <ahead>
      Then order A <side>s 5 at <ahead>
      And order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | contra | ahead | limit |
        | buy  | sell   | 1.17  | 1.12  |
        | sell | buy    | 0.93  | 0.98  |

    Scenario Outline: A waiting order is auctioned and does not follow the order ahead of it into the legs
      The legs move 10 cents and reach both orders. Once A has its 5, C leads its side.

      Given a broker-dealer enters order A to <side> 5 of the spread at <ahead>
      And a broker-dealer enters order C to <side> 5 of the spread at <limit>, marked COA
      When the market maker quotes Jun 50 call at <quote>
      Then order A <side>s 5 at <legs>
      And order C starts an auction to <side> 5 at <limit>
      And order C does not trade

      Examples:
        | side | ahead | limit | quote        | legs |
        | buy  | 1.17  | 1.12  | 2.00 to 2.10 | 1.10 |
        | sell | 0.93  | 0.98  | 2.10 to 2.20 | 1.00 |

    Scenario Outline: An order behind the one that starts its auction takes the legs at that moment
      C is 15 cents from the legs until they move 20 cents, through both limits.

      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked COA
      And a broker-dealer enters order D to <side> 10 of the spread at <behind>
      When the market maker quotes Jun 50 call at <quote>
      Then order C starts an auction
      And order D <side>s 10 at <legs>
      And order C does not trade

      Examples:
        | side | behind | quote        | legs |
        | buy  | 1.04   | 1.90 to 2.00 | 1.00 |
        | sell | 1.06   | 2.20 to 2.30 | 1.10 |

    Scenario Outline: A GTC order that is still waiting starts its auction on a later day
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA and GTC
      When the next day starts
      And the class opens
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And the market maker quotes Jun 50 call at 2.01 to 2.19
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.09  |
        | sell | 1.01  |

  Rule: 980NY(e)(3)(i) It must lead its own side
    The limit has to beat both the legs and every resting complex order on the order's side.

    Scenario: A COA-eligible order must beat the best same-side interest, not match it
      B bids 1.14, above the Complex BB of 0.90. C matches B, and D beats it by a cent.

      Given a broker-dealer enters order B to buy 5 of the spread at 1.14
      When a broker-dealer enters order C to buy 10 of the spread at 1.14, marked COA
      And a broker-dealer enters order D to buy 10 of the spread at 1.15, marked COA
      Then order C starts no auction
      And order D starts an auction to buy 10 at 1.15

    Scenario Outline: One cent better than the legs is enough
      Given the market maker quotes Jun 50 call at 2.08 to 2.12
      And the market maker quotes Jun 55 call at 1.02 to 1.08
      # The spread is now 1.00 bid, offered at 1.10.
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.01  |
        | sell | 1.09  |

    Scenario Outline: Matching the legs, or falling short of them, is not
      Given the market maker quotes Jun 50 call at 2.09 to 2.11
      And the market maker quotes Jun 55 call at 1.04 to 1.06
      # The spread is now 1.03 bid, offered at 1.07.
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.03  |
        | buy  | 1.02  |
        | sell | 1.07  |
        | sell | 1.08  |

    Scenario Outline: One cent better than the best resting order is enough
      Given a broker-dealer enters order B to <side> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | resting | limit |
        | buy  | 1.14    | 1.15  |
        | sell | 0.96    | 0.95  |

    Scenario Outline: Matching the best resting order, or falling short of it, is not
      Given a broker-dealer enters order A to <side> 5 of the spread at 1.05
      And a broker-dealer enters order B to <side> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | resting | limit |
        | buy  | 1.15    | 1.15  |
        | buy  | 1.15    | 1.14  |
        | sell | 0.95    | 0.95  |
        | sell | 0.95    | 0.96  |

    Scenario Outline: Beating a resting order does not make up for only matching the legs
      Given the market maker quotes Jun 50 call at 2.08 to 2.12
      And the market maker quotes Jun 55 call at 1.02 to 1.08
      # The spread is now 1.00 bid, offered at 1.10.
      And a broker-dealer enters order B to <side> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction

      Examples:
        | side | resting | limit |
        | buy  | 0.95    | 1.00  |
        | sell | 1.15    | 1.10  |

    Scenario Outline: With nothing on its own side, the order leads
      Given the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | quote        | limit |
        | buy  | none to 2.20 | 1.15  |
        | sell | 2.00 to none | 0.95  |

    Scenario Outline: Of two eligible orders resting at one price, the earlier starts the auction
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked COA
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order C starts an auction to <side> 10 at <limit>
      And order D starts no auction

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.09  | 2.19      |
        | sell | buy    | 1.01  | 2.01      |

    Scenario Outline: An ordinary order at the same price prevents the auction, even if it came later
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order C starts no auction

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.09  | 2.19      |
        | sell | buy    | 1.01  | 2.01      |

    Scenario Outline: An order left over from an auction does not pass an earlier eligible order at its price
      Given a broker-dealer enters order E to <contra> 20 of the spread at <price>, marked COA and AON
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 20 of the spread at <price>, marked COA and AON
      # Order C is too small for either. Once it rests, both are near enough to the other side.
      When 500 ms pass
      Then order E starts an auction to <contra> 20 at <price>
      And order S starts no auction

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.12  | 1.15  |
        | sell | buy    | 0.98  | 0.95  |

    Scenario Outline: An order left over from an auction does not pass a later eligible order at a better price
      Given a broker-dealer enters order B to <contra> 15 of the spread at <best>, marked AON
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order D to <side> 5 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 40 of the spread at <worse>, marked COA and AON
      And a broker-dealer enters order T to <contra> 40 of the spread at <better>, marked COA and AON
      # Order B leads its side until orders C and D together fill it.
      When 500 ms pass
      Then order B <contra>s 15 at <best>
      And order T starts an auction to <contra> 40 at <better>
      And order S starts no auction

      Examples:
        | side | contra | best | limit | worse | better |
        | buy  | sell   | 0.97 | 1.15  | 0.99  | 0.98   |
        | sell | buy    | 1.13 | 0.95  | 1.11  | 1.12   |

  Rule: 980NY(e)(3)(ii) It must be near the other side
    The limit has to be within a set number of cents of the other side: the legs or the complex book, whichever is better.

    Scenario: A COA-eligible order must be within the Exchange's number of ticks of the contra-side market
      The Complex BO is 1.20. With 10 ticks of a cent, a bid needs 1.20 - 0.10 = 1.10.

      When a broker-dealer enters order C to buy 10 of the spread at 1.09, marked COA
      And a broker-dealer enters order D to buy 10 of the spread at 1.10, marked COA
      Then order C starts no auction
      And order D starts an auction to buy 10 at 1.10

    Scenario Outline: Ten cents from the legs, or nearer, starts an auction
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.10  |
        | buy  | 1.11  |
        | buy  | 1.20  |
        | sell | 1.00  |
        | sell | 0.99  |
        | sell | 0.90  |

    Scenario Outline: Eleven cents from the legs does not
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.09  |
        | sell | 1.01  |

    Scenario Outline: A limit far through the other side is near enough
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.35  |
        | sell | 0.75  |

    Scenario Outline: The exchange may choose another distance
      Given the legacy coa ticks is set to 5
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | limit | outcome    |
        | buy  | 1.15  | an auction |
        | buy  | 1.14  | no auction |
        | sell | 0.95  | an auction |
        | sell | 0.96  | no auction |

    Scenario Outline: A resting order better than the legs sets the other side's price
      Given a broker-dealer enters order S to <contra> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | contra | resting | limit | outcome    |
        | buy  | sell   | 1.15    | 1.05  | an auction |
        | buy  | sell   | 1.15    | 1.04  | no auction |
        | sell | buy    | 0.95    | 1.05  | an auction |
        | sell | buy    | 0.95    | 1.06  | no auction |

    Scenario Outline: A resting order worse than the legs does not
      Given a broker-dealer enters order S to <contra> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts <outcome>

      Examples:
        | side | contra | resting | limit | outcome    |
        | buy  | sell   | 1.25    | 1.10  | an auction |
        | buy  | sell   | 1.25    | 1.09  | no auction |
        | sell | buy    | 0.85    | 1.00  | an auction |
        | sell | buy    | 0.85    | 1.01  | no auction |

    Scenario Outline: With nothing on the other side there is no auction
      Given the market maker quotes Jun 50 call at <quote>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | quote        | limit |
        | buy  | 2.00 to none | 1.15  |
        | sell | none to 2.20 | 0.95  |

    Scenario Outline: A resting order alone can be the other side
      Given the market maker quotes Jun 50 call at <quote>
      And a broker-dealer enters order S to <contra> 5 of the spread at <resting>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | contra | quote        | resting | limit |
        | buy  | sell   | 2.00 to none | 1.20    | 1.10  |
        | sell | buy    | none to 2.20 | 0.90    | 1.00  |

    Scenario Outline: Better prices on other exchanges do not bring the other side nearer
      Given the away market in Jun 50 call is 2.05 to 2.15
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction

      Examples:
        | side | limit |
        | buy  | 1.09  |
        | sell | 1.01  |

  Rule: 980NY(e)(4) The Response Time Interval
    The exchange sets how long an auction lasts, from half a second to a second. The order is allocated when the time is up.

    Scenario: RFR Responses may be entered only during the Response Time Interval
      It lasts 500 ms. R comes at 499 ms, and S at 500 ms.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When 499 ms later a broker-dealer enters order R to sell 4 of the spread at 1.12, marked GTX
      And 1 ms later a broker-dealer enters order S to sell 4 of the spread at 1.12, marked GTX
      Then the auction ends on time
      And order R sells 4 at 1.12
      And order S is rejected

    Scenario: The Exchange sets the length of the Response Time Interval
      Set to 750 ms, it is still open to a response at 749 ms.

      Given the legacy response interval is set to 750ms
      And order C has started an auction to buy 10 of the spread at 1.15
      When 749 ms later a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      Then order C does not trade
      When 1 ms passes
      Then order C buys 10 at 1.12

    Scenario: A Response Time Interval under 500 milliseconds or over one second is refused
      Then setting the legacy response interval to 499ms is refused under 980NY(e)(4)
      And setting the legacy response interval to 1001ms is refused under 980NY(e)(4)

    Scenario: The COA-eligible order is allocated when the Response Time Interval ends
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When 499 ms pass
      Then order C does not trade
      When 1 ms passes
      Then order C buys 10 at 1.12 under 980NY(e)(7)

    Scenario Outline: The order is allocated at 500 ms and no sooner
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When 499 ms pass
      Then the auction is still running
      And order C does not trade
      When 1 ms passes
      Then the auction ends on time under 980NY(e)(4)
      And order C <side>s 10 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 1.12  |
        | sell | buy    | 0.95  | 0.98  |

    Scenario Outline: The exchange may choose any length within the bounds
      Given the legacy response interval is set to <length>
      And order C has started an auction to buy 10 of the spread at 1.15
      When <almost> ms pass
      Then the auction is still running
      When 1 ms passes
      Then the auction ends on time

      Examples:
        | length | almost |
        | 500ms  | 499    |
        | 600ms  | 599    |
        | 1000ms | 999    |

    Scenario Outline: A length outside the bounds is refused
      Then setting the legacy response interval to <length> is refused under 980NY(e)(4)

      Examples:
        | length |
        | 499ms  |
        | 1001ms |

    Scenario: A response in the last millisecond counts and does not extend the auction
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 499 ms later a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      And 1 ms passes
      Then the auction ends on time
      And order C buys 10 at 1.12

    Scenario: The time runs from the start of the auction, not the order's arrival
      Given a broker-dealer enters order C to buy 10 of the spread at 1.09, marked COA
      When 300 ms later a broker-dealer offers 10 Jun 50 calls at 2.19
      And 499 ms pass
      Then the auction is still running
      When 1 ms passes
      Then the auction ends on time

    Scenario Outline: The time of an auction that ended early does not cut the next one short
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And 300 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>, marked COA
      When 499 ms pass
      Then the auction of order C ends early
      And the auction of order D is still running

      Examples:
        | side | limit | price |
        | buy  | 1.15  | 1.16  |
        | sell | 0.95  | 0.94  |
