Feature: 952NYP(a)(5) The Auction Process and its initial time period
  No Market Maker is assigned, so an Auction needs only a Legal Width Quote. The filing does not give the widths:
  we take 2.00 to 2.60 to be too wide, and 2.00 to 2.20 or 1.00 to 1.10 to be narrow enough.
  A step such as "the class opens" sets a state directly, with no Auction.

  Background:
    Given the class has no market makers
    And the class is in a pre-open state
    And the away market in Jun 50 call is 2.00 to 2.60
    And the Primary Market quotes the stock at 50.00 to 50.10

  Rule: 952NYP(a)(5) From the Auction Trigger to the Auction
    A series is in its Auction Process from the Auction Trigger until its Auction is held.

    Background:
      Given the initial Auction Process time period is set to 300s

    Scenario: Orders wait through the Auction Process and trade in the Auction
      B and S meet at 2.10, but the market is too wide for an Auction until it narrows a second later.

      Given a stock trade at 50.05 completes the Auction Trigger
      When a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      Then order B does not trade
      When 1 s later the away market in Jun 50 call is 2.00 to 2.20
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10

    Scenario: Without an Auction Trigger the Auction Process does not begin
      The market is narrow enough, but the stock has only been quoted and has not traded.

      When the away market in Jun 50 call is 2.00 to 2.20
      And 300 s pass
      Then the Jun 50 call has had no Auction

    Scenario: The Auction ends the Auction Process
      The Auction is held at 2.00 to 2.20. A second Legal Width Quote does not bring another.

      Given a stock trade at 50.05 completes the Auction Trigger
      And the away market in Jun 50 call is 2.00 to 2.20
      When the away market in Jun 50 call is 2.05 to 2.15
      Then the Jun 50 call has had 1 Auction

    @edge
    Scenario: Each series has an Auction Process of its own
      Given the away market in Jun 55 call is 1.00 to 1.10
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 55 call results in a quote
      And the Jun 50 call has had no Auction

    @edge @assumed @reading:opening-late-series-begins-at-trigger
    Scenario: A series first seen after the Auction Trigger waits out its own Opening MMQ Timer
      We assume a timer of 30 s. The Jun 55 call gets its first price 10 s after the Auction Trigger, so its timer
      ends at 40 s. Read the other way, the timer ends at 30 s and B trades then.

      Given the class has 1 market maker
      And a stock trade at 50.05 completes the Auction Trigger
      And 10 s later the away market in Jun 55 call is 1.00 to 1.10
      And a broker-dealer enters order B to buy 10 Jun 55 calls at 1.05
      And a broker-dealer offers 10 Jun 55 calls at 1.05
      When 29999 ms pass
      Then order B does not trade
      When 1 ms passes
      Then order B buys 10 at 1.05

    @edge
    Scenario: New prices do not start the Auction Process again
      Given a stock trade at 50.05 completes the Auction Trigger
      When 100 s later the away market in Jun 50 call is 2.05 to 2.60
      And 200 s pass
      Then the Auction in the Jun 50 call results in a quote

    @edge
    Scenario: A halt brings a new Auction Process, with its time counted afresh
      The series, still too wide, opens when the first 300 s end. After the halt it waits another 300 s.

      Given a stock trade at 50.05 completes the Auction Trigger
      And 300 s later the Primary Market halts the stock
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And a stock trade at 50.05 completes the Auction Trigger
      And 299999 ms pass
      Then the Jun 50 call has had 1 Auction
      When 1 ms passes
      Then the Jun 50 call has had 2 Auctions

    @edge
    Scenario: A series that is already open at the Auction Trigger has no Auction Process
      Given the Jun 55 call opens
      And a stock trade at 50.05 completes the Auction Trigger
      When the away market in Jun 55 call is 1.00 to 1.10
      Then the Jun 55 call has had no Auction

    @edge
    Scenario: The stock itself has no Auction Process
      Given a stock trade at 50.05 completes the Auction Trigger
      When the away market in XYZ is 50.00 to 50.10
      Then XYZ has had no Auction

    @edge
    Scenario Outline: A series whose state is set after the Auction Trigger is not opened by it
      Given a stock trade at 50.05 completes the Auction Trigger
      When the <series> <state>
      And the away market in <series> is 2.00 to 2.20
      Then the <series> has had no Auction

      Examples:
        | series      | state                  |
        | Jun 50 call | is halted              |
        | Jun 50 call | opens                  |
        | Jun 55 call | is in a pre-open state |

    @edge
    Scenario: An Auction Trigger is spent once the class has opened, even on the legacy platform
      Given a stock trade at 50.05 completes the Auction Trigger
      And the class moves to the legacy platform
      And the class opens
      And the Jun 55 call is in a pre-open state
      When the class moves to the Pillar platform
      And the away market in Jun 55 call is 1.00 to 1.10
      Then the Jun 55 call has had no Auction

    @edge
    Scenario: After the close no Auction Process goes on and none begins
      Given a stock trade at 50.05 completes the Auction Trigger
      When the day closes
      And the away market in Jun 50 call is 2.00 to 2.20
      And the away market in Jun 55 call is 1.00 to 1.10
      Then the Jun 50 call has had no Auction
      And the Jun 55 call has had no Auction

  @also-before:rotational-quote:952NYP(a)(5)(D)
  Rule: 952NYP(a)(5)(A) The initial Auction Process time period
    The Exchange sets how long the first stage of the Auction Process lasts. The filing does not show what follows it.
    We take it that a series which is still too wide then opens on a quote.

    Scenario: A wide series opens when the initial Auction Process time period ends
      The 90 s run from the Auction Trigger. The series then opens, by the rule that we assumed, and S trades with B.

      Given the initial Auction Process time period is set to 90s
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      And 10 s later a stock trade at 50.05 completes the Auction Trigger
      When 89999 ms pass
      Then the Jun 50 call has had no Auction
      When 1 ms passes
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      Then order B buys 10 at 2.10

    Scenario: A series with a Legal Width Quote need not wait out the period
      The market narrows 1 s into the 90 s.

      Given the initial Auction Process time period is set to 90s
      And a stock trade at 50.05 completes the Auction Trigger
      When 1 s later the away market in Jun 50 call is 2.00 to 2.20
      Then the Auction in the Jun 50 call results in a quote

    @edge @assumed
    Scenario: The period is five minutes unless the Exchange sets another
      We assume five minutes, since the filing leaves the length to a Trader Update.

      Given a stock trade at 50.05 completes the Auction Trigger
      When 299999 ms pass
      Then the Jun 50 call has had no Auction
      When 1 ms passes
      Then the Auction in the Jun 50 call results in a quote

    @edge @reading:opening-running-period-follows-new-length
    Scenario: A new length does not change a period that is running
      Read the other way, the series opens 60 s after the Auction Trigger.

      Given the initial Auction Process time period is set to 90s
      And a stock trade at 50.05 completes the Auction Trigger
      When the initial Auction Process time period is set to 60s
      And 89999 ms pass
      Then the Jun 50 call has had no Auction
      When 1 ms passes
      Then the Auction in the Jun 50 call results in a quote

    @edge
    Scenario: The end of the period does nothing to a series that has been halted
      Given the initial Auction Process time period is set to 90s
      And a stock trade at 50.05 completes the Auction Trigger
      When the Primary Market halts the stock
      And 90 s pass
      Then the Jun 50 call has had no Auction

  @before:rotational-quote
  Rule: 952NYP(a)(5)(D) The initial Auction Process time period, under its earlier number
    The filing changed only the number. Every scenario of 952NYP(a)(5)(A) also runs against this paragraph.
