@before:quote-instability
Feature: 7.31E(h)(3)(D)(i)(D)(1) Quote Instability Factor, before the filing
  The filing deleted these paragraphs. D works at 10.10, so it can buy at 10.11 only while the PBB is stable.
  Below, "the sum" is C0 + C1 x N + C2 x F + C3 x N-1 + C4 x F-1, and the factor is 1 / (1 + e^-sum).
  That is over the threshold of 0.32 when the sum is over -0.7538. Unless a scenario changes them, N-1 and F-1 are 5.

  Background:
    Given the 30-day median PBBO spread is 0.04
    And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
    And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20

  Rule: 7.31E(h)(3)(D)(i)(D)(1) The formula
    Our copy of the filing garbles it. As printed it is 1 / (1 + e^-1), or 0.7311, times the sum, which is no
    probability. We read the sum as part of the exponent.

    Scenario: A quote instability factor worked out in full
      The sum is -2.174901 - 0.561555 x 1 + 0.077739 x 5 + 0.4860265 x 5 + 0.1627735 x 5 = 0.896239.
      The factor is 1 / (1 + e^-0.896239) = 0.7102. As printed it would be 0.6552, which is also over 0.32.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    @reading:peg-factor-as-printed
    Scenario: The factor stops discretion where the formula as printed would not
      With N at 2 the sum is 0.896239 - 0.561555 = 0.334684, and the factor 1 / (1 + e^-0.334684) = 0.5829.
      Read the other way, it is 0.7311 x 0.334684 = 0.2447, which is under 0.32, and D buys.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 2 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the quote instability factor of the PBB is about 0.5829
      And order D does not trade

    @edge @reading:peg-factor-as-printed
    Scenario Outline: Each side's factor follows from the four counts
      The columns are named for the PBB. For the PBO, near and far change places.
      Read the other way, each factor is 0.7311 times its sum: -1.4694 in the first row.

      Given the away PBBO is 10.10 to 10.14, with <N-1> protected bids and <F-1> protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with <N> protected bids and <F> protected offers
      Then the quote instability factor of the <side> is about <factor>

      Examples:
        | N | F  | N-1 | F-1 | side | factor     |
        | 1 | 1  | 1   | 1   | PBB  | 0.11816563 |
        | 2 | 7  | 5   | 3   | PBB  | 0.54106107 |
        | 2 | 7  | 5   | 3   | PBO  | 0.02464179 |
        | 9 | 1  | 1   | 2   | PBB  | 0.00176193 |
        | 1 | 12 | 11  | 10  | PBB  | 0.99435003 |

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a) Quote Stability Coefficients
    A heading for the five constants in the sum.

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(i) C0
    The constant term is -2.174901.

    Scenario: C0 keeps the PBB stable when one bid of five leaves
      With N at 4 and F at 5 the sum is -0.7884, under -0.7538. Without C0 it would be 1.3865.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the C0 is -2.174901
      And order D buys 100 at 10.11

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(ii) C1
    The weight of N is -0.561555.

    Scenario: C1 lowers the factor for each quotation on the near side
      With N at 4 and F at 5 the sum is -0.7884, under -0.7538. Without the term -0.561555 x 4 it would be 1.4578.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the C1 is -0.561555
      And order D buys 100 at 10.11

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(iii) C2
    The weight of F is 0.077739.

    @reading:peg-factor-as-printed
    Scenario: C2 raises the factor for each quotation on the far side
      With N at 4, a sixth offer takes the sum from -0.7884 to -0.7107, which is over -0.7538.
      Read the other way, the formula as printed gives less than zero, and D buys.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 6 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the C2 is 0.077739
      And order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(iv) C3
    The weight of N-1 is 0.4860265.

    Scenario: C3 raises the factor for each earlier quotation on the near side
      With N at 1 and F at 5 the sum is 0.8962, over -0.7538. Without the term 0.4860265 x 5 it would be -1.5339.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the C3 is 0.4860265
      And order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(a)(v) C4
    The weight of F-1 is 0.1627735.

    Scenario: C4 raises the factor for each earlier quotation on the far side
      With N at 4, N-1 at 6, and F and F-1 at 9, the sum is 0.6597, over -0.7538.
      Without the term 0.1627735 x 9 it would be -0.8053.

      Given the away PBBO is 10.10 to 10.14, with 6 protected bids and 9 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 9 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the C4 is 0.1627735
      And order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b) Quote Stability Variables
    A heading for the four counts in the sum.

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(i) N
    N counts the protected quotations on the near side: at the PBB for a buyer, and at the PBO for a seller.

    Scenario: N is the number of bids for a buyer, and of offers for a seller
      With N at 1 the sum is 0.8962, over -0.7538. Had N only fallen to 4, it would be -0.7884, and D would buy.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then N for buy orders is 1
      And N for sell orders is 5
      And order D does not trade

    @edge @reading:peg-counts-only-other-markets
    Scenario: A bid displayed here counts toward N
      It makes N 2, so the 2 offers do not outnumber the bids. Read the other way, N is 1, the PBB is unstable with a
      factor of 0.5436, and D does not trade.

      Given the away PBBO is 10.10 to 10.14, with 5 protected bids and 2 protected offers
      And a broker-dealer bids for 100 shares at 10.10
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 2 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge @reading:peg-counts-only-other-markets
    Scenario Outline: Orders here count as one quotation, and only if displayed at the best price
      Read the other way, they never count: N is 5 where the table has 6, and 0 where it has 1.

      When a broker-dealer enters order A to <side> 100 shares at <price>, marked <mark>
      And a broker-dealer enters order B to <side> 100 shares at <price>, marked <mark>
      Then N for <side> orders is <N>

      Examples:
        | side | price | mark          | N |
        | buy  | 10.10 | Day           | 6 |
        | buy  | 10.09 | Day           | 5 |
        | buy  | 10.11 | Day           | 1 |
        | buy  | 10.10 | non-displayed | 5 |
        | sell | 10.14 | Day           | 6 |
        | sell | 10.13 | Day           | 1 |

    @edge
    Scenario: N counts only the markets at the best price
      Given there is no away market in XYZ
      When market K quotes XYZ at 10.10 to 10.14
      And market P quotes XYZ at 10.10 to 10.15
      And market Q quotes XYZ at 10.10 to 10.14
      And market Z quotes XYZ at 10.09 bid and no offer
      Then N for buy orders is 3
      And N for sell orders is 2
      When market K withdraws from XYZ
      Then N for buy orders is 2
      And N for sell orders is 1

    @edge
    Scenario: N is zero for a side that nobody quotes
      When the away PBBO is 10.14 offered and no bid
      Then N for buy orders is 0

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(ii) F
    F counts the protected quotations on the far side: at the PBO for a buyer, and at the PBB for a seller.

    Scenario: F is the number of offers for a buyer, and of bids for a seller
      With N at 4 and F at 5 the sum is -0.7884, under -0.7538. With F at 6 it would be -0.7107, and D would not buy.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then F for buy orders is 5
      And F for sell orders is 4
      And order D buys 100 at 10.11

    @edge @reading:peg-counts-only-other-markets
    Scenario: An offer displayed here counts toward a buyer's F
      Read the other way, only other markets count, and F stays at 5.

      When a broker-dealer offers 100 shares at 10.14
      Then F for buy orders is 6

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(iii) N-1
    N-1 is what N was a millisecond ago, counting an update made at that very moment.

    Scenario: N-1 tells a near side that was always thin from one that has thinned
      With N and N-1 at 1 the sum is -1.0479, under -0.7538. With N-1 at 2 it would be -0.5618, and D would not buy.

      Given the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then N-1 for buy orders is 1
      And N-1 for sell orders is 5
      And order D buys 100 at 10.11

    @edge
    Scenario: N-1 runs a millisecond behind, from zero, whatever the price was then
      The stock had no quote before the Background's.

      Then N-1 for buy orders is 0
      When 5 ms later the away PBBO is 10.09 to 10.15, with 2 protected bids and 7 protected offers
      Then N-1 for buy orders is 5
      When 1 ms passes
      Then N-1 for buy orders is 2
      And N-1 for sell orders is 7

  Rule: 7.31E(h)(3)(D)(i)(D)(1)(b)(iv) F-1
    F-1 is what F was a millisecond ago, counting an update made at that very moment.

    Scenario: F-1 is the far side's earlier count, and not its present one
      With N at 4, F at 6 and F-1 at 4 the sum is -0.8735, under -0.7538. With F-1 at 5 it would be -0.7107.

      Given the away PBBO is 10.10 to 10.14, with 5 protected bids and 4 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 6 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then F-1 for buy orders is 4
      And F-1 for sell orders is 5
      And order D buys 100 at 10.11

    @edge
    Scenario: F-1 runs a millisecond behind, from zero, whatever the price was then
      The stock had no quote before the Background's.

      Then F-1 for buy orders is 0
      When 5 ms later the away PBBO is 10.09 to 10.15, with 2 protected bids and 7 protected offers
      Then F-1 for buy orders is 5
      When 1 ms passes
      Then F-1 for buy orders is 7
      And F-1 for sell orders is 2
