Feature: 980NY(c)(i) Execution of Electronic Complex Orders at the Open
  With these markets the Complex NBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), and its midpoint is
  1.05. The Exchange has no quotes unless a scenario gives them. A negative price is a credit to the buyer.

  Background:
    Given the class is on the legacy platform
    And the class has not opened
    And these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NY(c)(i) The open

  Rule: 980NY(c)(i)(A) Every leg must open first
    Electronic Complex Orders take no part in a series' own opening, and the CME leaves them alone until every leg has
    opened.

    Scenario: An Electronic Complex Order takes no part in a leg's opening
      C came before Y and could pay X's price, since 2.15 - 1.00 = 1.15. X's 10 go to Y as the series opens.
      That C stays out is the text's. Y's trade is by a rule for openings that we assume.

      Given the market maker quotes Jun 55 call at 1.00 to 1.10
      And the Jun 55 call opens
      And a broker-dealer enters order X to sell 10 Jun 50 calls at 2.15
      And a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      And a broker-dealer enters order Y to buy 10 Jun 50 calls at 2.15
      When the Jun 50 call opens
      Then order Y buys 10 at 2.15
      And order C is ranked in the Consolidated Book with 10 at 1.20

    Scenario: The CME waits until every leg has opened
      B and S cross, but trade only once the second leg opens, at the midpoint.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.10
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.00
      When the Jun 50 call opens
      Then order B does not trade
      When the Jun 55 call opens
      Then order B buys 10 at 1.05

    @edge
    Scenario: A strategy first used after its legs have opened trades with no opening auction
      Given the class opens
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 of the spread at 1.00
      Then order B buys 10 at 1.10
      And the spread has had no opening auction

    @edge
    Scenario: A new quote in an open leg does not open the strategy again
      Given a broker-dealer bids for 10 of the spread at 1.10
      And the class opens
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the spread has had 1 opening auction

    @edge @reading:legacy-resumes-without-opening-auction
    Scenario: Orders that cross during a halt trade at the reopening's price
      Read the other way, there is no second opening auction and they trade at the earlier order's 1.10.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.10
      And the class opens
      And the Jun 55 call is halted
      And a broker-dealer offers 10 of the spread at 1.00
      When the Jun 55 call reopens
      Then order B buys 10 at 1.05

    @edge @reading:legacy-any-opposite-order-responds @reading:legacy-auction-always-allocated
    Scenario: A halt in one leg ends a running COA, and the orders in it do not trade
      Read the other way, C is allocated at the halt and buys from S; or S counts as an RFR Response and expires with
      the COA.

      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      And the tick limit is 10
      And the class opens
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.12
      When the Jun 55 call is halted
      Then the COA ends early
      And order C is ranked in the Consolidated Book with 10 at 1.15
      And order S is ranked in the Consolidated Book with 10 at 1.12

    @edge
    Scenario: A strategy left unopened on Pillar still has its opening auction after the class leaves Pillar
      On Pillar the spread cannot open while the Jun 55 call has no market.

      Given the class is on the Pillar platform
      And there is no away market in Jun 55 call
      And a broker-dealer bids for 10 of the spread at 1.10
      And the class opens
      And the class is on the legacy platform
      When a broker-dealer offers 10 of the spread at 1.00
      And the away market in Jun 55 call is 1.00 to 1.10
      Then the spread opens with 10 at 1.05

  Rule: 980NY(c)(i)(B) The opening auction
    Orders that are marketable within the Complex NBBO trade at one market clearing price: the one that trades most, as
    near the midpoint as their limits allow. Better-priced orders fill first, and any balance rests.

    Scenario: Electronic Complex Orders that are marketable within the Complex NBBO open by auction
      B and S cross, and the midpoint of 1.05 is within both limits.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.10
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.05
      And order B buys 10 at 1.05 under 980NY(c)(i)(B)

    Scenario: A limit price that the midpoint would violate is the market clearing price
      The midpoint of 1.05 is one cent below S's limit.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.06
      When the class opens
      Then the spread opens with 10 at 1.06

    Scenario: A sub-penny midpoint rounds the market clearing price down
      The Complex NBBO becomes 2.01 - 1.10 = 0.91 to 1.20, so its midpoint is 1.055.

      Given the away market in Jun 50 call is 2.01 to 2.20
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.05

    @edge
    Scenario: One market clearing price trades the most volume, nearest the midpoint
      From 1.03 to 1.15, 10 can trade; at 1.00 only 6 can. The midpoint lies in that range. A and U do not reach it.

      Given a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order A to buy 5 of the spread at 1.00
      And a broker-dealer enters Electronic Complex Order S to sell 6 of the spread at 0.95
      And a broker-dealer enters Electronic Complex Order T to sell 4 of the spread at 1.03
      And a broker-dealer enters Electronic Complex Order U to sell 5 of the spread at 1.18
      When the class opens
      Then order B buys 10 at 1.05
      And order S sells 6 at 1.05
      And order T sells 4 at 1.05
      And order A does not trade
      And order U does not trade

    @edge
    Scenario: One more unit of volume outweighs the midpoint
      At 1.05 only 9 can trade, and at 1.00 all 10.

      Given a broker-dealer offers 10 of the spread at 0.95
      And a broker-dealer enters Electronic Complex Order A to buy 9 of the spread at 1.05
      And a broker-dealer bids for 1 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.00
      And order A buys 9 at 1.00

    @edge
    Scenario: Orders priced better than the market clearing price fill before those at it
      B offers less than 1.05 and sells 10 of the 14, though A is a Customer and came first.

      Given a customer enters Electronic Complex Order A to sell 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order B to sell 10 of the spread at 1.04
      And a broker-dealer bids for 14 of the spread at 1.05
      When the class opens
      Then order B sells 10 at 1.05
      And order A sells 4 at 1.05

    @edge
    Scenario: At the market clearing price Customers fill first, then the rest by time
      Given a broker-dealer enters Electronic Complex Order A to buy 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order B to buy 30 of the spread at 1.05
      And a customer enters Electronic Complex Order K to buy 5 of the spread at 1.05
      And a broker-dealer offers 17 of the spread at 1.05
      When the class opens
      Then order K buys 5 at 1.05
      And order A buys 10 at 1.05
      And order B buys 2 at 1.05

    @edge
    Scenario: The balance from the opening stays in the Consolidated Book for Core Trading
      The opening fills 10 of B's 15 at the midpoint. The other 5 later trade at B's own price.

      Given a broker-dealer enters Electronic Complex Order B to buy 15 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B is ranked in the Consolidated Book with 5 at 1.10
      When a broker-dealer offers 5 of the spread at 1.10
      Then order B buys 10 at 1.05 and 5 at 1.10
      And the spread has had 1 opening auction

    @edge
    Scenario: The opening auction is held once, when the last leg opens
      Given a broker-dealer bids for 15 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the Jun 50 call opens
      Then the spread has had no opening auction
      When the Jun 55 call opens
      And the away market in Jun 50 call is 2.02 to 2.20
      Then the spread opens with 10 at 1.05
      And the spread has had 1 opening auction

    @edge
    Scenario: The Complex NBBO counts the Exchange's own quotes
      The bid here makes it 2.10 - 1.10 = 1.00 to 1.20, so its midpoint is 1.10.

      Given the market maker quotes Jun 50 call at 2.10 to 2.30
      And a broker-dealer bids for 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then the spread opens with 10 at 1.10

    @edge @reading:legacy-midpoint-rounds-towards-zero
    Scenario: A midpoint that is a credit rounds to the larger credit
      We write a strategy with its lowest strike bought. The Complex NBBO is then 1.00 - 2.21 = -1.21 to
      1.10 - 2.00 = -0.90, and its midpoint is -1.055. Read the other way, B buys at -1.05.

      Given "the put spread" buys 1 Jun 50 put and sells 1 Jun 55 put
      And the away market in Jun 50 put is 1.00 to 1.10
      And the away market in Jun 55 put is 2.00 to 2.21
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the put spread at -1.00
      And a broker-dealer offers 10 of the put spread at -1.15
      When the class opens
      Then order B buys 10 at -1.06

    @edge @reading:legacy-only-orders-within-nbbo-open
    Scenario Outline: An order priced beyond the Complex NBBO counts at its edge
      Read the other way, such an order is left out, and the spread opens without a trade in every row.

      Given a broker-dealer bids for 10 of the spread at <bid>
      And a broker-dealer offers 10 of the spread at <offer>
      When the class opens
      Then the spread opens <outcome>

      Examples:
        | bid  | offer | outcome         |
        | 1.30 | 0.70  | with 10 at 1.05 |
        | 1.30 | 1.20  | with 10 at 1.20 |
        | 1.30 | 1.21  | without a trade |
        | 0.90 | 0.80  | with 10 at 0.90 |
        | 0.89 | 0.80  | without a trade |

    @edge
    Scenario: A locked Complex NBBO gives a market clearing price
      Both of its sides are 2.10 - 1.05 = 1.05.

      Given the away market in Jun 50 call is 2.10 to 2.10
      And the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer bids for 10 of the spread at 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      When the class opens
      Then the spread opens with 10 at 1.05

    @edge @reading:legacy-opening-waits-for-uncrossed-nbbo
    Scenario Outline: A crossed or one-sided Complex NBBO does not hold up Core Trading
      The Complex NBBO is 1.06 to 1.05, or has no offer. The opening trades nothing, and the orders then meet at the
      earlier one's price. Read the other way, the opening waits and B does not trade.

      Given the away market in Jun 50 call is <market>
      And the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.10
      And the spread opens without a trade

      Examples:
        | market                |
        | 2.11 to 2.10          |
        | 2.00 bid and no offer |

    @edge
    Scenario: An AON order sits out the opening auction
      The text is silent on this. With A left out, only the bid for 4 meets the offer.

      Given a broker-dealer enters Electronic Complex Order A to buy 10 of the spread at 1.10, marked AON
      And a broker-dealer bids for 4 of the spread at 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      When the class opens
      Then the spread opens with 4 at 1.05
      And order A is ranked in the Consolidated Book with 10 at 1.10

  Rule: 980NY(c)(i)(C) After the opening auction, the leg markets
    An order that the opening auction leaves unfilled may then trade with orders and quotes in its legs.

    Background:
      Given the market maker quotes Jun 50 call at 2.00 to 2.20 for 10
      And the market maker quotes Jun 55 call at 1.00 to 1.10 for 10

    Scenario: An Electronic Complex Order left by the opening trades with the leg markets
      The opening fills 6 at the midpoint. The quotes fill the other 4 at 2.20 - 1.00 = 1.20.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      And a broker-dealer offers 6 of the spread at 1.05
      When the class opens
      Then order C buys 6 at 1.05 and 4 at 1.20

    Scenario: An order one cent short of the leg markets stays in the Consolidated Book
      The quotes offer 1.20, which C does not reach.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.19
      When the class opens
      Then order C is ranked in the Consolidated Book with 10 at 1.19

    Scenario: An order with no Electronic Complex Order against it takes the leg markets once the strategy opens
      The opening has no buyer. The quotes then bid 2.00 - 1.10 = 0.90, which is better than C's limit.

      Given a broker-dealer enters Electronic Complex Order C to sell 10 of the spread at 0.85
      When the class opens
      Then the spread opens without a trade
      And order C sells 10 at 0.90 under 980NY(c)(i)(C)
