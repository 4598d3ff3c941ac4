Feature: 980NYP(a)(4) Strategies and how they are created

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(4) Complex strategy
    A strategy is a set of legs in given ratios. A request creates one, and so does the first order in it.

    Scenario: ECOs share a complex strategy only if their legs and ratios match
      All three orders are at 1.05 in the same series. Order R is 2 to 3, and finds nobody. Order C is 1 to 1 like the
      offer, though it lists the legs the other way round.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And "the reordered spread" sells 1 Jun 55 call and buys 1 Jun 50 call
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order R to buy 10 of the ratio spread at 1.05
      And a broker-dealer enters order C to buy 10 of the reordered spread at 1.05
      Then order R does not trade
      And order C buys 10 at 1.05

    Scenario: A request creates a complex strategy, which then opens with its legs
      No ECO has been sent, so only the request can have put the strategy there to be opened.

      Given the class has not opened
      And F1 requests the spread as request R
      When the class opens
      Then the spread opens without a trade

    Scenario: An ECO creates its complex strategy with no request
      Order S is the first in the strategy, and order C finds it there at 1.05.

      Given a broker-dealer enters order S to sell 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C buys 10 at 1.05

    Scenario: A request for a new strategy is accepted
      When F1 requests the spread as request R
      Then request R is accepted under 980NYP(a)(4)
      And the number of legs of the spread is 2

    Scenario: A strategy that nobody has asked for does not exist, so it does not open
      Given the class has not opened
      When the class opens
      Then the spread has had no opening auction

    Scenario: A request for a strategy that exists leaves its orders in place
      Given a broker-dealer enters order S to sell 10 of the spread at 1.05
      When F1 requests the spread as request R
      Then request R is accepted under 980NYP(a)(4)
      And order S rests with 10 at 1.05

    Scenario: The same legs listed in another order are the same strategy
      Given "the reordered spread" sells 1 Jun 55 call and buys 1 Jun 50 call
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the reordered spread at 1.05
      Then order C buys 10 at 1.05

    Scenario: Buying the reversed legs for a credit is selling the strategy
      Given "the reversed spread" sells 1 Jun 50 call and buys 1 Jun 55 call
      And a broker-dealer enters order B to buy 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the reversed spread at -1.05
      Then order C buys 10 at -1.05
      And order B buys 10 at 1.05

    Scenario: The same series in another ratio are another strategy
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the ratio spread at 1.05
      Then order C does not trade

    Scenario: A leg counts once whatever its ratio
      Given "the butterfly" buys 1 Jun 50 call, sells 2 Jun 55 calls and buys 1 Jun 60 call
      When F1 requests the butterfly as request R
      Then request R is accepted under 980NYP(a)(4)
      And the number of legs of the butterfly is 3

    Scenario: A request for legs that make no complex order is rejected
      Given "the lone call" buys 1 Jun 50 call
      When F1 requests the lone call as request R
      Then request R is rejected under 900.3NYP(f)

    Scenario: A strategy is created once, so later requests and orders use up none of a firm's limit
      Given the strategy limit is set to 1
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And F2 requests the spread as request P
      When F1 requests the spread as request Q
      And a broker-dealer of F1 bids for 10 of the spread at 1.05
      And F1 requests the ratio spread as request R
      Then request R is accepted
