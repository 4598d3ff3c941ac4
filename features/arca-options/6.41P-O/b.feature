Feature: 6.41P-O(b) Arbitrage Checks

  Background:
    Given the call arbitrage threshold is set to 0.50

  Rule: 6.41P-O(b) Checks on bids
    A heading for the two checks that stop a buyer paying more than an option can be worth.

  Rule: 6.41P-O(b)(1) Puts
    A bid for a put must be below the strike.

    Scenario Outline: A bid for a put at its strike or higher is rejected
      Given the class trades in all-penny increments
      When a broker-dealer enters order A to buy 10 <series> at <price>
      Then order A is <outcome>

      Examples:
        | series       | price | outcome                      |
        | Jun 50 puts  | 49.99 | accepted                     |
        | Jun 50 puts  | 50.00 | rejected under 6.41P-O(b)(1) |
        | Jun 50 puts  | 50.01 | rejected under 6.41P-O(b)(1) |
        | Jun 2.5 puts | 2.49  | accepted                     |
        | Jun 2.5 puts | 2.50  | rejected under 6.41P-O(b)(1) |

    Scenario: A quote's bid for a put meets the same bound
      When market maker M2 sends quote Q in Jun 50 put at 50.00 to none
      And market maker M3 sends quote U in Jun 50 put at 49.95 to none
      Then quote Q is rejected under 6.41P-O(b)(1)
      And quote U rests with 10 at 49.95

    Scenario Outline: The stock's price makes no difference to a put
      Given the stock trades 100 at <stock>
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      And a broker-dealer enters order B to buy 10 Jun 50 puts at 49.95
      Then order A is rejected under 6.41P-O(b)(1)
      And order B is accepted

      Examples:
        | stock |
        | 10.00 |
        | 90.00 |

    Scenario: A rejected bid does not trade, even with a cheap offer waiting
      Given a broker-dealer enters order S to sell 10 Jun 50 puts at 2.00
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)
      And order S does not trade

    Scenario: Offers of puts and bids for calls may be at the strike
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to sell 10 Jun 50 puts at 50.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 50.00
      Then order A is accepted
      And order B is accepted

  Rule: 6.41P-O(b)(2) Calls
    A bid for a call must be below the stock's last Primary Market price plus a threshold. A trade of any size sets that price.

    Scenario: A class whose symbol is not its stock's is checked against that stock
      Given class XYZB has the same stock
      And the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 XYZB Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)

    Scenario Outline: A bid for a call at the stock price plus the threshold, or higher, is rejected
      Given the class trades in all-penny increments
      And the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <price>
      Then order A is <outcome>

      Examples:
        | price | outcome                      |
        | 60.49 | accepted                     |
        | 60.50 | rejected under 6.41P-O(b)(2) |
        | 60.51 | rejected under 6.41P-O(b)(2) |

    Scenario: A quote's bid for a call meets the same bound
      Given the stock trades 100 at 60.00
      When market maker M2 sends quote Q in Jun 50 call at 60.50 to none
      And market maker M3 sends quote U in Jun 50 call at 60.45 to none
      Then quote Q is rejected under 6.41P-O(b)(2)
      And quote U rests with 10 at 60.45

    Scenario: The Exchange sets the threshold
      Given the call arbitrage threshold is set to 1.00
      And the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 61.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.95
      Then order A is rejected under 6.41P-O(b)(2)
      And order B is accepted

    Scenario Outline: The bound follows the last Primary Market trade, however small
      Given the stock trades 100 at 60.00
      And the stock trades <next trade>
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to buy 10 Jun 50 calls at <tick below>
      Then order A is rejected under 6.41P-O(b)(2)
      And order B is accepted

      Examples:
        | next trade                                 | bound | tick below |
        | 100 at 61.00                               | 61.50 | 61.45      |
        | 100 at 59.00                               | 59.50 | 59.45      |
        | 1 at 59.00, not last-sale eligible         | 59.50 | 59.45      |
        | 100 at 59.00, away from the primary market | 60.50 | 60.45      |

    Scenario: An odd lot alone is enough to start the check
      Given the stock trades 1 at 60.00, not last-sale eligible
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)

    Scenario: A quote in the stock, with no trade, sets no bound
      Given the stock is quoted at 59.95 to 60.05
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 99.00
      Then order A is accepted

    Scenario: A resting bid for a call that fails is cancelled
      Given the class has not opened
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.45
      When the stock trades 100 at 60.00
      And the class opens
      Then order A is cancelled under 6.41P-O(b)(2)
      And order B rests with 10 at 60.45

    Scenario: Offers of calls and bids for puts are outside this check
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 60.50
      And a broker-dealer enters order B to buy 10 Jun 70 puts at 60.50
      Then order A is accepted
      And order B is accepted

    Scenario: A stock trade from earlier that morning counts
      Given at 09:00:00 the stock trades 100 at 60.00
      When at 09:30:00 a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)

    Scenario: One stock's trade sets no bound in another class
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 ABC Jun 50 calls at 60.50
      Then order A is accepted

    Scenario: The day before's last trade sets no bound
      Given the stock trades 100 at 60.00
      And the next day starts
      And the class opens
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is accepted

  @before:any-size-trade
  Rule: 6.41P-O(b)(2) Calls, against the last eligible trade
    Before the filing only a last-sale eligible trade set the stock's price.

    Scenario Outline: Before the filing: a bid for a call at the stock price plus the threshold, or higher, is rejected
      Given the class trades in all-penny increments
      And the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <price>
      Then order A is <outcome>

      Examples:
        | price | outcome                      |
        | 60.49 | accepted                     |
        | 60.50 | rejected under 6.41P-O(b)(2) |
        | 60.51 | rejected under 6.41P-O(b)(2) |

    Scenario: Before the filing: a quote's bid for a call meets the same bound
      Given the stock trades 100 at 60.00
      When market maker M2 sends quote Q in Jun 50 call at 60.50 to none
      And market maker M3 sends quote U in Jun 50 call at 60.45 to none
      Then quote Q is rejected under 6.41P-O(b)(2)
      And quote U rests with 10 at 60.45

    Scenario: Before the filing: the Exchange sets the threshold
      Given the call arbitrage threshold is set to 1.00
      And the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 61.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.95
      Then order A is rejected under 6.41P-O(b)(2)
      And order B is accepted

    Scenario Outline: Before the filing: the bound follows the last Primary Market trade that is last-sale eligible
      Given the stock trades 100 at 60.00
      And the stock trades <next trade>
      When a broker-dealer enters order A to buy 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to buy 10 Jun 50 calls at <tick below>
      Then order A is rejected under 6.41P-O(b)(2)
      And order B is accepted

      Examples:
        | next trade                                 | bound | tick below |
        | 100 at 61.00                               | 61.50 | 61.45      |
        | 100 at 59.00                               | 59.50 | 59.45      |
        | 1 at 59.00, not last-sale eligible         | 60.50 | 60.45      |
        | 100 at 59.00, away from the primary market | 60.50 | 60.45      |

    Scenario: Before the filing: an odd lot alone is not enough to start the check
      Given the stock trades 1 at 60.00, not last-sale eligible
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is accepted

    Scenario: Before the filing: a quote in the stock, with no trade, sets no bound
      Given the stock is quoted at 59.95 to 60.05
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 99.00
      Then order A is accepted

    Scenario: Before the filing: a resting bid for a call that fails is cancelled
      Given the class has not opened
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.45
      When the stock trades 100 at 60.00
      And the class opens
      Then order A is cancelled under 6.41P-O(b)(2)
      And order B rests with 10 at 60.45

    Scenario: Before the filing: offers of calls and bids for puts are outside this check
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 60.50
      And a broker-dealer enters order B to buy 10 Jun 70 puts at 60.50
      Then order A is accepted
      And order B is accepted
