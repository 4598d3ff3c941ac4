Feature: 980NY(d) The terms of an Electronic Complex Order
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00). A negative price is
  a credit to the buyer. To sell a strategy is to reverse the side of each leg.

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NY(d) What an Electronic Complex Order may be

  Rule: 980NY(d)(1) Limit Orders only
    An Electronic Complex Order needs a limit price.

    Scenario: An Electronic Complex Order is accepted only as a Limit Order
      C has a limit price and D has none.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at the market
      Then order C is accepted under 980NY(d)(1)
      And order D is rejected under 980NY(d)(1)

    @edge
    Scenario: A limit may be zero or a credit
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 0.00
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at -0.05
      Then order C is accepted under 980NY(d)(1)
      And order D is accepted under 980NY(d)(1)

    @edge @assumed
    Scenario: A market order in one series is not decided by this paragraph
      We assume a 900.3NY that takes only orders with a limit price.

      When a broker-dealer enters order A to buy 10 Jun 50 calls at the market
      Then order A is rejected under 900.3NY

  Rule: 980NY(d)(2) Fill-or-Kill and All-or-None
    An order may insist on its whole size, at once (FOK) or whenever it can be had (AON).

    Scenario: A FOK order trades when its whole size is there
      C wants 10, and the leg markets have 10 at 1.20.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20, marked FOK
      Then order C buys 10 at 1.20

    Scenario: One unit short, a FOK order is cancelled and an AON order rests
      Each wants 11, and the leg markets have 10 at 1.20. The text only allows the two designations. We give them their
      usual meanings: all at once or cancelled, and all at once or waiting.

      When a broker-dealer enters Electronic Complex Order C to buy 11 of the spread at 1.20, marked FOK
      And a broker-dealer enters Electronic Complex Order D to buy 11 of the spread at 1.20, marked AON
      Then the remaining 11 of order C are cancelled under 980NY(d)(2)
      And order D is ranked in the Consolidated Book with 11 at 1.20

    Scenario: An order with neither designation may trade in part
      C takes the 10 that the leg markets have.

      When a broker-dealer enters Electronic Complex Order C to buy 11 of the spread at 1.20
      Then order C buys 10 at 1.20

    @edge
    Scenario Outline: The whole size may come from a resting order and the leg markets together
      Given a broker-dealer enters Electronic Complex Order R to buy 4 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order C to sell <size> of the spread at 0.90, marked <designation>
      Then order C <outcome>

      Examples:
        | size | designation | outcome                        |
        | 14   | FOK         | sells 4 at 1.05 and 10 at 0.90 |
        | 15   | FOK         | does not trade                 |
        | 14   | AON         | sells 4 at 1.05 and 10 at 0.90 |
        | 15   | AON         | does not trade                 |

    @edge
    Scenario: A resting AON order that cannot be filled does not hold up the order behind it
      Given a broker-dealer enters Electronic Complex Order A to sell 10 of the spread at 1.05, marked AON
      And a broker-dealer enters Electronic Complex Order B to sell 10 of the spread at 1.05
      When a broker-dealer bids for 9 of the spread at 1.05
      Then order B sells 9 at 1.05
      And order A is ranked in the Consolidated Book with 10 at 1.05

    @edge
    Scenario: A resting AON order waits until the leg markets can fill all of it
      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15, marked AON
      When a broker-dealer offers 9 Jun 50 calls at 2.15
      Then order C does not trade
      When a broker-dealer offers 1 Jun 50 call at 2.15
      Then order C buys 10 at 1.15

    @edge
    Scenario: A FOK order entered before the open is cancelled
      Given the class has not opened
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20, marked FOK
      Then order C is cancelled under 980NY(d)(2)
      And order C does not trade

    @edge
    Scenario: A FOK order that would trade ahead of a COA-eligible order is cancelled
      S is too small for C, so it still rests when the COA starts. Under (e)(6)(B), B may not trade ahead of C.

      Given a broker-dealer enters Electronic Complex Order S to sell 10 of the spread at 1.12
      And COA-eligible order C has started a COA to buy 30 of the spread at 1.15, marked AON
      When a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.12, marked FOK
      Then order B is cancelled under 980NY(d)(2)
      And order B does not trade

    @edge @reading:legacy-unlisted-instructions-ignored
    Scenario Outline: A designation that paragraph (d) does not list is rejected
      Read the other way, C is accepted and the designation is ignored.

      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05, marked <designation>
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.05, marked AON
      Then order C is rejected under 980NY(d)(2)
      And order D is accepted

      Examples:
        | designation   |
        | Complex Only  |
        | MTS 5         |
        | ISO           |
        | non-displayed |

  Rule: 980NY(d)(3) IOC, Day and GTC
    An order's time-in-force may be an instant (IOC), the day, or until it is cancelled (GTC).

    Scenario: An IOC order lapses at once, a Day order at the close, and a GTC order stays
      All three bid 1.05, short of the leg markets' 1.20. The text only allows the three designations. What each
      does is from 900.3NY, which we assume.

      When a broker-dealer enters Electronic Complex Order A to buy 10 of the spread at 1.05, marked IOC
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the spread at 1.05, marked Day
      And a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.05, marked GTC
      Then order A is cancelled under 980NY(d)(3)
      And order B is ranked in the Consolidated Book with 10 at 1.05
      When the day closes
      Then order B is cancelled
      And order C is ranked in the Consolidated Book with 10 at 1.05

    Scenario: An IOC order trades what it can and the balance is cancelled
      The leg markets have 10 at 1.20, which leaves 11 - 10 = 1. What IOC means is from 900.3NY, which we assume.

      When a broker-dealer enters Electronic Complex Order C to buy 11 of the spread at 1.20, marked IOC
      Then order C buys 10 at 1.20
      And the remaining 1 of order C is cancelled under 980NY(d)(3)

    @edge
    Scenario: An IOC order entered before the open is cancelled
      Given the class has not opened
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.20, marked IOC
      Then the remaining 10 of order C are cancelled under 980NY(d)(3)

    @edge
    Scenario: A GTC order trades the next day
      Given a broker-dealer enters Electronic Complex Order C to sell 10 of the spread at 1.05, marked GTC
      When the next day starts
      And the away market in Jun 50 call is 2.00 to 2.20
      And the away market in Jun 55 call is 1.00 to 1.10
      And the class opens
      And a broker-dealer bids for 10 of the spread at 1.05
      Then order C sells 10 at 1.05

  Rule: 980NY(d)(4) Orders that are rejected
    Two kinds of order whose legs are all on one side are rejected.

    @before:coa-priority @reading:legacy-directional-orders-formerly-accepted
    Scenario: The paragraph was in force before the filing
      C buys all three legs and D sells two puts, while E has a leg on each side. Our copy does not show whether the
      filing added the paragraph. Read the other way, it did, and C and D were accepted before it.

      Given "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put
      And "the pair" buys 1 Jun 50 put and buys 1 Jun 55 put
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the package at 4.70
      And a broker-dealer enters Electronic Complex Order D to sell 10 of the pair at 3.15
      And a broker-dealer enters Electronic Complex Order E to buy 10 of the spread at 1.05
      Then order C is rejected under 980NY(d)(4)
      And order D is rejected under 980NY(d)(4)
      And order E is accepted

  Rule: 980NY(d)(4)(i) Two legs of one type on one side
    An order of two calls, or of two puts, is rejected if it buys both or sells both.

    Scenario: Two calls are rejected when both are bought or both sold, and accepted when on opposite sides
      B buys both calls and S sells both. D buys one and sells the other.

      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters Electronic Complex Order B to buy 10 of the pair at 3.15
      And a broker-dealer enters Electronic Complex Order S to sell 10 of the pair at 3.15
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the spread at 1.05
      Then order B is rejected under 980NY(d)(4)(i)
      And order S is rejected under 980NY(d)(4)(i)
      And order D is accepted

    Scenario: Two bought legs are rejected when both are puts, and accepted when one is a call
      C buys two puts. D buys a call and a put.

      Given "the pair" buys 1 Jun 50 put and buys 1 Jun 55 put
      And "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the pair at 3.15
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the straddle at 3.65
      Then order C is rejected under 980NY(d)(4)(i)
      And order D is accepted

    @edge
    Scenario: Three bought calls fall under the next paragraph instead
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 60 call
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the package at 3.60
      Then order C is rejected under 980NY(d)(4)(ii)

  Rule: 980NY(d)(4)(ii) Three or more legs on one side
    With at least three legs, an order that buys them all or sells them all is rejected, whatever their types.

    Background:
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 50 put and buys 1 Jun 55 call

    Scenario: An order that buys three legs is rejected, and one that buys two of them is not
      C buys all three legs. D has only two, a call and a put.

      Given "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the package at 4.70
      And a broker-dealer enters Electronic Complex Order D to buy 10 of the straddle at 3.65
      Then order C is rejected under 980NY(d)(4)(ii)
      And order D is accepted

    Scenario: An order that sells all of its three legs is rejected
      Selling the package sells each leg.

      When a broker-dealer enters Electronic Complex Order C to sell 10 of the package at 4.70
      Then order C is rejected under 980NY(d)(4)(ii)

    Scenario: One leg on the other side is enough
      C buys two legs and sells one. D sells two and buys one.

      Given "the mix" buys 1 Jun 50 call, buys 1 Jun 50 put and sells 1 Jun 55 call
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the mix at 2.50
      And a broker-dealer enters Electronic Complex Order D to sell 10 of the mix at 2.70
      Then order C is accepted
      And order D is accepted

    @edge
    Scenario: Four legs on one side are rejected too
      Given "the four" buys 1 Jun 50 call, buys 1 Jun 55 call, buys 1 Jun 45 put and buys 1 Jun 50 put
      When a broker-dealer enters Electronic Complex Order C to buy 10 of the four at 5.50
      Then order C is rejected under 980NY(d)(4)(ii)
