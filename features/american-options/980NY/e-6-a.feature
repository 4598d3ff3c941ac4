Feature: 980NY(e)(6)(A) Orders that arrive on the opposite side during a COA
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

  Rule: 980NY(e)(6) Orders and leg market updates during the Response Time Interval
    A heading for what each kind of arrival does to a running COA.

  Rule: 980NY(e)(6)(A) Orders on the opposite side
    A heading for orders that arrive opposite the initiating COA-eligible order.

  Rule: 980NY(e)(6)(A)(i) An opposite-side order locks or crosses the initial Complex BBO
    A COA to buy ends early on an offer at or below the initial Complex BB, and a COA to sell on a bid at or above the
    initial Complex BO. If that order is within the initiating order's limit, it is ranked with the RFR Responses.

    @reading:legacy-any-opposite-order-responds
    Scenario: An offer that locks the initial Complex BB ends the COA and is ranked with the RFR Responses
      S's 0.90 equals the initial Complex BB and is within C's limit. C takes the best price first, each at the seller's
      price: S's 6, then 10 - 6 = 4 of R's. Read the other way, S is itself an RFR Response and the COA runs on.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00
      When 50 ms later a broker-dealer enters Electronic Complex Order S to sell 6 of the spread at 0.90
      Then the COA ends early under 980NY(e)(6)(A)(i)
      And order C buys 6 at 0.90 and 4 at 1.00

    Scenario: An offer one cent above the initial Complex BB leaves the COA running
      S's 0.91 is above the initial Complex BB of 0.90. The leg markets now bid 2.05 - 1.10 = 0.95, which S crosses,
      but only the initial price counts.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the market maker quotes Jun 50 call at 2.05 to 2.20
      When 50 ms later a broker-dealer enters Electronic Complex Order S to sell 6 of the spread at 0.91
      Then the COA is still running

    @reading:legacy-any-opposite-order-responds
    Scenario: A COA-eligible bid that crosses the initial Complex BO ends a COA to sell
      The leg markets have backed away to 2.25 - 1.00 = 1.25, but B's 1.21 crosses the initial Complex BO of 1.20.
      C sells at B's price. Read the other way, B is itself an RFR Response and the COA runs on.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And the market maker quotes Jun 50 call at 2.00 to 2.25
      When 50 ms later a broker-dealer enters COA-eligible order B to buy 10 of the spread at 1.21
      Then the COA ends early under 980NY(e)(6)(A)(i)
      And order C sells 10 at 1.21

    @edge @reading:legacy-any-opposite-order-responds
    Scenario Outline: One cent either side of the initial Complex BBO
      Read the other way, S is an RFR Response and the COA runs on in every row.

      Given COA-eligible order C has started a COA to <side> 10 of the spread at <limit>
      When a broker-dealer enters Electronic Complex Order S to <opposite> 10 of the spread at <price>
      Then the COA <outcome>

      Examples:
        | side | limit | opposite | price | outcome          |
        | buy  | 1.15  | sell     | 0.89  | ends early       |
        | sell | 0.95  | buy      | 1.20  | ends early       |
        | sell | 0.95  | buy      | 1.19  | is still running |

    @edge @reading:legacy-response-ends-auction
    Scenario: An RFR Response at the initial Complex BB does not end the COA
      Read the other way, R counts as an incoming Electronic Complex Order and ends the COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters RFR Response R to sell 10 of the spread at 0.90
      Then the COA is still running
      And order C does not trade

    @edge
    Scenario: With no initial Complex BB there is nothing for an offer to lock
      Given the market maker quotes Jun 50 call at 2.20 offered and no bid
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 0.90
      Then the COA is still running

    @edge
    Scenario: A same-side order that locks the initial Complex BBO falls under (B), not this paragraph
      Given COA-eligible order C has started a COA to buy 15 of the spread at 1.20
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.20
      Then the COA ends early under 980NY(e)(6)(B)(ii)
      And order D is ranked in the Consolidated Book with 5 at 1.20

  Rule: 980NY(e)(6)(A)(ii) An opposite-side order is executable, but short of the initial Complex BBO
    An order within the initiating order's limit that stops short of the initial Complex BBO leaves the COA running.
    It is ranked with the RFR Responses, and trades when they do.

    Scenario: An executable offer waits, and shares with an RFR Response at its price
      S's 1.12 is within C's 1.15 and above the initial Complex BB of 0.90. Under (e)(7) C's 10 are shared by Size Pro
      Rata, at the sellers' price: R gets 10 x 6/15 = 4 and S gets 10 x 9/15 = 6.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 6 of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order S to sell 9 of the spread at 1.12
      Then the COA is still running
      And order S is ranked with the RFR Responses
      When the Response Time Interval ends
      Then RFR Response R sells 4 at 1.12
      And order S sells 6 at 1.12

    @also-before:coa-priority:980NY(e)(8)(A)
    Scenario: A COA-eligible bid at exactly the limit of a COA to sell waits too
      B's 0.95 meets C's limit, and is below the initial Complex BO of 1.20.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters COA-eligible order B to buy 10 of the spread at 0.95
      Then the COA is still running
      And order B is ranked with the RFR Responses
      When the Response Time Interval ends
      Then order C sells 10 at 0.95

    @also-before:coa-priority:980NY(e)(8)(A)
    @reading:legacy-any-opposite-order-responds @reading:earlier-any-opposite-order-responds
    Scenario: An offer one cent above the limit is not ranked with the RFR Responses
      C will pay 1.15 and S asks 1.16. Read the other way, S is an RFR Response and stays out of the Consolidated Book.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.16
      Then order S is ranked in the Consolidated Book with 10 at 1.16
      And the COA is still running

    @edge @also-before:coa-priority:980NY(e)(8)(A)
    Scenario: While it waits, the offer does not trade with a bid in the Consolidated Book
      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.12
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.12
      Then order S is ranked with the RFR Responses
      And order B does not trade

    @edge @also-before:coa-priority:980NY(e)(8)(A)
    Scenario: An order on the same side, or in another strategy, is not ranked with the RFR Responses
      The Complex BBO of the ratio spread is 0.70 to 1.40.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order D to buy 5 of the spread at 1.14
      And a broker-dealer enters Electronic Complex Order S to sell 3 of the ratio spread at 1.12
      Then order D is ranked in the Consolidated Book with 5 at 1.14
      And order S is ranked in the Consolidated Book with 3 at 1.12

    @edge @reading:legacy-any-opposite-order-responds
    Scenario: An offer that locks the initial Complex BB does not wait
      C takes 10 of S's 25 at once, and the leg markets 10. Read the other way, S waits as an RFR Response.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 25 of the spread at 0.90
      Then order S sells 20 at 0.90
      And order S is ranked in the Consolidated Book with 5 at 0.90

  Rule: 980NY(e)(6)(A)(iii) Opposite-side orders that do not end the COA
    An order that misses the initiating order's limit, or misses the initial Complex BBO, leaves the COA running.

    Scenario: Offers that miss the limit price or the initial Complex BB do not end the COA
      S is a cent above C's limit. T is within it, but a cent above the initial Complex BB of 0.90.
      The COA lasts its 500 ms, and C then buys from T at T's price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.16
      And a broker-dealer enters Electronic Complex Order T to sell 10 of the spread at 0.91
      And 499 ms pass
      Then the COA is still running
      When 1 ms passes
      Then the COA ends on time
      And order C buys 10 at 0.91

    Scenario: A COA-eligible bid below the limit of a COA to sell does not end it
      C asks 0.95 and B bids 0.94, so they cannot trade.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      When a broker-dealer enters COA-eligible order B to buy 10 of the spread at 0.94
      And 500 ms pass
      Then the COA of order C ends on time
      And order C does not trade

  @reading:legacy-any-opposite-order-responds
  Rule: 980NY(e)(6)(A)(iv) What is left of an opposite-side Electronic Complex Order
    What does not trade with the initiating order is treated as in Core Trading: it takes the best prices in the
    Consolidated Book and the leg markets, and the rest is ranked. It starts no COA.
    Read the other way, each of these orders is an RFR Response: it ends no COA, and what C leaves of it expires.

    Scenario: The balance trades with a resting bid and the rest is ranked
      C takes 10 of S's 18, and B takes 5. That leaves 18 - 10 - 5 = 3.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.12
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 18 of the spread at 1.12
      When the Response Time Interval ends
      Then order C buys 10 at 1.12
      And order B buys 5 at 1.12 under 980NY(e)(6)(A)(iv)
      And order S is ranked in the Consolidated Book with 3 at 1.12 under 980NY(e)(6)(A)(iv)
      And order S starts no COA

    Scenario: The balance of the order that ended the COA trades with the leg markets
      S locks the initial Complex BB. C takes 10 of its 15, and the leg markets take 5 at 2.00 - 1.10 = 0.90.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 15 of the spread at 0.90
      Then order C buys 10 at 0.90
      And order S sells 15 at 0.90
      And the quote in Jun 50 call buys 5 at 2.00

    Scenario: An order that was not executable on arrival is ranked at once and trades later
      S's 1.16 is above C's limit. It outlasts the COA, and B then meets its price.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.16
      Then order S is ranked in the Consolidated Book with 5 at 1.16
      When the Response Time Interval ends
      And a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.16
      Then order S sells 5 at 1.16

    @edge @also-before:coa-priority:980NY(e)(8)(A)
    Scenario Outline: An IOC balance takes what the Consolidated Book has, and anything more is cancelled
      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.12
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell <size> of the spread at 1.12, marked IOC
      When the Response Time Interval ends
      Then order S sells 15 at 1.12
      And <outcome>

      Examples:
        | size | outcome                                  |
        | 15   | order B buys 5 at 1.12                   |
        | 18   | the remaining 3 of order S are cancelled |

    @edge
    Scenario: A waiting order that is repriced beyond the limit goes to the Consolidated Book at once
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.15
      When the sender changes order S to a price of 1.16
      Then order S is ranked in the Consolidated Book with 5 at 1.16
      And the COA is still running

    @edge
    Scenario: Balances take their turns by price, not by arrival
      R fills C. T asks a cent less than S, so it gets B's bid, at B's price.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.05
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00
      And a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.03
      And a broker-dealer enters Electronic Complex Order T to sell 5 of the spread at 1.02
      When the Response Time Interval ends
      Then order T sells 5 at 1.05
      And order S is ranked in the Consolidated Book with 5 at 1.03

    @edge @reading:legacy-balances-by-price-and-time
    Scenario: An Electronic Complex Order's balance goes ahead of a better-priced COA-eligible balance
      C takes 10 of S's 15. Read the other way, S's other 5 go first on price and take B's bid, and T does not trade.

      Given a broker-dealer enters Electronic Complex Order B to buy 5 of the spread at 1.05
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order S to sell 15 of the spread at 0.98
      And a broker-dealer enters Electronic Complex Order T to sell 5 of the spread at 1.00
      When 500 ms pass
      Then order T sells 5 at 1.05
      And order S starts a COA to sell 5 at 0.98

  @reading:legacy-any-opposite-order-responds
  Rule: 980NY(e)(6)(A)(v) What is left of an opposite-side COA-eligible order
    What does not trade with the initiating order starts a COA of its own afterwards, best price first and then by time.
    Read the other way, each of these orders is an RFR Response: what C leaves of it expires, and starts no COA.

    Scenario: The best-priced balance starts the next COA, and the other order follows
      C takes 10 of T's 15. T came after S but asks less, so its 5 go first. Once U has filled T, it is S's turn.
      Both are within 10 ticks of the Complex BB of 0.90.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order S to sell 8 of the spread at 0.99
      And a broker-dealer enters COA-eligible order T to sell 15 of the spread at 0.98
      When 500 ms pass
      Then order T starts a COA to sell 5 at 0.98
      And order S starts no COA
      When a broker-dealer enters RFR Response U to buy 5 of the spread at 0.98
      And 500 ms pass
      Then order S starts a COA to sell 8 at 0.99

    Scenario: Of two orders at the best price, the earlier starts the next COA
      R bids most and fills C. E and F bid more than B, and E came before F.

      Given COA-eligible order C has started a COA to sell 10 of the spread at 0.95
      And a broker-dealer enters RFR Response R to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order B to buy 5 of the spread at 1.11
      And a broker-dealer enters COA-eligible order E to buy 5 of the spread at 1.12
      And a broker-dealer enters COA-eligible order F to buy 8 of the spread at 1.12
      When 500 ms pass
      Then order E starts a COA to buy 5 at 1.12
      And order F starts no COA
      And order B starts no COA

    Scenario: An order that was not executable on arrival starts its COA when the first is over
      S's 1.16 is above C's limit. It is 8 ticks from the Complex BB, which the new quote makes 2.18 - 1.10 = 1.08.

      Given the market maker quotes Jun 50 call at 2.18 to 2.20
      And COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters COA-eligible order S to sell 5 of the spread at 1.16
      And 499 ms pass
      Then order S starts no COA
      When 1 ms passes
      Then order S starts a COA to sell 5 at 1.16

    @edge @reading:legacy-opposite-order-auctioned-at-any-price
    Scenario: A balance 11 ticks from the contra-side market is ranked and starts no COA
      1.01 - 0.90 = 0.11. Read the other way, the tests of (e)(3) do not apply and S starts a COA to sell 5.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order S to sell 15 of the spread at 1.01
      When 500 ms pass
      Then order S starts no COA
      And order S is ranked in the Consolidated Book with 5 at 1.01

    @edge
    Scenario: The order that ended the COA starts the next, ahead of an earlier one at a worse price
      S locks the initial Complex BB and C takes 10 of its 25.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order T to sell 5 of the spread at 0.98
      When a broker-dealer enters COA-eligible order S to sell 25 of the spread at 0.90
      Then order S starts a COA to sell 15 at 0.90
      And the COA of order S is still running
      And order T starts no COA

    @edge @reading:legacy-eligible-order-kept-whole @reading:legacy-legs-kept-for-auctioned-order
    Scenario: An IOC balance that cannot start a COA trades what it can
      L lifts the Complex BB to 2.10 - 1.10 = 1.00 for 10, which ends the COA. S fills C and starts the next one.
      Read the other way, T is kept whole or the leg markets are kept for S, and T is cancelled without a trade.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order S to sell 15 of the spread at 0.98
      And a broker-dealer enters Electronic Complex Order T to sell 15 of the spread at 0.99, marked COA and IOC
      When a broker-dealer enters order L to buy 10 Jun 50 calls at 2.10
      Then order T sells 10 at 1.00
      And the remaining 5 of order T are cancelled

    @edge @reading:legacy-auctioned-order-takes-legs-meanwhile @reading:legacy-contra-market-is-legs-alone
    Scenario: Resting orders wait until the order that ended the COA has had its turn
      L makes the Complex BO 2.14 - 1.00 = 1.14 for 20. C takes 10, and D the other 10 ahead of E. S is then at E's bid.
      Read the other way, C and E take the leg markets before D arrives and D pays 1.15 for half; or E's bid is no
      contra-side market, so S starts no COA and sells to E.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters COA-eligible order S to sell 5 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order E to buy 5 of the spread at 1.15
      And the market maker quotes Jun 55 call at 1.00 to 1.10 for 50
      And a broker-dealer enters order L to sell 20 Jun 50 calls at 2.14
      When a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.16
      Then order D buys 10 at 1.14
      And order S starts a COA to sell 5 at 1.15

    @edge @reading:legacy-eligible-order-kept-whole
    Scenario: A COA-eligible order that misses the limit takes the leg markets while the COA runs
      The new quote makes the Complex BB 2.27 - 1.10 = 1.17. Read the other way, S is kept whole and does not trade.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And the market maker quotes Jun 50 call at 2.27 to 2.40
      When a broker-dealer enters COA-eligible order S to sell 5 of the spread at 1.17
      Then order S sells 5 at 1.17
      And the COA of order C is still running
