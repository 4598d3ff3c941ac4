Feature: 980NYP(a)(5) DBBO
  The market maker's quote is the Exchange BBO, and the away market is the ABBO.
  Under (f)(2) a COA Order priced through the DBBO starts its COA 0.01 inside it, which shows where the DBBO stands.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a)(5) The derived best bid and offer
    Each leg counts at its Exchange BB or BO, held within the Away Market Deviation allowed.
    Where the Exchange has no price on a side, the ABB or ABO stands in.

    Scenario: The legs add up to a DBBO, outside which a Complex Only Order cannot trade
      The DBB is 2.00 - 1.10 and the DBO is 2.20 - 1.00. The two ECOs meet one cent under the DBB.

      Given a broker-dealer enters Complex Only Order S to sell 10 of the spread at 0.89
      When a broker-dealer enters ECO C to buy 10 of the spread at 0.89
      Then the DBB of the spread is 0.90
      And the DBO of the spread is 1.20
      And ECO C does not trade

    Scenario: The DBO uses the Exchange BO, held within the Away Market Deviation allowed
      The Exchange BO is 2.60, but the ABO of 2.20 allows only 5% more, or 2.31. The DBO is 2.31 - 1.00.

      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      When a broker-dealer enters COA Order C to buy 10 of the spread at 1.50
      Then the DBO of the spread is 1.31
      And COA Order C starts a COA to buy 10 at 1.30

    Scenario: The DBBO uses the ABBO for a leg with no Exchange BBO
      The Jun 50 call is quoted only away. The DBB is 2.04 - 1.10, and the DBO is 2.16 - 1.00.

      Given the market maker withdraws from Jun 50 call
      And the ABBO in Jun 50 call is 2.04 to 2.16
      When a broker-dealer enters COA Order C to sell 10 of the spread at 0.85
      Then the DBB of the spread is 0.94
      And the DBO of the spread is 1.16
      And COA Order C starts a COA to sell 10 at 0.95

    @edge
    Scenario: The DBBO follows the ABBO and the Exchange BBO, and resting ECOs trade as it reaches them
      The DBO starts at 2.20 - 1.00 = 1.20. An ABO of 2.25 makes it 1.25, and an Exchange BO of 2.30 makes it 1.30.

      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      And a broker-dealer offers 4 of the spread at 1.25
      And a broker-dealer offers 6 of the spread at 1.30
      And a broker-dealer enters Complex Only Order C to buy 10 of the spread at 1.30
      Then ECO C does not trade
      When the ABBO in Jun 50 call is 2.00 to 2.25
      Then ECO C buys 4 at 1.25
      When the market maker quotes Jun 50 call at 2.00 to 2.30
      Then ECO C buys 4 at 1.25 and 6 at 1.30

    @edge
    Scenario Outline: The Exchange BBO counts as far as the Away Market Deviation allows, in each leg's ratio
      The ABBO allows the Jun 50 call 1.90 to 2.31. The DBB is 2 x that bid - 3.30, and the DBO 2 x that offer - 3.00.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When the market maker quotes Jun 50 call at <Exchange BB> to <Exchange BO>
      Then the DBB of the ratio spread is <DBB>
      And the DBO of the ratio spread is <DBO>

      Examples:
        | Exchange BB | Exchange BO | DBB  | DBO  |
        | 1.91        | 2.30        | 0.52 | 1.60 |
        | 1.90        | 2.31        | 0.50 | 1.62 |
        | 1.89        | 2.32        | 0.50 | 1.62 |

    @edge
    Scenario: Only a displayed order in a leg moves the DBBO
      When a broker-dealer bids for 1 Jun 55 call at 1.05, marked non-displayed
      And a broker-dealer bids for 1 Jun 55 call at 1.03
      Then the DBO of the spread is 1.17

    @edge @finding
    Scenario: The Away Market Deviation allowed can put a leg's derived bid above its derived offer
      The Exchange quotes 2.00 to 2.20, and an ABB of 2.60 lifts the bid that the DBBO uses to 2.60 less 5%, or 2.47.
      The offer stays at 2.20, because the text compares bid with bid and offer with offer, and never one with the
      other.

      When the ABBO in Jun 50 call is 2.60 to 2.80
      Then the leg bid of the Jun 50 call is 2.47
      And the leg offer of the Jun 50 call is 2.20

  @assumed
  Rule: 980NYP(a)(5)(A) A leg with only one side
    A side that no market quotes is set one collar value from the other side. A bid of zero or less becomes 0.01.
    We assume a collar value of 0.25 up to a price of 1.00, and above that 25% of the price, at most 2.50.

    Scenario: With no Exchange BB and no ABB, the DBB uses the offer less the collar value
      The collar value is 25% of 2.20, or 0.55. The DBB is 2.20 - 0.55 - 1.10.

      Given the ABBO in Jun 50 call is 2.20 offered and no bid
      And the market maker quotes Jun 50 call at 2.20 offered and no bid
      When a broker-dealer enters COA Order C to sell 10 of the spread at 0.50
      Then the DBB of the spread is 0.55
      And COA Order C starts a COA to sell 10 at 0.56

    Scenario: The collar value is used only once the ABO has gone too
      With an ABO the DBO is 2.20 - 1.00. Without one it is 2.00 + 0.50 - 1.00, the collar value being 25% of 2.00.

      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      Then the DBO of the spread is 1.20
      When the ABBO in Jun 50 call is 2.00 bid and no offer
      And a broker-dealer enters COA Order C to buy 10 of the spread at 1.60
      Then the DBO of the spread is 1.50
      And COA Order C starts a COA to buy 10 at 1.49

    @edge
    Scenario Outline: A missing bid counts as 0.01 where the collar value leaves nothing
      The ABO less 0.25 is 0.02, 0.005, zero and below zero, so the last two count as 0.01. The DBO is 2.20 less that.

      Given the market maker withdraws from Jun 55 call
      When the ABBO in Jun 55 call is <ABO> offered and no bid
      Then the DBO of the spread is <DBO>

      Examples:
        | ABO   | DBO   |
        | 0.27  | 2.18  |
        | 0.255 | 2.195 |
        | 0.25  | 2.19  |
        | 0.24  | 2.19  |

    @edge
    Scenario: The Exchange BO is held within the Away Market Deviation before the collar value comes off
      The ABO of 0.80 allows 0.85. The bid used is 0.85 - 0.25 = 0.60, and the DBO is 2.20 - 0.60.

      When the ABBO in Jun 55 call is 0.80 offered and no bid
      And the market maker quotes Jun 55 call at 0.95 offered and no bid
      Then the DBO of the spread is 1.60

  Rule: 980NYP(a)(5)(B) A leg with no market
    A complex strategy cannot trade while a leg has no price at all, here or away. Any one price is enough.

    Background:
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call

    Scenario: ECOs do not trade until the leg has a price
      Nobody quotes the Jun 60 call, so two ECOs at 1.50 both rest. An ABB alone then lets them trade.

      Given a broker-dealer offers 10 of the wide spread at 1.50
      When a broker-dealer enters ECO C to buy 10 of the wide spread at 1.50
      Then ECO C rests with 10 at 1.50
      When the ABBO in Jun 60 call is 0.50 bid and no offer
      Then ECO C buys 10 at 1.50

    Scenario: An Exchange BO alone is enough
      The Jun 60 call has one price, an offer of 0.70 here.

      Given the market maker quotes Jun 60 call at 0.70 offered and no bid
      And a broker-dealer offers 10 of the wide spread at 1.50
      When a broker-dealer enters ECO C to buy 10 of the wide spread at 1.50
      Then ECO C buys 10 at 1.50

    @edge
    Scenario: A non-displayed order is no Exchange BB, so an ECO cannot trade with it
      Given a broker-dealer bids for 10 Jun 60 calls at 0.60, marked non-displayed
      When a broker-dealer enters ECO C to buy 10 of the wide spread at 1.60
      Then ECO C does not trade

  Rule: 980NYP(a)(5)(C) A locked or crossed leg
    While an Away Market leaves a leg locked or crossed, ECOs cannot trade with each other.
    They can still trade with the leg markets.

    Scenario: ECOs do not trade with each other until a locked leg clears
      The ABO of 2.10 locks the Exchange BB of 2.10. At 2.11 it no longer does.

      Given the market maker quotes Jun 50 call at 2.10 bid and no offer
      And the ABBO in Jun 50 call is 2.00 to 2.10
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05
      Then ECO C does not trade
      When the ABBO in Jun 50 call is 2.00 to 2.11
      Then ECO C buys 10 at 1.05

    Scenario: An ECO still trades with the leg markets after an Away Market locks a leg
      The ABO moves to 2.10 and locks the Exchange BB. C passes over B's 1.02, and sells to the legs at 2.10 - 1.10.

      Given the market maker quotes Jun 50 call at 2.10 bid and no offer
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.02
      And the ABBO in Jun 50 call is 2.00 to 2.10
      When a broker-dealer enters ECO C to sell 10 of the spread at 1.00
      Then ECO C sells 10 at 1.00
      And ECO B does not trade

    @edge
    Scenario Outline: An ABB that locks or crosses the Exchange BO keeps ECOs apart
      Given the market maker quotes Jun 55 call at 1.05 offered and no bid
      And the ABBO in Jun 55 call is <ABB> to 1.10
      And a broker-dealer bids for 10 of the spread at 1.05
      When a broker-dealer enters ECO C to sell 10 of the spread at 1.05
      Then ECO C <outcome>

      Examples:
        | ABB  | outcome          |
        | 1.04 | sells 10 at 1.05 |
        | 1.05 | does not trade   |
        | 1.06 | does not trade   |

    @edge @reading:only-dbbo-prices-lock-a-leg
    Scenario: An ABO that locks the Exchange BB counts even when the DBBO does not use it
      Read the other way, only the 2.00 and 2.10 that the DBBO uses for this leg count, and C buys 10 at 1.05.

      Given the ABBO in Jun 50 call is 1.95 to 2.00
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05
      Then ECO C does not trade
