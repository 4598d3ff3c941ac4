@assumed
Feature: 964NYP Market Makers' quotes
  We assume this rule, since the filings do not give its text. A quote replaces the last one with its id, and each side
  is checked and traded like an order, but never routed. A side that an away price keeps from trading is cancelled if it
  would lock or cross this book. A side sent again at the same price and no larger keeps its time.

  A quote is for 10 contracts a side unless a step gives its size.

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Quotes
    A Market Maker's bid and offer stand in the book until they trade or its next quote takes their place.

    Scenario: Orders trade with both sides of the latest quote, at its prices
      The second quote takes the place of the first, so the buyer pays 2.16 and the seller gets 2.04.

      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      And market maker M2 sends quote Q in Jun 50 calls at 2.04 to 2.16
      When a broker-dealer bids for 4 Jun 50 calls at 2.18
      And a broker-dealer offers 3 Jun 50 calls at 2.02
      Then quote Q sells 4 at 2.16 under 964NYP
      And quote Q buys 3 at 2.04 under 964NYP

    Scenario: An arriving quote trades at the resting order's price and rests the balance
      Q bids 2.12 for 10 and finds 6 at 2.10.

      Given a broker-dealer offers 6 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.12 bid and no offer
      Then quote Q buys 6 at 2.10 under 964NYP
      And quote Q rests with 4 at 2.12

    Scenario: A quote trades as far as the away price, and a balance that would lock this book is cancelled
      Q takes the 6 at 2.20. It may not pay 2.21, which is above the away offer, and may not rest against that offer.

      Given a broker-dealer offers 6 Jun 50 calls at 2.20
      And a broker-dealer offers 10 Jun 50 calls at 2.21
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 bid and no offer
      Then quote Q buys 6 at 2.20
      And the remaining 4 of quote Q are cancelled under 964NYP

    @edge
    Scenario Outline: A side that a new quote leaves out is withdrawn
      The NBB or NBO then falls back to the away price.

      Given the market maker quotes Jun 50 calls at 2.05 to 2.15
      When the market maker <next>
      Then the NBB of the Jun 50 call is <NBB>
      And the NBO of the Jun 50 call is <NBO>

      Examples:
        | next                                           | NBB  | NBO  |
        | quotes Jun 50 calls at 2.15 offered and no bid | 2.00 | 2.15 |
        | quotes Jun 50 calls at 2.05 bid and no offer   | 2.05 | 2.20 |
        | withdraws from Jun 50 calls                    | 2.00 | 2.20 |

    @edge
    Scenario Outline: A new size replaces the old and does not add to it
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 bid and no offer for 10
      When market maker M2 sends quote Q in Jun 50 calls at 2.05 bid and no offer for <size>
      Then quote Q rests with <size> at 2.05

      Examples:
        | size |
        | 4    |
        | 10   |
        | 25   |

    @edge
    Scenario: A quote that moves onto its own old price does not trade with itself
      Given market maker M2 sends quote Q in Jun 50 calls at 2.08 to 2.12
      When market maker M2 sends quote Q in Jun 50 calls at 2.12 to 2.16
      Then quote Q does not trade
      And the NBB of the Jun 50 call is 2.12
      And the NBO of the Jun 50 call is 2.16

    @edge
    Scenario: A quote with another id leaves the first in place, and may trade with it
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10
      When market maker M3 sends quote U in Jun 50 calls at 2.11 to 2.15
      Then quote U buys 10 at 2.10
      And quote Q sells 10 at 2.10

    @edge
    Scenario: A quote that locks this book during a halt waits and trades when the halt ends
      Given a broker-dealer offers 10 Jun 50 calls at 2.10
      And the class is halted
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer
      Then quote Q does not trade
      When the class reopens
      Then quote Q buys 10 at 2.10

    @edge
    Scenario Outline: A quote through the away price rests, unless it would lock or cross this book
      Given a broker-dealer enters order R to <side> 10 Jun 50 calls at <price>
      When market maker M2 sends quote Q in Jun 50 calls at <quote>
      Then quote Q <outcome>
      And order R rests with 10 at <price>

      Examples:
        | side | price | quote                   | outcome                   |
        | sell | 2.22  | 2.21 bid and no offer   | rests with 10 at 2.21     |
        | sell | 2.21  | 2.21 bid and no offer   | is cancelled under 964NYP |
        | sell | 2.21  | 2.22 bid and no offer   | is cancelled under 964NYP |
        | buy  | 1.98  | 1.99 offered and no bid | rests with 10 at 1.99     |
        | buy  | 1.99  | 1.99 offered and no bid | is cancelled under 964NYP |

    @edge
    Scenario: Only the side that would lock this book is cancelled
      Given a broker-dealer offers 10 Jun 50 calls at 2.21
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 to 2.30
      Then quote Q is cancelled under 964NYP
      And quote Q rests with 10 at 2.30

    @edge
    Scenario: A hidden order may lock this book where a quote may not
      Given a broker-dealer offers 10 Jun 50 calls at 2.21
      When a market maker enters order T to buy 10 Jun 50 calls at 2.21, marked non-displayed
      Then order T rests with 10 at 2.21

    @edge
    Scenario Outline: A bid sent again keeps its time only if its price is unchanged and its size has not grown
      Q and R end up bidding 2.10 for 10 each, so a single contract goes to whichever is earlier.

      Given market maker M2 sends quote Q in Jun 50 calls at <first quote>
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 to 2.15 for 10
      And a broker-dealer offers 1 Jun 50 call at 2.10
      Then <earlier> buys 1 at 2.10

      Examples:
        | first quote         | earlier |
        | 2.10 to 2.15 for 10 | quote Q |
        | 2.10 to 2.15 for 11 | quote Q |
        | 2.10 to 2.16 for 10 | quote Q |
        | 2.10 to 2.15 for 9  | order R |
        | 2.09 to 2.15 for 10 | order R |
        | 2.11 to 2.15 for 10 | order R |

    @edge
    Scenario: Refilling a partly traded side loses its time
      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer
      And a broker-dealer offers 1 Jun 50 call at 2.10
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 bid and no offer
      And a broker-dealer offers 1 Jun 50 call at 2.10
      Then order R buys 1 at 2.10
      And quote Q rests with 10 at 2.10

    @edge
    Scenario Outline: A quote whose bid is not below its offer is rejected whole
      When market maker M2 sends quote Q in Jun 50 calls at <bid> to 2.10
      Then quote Q is rejected under 964NYP
      And the NBB of the Jun 50 call is 2.00
      And the NBO of the Jun 50 call is 2.20

      Examples:
        | bid  |
        | 2.10 |
        | 2.11 |

    @edge
    Scenario: A side that fails an order's checks is rejected, and the other side rests
      The bid of 2.055 is no multiple of the 0.01 tick.

      When market maker M2 sends quote Q in Jun 50 calls at 2.055 to 2.15
      Then quote Q is rejected under 960NY
      And the NBB of the Jun 50 call is 2.00
      And quote Q rests with 10 at 2.15

    @edge @reading:book-rejected-side-leaves-earlier-quote
    Scenario: An order finds nothing left of a quote whose successor was rejected
      Read the other way, the earlier bid stands and T sells 10 at 2.05.

      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      And market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.05
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.05, marked IOC
      Then quote Q is rejected under 964NYP
      And order T does not trade
