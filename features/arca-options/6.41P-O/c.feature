Feature: 6.41P-O(c) Intrinsic Value Checks

  Background:
    Given the intrinsic threshold is set to 10%
    And these markets, away only
      | series      | bid  | offer |
      | Jun 50 call | 8.00 | 11.00 |
      | Jun 70 put  | 8.00 | 11.00 |
    # With the stock at 60.00 each is worth 10.00. The threshold is 0.80, so an offer fails from 9.20 down.

  Rule: 6.41P-O(c) Checks on offers
    A heading for the check that stops a seller taking far less than an option is worth on exercise.

  Rule: 6.41P-O(c)(1) The Intrinsic Value of a put
    It is the strike less the stock's last Primary Market price. A trade of any size sets that price.

    Scenario Outline: A put is worth its strike less the stock price
      When the stock trades 100 at <stock>
      Then the Intrinsic Value of the Jun 70 put is <value>

      Examples:
        | stock | value |
        | 60.00 | 10.00 |
        | 69.99 | 0.01  |
        | 70.00 | 0.00  |
        | 71.00 | -1.00 |

    Scenario Outline: A put's value follows the last Primary Market trade, however small
      Given the stock trades 100 at 60.00
      When the stock trades <next trade>
      Then the Intrinsic Value of the Jun 70 put is <value>

      Examples:
        | next trade                                 | value |
        | 100 at 59.00                               | 11.00 |
        | 1 at 59.00, not last-sale eligible         | 11.00 |
        | 100 at 59.00, away from the primary market | 10.00 |

    Scenario: A put has no Intrinsic Value until the stock trades
      When the stock is quoted at 59.95 to 60.05
      Then the Intrinsic Value of the Jun 70 put is none
      When the stock trades 1 at 60.00, not last-sale eligible
      Then the Intrinsic Value of the Jun 70 put is 10.00

    Scenario: An odd lot moves the bound on an offer of a put
      Given the stock trades 100 at 60.00
      And the stock trades 1 at 59.00, not last-sale eligible
      When a broker-dealer enters order A to sell 10 Jun 70 puts at 10.20
      And a broker-dealer enters order B to sell 10 Jun 70 puts at 10.25
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

  @before:any-size-trade
  Rule: 6.41P-O(c)(1) The Intrinsic Value of a put, from the last eligible trade
    Before the filing only a last-sale eligible trade set the stock's price.

    Scenario Outline: Before the filing: a put is worth its strike less the stock price
      When the stock trades 100 at <stock>
      Then the Intrinsic Value of the Jun 70 put is <value>

      Examples:
        | stock | value |
        | 60.00 | 10.00 |
        | 69.99 | 0.01  |
        | 70.00 | 0.00  |
        | 71.00 | -1.00 |

    Scenario Outline: Before the filing: a put's value follows the last Primary Market trade that is last-sale eligible
      Given the stock trades 100 at 60.00
      When the stock trades <next trade>
      Then the Intrinsic Value of the Jun 70 put is <value>

      Examples:
        | next trade                                 | value |
        | 100 at 59.00                               | 11.00 |
        | 1 at 59.00, not last-sale eligible         | 10.00 |
        | 100 at 59.00, away from the primary market | 10.00 |

    Scenario: Before the filing: a put has no Intrinsic Value until the stock has an eligible trade
      When the stock is quoted at 59.95 to 60.05
      Then the Intrinsic Value of the Jun 70 put is none
      When the stock trades 1 at 60.00, not last-sale eligible
      Then the Intrinsic Value of the Jun 70 put is none

    Scenario: Before the filing: an odd lot does not move the bound on an offer of a put
      Given the stock trades 100 at 60.00
      And the stock trades 1 at 59.00, not last-sale eligible
      When a broker-dealer enters order A to sell 10 Jun 70 puts at 9.20
      And a broker-dealer enters order B to sell 10 Jun 70 puts at 9.25
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

  Rule: 6.41P-O(c)(2) The Intrinsic Value of a call
    It is the stock's last Primary Market price less the strike. A trade of any size sets that price.

    Scenario Outline: A call is worth the stock price less its strike
      When the stock trades 100 at <stock>
      Then the Intrinsic Value of the Jun 50 call is <value>

      Examples:
        | stock | value |
        | 60.00 | 10.00 |
        | 50.01 | 0.01  |
        | 50.00 | 0.00  |
        | 49.00 | -1.00 |

    Scenario Outline: A call's value follows the last Primary Market trade, however small
      Given the stock trades 100 at 60.00
      When the stock trades <next trade>
      Then the Intrinsic Value of the Jun 50 call is <value>

      Examples:
        | next trade                                 | value |
        | 100 at 61.00                               | 11.00 |
        | 1 at 61.00, not last-sale eligible         | 11.00 |
        | 100 at 61.00, away from the primary market | 10.00 |

    Scenario: A call has no Intrinsic Value until the stock trades
      When the stock is quoted at 59.95 to 60.05
      Then the Intrinsic Value of the Jun 50 call is none
      When the stock trades 1 at 60.00, not last-sale eligible
      Then the Intrinsic Value of the Jun 50 call is 10.00

    Scenario: An odd lot moves the bound on an offer of a call
      Given the stock trades 100 at 60.00
      And the stock trades 1 at 61.00, not last-sale eligible
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 10.20
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 10.25
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

  @before:any-size-trade
  Rule: 6.41P-O(c)(2) The Intrinsic Value of a call, from the last eligible trade
    Before the filing only a last-sale eligible trade set the stock's price.

    Scenario Outline: Before the filing: a call is worth the stock price less its strike
      When the stock trades 100 at <stock>
      Then the Intrinsic Value of the Jun 50 call is <value>

      Examples:
        | stock | value |
        | 60.00 | 10.00 |
        | 50.01 | 0.01  |
        | 50.00 | 0.00  |
        | 49.00 | -1.00 |

    Scenario Outline: Before the filing: a call's value follows the last Primary Market trade that is last-sale eligible
      Given the stock trades 100 at 60.00
      When the stock trades <next trade>
      Then the Intrinsic Value of the Jun 50 call is <value>

      Examples:
        | next trade                                 | value |
        | 100 at 61.00                               | 11.00 |
        | 1 at 61.00, not last-sale eligible         | 10.00 |
        | 100 at 61.00, away from the primary market | 10.00 |

    Scenario: Before the filing: a call has no Intrinsic Value until the stock has an eligible trade
      When the stock is quoted at 59.95 to 60.05
      Then the Intrinsic Value of the Jun 50 call is none
      When the stock trades 1 at 60.00, not last-sale eligible
      Then the Intrinsic Value of the Jun 50 call is none

    Scenario: Before the filing: an odd lot does not move the bound on an offer of a call
      Given the stock trades 100 at 60.00
      And the stock trades 1 at 61.00, not last-sale eligible
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 9.20
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 9.25
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

  Rule: 6.41P-O(c)(3) Intermarket sweep orders
    An ISO to sell is spared this check.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: An ISO to sell is spared the Intrinsic Value Check
      The call is worth 60.00 - 50.00 = 10.00. Less 10% of the NBB of 8.00, an offer fails from 9.20 down.

      When a broker-dealer enters order A to sell 10 Jun 50 calls at 9.20, marked ISO
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 9.20
      Then order A rests with 10 at 9.20
      And order B is rejected under 6.41P-O(c)(4)(A)

    Scenario Outline: An ISO is accepted at a price where another offer is rejected
      When a broker-dealer enters order A to sell 10 <series> at 9.20, marked ISO
      And a broker-dealer enters order B to sell 10 <series> at 9.20
      Then order A is accepted
      And order B is rejected under 6.41P-O(c)(4)(A)

      Examples:
        | series       |
        | Jun 50 calls |
        | Jun 70 puts  |

    Scenario: A resting ISO survives the check at a reopening
      Given a broker-dealer enters order A to sell 10 Jun 50 calls at 9.20, marked ISO
      And the class is halted
      When the class reopens
      Then order A rests with 10 at 9.20

    Scenario Outline: An ISO to buy still meets the Arbitrage Checks
      Given the call arbitrage threshold is set to 0.50
      When a broker-dealer enters order A to buy 10 <series> at <price>, marked ISO
      Then order A is rejected under <check>

      Examples:
        | series       | price | check         |
        | Jun 70 puts  | 70.00 | 6.41P-O(b)(1) |
        | Jun 50 calls | 60.50 | 6.41P-O(b)(2) |

  Rule: 6.41P-O(c)(4) Puts and calls
    A heading for the check itself and for its threshold.

  Rule: 6.41P-O(c)(4)(A) An offer too far below the Intrinsic Value
    An offer must be above the Intrinsic Value less a threshold. Otherwise it is rejected or, if resting, cancelled.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: An offer at the Intrinsic Value less the threshold is rejected, or cancelled if resting
      The bound is 10.00 - 0.80 = 9.20. With the stock at 60.05 it is 9.25, which the reopening applies.

      When a broker-dealer enters order A to sell 10 Jun 50 calls at 9.20
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 9.25
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B rests with 10 at 9.25
      When the class is halted
      And the stock trades 100 at 60.05
      And the class reopens
      Then order B is cancelled under 6.41P-O(c)(4)(A)

    Scenario Outline: An offer at the bound or lower is rejected
      Given the class trades in all-penny increments
      When a broker-dealer enters order A to sell 10 <series> at <price>
      Then order A is <outcome>

      Examples:
        | series       | price | outcome                         |
        | Jun 50 calls | 9.21  | accepted                        |
        | Jun 50 calls | 9.20  | rejected under 6.41P-O(c)(4)(A) |
        | Jun 50 calls | 9.19  | rejected under 6.41P-O(c)(4)(A) |
        | Jun 70 puts  | 9.21  | accepted                        |
        | Jun 70 puts  | 9.20  | rejected under 6.41P-O(c)(4)(A) |
        | Jun 70 puts  | 9.19  | rejected under 6.41P-O(c)(4)(A) |

    Scenario Outline: A quote's offer meets the same bound
      When market maker M2 sends quote Q in <series> at none to 9.20
      And market maker M3 sends quote U in <series> at none to 9.25
      Then quote Q is rejected under 6.41P-O(c)(4)(A)
      And quote U rests with 10 at 9.25

      Examples:
        | series      |
        | Jun 50 call |
        | Jun 70 put  |

    Scenario Outline: The Exchange sets the percentage
      Given the intrinsic threshold is set to <percentage>
      When a broker-dealer enters order A to sell 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <tick above>
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

      Examples:
        | percentage | bound | tick above |
        | 5%         | 9.60  | 9.65       |
        | 20%        | 8.40  | 8.45       |

    Scenario Outline: A resting offer that fails is cancelled
      Given the class is halted
      And a broker-dealer enters order A to sell 10 <series> at 9.20
      And a broker-dealer enters order B to sell 10 <series> at 9.25
      When the class reopens
      Then order A is cancelled under 6.41P-O(c)(4)(A)
      And order B rests with 10 at 9.25

      Examples:
        | series       |
        | Jun 50 calls |
        | Jun 70 puts  |

    Scenario: A bid may be as low as it likes
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 9.20
      And a broker-dealer enters order B to buy 10 Jun 70 puts at 0.01
      Then order A is accepted
      And order B is accepted

    Scenario Outline: An option that is out of the money may be offered at any price
      Given the away market in <series> is 0.05 to 0.10
      When a broker-dealer enters order A to sell 10 <series> at 0.01
      Then order A is accepted

      Examples:
        | series       |
        | Jun 70 calls |
        | Jun 50 puts  |

  Rule: 6.41P-O(c)(4)(B) What the percentage is taken of
    The NBB, except just after an auction, when the Auction Price comes first and the lower collar second.
    Without an Intrinsic Value, or a price to take the percentage of, there is no check.

    Scenario: The threshold is a percentage of the NBB
      The Intrinsic Value is 60.00 - 50.00 = 10.00. 10% of the NBB of 8.00 is 0.80, so an offer fails from 9.20 down.

      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 9.20
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 9.25
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

    Scenario: After an Auction the threshold follows the Auction Price, else the lower Auction Collar, else the NBB
      The Intrinsic Value is 10.00. Less 10% of 9.00, of 8.50 and of 8.00, the bounds are 9.10, 9.15 and 9.20.

      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 9.10
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 9.15
      And a broker-dealer enters order C to sell 10 Jun 50 calls at 9.20
      When the Jun 50 call opens at an auction price of 9.00 with a lower collar of 8.50
      Then order A is cancelled under 6.41P-O(c)(4)(A)
      And order B rests with 10 at 9.15
      When the Jun 50 call is halted
      And the Jun 50 call reopens with a lower collar of 8.50
      Then order B is cancelled under 6.41P-O(c)(4)(A)
      And order C rests with 10 at 9.20
      When the Jun 50 call is halted
      And the Jun 50 call reopens
      Then order C is cancelled under 6.41P-O(c)(4)(A)

    Scenario: The NBBO is not adjusted for an away bid that an ISO has swept
      The away bid of 8.00 is still published, so the bound is 10.00 - 0.80 = 9.20. On the next best bid, 5.00, it would be 9.50.

      Given the stock trades 100 at 60.00
      And a customer bids for 10 Jun 50 calls at 5.00
      And a broker-dealer offers 10 Jun 50 calls at 8.00, marked ISO
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 9.25
      Then order A rests with 10 at 9.25

    Scenario: An offer is not checked until there is an Intrinsic Value
      Once the stock has traded, the bound is 60.00 - 50.00 - 0.80 = 9.20.

      When a broker-dealer enters order A to sell 10 Jun 50 calls at 8.05
      Then order A rests with 10 at 8.05
      When the stock trades 100 at 60.00
      And a broker-dealer enters order B to sell 10 Jun 50 calls at 8.05
      Then order B is rejected under 6.41P-O(c)(4)(A)

    Scenario Outline: In continuous trading the threshold follows the NBB, even in a crossed market
      Given the stock trades 100 at 60.00
      And the away market in Jun 50 call is <market>
      When a broker-dealer enters order A to sell 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <tick above>
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

      Examples:
        | market        | bound | tick above |
        | 5.00 to 11.00 | 9.50  | 9.55       |
        | 9.00 to 11.00 | 9.10  | 9.15       |
        | 9.00 to 8.00  | 9.10  | 9.15       |

    Scenario Outline: A better bid here sets the NBB, unless it is hidden
      Given the stock trades 100 at 60.00
      And a customer bids for 10 Jun 50 calls at 9.00, marked <mark>
      When a broker-dealer enters order A to sell 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <tick above>
      Then order A is rejected under 6.41P-O(c)(4)(A)
      And order B is accepted

      Examples:
        | mark          | bound | tick above |
        | Day           | 9.10  | 9.15       |
        | non-displayed | 9.20  | 9.25       |

    Scenario Outline: At an opening it follows the Auction Price, else the lower collar, else the NBB
      Given the class has not opened
      And the stock trades 100 at 60.00
      And a broker-dealer enters order A to sell 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <tick above>
      When the Jun 50 call <opening>
      Then order A is cancelled under 6.41P-O(c)(4)(A)
      And order B rests with 10 at <tick above>

      Examples:
        | opening                                                       | bound | tick above |
        | opens at an auction price of 9.00 with a lower collar of 8.50 | 9.10  | 9.15       |
        | opens at an auction price of 9.00                             | 9.10  | 9.15       |
        | opens at an auction price of 7.00                             | 9.30  | 9.35       |
        | opens with a lower collar of 8.50                             | 9.15  | 9.20       |
        | opens with a lower collar of 7.50                             | 9.25  | 9.30       |
        | opens                                                         | 9.20  | 9.25       |

    Scenario Outline: A reopening uses its own prices, not the morning's
      Given the class has not opened
      And the stock trades 100 at 60.00
      And the Jun 50 call opens at an auction price of 7.00 with a lower collar of 6.50
      And the Jun 50 call is halted
      And a broker-dealer enters order A to sell 10 Jun 50 calls at <bound>
      And a broker-dealer enters order B to sell 10 Jun 50 calls at <tick above>
      When the Jun 50 call <reopening>
      Then order A is cancelled under 6.41P-O(c)(4)(A)
      And order B rests with 10 at <tick above>

      Examples:
        | reopening                           | bound | tick above |
        | reopens at an auction price of 9.00 | 9.10  | 9.15       |
        | reopens with a lower collar of 8.50 | 9.15  | 9.20       |
        | reopens                             | 9.20  | 9.25       |

    Scenario: An order that arrives after the opening is back on the NBB
      Given the class has not opened
      And the stock trades 100 at 60.00
      And the Jun 50 call opens at an auction price of 9.00 with a lower collar of 8.50
      When 1 ms later a broker-dealer enters order A to sell 10 Jun 50 calls at 9.20
      Then order A is rejected under 6.41P-O(c)(4)(A)

    Scenario: A bid that fails at the opening does not set the NBB for the offers
      Given the class has not opened
      And the call arbitrage threshold is set to 0.50
      And the stock trades 100 at 60.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.50
      And a broker-dealer enters order S to sell 10 Jun 50 calls at 9.20
      # A tenth of B's price would put the bound at 3.95, and S would pass.
      When the class opens
      Then order B is cancelled under 6.41P-O(b)(2)
      And order S is cancelled under 6.41P-O(c)(4)(A)

    Scenario: With no NBB an arriving offer is not checked
      Given the stock trades 100 at 60.00
      And the away market in Jun 50 call is none to 11.00
      When a broker-dealer enters order A to sell 10 Jun 50 calls at 0.01
      Then order A rests with 10 at 0.01

    Scenario Outline: With no NBB an opening checks offers only if it has a price of its own
      Given the class has not opened
      And the stock trades 100 at 60.00
      And the away market in Jun 50 call is none to 11.00
      And a broker-dealer enters order A to sell 10 Jun 50 calls at 9.10
      When the Jun 50 call <opening>
      Then order A <outcome>

      Examples:
        | opening                           | outcome                             |
        | opens at an auction price of 9.00 | is cancelled under 6.41P-O(c)(4)(A) |
        | opens with a lower collar of 8.50 | is cancelled under 6.41P-O(c)(4)(A) |
        | opens                             | rests with 10 at 9.10               |

    Scenario Outline: With no stock trade there is no Intrinsic Value, and so no check
      When a broker-dealer enters order A to sell 10 <series> at 8.05
      Then order A rests with 10 at 8.05

      Examples:
        | series       |
        | Jun 50 calls |
        | Jun 70 puts  |
