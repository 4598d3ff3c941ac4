Feature: 964NYP A crossed book in a series

  Background:
    Given the class has not opened
    And the away market in Jun 50 calls is 2.00 to 2.20

  Rule: 964NYP Ranking when resting orders meet
    Assumed, as the filings do not give this text. The ranking at a price is the same on both sides of a crossed book.

    Scenario Outline: A Customer goes first, and the others share by size
      The Customer takes 4 of the 24. The other 20 are shared 10 to 30, which gives 5 and 15.

      Given a broker-dealer enters order R to <contra> 24 Jun 50 calls at 2.10
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a professional enters order B to <side> 30 Jun 50 calls at 2.10
      And a customer enters order C to <side> 4 Jun 50 calls at 2.10
      When the class opens
      Then order C <side>s 4 at 2.10 under 964NYP
      And order A <side>s 5 at 2.10
      And order B <side>s 15 at 2.10

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: A displayed order goes ahead of earlier hidden ones, which go by time
      The displayed order takes 10 of the 14, and the first hidden one the other 4.

      Given a broker-dealer enters order R to <contra> 14 Jun 50 calls at 2.10
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a customer enters order B to <side> 10 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to <side> 10 Jun 50 calls at 2.10
      When the class opens
      Then order C <side>s 10 at 2.10 under 964NYP
      And order A <side>s 4 at 2.10
      And order B does not trade

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: An order's rank does not depend on whether it came before or after the order that it meets
      The displayed order takes 10 of the 14 at the earlier price, which is T's. The hidden one takes 4 at its own.

      Given a broker-dealer enters order A to <contra> 10 Jun 50 calls at <theirs>, marked non-displayed
      And a broker-dealer enters order T to <side> 14 Jun 50 calls at 2.10<marks>
      And a broker-dealer enters order B to <contra> 10 Jun 50 calls at <theirs>
      When the class opens
      Then order B <contra>s 10 at 2.10
      And order A <contra>s 4 at <theirs>

      Examples:
        | side | contra | theirs | marks        |
        | buy  | sell   | 2.09   |              |
        | buy  | sell   | 2.09   | , marked AON |
        | sell | buy    | 2.11   |              |
        | sell | buy    | 2.11   | , marked AON |

    Scenario Outline: The shares are worked out once, on all that the other side has at that price
      The 5 and the 15 make 20. Shared 10 to 30 that gives 5 and 15, where sharing each in turn would give 4 and 16.

      Given a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 30 Jun 50 calls at 2.10
      And a broker-dealer enters order R to <contra> 5 Jun 50 calls at 2.10
      And a customer enters order S to <contra> 15 Jun 50 calls at 2.10
      When the class opens
      Then order A <side>s 5 at 2.10
      And order B <side>s 15 at 2.10

      Examples:
        | side | contra |
        | buy  | sell   |
        | sell | buy    |

    Scenario Outline: The ranking holds at the second price
      The better price takes 6 of the 10, and the Customer the other 4.

      Given a broker-dealer enters order R to <contra> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order A to <side> 10 Jun 50 calls at 2.10
      And a customer enters order C to <side> 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to <side> 6 Jun 50 calls at <better>
      When the class opens
      Then order B <side>s 6 at 2.10
      And order C <side>s 4 at 2.10
      And order A does not trade

      Examples:
        | side | contra | better |
        | buy  | sell   | 2.11   |
        | sell | buy    | 2.09   |

    Scenario Outline: The ranking holds when an away price moves off
      Given the class opens
      And a broker-dealer enters order R to <contra> 5 Jun 50 calls at 2.10
      And the away market in Jun 50 calls is <through>
      And a broker-dealer enters order A to <side> 5 Jun 50 calls at 2.10
      And a customer enters order C to <side> 5 Jun 50 calls at 2.10
      When the away market in Jun 50 calls is 2.00 to 2.20
      Then order C <side>s 5 at 2.10
      And order A does not trade

      Examples:
        | side | contra | through      |
        | buy  | sell   | 2.11 to 2.20 |
        | sell | buy    | 2.00 to 2.09 |

    Scenario: An all-or-none order is shared among orders that can only fill it together
      The Customer takes 4 of the 10 and the other order 6. The worse offer waits its turn, and gives the last 2.

      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.09, marked AON
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 8 Jun 50 calls at 2.10
      And a customer enters order C to buy 4 Jun 50 calls at 2.10
      When the class opens
      Then order C buys 4 at 2.09
      And order A buys 6 at 2.09 and 2 at 2.10

    Scenario: An all-or-none order that is too large does not block a worse price
      Given a broker-dealer offers 11 Jun 50 calls at 2.09, marked AON
      And a broker-dealer offers 10 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a customer enters order C to buy 10 Jun 50 calls at 2.08
      When the class opens
      Then order A buys 10 at 2.10

    Scenario: An order that an away price bars takes no share
      A came before R, so it could trade only at its own 2.25. The other two share R's 20 at 2.10, 10 to 30.

      Given a customer enters order A to buy 10 Jun 50 calls at 2.25
      And a broker-dealer offers 20 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order C to buy 30 Jun 50 calls at 2.25
      When the class opens
      Then order A does not trade
      And order B buys 5 at 2.10
      And order C buys 15 at 2.10

    Scenario: Where an away price bars only some pairs, the order that ranks first chooses first
      A buyer may meet only an earlier offer, at 2.10. Customer C takes R's 5, and so D is left with S's 5.

      Given a broker-dealer enters order R to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 5 Jun 50 calls at 2.25
      And a customer enters order C to buy 5 Jun 50 calls at 2.25
      And a customer enters order S to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order D to buy 10 Jun 50 calls at 2.25
      When the class opens
      Then order C buys 5 at 2.10
      And order D buys 5 at 2.10
      And order A does not trade

    Scenario: With no Customer among them, the largest chooses first
      A may not meet S, so the bids cannot share. B is the largest, and its 11 take both offers.

      Given a broker-dealer enters order R to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order S to sell 6 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 11 Jun 50 calls at 2.25
      And a broker-dealer enters order C to buy 5 Jun 50 calls at 2.25
      When the class opens
      Then order B buys 11 at 2.10
      And order A does not trade

    Scenario: Once that order has chosen, those that may meet the same orders share by size
      A may meet only R, and takes its 5. B and C may both meet S, so they share its 10.

      Given a broker-dealer enters order R to sell 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.25
      And a broker-dealer enters order C to buy 10 Jun 50 calls at 2.25
      When the class opens
      Then order A buys 5 at 2.10
      And order B buys 5 at 2.10
      And order C buys 5 at 2.10

    Scenario: A barred order on either side does not upset the shares of the others
      Customer A may meet only the offer of 2.09, and nobody may meet S. B and C share R's 20, 10 to 30.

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

    Scenario Outline: The side whose best order came later goes first
      Going first, R gathers its 10 from A and B. Going second, it finds that A has taken S, and B's 6 are too few.

      Given a broker-dealer enters order S to sell 6 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 6 Jun 50 calls at 2.10
      And a broker-dealer enters order <earlier>
      And a broker-dealer enters order <later>
      When the class opens
      Then order R <outcome>

      Examples:
        | earlier                                       | later                                         | outcome                       |
        | A to buy 6 Jun 50 calls at 2.11               | R to sell 10 Jun 50 calls at 2.09, marked AON | sells 6 at 2.11 and 4 at 2.10 |
        | R to sell 10 Jun 50 calls at 2.09, marked AON | A to buy 6 Jun 50 calls at 2.11               | does not trade                |

    Scenario: An all-or-none order keeps its turn when the orders at one price have exactly its size
      Given a broker-dealer enters order R to sell 10 Jun 50 calls at 2.09, marked AON
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 2.10
      And a broker-dealer bids for 6 Jun 50 calls at 2.10
      And a broker-dealer bids for 4 Jun 50 calls at 2.10
      When the class opens
      Then order R sells 10 at 2.09
      And order S does not trade

    Scenario: Orders that pass over an all-or-none order still share the next price by size
      A and B bid for 40, one short of R. They share S's 20, 10 to 30.

      Given a broker-dealer enters order R to sell 41 Jun 50 calls at 2.09, marked AON
      And a broker-dealer enters order S to sell 20 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 30 Jun 50 calls at 2.10
      When the class opens
      Then order A buys 5 at 2.10
      And order B buys 15 at 2.10

    Scenario: An all-or-none order may gather its size from two prices, ahead of a later hidden order
      Given a broker-dealer offers 5 Jun 50 calls at 2.09
      And a broker-dealer offers 5 Jun 50 calls at 2.10
      And a broker-dealer enters order A to buy 10 Jun 50 calls at 2.10, marked AON
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 2.10, marked non-displayed
      When the class opens
      Then order A buys 5 at 2.09 and 5 at 2.10
      And order B does not trade

    Scenario: An order that was too small for a minimum waits until the rest have had their turn
      A is too small for R's minimum of 5. B takes 5, and the turn passes to C, which can take the 3 that are left.

      Given a broker-dealer enters order R to sell 8 Jun 50 calls at 2.10, marked MTS 5
      And a broker-dealer enters order A to buy 3 Jun 50 calls at 2.10
      And a broker-dealer enters order B to buy 5 Jun 50 calls at 2.10, marked non-displayed
      And a broker-dealer enters order C to buy 3 Jun 50 calls at 2.10, marked non-displayed
      When the class opens
      Then order C buys 3 at 2.10
      And order A does not trade
