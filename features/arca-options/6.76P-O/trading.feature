@assumed
Feature: 6.76P-O Trading in a single series
  The filings do not give this rule. We assume that an order trades at the resting prices and never through an away
  price, and that its balance is routed if it still reaches an away price, and otherwise rests.

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.76P-O Matching, away prices and routing
    Order T arrives, and meets what rests here.

    Scenario: An order trades at the resting prices, best first, and rests the balance
      T takes 5 at 2.10 and 5 at 2.11. Its other 2 do not reach the away offer of 2.20, so they rest.

      Given a broker-dealer offers 5 Jun 50 calls at 2.11
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      When a broker-dealer enters order T to buy 12 Jun 50 calls at 2.11
      Then order T buys 5 at 2.10 and 5 at 2.11 under 6.76P-O
      And order T rests with 2 at 2.11

    Scenario: An order trades here as far as the away price, and the balance is routed
      T takes the 6 at 2.20. The offer here at 2.21 is worse than the away offer, so 10 - 6 = 4 are routed.

      Given a broker-dealer offers 6 Jun 50 calls at 2.20
      And a broker-dealer offers 6 Jun 50 calls at 2.21
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21
      Then order T buys 6 at 2.20
      And the remaining 4 of order T are routed under 6.76P-O

    Scenario: An ISO trades through the away price, and its balance is not routed
      T takes the 6 at 2.21 despite the away offer of 2.20, and its other 4 rest.

      Given a broker-dealer offers 6 Jun 50 calls at 2.21
      When a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21, marked ISO
      Then order T buys 6 at 2.21 under 6.76P-O
      And order T rests with 4 at 2.21

    @edge
    Scenario: An IOC order that would trade through the away price is cancelled
      Given a broker-dealer bids for 10 Jun 50 calls at 1.99
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 1.99, marked IOC
      Then order T does not trade
      And order T is cancelled

    @edge
    Scenario: An order held up by an away price trades once that price moves off
      Given a broker-dealer bids for 10 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is 2.00 to 2.09
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.10
      Then order T does not trade
      When the away market in Jun 50 calls is 2.00 to 2.20
      Then order T sells 10 at 2.10 under 6.76P-O

    @edge
    Scenario: A displayed order sets the NBBO, and a non-displayed one does not
      When a broker-dealer bids for 10 Jun 50 calls at 2.09
      And a broker-dealer offers 10 Jun 50 calls at 2.11, marked non-displayed
      Then the NBB of the Jun 50 call is 2.09
      And the NBO of the Jun 50 call is 2.20
