Feature: 980NYP(f)(4) Allocating an auction

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(f)(4) The allocation
    Three steps follow the end of an auction, early or on time.

  Rule: 980NYP(f)(4)(A) Responses trade first
    Responses within the order's limit trade at their own prices, bounded by the derived market.
    Where Customers show on every leg of the near side, the bound is just inside it.

    Scenario: A buyer takes each response within its limit at the response's price
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 3 of the spread at 1.07, marked GTX
      And a broker-dealer offers 3 of the spread at 1.10, marked GTX
      And a broker-dealer enters order S to sell 3 of the spread at 1.11, marked GTX
      When the auction runs its course
      Then order C buys 3 at 1.07 and 3 at 1.10 under 980NYP(f)(4)(A)
      And order S does not trade

    Scenario: A seller takes each response within its limit at the response's price
      Given order C has started an auction to sell 10 of the spread at 1.00
      And a broker-dealer bids for 3 of the spread at 1.03, marked GTX
      And a broker-dealer bids for 3 of the spread at 1.00, marked GTX
      And a broker-dealer enters order B to buy 3 of the spread at 0.99, marked GTX
      When the auction runs its course
      Then order C sells 3 at 1.03 and 3 at 1.00 under 980NYP(f)(4)(A)
      And order B does not trade

    Scenario Outline: A response through the derived market trades at its edge
      Given order C has started an auction to <side> 10 of the spread at 1.05
      When a broker-dealer enters order R to <other side> 10 of the spread at <response>, marked GTX
      Then order C <trades> 10 at <price> under 980NYP(f)(4)(A)

      Examples:
        | side | other side | response | trades | price |
        | buy  | sell       | 0.85     | buys   | 0.90  |
        | sell | buy        | 1.25     | sells  | 1.20  |

    Scenario: Customers on every leg of the derived bid hold a response one cent above it
      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 of the spread at 0.90, marked GTX
      Then order C buys 10 at 0.91

    Scenario: Customers on every leg of the derived offer hold a response one cent below it
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And order C has started an auction to sell 10 of the spread at 1.00
      When a broker-dealer bids for 10 of the spread at 1.20, marked GTX
      Then order C sells 10 at 1.19

    Scenario: With a smallest leg of two the response is held two cents inside
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And order C has started an auction to buy 10 of the ratio spread at 1.10
      When a broker-dealer offers 10 of the ratio spread at 0.70, marked GTX
      Then order C buys 10 at 0.72

    Scenario: A Customer on one leg does not hold the response back
      Given a customer bids for 5 Jun 50 calls at 2.00
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 of the spread at 0.90, marked GTX
      Then order C buys 10 at 0.90

    Scenario: A leg priced from the away market does not hold the response back
      Given the market maker quotes Jun 55 call at 1.00 to none
      And a customer bids for 5 Jun 50 calls at 2.00
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer offers 10 of the spread at 0.90, marked GTX
      Then order C buys 10 at 0.90

    Scenario: A response between the starting price and the limit trades ahead of the legs
      Given order C has started an auction to buy 10 of the spread at 1.25
      # The auction starts at 1.19.
      And a broker-dealer enters order S to sell 10 of the spread at 1.20, marked GTX
      When the auction runs its course
      Then order S sells 10 at 1.20
      And the quote in Jun 50 call does not trade

    Scenario Outline: A response of any time in force waits for the allocation
      Given a broker-dealer enters order B to buy 10 of the spread at 1.08
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order S to sell 10 of the spread at 1.07, marked <time in force>
      Then order S is waiting
      When the auction runs its course
      Then order C buys 10 at 1.07
      And order B does not trade

      Examples:
        | time in force |
        | Day           |
        | GTC           |
        | IOC           |
        | GTX           |

    Scenario: What is left of a Day response joins the book
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 15 of the spread at 1.08
      When the auction runs its course
      Then order S sells 10 at 1.08
      And order S rests with 5 at 1.08

    Scenario: Customers at the derived bid do not hold back a response to buy
      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And order C has started an auction to sell 10 of the spread at 0.90
      And a broker-dealer enters order R to buy 10 of the spread at 0.90, marked GTX
      When the auction runs its course
      Then order R buys 10 at 0.90

    Scenario: Customers at the derived bid do not hold back an offer that is no response
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And a customer bids for 1 Jun 50 call at 2.00
      And a customer offers 1 Jun 55 call at 1.09
      # The derived bid is -0.18, and the legs cannot fill a unit there.
      And a broker-dealer offers 10 of the ratio spread at -0.18
      When a broker-dealer enters order C to buy 10 of the ratio spread at 0.10, marked COA
      Then order C buys 10 at -0.18

    Scenario: After the allocation the earlier order sets the price again
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 15 of the spread at 1.05
      And a broker-dealer enters order B to buy 5 of the spread at 1.08
      When the auction runs its course
      Then order C buys 10 at 1.05
      And order B buys 5 at 1.05

    Scenario Outline: A FOK response that is too large does not block the responses behind it
      Given order C has started an auction to <side> 10 of the spread at 1.05
      And a broker-dealer enters order F to <other side> <size> of the spread at <better>, marked FOK and Complex Only
      And a broker-dealer enters order R to <other side> 10 of the spread at 1.05, marked GTX
      When the auction runs its course
      Then order C <side>s 10 at <price>

      Examples:
        | side | other side | better | size | price |
        | buy  | sell       | 1.04   | 11   | 1.05  |
        | buy  | sell       | 1.04   | 10   | 1.04  |
        | sell | buy        | 1.06   | 11   | 1.05  |

  Rule: 980NYP(f)(4)(A)(i) Sharing among responses
    Best price first. At a price, Customers go in time order and the others share by size,
    each counted as no larger than what is left to fill.

    Scenario: RFR Responses trade by price, then Customers by time, then size pro rata
      Of 20, the better price takes 4 and the Customer 6. The last 10 are shared 6 to 9, which is 4 and 6.

      Given order C has started an auction to buy 20 of the spread at 1.10
      And a broker-dealer enters order S to sell 6 of the spread at 1.08, marked GTX
      And a broker-dealer enters order T to sell 9 of the spread at 1.08, marked GTX
      And a customer enters order K to sell 6 of the spread at 1.08, marked GTX
      And a broker-dealer enters order A to sell 4 of the spread at 1.07, marked GTX
      When the auction runs its course
      Then order A sells 4 at 1.07
      And order K sells 6 at 1.08
      And order S sells 4 at 1.08
      And order T sells 6 at 1.08

    Scenario: A non-Customer RFR Response counts for no more than the COA Order has left
      The response of 100 counts as 12. The 12 are shared 12 to 6, which is 8 and 4.

      Given order C has started an auction to buy 12 of the spread at 1.10
      And a broker-dealer enters order S to sell 100 of the spread at 1.08, marked GTX
      And a broker-dealer enters order T to sell 6 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order S sells 8 at 1.08
      And order T sells 4 at 1.08

    Scenario Outline: A better price beats an earlier Customer
      Given order C has started an auction to <side> 10 of the spread at 1.05
      And a customer enters order K to <other side> 10 of the spread at 1.05, marked GTX
      And a broker-dealer enters order A to <other side> 7 of the spread at <better>, marked GTX
      When the auction runs its course
      Then order A <trades> 7 at <better> under 980NYP(f)(4)(A)(i)
      And order K <trades> 3 at 1.05

      Examples:
        | side | other side | better | trades |
        | buy  | sell       | 1.04   | sells  |
        | sell | buy        | 1.06   | buys   |

    Scenario: Customers are filled in time order, ahead of an earlier professional
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a professional enters order P to sell 10 of the spread at 1.08, marked GTX
      And a customer enters order K to sell 7 of the spread at 1.08, marked GTX
      And a customer enters order L to sell 10 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order K sells 7 at 1.08
      And order L sells 3 at 1.08
      And order P does not trade

    Scenario: The others share by size, whatever their time in force
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 6 of the spread at 1.08
      And a market maker enters order T to sell 9 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order S sells 4 at 1.08
      And order T sells 6 at 1.08

    Scenario: An oversized response counts as the size of the order
      Given order C has started an auction to sell 10 of the spread at 1.00
      And a broker-dealer enters order A to buy 100 of the spread at 1.02, marked GTX
      And a broker-dealer enters order B to buy 10 of the spread at 1.02, marked GTX
      When the auction runs its course
      Then order A buys 5 at 1.02
      And order B buys 5 at 1.02

    Scenario: A lone oversized response fills the whole order
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 100 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order S sells 10 at 1.08

    Scenario: The cap is what the Customers leave
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.08, marked GTX
      And a broker-dealer enters order T to sell 6 of the spread at 1.08, marked GTX
      And a customer enters order K to sell 4 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order K sells 4 at 1.08
      # 6 are left, so both count as 6.
      And order S sells 3 at 1.08
      And order T sells 3 at 1.08

    Scenario: The cap is what better prices leave
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.08, marked GTX
      And a broker-dealer enters order T to sell 4 of the spread at 1.08, marked GTX
      And a broker-dealer offers 6 of the spread at 1.07, marked GTX
      When the auction runs its course
      # 4 are left, so both count as 4.
      Then order S sells 2 at 1.08
      And order T sells 2 at 1.08

    Scenario: A FOK response trades only if its share is its whole size
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order F to sell 6 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer enters order G to sell 6 of the spread at 1.09, marked FOK and Complex Only
      And a broker-dealer enters order S to sell 6 of the spread at 1.09, marked GTX
      When the auction runs its course
      Then order F sells 6 at 1.08
      # 4 are left, too few for order G.
      And order G does not trade
      And order S sells 4 at 1.09

    Scenario: The odd contract goes to the response with the most left
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 5 of the spread at 1.08, marked GTX
      And a broker-dealer enters order T to sell 5 of the spread at 1.08, marked GTX
      And a broker-dealer enters order U to sell 10 of the spread at 1.08, marked GTX
      When the auction runs its course
      # 2.5, 2.5 and 5 round down to 9 in all.
      Then order S sells 2 at 1.08
      And order T sells 2 at 1.08
      And order U sells 6 at 1.08

    Scenario: Resting orders that trade before the auction are not capped
      Given a broker-dealer enters order S to sell 10 of the spread at 1.08
      And a broker-dealer enters order T to sell 30 of the spread at 1.08
      When a broker-dealer bids for 12 of the spread at 1.10, marked COA
      Then order S sells 3 at 1.08
      And order T sells 9 at 1.08

    Scenario: A FOK response that would be part filled after a Customer leaves its share to the others
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a customer enters order K to sell 4 of the spread at 1.08, marked GTX
      And a broker-dealer enters order F to sell 4 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer enters order S to sell 6 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order K sells 4 at 1.08
      And order F does not trade
      And order S sells 6 at 1.08

    Scenario Outline: A Customer's FOK response that fits keeps its priority
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.08, marked GTX
      And a customer enters order K to sell <size> of the spread at 1.08, marked FOK and Complex Only
      When the auction runs its course
      Then order K sells <size> at 1.08

      Examples:
        | size |
        | 4    |
        | 10   |

    Scenario: Of two FOK responses that cannot both be filled, the earlier is
      Shares of 5 each would fill neither. Order F takes 6, and the last 4 go to the next price.

      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order F to sell 6 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer enters order G to sell 6 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer offers 10 of the spread at 1.09, marked GTX
      When the auction runs its course
      Then order F sells 6 at 1.08
      And order G does not trade
      And order C buys 6 at 1.08 and 4 at 1.09

    Scenario: A FOK response is not part filled when the shares are worked out again
      Of 21, the first shares are 18, 2 and 1, which puts order G out. The second are 20 and 1, which puts order F out.

      Given order C has started an auction to buy 21 of the spread at 1.10
      And a broker-dealer enters order S to sell 20 of the spread at 1.08, marked GTX
      And a broker-dealer enters order F to sell 2 of the spread at 1.08, marked FOK and Complex Only
      And a broker-dealer enters order G to sell 2 of the spread at 1.08, marked FOK and Complex Only
      When the auction runs its course
      Then order S sells 20 at 1.08
      And order F does not trade

    Scenario Outline: A response goes ahead of a better-priced order that was resting before the auction
      A locked leg keeps order C from order A on arrival, and clears during the auction.

      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order A to <other side> 10 of the spread at <better>
      And order C has started an auction to <side> 10 of the spread at 1.05
      And the away market in Jun 55 call is 1.00 to 1.10
      And a broker-dealer enters order R to <other side> 7 of the spread at 1.05, marked GTX
      When the auction runs its course
      Then order C <side>s 7 at 1.05 and 3 at <better>

      Examples:
        | side | other side | better |
        | buy  | sell       | 1.00   |
        | sell | buy        | 1.10   |

  Rule: 980NYP(f)(4)(B) The balance may trade with anything else
    After the responses, the order takes the legs and resting complex orders. A Complex Only order skips the legs.

    Scenario: The balance of an IOC COA Order trades with the leg markets after the RFR Responses
      The response fills 4. The other 6 go to the legs at 2.20 - 1.00 = 1.20.

      Given order C has started an auction to buy 10 of the spread at 1.20, marked IOC
      And a broker-dealer enters order R to sell 4 of the spread at 1.05, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.05 and 6 at 1.20 under 980NYP(f)(4)
      And order R trades before the quote in Jun 50 call

    Scenario: A Complex Only Order takes its RFR Responses and leaves the leg markets
      The legs offer 10 at 2.20 - 1.00 = 1.20, which is within its limit.

      Given order C has started an auction to buy 10 of the spread at 1.20, marked Complex Only
      And a broker-dealer offers 4 of the spread at 1.15, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.15
      And the quote in Jun 50 call does not trade

    Scenario: A COA Order treated as a Complex Only Order leaves the leg markets too
      It buys two calls. The legs offer 10 at 2.20 + 1.10 = 3.30, which is within its limit.

      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      And order C has started an auction to buy 10 of the pair at 3.30
      When the auction runs its course
      Then order C does not trade

    Scenario Outline: The balance trades with the legs after the responses
      Given order C has started an auction to <side> 10 of the spread at <limit>, marked <mark>
      And a broker-dealer enters order R to <other side> 4 of the spread at 1.05, marked GTX
      When the auction runs its course
      Then order C <trades> 4 at 1.05 and 6 at <limit>
      And order R trades before the quote in Jun 50 call

      Examples:
        | side | other side | limit | mark | trades |
        | buy  | sell       | 1.20  | Day  | buys   |
        | buy  | sell       | 1.20  | IOC  | buys   |
        | sell | buy        | 0.90  | Day  | sells  |
        | sell | buy        | 0.90  | IOC  | sells  |

    Scenario: A balance one cent short of the legs does not trade
      Given order C has started an auction to buy 10 of the spread at 1.19
      When the auction runs its course
      Then order C does not trade

    Scenario: The balance takes the legs and then a resting complex order
      Given a customer offers 5 Jun 50 calls at 2.20
      And a customer bids for 5 Jun 55 calls at 1.00
      And a broker-dealer enters order S to sell 10 of the spread at 1.20
      And order C has started an auction to buy 20 of the spread at 1.20
      When the auction runs its course
      # The legs supply 15.
      Then order C buys 20 at 1.20 under 980NYP(f)(4)(B)
      And order S sells 5 at 1.20

    Scenario: Legs that have moved through a response fill the order instead
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.10, marked GTX
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.09
      Then order C buys 10 at 1.09 under 980NYP(f)(4)(B)
      And order S does not trade

    Scenario Outline: Once the legs that moved through them are used up, every response goes ahead of worse legs
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order Q to <other side> 3 of the spread at <first>, marked GTX
      And a broker-dealer enters order R to <other side> 3 of the spread at <second>, marked GTX
      When 50 ms later a broker-dealer enters order L to <other side> 4 Jun 50 calls at <leg price>
      Then order C <trades> 4 at <legs> and 3 at <first> and 3 at <second> under 980NYP(f)(4)(B)

      Examples:
        | side | other side | trades | limit | leg price | legs | first | second |
        | buy  | sell       | buys   | 1.20  | 2.09      | 1.09 | 1.10  | 1.11   |
        | sell | buy        | sells  | 0.90  | 2.11      | 1.01 | 1.00  | 0.99   |

  Rule: 980NYP(f)(4)(C) What is still left joins the book
    Unless it is cancelled, the last of the order rests and trades like any other complex order.

    Scenario Outline: An order with no responses rests
      Given order C has started an auction to <side> 10 of the spread at 1.05, marked <time in force>
      When the auction runs its course
      Then order C rests with 10 at 1.05 under 980NYP(f)(4)(C)

      Examples:
        | side | time in force |
        | buy  | Day           |
        | sell | GTC           |

    Scenario: The last contract rests at the order's limit, not at the starting price
      Given order C has started an auction to buy 11 of the spread at 1.20
      When the auction runs its course
      Then order C buys 10 at 1.20
      And order C rests with 1 at 1.20 under 980NYP(f)(4)(C)

    Scenario: The balance of an IOC order is cancelled
      Given order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      And a broker-dealer offers 4 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order C buys 4 at 1.08
      And the remaining 6 of order C are cancelled

    Scenario: The resting balance trades at once with later orders and with the legs
      Given order C has started an auction to buy 10 of the spread at 1.10
      And the auction runs its course
      When a broker-dealer offers 4 of the spread at 1.05
      Then order C buys 4 at 1.10
      When a broker-dealer offers 6 Jun 50 calls at 2.09
      Then order C buys 4 at 1.10 and 6 at 1.09

    Scenario: A filled order leaves nothing to rest, and what is left of its response is cancelled
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 15 of the spread at 1.08, marked GTX
      When the auction runs its course
      Then order C buys 10 at 1.08
      And the remaining 5 of order S are cancelled

    Scenario: A Customer's balance queues behind a Customer that rested during the auction
      Given a customer enters order C to buy 10 of the spread at 1.10, marked COA
      And 50 ms later a customer enters order D to buy 10 of the spread at 1.10
      And the auction runs its course
      When a broker-dealer offers 10 of the spread at 1.10
      Then order D buys 10 at 1.10
      And order C does not trade
