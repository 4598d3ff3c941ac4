Feature: 7.12 What a market-wide halt does
  A fall of 7% in the index, from 5000 to 4650, halts the market from 10:00 to 10:15.

  Rule: 7.12 Orders in a halt
    Assumed, as the rule's text is not at hand.

    Scenario: Crossing orders wait out the halt
      They meet at the earlier order's price, 20.00.

      Given the index is at 4650 after a close of 5000
      When a customer enters order S to sell 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.05
      Then order B rests with 100 at 20.05
      When 900 s pass
      Then order B buys 100 at 20.00

    Scenario: An IOC order finds nothing to trade with
      Given a customer enters order S to sell 100 shares at 20.00
      And the index is at 4650 after a close of 5000
      When a customer enters order B to buy 100 shares at 20.00, marked IOC
      Then order B is cancelled
      And order B does not trade

    Scenario: An order is routed only when the halt ends
      Given the away market in XYZ is 19.90 to 20.00
      And the index is at 4650 after a close of 5000
      When a customer enters order B to buy 100 shares at 20.00
      Then order B rests with 100 at 20.00
      When 900 s pass
      Then order B is routed

    Scenario: A quote rests through the book, and trades when the halt ends
      Given a customer enters order S to sell 10 shares at 20.00
      And the index is at 4650 after a close of 5000
      When market maker M2 sends quote Q in XYZ at 20.00 to 20.10
      Then order S does not trade
      When 900 s pass
      Then order S sells 10 at 20.00

    Scenario: Outside a halt, a quote that would lock the book is cancelled
      Its bid of 20.00 cannot trade, since 19.90 is offered elsewhere.

      Given a customer enters order S to sell 100 shares at 20.00
      And the away market in XYZ is 19.80 to 19.90
      When market maker M2 sends quote Q in XYZ at 20.00 to 20.10
      Then quote Q is cancelled

    Scenario: A peg uses no discretion until the halt ends
      The midpoint of 19.90 and 20.10 is 20.00.

      Given the away market in XYZ is 19.90 to 20.10
      And a customer enters order P to buy 100 shares at 20.10, marked Discretionary Pegged
      And the index is at 4650 after a close of 5000
      When a customer offers 100 shares at 20.00, marked non-displayed
      Then order P does not trade
      When 900 s pass
      Then order P buys 100 at 20.00

    Scenario: A stock first named during the halt is halted too
      Given the index is at 4650 after a close of 5000
      When a customer offers 100 ABC at 20.00
      And a customer enters order B to buy 100 ABC at 20.00
      Then order B does not trade
      When 900 s pass
      Then order B buys 100 at 20.00

    Scenario: A stock that opens during the halt waits for its end
      Given the class has not opened
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      And the index is at 4650 after a close of 5000
      When the class opens
      Then order B does not trade
      When 900 s pass
      Then order B buys 100 at 20.00

    Scenario: A stock with a halt of its own stays halted
      Given the away market in XYZ is 19.90 to 20.00
      And the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      When the class is halted
      And 900 s pass
      Then order B rests with 100 at 20.00

    Scenario: Trading waits for the last of two halts
      The index reaches Level 2 at 10:10, so the first halt's end at 10:15 frees nothing.

      Given the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      When at 10:10:00 the index is at 4350 after a close of 5000
      And 300 s pass
      Then order B does not trade

    Scenario: A halt ends with its day
      Given the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00, marked GTC
      And a customer enters order B to buy 100 shares at 20.00, marked GTC
      When the next day starts
      Then order B does not trade
      When the class opens
      Then order B buys 100 at 20.00
