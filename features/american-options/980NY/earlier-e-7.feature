@before:coa-priority
Feature: 980NY(e)(7) The COA before the filing: Firm Quote Requirements
  With these markets the leg markets bid 0.90 (2.00 - 1.10) for the spread and offer it at 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(1). We take a tick to be one cent.
  An RFR Response trades at its own price, since (e)(6) starts from the best priced interest.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(7) Firm Quote Requirements for COA-eligible Orders
    An RFR Response can be modified but not withdrawn. It is firm for the COA-eligible order and for others that arrive
    during the COA. That it stays out of the Consolidated Book and expires is shown with the present (e)(5)(C).

    Scenario: An RFR Response is modified, cannot be withdrawn, and trades on its new terms
      R becomes 6 at 1.14. The cancel comes at 499 ms, before the Response Time Interval is over.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When the sender changes RFR Response R to 6 at 1.14
      And 499 ms later the sender cancels RFR Response R
      And the Response Time Interval ends
      Then the cancel of RFR Response R is refused under 980NY(e)(7)
      And order C buys 6 at 1.14

    Scenario: An RFR Response for 14 is firm for the COA-eligible order of 10 and for one that joins
      C takes 10, and D the other 14 - 10 = 4.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 14 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.15
      When the Response Time Interval ends
      Then order C buys 10 at 1.15
      And order D buys 4 at 1.15

    Scenario: It is not firm for an order that does not ask for a COA
      The 4 that C leaves expire, though D bids their price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 14 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      When the Response Time Interval ends
      Then order D does not trade
      And the remaining 4 of RFR Response R are cancelled under 980NY(e)(7)

    @edge
    Scenario: It is firm for a COA-eligible order that ends the COA
      D's better offer ends the COA. C sells 10 to R, and D the other 4.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 14 of the spread at 0.95
      When a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.94
      Then order D sells 4 at 0.95

    @edge @reading:earlier-any-opposite-order-responds
    Scenario: An ordinary order that is waiting for the COA can be withdrawn
      Read the other way, S is an RFR Response, so the cancel is refused and S sells 10.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.12
      When the sender cancels order S
      And the Response Time Interval ends
      Then order S is cancelled
      And order C does not trade
