Feature: 240.15c3-5(c) Financial controls on market access
  Each customer of the broker has an account. An order with no account is someone else's. Shares are of XYZ.

  Rule: 240.15c3-5(c)(1)(i) Credit and capital thresholds
    An order is rejected if it would take its customer, or the broker as a whole, past a threshold set beforehand.
    Open orders and the day's trades count together, in dollars, over all stocks.

    Background:
      Given account K has a credit threshold of 10000

    Scenario: A customer may reach its credit threshold, and not exceed it
      100 x 60.00 = 6,000 leaves 4,000. 100 x 40.02 = 4,002 is too much, and 100 x 40.00 fits exactly.

      Given a customer bids for 100 shares at 60.00, with account K
      When a customer enters order B to buy 100 ABC at 40.02, with account K
      And a customer enters order C to buy 100 ABC at 40.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

    Scenario: The broker's capital threshold covers all its accounts together
      K has bought 100 x 60.00 = 6,000 and J has 100 x 50.00 = 5,000 open, which leaves 4,000 of 15,000.
      100 x 40.02 = 4,002 is too much, and 100 x 40.00 fits exactly.

      Given the broker's capital threshold is 15000
      And a customer offers 1000 shares at 60.00
      And a customer bids for 100 shares at 60.00, with account K
      And a customer bids for 100 ABC at 50.00, with account J
      When a customer enters order B to buy 100 shares at 40.02, with account L
      And a customer enters order C to buy 100 shares at 40.00, with account L
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

    Scenario: A cancel frees what was open, and not what has traded
      Of 200 at 50.00, 80 trade, for 4,000. The cancel frees the other 6,000: room for 120 more, and not 121.

      Given a customer enters order A to buy 200 shares at 50.00, with account K
      And a customer offers 80 shares at 50.00
      When the sender cancels order A
      And a customer enters order B to buy 121 shares at 50.00, with account K
      And a customer enters order C to buy 120 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

    @edge @reading:credit-finer-thresholds
    Scenario: Only the account with the threshold is held to it
      Each order is for 50,000. Read the other way, a threshold for the stock or its sector could also stop A.

      When a customer enters order A to buy 1000 shares at 50.00, with account J
      And a customer enters order B to buy 1000 shares at 50.00
      Then order A is accepted
      And order B is accepted

    @edge
    Scenario: A purchase is tested at its limit price, though it might pay less
      201 x 50.00 = 10,050.

      Given a customer offers 201 shares at 49.00
      When a customer enters order A to buy 201 shares at 50.00, with account K
      Then order A is rejected under 240.15c3-5(c)(1)(i)

    @edge @reading:credit-limit-price-throughout
    Scenario: A sale is valued at the bids that it reaches
      100 would sell at 60.00, for 6,000. Another 101 at 40.00 make 10,040, and another 100 make 10,000.
      Read the other way, A is worth 201 x 40.00 = 8,040 and is accepted.

      Given a customer bids for 100 shares at 60.00
      When a customer enters order A to sell 201 shares at 40.00, with account K
      And a customer enters order B to sell 200 shares at 40.00, with account K
      Then order A is rejected under 240.15c3-5(c)(1)(i)
      And order B sells 100 at 60.00

    @edge @reading:credit-sales-offset-purchases
    Scenario: A sale adds to a purchase
      100 bought and 101 offered at 50.00 make 10,050. Read the other way, they net to 50 and A is accepted.

      Given a customer offers 100 shares at 50.00
      And a customer bids for 100 shares at 50.00, with account K
      When a customer enters order A to sell 101 shares at 50.00, with account K
      Then order A is rejected under 240.15c3-5(c)(1)(i)

    @edge
    Scenario: A replacement counts in place of its order
      200 x 50.00 = 10,000 fits, as the first 5,000 is freed. 201 x 50.00 = 10,050 does not.

      Given a customer enters order A to buy 100 shares at 50.00, with account K
      When the sender changes order A to 200
      And the sender changes order A to 201
      Then the change to order A is refused under 240.15c3-5(c)(1)(i)
      And order A rests with 200 at 50.00

    @edge @reading:credit-lowered-limit-cancels
    Scenario: A customer over a lowered credit threshold may only shrink
      It has 10,000 open against a new 5,000. 150 x 50.00 and 250 x 30.00 are each 7,500. B adds 0.01 and is rejected.
      Read the other way, A is cancelled as the threshold is lowered, which leaves room for B.

      Given a customer enters order A to buy 200 shares at 50.00, with account K
      And account K has a credit threshold of 5000
      When the sender changes order A to 150
      And the sender changes order A to 250 at 30.00
      And a customer enters order B to buy 2 shares at 0.005, with account K
      Then order A rests with 250 at 30.00
      And order B is rejected under 240.15c3-5(c)(1)(i)

    @edge
    Scenario: So may a broker over a lowered capital threshold
      It has 10,000 open against a new 5,000. 150 x 50.00 and 250 x 30.00 are each 7,500. B adds 0.01 and is rejected.

      Given a customer enters order A to buy 200 shares at 50.00, with account J
      And the broker's capital threshold is 5000
      When the sender changes order A to 150
      And the sender changes order A to 250 at 30.00
      And a customer enters order B to buy 2 shares at 0.005, with account L
      Then order A rests with 250 at 30.00
      And order B is rejected under 240.15c3-5(c)(1)(i)

    @edge @reading:credit-routed-order-counts
    Scenario: A routed order is freed
      Read the other way, A's 10,000 still counts, and B is rejected.

      Given the away market in XYZ is 49.90 to 50.00
      When a customer enters order A to buy 200 shares at 50.00, with account K
      And a customer enters order B to buy 200 shares at 49.95, with account K
      Then order A is routed
      And order B is accepted

    @edge
    Scenario: A new day forgets the trades, and keeps the threshold and the GTC orders
      80 of 200 trade. The other 120 x 50.00 = 6,000 carry over, which leaves room for 80 and not 81.

      Given a customer bids for 200 shares at 50.00, marked GTC, with account K
      And a customer offers 80 shares at 50.00
      When the next day starts
      And a customer enters order B to buy 81 shares at 50.00, with account K
      And a customer enters order C to buy 80 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

  Rule: 240.15c3-5(c)(1)(ii) Erroneous orders
    An order is rejected if it is past a price or size parameter, alone or over a short period, or looks duplicative.
    The text gives no figures. These are ones that a broker might set.

    Scenario: An order may go as far as the price parameter, and no further
      5% over the best offer of 49.80 is 52.29.

      Given the price parameter is 5%
      And the away market in XYZ is 40.20 to 49.80
      When a customer enters order A to buy 100 shares at 52.29, with account K
      And a customer enters order B to buy 100 shares at 52.30, with account K
      Then order A is accepted
      And order B is rejected under 240.15c3-5(c)(1)(ii)

    Scenario: An order may be as large as the size parameter, and no larger
      A is for exactly 1,000 shares, and B for one more.

      Given the size parameter for one order is 1000
      When a customer enters order A to buy 1000 shares at 50.00, with account K
      And a customer enters order B to buy 1001 shares at 50.00, with account K
      Then order A is accepted
      And order B is rejected under 240.15c3-5(c)(1)(ii)

    Scenario: A repeat of a recent open order is duplicative
      B repeats the first order inside the 2 seconds. C has another price, and D comes as the 2 seconds end.

      Given a repeat is duplicative for 2s
      And a customer bids for 100 shares at 50.00, with account K
      When 1999 ms later a customer enters order B to buy 100 shares at 50.00, with account K
      And a customer enters order C to buy 100 shares at 50.01, with account K
      And 1 ms later a customer enters order D to buy 100 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(ii)
      And order C is accepted
      And order D is accepted

    @edge
    Scenario: A sale's price is measured from the best bid
      5% under the bid of 40.20 is 38.19.

      Given the price parameter is 5%
      And the away market in XYZ is 40.20 to 49.80
      When a customer enters order A to sell 100 shares at 38.19, with account K
      And a customer enters order B to sell 100 shares at 38.18, with account K
      Then order A is accepted
      And order B is rejected under 240.15c3-5(c)(1)(ii)

    @edge @reading:credit-broker-picks-the-period
    Scenario: Orders within a second are added up
      600 + 401 is over 1,000, and 600 + 400 is not. After a second the first 600 no longer count.
      Read the other way, the broker picks the period: a longer one would reject D, and a much shorter one accept B.

      Given the size parameter for a short period is 1000
      And a customer bids for 600 shares at 50.00, with account K
      When 999 ms later a customer enters order B to buy 401 shares at 50.00, with account K
      And a customer enters order C to buy 400 shares at 50.00, with account K
      And 1 ms later a customer enters order D to buy 600 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(ii)
      And order C is accepted
      And order D is accepted

    @edge @reading:credit-ended-twin-is-duplicate
    Scenario: An order may be sent again straight after it is cancelled
      Read the other way, B is rejected as duplicative, though A has ended.

      Given a repeat is duplicative for 2s
      And a customer enters order A to buy 100 shares at 50.00, with account K
      And the sender cancels order A
      When 1 s later a customer enters order B to buy 100 shares at 50.00, with account K
      Then order B rests with 100 at 50.00

    @edge
    Scenario: Making an order smaller is never erroneous
      Given the size parameter for a short period is 1000
      And a customer enters order A to buy 1000 shares at 50.00, with account K
      When the sender changes order A to 900
      Then order A rests with 900 at 50.00
