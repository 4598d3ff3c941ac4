Feature: 980NYP(d)(2) What takes part in an opening

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(d)(2) Orders that lock or cross
    Complex orders whose prices meet or overlap may trade with each other in the opening auction.

    Scenario: Orders at the same price trade
      Given the class has not opened
      And a broker-dealer enters order B to buy 10 of the spread at 1.08
      And a broker-dealer enters order S to sell 10 of the spread at 1.08
      When the class opens
      Then the spread opens with 10 at 1.08
      And order B buys 10 at 1.08
      And order S sells 10 at 1.08

    Scenario: Orders that cross trade
      Given the class has not opened
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.05

    Scenario: Orders one cent apart do not trade
      Given the class has not opened
      And a broker-dealer enters order B to buy 10 of the spread at 1.07
      And a broker-dealer offers 10 of the spread at 1.08
      When the class opens
      Then the spread opens without a trade
      And order B does not trade

    Scenario: Orders that reach nothing are left out
      Given the class has not opened
      And a broker-dealer enters order L to buy 10 of the spread at 1.04
      And a broker-dealer enters order H to sell 10 of the spread at 1.06
      And a broker-dealer bids for 10 of the spread at 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      When the class opens
      Then the spread opens with 10 at 1.05
      And order L does not trade
      And order H does not trade

    Scenario: GTC and Complex Only orders take part
      Given the class has not opened
      And a broker-dealer bids for 10 of the spread at 1.15, marked GTC
      And a broker-dealer offers 10 of the spread at 1.00, marked Complex Only
      When the class opens
      Then the spread opens with 10 at 1.05

  Rule: 980NYP(d)(2)(A) No part in the legs' own openings
    A complex order sent before the open sits out the opening of each single series.

    Scenario Outline: An order that reaches the legs does not trade when one of them opens
      Given the class has not opened
      And a broker-dealer enters order A to <side> 10 of the spread at <price>
      When the Jun 50 call opens
      Then order A rests with 10 at <price>
      And order A does not trade
      And the quote in Jun 50 call does not trade

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: Orders that reach the legs are kept for the strategy's own auction
      Given the class has not opened
      And a broker-dealer enters order B to buy 10 of the spread at 1.20
      And a broker-dealer enters order S to sell 10 of the spread at 0.90
      When the class opens
      Then order B buys 10 at 1.05
      And order S sells 10 at 1.05
      And the quote in Jun 50 call does not trade
      And the quote in Jun 55 call does not trade

    Scenario: An order sent after the open trades with the legs at once
      When a broker-dealer enters order B to buy 10 of the spread at 1.20
      Then order B buys 10 at 1.20

  Rule: 980NYP(d)(2)(B) A strategy created during the day
    If its legs are all open already, a new strategy skips the auction and trades continuously.

    Scenario: A strategy created by an order trades with no auction
      When a broker-dealer enters order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      Then order B buys 10 at 1.15
      And the spread has had no opening auction

    Scenario: A strategy created by a request trades with no auction
      When F1 requests the spread as request R
      And a broker-dealer enters order S to sell 10 of the spread at 0.90
      Then order S sells 10 at 0.90
      And the spread has had no opening auction

    Scenario: A strategy created while one leg is closed has an auction
      Given the Jun 55 call has not opened
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the Jun 55 call opens
      Then the spread opens with 10 at 1.05

    Scenario: A rejected order does not create the strategy, so it leaves nothing open in a halt
      Given the class opens
      And a broker-dealer enters order X to buy 10 of the spread at 1.10, marked FOK
      And the class is halted
      When a broker-dealer enters order C to buy 10 of the spread at 1.20
      Then order X is rejected
      And order C rests with 10 at 1.20

    Scenario: A strategy requested before the open has an auction with no orders in it
      Given the class has not opened
      And F1 requests the spread as request R
      When the class opens
      Then the spread opens without a trade

    Scenario: A later order does not let a strategy from before the open skip its auction
      Given the class has not opened
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 1.00 | none  |
      And a broker-dealer enters order B to buy 10 of the spread at 1.15
      And the class opens
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B does not trade
      When the away market in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

  Rule: 980NYP(d)(2)(C) Reopening after a halt
    The same auction restarts complex trading once a halt is over.

    Scenario: A resting order meets an order sent during the halt
      Given a broker-dealer enters order B to buy 10 of the spread at 1.15
      And the class is halted
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B does not trade
      When the class reopens
      Then the spread opens with 10 at 1.05
      And order B buys 10 at 1.05

    Scenario: A halt in one leg leads to a reopening auction
      Given a broker-dealer enters order S to sell 10 of the spread at 1.00
      And the Jun 55 call is halted
      And a broker-dealer bids for 10 of the spread at 1.15
      When the Jun 55 call reopens
      Then the spread opens with 10 at 1.05
      And order S sells 10 at 1.05

    Scenario: Each halt brings its own auction
      Given a broker-dealer bids for 10 of the spread at 1.00
      When the class is halted
      And the class reopens
      And the class is halted
      And the class reopens
      Then the spread has had 2 opening auctions

    Scenario: A halt in a series outside the strategy brings no auction
      Given the away market in Jun 60 call is 0.60 to 0.70
      And a broker-dealer bids for 10 of the spread at 1.00
      When the Jun 60 call is halted
      And the Jun 60 call reopens
      Then the spread has had no opening auction

    Scenario: A leg that only changes its price brings no auction
      Given a broker-dealer bids for 10 of the spread at 1.00
      When the market maker quotes Jun 55 call at 1.01 to 1.10
      Then the spread has had no opening auction

    Scenario: A halt stops a running auction, and its order waits for the reopening
      Given order C has started an auction to buy 10 of the spread at 1.15
      When the class is halted
      Then the auction ends early
      When a broker-dealer offers 10 of the spread at 1.00
      And the class reopens
      Then order C buys 10 at 1.05

    Scenario: A halt begins with the first leg to stop, so an order sent before the second stops is a pre-open order
      Given a broker-dealer bids for 10 of the spread at 1.00
      And the Jun 50 call is halted
      And a broker-dealer enters order C to buy 10 of the spread at 2.20
      And the Jun 55 call is halted
      When the class reopens
      Then order C is cancelled under 980NYP(g)(2)(A)(ii)
