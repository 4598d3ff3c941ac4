@assumed
Feature: 6.76P-O Market makers' quotes
  The filings do not give this rule. We assume that a quote replaces the last one with its id, that each side trades
  like an order, and that it is never routed.

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.76P-O Quotes
    A quote is for 10 contracts a side unless a size is given.

    Scenario: An arriving quote trades at the resting order's price and rests the balance
      Q's bid of 2.11 takes the 6 offered at 2.10, which leaves 10 - 6 = 4.

      Given a broker-dealer enters order R to sell 6 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.11 bid and no offer
      Then quote Q buys 6 at 2.10 under 6.76P-O
      And quote Q rests with 4 at 2.11

    Scenario: A new quote takes the place of the old, and a side left out is withdrawn
      The bid drops to 2.08. The offer of 2.11 is gone, so the NBO is the away market's 2.20.

      Given market maker M2 sends quote Q in Jun 50 calls at 2.09 to 2.11
      When market maker M2 sends quote Q in Jun 50 calls at 2.08 bid and no offer
      Then quote Q rests with 10 at 2.08
      And the NBO of the Jun 50 call is 2.20

    @edge
    Scenario: A quote that locks the away price rests and is not routed
      When market maker M2 sends quote Q in Jun 50 calls at 2.20 bid and no offer
      Then quote Q rests with 10 at 2.20

    @edge
    Scenario: A quote that may not trade and would lock this book is cancelled
      A trade at 2.21 would be through the away offer of 2.20.

      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.21
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      Then quote Q does not trade
      And quote Q is cancelled under 6.76P-O

    @edge
    Scenario Outline: A quote sent again keeps its time unless it has grown
      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer for 10
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer for <new size>
      And a broker-dealer offers 1 Jun 50 call at 2.10
      Then <first in line> buys 1 at 2.10

      Examples:
        | new size | first in line |
        | 10       | quote Q       |
        | 11       | order R       |
