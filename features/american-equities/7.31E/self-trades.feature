@assumed
Feature: 7.31E Self-trade prevention
  The text is not among the filings. We assume what the FIX specification says of tag 7928.

  Rule: 7.31E Two orders of one MPID that ask not to trade together

    Scenario: The later order asks to be cancelled itself
      A and B are both F1's and both ask for prevention. B came later, so its choice counts and A's does not.

      Given a broker-dealer of F1 enters order A to buy 10 shares at 10.12, marked cancel oldest
      When a broker-dealer of F1 enters order B to sell 10 shares at 10.12, marked cancel newest
      Then order B is cancelled under 7.31E
      And order A rests with 10 at 10.12

    Scenario: They trade if only one asks
      Given a broker-dealer of F1 enters order A to buy 10 shares at 10.12
      When a broker-dealer of F1 enters order B to sell 10 shares at 10.12, marked cancel newest
      Then order B sells 10 at 10.12

    @edge
    Scenario: An order that is ahead of the MPID's own trades first
      Given a broker-dealer of F2 enters order C to buy 4 shares at 10.12
      And a broker-dealer of F1 enters order A to buy 10 shares at 10.12, marked cancel newest
      When a broker-dealer of F1 enters order B to sell 10 shares at 10.12, marked cancel newest
      Then order B sells 4 at 10.12
      And the remaining 6 of order B are cancelled

    @edge
    Scenario: A peg does not use its discretion to meet its MPID's order
      Given the away market in XYZ is 10.08 to 10.16
      And a broker-dealer of F1 enters order A to buy 10 shares at 10.15, marked Discretionary Pegged and cancel newest
      When a broker-dealer of F1 enters order B to sell 10 shares at 10.11, marked cancel oldest
      Then order A is cancelled
      And order B rests with 10 at 10.11
