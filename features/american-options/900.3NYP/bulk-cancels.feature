@assumed
Feature: 900.3NYP Bulk cancels
  The text is not among the filings. We assume what the FIX specification says of a cancel that names no order.

  Background:
    Given these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And a broker-dealer of F1 enters order A to buy 10 Jun 50 calls at 2.05, with sending session S1

  Rule: 900.3NYP One request cancels many orders

    Scenario: All of an MPID's orders are cancelled, in every class
      A and B are F1's. C is not.

      Given a broker-dealer of F1 enters order B to sell 10 ABC Jun 50 calls at 2.15
      And a broker-dealer of F2 enters order C to buy 10 Jun 50 calls at 2.05
      When a bulk cancel arrives, with only mpid F1
      Then order A is cancelled under 900.3NYP
      And order B is cancelled
      And order C rests with 10 at 2.05

    Scenario: A GTC order is spared
      Given a broker-dealer of F1 enters order B to buy 10 Jun 50 calls at 2.05, marked GTC
      When a bulk cancel arrives, with only mpid F1
      Then order B rests with 10 at 2.05

    @edge
    Scenario Outline: The request must name a session or an MPID, and may be narrowed
      Given a broker-dealer of F1 enters order B to buy 10 of the spread at 1.00, with sending session S1
      When a bulk cancel arrives, with <terms>
      Then order A <single>
      And order B <complex>

      Examples:
        | terms                                     | single                | complex               |
        | only session S1                           | is cancelled          | is cancelled          |
        | only session S2                           | rests with 10 at 2.05 | rests with 10 at 1.00 |
        | only session S1 and only mpid F2          | rests with 10 at 2.05 | rests with 10 at 1.00 |
        | only kind both kinds                      | rests with 10 at 2.05 | rests with 10 at 1.00 |
        | only mpid F1 and cancel scope block       | rests with 10 at 2.05 | rests with 10 at 1.00 |
        | only mpid F1 and only kind single orders  | is cancelled          | rests with 10 at 1.00 |
        | only mpid F1 and only kind complex orders | rests with 10 at 2.05 | is cancelled          |
        | only mpid F1 and only kind both kinds     | is cancelled          | is cancelled          |
        | only mpid F1 and only side buy            | is cancelled          | rests with 10 at 1.00 |
        | only mpid F1 and only side sell           | rests with 10 at 2.05 | rests with 10 at 1.00 |
        | only mpid F1 and only class XYZ           | is cancelled          | is cancelled          |
        | only mpid F1 and only class ABC           | rests with 10 at 2.05 | rests with 10 at 1.00 |

    @edge
    Scenario: A Market Maker here is spared, and so is open outcry, but an away Market Maker is not
      Given a market maker of F1 enters order B to buy 10 Jun 50 calls at 2.05
      And a broker-dealer of F1 enters order C to buy 10 Jun 50 calls at 2.05, marked open outcry
      And a market maker of F1 enters order D to buy 10 Jun 50 calls at 2.05, marked away Market Maker
      When a bulk cancel arrives, with only mpid F1
      Then order B rests with 10 at 2.05
      And order C rests with 10 at 2.05
      And order D is cancelled

    @edge
    Scenario: An IOC order that is being auctioned is spared
      Given a broker-dealer of F1 enters order B to buy 10 of the spread at 1.10, marked COA and IOC
      When a bulk cancel arrives, with only mpid F1
      Then the auction is still running

    @edge @reading:auction-always-allocates
    Scenario: Any other auction ends with its order, and takes its responses with it
      Read the other way, no auctioned order can be cancelled, and the auction runs on.

      Given a broker-dealer of F1 enters order B to buy 10 of the spread at 1.10, marked COA
      And a broker-dealer of F1 enters order R to sell 10 of the spread at 1.10, marked GTX
      When a bulk cancel arrives, with only mpid F1
      Then the auction ends early
      And order B is cancelled
      And order R is cancelled
