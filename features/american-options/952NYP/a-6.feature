Feature: 952NYP(a)(6) The Auction Processing Period
  No Market Maker is assigned, so an Auction needs only a Legal Width Quote. We take 2.00 to 2.20 to be one.

  Background:
    Given the class has no market makers
    And the class is in a pre-open state
    And the away market in Jun 50 call is 2.00 to 2.20
    And the Primary Market quotes the stock at 50.00 to 50.10

  Rule: 952NYP(a)(6) While the Auction is worked out
    This is the time spent on the Auction itself. We give it no length, so each event comes before or after it.

    Scenario: An order that arrives just before the Auction Processing Period is in the Auction
      S comes at the same instant as the Auction Trigger, but ahead of it. B and S can meet only at 2.10.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
      When a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a stock trade at 50.05 completes the Auction Trigger
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10

    @reading:opening-processing-takes-time
    Scenario: An order that arrives just after it, at the same instant, trades continuously
      B is alone in the Auction. S then trades at B's resting price, by the trading rule that we assumed.
      Read the other way, S arrives during the Auction Processing Period and queues until that ends.

      Given a broker-dealer enters order B to buy 10 Jun 50 calls at 2.15
      When a stock trade at 50.05 completes the Auction Trigger
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.05
      Then the Auction in the Jun 50 call results in a quote
      And order S sells 10 at 2.15

    @edge
    Scenario: A cancel just after the Auction reaches only what is left
      Given a broker-dealer enters order B to buy 14 Jun 50 calls at 2.10
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      When a stock trade at 50.05 completes the Auction Trigger
      And the sender cancels order B
      Then order B buys 10 at 2.10
      And the remaining 4 of order B are cancelled

    @edge
    Scenario: Continuous trading begins as the period ends, so a balance at the away price is routed
      Given a broker-dealer enters order B to buy 14 Jun 50 calls at 2.20
      And a broker-dealer offers 10 Jun 50 calls at 2.20
      When a stock trade at 50.05 completes the Auction Trigger
      Then order B buys 10 at 2.20
      And the remaining 4 of order B are routed
