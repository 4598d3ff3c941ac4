Feature: 980NYP(g)(2)(B) The Reference Price and the Specified Threshold
  With these markets the Complex NBBO of the spread is 1.50 (2.60 - 1.10) to 1.80 (2.80 - 1.00), and the leg markets
  trade at those prices. The Specified Threshold is 1.00. The ECO Opening Auction Process is set to take no time.

  Background:
    Given these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.60 | 2.80  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the eco auction duration is set to 0ms

  Rule: 980NYP(g)(2)(B) Reference Price
    A buyer is measured against the Complex NBO and a seller against the Complex NBB, both unadjusted. Straight after an
    opening that traded, the ECO Auction Price is used instead. A leg with no NBBO leaves no Reference Price.

    Scenario: The Complex NBO is the Reference Price of an ECO to buy
      The away offer makes the Complex NBO 2.75 - 1.00 = 1.75, so rejections start at 2.75. The leg markets offer 1.80.

      Given the away market in Jun 50 call is 2.60 to 2.75
      When a broker-dealer enters ECO C to buy 10 of the spread at 2.75
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.74
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D buys 10 at 1.80

    Scenario: Straight after the opening the ECO Auction Price is the Reference Price
      The opening trades at its upper collar, the DBO of 2.90 - 1.00 = 1.90. C's 2.89 is 1.09 over the Complex NBO of
      1.80, but only 0.99 over 1.90. So its last 4 survive, and buy from the leg markets at 1.90.

      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.60 to 2.90
      And a broker-dealer enters ECO C to buy 14 of the spread at 2.89
      And a broker-dealer offers 10 of the spread at 1.90
      When the class opens
      Then the spread opens with 10 at 1.90
      And ECO C buys 14 at 1.90

    Scenario: A leg with no NBBO leaves an ECO no Reference Price
      Nobody quotes the Jun 60 call, here or away, so even a bid of 9.00 rests.

      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      When a broker-dealer enters ECO B to buy 10 of the wide spread at 9.00
      Then the Reference Price of ECO B is none
      And ECO B rests with 10 at 9.00

    @edge
    Scenario: The Complex NBB is the Reference Price of an ECO to sell
      The new bid makes the Complex NBB 2.65 - 1.10 = 1.55, so rejections start at 0.55.

      Given a broker-dealer bids for 10 Jun 50 calls at 2.65
      When a broker-dealer enters ECO C to sell 10 of the spread at 0.55
      And a broker-dealer enters ECO D to sell 10 of the spread at 0.56
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D sells 10 at 1.55

    @edge
    Scenario: With no ECO Auction Price the Complex NBO is the Reference Price
      C's 2.80 is only 0.90 over the DBO of 1.90, but 1.00 over the Complex NBO.

      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.60 to 2.90
      And a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      When the class opens
      Then the spread opens without a trade
      And ECO C is cancelled under 980NYP(g)(2)

    @edge
    Scenario: An ECO that arrives after the opening is measured against the Complex NBO again
      C's 2.79 is 1.14 over the ECO Auction Price, but only 0.99 over the Complex NBO.

      Given the class has not opened
      And a broker-dealer bids for 10 of the spread at 1.65
      And a broker-dealer offers 10 of the spread at 1.65
      And the class opens
      When 1 s later a broker-dealer enters ECO C to buy 10 of the spread at 2.79
      Then the spread opens with 10 at 1.65
      And ECO C buys 10 at 1.80

    @edge
    Scenario: The Reference Price keeps an away offer to which an order has just been routed
      An NBBO adjusted for L would fall back on the offer here and give 1.80. Unadjusted it gives 2.75 - 1.00 = 1.75.

      Given the away market in Jun 50 call is 2.60 to 2.75
      And a Customer enters order L to buy 10 Jun 50 calls at 2.75
      When a broker-dealer enters ECO C to buy 10 of the spread at 2.75
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.74
      Then order L is routed
      And ECO C is rejected under 980NYP(g)(2)
      And ECO D is accepted

    @edge @reading:reference-needs-two-sided-legs
    Scenario Outline: A leg with a one-sided NBBO still gives a Reference Price to the side that does not need the other
      Read the other way, every leg needs both sides, so C has no Reference Price and trades with the leg markets.

      Given the away market in Jun 50 call is <NBBO>
      And the market maker quotes Jun 50 call at <NBBO>
      When a broker-dealer enters ECO C to <side> 10 of the spread at <1.00 through>
      And a broker-dealer enters ECO D to <other side> 10 of the spread at <any price>
      Then ECO C is rejected under 980NYP(g)(2)(A)
      And ECO D rests with 10 at <any price>

      Examples:
        | NBBO                    | side | 1.00 through | other side | any price |
        | 2.60 bid and no offer   | sell | 0.50         | buy        | 9.00      |
        | 2.80 offered and no bid | buy  | 2.80         | sell       | 0.01      |

    @edge
    Scenario: Not even the ECO Auction Price is a Reference Price once a leg has no NBBO
      S's last 10 take the only quote in the Jun 55 call before C has its turn. C's 2.60 is 1.10 over the opening price.

      Given the class has not opened
      And the eco auction duration is set to 50ms
      And the market maker quotes Jun 55 call at 1.10 offered and no bid
      And there is no away market in Jun 55 call
      And a broker-dealer enters ECO S to sell 20 of the spread at 1.50
      And a broker-dealer bids for 10 of the spread at 1.50
      And the class opens
      When 10 ms later a broker-dealer enters ECO C to buy 10 of the spread at 2.60
      And 40 ms pass
      Then the spread opens with 10 at 1.50
      And ECO S sells 20 at 1.50
      And ECO C rests with 10 at 2.60

  Rule: 980NYP(g)(2)(C) Specified Threshold
    It is 1.00 until the Exchange announces another amount.

    Scenario: The Specified Threshold stops a bid 1.00 over the Reference Price but not one 0.99 over
      The Reference Price is 1.80, so rejections start at 1.80 + 1.00 = 2.80.

      When a broker-dealer enters ECO C to buy 10 of the spread at 2.80
      And a broker-dealer enters ECO D to buy 10 of the spread at 2.79
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D buys 10 at 1.80

    Scenario: A Specified Threshold of 0.50 stops an offer 0.50 under the Reference Price but not one 0.49 under
      The Reference Price is 1.50, so rejections start at 1.50 - 0.50 = 1.00.

      Given the Specified Threshold is set to 0.50
      When a broker-dealer enters ECO C to sell 10 of the spread at 1.00
      And a broker-dealer enters ECO D to sell 10 of the spread at 1.01
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D sells 10 at 1.50

    Scenario: A Specified Threshold of 2.00 stops a bid 2.00 over the Reference Price but not one 1.99 over
      The Reference Price is 1.80, so rejections start at 1.80 + 2.00 = 3.80.

      Given the Specified Threshold is set to 2.00
      When a broker-dealer enters ECO C to buy 10 of the spread at 3.80
      And a broker-dealer enters ECO D to buy 10 of the spread at 3.79
      Then ECO C is rejected under 980NYP(g)(2)
      And ECO D buys 10 at 1.80
