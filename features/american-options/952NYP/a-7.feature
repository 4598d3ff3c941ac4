Feature: 952NYP(a)(7) The Auction Trigger
  No Market Maker is assigned, and we take 2.00 to 2.20 and 1.00 to 1.10 to be Legal Width Quotes. So the Auction
  comes as soon as there is an Auction Trigger. It is 10:00 unless a step names a time.
  A step such as "the class opens" or "the class is halted" sets the options' state directly, with no Auction.

  Background:
    Given the class has no market makers
    And the class is in a pre-open state
    And the away market in Jun 50 call is 2.00 to 2.20

  Rule: 952NYP(a)(7) The stock's Primary Market starts the Auction Process
    What the Primary Market publishes about the stock sets off the Auction Process in the options on it.

    Background:
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10

    Scenario: The Auction Trigger comes from the Primary Market alone
      Both trades are at 50.05, within the quote. Only the second is on the Primary Market, and B then meets S.

      When the Primary Market quotes the stock at 50.00 to 50.10
      And another market reports a trade of 100 shares at 50.05
      Then order B does not trade
      When the Primary Market reports a trade of 100 shares at 50.05
      Then order B buys 10 at 2.10

    Scenario: A trade outside the quote is no Auction Trigger, even if the quote then moves
      50.11 is a cent over the offer that stood when it traded.

      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.11
      And the Primary Market quotes the stock at 50.10 to 50.20
      Then order B does not trade

    @edge
    Scenario Outline: The trade must be at or within the quote
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at <price>
      Then order B <outcome>

      Examples:
        | price | outcome         |
        | 49.99 | does not trade  |
        | 50.00 | buys 10 at 2.10 |
        | 50.10 | buys 10 at 2.10 |
        | 50.11 | does not trade  |

    @edge @reading:opening-quote-must-precede-trade
    Scenario: The trade may come first, and waits for a two-sided quote
      Read the other way, the trade came too early to count, and B goes on waiting.

      When the Primary Market reports a trade of 100 shares at 50.05
      And the Primary Market quotes the stock at 50.00 bid and no offer
      And the Primary Market quotes the stock at 50.10 offered and no bid
      Then order B does not trade
      When the Primary Market quotes the stock at 50.00 to 50.10
      Then order B buys 10 at 2.10

    @edge @reading:opening-any-earlier-trade-counts
    Scenario: Of the trades before the first quote, only the latest counts
      Read the other way, the trade at 50.05 completes the Auction Trigger and B buys 10.

      When the Primary Market reports a trade of 100 shares at 50.05
      And the Primary Market reports a trade of 100 shares at 50.15
      And the Primary Market quotes the stock at 50.00 to 50.10
      Then order B does not trade

    @edge @reading:opening-quote-before-0930-counts
    Scenario Outline: A quote or a trade that comes before any Auction Trigger is due is not kept
      Read the other way, the quote from 09:29 counts, and in the first row B buys 10.

      Given at 09:29:00 the Primary Market <too early>
      When at 09:30:00 the Primary Market <in time>
      Then order B does not trade

      Examples:
        | too early                              | in time                                |
        | quotes the stock at 50.00 to 50.10     | reports a trade of 100 shares at 50.05 |
        | reports a trade of 100 shares at 50.05 | quotes the stock at 50.00 to 50.10     |

    @edge
    Scenario Outline: A quote and a trade serve as an Auction Trigger only once
      Given the Primary Market halts the stock
      And the class is in a pre-open state
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      And the class is halted
      When the Primary Market sends a resume message
      And the Primary Market <sends only this>
      Then the Jun 50 call has had 1 Auction

      Examples:
        | sends only this                        |
        | quotes the stock at 50.00 to 50.10     |
        | reports a trade of 100 shares at 50.05 |

    @edge
    Scenario: The Auction Trigger passes over an open series, a series halted by itself, and the stock
      Given the Jun 50 call opens
      And the away market in Jun 55 call is 1.00 to 1.10
      And the Jun 55 call is halted
      And the away market in XYZ is 50.00 to 50.10
      When the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      Then the start of the opening is announced
      And the Jun 50 call has had no Auction
      And the Jun 55 call has had no Auction
      And XYZ has had no Auction

    @edge
    Scenario: After a halt it serves a halted series, one in a pre-open state, and one first seen later
      Given the away market in Jun 55 call is 1.00 to 1.10
      And the Primary Market halts the stock
      And the Jun 55 call is in a pre-open state
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      Then the Jun 50 call has had 1 Auction
      And the Jun 55 call has had 1 Auction
      When the away market in Jun 50 put is 1.00 to 1.10
      Then the Jun 50 put has had 1 Auction

  Rule: 952NYP(a)(7)(A) The Auction Trigger for a Core Open Auction
    From 09:30 it takes a two-sided stock quote and a trade, however small, that is not outside that quote.

    Background:
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10

    Scenario: A quote and a trade of one share at 09:30 bring the Core Open Auction
      09:30:00 is in time, one share is enough, and 50.00 is at the bid. B and S can meet only at 2.10.

      When at 09:30:00 the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 1 share at 50.00, not last-sale eligible
      Then order B buys 10 at 2.10

    Scenario: One millisecond earlier they do not, even once 09:30 has come
      Both come before 09:30:00, and the Primary Market sends nothing after it.

      When at 09:29:59.999 the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      And 1 s passes
      Then order B does not trade

    @reading:opening-quote-before-0930-counts
    Scenario: Orders wait for a stock quote from 09:30 or later
      The trade is in time, but the quote is not. Read the other way, the standing quote will do and B buys 10.

      Given at 09:29:59.999 the Primary Market quotes the stock at 50.00 to 50.10
      When at 09:30:00 the Primary Market reports a trade of 100 shares at 50.05
      Then order B does not trade

    @edge
    Scenario: A trade from before 09:30 does not count
      Given at 09:29:59.999 the Primary Market reports a trade of 100 shares at 50.05
      When at 09:30:00 the Primary Market quotes the stock at 50.00 to 50.10
      Then order B does not trade
      When the Primary Market reports a trade of 100 shares at 50.05
      Then order B buys 10 at 2.10

    @edge
    Scenario Outline: The trade is held against the latest quote, which must be two-sided
      Given the Primary Market quotes the stock at 50.00 to 50.10
      When the Primary Market quotes the stock at <latest quote>
      And the Primary Market reports a trade of 100 shares at 50.05
      Then order B <outcome>

      Examples:
        | latest quote             | outcome         |
        | 50.05 to 50.10           | buys 10 at 2.10 |
        | 50.06 to 50.10           | does not trade  |
        | 50.00 bid and no offer   | does not trade  |
        | 50.10 offered and no bid | does not trade  |

    @edge
    Scenario: Each day needs its own quote and trade
      Given the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      And the next day starts
      When the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is announced 1 time
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is announced 2 times

    @edge
    Scenario: Only the first quote and trade are an Auction Trigger
      Given the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      When 1 s later the Primary Market quotes the stock at 50.10 to 50.20
      And the Primary Market reports a trade of 100 shares at 50.15
      Then the start of the opening is announced 1 time

    @edge
    Scenario Outline: There is no Core Open Auction in a class that is open or halted, or after the close
      Given <state>
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is not announced

      Examples:
        | state               |
        | the class opens     |
        | the class is halted |
        | the day closes      |

  Rule: 952NYP(a)(7)(B) The Auction Trigger for a Trading Halt Auction
    It takes a resume message, a two-sided stock quote and a trade, however small, that is not outside that quote.

    Scenario: A resume message, a quote and a trade of one share bring the Trading Halt Auction
      B and S come in during the halt and can meet only at 2.10. They wait for all three; 50.10 is at the offer.

      Given the class opens
      And the Primary Market halts the stock
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      Then order B does not trade
      When the Primary Market reports a trade of 1 share at 50.10, not last-sale eligible
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10

    Scenario: Without a resume message a quote and a trade do nothing
      50.05 is within the quote, but only two of the three things have come.

      Given the class opens
      And the Primary Market halts the stock
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Jun 50 call has had no Auction

    @reading:opening-quote-during-halt-counts
    Scenario: Orders wait for a stock quote from after the resume message
      The only quote came during the halt. Read the other way, it counts and B buys 10 at 2.10.

      Given the class opens
      And the Primary Market halts the stock
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And the Primary Market quotes the stock at 50.00 to 50.10
      When the Primary Market sends a resume message
      And the Primary Market reports a trade of 100 shares at 50.05
      Then order B does not trade

    @edge @reading:opening-after-halt-before-0930
    Scenario: Orders do not trade before 09:30 though a halt has ended
      Read the other way, B buys its 10 at 09:29:59.999.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And at 09:00:00 the Primary Market halts the stock
      And the Primary Market sends a resume message
      When at 09:29:59.999 the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then order B does not trade
      When at 09:30:00 the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then order B buys 10 at 2.10

    @edge
    Scenario Outline: After the resume message it takes a two-sided quote and a Primary Market trade at or within it
      Given the Primary Market halts the stock
      And the Primary Market sends a resume message
      When the Primary Market quotes the stock at <quote>
      And <market> reports a trade of 100 shares at <price>
      Then the Jun 50 call has had <outcome>

      Examples:
        | quote                  | market             | price | outcome    |
        | 50.00 to 50.10         | the Primary Market | 49.99 | no Auction |
        | 50.00 to 50.10         | the Primary Market | 50.00 | 1 Auction  |
        | 50.00 to 50.10         | the Primary Market | 50.11 | no Auction |
        | 50.00 to 50.10         | another market     | 50.05 | no Auction |
        | 50.00 bid and no offer | the Primary Market | 50.05 | no Auction |

    @edge
    Scenario: A trade from during the halt does not count
      Given the Primary Market halts the stock
      And the Primary Market reports a trade of 100 shares at 50.05
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      Then the Jun 50 call has had no Auction

    @edge
    Scenario: A quote from before the halt does not count
      Given the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market halts the stock
      When the Primary Market sends a resume message
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Jun 50 call has had no Auction

    @edge
    Scenario: A halt ends an Auction Process that is under way
      At 1.00 to 1.60 the Jun 55 call is too wide to open. It narrows only after the halt.

      Given the initial Auction Process time period is set to 300s
      And the away market in Jun 55 call is 1.00 to 1.60
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      When the Primary Market halts the stock
      And the away market in Jun 55 call is 1.00 to 1.10
      Then the Jun 55 call has had no Auction

    @edge
    Scenario Outline: What happens after the resume message may spend it
      Given the Primary Market halts the stock
      And the Primary Market sends a resume message
      And <meanwhile>
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is <outcome>

      Examples:
        | meanwhile                          | outcome       |
        | the Primary Market halts the stock | not announced |
        | the class reopens                  | not announced |
        | the day closes                     | not announced |
        | the Jun 55 call reopens            | announced     |

    @edge
    Scenario: A class that reopened before the resume message has no Trading Halt Auction
      Given the Primary Market halts the stock
      And the class reopens
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is not announced

    @edge
    Scenario: A halt in the options alone is not ended by news of the stock
      Given the class is halted
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Jun 50 call has had no Auction

    @edge
    Scenario: An earlier halt in the stock that day does not help to end a halt in the options alone
      Given the Primary Market halts the stock
      And the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      When the class is halted
      And the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Jun 50 call has had 1 Auction

    @edge
    Scenario: A resume message from before the class reopened does not end a later halt
      Given the Primary Market halts the stock
      And the Primary Market sends a resume message
      And the class reopens
      And the class is halted
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is not announced

    @edge
    Scenario: A stock quote from before the class opened is not kept
      Given the Primary Market quotes the stock at 50.00 to 50.10
      And the class opens
      And the class is in a pre-open state
      When the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is not announced

    @edge
    Scenario: A halt in the stock halts an adjusted class on it, and no class on another stock
      Given class XYZ1 has the same stock
      And a broker-dealer enters order A to buy 10 XYZ1 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 ABC Jun 50 calls at 2.10
      When the Primary Market halts the stock
      And a broker-dealer offers 10 XYZ1 Jun 50 calls at 2.10
      And a broker-dealer offers 10 ABC Jun 50 calls at 2.10
      Then order A does not trade
      And order B buys 10 at 2.10
