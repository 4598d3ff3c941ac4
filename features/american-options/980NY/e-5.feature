Feature: 980NY(e)(5) RFR Responses
  With these markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(3)(ii). We take a tick to be one cent.
  An RFR Response trades at its own price, since (e)(7)(A) goes through them one price point at a time.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(5) Who may respond, and when
    Any ATP Holder may respond while the COA runs. Before the filing this paragraph, (A) and (B) were all in (e)(4).

    @also-before:coa-priority:980NY(e)(4)
    Scenario: Any ATP Holder may send an RFR Response, but only during the Response Time Interval
      R, S and T come in time, and fill 4 + 3 + 3 = 10. U comes at 500 ms, as the COA ends.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a customer enters RFR Response R to sell 4 of the spread at 1.12
      And a market maker enters RFR Response S to sell 3 of the spread at 1.13
      And a firm enters RFR Response T to sell 3 of the spread at 1.14
      Then RFR Response R is waiting
      When 500 ms later a broker-dealer enters RFR Response U to sell 3 of the spread at 1.12
      Then order C buys 4 at 1.12, 3 at 1.13 and 3 at 1.14
      And RFR Response U is rejected under 980NY(e)(5)

    @also-before:coa-priority:980NY(e)(4)
    Scenario: An RFR Response in a strategy that has no COA is rejected
      The only COA is in the spread.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 3 of the ratio spread at 1.12
      Then RFR Response R is rejected under 980NY(e)(5)

    @edge
    Scenario: An RFR Response after an early end is rejected
      D's better bid ends the COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      When 50 ms later a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      Then RFR Response R is rejected under 980NY(e)(5)

    @edge @also-before:coa-priority:980NY(e)(4)
    Scenario: An RFR Response beyond the limit of the COA-eligible order is held too
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.16
      Then RFR Response R is waiting

    @edge @also-before:coa-priority:980NY(e)(4)
    @reading:legacy-any-opposite-order-responds @reading:earlier-any-opposite-order-responds
    Scenario: An order is an RFR Response only if it is entered as one
      Read the other way, any offer during the COA is an RFR Response, so S is held out of the Consolidated Book.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.16
      Then order S is ranked in the Consolidated Book with 5 at 1.16

  Rule: 980NY(e)(5)(A) The terms of an RFR Response
    An RFR Response is an Electronic Complex Order that lasts only for the COA. It has a side, a size and a price,
    which may be in cents.

    Scenario: An RFR Response lasts for the COA alone
      R sells 10 of its 14, and the other 4 go with the COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 14 of the spread at 1.13
      And the Response Time Interval ends
      Then RFR Response R sells 10 at 1.13
      And the remaining 4 of RFR Response R are cancelled

    @also-before:coa-priority:980NY(e)(4)
    Scenario: An RFR Response at 1.13 trades and one at 1.125 is rejected
      The legs trade in nickels, but an RFR Response may be in cents. S is priced in half a cent.

      Given the class trades in standard increments
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.13
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.125
      And the Response Time Interval ends
      Then RFR Response S is rejected under 980NY(e)(5)(A)
      And order C buys 10 at 1.13

    Scenario: An RFR Response with no price is rejected
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 10 of the spread at the market
      Then RFR Response R is rejected

    @edge @reading:legacy-any-opposite-order-responds
    Scenario: An ordinary order that arrives during the COA need not be in whole cents
      Commentary .01 allows any decimal price. Read the other way, S is an RFR Response and is rejected.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.165
      Then order S is accepted

  @also-before:coa-priority:980NY(e)(4)
  Rule: 980NY(e)(5)(B) RFR Responses take the opposite side
    An RFR Response on the COA-eligible order's own side is rejected.

    Scenario: An RFR Response opposite the COA-eligible order is accepted and trades
      C buys and R sells.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      And the Response Time Interval ends
      Then RFR Response R is accepted
      And RFR Response R sells 10 at 1.12

    Scenario: An RFR Response on the COA-eligible order's own side is rejected
      Both buy. The COA goes on.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to buy 10 of the spread at 1.12
      Then RFR Response R is rejected under 980NY(e)(5)(B)
      And the COA is still running

    @edge
    Scenario: A same-side RFR Response at a better price does not end the COA
      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 0.94
      Then RFR Response R is rejected under 980NY(e)(5)(B)
      And the COA is still running

    @edge
    Scenario: The side goes by the legs, not by how the strategy is written
      A negative price is a credit. Buying the reverse for a credit of 1.12 is selling the spread at 1.12.

      Given "the reverse" sells 1 Jun 50 call and buys 1 Jun 55 call
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to buy 10 of the reverse at -1.12
      And a broker-dealer enters RFR Response S to sell 10 of the reverse at -1.12
      And the Response Time Interval ends
      Then order C buys 10 at 1.12
      And RFR Response S is rejected under 980NY(e)(5)(B)

    @edge
    Scenario: An ordinary order on the same side is no RFR Response, and is accepted
      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters Electronic Complex Order D to sell 5 of the spread at 0.95
      Then order D is accepted
      And order D is ranked in the Consolidated Book with 5 at 0.95

  Rule: 980NY(e)(5)(C) The life of an RFR Response
    It can be modified or cancelled while the COA runs, never enters the Consolidated Book, and expires with the COA.
    Before the filing, under (e)(7), it could not be cancelled.

    Scenario: One RFR Response is modified and another is cancelled
      S had the best price but is cancelled. R sells on its new terms, 6 at 1.14.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.13
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.12
      When the sender changes RFR Response R to 6 at 1.14
      And 499 ms later the sender cancels RFR Response S
      And the Response Time Interval ends
      Then RFR Response S is cancelled under 980NY(e)(5)(C)
      And order C buys 6 at 1.14

    @also-before:coa-priority:980NY(e)(7)
    Scenario: An RFR Response is not in the Consolidated Book for an ordinary bid to take
      D bids R's price, and would trade with it if it were ranked there.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.12
      Then order D is ranked in the Consolidated Book with 5 at 1.12
      And RFR Response R is waiting

    @also-before:coa-priority:980NY(e)(7)
    Scenario: What is left of an RFR Response expires with the COA
      R sells 10 of its 14. The other 4 expire, although the leg markets bid their price of 0.90.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 14 of the spread at 0.90
      When the Response Time Interval ends
      Then RFR Response R sells 10 at 0.90
      And the remaining 4 of RFR Response R are cancelled under 980NY(e)(5)(C)

    @edge
    Scenario: An RFR Response expires at an early end too
      D's better bid ends the COA. Neither C nor D reaches R's 1.18.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.18
      Then RFR Response R is waiting
      When 50 ms later a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then the remaining 10 of RFR Response R are cancelled under 980NY(e)(5)(C)

    @edge @reading:legacy-auction-always-allocated
    Scenario: An RFR Response expires if the COA-eligible order is cancelled
      Read the other way, the cancel is refused and the COA runs on.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 5 of the spread at 1.14
      When the sender cancels order C
      Then RFR Response R is cancelled under 980NY(e)(5)(C)
      And RFR Response R does not trade

    @edge @reading:legacy-any-opposite-order-responds
    Scenario: Unlike an RFR Response, an ordinary order beyond the limit is ranked during the COA
      Read the other way, S is an RFR Response, and is held out of the Consolidated Book.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters Electronic Complex Order S to buy 10 of the spread at 0.94
      Then order S is ranked in the Consolidated Book with 10 at 0.94

    @edge @also-before:coa-priority:980NY(e)(7) @reading:legacy-any-opposite-order-responds
    Scenario: Unlike an RFR Response, an ordinary order that waited for the COA does not expire
      S sells 10 of its 14. Read the other way, it is an RFR Response, and since the filing the other 4 expire.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 14 of the spread at 1.12
      When the Response Time Interval ends
      Then order S is ranked in the Consolidated Book with 4 at 1.12
