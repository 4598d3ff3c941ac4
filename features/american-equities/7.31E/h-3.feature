Feature: 7.31E(h)(3) Discretionary Pegged Orders
  With a PBB of 10.10 and a PBO of 10.14, the Midpoint Price is (10.10 + 10.14) / 2 = 10.12.
  The PBBO is the away PBBO unless a better price is displayed here. A Non-Display Order never changes it.
  Nor does an order marked IOC, which trades at once or is cancelled.

  Background:
    Given the away PBBO is 10.10 to 10.14

  Rule: 7.31E(h)(3) Discretionary Pegged Order
    The order enters at the Midpoint Price. What is left rests at the PBB (to buy) or the PBO (to sell), and follows it.
    From there it goes just as far as a trade needs, and at most to the Midpoint Price. Its limit price caps all three.
    Since the filing, a crumbling quote no longer takes that discretion away.

    @also-before:quote-instability
    Scenario: On entry it trades as far as the Midpoint Price, or its limit price if that stops short
      D enters at the lower of the Midpoint Price, 10.12, and its limit, 10.11. It takes R and cannot reach S.
      E enters at the lower of 10.12 and 10.20. It takes S and cannot reach T. Each has 60 left, at the PBB of 10.10.

      Given a broker-dealer enters Non-Display Order R to sell 40 shares at 10.11
      And a broker-dealer enters Non-Display Order S to sell 40 shares at 10.12
      And a broker-dealer enters Non-Display Order T to sell 40 shares at 10.13
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.11
      Then order D buys 40 at 10.11
      And order D rests with 60 at a working price of 10.10
      When a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      Then order E buys 40 at 10.12
      And order E rests with 60 at a working price of 10.10

    @also-before:quote-instability
    Scenario: Untraded shares follow the PBB or the PBO, both ways, as far as the limit price
      D buys, so it works at the lower of the PBB and its limit of 10.12: 10.10, then 10.12 (not 10.13), then 10.09.
      E sells, so it works at the higher of the PBO and its limit of 10.13: 10.14, then 10.17, then 10.13 (not 10.11).

      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.12
      And a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.13
      Then order D rests with 100 at a working price of 10.10
      And order E rests with 100 at a working price of 10.14
      When the away PBBO is 10.13 to 10.17
      Then order D rests with 100 at a working price of 10.12
      And order E rests with 100 at a working price of 10.17
      When the away PBBO is 10.09 to 10.11
      Then order D rests with 100 at a working price of 10.09
      And order E rests with 100 at a working price of 10.13

    @also-before:quote-instability
    Scenario: It uses the least price discretion that makes a trade, and stops at its discretionary price
      D works at the PBB, 10.10. Its discretionary price is the lower of the Midpoint Price, 10.12, and its limit,
      10.20. So it pays just the 10.11 or 10.12 that is asked, and not 10.13. Its other 30 still work at 10.10.
      E works at the PBO, 10.14. Its discretionary price is the higher of 10.12 and its limit, 10.13, so it sells to
      the bid of 10.13 and not to the bid of 10.12.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When a broker-dealer offers 40 shares at 10.11, marked IOC
      And a broker-dealer offers 30 shares at 10.12, marked IOC
      And a broker-dealer offers 20 shares at 10.13, marked IOC
      Then order D buys 40 at 10.11 and 30 at 10.12 under 7.31E(h)(3)
      And order D rests with 30 at a working price of 10.10
      When a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.13
      And a broker-dealer bids for 40 shares at 10.13, marked IOC
      And a broker-dealer bids for 30 shares at 10.12, marked IOC
      Then order E sells 40 at 10.13 under 7.31E(h)(3)

    @edge
    Scenario: Since the filing, a crumbling quote does not stop discretion
      The protected bids fall from 5 to 1. Before the filing that made the PBB unstable, and D could not pay 10.11.

      Given the 30-day median PBBO spread is 0.04
      And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D buys 100 at 10.11 under 7.31E(h)(3)

    @edge @also-before:quote-instability
    Scenario Outline: The Midpoint Price is not rounded, and needs both sides
      When the away PBBO is <PBBO>
      Then the Midpoint Price of XYZ is <Midpoint Price>

      Examples:
        | PBBO                   | Midpoint Price |
        | 10.10 to 10.13         | 10.115         |
        | 0.5001 to 0.5002       | 0.50015        |
        | 10.10 bid and no offer | none           |

    @edge @also-before:quote-instability
    Scenario: An order to sell enters at the Midpoint Price and rests at the PBO
      Given a broker-dealer enters Non-Display Order R to buy 40 shares at 10.12
      And a broker-dealer enters Non-Display Order S to buy 40 shares at 10.11
      When a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      Then order D sells 40 at 10.12
      And order D rests with 60 at a working price of 10.14

    @edge @also-before:quote-instability
    Scenario: An order to sell comes down only as far as each bid needs, and not below the Midpoint Price
      Given a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      When a broker-dealer bids for 40 shares at 10.13, marked IOC
      And a broker-dealer bids for 30 shares at 10.12, marked IOC
      And a broker-dealer bids for 20 shares at 10.11, marked IOC
      Then order D sells 40 at 10.13 and 30 at 10.12 under 7.31E(h)(3)

    @edge @also-before:quote-instability
    Scenario: On entry it takes a better offer at that offer's price
      D enters at 10.12. The trade is at the resting order's price, under the assumed 7.37E.

      Given a broker-dealer enters Non-Display Order R to sell 100 shares at 10.11
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      Then order D buys 100 at 10.11

    @edge @also-before:quote-instability
    Scenario Outline: An offer at or below the working price needs no discretion, and trades there
      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When a broker-dealer offers 100 shares at <offer>, marked IOC
      Then order D buys 100 at 10.10

      Examples:
        | offer |
        | 10.10 |
        | 10.09 |

    @edge @also-before:quote-instability
    Scenario: A Day offer meets the discretion before it can be displayed
      Displayed, it would be the PBO and would bring the Midpoint Price down to 10.11.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When a broker-dealer offers 100 shares at 10.12
      Then order D buys 100 at 10.12 under 7.31E(h)(3)

    @edge @also-before:quote-instability
    Scenario: An order held below the PBB by its limit price does not trade through the PBB
      D works at 10.09. The assumed 7.37E allows no trade below the away bid of 10.10.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.09
      When a broker-dealer offers 100 shares at 10.09, marked IOC
      Then order D does not trade

    @edge @also-before:quote-instability @reading:peg-discretion-only-against-arrivals
    Scenario: It reaches a resting offer once the Midpoint Price gets there
      The Midpoint Price goes to 10.125, half a cent short of R, and then to 10.13.
      Read the other way, discretion is used only against an arriving order, and D does not trade.

      Given a broker-dealer enters Non-Display Order R to sell 100 shares at 10.13
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When the away PBBO is 10.10 to 10.15
      Then the discretionary price of order D is 10.125
      And order D does not trade
      When the away PBBO is 10.10 to 10.16
      Then order D buys 100 at 10.13 under 7.31E(h)(3)

    @edge @also-before:quote-instability
    Scenario: Two Discretionary Pegged Orders meet at the Midpoint Price, even at a half cent
      E enters at (10.10 + 10.13) / 2 = 10.115, and D uses discretion to meet it.

      Given the away PBBO is 10.10 to 10.13
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.04
      Then order D buys 100 at 10.115

    @edge @also-before:quote-instability @reading:peg-discretion-only-against-arrivals
    Scenario: A limit price keeps one order from a Midpoint Price that another reaches
      The Midpoint Price moves to 10.13, which is within the limits of E and S, but not of D.
      Read the other way, resting orders use no discretion against each other, and nothing trades.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.12
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters Discretionary Pegged Order S to sell 200 shares at a limit price of 10.13
      When the away PBBO is 10.12 to 10.14
      Then order E buys 100 at 10.13
      And order D does not trade

    @edge @also-before:quote-instability
    Scenario: It follows a better bid displayed here
      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When a broker-dealer bids for 100 shares at 10.11
      Then order D is repriced to 10.11 under 7.31E(h)

    @edge @also-before:quote-instability @assumed
    Scenario: It follows the PBB down between two trades at a reopening
      B's bid of 10.14 is the PBB until S fills it. The Midpoint Price is then 10.12, so R is out of D's reach.
      We assume that 7.36E fills the displayed B before D.

      Given the away PBBO is 10.08 to 10.16
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And XYZ is halted
      And a broker-dealer enters order B to buy 40 shares at 10.14
      And a broker-dealer enters Non-Display Order S to sell 40 shares at 10.14
      And a broker-dealer enters Non-Display Order R to sell 40 shares at 10.14
      When XYZ reopens
      Then order B buys 40 at 10.14
      And order D does not trade
      And order D rests with 100 at a working price of 10.08

    @edge @also-before:quote-instability @assumed
    Scenario: An order to sell follows the PBO up between two trades at a reopening
      S's offer of 10.10 is the PBO until B fills it. The Midpoint Price is then 10.12, so R is out of D's reach.
      We assume that 7.36E fills the displayed S before D.

      Given the away PBBO is 10.08 to 10.16
      And a customer enters Discretionary Pegged Order D to sell 100 shares at a limit price of 10.04
      And XYZ is halted
      And a broker-dealer enters order S to sell 40 shares at 10.10
      And a broker-dealer enters Non-Display Order B to buy 40 shares at 10.10
      And a broker-dealer enters Non-Display Order R to buy 40 shares at 10.10
      When XYZ reopens
      Then order S sells 40 at 10.10
      And order D does not trade
      And order D rests with 100 at a working price of 10.16

    @edge @also-before:quote-instability @assumed
    Scenario: Two orders do not meet at a Midpoint Price that a reopening trade has taken away
      B's bid makes the Midpoint Price 10.15. Once S fills B it is 10.12, which is below E's limit.
      We assume that 7.36E fills the displayed B before D.

      Given the away PBBO is 10.08 to 10.16
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a customer enters Discretionary Pegged Order E to sell 100 shares at a limit price of 10.13
      And XYZ is halted
      And a broker-dealer enters order B to buy 40 shares at 10.14
      And a broker-dealer enters Non-Display Order S to sell 40 shares at 10.14
      When XYZ reopens
      Then order D does not trade

    @edge @also-before:quote-instability
    Scenario: A quote that is sent again at the same price does not move it
      Given the market maker quotes XYZ at 10.13 bid and no offer for 100
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When the market maker quotes XYZ at 10.13 bid and no offer for 200
      Then order D is not repriced

    @edge @also-before:quote-instability
    Scenario Outline: A quote that gives up the PBB and offers instead gets no more than the new Midpoint Price
      D works at the market maker's bid. Without that bid the Midpoint Price is 10.12, and D may not stay above it.

      Given the market maker quotes XYZ at <bid> bid and no offer for 100
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When the market maker quotes XYZ at 10.12 offered and no bid for 100
      Then order D buys 100 at 10.12
      And order D <before the trade>

      Examples:
        | bid   | before the trade     |
        | 10.13 | is repriced to 10.10 |
        | 10.12 | is not repriced      |

    @edge @also-before:quote-instability
    Scenario: It returns to the PBB after a quote at that price is replaced and trades
      S is all-or-none, and only the new bid is large enough for it. The 50 left of that bid are still the PBB.

      Given the market maker quotes XYZ at 10.13 bid and no offer for 10
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And a broker-dealer enters order S to sell 150 shares at 10.13, marked AON
      When the market maker quotes XYZ at 10.13 bid and no offer for 200
      Then order S sells 150 at 10.13
      And order D rests with 100 at a working price of 10.13

    @edge @also-before:quote-instability
    Scenario: Waiting orders stay put while a quote that crosses the PBBO is replaced
      The market maker's bid of 10.11 crosses the away offer of 10.10, before and after it trades with S.

      Given the market maker quotes XYZ at 10.11 bid and no offer for 10
      And a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And the away PBBO is 10.08 to 10.10
      And a broker-dealer enters Non-Display Order S to sell 100 shares at 10.09
      And a customer enters Discretionary Pegged Order E to buy 100 shares at a limit price of 10.20
      When the market maker quotes XYZ at 10.11 bid and no offer for 200
      Then order S sells 100 at 10.09
      And order D is not repriced
      And order E is waiting

  @before:quote-instability
  Rule: 7.31E(h)(3) Discretionary Pegged Order, before the filing
    The order was the same, with one exception: it had no discretion while its own side of the PBBO was unstable.
    Below, the protected bids fall from 5 to 1 in a millisecond, against 5 offers, with prices steady and the spread at
    its median. Under (h)(3)(D) the weighted sum z is 0.896239, and 1 / (1 + e^-z) is 0.7102, which is over 0.32. The
    PBB is unstable for 10 ms. The copy of the filing garbles that formula: see our reading peg-factor-as-printed.

    Background:
      Given the 30-day median PBBO spread is 0.04
      And the away PBBO is 10.10 to 10.14, with 5 protected bids and 5 protected offers

    Scenario: Before the filing, a crumbling quote stopped discretion
      D works at 10.10 and would need a cent of discretion to pay 10.11. With the PBB unstable it has none.
      Since the filing, the same steps end with D buying 100 at 10.11.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 100 shares at 10.11, marked IOC
      Then order D does not trade

    Scenario: It still traded at its working price, and had its discretion again once the quote was stable
      Paying 10.10 takes no discretion. The offer at 10.11 comes after the 10 ms are over.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      When 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer offers 40 shares at 10.10, marked IOC
      And 20 ms later a broker-dealer offers 60 shares at 10.11, marked IOC
      Then order D buys 40 at 10.10 and 60 at 10.11

    @edge @reading:peg-entry-is-discretion
    Scenario: Trading at the Midpoint Price on entry was not discretion
      On entry 10.12 is D's working price. Read the other way, D enters at the unstable PBB and does not trade.

      Given a broker-dealer enters Non-Display Order R to sell 100 shares at 10.12
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      When a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      Then the PBB is unstable
      And order D buys 100 at 10.12

    @edge @reading:peg-entry-is-discretion @reading:peg-stays-at-quote-when-changed
    Scenario: An order whose limit price was changed entered at the Midpoint Price again
      Read the other way, D stays at the PBB and does not trade: a change is no entry, or entry takes discretion.

      Given a customer enters Discretionary Pegged Order D to buy 100 shares at a limit price of 10.20
      And 1 ms later the away PBBO is 10.10 to 10.14, with 1 protected bid and 5 protected offers
      And a broker-dealer enters Non-Display Order R to sell 100 shares at 10.12
      Then order D does not trade
      When the sender changes order D to a price of 10.19
      Then order D buys 100 at 10.12
