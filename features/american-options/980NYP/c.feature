Feature: 980NYP(c) Priority and Pricing of ECOs
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). Each quote is for 10.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(c) Ranking in the Consolidated Book
    An ECO that does not trade, start a COA or get cancelled rests. It ranks by net price, and then Customers first.

    Scenario: Resting ECOs rank by net price, and then Customers first
      Of the 14 offered, H takes 10 for its higher price. The other 4 go to the Customer, though A came first.
      That each trade is at the resting ECO's price is our choice, under (c)(2).

      Given a broker-dealer enters ECO A to buy 10 of the spread at 1.04
      And a customer enters ECO K to buy 10 of the spread at 1.04
      And a broker-dealer enters ECO H to buy 10 of the spread at 1.05
      When a broker-dealer offers 14 of the spread at 1.04
      Then ECO H buys 10 at 1.05
      And ECO K buys 4 at 1.04
      And ECO A rests with 10 at 1.04

    Scenario: A Professional does not rank as a Customer
      K's 4 go first. A and B share the other 8 by size, 10 to 30, under Rule 964NYP as we have assumed it.

      Given a professional enters ECO A to sell 10 of the spread at 1.05
      And a broker-dealer enters ECO B to sell 30 of the spread at 1.05
      And a customer enters ECO K to sell 4 of the spread at 1.05
      When a broker-dealer bids for 12 of the spread at 1.05
      Then ECO K sells 4 at 1.05
      And ECO A sells 2 at 1.05
      And ECO B sells 6 at 1.05

    Scenario: The terms of a Complex Only Order prevail over the pricing in this paragraph
      Under (c)(2) alone these ECOs would trade at the DBB of 0.90. Customers are on both legs of it, so (e)(1)(C) keeps
      S from selling under 0.91.

      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And a broker-dealer enters Complex Only Order S to sell 10 of the spread at 0.90
      When a broker-dealer enters ECO C to buy 10 of the spread at 0.90
      Then ECO C does not trade

    @edge
    Scenario: An ECO that (c)(1) keeps from trading rests, as does a COA Order that starts no COA
      The Exchange BO of 2.32 is past the 2.31 that the ABO allows. D's 1.00 is under the midpoint of the DBBO.

      Given the market maker quotes Jun 50 call at 2.00 to 2.32
      When a broker-dealer enters COA Order D to buy 10 of the spread at 1.00
      And a broker-dealer enters ECO C to buy 10 of the spread at 1.32
      Then ECO C rests with 10 at 1.32
      And COA Order D rests with 10 at 1.00

    @edge @assumed @reading:orders-beyond-collar-share
    Scenario Outline: ECOs keep that ranking in an ECO Opening Auction
      22 trade at the ECO Auction Collar. H takes 10 for its price, the Customer 4, and A the last 8 for coming first.
      Read the other way, all four count as at the collar: after the Customer's 4, A, B and H get 6 each.
      We assume that the ECO Opening Auction Process takes no time.

      Given the class has not opened
      And a broker-dealer enters Complex Only Order A to <side> 10 of the spread at <limit>
      And a broker-dealer enters Complex Only Order B to <side> 10 of the spread at <limit>
      And a customer enters Complex Only Order K to <side> 4 of the spread at <limit>
      And a broker-dealer enters Complex Only Order H to <side> 10 of the spread at <better>
      And a broker-dealer enters ECO X to <other side> 22 of the spread at <collar>
      When the class opens
      Then ECO H <trades> 10 at <collar>
      And ECO K <trades> 4 at <collar>
      And ECO A <trades> 8 at <collar>

      Examples:
        | side | limit | better | other side | collar | trades |
        | buy  | 1.21  | 1.22   | sell       | 1.20   | buys   |
        | sell | 0.89  | 0.88   | buy        | 0.90   | sells  |

  Rule: 980NYP(c)(1) Trading with the leg markets
    An ECO gets the leg markets' own prices, as long as each is within the Away Market Deviation allowed.

    Scenario: An ECO pays the leg markets' prices, not its higher limit
      The legs cost 2.20 - 1.00 = 1.20, which is 0.05 under the limit.

      When a broker-dealer enters ECO C to buy 10 of the spread at 1.25
      Then ECO C buys 10 at 1.20 under 980NYP(c)(1)
      And ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario: An ECO stops at the last leg price within the Away Market Deviation allowed
      The ABO of 2.20 allows 5% more, or 2.31. C buys 5 at 2.31 - 1.00, and leaves the 5 offered at 2.32.

      Given the market maker quotes Jun 50 call at 2.00 to 2.31 for 5
      And a broker-dealer offers 5 Jun 50 calls at 2.32
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.35
      Then ECO C buys 5 at 1.31

    @edge
    Scenario: An ECO to sell receives each price in a leg in turn, not its lower limit
      2.01 - 1.10 = 0.91, and then 2.00 - 1.10 = 0.90.

      Given a broker-dealer bids for 5 Jun 50 calls at 2.01
      When a broker-dealer enters ECO C to sell 10 of the spread at 0.85
      Then ECO C sells 5 at 0.91 and 5 at 0.90 under 980NYP(c)(1)

    @edge
    Scenario: A good price on one leg does not excuse another past its Away Market Deviation
      The legs would cost only 2.10 - 0.94 = 1.16, but the ABB of 1.00 allows no sale under 0.95.

      Given the market maker quotes Jun 50 call at 2.00 to 2.10
      And the market maker quotes Jun 55 call at 0.94 to 1.10
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.20
      Then ECO C does not trade

  Rule: 980NYP(c)(2) Trading with another ECO
    Every leg must be priced above zero, and at or within its Exchange BBO. The text does not choose the net price:
    we take the earlier ECO's, or else the nearest within both limits that has such leg prices in whole cents.

    Scenario: Between ECOs, each leg trades at or within the Exchange BBO
      The only such leg prices that make 0.90 are the Exchange BB of 2.00 and the Exchange BO of 1.10.

      Given a broker-dealer enters Complex Only Order S to sell 10 of the spread at 0.90
      When a broker-dealer enters ECO C to buy 10 of the spread at 0.90
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.00  |
        | Jun 55 call | sell | 10  | 1.10  |

    Scenario: ECOs do not trade at a net price that needs a leg outside the Exchange BBO
      0.89 would take a Jun 50 call under 2.00, or a Jun 55 call over 1.10.

      Given a broker-dealer enters Complex Only Order S to sell 10 of the spread at 0.89
      When a broker-dealer enters ECO C to buy 10 of the spread at 0.89
      Then ECO C does not trade

    Scenario: A leg may trade at one cent, but not at zero
      The Jun 50 call can cost no more than 2.20. A net 2.20 leaves nothing for the other leg, and 2.19 leaves 0.01.

      Given the ABBO in Jun 55 call is 0.00 to 0.05
      And the market maker quotes Jun 55 call at 0.05 offered and no bid
      And a broker-dealer offers 10 of the spread at 2.20
      When a broker-dealer enters ECO C to buy 10 of the spread at 2.20
      Then ECO C does not trade
      When the sender changes ECO C to a price of 2.19
      And a broker-dealer offers 10 of the spread at 2.19
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 0.01  |

    @edge @reading:any-lawful-leg-prices
    Scenario: A buyer pays the earlier seller's price, with the legs at their midpoints
      Read the other way, any leg prices 1.05 apart within the Exchange BBOs would do, such as 2.05 and 1.00.

      Given a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.10
      Then ECO C buys 10 at 1.05 under 980NYP(c)(2)
      And ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.10  |
        | Jun 55 call | sell | 10  | 1.05  |

    @edge @reading:any-lawful-leg-prices
    Scenario: A leg with no Exchange BO may trade above the ABO, within the Away Market Deviation allowed
      The midpoints are 2.10 and 1.00, and a net 1.40 moves each by 0.15. The ABO of 2.20 allows up to 2.31.
      Read the other way, any pair 1.40 apart would do, from 2.00 and 0.60 up to 2.31 and 0.91.

      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 0.20 | 1.80  |
      And a broker-dealer offers 10 of the spread at 1.40
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.40
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.25  |
        | Jun 55 call | sell | 10  | 0.85  |

    @edge @assumed @reading:unoffered-leg-has-no-ceiling @reading:any-lawful-leg-prices
    Scenario: A leg that nobody offers trades no higher than the offer derived for it
      We assume a collar value of 25%, so that (a)(5)(A) derives an offer of 2.00 + 0.50.
      Read the other way, the leg has no ceiling and the prices nearest the midpoints are 2.65 and 0.60; or, on the
      choice of leg prices, any lawful pair 2.05 apart would do.

      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | none  |
        | Jun 55 call | 0.20 | 1.80  |
      And a broker-dealer offers 10 of the spread at 2.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 2.05
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.50  |
        | Jun 55 call | sell | 10  | 0.45  |

    @edge @reading:plain-orders-trade-outside-dbbo
    Scenario Outline: ECOs do not trade outside a DBBO that rests on the ABBO
      Read the other way, the DBBO does not bind them, and they trade with the Jun 50 call just outside its ABBO.

      Given the market maker withdraws from Jun 50 call
      And a broker-dealer bids for 10 of the spread at <price>
      When a broker-dealer enters ECO C to sell 10 of the spread at <price>
      Then ECO C rests with 10 at <price>

      Examples:
        | price |
        | 0.89  |
        | 1.21  |

    @edge
    Scenario: ECOs do not trade with each other while a leg's ABBO is locked
      Given the market maker withdraws from Jun 55 call
      And the ABBO in Jun 55 call is 1.05 to 1.05
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.05
      Then ECO C does not trade

    @edge @reading:earlier-price-or-no-trade
    Scenario: An offer with no whole-cent leg prices trades at the next price up that has them
      These legs can make only 0.97, 0.99, 1.00 and 1.02, so B cannot trade at 0.98 and C pays 0.99.
      Read the other way, the offer trades at 0.98 or not at all, and C does not trade either.

      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer offers 3 of the ratio spread at 0.98
      When a broker-dealer enters ECO B to buy 3 of the ratio spread at 0.98
      And a broker-dealer enters ECO C to buy 3 of the ratio spread at 1.00
      Then ECO B rests with 3 at 0.98
      And ECO C buys 3 at 0.99

    @edge @reading:earlier-price-or-no-trade
    Scenario: Offers under the DBB trade at the DBB, and the lower limit goes first
      Read the other way, neither offer can trade at its own price, so neither trades.

      Given a customer enters Complex Only Order S to sell 10 of the spread at 0.85
      And a broker-dealer enters Complex Only Order T to sell 10 of the spread at 0.80
      When a broker-dealer bids for 10 of the spread at 1.00
      Then ECO T sells 10 at 0.90
      And ECO S does not trade

    @edge
    Scenario: An offer that may not trade does not block the one behind it
      The DBB is 2 x 2.01 - 1.10 = 2.92, where the legs cannot fill a unit. Customers on both keep S at 2.93 or more.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 1 Jun 55 call
      And a customer bids for 1 Jun 50 call at 2.01
      And a customer offers 1 Jun 55 call at 1.10
      And a broker-dealer enters Complex Only Order S to sell 10 of the ratio spread at 2.91
      And a broker-dealer enters ECO T to sell 10 of the ratio spread at 2.92
      When a broker-dealer bids for 10 of the ratio spread at 2.92
      Then ECO T sells 10 at 2.92
      And ECO S does not trade

    @edge @reading:earlier-price-or-no-trade
    Scenario Outline: Of two ECOs with one limit, the one that may trade at the better price goes first
      The limit is the DBB (2 x 2.01 - 1.10) or the DBO (2 x 2.19 - 1.00). Customers on both legs keep X a cent inside.
      Read the other way, X trades at its limit or not at all, and C gets only Y's 10.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 1 Jun 55 call
      And a customer bids for 1 Jun 50 call at 2.01
      And a customer offers 1 Jun 50 call at 2.19
      And a customer bids for 1 Jun 55 call at 1.00
      And a customer offers 1 Jun 55 call at 1.10
      And a broker-dealer enters Complex Only Order X to <other side> 10 of the ratio spread at <limit>
      And a broker-dealer enters ECO Y to <other side> 10 of the ratio spread at <limit>
      When a broker-dealer enters ECO C to <side> 14 of the ratio spread at 3.15
      Then ECO C <trades> 10 at <limit> and 4 at <inside>
      And ECO X rests with 6 at <limit>

      Examples:
        | side | other side | trades | limit | inside |
        | buy  | sell       | buys   | 2.92  | 2.93   |
        | sell | buy        | sells  | 3.38  | 3.37   |

    @edge @reading:response-trades-on-arrival
    Scenario: A Customer keeps its rank though an earlier ECO at its limit would pay more
      R has 5 left after the COA. A came before R and would pay 1.05. K came after R, and so pays R's price.
      Read the other way, R sells 5 to A on arrival, and K does not trade.

      Given a broker-dealer enters ECO A to buy 5 of the spread at 1.05
      And COA Order C has started a COA to buy 1 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 6 of the spread at 1.00
      And a customer enters ECO K to buy 5 of the spread at 1.05
      When the Response Time Interval ends
      Then ECO K buys 5 at 1.00
      And ECO A does not trade

  Rule: 980NYP(c)(3) Prices on other exchanges
    What the same complex strategy costs on another exchange plays no part.

    Scenario: ECOs trade here though the complex strategy is cheaper on other exchanges
      Elsewhere the spread can be bought for 2.12 - 1.00 = 1.12. The DBO here is 1.20, so the trade at 1.18 stands.

      Given the ABBO in Jun 50 call is 2.00 to 2.12
      And a broker-dealer offers 10 of the spread at 1.18
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.18
      Then the Complex NBO of the spread is 1.12
      And ECO C buys 10 at 1.18

  Rule: 980NYP(c)(4) One-cent increments
    Net prices and leg prices go in whole cents, whatever the MPV of each series.

    Scenario: An ECO and its legs trade in cents in a class whose MPV is 0.05
      Within the Exchange BBOs, only 2.19 - 2 x 1.00 makes 0.19.

      Given the class trades in standard increments
      And "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a broker-dealer offers 5 of the ratio spread at 0.19
      When a broker-dealer enters ECO C to buy 5 of the ratio spread at 0.19
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 5   | 2.19  |
        | Jun 55 call | sell | 10  | 1.00  |

    Scenario: A fraction of a cent is refused, in a new ECO or in a change
      1.055 falls between two cents. D stands at its old price.

      Given a broker-dealer offers 10 of the spread at 1.07
      And a broker-dealer enters ECO D to buy 10 of the spread at 1.05
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.055
      And the sender changes ECO D to a price of 1.055
      Then ECO C is rejected under 980NYP(c)(4)
      And the change to ECO D is refused under 980NYP(c)(4)
      And ECO D rests with 10 at 1.05
