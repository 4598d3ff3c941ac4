Feature: 2 Trading

  Background:
    Given a firm enters order A to sell 100 shares at 10.02
    And a firm enters order B to sell 100 shares at 10.01
    And a firm enters order C to sell 100 shares at 10.01

  Rule: 2(a) Price, then time

    Scenario: The best price trades first, and the earlier order at that price
      B and C have the best price, and B came first. It sells 100, which leaves 50 for C.

      When a customer enters order D to buy 150 shares at 10.01
      Then order B sells 100 at 10.01 under 2(a)
      And order C sells 50 at 10.01
      And order A does not trade

    @reading:trade-at-the-midpoint
    Scenario: The trade is at the resting order's price
      Read the other way, D would pay 10.03 and 10.035, halfway from each offer to its own limit.

      When a customer enters order D to buy 300 shares at 10.05
      Then order D buys 200 at 10.01 and 100 at 10.02 under 2(a)

  Rule: 2(b) Resting

    Scenario: The balance rests
      D buys the 200 that are offered at 10.01, and has 50 left.

      When a customer enters order D to buy 250 shares at 10.01
      Then order D rests with 50 at 10.01 under 2(b)

    Scenario: An order one cent short rests whole
      When a customer enters order D to buy 100 shares at 10.00
      Then order D rests with 100 at 10.00 under 2(b)
