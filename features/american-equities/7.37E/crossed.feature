@assumed
Feature: 7.37E A crossed book in a stock
  The filings do not give this rule. We assume that resting orders which lock or cross trade as soon as they may, each
  pair at the earlier order's price, and that both sides are ranked as in 7.36E.

  Background:
    Given XYZ has not opened
    And the away market in XYZ is 10.08 to 10.16

  Rule: 7.37E Ranking when resting orders meet
    At one price, displayed orders go before non-displayed ones, and each by time.

    Scenario: Displayed orders are filled by time, whoever sent them
      A takes 10 of the 24 and B the other 14, which leaves the customer none.

      Given a broker-dealer offers 24 shares at 10.12
      And a broker-dealer enters order A to buy 10 shares at 10.12
      And a professional enters order B to buy 30 shares at 10.12
      And a customer enters order C to buy 4 shares at 10.12
      When XYZ opens
      Then order A buys 10 at 10.12 under 7.37E
      And order B buys 14 at 10.12
      And order C does not trade

    Scenario: A displayed order goes ahead of earlier non-displayed ones, which go by time
      C takes 10 of the 14, and A the other 4.

      Given a broker-dealer bids for 14 shares at 10.12
      And a broker-dealer enters order A to sell 10 shares at 10.12, marked non-displayed
      And a customer enters order B to sell 10 shares at 10.12, marked non-displayed
      And a broker-dealer enters order C to sell 10 shares at 10.12
      When XYZ opens
      Then order C sells 10 at 10.12 under 7.37E
      And order A sells 4 at 10.12
      And order B does not trade

    @edge
    Scenario Outline: An order's rank does not depend on whether it came before or after the order that it meets
      B is displayed, and sells 10 of the 14 at the price of T, which came before it. A came before T, and sells the
      other 4 at its own price.

      Given a broker-dealer enters order A to sell 10 shares at 10.11, marked non-displayed
      And a broker-dealer enters order T to buy 14 shares at 10.12, marked <mark>
      And a broker-dealer enters order B to sell 10 shares at 10.11
      When XYZ opens
      Then order B sells 10 at 10.12
      And order A sells 4 at 10.11

      Examples:
        | mark |
        | Day  |
        | AON  |
