Feature: 7.31E(h) Pegged Orders
  The filing sets out one kind of Pegged Order, the Discretionary Pegged Order of (h)(3), so the examples use that.
  Its reference price at rest is the PBB if it buys, and the PBO if it sells.
  The PBBO is the away PBBO unless a better price is displayed here. An order marked IOC trades at once or is cancelled.

  Background:
    Given the away PBBO is 10.10 to 10.14

  Rule: 7.31E(h) Pegged Orders
    A Pegged Order follows a reference price as far as its limit price. It is never displayed or routed, and it stays
    out of auctions. It waits out a locked or crossed PBBO, and cannot stand without a price to peg to.

    Scenario: A Pegged Order follows its reference price up to its limit price, and does not route
      D's limit of 10.15 is through the away offer of 10.14, yet D stays here at the PBB: 10.10, then 10.11.
      A PBB of 10.16 is a cent past the limit, so D stops at 10.15.

      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.15
      Then order D rests with 100 at a working price of 10.10
      When the away PBBO is 10.11 to 10.14
      Then order D rests with 100 at a working price of 10.11
      When the away PBBO is 10.16 to 10.18
      Then order D rests with 100 at a working price of 10.15

    Scenario: Arriving and resting Pegged Orders wait while the PBBO is locked
      With the PBBO locked at 10.10, D does not trade even at its own working price, and E is given none.
      Once the lock clears, both go to the new PBB of 10.11.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.10 to 10.10
      When a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      And a broker-dealer offers 100 shares at 10.10, marked IOC
      Then order D does not trade
      And order E is waiting
      When the away PBBO is 10.11 to 10.14
      Then order D rests with 100 at a working price of 10.11
      And order E rests with 100 at a working price of 10.11

    Scenario: With no PBO to peg to, a resting order is cancelled and an arriving one rejected
      D and E sell, so they peg to the PBO. D is resting when the last offer goes, and E arrives afterwards.

      Given a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      When the away PBBO is 10.10 bid and no offer
      And a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      Then order D is cancelled under 7.31E(h)
      And order E is rejected under 7.31E(h)

    @edge
    Scenario Outline: The working price is the reference price unless the limit price stops short of it
      When a customer enters Discretionary Pegged Order D to <side> 100 shares at a limit price of <limit>
      Then order D rests with 100 at a working price of <working price>

      Examples:
        | side | limit | working price |
        | buy  | 10.11 | 10.10         |
        | buy  | 10.10 | 10.10         |
        | buy  | 10.09 | 10.09         |
        | sell | 10.09 | 10.14         |
        | sell | 10.14 | 10.14         |
        | sell | 10.15 | 10.15         |

    @edge @assumed
    Scenario: A Pegged Order is a Limit Order, so one with no limit price is rejected
      We assume that the rest of 7.31E rejects an order with no price.

      When a customer enters Discretionary Pegged Order D to buy 100 shares at the market
      Then order D is rejected under 7.31E

    @edge
    Scenario: A Pegged Order is not displayed, so it does not hold up the PBB
      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.10
      When the away PBBO is 10.08 to 10.14
      Then the PBB of XYZ is 10.08
      And order D rests with 100 at a working price of 10.08

    @edge @assumed
    Scenario: A Pegged Order ranks behind a later displayed order
      Both work at 10.10. Of 140 shares B takes 100, which leaves 40.
      We assume that 7.36E ranks displayed orders ahead of Priority 3.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters order B to buy 100 shares at 10.10
      When a broker-dealer offers 140 shares at 10.10, marked IOC
      Then order B buys 100 at 10.10
      And order D buys 40 at 10.10

    @edge @assumed
    Scenario: A Pegged Order ranks by time within Priority 3
      We assume that 7.36E fills Non-Display Orders at one price in time order.

      Given a broker-dealer enters Non-Display Order A to sell 100 shares at 10.14
      And a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      And a broker-dealer enters Non-Display Order B to sell 100 shares at 10.14
      When a broker-dealer bids for 140 shares at 10.14, marked IOC
      Then order A sells 100 at 10.14
      And order D sells 40 at 10.14
      And order B does not trade

    @edge @assumed
    Scenario: Pegged Orders that move together keep their order
      Both go from 10.10 to 10.11. We assume that they are moved, and then filled, in time order.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.11 to 10.14
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11
      And order E does not trade

    @edge
    Scenario: A Pegged Order takes no part in an auction
      D came first and could pay 10.11, but the opening trade at that price goes to B.

      Given XYZ has not opened
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters order S to sell 100 shares at 10.11
      And a broker-dealer enters order B to buy 100 shares at 10.11
      Then order D is waiting
      When XYZ opens
      Then order B buys 100 at 10.11
      And order D does not trade
      And order D rests with 100 at a working price of 10.10

    @edge
    Scenario: A Pegged Order that rested before a halt uses no discretion in the reopening
      The PBB has moved to 10.15, and D has not. It does not reach for R, an all-or-none offer below that PBB.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And XYZ is halted
      And the away PBBO is 10.15 to 10.19
      And a broker-dealer enters order R to sell 100 shares at 10.13, marked AON
      And a broker-dealer enters order S to sell 40 shares at 10.16
      And a broker-dealer enters order B to buy 40 shares at 10.16
      When XYZ reopens
      Then order B buys 40 at 10.16
      And order D does not trade

    @edge
    Scenario: Orders that crossed in a halt trade before a waiting Pegged Order enters
      H bids a cent more than the Midpoint Price of 10.12, which is as far as D could go.

      Given XYZ is halted
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters Non-Display Order R to sell 100 shares at 10.12
      And a broker-dealer enters Non-Display Order H to buy 100 shares at 10.13
      And the away PBBO is 10.09 to 10.15
      Then order H does not trade
      When XYZ reopens
      Then order H buys 100 at 10.12
      And order D does not trade

    @edge
    Scenario Outline: A resting Pegged Order keeps its working price while the PBBO is locked or crossed
      Given a customer enters Discretionary Pegged Order D to <side> 100 shares at a limit price of <limit>
      When the away PBBO is <PBBO>
      Then order D rests with 100 at a working price of <working price>

      Examples:
        | side | limit | PBBO           | working price |
        | buy  | 10.20 | 10.12 to 10.12 | 10.10         |
        | buy  | 10.20 | 10.13 to 10.12 | 10.10         |
        | buy  | 10.20 | 10.08 to 10.08 | 10.10         |
        | sell | 10.04 | 10.12 to 10.11 | 10.14         |

    @edge
    Scenario: An offer that rests against a waiting Pegged Order trades when the lock clears
      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.10 to 10.10
      When a broker-dealer enters Non-Display Order R to sell 100 shares at 10.10
      Then order D does not trade
      When the away PBBO is 10.10 to 10.14
      Then order D buys 100 at 10.10

    @edge
    Scenario: An offer that unlocks the PBBO cannot take a Pegged Order at its old working price
      B's bid is the PBB, so D works at 10.12, and an away offer locks it there. Once B is filled the PBB is 10.08.

      Given a broker-dealer enters order B to buy 40 shares at 10.12
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.08 to 10.12
      When a broker-dealer offers 100 shares at 10.12, marked IOC
      Then order B buys 40 at 10.12
      And order D does not trade
      And order D rests with 100 at a working price of 10.08

    @edge
    Scenario: A wait ends when the PBBO returns to its old prices, after an earlier order was cancelled
      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the sender cancels order D
      And the away PBBO is 10.12 to 10.12
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.10 to 10.14
      Then order E rests with 100 at a working price of 10.10

    @edge @assumed @reading:peg-keeps-time-of-arrival
    Scenario: A Pegged Order that arrived to a wait takes its time from the end of the wait
      E arrived during the lock. It enters after D has moved to 10.11. We assume that 7.36E gives D a new time when it
      moves, and fills by time. Read the other way, E keeps its time of arrival, which is before D's move, and buys.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.12 to 10.12
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.11 to 10.13
      When a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11
      And order E does not trade

    @edge @reading:peg-keeps-time-of-arrival
    Scenario: A Pegged Order that waited trades at the price of an order that rested meanwhile
      Read the other way, D is the earlier order, and they trade at its Midpoint Price of 10.12.

      Given XYZ is halted
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters Non-Display Order R to sell 100 shares at 10.11
      When XYZ reopens
      Then order D buys 100 at 10.11

    @edge @reading:peg-needs-only-its-own-side
    Scenario: A Pegged Order to buy needs a PBO as well as a PBB
      With no PBO there is no Midpoint Price. Read the other way, D and E both rest at the PBB of 10.10.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.10 bid and no offer
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      Then order D is cancelled under 7.31E(h)
      And order E is rejected under 7.31E(h)

    @edge
    Scenario: A bid displayed here is a PBB to peg to, and a Non-Display Order is not
      Given the away PBBO is 10.14 offered and no bid
      And a broker-dealer enters Non-Display Order H to buy 100 shares at 10.09
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      Then order D is rejected under 7.31E(h)
      When a broker-dealer bids for 100 shares at 10.09
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      Then order E rests with 100 at a working price of 10.09

    @edge
    Scenario: An offer that takes the last bid does not go on to trade with a Pegged Order
      B's bid is the only PBB. Once it is filled, D has nothing to peg to.

      Given the away PBBO is 10.14 offered and no bid
      And a broker-dealer enters order B to buy 100 shares at 10.09
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.08
      When a broker-dealer enters order T to sell 200 shares at 10.08, marked IOC
      Then order T sells 100 at 10.09
      And order D is cancelled under 7.31E(h)

    @edge @before:quote-instability @reading:peg-entry-is-discretion
    Scenario: Before the filing, a crumbling quote was no reason to wait
      The bids fall from 5 to 1, which makes the PBB unstable under (h)(3)(D). D still enters at once, at 10.12.
      Read the other way, D enters at the PBB and does not trade.

      Given the 30-day median PBBO spread is 0.04
      And a broker-dealer enters Non-Display Order R to sell 100 shares at 10.12
      And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      Then order D buys 100 at 10.12
