Feature: 980NY(e) to (e)(2) COA-eligible orders and their immediate execution
  With these markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00), for 10.
  The tick limit is the Exchange's number of ticks under (e)(3)(ii). We take a tick to be one cent, so a bid of 1.10
  is near enough for a COA. The class is designated for COAs unless a step says otherwise.

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the Response Time Interval is 500 ms
    And the tick limit is 10

  Rule: 980NY(e) Immediate execution or a COA
    An arriving Electronic Complex Order either trades at once in the usual way or goes to a COA.

    @also-before:coa-priority
    Scenario: An ordinary Electronic Complex Order is executed on entry
      C's bid reaches the Complex BO of 1.20, and its sender does not ask for a COA.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.20 under 980NY(c)(ii)
      And order C starts no COA

    @also-before:coa-priority
    Scenario: A COA-eligible order goes to a COA
      The same bid, marked as COA-eligible, starts a COA for all 10.

      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.20
      Then order C starts a COA to buy 10 at 1.20 under 980NY(e)

    Scenario: One order is partly executed on entry and partly auctioned
      S fills 4, and we take the trade to be at its price. That leaves 10 - 4 = 6 for the COA.

      Given a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 1.14
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.15
      Then order C buys 4 at 1.14
      And order C starts a COA to buy 6 at 1.15

    @edge
    Scenario: A COA-eligible order that is filled on entry needs no COA
      Given a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.19
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.20
      Then order C buys 10 at 1.19
      And order C starts no COA

    @edge @also-before:coa-priority
    Scenario: An order that arrives during a COA is dealt with by that COA
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      When a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.15
      Then order S is waiting
      When the Response Time Interval ends
      Then order C buys 10 at 1.15

    @edge
    Scenario: A COA-eligible order that is repriced during a halt starts no COA
      At 1.05 it is 15 ticks from the Complex BO. At 1.15 only the halt holds it back.

      Given a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.05
      And the class is halted
      When the sender changes order C to a price of 1.15
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

    @edge @reading:legacy-halt-is-within-core-hours
    Scenario: An order that arrived in a halt starts no COA after the reopening
      We take a halt to be outside Core Trading Hours. Read the other way, C starts a COA as the class reopens.

      Given the class is halted
      And a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      When the class reopens
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

    @edge
    Scenario: In a class that trades on Pillar the COA is that of Rule 980NYP
      Given the class is on the Pillar platform
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      Then order C starts a COA under 980NYP(f)

  Rule: 980NY(e)(1) COA-eligible order
    An order is COA-eligible only in a class that the Exchange has designated, and only if (i) and (ii) both hold.
    An order "marked COA" is one that its ATP Holder has designated.

    Scenario: A designated order in a designated class is COA-eligible
      C arrives at 10:00, in Core Trading Hours. Neither its size nor its sender matters.

      When a market maker enters Electronic Complex Order C to buy 1 of the spread at 1.15, marked COA
      Then order C starts a COA to buy 1 at 1.15

    @also-before:coa-priority
    Scenario: In a class that is not designated the order trades at once
      C is an ordinary order there, and takes the leg markets at 1.20.

      Given the Exchange has not designated the class for COAs
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20, marked COA
      Then order C starts no COA
      And order C buys 10 at 1.20

    Scenario: The designation of the class is not enough by itself
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      Then order C starts no COA

    @edge @reading:legacy-changed-order-judged-afresh
    Scenario: An order sent before the open is not COA-eligible, even when it is repriced afterwards
      Read the other way, the change makes C a new order, which starts a COA at 1.15.

      Given the class has not opened
      And at 09:00:00 a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.14, marked COA
      And at 09:30:00 the class opens
      When the sender changes order C to a price of 1.15
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

    @edge @reading:legacy-balance-auctioned-again
    Scenario: The balance of an auctioned order is no longer COA-eligible
      R fills 4. Read the other way, the other 6 still pass (e)(3) and start a second COA.

      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 4 of the spread at 1.15
      When 500 ms pass
      Then the COA of order C ends on time
      And order C is ranked in the Consolidated Book with 6 at 1.15

  Rule: 980NY(e)(1)(i) Designated by the ATP Holder
    The ATP Holder that sends the order has to mark it as COA-eligible.

    Scenario: Only the order that its ATP Holder designates is COA-eligible
      Each order is the best bid as it arrives, and is within 10 ticks of the Complex BO of 1.20.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.16, marked COA
      Then order C starts no COA
      And order D starts a COA to buy 10 at 1.16

    @edge
    Scenario: An RFR Response that is also designated still expires with the COA that it answered
      Given COA-eligible order C has started a COA to buy 10 of the spread at 1.15
      And a broker-dealer enters RFR Response R to sell 15 of the spread at 0.98, designated as COA-eligible
      When 500 ms pass
      Then order R starts no COA
      And the remaining 5 of RFR Response R are cancelled

  Rule: 980NY(e)(1)(ii) Received during Core Trading Hours
    What counts is the time of arrival. An order sent before the open stays an ordinary order all day.

    Scenario: Only the order received during Core Trading Hours is COA-eligible
      C comes a second before the open, and D just after it. Both are within 10 ticks of the Complex BO of 1.20.

      Given the class has not opened
      When at 09:29:59 a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      And at 09:30:00 the class opens
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.16, marked COA
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15
      And order D starts a COA to buy 10 at 1.16

    @edge
    Scenario: A later move in the leg markets does not make an early order COA-eligible
      L brings the Complex BO to 1.19, 10 ticks from C.

      Given the class has not opened
      And at 09:00:00 a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.09, marked COA
      And at 09:30:00 the class opens
      When 1 s later a broker-dealer enters order L to sell 10 Jun 50 calls at 2.19
      Then order C starts no COA

    @edge @reading:legacy-core-hours-by-the-clock
    Scenario: An order that arrives after 09:30 but before a late opening is not COA-eligible
      Read the other way, the hours start at 09:30 by the clock, and C starts a COA as the class opens.

      Given the class has not opened
      When at 09:35:00 a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA
      And at 09:36:00 the class opens
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.15

  Rule: 980NY(e)(2) Immediate Execution of COA-eligible orders
    On entry a COA-eligible order takes resting Electronic Complex Orders that beat the contra-side Complex BBO, and
    those that equal it unless every leg has Customer interest. It leaves the leg markets alone. The rest may start a
    COA. The text does not say at whose price two orders trade: we use that of the resting order.

    Scenario: A COA-eligible order trades at once with resting orders at or inside the Complex BBO
      The Complex BO is 1.20, with no Customer in it. S beats it and T equals it. U is a cent outside, so 4 are left.

      Given a broker-dealer enters Electronic Complex Order S to sell 3 of the spread at 1.19
      And a broker-dealer enters Electronic Complex Order T to sell 3 of the spread at 1.20
      And a broker-dealer enters Electronic Complex Order U to sell 3 of the spread at 1.21
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.21
      Then order S sells 3 at 1.19 under 980NY(e)(2)
      And order T sells 3 at 1.20 under 980NY(e)(2)
      And order U does not trade
      And order C starts a COA to buy 4 at 1.21

    Scenario: Customer interest on all legs keeps a COA-eligible order from a resting order at the Complex BBO
      L and M are in the Complex BO of 2.20 - 1.00 = 1.20, which S only equals.

      Given a customer enters order L to sell 5 Jun 50 calls at 2.20
      And a customer enters order M to buy 5 Jun 55 calls at 1.00
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.20
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.20
      Then order S does not trade
      And order C starts a COA to buy 10 at 1.20

    Scenario: The portion of a COA-eligible order that does not trade at once starts a COA
      C takes the better price first. U is a cent beyond its limit, so 10 - 3 - 3 = 4 are left.

      Given a broker-dealer enters Electronic Complex Order S to sell 3 of the spread at 1.14
      And a broker-dealer enters Electronic Complex Order T to sell 3 of the spread at 1.12
      And a broker-dealer enters Electronic Complex Order U to sell 3 of the spread at 1.16
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.15
      Then order C buys 3 at 1.12 and 3 at 1.14 under 980NY(e)(2)
      And order T trades before order S
      And order C starts a COA to buy 4 at 1.15

    @edge
    Scenario Outline: Customer interest stops the trade only at the Complex BBO, and only if it is on all legs
      C sells. The Complex BB is 0.90, made of the bid of 2.00 and the offer of 1.10.

      Given <first leg> enters order L to buy 5 Jun 50 calls at 2.00
      And <second leg> enters order M to sell 5 Jun 55 calls at 1.10
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at <bid>
      When a broker-dealer enters COA-eligible order C to sell 10 of the spread at 0.90
      Then order B <outcome>

      Examples:
        | first leg       | second leg      | bid  | outcome         |
        | a customer      | a broker-dealer | 0.90 | buys 10 at 0.90 |
        | a broker-dealer | a customer      | 0.90 | buys 10 at 0.90 |
        | a customer      | a customer      | 0.90 | does not trade  |
        | a customer      | a customer      | 0.91 | buys 10 at 0.91 |

    @edge
    Scenario: Customers on the order's own side of the Complex BBO do not count
      Given a customer enters order L to buy 5 Jun 50 calls at 2.00
      And a customer enters order M to sell 5 Jun 55 calls at 1.10
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.20
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.20
      Then order S sells 10 at 1.20 under 980NY(e)(2)

    @edge @reading:legacy-book-shared-pro-rata
    Scenario: At one price a resting Customer goes first, and then the earlier order
      U sells 6 of the 10. Read the other way, S and T share the other 4 by size, 2 each.

      Given a broker-dealer enters Electronic Complex Order S to sell 6 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order T to sell 6 of the spread at 1.15
      And a customer enters Electronic Complex Order U to sell 6 of the spread at 1.15
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.15
      Then order U sells 6 at 1.15
      And order S sells 4 at 1.15
      And order T does not trade

    @edge
    Scenario: The order trades on entry even at a price that cannot start a COA
      Once S is gone, 1.05 is 15 ticks from the Complex BO.

      Given a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 1.05
      When a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.05
      Then order C buys 4 at 1.05 under 980NY(e)(2)
      And order C starts no COA
      And order C is ranked in the Consolidated Book with 6 at 1.05

    @edge
    Scenario: An AON order trades on entry if the resting orders can fill it
      Given a broker-dealer enters Electronic Complex Order S to sell 4 of the spread at 1.12
      And a broker-dealer enters Electronic Complex Order T to sell 6 of the spread at 1.14
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA and AON
      Then order C buys 4 at 1.12 and 6 at 1.14 under 980NY(e)(2)
      And order C starts no COA

    @edge
    Scenario: An AON order that they cannot fill goes to the COA whole
      Given a broker-dealer enters Electronic Complex Order S to sell 9 of the spread at 1.12
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked COA and AON
      Then order C does not trade
      And order C starts a COA to buy 10 at 1.15
