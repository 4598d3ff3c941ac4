Feature: 980NY(e)(4) The Response Time Interval
  With these markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(3)(ii). We take a tick to be one cent.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the tick limit is 10

  Rule: 980NY(e)(4) The Response Time Interval
    The Exchange sets how long a COA takes RFR Responses, from half a second to a second. The COA-eligible order is
    allocated once that time is up. Before the filing the interval was defined in (e)(3).

    @also-before:coa-priority:980NY(e)(3)
    Scenario: RFR Responses may be entered only during the Response Time Interval
      R comes at 499 ms, and does not extend the COA. S has the better price, but comes at 500 ms, as the COA ends.

      Given the Response Time Interval is 500 ms
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 499 ms later a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      And 1 ms later a broker-dealer enters RFR Response S to sell 10 of the spread at 1.12
      Then the COA ends on time under 980NY(e)(4)
      And order C buys 10 at 1.15
      And RFR Response S is rejected

    @also-before:coa-priority:980NY(e)(3)
    Scenario: The Exchange sets the Response Time Interval to one second
      R is in time at 999 ms, and C is allocated at 1,000 ms and no sooner.

      Given the Response Time Interval is 1000 ms
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 999 ms pass
      Then the COA is still running
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      Then order C does not trade
      When 1 ms passes
      Then order C buys 10 at 1.15

    @also-before:coa-priority:980NY(e)(3)
    Scenario: A Response Time Interval under 500 milliseconds or over one second is refused
      Each length is one millisecond outside the bounds.

      Then setting the Response Time Interval to 499 ms is refused under 980NY(e)(4)
      And setting the Response Time Interval to 1001 ms is refused under 980NY(e)(4)

    @edge @assumed @also-before:coa-priority:980NY(e)(3)
    Scenario: The COA-eligible order is allocated at 500 ms where no length has been set
      We assume a Response Time Interval of 500 ms, the shortest that is allowed.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      When 499 ms pass
      Then order C does not trade
      When 1 ms passes
      Then order C buys 10 at 1.15

    @edge @also-before:coa-priority:980NY(e)(3)
    Scenario: A COA that ended early does not end again when its time is up
      D's better bid ends C's COA at 300 ms.

      Given the Response Time Interval is 500 ms
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 300 ms later a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.16
      And 200 ms pass
      Then the COA of order C ends early
      And order C is ranked in the Consolidated Book with 10 at 1.15

    @edge
    Scenario: The time runs from the start of the COA, not from the order's arrival
      C is 11 ticks from the Complex BO until the new offer brings that to 1.19.

      Given the Response Time Interval is 500 ms
      And a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.09
      When 300 ms later a broker-dealer offers 10 Jun 50 calls at 2.19
      And 499 ms pass
      Then the COA is still running
      When 1 ms passes
      Then the COA ends on time

    @edge
    Scenario: The time left from a COA that ended early does not cut the next one short
      Given the Response Time Interval is 500 ms
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 300 ms later a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.16
      And 499 ms pass
      Then the COA of order C ends early
      And the COA of order D is still running
