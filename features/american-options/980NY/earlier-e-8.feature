@before:coa-priority
Feature: 980NY(e)(8) Unrelated Electronic Complex Orders during a COA, under the earlier rule
  With these leg markets the derived Complex Best Bid/Offer of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00),
  for 10. An order is COA-eligible within 10 ticks (10 cents) of the other side. C is always the initiating order.
  An RFR Response trades at its own price, since (e)(6) starts from the best priced interest.
  So does an order that is ranked with them.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(8) Electronic Complex Orders that arrive during the Response Time Interval
    The sub-paragraphs say what each kind of arriving order does.

  Rule: 980NY(e)(8)(A) A marketable order on the opposite side
    An order that meets the initiating order's limit is ranked with the RFR Responses, by account type. The balance of
    either order goes to the Consolidated Book.

    Scenario: A Customer's marketable offer goes ahead of a non-Customer's RFR Response, and its balance is ranked
      Both ask C's limit of 1.15. The Customer comes first under (e)(6), sells all 10, and has 15 - 10 = 5 left.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 8 of the spread at 1.15
      When a customer enters Electronic Complex Order S to sell 15 of the spread at 1.15
      Then order S is ranked with the RFR Responses
      When the Response Time Interval ends
      Then order S sells 10 at 1.15
      And RFR Response R does not trade
      And order S is ranked in the Consolidated Book with 5 at 1.15 under 980NY(e)(8)(A)

    Scenario: An offer at the leg markets' bid does not end the COA, and the initiating order's balance is ranked
      S's 0.90 would end the COA under the later rule. Here it waits, and fills 4 at its own price: 10 - 4 = 6 are left.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 0.90
      Then the COA is still running
      When the Response Time Interval ends
      Then order C buys 4 at 0.90
      And order C is ranked in the Consolidated Book with 6 at 1.15

    @edge @reading:earlier-arrivals-share-by-time
    Scenario: Within one account type the order shares by size and not by time
      R gets 10 x 6/15 = 4 and S gets 10 x 9/15 = 6. Read the other way, R came first and sells 6, and S sells 4.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a customer enters RFR Response R to sell 6 of the spread at 1.15
      And a customer enters Electronic Complex Order S to sell 9 of the spread at 1.15
      When the Response Time Interval ends
      Then RFR Response R sells 4 at 1.15
      And order S sells 6 at 1.15

    @edge
    Scenario: The balance of a COA-eligible order on the opposite side is ranked and starts no COA
      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters COA-eligible order B to buy 15 of the spread at 1.12
      When the Response Time Interval ends
      Then order B buys 10 at 1.12
      And order B is ranked in the Consolidated Book with 5 at 1.12
      And order B starts no COA

    @edge
    Scenario: Balances take the leg markets by price, not by arrival
      R fills C. L makes the leg markets bid 2.15 - 1.10 = 1.05 for 5, and those go to T, which asks a cent less than S.

      Given COA-eligible order C has started a COA to buy 5 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order R to sell 5 of the spread at 1.00
      And a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.03
      And a broker-dealer enters Electronic Complex Order T to sell 5 of the spread at 1.02
      And a broker-dealer enters order L to buy 5 Jun 50 calls at 2.15
      When the Response Time Interval ends
      Then order T sells 5 at 1.05
      And order S is ranked in the Consolidated Book with 5 at 1.03 under 980NY(e)(8)(A)

    @edge @reading:earlier-opposite-order-auctioned-next
    Scenario: A COA-eligible offer above the initiating order's limit is ranked and has no COA of its own
      S is 6 ticks from B's bid. Read the other way, S starts a COA when C's is over.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.10
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order S to sell 5 of the spread at 1.16
      And the Response Time Interval ends
      Then order S starts no COA
      And order S is ranked in the Consolidated Book with 5 at 1.16

    @edge @reading:legacy-auction-always-allocated
    Scenario: When the initiating order is cancelled, an order that had joined is ranked in time to meet an IOC offer
      Read the other way, the cancel is refused and the COA runs on.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 3 of the spread at 1.15, marked IOC
      When the sender cancels order C
      Then order S sells 3 at 1.15
      And order D is ranked in the Consolidated Book with 2 at 1.15 under 980NY(e)(8)(B)

  Rule: 980NY(e)(8)(B) A COA-eligible order on the same side at the same price
    It joins the COA, and the new size is published. It trades after those that came earlier. Any balance is ranked.

    Scenario: A COA-eligible order at the same price joins the COA, and both balances are ranked
      The size becomes 10 + 5 = 15. R fills 4 of C's 10, which leaves 6, and none of D's 5.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.15
      Then order D has joined the COA
      And the COA's size is updated to 15 under 980NY(e)(8)(B)
      When a broker-dealer enters RFR Response R to sell 4 of the spread at 1.12
      And the Response Time Interval ends
      Then order C is ranked in the Consolidated Book with 6 at 1.15
      And order D is ranked in the Consolidated Book with 5 at 1.15 under 980NY(e)(8)(B)

    Scenario: An order at that price that is not COA-eligible does not join
      D matches C's 1.15, but asks for no COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      Then the COA's size is not updated
      And order D is ranked in the Consolidated Book with 5 at 1.15

    Scenario: COA-eligible orders at one price are filled in time order
      R offers 16, at its own price. C takes 10 and D 5. The Customer came last and gets 16 - 15 = 1.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.15
      And a customer enters COA-eligible order E to buy 3 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 16 of the spread at 1.12
      When the Response Time Interval ends
      Then order C buys 10 at 1.12
      And order D buys 5 at 1.12
      And order E buys 1 at 1.12

    @edge
    Scenario: Joining does not extend the COA
      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When 499 ms later a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.95
      And 1 ms passes
      Then the COA of order C ends on time
      And order D is ranked in the Consolidated Book with 5 at 0.95 under 980NY(e)(8)(B)

    @edge
    Scenario Outline: A COA-eligible order at a better price, or on the opposite side, adds nothing to the size
      B's bid puts an offer at 1.15 within the 10 ticks.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.10
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to <side> 5 of the spread at <price>
      Then the COA's size is not updated

      Examples:
        | side | price |
        | buy  | 1.16  |
        | sell | 1.15  |

    @edge
    Scenario: An order at the same price does not join once the market is too far away for it to be COA-eligible
      The leg markets now offer 2.26 - 1.00 = 1.26, which is 11 ticks from D.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the market maker quotes Jun 50 call at 2.00 to 2.26
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15, marked COA
      Then the COA's size is not updated
      And order D is ranked in the Consolidated Book with 5 at 1.15

    @edge @reading:earlier-size-counts-every-joiner
    Scenario Outline: An order that joined at a worse price is left out of the size, and trades after a later one
      The size is C's 10 and E's 5. Those two take all of R, and T is beyond D's limit.
      Read the other way, D's 3 count and the size is 18.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      And a broker-dealer enters RFR Response R to <opposite> 15 of the spread at <worse>
      And a broker-dealer enters RFR Response T to <opposite> 7 of the spread at <limit>
      And a broker-dealer enters COA-eligible order D to <side> 3 of the spread at <worse>
      When a broker-dealer enters COA-eligible order E to <side> 5 of the spread at <limit>
      Then the COA's size is updated to 15
      When the Response Time Interval ends
      Then order D is ranked in the Consolidated Book with 3 at <worse> under 980NY(e)(8)(C)

      Examples:
        | side | limit | opposite | worse |
        | buy  | 1.15  | sell     | 1.14  |
        | sell | 0.95  | buy      | 0.96  |

  Rule: 980NY(e)(8)(C) A COA-eligible order on the same side at a worse price
    It joins the COA, with no new message. It trades by price and then time, and any balance is ranked.

    Scenario: A COA-eligible order one cent worse joins the COA, and each balance is ranked at its own limit
      D's 1.14 is below C's 1.15. R fills 4 of C's 10, which leaves 6, and none of D's 5.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.14
      Then order D has joined the COA
      And the COA's size is not updated
      When a broker-dealer enters RFR Response R to sell 4 of the spread at 1.12
      And the Response Time Interval ends
      Then order C is ranked in the Consolidated Book with 6 at 1.15
      And order D is ranked in the Consolidated Book with 5 at 1.14 under 980NY(e)(8)(C)

    Scenario: An order too far from the market to be COA-eligible does not join
      D's 1.09 is 11 ticks from the leg markets' offer of 1.20. E's 1.10 is 10 ticks from it.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.09, marked COA
      And a broker-dealer enters COA-eligible order E to buy 5 of the spread at 1.10
      Then order D is ranked in the Consolidated Book with 5 at 1.09
      And order E has joined the COA

    Scenario: Worse-priced COA-eligible orders are filled by price before time
      R offers 17, at its own price. C takes 10, then E 5 for its better limit, then D 17 - 15 = 2.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.13
      And a broker-dealer enters COA-eligible order E to buy 5 of the spread at 1.14
      And a broker-dealer enters RFR Response R to sell 17 of the spread at 1.12
      When the Response Time Interval ends
      Then order C buys 10 at 1.12
      And order E buys 5 at 1.12
      And order D buys 2 at 1.12

    @edge
    Scenario: An offer that joined a COA to sell does not trade one cent below its own limit
      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.96
      Then order D has joined the COA
      When a broker-dealer enters RFR Response R to buy 15 of the spread at 0.95
      And the Response Time Interval ends
      Then order D is ranked in the Consolidated Book with 5 at 0.96 under 980NY(e)(8)(C)
      And the remaining 5 of RFR Response R are cancelled

    @edge
    Scenario Outline: An order at the same price joins under (B), which updates the size
      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      When a broker-dealer enters COA-eligible order D to <side> 3 of the spread at <limit>
      Then the COA's size is updated to 13

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

  Rule: 980NY(e)(8)(D) A COA-eligible order on the same side at a better price
    It ends the COA, and trades after the initiating order. Its balance is ranked or, if marketable, starts another COA.

    Scenario: A better-priced COA-eligible order ends the COA and trades second
      D's 1.16 is above C's 1.15. Of R's 12, C takes 10 and D 2, at R's price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.15
      When 50 ms later a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.16
      Then the COA of order C ends early under 980NY(e)(8)(D)
      And order C buys 10 at 1.15
      And order D buys 2 at 1.15

    Scenario: A better-priced order that is not COA-eligible leaves the COA running
      D bids more than C, but asks for no COA. Under the later rule it would end this one.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then the COA is still running
      And order D is ranked in the Consolidated Book with 5 at 1.16

    Scenario: The marketable balance of the order that ended the COA starts another
      D reaches the leg markets' offer of 1.20, but must have all 15 and they have 10.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 15 of the spread at 1.20, marked COA and AON
      Then the COA of order C ends early
      And order C is ranked in the Consolidated Book with 10 at 1.15
      And order D starts a COA to buy 15 at 1.20 under 980NY(e)(8)(D)

    @edge @reading:earlier-marketable-by-ticks
    Scenario: A balance that is not marketable is ranked
      D's 0.94 is above the leg markets' bid of 0.90. Read the other way, within 10 ticks is marketable: D starts a COA.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.94
      Then the COA of order C ends early under 980NY(e)(8)(D)
      And order D is ranked in the Consolidated Book with 5 at 0.94 under 980NY(e)(8)(D)
      And order D starts no COA

    @edge
    Scenario: The order that ended the COA takes the leg markets if they can fill it
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.20
      Then order D buys 5 at 1.20
      And order D starts no COA

    @edge
    Scenario Outline: An order at the same price or a worse one does not end the COA
      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      When a broker-dealer enters COA-eligible order D to <side> 5 of the spread at <price>
      Then the COA is still running
      When the Response Time Interval ends
      Then order D is ranked in the Consolidated Book with 5 at <price> under <paragraph>

      Examples:
        | side | limit | price | paragraph      |
        | buy  | 1.15  | 1.15  | 980NY(e)(8)(B) |
        | buy  | 1.15  | 1.14  | 980NY(e)(8)(C) |
        | sell | 0.95  | 0.95  | 980NY(e)(8)(B) |

    @edge @reading:earlier-joiners-go-first
    Scenario: The order that ended the COA goes before one that had joined
      C leaves 7 of R's 17. Read the other way, E buys 5 and D only 2.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order E to buy 5 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 17 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.16
      Then order D buys 5 at 1.15
      And order E buys 2 at 1.15
