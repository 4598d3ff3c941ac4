Feature: 980NYP(f)(3) Early End to a COA
  With these markets the DBBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 100 ms

  Rule: 980NYP(f)(3) Four events end a COA early
    Two are arriving ECOs, and two are updates of the leg markets. The COA Order is then allocated under (f)(4).

    Scenario: An update of the leg markets ends a COA halfway through the Response Time Interval
      At 50 ms the DBO falls to 2.10 - 1.00 = 1.10, the COA initiation price. C then buys from the leg markets.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.10
      Then the COA ends early under 980NYP(f)(3)
      And COA Order C buys 10 at 1.10

    Scenario: With none of the four events, the COA runs its full time
      The DBO falls only to 2.15 - 1.00 = 1.15.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.15
      And 50 ms pass
      Then the COA ends on time

    @edge @reading:end-all-auctions-before-allocating
    Scenario: The older strategy's COA is judged and allocated first
      The offer makes the spread's DBO 1.10, and the wide spread's 2.10 - 0.60 = 1.50, which locks R. But C takes all 7,
      and then nothing locks R. Read the other way, both COAs end at once, and R buys W's 1 at 1.50.

      Given the market maker quotes Jun 60 call at 0.60 to 0.70
      And "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And COA Order C has started a COA to buy 7 of the spread at 1.15
      And COA Order W has started a COA to sell 1 of the wide spread at 1.45
      And a broker-dealer enters RFR Response R to buy 10 of the wide spread at 1.50
      When 50 ms later a broker-dealer offers 7 Jun 50 calls at 2.10
      Then COA Order C buys 7 at 1.10
      And the COA of COA Order W is still running

    @edge @reading:away-prices-end-no-auction
    Scenario Outline: An Away Market that moves the DBBO ends the COA
      With no Exchange BBO in the Jun 50 call, the DBBO follows its ABBO: the DBB rises to R's 1.00, or the DBO falls to
      1.10. Read the other way, only this Exchange's orders and quotes count, and the COA runs on.

      Given the market maker withdraws from Jun 50 call
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00, marked GTX
      When 50 ms later the away market in Jun 50 call is <ABBO>
      Then the COA ends early under <paragraph>

      Examples:
        | ABBO         | paragraph       |
        | 2.10 to 2.20 | 980NYP(f)(3)(C) |
        | 2.00 to 2.10 | 980NYP(f)(3)(D) |

  Rule: 980NYP(f)(3)(A) A better ECO arrives on the same side
    A COA ends early when an ECO or another COA Order arrives on the COA Order's side at a better price.

    Scenario: A bid one cent higher ends a COA to buy
      1.11 is above the COA Order's 1.10. C is allocated first and takes 10 of R's 12, which leaves 2 for D.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 12 of the spread at 1.08
      When 50 ms later a broker-dealer enters ECO D to buy 5 of the spread at 1.11
      Then the COA ends early under 980NYP(f)(3)(A)
      And COA Order C buys 10 at 1.08
      And ECO D buys 2 at 1.08

    Scenario: A bid at the same price leaves it running
      1.10 is not above 1.10.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer enters ECO D to buy 5 of the spread at 1.10
      Then the COA is still running
      And ECO D rests with 5 at 1.10

    Scenario: A lower COA Order to sell ends a COA to sell, and starts its own
      1.04 is below C's 1.05. It is also below the DBBO midpoint of 1.05, as (f)(1) requires.

      Given COA Order C has started a COA to sell 10 of the spread at 1.05
      When 50 ms later a broker-dealer enters COA Order D to sell 5 of the spread at 1.04
      Then the COA of COA Order C ends early under 980NYP(f)(3)(A)
      And COA Order D starts a COA to sell 5 at 1.04

    @edge
    Scenario: ECOs on the other side leave it running
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer offers 5 of the spread at 1.11
      And a broker-dealer offers 5 of the spread at 1.09
      Then the COA is still running

    @edge
    Scenario: A higher bid that is rejected, or is in another complex strategy, leaves it running
      D is 1.00 over the Complex NBO of 1.20, so ECO Price Protection rejects it.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters ECO D to buy 5 of the spread at 2.20
      And a broker-dealer bids for 5 of the ratio spread at 1.11
      Then ECO D is rejected under 980NYP(g)(2)
      And the COA is still running

    @edge @reading:beat-the-starting-price
    Scenario Outline: The price to beat is the COA Order's limit
      The COA initiation price is 1.19 to buy, or 0.91 to sell. Read the other way, D beats that and ends the COA.

      Given COA Order C has started a COA to <side> 10 of the spread at <limit>
      When a broker-dealer enters Complex Only Order D to <side> 5 of the spread at <limit>
      Then the COA is still running
      When a broker-dealer enters Complex Only Order E to <side> 5 of the spread at <better>
      Then the COA ends early under 980NYP(f)(3)(A)

      Examples:
        | side | limit | better |
        | buy  | 1.25  | 1.26   |
        | sell | 0.85  | 0.84   |

    @edge @reading:repriced-order-ends-no-auction
    Scenario: A resting ECO that is changed to a better price ends the COA
      Read the other way, only a new ECO is incoming, and the COA runs on.

      Given a broker-dealer enters ECO D to buy 5 of the spread at 1.00
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later the sender changes ECO D to a price of 1.11
      Then the COA ends early under 980NYP(f)(3)(A)

  Rule: 980NYP(f)(3)(B) An RFR Response reaches the COA Order's side of the DBBO
    That side is the DBB for a COA to buy, and the DBO for a COA to sell.

    Scenario: An RFR Response that locks the DBB ends a COA to buy
      R's 0.90 equals the DBB.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer enters RFR Response R to sell 10 of the spread at 0.90, marked GTX
      Then the COA ends early under 980NYP(f)(3)(B)
      And COA Order C buys 10 at 0.90

    Scenario: An RFR Response one cent over the DBB leaves it running
      0.91 is above the DBB of 0.90.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer enters RFR Response R to sell 10 of the spread at 0.91, marked GTX
      Then the COA is still running

    Scenario: An RFR Response that crosses the DBO ends a COA to sell
      R's 1.19 is short of the DBO of 1.20. S's 1.21 crosses it, and (f)(4)(A) holds the trade to the DBO.

      Given COA Order C has started a COA to sell 10 of the spread at 1.00
      When a broker-dealer enters RFR Response R to buy 10 of the spread at 1.19, marked GTX
      Then the COA is still running
      When a broker-dealer enters RFR Response S to buy 10 of the spread at 1.21, marked GTX
      Then the COA ends early under 980NYP(f)(3)(B)
      And COA Order C sells 10 at 1.20

    @edge
    Scenario: Customers on every leg do not move the price that ends the COA
      Given a Customer bids for 5 Jun 50 calls at 2.00
      And a Customer offers 5 Jun 55 calls at 1.10
      And COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer enters RFR Response R to sell 5 of the spread at 0.91, marked GTX
      Then the COA is still running

    @edge
    Scenario: A bid at the DBB is no RFR Response to a COA to buy, and leaves it running
      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When a broker-dealer bids for 10 of the spread at 0.90
      Then the COA is still running

  Rule: 980NYP(f)(3)(C) The leg markets reach the contra-side interest
    A COA ends early when they move the COA Order's side of the DBBO to an RFR Response or, if there is none, to the
    best ECO resting opposite.

    Scenario: A DBB that rises to an RFR Response ends a COA to buy
      The DBB goes from 0.90 to 2.10 - 1.10 = 1.00, which locks R.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00, marked GTX
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.10
      Then the COA ends early under 980NYP(f)(3)(C)
      And COA Order C buys 10 at 1.00

    Scenario: A DBB that stops one cent short leaves it running
      The DBB goes to 2.09 - 1.10 = 0.99, under R's 1.00.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00, marked GTX
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.09
      Then the COA is still running

    Scenario: With no RFR Response, a DBB that rises to the best resting ECO to sell ends the COA
      The DBB goes to 2.17 - 1.10 = 1.07, which locks the resting offer. That is over C's limit, so C rests.

      Given a broker-dealer offers 10 of the spread at 1.07
      And COA Order C has started a COA to buy 10 of the spread at 1.05
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.17
      Then the COA ends early under 980NYP(f)(3)(C)
      And COA Order C rests with 10 at 1.05

    @edge
    Scenario: With no RFR Response, a DBO that falls to the best resting ECO to buy ends the COA
      The DBO goes to 2.04 - 1.00 = 1.04, and then to 1.03.

      Given a broker-dealer bids for 10 of the spread at 1.03
      And COA Order C has started a COA to sell 10 of the spread at 1.05
      When a broker-dealer offers 10 Jun 50 calls at 2.04
      Then the COA is still running
      When a broker-dealer offers 10 Jun 50 calls at 2.03
      Then the COA ends early under 980NYP(f)(3)(C)

    @edge
    Scenario: A DBO that crosses the highest RFR Response ends a COA to sell
      The DBO goes to 2.09 - 1.00 = 1.09, under S's bid but over R's.

      Given COA Order C has started a COA to sell 10 of the spread at 1.00
      And a broker-dealer enters RFR Response R to buy 10 of the spread at 1.02
      And a broker-dealer enters RFR Response S to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.09
      Then the COA ends early under 980NYP(f)(3)(C)
      And COA Order C sells 10 at 1.09

    @edge
    Scenario: With nothing on the other side, the DBB may pass the COA initiation price
      The DBB goes to 2.18 - 1.10 = 1.08.

      Given COA Order C has started a COA to buy 10 of the spread at 1.05
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.18
      Then the COA is still running

    @edge @reading:cancelled-response-still-received
    Scenario: Once the only RFR Response is cancelled, the best resting ECO counts again
      The DBB goes to 2.17 - 1.10 = 1.07. Read the other way, an RFR Response was received, and the COA runs on.

      Given a broker-dealer offers 10 of the spread at 1.07
      And COA Order C has started a COA to buy 10 of the spread at 1.05
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00, marked GTX
      And the sender cancels RFR Response R
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.17
      Then the COA ends early under 980NYP(f)(3)(C)

    @edge @reading:standing-lock-ends-auction
    Scenario: A lock that was there before the update does not end the COA
      The DBB is already 2.17 - 1.10 = 1.07 when S rests there. S is over C's limit, so it is no RFR Response.
      Read the other way, the last bid ends the COA, though it did not cause the lock.

      Given COA Order C has started a COA to buy 10 of the spread at 1.05
      And a broker-dealer bids for 10 Jun 50 calls at 2.17
      And a broker-dealer enters Complex Only Order S to sell 10 of the spread at 1.07
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.18
      Then the COA is still running

    @edge @reading:no-auction-while-leg-locked @reading:standing-lock-ends-auction
    Scenario Outline: Nor does a lock that was there before the COA
      A crossed leg keeps C from R. It counts at 1.20 - 5% = 1.14 bid, so the DBBO is 0.90 to 1.06, and R rests on it.
      Read the other way, order L ends the COA; or no COA starts while the leg is crossed.

      Given the away market in Jun 55 call is 1.20 to 1.30
      And a broker-dealer enters Complex Only Order R to <contra> 10 of the spread at <R>
      And COA Order C has started a COA to <side> 10 of the spread at 0.98
      When 50 ms later a broker-dealer enters order L to <side> 1 Jun 50 call at <L>
      Then the COA is still running

      Examples:
        | side | contra | R    | L    |
        | buy  | sell   | 0.90 | 2.01 |
        | sell | buy    | 1.06 | 2.19 |

  Rule: 980NYP(f)(3)(D) The leg markets reach the COA initiation price
    A COA ends early when they bring the far side of the DBBO to that price, or through it.

    Scenario: A DBO that falls to the COA initiation price ends a COA to buy
      The DBO goes from 1.20 to 2.10 - 1.00 = 1.10. C then buys from the leg markets.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.10
      Then the COA ends early under 980NYP(f)(3)(D)
      And COA Order C buys 10 at 1.10

    Scenario: A DBO that stops one cent short leaves it running
      The DBO goes to 2.11 - 1.00 = 1.11.

      Given COA Order C has started a COA to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.11
      Then the COA is still running

    Scenario: The price to reach is the COA initiation price, not the limit
      C's 1.25 crosses the DBO, so the COA starts at 1.19. The two offers make the DBO 1.20 and then 1.19.

      Given COA Order C has started a COA to buy 10 of the spread at 1.25
      When a broker-dealer offers 10 Jun 50 calls at 2.20
      Then the COA is still running
      When a broker-dealer offers 10 Jun 50 calls at 2.19
      Then the COA ends early under 980NYP(f)(3)(D)
      And COA Order C buys 10 at 1.19

    @edge
    Scenario: A DBB that rises through the COA initiation price ends a COA to sell
      The DBB goes to 2.09 - 1.10 = 0.99, and then to 1.01.

      Given COA Order C has started a COA to sell 10 of the spread at 1.00
      When a broker-dealer bids for 10 Jun 50 calls at 2.09
      Then the COA is still running
      When a broker-dealer bids for 10 Jun 50 calls at 2.11
      Then the COA ends early under 980NYP(f)(3)(D)
      And COA Order C sells 10 at 1.01

    @edge
    Scenario: The COA of a Complex Only Order ends too, though it cannot take the leg markets
      Given COA Order C has started a COA to buy 10 of the spread at 1.15, marked Complex Only
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.15
      Then the COA ends early under 980NYP(f)(3)(D)
      And COA Order C rests with 10 at 1.15

    @edge
    Scenario: An update that reaches both an RFR Response and the COA initiation price ends the COA once
      The DBBO becomes 2.10 - 1.10 = 1.00 to 2.11 - 1.00 = 1.11. The limit only keeps (f)(5) from raising an alert.

      Given the early end limit is set to 3
      And COA Order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 10 of the spread at 1.00, marked GTX
      When 50 ms later the market maker quotes Jun 50 call at 2.10 to 2.11
      Then the COA ends early under 980NYP(f)(3)(C)
      And COA Order C buys 10 at 1.00
