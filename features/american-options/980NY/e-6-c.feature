Feature: 980NY(e)(6)(C) Leg markets that are updated during a COA
  The Complex BB of the spread is the Jun 50 bid less the Jun 55 offer, here 2.00 - 1.10 = 0.90. The Complex BO is the
  Jun 50 offer less the Jun 55 bid, here 2.20 - 1.00 = 1.20. As they stand when a COA starts, they are its initial
  Complex BBO. For a COA to buy, the BB is the same side and the BO the contra side; for a COA to sell, the reverse.
  C is always the initiating COA-eligible order.
  An RFR Response trades at its own price, since (e)(7)(A) goes through them one price point at a time.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(6)(C) Updated leg markets
    A heading for changes in the leg markets while a COA runs.

  Rule: 980NY(e)(6)(C)(i) The same-side Complex BBO locks or crosses interest on the other side
    A COA ends early when an update takes the same-side Complex BBO to or through an RFR Response, or an opposite-side
    Electronic Complex Order that came during the COA or is resting in the Consolidated Book.

    Scenario: The Complex BB rises to lock an RFR Response
      L lifts the Complex BB from 0.90 to 2.10 - 1.10 = 1.00, which is R's price. C is allocated at once, at that price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00
      When 50 ms later a broker-dealer enters order L to buy 10 Jun 50 calls at 2.10
      Then the COA ends early under 980NY(e)(6)(C)(i)
      And order C buys 10 at 1.00

    Scenario: The Complex BB stops one cent short of an order received during the COA, and then locks it
      L makes the Complex BB 2.09 - 1.10 = 0.99, a cent below S. M makes it 2.10 - 1.10 = 1.00.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.00
      When a broker-dealer enters order L to buy 10 Jun 50 calls at 2.09
      Then the COA is still running
      When a broker-dealer enters order M to buy 10 Jun 50 calls at 2.10
      Then the COA ends early under 980NY(e)(6)(C)(i)

    Scenario: In a COA to sell, the Complex BO falls through a bid resting in the Consolidated Book
      The new quote makes the Complex BO 1.92 - 1.00 = 0.92, which crosses B's 0.93.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 0.93
      And COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When the market maker quotes Jun 50 call at 1.80 to 1.92
      Then the COA ends early under 980NY(e)(6)(C)(i)

    @edge
    Scenario Outline: Either leg can do it, and reaching the best RFR Response is enough
      L makes the Complex BB 2.00 less its price in a COA to buy, and the Complex BO 2.20 less its price in one to sell.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      And a broker-dealer enters RFR Response R to <opposite> 10 of the spread at <limit>
      And a broker-dealer enters RFR Response T to <opposite> 10 of the spread at <best>
      When a broker-dealer enters order L to <opposite> 10 Jun 55 calls at <leg price>
      Then the COA <outcome>

      Examples:
        | side | limit | opposite | best | leg price | outcome          |
        | buy  | 1.15  | sell     | 0.95 | 1.04      | ends early       |
        | buy  | 1.15  | sell     | 0.95 | 1.05      | ends early       |
        | buy  | 1.15  | sell     | 0.95 | 1.06      | is still running |
        | sell | 0.95  | buy      | 1.15 | 1.06      | ends early       |
        | sell | 0.95  | buy      | 1.15 | 1.05      | ends early       |
        | sell | 0.95  | buy      | 1.15 | 1.04      | is still running |

    @edge
    Scenario: Neither a cancelled RFR Response nor a same-side order counts
      L lifts the Complex BB to 1.00, which is R's price and above B's.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 0.95
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00
      And the sender cancels RFR Response R
      When a broker-dealer enters order L to buy 10 Jun 50 calls at 2.10
      Then the COA is still running

    @edge @reading:legacy-response-ends-auction
    Scenario: The Complex BB backs away from an RFR Response and then returns to it
      It falls to 1.95 - 1.10 = 0.85 and returns to 0.90. Read the other way, R ends the COA on arrival, under (A)(i).

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 0.90
      And the market maker quotes Jun 50 call at 1.95 to 2.20
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the COA ends early under 980NY(e)(6)(C)(i)

    @edge @reading:legacy-any-improvement-ends-locked-auction @reading:legacy-response-ends-auction
    Scenario Outline: A Complex BBO that already locks one RFR Response ends the COA only by reaching another
      R arrives at the Complex BBO. L improves that by 2 cents, which reaches nothing new, and M by 5, which locks T.
      Read the other way, the COA ends sooner: on L's improvement, or as R arrives.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      And a broker-dealer enters RFR Response R to <opposite> 5 of the spread at <R>
      And a broker-dealer enters RFR Response T to <opposite> 5 of the spread at <T>
      When a broker-dealer enters order L to <side> 5 Jun 50 calls at <L>
      Then the COA is still running
      When a broker-dealer enters order M to <side> 5 Jun 50 calls at <M>
      Then the COA ends early under 980NY(e)(6)(C)(i)

      Examples:
        | side | limit | opposite | R    | T    | L    | M    |
        | buy  | 1.15  | sell     | 0.90 | 0.95 | 2.02 | 2.05 |
        | sell | 0.95  | buy      | 1.20 | 1.15 | 2.18 | 2.15 |

    @edge
    Scenario Outline: A same-side Complex BBO that had no price appears at an RFR Response
      Given the market maker quotes Jun 50 call at <quote>
      And COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      And a broker-dealer enters RFR Response R to <opposite> 10 of the spread at <price>
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the COA ends early under 980NY(e)(6)(C)(i)

      Examples:
        | quote                   | side | limit | opposite | price |
        | 2.20 offered and no bid | buy  | 1.15  | sell     | 0.90  |
        | 2.00 bid and no offer   | sell | 0.95  | buy      | 1.20  |

    @edge @reading:legacy-contra-market-is-legs-alone
    Scenario Outline: The same-side Complex BBO locks a resting order while the contra side has no price
      L makes it 2.20 - 1.10 = 1.10 bid, or 2.00 - 1.00 = 1.00 offered.
      Read the other way, B is no contra-side market for C to be near, and C starts no COA.

      Given the market maker quotes Jun 50 call at <quote>
      And a broker-dealer enters Electronic Complex Order B to <opposite> 5 of the spread at <resting>
      And COA-eligible order C has started a COA to <side> 10 of the spread at 1.05
      When a broker-dealer enters order L to <side> 10 Jun 50 calls at <leg price>
      Then the COA ends early under 980NY(e)(6)(C)(i)

      Examples:
        | quote                   | opposite | resting | side | leg price |
        | 2.00 bid and no offer   | sell     | 1.10    | buy  | 2.20      |
        | 2.20 offered and no bid | buy      | 1.00    | sell | 2.00      |

  Rule: 980NY(e)(6)(C)(ii) The same-side Complex BBO only passes the initiating order
    The leg markets may come to beat the initiating order's price. If they reach no RFR Response and no opposite-side
    Electronic Complex Order, the COA runs on.

    Scenario: A Complex BB above the initiating order but below the RFR Response does not end the COA
      The Complex BB rises to 2.26 - 1.10 = 1.16, a cent above C and a cent short of R.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.17
      When the market maker quotes Jun 50 call at 2.26 to 2.40
      Then the COA is still running

    Scenario: One cent higher, it locks the RFR Response and the COA ends
      The Complex BB rises to 2.27 - 1.10 = 1.17, which is R's price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.17
      When the market maker quotes Jun 50 call at 2.27 to 2.40
      Then the COA ends early under 980NY(e)(6)(C)(i)

    Scenario: A Complex BO below an order to sell, but above the resting bid, does not end the COA
      The Complex BO falls to 1.94 - 1.00 = 0.94, a cent below C and a cent short of B. Nobody bids C's price.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 0.93
      And COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When the market maker quotes Jun 50 call at 1.80 to 1.94
      And 500 ms pass
      Then the COA ends on time
      And order C is ranked in the Consolidated Book with 10 at 0.95

  Rule: 980NY(e)(6)(C)(iii) The contra-side Complex BBO locks or crosses the same-side initial Complex BBO
    A COA to buy ends early when the Complex BO falls to the initial Complex BB or below. A COA to sell ends early when
    the Complex BB rises to the initial Complex BO or above.

    Scenario: The Complex BO falls to lock the initial Complex BB
      The Complex BO falls to 1.90 - 1.00 = 0.90, which was the Complex BB at the start. C buys from the leg markets.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 50 ms later the market maker quotes Jun 50 call at 1.80 to 1.90 for 10
      Then the COA ends early under 980NY(e)(6)(C)(iii)
      And order C buys 10 at 0.90

    Scenario: The Complex BO stops one cent short
      The Complex BO falls to 1.91 - 1.00 = 0.91, above the initial Complex BB of 0.90.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.15
      When 50 ms later the market maker quotes Jun 50 call at 1.80 to 1.91 for 10
      Then the COA is still running

    Scenario: In a COA to sell, the Complex BB rises through the initial Complex BO
      The Complex BB rises to 2.00 - 0.79 = 1.21, above the initial Complex BO of 1.20. C sells to the leg markets.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When 50 ms later the market maker quotes Jun 55 call at 0.70 to 0.79 for 10
      Then the COA ends early under 980NY(e)(6)(C)(iii)
      And order C sells 10 at 1.21

    @edge
    Scenario Outline: One cent either side of the initial Complex BBO
      Given COA-eligible order C has started a COA to <side> 15 of the spread at <limit>
      When the market maker quotes Jun 50 call at <bid> to <offer>
      Then the COA <outcome>

      Examples:
        | side | limit | bid  | offer | outcome          |
        | buy  | 1.15  | 1.80 | 1.89  | ends early       |
        | sell | 0.95  | 2.30 | 2.40  | ends early       |
        | sell | 0.95  | 2.29 | 2.40  | is still running |

    @edge
    Scenario: A Complex BB that appeared only during the COA is not the one to reach
      The Complex BB rises to 1.00, and the Complex BO then falls to 1.00. The initial Complex BB is still 0.90.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.15
      And the market maker quotes Jun 50 call at 2.10 to 2.20
      When the market maker quotes Jun 50 call at 1.90 to 2.00
      Then the COA is still running

    @edge
    Scenario: With no initial Complex BB there is nothing for the Complex BO to lock
      Given the market maker quotes Jun 50 call at 2.20 offered and no bid
      And COA-eligible order C has started a COA to buy 15 of the spread at 1.15
      When the market maker quotes Jun 50 call at 1.90 offered and no bid
      Then the COA is still running

    @edge
    Scenario: One quote that meets both this paragraph and (C)(i) ends the COA once
      The last quote makes the Complex BBO 0.70 to 0.90, which locks both R and the initial Complex BB.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the market maker quotes Jun 50 call at 1.70 to 2.20
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 0.70
      When the market maker quotes Jun 50 call at 1.80 to 1.90
      Then the COA ends early
      And order C buys 10 at 0.70

    @edge
    Scenario: A Complex BBO that was locked from the start is not locked by a later update
      The away market keeps X from trading, so the Complex BO is 2.20 - 1.30 = 0.90 before the COA. L changes nothing.

      Given the away market in Jun 55 call is 1.35 to 1.50
      When a broker-dealer enters order X to buy 10 Jun 55 calls at 1.30
      Then the Complex BO of the spread is 0.90
      When COA-eligible order C has started a COA to buy 15 of the spread at 0.95
      And a broker-dealer enters order L to buy 5 Jun 50 calls at 1.50
      Then the COA is still running

  Rule: 980NY(e)(6)(C)(iv) The contra-side Complex BBO improves by less
    An improvement that stops short of the same-side initial Complex BBO leaves the COA running, even one that comes
    within the initiating order's limit.

    Scenario: A Complex BO that improves short of the initial Complex BB does not end the COA
      The Complex BO falls from 1.20 to 1.91 - 1.00 = 0.91, a cent above the initial Complex BB. The COA lasts its
      500 ms, and C gets the 10 that the leg markets offer.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.15
      When the market maker quotes Jun 50 call at 1.80 to 1.91 for 10
      And 500 ms pass
      Then the COA ends on time
      And order C buys 10 at 0.91

    Scenario: A Complex BB that improves short of the initial Complex BO does not end a COA to sell
      The Complex BB rises from 0.90 to 2.04 - 1.10 = 0.94. That is far from 1.20, and a cent short of C's limit.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When the market maker quotes Jun 50 call at 2.04 to 2.20
      And 500 ms pass
      Then the COA ends on time
      And order C is ranked in the Consolidated Book with 10 at 0.95

    @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: The initiating order waits even when the leg markets could fill it
      The Complex BO falls to 2.14 - 1.00 = 1.14 for 10, within C's limit but above the initial Complex BB of 0.90.
      Read the other way, C buys the 10 at once and that ends the COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.00 to 2.14 for 10
      Then the COA is still running
      And order C does not trade
      When the Response Time Interval ends
      Then order C buys 10 at 1.14
