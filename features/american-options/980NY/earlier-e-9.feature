@before:coa-priority
Feature: 980NY(e)(9) A change in the leg markets during a COA, under the earlier rule
  The derived Complex Best Bid of the spread is the Jun 50 bid less the Jun 55 offer, here 2.00 - 1.10 = 0.90. The
  derived Complex Best Offer is the Jun 50 offer less the Jun 55 bid, here 2.20 - 1.00 = 1.20.
  C is always the initiating COA-eligible order. A trade with the leg markets is at their prices.
  An RFR Response trades at its own price, since (e)(6) starts from the best priced interest.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(9) A change in the best bid or offer of the leg markets
    The sub-paragraphs give the two changes that end a COA.

  Rule: 980NY(e)(9)(A) The leg markets beat the COA-eligible order and cross an RFR Response
    The COA ends when the derived price on its own side becomes better than its order and crosses the best RFR Response.
    The leg markets then trade with the other side first, and the COA-eligible order gets what is left.

    Scenario: Leg markets that pass the COA-eligible order and cross an RFR Response end the COA and trade first
      L and M bid 2.19 - 1.03 = 1.16 for 4, above C's 1.15 and R's 1.12. They take 4 of R's 10 at 1.16. C takes the
      other 6 at R's price, and has 10 - 6 = 4 left.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When a broker-dealer enters order L to buy 4 Jun 50 calls at 2.19
      And a broker-dealer enters order M to sell 4 Jun 55 calls at 1.03
      Then the COA ends early under 980NY(e)(9)(A)
      And RFR Response R sells 4 at 1.16 and 6 at 1.12
      And order C buys 6 at 1.12
      And order L trades before order C
      And order C is ranked in the Consolidated Book with 4 at 1.15

    Scenario: Leg markets that cross the RFR Response but only match the COA-eligible order leave it running
      The derived bid becomes 2.25 - 1.10 = 1.15. That crosses R's 1.12, but is no better than C.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.25 to 2.40
      Then the COA is still running

    @reading:earlier-lock-ends-auction
    Scenario: Leg markets that pass the COA-eligible order but only lock the RFR Response leave it running
      The derived bid becomes 2.27 - 1.10 = 1.17, which equals R. Read the other way, a lock is enough and the COA ends.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.17
      When the market maker quotes Jun 50 call at 2.27 to 2.40
      Then the COA is still running

    @edge
    Scenario: In a COA to sell, one cent through the best RFR Response is enough
      The derived offer becomes 1.92 - 1.00 = 0.92, below T's 0.93 but not R's 0.91.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 5 of the spread at 0.91
      And a broker-dealer enters RFR Response T to buy 5 of the spread at 0.93
      When the market maker quotes Jun 50 call at 1.80 to 1.92
      Then the COA ends early under 980NY(e)(9)(A)
      And RFR Response T buys 5 at 0.92
      And RFR Response R does not trade

    @edge @reading:earlier-lock-ends-auction
    Scenario Outline: A COA to sell runs on when the derived offer only matches its order or the RFR Response
      The derived offer is 0.95, then 0.93. Read the other way, the lock in the second row ends the COA.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 10 of the spread at <response>
      When the market maker quotes Jun 50 call at 1.80 to <offer>
      Then the COA is still running

      Examples:
        | response | offer |
        | 0.98     | 1.95  |
        | 0.93     | 1.93  |

    @edge @reading:earlier-any-opposite-order-responds
    Scenario: Crossing an order that is not an RFR Response does not end the COA
      The derived bid becomes 1.16. Read the other way, S is an RFR Response and the COA ends.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.26 to 2.40
      Then the COA is still running

    @edge @reading:earlier-near-side-crosses-once
    Scenario Outline: Leg markets already past both prices end the COA by a better price, not by more size
      R arrives after the leg markets have passed C. L adds size at their price, and M improves it by a cent.
      Read the other way, M does not cause the cross either, and the COA runs on.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      And a broker-dealer enters RFR Response R to <opposite> 5 of the spread at <limit>
      When a broker-dealer enters order L to <side> 5 Jun 50 calls at <L>
      Then the COA is still running
      When a broker-dealer enters order M to <side> 5 Jun 50 calls at <M>
      Then the COA ends early under 980NY(e)(9)(A)

      Examples:
        | side | limit | quote        | opposite | L    | M    |
        | buy  | 1.15  | 2.26 to 2.40 | sell     | 2.26 | 2.27 |
        | sell | 0.95  | 1.80 to 1.94 | buy      | 1.94 | 1.93 |

    @edge
    Scenario: Leg markets that were past the order from the start do not end the COA by adding size
      The derived bid is 2.22 - 1.06 = 1.16 throughout.

      Given the market maker quotes Jun 55 call at 1.04 to 1.06
      And the market maker quotes Jun 50 call at 2.22 to 2.24
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      When a broker-dealer enters order L to buy 5 Jun 50 calls at 2.22
      Then the COA is still running

    @edge
    Scenario Outline: An AON RFR Response trades with the leg markets only if they can fill it
      The derived bid becomes 2.26 - 1.10 = 1.16, for the size of the quote.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters an all-or-none RFR Response R to sell 10 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.26 to 2.40 for <size>
      Then the COA ends early under 980NY(e)(9)(A)
      And RFR Response R <outcome>

      Examples:
        | size | outcome          |
        | 10   | sells 10 at 1.16 |
        | 9    | does not trade   |

    @edge
    Scenario: The leg markets take a better-priced resting order before the RFR Response
      The derived offer becomes 1.92 - 1.00 = 0.92, for 10.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 10 of the spread at 0.93
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 0.94
      When the market maker quotes Jun 50 call at 1.80 to 1.92
      Then order B buys 10 at 0.92 under 980NY(e)(9)(A)
      And RFR Response R does not trade

    @edge @reading:earlier-legs-cause-an-opening
    Scenario: No opening is run, so the leg markets take the RFR Response ahead of a better resting bid
      The derived bid becomes 1.16. Read the other way, an opening under (c)(i) first matches R with B, at 1.18.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.18
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.26 to 2.40
      Then RFR Response R sells 10 at 1.16
      And order B does not trade

    @edge @reading:earlier-legs-shared-by-size
    Scenario: RFR Responses at one price get the leg markets by time and not by size
      The derived bid becomes 1.18, for 10. Read the other way, R and T sell 5 each. U's 1.19 is not reached.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response U to sell 10 of the spread at 1.19
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.17
      And a broker-dealer enters RFR Response T to sell 10 of the spread at 1.17
      When the market maker quotes Jun 50 call at 2.28 to 2.40
      Then RFR Response R sells 10 at 1.18
      And RFR Response T does not trade

    @edge @reading:earlier-lock-ends-auction @reading:earlier-trade-during-auction
    @reading:legacy-crossed-leg-does-not-trade
    Scenario: An order that joined does not take the leg markets ahead of the initiating order
      The away market keeps M from trading with L, so the leg markets bid 1.16 and offer 1.15 at once.
      Read the other way, C takes L as soon as it arrives, or nothing trades with the crossed Jun 50 call.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      And the away market in Jun 50 call is 2.30 to 2.40
      When a broker-dealer enters order M to buy 10 Jun 50 calls at 2.26
      Then RFR Response R sells 10 at 1.16
      And order C buys 10 at 1.15
      And order D does not trade

  Rule: 980NY(e)(9)(B) The leg markets cross the COA-eligible order
    The COA ends when the derived price on the other side moves through its order's limit.

    Scenario: Leg markets that cross the COA-eligible order end the COA and fill it
      L brings the derived offer to 2.14 - 1.00 = 1.14, a cent through C's 1.15.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 50 ms later a broker-dealer enters order L to sell 10 Jun 50 calls at 2.14
      Then the COA ends early under 980NY(e)(9)(B)
      And order C buys 10 at 1.14

    @reading:earlier-lock-ends-auction
    Scenario: Leg markets that only lock the COA-eligible order leave the COA running
      L brings the derived offer to 2.15 - 1.00 = 1.15. Read the other way, a lock is enough and the COA ends.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.15
      When 50 ms later a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      Then the COA is still running

    @edge
    Scenario: A COA to sell runs on while the derived bid is below its limit, and ends once it is above
      The derived bid becomes 2.00 - 1.06 = 0.94, and then 2.00 - 1.04 = 0.96.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When the market maker quotes Jun 55 call at 1.00 to 1.06
      Then the COA is still running
      When the market maker quotes Jun 55 call at 1.00 to 1.04
      Then the COA ends early under 980NY(e)(9)(B)
      And order C sells 10 at 0.96

    @edge
    Scenario: An RFR Response at the leg markets' new price goes ahead of them
      L came during the COA, so under (e)(6)(D) it gets only the 10 - 4 = 6 that R leaves.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.14
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.14
      Then RFR Response R sells 4 at 1.14
      And order L sells 6 at 2.14

    @edge @reading:earlier-far-side-crosses-once @reading:earlier-trade-during-auction
    Scenario Outline: A COA that began through the leg markets is ended only by a further improvement
      L adds size at the leg markets' price, and M improves it by a cent.
      Read the other way, M does not cause the cross and the COA runs on, or C takes the leg markets at the start.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      When a broker-dealer enters order L to <opposite> 5 Jun 50 calls at <L>
      Then the COA is still running
      When a broker-dealer enters order M to <opposite> 10 Jun 50 calls at <M>
      Then the COA ends early under 980NY(e)(9)(B)

      Examples:
        | side | limit | opposite | L    | M    |
        | buy  | 1.22  | sell     | 2.20 | 2.19 |
        | sell | 0.88  | buy      | 2.00 | 2.01 |

    @edge @reading:earlier-trade-during-auction @reading:legacy-crossed-leg-does-not-trade
    Scenario: One quote that meets both this paragraph and (A) ends the COA once
      The away market keeps X from trading. The quote makes the derived bid 2.10 - 1.10 = 1.00, and the derived offer
      2.15 - 1.25 = 0.90.
      Read the other way, C takes the leg markets at 0.95 at the start, or nothing trades with the crossed Jun 55 call.

      Given the away market in Jun 55 call is 1.30 to 1.50
      And a broker-dealer enters order X to buy 20 Jun 55 calls at 1.25
      And COA-eligible order C has started a COA to buy 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to sell 5 of the spread at 0.95
      When the market maker quotes Jun 50 call at 2.10 to 2.15 for 20
      Then the COA ends early under 980NY(e)(9)(A)
      And RFR Response R sells 5 at 1.00
      And order C buys 10 at 0.90

    @edge @reading:earlier-resting-order-legs-first
    Scenario: The COA-eligible order gets the leg markets ahead of a better-priced resting order
      The derived offer becomes 1.14, for 10. Read the other way, B buys those 10 and C does not trade.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.18
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.00 to 2.14
      Then order C buys 10 at 1.14
      And order B does not trade
