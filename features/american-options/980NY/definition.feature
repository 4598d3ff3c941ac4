Feature: 980NY Electronic Complex Order
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). A negative price is
  a credit to the buyer.

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NY What an Electronic Complex Order is
    The rule governs every Complex Order that is entered into the System. It takes the meaning of Complex Order from
    900.3NY(e), which is not among the filings.

    Scenario: A Complex Order entered into the System is handled as an Electronic Complex Order
      C's limit reaches the leg markets' offer of 1.20.

      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order C is accepted under 980NY
      And order C buys 10 at 1.20 under 980NY

    @assumed
    Scenario: An order in one series is not an Electronic Complex Order
      We assume that 964NY trades such an order at the best offer, here 2.20.

      When a broker-dealer enters order A to buy 10 Jun 50 calls at 2.20
      Then order A buys 10 at 2.20 under 964NY

    @assumed @reading:legacy-any-ratio-and-number-of-legs
    Scenario: A ratio of three to one makes a Complex Order, and four to one does not
      We assume that 900.3NY(e) allows a ratio of three to one at most. Read the other way, D is accepted too.

      Given "the three to one" buys 1 Jun 50 call and sells 3 Jun 55 calls
      And "the four to one" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When a broker-dealer enters order C to buy 2 of the three to one at -1.00
      And a broker-dealer enters order D to buy 2 of the four to one at -2.00
      Then order C is accepted
      And order D is rejected

    @edge @assumed
    Scenario: Legs in two classes do not make a Complex Order
      We assume that 900.3NY(e) wants every leg in one class.

      Given "the package" buys 1 Jun 50 call and sells 1 ABC Jun 55 call
      When a broker-dealer enters order C to buy 10 of the package at 1.00
      Then order C is rejected

    @edge
    Scenario: The Complex BBO is the net price of the legs at the Exchange's best prices
      The bid is 2 x 2.00 - 3 x 1.10 = 0.70 and the offer 2 x 2.20 - 3 x 1.00 = 1.40. Neither a resting Electronic
      Complex Order nor another exchange's price counts.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And the away market in Jun 50 call is 2.05 to 2.15
      When a broker-dealer bids for 1 of the ratio spread at 1.00
      Then the Complex BB of the ratio spread is 0.70
      And the Complex BO of the ratio spread is 1.40

    @edge @before:pillar-complex-orders @reading:no-complex-orders-before-980nyp
    Scenario: Before 980NYP existed, this rule governed a Pillar class too
      Read the other way, no rule provided for Electronic Complex Orders on Pillar, and R and C are rejected.

      Given the class is on the Pillar platform
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05
      Then order C buys 10 at 1.05 under 980NY
      And order R sells 10 at 1.05 under 980NY
