Feature: 980NY(c)(iii) Electronic Complex Orders in the Consolidated Book
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NY(c)(iii) Resting orders

  Rule: 980NY(c)(iii)(A) The CME monitors the leg markets
    What is not executed on arrival is ranked in the Consolidated Book. It trades as soon as a new order or quote in a
    leg can fill a unit of it.

    @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario: The portion that is not executed on arrival is ranked in the Consolidated Book
      The leg markets have 10 at 1.20, which leaves 14 - 10 = 4.

      When a broker-dealer enters Electronic Complex Order C to buy 14 of the spread at 1.20
      Then order C is ranked in the Consolidated Book with 4 at 1.20 under 980NY(c)(iii)(A)

    @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario: A new order in the leg markets executes a resting Electronic Complex Order
      X brings the leg markets from 1.20 to 2.15 - 1.00 = 1.15, for 6 units. R's 1.18 stays out of C's reach.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      And a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.18
      When a broker-dealer enters order X to sell 6 Jun 50 calls at 2.15
      Then order C buys 6 at 1.15 under 980NY(c)(iii)(A)
      And order C is ranked in the Consolidated Book with 4 at 1.15

    @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario: A new quote that stops one cent short leaves it resting
      The leg markets come only to 2.16 - 1.00 = 1.16.

      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.00 to 2.16
      Then order C is ranked in the Consolidated Book with 10 at 1.15

    @edge @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario Outline: An order in either leg executes a resting offer, at the leg markets' price
      Given a broker-dealer enters Electronic Complex Order C to sell 10 of the spread at 0.95
      When a broker-dealer <leg order>
      Then order C sells 10 at <price> under 980NY(c)(iii)(A)

      Examples:
        | leg order                        | price |
        | bids for 10 Jun 50 calls at 2.06 | 0.96  |
        | offers 10 Jun 55 calls at 1.05   | 0.95  |

    @edge @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario Outline: A new order in a leg must make up a permissible ratio
      The leg markets come to 2 x 2.10 - 3 x 1.00 = 1.20, and each unit needs 2 of the new contracts.

      Given "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
      And a broker-dealer enters Electronic Complex Order C to buy 3 of the ratio spread at 1.20
      When a broker-dealer offers <size> Jun 50 calls at 2.10
      Then order C is ranked in the Consolidated Book with <left> at 1.20

      Examples:
        | size | left |
        | 1    | 3    |
        | 2    | 2    |
        | 5    | 1    |

    @edge @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario: Another exchange's price does not execute a resting order
      Given a broker-dealer enters Electronic Complex Order C to buy 10 of the spread at 1.15
      When the away market in Jun 50 call is 2.00 to 2.10
      Then order C is ranked in the Consolidated Book with 10 at 1.15

    @edge @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario Outline: A resting order needs only the sides of the legs that it would trade with
      Given the market maker quotes Jun 55 call at <Jun 55 quote>
      And a broker-dealer enters Electronic Complex Order C to <side> 10 of the spread at <price>
      When the market maker quotes Jun 50 call at <Jun 50 quote>
      Then order C <trades> 10 at <price>

      Examples:
        | side | price | Jun 50 quote            | Jun 55 quote            | trades |
        | buy  | 1.15  | 2.15 offered and no bid | 1.00 bid and no offer   | buys   |
        | sell | 0.95  | 2.05 bid and no offer   | 1.10 offered and no bid | sells  |

    @edge @also-before:coa-priority:980NY(c)(ii)(B)
    Scenario Outline: A resting order is monitored though a better-priced one cannot be filled
      R and S make 20, which is enough for C but not for A.

      Given a broker-dealer enters Electronic Complex Order A to <side> 50 of the spread at <better>, marked AON
      And a broker-dealer enters Electronic Complex Order C to <side> 20 of the spread at 1.05, marked AON
      And a broker-dealer enters Electronic Complex Order R to <contra-side> 10 of the spread at 1.05
      When a broker-dealer enters Electronic Complex Order S to <contra-side> 10 of the spread at 1.05
      Then order C <trades> 20 at 1.05
      And order A does not trade

      Examples:
        | side | contra-side | better | trades |
        | buy  | sell        | 1.06   | buys   |
        | sell | buy         | 1.04   | sells  |

    @edge @also-before:coa-priority:980NY(c)(ii)(B) @reading:legacy-earlier-crossed-side-goes-first
    Scenario Outline: Orders left crossed by a halt trade as if the later side were arriving
      AON orders sit out the reopening. R then goes first, is too small for A, and fills B. Read the other way, A goes
      first and takes both R and S.

      Given the class is halted
      And a broker-dealer enters Electronic Complex Order A to <side> 10 of the spread at <best>, marked AON
      And a broker-dealer enters Electronic Complex Order B to <side> 5 of the spread at 1.05, marked AON
      And a broker-dealer enters Electronic Complex Order R to <contra-side> 5 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order S to <contra-side> 5 of the spread at 1.05
      When the class reopens
      Then order B <trades> 5 at 1.05
      And order A does not trade

      Examples:
        | side | contra-side | best | trades |
        | buy  | sell        | 1.06 | buys   |
        | sell | buy         | 1.04 | sells  |

    @edge @reading:legacy-auctioned-order-takes-legs-meanwhile
    Scenario: A resting COA-eligible order starts its COA once the order ahead of it has traded
      The leg markets come to 2.10 - 1.00 = 1.10. A buys 5, which leaves C the best bid, so C starts a COA.
      Read the other way, C buys the other 5 from the leg markets at once.

      Given a broker-dealer enters Electronic Complex Order A to buy 5 of the spread at 1.17
      And a broker-dealer enters COA-eligible order C to buy 5 of the spread at 1.12
      When the market maker quotes Jun 50 call at 2.00 to 2.10
      Then order C starts a COA
      And order C does not trade

    @edge
    Scenario: Nothing is monitored in a halt, so an order that is locked then starts no COA
      C rests because it is 20 ticks from the leg markets' 1.20.

      Given the tick limit is 10
      And a broker-dealer enters COA-eligible order C to buy 10 of the spread at 1.00
      And the class is halted
      When a broker-dealer offers 10 of the spread at 1.00
      Then order C starts no COA
      And order C is ranked in the Consolidated Book with 10 at 1.00

  @also-before:coa-priority:980NY(c)(ii)(C)
  Rule: 980NY(c)(iii)(B) ATP Holders may trade against resting orders
    ATP Holders can see resting Electronic Complex Orders and send orders against them. For the allocation the text
    points to 964NY(b), which shares by size. We follow paragraph (b), which says time.

    Scenario: An ATP Holder trades against an Electronic Complex Order shown in the Consolidated Book
      C takes 4 of R's 10, which leaves 6.

      When a broker-dealer enters Electronic Complex Order R to sell 10 of the spread at 1.05
      Then order R is ranked in the Consolidated Book with 10 at 1.05
      When a firm enters Electronic Complex Order C to buy 4 of the spread at 1.05
      Then order C buys 4 at 1.05
      And order R is ranked in the Consolidated Book with 6 at 1.05

    @reading:legacy-book-shared-pro-rata
    Scenario: A complex trade is allocated to Customers first and then by time
      The Customer sells 5 of the 17. A came before B, so the other 12 go 10 and 2. Read the other way, they are shared
      by size: 3 to A and 9 to B.

      Given a broker-dealer enters Electronic Complex Order A to sell 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order B to sell 30 of the spread at 1.05
      And a customer enters Electronic Complex Order K to sell 5 of the spread at 1.05
      When a broker-dealer bids for 17 of the spread at 1.05
      Then order K sells 5 at 1.05
      And order A sells 10 at 1.05
      And order B sells 2 at 1.05

    @edge
    Scenario: When crossed orders trade after a halt, a later Customer goes ahead of an earlier order at its price
      The orders meet only above the Complex NBO of 2.00 - 1.00 = 1.00, so the reopening trades nothing. D then takes 2
      from J. B takes J's last 1, then K's 3 at B's own price since K came after it, and only then 2 from S.

      Given the class is halted
      And the away market in Jun 50 call is 2.00 to 2.00
      And a customer enters Electronic Complex Order J to sell 3 of the spread at 1.02
      And a broker-dealer enters Electronic Complex Order S to sell 5 of the spread at 1.02
      And a broker-dealer enters Electronic Complex Order B to buy 6 of the spread at 1.05
      And a customer enters Electronic Complex Order K to sell 3 of the spread at 1.02
      And a broker-dealer enters Electronic Complex Order D to buy 2 of the spread at 1.06
      When the class reopens
      Then order J sells 3 at 1.02
      And order K sells 3 at 1.05
      And order S sells 2 at 1.02
      And order K trades before order S

  @before:coa-priority
  Rule: 980NY(c)(ii)(B) The CME monitors the leg markets, before the filing
    The filing reworded this paragraph and made it (c)(iii)(A). Every scenario there held under it too, except the two
    about a COA.

  @before:coa-priority
  Rule: 980NY(c)(ii)(C) ATP Holders may trade against resting orders, before the filing
    The filing only renumbered this paragraph, as (c)(iii)(B). Every scenario there held under it too.
