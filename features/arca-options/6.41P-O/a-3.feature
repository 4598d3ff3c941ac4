Feature: 6.41P-O(a)(3) Series outside the Price Reasonability Checks
  The class is XYZ. With its underlying at 60.00, a bid for a call would fail from 60.00 + 0.50 = 60.50 up, and a bid
  for the Jun 50 put from 50.00 up. An offer of the Jun 50 call would fail from 60.00 - 50.00 - 10% of 8.00 = 9.20 down.

  Background:
    Given the MPV is 0.01 at every price
    And the Arbitrage Check threshold is 0.50
    And the threshold percentage is 10%
    And the away market in Jun 50 call is 8.00 bid and no offer

  Rule: 6.41P-O(a)(3) Exemptions
    The checks leave these kinds of series alone.

  Rule: 6.41P-O(a)(3)(i) A non-standard deliverable
    Options are exempt where a corporate action has changed the cash or stock that they deliver.

    Scenario: A series with a non-standard deliverable is not checked
      A, B and C are each at a price that fails a check: 50.00, 60.50 and 9.20.

      Given the class has a non-standard deliverable
      And the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 55 calls at 60.50
      And a broker-dealer enters Limit Order C to sell 10 Jun 50 calls at 9.20
      Then Limit Order A rests with 10 at 50.00
      And Limit Order B rests with 10 at 60.50
      And Limit Order C rests with 10 at 9.20

    Scenario: A series with a standard deliverable still is
      Only XYZ is exempt. The bid for the put of another class, ABC, is at its strike price of 60.00.

      Given the class has a non-standard deliverable
      When a broker-dealer enters Limit Order A to buy 10 ABC Jun 60 puts at 60.00
      Then Limit Order A is rejected under 6.41P-O(b)(1)

  Rule: 6.41P-O(a)(3)(ii) An OTC underlying
    Options on an over-the-counter security are exempt.

    Scenario: A series on an OTC underlying is not checked
      A, B and C are each at a price that fails a check: 50.00, 60.50 and 9.20.

      Given the class is OTC
      And the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 55 calls at 60.50
      And a broker-dealer enters Limit Order C to sell 10 Jun 50 calls at 9.20
      Then Limit Order A rests with 10 at 50.00
      And Limit Order B rests with 10 at 60.50
      And Limit Order C rests with 10 at 9.20

    Scenario: A series on a listed underlying still is
      Only XYZ is exempt. The bid for the put of another class, ABC, is at its strike price of 60.00.

      Given the class is OTC
      When a broker-dealer enters Limit Order A to buy 10 ABC Jun 60 puts at 60.00
      Then Limit Order A is rejected under 6.41P-O(b)(1)

  Rule: 6.41P-O(a)(3)(iii) An index
    Index options are exempt.

    Scenario: A series on an index is not checked
      A, B and C are each at a price that fails a check: 50.00, 60.50 and 9.20.

      Given the class is an index class
      And the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 55 calls at 60.50
      And a broker-dealer enters Limit Order C to sell 10 Jun 50 calls at 9.20
      Then Limit Order A rests with 10 at 50.00
      And Limit Order B rests with 10 at 60.50
      And Limit Order C rests with 10 at 9.20

    Scenario: A series on a stock still is
      Only XYZ is exempt. The bid for the put of another class, ABC, is at its strike price of 60.00.

      Given the class is an index class
      When a broker-dealer enters Limit Order A to buy 10 ABC Jun 60 puts at 60.00
      Then Limit Order A is rejected under 6.41P-O(b)(1)

  @also-before:any-size-trade:6.41P-O(a)(3)(v)
  Rule: 6.41P-O(a)(3)(iv) Excluded by the Exchange
    The Exchange may exempt an underlying by Trader Update, to keep the market fair and orderly. The filing only
    renumbered this, from (v).

    Scenario: A series that the Exchange has excluded is not checked
      A, B and C are each at a price that fails a check: 50.00, 60.50 and 9.20.

      Given the class is excluded from the price checks
      And the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters Limit Order B to buy 10 Jun 55 calls at 60.50
      And a broker-dealer enters Limit Order C to sell 10 Jun 50 calls at 9.20
      Then Limit Order A rests with 10 at 50.00
      And Limit Order B rests with 10 at 60.50
      And Limit Order C rests with 10 at 9.20

    Scenario: A series that it has not excluded still is
      With no exclusion, the bid of 50.00 fails at the put's strike price.

      Given the underlying trades 100 at 60.00 on the Primary Market
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      Then Limit Order A is rejected under 6.41P-O(b)(1)

  @before:any-size-trade
  Rule: 6.41P-O(a)(3)(iv) No last-sale eligible trade yet
    Until the filing deleted this, a series was exempt while its underlying had had no last-sale eligible trade on the
    Primary Market since trading opened. We take that opening to be 09:30.

    Scenario: The checks waited for a last-sale eligible trade
      The odd lot does not count, so A is not checked. After the 100 shares, a bid fails from 60.00 + 0.50 = 60.50.

      Given at 09:30:00 the underlying trades 5 at 60.00 on the Primary Market, not last-sale eligible
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is accepted
      When the underlying trades 100 at 60.00 on the Primary Market
      And a broker-dealer enters Limit Order B to buy 10 Jun 50 calls at 60.50
      Then Limit Order B is rejected under 6.41P-O(b)(2)

    @edge @reading:check-opening-is-start-of-day
    Scenario: A trade just before the opening of trading did not end it
      Read the other way, any trade that day ends the exemption, and A is rejected.

      Given at 09:29:59.999 the underlying trades 100 at 60.00 on the Primary Market
      When at 09:30:00 a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is accepted

    @edge @reading:check-opening-is-start-of-day
    Scenario Outline: Nor did an odd lot or a trade elsewhere bring that early trade into use
      Read the other way, the trade at 09:00 has already ended the exemption, and A is rejected.

      Given at 09:00:00 the underlying trades 100 at 60.00 on the Primary Market
      And at 09:30:00 the underlying trades <later trade>
      When a broker-dealer enters Limit Order A to buy 10 Jun 50 calls at 60.50
      Then Limit Order A is accepted

      Examples:
        | later trade                                              |
        | 5 at 60.00 on the Primary Market, not last-sale eligible |
        | 100 at 60.00 on another market                           |

    @edge @reading:check-exempts-put-bids-until-stock-trades
    Scenario: A bid for a put was checked even with no trade in the underlying
      Paragraph (a)(1) checks it whenever it arrives. Read the other way, this exemption wins and A is accepted.

      When a broker-dealer enters Limit Order A to buy 10 Jun 50 puts at 50.00
      Then Limit Order A is rejected under 6.41P-O(b)(1)
