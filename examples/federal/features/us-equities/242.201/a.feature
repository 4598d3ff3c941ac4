Feature: 242.201(a) Definitions

  Rule: 242.201(a)(4) The national best bid

    Scenario: A better bid here is the national best bid
      10 shares at 44.95 here beat 44.90 elsewhere.

      Given the away market in XYZ is 44.90 to 45.10
      When a customer bids for 10 shares at 44.95
      Then the national best bid of XYZ is 44.95

    Scenario: A hidden bid does not count
      Given the away market in XYZ is 44.90 to 45.10
      When a customer bids for 100 shares at 44.95, marked non-displayed
      Then the national best bid of XYZ is 44.90

    Scenario: With no bid anywhere there is none
      Given the away market in XYZ is none to 45.10
      Then the national best bid of XYZ is none
