Feature: 980NYP(f)(5) Ending auctions early as a practice

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(f)(5) A pattern of early ends is misconduct
    The orders are not blocked. Each early end that takes an MPID past the day's limit raises an alert.

    Scenario: Three early ends pass, and the fourth and fifth each raise an alert
      Given order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order E has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      Then there is no alert
      When order F has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      Then an alert names F1 under 980NYP(f)(5)
      When order G has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      Then 2 alerts name F1

    Scenario: The order that raises the alert is still accepted
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10
      When a firm of F1 enters order B to buy 1 of the spread at 1.11
      Then the auction ends early
      And an alert names F1 under 980NYP(f)(5)
      And order B rests with 1 at 1.11

    Scenario: A response at the derived bid counts
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10
      When a firm of F1 offers 10 of the spread at 0.90, marked GTX
      Then the auction ends early
      And an alert names F1 under 980NYP(f)(5)

    Scenario: A leg order that reaches a response counts against the leg order's sender
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10
      And a firm of F2 offers 10 of the spread at 1.00, marked GTX
      When a firm of F1 bids for 10 Jun 50 calls at 2.10
      Then the auction ends early
      And an alert names F1 under 980NYP(f)(5)

    Scenario: A leg order that reaches the auction's price counts
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10
      When a firm of F1 offers 10 Jun 50 calls at 2.10
      Then the auction ends early
      And an alert names F1 under 980NYP(f)(5)

    Scenario: A quote counts
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a market maker of M2 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10
      When market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.10
      Then the auction ends early
      And an alert names M2 under 980NYP(f)(5)

    Scenario: Each MPID has its own count
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F2 bids for 1 of the spread at 1.11, marked IOC
      Then the auction ends early
      And there is no alert

    Scenario: Orders with no MPID are not counted
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm bids for 1 of the spread at 1.11, marked IOC
      Then the auction ends early
      And there is no alert

    Scenario: Taking part in an auction that runs its course does not count
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And order D has started an auction to buy 10 of the spread at 1.10
      When a firm of F1 offers 10 of the spread at 1.08, marked GTX
      And the auction runs its course
      Then there is no alert

    Scenario: Cancelling one's own auctioned order does not count
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And a firm of F1 enters order D to buy 10 of the spread at 1.10, marked COA
      When the sender cancels order D
      Then the auction ends early
      And there is no alert

    Scenario: The count starts again each day
      Given the early end limit is set to 1
      And order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      And the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.20  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      When order D has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a firm of F1 bids for 1 of the spread at 1.11, marked IOC
      Then the auction ends early
      And there is no alert
