@before:quote-instability
Feature: 7.31E(h)(3)(C) Discretion and quote instability, before the filing
  The filing deleted this paragraph. With this PBBO the Midpoint Price is 10.12.
  In the examples, one side's protected quotations fall from 5 to 1 in a millisecond, against 5 on the other side.
  Under (h)(3)(D) that gives a factor of 0.7102, over the threshold of 0.32, and makes that side unstable for 10 ms.

  Background:
    Given the 30-day median PBBO spread is 0.04
    And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers

  Rule: 7.31E(h)(3)(C) Discretion needs a stable quote
    The order may go as far as its discretionary price, but not during quote instability.

    Scenario: With quote stability, discretion reaches the discretionary price
      That is the Midpoint Price, so D pays 10.12 and not 10.13.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When a broker-dealer offers 40 shares at 10.12, marked IOC
      And a broker-dealer offers 40 shares at 10.13, marked IOC
      Then order D buys 40 at 10.12

    Scenario: During quote instability there is no discretion
      The PBB is unstable, so D cannot leave its working price of 10.10.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D does not trade

    @edge @reading:peg-discretion-only-against-arrivals
    Scenario: Two orders that a crumbling quote kept apart meet once it is stable
      E enters at 10.12, which D may not reach, and rests. Read the other way, two resting orders never use discretion.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      Then order E rests with 100 at a working price of 10.14
      When 20 ms pass
      Then order D buys 100 at 10.12

  Rule: 7.31E(h)(3)(C)(i) An unstable PBB restricts orders to buy
    They may not use discretion to trade above the PBB.

    Scenario: An order to buy trades at the unstable PBB, and not above it
      Paying 10.11 would take a cent of discretion. Paying 10.10, D's working price, takes none.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 60 shares at 10.11, marked IOC
      And a broker-dealer offers 40 shares at 10.10, marked IOC
      Then order D buys 40 at 10.10

    Scenario: An order to buy trades above a PBB that is stable again
      The offer comes after the 10 ms are over.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When 20 ms later a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11

    Scenario: An order to sell keeps its discretion while the PBB is unstable
      E comes down from the PBO of 10.14 to the Midpoint Price.

      Given a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer bids for 100 shares at 10.12, marked IOC
      Then order E sells 100 at 10.12

    @edge
    Scenario: A Non-Display Order that is not pegged still buys above an unstable PBB
      Given a broker-dealer enters Non-Display Order H to buy 100 shares at 10.11
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order H buys 100 at 10.11

  Rule: 7.31E(h)(3)(C)(ii) An unstable PBO restricts orders to sell
    They may not use discretion to trade below the PBO.

    Scenario: An order to sell trades at the unstable PBO, and not below it
      Selling at 10.13 would take a cent of discretion. Selling at 10.14, E's working price, takes none.

      Given a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      When 1 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      And a broker-dealer bids for 60 shares at 10.13, marked IOC
      And a broker-dealer bids for 40 shares at 10.14, marked IOC
      Then order E sells 40 at 10.14

    Scenario: An order to sell trades below a PBO that is stable again
      The bid comes after the 10 ms are over.

      Given a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      And 1 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      When 20 ms later a broker-dealer bids for 100 shares at 10.13, marked IOC
      Then order E sells 100 at 10.13

    Scenario: An order to buy keeps its discretion while the PBO is unstable
      D goes up from the PBB of 10.10 to the Midpoint Price.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When 1 ms later the away PBBO is 10.10 to 10.14, with 5 protected bids and 1 protected offer
      And a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12
