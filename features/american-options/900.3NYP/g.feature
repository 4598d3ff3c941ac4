@assumed
Feature: 900.3NYP(g) The Complex QCC
  The filings name this order type and do not define it. We assume that its two orders trade with each other at once if
  every leg has 1,000 contracts and can be priced within its NBBO, clear of displayed Customers, and no resting Complex
  Order has a better price. Otherwise both are cancelled.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 900.3NYP(g) Crossing a qualified contingent trade
    The legs' NBBOs allow the spread from 2.00 - 1.10 = 0.90 to 2.20 - 1.00 = 1.20. F1 sends both orders, so a cross
    that trades also depends on how Rule 935NY, on exposing orders, is read.

    @reading:exposure-any-two-orders
    Scenario: A Complex QCC of 1,000 contracts a leg trades at once
      Each leg has 1,000 contracts, and 1.05 is between 0.90 and 1.20. Read the other way, it also draws a 935NY alert.

      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X buys 1000 at 1.05 under 900.3NYP(g)
      And order Y sells 1000 at 1.05 under 900.3NYP(g)

    Scenario: One of 999 is accepted and then cancelled
      Each leg is one contract short of 1,000.

      When F1 crosses order X with order Y, to buy 999 of the spread at 1.05
      Then order X is accepted
      And order Y is accepted
      And order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)

    Scenario: One that needs a displayed Customer's price is cancelled
      1.20 can be made only of 2.20 and 1.00, and a Customer is offering at 2.20.

      Given a customer enters order K to sell 1 Jun 50 call at 2.20
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.20
      Then order X is cancelled under 900.3NYP(g)
      And order K does not trade

    @edge @reading:exposure-any-two-orders
    Scenario: The size that counts is that of the smallest leg
      499 x 2 = 998 is too few, and 500 x 2 = 1,000 is enough. Read the other way, V's trade also draws a 935NY alert.

      Given "the package" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      When F1 crosses order X with order Y, to buy 499 of the package at 1.05
      And F1 crosses order V with order W, to buy 500 of the package at 1.05
      Then order X is cancelled under 900.3NYP(g)
      And order V buys 500 at 1.05 under 900.3NYP(g)

    @edge @reading:exposure-any-two-orders
    Scenario Outline: A cross may be at the edge of the legs' NBBOs, and not a cent outside
      Read the other way, V's trade also draws a 935NY alert.

      Given the away market in Jun 50 call is <away market>
      When F1 crosses order X with order Y, to sell 1000 of the spread at <outside>
      And F1 crosses order V with order W, to sell 1000 of the spread at <edge>
      Then order X is cancelled under 900.3NYP(g)
      And order V sells 1000 at <edge> under 900.3NYP(g)
      And the quote in Jun 50 calls does not trade

      Examples:
        | away market  | outside | edge |
        | 1.95 to 2.25 | 1.21    | 1.20 |
        | 1.95 to 2.25 | 0.89    | 0.90 |
        | 2.05 to 2.15 | 1.16    | 1.15 |
        | 2.05 to 2.15 | 0.94    | 0.95 |

    @edge @reading:exposure-any-two-orders
    Scenario Outline: A leg must be priced one cent inside a displayed Customer
      Read the other way, V's trade also draws a 935NY alert.

      Given a customer enters order K to <side> 1 <series> at <Customer>
      When F1 crosses order X with order Y, to buy 1000 of the spread at <blocked>
      And F1 crosses order V with order W, to buy 1000 of the spread at <allowed>
      Then order X is cancelled under 900.3NYP(g)
      And order V trades its legs at
        | series      | side | qty  | price     |
        | Jun 50 call | buy  | 1000 | <50 call> |
        | Jun 55 call | sell | 1000 | <55 call> |

      Examples:
        | side | series      | Customer | blocked | allowed | 50 call | 55 call |
        | sell | Jun 50 call | 2.20     | 1.20    | 1.19    | 2.19    | 1.00    |
        | buy  | Jun 55 call | 1.00     | 1.20    | 1.19    | 2.20    | 1.01    |
        | buy  | Jun 50 call | 2.00     | 0.90    | 0.91    | 2.01    | 1.10    |
        | sell | Jun 55 call | 1.10     | 0.90    | 0.91    | 2.00    | 1.09    |

    @edge @reading:exposure-any-two-orders
    Scenario Outline: Only a Customer displayed at the leg's price stands in the way
      Read the other way, the trade also draws a 935NY alert.

      Given <who> offers 1 Jun 50 call at <offer>, marked <mark>
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.20
      Then order X buys 1000 at 1.20 under 900.3NYP(g)

      Examples:
        | who            | offer | mark          |
        | a professional | 2.20  | Day           |
        | a customer     | 2.20  | non-displayed |
        | a customer     | 2.21  | Day           |

    @edge @reading:exposure-any-two-orders
    Scenario Outline: A cross may match a resting Complex Order's price, and not go through it
      Read the other way, V's trade also draws a 935NY alert.

      Given a customer enters Complex Order R to <side> 10 of the spread at 1.05
      When F1 crosses order X with order Y, to buy 1000 of the spread at <through>
      And F1 crosses order V with order W, to buy 1000 of the spread at 1.05
      Then order X is cancelled under 900.3NYP(g)
      And order V buys 1000 at 1.05 under 900.3NYP(g)
      And Complex Order R rests with 10 at 1.05

      Examples:
        | side | through |
        | buy  | 1.04    |
        | sell | 1.06    |

    @edge
    Scenario: A cross is cancelled while a leg is halted
      Given the Jun 55 call is halted
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X is cancelled under 900.3NYP(g)
      And order Y is cancelled under 900.3NYP(g)

    @edge
    Scenario Outline: If either order is rejected, so is the other
      An open order already holds the id that one side of the cross wants.

      Given a broker-dealer enters order <taken> to buy 10 Jun 50 calls at 2.05
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order <taken> is rejected under 900.3NYP
      And order <other> is rejected under 900.3NYP(g)

      Examples:
        | taken | other |
        | X     | Y     |
        | Y     | X     |

    @edge
    Scenario: A cross at a fraction of a cent has each order rejected for its own price
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.055
      Then order X is rejected under 980NYP(c)
      And order Y is rejected under 980NYP(c)

    @edge @reading:exposure-any-two-orders @reading:qcc-sender-names-leg-prices
    Scenario: The legs are priced nearest the middle of their NBBOs
      The middles are 2.10 and 1.055, whatever Customers bid. For 1.05, 2.10 and 1.05 are nearer than 2.11 and 1.06.
      Read the other way, F1 could name other leg prices, such as 2.12 and 1.07, and the trade draws a 935NY alert.

      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 1.00 | 1.11  |
      And a customer bids for 10 Jun 50 calls at 2.00
      And a customer bids for 10 Jun 55 calls at 1.00
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X trades its legs at
        | series      | side | qty  | price |
        | Jun 50 call | buy  | 1000 | 2.10  |
        | Jun 55 call | sell | 1000 | 1.05  |

    @edge @reading:exposure-any-two-orders @reading:qcc-missing-side-sets-no-bound
    Scenario: A leg with no bid may be crossed at one cent, and a leg with no offer not at all
      X's price is 2.20 - 0.01 = 2.19. Read the other way, V trades too, and a trade draws a 935NY alert.

      Given the away market in Jun 55 call is 1.10 offered and no bid
      And the market maker withdraws from Jun 55 call
      When F1 crosses order X with order Y, to buy 1000 of the spread at 2.19
      Then order X buys 1000 at 2.19 under 900.3NYP(g)
      When the away market in Jun 50 call is 2.00 bid and no offer
      And the market maker withdraws from Jun 50 call
      And F1 crosses order V with order W, to buy 1000 of the spread at 1.05
      Then order V is cancelled under 900.3NYP(g)

    @edge @reading:exposure-any-two-orders @reading:qcc-cancelled-while-leg-is-locked
    Scenario: A locked leg trades at its one price, and a crossed leg not at all
      An away bid of 1.10 locks the offer here, and one of 1.11 crosses it.
      Read the other way, the lock cancels X too; or, on the other reading of 935NY, X's trade draws an alert.

      Given the away market in Jun 55 call is 1.10 to 1.15
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.05
      Then order X trades its legs at
        | series      | side | qty  | price |
        | Jun 50 call | buy  | 1000 | 2.15  |
        | Jun 55 call | sell | 1000 | 1.10  |
      When the away market in Jun 55 call is 1.11 to 1.15
      And F1 crosses order V with order W, to buy 1000 of the spread at 1.05
      Then order V is cancelled

    @edge @reading:qcc-waits-for-opening
    Scenario: A cross does not wait for an opening that is under way
      Read the other way, X waits out the 50 ms of the strategy's reopening, and is tried then.

      Given the ECO Opening Auction Process takes 50ms
      And a broker-dealer bids for 1 of the spread at 0.95
      And the class is halted
      And the class reopens
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.10
      Then order X is cancelled under 900.3NYP(g)

    @edge @reading:exposure-any-two-orders @reading:qcc-ends-auction
    Scenario: A cross at a better price does not end a COA
      Read the other way, X's 1.10 beats C's 1.05 and ends the COA early, and the trade draws a 935NY alert.

      Given order C has started a COA to buy 10 of the spread at 1.05
      When F1 crosses order X with order Y, to buy 1000 of the spread at 1.10
      Then order X buys 1000 at 1.10
      And order C is waiting
      And the COA is still running
