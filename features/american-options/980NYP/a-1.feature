Feature: 980NYP(a)(1) Away Market Deviation
  The ABB and ABO are the best bid and offer on Away Markets. The market maker's quote is the Exchange BB and BO.

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(a) Definitions
    The terms that the rest of the rule uses.

  Rule: 980NYP(a)(1) How far from the Away Markets a leg may trade
    A leg may trade under the ABB, or over the ABO, by 5% of that price cut to a whole cent, or by 0.05 if that is more.

    Scenario: An ECO buys a leg at an Away Market Deviation of exactly 5%
      5% of the ABO of 2.20 is 0.11, so the leg may trade at 2.31. The net price is 2.31 - 1.00.

      Given the market maker quotes Jun 50 call at 2.00 to 2.31
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.31
      Then ECO C buys 10 at 1.31

    Scenario: An ECO cannot buy a leg one cent past the Away Market Deviation allowed
      The ABO of 2.20 allows 2.31, and the leg is offered at 2.32. C trades once that offer comes down a cent.

      Given the market maker quotes Jun 50 call at 2.00 to 2.32
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.32
      Then ECO C does not trade
      When the market maker quotes Jun 50 call at 2.00 to 2.31
      Then ECO C buys 10 at 1.31

    Scenario: A cheap leg is allowed an Away Market Deviation of 0.05
      5% of the ABB of 0.60 is only 0.03, so 0.05 applies. The leg sells at 0.55 but not 0.54, for a net 2.20 - 0.55.

      Given the ABBO in Jun 55 call is 0.60 to 0.70
      And the market maker quotes Jun 55 call at 0.54 to 0.70
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.66
      Then ECO C does not trade
      When the market maker quotes Jun 55 call at 0.55 to 0.70
      Then ECO C buys 10 at 1.65

    @edge @reading:round-the-resulting-price
    Scenario Outline: The 5% is rounded down before it is taken from the ABB
      5% of 1.19, 1.20 and 1.39 is cut to 0.05, 0.06 and 0.06. The net price is 2.20 less the lowest bid allowed.
      Read the other way, it is 1.1305 and 1.3205 that are rounded down, so the leg also sells at 1.13 and 1.32.

      Given the ABBO in Jun 55 call is <ABB> to 1.50
      And the market maker quotes Jun 55 call at <too low> to 1.50
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.10
      Then ECO C does not trade
      When the market maker quotes Jun 55 call at <lowest allowed> to 1.50
      Then ECO C buys 10 at <net price>

      Examples:
        | ABB  | too low | lowest allowed | net price |
        | 1.19 | 1.13    | 1.14           | 1.06      |
        | 1.20 | 1.13    | 1.14           | 1.06      |
        | 1.39 | 1.32    | 1.33           | 0.87      |

    @edge @reading:allowance-bounds-both-ways
    Scenario: A leg far under the ABB may still be bought
      The Exchange BO of 2.20 is 0.40 under the ABB, but an offer is compared only with the ABO.
      Read the other way, the leg may not trade under 2.60 - 0.13 = 2.47, and C does not trade.

      Given the ABBO in Jun 50 call is 2.60 to 2.80
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.20
      Then ECO C buys 10 at 1.20

    @edge
    Scenario: A leg with no ABBO has no Away Market Deviation
      Given there is no away market in Jun 50 call
      And the market maker quotes Jun 50 call at 2.00 to 2.80
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.80
      Then ECO C buys 10 at 1.80

    @edge @reading:any-lawful-leg-prices
    Scenario: Between ECOs, each leg is priced within the Away Market Deviation allowed
      The prices nearest the legs' midpoints would be 2.45 and 0.70. The ABO of 2.20 stops the first leg at 2.31.
      Read the other way, any pair 1.75 apart would do, from 1.99 and 0.24 up to 2.31 and 0.56.

      Given the market maker quotes Jun 50 call at 1.99 to 2.80
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | 0.20 | 1.80  |
      And a broker-dealer offers 10 of the spread at 1.75
      When a broker-dealer enters ECO C to buy 10 of the spread at 1.75
      Then ECO C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.31  |
        | Jun 55 call | sell | 10  | 0.56  |

    @edge
    Scenario Outline: Two ECOs trade only as far as both legs' Away Market Deviations allow
      The highest net price allowed is 2.31 - 0.95 = 1.36, and the lowest is 1.90 - 1.15 = 0.75.

      Given the market maker quotes Jun 50 call at 1.50 to 2.80
      And the market maker quotes Jun 55 call at 0.50 to 1.60
      And a broker-dealer offers 10 of the spread at <price>
      When a broker-dealer enters ECO C to buy 10 of the spread at <price>
      Then ECO C <outcome>

      Examples:
        | price | outcome         |
        | 1.37  | does not trade  |
        | 1.36  | buys 10 at 1.36 |
        | 0.75  | buys 10 at 0.75 |
        | 0.74  | does not trade  |
