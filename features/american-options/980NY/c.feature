Feature: 980NY(c) Execution of Electronic Complex Orders
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). That of the ratio
  spread is 0.70 (2 x 2.00 - 3 x 1.10) to 1.40 (2 x 2.20 - 3 x 1.00). The last two settings are the Exchange's, under
  (e)(3)(ii) and (e)(4), and matter only to a COA.

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
    And the tick limit is 10
    And the Response Time Interval is 500 ms

  Rule: 980NY(c) Other exchanges' prices do not count, and the Exchange's leg prices do
    Another exchange's price never holds up an Electronic Complex Order, but each leg must trade within the Exchange's
    best bid and offer. The text names no net price for two Electronic Complex Orders. We use the earlier one's, or the
    nearest to it within both limits that whole-cent legs can make up.

    Scenario: Electronic Complex Orders trade though another exchange has a better price in a leg
      Buying the Jun 50 call away would make the spread 2.02 - 1.00 = 1.02. C pays R's 1.19 for 4 all the same, and the
      leg markets' 1.20 for the other 6.

      Given the away market in Jun 50 call is 2.00 to 2.02
      And a broker-dealer enters Electronic Complex Order R to sell 4 of the spread at 1.19
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order C buys 4 at 1.19 and 6 at 1.20
      And the quote in Jun 50 call sells 6 at 2.20

    Scenario: Orders that meet one cent outside the leg markets do not trade
      Both are AON for 20, and the leg markets have only 10. A trade between them at 1.21 would need the Jun 50 call
      above its 2.20 offer, or the Jun 55 call below its 1.00 bid.

      Given a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.21, marked AON
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.21, marked AON
      Then order C does not trade
      And order C is ranked in the Consolidated Book with 20 at 1.21

    @reading:legacy-earlier-price-or-no-trade
    Scenario: No leg trades outside the Exchange's best bid and offer
      R rests because the leg markets cannot fill all 20. The nearest to its 1.30 that the legs allow is
      2.20 - 1.00 = 1.20. Read the other way, the orders can trade only at R's 1.30, and so do not trade.

      Given a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.30, marked AON
      When a broker-dealer enters Electronic Complex Order C to sell 20 of the spread at 1.10, marked IOC
      Then order C sells 20 at 1.20
      And order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | sell | 20  | 2.20  |
        | Jun 55 call | buy  | 20  | 1.00  |

    @edge @reading:legacy-earlier-price-or-no-trade
    Scenario: An earlier offer below the leg markets trades at the Complex BB
      Read the other way, the orders can trade only at R's 0.89, and so do not trade.

      Given a broker-dealer enters Electronic Complex Order R to sell 20 of the spread at 0.89, marked AON
      When a broker-dealer enters Electronic Complex Order C to buy 20 of the spread at 1.00, marked IOC
      Then order C buys 20 at 0.90

    @edge
    Scenario: An order that only another exchange's prices could fill stays here
      Given the away market in Jun 50 call is 2.00 to 2.10
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      Then order C is ranked in the Consolidated Book with 10 at 1.15

    @edge
    Scenario: Each pair of orders trades at the price of the earlier one
      A came before R, and B came after it.

      Given a broker-dealer enters Electronic Complex Order A to sell 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order R to buy 20 of the spread at 1.10, marked AON
      When a broker-dealer enters Electronic Complex Order B to sell 10 of the spread at 1.05
      Then order A sells 10 at 1.05
      And order B sells 10 at 1.10

    @edge @reading:legacy-earlier-price-or-no-trade
    Scenario Outline: A price with no whole-cent legs moves to the nearest that has them, if both limits allow
      These legs can make only 0.97, 0.99, 1.00 and 1.02. Read the other way, C does not trade at either limit.

      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      And a broker-dealer offers 3 of the ratio spread at 0.98
      When a broker-dealer enters Electronic Complex Order C to buy 3 of the ratio spread at <limit>
      Then order C <outcome>

      Examples:
        | limit | outcome        |
        | 1.00  | buys 3 at 0.99 |
        | 0.98  | does not trade |

    @edge @reading:legacy-legs-follow-national-midpoints
    Scenario: Leg prices follow the Exchange's midpoints and not the national ones
      The midpoints here make 2.10 - 1.05 = 1.05. Read the other way, the Jun 50 call's national midpoint of 2.18 pulls
      the legs up, to 2.14 and 1.09.

      Given the away market in Jun 50 call is 2.16 to 2.20
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.10  |
        | Jun 55 call | sell | 10  | 1.05  |

    @edge
    Scenario: A leg with no market here is priced at the national midpoint
      Given the market maker withdraws from Jun 50 call
      And a broker-dealer offers 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.10  |
        | Jun 55 call | sell | 10  | 1.05  |

    @edge
    Scenario Outline: A side of a leg with no price here sets no bound, but no leg trades below 0.01
      With no bid for the Jun 55 call, the most that the spread can cost is 2.20 - 0.01 = 2.19.

      Given the market maker quotes <series> at <quote>
      And a broker-dealer offers 10 of the spread at <price>
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at <price>
      Then order C <outcome>

      Examples:
        | series      | quote                   | price | outcome         |
        | Jun 50 call | 2.00 bid and no offer   | 1.50  | buys 10 at 1.50 |
        | Jun 55 call | 1.10 offered and no bid | 2.19  | buys 10 at 2.19 |
        | Jun 55 call | 1.10 offered and no bid | 2.20  | does not trade  |

    @edge
    Scenario: Each leg is filled in its ratio, for as many units as the thinnest allows
      X makes the leg markets 2 x 2.10 - 3 x 1.00 = 1.20, and its 6 contracts are 3 units.

      Given a broker-dealer enters order X to sell 6 Jun 50 calls at 2.10
      And a broker-dealer bids for 30 Jun 55 calls at 1.00
      When a broker-dealer enters Electronic Complex Order C to buy 5 of the ratio spread at 1.20
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 6   | 2.10  |
        | Jun 55 call | sell | 9   | 1.00  |
      And order C is ranked in the Consolidated Book with 2 at 1.20

    @edge
    Scenario: An order does not reach past a leg's best offer to make up a unit
      A unit needs 2 Jun 50 calls. The second would cost 2.20, outside the best offer of 2.10.

      Given a broker-dealer offers 1 Jun 50 call at 2.10
      When a broker-dealer enters Electronic Complex Order C to buy 1 of the ratio spread at 1.40
      Then order C does not trade

    @edge @reading:legacy-leg-orders-with-minimums-trade
    Scenario Outline: A leg order with a minimum size is passed over, at the best price or inside it
      C buys only the quote's 10. Read the other way, it buys X's 5 as well.

      Given a broker-dealer enters order X to sell 5 Jun 50 calls at <price>, marked <minimum>
      And a broker-dealer bids for 10 Jun 55 calls at 1.00
      When a broker-dealer enters Electronic Complex Order C to buy 15 of the spread at 1.20
      Then order C buys 10 at 1.20
      And order X does not trade

      Examples:
        | price | minimum |
        | 2.20  | AON     |
        | 2.20  | MTS 2   |
        | 2.15  | AON     |
        | 2.15  | MTS 2   |

    @edge
    Scenario Outline: A non-displayed leg order inside the best bid and offer is traded with
      X makes the leg markets offer 2.10 - 1.00 = 1.10, or bid 2.10 - 1.10 = 1.00. Either beats R.

      Given a broker-dealer enters order X to <contra-side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters Electronic Complex Order R to <contra-side> 10 of the spread at <limit>
      When a broker-dealer enters Electronic Complex Order C to <side> 10 of the spread at <limit>
      Then order C <outcome>
      And order R does not trade

      Examples:
        | side | contra-side | limit | outcome          |
        | buy  | sell        | 1.15  | buys 10 at 1.10  |
        | sell | buy         | 0.95  | sells 10 at 1.00 |

    @edge
    Scenario Outline: A non-displayed leg order outside the best bid and offer is not traded with
      The away market keeps X and Y from trading with each other, so Y becomes the Exchange's best bid or offer.

      Given a broker-dealer enters order X to <contra-side> 10 Jun 50 calls at 2.10, marked non-displayed
      And the away market in Jun 50 call is <away>
      And a broker-dealer enters order Y to <side> 10 Jun 50 calls at <best price>
      When a broker-dealer enters Electronic Complex Order C to <side> 10 of the spread at <limit>, marked IOC
      Then order Y rests with 10 at <best price>
      And order C <outcome>

      Examples:
        | side | contra-side | away         | best price | limit | outcome          |
        | buy  | sell        | 2.16 to 2.20 | 2.11       | 1.10  | does not trade   |
        | buy  | sell        | 2.16 to 2.20 | 2.10       | 1.10  | buys 10 at 1.10  |
        | sell | buy         | 2.00 to 2.04 | 2.09       | 1.00  | does not trade   |
        | sell | buy         | 2.00 to 2.04 | 2.10       | 1.00  | sells 10 at 1.00 |

    @edge @reading:legacy-crossed-leg-does-not-trade
    Scenario: A leg whose displayed prices are crossed still trades at its best price
      The away bid of 2.30 keeps Y from the 2.20 offer, so the leg is crossed here. Read the other way, C does not
      trade.

      Given the away market in Jun 50 call is 2.30 to 2.40
      And a broker-dealer enters order Y to buy 10 Jun 50 calls at 2.25
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20
      And order Y rests with 10 at 2.25

    @edge
    Scenario: An AON order too large to be filled does not keep a worse price from trading
      Given a broker-dealer enters Electronic Complex Order A to sell 11 of the spread at 1.04, marked AON
      And a broker-dealer enters Electronic Complex Order B to sell 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05, marked IOC
      Then order B sells 10 at 1.05
      And order A does not trade

    @edge
    Scenario: A resting order does not trade with an order that is waiting for a COA to end
      S is too small for C, so it still rests when the COA starts. Under (e)(6)(B), B may not trade ahead of C.

      Given a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.12
      And COA-eligible order C has started a COA to buy 30 of the spread at 1.15, marked AON
      When a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.12
      Then order S does not trade
      When the Response Time Interval ends
      Then order B buys 10 at 1.12

    @edge @reading:legacy-earlier-price-or-no-trade @reading:legacy-response-ends-auction
    Scenario: RFR Responses priced through the leg markets trade at the Complex BB, the better one first
      Read the other way, B does not trade: either because it can trade only at its own price, or because A ends the COA
      before B arrives.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response A to sell 10 of the spread at 0.88
      And a broker-dealer enters RFR Response B to sell 10 of the spread at 0.85
      When the Response Time Interval ends
      Then RFR Response B sells 10 at 0.90
      And RFR Response A does not trade

    @edge @assumed @reading:legacy-aon-filled-first
    Scenario Outline: In a Size Pro Rata allocation an AON order gets its whole size or nothing
      An AON order stands aside unless its share is all of it. If every order would stand aside, they are filled by
      time. We assume that shares round down, and that an odd unit goes by unfilled size and then time.
      Read the other way, A is filled first in the second row and sells 10.

      Given COA-eligible order C has started a COA to buy <C> of the spread at 1.15
      And a broker-dealer enters <A is> A to sell <A> of the spread at 1.10
      And a broker-dealer enters <B is> B to sell <B> of the spread at 1.10
      When the Response Time Interval ends
      Then order A <A gets>
      And order B <B gets>

      Examples:
        | C  | A  | A is             | B  | B is             | A gets           | B gets           |
        | 20 | 10 | RFR Response     | 30 | RFR Response     | sells 5 at 1.10  | sells 15 at 1.10 |
        | 10 | 10 | AON RFR Response | 10 | RFR Response     | does not trade   | sells 10 at 1.10 |
        | 3  | 1  | AON RFR Response | 3  | RFR Response     | sells 1 at 1.10  | sells 2 at 1.10  |
        | 1  | 10 | RFR Response     | 30 | RFR Response     | does not trade   | sells 1 at 1.10  |
        | 10 | 10 | AON RFR Response | 10 | AON RFR Response | sells 10 at 1.10 | does not trade   |
        | 3  | 3  | AON RFR Response | 2  | AON RFR Response | sells 3 at 1.10  | does not trade   |

    @edge @assumed @reading:legacy-aon-filled-first
    Scenario: An AON order is not filled in part when the shares are worked out again
      We assume the same rounding, so the shares are first 3, 2 and 0, and D stands aside. They are then 4 and 1, which
      is too few for B, and the last unit goes to D. Read the other way, B sells 2 and D sells 1 first, which leaves A
      2.

      Given COA-eligible order C has started a COA to buy 5 of the spread at 1.15
      And a broker-dealer enters RFR Response A to sell 4 of the spread at 1.10
      And a broker-dealer enters AON RFR Response B to sell 2 of the spread at 1.10
      And a broker-dealer enters AON RFR Response D to sell 1 of the spread at 1.10
      When the Response Time Interval ends
      Then RFR Response A sells 4 at 1.10
      And RFR Response B does not trade
      And RFR Response D sells 1 at 1.10

    @edge @before:coa-priority
    Scenario: Formerly too, AON RFR Responses that could not share were filled by time
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters AON RFR Response A to sell 10 of the spread at 1.10
      And a broker-dealer enters AON RFR Response B to sell 10 of the spread at 1.10
      When the Response Time Interval ends
      Then RFR Response A sells 10 at 1.10
      And RFR Response B does not trade

    @edge @before:coa-priority @reading:earlier-lock-ends-auction @reading:earlier-trade-during-auction
    Scenario: Formerly, an RFR Response that the leg markets only matched was still at the best price
      X brings the leg markets to 2.15 - 1.00 = 1.15 during the COA, so the former (e)(6)(D) puts it behind R.
      Read the other way, C buys from X before R arrives: either X ends the COA, or C may trade during it.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters order X to sell 10 Jun 50 calls at 2.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.15
      When the Response Time Interval ends
      Then RFR Response R sells 10 at 1.15
      And order X does not trade
