Feature: 242.201(a) Definitions

  Rule: 242.201(a)(1) A covered security

    Scenario: Only an NMS stock is a covered security
      XYZ and ABC each fall from 50.00 to 45.00, which is 10%. XYZ is no NMS stock, so it may be sold short at the bid.

      Given the class is not an NMS stock
      And the class has a prior close of 50.00
      And class ABC has the same stock
      And class ABC has a prior close of 50.00
      And a customer bids for 100 shares at 44.90
      And a customer bids for 100 ABC at 44.90
      And the stock trades 100 at 45.00
      When a customer enters order A to sell 100 shares at 44.90, marked short
      And a customer enters order B to sell 100 ABC at 44.90, marked short
      Then order A sells 100 at 44.90
      And order B is rejected under 242.201(b)(1)(i)

  Rule: 242.201(a)(4) The national best bid

    Scenario: A better bid here is the national best bid
      10 shares at 44.95 here beat 44.90 elsewhere.

      Given the away market in XYZ is 44.90 to 45.10
      When a customer bids for 10 shares at 44.95
      Then the national best bid of XYZ is 44.95

    Scenario: An odd lot here bars a short sale at its price
      45.00 is 10% under the close. The sale is above the 44.90 bid elsewhere, but not above the 99 shares bid here.

      Given the class has a prior close of 50.00
      And the away market in XYZ is 44.90 to 45.10
      And the stock trades 100 at 45.00
      And a customer bids for 99 shares at 44.95
      When a customer enters order A to sell 100 shares at 44.95, marked short
      Then order A is rejected under 242.201(b)(1)(i)

    Scenario: A hidden bid does not count
      Given the away market in XYZ is 44.90 to 45.10
      When a customer bids for 100 shares at 44.95, marked non-displayed
      Then the national best bid of XYZ is 44.90

    Scenario: With no bid anywhere there is none
      Given the away market in XYZ is none to 45.10
      Then the national best bid of XYZ is none
