Feature: 7.37E A crossed book in a stock

  Background:
    Given the class has not opened
    And the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Ranking when resting orders meet
    Assumed, as the filings do not give this text. The ranking at a price is the same on both sides of a crossed book.

    Scenario Outline: Displayed orders are filled by time, whatever their capacity
      The first takes 10 of the 24 and the second the other 14, which leaves the Customer none.

      Given a broker-dealer enters order R to <contra> 24 shares at 10.12
      And a broker-dealer enters order A to <side> 10 shares at 10.12
      And a professional enters order B to <side> 30 shares at 10.12
      And a customer enters order C to <side> 4 shares at 10.12
      When the class opens
      Then order A <side>s 10 at 10.12 under 7.37E
      And order B <side>s 14 at 10.12
      And order C does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A displayed order goes ahead of earlier hidden ones, which go by time
      The displayed order takes 10 of the 14, and the first hidden one the other 4.

      Given a broker-dealer enters order R to <contra> 14 shares at 10.12
      And a broker-dealer enters order A to <side> 10 shares at 10.12, marked non-displayed
      And a customer enters order B to <side> 10 shares at 10.12, marked non-displayed
      And a broker-dealer enters order C to <side> 10 shares at 10.12
      When the class opens
      Then order C <side>s 10 at 10.12 under 7.37E
      And order A <side>s 4 at 10.12
      And order B does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An order's rank does not depend on whether it came before or after the order that it meets
      The displayed order takes 10 of the 14 at the earlier price, which is T's. The hidden one takes 4 at its own.

      Given a broker-dealer enters order A to <contra> 10 shares at <theirs>, marked non-displayed
      And a broker-dealer enters order T to <side> 14 shares at 10.12<marks>
      And a broker-dealer enters order B to <contra> 10 shares at <theirs>
      When the class opens
      Then order B <contra>s 10 at 10.12
      And order A <contra>s 4 at <theirs>

      Examples:
        | side | contra | theirs | marks        |
        | buy  | sell   | 10.11  |              |
        | buy  | sell   | 10.11  | , marked AON |
        | sell | buy    | 10.13  |              |
        | sell | buy    | 10.13  | , marked AON |
