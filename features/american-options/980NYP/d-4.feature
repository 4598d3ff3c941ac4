Feature: 980NYP(d)(4) ECO Order Processing during the ECO Opening Auction Process
  The process begins when the class opens. The filing does not say how long it takes, so its length is set here.

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the ECO Opening Auction Process takes 50 ms
    And a broker-dealer enters ECO B to buy 10 of the spread at 1.15

  Rule: 980NYP(d)(4) New ECOs and ECO Order Instructions wait
    What arrives during the process is accepted, and held until the process is over.

    Scenario: A new ECO is accepted during the ECO Opening Auction Process, and waits for its end
      S comes after 49 ms of the 50. It misses the auction, and then trades with B.

      Given the class opens
      When 49 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.15
      Then ECO S is accepted
      And ECO S is waiting
      When 1 ms passes
      Then the spread opens without a trade
      And ECO S sells 10 at 1.15

    Scenario: An ECO that arrives as the process ends trades at once
      The 50 ms are up when S comes.

      Given the class opens
      When 50 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.15
      Then ECO S sells 10 at 1.15

    @reading:instructions-wait-their-turn
    Scenario: An ECO Order Instruction takes effect only after the ECO Opening Auction
      B still buys 4 in the auction, and its other 6 are cancelled before S can reach them.
      Read the other way, the cancel takes its turn after S, which sells B those 6.

      Given a broker-dealer offers 4 of the spread at 1.15
      And the class opens
      And 10 ms later a broker-dealer enters ECO S to sell 6 of the spread at 1.15
      When 10 ms later the sender cancels ECO B
      And 30 ms pass
      Then ECO B buys 4 at 1.15
      And the remaining 6 of ECO B are cancelled
      And ECO S rests with 6 at 1.15

    @edge
    Scenario: An IOC ECO is held too, since the process is not a pre-open state
      Given the class opens
      When 10 ms later a broker-dealer enters ECO S to sell 12 of the spread at 1.15, marked IOC
      And 40 ms pass
      Then ECO S sells 10 at 1.15
      And the remaining 2 of ECO S are cancelled

    @edge @reading:opening-runs-through-a-halt
    Scenario: A halt abandons the process, and lets go of what was waiting
      Read the other way, the process runs on through the halt, and S and the cancel wait for its end.

      Given the class opens
      And 10 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.16
      And the sender cancels ECO B
      When 10 ms later the class is halted
      Then ECO S rests with 10 at 1.16
      And ECO B is cancelled
      When 30 ms pass
      Then the spread has had no ECO Opening Auction

    @edge @reading:opening-runs-through-a-halt
    Scenario: A process that starts again after a halt takes its whole time
      Read the other way, the first process is never stopped, and its auction comes 30 ms after the reopening.

      Given the class opens
      And 10 ms later the class is halted
      And 10 ms later the class reopens
      When 49 ms pass
      Then the spread has had no ECO Opening Auction
      When 1 ms passes
      Then the spread has had 1 ECO Opening Auction

    @edge
    Scenario: The close finishes a process that is under way
      Given a broker-dealer offers 10 of the spread at 1.15
      And the class opens
      When 10 ms later the day closes
      Then ECO B buys 10 at 1.15

    @edge
    Scenario: The close does not open a complex strategy whose process never began
      Given a broker-dealer offers 10 of the spread at 1.15
      When the day closes
      Then the spread has had no ECO Opening Auction

    @edge
    Scenario: An ECO in another complex strategy is not held
      The ratio spread is created after its legs have opened, and trades at once at 2.20 - 2 x 1.00.

      Given "the ratio spread" buys 1 Jun 50 call and sells 2 Jun 55 calls
      And the class opens
      When 10 ms later a broker-dealer enters ECO N to buy 5 of the ratio spread at 0.20
      Then ECO N buys 5 at 0.20

  Rule: 980NYP(d)(4)(A) ECO Order Instructions about earlier ECOs
    An instruction about an ECO received before the process began waits until it ends.
    While one is pending, another about that ECO is rejected.

    Scenario: A cancel of an earlier ECO waits, and the ECO trades in the auction first
      The cancel comes after 49 ms of the 50. B buys the 4 on offer, and 10 - 4 = 6 are then cancelled.

      Given a broker-dealer offers 4 of the spread at 1.15
      And the class opens
      When 49 ms later the sender cancels ECO B
      And 1 ms passes
      Then ECO B buys 4 at 1.15
      And the remaining 6 of ECO B are cancelled

    Scenario: A cancel before the process begins works at once
      The class has not opened, so there is nothing to wait for.

      When the sender cancels ECO B
      Then ECO B is cancelled

    Scenario: A further ECO Order Instruction is rejected while the first is pending
      The change to 8 is still pending when B's cancel comes. S has nothing pending, so its cancel is taken.

      Given a broker-dealer enters ECO S to sell 10 of the spread at 1.18
      And the class opens
      And 10 ms later the sender changes ECO B to 8
      When 39 ms later the sender cancels ECO B
      And the sender cancels ECO S
      Then the cancel of ECO B is refused under 980NYP(d)(4)(A)
      When 1 ms passes
      Then ECO B rests with 8 at 1.15
      And ECO S is cancelled

    @edge @reading:instructions-wait-their-turn
    Scenario: A pending cancel takes effect ahead of an ECO that was held before it
      Read the other way, the cancel takes its turn after S, which sells B all 10.

      Given the class opens
      And 10 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.15
      When 10 ms later the sender cancels ECO B
      And 30 ms pass
      Then ECO B is cancelled
      And ECO S rests with 10 at 1.15

    @edge
    Scenario: A pending change of price applies to what the auction leaves
      Given a broker-dealer offers 4 of the spread at 1.15
      And the class opens
      When 10 ms later the sender changes ECO B to a price of 1.10
      And 40 ms pass
      Then ECO B buys 4 at 1.15
      And ECO B rests with 6 at 1.10

    @edge
    Scenario: A pending cancel is refused if the auction fills the ECO
      Given a broker-dealer offers 10 of the spread at 1.15
      And the class opens
      When 10 ms later the sender cancels ECO B
      And 40 ms pass
      Then ECO B buys 10 at 1.15
      And the cancel of ECO B is refused under 980NYP(d)(4)(A)

    @edge
    Scenario: An instruction from one opening does not block another at the next
      Given the class opens
      And 10 ms later the sender changes ECO B to 8
      And 1 s later the class is halted
      And the class reopens
      When 10 ms later the sender changes ECO B to 6
      And 40 ms pass
      Then ECO B rests with 6 at 1.15

    @edge @assumed
    Scenario: A pending cancel and replace is refused if its new id has been taken meanwhile
      We assume that Rule 900.3NYP lets no two open orders share an id.

      Given the class opens
      And 10 ms later the sender changes ECO B to 8 at 1.12, as ECO D
      When a broker-dealer enters ECO D to sell 5 of the spread at 1.18
      And 40 ms pass
      Then the change to ECO B is refused
      And ECO B rests with 10 at 1.15

  Rule: 980NYP(d)(4)(B) ECO Order Instructions about ECOs received during the process
    Such an ECO can be cancelled or changed straight away.

    Scenario: An ECO received during the process is cancelled at once
      S comes after 10 ms and is cancelled after 20, so it never meets B.

      Given the class opens
      And 10 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.15
      When 10 ms later the sender cancels ECO S
      Then ECO S is cancelled under 980NYP(d)(4)(B)
      When 30 ms pass
      Then ECO B rests with 10 at 1.15

    Scenario: An ECO received just before the process cannot be pulled from it
      S's cancel waits under (A). S sells B 10 in the auction, and only 12 - 10 = 2 are cancelled.

      Given a broker-dealer enters ECO S to sell 12 of the spread at 1.15
      And the class opens
      When the sender cancels ECO S
      And 50 ms pass
      Then ECO S sells 10 at 1.15
      And the remaining 2 of ECO S are cancelled

    @edge
    Scenario: An ECO received during the process may be changed twice, and goes on waiting
      Given the class opens
      And 10 ms later a broker-dealer enters ECO S to sell 10 of the spread at 1.18
      When the sender changes ECO S to a price of 1.15
      And the sender changes ECO S to 4
      Then ECO S is waiting
      When 40 ms pass
      Then ECO S sells 4 at 1.15

    @edge
    Scenario: An RFR Response waits for a COA, not for an opening, and is cancelled in the ordinary way
      Given the class opens
      And 1 s later COA Order C has started a COA to buy 10 of the spread at 1.16
      And a broker-dealer enters RFR Response S to sell 10 of the spread at 1.16
      When the sender cancels RFR Response S
      Then RFR Response S is cancelled under 980NYP(a)(6)
