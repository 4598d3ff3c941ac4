@assumed
Feature: 6.76P-O The start of trading in a series
  The filings do not give this rule. We assume that when a series opens its orders first trade here, and that one which
  still locks or crosses an away price is then routed, as an arriving order would be.

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.76P-O Routing at an opening
    Quotes, ISOs and orders that are not displayed are never routed.

    Scenario: An order that locks the away price is routed, and one a cent short stays
      The away offer is 2.20. T bids that, and R bids 2.19.

      Given a broker-dealer enters order T to buy 10 Jun 50 calls at 2.20
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.19
      When the class opens
      Then order T is routed under 6.76P-O
      And order R rests with 10 at 2.19

    Scenario: An order trades here, as far as the away price, before its balance is routed
      T finds 4 at the away offer of 2.20. The 5 at 2.21 are worse than that offer, so 10 - 4 = 6 are routed.

      Given a broker-dealer enters order B to sell 4 Jun 50 calls at 2.20
      And a broker-dealer enters order C to sell 5 Jun 50 calls at 2.21
      And a broker-dealer enters order T to buy 10 Jun 50 calls at 2.21
      When the class opens
      Then order T buys 4 at 2.20
      And the remaining 6 of order T are routed under 6.76P-O
      And order C rests with 5 at 2.21

    @edge
    Scenario: An ISO or a non-displayed order is not routed
      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.00, marked ISO
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 2.00, marked non-displayed
      When the class opens
      Then order A rests with 10 at 2.00
      And order B rests with 10 at 2.00

    @edge
    Scenario: A quote through the away price is cancelled if it locks this book
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.21
      And market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      When the class opens
      Then quote Q is cancelled under 6.76P-O
      And order R rests with 10 at 2.21
