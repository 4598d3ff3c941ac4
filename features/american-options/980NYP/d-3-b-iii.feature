Feature: 980NYP(d)(3)(B)(iii) Auction Allocation
  With these markets the ECO Auction Collars are 0.90 (2.00 - 1.10) and 1.20 (2.20 - 1.00).
  Rule 964NYP is not in the filing. As we have assumed it, Customers go first by time, and others share by size.

  Background:
    Given the class has not opened
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    And the ECO Opening Auction Process takes 0 ms

  Rule: 980NYP(d)(3)(B)(iii) Who is filled
    ECOs rank as in Rule 964NYP, and those priced better than the ECO Auction Price come before those at it.

    Scenario: ECOs at the ECO Auction Price share what the better-priced ones leave
      15 trade at 1.10. H takes 7 for its higher bid, and A and B share the other 8 by size, 10 to 30.

      Given a broker-dealer offers 15 of the spread at 1.10
      And a broker-dealer enters ECO A to buy 10 of the spread at 1.10
      And a broker-dealer enters ECO B to buy 30 of the spread at 1.10
      And a broker-dealer enters ECO H to buy 7 of the spread at 1.11
      When the class opens
      Then ECO H buys 7 at 1.10
      And ECO A buys 2 at 1.10
      And ECO B buys 6 at 1.10

    @reading:opening-price-protects-every-order
    Scenario: A lower offer comes before an earlier Customer at the ECO Auction Price
      10 trade at 1.00. S takes 7, which leaves the Customer 3.
      Read the other way, S's crossed limit leaves no ECO Auction Price, and S sells after the opening at 0.99.

      Given a customer enters ECO K to sell 10 of the spread at 1.00
      And a broker-dealer enters ECO S to sell 7 of the spread at 0.99
      And a broker-dealer bids for 10 of the spread at 1.00
      When the class opens
      Then ECO S sells 7 at 1.00 under 980NYP(d)(3)(B)(iii)
      And ECO K sells 3 at 1.00 under 980NYP(d)(3)(B)(iii)

  Rule: 980NYP(d)(3)(B)(iii)(a) ECOs priced better than the ECO Auction Price
    They are filled one after another by rank: limit, then Customers, then time.

    Scenario: A better-priced ECO is filled in full, and one at the price is not, though it came first
      18 trade at 1.08. L is a cent better and sells all 10. A shares the other 8 with B by size, 10 to 30.

      Given a broker-dealer bids for 18 of the spread at 1.08
      And a broker-dealer enters ECO A to sell 10 of the spread at 1.08
      And a broker-dealer enters ECO B to sell 30 of the spread at 1.08
      And a broker-dealer enters ECO L to sell 10 of the spread at 1.07
      When the class opens
      Then ECO L sells 10 at 1.08
      And ECO A sells 2 at 1.08

    @reading:orders-beyond-collar-share
    Scenario: The higher of two bids through the ECO Auction Collar is filled first
      12 trade at the collar of 1.20. B's 1.22 outranks the Customer's 1.21, which gets the last 2.
      Read the other way, both count as at 1.20, so the Customer buys 10 and B buys 2.

      Given a customer enters Complex Only Order K to buy 10 of the spread at 1.21
      And a broker-dealer enters Complex Only Order B to buy 10 of the spread at 1.22
      And a broker-dealer offers 12 of the spread at 1.20
      When the class opens
      Then ECO B buys 10 at 1.20 under 980NYP(d)(3)(B)(iii)(a)
      And ECO K buys 2 at 1.20

    @edge @reading:orders-beyond-collar-share
    Scenario: At one better limit the Customer is filled first, and then the others by time
      Read the other way, all count as at the collar of 0.90, and A and B share 8 by size: 2 and 6.

      Given a broker-dealer enters Complex Only Order A to sell 10 of the spread at 0.89
      And a broker-dealer enters Complex Only Order B to sell 30 of the spread at 0.89
      And a customer enters Complex Only Order K to sell 4 of the spread at 0.89
      And a broker-dealer bids for 12 of the spread at 0.90
      When the class opens
      Then ECO K sells 4 at 0.90
      And ECO A sells 8 at 0.90
      And ECO B does not trade

    @edge
    Scenario: A bid at the ECO Auction Price is not priced better, so coming first does not fill it first
      Given a broker-dealer enters ECO A to buy 10 of the spread at 1.08
      And a broker-dealer enters ECO B to buy 30 of the spread at 1.08
      And a broker-dealer offers 8 of the spread at 1.08
      When the class opens
      Then ECO A buys 2 at 1.08

  Rule: 980NYP(d)(3)(B)(iii)(b) ECOs priced at the ECO Auction Price
    Customers are filled in time order, and the others share what is left by size.

    Scenario: The Customer is filled, and the others share by size
      12 trade at 1.08. K takes 4, and A and B share the other 8, 10 to 30.

      Given a broker-dealer enters ECO A to sell 10 of the spread at 1.08
      And a professional enters ECO B to sell 30 of the spread at 1.08
      And a customer enters ECO K to sell 4 of the spread at 1.08
      And a broker-dealer bids for 12 of the spread at 1.08
      When the class opens
      Then ECO K sells 4 at 1.08 under 980NYP(d)(3)(B)(iii)(b)
      And ECO A sells 2 at 1.08
      And ECO B sells 6 at 1.08

    Scenario: Two Customers are filled in time order
      8 trade at 1.08. K came first and gets all its 6, though L is larger.

      Given a customer enters ECO K to buy 6 of the spread at 1.08
      And a customer enters ECO L to buy 18 of the spread at 1.08
      And a broker-dealer offers 8 of the spread at 1.08
      When the class opens
      Then ECO K buys 6 at 1.08
      And ECO L buys 2 at 1.08

    Scenario: A Customer one cent short of the ECO Auction Price gets nothing
      10 trade at 1.08, which K's 1.07 does not reach.

      Given a customer enters ECO K to buy 10 of the spread at 1.07
      And a broker-dealer enters ECO B to buy 10 of the spread at 1.08
      And a broker-dealer offers 12 of the spread at 1.08
      When the class opens
      Then ECO B buys 10 at 1.08 under 980NYP(d)(3)(B)(iii)(b)
      And ECO K does not trade
