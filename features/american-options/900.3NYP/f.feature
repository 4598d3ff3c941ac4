@assumed
Feature: 900.3NYP(f) What counts as a Complex Order
  The filings cite this definition and do not give it. We assume that a Complex Order has 2 to 12 different series, all
  in one class, and that, except in a Complex QCC, no leg is more than three times another.

  Rule: 900.3NYP(f) Legs and ratios
    An order or a request outside these limits is rejected. The class is XYZ unless another is named.

    Scenario: Two legs in a ratio of one to three make a Complex Order
      There are two series of one class, and 3 is no more than 3 x 1.

      Given "the ratio" buys 1 Jun 50 call and sells 3 Jun 55 calls
      When a broker-dealer enters Complex Order C to buy 10 of the ratio at 1.00
      Then Complex Order C is accepted

    Scenario: A ratio of one to four is too wide
      4 is more than 3 x 1.

      Given "the ratio" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When a broker-dealer enters Complex Order C to buy 10 of the ratio at 1.00
      Then Complex Order C is rejected under 900.3NYP(f)

    @reading:exposure-any-two-orders
    Scenario: A Complex QCC may use a wider ratio
      The legs can be priced inside their markets: 2.10 - 4 x 0.25 = 1.10.
      Read the other way, the cross still trades but draws a 935NY alert, as F1 is on both sides.

      Given the away market in Jun 50 call is 2.00 to 2.20
      And the away market in Jun 60 call is 0.20 to 0.30
      And "the ratio" buys 1 Jun 50 call and sells 4 Jun 60 calls
      When F1 crosses order X with order Y, to buy 1000 of the ratio at 1.10
      Then order X buys 1000 at 1.10

    @edge
    Scenario Outline: A strategy with <fault> is rejected
      Given "the package" <legs>
      When a broker-dealer enters Complex Order C to buy 10 of the package at 1.00
      Then Complex Order C is rejected under 900.3NYP(f)

      Examples:
        | fault                | legs                                                              |
        | one leg              | buys 1 Jun 50 call                                                |
        | two classes          | buys 1 Jun 50 call and sells 1 ABC Jun 55 call                    |
        | one series both ways | buys 1 Jun 50 call and sells 1 Jun 50 call                        |
        | a series twice       | buys 1 Jun 50 call, sells 1 Jun 55 call and buys 1 Jun 50 call    |
        | legs of 3 and 10     | buys 3 Jun 50 calls and sells 10 Jun 55 calls                     |
        | legs of 2, 3 and 7   | buys 2 Jun 50 calls, sells 3 Jun 55 calls and buys 7 Jun 60 calls |

    @edge
    Scenario Outline: A strategy with <feature> is accepted
      Given "the package" <legs>
      When a broker-dealer enters Complex Order C to buy 10 of the package at 1.00
      Then Complex Order C is accepted

      Examples:
        | feature            | legs                                                              |
        | two strikes        | buys 1 Sep 50 call and sells 1 Sep 55 call                        |
        | a call and a put   | buys 1 Sep 50 call and sells 1 Sep 50 put                         |
        | two expiries       | buys 1 Sep 50 call and sells 1 Jun 50 call                        |
        | legs of 2, 3 and 6 | buys 2 Jun 50 calls, sells 3 Jun 55 calls and buys 6 Jun 60 calls |

    @edge
    Scenario: Twelve legs are allowed, and thirteen are not
      The ladder has twelve legs: it buys and sells in turn one of each June call from the 50 strike to the 61.

      Given "the ladder" buys and sells in turn the Jun 50 to Jun 61 calls
      And "the longer ladder" buys 1 Jun 49 put, buys and sells in turn the Jun 50 to Jun 61 calls
      When a broker-dealer enters Complex Order C to buy 10 of the ladder at 1.00
      And a broker-dealer enters Complex Order D to buy 10 of the longer ladder at 1.00
      Then Complex Order C is accepted
      And Complex Order D is rejected under 900.3NYP(f)

    @edge
    Scenario: A request for a strategy is held to the same limits
      Given "the ratio" buys 1 Jun 50 call and sells 3 Jun 55 calls
      And "the wide ratio" buys 1 Jun 50 call and sells 4 Jun 55 calls
      When F1 requests the ratio as request R
      And F1 requests the wide ratio as request S
      Then request R is accepted
      And request S is rejected under 900.3NYP(f)

    @edge
    Scenario: A Complex QCC must still keep to one class
      Given "the mix" buys 1 Jun 50 call and sells 1 ABC Jun 55 call
      When F1 crosses order X with order Y, to buy 1000 of the mix at 1.00
      Then order X is rejected under 900.3NYP(f)
      And order Y is rejected under 900.3NYP(f)

    @edge @before:pillar-complex-orders
    Scenario: Before 980NYP a strategy could not be requested without an order
      Given the class is on the Pillar platform
      And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
      When F1 requests the spread as request R
      Then request R is rejected under 900.3NYP(f)
