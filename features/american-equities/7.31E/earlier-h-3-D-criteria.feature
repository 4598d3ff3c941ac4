@before:quote-instability
Feature: 7.31E(h)(3)(D)(i)(A) to (D) The four tests of a crumbling quote, before the filing
  The filing deleted these paragraphs. D works at 10.10, so it can buy at 10.11 only while the PBB is stable.
  The factors come from the formula in (D)(i)(D)(1). Against a steady 5 protected offers, a fall in the protected bids
  from 5 to 1 gives 0.7102, which is over the threshold of 0.32.

  Background:
    Given the 30-day median PBBO spread is 0.04
    And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
    And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20

  Rule: 7.31E(h)(3)(D)(i)(A) The PBBO has not moved
    Both prices must be what they were a millisecond earlier. An update made exactly then is part of that earlier state.

    Scenario: The bids thin out at an unchanged PBBO
      It was 10.10 to 10.14 a millisecond ago too. The other three tests are met, so the PBB is unstable.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    Scenario: The bids thin out as the PBO moves by a cent
      The PBO was 10.14 a millisecond ago, so the PBB is stable. D may go to the Midpoint Price of 10.115.

      When 1 ms later the away PBBO is 10.10 to 10.13, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario Outline: A move of either price, either way, fails the test
      Given the away PBBO is <earlier PBBO>, with 5 protected bids and 5 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      Then the PBB is stable

      Examples:
        | earlier PBBO   |
        | 10.09 to 10.14 |
        | 10.11 to 10.14 |
        | 10.10 to 10.13 |
        | 10.10 to 10.15 |

    @edge
    Scenario Outline: A new PBB passes the test once it is a millisecond old
      Given 5 ms later the away PBBO is 10.11 to 10.14, with 5 protected bids and 5 protected offers
      When <age> ms later the away PBBO is 10.11 to 10.14, with 1 protected bid and 5 protected offers
      Then the PBB is <state>

      Examples:
        | age | state    |
        | 0   | stable   |
        | 1   | unstable |

    @edge @reading:peg-prices-still-for-whole-millisecond
    Scenario: A PBB that leaves and returns within the millisecond counts as unchanged
      Only the two instants are compared. Read the other way, the move to 10.11 fails the test, and D buys.

      Given 5 ms later the away PBBO is 10.11 to 10.14, with 5 protected bids and 5 protected offers
      When the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(B) The spread is no wider than usual
    The PBBO spread may not be over its 30-day median. That median is given for each stock, and is not worked out here.

    Scenario: A spread equal to the median meets the test
      It is 10.14 - 10.10 = 0.04. The other three tests are met, so the PBB is unstable.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    Scenario: A spread one cent over the median fails it
      The same 0.04 is now over the median, so the PBB is stable.

      Given the 30-day median PBBO spread is 0.03
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario: An offer displayed here narrows the spread to less than the median
      The away spread is 0.05, but the PBBO is 10.10 to 10.13. Its one offer faces 12 bids, for a factor of 0.6538.

      Given the away PBBO is 10.10 to 10.15, with 12 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.13
      When 1 ms later the away PBBO is 10.10 to 10.15, with 12 protected bids and 5 protected offers
      Then the PBO is unstable

    @edge @reading:peg-no-median-skips-spread-test
    Scenario: A stock with no median never has a crumbling quote
      No median is given for ABC. Read the other way, this test is skipped, and E does not trade.

      Given the away market in ABC is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      And a customer enters Discretionary Pegged Order E to buy 100 ABC at a limit price of 10.20
      When 1 ms later the away market in ABC is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 ABC at 10.11, marked IOC
      Then order E buys 100 at 10.11

    @edge @reading:peg-unstable-only-in-core-session
    Scenario: A quote can crumble before the Core Trading Session
      The session says which spreads make up the median. Read the other way, no quote crumbles before 9:30, and D buys.

      When at 09:00:00 the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(C) The far side has more protected quotations
    The PBB can crumble only if offers outnumber bids at the PBBO, and the PBO only if bids outnumber offers.

    Scenario: One more quotation on the far side meets the test
      The bids fall from 7 to 3, and face 4 offers. The factor is 0.6236, and the PBB is unstable.

      Given the away PBBO is 10.10 to 10.14, with 7 protected bids and 4 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with 3 protected bids and 4 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    Scenario: Equal numbers fail it, though the factor is over the threshold
      The 3 bids that are left face 3 offers. The factor is 0.5657, but the PBB is stable.

      Given the away PBBO is 10.10 to 10.14, with 7 protected bids and 3 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with 3 protected bids and 3 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario Outline: For the PBO, the far side is the bids
      The offers fall from 7 to 3. The factor is over 0.5 in every row.

      Given the away PBBO is 10.10 to 10.14, with <bids> protected bids and 7 protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with <bids> protected bids and 3 protected offers
      Then the PBO is <state>

      Examples:
        | bids | state    |
        | 4    | unstable |
        | 3    | stable   |
        | 2    | stable   |

  Rule: 7.31E(h)(3)(D)(i)(D) The factor is over the threshold
    That side's quote instability factor must exceed the quote instability threshold.

    Scenario: A factor over the threshold meets the test
      The bids fall from 5 to 1, and 0.7102 is over 0.32.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    Scenario: A factor under the threshold fails it
      The bids fall from 5 to 4, for a factor of 0.3125. The other three tests are met.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario Outline: The PBO is judged by its own factor
      It is 0.7102 with 1 offer left, and 0.3125 with 4.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and <offers> protected offers
      Then the PBO is <state>

      Examples:
        | offers | state    |
        | 1      | unstable |
        | 4      | stable   |

  Rule: 7.31E(h)(3)(D)(i)(D)(2) Quote Instability Threshold
    It is 0.32.

    Scenario: A factor just under 0.32 leaves the quote stable
      The bids fall from 5 to 4, against 5 offers, for a factor of 0.3125.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the quote instability threshold is 0.32
      And order D buys 100 at 10.11

    @reading:peg-factor-as-printed
    Scenario: A factor just over 0.32 makes it unstable
      A sixth offer raises the factor to 0.3294. Read the other way, the formula as printed gives -0.5196, and D buys.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 6 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

  Rule: 7.31E(h)(3)(D)(i)(D)(3) Changing the figures
    The Exchange may change the coefficients or the threshold by a new filing. There is nothing to run.
