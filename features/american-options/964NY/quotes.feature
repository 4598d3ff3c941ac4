@assumed
Feature: 964NY Market makers' quotes on the legacy platform
  No filing gives this text. We assume that, as on Pillar, a quote replaces the last one of the same name and trades
  like an order, but is never routed.

  Background:
    Given the class is on the legacy platform
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Quotes

    Scenario: An arriving quote trades at the resting order's price and rests the balance
      Q's bid takes R's 6 at 2.10, which leaves 10 - 6 = 4.

      Given a broker-dealer enters order R to sell 6 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.11 bid and no offer for 10
      Then quote Q buys 6 at 2.10 under 964NY
      And quote Q rests with 4 at 2.11

    Scenario: A new quote takes the place of the old, and a side left out is withdrawn
      The bid falls to 2.08. With the 2.11 offer gone, the best offer is the away 2.20.

      Given market maker M2 sends quote Q in Jun 50 calls at 2.09 to 2.11
      When market maker M2 sends quote Q in Jun 50 calls at 2.08 bid and no offer
      Then the NBB of the Jun 50 call is 2.08
      And the NBO of the Jun 50 call is 2.20

    Scenario: A quote that locks an away price rests and is not routed
      Q's offer equals the away bid of 2.00.

      When market maker M2 sends quote Q in Jun 50 calls at 2.00 offered and no bid for 10
      Then quote Q rests with 10 at 2.00

    @edge
    Scenario: A quote that may not trade and would lock this book is cancelled
      A trade at 2.21 would be through the away offer of 2.20.

      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.21
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer for 10
      Then quote Q does not trade
      And quote Q is cancelled under 964NY

    @edge
    Scenario Outline: A quote sent again keeps its time unless it has grown
      Q and R end with the same size, so the one contract goes to the earlier.

      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer for <first size>
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer for 10
      And a broker-dealer offers 1 Jun 50 call at 2.10
      Then <buyer> buys 1 at 2.10

      Examples:
        | first size | buyer   |
        | 11         | quote Q |
        | 10         | quote Q |
        | 9          | order R |
