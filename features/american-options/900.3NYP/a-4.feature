Feature: 900.3NYP(a)(4) The collar table

  Background:
    Given the class trades in all-penny increments
    # 980NYP(a)(5)(A) puts a leg's missing side one collar away from the side it has. That gap shows the collar.

  Rule: 900.3NYP(a)(4)(C) Collar amounts
    Assumed, as the filings do not give this table. The collar is 0.25 for prices up to 1.00. For higher prices it is
    25% of the price, rounded down to a cent, and never more than 2.50.

    Scenario Outline: A missing offer is put one collar above the bid
      When the away market in Jun 50 calls is <bid> to none
      Then the leg offer of the Jun 50 call is <offer>

      Examples: Up to 1.00 the collar is 0.25
        | bid  | offer |
        | 0.01 | 0.26  |
        | 0.50 | 0.75  |
        | 0.99 | 1.24  |
        | 1.00 | 1.25  |

      Examples: Above 1.00 it is 25%
        | bid  | offer |
        | 1.04 | 1.30  |
        | 2.00 | 2.50  |
        | 8.00 | 10.00 |
        | 9.96 | 12.45 |

      Examples: From 10.00 it stays at 2.50
        | bid   | offer |
        | 10.00 | 12.50 |
        | 10.04 | 12.54 |
        | 40.00 | 42.50 |

    Scenario Outline: A missing bid is put one collar below the offer
      When the away market in Jun 50 calls is none to <offer>
      Then the leg bid of the Jun 50 call is <bid>

      Examples: Up to 1.00 the collar is 0.25
        | offer | bid  |
        | 0.27  | 0.02 |
        | 0.99  | 0.74 |
        | 1.00  | 0.75 |

      Examples: Above 1.00 it is 25%
        | offer | bid  |
        | 1.04  | 0.78 |
        | 2.00  | 1.50 |
        | 9.96  | 7.47 |

      Examples: From 10.00 it stays at 2.50
        | offer | bid   |
        | 10.00 | 7.50  |
        | 10.04 | 7.54  |
        | 40.00 | 37.50 |

    Scenario Outline: A collar that is not a whole cent is rounded down, in either direction
      # 25% of these prices is 0.2525, 0.2575, 0.525 and 2.4975.
      When the away market in Jun 50 calls is <price> to none
      And the away market in Jun 55 calls is none to <price>
      Then the leg offer of the Jun 50 call is <one collar up>
      And the leg bid of the Jun 55 call is <one collar down>

      Examples:
        | price | one collar up | one collar down |
        | 1.01  | 1.26          | 0.76            |
        | 1.03  | 1.28          | 0.78            |
        | 2.10  | 2.62          | 1.58            |
        | 9.99  | 12.48         | 7.50            |

    Scenario: A rounded collar lets an order at the midpoint start an auction
      The missing offer is 1.03 + 0.25, so the DBBO is 0.42 to 0.78. A collar of 0.2575 would put the midpoint over 0.60.

      Given the away market in Jun 50 calls is 1.03 to none
      And the away market in Jun 55 calls is 0.50 to 0.61
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the spread at 0.60, marked COA
      Then order C starts an auction to buy 10 at 0.60

    Scenario: The same table serves a one-sided quote on this exchange
      When the market maker quotes Jun 50 calls at 4.00 to none
      Then the leg offer of the Jun 50 call is 5.00

    Scenario: A leg with both sides needs no collar
      When the away market in Jun 50 calls is 2.00 to 4.00
      Then the leg bid of the Jun 50 call is 2.00
      And the leg offer of the Jun 50 call is 4.00
