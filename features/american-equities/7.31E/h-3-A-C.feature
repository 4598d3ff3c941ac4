Feature: 7.31E(h)(3)(A) to (C) Time in force, priority and waiting of Discretionary Pegged Orders
  With this PBBO the Midpoint Price is 10.12. A Discretionary Pegged Order rests at 10.10 to buy, and at 10.14 to sell.
  An order marked IOC trades at once or is cancelled.

  Background:
    Given the away PBBO is 10.10 to 10.14

  @also-before:quote-instability
  Rule: 7.31E(h)(3)(A) Day orders only
    A Discretionary Pegged Order with any time in force but Day is rejected.

    Scenario: A Day order is accepted, and ends with the day
      D rests at the PBB of 10.10. That a Day order ends at the close is from a part of 7.31E that we assume.

      When a customer enters order D to buy 100 shares at 10.20, marked Day and Discretionary Pegged
      Then order D rests with 100 at a working price of 10.10
      When the day closes
      Then order D is cancelled

    Scenario: The same order, good till cancelled, is rejected
      It is not a Day order.

      When a customer enters order D to buy 100 shares at 10.20, marked GTC and Discretionary Pegged
      Then order D is rejected under 7.31E(h)(3)(A)

    Scenario: An order that is not pegged need not be a Day order
      The paragraph reaches only Discretionary Pegged Orders. A is accepted by a part of 7.31E that we assume.

      When a broker-dealer enters order A to buy 100 shares at 10.12, marked GTC
      Then order A is accepted

    @edge
    Scenario Outline: An order that must trade at once is not a Day order either
      When a customer enters order D to sell 100 shares at 10.04, marked <time in force> and Discretionary Pegged
      Then order D is rejected under 7.31E(h)(3)(A)

      Examples:
        | time in force |
        | IOC           |
        | FOK           |

  @also-before:quote-instability
  Rule: 7.31E(h)(3)(B) Priority when exercising discretion
    An order that uses discretion goes behind the Non-Display Orders working at the price that it reaches. It keeps its
    place at its own working price. Orders that use discretion together go in time order.

    Scenario: Discretion yields to a later Non-Display Order at the discretionary price
      D's discretionary price is its limit, 10.11. Of 240 shares, H takes 100 at its better price, as the assumed 7.37E
      has it. J works at 10.11, so it takes 100 ahead of D, though it came later. That leaves 40.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.11
      And a broker-dealer enters Non-Display Order H to buy 100 shares at 10.12
      And a broker-dealer enters Non-Display Order J to buy 100 shares at 10.11
      When a broker-dealer offers 240 shares at 10.11, marked IOC
      Then order H buys 100 at 10.12
      And order J buys 100 at 10.11
      And order D buys 40 at 10.11

    @assumed
    Scenario: Using discretion costs no time priority at the working price
      D reaches to 10.12 for 40 shares. Its other 60 keep their time at 10.10, as the text requires.
      We assume that 7.36E fills Non-Display Orders at one price in time order.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters Non-Display Order L to buy 100 shares at 10.10
      When a broker-dealer offers 40 shares at 10.12, marked IOC
      And a broker-dealer offers 60 shares at 10.10, marked IOC
      Then order D buys 40 at 10.12 and 60 at 10.10
      And order L does not trade

    Scenario: Orders that use discretion together keep their time priority
      Both can reach 10.12. Of 140 shares D takes its 100 first, though E is larger and has the higher limit.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.12
      And a customer enters Discretionary Pegged Order E to buy 500 shares at a limit price of 10.20
      When a broker-dealer offers 140 shares at 10.12, marked IOC
      Then order D buys 100 at 10.12
      And order E buys 40 at 10.12

    @edge
    Scenario: Orders to sell yield, and then go by time, in the same way
      Given a broker-dealer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.12
      And a customer enters Discretionary Pegged Order E to sell 500 shares at a limit price of 10.04
      And a broker-dealer enters Non-Display Order H to sell 100 shares at 10.12
      When a broker-dealer bids for 240 shares at 10.12, marked IOC
      Then order H sells 100 at 10.12
      And order D sells 100 at 10.12
      And order E sells 40 at 10.12

    @edge
    Scenario: Time priority also holds short of the discretionary price
      Both could come down to 10.12, and the bid needs only 10.13.

      Given a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.12
      And a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      When a broker-dealer bids for 140 shares at 10.13, marked IOC
      Then order D sells 100 at 10.13
      And order E sells 40 at 10.13

    @edge
    Scenario: Earlier orders that stop a cent short of the price do not go first
      Given a broker-dealer enters Non-Display Order H to buy 100 shares at 10.11
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.11
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.12
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order E buys 100 at 10.12
      And order H does not trade
      And order D does not trade

    @edge @reading:peg-yields-only-at-discretionary-price
    Scenario: It also yields when it trades short of its discretionary price
      D could go to 10.12, but the trade is at 10.11. Read the other way, D goes first and buys 100, and J buys 40.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters Non-Display Order J to buy 100 shares at 10.11
      When a broker-dealer offers 140 shares at 10.11, marked IOC
      Then order J buys 100 at 10.11
      And order D buys 40 at 10.11

    @edge @reading:peg-discretion-only-against-arrivals
    Scenario: Orders reach a resting offer in time order
      The Midpoint Price moves to 10.13. Read the other way, only an arriving order draws discretion: nothing trades.

      Given a broker-dealer enters Non-Display Order R to sell 140 shares at 10.13
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.10 to 10.16
      Then order D buys 100 at 10.13
      And order E buys 40 at 10.13

    @edge @reading:peg-discretion-only-against-arrivals
    Scenario: Only the orders that can reach the Midpoint Price meet there
      It moves to 10.11, which is below D's limit. Read the other way, no order has arrived, so nothing trades.

      Given a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.12
      And a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      And a broker-dealer enters Discretionary Pegged Order B to buy 200 shares at a limit price of 10.11
      When the away PBBO is 10.10 to 10.12
      Then order B buys 100 at 10.11 under 7.31E(h)(3)(B)
      And order D does not trade

    @edge @reading:peg-discretion-only-against-arrivals
    Scenario Outline: An order with a minimum size meets others only once they supply it together
      D takes all 200 or none (AON), or at least 101 (MTS). The Midpoint Price moves to its limit of 10.11, where E has
      only 100. Read the other way, the resting E uses no discretion, and D does not trade even after F arrives.

      Given a customer enters order D to buy 200 shares at 10.11, marked <minimum> and Discretionary Pegged
      And a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      When the away PBBO is 10.09 to 10.13
      Then order D does not trade
      When a customer enters Discretionary Pegged Order F to sell 100 shares at a limit price of 10.04
      Then order D buys 200 at 10.11

      Examples:
        | minimum |
        | AON     |
        | MTS 101 |

    @edge @reading:peg-earlier-discretion-first-after-wait
    Scenario: An order that enters as a wait ends goes ahead of an earlier order's discretion
      E enters with 10.12 as its working price, which D needs discretion to reach. Read the other way, D buys the 100.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.12 to 10.12
      And a broker-dealer enters Non-Display Order R to sell 100 shares at 10.12
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.10 to 10.14
      Then order E buys 100 at 10.12
      And order D does not trade

    @edge
    Scenario: Nothing trades at the Midpoint Price during a halt
      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And XYZ is halted
      When a broker-dealer enters Non-Display Order B to buy 100 shares at 10.12
      And a broker-dealer enters Non-Display Order S to sell 200 shares at 10.12
      Then order S does not trade

    @edge @assumed
    Scenario: With no Pegged Order in the stock, an offer at the Midpoint Price gets no earlier turn
      We assume that under 7.37E crossed orders take turns, by price and time, and trade at the earlier order's price.
      The first round trades U with B and T with A, leaving each buyer 100. In the second the bids go first, since B
      came after S. So C takes S and V before S can take what A and B have left.

      Given XYZ is halted
      And the away PBBO is 10.08 to 10.16
      And a broker-dealer enters order A to buy 400 shares at 10.14, marked MTS 300
      And a broker-dealer enters order S to sell 200 shares at 10.12, marked AON
      And a broker-dealer enters Non-Display Order B to buy 500 shares at 10.15
      And a broker-dealer enters order T to sell 300 shares at 10.10, marked AON
      And a broker-dealer enters order C to buy 400 shares at 10.15, marked AON
      And a broker-dealer enters order U to sell 400 shares at 10.09, marked AON
      And a broker-dealer enters order V to sell 200 shares at 10.13, marked AON
      When XYZ reopens
      Then order C buys 200 at 10.12 and 200 at 10.15

  @also-before:quote-instability:7.31E(h)(3)(E)
  Rule: 7.31E(h)(3)(C) A locked or crossed PBBO
    Whether arriving or resting, the order is neither priced nor traded until the PBBO clears.
    Before the filing this paragraph was (E).

    Scenario: A resting order neither moves nor trades while the PBBO is locked
      D stays at 10.10 and leaves the offer at 10.12 alone. Once the lock clears it goes to the new PBB, and trades.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.12 to 10.12
      And a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order D rests with 100 at a working price of 10.10
      When the away PBBO is 10.11 to 10.14
      And a broker-dealer offers 40 shares at 10.11, marked IOC
      Then order D buys 40 at 10.11
      And order D rests with 60 at a working price of 10.11

    Scenario: An order that arrives while the PBBO is crossed enters when it clears
      The PBB of 10.13 is above the PBO of 10.12. Later D enters at the Midpoint Price of 10.12, takes R and rests.

      Given a broker-dealer enters Non-Display Order R to sell 40 shares at 10.12
      And the away PBBO is 10.13 to 10.12
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      Then order D is waiting
      And order D does not trade
      When the away PBBO is 10.10 to 10.14
      Then order D buys 40 at 10.12
      And order D rests with 60 at a working price of 10.10

    Scenario: A PBBO that is one cent wide is no reason to wait
      The PBB of 10.11 is below the PBO of 10.12, so D rests there at once.

      Given the away PBBO is 10.11 to 10.12
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      Then order D rests with 100 at a working price of 10.11

    @edge
    Scenario: The wait goes on when a crossed PBBO becomes locked
      Given the away PBBO is 10.12 to 10.11
      And a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      When the away PBBO is 10.12 to 10.12
      Then order D is waiting

    @edge
    Scenario: Not even a bid that may ignore away prices trades with a waiting order
      The bid is an intermarket sweep order (ISO), at D's own working price.

      Given a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      And the away PBBO is 10.14 to 10.13
      When a broker-dealer bids for 100 shares at 10.14, marked IOC and ISO
      Then order D does not trade
