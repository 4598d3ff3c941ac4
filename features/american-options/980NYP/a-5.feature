Feature: 980NYP(a)(5) The derived market

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(5) DBBO
    The derived bid and offer come from this exchange's leg prices, held within the away allowance.
    Where this exchange has no price on a side, the away price stands in.

    Scenario: ECOs trade no lower than the DBB that the legs add up to
      The DBB is 2.00 - 1.10 = 0.90 and the DBO is 2.20 - 1.00 = 1.20. The offer at 0.80 is brought up to the DBB.

      Given a broker-dealer offers 10 of the spread at 0.80, marked Complex Only
      When a broker-dealer enters order C to buy 10 of the spread at 1.00
      Then the DBB of the spread is 0.90
      And the DBO of the spread is 1.20
      And order C buys 10 at 0.90

    Scenario: The DBO uses the Exchange BO, held within the Away Market Deviation allowed
      The Exchange BO is 2.60, but the ABO of 2.20 allows only 2.31. The DBO is 2.31 - 1.00 = 1.31, and a COA starts a
      cent inside it.

      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      When a broker-dealer enters order C to buy 10 of the spread at 1.50, marked COA
      Then order C starts an auction to buy 10 at 1.30

    Scenario: The DBBO uses the ABBO for a leg with no Exchange BBO
      The bought leg is quoted only away, at 2.04 to 2.16. The DBB is 2.04 - 1.10, so the offer at 0.85 trades at 0.94.

      Given the market maker quotes Jun 50 call at none to none
      And the away market in Jun 50 call is 2.04 to 2.16
      And a broker-dealer offers 10 of the spread at 0.85
      When a broker-dealer enters order C to buy 10 of the spread at 1.00
      Then the DBB of the spread is 0.94
      And the DBO of the spread is 1.16
      And order C buys 10 at 0.94

    Scenario: The DBBO follows the ABBO and the Exchange BBO, and resting ECOs trade as it reaches them
      With no Exchange BO, the DBO is 2.20 - 1.00 = 1.20. An ABO of 2.25 makes it 1.25. An Exchange BO of 2.30 then
      makes it 1.30.

      Given the market maker quotes Jun 50 call at 2.00 to none
      And a broker-dealer offers 4 of the spread at 1.25
      And a broker-dealer offers 6 of the spread at 1.30
      And a broker-dealer enters order C to buy 10 of the spread at 1.30, marked Complex Only
      Then order C does not trade
      When the away market in Jun 50 call is 2.00 to 2.25
      Then the DBO of the spread is 1.25
      And order C buys 4 at 1.25
      When the market maker quotes Jun 50 call at 2.00 to 2.30
      Then the DBO of the spread is 1.30
      And order C buys 4 at 1.25 and 6 at 1.30

    Scenario: The legs give a derived bid and offer
      # 2.00 - 1.10 and 2.20 - 1.00
      Then the DBB of the spread is 0.90
      And the DBO of the spread is 1.20

    Scenario: Each leg counts as many times as its ratio
      # 2 x 2.00 - 3 x 1.10 and 2 x 2.20 - 3 x 1.00
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      Then the DBB of the ratio spread is 0.70
      And the DBO of the ratio spread is 1.40

    Scenario Outline: This exchange's prices are used as far as the allowance and no further
      # The away market of 2.00 to 2.20 allows 1.90 to 2.31
      When the market maker quotes Jun 50 call at <bid> to <offer>
      Then the leg bid of the Jun 50 call is <leg bid>
      And the leg offer of the Jun 50 call is <leg offer>
      And the DBB of the spread is <DBB>
      And the DBO of the spread is <DBO>

      Examples:
        | bid  | offer | leg bid | leg offer | DBB  | DBO  |
        | 2.05 | 2.15  | 2.05    | 2.15      | 0.95 | 1.15 |
        | 1.91 | 2.30  | 1.91    | 2.30      | 0.81 | 1.30 |
        | 1.90 | 2.31  | 1.90    | 2.31      | 0.80 | 1.31 |
        | 1.89 | 2.32  | 1.90    | 2.31      | 0.80 | 1.31 |

    Scenario: With no bid here the away bid is used
      When the market maker quotes Jun 50 call at none to 2.20
      And the away market in Jun 50 call is 2.04 to 2.16
      Then the leg bid of the Jun 50 call is 2.04
      And the DBB of the spread is 0.94
      And the DBO of the spread is 1.20

    Scenario: With no offer here the away offer is used
      When the market maker quotes Jun 50 call at 2.00 to none
      And the away market in Jun 50 call is 2.04 to 2.16
      Then the leg offer of the Jun 50 call is 2.16
      And the DBB of the spread is 0.90
      And the DBO of the spread is 1.16

    Scenario: With no away market nothing holds this exchange's prices in
      When the away market in Jun 50 call is none to none
      And the market maker quotes Jun 50 call at 1.50 to 2.80
      Then the DBB of the spread is 0.40
      And the DBO of the spread is 1.80

    Scenario: A change in the away market alone moves the derived market
      # An away bid of 2.15 allows 2.05
      When the away market in Jun 50 call is 2.15 to 2.20
      Then the DBB of the spread is 0.95

    Scenario: A displayed order in a leg moves the derived market
      When a broker-dealer bids for 1 Jun 55 call at 1.03
      Then the DBO of the spread is 1.17

    Scenario: A non-displayed order in a leg does not
      When a broker-dealer bids for 1 Jun 55 call at 1.03, marked non-displayed
      Then the DBO of the spread is 1.20

  Rule: 980NYP(a)(5)(A) A leg with only one side
    A side that no market quotes is set one collar away from the other side.
    A bid that would come to zero or less is 0.01.

    Scenario: With no Exchange BB and no ABB, the DBB uses the offer less the collar value
      The collar value is 25% of 2.20, or 0.55. The DBB is 2.20 - 0.55 - 1.10 = 0.55, so the offer at 0.50 trades there.

      Given the away market in Jun 50 call is none to 2.20
      And the market maker quotes Jun 50 call at none to 2.20
      And a broker-dealer offers 10 of the spread at 0.50
      When a broker-dealer enters order C to buy 10 of the spread at 0.60
      Then the DBB of the spread is 0.55
      And order C buys 10 at 0.55

    Scenario Outline: A missing bid is the offer less one collar, and at least a cent
      # The collar is 0.25 up to 1.00; above that, 25% but no more than 2.50
      When the market maker quotes Jun 60 call at none to <offer>
      Then the leg bid of the Jun 60 call is <leg bid>
      And the leg offer of the Jun 60 call is <offer>

      Examples:
        | offer | leg bid |
        | 12.00 | 9.50    |
        | 2.20  | 1.65    |
        | 0.80  | 0.55    |
        | 0.27  | 0.02    |
        | 0.26  | 0.01    |
        | 0.25  | 0.01    |
        | 0.24  | 0.01    |

    Scenario Outline: A missing offer is the bid plus one collar
      When the market maker quotes Jun 60 call at <bid> to none
      Then the leg offer of the Jun 60 call is <leg offer>
      And the leg bid of the Jun 60 call is <bid>

      Examples:
        | bid   | leg offer |
        | 12.00 | 14.50     |
        | 2.00  | 2.50      |
        | 0.05  | 0.30      |

    Scenario: With only an away offer the bid is worked out from that
      When the away market in Jun 60 call is none to 0.80
      Then the leg bid of the Jun 60 call is 0.55

    Scenario: A result above zero stands, however small
      # 0.255 - 0.25
      When the away market in Jun 60 call is none to 0.255
      Then the leg bid of the Jun 60 call is 0.005

    Scenario: With only an away bid the offer is worked out from that
      When the away market in Jun 60 call is 0.80 to none
      Then the leg offer of the Jun 60 call is 1.05

    Scenario: This exchange's offer is the starting point even when the away offer is better
      When the away market in Jun 60 call is none to 0.80
      And the market maker quotes Jun 60 call at none to 0.83
      Then the leg bid of the Jun 60 call is 0.58

    Scenario: The offer is held within the allowance before the collar comes off
      # 0.80 + 0.05 - 0.25
      When the away market in Jun 60 call is none to 0.80
      And the market maker quotes Jun 60 call at none to 0.95
      Then the leg bid of the Jun 60 call is 0.60

    Scenario: The bid is held within the allowance before the collar goes on
      # 0.80 - 0.05 + 0.25
      When the away market in Jun 60 call is 0.80 to none
      And the market maker quotes Jun 60 call at 0.60 to none
      Then the leg offer of the Jun 60 call is 1.00

    Scenario: No collar is used while another market has the missing side
      When the away market in Jun 60 call is 0.20 to none
      And the market maker quotes Jun 60 call at none to 0.80
      Then the leg bid of the Jun 60 call is 0.20
      And the leg offer of the Jun 60 call is 0.80

    Scenario: Two complex orders trade no higher than the derived offer that the collar gives
      # 2.00 + 0.50 - 1.00
      Given the away market in Jun 50 call is 2.00 to none
      And the market maker quotes Jun 50 call at 2.00 to none
      And a broker-dealer bids for 10 of the spread at 1.60
      When a broker-dealer enters order C to sell 10 of the spread at 1.45
      Then the DBO of the spread is 1.50
      And order C sells 10 at 1.50

  Rule: 980NYP(a)(5)(B) A leg with no market
    A strategy cannot trade while one of its legs has no price at all, here or away. Any one price is enough.

    Scenario: Matching orders do not trade while a leg has no price
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer enters order S to sell 10 of the wide spread at 1.50
      When a broker-dealer enters order C to buy 10 of the wide spread at 1.50
      Then order C rests with 10 at 1.50
      And order S rests with 10 at 1.50
      And the DBB of the wide spread is none
      And the DBO of the wide spread is none

    Scenario: Trading stops when a leg loses all its prices
      Given a broker-dealer bids for 10 of the spread at 1.05
      And the away market in Jun 50 call is none to none
      And the market maker quotes Jun 50 call at none to none
      When a broker-dealer enters order C to sell 10 of the spread at 1.05
      Then order C does not trade

    Scenario: A non-displayed order is no market, so the strategy cannot trade with it
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer bids for 10 Jun 60 calls at 0.60, marked non-displayed
      When a broker-dealer enters order C to buy 10 of the wide spread at 1.60
      Then order C does not trade

    Scenario Outline: One away price lets the waiting orders trade
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer offers 10 of the wide spread at 1.50
      And a broker-dealer enters order C to buy 10 of the wide spread at 1.50
      When the away market in Jun 60 call is <bid> to <offer>
      Then order C buys 10 at 1.50

      Examples:
        | bid  | offer |
        | 0.50 | none  |
        | none | 0.70  |

    Scenario Outline: One price on this exchange lets the waiting orders trade
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And a broker-dealer offers 10 of the wide spread at 1.50
      And a broker-dealer enters order C to buy 10 of the wide spread at 1.50
      When the market maker quotes Jun 60 call at <bid> to <offer>
      Then order C buys 10 at 1.50

      Examples:
        | bid  | offer |
        | 0.50 | none  |
        | none | 0.70  |

  Rule: 980NYP(a)(5)(C) A locked or crossed leg
    While an away price leaves a leg locked or crossed, complex orders cannot trade with each other.
    They can still trade with the legs.

    Scenario: ECOs do not trade with each other until a locked leg clears
      The ABO of 2.10 locks the Exchange BB of 2.10. At 2.11 it no longer does.

      Given the market maker quotes Jun 50 call at 2.10 to none
      And the away market in Jun 50 call is 2.00 to 2.10
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C does not trade
      When the away market in Jun 50 call is 2.00 to 2.11
      Then order C buys 10 at 1.05

    Scenario: An ECO still trades with the leg markets after an Away Market locks a leg
      The ABO moves to 2.10 and locks the Exchange BB. The ECO bidding 1.02 is passed over, and the legs pay 2.10 -
      1.10.

      Given the market maker quotes Jun 50 call at 2.10 to none
      And a broker-dealer enters order B to buy 10 of the spread at 1.02
      And the away market in Jun 50 call is 2.00 to 2.10
      When a broker-dealer enters order C to sell 10 of the spread at 1.00
      Then order C sells 10 at 1.00
      And order B does not trade

    Scenario Outline: Complex orders do not meet while an away offer locks or crosses the bid here
      Given the market maker quotes Jun 50 call at 2.10 to none
      And the away market in Jun 50 call is 2.00 to <away offer>
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C does not trade
      And order C rests with 10 at 1.05

      Examples:
        | away offer |
        | 2.10       |
        | 2.09       |

    Scenario: They meet when the away offer is one cent above the bid here
      Given the market maker quotes Jun 50 call at 2.10 to none
      And the away market in Jun 50 call is 2.00 to 2.11
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C buys 10 at 1.05

    Scenario Outline: Complex orders do not meet while an away bid locks or crosses the offer here
      Given the market maker quotes Jun 55 call at none to 1.05
      And the away market in Jun 55 call is <away bid> to 1.10
      And a broker-dealer bids for 10 of the spread at 1.05
      When a broker-dealer enters order C to sell 10 of the spread at 1.05
      Then order C does not trade

      Examples:
        | away bid |
        | 1.05     |
        | 1.06     |

    Scenario: They meet when the away bid is one cent below the offer here
      Given the market maker quotes Jun 55 call at none to 1.05
      And the away market in Jun 55 call is 1.04 to 1.10
      And a broker-dealer bids for 10 of the spread at 1.05
      When a broker-dealer enters order C to sell 10 of the spread at 1.05
      Then order C sells 10 at 1.05

    Scenario: Complex orders do not meet while a leg's only market is a locked away market
      Given the market maker quotes Jun 50 call at none to none
      And the away market in Jun 50 call is 2.10 to 2.10
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then order C does not trade

    Scenario: An away offer that locks the bid here counts even when the derived market does not use it
      # The derived market takes this leg at 2.00 to 2.10, which is not locked, and 2.10 - 1.05 would be lawful.
      Given the away market in Jun 50 call is 1.95 to 2.00
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      Then the DBO of the spread is 1.10
      And order C does not trade

    Scenario: The waiting orders trade once the leg unlocks
      Given the market maker quotes Jun 50 call at 2.10 to none
      And the away market in Jun 50 call is 2.00 to 2.10
      And a broker-dealer offers 10 of the spread at 1.05
      And a broker-dealer enters order C to buy 10 of the spread at 1.05
      When the away market in Jun 50 call is 2.00 to 2.11
      Then order C buys 10 at 1.05

    Scenario: A buyer trades with the legs while an away bid crosses the offer here
      Given the market maker quotes Jun 50 call at none to 2.10
      And the away market in Jun 50 call is 2.11 to 2.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.10
      Then order C buys 10 at 1.10
