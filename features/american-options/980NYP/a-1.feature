Feature: 980NYP(a)(1) How far a leg may stray from the away market

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a) Definitions
    The terms that the rest of the rule uses.

  Rule: 980NYP(a)(1) Away Market Deviation
    A bid under the away bid, or an offer over the away offer, may trade only within an allowance: 5% of the
    away price, rounded down to a cent, and never less than 0.05.

    Scenario: The Away Market Deviation is measured from the ABO, however high the Exchange BO is
      The Exchange BO of 2.60 is 0.40 over the ABO of 2.20, and only 0.11 is allowed. So the leg counts at 2.31, and the
      ECOs trade at 2.31 - 1.00.

      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a broker-dealer bids for 10 of the spread at 1.40
      When a broker-dealer enters order C to sell 10 of the spread at 1.25
      Then order C sells 10 at 1.31

    Scenario: An ECO buys a leg at an Away Market Deviation of exactly 5%
      5% of the ABO of 2.20 is 0.11, which is more than 0.05. The net price is 2.31 - 1.00.

      Given the market maker quotes Jun 50 call at 2.00 to 2.31
      When a broker-dealer enters order C to buy 10 of the spread at 1.31
      Then order C buys 10 at 1.31

    Scenario: An ECO cannot buy a leg one cent past the Away Market Deviation allowed
      The ABO of 2.20 allows 2.31, and the leg is offered at 2.32. The order trades once that offer comes down a cent.

      Given the market maker quotes Jun 50 call at 2.00 to 2.32
      When a broker-dealer enters order C to buy 10 of the spread at 1.32
      Then order C does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.31
      Then order C buys 10 at 1.31

    Scenario: Between ECOs, each leg is priced within the Away Market Deviation allowed
      The ABO of 2.20 allows 2.31. The legs' midpoints are 2.15 and 1.00, so an even split of 1.75 would be 2.45 and
      0.70. The first leg stops at 2.31, and the second is 2.31 - 1.75.

      Given the market maker quotes Jun 50 call at 1.99 to 2.80
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 0.20 | 1.80  |
      And a broker-dealer offers 10 of the spread at 1.75
      When a broker-dealer enters order C to buy 10 of the spread at 1.75
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.31  |
        | Jun 55 call | sell | 10  | 0.56  |

    Scenario Outline: The allowance is five cents until 5% of the away price reaches six
      When the away market in Jun 60 call is <bid> to <offer>
      Then the lowest allowed price of the Jun 60 call is <lowest>
      And the highest allowed price of the Jun 60 call is <highest>

      Examples:
        | bid  | offer | lowest | highest |
        | 0.50 | 0.60  | 0.45   | 0.65    |
        | 1.00 | 1.19  | 0.95   | 1.24    |
        | 1.19 | 1.20  | 1.14   | 1.26    |
        | 1.20 | 1.30  | 1.14   | 1.36    |
        | 2.00 | 2.20  | 1.90   | 2.31    |
        | 9.00 | 10.00 | 8.55   | 10.50   |

    Scenario: The allowance is rounded down, not the price that results
      # 5% of 2.19 is 0.1095, so 0.10; 5% of 2.39 is 0.1195, so 0.11
      When the away market in Jun 60 call is 2.19 to 2.39
      Then the lowest allowed price of the Jun 60 call is 2.09
      And the highest allowed price of the Jun 60 call is 2.50

    Scenario: A leg does not sell one cent under the rounded allowance
      # 2.19 - 0.10 is 2.09, so the bid of 2.08 is out of reach. 2.19 - 0.1095 would round down to 2.08.
      Given the market maker quotes Jun 50 call at 2.08 to 2.30
      And the away market in Jun 50 call is 2.19 to 2.39
      When a broker-dealer enters order C to sell 10 of the spread at 0.98
      Then order C does not trade
      And order C rests with 10 at 0.98

    Scenario: With no away bid there is no lowest price
      When the away market in Jun 50 call is none to 2.20
      Then the lowest allowed price of the Jun 50 call is none
      And the highest allowed price of the Jun 50 call is 2.31

    Scenario: With no away offer there is no highest price
      When the away market in Jun 50 call is 2.00 to none
      Then the lowest allowed price of the Jun 50 call is 1.90
      And the highest allowed price of the Jun 50 call is none

    Scenario: A seller hits a leg bid exactly 5% below the away bid
      Given the market maker quotes Jun 50 call at 1.90 to 2.20
      When a broker-dealer enters order C to sell 10 of the spread at 0.80
      Then order C sells 10 at 0.80

    Scenario: A seller cannot hit a leg bid one cent beyond 5%
      Given the market maker quotes Jun 50 call at 1.89 to 2.20
      When a broker-dealer enters order C to sell 10 of the spread at 0.79
      Then order C does not trade

    Scenario: The second leg trades five cents below its away bid
      Given the market maker quotes Jun 55 call at 0.95 to 1.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.25
      Then order C buys 10 at 1.25

    Scenario: The second leg alone stops the trade when it is six cents below its away bid
      Given the market maker quotes Jun 55 call at 0.94 to 1.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.26
      Then order C does not trade

    Scenario Outline: A leg that the away market has moved through trades at its own price, however far
      Given the away market in Jun 50 call is <away bid> to <away offer>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <trades> 10 at <price>

      Examples:
        | away bid | away offer | side | trades | price |
        | 2.60     | 2.80       | buy  | buys   | 1.20  |
        | 1.40     | 1.60       | sell | sells  | 0.90  |

    Scenario: A leg with no away market has no allowance to exceed
      Given the away market in Jun 50 call is none to none
      And the market maker quotes Jun 50 call at 2.00 to 2.80
      When a broker-dealer enters order C to buy 10 of the spread at 1.80
      Then order C buys 10 at 1.80

    Scenario: Two complex orders trade with both legs at the edge of the allowance
      Given the market maker quotes Jun 50 call at 1.50 to 2.80
      And the market maker quotes Jun 55 call at 0.50 to 1.60
      And a broker-dealer offers 10 of the spread at 1.36
      When a broker-dealer enters order C to buy 10 of the spread at 1.36
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.31  |
        | Jun 55 call | sell | 10  | 0.95  |

    Scenario: Two complex orders cannot trade one cent above what the allowances permit
      Given the market maker quotes Jun 50 call at 1.50 to 2.80
      And the market maker quotes Jun 55 call at 0.50 to 1.60
      And a broker-dealer offers 10 of the spread at 1.37
      When a broker-dealer enters order C to buy 10 of the spread at 1.37
      Then order C does not trade

    Scenario: Two complex orders trade at the lowest price that the allowances permit
      Given the market maker quotes Jun 50 call at 1.50 to 2.80
      And the market maker quotes Jun 55 call at 0.50 to 1.60
      And a broker-dealer bids for 10 of the spread at 0.75
      When a broker-dealer enters order C to sell 10 of the spread at 0.75
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | sell | 10  | 1.90  |
        | Jun 55 call | buy  | 10  | 1.15  |

    Scenario: Two complex orders cannot trade one cent below what the allowances permit
      Given the market maker quotes Jun 50 call at 1.50 to 2.80
      And the market maker quotes Jun 55 call at 0.50 to 1.60
      And a broker-dealer bids for 10 of the spread at 0.74
      When a broker-dealer enters order C to sell 10 of the spread at 0.74
      Then order C does not trade
