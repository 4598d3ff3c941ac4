@assumed
Feature: 6.62P-O Entering, changing and ending orders
  The filings do not give this rule. We assume that a limit order for one option series can be changed or cancelled
  while it is open, and lasts as its time in force says. Market orders and complex orders are not modelled here.

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 6.62P-O Orders and instructions
    An order is checked, accepted and then processed.

    Scenario: A limit order rests, can be changed, and ends when it is cancelled
      Neither 2.10 nor 2.11 reaches the away offer of 2.20.

      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      Then order A is accepted under 6.62P-O
      When the sender changes order A to 8 at 2.11
      Then order A rests with 8 at 2.11
      When the sender cancels order A
      Then order A is cancelled under 6.62P-O

    Scenario: An IOC order trades what it can and the rest is cancelled
      6 are offered, which leaves 10 - 6 = 4.

      Given a broker-dealer offers 6 Jun 50 calls at 2.10
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked IOC
      Then order A buys 6 at 2.10
      And the remaining 4 of order A are cancelled under 6.62P-O

    Scenario: A Day order ends at the close, and a GTC order when its series expires
      It is 2 March 2026. The June series expire on 18 June.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked GTC
      When the day closes
      Then order A is cancelled under 6.62P-O
      When the day 2026-06-18 starts
      Then order B rests with 10 at 2.10
      When the day closes
      Then order B is cancelled under 6.62P-O

    @edge
    Scenario: An instruction for an order never sent is refused
      When the sender cancels order Z
      Then the cancel of order Z is refused under 6.62P-O

    @edge
    Scenario Outline: An order that this venue does not take is rejected
      When a broker-dealer enters order A to buy <order>
      Then order A is rejected under 6.62P-O

      Examples:
        | order                                                |
        | 10 Jun 50 calls at the market                        |
        | 0 Jun 50 calls at 2.10                               |
        | 10 of the spread at 1.05                             |
        | 100 shares at 10.12                                  |
        | 10 Jun 50 calls at 2.10, marked Discretionary Pegged |

    @edge
    Scenario: A complex cross, and a request to create a strategy, are rejected
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      And F1 requests the spread as request R
      Then order X is rejected under 6.62P-O
      And order Y is rejected under 6.62P-O
      And request R is rejected under 6.62P-O

    @edge
    Scenario Outline: An order has a greatest size and price, and one session
      We assume the gateway's limits of 999,999 contracts and 9,999.99.

      Given the class trades in all-penny increments
      When a broker-dealer enters order A to sell <terms>
      Then order A <outcome>

      Examples:
        | terms                                       | outcome                   |
        | 999,999 Jun 50 calls at 9999.99             | is accepted               |
        | 1,000,000 Jun 50 calls at 2.50              | is rejected under 6.62P-O |
        | 1 Jun 50 call at 10000.00                   | is rejected under 6.62P-O |
        | 1 Jun 50 call at 2.50, marked core session  | is accepted               |
        | 1 Jun 50 call at 2.50, marked early session | is rejected under 6.62P-O |
        | 1 Jun 50 call at 2.50, marked late session  | is rejected under 6.62P-O |
