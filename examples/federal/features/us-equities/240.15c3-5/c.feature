Feature: 240.15c3-5(c) Financial controls on market access

  Rule: 240.15c3-5(c)(1)(i) The credit limit

    Background:
      Given account K has a limit of 10000

    Scenario: An account may reach its limit, over all stocks, and not pass it
      100 x 60.00 = 6,000 leaves 4,000. 100 x 40.01 = 4,001 is too much, and 100 x 40.00 fits exactly.

      Given a customer bids for 100 shares at 60.00, with account K
      When a customer enters order B to buy 100 ABC at 40.01, with account K
      And a customer enters order C to buy 100 ABC at 40.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

    Scenario: The broker's capital threshold covers all its accounts together
      K has bought 100 x 60.00 = 6,000 and J has 100 x 50.00 = 5,000 open, which leaves 4,000 of 15,000. The order with
      no account is not the broker's. 100 x 40.01 = 4,001 is too much, and 100 x 40.00 fits exactly.

      Given the capital limit is set to 15000
      And a customer offers 1000 shares at 60.00
      And a customer bids for 100 shares at 60.00, with account K
      And a customer bids for 100 ABC at 50.00, with account J
      When a customer enters order B to buy 100 shares at 40.01, with account L
      And a customer enters order C to buy 100 shares at 40.00, with account L
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

    Scenario: A broker over a lowered capital threshold may only shrink
      It has 10,000 open against a new limit of 5,000. 150 x 50.00 and 250 x 30.00 are each 7,500. One cent more is refused.

      Given a customer enters order A to buy 200 shares at 50.00, with account J
      And the capital limit is set to 5000
      When the sender changes order A to 150
      And the sender changes order A to 250 at 30.00
      And a customer enters order B to buy 1 share at 0.01, with account L
      Then order A rests with 250 at 30.00
      And order B is rejected under 240.15c3-5(c)(1)(i)

    Scenario: A cancel frees what was open, and not what has traded
      Of 200 at 50.00, 80 trade, for 4,000. The cancel frees the other 6,000: room for 120 more, and not 121.

      Given a customer enters order A to buy 200 shares at 50.00, with account K
      And a customer offers 80 shares at 50.00
      When the sender cancels order A
      And a customer enters order B to buy 121 shares at 50.00, with account K
      And a customer enters order C to buy 120 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

    Scenario: Only the account with the limit is held to it
      Each order is for 1,000 x 50.00 = 50,000.

      When a customer enters order A to buy 1000 shares at 50.00, with account J
      And a customer enters order B to buy 1000 shares at 50.00
      Then order A is accepted
      And order B is accepted
      And the exposure of account K is 0

    Scenario: An IOC order counts only for what it traded, at the price paid
      It asks for 200 x 50.00 = 10,000, and gets 100 x 49.00 = 4,900.

      Given a customer offers 100 shares at 49.00
      When a customer bids for 200 shares at 50.00, marked IOC, with account K
      Then the exposure of account K is 4900

    Scenario: A purchase is tested at its limit, though it might pay less
      201 x 50.00 = 10,050.

      Given a customer offers 201 shares at 49.00
      When a customer enters order A to buy 201 shares at 50.00, with account K
      Then order A is rejected under 240.15c3-5(c)(1)(i)

    Scenario: A sale is valued at the bids that it reaches
      100 would sell at 60.00, for 6,000. The other 101 at 40.00 make 10,040, and 100 make 10,000.

      Given a customer bids for 100 shares at 60.00
      When a customer enters order A to sell 201 shares at 40.00, with account K
      And a customer enters order B to sell 200 shares at 40.00, with account K
      Then order A is rejected under 240.15c3-5(c)(1)(i)
      And order B sells 100 at 60.00
      And the exposure of account K is 10000

    Scenario: A sale adds to a purchase
      100 bought at 50.00 and 101 offered at 50.00 make 10,050.

      Given a customer offers 100 shares at 50.00
      And a customer bids for 100 shares at 50.00, with account K
      When a customer enters order A to sell 101 shares at 50.00, with account K
      Then order A is rejected under 240.15c3-5(c)(1)(i)

    Scenario: A replacement counts in place of its order
      200 x 50.00 = 10,000 fits, as the first 5,000 is freed. 200 x 50.01 = 10,002 does not.

      Given a customer enters order A to buy 100 shares at 50.00, with account K
      When the sender changes order A to 200
      And the sender changes order A to a price of 50.01
      Then the change to order A is refused under 240.15c3-5(c)(1)(i)
      And order A rests with 200 at 50.00

    Scenario: An account over a lowered limit may only shrink
      It has 10,000 open against a new limit of 5,000. 150 x 50.00 and 250 x 30.00 are each 7,500. One cent more is refused.

      Given a customer enters order A to buy 200 shares at 50.00, with account K
      And account K has a limit of 5000
      When the sender changes order A to 150
      And the sender changes order A to 250 at 30.00
      And a customer enters order B to buy 1 share at 0.01, with account K
      Then order A rests with 250 at 30.00
      And order B is rejected under 240.15c3-5(c)(1)(i)

    Scenario: A routed order is freed
      Given the away market in XYZ is 49.90 to 50.00
      When a customer enters order A to buy 200 shares at 50.00, with account K
      Then order A is routed
      When a customer enters order B to buy 200 shares at 49.95, with account K
      Then order B is accepted
      And the exposure of account K is 9990

    Scenario: A new day forgets the trades, and keeps the limit and the GTC orders
      80 of 200 trade. The other 120 x 50.00 = 6,000 carry over, which leaves room for 80 and not 81.

      Given a customer bids for 200 shares at 50.00, marked GTC, with account K
      And a customer offers 80 shares at 50.00
      When the next day starts
      And a customer enters order B to buy 81 shares at 50.00, with account K
      And a customer enters order C to buy 80 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(i)
      And order C is accepted

  Rule: 240.15c3-5(c)(1)(ii) Erroneous orders
    The text gives no figures. These are ones that a broker might set.

    Scenario Outline: An order may go as far as the price collar, and no further
      5% over the offer of 50.00 is 52.50. 5% under the bid of 40.00 is 38.00.

      Given the price collar is set to 5%
      And the away market in XYZ is 40.00 to 50.00
      When a customer enters order A to <side> 100 shares at <at>, with account K
      And a customer enters order B to <side> 100 shares at <past>, with account K
      Then order A is accepted
      And order B is rejected under 240.15c3-5(c)(1)(ii)

      Examples:
        | side | at    | past  |
        | buy  | 52.50 | 52.51 |
        | sell | 38.00 | 37.99 |

    Scenario: An order may be as large as the cap, and no larger
      Given the order size cap is set to 1000
      When a customer enters order A to buy 1000 shares at 50.00, with account K
      And a customer enters order B to buy 1001 shares at 50.00, with account K
      Then order A is accepted
      And order B is rejected under 240.15c3-5(c)(1)(ii)

    Scenario: Orders within a second are added up
      600 + 401 is over 1,000, and 600 + 400 is not. After a second the first 600 no longer count.

      Given the burst size cap is set to 1000
      And a customer bids for 600 shares at 50.00, with account K
      When 999 ms later a customer enters order B to buy 401 shares at 50.00, with account K
      And a customer enters order C to buy 400 shares at 50.00, with account K
      And 1 ms later a customer enters order D to buy 600 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(ii)
      And order C is accepted
      And order D is accepted

    Scenario: A twin of a recent open order is a duplicate
      B repeats the first order inside the 2 seconds. C has another price, and D comes as the window ends.

      Given the duplicate window is set to 2s
      And a customer bids for 100 shares at 50.00, with account K
      When 1999 ms later a customer enters order B to buy 100 shares at 50.00, with account K
      And a customer enters order C to buy 100 shares at 50.01, with account K
      And 1 ms later a customer enters order D to buy 100 shares at 50.00, with account K
      Then order B is rejected under 240.15c3-5(c)(1)(ii)
      And order C is accepted
      And order D is accepted

    Scenario: An order may be sent again straight after it is cancelled
      Given the duplicate window is set to 2s
      And a customer enters order A to buy 100 shares at 50.00, with account K
      And the sender cancels order A
      When 1 s later a customer enters order B to buy 100 shares at 50.00, with account K
      Then order B rests with 100 at 50.00

    Scenario: Making an order smaller is never an error
      Given the burst size cap is set to 1000
      And a customer enters order A to buy 1000 shares at 50.00, with account K
      When the sender changes order A to 900
      Then order A rests with 900 at 50.00
