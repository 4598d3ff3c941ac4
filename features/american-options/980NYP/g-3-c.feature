Feature: 980NYP(g)(3)(C) Complex Strategy Protections for calendar spreads, and the check that follows
  A strategy lists its legs as its buyer trades them, and an ECO to sell it reverses every leg. The buyer pays the price
  and the seller receives it. A negative price runs the other way: at -0.50 the buyer receives a net premium of 0.50.
  Unless an example gives one, no leg has a market, so nothing trades and ECO Price Protection is off.

  Rule: 980NYP(g)(3)(C) Calendar spreads
    A calendar spread buys one option and sells another that differs only in expiration.

    Scenario: Two expirations make a calendar spread only if they share a strike
      Each ECO would pay 0.50 to buy the shorter call and sell the longer. Only C's legs share a strike.

      Given "the calendar" buys 1 Jun 50 call and sells 1 Sep 50 call
      And "the diagonal" buys 1 Jun 50 call and sells 1 Sep 55 call
      When a broker-dealer enters ECO C to buy 10 of the calendar at 0.50
      And a broker-dealer enters ECO D to buy 10 of the diagonal at 0.50
      Then ECO C is rejected under 980NYP(g)(3)(C)
      And ECO D rests with 10 at 0.50

    @edge
    Scenario Outline: A call against a put, or a third leg, makes no calendar spread
      Given "the strategy" <legs>
      When a broker-dealer enters ECO C to buy 10 of the strategy at 0.50
      Then ECO C is accepted

      Examples:
        | legs                                                           |
        | buys 1 Jun 50 call and sells 1 Sep 50 put                      |
        | buys 1 Jun 50 call, sells 1 Sep 50 call and buys 1 Dec 50 call |

    @edge @reading:ratio-spreads-are-calendars
    Scenario: Two expirations in an uneven ratio are no calendar spread
      Read the other way, the ratio does not matter, and C is rejected for paying to buy the shorter call.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 1 Sep 50 call
      When a broker-dealer enters ECO C to buy 10 of the ratio spread at 0.50
      Then ECO C is accepted

  Rule: 980NYP(g)(3)(C)(i) Calendar spreads in calls
    The longer expiration is the dearer call, so its buyer may not receive a net premium, nor its seller pay one.

    Scenario: A calendar spread that buys the longer call may not receive a net premium
      At -0.01 C would receive a cent. D would receive nothing, and E would pay 0.50.

      Given "the calendar" buys 1 Sep 50 call and sells 1 Jun 50 call
      When a broker-dealer enters ECO C to buy 10 of the calendar at -0.01
      And a broker-dealer enters ECO D to buy 10 of the calendar at 0.00
      And a broker-dealer enters ECO E to buy 10 of the calendar at 0.50
      Then ECO C is rejected under 980NYP(g)(3)(C)(i)
      And ECO D is accepted
      And ECO E is accepted

    Scenario: A calendar spread that buys the shorter call may not pay a net premium
      At 0.01 C would pay a cent. D would pay nothing, and E would receive 0.50.

      Given "the calendar" buys 1 Jun 50 call and sells 1 Sep 50 call
      When a broker-dealer enters ECO C to buy 10 of the calendar at 0.01
      And a broker-dealer enters ECO D to buy 10 of the calendar at 0.00
      And a broker-dealer enters ECO E to buy 10 of the calendar at -0.50
      Then ECO C is rejected under 980NYP(g)(3)(C)(i)
      And ECO D is accepted
      And ECO E is accepted

    @edge
    Scenario: A calendar spread in puts comes under the next paragraph instead
      Given "the calendar" buys 1 Sep 50 put and sells 1 Jun 50 put
      When a broker-dealer enters ECO C to buy 10 of the calendar at -0.50
      And a broker-dealer enters ECO D to buy 10 of the calendar at 0.50
      Then ECO C is rejected under 980NYP(g)(3)(C)(ii)
      And ECO D is accepted

  Rule: 980NYP(g)(3)(C)(ii) Calendar spreads in puts
    The longer expiration is the dearer put, so its buyer may not receive a net premium, nor its seller pay one.

    Scenario: A calendar spread that buys the longer put may not receive a net premium
      At -0.01 C would receive a cent. D would receive nothing, and E would pay 0.50.

      Given "the calendar" buys 1 Sep 50 put and sells 1 Jun 50 put
      When a broker-dealer enters ECO C to buy 10 of the calendar at -0.01
      And a broker-dealer enters ECO D to buy 10 of the calendar at 0.00
      And a broker-dealer enters ECO E to buy 10 of the calendar at 0.50
      Then ECO C is rejected under 980NYP(g)(3)(C)(ii)
      And ECO D is accepted
      And ECO E is accepted

    Scenario: A calendar spread that buys the shorter put may not pay a net premium
      At 0.01 C would pay a cent. D would pay nothing, and E would receive 0.50.

      Given "the calendar" buys 1 Jun 50 put and sells 1 Sep 50 put
      When a broker-dealer enters ECO C to buy 10 of the calendar at 0.01
      And a broker-dealer enters ECO D to buy 10 of the calendar at 0.00
      And a broker-dealer enters ECO E to buy 10 of the calendar at -0.50
      Then ECO C is rejected under 980NYP(g)(3)(C)(ii)
      And ECO D is accepted
      And ECO E is accepted

  Rule: 980NYP(g)(3)(D) ECO Price Protection still applies
    Passing the Complex Strategy Protections does not excuse an ECO from (g)(2).

    Background:
      Given these markets, here and away
        | series      | bid  | offer | size |
        | Jun 50 call | 2.60 | 2.80  | 10   |
        | Jun 55 call | 1.00 | 1.10  | 10   |
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

    Scenario: A vertical spread that pays the right way is still rejected 1.00 over the Reference Price
      Both pay for the dearer call, so both pass (B)(i). The Reference Price is 2.80 - 1.00 = 1.80, and C is 1.00 over.

      When a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.79
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D buys 10 at 1.80

    Scenario: An ECO that would fail both is rejected by the Complex Strategy Protections
      C and D are at least 1.00 under the Reference Price, 2.60 - 1.10 = 1.50, and E is not. C would also pay to sell.

      When a broker-dealer enters ECO C to sell 10 of the spread at -0.01
      And a broker-dealer enters ECO D to sell 10 of the spread at 0.00
      And a broker-dealer enters ECO E to sell 10 of the spread at 0.51
      Then ECO C is rejected under 980NYP(g)(3)(B)(i)
      And ECO D is rejected under 980NYP(g)(2)
      And ECO E sells 10 at 1.50
