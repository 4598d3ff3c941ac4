Feature: 980NYP(d)(3)(B)(iii) The opening auction's allocation

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The derived market is 0.90 to 1.20, and its midpoint is 1.05.

  Rule: 980NYP(d)(3)(B)(iii) Who is filled
    Orders are ranked as in 964NYP, and those with better limits than the auction price come before those at it.

    Scenario: A higher bid comes before an earlier Customer at the auction price
      Given a customer enters order K to buy 10 of the spread at 1.10
      And a broker-dealer enters order B to buy 7 of the spread at 1.11
      And a broker-dealer offers 10 of the spread at 1.10
      When the class opens
      Then order B buys 7 at 1.10 under 980NYP(d)(3)(B)(iii)
      And order K buys 3 at 1.10 under 980NYP(d)(3)(B)(iii)

    Scenario: A lower offer comes before an earlier Customer at the auction price
      Given a customer enters order K to sell 10 of the spread at 1.00
      And a broker-dealer enters order S to sell 7 of the spread at 0.99
      And a broker-dealer bids for 10 of the spread at 1.00
      When the class opens
      Then order S sells 7 at 1.00 under 980NYP(d)(3)(B)(iii)
      And order K sells 3 at 1.00 under 980NYP(d)(3)(B)(iii)

    Scenario: Orders at the auction price share only what the better orders leave
      Given a broker-dealer enters order A to buy 10 of the spread at 1.10
      And a broker-dealer enters order B to buy 30 of the spread at 1.10
      And a broker-dealer bids for 7 of the spread at 1.11
      And a broker-dealer offers 15 of the spread at 1.10
      When the class opens
      Then order A buys 2 at 1.10
      And order B buys 6 at 1.10

  Rule: 980NYP(d)(3)(B)(iii)(a) Orders priced better than the auction
    They are filled one after another in rank: by limit, then Customers, then time.
    They can go short when a collar, or the need for whole-cent leg prices, holds the price back.

    Scenario: The higher of two bids through the collar is filled first
      Given a customer enters order A to buy 10 of the spread at 1.21, marked Complex Only
      And a broker-dealer enters order B to buy 10 of the spread at 1.22, marked Complex Only
      And a broker-dealer offers 12 of the spread at 1.00
      When the class opens
      Then order B buys 10 at 1.20 under 980NYP(d)(3)(B)(iii)(a)
      And order A buys 2 at 1.20

    Scenario: The lower of two offers through the collar is filled first
      Given a customer enters order S to sell 10 of the spread at 0.89, marked Complex Only
      And a broker-dealer enters order T to sell 10 of the spread at 0.88, marked Complex Only
      And a broker-dealer bids for 12 of the spread at 1.10
      When the class opens
      Then order T sells 10 at 0.90 under 980NYP(d)(3)(B)(iii)(a)
      And order S sells 2 at 0.90

    Scenario Outline: At one limit the Customer is filled first, then the others in time order
      Given a broker-dealer enters order A to <side> 10 of the spread at <limit>, marked Complex Only
      And a broker-dealer enters order B to <side> 30 of the spread at <limit>, marked Complex Only
      And a customer enters order K to <side> 4 of the spread at <limit>, marked Complex Only
      And a broker-dealer enters order X to <other side> 12 of the spread at 1.05
      When the class opens
      Then order K <trades> 4 at <price>
      And order A <trades> 8 at <price>
      And order B does not trade

      Examples:
        | side | limit | other side | trades | price |
        | buy  | 1.21  | sell       | buys   | 1.20  |
        | sell | 0.89  | buy        | sells  | 0.90  |

    Scenario Outline: An order at the auction price is not priced better, so coming first does not fill it first
      Given a broker-dealer enters order A to <side> 10 of the spread at 1.08
      And a broker-dealer enters order B to <side> 30 of the spread at 1.08
      And a broker-dealer enters order X to <other side> 8 of the spread at 1.08
      When the class opens
      Then order A <trades> 2 at 1.08
      And order B <trades> 6 at 1.08

      Examples:
        | side | other side | trades |
        | buy  | sell       | buys   |
        | sell | buy        | sells  |

  Rule: 980NYP(d)(3)(B)(iii)(b) Orders at the auction price
    Customers are filled in time order, and the others share what is left by size.

    Scenario Outline: The Customer is filled and the others share pro rata
      Given a broker-dealer enters order A to <side> 10 of the spread at 1.08
      And a professional enters order B to <side> 30 of the spread at 1.08
      And a customer enters order K to <side> 4 of the spread at 1.08
      And a broker-dealer enters order X to <other side> 12 of the spread at 1.08
      When the class opens
      Then order K <trades> 4 at 1.08 under 980NYP(d)(3)(B)(iii)(b)
      # The other 8 are shared 10 to 30.
      And order A <trades> 2 at 1.08
      And order B <trades> 6 at 1.08

      Examples:
        | side | other side | trades |
        | buy  | sell       | buys   |
        | sell | buy        | sells  |

    Scenario: Two Customers are filled in time order
      Given a customer enters order K to buy 6 of the spread at 1.08
      And a customer enters order L to buy 18 of the spread at 1.08
      And a broker-dealer offers 8 of the spread at 1.08
      When the class opens
      Then order K buys 6 at 1.08
      And order L buys 2 at 1.08

    Scenario: A Customer one cent short of the auction price gets nothing
      Given a customer enters order K to buy 10 of the spread at 1.07
      And a broker-dealer enters order B to buy 10 of the spread at 1.08
      And a broker-dealer offers 12 of the spread at 1.08
      When the class opens
      Then order B buys 10 at 1.08
      And order K does not trade
