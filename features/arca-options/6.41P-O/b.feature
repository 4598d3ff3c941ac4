Feature: 6.41P-O(b) Arbitrage Checks

  Background:
    Given the MPV is 0.01 at every price
    And the Arbitrage Check threshold is 0.50

  Rule: 6.41P-O(b) Checks on bids
    A heading for the two checks that stop a buyer paying more than an option can be worth.

  Rule: 6.41P-O(b)(1) Puts
    A bid for a put must be below the strike price.

    Scenario: A bid for a put at its strike price or higher is rejected
      The strike price is 50.00. A is at it, and the quote is over it.

      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      And market maker M2 sends quote Q in Jun 50 put at 50.02 bid and no offer
      Then Limit Order A is rejected under 6.41P-O(b)(1)
      And quote Q is rejected under 6.41P-O(b)(1)

    Scenario: A bid one cent under the strike price is accepted
      49.99 is under 50.00. The price of the underlying plays no part.

      Given the underlying trades 100 at 10.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 49.99
      Then Limit Order A rests with 10 at 49.99

    @edge
    Scenario: A rejected bid does not trade, even with a cheap offer waiting
      Given a broker-dealer enters order S to sell 10 Jun 50 puts at 2.00
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)
      And order S does not trade

    @edge
    Scenario: Offers of puts and bids for calls may be at the strike price
      Given the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 puts at 50.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 50.00
      Then Limit Order A is accepted
      And Limit Order B is accepted

  Rule: 6.41P-O(b)(2) Calls
    A bid for a call must be below the underlying's last trade on the Primary Market plus a threshold, which the
    Exchange sets. Since the filing a trade of any size counts.

    @also-before:any-size-trade
    Scenario: A bid for a call fails at the last trade plus the threshold
      60.00 + 0.50 = 60.50. A is at that price, B is a cent under it, and the quote is over it.

      Given the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.49
      And market maker M2 sends quote Q in Jun 50 call at 60.51 bid and no offer
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted
      And quote Q is rejected under 6.41P-O(b)(2)

    Scenario: A trade of one share moves the check
      The last trade is the odd lot, so a bid fails from 59.00 + 0.50 = 59.50.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the underlying trades 1 at 59.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 59.50
      Then Limit Order A is rejected under 6.41P-O(b)(2)

    @also-before:any-size-trade
    Scenario: A resting bid that fails is cancelled
      A arrives in the pre-open state. After the Auction it is held against 60.00 + 0.50 = 60.50.

      Given the class is in a pre-open state
      And a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      When the underlying trades 100 at 60.00 on the Primary Market
      And the Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(b)(2)

    @edge @also-before:any-size-trade
    Scenario: The Exchange sets the threshold
      Given the Arbitrage Check threshold is 1.00
      And the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 61.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.99
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted

    @edge @also-before:any-size-trade
    Scenario: Offers of calls and bids for puts are outside this check
      Given the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 60.50
      And a broker-dealer enters Limit Order B to buy 10 Jun 70 puts at 60.50
      Then Limit Order A is accepted
      And Limit Order B is accepted

    @edge @also-before:any-size-trade
    Scenario: A quote in the underlying, or a trade on another market, does not start the check
      Given the underlying is quoted at 59.95 to 60.05
      And the underlying trades 100 at 60.00 on another market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 99.00
      Then Limit Order A is accepted

    @edge
    Scenario: A class is checked against its own underlying, whatever its symbol
      XYZB is a second class on XYZ. ABC's underlying has not traded. A bid fails from 59.50 + 0.50 = 60.00.

      Given class XYZB has the same stock
      And the underlying trades 100 at 59.50 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 XYZB Jun 50 calls at 60.00
      And a broker-dealer enters Limit Order B to buy 10 ABC Jun 50 calls at 60.00
      Then Limit Order A is rejected under 6.41P-O(b)(2)
      And Limit Order B is accepted

    @edge @reading:check-ignores-trades-before-opening
    Scenario: A trade from earlier that morning counts
      Read the other way, a trade before 09:30 does not count, and A is accepted.

      Given at 09:00:00 the underlying trades 100 at 60.00 on the Primary Market
      When at 09:30:00 a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is rejected under 6.41P-O(b)(2)

    @edge @reading:check-uses-earlier-days-trade
    Scenario: The day before's last trade does not count
      Read the other way, yesterday's 60.00 still counts, and A is rejected.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the next day starts
      And the Auction concludes
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is accepted

  @before:any-size-trade
  Rule: 6.41P-O(b)(2) Calls, against the last-sale eligible trade
    Before the filing only a last-sale eligible trade set the price of the underlying.

    Scenario: A trade of one share did not move the check
      The odd lot at 59.00 is passed over, so a bid still fails only from 60.00 + 0.50 = 60.50.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the underlying trades 1 at 59.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 59.50
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is accepted
      And Limit Order B is rejected under 6.41P-O(b)(2)
