Feature: 980NYP(g)(2) Price protection

  Background:
    # The Complex NBBO is 1.50 to 1.80
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.60 | 2.80  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(g)(2) ECO Price Protection
    Stops a complex order that is priced far through the market.

  Rule: 980NYP(g)(2)(A) The check
    An order priced through its Reference Price by the threshold or more is rejected, or cancelled if it is
    already resting. The check is made afresh each trading day.

    Scenario: An ECO to buy at the Reference Price plus the Specified Threshold is rejected
      The Reference Price is 2.80 - 1.00 = 1.80, so rejections start at 1.80 + 1.00 = 2.80.

      When a broker-dealer enters order C to buy 10 of the spread at 2.80
      Then order C is rejected under 980NYP(g)(2)(A)

    Scenario Outline: An order 1.00 or more through the market is rejected
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C is rejected under 980NYP(g)(2)(A)
      And order C does not trade

      Examples:
        | side | price |
        | buy  | 2.80  |
        | buy  | 2.81  |
        | sell | 0.50  |
        | sell | 0.49  |

    Scenario: A bid 0.99 through the market trades
      When a broker-dealer enters order C to buy 10 of the spread at 2.79
      Then order C buys 10 at 1.80

    Scenario: An offer 0.99 through the market trades
      When a broker-dealer enters order C to sell 10 of the spread at 0.51
      Then order C sells 10 at 1.50

    Scenario: Orders far from the market on the safe side rest
      When a broker-dealer enters order B to buy 10 of the spread at 0.40
      And a broker-dealer enters order S to sell 10 of the spread at 2.90
      Then order B rests with 10 at 0.40
      And order S rests with 10 at 2.90

    Scenario: An order written as a credit is checked the same way
      Given "the reversed spread" sells 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the reversed spread at -0.50
      And a broker-dealer enters order D to buy 10 of the reversed spread at -0.51
      Then order C is rejected under 980NYP(g)(2)(A)
      And order D buys 10 at -1.50

    Scenario: A GTC bid that the next day's market leaves 1.00 too high is cancelled
      Given a broker-dealer enters order C to buy 10 of the spread at 1.60, marked GTC
      When the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      Then order C is cancelled under 980NYP(g)(2)(A)
      And order C does not trade

    Scenario: A GTC bid that the next day's market leaves 0.99 too high trades
      Given a broker-dealer enters order C to buy 10 of the spread at 1.59, marked GTC
      When the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      Then order C buys 10 at 0.60

  Rule: 980NYP(g)(2)(A)(i) On arrival
    While the strategy is open, an order is checked as it arrives.

    Scenario Outline: An order that fails the check while the strategy is open is rejected at once
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C is rejected under 980NYP(g)(2)(A)(i)

      Examples:
        | side | price |
        | buy  | 2.80  |
        | sell | 0.50  |

    Scenario: An auction order is checked before it can start an auction
      When a broker-dealer enters order C to buy 10 of the spread at 2.80, marked COA
      Then order C is rejected under 980NYP(g)(2)(A)(i)
      And order C starts no auction

    Scenario: An order is not checked on arrival while the strategy is closed
      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 2.80
      Then order C is accepted

    Scenario: An order that passed is not checked again when the market moves
      Given a broker-dealer enters order C to buy 10 of the spread at 2.79, marked Complex Only
      When the market maker quotes Jun 50 call at 2.60 to 2.70
      Then order C rests with 10 at 2.79

    Scenario: A new price is checked like a new order, and the original stands if it fails
      Given a broker-dealer enters order C to buy 10 of the spread at 1.60
      When the sender changes order C to a price of 2.80
      Then the change to order C is refused under 980NYP(g)(2)(A)
      And order C rests with 10 at 1.60

    Scenario: A cut in size is checked against the market as it is then
      The national offer falls to 1.60 - 1.00 = 0.60, which leaves order C 1.00 above it.

      Given a broker-dealer enters order C to buy 10 of the spread at 1.60, marked Complex Only
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
      When the sender changes order C to 5
      Then the change to order C is refused under 980NYP(g)(2)(A)
      And order C rests with 10 at 1.60

  Rule: 980NYP(g)(2)(A)(ii) Orders sent before the open
    An order that arrives in a pre-open state is checked once the opening auction is over.

    Scenario Outline: An order 1.00 through the market is accepted before the open and cancelled after it
      Given the class has not opened
      And a broker-dealer enters order C to <side> 10 of the spread at <price>
      When the class opens
      Then order C is accepted
      And order C is cancelled under 980NYP(g)(2)(A)(ii)
      And order C does not trade

      Examples:
        | side | price |
        | buy  | 2.80  |
        | sell | 0.50  |

    Scenario: A bid 0.99 through the market trades after the open
      Given the class has not opened
      And a broker-dealer enters order C to buy 10 of the spread at 2.79
      When the class opens
      Then order C buys 10 at 1.80

    Scenario: An offer 0.99 through the market trades after the open
      Given the class has not opened
      And a broker-dealer enters order C to sell 10 of the spread at 0.51
      When the class opens
      Then order C sells 10 at 1.50

    Scenario: The order trades in the opening auction first, and only its balance is cancelled
      Given the class has not opened
      And a broker-dealer enters order C to buy 14 of the spread at 2.80
      And a broker-dealer offers 10 of the spread at 1.60
      When the class opens
      Then order C buys 10 at 1.80
      And the remaining 4 of order C are cancelled under 980NYP(g)(2)(A)(ii)

    Scenario: An order sent during a halt is checked after the reopening
      Given the class is halted
      And a broker-dealer enters order C to buy 10 of the spread at 2.80
      When the class reopens
      Then order C is cancelled under 980NYP(g)(2)(A)(ii)

  Rule: 980NYP(g)(2)(A)(iii) Orders resting through a halt
    An order that was in the book when trading halted is checked again after the reopening auction.

    Scenario: A resting bid that the reopened market leaves 1.00 too high is cancelled
      Given a broker-dealer enters order C to buy 10 of the spread at 1.60
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
        | Jun 55 call | 1.00 | 1.10  |
      When the class reopens
      Then order C is cancelled under 980NYP(g)(2)(A)(iii)
      And order C does not trade

    Scenario: A resting bid that the reopened market leaves 0.99 too high trades
      Given a broker-dealer enters order C to buy 10 of the spread at 1.59
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
        | Jun 55 call | 1.00 | 1.10  |
      When the class reopens
      Then order C buys 10 at 0.60

    Scenario: A resting offer that the reopened market leaves 1.00 too low is cancelled
      Given a broker-dealer enters order C to sell 10 of the spread at 1.70
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 3.80 | 4.00  |
        | Jun 55 call | 1.00 | 1.10  |
      When the class reopens
      Then order C is cancelled under 980NYP(g)(2)(A)(iii)
      And order C does not trade

    Scenario: A resting offer that the reopened market leaves 0.99 too low trades
      Given a broker-dealer enters order C to sell 10 of the spread at 1.71
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 3.80 | 4.00  |
        | Jun 55 call | 1.00 | 1.10  |
      When the class reopens
      Then order C sells 10 at 2.70

    Scenario: A move that is undone before the reopening cancels nothing
      Given a broker-dealer enters order C to buy 10 of the spread at 1.60
      And the class is halted
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.60 | 2.80  |
      When the class reopens
      Then order C rests with 10 at 1.60

    Scenario: An order sent during the halt was not resting before it, and is checked as a pre-open order
      Given a broker-dealer bids for 10 of the spread at 1.60
      And the class is halted
      And a broker-dealer enters order C to buy 10 of the spread at 2.80
      When the class reopens
      Then order C is cancelled under 980NYP(g)(2)(A)(ii)

    Scenario: A GTC order that came through yesterday's halt is checked at today's open like any other
      Given a broker-dealer enters order C to buy 10 of the spread at 1.60, marked GTC
      And the class is halted
      And the class reopens
      When the next day starts
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 1.50 | 1.60  |
        | Jun 55 call | 1.00 | 1.10  |
      And the class opens
      Then order C is cancelled under 980NYP(g)(2)(A)(ii)

  Rule: 980NYP(g)(2)(A)(iv) Crosses are exempt
    A Cross Order is not checked. It still has to meet the price conditions of its own rule.

    Scenario Outline: A cross 1.00 through the market passes this check and fails only its own rule
      When F1 crosses order X with order Y, to <side> 1000 of the spread at <price>
      Then order X is accepted
      And order X is cancelled under 900.3NYP(g)

      Examples:
        | side | price |
        | buy  | 2.80  |
        | sell | 0.50  |

    Scenario: An ordinary order of the same size and price is rejected
      When a broker-dealer of F1 enters order C to buy 1000 of the spread at 2.80
      Then order C is rejected under 980NYP(g)(2)(A)

  Rule: 980NYP(g)(2)(A)(v) No Reference Price, no check
    An order that has no Reference Price passes at any price.

    Scenario: An ECO with no Reference Price rests at any price
      The Jun 60 call has no market, so there is nothing to measure 9.00 against.

      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      When a broker-dealer enters order C to buy 10 of the wide spread at 9.00
      Then order C rests with 10 at 9.00

    Scenario: A very low offer rests when the bought leg has no bid
      Given the away market in Jun 50 call is none to 2.80
      And the market maker quotes Jun 50 call at none to 2.80
      When a broker-dealer enters order C to sell 10 of the spread at 0.01
      Then order C rests with 10 at 0.01

    Scenario: A very high bid survives an opening that leaves it no Reference Price
      Given the class has not opened
      And the away market in Jun 55 call is none to 1.10
      And the market maker quotes Jun 55 call at none to 1.10
      And a broker-dealer enters order C to buy 10 of the spread at 9.00
      When the class opens
      Then the spread opens without a trade
      And order C rests with 10 at 9.00

    Scenario: The same bid is rejected when there is a Reference Price
      When a broker-dealer enters order C to buy 10 of the spread at 9.00
      Then order C is rejected under 980NYP(g)(2)(A)
