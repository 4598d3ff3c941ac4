@assumed
Feature: 900.3NY Self-trade prevention
  The text is not among the filings. We assume what the FIX specification says of tag 7928.

  Background:
    Given the class is on the legacy platform

  Rule: 900.3NY Two orders of one MPID that ask not to trade together

    Scenario: The later order asks to be cancelled itself
      A and B are both F1's and both ask for prevention. B came later, so its choice counts and A's does not.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10, marked cancel oldest
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel newest
      Then order B is cancelled under 900.3NY
      And order A rests with 10 at 2.10

    @reading:exposure-any-two-orders
    Scenario: They trade if only one asks
      Read the other way, 935NY takes any two orders of one MPID for agent and principal, and raises an alert.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.10
      When a broker-dealer of F1 enters order B to sell 10 Jun 50 calls at 2.10, marked cancel newest
      Then order B sells 10 at 2.10
