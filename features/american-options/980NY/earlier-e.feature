@before:coa-priority
Feature: 980NY(e) to (e)(5) The COA before the filing: eligibility, RFR, responses and end
  With these markets the leg markets bid 0.90 (2.00 - 1.10) for the spread and offer it at 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(1). We take a tick to be one cent.
  An RFR Response trades at its own price, since (e)(6) starts from the best priced interest.
  An order "marked COA" carries its ATP Holder's direction to start one. What the filing left alone is shown with the
  present paragraphs.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e) The COA Process
    An eligible Electronic Complex Order may be auctioned on entry. Unlike now, none of it is executed first.

    Scenario: The whole order is auctioned, though a resting order could fill part of it
      S beats the leg markets' 1.20, but the COA is for all 10. After the filing C takes S's 4 and auctions 6.

      Given a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 1.14
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.15
      Then order C starts a COA to buy 10 at 1.15 under 980NY(e)

  Rule: 980NY(e)(1) COA-eligible order
    The Exchange decides class by class which orders are COA-eligible, by marketability, size, number of series and
    origin type. Prices on other exchanges play no part. The test of ticks is shown with the present (e)(3)(ii).

    Scenario: A COA-eligible order passes the class's tests of marketability, size, number of series and origin
      The leg markets offer 1.20, so a bid needs 1.10. A is a tick short, B is one unit too small and M is a
      Market-Maker's. C passes every test, and need not beat the other bids.

      Given the class auctions orders of 10 or more
      And the class auctions orders of up to 2 legs
      And the class has no auctions for market makers
      When a customer enters Electronic Complex Order A to buy 10 of the spread at 1.09, marked COA
      And a customer enters Electronic Complex Order B to buy 9 of the spread at 1.10, marked COA
      And a market maker enters Electronic Complex Order M to buy 10 of the spread at 1.10, marked COA
      And a customer enters Electronic Complex Order C to buy 10 of the spread at 1.10, marked COA
      Then order A is ranked in the Consolidated Book with 10 at 1.09
      And order B is ranked in the Consolidated Book with 9 at 1.10
      And order M is ranked in the Consolidated Book with 10 at 1.10
      And order C starts a COA to buy 10 at 1.10

    Scenario: A COA trades at 1.15 though other exchanges offer the strategy at 1.11
      Away, the spread is offered at 2.11 - 1.00 = 1.11.

      Given the away market in Jun 50 call is 2.09 to 2.11
      And the away market in Jun 55 call is 1.00 to 1.10
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      When the Response Time Interval ends
      Then order C buys 10 at 1.15

    Scenario: An order that was too far away starts no COA when the market comes nearer
      C arrives 11 ticks from 1.20. L brings the offer to 1.15, which after the filing starts a COA.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.09, marked COA
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.09

    @edge
    Scenario Outline: A class may limit the number of series
      The butterfly has three, and is offered at 2.20 - 2 x 1.00 + 0.50 = 0.70.

      Given the market maker quotes Jun 60 call at 0.40 to 0.50
      And "the butterfly" buys 1 Jun 50 call, sells 2 Jun 55 calls and buys 1 Jun 60 call
      And the class auctions orders of up to <most> legs
      When a broker-dealer enters Electronic Complex Order C to buy 5 of the butterfly at 0.65, marked COA
      Then order C starts <outcome>

      Examples:
        | most | outcome |
        | 2    | no COA  |
        | 3    | a COA   |
        | 4    | a COA   |

    @edge @reading:earlier-professional-as-customer
    Scenario Outline: A class may shut one origin type out of its COAs
      A Professional counts as a broker-dealer. Read the other way, it counts as a Customer, and its two rows swap.

      Given the class has no auctions for <origin>
      When <who> enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts <outcome>

      Examples:
        | origin         | who             | outcome |
        | customers      | a customer      | no COA  |
        | customers      | a professional  | a COA   |
        | market makers  | a market maker  | no COA  |
        | market makers  | a firm          | a COA   |
        | broker-dealers | a broker-dealer | no COA  |
        | broker-dealers | a professional  | no COA  |
        | broker-dealers | a firm          | no COA  |
        | broker-dealers | a customer      | a COA   |
        | broker-dealers | a market maker  | a COA   |

    @edge @reading:earlier-limits-in-every-class
    Scenario Outline: No size or origin type is shut out unless the class says so
      Read the other way, every class has such limits, and an order for 1 from one of these senders might start no COA.

      When <who> enters Electronic Complex Order C to buy 1 of the spread at 1.15, marked COA
      Then order C starts a COA to buy 1 at 1.15

      Examples:
        | who             |
        | a customer      |
        | a broker-dealer |
        | a market maker  |

    @edge
    Scenario: No order is COA-eligible during a halt
      Given the class is halted
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

  Rule: 980NY(e)(2) The RFR message
    An RFR message goes out on receipt of a COA-eligible order whose ATP Holder asks for a COA. What the message says
    is shown with the present (e)(3).

    Scenario: An RFR message goes out for a COA-eligible order only if its ATP Holder asks
      Both bids are 5 ticks from the leg markets' 1.20, so both are COA-eligible. After the filing B's equal bid keeps
      C from starting a COA.

      When a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      Then order B is ranked in the Consolidated Book with 10 at 1.15
      And order C starts a COA to buy 10 at 1.15 under 980NY(e)(2)
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And 500 ms pass
      Then order C buys 10 at 1.15

    @edge @reading:earlier-repriced-order-arrives-anew
    Scenario: No RFR message goes out when a resting order is repriced
      C arrives 15 ticks from 1.20. Read the other way, the change is a new receipt, and C starts a COA at 1.15.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05, marked COA
      When the sender changes order C to a price of 1.15
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

  Rule: 980NY(e)(3) The Response Time Interval
    The Exchange sets how long a COA takes RFR Responses, from half a second to a second. The filing kept this, and its
    examples stand with the present (e)(4).

  Rule: 980NY(e)(4) RFR Responses
    Any ATP Holder may respond while the COA runs, in cents and on the opposite side only. The filing kept this, and
    its examples stand with the present (e)(5), (e)(5)(A) and (e)(5)(B).

  Rule: 980NY(e)(5) Processing of COA Eligible Orders
    Once the time is up the order trades as far as it can. Its balance is ranked in the Consolidated Book, as shown with
    the present (e)(7), or starts another COA if it is marketable.

    Scenario: A marketable balance starts another COA
      C reaches the leg markets' 1.20, but needs 15 and they have 10. Nobody responds in the first 500 ms. R responds to
      the second COA.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.20, marked AON
      When 500 ms pass
      Then order C is waiting
      When a broker-dealer enters RFR Response R to sell 15 of the spread at 1.18
      And 500 ms pass
      Then order C buys 15 at 1.18

    @reading:earlier-marketable-by-ticks
    Scenario: A balance one cent short of the leg markets is ranked
      1.19 does not reach 1.20. Read the other way, within 10 ticks is marketable, and C starts another COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.19
      When 600 ms pass
      Then the COA ends on time
      And order C is ranked in the Consolidated Book with 10 at 1.19 under 980NY(e)(5)

    @edge @reading:earlier-marketable-by-ticks
    Scenario: A balance to sell that is one cent above the leg markets is ranked
      0.91 does not reach 0.90. Read the other way, within 10 ticks is marketable, and C starts another COA.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.91
      When 600 ms pass
      Then the COA ends on time
      And order C is ranked in the Consolidated Book with 10 at 0.91

    @edge
    Scenario: A balance that becomes marketable later trades like any resting order
      L brings the leg markets to 2.15 - 1.00 = 1.15.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the Response Time Interval ends
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      Then order C buys 10 at 1.15

    @edge @reading:earlier-auctions-without-limit
    Scenario: A balance that is still marketable after its second COA is ranked
      The leg markets bid 0.90 for only 10. Read the other way, C starts a third COA at 1,000 ms, and so on all day.

      Given COA-eligible order C has started a COA to sell 15 of the spread at 0.90, marked AON
      When 999 ms pass
      Then the COA is still running
      When 1 ms passes
      Then order C is ranked in the Consolidated Book with 15 at 0.90

    @edge
    Scenario Outline: A balance that reaches an AON order too large for it is marketable
      R fills 4. The other 6 are at S's price, so they wait in a second COA.

      Given a broker-dealer enters Electronic Complex Order S to <contra> 15 of the spread at <price>, marked AON
      And COA-eligible order C has started a COA to <side> 10 of the spread at <price>
      And a broker-dealer enters RFR Response R to <contra> 4 of the spread at <price>
      When 500 ms pass
      Then order C <trades> 4 at <price>
      And order C is waiting

      Examples:
        | side | price | contra | trades |
        | buy  | 1.15  | sell   | buys   |
        | sell | 0.95  | buy    | sells  |

    @edge
    Scenario: A marketable balance is ranked if it is now too small to be COA-eligible
      Given the class auctions orders of 10 or more
      And a broker-dealer enters Electronic Complex Order S to sell 15 of the spread at 1.15, marked AON
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      When 500 ms pass
      Then order C is ranked in the Consolidated Book with 6 at 1.15

    @edge @reading:earlier-marketable-balance-always-auctioned
    Scenario: A marketable balance is ranked if an unrelated order took part in the COA
      S and the leg markets offer only 2 + 10 = 12, and (e)(8)(A) then sends each balance to the Consolidated Book.
      Read the other way, this paragraph governs and C starts another COA.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.20, marked AON
      And a broker-dealer enters Electronic Complex Order S to sell 2 of the spread at 1.20
      When 500 ms pass
      Then order C is ranked in the Consolidated Book with 15 at 1.20

    @edge
    Scenario: A marketable FOK order is cancelled and starts no second COA
      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.20, marked FOK
      When 500 ms pass
      Then the remaining 15 of order C are cancelled
      And the COA ends on time

    @edge
    Scenario: Once ranked, the balance helps to fill a resting AON order that was too large for it
      C's 10 and D's 5 make S's 15, at the price of S, which was there first.

      Given a broker-dealer enters Electronic Complex Order S to sell 15 of the spread at 1.14, marked AON
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      When the Response Time Interval ends
      Then order S sells 15 at 1.14
      And order C buys 10 at 1.14

    @edge
    Scenario: A better-priced AON order that waited for the COA gets the balance first
      C and D can fill S or T. T offers less, and trades at their 1.15 since they were there before it.

      Given a broker-dealer enters Electronic Complex Order S to sell 15 of the spread at 1.14, marked AON
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order T to sell 15 of the spread at 1.12, marked AON
      When the Response Time Interval ends
      Then order T sells 15 at 1.15
      And order S does not trade

    @edge
    Scenario: The balance of an order that ended the COA is ranked in time to fill an IOC order that waited
      D's better bid ends the COA. Neither C nor D can fill S alone. Together in the Consolidated Book, they do.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 15 of the spread at 1.15, marked AON and IOC
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.16
      Then order S sells 15 at 1.15

    @edge
    Scenario: An order that joined has used the COA for its allocation, and not for later trades
      Under Rule 935NY a firm may trade with its own Customer in a COA, or once the order has been shown for a second.
      P fills C's 10 and 2 of A's 5 in the COA. Q takes the other 3 after A has been shown for only 100 ms.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a customer of F1 enters COA-eligible order A to buy 5 of the spread at 1.15
      And a firm of F1 enters RFR Response P to sell 12 of the spread at 1.15
      When the Response Time Interval ends
      Then order A buys 2 at 1.15
      And there is no alert
      When 100 ms later a firm of F1 enters Electronic Complex Order Q to sell 3 of the spread at 1.15
      Then an alert names F1 under 935NY
