Feature: 980NY(c)(ii) Execution of Electronic Complex Orders During Core Trading
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). That of the ratio
  spread is 0.70 (2 x 2.00 - 3 x 1.10) to 1.40 (2 x 2.20 - 3 x 1.00).

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls

  Rule: 980NY(c)(ii) Best price first, and the leg markets first where each has Customer interest
    An incoming order takes the best contra-side price. At one price the leg markets go first if each leg has Customer
    interest. The text does not say who goes first otherwise, and we take it to be the resting Electronic Complex
    Orders.

    @also-before:coa-priority:980NY(c)(ii)(A)
    Scenario: An incoming Electronic Complex Order takes the best-priced contra-side interest first
      X makes the leg markets 2.18 - 1.00 = 1.18 for 2. Next come R's 3, which we take to trade at R's own 1.19. The
      quotes fill the last 4 at 1.20.

      Given a broker-dealer enters Electronic Complex Order R to sell 3 of the spread at 1.19
      And a broker-dealer enters order X to sell 2 Jun 50 calls at 2.18
      When a broker-dealer enters Electronic Complex Order C to buy 9 of the spread at 1.20
      Then order C buys 2 at 1.18 and 3 at 1.19 and 4 at 1.20 under 980NY(c)(ii)
      And order X trades before order R

    @reading:legacy-legging-must-improve-too @reading:legacy-only-customers-in-legs-go-first
    Scenario: The leg markets have first priority at a price where each leg has Customer interest
      Each leg has 1 Customer contract and 10 quoted, so the leg markets fill 11 at 1.20 and R gets 12 - 11 = 1.
      Read the other way, only the Customers go first, so R sells 10 and the quotes 1; or Commentary .02 bars any trade
      at the Customers' price, and C does not trade.

      Given a customer enters order X to sell 1 Jun 50 call at 2.20
      And a customer enters order Y to buy 1 Jun 55 call at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 12 of the spread at 1.20
      Then order X sells 1 at 2.20
      And the quote in Jun 50 call sells 10 at 2.20
      And order R sells 1 at 1.20

    @also-before:coa-priority:980NY(c)(ii)(A) @reading:legacy-earlier-of-legs-and-book-goes-first
    Scenario: With Customer interest in one leg only, the resting Electronic Complex Order goes first
      R and the leg markets both offer 1.20, but the Jun 55 call has no Customer. R sells its 10, which leaves 1 for the
      leg markets. Read the other way, the leg markets go first because they came first, and R sells 1.

      Given a customer enters order X to sell 1 Jun 50 call at 2.20
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 11 of the spread at 1.20
      Then order R sells 10 at 1.20
      And order X sells 1 at 2.20
      And the quote in Jun 55 call buys 1 at 1.00

    @edge @also-before:coa-priority:980NY(c)(ii)(A)
    Scenario Outline: An incoming order trades only if its limit reaches the contra-side interest
      R offers 1.05, and the leg markets bid 0.90.

      Given a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to <side> 10 of the spread at <limit>
      Then order C <outcome>

      Examples:
        | side | limit | outcome          |
        | buy  | 1.06  | buys 10 at 1.05  |
        | buy  | 1.05  | buys 10 at 1.05  |
        | buy  | 1.04  | does not trade   |
        | sell | 0.89  | sells 10 at 0.90 |
        | sell | 0.90  | sells 10 at 0.90 |
        | sell | 0.91  | does not trade   |

    @edge @also-before:coa-priority:980NY(c)(ii)(A)
    Scenario: The leg markets fill an order only in a permissible ratio
      A unit needs 3 Jun 55 calls and 10 are bid for, which makes 3 whole units.

      When a broker-dealer enters Electronic Complex Order C to buy 5 of the ratio spread at 1.40
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 6   | 2.20  |
        | Jun 55 call | sell | 9   | 1.00  |
      And order C is ranked in the Consolidated Book with 2 at 1.40

    @edge @also-before:coa-priority:980NY(c)(ii)(A)
    Scenario: Each leg is allocated under Rule 964NY
      Under the allocation that we assume for 964NY, the Customer sells 2 of the 10. A and the quote share the other 8
      by size, 30 to 10.

      Given a broker-dealer enters order A to sell 30 Jun 50 calls at 2.20
      And a customer enters order X to sell 2 Jun 50 calls at 2.20
      When a broker-dealer bids for 10 of the spread at 1.20
      Then order X sells 2 at 2.20
      And order A sells 6 at 2.20
      And the quote in Jun 50 call sells 2 at 2.20

    @edge @also-before:coa-priority:980NY(c)(ii)(A) @reading:legacy-legging-must-improve-too
    Scenario: An Electronic Complex Order one cent better goes ahead of Customers in every leg
      Read the other way, Commentary .02 bars the last unit from trading at the Customers' own prices.

      Given a customer enters order X to sell 5 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 5 of the spread at 1.19
      When a broker-dealer enters Electronic Complex Order C to buy 6 of the spread at 1.20
      Then order C buys 5 at 1.19 and 1 at 1.20
      And order X sells 1 at 2.20

    @edge @also-before:coa-priority:980NY(c)(ii)(A) @reading:legacy-legging-must-improve-too
    Scenario: Customers in every leg go ahead of even a Customer's Electronic Complex Order
      X and Y bid 2.00 - 1.10 = 0.90, as R does. Read the other way, Commentary .02 bars any trade at that price.

      Given a customer enters Electronic Complex Order R to buy 10 of the spread at 0.90
      And a customer enters order X to buy 5 Jun 50 calls at 2.00
      And a customer enters order Y to sell 5 Jun 55 calls at 1.10
      When a broker-dealer enters Electronic Complex Order C to sell 5 of the spread at 0.90
      Then order X buys 5 at 2.00
      And order R does not trade

    @edge @reading:legacy-earlier-of-legs-and-book-goes-first
    Scenario: Customers on two legs out of three do not put the leg markets first
      The leg markets offer 2.20 - 1.00 + 0.50 = 1.70. Read the other way, they go first because they came first, and R
      does not trade.

      Given "the package" buys 1 Jun 50 call, sells 1 Jun 55 call and buys 1 Jun 60 call
      And the market maker quotes Jun 60 call at 0.40 to 0.50
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 5 of the package at 1.70
      When a broker-dealer bids for 5 of the package at 1.70
      Then order R sells 5 at 1.70

    @edge @also-before:coa-priority:980NY(c)(ii)(A) @reading:legacy-any-customer-order-in-each-leg
    @reading:legacy-earlier-of-legs-and-book-goes-first @reading:legacy-hidden-customer-puts-legs-first
    Scenario: Non-displayed Customer orders do not put the leg markets first
      Read the other way, the leg markets fill C and R does not trade, whether because these Customers count, here or
      under Commentary .02, or because the leg markets came first.

      Given a customer enters order X to sell 10 Jun 50 calls at 2.20, marked non-displayed
      And a customer enters order Y to buy 10 Jun 55 calls at 1.00, marked non-displayed
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order R sells 10 at 1.20
      And order X does not trade

    @edge @reading:legacy-customers-counted-on-arrival @reading:legacy-earlier-of-legs-and-book-goes-first
    @reading:legacy-legging-must-improve-too
    Scenario: A Customer used up at the first price does not put the leg markets first at the second
      The unit at 2.19 - 1.00 = 1.19 fills the only Customer in the Jun 55 call, so at 1.20 just one leg has one.
      Read the other way, the leg markets fill the 5 at 1.20, because that Customer still counts or because they came
      first; or Commentary .02 bars the unit at 1.19, and C does not trade.

      Given a customer offers 1 Jun 50 call at 2.19
      And a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 6 of the spread at 1.20
      Then order C buys 1 at 1.19 and 5 at 1.20
      And order R sells 5 at 1.20

    @edge @also-before:coa-priority:980NY(c)(ii)(A)
    Scenario: Better-priced leg markets that cannot fill a unit do not hold up a trade
      X would make 2 x 2.10 - 3 x 1.00 = 1.20, but a unit needs 2 Jun 50 calls.

      Given a broker-dealer enters order X to sell 1 Jun 50 call at 2.10, marked non-displayed
      And a broker-dealer enters Electronic Complex Order R to sell 3 of the ratio spread at 1.30
      When a broker-dealer enters Electronic Complex Order C to buy 3 of the ratio spread at 1.30, marked IOC
      Then order C buys 3 at 1.30
      And order X does not trade

    @edge @also-before:coa-priority:980NY(c)(ii)(A) @reading:legacy-legging-must-improve-too
    Scenario: Customers too small for a unit still keep an Electronic Complex Order from trading at their price
      Commentary .02 bars R, so the Customers and the quotes together fill C. Read the other way, it bars that trade
      too.

      Given a customer enters order X to sell 1 Jun 50 call at 2.20
      And a customer bids for 1 Jun 55 call at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 5 of the ratio spread at 1.40
      When a broker-dealer enters Electronic Complex Order C to buy 1 of the ratio spread at 1.40
      Then order C buys 1 at 1.40
      And order X sells 1 at 2.20
      And order R does not trade

  @before:coa-priority
  Rule: 980NY(c)(ii) Core Trading, before the filing
    It was then only a heading.

  @before:coa-priority
  Rule: 980NY(c)(ii)(A) Resting Electronic Complex Orders first, except for Customer orders in the legs
    At one price, only the units that Customer orders in the legs could fill by themselves went ahead of a resting
    Electronic Complex Order. The filing gave that priority to everything in the leg markets at the price.

    Scenario: Formerly, an incoming Electronic Complex Order met resting ones and then the leg markets
      R and the leg markets both offer 1.20. R sells all its 10, and the quotes the other 14 - 10 = 4.

      Given a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 14 of the spread at 1.20
      Then order R sells 10 at 1.20
      And the quote in Jun 50 call sells 4 at 2.20

    @reading:legacy-all-leg-interest-follows-customers @reading:legacy-legging-must-improve-too
    Scenario: Formerly, only the Customer orders in the legs had priority at the same net price
      X and Y make 1 unit at 1.20. R then sells its 10, and the quotes 12 - 11 = 1. Today the same orders give the
      quotes 10 and R 1. Read the other way, they did so then too; or Commentary .02 bars any trade at the Customers'
      price, and C does not trade.

      Given a customer enters order X to sell 1 Jun 50 call at 2.20
      And a customer enters order Y to buy 1 Jun 55 call at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order C to buy 12 of the spread at 1.20
      Then order X sells 1 at 2.20
      And order R sells 10 at 1.20
      And the quote in Jun 50 call sells 1 at 2.20

    @edge @reading:legacy-all-leg-interest-follows-customers @reading:legacy-legging-must-improve-too
    Scenario: Formerly, Customer orders went first only for whole units of the ratio
      X and Y make one unit, with 2 Jun 55 calls to spare. Read the other way, the leg markets fill all 3 units; or
      Commentary .02 bars any trade at the Customers' price.

      Given a customer enters order X to sell 2 Jun 50 calls at 2.20
      And a customer enters order Y to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order R to sell 5 of the ratio spread at 1.40
      When a broker-dealer enters Electronic Complex Order C to buy 3 of the ratio spread at 1.40
      Then order Y buys 3 at 1.00
      And order R sells 2 at 1.40

    @edge @reading:legacy-book-ahead-of-better-legs
    Scenario: Formerly, better-priced leg markets went ahead of a marketable Electronic Complex Order
      The leg markets offer 2.10 - 1.00 = 1.10. Read the other way, C buys from R at 1.15.

      Given a broker-dealer offers 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      Then order C buys 10 at 1.10
      And order R does not trade
