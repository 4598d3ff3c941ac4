Feature: 7.54E Price Bands
  Trades at 9.90 and 10.10 average 10.00, so the bands are 9.50 and 10.50.

  Background:
    Given a firm offers 100 shares at 9.90
    And a firm offers 100 shares at 10.10
    And a firm bids for 200 shares at 10.10

  Rule: 7.54E(a) The bands

    Scenario: The bands lapse after five minutes
      10.00 plus and less 5% is 10.50 and 9.50. Five minutes on, no trade is left to average.

      Then the upper band of XYZ is 10.50
      And the lower band of XYZ is 9.50
      When 300 s pass
      And a firm offers 100 shares at 11.00
      And a customer enters order A to buy 100 shares at 11.00
      Then order A buys 100 at 11.00

    @edge
    Scenario: The bands stand until then
      When 299999 ms pass
      Then the upper band of XYZ is 10.50

  Rule: 7.54E(b) No trade outside them

    Scenario: A buyer trades at the Upper Band and not above it
      10.51 is a cent above 10.50.

      Given a firm offers 100 shares at 10.50
      And a firm offers 100 shares at 10.51
      When a customer enters order A to buy 200 shares at 10.51
      Then order A buys 100 at 10.50

    Scenario: A seller trades at the Lower Band and not below it
      Given a firm bids for 100 shares at 9.50
      And a firm bids for 100 shares at 9.49
      When a customer enters order A to sell 200 shares at 9.49
      Then order A sells 100 at 9.50

    @edge
    Scenario: A peg does not reach for an offer above the Upper Band
      B's discretion goes to the midpoint of 11.00 and 11.10. That is 11.05, above 10.50.

      Given the away market in XYZ is 11.00 to 11.10
      And a firm enters order B to buy 100 shares at 11.10, marked Discretionary Pegged
      When a customer enters order A to sell 100 shares at 11.05
      Then order B does not trade

  Rule: 7.54E(c) The remainder

    Scenario: An order that is held back is cancelled
      The only offer, 10.51, is above 10.50.

      Given a firm offers 100 shares at 10.51
      When a customer enters order A to buy 100 shares at 10.51
      Then order A is cancelled under 7.54E(c)
