Feature: 900.3NY(e) What counts as a complex order on the legacy platform

  Background:
    Given the class is on the legacy platform

  Rule: 900.3NY(e) Legs and ratios
    Assumed, as the filings do not give this text. The limits on legs and ratios are those of Pillar.

    Scenario: A ratio of three to one is accepted
      Given "the ratio" buys 1 Jun 50 call and sells 3 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio at 1.00
      Then order C is accepted

    Scenario: A ratio of four to one is rejected
      Given "the ratio" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When a broker-dealer enters order C to buy 10 of the ratio at 1.00
      Then order C is rejected under 900.3NY(e)

    Scenario: A strategy cannot be requested without an order
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 requests the spread as request R
      Then request R is rejected under 900.3NY(e)
