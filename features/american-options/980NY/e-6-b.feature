Feature: 980NY(e)(6)(B) Orders that arrive on the same side during a COA
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), for 10. As it stands
  when a COA starts, it is that COA's initial Complex BBO. C is always the initiating COA-eligible order.
  To start a COA, an order must beat the best price on its side and be within 10 ticks (10 cents) of the other side.
  An RFR Response trades at its own price, since (e)(7)(A) goes through them one price point at a time.
  Two other orders trade at the earlier one's price, which is our reading legacy-earlier-price-or-no-trade.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e)(6)(B) The initiating COA-eligible order trades first
    Whether the COA ends early or on time, its order goes ahead of everything that arrived on its side meanwhile.

    Scenario: The initiating COA-eligible order executes ahead of the order that ended its COA early
      R offers 12, at its own price. C takes 10, and D, though it bids more, gets only 12 - 10 = 2.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then order C buys 10 at 1.12
      And order D buys 2 at 1.12

    Scenario: The initiating COA-eligible order executes ahead of a Customer who arrived during the COA
      L brings the Complex BO to 2.15 - 1.00 = 1.15 for 10. D could take 5 at once, but all 10 go to C.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      When a customer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      And the Response Time Interval ends
      Then order C buys 10 at 1.15
      And order D does not trade

    @reading:legacy-auctioned-order-takes-legs-meanwhile @reading:legacy-legs-kept-for-auctioned-order
    Scenario: An order that was resting before the COA does not have to wait
      L brings the Complex BO to 2.14 - 1.00 = 1.14 for 5, which is B's price. B did not arrive during the COA.
      Read the other way, C takes those 5 at once or they are kept for it, and B does not trade.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.14
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters order L to sell 5 Jun 50 calls at 2.14
      Then order B buys 5 at 1.14
      And the COA is still running

    @edge @reading:legacy-any-opposite-order-responds
    Scenario: An opposite-side order may take the leg markets while the COA runs
      The new quote makes the Complex BB 2.26 - 1.10 = 1.16. Read the other way, S is held as an RFR Response.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the market maker quotes Jun 50 call at 2.26 to 2.40
      When a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.16
      Then order S sells 5 at 1.16
      And the COA is still running

  Rule: 980NY(e)(6)(B)(i) A better-priced order arrives on the same side
    A higher bid ends a COA to buy, and a lower offer ends a COA to sell, whether or not that order is COA-eligible.

    Scenario: A bid one cent higher ends a COA to buy
      D's 1.16 is above C's 1.15. C is allocated at once, at R's price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.12
      When 50 ms later a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then the COA ends early under 980NY(e)(6)(B)(i)
      And order C buys 10 at 1.12

    Scenario: A bid at the same price leaves it running
      D's 1.15 only equals C's.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When 50 ms later a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      Then the COA is still running

    Scenario: A COA-eligible offer one cent lower ends a COA to sell
      D's 0.94 is below C's 0.95.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When 50 ms later a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.94
      Then the COA of order C ends early under 980NY(e)(6)(B)(i)

    @edge
    Scenario Outline: An order that is no better, or is on the opposite side, leaves it running
      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      When a broker-dealer enters Electronic Complex Order D to <side of D> 5 of the spread at <price>
      Then the COA is still running

      Examples:
        | side | limit | side of D | price |
        | buy  | 1.15  | buy       | 1.14  |
        | buy  | 1.15  | sell      | 1.16  |
        | sell | 0.95  | sell      | 0.95  |
        | sell | 0.95  | sell      | 0.96  |
        | sell | 0.95  | buy       | 0.94  |

  Rule: 980NY(e)(6)(B)(ii) A same-side order locks or crosses the contra-side initial Complex BBO
    An order priced no better than the initiating order still ends the COA if it bids the initial Complex BO or more,
    or offers at the initial Complex BB or less.

    Scenario: A lower bid that locks the initial Complex BO ends a COA to buy
      D bids less than C, but its 1.20 equals the initial Complex BO. C goes first and takes the leg markets' 10.

      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.22
      When 50 ms later a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.20
      Then the COA ends early under 980NY(e)(6)(B)(ii)
      And order C buys 10 at 1.20
      And order D does not trade

    Scenario: A bid one cent below the initial Complex BO leaves it running
      D's 1.19 is short of the initial 1.20. It crosses the new Complex BO of 2.18 - 1.00 = 1.18, which does not count.

      Given COA-eligible order C has started a COA to buy 25 of the spread at 1.22
      And the market maker quotes Jun 50 call at 2.00 to 2.18
      When 50 ms later a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.19
      Then the COA is still running

    Scenario: A COA-eligible offer at the same price that crosses the initial Complex BB ends a COA to sell
      D's 0.88 only equals C's, but is below the initial Complex BB of 0.90. C takes the leg markets' 10.

      Given COA-eligible order C has started a COA to sell 15 of the spread at 0.88
      When 50 ms later a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.88
      Then the COA of order C ends early under 980NY(e)(6)(B)(ii)
      And order C sells 10 at 0.90

    @edge
    Scenario: The initial Complex BO still counts after the leg markets have backed away
      Given COA-eligible order C has started a COA to buy 25 of the spread at 1.22
      And the market maker quotes Jun 50 call at 2.00 to 2.25
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.20
      Then the COA ends early under 980NY(e)(6)(B)(ii)

    @edge @reading:legacy-response-ends-auction
    Scenario: An RFR Response at the initial Complex BBO is not a same-side order
      Read the other way, R ends the COA, but under (A)(i).

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters RFR Response R to buy 10 of the spread at 1.20
      Then the COA is still running

    @edge
    Scenario: A higher bid that also locks the initial Complex BO ends the COA under (B)(i) alone
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.20
      Then the COA ends early under 980NY(e)(6)(B)(i)

  Rule: 980NY(e)(6)(B)(iii) Same-side orders that do not end the COA
    An order no better than the initiating order, and short of the contra-side initial Complex BBO, ends nothing.

    Scenario: A bid that is no better and misses the initial Complex BO does not end the COA
      D only equals C's 1.19, a cent short of the initial Complex BO of 1.20.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.19
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.19
      And 499 ms pass
      Then the COA is still running
      And order D is ranked in the Consolidated Book with 5 at 1.19

    Scenario: A COA-eligible offer at a worse price does not end a COA to sell, or join it
      D's 0.96 is above both C's 0.95 and the initial Complex BB of 0.90.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.96
      Then order D is ranked in the Consolidated Book with 5 at 0.96
      When 500 ms pass
      Then the COA of order C ends on time

  Rule: 980NY(e)(6)(B)(iv) The order that ended the COA takes what is left
    After the initiating order, the same-side order that ended the COA trades, within its limit, with the RFR Responses
    and Electronic Complex Orders that came during the Response Time Interval and are still unfilled.

    Scenario: The order that ended the COA takes what is left of an RFR Response and of an order
      D's higher bid ends the COA. C takes 10 of R's 12. D takes R's other 2 and then S's 3, each at the seller's price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 3 of the spread at 1.14
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then order C buys 10 at 1.12
      And order D buys 2 at 1.12 and 3 at 1.14 under 980NY(e)(6)(B)(iv)

    Scenario: It takes an RFR Response at its limit, and leaves one a cent beyond
      Both are above C's limit. D's 1.16 reaches R but not T, which expires.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 3 of the spread at 1.16
      And a broker-dealer enters RFR Response T to sell 5 of the spread at 1.17
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.16
      Then order C does not trade
      And order D buys 3 at 1.16 under 980NY(e)(6)(B)(iv)
      And the remaining 5 of RFR Response T are cancelled

    @reading:legacy-any-same-side-arrival-takes-leftovers
    Scenario: An order that did not end the COA gets nothing from the RFR Responses
      E only equals C's price, and D ends the COA. Of R's 20, C takes 10 and D 5, and 5 expire.
      Read the other way, E buys those last 5 at 1.12.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 20 of the spread at 1.12
      And a broker-dealer enters Electronic Complex Order E to buy 5 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then order D buys 5 at 1.12
      And order E does not trade
      And the remaining 5 of RFR Response R are cancelled

    @edge
    Scenario: An offer that ended a COA to sell under (B)(ii) takes what is left too
      Given COA-eligible order C has started a COA to sell 15 of the spread at 0.90
      And a broker-dealer enters RFR Response R to buy 20 of the spread at 0.98
      When a broker-dealer enters Electronic Complex Order D to sell 5 of the spread at 0.90
      Then order D sells 5 at 0.98 under 980NY(e)(6)(B)(iv)

    @edge
    Scenario Outline: An AON order takes what is left only if that fills it
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell <size> of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16, marked AON
      Then order D <outcome>

      Examples:
        | size | outcome        |
        | 15   | buys 5 at 1.12 |
        | 14   | does not trade |

    @edge
    Scenario: An order ranked during the COA is among what is left, and one from before it is not
      E and S both ask 1.16, above C's limit. D takes S and then 2 of R, and is filled before it comes to E.

      Given a broker-dealer enters Electronic Complex Order E to sell 5 of the spread at 1.16
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 5 of the spread at 1.18
      And a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.16
      When a broker-dealer enters Electronic Complex Order D to buy 7 of the spread at 1.18
      Then order D buys 5 at 1.16 and 2 at 1.18 under 980NY(e)(6)(B)(iv)
      And order E does not trade

  Rule: 980NY(e)(6)(B)(v) What is left of a same-side Electronic Complex Order
    What remains is treated as in Core Trading: it takes the best prices in the Consolidated Book and the leg markets,
    and the rest is ranked.

    Scenario: The balance of the order that ended the COA trades with the leg markets and is ranked
      C leaves 2 of R's 12. D takes those at R's price, then the leg markets' 10 at 1.20. That leaves 15 - 2 - 10 = 3.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order D to buy 15 of the spread at 1.20
      Then order D buys 2 at 1.12 and 10 at 1.20
      And the quote in Jun 50 call sells 10 at 2.20 under 980NY(e)(6)(B)(v)
      And order D is ranked in the Consolidated Book with 3 at 1.20

    Scenario: The order that ended the COA trades with an order resting from before it
      There is no RFR Response. S's 1.17 is above C's limit, but D meets it.

      Given a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.17
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.17
      Then order D buys 5 at 1.17 under 980NY(e)(6)(B)(v)

    Scenario: An order that did not end the COA trades with the leg markets once it is over
      L brings the Complex BO to 2.15 - 1.00 = 1.15 for 10. C takes 4, which leaves enough for D's 5.

      Given COA-eligible order C has started a COA to buy 4 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.15
      When a broker-dealer enters order L to sell 10 Jun 50 calls at 2.15
      And 500 ms pass
      Then order D buys 5 at 1.15
      And order C trades before order D

    @edge @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: A COA-eligible order that could take the leg markets starts a COA instead
      Read the other way, D buys its 5 from the leg markets at 1.20 as soon as its COA starts.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.20
      Then order D starts a COA to buy 5 at 1.20
      And order D does not trade

  Rule: 980NY(e)(6)(B)(vi) What is left of a same-side COA-eligible order
    What remains starts a COA of its own afterwards, best price first and then by time.

    Scenario: Same-side COA-eligible orders start new COAs, the best price first
      E ends C's COA and takes the 2 that C leaves of R's 12. It bids more than D, so its other 5 - 2 = 3 go first.
      Once U has filled E, it is D's turn. Both are within 10 ticks of the Complex BO of 1.20.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.12
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.14
      When a broker-dealer enters COA-eligible order E to buy 5 of the spread at 1.16
      Then order E starts a COA to buy 3 at 1.16 under 980NY(e)(6)(B)(vi)
      And order D starts no COA
      When a broker-dealer enters RFR Response U to sell 3 of the spread at 1.16
      And 500 ms pass
      Then order D starts a COA to buy 5 at 1.14

    Scenario: An order that is not COA-eligible starts no COA
      D's higher bid ends the COA. Nothing is offered at 1.16, so all 5 are ranked.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.16
      Then order D starts no COA
      And order D is ranked in the Consolidated Book with 5 at 1.16

    @reading:legacy-equal-orders-block-each-other
    Scenario: Of two same-side orders at one price, the earlier starts the next COA
      R fills C, and D came before E. Read the other way, neither beats the other's price, so neither starts a COA.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 10 of the spread at 0.95
      And a broker-dealer enters COA-eligible order D to sell 5 of the spread at 0.96
      And a broker-dealer enters COA-eligible order E to sell 8 of the spread at 0.96
      When 500 ms pass
      Then order D starts a COA to sell 5 at 0.96
      And order E starts no COA

    @edge
    Scenario: No COA starts while the initiating order's balance is ranked at a better price
      C is unfilled, so D's 1.14 does not beat the best bid, as (e)(3)(i) requires.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order D to buy 5 of the spread at 1.14
      When 500 ms pass
      Then order D starts no COA
      And order D is ranked in the Consolidated Book with 5 at 1.14
