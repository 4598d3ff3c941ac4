Feature: 952NYP(a) Which series open by auction

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
    And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10
    And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10

  Rule: 952NYP(a) Every Pillar series except Flex Options
    The auction process covers all series that trade on Pillar. Flex Options are left out.

    Scenario: Flex Options have no Auction
      In any other class, B and S would trade 10 at 2.10 on this Auction Trigger.

      Given the class is a Flex class
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call has had no opening auction
      And order B does not trade

    Scenario: The Auction Trigger starts an Auction on Pillar only
      The same quote and trade come twice. B and S meet at 2.10 only once the class is on Pillar.

      Given the class is on the legacy platform
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B does not trade
      When the class moves to the Pillar platform
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then order B buys 10 at 2.10 under 952NYP(d)(2)(A)

    Scenario: An ordinary series opens by auction
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at 2.10

    Scenario Outline: Other kinds of Pillar class open by auction too
      Given the class <kind>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Jun 50 call opens with 10 at 2.10

      Examples:
        | kind                           |
        | has a non-standard deliverable |
        | trades in standard increments  |
        | is not eligible for auctions   |
        # The last of these concerns complex order auctions only.

    Scenario Outline: A Flex class or a legacy class is left alone
      Given the class <kind>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      And 300 s pass
      Then the start of the opening is not announced
      And the Jun 50 call has had no opening auction
      And order B does not trade

      Examples:
        | kind                      |
        | is a Flex class           |
        | is on the legacy platform |

    Scenario Outline: Neither has an auction after a halt in the stock
      Given the class <kind>
      And the stock is halted
      When the stock resumes
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the start of the opening is not announced
      And the Jun 50 call has had no opening auction

      Examples:
        | kind                      |
        | is a Flex class           |
        | is on the legacy platform |

    @before:rotational-quote
    Scenario Outline: Before the filing neither had a Rotational Quote
      Given the class <kind>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then no Rotational Quote has been sent

      Examples:
        | kind                      |
        | is a Flex class           |
        | is on the legacy platform |
