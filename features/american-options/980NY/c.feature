Feature: 980NY(c) The prices at which complex orders may trade

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    And "the ratio spread" buys 2 Jun 50 calls and sells 3 Jun 55 calls
    # They make the ratio spread 0.70 bid, offered at 1.40, for 3.

  Rule: 980NY(c) Other exchanges do not count; this exchange's leg prices do
    Away prices never hold up a complex trade, but each leg must trade within this exchange's best bid and offer.
    We trade two complex orders at the earlier one's price, or the nearest within both limits that has such whole-cent legs.

    Scenario Outline: An order takes the legs here though another exchange has a far better price
      Given the away market in Jun 50 call is <away market>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>
      And the quote in Jun 50 call <contra>s 10 at <Jun 50>

      Examples:
        | side | contra | price | away market  | Jun 50 |
        | buy  | sell   | 1.20  | 2.00 to 2.02 | 2.20   |
        | sell | buy    | 0.90  | 2.18 to 2.20 | 2.00   |

    Scenario Outline: Two complex orders trade through the away prices of a leg
      Given the away market in Jun 50 call is <away market>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>
      And order R <contra>s 10 at <price>

      Examples:
        | side | contra | price | away market  |
        | buy  | sell   | 1.19  | 2.00 to 2.02 |
        | sell | buy    | 0.91  | 2.18 to 2.20 |

    Scenario: An order that only the away prices could fill stays here
      Given the away market in Jun 50 call is 2.00 to 2.10
      When a broker-dealer enters order C to buy 10 of the spread at 1.15
      Then order C rests with 10 at 1.15

    Scenario: The strategy's bid and offer come from displayed prices here alone
      Given the away market in Jun 50 call is 2.08 to 2.12
      When a broker-dealer bids for 10 Jun 55 calls at 1.02
      And a broker-dealer offers 10 Jun 55 calls at 1.05, marked AON
      Then the Complex BB of the spread is 0.90
      And the Complex BO of the spread is 1.18

    Scenario: A leg with no offer leaves the strategy without one
      When the market maker quotes Jun 50 call at 2.00 to none
      Then the Complex BB of the spread is 0.90
      And the Complex BO of the spread is none

    Scenario Outline: Inside the leg markets the earlier order sets the price
      Given a broker-dealer enters order R to <contra> 10 of the spread at 1.05
      When a broker-dealer enters order C to <side> 10 of the spread at <limit>
      Then order C <side>s 10 at 1.05
      And order C trades its legs at
        | series      | side     | qty | price |
        | Jun 50 call | <side>   | 10  | 2.10  |
        | Jun 55 call | <contra> | 10  | 1.05  |

      Examples:
        | side | contra | limit |
        | buy  | sell   | 1.10  |
        | sell | buy    | 1.00  |

    Scenario Outline: An earlier order priced through the leg markets trades at their edge
      # Order R is all-or-none and too large for the legs, so it rests.
      Given a broker-dealer enters order R to <contra> 20 of the spread at <through>, marked AON
      When a broker-dealer enters order C to <side> 20 of the spread at <limit>
      Then order C <side>s 20 at <edge>
      And order C trades its legs at
        | series      | side     | qty | price    |
        | Jun 50 call | <side>   | 20  | <Jun 50> |
        | Jun 55 call | <contra> | 20  | <Jun 55> |

      Examples:
        | side | contra | through | limit | edge | Jun 50 | Jun 55 |
        | sell | buy    | 1.21    | 1.10  | 1.20 | 2.20   | 1.00   |
        | sell | buy    | 1.30    | 1.20  | 1.20 | 2.20   | 1.00   |
        | buy  | sell   | 0.89    | 1.00  | 0.90 | 2.00   | 1.10   |
        | buy  | sell   | 0.80    | 0.90  | 0.90 | 2.00   | 1.10   |

    Scenario Outline: Orders that meet only one cent outside the leg markets do not trade
      Given a broker-dealer enters order R to <contra> 20 of the spread at <through>, marked AON
      When a broker-dealer enters order C to <side> 20 of the spread at <limit>, marked AON
      Then order C rests with 20 at <limit>
      And order R does not trade

      Examples:
        | side | contra | through | limit |
        | sell | buy    | 1.30    | 1.21  |
        | buy  | sell   | 0.80    | 0.89  |

    Scenario Outline: A leg order too small for one unit still bounds the price
      Given a broker-dealer enters order X to <side> 1 Jun 50 call at 2.10
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <through>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at 1.05
      Then order C <side>s 3 at <edge>
      And order X does not trade

      Examples:
        | side | contra | through | edge |
        | sell | buy    | 1.25    | 1.20 |
        | buy  | sell   | 0.85    | 0.90 |

    Scenario Outline: An order does not reach past a leg's best price to make up a unit
      Given a broker-dealer enters order X to <contra> 1 Jun 50 call at 2.10
      When a broker-dealer enters order C to <side> 1 of the ratio spread at <price>
      Then order C does not trade

      Examples:
        | side | contra | price |
        | buy  | sell   | 1.40  |
        | sell | buy    | 0.70  |

    Scenario Outline: A side of a leg with no price here sets no bound
      Given the market maker quotes Jun 50 call at <market>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>
      When a broker-dealer enters order C to <side> 10 of the spread at <price>
      Then order C <side>s 10 at <price>

      Examples:
        | side | contra | market       | price |
        | buy  | sell   | 2.00 to none | 1.50  |
        | sell | buy    | none to 2.20 | 0.50  |

    Scenario: A leg may trade at one cent
      Given the away market in Jun 55 call is none to 0.05
      And the market maker quotes Jun 55 call at none to 0.05
      And a broker-dealer offers 10 of the spread at 2.19
      When a broker-dealer enters order C to buy 10 of the spread at 2.19
      Then order C trades its legs at
        | series      | side | qty | price |
        | Jun 50 call | buy  | 10  | 2.20  |
        | Jun 55 call | sell | 10  | 0.01  |

    Scenario: A price that needs a leg at zero does not trade
      Given the away market in Jun 55 call is none to 0.05
      And the market maker quotes Jun 55 call at none to 0.05
      And a broker-dealer offers 10 of the spread at 2.20
      When a broker-dealer enters order C to buy 10 of the spread at 2.20
      Then order C does not trade

    Scenario Outline: A price with no whole-cent legs moves to the nearest that has them, if both limits allow
      Given the market maker quotes Jun 50 call at 2.00 to 2.01
      And the market maker quotes Jun 55 call at 1.00 to 1.01
      # These legs can make only 0.97, 0.99, 1.00 and 1.02.
      And a broker-dealer enters order R to <contra> 3 of the ratio spread at <earlier>
      When a broker-dealer enters order C to <side> 3 of the ratio spread at <limit>
      Then order C <outcome>

      Examples:
        | side | contra | earlier | limit | outcome         |
        | buy  | sell   | 0.98    | 1.00  | buys 3 at 0.99  |
        | buy  | sell   | 0.98    | 0.98  | does not trade  |
        | sell | buy    | 1.01    | 0.99  | sells 3 at 1.00 |
        | sell | buy    | 1.01    | 1.01  | does not trade  |
