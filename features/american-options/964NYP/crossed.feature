@assumed
Feature: 964NYP A crossed book in a series
  We assume this rule, since the filings do not give its text. Resting orders that lock or cross trade as soon as they
  may, each pair at the earlier order's price and never outside the away market. Both sides are served best price first.
  At one price displayed Customers go first, other displayed orders share by size, and hidden orders follow by time.

  An order is hidden if it is marked non-displayed, AON (all or none) or MTS (minimum trade size).
  "The class opens" starts trading with no auction.

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Ranking when resting orders meet
    The ranking at a price is the same on both sides of a crossed book.

    Scenario: A Customer goes first, and the others share by size
      The Customer takes 4 of the 24. The other 20 are shared 10 to 30, which gives 5 and 15.

      Given a broker-dealer offers 24 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a professional enters order B to buy 30 Jun 50 calls at 2.10
      And a customer enters order C to buy 4 Jun 50 calls at 2.10
      When the class opens
      Then order C buys 4 at 2.10 under 964NYP
      And order A buys 5 at 2.10
      And order B buys 15 at 2.10

    Scenario: A displayed order goes ahead of earlier hidden ones, which go by time
      The displayed order takes 10 of the 14, and the first hidden one the other 4.

      Given a broker-dealer bids for 14 Jun 50 calls at 2.10
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to sell 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to sell 10 Jun 50 calls at 2.10
      When the class opens
      Then order C sells 10 at 2.10 under 964NYP
      And order A sells 4 at 2.10
      And order B does not trade

    Scenario: Orders that an away price kept apart are ranked the same way when it moves off
      While the away bid is 2.11, nothing may trade here at 2.10. Then the Customer takes all 5.

      Given the class opens
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is 2.11 to 2.20
      And a broker-dealer enters order A to buy 5 Jun 50 calls at 2.10
      And a customer enters order C to buy 5 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.00 to 2.20
      Then order C buys 5 at 2.10
      And order A does not trade

    @edge
    Scenario: An order's rank does not depend on whether it came before or after the order that it meets
      The displayed B takes 10 of the 14 at the earlier price, which is T's. The hidden A takes 4 at its own.

      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 2.09, marked non-displayed
      And a broker-dealer enters order T to buy 14 Jun 50 calls at 2.10
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 2.09
      When the class opens
      Then order B sells 10 at 2.10
      And order A sells 4 at 2.09

    @edge
    Scenario: The shares are worked out once, on all that the other side has at that price
      The 5 and the 15 make 20. Shared 10 to 30 that gives 5 and 15, where sharing each in turn would give 4 and 16.

      Given a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      And a customer offers 15 Jun 50 calls at 2.10
      When the class opens
      Then order A buys 5 at 2.10
      And order B buys 15 at 2.10

    @edge
    Scenario: The ranking holds at the second price
      The better price takes 6 of the 10, and the Customer the other 4.

      Given a broker-dealer offers 10 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order C to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 6 Jun 50 calls at 2.11
      When the class opens
      Then order B buys 6 at 2.10
      And order C buys 4 at 2.10
      And order A does not trade

    @edge @reading:book-opening-trades-at-later-price
    Scenario: Where an away price bars some pairs and there is no Customer, the largest order chooses first
      A could meet the later S only at 2.25, so the bids cannot share. B is the largest, and its 11 take both offers.
      Read the other way, A may meet S at 2.10, and the three bids share the 11 by size.

      Given a broker-dealer enters order R to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order S to sell 6 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 11 Jun 50 calls at 2.25
      And a broker-dealer enters order C to buy 5 Jun 50 calls at 2.25
      When the class opens
      Then order B buys 11 at 2.10
      And order A does not trade

    @edge
    Scenario: Once the first in rank has chosen, those that may meet the same orders share by size
      A may meet only the earlier R, and takes its 5. B and C may both meet S, so they share its 10.

      Given a broker-dealer enters order R to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order C to buy 10 Jun 50 calls at 2.25
      When the class opens
      Then order A buys 5 at 2.10
      And order B buys 5 at 2.10
      And order C buys 5 at 2.10

    @edge @reading:book-opening-trades-at-later-price
    Scenario: A barred order on either side does not upset the shares of the others
      A bid of 2.25 may meet only an earlier offer. So A has just the 1 at 2.09, and nobody may meet S. B and C share
      R's 20, 10 to 30. Read the other way, Customer A fills its other 9 at 2.10 and S sells all its 10.

      Given a broker-dealer offers 1 Jun 50 call at 2.09
      And a customer enters order A to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order R to sell 20 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order C to buy 30 Jun 50 calls at 2.25
      And a customer enters order S to sell 10 Jun 50 calls at 2.10
      When the class opens
      Then order A buys 1 at 2.09
      And order B buys 5 at 2.10
      And order C buys 15 at 2.10
      And order S does not trade

    @edge
    Scenario: The sellers go first when the best offer came after the best bid
      R is later than A. It goes first, and gathers its 10 from A and B at their prices.

      Given a broker-dealer enters order S to sell 6 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 6 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 6 Jun 50 calls at 2.11
      And a broker-dealer enters order R to sell 10 Jun 50 calls at 2.09, marked AON
      When the class opens
      Then order R sells 6 at 2.11 and 4 at 2.10

    @edge
    Scenario: The buyers go first when the best bid came after the best offer
      A is later than R. It is too small for R and takes S, and B's 6 are then too few for R.

      Given a broker-dealer enters order S to sell 6 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 6 Jun 50 calls at 2.10
      And a broker-dealer enters order R to sell 10 Jun 50 calls at 2.09, marked AON
      And a broker-dealer enters order A to buy 6 Jun 50 calls at 2.11
      When the class opens
      Then order R does not trade

    @edge
    Scenario: An all-or-none order keeps its turn when the orders at one price have exactly its size
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.09, marked AON
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a broker-dealer bids for 6 Jun 50 calls at 2.10
      And a broker-dealer bids for 4 Jun 50 calls at 2.10
      When the class opens
      Then order R sells 10 at 2.09
      And order S does not trade

    @edge
    Scenario: Orders that pass over an all-or-none order still share the next price by size
      A and B bid for 40, one short of R. They share S's 20, 10 to 30.

      Given a broker-dealer enters order R to sell 41 Jun 50 calls at 2.09, marked AON
      And a broker-dealer enters order S to sell 20 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      When the class opens
      Then order A buys 5 at 2.10
      And order B buys 15 at 2.10

    @edge
    Scenario: An all-or-none order may gather its size from two prices, ahead of a later hidden order
      Given a broker-dealer offers 5 Jun 50 calls at 2.09
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked non-displayed
      When the class opens
      Then order A buys 5 at 2.09 and 5 at 2.10
      And order B does not trade

    @edge @reading:book-first-in-rank-takes-remainder
    Scenario: An order that was too small for a minimum waits until the rest have had their turn
      A is too small for R's minimum of 5. B takes 5, and the turn passes to C, which can take the 3 that are left.
      Read the other way, the turn goes back to A, which buys those 3.

      Given a broker-dealer enters order R to sell 8 Jun 50 calls at 2.10, marked MTS 5
      And a broker-dealer enters order A to buy 3 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 5 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to buy 3 Jun 50 calls at 2.10, marked non-displayed
      When the class opens
      Then order C buys 3 at 2.10
      And order A does not trade
