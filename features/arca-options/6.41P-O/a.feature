Feature: 6.41P-O(a) When the Price Reasonability Checks apply
  With the underlying at 60.00, a bid for the Jun 50 call fails the Arbitrage Check from 60.00 + 0.50 = 60.50 up. Its
  Intrinsic Value is 10.00, so an offer fails from 10.00 - 10% of the NBB of 8.00 = 9.20 down.
  A bid for the Jun 50 put fails from its strike of 50.00 up.

  Background:
    Given the MPV is 0.01 at every price
    And the Arbitrage Check threshold is 0.50
    And the threshold percentage is 10%
    And the away market in Jun 50 call is 8.00 bid and no offer

  Rule: 6.41P-O(a) Limit Orders and quotes in continuous trading
    Limit Orders and quotes are checked as they arrive. Open outcry interest is not, unless it is a CTB Order.

    Background:
      Given the underlying trades 100 at 60.00 on the Primary Market

    Scenario: A Limit Order and a quote are checked in continuous trading
      Both bid 60.00 + 0.50 = 60.50, the lowest price that fails.

      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      And market maker M2 sends quote Q in Jun 50 call at 60.50 bid and no offer
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And quote Q is rejected under 6.41P-O(b)(2)

    Scenario: A CTB Order is checked, and other open outcry interest is not
      Both bid the put's strike of 50.00, which fails the Arbitrage Check.

      When a broker-dealer represents Limit Order A in open outcry to buy 10 Jun 50 puts at 50.00
      And a broker-dealer represents CTB Order B in open outcry to buy 10 Jun 50 puts at 50.00
      Then Limit Order A is accepted
      And CTB Order B is rejected under 6.41P-O(b)(1)

    @edge @reading:check-rejects-whole-quote
    Scenario: A quote is checked too, and only its bad side is rejected
      The offer of 9.20 fails. Read the other way, the bid of 7.00 is rejected with it.

      When market maker M2 sends quote Q in Jun 50 call at 7.00 to 9.20
      Then quote Q is rejected under 6.41P-O(c)(4)(A)
      And quote Q rests with 10 at 7.00

    @edge @reading:check-failed-replace-cancels-original
    Scenario: An order outlives a replacement that fails a check
      Read the other way, A is cancelled when its replacement fails.

      Given a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 9.00
      When the sender changes Limit Order A to a price of 60.50
      Then the change to Limit Order A is refused under 6.41P-O(b)(2)
      And Limit Order A rests with 10 at 9.00

    @edge @reading:check-resting-orders-on-each-stock-trade
    Scenario: A resting order is not checked again when the underlying moves
      A new bid would now fail from 59.00 + 0.50 = 59.50. Read the other way, the trade at 59.00 cancels A.

      Given a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.40
      When the underlying trades 100 at 59.00 on the Primary Market
      Then Limit Order A rests with 10 at 60.40

    @edge
    Scenario: A trade away from the Primary Market does not move the checks
      Given the underlying trades 100 at 61.00 on another market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is rejected under 6.41P-O(b)(2)

    @edge @before:any-size-trade
    Scenario: Before the filing, nor did a trade that was not last-sale eligible
      Given the underlying trades 5 at 61.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is rejected under 6.41P-O(b)(2)

    @edge
    Scenario: Outside continuous trading a bid for a call is let in, and cancelled later
      Given the class is in a pre-open state
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is accepted
      When the Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(b)(2)

  Rule: 6.41P-O(a)(1) The pre-open state and trading halts
    What waits on the Consolidated Book is checked once the Auction or the Trading Halt Auction is over.
    A bid for a put meets the Arbitrage Check whenever it arrives.

    Scenario: A Limit Order from the pre-open state is checked after the Auction
      A's 60.50 fails at 60.00 + 0.50, but not until the Auction is over. B's 60.49 passes.

      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.49
      Then Limit Order A rests with 10 at 60.50
      When the Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(b)(2)
      And Limit Order B rests with 10 at 60.49

    Scenario: A Limit Order that rested before a halt is checked again after the Trading Halt Auction
      The bid of 60.50 passes while bids fail from 61.00 + 0.50 = 61.50. After the halt they fail from 60.50.

      Given the underlying trades 100 at 61.00 on the Primary Market
      And a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      And the class is halted
      When the underlying trades 100 at 60.00 on the Primary Market
      And the Trading Halt Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(b)(2)

    Scenario: A bid for a put meets the Arbitrage Check in the pre-open state
      50.00 is the strike, and 49.99 is a cent under it.

      Given the class is in a pre-open state
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 puts at 49.99
      Then Limit Order A is rejected under 6.41P-O(b)(1)
      And Limit Order B is accepted

    @edge
    Scenario: An offer of a put waits for the opening like any other order
      The put's Intrinsic Value is 70.00 - 60.00 = 10.00, so an offer fails from 10.00 - 0.80 = 9.20 down.

      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      And the away market in Jun 70 put is 8.00 to 11.00
      When a broker-dealer enters Limit Order A to sell 10 Jun 70 puts at 9.20
      Then Limit Order A is accepted
      When the Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(c)(4)(A)

    @edge
    Scenario: A quote that fails after the Auction is cancelled before it can trade
      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 8.00
      And market maker M2 sends quote Q in Jun 50 call at 8.00 offered and no bid
      When the Auction concludes
      Then quote Q is cancelled under 6.41P-O(c)(4)(A)
      And Limit Order B does not trade

    @edge @reading:check-skips-orders-sent-in-halt
    Scenario: An order sent during a halt is checked at the reopening
      Read the other way, A is not checked at this reopening and goes on resting at 60.50.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the class is halted
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A rests with 10 at 60.50
      When the Trading Halt Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(b)(2)

    @edge @reading:check-gtc-again-only-after-halt
    Scenario: A GTC order is checked at the next day's opening
      Read the other way, A goes on resting at 60.50, since there has been no halt.

      Given the underlying trades 100 at 61.00 on the Primary Market
      And a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50, marked GTC
      And the next day starts
      When the underlying trades 100 at 60.00 on the Primary Market
      And the Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(b)(2)

    @edge @reading:check-auction-price-outlasts-opening
    Scenario: The check after the Auction uses the Auction Price, and a later order is back on the NBB
      A is above 10.00 - 10% of the Auction Price = 9.00. B is not above 10.00 - 10% of the NBB = 9.20.
      Read the other way, the Auction Price still counts when B arrives, and B is accepted.

      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      And a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.10
      When the Auction concludes at an Auction Price of 10.00
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 9.10
      Then Limit Order A rests with 10 at 9.10
      And Limit Order B is rejected under 6.41P-O(c)(4)(A)

  Rule: 6.41P-O(a)(2) Rounding down to the MPV
    A check's result that falls between two valid prices is lowered to the one below.

    Background:
      Given the MPV is 0.01 under 3.00 and 0.05 from there

    Scenario: The Arbitrage Check is rounded down
      60.04 + 0.50 = 60.54 rounds down to 60.50. So a bid of 60.50 fails, though it is under 60.54.

      Given the underlying trades 100 at 60.04 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.45
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted

    Scenario: A result that fits the MPV is left alone
      60.05 + 0.50 = 60.55 is a multiple of 0.05, so a bid of 60.50 now passes.

      Given the underlying trades 100 at 60.05 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.55
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted

    Scenario: The Intrinsic Value Check is rounded down too
      60.04 - 50.00 - 0.80 = 9.24 rounds down to 9.20, and not to the nearer 9.25.

      Given the underlying trades 100 at 60.04 on the Primary Market
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.20
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 9.25
      Then Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And Limit Order B is accepted

    @edge @reading:check-rounds-each-step
    Scenario: The sum is rounded, not its parts
      60.03 + 0.53 = 60.56 rounds down to 60.55. Read the other way, 60.00 + 0.53 rounds to 60.50, and B is rejected.

      Given the Arbitrage Check threshold is 0.53
      And the underlying trades 100 at 60.03 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.55
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted

    @edge
    Scenario: A strike between two valid prices is rounded down as well
      When a broker-dealer enters Limit Order A to buy 10 Jun 12.34 puts at 12.30
      And a broker-dealer enters Limit Order B to buy 10 Jun 12.34 puts at 12.25
      Then Limit Order A is rejected under 6.41P-O(b)(1)
      And Limit Order B is accepted

    @edge
    Scenario Outline: The MPV that counts is the one at the result's own price
      Given the MPV is <MPV>
      And the underlying trades 100 at <last trade> on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 2 calls at <fails>
      And a broker-dealer enters Limit Order B to buy 10 Jun 2 calls at <passes>
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted

      Examples:
        | MPV                                 | last trade | fails | passes |
        | 0.01 under 3.00 and 0.05 from there | 2.49       | 2.99  | 2.98   |
        | 0.01 under 3.00 and 0.05 from there | 2.54       | 3.00  | 2.99   |
        | 0.05 under 3.00 and 0.10 from there | 60.09      | 60.50 | 60.40  |
        | 0.01 at every price                 | 60.049     | 60.54 | 60.53  |
