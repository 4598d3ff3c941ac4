Feature: 952NYP(a)(5) The Auction Process and its initial period

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.60  |
    # This market is too wide to open on. At 2.00 to 2.20 it is narrow enough.

  Rule: 952NYP(a)(5) From the trigger to the auction
    A series is in its Auction Process from the Auction Trigger until its auction is held.

    Scenario: Without a trigger the process does not begin
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      And 300 s pass
      Then the Jun 50 call has had no opening auction

    Scenario: The trigger begins the process
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens without a trade

    Scenario: The process lasts until the auction, and orders do not trade meanwhile
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later a broker-dealer enters order B to buy 10 Jun 50 calls at 2.15
      And a broker-dealer offers 10 Jun 50 calls at 2.05
      Then order B does not trade
      When 1 s later the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the Jun 50 call opens with 10 at 2.10

    Scenario: The auction ends the process, so later prices bring no second auction
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      When the market maker quotes Jun 50 call at 2.05 to 2.15
      And the away market in Jun 50 call is 2.05 to 2.15
      Then the Jun 50 call has had 1 opening auction

    Scenario: The timers of a finished process do nothing
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      When the market maker quotes Jun 50 call at 2.00 to 2.60
      And 300 s pass
      Then the Jun 50 call has had 1 opening auction

    Scenario: Each series has a process of its own
      Given the market maker quotes Jun 55 call at 1.00 to 1.10
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 55 call opens without a trade
      And the Jun 50 call has had no opening auction

    Scenario: A series first named after the trigger still opens by auction
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 10 s later a broker-dealer bids for 10 Jun 55 calls at 1.08
      And a broker-dealer offers 10 Jun 55 calls at 1.02
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the Jun 55 call opens with 10 at 1.05

    Scenario: The process of such a series begins when it is named
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 10 s later the away market in Jun 55 call is 1.00 to 1.10
      # It now waits 30 seconds for its market maker.
      When 29999 ms pass
      Then the Jun 55 call has had no opening auction
      When 1 ms passes
      Then the Jun 55 call opens without a trade

    Scenario: Orders in a series named after the trigger wait out its own timer
      The series is named 10 s after the trigger, so its 30 s wait for a market maker ends at 40 s.

      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 10 s later the away market in Jun 55 call is 1.00 to 1.10
      And a broker-dealer enters order B to buy 10 Jun 55 calls at 1.05
      And a broker-dealer offers 10 Jun 55 calls at 1.05
      When 20 s pass
      Then order B does not trade
      When 10 s pass
      Then order B buys 10 at 1.05

    Scenario: A halt in the stock abandons the process
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the stock is halted
      And the market maker quotes Jun 50 call at 2.00 to 2.20
      And 300 s pass
      Then the Jun 50 call has had no opening auction

    Scenario: The process after a halt has fresh timers
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 100 s later the stock is halted
      And the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: A wide series that opened after its initial period has a new one after a halt
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 300 s later the stock is halted
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had 1 opening auction

    Scenario: New prices do not start the process again
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 20 s later the market maker quotes Jun 50 call at 2.00 to none
      And the away market in Jun 50 call is 2.00 to 2.20
      Then the Jun 50 call has had no opening auction
      # The 30 seconds that its Market Maker has to make an offer still run from the trigger.
      When 10 s pass
      Then the Jun 50 call opens without a trade

    Scenario: A series that was already open at the trigger has no process
      Given the Jun 55 call opens
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the Jun 55 call has had no opening auction

    Scenario: The stock itself has no process
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the away market in XYZ is 50.00 to 50.10
      And 300 s pass
      Then XYZ has had no opening auction

    Scenario Outline: A series whose state is declared after the trigger is not opened by that trigger
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the <series> <state>
      And the market maker quotes <series> at 2.00 to 2.20
      Then the <series> has had no opening auction

      Examples:
        | series      | state          |
        | Jun 50 call | is halted      |
        | Jun 50 call | opens          |
        | Jun 55 call | has not opened |

    Scenario: A trigger is spent once the class has been declared open, even if that was on the legacy platform
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And the class moves to the legacy platform
      And the class opens
      And the Jun 55 call has not opened
      When the class moves to the Pillar platform
      And the market maker quotes Jun 55 call at 1.00 to 1.10
      Then the Jun 55 call has had no opening auction

    Scenario Outline: After the close no process goes on and none begins
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the day closes
      And the market maker quotes <series> at 2.00 to 2.20
      Then the <series> has had no opening auction

      Examples:
        | series      |
        | Jun 50 call |
        | Jun 55 call |

  Rule: 952NYP(a)(5)(A) The initial period
    The Exchange sets how long the first stage of the process lasts. A series that is still too wide then opens on a quote.

    Scenario: A wide series opens when the initial Auction Process time period ends
      2.00 to 2.60 is too wide. The period is set to 90 seconds, after which B and S can trade.

      Given the initial auction period is set to 90s
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 89999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10

    Scenario: The period is five minutes unless the Exchange sets another
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario Outline: The Exchange may shorten or lengthen the period
      Given the initial auction period is set to <period>
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When <almost all> pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

      Examples:
        | period | almost all |
        | 60s    | 59999 ms   |
        | 360s   | 359999 ms  |

    Scenario Outline: A new length does not change a period that is running
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the initial auction period is set to <period>
      And 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

      Examples:
        | period |
        | 60s    |
        | 360s   |

    Scenario: The period is counted from the trigger
      Given the stock is quoted at 50.00 to 50.10
      And 100 s later the stock trades 100 at 50.05
      When 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: New prices that are still too wide leave the period running
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 100 s later the market maker quotes Jun 50 call at 2.05 to 2.60
      When 200 s pass
      Then the Jun 50 call opens without a trade

    Scenario: The end of the period does nothing to a series that has been halted
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the stock is halted
      And 300 s pass
      Then the Jun 50 call has had no opening auction

    Scenario: A series that is ready need not wait out the period
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the Jun 50 call opens without a trade

  @before:rotational-quote
  Rule: 952NYP(a)(5)(D) The initial period, under its earlier number
    The same definition stood here until the filing renumbered it.

    Scenario: Before the filing: a wide series opens when the initial Auction Process time period ends
      2.00 to 2.60 is too wide. The period is set to 90 seconds, after which B and S can trade.

      Given the initial auction period is set to 90s
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 89999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10

    Scenario: Before the filing: the period is five minutes unless the Exchange sets another
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario Outline: Before the filing: the Exchange may shorten or lengthen the period
      Given the initial auction period is set to <period>
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When <almost all> pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

      Examples:
        | period | almost all |
        | 60s    | 59999 ms   |
        | 360s   | 359999 ms  |

    Scenario: Before the filing: the period is counted from the trigger
      Given the stock is quoted at 50.00 to 50.10
      And 100 s later the stock trades 100 at 50.05
      When 299999 ms pass
      Then the Jun 50 call has had no opening auction
      When 1 ms passes
      Then the Jun 50 call opens without a trade

    Scenario: Before the filing: new prices that are still too wide leave the period running
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 100 s later the market maker quotes Jun 50 call at 2.05 to 2.60
      When 200 s pass
      Then the Jun 50 call opens without a trade

    Scenario: Before the filing: a series that is ready need not wait out the period
      Given the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later the market maker quotes Jun 50 call at 2.00 to 2.20
      Then the Jun 50 call opens without a trade
