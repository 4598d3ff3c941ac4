Feature: 952NYP(a)(7) The Auction Trigger

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
    # The series is ready, so it opens as soon as there is a trigger.

  Rule: 952NYP(a)(7) The stock's Primary Market starts the process
    What the Primary Market publishes about the stock sets off the Auction Process in the options on it.

    Scenario: The Auction Trigger comes from the Primary Market alone
      Both trades are at 50.05, within the quote of 50.00 to 50.10. Only the second is on the Primary Market.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05, away from the primary market
      Then order B does not trade
      When the stock trades 100 at 50.05
      Then order B buys 10 at 2.10

    Scenario: A quote and a trade from the Primary Market start the process
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is announced
      And the Jun 50 call opens without a trade

    Scenario: A trade elsewhere starts nothing, whenever it comes
      When the stock trades 100 at 50.05, away from the primary market
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05, away from the primary market
      Then the start of the opening is not announced

    Scenario: A trade elsewhere does not displace the Primary Market's
      When the stock trades 100 at 50.05
      And the stock trades 100 at 51.00, away from the primary market
      And the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call opens without a trade

    Scenario Outline: A class that was declared open or halted is not triggered
      Given the class <state>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced
      And the Jun 50 call has had no opening auction

      Examples:
        | state     |
        | opens     |
        | is halted |

    Scenario Outline: A halt in the stock halts every series of the class
      Given the away market in Jun 50 put is 2.00 to 2.20
      And the class opens
      When the stock is halted
      And a broker-dealer enters order B to buy 10 <series> at 2.10
      And a broker-dealer offers 10 <series> at 2.10
      Then order B does not trade

      Examples:
        | series       |
        | Jun 50 calls |
        | Jun 50 puts  |

    Scenario: A halt in the stock halts an adjusted class on it too
      Given class XYZ1 has the same stock
      And a broker-dealer enters order B to buy 10 XYZ1 Jun 50 calls at 2.10
      When the stock is halted
      And a broker-dealer offers 10 XYZ1 Jun 50 calls at 2.10
      Then order B does not trade

    Scenario: A halt in the stock leaves other classes trading
      Given the class opens
      When the stock is halted
      And a broker-dealer enters order B to buy 10 ABC Jun 50 calls at 2.10
      And a broker-dealer offers 10 ABC Jun 50 calls at 2.10
      Then order B buys 10 at 2.10

    Scenario Outline: Only a trade at or within the quote starts the process
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at <price>
      Then the start of the opening is <outcome>

      Examples:
        | price | outcome       |
        | 49.99 | not announced |
        | 50.00 | announced     |
        | 50.10 | announced     |
        | 50.11 | not announced |

    Scenario Outline: A trade waits for the first quote with both sides
      When the stock trades 100 at 50.05
      And the stock is quoted at <one side>
      Then the start of the opening is not announced
      When the stock is quoted at 50.00 to 50.10
      Then the start of the opening is announced

      Examples:
        | one side      |
        | 50.00 to none |
        | none to 50.10 |

    Scenario: Orders trade when the stock's quote follows its trade
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      When the stock trades 100 at 50.05
      And the stock is quoted at 50.00 to 50.10
      Then order B buys 10 at 2.10

    Scenario: Of the trades before the first quote, only the latest counts
      When the stock trades 100 at 50.05
      And the stock trades 100 at 50.15
      And the stock is quoted at 50.00 to 50.10
      Then the start of the opening is not announced

    Scenario: Orders keep waiting when only an earlier trade is within the first quote
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      When the stock trades 100 at 50.05
      And the stock trades 100 at 50.15
      And the stock is quoted at 50.00 to 50.10
      Then order B does not trade

    Scenario: A trade outside the quote is not saved by a later quote
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.15
      And the stock is quoted at 50.10 to 50.20
      Then the start of the opening is not announced

    Scenario Outline: A quote or a trade that comes before any trigger is due is not kept
      Given at 09:29:00 the stock <too early>
      When at 09:30:00 the stock <in time>
      Then the start of the opening is not announced

      Examples:
        | too early                   | in time                     |
        | is quoted at 50.00 to 50.10 | trades 100 at 50.05         |
        | trades 100 at 50.05         | is quoted at 50.00 to 50.10 |

    Scenario Outline: A quote and a trade serve as a trigger only once
      Given the stock is halted
      And the class has not opened
      # Declared pre-open, the class takes the next quote and trade as the morning's trigger.
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the class is halted
      When the stock resumes
      And the stock <alone>
      Then the Jun 50 call has had 1 opening auction

      Examples:
        | alone                       |
        | is quoted at 50.00 to 50.10 |
        | trades 100 at 50.05         |

    Scenario: The trigger passes over a series that is already open, and the stock itself
      Given the Jun 50 call opens
      And the away market in XYZ is 50.00 to 50.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 300 s pass
      Then the start of the opening is announced
      And the Jun 50 call has had no opening auction
      And XYZ has had no opening auction

    Scenario: The morning's trigger does not end a halt in one series
      Given the market maker quotes Jun 55 call at 1.00 to 1.10
      And the Jun 55 call is halted
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade
      And the Jun 55 call has had no opening auction

    Scenario: A reopening trigger serves the halted series, and one that was declared pre-open meanwhile
      Given the market maker quotes Jun 55 call at 1.00 to 1.10
      And the stock is halted
      And the Jun 55 call has not opened
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade
      And the Jun 55 call opens without a trade

    Scenario: A reopening trigger also serves a series that is first named afterwards
      Given the class opens
      And the stock is halted
      And the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the Jun 55 call opens without a trade

  Rule: 952NYP(a)(7)(A) The trigger for the morning's opening
    From 09:30 it takes a stock quote with both sides and a trade, however small, that is not outside that quote.

    Scenario: The Core Open Auction follows the first quote and trade from 09:30
      The pair at 09:29:59 is too early. At 09:30:00 one share, traded at the bid of 50.00, is enough.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      When at 09:29:59 the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B does not trade
      When at 09:30:00 the stock is quoted at 50.00 to 50.10
      And the stock trades 1 at 50.00, not last-sale eligible
      Then order B buys 10 at 2.10

    Scenario: A quote and a trade at 09:30 exactly are a trigger
      When at 09:30:00 the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario: One millisecond earlier they are not, even once 09:30 has come
      When at 09:29:59.999 the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s passes
      Then the Jun 50 call has had no opening auction

    Scenario: A quote from before 09:30 does not count
      Given at 09:29:59.999 the stock is quoted at 50.00 to 50.10
      When at 09:30:00 the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call opens without a trade

    Scenario: Orders wait for a stock quote from 09:30 or later
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And at 09:29:59.999 the stock is quoted at 50.00 to 50.10
      When at 09:30:00 the stock trades 100 at 50.05
      Then order B does not trade
      When the stock is quoted at 50.00 to 50.10
      Then order B buys 10 at 2.10

    Scenario: A trade from before 09:30 does not count
      Given at 09:29:59.999 the stock trades 100 at 50.05
      When at 09:30:00 the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call has had no opening auction
      When the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario Outline: The trade must be at the quote or inside it
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at <price>
      Then the Jun 50 call <outcome>

      Examples:
        | price | outcome                    |
        | 49.99 | has had no opening auction |
        | 50.00 | opens without a trade      |
        | 50.05 | opens without a trade      |
        | 50.10 | opens without a trade      |
        | 50.11 | has had no opening auction |

    Scenario Outline: The trade may come first, if the quote then takes it in
      When the stock trades 100 at <price>
      Then the Jun 50 call has had no opening auction
      When the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call <outcome>

      Examples:
        | price | outcome                    |
        | 49.99 | has had no opening auction |
        | 50.00 | opens without a trade      |
        | 50.10 | opens without a trade      |
        | 50.11 | has had no opening auction |

    Scenario: A quote with no trade is not enough
      When the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call has had no opening auction

    Scenario Outline: The quote needs both sides
      When the stock is quoted at <quote>
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

      Examples:
        | quote         |
        | 50.00 to none |
        | none to 50.10 |

    Scenario Outline: A trade outside the standing quote is spent, and another is needed
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at <price>
      And the stock is quoted at 49.90 to 50.20
      Then the Jun 50 call has had no opening auction
      When the stock trades 100 at <price>
      Then the Jun 50 call opens without a trade

      Examples:
        | price |
        | 49.99 |
        | 50.11 |

    Scenario: Only the latest quote counts
      When the stock is quoted at 50.00 to 50.10
      And the stock is quoted at 50.06 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: A trade of a single share will do
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 1 at 50.05, not last-sale eligible
      Then the Jun 50 call opens without a trade

    Scenario: A trade on another market will not do
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05, away from the primary market
      Then the Jun 50 call has had no opening auction

    Scenario: Further quotes and trades are not a second trigger
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s later the stock is quoted at 50.10 to 50.20
      And the stock trades 100 at 50.15
      Then the start of the opening is announced
      And the Jun 50 call has had 1 opening auction

    Scenario: Each day needs its own quote and trade
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the next day starts
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock trades 100 at 50.05
      Then the Jun 50 call has had 1 opening auction
      When the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call has had 2 opening auctions

    Scenario Outline: There is no morning trigger for a class that is open or halted, or after the close
      Given <state>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced

      Examples:
        | state               |
        | the class opens     |
        | the class is halted |
        | the day closes      |

  Rule: 952NYP(a)(7)(B) The trigger after a halt
    The stock must resume first. A quote with both sides and a trade that is not outside it must then follow.

    Scenario: The series reopens by auction after the resume, a quote and a trade
      Given the class opens
      And the stock is halted
      And a broker-dealer bids for 10 Jun 50 calls at 2.15
      And a broker-dealer offers 10 Jun 50 calls at 2.05
      When the stock resumes
      Then the Jun 50 call has had no opening auction
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at 2.10

    Scenario: Without the resume a quote and a trade do nothing
      Given the class opens
      And the stock is halted
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When the stock resumes
      Then the Jun 50 call has had no opening auction

    Scenario Outline: The quote and the trade must both follow the resume
      Given the class opens
      And the stock is halted
      And the stock <too early>
      When the stock resumes
      And the stock <in time>
      Then the Jun 50 call has had no opening auction
      When the stock <too early>
      Then the Jun 50 call opens without a trade

      Examples:
        | too early                   | in time                     |
        | is quoted at 50.00 to 50.10 | trades 100 at 50.05         |
        | trades 100 at 50.05         | is quoted at 50.00 to 50.10 |

    Scenario: Orders wait for a stock quote from after the resume
      Given the class opens
      And the stock is halted
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And the stock is quoted at 50.00 to 50.10
      When the stock resumes
      And the stock trades 100 at 50.05
      Then order B does not trade
      When the stock is quoted at 50.00 to 50.10
      Then order B buys 10 at 2.10

    Scenario Outline: The morning's quote and trade cannot be used again
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the stock is halted
      When the stock resumes
      And the stock <first>
      Then the Jun 50 call has had 1 opening auction
      When the stock <second>
      Then the Jun 50 call has had 2 opening auctions

      Examples:
        | first                       | second                      |
        | is quoted at 50.00 to 50.10 | trades 100 at 50.05         |
        | trades 100 at 50.05         | is quoted at 50.00 to 50.10 |

    Scenario: A second halt needs a second resume
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is halted
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: A stock halted before its options have opened must resume first
      Given the stock is halted
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario: A resume with no halt before it is no trigger for an open class
      Given the class opens
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario Outline: After a resume, the trade must be at the quote or inside it
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at <price>
      Then the Jun 50 call <outcome>

      Examples:
        | price | outcome                    |
        | 49.99 | has had no opening auction |
        | 50.00 | opens without a trade      |
        | 50.05 | opens without a trade      |
        | 50.10 | opens without a trade      |
        | 50.11 | has had no opening auction |

    Scenario Outline: After a resume, the trade may come first, if the quote then takes it in
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock trades 100 at <price>
      Then the Jun 50 call has had no opening auction
      When the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call <outcome>

      Examples:
        | price | outcome                    |
        | 49.99 | has had no opening auction |
        | 50.00 | opens without a trade      |
        | 50.10 | opens without a trade      |
        | 50.11 | has had no opening auction |

    Scenario: After a resume, a quote with no trade is not enough
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      Then the Jun 50 call has had no opening auction

    Scenario Outline: After a resume, the quote needs both sides
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at <quote>
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

      Examples:
        | quote         |
        | 50.00 to none |
        | none to 50.10 |

    Scenario Outline: After a resume, a trade outside the standing quote is spent, and another is needed
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at <price>
      And the stock is quoted at 49.90 to 50.20
      Then the Jun 50 call has had no opening auction
      When the stock trades 100 at <price>
      Then the Jun 50 call opens without a trade

      Examples:
        | price |
        | 49.99 |
        | 50.11 |

    Scenario: After a resume, only the latest quote counts
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock is quoted at 50.06 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: After a resume, a trade of a single share will do
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 1 at 50.05, not last-sale eligible
      Then the Jun 50 call opens without a trade

    Scenario: After a resume, a trade on another market will not do
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05, away from the primary market
      Then the Jun 50 call has had no opening auction

    Scenario: After a resume, further quotes and trades are not a second trigger
      Given the class opens
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 1 s later the stock is quoted at 50.10 to 50.20
      And the stock trades 100 at 50.15
      Then the start of the opening is announced
      And the Jun 50 call has had 1 opening auction

    Scenario Outline: A quote or a trade from before the halt does not count towards the reopening
      Given the stock <before>
      And the stock is halted
      When the stock resumes
      And the stock <after>
      Then the Jun 50 call has had no opening auction

      Examples:
        | before                      | after                       |
        | is quoted at 50.00 to 50.10 | trades 100 at 50.05         |
        | trades 100 at 50.05         | is quoted at 50.00 to 50.10 |

    Scenario: A series that was still waiting to open when the stock halted needs the new trigger too
      Given the away market in Jun 55 call is 1.00 to 1.10
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the stock is halted
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the Jun 55 call has had no opening auction

    Scenario: A halt in the options alone is not ended by news of the stock
      Given the class is halted
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction

    Scenario: Nor is it ended when the stock has had an earlier halt and reopening that day
      Given the stock is halted
      And the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the class is halted
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had 1 opening auction
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had 1 opening auction

    Scenario: A class that has been declared open since the resume needs no trigger
      Given the stock is halted
      And the stock resumes
      And the class reopens
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced

    Scenario: Nor does a class that was declared open before the resume
      Given the stock is halted
      And the class reopens
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced

    Scenario: A class that was declared pre-open during the halt reopens on the trigger
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the stock is halted
      And the class has not opened
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had 2 opening auctions

    Scenario: A halt that ends before 09:30 does not open the options early
      Given at 09:00:00 the stock is halted
      And the stock resumes
      When at 09:29:59.999 the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      When at 09:30:00 the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario: Orders do not trade before 09:30 though a halt has ended
      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And at 09:00:00 the stock is halted
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B does not trade

    Scenario: A halt that ends after the close opens nothing
      Given the day closes
      And the stock is halted
      And the stock resumes
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced

    Scenario: A resume from before the class was declared open does not end a later halt
      Given the stock is halted
      And the stock resumes
      And the class reopens
      And the class is halted
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced

    Scenario: A quote from before the class was declared open is not kept
      Given the stock is quoted at 50.00 to 50.10
      And the class opens
      And the class has not opened
      When the stock trades 100 at 50.05
      Then the start of the opening is not announced

    Scenario: Declaring one series open does not spend the resume
      Given the stock is halted
      And the stock resumes
      And the Jun 55 call reopens
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade
