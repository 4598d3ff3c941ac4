@before:quote-instability
Feature: 7.31E(h)(3)(D) Quote Stability, before the filing
  The filing deleted this paragraph. D works at 10.10, so it can buy at 10.11 only while the PBB is stable.
  The factors come from the formula in (D)(i)(D)(1). Against a steady 5 protected offers, a fall in the protected bids
  from 5 to 1 gives 0.7102, and a fall from 5 to 4 gives 0.3125. The threshold is 0.32.

  Background:
    Given the 30-day median PBBO spread is 0.04
    And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
    And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20

  Rule: 7.31E(h)(3)(D) Quote Stability
    A side of the PBBO is a crumbling quote when the quoting meets set criteria and its quote instability factor is over
    the threshold. Otherwise it is stable. Each side of each security is judged separately.

    Scenario: A PBB that loses most of its protected quotations is a crumbling quote
      Prices are steady, the spread is at its median, offers outnumber bids, and 0.7102 is over 0.32.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the PBB is unstable
      And order D does not trade

    Scenario: The criteria are not enough without a factor over the threshold
      The same criteria are met, but 0.3125 is under 0.32.

      When 1 ms later the away PBBO is 10.10 to 10.14, with 4 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the PBB is stable
      And order D buys 100 at 10.11

    Scenario: Before and after a crumbling quote there is quote stability
      D buys 40 before the PBB crumbles, and 60 once the 10 ms of (D)(i) are over.

      When a broker-dealer offers 40 shares at 10.11, marked IOC
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And 20 ms later a broker-dealer offers 60 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario: The PBB and the PBO of each security are assessed independently
      The PBB of XYZ crumbles, and the PBO of ABC. That stops D buying XYZ and G selling ABC, but neither E nor F.

      Given the 30-day median PBBO spread of ABC is 0.04
      And the away market in ABC is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      And a customer enters Discretionary Pegged Order E to sell 100 XYZ at a limit price of 10.13
      And a customer enters Discretionary Pegged Order F to buy 100 ABC at a limit price of 10.11
      And a customer enters Discretionary Pegged Order G to sell 100 ABC at a limit price of 10.13
      When 1 ms later the away market in XYZ is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And the away market in ABC is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      And a broker-dealer offers 100 XYZ at 10.11, marked IOC
      And a broker-dealer bids for 100 XYZ at 10.13, marked IOC
      And a broker-dealer offers 100 ABC at 10.11, marked IOC
      And a broker-dealer bids for 100 ABC at 10.13, marked IOC
      Then order D does not trade
      And order E sells 100 at 10.13
      And order F buys 100 at 10.11
      And order G does not trade

    @edge @reading:peg-finding-survives-price-change
    Scenario: A PBB that moves off a crumbling price is stable, even if it comes back
      Read the other way, the determination applies again at 10.10, and D does not trade.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 1 ms later the away PBBO is 10.09 to 10.14
      And 1 ms later the away PBBO is 10.10 to 10.14
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge @reading:peg-stability-judged-continuously
    Scenario: Stability is not judged again while the protected quotations stand still
      After a millisecond these counts would meet every test, with a factor of 0.6538. A bid below the PBB is no update.
      Read the other way, the PBB is judged continuously and is unstable by then, so D does not trade.

      Given the away PBBO is 10.10 to 10.14, with 1 protected bid and 12 protected offers
      When 5 ms later a broker-dealer bids for 100 shares at 10.09
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario: The same away quote, sent again, is judged again
      A steady 1 bid against 12 offers meets every test, with a factor of 0.6538.

      Given the away PBBO is 10.10 to 10.14, with 1 protected bid and 12 protected offers
      When 5 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 12 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    @edge @reading:peg-counts-only-other-markets @reading:peg-factor-as-printed
    Scenario: Stability is judged when the Exchange's own bid leaves the PBB
      The bids fall from 2 to 1, for a factor of 0.3631.
      Read the other way, D buys: B never counted, or the formula as printed gives less than zero.

      Given the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer enters order B to buy 100 shares at 10.10
      When 1 ms later the sender cancels order B
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    @edge @finding @reading:peg-factor-as-printed
    Scenario: An unchanged quote of one bid against seven offers counts as crumbling
      Nothing has moved for 20 ms, yet the PBB is unstable and D loses its discretion. No test in the text requires a
      quotation to leave, and steady counts of 1 and 7 make a factor of 1 / (1 + e^0.566842) = 0.3620, over 0.32.
      Read the other way, the formula as printed gives -0.4144, and D buys.

      Given the away PBBO is 10.10 to 10.14, with 1 protected bid and 7 protected offers
      When 20 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 7 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then the quote instability factor of the PBB is about 0.3620
      And the PBB is unstable
      And order D does not trade

  Rule: 7.31E(h)(3)(D)(i) Crumbling Quote
    A determination needs all of (A) to (D). It lasts 10 ms, at that price only. One side is unstable at a time.

    Scenario: A crumbling quote stops discretion for ten milliseconds
      The PBB crumbles, and the determination stands though the bids come straight back.
      S arrives 9 ms after it, and T 10 ms after it.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      When 9 ms later a broker-dealer enters order S to sell 100 shares at 10.11, marked IOC
      And 1 ms later a broker-dealer enters order T to sell 100 shares at 10.11, marked IOC
      Then order S does not trade
      And order T sells 100 at 10.11

    Scenario: A crumbling quote holds only at its own price level
      The PBB crumbles at 10.10 and falls to 10.09 after 2 ms. D may then go to the new Midpoint Price, 10.115.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 2 ms later the away PBBO is 10.09 to 10.14
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @reading:peg-later-side-takes-over
    Scenario: Only one side of the PBBO is unstable at a time
      The PBB crumbles first. After 2 ms the PBO meets every test too, with a factor of 0.5610, but only D is held back.
      Read the other way, the PBO takes over as the unstable side, so D buys and E does not sell.

      Given a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.13
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 2 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      And a broker-dealer bids for 100 shares at 10.13, marked IOC
      Then order D does not trade
      And order E sells 100 at 10.13

    @edge
    Scenario Outline: A crumbling quote needs all four factors
      The first row meets them all. The others fail in turn: (A) the PBB has moved, (B) the spread is over the median,
      (C) offers do not outnumber bids, though the factor is 0.5248, and (D) the factor is only 0.3125.

      Given the 30-day median PBBO spread is <median>
      And the away PBBO is <earlier PBB> to 10.14, with <N-1> protected bids and <F> protected offers
      When 1 ms later the away PBBO is 10.10 to 10.14, with <N> protected bids and <F> protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D <outcome>

      Examples:
        | earlier PBB | median | N-1 | N | F | outcome           |
        | 10.10       | 0.04   | 5   | 1 | 5 | does not trade    |
        | 10.09       | 0.04   | 5   | 1 | 5 | buys 100 at 10.11 |
        | 10.10       | 0.03   | 5   | 1 | 5 | buys 100 at 10.11 |
        | 10.10       | 0.04   | 6   | 2 | 2 | buys 100 at 10.11 |
        | 10.10       | 0.04   | 5   | 4 | 5 | buys 100 at 10.11 |

    @edge
    Scenario: The PBO is unstable for ten milliseconds in the same way
      Given 1 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      When 9 ms pass
      Then the PBO is unstable
      And the PBB is stable
      When 1 ms passes
      Then the PBO is stable

    @edge
    Scenario Outline: A determination ends when its own side changes price, and not when the other side does
      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 2 ms later the away PBBO is <PBBO>
      Then the PBB is <state>

      Examples:
        | PBBO                     | state    |
        | 10.11 to 10.14           | stable   |
        | 10.14 offered and no bid | stable   |
        | 10.10 to 10.13           | unstable |
        | 10.10 to 10.15           | unstable |

    @edge
    Scenario: A determination on the PBO ends when the last offer goes
      Given 1 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      When 2 ms later the away PBBO is 10.10 bid and no offer
      Then the PBO is stable

    @edge @reading:peg-finding-survives-price-change
    Scenario: A determination does not return with the price
      Read the other way, it applies again at 10.10 until its 10 ms are over, and D does not trade.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And 2 ms later the away PBBO is 10.09 to 10.14, with 5 protected bids and 5 protected offers
      When 2 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge @reading:peg-repeat-finding-does-not-prolong
    Scenario: A second determination starts the ten milliseconds again
      The offer comes 14 ms after the first, and 9 ms after the second. Read the other way, only the first counts, and
      D buys.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And 3 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      And 2 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 9 ms later a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    @edge
    Scenario: An update that fails the tests does not prolong a determination
      The offer comes 12 ms after the determination, and 7 ms after the bids return.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And 5 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      When 7 ms later a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    @edge
    Scenario: The other side can crumble once the determination has run out
      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      When 10 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      Then the PBO is unstable
      And the PBB is stable

    @edge @reading:peg-discretion-only-against-arrivals @reading:peg-stability-judged-continuously
    Scenario: An offer that rested meanwhile is taken as soon as the ten milliseconds are over
      Read the other way, D never uses discretion against a resting order; or, if stability is judged continuously, the
      tests are met for a millisecond more and D buys a millisecond later.

      Given 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer enters Non-Display Order R to sell 100 shares at 10.11
      When 9 ms pass
      Then order D does not trade
      When 1 ms passes
      Then order D buys 100 at 10.11
