Feature: 980NYP(f) The Complex Order Auction

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(f) Which orders may start an auction, and when
    An order marked COA may start one as it arrives in an open strategy that has none running.
    It is rejected before the open, and whenever it is FOK or GTX.

    Scenario: A COA Order trades with a resting ECO on arrival and then initiates a COA
      Its 1.10 is over the DBBO midpoint of 1.05. It takes the 4 on offer, which leaves 10 - 4 = 6 to auction.

      Given a broker-dealer offers 4 of the spread at 1.08
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C buys 4 at 1.08
      And order C starts an auction to buy 6 at 1.10

    Scenario: A COA Order is rejected in a pre-open state
      Once the strategy was open, 1.10 would be enough: the DBBO midpoint is 1.05.

      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C is rejected under 980NYP(f)

    Scenario: A FOK order is rejected only if it is a COA Order
      The two orders differ in nothing else.

      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA, FOK and Complex Only
      And a broker-dealer enters order B to buy 10 of the spread at 1.10, marked FOK and Complex Only
      Then order C is rejected under 980NYP(f)
      And order B is accepted

    Scenario: A GTX order is rejected only if it is a COA Order
      Both are priced to respond to the running auction.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order S to sell 10 of the spread at 1.05, marked COA and GTX
      And a broker-dealer enters order T to sell 10 of the spread at 1.05, marked GTX
      Then order S is rejected under 980NYP(f)
      And order T is accepted

    Scenario: A second COA Order during a COA is an ordinary ECO
      Order D is over the DBBO midpoint of 1.05, but comes with 1 ms of the first auction left.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When 99 ms later a broker-dealer enters order D to buy 5 of the spread at 1.10, marked COA
      Then order D rests with 5 at 1.10
      And the auction of order C is still running
      When 1 ms passes
      Then order D starts no auction

    Scenario: A second COA Order on the other side joins the running COA as an RFR Response
      With a COA of its own, order D would first have sold all 10 to order B at 1.06.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.06
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order D to sell 10 of the spread at 1.05, marked COA
      And the auction runs its course
      Then order D starts no auction
      And order C buys 10 at 1.05
      And order B does not trade

    Scenario Outline: A Day, GTC or IOC auction order starts an auction as it arrives
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA and <time in force>
      Then order C starts an auction to <side> 10 at <price> under 980NYP(f)

      Examples:
        | side | price | time in force |
        | buy  | 1.10  | Day           |
        | buy  | 1.10  | GTC           |
        | buy  | 1.10  | IOC           |
        | sell | 1.00  | Day           |

    Scenario: An order not marked COA just rests
      When a broker-dealer enters order B to buy 10 of the spread at 1.10
      Then order B starts no auction
      And order B rests with 10 at 1.10

    Scenario: An order that missed its chance on arrival gets no auction later
      Given a broker-dealer enters order C to buy 10 of the spread at 1.04, marked COA
      When the market maker quotes Jun 50 call at 2.00 to 2.10
      # The midpoint is now 1.00.
      Then order C starts no auction
      And order C rests with 10 at 1.04

    Scenario Outline: An auction order is rejected in a pre-open state
      Given <state>
      When a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C is rejected under 980NYP(f)

      Examples:
        | state                          |
        | the class has not opened       |
        | the class is halted            |
        | the Jun 55 call has not opened |

    Scenario: An ordinary order is accepted before the open
      Given the class has not opened
      When a broker-dealer enters order B to buy 10 of the spread at 1.10
      Then order B is accepted

    Scenario: An auction order is not rejected while the opening is being worked out
      Given the class has not opened
      And the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      When 10 ms later a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C is accepted
      And order C is waiting

    Scenario: A second auction order on the other side is a response
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order D to sell 10 of the spread at 1.05, marked COA
      And the auction runs its course
      Then order D starts no auction
      And order C buys 10 at 1.05

    Scenario: A second auction order that ends the first starts its own after the allocation
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.08
      When 50 ms later a broker-dealer enters order D to buy 5 of the spread at 1.11, marked COA
      Then the auction of order C ends early
      And order C buys 10 at 1.08
      And order D starts an auction to buy 5 at 1.11

    Scenario: A response marked COA that is changed and so ends the auction may start its own
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order D to sell 15 of the spread at 1.00, marked COA
      When 50 ms later the sender changes order D to a price of 0.90
      Then order C buys 10 at 0.90
      And order D starts an auction to sell 5 at 0.91

    Scenario: A new auction may start the moment the last one ends
      Given order C has started an auction to buy 10 of the spread at 1.10, marked IOC
      When 100 ms later a broker-dealer enters order D to buy 5 of the spread at 1.10, marked COA
      Then the auction of order C ends on time
      And order D starts an auction to buy 5 at 1.10

    Scenario: Two strategies may each have an auction running
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order D to buy 5 of the ratio spread at 1.10, marked COA
      Then order D starts an auction to buy 5 at 1.10 in the ratio spread
      And the auction of order C is still running

    Scenario: Cancelling the auctioned order ends the auction with no trade
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.08, marked GTX
      When 50 ms later the sender cancels order C
      Then the auction ends early
      And order C is cancelled
      And order C does not trade
      And order S is cancelled

    Scenario: Cancelling some other order leaves the auction running
      Given a broker-dealer enters order B to buy 10 of the spread at 1.00
      And order C has started an auction to buy 10 of the spread at 1.10
      When 50 ms later the sender cancels order B
      Then the auction is still running

    Scenario Outline: A halt ends the auction with no trade
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.08, marked GTX
      When 50 ms later the <what> is halted
      Then the auction ends early
      And order C does not trade
      And order S is cancelled

      Examples:
        | what        |
        | class       |
        | Jun 55 call |

    Scenario: The auctioned order cannot be changed, though a response can
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.08, marked GTX
      When 50 ms later the sender changes order C to 8
      And the sender changes order S to a price of 1.07
      Then the change to order C is refused under 980NYP(f)
      When the auction runs its course
      Then order C buys 10 at 1.07

    Scenario: The close allocates a running auction
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 6 of the spread at 1.08, marked GTX
      When 50 ms later the day closes
      Then order C buys 6 at 1.08
      And the remaining 4 of order C are cancelled

    Scenario: An auction order that arrives during the opening starts no auction meanwhile
      Given the class has not opened
      And the eco auction duration is set to 50ms
      And F1 requests the spread as request R
      And the class opens
      When 10 ms later a broker-dealer enters order C to buy 10 of the spread at 1.10, marked COA
      Then order C starts no auction

    Scenario: A halt sends the auctioned order and a Day response to the book
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.08
      When 50 ms later the class is halted
      Then order C rests with 10 at 1.10
      And order S rests with 10 at 1.08
