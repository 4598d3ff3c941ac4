Feature: 6.41P-O(a) What is checked, and when

  Background:
    Given the call arbitrage threshold is set to 0.50
    And the intrinsic threshold is set to 10%
    And the away market in Jun 50 call is 8.00 to none
    # With the stock at 60.00, a bid for this call fails from 60.50 up and an offer from 9.20 down.
    # A bid for the Jun 50 put fails from 50.00 up.

  Rule: 6.41P-O(a) Limit orders and quotes in continuous trading
    Limit orders and quotes are checked as they arrive. Open outcry interest is not, unless it is a CTB Order.

    Scenario: A Limit Order and a quote are checked in continuous trading
      A bid for the call fails from 60.00 + 0.50 = 60.50.

      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      And market maker M2 sends quote Q in Jun 50 call at 60.50 to none
      Then order A is rejected under 6.41P-O(b)(2)
      And quote Q is rejected under 6.41P-O(b)(2)

    Scenario: A CTB Order is checked, and other open outcry interest is not
      Both bid the put's strike of 50.00.

      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00, marked open outcry
      And a broker-dealer enters order B to buy 10 Jun 50 puts at 50.00, marked open outcry and CTB
      Then order A is accepted
      And order B is rejected under 6.41P-O(b)(1)

    Scenario Outline: A limit order is checked on arrival
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is rejected under <check>

      Examples:
        | side | series       | price | check            |
        | buy  | Jun 50 puts  | 50.00 | 6.41P-O(b)(1)    |
        | buy  | Jun 50 calls | 60.50 | 6.41P-O(b)(2)    |
        | sell | Jun 50 calls | 9.20  | 6.41P-O(c)(4)(A) |

    Scenario Outline: It makes no difference who sends the order or how long it lasts
      Given the stock trades 100 at 60.00
      When <who> enters order A to buy 10 Jun 50 calls at 60.50, marked <mark>
      Then order A is rejected under 6.41P-O(b)(2)

      Examples:
        | who            | mark |
        | a customer     | GTC  |
        | a market maker | IOC  |
        | a firm         | FOK  |

    Scenario Outline: A quote is checked too, and only its bad side is rejected
      Given the stock trades 100 at 60.00
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q is rejected under <check>
      And quote Q rests with 10 at <good side>

      Examples:
        | series      | quote          | check            | good side |
        | Jun 50 put  | 50.00 to 51.00 | 6.41P-O(b)(1)    | 51.00     |
        | Jun 50 call | 60.50 to 61.00 | 6.41P-O(b)(2)    | 61.00     |
        | Jun 50 call | 7.00 to 9.20   | 6.41P-O(c)(4)(A) | 7.00      |

    Scenario: An order outlives a replacement that fails a check
      Given the stock trades 100 at 60.00
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 9.00
      When the sender changes order A to a price of 60.50
      Then the change to order A is refused under 6.41P-O(b)(2)
      And order A rests with 10 at 9.00

    Scenario Outline: An order in open outcry is not checked
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to <side> 10 <series> at <price>, marked open outcry
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: A CTB Order is checked even in open outcry
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to <side> 10 <series> at <price>, marked open outcry and CTB
      Then order A is rejected under <check>

      Examples:
        | side | series       | price | check            |
        | buy  | Jun 50 puts  | 50.00 | 6.41P-O(b)(1)    |
        | buy  | Jun 50 calls | 60.50 | 6.41P-O(b)(2)    |
        | sell | Jun 50 calls | 9.20  | 6.41P-O(c)(4)(A) |

    Scenario Outline: Outside continuous trading an order for calls is let in
      Given the stock trades 100 at 60.00
      And the class <state>
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A is accepted

      Examples:
        | state          | side | price |
        | has not opened | buy  | 60.50 |
        | has not opened | sell | 9.20  |
        | is halted      | buy  | 60.50 |
        | is halted      | sell | 9.20  |

    Scenario Outline: A resting order is not checked again when the stock moves
      Given the stock trades 100 at 60.00
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      When the stock trades 100 at <new stock price>
      Then order A rests with 10 at <price>

      Examples:
        | side | price | new stock price |
        | buy  | 60.45 | 59.00           |
        | sell | 9.25  | 61.00           |

    Scenario Outline: A change to a failing price is refused, and the order stands
      Given the stock trades 100 at 60.00
      And a broker-dealer enters order A to <side> 10 <series> at <price>
      When the sender changes order A to a price of <new price>
      Then the change to order A is refused under <check>
      And order A rests with 10 at <price>

      Examples:
        | side | series       | price | new price | check            |
        | buy  | Jun 50 puts  | 49.95 | 50.00     | 6.41P-O(b)(1)    |
        | buy  | Jun 50 calls | 60.45 | 60.50     | 6.41P-O(b)(2)    |
        | sell | Jun 50 calls | 9.25  | 9.20      | 6.41P-O(c)(4)(A) |

    Scenario: A change to a passing price goes through
      Given the stock trades 100 at 60.00
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 9.50
      When the sender changes order A to a price of 9.25
      Then order A rests with 10 at 9.25

    Scenario: A change of size is checked against the stock's latest price
      Given the stock trades 100 at 60.00
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 9.25
      And the stock trades 100 at 61.00
      When the sender changes order A to 20
      Then the change to order A is refused under 6.41P-O(c)(4)(A)
      And order A rests with 10 at 9.25

    Scenario: Each day's checks wait for that day's first stock trade
      Given the stock trades 100 at 60.00
      And the next day starts
      And the class opens
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is accepted
      When the stock trades 100 at 60.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.50
      Then order B is rejected under 6.41P-O(b)(2)

    Scenario: The checks pay no heed to a stock trade away from the Primary Market
      Given the stock trades 100 at 60.00
      And the stock trades 100 at 61.00, away from the primary market
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)

    @before:any-size-trade
    Scenario: Before the filing they paid no heed to a trade that was not last-sale eligible
      Given the stock trades 100 at 60.00
      And the stock trades 5 at 61.00, not last-sale eligible
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)

    Scenario: An order that is already in the book when it fails is cancelled
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      When the class opens
      Then order A is cancelled under 6.41P-O(b)(2)

  Rule: 6.41P-O(a)(1) Before the open and around a halt
    What waits in the book is checked once the series opens or reopens. A bid for a put is checked whenever it arrives.

    Scenario: A Limit Order from the pre-open state is checked after the Auction
      A bid for the call fails from 60.00 + 0.50 = 60.50, but not until the series opens.

      Given the class has not opened
      And the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50
      When the class opens
      Then order A is cancelled under 6.41P-O(b)(2)

    Scenario: A Limit Order that rested before a halt is checked again after the Trading Halt Auction
      The bid of 60.50 passes under 61.00 + 0.50 = 61.50. After the halt the bound is 60.00 + 0.50 = 60.50.

      Given the stock trades 100 at 61.00
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      And the class is halted
      When the stock trades 100 at 60.00
      And the class reopens
      Then order A is cancelled under 6.41P-O(b)(2)

    Scenario: A bid for a put meets the Arbitrage Check in the pre-open state
      50.00 is the strike, and 49.95 is one tick under it.

      Given the class has not opened
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters order B to buy 10 Jun 50 puts at 49.95
      Then order A is rejected under 6.41P-O(b)(1)
      And order B is accepted

    Scenario Outline: An order sent before the open is checked when the series opens
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <fails>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <passes>
      Then order A rests with 10 at <fails>
      When the class opens
      Then order A is cancelled under <check>
      And order B rests with 10 at <passes>

      Examples:
        | side | fails | passes | check            |
        | buy  | 60.50 | 60.45  | 6.41P-O(b)(2)    |
        | sell | 9.20  | 9.25   | 6.41P-O(c)(4)(A) |

    Scenario Outline: A quote sent before the open loses only its failing side
      Given the class has not opened
      And the stock trades 100 at 60.00
      And market maker M2 sends quote Q in Jun 50 call at <quote>
      When the class opens
      Then quote Q is cancelled under <check>
      And quote Q rests with 10 at <good side>

      Examples:
        | quote          | check            | good side |
        | 60.50 to 61.00 | 6.41P-O(b)(2)    | 61.00     |
        | 7.00 to 9.20   | 6.41P-O(c)(4)(A) | 7.00      |

    Scenario Outline: An order that rested before a halt is checked again at the reopening
      Given the stock trades 100 at <earlier stock price>
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      When the class is halted
      And the stock trades 100 at 60.00
      Then order A rests with 10 at <price>
      When the class reopens
      Then order A is cancelled under <check>

      Examples:
        | side | price | earlier stock price | check            |
        | buy  | 60.50 | 61.00               | 6.41P-O(b)(2)    |
        | sell | 9.20  | 59.00               | 6.41P-O(c)(4)(A) |

    Scenario: An order sent during a halt is checked at the reopening
      Given the stock trades 100 at 60.00
      And the class is halted
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50
      When the class reopens
      Then order A is cancelled under 6.41P-O(b)(2)

    Scenario: A quote that rested before a halt is checked again too
      Given the stock trades 100 at 59.00
      And market maker M2 sends quote Q in Jun 50 call at none to 9.20
      And the class is halted
      And the stock trades 100 at 60.00
      When the class reopens
      Then quote Q is cancelled under 6.41P-O(c)(4)(A)

    Scenario: An order that would have failed on arrival stays if it passes at the open
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      When the stock trades 100 at 60.05
      And the class opens
      Then order A rests with 10 at 60.50

    Scenario: A failing order is cancelled before it can trade continuously
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 8.00
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 8.00
      When the class opens
      Then order S is cancelled under 6.41P-O(c)(4)(A)
      And order B does not trade

    Scenario: Only the series that opens is checked
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters order B to buy 10 Jun 55 calls at 60.50
      When the Jun 50 call opens
      Then order A is cancelled under 6.41P-O(b)(2)
      And order B rests with 10 at 60.50

    Scenario: A GTC order is checked at the next day's opening
      Given the stock trades 100 at 61.00
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50, marked GTC
      And the next day starts
      When the stock trades 100 at 60.00
      And the class opens
      Then order A is cancelled under 6.41P-O(b)(2)

    Scenario Outline: A bid for a put is checked at once in any state, with no stock trade needed
      Given the class <state>
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters order B to buy 10 Jun 50 puts at 49.95
      And market maker M2 sends quote Q in Jun 50 put at 50.00 to none
      Then order A is rejected under 6.41P-O(b)(1)
      And order B is accepted
      And quote Q is rejected under 6.41P-O(b)(1)

      Examples:
        | state          |
        | has not opened |
        | is halted      |
        | opens          |

    Scenario: An offer of a put waits for the opening like any other order
      Given the class has not opened
      And the stock trades 100 at 60.00
      And the away market in Jun 70 put is 8.00 to 11.00
      When a broker-dealer enters order A to sell 10 Jun 70 puts at 9.20
      Then order A is accepted
      When the class opens
      Then order A is cancelled under 6.41P-O(c)(4)(A)

    Scenario: The check after an auction uses the auction's price, and later orders are back on the NBB
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 9.10
      # The Intrinsic Value is 10.00. Less 10% of the auction price it is 9.00, and less 10% of the NBB it is 9.20.
      When the Jun 50 call opens at an auction price of 10.00
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 9.10
      Then order A rests with 10 at 9.10
      And order B is rejected under 6.41P-O(c)(4)(A)

    Scenario Outline: An order that fails at the opening is cancelled before it can be routed
      With the stock at 60.00 a bid fails from 60.50, and an offer from 10.00 less a tenth of 9.50, which is 9.05.

      Given the class has not opened
      And the stock trades 100 at 60.00
      And the away market in Jun 50 call is 9.50 to 10.50
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at <fails>
      And a broker-dealer enters order B to <side> 10 Jun 50 calls at <passes>
      When the class opens
      Then order A is cancelled under <check>
      And order B is routed under 6.76P-O

      Examples:
        | side | fails | passes | check            |
        | buy  | 60.50 | 60.45  | 6.41P-O(b)(2)    |
        | sell | 9.05  | 9.10   | 6.41P-O(c)(4)(A) |

  Rule: 6.41P-O(a)(2) Rounding down to a tick
    A check's final bound that falls between two ticks is lowered to the tick below it.

    Scenario Outline: The bound on a bid for a call is rounded down to the tick at that price
      Given the class trades in <increments> increments
      And the stock trades 100 at <stock>
      When a broker-dealer enters order A to buy 10 Jun 2 calls at <bound>
      And a broker-dealer enters order B to buy 10 Jun 2 calls at <tick below>
      Then order A is rejected under 6.41P-O(b)(2)
      And order B is accepted

      Examples:
        | increments | stock  | bound | tick below |
        | penny      | 60.00  | 60.50 | 60.45      |
        | penny      | 60.01  | 60.50 | 60.45      |
        | penny      | 60.04  | 60.50 | 60.45      |
        | penny      | 60.05  | 60.55 | 60.50      |
        | penny      | 2.49   | 2.99  | 2.98       |
        | penny      | 2.54   | 3.00  | 2.99       |
        | standard   | 60.09  | 60.50 | 60.40      |
        | standard   | 2.49   | 2.95  | 2.90       |
        | all-penny  | 60.04  | 60.54 | 60.53      |
        | all-penny  | 60.049 | 60.54 | 60.53      |

    Scenario: The sum is rounded, not its parts
      Given the call arbitrage threshold is set to 0.53
      And the stock trades 100 at 60.03
      # 60.56 rounds down to 60.55.
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.55
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)
      And order B is accepted

    Scenario: A strike between two ticks is rounded down as well
      When a broker-dealer enters order A to buy 10 Jun 12.34 puts at 12.30
      And a broker-dealer enters order B to buy 10 Jun 12.34 puts at 12.25
      Then order A is rejected under 6.41P-O(b)(1)
      And order B is accepted

    Scenario Outline: The bound on an offer is also rounded down, once, at the end
      Given the stock trades 100 at <stock>
      And the away market in Jun 50 call is <NBB> to none
      When a broker-dealer enters order A to sell 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <tick above>
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

      # Before rounding, the bounds are 9.24, 9.18 and 9.22.
      Examples:
        | stock | NBB  | bound | tick above |
        | 60.04 | 8.00 | 9.20  | 9.25       |
        | 60.00 | 8.20 | 9.15  | 9.20       |
        | 60.04 | 8.20 | 9.20  | 9.25       |
