@assumed
Feature: 7.12 What a market-wide halt does
  The rule's text is not at hand. We assume that in a halt no stock trades or routes, and that orders rest and trade,
  with no auction, when it ends. A fall of 7% in the index, from 5000 to 4650, halts the market from 10:00 to 10:15.

  Rule: 7.12 Orders in a halt
    The halt is the whole market's, so it covers every stock, whatever the stock's own state.

    Scenario: Crossing orders wait out the halt
      They meet after 15 minutes, or 900 seconds. We assume that they trade at the earlier order's price, 20.00.

      Given the index is at 4650 after a close of 5000
      When a customer enters order S to sell 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.05
      Then order B rests with 100 at 20.05
      When 900 s pass
      Then order B buys 100 at 20.00

    Scenario: An order is routed only when the halt ends
      B's 20.00 reaches the away offer, but stays here until 10:15.

      Given the away market in XYZ is 19.90 to 20.00
      And the index is at 4650 after a close of 5000
      When a customer enters order B to buy 100 shares at 20.00
      Then order B rests with 100 at 20.00
      When 900 s pass
      Then order B is routed

    Scenario: An IOC order finds nothing to trade with
      B meets the offer of 20.00, but cannot wait until 10:15.

      Given a customer offers 100 shares at 20.00
      And the index is at 4650 after a close of 5000
      When a customer enters order B to buy 100 shares at 20.00, marked IOC
      Then order B is cancelled
      And order B does not trade

    @edge
    Scenario: A quote may lock the book in a halt, and trades when it ends
      Given a customer enters order S to sell 10 shares at 20.00
      And the index is at 4650 after a close of 5000
      When market maker M2 sends quote Q in XYZ at 20.00 to 20.10
      Then order S does not trade
      When 900 s pass
      Then order S sells 10 at 20.00

    @edge
    Scenario: Outside a halt, a quote that would lock the book is cancelled
      Its bid of 20.00 cannot trade, since 19.90 is offered elsewhere.

      Given a customer offers 100 shares at 20.00
      And the away market in XYZ is 19.80 to 19.90
      When market maker M2 sends quote Q in XYZ at 20.00 to 20.10
      Then quote Q is cancelled

    @edge @reading:peg-discretion-only-against-arrivals
    Scenario: A pegged order uses no discretion until the halt ends
      The midpoint of 19.90 and 20.10 is 20.00.
      Read the other way, discretion serves only against an arriving order, so P does not trade after the halt either.

      Given the away market in XYZ is 19.90 to 20.10
      And a customer enters order P to buy 100 shares at 20.10, marked Discretionary Pegged
      And the index is at 4650 after a close of 5000
      When a customer offers 100 shares at 20.00, marked non-displayed
      Then order P does not trade
      When 900 s pass
      Then order P buys 100 at 20.00

    @edge
    Scenario: A stock that opens during the halt waits for its end
      Given the class has not opened
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      And the index is at 4650 after a close of 5000
      When the class opens
      Then order B does not trade
      When 900 s pass
      Then order B buys 100 at 20.00

    @edge @reading:halt-end-opens-every-stock
    Scenario: A stock with a halt of its own stays halted
      Read the other way, every stock opens at 10:15, and B buys 100 at 20.00.

      Given the away market in XYZ is 19.90 to 20.00
      And the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      When the class is halted
      And 900 s pass
      Then order B rests with 100 at 20.00

    @edge
    Scenario: Trading waits for the last of two halts
      The index is down 13% at 10:10, so the first halt's end at 10:15 frees nothing.

      Given the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      When at 10:10:00 the index is at 4350 after a close of 5000
      And 300 s pass
      Then order B does not trade

    @edge
    Scenario: A halt ends with its day
      Given the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00, marked GTC
      And a customer enters order B to buy 100 shares at 20.00, marked GTC
      When the next day starts
      And the class opens
      Then order B buys 100 at 20.00
