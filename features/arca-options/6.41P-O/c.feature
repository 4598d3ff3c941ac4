Feature: 6.41P-O(c) Intrinsic Value Checks
  With the underlying at 60.00, the Jun 50 call and the Jun 70 put each have an Intrinsic Value of 10.00.
  The threshold is 10% of the NBB of 8.00, which is 0.80. So an offer fails from 9.20 down.

  Background:
    Given the MPV is 0.01 at every price
    And the threshold percentage is 10%
    And these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 8.00 | 11.00 |
      | Jun 70 put  | 8.00 | 11.00 |

  Rule: 6.41P-O(c) Checks on offers
    A heading for the check that stops a seller taking far less than an option is worth on exercise.

  Rule: 6.41P-O(c)(1) The Intrinsic Value of a put
    It is the strike price less the last trade on the Primary Market. Since the filing a trade of any size counts.

    @also-before:any-size-trade
    Scenario: A put's Intrinsic Value decides which offers fail
      70.00 - 60.00 = 10.00. Less the threshold of 0.80, an offer fails from 9.20 down.

      Given the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to sell 10 Jun 70 puts at 9.20
      And a broker-dealer enters Limit Order B to sell 10 Jun 70 puts at 9.21
      Then the Intrinsic Value of the Jun 70 put is 10.00
      And Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And Limit Order B is accepted

    Scenario: A trade of one share moves a put's Intrinsic Value
      70.00 - 59.00 = 11.00, so an offer now fails from 11.00 - 0.80 = 10.20 down.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the underlying trades 1 at 59.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to sell 10 Jun 70 puts at 10.20
      Then the Intrinsic Value of the Jun 70 put is 11.00
      And Limit Order A is rejected under 6.41P-O(c)(4)(A)

    @edge @also-before:any-size-trade
    Scenario Outline: A put's Intrinsic Value follows the Primary Market alone, even below zero
      Given the underlying trades 100 at 60.00 on the Primary Market
      When the underlying trades 100 at <next trade>
      Then the Intrinsic Value of the Jun 70 put is <value>

      Examples:
        | next trade                  | value |
        | 71.00 on the Primary Market | -1.00 |
        | 71.00 on another market     | 10.00 |

  @before:any-size-trade
  Rule: 6.41P-O(c)(1) The Intrinsic Value of a put, from the last-sale eligible trade
    Before the filing only a last-sale eligible trade set the price of the underlying.

    Scenario: A trade of one share did not move a put's Intrinsic Value
      The odd lot is passed over, so it stays at 70.00 - 60.00 = 10.00, and 10.20 is above 10.00 - 0.80.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the underlying trades 1 at 59.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to sell 10 Jun 70 puts at 10.20
      Then the Intrinsic Value of the Jun 70 put is 10.00
      And Limit Order A is accepted

  Rule: 6.41P-O(c)(2) The Intrinsic Value of a call
    It is the last trade on the Primary Market less the strike price. Since the filing a trade of any size counts.

    @also-before:any-size-trade
    Scenario: A call's Intrinsic Value decides which offers fail
      60.00 - 50.00 = 10.00. Less the threshold of 0.80, an offer fails from 9.20 down.

      Given the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.20
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 9.21
      Then the Intrinsic Value of the Jun 50 call is 10.00
      And Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And Limit Order B is accepted

    Scenario: A trade of one share moves a call's Intrinsic Value
      61.00 - 50.00 = 11.00, so an offer now fails from 11.00 - 0.80 = 10.20 down.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the underlying trades 1 at 61.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 10.20
      Then the Intrinsic Value of the Jun 50 call is 11.00
      And Limit Order A is rejected under 6.41P-O(c)(4)(A)

    @edge @also-before:any-size-trade
    Scenario Outline: A call's Intrinsic Value follows the Primary Market alone, even below zero
      Given the underlying trades 100 at 60.00 on the Primary Market
      When the underlying trades 100 at <next trade>
      Then the Intrinsic Value of the Jun 50 call is <value>

      Examples:
        | next trade                  | value |
        | 49.00 on the Primary Market | -1.00 |
        | 49.00 on another market     | 10.00 |

  @before:any-size-trade
  Rule: 6.41P-O(c)(2) The Intrinsic Value of a call, from the last-sale eligible trade
    Before the filing only a last-sale eligible trade set the price of the underlying.

    Scenario: A trade of one share did not move a call's Intrinsic Value
      The odd lot is passed over, so it stays at 60.00 - 50.00 = 10.00, and 10.20 is above 10.00 - 0.80.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the underlying trades 1 at 61.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 10.20
      Then the Intrinsic Value of the Jun 50 call is 10.00
      And Limit Order A is accepted

  Rule: 6.41P-O(c)(3) Intermarket sweep orders
    An ISO to sell is spared this check.

    Background:
      Given the underlying trades 100 at 60.00 on the Primary Market

    Scenario: An ISO to sell is spared the Intrinsic Value Check
      Both offer 60.00 - 50.00 - 0.80 = 9.20, a price that fails. Only A is an ISO.

      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.20, marked ISO
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 9.20
      Then Limit Order A rests with 10 at 9.20
      And Limit Order B is rejected under 6.41P-O(c)(4)(A)

    Scenario: An ISO to buy still meets the Arbitrage Check
      It bids the put's strike price of 70.00.

      When a broker-dealer enters Limit Order A to buy 10 Jun 70 puts at 70.00, marked ISO
      Then Limit Order A is rejected under 6.41P-O(b)(1)

    @edge
    Scenario: A resting ISO survives the check at a reopening
      Given a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.20, marked ISO
      And the class is halted
      When the Trading Halt Auction concludes
      Then Limit Order A rests with 10 at 9.20

  Rule: 6.41P-O(c)(4) Puts and calls
    A heading for the check itself and for its threshold.

  Rule: 6.41P-O(c)(4)(A) An offer too far below the Intrinsic Value
    An offer must be above the Intrinsic Value less a threshold. Otherwise it is rejected or, if resting, cancelled.

    Background:
      Given the underlying trades 100 at 60.00 on the Primary Market

    Scenario: An offer at the Intrinsic Value less the threshold, or lower, is rejected
      For both series 10.00 - 0.80 = 9.20. A is at that price, and the quote is under it.

      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.20
      And market maker M2 sends quote Q in Jun 70 put at 9.10 offered and no bid
      Then Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And quote Q is rejected under 6.41P-O(c)(4)(A)

    Scenario: An offer one cent higher rests, and is cancelled once it fails
      9.21 is above 9.20. After the halt an offer fails from 60.01 - 50.00 - 0.80 = 9.21 down.

      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.21
      Then Limit Order A rests with 10 at 9.21
      When the class is halted
      And the underlying trades 100 at 60.01 on the Primary Market
      And the Trading Halt Auction concludes
      Then Limit Order A is cancelled under 6.41P-O(c)(4)(A)

    @edge
    Scenario: The Exchange sets the threshold percentage
      20% of 8.00 is 1.60, so an offer fails from 8.40 down.

      Given the threshold percentage is 20%
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 8.40
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 8.41
      Then Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And Limit Order B is accepted

    @edge
    Scenario: A bid, or an offer of an option that is out of the money, may be at any low price
      Given the away market in Jun 70 call is 0.05 to 0.10
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 0.01
      And a broker-dealer enters Limit Order B to sell 10 Jun 70 calls at 0.01
      Then Limit Order A is accepted
      And Limit Order B is accepted

  Rule: 6.41P-O(c)(4)(B) What the threshold percentage is taken of
    The NBB, except just after an Auction, when the Auction Price comes first and the lower Auction Collar second.
    The NBBO is not adjusted. With no Intrinsic Value there is no check.

    Scenario: The threshold is a percentage of the NBB
      10% of an NBB of 5.00 is 0.50, so an offer fails from 60.00 - 50.00 - 0.50 = 9.50 down.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the away market in Jun 50 call is 5.00 to 11.00
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.50
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 9.51
      Then Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And Limit Order B is accepted

    Scenario: After an Auction the threshold follows the Auction Price, else the lower Auction Collar, else the NBB
      The Intrinsic Value is 10.00. Less 10% of 9.00, of 8.50 and of 8.00, offers fail from 9.10, 9.15 and 9.20 down.

      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      And a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.10
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 9.15
      And a broker-dealer enters Limit Order C to sell 10 Jun 50 calls at 9.20
      When the Auction concludes at an Auction Price of 9.00 with a lower Auction Collar of 8.50
      Then Limit Order A is cancelled under 6.41P-O(c)(4)(A)
      And Limit Order B rests with 10 at 9.15
      When the class is halted
      And the Trading Halt Auction concludes with a lower Auction Collar of 8.50
      Then Limit Order B is cancelled under 6.41P-O(c)(4)(A)
      And Limit Order C rests with 10 at 9.20
      When the class is halted
      And the Trading Halt Auction concludes
      Then Limit Order C is cancelled under 6.41P-O(c)(4)(A)

    Scenario: An offer is not checked until there is an Intrinsic Value
      A arrives before the underlying has traded. After the trade, an offer fails from 60.00 - 50.00 - 0.80 = 9.20 down.

      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 8.10
      Then Limit Order A rests with 10 at 8.10
      When the underlying trades 100 at 60.00 on the Primary Market
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at 8.10
      Then Limit Order B is rejected under 6.41P-O(c)(4)(A)

    @edge @reading:check-adjusted-nbbo-means-another-correction
    Scenario: The NBBO is not adjusted for an away bid that an ISO has swept
      The away bid of 8.00 is still published, so an offer fails from 9.20 down. On the next bid, 5.00, it would be
      9.50. Read the other way, "adjusted" means some other correction, which is not made either, and A still rests.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And a customer bids for 10 Jun 50 calls at 5.00
      And a broker-dealer offers 10 Jun 50 calls at 8.00, marked ISO
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.25
      Then Limit Order A rests with 10 at 9.25

    @edge
    Scenario Outline: A better bid here sets the NBB, unless it is not displayed
      Given the underlying trades 100 at 60.00 on the Primary Market
      And a customer bids for 10 Jun 50 calls at 9.00, marked <mark>
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at <fails>
      And a broker-dealer enters Limit Order B to sell 10 Jun 50 calls at <passes>
      Then Limit Order A is rejected under 6.41P-O(c)(4)(A)
      And Limit Order B is accepted

      Examples:
        | mark          | fails | passes |
        | Day           | 9.10  | 9.11   |
        | non-displayed | 9.20  | 9.21   |

    @edge @reading:check-auction-price-outlasts-opening
    Scenario: An order that arrives after the opening is back on the NBB
      Read the other way, the Auction Price still counts, so offers fail only from 9.10 down and A is accepted.

      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      And the Auction concludes at an Auction Price of 9.00
      When 1 ms later a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.20
      Then Limit Order A is rejected under 6.41P-O(c)(4)(A)

    @edge @reading:check-nbb-taken-before-cancels
    Scenario: A bid that fails at the opening does not set the NBB for the offers
      Read the other way, B's 60.50 is the NBB, so offers fail only from 10.00 - 6.05 = 3.95 down and S stays.

      Given the class is in a pre-open state
      And the Arbitrage Check threshold is 0.50
      And the underlying trades 100 at 60.00 on the Primary Market
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters Limit Order S to sell 10 Jun 50 calls at 9.20
      When the Auction concludes
      Then Limit Order B is cancelled under 6.41P-O(b)(2)
      And Limit Order S is cancelled under 6.41P-O(c)(4)(A)

    @edge @reading:check-zero-threshold-without-nbb
    Scenario: With no NBB an arriving offer is not checked
      Read the other way, the threshold is zero, so offers fail from 10.00 down and A is rejected.

      Given the underlying trades 100 at 60.00 on the Primary Market
      And the away market in Jun 50 call is 11.00 offered and no bid
      When a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 0.01
      Then Limit Order A rests with 10 at 0.01

    @edge
    Scenario: With no NBB an Auction Price is enough for the check
      Given the class is in a pre-open state
      And the underlying trades 100 at 60.00 on the Primary Market
      And the away market in Jun 50 call is 11.00 offered and no bid
      And a broker-dealer enters Limit Order A to sell 10 Jun 50 calls at 9.10
      When the Auction concludes at an Auction Price of 9.00
      Then Limit Order A is cancelled under 6.41P-O(c)(4)(A)
