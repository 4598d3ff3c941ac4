@assumed
Feature: 900.3NY Entering, changing and ending orders on the legacy platform
  No filing gives this text. We assume that orders are handled as on Pillar. Only options trade. An open order may be
  changed or cancelled, and ends at the close or, if GTC, when its series expires. A Complex QCC of at least 1,000
  contracts a leg crosses at once or is cancelled.

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 900.3NY Orders and instructions

    Scenario: An order is accepted, changed and cancelled
      A bids below the 2.20 offer throughout, so it stays open.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      When the sender changes order A to 8 at 2.11
      Then order A rests with 8 at 2.11
      When the sender cancels order A
      Then order A is accepted under 900.3NY
      And order A is cancelled under 900.3NY

    Scenario: A cancel that comes after the last fill is refused
      A takes the 10 offered at 2.20, so nothing is left to cancel.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20
      When the sender cancels order A
      Then order A buys 10 at 2.20
      And the cancel of order A is refused under 900.3NY

    Scenario: A Day order ends at the close, and a GTC order when its series expires
      Both are entered in March. The June series expire on Thursday the 18th, since the Friday is a holiday.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked Day
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked GTC
      When the day 2026-06-18 starts
      Then order A is cancelled under 900.3NY
      And order B rests with 10 at 2.10
      When the day closes
      Then order B is cancelled under 900.3NY

    @edge
    Scenario: An order for the stock is rejected
      When a broker-dealer enters order A to buy 100 shares at 50.00
      Then order A is rejected under 900.3NY

    @edge @reading:exposure-any-two-orders
    Scenario: A Complex QCC of 1,000 crosses inside the legs' prices
      The legs allow the spread from 2.00 - 1.10 = 0.90 to 2.20 - 1.00 = 1.20. Read the other way, the cross also draws
      an alert under 935NY, as F1 is on both sides.

      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X buys 1000 at 1.05 under 900.3NY
      And order Y sells 1000 at 1.05 under 900.3NY

    @edge
    Scenario: A Complex QCC of 999 is cancelled
      When F1 crosses order X with order Y, to buy 999 of the spread at 1.05
      Then order X is cancelled under 900.3NY
      And order Y is cancelled under 900.3NY

    @edge
    Scenario Outline: An order has a greatest size and price, and one session
      We assume the gateway's limits of 999,999 contracts and 9,999.99.

      Given the class trades in all-penny increments
      When a broker-dealer enters order A to sell <terms>
      Then order A <outcome>

      Examples:
        | terms                                       | outcome                   |
        | 999,999 Jun 50 calls at 9999.99             | is accepted               |
        | 1,000,000 Jun 50 calls at 2.50              | is rejected under 900.3NY |
        | 1 Jun 50 call at 10000.00                   | is rejected under 900.3NY |
        | 1 Jun 50 call at 2.50, marked core session  | is accepted               |
        | 1 Jun 50 call at 2.50, marked early session | is rejected under 900.3NY |
        | 1 Jun 50 call at 2.50, marked late session  | is rejected under 900.3NY |
