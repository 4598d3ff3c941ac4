Feature: 980NY(d) Order types, times in force and refused strategies

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.

  Rule: 980NY(d) What a complex order may be
    A heading for the terms that an order may carry and the strategies that are refused.

  Rule: 980NY(d)(1) Limit orders only
    A complex order needs a limit price.

    Scenario: An Electronic Complex Order is accepted only as a Limit Order
      When a broker-dealer enters order C to buy 10 of the spread at 1.05
      And a broker-dealer enters order D to buy 10 of the spread at the market
      Then order C is accepted under 980NY(d)(1)
      And order D is rejected under 980NY(d)(1)

    Scenario Outline: An order with a limit is accepted, be it a debit, zero or a credit
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C is accepted under 980NY(d)(1)

      Examples:
        | side | price |
        | buy  | 1.05  |
        | sell | 1.05  |
        | buy  | 0.00  |
        | buy  | -0.05 |

    Scenario Outline: A market order is rejected
      When a broker-dealer enters order C to <side> 10 of the spread at the market
      Then order C is rejected under 980NY(d)(1)
      And order C does not trade

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: A market order in one series is left to the general rule on orders
      When a broker-dealer enters order A to buy 10 Jun 50 calls at the market
      Then order A is rejected under 900.3NY

  Rule: 980NY(d)(2) Fill-or-kill and all-or-none
    An order may insist on its whole size, at once (FOK) or whenever it can be had (AON). No other instruction is offered.

    Scenario: A FOK order is cancelled and an AON order rests when the whole size is not there
      Each wants 11, and the leg markets have 10 at 1.20.

      When a broker-dealer enters order C to buy 11 of the spread at 1.20, marked FOK
      And a broker-dealer enters order D to buy 11 of the spread at 1.20, marked AON
      Then the remaining 11 of order C are cancelled under 980NY(d)(2)
      And order D rests with 11 at 1.20

    Scenario Outline: An order that can have its whole size trades
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked <mark>
      Then order C <side>s 10 at <price>

      Examples:
        | side | price | mark |
        | buy  | 1.20  | FOK  |
        | buy  | 1.20  | AON  |
        | sell | 0.90  | FOK  |
        | sell | 0.90  | AON  |

    Scenario Outline: A fill-or-kill order one unit or one cent short is cancelled whole
      When a broker-dealer enters order C to <side> <size> of the spread at <price>, marked FOK
      Then order C is cancelled under 980NY(d)(2)
      And order C does not trade
      And the quote in Jun 50 call does not trade

      Examples:
        | side | size | price |
        | buy  | 11   | 1.20  |
        | buy  | 10   | 1.19  |
        | sell | 11   | 0.90  |
        | sell | 10   | 0.91  |

    Scenario Outline: An all-or-none order one unit short rests whole
      When a broker-dealer enters order C to <side> 11 of the spread at <price>, marked AON
      Then order C rests with 11 at <price>
      And order C does not trade

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: The whole size may come from the complex book and the legs together
      Given a broker-dealer enters order R to <contra> 4 of the spread at 1.05
      When a broker-dealer enters order C to <side> <size> of the spread at <price>, marked <mark>
      Then order C <outcome>

      Examples:
        | side | contra | size | price | mark | outcome                        |
        | buy  | sell   | 14   | 1.20  | FOK  | buys 4 at 1.05 and 10 at 1.20  |
        | buy  | sell   | 15   | 1.20  | FOK  | does not trade                 |
        | sell | buy    | 14   | 0.90  | AON  | sells 4 at 1.05 and 10 at 0.90 |
        | sell | buy    | 15   | 0.90  | AON  | does not trade                 |

    Scenario Outline: A resting all-or-none order trades only with an order large enough
      Given a broker-dealer enters order R to <side> 10 of the spread at 1.05, marked AON
      When a broker-dealer enters order C to <contra> <size> of the spread at 1.05
      Then order R <outcome>

      Examples:
        | side | contra | size | outcome          |
        | buy  | sell   | 10   | buys 10 at 1.05  |
        | buy  | sell   | 9    | does not trade   |
        | sell | buy    | 10   | sells 10 at 1.05 |
        | sell | buy    | 9    | does not trade   |

    Scenario: An all-or-none order that cannot be filled does not hold up the order behind it
      Given a broker-dealer enters order A to sell 10 of the spread at 1.05, marked AON
      And a broker-dealer enters order B to sell 10 of the spread at 1.05
      When a broker-dealer bids for 9 of the spread at 1.05
      Then order B sells 9 at 1.05
      And order A rests with 10 at 1.05

    Scenario: A resting all-or-none order waits until the legs can fill all of it
      Given a broker-dealer enters order C to buy 10 of the spread at 1.15, marked AON
      When a broker-dealer offers 9 Jun 50 calls at 2.15
      Then order C does not trade
      When a broker-dealer offers 1 Jun 50 call at 2.15
      Then order C buys 10 at 1.15

    Scenario: A fill-or-kill order sent before the open is cancelled
      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked FOK
      Then order C is cancelled under 980NY(d)(2)
      And order C does not trade

    Scenario Outline: Any other instruction is rejected
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked <mark>
      Then order C is rejected under 980NY(d)(2)

      Examples:
        | side | mark          |
        | buy  | Complex Only  |
        | buy  | MTS 5         |
        | buy  | ISO           |
        | buy  | non-displayed |
        | sell | Complex Only  |

    Scenario: An order with neither instruction may trade in part
      When a broker-dealer enters order C to buy 11 of the spread at 1.20
      Then order C buys 10 at 1.20

    Scenario: A fill-or-kill order that would trade ahead of an auctioned order is cancelled
      # Order C is too large for order S, so its auction starts with that offer still in the book.
      Given a broker-dealer enters order S to sell 10 of the spread at 1.12
      And order C has started an auction to buy 30 of the spread at 1.15, marked AON
      When a broker-dealer enters order B to buy 10 of the spread at 1.12, marked FOK
      Then order B is cancelled under 980NY(d)(2)
      And order B does not trade

  Rule: 980NY(d)(3) IOC, Day and GTC
    An order may last for an instant, for the day, or until it is cancelled.

    Scenario: An IOC order lapses at once, a Day order at the close, and a GTC order stays
      All three bid 1.05, short of the leg markets' 1.20.

      When a broker-dealer enters order A to buy 10 of the spread at 1.05, marked IOC
      And a broker-dealer enters order B to buy 10 of the spread at 1.05, marked Day
      And a broker-dealer enters order C to buy 10 of the spread at 1.05, marked GTC
      Then order A is cancelled under 980NY(d)(3)
      And order B rests with 10 at 1.05
      When the day closes
      Then order B is cancelled
      And order C rests with 10 at 1.05

    Scenario Outline: An IOC order trades what it can and the balance is cancelled
      When a broker-dealer enters order C to <side> 11 of the spread at <price>, marked IOC
      Then order C <side>s 10 at <price>
      And the remaining 1 of order C is cancelled under 980NY(d)(3)

      Examples:
        | side | price |
        | buy  | 1.20  |
        | sell | 0.90  |

    Scenario Outline: An IOC order one cent short is cancelled whole
      When a broker-dealer enters order C to <side> 10 of the spread at <price>, marked IOC
      Then the remaining 10 of order C are cancelled under 980NY(d)(3)

      Examples:
        | side | price |
        | buy  | 1.19  |
        | sell | 0.91  |

    Scenario: An IOC order sent before the open is cancelled
      Given the class has not opened
      When a broker-dealer enters order C to buy 10 of the spread at 1.20, marked IOC
      Then the remaining 10 of order C are cancelled under 980NY(d)(3)

    Scenario Outline: A Day order rests until the close
      When a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked Day
      Then order C rests with 10 at 1.05
      When the day closes
      Then order C is cancelled

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A GTC order outlasts the close and trades the next day
      Given a broker-dealer enters order C to <side> 10 of the spread at 1.05, marked GTC
      When the next day starts
      Then order C rests with 10 at 1.05
      When the class opens
      And a broker-dealer enters order D to <contra> 10 of the spread at 1.05
      Then order C <side>s 10 at 1.05

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario: GTX is no time in force outside an auction
      When a broker-dealer enters order C to buy 10 of the spread at 1.05, marked GTX
      Then order C is rejected

  Rule: 980NY(d)(4) Refused strategies
    A heading for two kinds of strategy whose legs all point one way.
    Our copy does not show whether the filing added them, so we apply them before it too.

    @before:coa-priority
    Scenario: The paragraph was in force before the filing
      Given "the pair" buys 1 Jun 50 put and buys 1 Jun 55 put
      When a broker-dealer enters order C to sell 10 of the pair at 3.15
      Then order C is rejected under 980NY(d)(4)

  Rule: 980NY(d)(4)(i) Two legs of one type on one side
    Two calls, or two puts, that are both bought or both sold are rejected.

    Scenario: An Electronic Complex Order of two legs that buys two calls is rejected
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.15
      Then order C is rejected under 980NY(d)(4)(i)

    Scenario: Two calls are rejected when both are sold, and accepted when one is bought
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to sell 10 of the pair at 3.15
      And a broker-dealer enters order D to sell 10 of the spread at 1.05
      Then order C is rejected under 980NY(d)(4)(i)
      And order D is accepted

    Scenario: Two bought legs are rejected when both are puts, and accepted when one is a call
      Given "the pair" buys 1 Jun 50 put and buys 1 Jun 55 put
      And "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters order C to buy 10 of the pair at 3.15
      And a broker-dealer enters order D to buy 10 of the straddle at 3.65
      Then order C is rejected under 980NY(d)(4)(i)
      And order D is accepted

    Scenario Outline: Two calls or two puts on one side are rejected
      Given "the pair" <legs>
      When a broker-dealer enters order C to <side> 10 of the pair at <price>
      Then order C is rejected under 980NY(d)(4)(i)

      Examples:
        | legs                                        | side | price |
        | buys 1 Jun 50 call and buys 1 Jun 55 call   | buy  | 3.15  |
        | buys 1 Jun 50 call and buys 1 Jun 55 call   | sell | 3.15  |
        | sells 1 Jun 50 call and sells 1 Jun 55 call | buy  | -3.15 |
        | buys 1 Jun 50 put and buys 1 Jun 55 put     | buy  | 3.15  |
        | buys 1 Jun 50 put and buys 1 Jun 55 put     | sell | 3.15  |
        | buys 1 Jun 50 call and buys 2 Sep 50 calls  | buy  | 8.00  |

    Scenario Outline: Two legs that differ in side or in type are accepted
      Given "the pair" <legs>
      When a broker-dealer enters order C to <side> 10 of the pair at 1.05
      Then order C is accepted

      Examples:
        | legs                                       | side |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | buy  |
        | buys 1 Jun 55 put and sells 1 Jun 50 put   | sell |
        | buys 1 Jun 50 call and buys 1 Jun 50 put   | buy  |
        | buys 1 Jun 50 call and buys 1 Jun 50 put   | sell |
        | buys 1 Jun 50 call and sells 1 Jun 50 put  | buy  |

    Scenario: Two bought calls are accepted beside a third that is sold
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and sells 1 Jun 60 call
      When a broker-dealer enters order C to buy 10 of the package at 2.70
      Then order C is accepted

    Scenario: Three bought calls fall under the next paragraph instead
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 60 call
      When a broker-dealer enters order C to buy 10 of the package at 3.60
      Then order C is rejected under 980NY(d)(4)(ii)

    @before:coa-priority
    Scenario: Two bought calls were rejected before the filing too
      Given "the pair" buys 1 Jun 50 call and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 3.15
      Then order C is rejected under 980NY(d)(4)(i)

  Rule: 980NY(d)(4)(ii) Three or more legs on one side
    With at least three legs, an order that buys them all or sells them all is rejected, whatever their types.

    Scenario: A third bought leg turns an accepted Electronic Complex Order into a rejected one
      Given "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      And "the package" buys 1 Jun 50 call, buys 1 Jun 50 put and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the straddle at 3.65
      And a broker-dealer enters order D to buy 10 of the package at 4.70
      Then order C is accepted
      And order D is rejected under 980NY(d)(4)(ii)

    Scenario: An Electronic Complex Order that buys all of its three legs is rejected
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 50 put and buys 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the package at 4.70
      Then order C is rejected under 980NY(d)(4)(ii)

    Scenario: An Electronic Complex Order that sells all of its three legs is rejected
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 50 put and buys 1 Jun 55 call
      When a broker-dealer enters order C to sell 10 of the package at 4.70
      Then order C is rejected under 980NY(d)(4)(ii)

    Scenario Outline: Three or four legs on one side are rejected
      Given "the package" <legs>
      When a broker-dealer enters order C to <side> 10 of the package at <price>
      Then order C is rejected under 980NY(d)(4)(ii)

      Examples:
        | legs                                                                            | side | price |
        | buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put                    | buy  | 4.70  |
        | buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put                    | sell | 4.70  |
        | sells 1 Jun 50 call, sells 1 Jun 55 call and sells 1 Jun 50 put                 | buy  | -4.70 |
        | buys 1 Jun 45 put, buys 2 Jun 50 puts and buys 1 Jun 55 put                     | buy  | 8.00  |
        | buys 1 Jun 50 call, buys 1 Jun 55 call, buys 1 Jun 45 put and buys 1 Jun 50 put | sell | 5.50  |

    Scenario Outline: One leg on the other side is enough
      Given "the package" <legs>
      When a broker-dealer enters order C to <side> 10 of the package at 1.05
      Then order C is accepted

      Examples:
        | legs                                                                             | side |
        | sells 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put                    | buy  |
        | buys 1 Jun 50 call, sells 2 Jun 55 calls and buys 1 Jun 60 call                  | sell |
        | buys 1 Jun 50 call, buys 1 Jun 55 call and sells 1 Jun 50 put                    | buy  |
        | buys 1 Jun 50 call, buys 1 Jun 55 call, buys 1 Jun 45 put and sells 1 Jun 50 put | sell |

    Scenario Outline: A straddle is one leg short of being rejected
      Given "the straddle" buys 1 Jun 50 call and buys 1 Jun 50 put
      When a broker-dealer enters order C to <side> 10 of the straddle at 3.65
      Then order C is accepted

      Examples:
        | side |
        | buy  |
        | sell |

    @before:coa-priority
    Scenario: Three bought legs were rejected before the filing too
      Given "the package" buys 1 Jun 50 call, buys 1 Jun 55 call and buys 1 Jun 50 put
      When a broker-dealer enters order C to buy 10 of the package at 4.70
      Then order C is rejected under 980NY(d)(4)(ii)
