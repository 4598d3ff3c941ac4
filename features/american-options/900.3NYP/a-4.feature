@assumed
Feature: 900.3NYP(a)(4) The collar table
  The filings cite this table and do not give it. We assume a collar value of 0.25 for prices up to 1.00, and above
  that 25% of the price, rounded down to a cent, but at most 2.50.

  Background:
    Given the class trades in all-penny increments
    And the away market in Jun 55 calls is 0.50 to 0.61
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 900.3NYP(a)(4)(C) Collar amounts
    Under 980NYP(a)(5)(A), a leg's missing side counts in the DBBO as one collar value away from the side that it has.
    The DBO of the spread is the Jun 50 call's offer less 0.50, and its DBB is that call's bid less 0.61.

    Scenario: At 2.00 the collar value is 25% of the price
      The missing offer is 2.00 + 0.50 = 2.50, so the DBBO is 1.39 to 2.00. Under 980NYP(f) a bid starts a COA from
      the midpoint of 1.695 up.

      Given the away market in Jun 50 calls is 2.00 bid and no offer
      When a broker-dealer enters order A to buy 10 of the spread at 1.69, marked COA
      And a broker-dealer enters order B to buy 10 of the spread at 1.70, marked COA
      Then the DBO of the spread is 2.00
      And order A starts no COA
      And order B starts a COA

    Scenario: Up to 1.00 it is 0.25
      The missing offer is 0.80 + 0.25 = 1.05, though 25% would be only 0.20. The DBO is 1.05 - 0.50.

      When the away market in Jun 50 calls is 0.80 bid and no offer
      Then the DBO of the spread is 0.55

    Scenario: It is never more than 2.50
      The missing bid is 40.00 - 2.50 = 37.50, though 25% would be 10.00. The DBB is 37.50 - 0.61.

      When the away market in Jun 50 calls is 40.00 offered and no bid
      Then the DBB of the spread is 36.89

    @edge
    Scenario Outline: The collar value is <collar> at a price of <bid>
      When the away market in Jun 50 calls is <bid> bid and no offer
      Then the DBO of the spread is <DBO>

      Examples:
        | bid   | collar | DBO   |
        | 1.00  | 0.25   | 0.75  |
        | 1.04  | 0.26   | 0.80  |
        | 9.96  | 2.49   | 11.95 |
        | 10.00 | 2.50   | 12.00 |
        | 10.04 | 2.50   | 12.04 |

    @edge @reading:order-collar-kept-exact
    Scenario: A rounded collar lets an order at the midpoint start a COA
      25% of 1.03 is 0.2575, which rounds down to 0.25. The DBBO is 0.42 to 0.78, and its midpoint is 0.60.
      Read the other way, the DBO is 0.7875, so C is under the midpoint and starts no COA.

      Given the away market in Jun 50 calls is 1.03 bid and no offer
      When a broker-dealer enters order C to buy 10 of the spread at 0.60, marked COA
      Then order C starts a COA to buy 10 at 0.60
