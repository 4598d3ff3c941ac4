Feature: 980NYP(g)(2)(B) The Reference Price and the threshold

  Background:
    # The Complex NBBO is 1.50 to 1.80
    Given these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.60 | 2.80  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(g)(2)(B) Reference Price
    A buyer is measured against the Complex NBO and a seller against the Complex NBB, both unadjusted.
    Straight after an opening that traded, the opening price is used instead.

    Scenario: The Complex NBO is the Reference Price of an ECO to buy
      The away offer makes the Complex NBO 2.75 - 1.00 = 1.75, so rejections start at 2.75. The legs here offer 1.80.

      Given the away market in Jun 50 call is 2.60 to 2.75
      When a broker-dealer enters order C to buy 10 of the spread at 2.75
      And a broker-dealer enters order D to buy 10 of the spread at 2.74
      Then order C is rejected under 980NYP(g)(2)
      And order D buys 10 at 1.80

    Scenario: The Complex NBB is the Reference Price of an ECO to sell
      The new bid makes the Complex NBB 2.65 - 1.10 = 1.55, so rejections start at 1.55 - 1.00 = 0.55.

      Given the market maker quotes Jun 50 call at 2.65 to 2.80
      When a broker-dealer enters order C to sell 10 of the spread at 0.55
      And a broker-dealer enters order D to sell 10 of the spread at 0.56
      Then order C is rejected under 980NYP(g)(2)
      And order D sells 10 at 1.55

    Scenario: Straight after the opening the ECO Auction Price is the Reference Price
      The bid of 2.89 is 1.09 over the Complex NBO of 1.80, but only 0.99 over the ECO Auction Price of 1.90.

      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.60 to 2.90
      And a broker-dealer enters order C to buy 14 of the spread at 2.89
      And a broker-dealer offers 10 of the spread at 1.60
      When the class opens
      Then the spread opens with 10 at 1.90
      And order C buys 14 at 1.90

    Scenario: With no ECO Auction Price the Complex NBO is the Reference Price
      The bid of 2.80 is 1.00 over the Complex NBO of 2.80 - 1.00 = 1.80.

      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.60 to 2.90
      And a broker-dealer enters order C to buy 10 of the spread at 2.80
      When the class opens
      Then the spread opens without a trade
      And order C is cancelled under 980NYP(g)(2)

    Scenario: The Reference Price keeps an away offer to which an order has just been routed
      An NBBO adjusted for the routed order would fall back on the offer here, and give 2.80 - 1.00 = 1.80, as the DBO
      does. Unadjusted it gives 2.75 - 1.00 = 1.75, so a bid of 2.75 is rejected.

      Given the away market in Jun 50 call is 2.60 to 2.75
      And a customer enters order L to buy 10 Jun 50 calls at 2.75
      When a broker-dealer enters order C to buy 10 of the spread at 2.75
      Then order L is routed
      And order C is rejected under 980NYP(g)(2)

    Scenario: A buyer's reference is the national offer and a seller's is the national bid
      When a broker-dealer enters order B to buy 10 of the spread at 1.60
      And a broker-dealer enters order S to sell 10 of the spread at 1.70
      Then the Reference Price of order B is 1.80
      And the Reference Price of order S is 1.50

    Scenario: A crossed national market is used as it stands
      Given the away market in Jun 50 call is 2.50 to 2.58
      When a broker-dealer enters order B to buy 10 of the spread at 1.00
      And a broker-dealer enters order S to sell 10 of the spread at 2.00
      Then the Reference Price of order B is 1.58
      And the Reference Price of order S is 1.50

    Scenario: A leg with no market leaves neither side a reference
      Given "the wide spread" buys 1 Jun 50 call and sells 1 Jun 60 call
      When a broker-dealer enters order B to buy 10 of the wide spread at 2.00
      And a broker-dealer enters order S to sell 10 of the wide spread at 2.20
      Then the Reference Price of order B is none
      And the Reference Price of order S is none

    Scenario: A bought leg with no offer leaves only the seller a reference
      Given the away market in Jun 50 call is 2.60 to none
      And the market maker quotes Jun 50 call at 2.60 to none
      When a broker-dealer enters order B to buy 10 of the spread at 1.60
      And a broker-dealer enters order S to sell 10 of the spread at 1.70
      Then the Reference Price of order B is none
      And the Reference Price of order S is 1.50

    Scenario: A seller is still protected when a bought leg has no offer
      If every leg needed both sides, order S would have no Reference Price and would sell to the legs at 1.50.

      Given the away market in Jun 50 call is 2.60 to none
      And the market maker quotes Jun 50 call at 2.60 to none
      When a broker-dealer enters order S to sell 10 of the spread at 0.50
      Then order S is rejected under 980NYP(g)(2)(A)

    Scenario: A bought leg with no bid leaves only the buyer a reference
      Given the away market in Jun 50 call is none to 2.80
      And the market maker quotes Jun 50 call at none to 2.80
      When a broker-dealer enters order B to buy 10 of the spread at 1.60
      And a broker-dealer enters order S to sell 10 of the spread at 1.70
      Then the Reference Price of order B is 1.80
      And the Reference Price of order S is none

    Scenario: A bid 1.00 above the opening price is cancelled
      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.60 to 2.90
      And a broker-dealer enters order C to buy 14 of the spread at 2.90
      And a broker-dealer offers 10 of the spread at 1.60
      When the class opens
      Then the spread opens with 10 at 1.90
      And the remaining 4 of order C are cancelled under 980NYP(g)(2)

    Scenario: An offer 0.99 below the opening price survives though it is 1.09 below the national bid
      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.50 to 2.80
      And a broker-dealer enters order C to sell 14 of the spread at 0.41
      And a broker-dealer bids for 10 of the spread at 1.70
      When the class opens
      Then the spread opens with 10 at 1.40
      And order C sells 14 at 1.40

    Scenario: An offer 1.00 below the opening price is cancelled
      Given the class has not opened
      And the market maker quotes Jun 50 call at 2.50 to 2.80
      And a broker-dealer enters order C to sell 14 of the spread at 0.40
      And a broker-dealer bids for 10 of the spread at 1.70
      When the class opens
      Then the spread opens with 10 at 1.40
      And the remaining 4 of order C are cancelled under 980NYP(g)(2)

    Scenario: An order that arrives later is measured against the national offer again
      Given the class has not opened
      And a broker-dealer bids for 10 of the spread at 1.65
      And a broker-dealer offers 10 of the spread at 1.65
      And the class opens
      When 1 s later a broker-dealer enters order C to buy 10 of the spread at 2.79
      Then the spread opens with 10 at 1.65
      And order C buys 10 at 1.80

    Scenario: Not even the opening price is a reference once a leg has no market
      Given the class has not opened
      And the eco auction duration is set to 50ms
      And these markets, here and away
        | series      | bid  | offer |
        | Jun 55 call | none | 1.10  |
      And the away market in Jun 55 call is none to none
      And a broker-dealer enters order S to sell 20 of the spread at 1.50
      And a broker-dealer bids for 10 of the spread at 1.60
      And the class opens
      When 10 ms later a broker-dealer enters order C to buy 10 of the spread at 2.60
      And 40 ms pass
      # Before order C has its turn, the balance of order S takes the only price in the Jun 55 call.
      Then the spread opens with 10 at 1.50
      And order S sells 20 at 1.50
      And order C rests with 10 at 2.60

  Rule: 980NYP(g)(2)(C) Specified Threshold
    The threshold is 1.00 until the exchange announces another.

    Scenario: The Specified Threshold stops a bid 1.00 over the Reference Price but not one 0.99 over
      The Reference Price is 1.80, so rejections start at 1.80 + 1.00 = 2.80.

      When a broker-dealer enters order C to buy 10 of the spread at 2.80
      And a broker-dealer enters order D to buy 10 of the spread at 2.79
      Then order C is rejected under 980NYP(g)(2)
      And order D buys 10 at 1.80

    Scenario: A Specified Threshold of 0.50 stops an offer 0.50 under the Reference Price but not one 0.49 under
      The Reference Price is 1.50, so rejections start at 1.50 - 0.50 = 1.00.

      Given the price protection threshold is set to 0.50
      When a broker-dealer enters order C to sell 10 of the spread at 1.00
      And a broker-dealer enters order D to sell 10 of the spread at 1.01
      Then order C is rejected under 980NYP(g)(2)
      And order D sells 10 at 1.50

    Scenario: A threshold of 2.00 stops a bid 2.00 through the market but not one 1.99 through
      Given the price protection threshold is set to 2.00
      When a broker-dealer enters order C to buy 10 of the spread at 3.80
      And a broker-dealer enters order D to buy 10 of the spread at 3.79
      Then order C is rejected under 980NYP(g)(2)
      And order D buys 10 at 1.80
