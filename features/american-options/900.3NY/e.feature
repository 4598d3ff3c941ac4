@assumed
Feature: 900.3NY(e) Complex Order
  980NY names this paragraph, but no filing gives its text. We assume that it is the same as on Pillar: 2 to 12
  different series of one class, with no leg's ratio more than three times another's.

  Background:
    Given the class is on the legacy platform

  Rule: 900.3NY(e) Legs and ratios

    Scenario: A ratio of three to one is accepted
      The larger leg is exactly three times the smaller.

      Given "the ratio" buys 1 Jun 50 call and sells 3 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio at 1.00
      Then order C is accepted

    @reading:legacy-any-ratio-and-number-of-legs
    Scenario: A ratio of four to one is rejected
      The larger leg is more than three times the smaller. Read the other way, any ratio will do and C is accepted.

      Given "the ratio" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio at 1.00
      Then order C is rejected under 900.3NY(e)

    @edge
    Scenario: A strategy cannot be requested without an order
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 requests the spread as request R
      Then request R is rejected under 900.3NY(e)
