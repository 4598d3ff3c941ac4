Feature: 6.76P-O A crossed book in a series

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.76P-O Ranking when resting orders meet
    Assumed, as the filings do not give this text. The ranking at a price is the same on both sides of a crossed book.

    Scenario Outline: Displayed orders are filled by time, whatever their capacity
      The first takes 10 of the 24 and the second the other 14, which leaves the Customer none.

      Given a broker-dealer enters order R to <contra> 24 Jun 50 calls at 2.10
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a professional enters order B to <side> 30 Jun 50 calls at 2.10
      And a customer enters order C to <side> 4 Jun 50 calls at 2.10
      When the class opens
      Then order A <side>s 10 at 2.10 under 6.76P-O
      And order B <side>s 14 at 2.10
      And order C does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A displayed order goes ahead of earlier hidden ones, which go by time
      The displayed order takes 10 of the 14, and the first hidden one the other 4.

      Given a broker-dealer enters order R to <contra> 14 Jun 50 calls at 2.10
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to <side> 10 Jun 50 calls at 2.10
      When the class opens
      Then order C <side>s 10 at 2.10 under 6.76P-O
      And order A <side>s 4 at 2.10
      And order B does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An order's rank does not depend on whether it came before or after the order that it meets
      The displayed order takes 10 of the 14 at the earlier price, which is T's. The hidden one takes 4 at its own.

      Given a broker-dealer enters order A to <contra> 10 Jun 50 calls at <theirs>, marked non-displayed
      And a broker-dealer enters order T to <side> 14 Jun 50 calls at 2.10<marks>
      And a broker-dealer enters order B to <contra> 10 Jun 50 calls at <theirs>
      When the class opens
      Then order B <contra>s 10 at 2.10
      And order A <contra>s 4 at <theirs>

      Examples:
        | side | contra | theirs | marks        |
        | buy  | sell   | 2.09   |              |
        | buy  | sell   | 2.09   | , marked AON |
        | sell | buy    | 2.11   |              |
        | sell | buy    | 2.11   | , marked AON |
