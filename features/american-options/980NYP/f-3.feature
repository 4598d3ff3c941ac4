Feature: 980NYP(f)(3) Ending an auction early

  Background:
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(f)(3) Early ends
    Four events cut an auction short. Each leg update is put to the running auctions, oldest strategy first.

    Scenario: A leg update ends a COA halfway through the Response Time Interval
      The interval is 100 ms. At 50 ms the DBO falls to 2.10 - 1.00 = 1.10.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When 50 ms later the market maker quotes Jun 50 call at 2.00 to 2.10
      Then the auction ends early under 980NYP(f)(3)
      And order C buys 10 at 1.10

    Scenario Outline: The older strategy's auction is judged and allocated first
      An offer of 2.10 makes the spread's derived offer 1.10, under its auction's 1.15, and the wide spread's 1.50,
      which locks order R. Order C takes 7 of that offer. If it leaves none, nothing locks order R.

      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 60 call | 0.60 | 0.70  |
      And "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      And order C has started an auction to buy 7 of the spread at 1.15
      And order W has started an auction to sell 1 of the wide spread at 1.45
      And a broker-dealer enters order R to buy 10 of the wide spread at 1.50
      When 50 ms later a broker-dealer offers <size> Jun 50 calls at 2.10
      Then order C buys 7 at 1.10
      And order R <outcome>

      Examples:
        | size | outcome        |
        | 10   | buys 4 at 1.50 |
        | 7    | is waiting     |

    Scenario Outline: An away price that moves the derived market ends the auction
      With no quote here in the Jun 50 call, the derived market is its away bid less 1.10 to its away offer less 1.00.

      Given the market maker quotes Jun 50 call at none to none
      And order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00, marked GTX
      When 50 ms later the away market in Jun 50 call is <market>
      Then the auction ends early under <paragraph>

      Examples:
        | market       | paragraph       |
        | 2.10 to 2.20 | 980NYP(f)(3)(C) |
        | 2.00 to 2.10 | 980NYP(f)(3)(D) |

  Rule: 980NYP(f)(3)(A) A better order arrives on the same side
    A complex order in the strategy that beats the auctioned order's limit ends the auction.

    Scenario Outline: An order one cent better ends the auction, whether or not it asks for its own
      Given order C has started an auction to <side> 10 of the spread at 1.05
      When 50 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>, marked <mark>
      Then the auction of order C ends early under 980NYP(f)(3)(A)

      Examples:
        | side | price | mark |
        | buy  | 1.06  | Day  |
        | buy  | 1.06  | COA  |
        | sell | 1.04  | Day  |
        | sell | 1.04  | COA  |

    Scenario Outline: An order at the same price or worse leaves it running
      Given order C has started an auction to <side> 10 of the spread at 1.05
      When 50 ms later a broker-dealer enters order D to <side> 5 of the spread at <price>
      Then the auction is still running
      And order D rests with 5 at <price>

      Examples:
        | side | price |
        | buy  | 1.05  |
        | buy  | 1.04  |
        | sell | 1.05  |
        | sell | 1.06  |

    Scenario: The auctioned order is filled before the order that ended its auction
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 12 of the spread at 1.08
      When 50 ms later a broker-dealer enters order D to buy 5 of the spread at 1.11
      Then order C buys 10 at 1.08
      And order D buys 2 at 1.08

    Scenario Outline: The price to beat is the order's limit, not the auction's starting price
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order D to <side> 5 of the spread at <limit>, marked Complex Only
      Then the auction is still running
      When a broker-dealer enters order E to <side> 5 of the spread at <better>, marked Complex Only
      Then the auction ends early under 980NYP(f)(3)(A)

      Examples:
        | side | limit | better |
        | buy  | 1.25  | 1.26   |
        | sell | 0.85  | 0.84   |

    Scenario: A resting order that is changed to a better price ends the auction
      Given a broker-dealer enters order D to buy 5 of the spread at 1.00
      And order C has started an auction to buy 10 of the spread at 1.10
      When 50 ms later the sender changes order D to a price of 1.11
      Then the auction ends early under 980NYP(f)(3)(A)

    Scenario: Orders on the other side leave it running
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer offers 5 of the spread at 1.11
      And a broker-dealer offers 5 of the spread at 1.09
      Then the auction is still running

    Scenario: A higher bid in another strategy leaves it running
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer bids for 5 of the ratio spread at 1.11
      Then the auction is still running

    Scenario: A higher bid that is rejected leaves it running
      Given order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer enters order D to buy 5 of the spread at 2.20
      Then order D is rejected under 980NYP(g)(2)
      And the auction is still running

  Rule: 980NYP(f)(3)(B) A response reaches the near side of the derived market
    A response priced at or through the derived price on the auctioned order's side ends the auction.

    Scenario: An RFR Response that locks the DBB ends a COA to buy
      The DBB is 2.00 - 1.10 = 0.90.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 of the spread at 0.90, marked GTX
      Then the auction ends early under 980NYP(f)(3)(B)
      And order C buys 10 at 0.90

    Scenario Outline: An offer at or under the derived bid ends an auction to buy
      Given order C has started an auction to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 of the spread at <price>, marked <mark>
      Then the auction ends early under 980NYP(f)(3)(B)
      And order C buys 10 at 0.90

      Examples:
        | price | mark |
        | 0.90  | GTX  |
        | 0.89  | GTX  |
        | 0.90  | Day  |

    Scenario Outline: A bid at or over the derived offer ends an auction to sell
      Given order C has started an auction to sell 10 of the spread at 1.00
      When 50 ms later a broker-dealer bids for 10 of the spread at <price>, marked <mark>
      Then the auction ends early under 980NYP(f)(3)(B)
      And order C sells 10 at 1.20

      Examples:
        | price | mark |
        | 1.20  | GTX  |
        | 1.21  | GTX  |
        | 1.20  | Day  |

    Scenario Outline: A response one cent short leaves it running
      Given order C has started an auction to <side> 10 of the spread at 1.05
      When 50 ms later a broker-dealer enters order R to <other side> 10 of the spread at <price>, marked GTX
      Then the auction is still running

      Examples:
        | side | other side | price |
        | buy  | sell       | 0.91  |
        | sell | buy        | 1.19  |

    Scenario: Customers on the legs do not move the price that ends the auction
      Given a customer bids for 5 Jun 50 calls at 2.00
      And a customer offers 5 Jun 55 calls at 1.10
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer offers 5 of the spread at 0.91, marked GTX
      Then the auction is still running
      When a broker-dealer offers 5 of the spread at 0.90, marked GTX
      Then the auction ends early under 980NYP(f)(3)(B)

    Scenario: Orders at that price that are not responses leave it running
      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      # Its derived market is 0.70 to 1.40.
      And order C has started an auction to buy 10 of the spread at 1.10
      When a broker-dealer bids for 10 of the spread at 0.90
      And a broker-dealer offers 10 of the ratio spread at 0.90
      Then the auction is still running

  Rule: 980NYP(f)(3)(C) The legs reach the interest on the other side
    The auction ends when the near side of the derived market moves to a response or,
    with no responses, to the best complex order resting opposite.

    Scenario: A DBB that rises to an RFR Response ends a COA to buy
      The DBB goes from 0.90 to 2.10 - 1.10 = 1.00.

      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00, marked GTX
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.10
      Then the auction ends early under 980NYP(f)(3)(C)
      And order C buys 10 at 1.00

    Scenario: With no RFR Response, a DBB that rises to the best resting ECO to sell ends the COA
      The DBB goes from 0.90 to 2.17 - 1.10 = 1.07.

      Given a broker-dealer offers 10 of the spread at 1.07
      And order C has started an auction to buy 10 of the spread at 1.05
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.17
      Then the auction ends early under 980NYP(f)(3)(C)
      And order C rests with 10 at 1.05

    Scenario: With no RFR Response, a DBO that falls to the best resting ECO to buy ends the COA
      The DBO goes from 1.20 to 2.03 - 1.00 = 1.03.

      Given a broker-dealer bids for 10 of the spread at 1.03
      And order C has started an auction to sell 10 of the spread at 1.05
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.03
      Then the auction ends early under 980NYP(f)(3)(C)
      And order C rests with 10 at 1.05

    Scenario Outline: The derived bid rises to the lowest response or through it
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.08, marked GTX
      And a broker-dealer offers 10 of the spread at 1.00, marked GTX
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at <leg price>
      Then the auction ends early under 980NYP(f)(3)(C)
      And order C buys 10 at <derived bid>

      Examples:
        | leg price | derived bid |
        | 2.10      | 1.00        |
        | 2.11      | 1.01        |

    Scenario: The derived bid stops one cent short of a response
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00, marked GTX
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.09
      Then the auction is still running

    Scenario Outline: The derived offer falls to the highest response or through it
      Given order C has started an auction to sell 10 of the spread at 1.00
      And a broker-dealer bids for 10 of the spread at 1.02
      And a broker-dealer bids for 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at <leg price>
      Then the auction ends early under 980NYP(f)(3)(C)
      And order C sells 10 at <derived offer>

      Examples:
        | leg price | derived offer |
        | 2.10      | 1.10          |
        | 2.09      | 1.09          |

    Scenario: The derived offer stops one cent short of a response
      Given order C has started an auction to sell 10 of the spread at 1.00
      And a broker-dealer bids for 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.11
      Then the auction is still running

    Scenario Outline: With no responses, the derived bid must reach the best resting offer
      Given a broker-dealer offers 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.07
      And order C has started an auction to buy 10 of the spread at 1.05
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at <leg price>
      # The derived bid is the leg price less 1.10.
      Then the auction <outcome>

      Examples:
        | leg price | outcome                          |
        | 2.16      | is still running                 |
        | 2.17      | ends early under 980NYP(f)(3)(C) |
        | 2.18      | ends early under 980NYP(f)(3)(C) |

    Scenario Outline: With no responses, the derived offer must reach the best resting bid
      Given a broker-dealer bids for 10 of the spread at 0.95
      And a broker-dealer bids for 10 of the spread at 1.03
      And order C has started an auction to sell 10 of the spread at 1.05
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at <leg price>
      # The derived offer is the leg price less 1.00.
      Then the auction <outcome>

      Examples:
        | leg price | outcome                          |
        | 2.04      | is still running                 |
        | 2.03      | ends early under 980NYP(f)(3)(C) |
        | 2.02      | ends early under 980NYP(f)(3)(C) |

    Scenario: With nothing on the other side, the derived bid may pass the auction's price
      Given order C has started an auction to buy 10 of the spread at 1.05
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.18
      Then the auction is still running

    Scenario: A response that was cancelled no longer counts
      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer enters order S to sell 10 of the spread at 1.00, marked GTX
      And the sender cancels order S
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.10
      Then the auction is still running

    Scenario: Once the only response is cancelled, the best resting offer counts again
      Given a broker-dealer offers 10 of the spread at 1.07
      And order C has started an auction to buy 10 of the spread at 1.05
      And a broker-dealer enters order S to sell 10 of the spread at 1.00, marked GTX
      And the sender cancels order S
      When 50 ms later a broker-dealer bids for 10 Jun 50 calls at 2.17
      Then the auction ends early under 980NYP(f)(3)(C)

    Scenario Outline: A lock that was there before the update does not end the auction
      A locked leg keeps order C from order R, which rests at the near side of the derived market. The leg order
      leaves that side where it is, or takes it a cent further through order R.

      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order R to <other side> 10 of the spread at <near>, marked Complex Only
      And order C has started an auction to <side> 10 of the spread at 1.05
      When 50 ms later a broker-dealer enters order L to <side> 1 Jun 50 call at <leg price>
      Then the auction is still running

      Examples:
        | side | other side | near | leg price |
        | buy  | sell       | 0.90 | 0.50      |
        | buy  | sell       | 0.90 | 2.01      |
        | sell | buy        | 1.20 | 2.90      |
        | sell | buy        | 1.20 | 2.19      |

    Scenario Outline: A lock that clears and comes back ends the auction
      The first quote takes the near side a cent away from order R, and the second brings it back.

      Given the away market in Jun 55 call is 1.05 to 1.05
      And a broker-dealer enters order R to <other side> 10 of the spread at <near>, marked Complex Only
      And order C has started an auction to <side> 10 of the spread at 1.05
      When the market maker quotes Jun 50 call at <wider>
      Then the auction is still running
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the auction ends early under 980NYP(f)(3)(C)

      Examples:
        | side | other side | near | wider        |
        | buy  | sell       | 0.90 | 1.99 to 2.20 |
        | sell | buy        | 1.20 | 2.00 to 2.21 |

    Scenario: A derived bid that returns at a response's price ends the auction
      With no price in one leg there is no derived bid. It comes back at 2.10 - 1.10 = 1.00.

      Given order C has started an auction to buy 10 of the spread at 1.10
      And a broker-dealer offers 10 of the spread at 1.00, marked GTX
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | none | none  |
      When a broker-dealer bids for 10 Jun 50 calls at 2.10
      Then the auction is still running
      When the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the auction ends early under 980NYP(f)(3)(C)

  Rule: 980NYP(f)(3)(D) The legs reach the auction's price
    The auction ends once the legs bring the far side of the derived market to its starting price.

    Scenario: A DBO that falls to the COA initiation price ends a COA to buy
      The DBO goes from 1.20 to 2.10 - 1.00 = 1.10.

      Given order C has started an auction to buy 10 of the spread at 1.10
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.10
      Then the auction ends early under 980NYP(f)(3)(D)
      And order C buys 10 at 1.10

    Scenario Outline: The derived offer falls to the auction's price or through it
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later a broker-dealer <leg order>
      Then the auction ends early under 980NYP(f)(3)(D)
      And order C buys 10 at <derived offer>

      Examples:
        | leg order                        | derived offer |
        | offers 10 Jun 50 calls at 2.15   | 1.15          |
        | offers 10 Jun 50 calls at 2.14   | 1.14          |
        | bids for 10 Jun 55 calls at 1.05 | 1.15          |

    Scenario: The derived offer stops one cent short
      Given order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.16
      Then the auction is still running

    Scenario Outline: The derived bid rises to the auction's price or through it
      Given order C has started an auction to sell 10 of the spread at 1.00
      When 50 ms later the market maker quotes Jun 50 call at <leg price> to 2.20
      Then the auction ends early under 980NYP(f)(3)(D)
      And order C sells 10 at <derived bid>

      Examples:
        | leg price | derived bid |
        | 2.10      | 1.00        |
        | 2.11      | 1.01        |

    Scenario: The derived bid stops one cent short
      Given order C has started an auction to sell 10 of the spread at 1.00
      When 50 ms later the market maker quotes Jun 50 call at 2.09 to 2.20
      Then the auction is still running

    Scenario: The price to reach is the starting price, not the order's limit
      Given order C has started an auction to buy 10 of the spread at 1.25
      # The auction starts at 1.19.
      When a broker-dealer offers 10 Jun 50 calls at 2.20
      Then the auction is still running
      When a broker-dealer offers 10 Jun 50 calls at 2.19
      Then the auction ends early under 980NYP(f)(3)(D)
      And order C buys 10 at 1.19

    Scenario: The auction of a Complex Only order ends too, though it cannot take the legs
      Given order C has started an auction to buy 10 of the spread at 1.15, marked Complex Only
      When 50 ms later a broker-dealer offers 10 Jun 50 calls at 2.15
      Then the auction ends early under 980NYP(f)(3)(D)
      And order C rests with 10 at 1.15

    Scenario: An update that reaches both a response and the auction's price ends the auction once
      The derived market becomes 2.10 - 1.10 = 1.00 to 2.11 - 1.00 = 1.11.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer offers 10 of the spread at 1.00, marked GTX
      When 50 ms later the market maker quotes Jun 50 call at 2.10 to 2.11
      Then the auction ends early under 980NYP(f)(3)(C)
      And order C buys 10 at 1.00
