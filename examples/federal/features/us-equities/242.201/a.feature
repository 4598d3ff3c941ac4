Feature: 242.201(a) Definitions
  XYZ closed at 50.00, so a trade at 45.00 is a decrease of 10%. Paragraph (b)(1)(i) then keeps a short sale order of a
  covered security from trading at or under the national best bid.

  Background:
    Given the prior day's closing price is 50.00
    And the away market in XYZ is 44.90 to 45.10

  Rule: 242.201(a)(1) A covered security
    Any NMS stock. A stock is taken to be one unless the input says that it is not.

    Scenario: An NMS stock is a covered security
      After the decrease, A may not trade at the national best bid of 44.90.

      Given a customer enters non-displayed short sale order A to sell 100 shares at 44.90
      When the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90
      Then short sale order A does not trade

    Scenario: Any other stock is not
      The same decrease restricts nothing, so A trades at 44.90.

      Given the class is not an NMS stock
      And a customer enters non-displayed short sale order A to sell 100 shares at 44.90
      When the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90
      Then short sale order A sells 100 at 44.90

  Rule: 242.201(a)(4) The national best bid
    The highest bid displayed on any market, this one included.

    Scenario: A better bid on another market is the national best bid
      44.90 away beats the 44.80 displayed here, so A may not trade at 44.90.

      Given a customer bids for 100 shares at 44.80
      And a customer enters non-displayed short sale order A to sell 100 shares at 44.90
      When the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90, marked non-displayed
      Then the national best bid of XYZ is 44.90
      And short sale order A does not trade

    Scenario: A bid that is not displayed does not count
      The national best bid stays at 44.90, so A may take the bid of 44.95.

      Given the stock trades 100 at 45.00
      When a customer bids for 100 shares at 44.95, marked non-displayed
      Then the national best bid of XYZ is 44.90
      When a customer enters short sale order A to sell 100 shares at 44.95
      Then short sale order A sells 100 at 44.95

    @edge @reading:short-only-round-lots-set-the-bid @reading:short-priced-above-the-bid
    Scenario: An odd lot here bars a short sale at its price
      The 99 shares at 44.95 beat 44.90 away. Read the other way, an odd lot does not count and A trades with it;
      or it counts, and A is accepted and priced at 44.96.

      Given the stock trades 100 at 45.00
      And a customer bids for 99 shares at 44.95
      When a customer enters short sale order A to sell 100 shares at 44.95
      Then the national best bid of XYZ is 44.95
      And short sale order A is rejected under 242.201(b)(1)(i)
