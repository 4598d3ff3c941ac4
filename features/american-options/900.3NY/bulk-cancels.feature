@assumed
Feature: 900.3NY Bulk cancels
  The text is not among the filings. We assume what the FIX specification says of a cancel that names no order.

  Background:
    Given the class is on the legacy platform

  Rule: 900.3NY One request cancels many orders

    Scenario: An MPID's Day order is cancelled, and its GTC order is spared
      A and B are both F1's, and only B is good till cancelled.

      Given a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.05
      And a broker-dealer of F1 enters order B to buy 10 Jun 50 calls at 2.05, marked GTC
      When a bulk cancel arrives, with only mpid F1
      Then order A is cancelled under 900.3NY
      And order B rests with 10 at 2.05
