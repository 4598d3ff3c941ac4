@assumed
Feature: 6.76P-O A crossed book in a series
  The filings do not give this rule. We assume that resting orders which lock or cross trade as soon as they may, each
  pair at the earlier order's price. At one price, displayed orders go before non-displayed ones, and each kind by time.

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 6.76P-O Ranking when resting orders meet
    The ranking is the same on both sides of a crossed book.

    Scenario: Displayed orders are filled by time, whatever their capacity
      A takes 10 of R's 24 and B the other 14, which leaves the Customer none.

      Given a broker-dealer enters order R to sell 24 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a professional enters order B to buy 30 Jun 50 calls at 2.10
      And a customer enters order C to buy 4 Jun 50 calls at 2.10
      When the class opens
      Then order A buys 10 at 2.10 under 6.76P-O
      And order B buys 14 at 2.10
      And order C does not trade

    Scenario: A displayed order goes ahead of an earlier non-displayed one
      B takes 10 of T's 14, at 2.10 because T came before B. A takes the other 4, at 2.09 because A came before T.

      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.09, marked non-displayed
      And a broker-dealer enters order T to buy 14 Jun 50 calls at 2.10
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 2.09
      When the class opens
      Then order B sells 10 at 2.10
      And order A sells 4 at 2.09
