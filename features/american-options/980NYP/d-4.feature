Feature: 980NYP(d)(4) Messages that arrive during an opening

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.
    And the eco auction duration is set to 50ms
    And a broker-dealer enters order B to buy 10 of the spread at 1.15

  Rule: 980NYP(d)(4) New orders wait
    An order that arrives while the opening is being worked out is accepted and held until it is over.

    Scenario: A new ECO is accepted during the ECO Opening Auction Process, and waits for its end
      The process takes 50 ms, and order S comes after 49. It misses the auction at 1.05, and then trades at order B's
      1.15.

      Given the class opens
      When 49 ms later a broker-dealer enters order S to sell 10 of the spread at 1.00
      Then order S is accepted
      And order S is waiting
      And order S does not trade
      When 1 ms passes
      Then the spread opens without a trade
      And order S sells 10 at 1.15

    Scenario: An ECO Order Instruction takes effect only after the ECO Opening Auction
      The cancel comes 20 ms into a process of 50. Order B still buys 4 in the auction, and its other 6 go before order
      S can reach them.

      Given a broker-dealer offers 4 of the spread at 1.00
      And the class opens
      And 10 ms later a broker-dealer enters order S to sell 6 of the spread at 1.15
      When 10 ms later the sender cancels order B
      And 30 ms pass
      Then order B buys 4 at 1.15
      And the remaining 6 of order B are cancelled
      And order S rests with 6 at 1.15

    Scenario: An order that arrives as the opening ends trades at once
      Given the class opens
      When 50 ms later a broker-dealer enters order S to sell 10 of the spread at 1.00
      Then order S sells 10 at 1.15

    Scenario: A held order does not trade with the legs until the opening ends
      Given the class opens
      When 10 ms later a broker-dealer enters order N to buy 10 of the spread at 1.20
      Then order N does not trade
      When 40 ms pass
      Then order N buys 10 at 1.20

    Scenario: An IOC order is held, since the opening is not a pre-open state
      Given the class opens
      When 10 ms later a broker-dealer enters order S to sell 12 of the spread at 1.00, marked IOC
      Then order S is waiting
      When 40 ms pass
      Then order S sells 10 at 1.15
      And the remaining 2 of order S are cancelled

    Scenario: An order in another strategy is not held
      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And the class opens
      When 10 ms later a broker-dealer enters order N to buy 5 of the ratio spread at 0.20
      Then order N buys 5 at 0.20

    Scenario: A halt abandons the opening, and a held order goes to the book
      Given a broker-dealer offers 10 of the spread at 1.00
      And the class opens
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.16
      When 10 ms later the class is halted
      Then order S rests with 10 at 1.16
      When 30 ms pass
      Then the spread has had no opening auction
      And order B does not trade

    Scenario: A halt lets a waiting cancel take effect
      Given the class opens
      And 10 ms later the sender cancels order B
      When 10 ms later the class is halted
      Then order B is cancelled

    Scenario: An opening that starts again after a halt takes its whole time
      Given the class opens
      And 10 ms later the class is halted
      And 10 ms later the class reopens
      When 49 ms pass
      Then the spread has had no opening auction
      When 1 ms passes
      Then the spread has had 1 opening auction

    Scenario: The close finishes an opening that is under way
      Given a broker-dealer offers 10 of the spread at 1.00
      And the class opens
      When 10 ms later the day closes
      Then order B buys 10 at 1.05

    Scenario: The close does not open a strategy whose opening never began
      Given a broker-dealer offers 10 of the spread at 1.00
      When the day closes
      Then the spread has had no opening auction
      And order B does not trade

  Rule: 980NYP(d)(4)(A) Instructions about earlier orders
    A cancel or change for an order that was there before the opening began waits until it ends.
    While one is waiting, another for that order is refused.

    Scenario: A cancel of an earlier ECO waits, and the ECO trades in the auction first
      The cancel comes 49 ms into a process of 50. Order B buys the 4 on offer, and 10 - 4 = 6 are then cancelled.

      Given a broker-dealer offers 4 of the spread at 1.00
      And the class opens
      When 49 ms later the sender cancels order B
      And 1 ms passes
      Then order B buys 4 at 1.15
      And the remaining 6 of order B are cancelled

    Scenario: A further ECO Order Instruction is rejected while the first is pending
      The change to 8 is still waiting when the cancel comes, 49 ms into a process of 50. Only the change takes effect.

      Given the class opens
      And 10 ms later the sender changes order B to 8
      When 39 ms later the sender cancels order B
      Then the cancel of order B is refused under 980NYP(d)(4)(A)
      When 1 ms passes
      Then order B rests with 8 at 1.15

    Scenario: A waiting cancel takes effect ahead of an order held before it
      Given the class opens
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.15
      When 10 ms later the sender cancels order B
      And 30 ms pass
      Then order B is cancelled
      And order B does not trade
      And order S rests with 10 at 1.15

    Scenario: A cancel before the opening begins works at once
      Given a broker-dealer offers 4 of the spread at 1.00
      When the sender cancels order B
      Then order B is cancelled
      When the class opens
      And 50 ms pass
      Then the spread opens without a trade

    Scenario: A change waits, so the auction uses the old price
      Given a broker-dealer enters order S to sell 10 of the spread at 1.16
      And the class opens
      When 10 ms later the sender changes order S to a price of 1.15
      Then order S does not trade
      When 40 ms pass
      Then the spread opens without a trade
      And order S sells 10 at 1.15

    Scenario: A waiting change of price does not give back what the auction filled
      Given a broker-dealer offers 4 of the spread at 1.00
      And the class opens
      When 10 ms later the sender changes order B to a price of 1.10
      And 40 ms pass
      Then order B buys 4 at 1.15
      And order B rests with 6 at 1.10

    Scenario: A waiting change is refused if its new id has been taken meanwhile
      Given the class opens
      And 10 ms later the sender changes order B to 8 at 1.12, as order D
      When a broker-dealer enters order D to sell 5 of the spread at 1.18
      And 40 ms pass
      Then the change to order B is refused
      And order B rests with 10 at 1.15

    Scenario: A change is refused while a cancel is waiting
      Given the class opens
      And 10 ms later the sender cancels order B
      When 10 ms later the sender changes order B to 8
      Then the change to order B is refused under 980NYP(d)(4)(A)
      When 30 ms pass
      Then the remaining 10 of order B are cancelled

    Scenario: A second instruction is taken once the opening has ended
      Given the class opens
      And 10 ms later the sender changes order B to 8
      When 40 ms later the sender cancels order B
      Then the remaining 8 of order B are cancelled

    Scenario: Each order may have one instruction waiting
      Given a broker-dealer enters order S to sell 10 of the spread at 1.18
      And the class opens
      When 10 ms later the sender cancels order B
      And the sender changes order S to 8
      And 40 ms pass
      Then order B is cancelled
      And order S rests with 8 at 1.18

    Scenario: A waiting cancel is refused if the auction fills the order
      Given a broker-dealer offers 10 of the spread at 1.00
      And the class opens
      When 10 ms later the sender cancels order B
      And 40 ms pass
      Then order B buys 10 at 1.05
      And the cancel of order B is refused under 980NYP(d)(4)(A)

    Scenario: An instruction from one opening does not block another at the next
      Given the class opens
      And 10 ms later the sender changes order B to 8
      And 1 s later the class is halted
      And the class reopens
      When 10 ms later the sender changes order B to 6
      And 40 ms pass
      Then order B rests with 6 at 1.15

  Rule: 980NYP(d)(4)(B) Instructions about orders that are being held
    An order that itself arrived during the opening can be cancelled or changed straight away.

    Scenario: A held order is cancelled at once and never trades
      Given the class opens
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.00
      When 10 ms later the sender cancels order S
      Then order S is cancelled under 980NYP(d)(4)(B)
      When 30 ms pass
      Then order S does not trade
      And order B rests with 10 at 1.15

    Scenario: A held order may be changed twice, and stays held
      Given the class opens
      And 10 ms later a broker-dealer enters order S to sell 10 of the spread at 1.18
      When the sender changes order S to a price of 1.15
      And the sender changes order S to 4
      Then order S is waiting
      And order S does not trade
      When 40 ms pass
      Then order S sells 4 at 1.15

    Scenario: An order sent just before the opening began cannot be pulled from it
      Given a broker-dealer enters order S to sell 12 of the spread at 1.00
      And the class opens
      When the sender cancels order S
      And 50 ms pass
      Then order S sells 10 at 1.00
      And the remaining 2 of order S are cancelled

    Scenario: A response that waits for a COA, not for an opening, is cancelled in the ordinary way
      Given the class opens
      And 1 s later order C has started an auction to buy 10 of the spread at 1.16
      And a broker-dealer enters order S to sell 10 of the spread at 1.16
      When the sender cancels order S
      Then order S is cancelled under 980NYP(a)(6)
