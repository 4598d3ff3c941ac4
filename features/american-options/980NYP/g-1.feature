Feature: 980NYP(g)(1) Complex Strategy Limit

  Background:
    Given "the June spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And "the September spread" buys 1 Sep 50 call and sells 1 Sep 55 call
    And "the December spread" buys 1 Dec 50 call and sells 1 Dec 55 call

  Rule: 980NYP(g) ECO Risk Checks
    Three checks: on new complex strategies, on prices far through the market, and on premiums that run the wrong way.

  Rule: 980NYP(g)(1) An MPID may create only so many new complex strategies in a day
    Once it reaches the Complex Strategy Limit, its requests for more are rejected until the next trading day. F1 and
    F2 are MPIDs, and none of the three spreads exists until someone asks for it.

    Scenario: The first request over the Complex Strategy Limit is rejected
      The limit is 2, so F1's second new complex strategy is accepted and its third is not.

      Given the Complex Strategy Limit is set to 2
      When F1 requests the June spread as request A
      And F1 requests the September spread as request B
      And F1 requests the December spread as request C
      Then request B is accepted
      And request C is rejected under 980NYP(g)(1)

    Scenario: An MPID at the Complex Strategy Limit is still rejected at 15:59, but not the next day
      F1 reaches the limit of 1 at 10:00.

      Given the Complex Strategy Limit is set to 1
      And at 10:00:00 F1 requests the June spread as request A
      When at 15:59:00 F1 requests the September spread as request B
      And the next day starts
      And F1 requests the September spread as request C
      Then request B is rejected under 980NYP(g)(1)
      And request C is accepted

    Scenario: Each MPID has its own count
      F1 has reached the limit of 1, but this is F2's first.

      Given the Complex Strategy Limit is set to 1
      And F1 requests the June spread as request A
      When F2 requests the September spread as request B
      Then request B is accepted

    @edge
    Scenario: An MPID at its limit may still send ECOs in a complex strategy that exists
      Given the Complex Strategy Limit is set to 1
      And F1 requests the June spread as request A
      When a broker-dealer of F1 enters ECO C to buy 10 of the June spread at 1.05
      Then ECO C is accepted

    @edge
    Scenario: Requesting a complex strategy that exists does not count
      Given the Complex Strategy Limit is set to 1
      And F2 requests the June spread as request A
      And F1 requests the June spread as request B
      When F1 requests the September spread as request C
      Then request C is accepted

    @edge @reading:only-explicit-strategy-requests-count
    Scenario: An ECO in a new complex strategy counts as a request
      Read the other way, only explicit requests count or are refused, so B and C are both accepted.

      Given the Complex Strategy Limit is set to 1
      And a broker-dealer of F1 bids for 10 of the June spread at 1.05
      When F1 requests the September spread as request B
      And a broker-dealer of F1 enters ECO C to buy 10 of the December spread at 1.05
      Then request B is rejected under 980NYP(g)(1)
      And ECO C is rejected under 980NYP(g)(1)

    @edge @reading:rejected-strategy-requests-count
    Scenario: An ECO that is rejected creates no complex strategy and does not count
      C would be paid 0.05 to buy the dearer call. Read the other way, C uses up the limit, and B is rejected.

      Given the Complex Strategy Limit is set to 1
      And a broker-dealer of F1 enters ECO C to buy 10 of the June spread at -0.05
      When F1 requests the September spread as request B
      Then ECO C is rejected under 980NYP(g)(3)
      And request B is accepted

    @edge
    Scenario: An MPID that has reached the limit stays barred that day even if the limit is raised
      Given the Complex Strategy Limit is set to 1
      And F1 requests the June spread as request A
      When the Complex Strategy Limit is set to 5
      And F1 requests the September spread as request B
      Then request B is rejected under 980NYP(g)(1)

    @edge @reading:refuse-strategies-at-discretion
    Scenario: With no limit announced every request is accepted, until the Exchange sets one
      Setting a limit is the only way in which we model the Exchange's discretion to refuse.
      Read the other way, it could also have rejected A or B, to keep the market fair and orderly.

      Given F1 requests the June spread as request A
      And F1 requests the September spread as request B
      When the Complex Strategy Limit is set to 1
      And F1 requests the December spread as request C
      Then request B is accepted
      And request C is rejected under 980NYP(g)(1)
