@assumed
Feature: 7.37E Market makers' quotes
  The filings do not give this rule. We assume that a quote replaces the last one with its id, and that each side trades
  like an order, except that it is never routed.

  Background:
    Given the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Quotes
    A quote is displayed, so it can be the PBB or the PBO.

    Scenario: An arriving quote trades at the resting order's price, and the balance rests
      Its bid of 10.13 takes the 60 offered at 10.12, which leaves 40.

      Given a broker-dealer offers 60 shares at 10.12
      When market maker M2 sends quote Q in XYZ at 10.13 bid and no offer for 100
      Then quote Q buys 60 at 10.12 under 7.37E
      And quote Q rests with 40 at 10.13

    Scenario: A new quote takes the place of the old, and a side left out is withdrawn
      The bid of 10.11 is gone, so the PBB is the away bid again. The offer has moved from 10.13 to 10.14.

      Given market maker M2 sends quote Q in XYZ at 10.11 to 10.13
      When market maker M2 sends quote Q in XYZ at 10.14 offered and no bid
      Then the PBB of XYZ is 10.08
      And the PBO of XYZ is 10.14

    Scenario: A quote that locks an away price rests, and is not routed
      An order to buy at the away offer of 10.16 would be routed.

      When market maker M2 sends quote Q in XYZ at 10.16 bid and no offer for 100
      Then quote Q rests with 100 at 10.16

    @edge
    Scenario: A quote that may not trade and would lock this book is cancelled
      A trade at 10.17 would go through the away offer of 10.16.

      Given a broker-dealer offers 100 shares at 10.17
      When market maker M2 sends quote Q in XYZ at 10.17 bid and no offer for 100
      Then quote Q does not trade
      And quote Q is cancelled under 7.37E

    @edge
    Scenario Outline: A quote that is sent again keeps its time unless it has grown
      Given market maker M2 sends quote Q in XYZ at 10.12 offered and no bid for <first size>
      And a broker-dealer enters order R to sell 100 shares at 10.12
      When market maker M2 sends quote Q in XYZ at 10.12 offered and no bid for 100
      And a broker-dealer bids for 1 share at 10.12
      Then <first> sells 1 at 10.12

      Examples:
        | first size | first   |
        | 101        | quote Q |
        | 100        | quote Q |
        | 99         | order R |
