@before:quote-instability
Feature: 7.31E(h)(3)(D)(i)(D)(1) The quote instability factor, before the filing

  Rule: 7.31E(h)(3)(D)(i)(D)(1) The formula
    The copy's formula is garbled. It is read as 1 / (1 + exp(-z)), where z is C0 + C1 * N + C2 * F + C3 * earlier N +
    C4 * earlier F.

    Scenario: A quote instability factor worked out in full
      z = -2.174901 - 0.561555 x 3 + 0.077739 x 5 + 0.4860265 x 4 + 0.1627735 x 5 = -0.7128975, so the factor is 0.3290.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.3290
      And order D does not trade

    Scenario Outline: The factor follows from the four counts
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>

      Examples:
        | side | before                | now                 | factor     |
        | buy  | 1 bid and 1 offer     | 1 bid and 1 offer   | 0.11816563 |
        | buy  | 4 bids and 5 offers   | 1 bid and 5 offers  | 0.60113883 |
        | buy  | 5 bids and 3 offers   | 2 bids and 7 offers | 0.54106107 |
        | buy  | 1 bid and 2 offers    | 9 bids and 1 offer  | 0.00176193 |
        | buy  | 11 bids and 10 offers | 1 bid and 12 offers | 0.99435003 |
        | sell | 1 bid and 1 offer     | 1 bid and 1 offer   | 0.11816563 |
        | sell | 5 bids and 4 offers   | 5 bids and 1 offer  | 0.60113883 |
        | sell | 3 bids and 5 offers   | 7 bids and 2 offers | 0.54106107 |
        | sell | 2 bids and 1 offer    | 1 bid and 9 offers  | 0.00176193 |
        | sell | 10 bids and 11 offers | 12 bids and 1 offer | 0.99435003 |

    Scenario: The logistic factor stops discretion where the printed one would not
      The sum is 0.4102, so the factor is 0.6011. As printed it would be 0.2999, which is under the threshold.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 5 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

    Scenario: Each side has its own factor
      Given the away market in XYZ is 10.10 to 10.14, with 5 bids and 3 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the buy factor of XYZ is about 0.54106107
      And the sell factor of XYZ is about 0.02464179

    Scenario: The counts may come from each market's own quote
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.14
      And market Q quotes XYZ at 10.10 to 10.15
      When 1 ms later market N quotes XYZ at 10.09 to 10.14
      # 3 bids and 2 offers have become 2 and 2.
      Then the buy factor of XYZ is about 0.20441808
      And the sell factor of XYZ is about 0.15680973

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a) Coefficients
    A heading for the five constants in the formula.

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(i) C0
    The constant term is -2.174901.

    Scenario: C0 keeps a steady quote stable
      The factor is 0.2185. Without the term -2.174901 it would be 0.7110, on the other side of 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.2185
      And order D buys 100 at 10.11

    Scenario: C0 is -2.174901
      Given the away market in XYZ is 10.10 to 10.14
      Then the C0 is -2.174901

    Scenario Outline: With one quotation a side the constant keeps the factor low
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>

      Examples:
        | side | before            | now               | factor     |
        | buy  | 1 bid and 1 offer | 1 bid and 1 offer | 0.11816563 |
        | sell | 1 bid and 1 offer | 1 bid and 1 offer | 0.11816563 |

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(ii) C1
    The weight of the near side now is -0.561555.

    Scenario: C1 lowers the factor for each quotation on the near side
      The factor is 0.2185. Without the term -0.561555 x 4 it would be 0.7255, on the other side of 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.2185
      And order D buys 100 at 10.11

    Scenario: C1 is -0.561555
      Given the away market in XYZ is 10.10 to 10.14
      Then the C1 is -0.561555

    Scenario Outline: One more near quotation now lowers the factor
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>

      Examples:
        | side | before              | now                 | factor     |
        | buy  | 4 bids and 6 offers | 2 bids and 5 offers | 0.50285772 |
        | buy  | 4 bids and 6 offers | 3 bids and 5 offers | 0.36583564 |
        | sell | 6 bids and 4 offers | 5 bids and 2 offers | 0.50285772 |
        | sell | 6 bids and 4 offers | 5 bids and 3 offers | 0.36583564 |

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(iii) C2
    The weight of the far side now is 0.077739.

    Scenario: C2 raises the factor for each quotation on the far side
      The factor is 0.3290. Without the term 0.077739 x 5 it would be 0.2494, on the other side of 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.3290
      And order D does not trade

    Scenario: C2 is 0.077739
      Given the away market in XYZ is 10.10 to 10.14
      Then the C2 is 0.077739

    Scenario Outline: One more far quotation now raises the factor
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>

      Examples:
        | side | before              | now                 | factor     |
        | buy  | 4 bids and 6 offers | 2 bids and 5 offers | 0.50285772 |
        | buy  | 4 bids and 6 offers | 2 bids and 6 offers | 0.52227774 |
        | sell | 6 bids and 4 offers | 5 bids and 2 offers | 0.50285772 |
        | sell | 6 bids and 4 offers | 6 bids and 2 offers | 0.52227774 |

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(iv) C3
    The weight of the near side 1 ms ago is 0.4860265.

    Scenario: C3 raises the factor for each earlier quotation on the near side
      The factor is 0.3290. Without the term 0.4860265 x 4 it would be 0.0656, on the other side of 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.3290
      And order D does not trade

    Scenario: C3 is 0.4860265
      Given the away market in XYZ is 10.10 to 10.14
      Then the C3 is 0.4860265

    Scenario Outline: One more near quotation 1 ms ago raises the factor
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>

      Examples:
        | side | before              | now                 | factor     |
        | buy  | 4 bids and 6 offers | 2 bids and 5 offers | 0.50285772 |
        | buy  | 5 bids and 6 offers | 2 bids and 5 offers | 0.62186165 |
        | sell | 6 bids and 4 offers | 5 bids and 2 offers | 0.50285772 |
        | sell | 6 bids and 5 offers | 5 bids and 2 offers | 0.62186165 |

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(v) C4
    The weight of the far side 1 ms ago is 0.1627735.

    Scenario: C4 raises the factor for each earlier quotation on the far side
      The factor is 0.3290. Without the term 0.1627735 x 5 it would be 0.1785, on the other side of 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then the buy factor of XYZ is about 0.3290
      And order D does not trade

    Scenario: C4 is 0.1627735
      Given the away market in XYZ is 10.10 to 10.14
      Then the C4 is 0.1627735

    Scenario Outline: One more far quotation 1 ms ago raises the factor
      Given the away market in XYZ is 10.10 to 10.14, with <before>
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with <now>
      Then the <side> factor of XYZ is about <factor>

      Examples:
        | side | before              | now                 | factor     |
        | buy  | 4 bids and 6 offers | 2 bids and 5 offers | 0.50285772 |
        | buy  | 4 bids and 7 offers | 2 bids and 5 offers | 0.54344132 |
        | sell | 6 bids and 4 offers | 5 bids and 2 offers | 0.50285772 |
        | sell | 7 bids and 4 offers | 5 bids and 2 offers | 0.54344132 |

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b) Variables
    A heading for the four counts in the formula.

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(i) N
    N counts the protected quotations at the PBB for a buyer and at the PBO for a seller. This exchange's displayed
    best price counts as one.

    Scenario: One quotation fewer in N makes the PBB unstable
      With N at 4 the factor is 0.2185. With N at 3, and the rest the same, it is 0.3290, which is over 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario: N is the latest count on the near side
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the buy N of XYZ is 2
      And the sell N of XYZ is 7

    Scenario Outline: Orders here add to N once, and only if displayed at the best price
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      When a broker-dealer enters order A to <side> 100 shares at <price>, marked <mark>
      And a broker-dealer enters order B to <side> 100 shares at <price>, marked <mark>
      Then the <side> N of XYZ is <count>

      Examples:
        | side | price | mark          | count |
        | buy  | 10.10 | Day           | 5     |
        | buy  | 10.09 | Day           | 4     |
        | buy  | 10.11 | Day           | 1     |
        | buy  | 10.10 | non-displayed | 4     |
        | sell | 10.14 | Day           | 5     |
        | sell | 10.15 | Day           | 4     |
        | sell | 10.13 | Day           | 1     |
        | sell | 10.14 | non-displayed | 4     |

    Scenario: A bid displayed here keeps the near side from being outnumbered
      With the bid here N is 2, the same as F. Without it N would be 1, and the factor 0.4228.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 2 offers
      And a customer enters order D to buy 100 shares at 10.20, marked Discretionary Pegged
      And a broker-dealer bids for 100 shares at 10.10
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 bid and 2 offers
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12

    Scenario Outline: Orders here on the other side do not add to N
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      When a broker-dealer enters order A to <contra> 100 shares at <price>
      Then the <side> N of XYZ is 4

      Examples:
        | side | contra | price |
        | buy  | sell   | 10.14 |
        | sell | buy    | 10.10 |

    Scenario: N counts only the markets at the best price
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 to none
      Then the buy N of XYZ is 3
      And the sell N of XYZ is 2

    Scenario: A market that withdraws drops out of N
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 to none
      When market N quotes XYZ at none to none
      Then the buy N of XYZ is 2
      And the sell N of XYZ is 1

    Scenario: N is zero for a side that nobody quotes
      When the away market in XYZ is none to 10.14
      Then the buy N of XYZ is 0
      And the sell N of XYZ is 1

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(ii) F
    F counts the protected quotations at the PBO for a buyer and at the PBB for a seller. This exchange's displayed
    best price counts as one.

    Scenario: One quotation more in F makes the PBB unstable
      With F at 4 the factor is 0.3120. With F at 5, and the rest the same, it is 0.3290, which is over 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 4 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario: F is the latest count on the far side
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the buy F of XYZ is 7
      And the sell F of XYZ is 2

    Scenario Outline: Orders here add to F once, and only if displayed at the best price
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      When a broker-dealer enters order A to <contra> 100 shares at <price>, marked <mark>
      And a broker-dealer enters order B to <contra> 100 shares at <price>, marked <mark>
      Then the <side> F of XYZ is <count>

      Examples:
        | side | contra | price | mark          | count |
        | buy  | sell   | 10.14 | Day           | 5     |
        | buy  | sell   | 10.15 | Day           | 4     |
        | buy  | sell   | 10.13 | Day           | 1     |
        | buy  | sell   | 10.14 | non-displayed | 4     |
        | sell | buy    | 10.10 | Day           | 5     |
        | sell | buy    | 10.09 | Day           | 4     |
        | sell | buy    | 10.11 | Day           | 1     |
        | sell | buy    | 10.10 | non-displayed | 4     |

    Scenario Outline: Orders here on the other side do not add to F
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      When a broker-dealer enters order A to <side> 100 shares at <price>
      Then the <side> F of XYZ is 4

      Examples:
        | side | price |
        | buy  | 10.10 |
        | sell | 10.14 |

    Scenario: F counts only the markets at the best price
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 to none
      Then the buy F of XYZ is 2
      And the sell F of XYZ is 3

    Scenario: A market that withdraws drops out of F
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 to none
      When market N quotes XYZ at none to none
      Then the buy F of XYZ is 1
      And the sell F of XYZ is 2

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(iii) Earlier N
    The count on the near side as it stood 1 ms ago, including an update made at that very moment.

    Scenario: One quotation more in N-1 makes the PBB unstable
      With N-1 at 3 the factor is 0.2317. With N-1 at 4, and the rest the same, it is 0.3290, which is over 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario: Earlier N includes an update made exactly 1 ms ago
      Given the away market in XYZ is 10.10 to 10.14, with 8 bids and 9 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the earlier buy N of XYZ is 4
      And the earlier sell N of XYZ is 5

    Scenario: Earlier N leaves out a more recent update
      Given the away market in XYZ is 10.10 to 10.14, with 8 bids and 9 offers
      And 5 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the earlier buy N of XYZ is 8
      And the earlier sell N of XYZ is 9

    Scenario: Earlier N is the count at the price that was then best
      Given the away market in XYZ is 10.09 to 10.15, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the earlier buy N of XYZ is 4
      And the earlier sell N of XYZ is 5

    Scenario Outline: Earlier N includes an order here that has since gone
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      And a broker-dealer enters order A to <side> 100 shares at <price>
      When 1 ms later the sender cancels order A
      Then the earlier <side> N of XYZ is 5
      And the <side> N of XYZ is 4

      Examples:
        | side | price |
        | buy  | 10.10 |
        | sell | 10.14 |

    Scenario: Earlier N may come from each market's own quote
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 to none
      When 1 ms later market N quotes XYZ at none to none
      Then the earlier buy N of XYZ is 3
      And the earlier sell N of XYZ is 2

    Scenario: Earlier N is zero in the first millisecond of quoting
      When the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      Then the earlier buy N of XYZ is 0
      And the earlier sell N of XYZ is 0

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(iv) Earlier F
    The count on the far side as it stood 1 ms ago, including an update made at that very moment.

    Scenario: One quotation more in F-1 makes the PBB unstable
      With F-1 at 4 the factor is 0.2941. With F-1 at 5, and the rest the same, it is 0.3290, which is over 0.32.

      Given the class has a median spread of 0.04
      And the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      And a customer enters order D to buy 200 shares at 10.20, marked Discretionary Pegged
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      Then order S sells 100 at 10.11
      When 20 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 3 bids and 5 offers
      And a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order T does not trade

    Scenario: Earlier F includes an update made exactly 1 ms ago
      Given the away market in XYZ is 10.10 to 10.14, with 8 bids and 9 offers
      And 1 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the earlier buy F of XYZ is 5
      And the earlier sell F of XYZ is 4

    Scenario: Earlier F leaves out a more recent update
      Given the away market in XYZ is 10.10 to 10.14, with 8 bids and 9 offers
      And 5 ms later the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      When the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the earlier buy F of XYZ is 9
      And the earlier sell F of XYZ is 8

    Scenario: Earlier F is the count at the price that was then best
      Given the away market in XYZ is 10.09 to 10.15, with 4 bids and 5 offers
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 2 bids and 7 offers
      Then the earlier buy F of XYZ is 5
      And the earlier sell F of XYZ is 4

    Scenario Outline: Earlier F includes an order here that has since gone
      Given the away market in XYZ is 10.10 to 10.14, with 4 bids and 4 offers
      And a broker-dealer enters order A to <contra> 100 shares at <price>
      When 1 ms later the sender cancels order A
      Then the earlier <side> F of XYZ is 5
      And the <side> F of XYZ is 4

      Examples:
        | side | contra | price |
        | buy  | sell   | 10.14 |
        | sell | buy    | 10.10 |

    Scenario: Earlier F may come from each market's own quote
      Given market N quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 to none
      When 1 ms later market N quotes XYZ at none to none
      Then the earlier buy F of XYZ is 2
      And the earlier sell F of XYZ is 3

    Scenario: Earlier F is zero in the first millisecond of quoting
      When the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers
      Then the earlier buy F of XYZ is 0
      And the earlier sell F of XYZ is 0
