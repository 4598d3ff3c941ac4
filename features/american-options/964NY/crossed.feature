@assumed
Feature: 964NY A crossed book in a series on the legacy platform
  No filing gives this text. We assume that, as on Pillar, resting orders that lock or cross trade as soon as they may,
  each pair at the earlier order's price, and that both sides keep their usual ranking.

  Background:
    Given the class is on the legacy platform
    And the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NY Ranking when resting orders meet

    Scenario: A Customer goes first, and the others share Size Pro Rata
      The Customer buys 4 of the 24. The other 20 are shared 10 to 30, which gives 5 and 15.

      Given a broker-dealer offers 24 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a professional enters order B to buy 30 Jun 50 calls at 2.10
      And a customer enters order C to buy 4 Jun 50 calls at 2.10
      When the class opens
      Then order C buys 4 at 2.10 under 964NY
      And order A buys 5 at 2.10
      And order B buys 15 at 2.10

    Scenario: A displayed order goes ahead of earlier non-displayed ones, which go by time
      C sells 10 of the 14, and A, the first of the others, sells 4.

      Given a broker-dealer bids for 14 Jun 50 calls at 2.10
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to sell 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to sell 10 Jun 50 calls at 2.10
      When the class opens
      Then order C sells 10 at 2.10 under 964NY
      And order A sells 4 at 2.10
      And order B does not trade

    @edge
    Scenario Outline: An order's rank does not depend on whether it came before or after the order that it meets
      B is displayed and sells 10 of the 14, at T's price since T came before it. A came before T and sells 4 at its
      own.

      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.09, marked non-displayed
      And a broker-dealer enters order T to buy 14 Jun 50 calls at 2.10, marked <mark>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 2.09
      When the class opens
      Then order B sells 10 at 2.10
      And order A sells 4 at 2.09

      Examples:
        | mark |
        | Day  |
        | AON  |
