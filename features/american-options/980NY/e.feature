Feature: 980NY(e) Which orders may be auctioned, and what they trade first

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e) Immediate execution or an auction
    An arriving complex order takes one of two paths: it trades at once, or it goes to an auction.

    Scenario: One Electronic Complex Order is executed at once and another goes to a COA
      Both bid the leg markets' 2.20 - 1.00 = 1.20. Only D asks for a COA.

      When a broker-dealer enters order C to buy 4 of the spread at 1.20
      And a broker-dealer enters order D to buy 4 of the spread at 1.20, marked COA
      Then order C buys 4 at 1.20
      And order D starts an auction to buy 4 at 1.20 under 980NY(e)
      And order D does not trade

    Scenario Outline: An ordinary order that reaches the legs trades at once
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <side>s 10 at <limit> under 980NY(c)(ii)
      And order C starts no auction

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: The same order marked for auction is auctioned instead
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit> under 980NY(e)
      And order C does not trade
      And order C is waiting

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: An ordinary order trades at once as far as the legs allow
      When a broker-dealer enters order C to <side> 15 of the spread at <limit>
      Then order C <side>s 10 at <limit>
      And order C rests with 5 at <limit>
      And order C starts no auction

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario: An order in a Pillar class gets Pillar's auction and not this one
      Given the class is on the Pillar platform
      When a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      And 100 ms pass
      Then order C starts an auction under 980NYP(f)
      And the auction ends on time

    Scenario Outline: Nothing trades and no auction starts when a halt frees an eligible order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 15 of the spread at <price>, marked COA
      When the class is halted
      Then order S does not trade
      And order S starts no auction
      And order S rests with 15 at <price>

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.98  |
        | sell | buy    | 0.95  | 1.12  |

    Scenario Outline: An eligible order that is repriced during a halt starts no auction
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked COA
      And the class is halted
      When the sender changes order C to a price of <limit>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An eligible order trades with the complex book first, and only its balance is auctioned
      Given a broker-dealer enters order S to <contra> 4 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C <side>s 4 at <price>
      And order C starts an auction to <side> 6 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.19  | 1.20  |
        | sell | buy    | 0.91  | 0.90  |

    Scenario Outline: An eligible order that is filled on arrival needs no auction
      Given a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C <side>s 10 at <price>
      And order C starts no auction

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.19  | 1.20  |
        | sell | buy    | 0.91  | 0.90  |

    Scenario Outline: An order that arrives during an auction is dealt with by that auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order S to <contra> 10 of the spread at <limit>
      Then order S is waiting
      When the auction runs its course
      Then order C <side>s 10 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: An order that arrived in a halt is not auctioned after the reopening
      It leads its side and is 5 cents from the legs, so it would pass both tests of (e)(3).

      Given the class is halted
      And a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      When the class reopens
      And the sender changes order C to 12
      Then order C starts no auction
      And order C rests with 12 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

  Rule: 980NY(e)(1) COA-eligible orders
    Only orders in a class that the exchange has picked for auctions can be eligible. Both conditions below must hold too.

    Scenario: An order is COA-eligible only while the Exchange designates its class
      Both orders lead their side and are within 10 cents of the leg markets' 1.20.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And the auction runs its course
      And the class is not eligible for auctions
      When a broker-dealer enters order D to buy 10 of the spread at 1.16, marked COA
      Then order D starts no auction
      And order D rests with 10 at 1.16

    Scenario Outline: An order in a class picked for auctions is eligible
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: In any other class the order simply rests
      Given the class is not eligible for auctions
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: In any other class a marketable order takes the legs at once
      Given the class is not eligible for auctions
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts no auction
      And order C <side>s 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: Eligibility does not depend on who sends the order
      When <who> enters order C to buy 1 of the spread at 1.15, marked COA
      Then order C starts an auction to buy 1 at 1.15

      Examples:
        | who            |
        | a customer     |
        | a professional |
        | a firm         |
        | a market maker |

    Scenario Outline: An order that its sender did not mark is not eligible
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C starts no auction

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An order sent before the open is not eligible, even when it is repriced afterwards
      Given the class has not opened
      And a broker-dealer enters order C to <side> 10 of the spread at <old>, marked COA
      And the class opens
      When the sender changes order C to a price of <limit>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | old  | limit |
        | buy  | 1.14 | 1.15  |
        | sell | 0.96 | 0.95  |

    Scenario Outline: The balance of an auctioned order is no longer eligible
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <limit>, marked GTX
      When 500 ms pass
      Then the auction of order C ends on time
      And order C rests with 6 at <limit>

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

  Rule: 980NY(e)(1)(i) The sender must ask
    The order has to be marked as COA-eligible by whoever sends it.

    Scenario: Only the order that its ATP Holder designates is COA-eligible
      Both orders lead their side as they arrive, and are within 10 cents of the leg markets' 1.20.

      When a broker-dealer enters order C to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 10 of the spread at 1.16, marked COA
      Then order C starts no auction
      And order D starts an auction to buy 10 at 1.16

    Scenario Outline: A marked order is auctioned
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An unmarked order at the same price is not
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An unmarked order is not auctioned when the market comes nearer
      Given a broker-dealer enters order C to <side> 10 of the spread at <limit>
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order C starts no auction

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.09  | 2.19      |
        | sell | buy    | 1.01  | 2.01      |

    Scenario Outline: A response that carries the mark still lapses with the auction that it answered
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 15 of the spread at <price>, marked GTX and COA
      When 500 ms pass
      Then order R starts no auction
      And the remaining 5 of order R are cancelled

      Examples:
        | side | contra | limit | price |
        | buy  | sell   | 1.15  | 0.98  |
        | sell | buy    | 0.95  | 1.12  |

  Rule: 980NY(e)(1)(ii) It must arrive in Core Trading Hours
    What counts is when the order arrives. One sent before the open stays an ordinary order all day.

    Scenario: Only the order received during Core Trading Hours is COA-eligible
      Given the class has not opened
      When at 09:29:59 a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      And at 09:30:00 the class opens
      And a broker-dealer enters order D to buy 10 of the spread at 1.16, marked COA
      Then order C starts no auction
      And order D starts an auction to buy 10 at 1.16

    Scenario Outline: An order that arrives as trading starts is eligible
      Given the class has not opened
      When at 09:30:00 the class opens
      And a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario Outline: An order that arrives just before is not auctioned, even after the open
      Given the class has not opened
      When at 09:29:59 a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And at 09:30:00 the class opens
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | limit |
        | buy  | 1.15  |
        | sell | 0.95  |

    Scenario: An order that arrives after 09:30 but before a late opening is not eligible
      Given the class has not opened
      When at 09:35:00 a broker-dealer enters order C to buy 10 of the spread at 1.15, marked COA
      And at 09:36:00 the class opens
      Then order C starts no auction
      And order C rests with 10 at 1.15

    Scenario Outline: A later move in the legs does not make an early order eligible
      Given the class has not opened
      And at 09:00:00 a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      And at 09:30:00 the class opens
      When 1 s later a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order C starts no auction
      And order C rests with 10 at <limit>

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.09  | 2.19      |
        | sell | buy    | 1.01  | 2.01      |

  Rule: 980NY(e)(2) Trading on arrival
    An eligible order first takes resting complex orders that beat the legs, and those that match the legs
    unless every leg has a Customer there. It leaves the legs alone, and the rest may be auctioned.

    Scenario: A COA-eligible order trades at once with resting orders at or inside the Complex BBO
      The Complex BO is 2.20 - 1.00 = 1.20, with no Customer in it. S beats it and T equals it. U is a cent outside.

      Given a broker-dealer enters order S to sell 3 of the spread at 1.19
      And a broker-dealer enters order T to sell 3 of the spread at 1.20
      And a broker-dealer enters order U to sell 3 of the spread at 1.21
      When a broker-dealer enters order C to buy 10 of the spread at 1.21, marked COA
      Then order C buys 3 at 1.19 and 3 at 1.20 under 980NY(e)(2)
      And order U does not trade

    Scenario: Customer interest on all legs keeps a COA-eligible order from a resting order at the Complex BBO
      L and M make the Complex BO, 2.20 - 1.00 = 1.20, which S only equals.

      Given a customer enters order L to sell 5 Jun 50 calls at 2.20
      And a customer enters order M to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters order S to sell 10 of the spread at 1.20
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C does not trade
      And order C starts an auction to buy 10 at 1.20

    Scenario: The portion of a COA-eligible order that does not trade at once starts a COA
      S fills 4. The other 10 - 4 = 6 are auctioned, though the leg markets could fill them at 1.20.

      Given a broker-dealer enters order S to sell 4 of the spread at 1.14
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C buys 4 at 1.14
      And order C starts an auction to buy 6 at 1.20

    Scenario Outline: It takes a resting order one cent better than the legs
      Given a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C <side>s 10 at <price> under 980NY(e)(2)
      And order C starts no auction

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.19  | 1.20  |
        | sell | buy    | 0.91  | 0.90  |

    Scenario Outline: It takes a resting order at the legs' price when no leg has a Customer
      Given a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order C <side>s 10 at <price> under 980NY(e)(2)
      And order S <contra>s 10 at <price>
      And order C starts no auction

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.20  |
        | sell | buy    | 0.90  |

    Scenario Outline: A Customer on the first leg alone does not stop that trade
      Given a customer enters order L to <contra> 5 Jun 50 calls at <leg price>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order S <contra>s 10 at <price> under 980NY(e)(2)
      And order L does not trade

      Examples:
        | side | contra | leg price | price |
        | buy  | sell   | 2.20      | 1.20  |
        | sell | buy    | 2.00      | 0.90  |

    Scenario Outline: A Customer on the second leg alone does not stop it either
      Given a customer enters order L to <side> 5 Jun 55 calls at <leg price>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order S <contra>s 10 at <price> under 980NY(e)(2)
      And order L does not trade

      Examples:
        | side | contra | leg price | price |
        | buy  | sell   | 1.00      | 1.20  |
        | sell | buy    | 1.10      | 0.90  |

    Scenario Outline: With a Customer on every leg, nothing trades at that price and the auction starts
      Given a customer enters order L to <contra> 5 Jun 50 calls at <first leg>
      And a customer enters order M to <side> 5 Jun 55 calls at <second leg>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order C does not trade
      And order C starts an auction to <side> 10 at <price>

      Examples:
        | side | contra | first leg | second leg | price |
        | buy  | sell   | 2.20      | 1.00       | 1.20  |
        | sell | buy    | 2.00      | 1.10       | 0.90  |

    Scenario: With a Customer on every leg, a resting order one cent better still trades
      Given a customer enters order L to sell 5 Jun 50 calls at 2.20
      And a customer enters order M to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters order S to sell 10 of the spread at 1.19
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked COA
      Then order C buys 10 at 1.19 under 980NY(e)(2)

    Scenario: With a Customer on every leg, a resting order one cent better still trades, with the sides reversed
      Given a customer enters order L to buy 5 Jun 50 calls at 2.00
      And a customer enters order M to sell 5 Jun 55 calls at 1.10
      And a broker-dealer enters order S to buy 10 of the spread at 0.91
      When a broker-dealer enters order C to sell 10 of the spread at 0.90, marked COA
      Then order C sells 10 at 0.91 under 980NY(e)(2)

    Scenario Outline: Customers on the far side of the legs do not count
      Given a customer enters order L to <side> 5 Jun 50 calls at <first leg>
      And a customer enters order M to <contra> 5 Jun 55 calls at <second leg>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order S <contra>s 10 at <price> under 980NY(e)(2)

      Examples:
        | side | contra | first leg | second leg | price |
        | buy  | sell   | 2.00      | 1.10       | 1.20  |
        | sell | buy    | 2.20      | 1.00       | 0.90  |

    Scenario Outline: It leaves a resting order one cent worse than the legs, and the legs too
      Given a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 15 of the spread at <limit>, marked COA
      Then order C does not trade
      And order C starts an auction to <side> 15 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.21  | 1.22  |
        | sell | buy    | 0.89  | 0.88  |

    Scenario Outline: It leaves a resting order one cent beyond its limit
      Given a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C does not trade
      And order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.16  | 1.15  |
        | sell | buy    | 0.94  | 0.95  |

    Scenario Outline: It takes the best price first, and only the balance is auctioned
      Given a broker-dealer enters order S to <contra> 3 of the spread at <worse>
      And a broker-dealer enters order T to <contra> 3 of the spread at <better>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA
      Then order C <side>s 3 at <better> and 3 at <worse> under 980NY(e)(2)
      And order T trades before order S
      And order C starts an auction to <side> 4 at <limit>

      Examples:
        | side | contra | worse | better | limit |
        | buy  | sell   | 1.14  | 1.12   | 1.15  |
        | sell | buy    | 0.96  | 0.98   | 0.95  |

    Scenario Outline: At one price a resting Customer goes first, then the earlier order
      Given a broker-dealer enters order S to <contra> 6 of the spread at <price>
      And a broker-dealer enters order T to <contra> 6 of the spread at <price>
      And a customer enters order U to <contra> 6 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked COA
      Then order U <contra>s 6 at <price>
      And order S <contra>s 4 at <price>
      And order T does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.15  |
        | sell | buy    | 0.95  |

    Scenario Outline: It trades on arrival even when its price could not start an auction
      Given a broker-dealer enters order S to <contra> 4 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked COA
      Then order C <side>s 4 at 1.05 under 980NY(e)(2)
      And order C starts no auction
      And order C rests with 6 at 1.05

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An AON order trades on arrival if the resting orders can fill it
      Given a broker-dealer enters order S to <contra> 4 of the spread at <better>
      And a broker-dealer enters order T to <contra> 6 of the spread at <worse>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA and AON
      Then order C <side>s 4 at <better> and 6 at <worse> under 980NY(e)(2)
      And order C starts no auction

      Examples:
        | side | contra | better | worse | limit |
        | buy  | sell   | 1.12   | 1.14  | 1.15  |
        | sell | buy    | 0.98   | 0.96  | 0.95  |

    Scenario Outline: An AON order that they cannot fill is auctioned whole
      Given a broker-dealer enters order S to <contra> 9 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>, marked COA and AON
      Then order C does not trade
      And order C starts an auction to <side> 10 at <limit>

      Examples:
        | side | contra | price | limit |
        | buy  | sell   | 1.12  | 1.15  |
        | sell | buy    | 0.98  | 0.95  |
