Feature: 980NYP(f)(5) Prohibited Conduct related to COAs
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).
  Each bid of 1.11 below beats the COA Order's 1.10, and so ends its COA early under (f)(3)(A).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms

  Rule: 980NYP(f)(5) A pattern or practice of ending COAs early is misconduct
    The text gives no count and no remedy. We raise an alert for each early end that takes an MPID past a daily number,
    the early end limit, and we block nothing.

    Scenario: One early end is no pattern
      F1 ends one COA, which does not take it past the limit of 1.

      Given the early end limit is set to 1
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a firm of F1 bids for 1 of the spread at 1.11
      Then the COA ends early
      And there is no alert

    @assumed @reading:early-ends-raise-no-alert
    Scenario: Three early ends pass, and the fourth and fifth each raise an alert
      We assume an early end limit of 3. Read the other way, patterns are left to surveillance staff, with no alert.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And COA Order D has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And COA Order E has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      Then there is no alert
      When COA Order F has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      Then an alert names F1 under 980NYP(f)(5)
      When COA Order G has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 enters ECO B to buy 1 of the spread at 1.11
      Then 2 alerts name F1
      And ECO B rests with 1 at 1.11

    @edge @reading:early-ends-raise-no-alert @reading:responses-are-never-unrelated
    Scenario: An RFR Response at the DBB counts
      Read the other way, there is no alert: an RFR Response is never unrelated, or nothing is counted at all.

      Given the early end limit is set to 0
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a firm of F1 enters RFR Response R to sell 10 of the spread at 0.90, marked GTX
      Then the COA ends early
      And an alert names F1 under 980NYP(f)(5)

    @edge @reading:early-ends-raise-no-alert
    Scenario: A quote that brings the DBO to the COA initiation price counts
      Read the other way, nothing is counted, and there is no alert.

      Given the early end limit is set to 0
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.10
      Then the COA ends early
      And an alert names M2 under 980NYP(f)(5)

    @edge
    Scenario: Each MPID has its own count
      Given the early end limit is set to 1
      And COA Order C has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And COA Order D has started a COA to buy 10 of the spread at 1.10
      When a firm of F2 bids for 1 of the spread at 1.11
      Then the COA ends early
      And there is no alert

    @edge
    Scenario: The count starts again each day
      Given the early end limit is set to 1
      And COA Order C has started a COA to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.20  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      When COA Order D has started a COA to buy 10 of the spread at 1.10
      And a firm of F1 bids for 1 of the spread at 1.11
      Then the COA ends early
      And there is no alert

    @edge
    Scenario: Responding to a COA that runs its full time does not count
      Given the early end limit is set to 0
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a firm of F1 enters RFR Response R to sell 10 of the spread at 1.08
      And the Response Time Interval ends
      Then there is no alert
