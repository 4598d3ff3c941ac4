Feature: 900.3NYP(f) What counts as a complex order

  Rule: 900.3NYP(f) Legs and ratios
    Assumed, as the filings do not give this text. A complex order has 2 to 12 different series, all in one class, and
    no leg is more than three times another. A Complex QCC is free of the limit on ratios.

    Scenario: One leg is too few
      Given "the single" buys 1 Jun 50 call
      When a broker-dealer enters order C to buy 10 of the single at 1.00
      Then order C is rejected under 900.3NYP(f)

    Scenario Outline: Two legs are enough
      Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order C to <side> 10 of the spread at 1.00
      Then order C is accepted

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario: Twelve legs are allowed
      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 51 call, buys 1 Jun 52 call, sells 1 Jun 53 call, buys 1 Jun 54 call, sells 1 Jun 55 call, buys 1 Jun 56 call, sells 1 Jun 57 call, buys 1 Jun 58 call, sells 1 Jun 59 call, buys 1 Jun 60 call and sells 1 Jun 61 call
      When a broker-dealer enters order C to buy 10 of the ladder at 1.00
      Then order C is accepted

    Scenario: Thirteen legs are too many
      Given "the ladder" buys 1 Jun 50 call, sells 1 Jun 51 call, buys 1 Jun 52 call, sells 1 Jun 53 call, buys 1 Jun 54 call, sells 1 Jun 55 call, buys 1 Jun 56 call, sells 1 Jun 57 call, buys 1 Jun 58 call, sells 1 Jun 59 call, buys 1 Jun 60 call, sells 1 Jun 61 call and buys 1 Jun 62 call
      When a broker-dealer enters order C to buy 10 of the ladder at 1.00
      Then order C is rejected under 900.3NYP(f)

    Scenario: A series may not be both bought and sold
      Given "the wash" buys 1 Jun 50 call and sells 1 Jun 50 call
      When a broker-dealer enters order C to buy 10 of the wash at 1.00
      Then order C is rejected under 900.3NYP(f)

    Scenario: A series may not appear twice even beside a different one
      Given "the repeat" buys 1 Jun 50 call, sells 1 Jun 55 call and buys 1 Jun 50 call
      When a broker-dealer enters order C to buy 10 of the repeat at 1.00
      Then order C is rejected under 900.3NYP(f)

    Scenario Outline: Series that differ only in strike, type or expiry are different series
      Given "the pair" buys 1 Sep 50 call and sells 1 <other series>
      When a broker-dealer enters order C to buy 10 of the pair at 1.00
      Then order C is accepted

      Examples:
        | other series |
        | Sep 55 call  |
        | Sep 50 put   |
        | Jun 50 call  |

    Scenario Outline: Legs in two classes are rejected
      Given "the mix" buys 1 Jun 50 call and sells 1 ABC Jun 55 call
      When a broker-dealer enters order C to <side> 10 of the mix at 1.00
      Then order C is rejected under 900.3NYP(f)

      Examples:
        | side |
        | buy  |
        | sell |

    Scenario Outline: A leg up to three times another is accepted
      Given "the ratio" buys <bought> Jun 50 calls and sells <sold> Jun 55 calls
      When a broker-dealer enters order C to <side> 10 of the ratio at 1.00
      Then order C is accepted

      Examples:
        | side | bought | sold |
        | buy  | 1      | 3    |
        | buy  | 3      | 1    |
        | sell | 1      | 3    |
        | buy  | 3      | 8    |

    Scenario Outline: A leg more than three times another is rejected
      Given "the ratio" buys <bought> Jun 50 calls and sells <sold> Jun 55 calls
      When a broker-dealer enters order C to <side> 10 of the ratio at 1.00
      Then order C is rejected under 900.3NYP(f)

      Examples:
        | side | bought | sold |
        | buy  | 1      | 4    |
        | buy  | 4      | 1    |
        | sell | 1      | 4    |
        | buy  | 3      | 10   |

    Scenario: With three legs the largest may be exactly three times the smallest
      Given "the tree" buys 2 Jun 50 calls, sells 3 Jun 55 calls and buys 6 Jun 60 calls
      When a broker-dealer enters order C to buy 10 of the tree at 1.00
      Then order C is accepted

    Scenario: With three legs it is the largest and smallest that are compared, not neighbours
      Given "the tree" buys 2 Jun 50 calls, sells 3 Jun 55 calls and buys 7 Jun 60 calls
      When a broker-dealer enters order C to buy 10 of the tree at 1.00
      Then order C is rejected under 900.3NYP(f)

    Scenario: A request for a strategy within the limits is accepted
      Given "the ratio" buys 1 Jun 50 call and sells 3 Jun 55 calls
      When F1 requests the ratio as request R
      Then request R is accepted

    Scenario: A request for a strategy outside the limits is rejected
      Given "the ratio" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When F1 requests the ratio as request R
      Then request R is rejected under 900.3NYP(f)

    Scenario: A Complex QCC may use a wider ratio
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.00 | 2.20  |
        | Jun 60 call | 0.20 | 0.30  |
      And "the ratio" buys 1 Jun 50 call and sells 4 Jun 60 calls
      # 2.10 - 4 x 0.25 = 1.10
      When F1 crosses order X with order Y, to buy 1000 of the ratio at 1.10
      Then order X buys 1000 at 1.10
      And order Y sells 1000 at 1.10

    Scenario: A Complex QCC must still keep to one class
      Given "the mix" buys 1 Jun 50 call and sells 1 ABC Jun 55 call
      When F1 crosses order X with order Y, to buy 1000 of the mix at 1.00
      Then order X is rejected under 900.3NYP(f)
      And order Y is rejected under 900.3NYP(f)

    @before:pillar-complex-orders
    Scenario: Before 980NYP a strategy could not be requested without an order
      Given the class is on the Pillar platform
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 requests the spread as request R
      Then request R is rejected under 900.3NYP(f)
