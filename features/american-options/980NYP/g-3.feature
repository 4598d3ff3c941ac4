Feature: 980NYP(g)(3) Complex Strategy Protections
  A strategy lists its legs as its buyer trades them, and an ECO to sell it reverses every leg. The buyer pays the price
  and the seller receives it. A negative price runs the other way: at -0.50 the buyer receives a net premium of 0.50.
  No leg has a market here or away, so nothing trades and ECO Price Protection does not apply.

  Background:
    Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(g)(3) An ECO whose net premium runs the wrong way is rejected
    This holds only for the complex strategies in (A) to (C).

    Scenario: An ECO sender that should receive a net premium, but would pay one, is rejected
      Selling the spread sells the dearer call. At 1.05 T would receive 1.05, but at -1.05 S would pay it.

      When a broker-dealer enters ECO S to sell 10 of the spread at -1.05
      And a broker-dealer enters ECO T to sell 10 of the spread at 1.05
      Then ECO S is rejected under 980NYP(g)(3)
      And ECO T rests with 10 at 1.05

    Scenario: An ECO sender that should pay a net premium, but would receive one, is rejected
      Buying the spread buys the dearer call. At -0.01 B would receive a cent. At 0.00 C would receive nothing.

      When a broker-dealer enters ECO B to buy 10 of the spread at -0.01
      And a broker-dealer enters ECO C to buy 10 of the spread at 0.00
      Then ECO B is rejected under 980NYP(g)(3)
      And ECO C rests with 10 at 0.00

    Scenario: Any other complex strategy may be priced either way
      A call bought against a put sold is none of the three kinds.

      Given "the combination" buys 1 Jun 50 call and sells 1 Jun 50 put
      When a broker-dealer enters ECO B to buy 10 of the combination at -1.05
      And a broker-dealer enters ECO C to buy 10 of the combination at 1.05
      Then ECO B is accepted
      And ECO C is accepted

    @edge
    Scenario: The check does not wait for the open
      Given the class has not opened
      When a broker-dealer enters ECO S to sell 10 of the spread at -1.05
      And a broker-dealer enters ECO T to sell 10 of the spread at 1.05
      Then ECO S is rejected under 980NYP(g)(3)
      And ECO T is accepted

  Rule: 980NYP(g)(3)(A) "All buy" or "all sell" strategies
    An ECO that buys every leg must pay, and one that sells every leg must receive, at least 0.01 for each option in the
    ratio.

    Scenario: An all buy strategy of 2 calls and 1 put is rejected under 0.03
      This is the filing's example. The least price is 0.01 x (2 + 1) = 0.03.

      Given "the strategy" buys 2 Jun 50 calls and buys 1 Jun 50 put
      When a broker-dealer enters ECO C to buy 10 of the strategy at 0.02
      And a broker-dealer enters ECO D to buy 10 of the strategy at 0.03
      Then ECO C is rejected under 980NYP(g)(3)(A)
      And ECO D rests with 10 at 0.03

    Scenario: An all sell strategy of 2 calls and 1 put is rejected under 0.03
      Selling the strategy sells all three options. C would receive 0.02 for them, and D the least allowed, 0.03.

      Given "the strategy" buys 2 Jun 50 calls and buys 1 Jun 50 put
      When a broker-dealer enters ECO C to sell 10 of the strategy at 0.02
      And a broker-dealer enters ECO D to sell 10 of the strategy at 0.03
      Then ECO C is rejected under 980NYP(g)(3)(A)
      And ECO D rests with 10 at 0.03

    Scenario: One leg on the other side removes the minimum
      The put is sold and the calls are bought, so 0.02 passes.

      Given "the strategy" buys 2 Jun 50 calls and sells 1 Jun 50 put
      When a broker-dealer enters ECO C to buy 10 of the strategy at 0.02
      Then ECO C rests with 10 at 0.02

    @edge
    Scenario: Where the legs are written as sold, the text's minimum of 0.03 is entered as -0.03
      The text's price for an all sell strategy is what its sender receives. Our prices are what a buyer pays, so a bid
      for legs that are all sold has the opposite sign: C would receive 0.03, D only 0.02, and E would pay 0.03 to sell.

      Given "the sale" sells 2 Jun 50 calls and sells 1 Jun 50 put
      When a broker-dealer enters ECO C to buy 10 of the sale at -0.03
      And a broker-dealer enters ECO D to buy 10 of the sale at -0.02
      And a broker-dealer enters ECO E to buy 10 of the sale at 0.03
      Then ECO C is accepted
      And ECO D is rejected under 980NYP(g)(3)(A)
      And ECO E is rejected under 980NYP(g)(3)(A)

    @edge
    Scenario: With ratios of 1, 2 and 3 the least price is 0.06
      Given "the strategy" buys 1 Jun 50 call, buys 2 Jun 55 calls and buys 3 Jun 45 puts
      When a broker-dealer enters ECO C to buy 10 of the strategy at 0.05
      And a broker-dealer enters ECO D to buy 10 of the strategy at 0.06
      Then ECO C is rejected under 980NYP(g)(3)(A)
      And ECO D is accepted

  Rule: 980NYP(g)(3)(B) Vertical spreads
    A vertical spread buys one option and sells another that differs only in strike.

    Scenario: Two strikes make a vertical spread only if they expire together
      Each ECO would buy the lower strike call and receive 0.50. Only C's legs share an expiration.

      Given "the diagonal" buys 1 Jun 50 call and sells 1 Sep 55 call
      When a broker-dealer enters ECO C to buy 10 of the spread at -0.50
      And a broker-dealer enters ECO D to buy 10 of the diagonal at -0.50
      Then ECO C is rejected under 980NYP(g)(3)(B)
      And ECO D rests with 10 at -0.50

    @edge
    Scenario Outline: A call against a put, or a third leg, makes no vertical spread
      Given "the strategy" <legs>
      When a broker-dealer enters ECO C to buy 10 of the strategy at -0.50
      Then ECO C is accepted

      Examples:
        | legs                                                            |
        | buys 1 Jun 50 call and sells 1 Jun 55 put                       |
        | buys 1 Jun 50 call, sells 1 Jun 55 call and sells 1 Jun 60 call |
        | buys 1 Jun 50 call, sells 1 Jun 55 call and buys 1 Jun 60 put   |

    @edge @reading:ratio-spreads-are-verticals
    Scenario: Two strikes in an uneven ratio are no vertical spread
      Read the other way, the ratio does not matter, and C is rejected for buying the lower strike call at a credit.

      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      When a broker-dealer enters ECO C to buy 10 of the ratio spread at -0.50
      Then ECO C is accepted

  Rule: 980NYP(g)(3)(B)(i) Vertical spreads in calls
    The lower strike is the dearer call, so its buyer may not receive a net premium, nor its seller pay one.

    Scenario: A vertical spread that buys the lower strike call may not receive a net premium
      At -0.01 C would receive a cent. D would receive nothing, and E would pay 0.50.

      Given "the vertical" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters ECO C to buy 10 of the vertical at -0.01
      And a broker-dealer enters ECO D to buy 10 of the vertical at 0.00
      And a broker-dealer enters ECO E to buy 10 of the vertical at 0.50
      Then ECO C is rejected under 980NYP(g)(3)(B)(i)
      And ECO D is accepted
      And ECO E is accepted

    Scenario: A vertical spread that buys the higher strike call may not pay a net premium
      At 0.01 C would pay a cent. D would pay nothing, and E would receive 0.50.

      Given "the vertical" buys 1 Jun 55 call and sells 1 Jun 50 call
      When a broker-dealer enters ECO C to buy 10 of the vertical at 0.01
      And a broker-dealer enters ECO D to buy 10 of the vertical at 0.00
      And a broker-dealer enters ECO E to buy 10 of the vertical at -0.50
      Then ECO C is rejected under 980NYP(g)(3)(B)(i)
      And ECO D is accepted
      And ECO E is accepted

    @edge
    Scenario: The lower strike put may be bought for a credit
      Given "the vertical" buys 1 Jun 50 put and sells 1 Jun 55 put
      When a broker-dealer enters ECO C to buy 10 of the vertical at -0.50
      Then ECO C is accepted

  Rule: 980NYP(g)(3)(B)(ii) Vertical spreads in puts
    The higher strike is the dearer put, so its buyer may not receive a net premium, nor its seller pay one.

    Scenario: A vertical spread that buys the higher strike put may not receive a net premium
      At -0.01 C would receive a cent. D would receive nothing, and E would pay 0.50.

      Given "the vertical" buys 1 Jun 55 put and sells 1 Jun 50 put
      When a broker-dealer enters ECO C to buy 10 of the vertical at -0.01
      And a broker-dealer enters ECO D to buy 10 of the vertical at 0.00
      And a broker-dealer enters ECO E to buy 10 of the vertical at 0.50
      Then ECO C is rejected under 980NYP(g)(3)(B)(ii)
      And ECO D is accepted
      And ECO E is accepted

    Scenario: A vertical spread that buys the lower strike put may not pay a net premium
      At 0.01 C would pay a cent. D would pay nothing, and E would receive 0.50.

      Given "the vertical" buys 1 Jun 50 put and sells 1 Jun 55 put
      When a broker-dealer enters ECO C to buy 10 of the vertical at 0.01
      And a broker-dealer enters ECO D to buy 10 of the vertical at 0.00
      And a broker-dealer enters ECO E to buy 10 of the vertical at -0.50
      Then ECO C is rejected under 980NYP(g)(3)(B)(ii)
      And ECO D is accepted
      And ECO E is accepted

    @edge
    Scenario: The higher strike call may be bought for a credit
      Given "the vertical" buys 1 Jun 55 call and sells 1 Jun 50 call
      When a broker-dealer enters ECO C to buy 10 of the vertical at -0.50
      Then ECO C is accepted
