Feature: 964NYP Market makers' quotes

  Background:
    Given the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Quotes
    Assumed, as the filings do not give this text. A quote replaces the last one with its id and trades like an order, but
    is never routed. A side that an away price keeps from trading is cancelled if it would lock or cross this book.

    # Replacing and withdrawing

    Scenario: A quote shows both its sides
      When market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      Then the NBB of the Jun 50 call is 2.05
      And the NBO of the Jun 50 call is 2.15

    Scenario Outline: A new quote takes the place of the old, and a side left out is withdrawn
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      When market maker M2 sends quote Q in Jun 50 calls at <new quote>
      Then the NBB of the Jun 50 call is <NBB>
      And the NBO of the Jun 50 call is <NBO>

      Examples:
        | new quote    | NBB  | NBO  |
        | 2.04 to 2.16 | 2.04 | 2.16 |
        | none to 2.15 | 2.00 | 2.15 |
        | 2.05 to none | 2.05 | 2.20 |
        | none to none | 2.00 | 2.20 |

    Scenario Outline: A new size replaces the old and does not add to it
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to none for 10
      When market maker M2 sends quote Q in Jun 50 calls at 2.05 to none for <size>
      Then quote Q rests with <size> at 2.05

      Examples:
        | size |
        | 4    |
        | 10   |
        | 25   |

    Scenario: A quote with another id leaves the first in place
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      When market maker M3 sends quote U in Jun 50 calls at 2.04 to 2.16
      Then the NBB of the Jun 50 call is 2.05
      And the NBO of the Jun 50 call is 2.15

    Scenario Outline: A quote that moves onto its own old price does not trade with itself
      Given market maker M2 sends quote Q in Jun 50 calls at 2.08 to 2.12
      When market maker M2 sends quote Q in Jun 50 calls at <bid> to <offer>
      Then quote Q does not trade
      And the NBB of the Jun 50 call is <bid>
      And the NBO of the Jun 50 call is <offer>

      Examples:
        | bid  | offer |
        | 2.12 | 2.16  |
        | 2.04 | 2.08  |

    # Trading

    Scenario: Orders trade with both sides of a resting quote, at its prices
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15 for 10
      When a broker-dealer bids for 4 Jun 50 calls at 2.18
      And a broker-dealer offers 3 Jun 50 calls at 2.02
      Then quote Q sells 4 at 2.15 under 964NYP
      And quote Q buys 3 at 2.05 under 964NYP

    Scenario Outline: An arriving quote trades at the resting order's price and rests the balance
      Given a broker-dealer enters order R to <contra> 6 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q <side>s 6 at 2.10 under 964NYP
      And quote Q rests with 4 at <price>

      Examples:
        | side | contra | quote        | price |
        | buy  | sell   | 2.10 to none | 2.10  |
        | buy  | sell   | 2.12 to none | 2.12  |
        | sell | buy    | none to 2.10 | 2.10  |
        | sell | buy    | none to 2.08 | 2.08  |

    Scenario: Two market makers' quotes trade with each other
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.10 for 10
      When market maker M3 sends quote U in Jun 50 calls at 2.11 to 2.15 for 10
      Then quote U buys 10 at 2.10
      And quote Q sells 10 at 2.10

    Scenario: A quote that locks this book during a halt waits and trades when the halt ends
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      And the class is halted
      And market maker M2 sends quote Q in Jun 50 calls at 2.10 to none for 10
      When the class reopens
      Then quote Q buys 10 at 2.10

    Scenario: A quote does not trade during a halt
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.10
      And the class is halted
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 to none for 10
      Then quote Q does not trade

    # Away prices

    Scenario Outline: A quote that locks or crosses an away price rests and is not routed
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q rests with 10 at <price>

      Examples:
        | quote        | price |
        | 2.20 to none | 2.20  |
        | 2.21 to none | 2.21  |
        | none to 2.00 | 2.00  |
        | none to 1.99 | 1.99  |

    Scenario Outline: A quote that may not trade and would lock or cross this book is cancelled
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <resting price>
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q does not trade
      And quote Q is cancelled under 964NYP
      And order R rests with 10 at <resting price>

      Examples:
        | contra | resting price | quote        |
        | sell   | 2.21          | 2.21 to none |
        | sell   | 2.21          | 2.22 to none |
        | buy    | 1.99          | none to 1.99 |
        | buy    | 1.99          | none to 1.98 |

    Scenario Outline: A quote through the away price but one cent short of this book rests
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <resting price>
      When market maker M2 sends quote Q in Jun 50 calls at <quote> for 10
      Then quote Q rests with 10 at <price>

      Examples:
        | contra | resting price | quote        | price |
        | sell   | 2.22          | 2.21 to none | 2.21  |
        | buy    | 1.98          | none to 1.99 | 1.99  |

    Scenario: A quote trades as far as the away price before its balance is cancelled
      Given a broker-dealer offers 6 Jun 50 calls at 2.20
      And a broker-dealer offers 10 Jun 50 calls at 2.21
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 to none for 10
      Then quote Q buys 6 at 2.20
      And the remaining 4 of quote Q are cancelled under 964NYP

    Scenario: Only the side that would lock this book is cancelled
      Given a broker-dealer offers 10 Jun 50 calls at 2.21
      When market maker M2 sends quote Q in Jun 50 calls at 2.21 to 2.30 for 10
      Then quote Q is cancelled under 964NYP
      And quote Q rests with 10 at 2.30

    # Time priority. Between two equal sizes, a single contract goes to the earlier.

    Scenario Outline: A repeated side holds its place if its price is unchanged and its size has not grown
      Given market maker M2 sends quote Q in Jun 50 calls at <first quote>
      And a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at <second quote>
      And a broker-dealer enters order T to <contra> 1 Jun 50 call at 2.10
      Then quote Q <side>s 1 at 2.10
      And order R does not trade

      Examples:
        | side | contra | first quote         | second quote        |
        | buy  | sell   | 2.10 to 2.15 for 10 | 2.10 to 2.15 for 10 |
        | buy  | sell   | 2.10 to 2.15 for 11 | 2.10 to 2.15 for 10 |
        | buy  | sell   | 2.10 to 2.15 for 10 | 2.10 to 2.16 for 10 |
        | sell | buy    | 2.05 to 2.10 for 10 | 2.05 to 2.10 for 10 |
        | sell | buy    | 2.05 to 2.10 for 11 | 2.05 to 2.10 for 10 |
        | sell | buy    | 2.05 to 2.10 for 10 | 2.04 to 2.10 for 10 |

    Scenario Outline: A side sent again larger or at a new price loses its time
      Given market maker M2 sends quote Q in Jun 50 calls at <first quote>
      And a broker-dealer enters order R to <side> 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at <second quote>
      And a broker-dealer enters order T to <contra> 1 Jun 50 call at 2.10
      Then order R <side>s 1 at 2.10
      And quote Q does not trade

      Examples:
        | side | contra | first quote         | second quote        |
        | buy  | sell   | 2.10 to 2.15 for 9  | 2.10 to 2.15 for 10 |
        | buy  | sell   | 2.09 to 2.15 for 10 | 2.10 to 2.15 for 10 |
        | buy  | sell   | 2.11 to 2.15 for 10 | 2.10 to 2.15 for 10 |
        | sell | buy    | 2.05 to 2.10 for 9  | 2.05 to 2.10 for 10 |
        | sell | buy    | 2.05 to 2.11 for 10 | 2.05 to 2.10 for 10 |
        | sell | buy    | 2.05 to 2.09 for 10 | 2.05 to 2.10 for 10 |

    Scenario: Refilling a partly traded side loses its time
      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 to none for 10
      And a broker-dealer offers 1 Jun 50 call at 2.10
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at 2.10 to none for 10
      And a broker-dealer offers 1 Jun 50 call at 2.10
      Then order R buys 1 at 2.10
      And quote Q rests with 10 at 2.10

    Scenario: A side withdrawn and sent again loses its time
      Given market maker M2 sends quote Q in Jun 50 calls at 2.10 to 2.15 for 10
      And a broker-dealer enters order R to buy 10 Jun 50 calls at 2.10
      When market maker M2 sends quote Q in Jun 50 calls at none to 2.15 for 10
      And market maker M2 sends quote Q in Jun 50 calls at 2.10 to 2.15 for 10
      And a broker-dealer offers 1 Jun 50 call at 2.10
      Then order R buys 1 at 2.10
      And quote Q does not trade

    # Checks

    Scenario Outline: A quote whose bid is not below its offer is rejected whole
      When market maker M2 sends quote Q in Jun 50 calls at <quote>
      Then quote Q is rejected under 964NYP
      And quote Q does not trade
      And the NBB of the Jun 50 call is 2.00
      And the NBO of the Jun 50 call is 2.20

      Examples:
        | quote        |
        | 2.10 to 2.10 |
        | 2.11 to 2.10 |

    Scenario: A side that fails an order's checks is rejected, and the other side rests
      When market maker M2 sends quote Q in Jun 50 calls at 2.055 to 2.15
      Then quote Q is rejected under 960NY
      And the NBB of the Jun 50 call is 2.00
      And quote Q rests with 10 at 2.15

    Scenario: A rejected quote still ends the one before it, even on a side that it repeats
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      When market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.05
      Then quote Q is rejected under 964NYP
      And the NBB of the Jun 50 call is 2.00
      And the NBO of the Jun 50 call is 2.20

    Scenario: An order finds nothing left of a quote whose successor was rejected
      Given market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.15
      And market maker M2 sends quote Q in Jun 50 calls at 2.05 to 2.05
      When a broker-dealer enters order T to sell 10 Jun 50 calls at 2.05, marked IOC
      Then quote Q is rejected under 964NYP
      And order T does not trade

    Scenario Outline: A hidden order may lock this book where a quote may not
      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at <price>
      When a market maker enters order T to <side> 10 Jun 50 calls at <price>, marked non-displayed
      Then order T rests with 10 at <price>

      Examples:
        | side | contra | price |
        | buy  | sell   | 2.21  |
        | sell | buy    | 1.99  |
