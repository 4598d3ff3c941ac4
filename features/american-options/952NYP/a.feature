Feature: 952NYP(a) The series that open by Auction
  No Market Maker is assigned, so an Auction needs only a Legal Width Quote. We take 2.00 to 2.20 to be one.

  Background:
    Given the class has no market makers
    And the class is in a pre-open state
    And the away market in Jun 50 call is 2.00 to 2.20
    And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
    And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10

  Rule: 952NYP(a) Every Pillar series except Flex Options
    The Auction Process covers all series that trade on Pillar. Flex Options are left out.

    Scenario: An ordinary series opens by Auction
      The stock's quote and trade are the Auction Trigger. B and S can meet only at 2.10.

      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10

    Scenario: Flex Options have no Auction
      The same quote and trade start nothing in a Flex class.

      Given the class is a Flex class
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the start of the opening is not announced
      And the Jun 50 call has had no Auction
      And order B does not trade

    Scenario: The Auction Trigger starts an Auction on Pillar only
      The same quote and trade come twice. B and S meet at 2.10 only once the class is on Pillar.

      Given the class is on the legacy platform
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then order B does not trade
      When the class moves to the Pillar platform
      And the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then order B buys 10 at 2.10 under 952NYP(d)(2)(A)

    @edge
    Scenario: A class with a non-standard deliverable opens by Auction too
      Given the class has a non-standard deliverable
      When the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Auction in the Jun 50 call results in a trade of 10 at 2.10

    @edge
    Scenario: Flex Options have no Trading Halt Auction either
      Given the class is a Flex class
      And the Primary Market halts the stock
      When the Primary Market sends a resume message
      And the Primary Market quotes the stock at 50.00 to 50.10
      And the Primary Market reports a trade of 100 shares at 50.05
      Then the Jun 50 call has had no Auction
