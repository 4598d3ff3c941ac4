Feature: 980NYP(g)(1) The limit on new strategies

  Background:
    Given "the June spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the September spread" buys 1 Sep 50 call and sells 1 Sep 55 call
    And "the December spread" buys 1 Dec 50 call and sells 1 Dec 55 call

  Rule: 980NYP(g) ECO Risk Checks
    Three checks: on new strategies, on prices far from the market, and on prices of the wrong sign.

  Rule: 980NYP(g)(1) Complex Strategy Limit
    An MPID that has created its daily allowance of strategies can create no more that day, by request or by order.
    The exchange's discretion to refuse is modelled only by setting the limit.

    Scenario: The first request over the Complex Strategy Limit is rejected
      The limit is 2, and this is the third new strategy from F1.

      Given the strategy limit is set to 2
      And F1 requests the June spread as request A
      And F1 requests the September spread as request B
      When F1 requests the December spread as request C
      Then request C is rejected under 980NYP(g)(1)

    Scenario: An MPID at the Complex Strategy Limit is still rejected at 15:59
      The limit is 1, and F1 reaches it at 10:00.

      Given the strategy limit is set to 1
      And F1 requests the June spread as request A
      When F1 requests the September spread as request B
      And at 15:59:00 F1 requests the September spread as request C
      Then request B is rejected under 980NYP(g)(1)
      And request C is rejected under 980NYP(g)(1)

    Scenario: Requests up to the limit are accepted
      Given the strategy limit is set to 2
      When F1 requests the June spread as request A
      And F1 requests the September spread as request B
      Then request A is accepted
      And request B is accepted

    Scenario: The count starts again the next day
      Given the strategy limit is set to 1
      And F1 requests the June spread as request A
      When the next day starts
      And F1 requests the September spread as request B
      And F1 requests the December spread as request C
      Then request B is accepted
      And request C is rejected under 980NYP(g)(1)

    Scenario: Each MPID has its own count
      Given the strategy limit is set to 1
      And F1 requests the June spread as request A
      When F2 requests the September spread as request B
      Then request B is accepted

    Scenario: An order in a new strategy counts toward the limit
      Given the strategy limit is set to 1
      And a broker-dealer of F1 bids for 10 of the June spread at 1.05
      When F1 requests the September spread as request B
      Then request B is rejected under 980NYP(g)(1)

    Scenario: An order in a new strategy is rejected once the limit is reached
      Given the strategy limit is set to 1
      And F1 requests the June spread as request A
      When a broker-dealer of F1 enters order C to sell 10 of the September spread at 1.05
      Then order C is rejected under 980NYP(g)(1)

    Scenario: An MPID at its limit may still send orders in strategies that exist
      Given the strategy limit is set to 1
      And F1 requests the June spread as request A
      And F2 requests the September spread as request B
      When a broker-dealer of F1 enters order C to buy 10 of the June spread at 1.05
      And a broker-dealer of F1 enters order D to buy 10 of the September spread at 1.05
      Then order C is accepted
      And order D is accepted

    Scenario: Using or requesting a strategy that exists does not count
      Given the strategy limit is set to 1
      And F2 requests the June spread as request A
      And a broker-dealer of F1 bids for 10 of the June spread at 1.05
      And F1 requests the June spread as request B
      When F1 requests the September spread as request C
      Then request C is accepted

    Scenario: An order that is rejected creates no strategy and does not count
      Given the strategy limit is set to 1
      And a broker-dealer of F1 enters order C to buy 10 of the June spread at -0.05
      When F1 requests the September spread as request B
      Then order C is rejected under 980NYP(g)(3)
      And request B is accepted

    Scenario: The same legs reversed are not a new strategy
      Given the strategy limit is set to 1
      And "the reversed spread" sells 1 Jun 50 call and buys 1 Jun 55 call
      And F1 requests the June spread as request A
      When a broker-dealer of F1 enters order C to buy 10 of the reversed spread at -1.05
      Then order C is accepted

    Scenario: Orders with no MPID are not counted together
      Given the strategy limit is set to 1
      And a broker-dealer bids for 10 of the June spread at 1.05
      When a broker-dealer enters order C to buy 10 of the September spread at 1.05
      Then order C is accepted

    Scenario: The exchange stops further requests by lowering the limit
      Given F1 requests the June spread as request A
      And F1 requests the September spread as request B
      When the strategy limit is set to 1
      And F1 requests the December spread as request C
      Then request C is rejected under 980NYP(g)(1)

    Scenario: With no limit announced every request is accepted
      When F1 requests the June spread as request A
      And F1 requests the September spread as request B
      And F1 requests the December spread as request C
      Then request C is accepted

    Scenario: An MPID that has reached the limit stays barred that day even if the limit is raised
      Given the strategy limit is set to 1
      And F1 requests the June spread as request A
      When the strategy limit is set to 5
      And F1 requests the September spread as request B
      Then request B is rejected under 980NYP(g)(1)
