Feature: 980NYP(g)(3)(C) Calendar spreads of the wrong sign, and the check that follows
  These checks need no market prices, so most scenarios set none and price protection stays out of the way.
  A buyer pays the price and a seller receives it; a negative price runs the other way.

  Background:
    Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(g)(3)(C) Calendar spreads
    A calendar buys one option and sells another that differs only in expiration. We count one-to-one spreads only.

    Scenario: Two expirations make a calendar spread only if they share a strike
      Each order buys the nearer expiration for a debit of 0.50.

      Given "the pair" buys 1 Jun 50 call and sells 1 Sep 50 call
      And "the diagonal" buys 1 Jun 50 call and sells 1 Sep 55 call
      When a broker-dealer enters order C to buy 10 of the pair at 0.50
      And a broker-dealer enters order D to buy 10 of the diagonal at 0.50
      Then order C is rejected under 980NYP(g)(3)(C)
      And order D rests with 10 at 0.50

    Scenario Outline: A calendar of the wrong sign is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(C)

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Sep 50 call | buy  | 0.01  |
        | buys 1 Jun 50 put and sells 1 Sep 50 put   | buy  | 0.01  |

    Scenario Outline: Two expirations with different strikes are no calendar
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Sep 55 call | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 1 Sep 55 call | buy  | 0.01  |
        | buys 1 Jun 55 put and sells 1 Sep 50 put   | buy  | -0.01 |
        | buys 1 Jun 55 put and sells 1 Sep 50 put   | buy  | 0.01  |

    Scenario Outline: A call against a put is no calendar
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                      | side | price |
        | buys 1 Jun 50 call and sells 1 Sep 50 put | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 1 Sep 50 put | buy  | 0.01  |
        | buys 1 Jun 50 put and sells 1 Sep 50 call | buy  | -0.01 |
        | buys 1 Jun 50 put and sells 1 Sep 50 call | buy  | 0.01  |

    Scenario Outline: Two expirations in an uneven ratio are no calendar
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                        | side | price |
        | buys 2 Jun 50 calls and sells 1 Sep 50 call | buy  | -0.01 |
        | buys 2 Jun 50 calls and sells 1 Sep 50 call | buy  | 0.01  |
        | buys 1 Jun 50 call and sells 2 Sep 50 calls | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 2 Sep 50 calls | buy  | 0.01  |

    Scenario Outline: A third leg makes it no calendar
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                                           | side | price |
        | buys 1 Jun 50 call, sells 1 Sep 50 call and buys 1 Dec 50 call | buy  | -0.01 |
        | buys 1 Jun 50 call, sells 1 Sep 50 call and buys 1 Dec 50 call | buy  | 0.01  |

    Scenario Outline: Two expirations that are both bought are no calendar
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                      | side | price |
        | buys 1 Jun 50 call and buys 1 Sep 50 call | buy  | 0.02  |
        | buys 1 Jun 50 put and buys 1 Sep 50 put   | buy  | 0.02  |

  Rule: 980NYP(g)(3)(C)(i) Call calendars
    The later call is the dearer, so whoever buys it may not receive a premium and whoever sells it may not pay one.

    Scenario: A calendar spread that buys the nearer call may not pay a net premium
      The June call is worth less than the September. At 0.50 its buyer would pay 0.50.

      Given "the strategy" buys 1 Jun 50 call and sells 1 Sep 50 call
      When a broker-dealer enters order C to buy 10 of the strategy at 0.50
      And a broker-dealer enters order D to buy 10 of the strategy at -0.50
      Then order C is rejected under 980NYP(g)(3)(C)(i)
      And order D rests with 10 at -0.50

    Scenario Outline: Buying the later call for a credit is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(C)(i)

      Examples:
        | legs                                       | side | price |
        | buys 1 Sep 50 call and sells 1 Jun 50 call | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 1 Sep 50 call | sell | 0.01  |

    Scenario Outline: Paying to sell the later call is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(C)(i)

      Examples:
        | legs                                       | side | price |
        | buys 1 Sep 50 call and sells 1 Jun 50 call | sell | -0.01 |
        | buys 1 Jun 50 call and sells 1 Sep 50 call | buy  | 0.01  |

    Scenario Outline: Buying the later call for nothing or for a debit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Sep 50 call and sells 1 Jun 50 call | buy  | 0.00  |
        | buys 1 Sep 50 call and sells 1 Jun 50 call | buy  | 0.01  |
        | buys 1 Jun 50 call and sells 1 Sep 50 call | sell | -0.01 |

    Scenario Outline: Selling the later call for nothing or for a credit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Sep 50 call and sells 1 Jun 50 call | sell | 0.00  |
        | buys 1 Sep 50 call and sells 1 Jun 50 call | sell | 0.01  |
        | buys 1 Jun 50 call and sells 1 Sep 50 call | buy  | -0.01 |

    Scenario: A put calendar comes under the next paragraph instead
      Given "the strategy" buys 1 Sep 50 put and sells 1 Jun 50 put
      When a broker-dealer enters order C to buy 10 of the strategy at -0.01
      Then order C is rejected under 980NYP(g)(3)(C)(ii)

  Rule: 980NYP(g)(3)(C)(ii) Put calendars
    The later put is the dearer, so whoever buys it may not receive a premium and whoever sells it may not pay one.

    Scenario: A calendar spread that buys the nearer put may not pay a net premium
      The June put is worth less than the September. At 0.50 its buyer would pay 0.50.

      Given "the strategy" buys 1 Jun 50 put and sells 1 Sep 50 put
      When a broker-dealer enters order C to buy 10 of the strategy at 0.50
      And a broker-dealer enters order D to buy 10 of the strategy at -0.50
      Then order C is rejected under 980NYP(g)(3)(C)(ii)
      And order D rests with 10 at -0.50

    Scenario Outline: Buying the later put for a credit is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(C)(ii)

      Examples:
        | legs                                     | side | price |
        | buys 1 Sep 50 put and sells 1 Jun 50 put | buy  | -0.01 |
        | buys 1 Jun 50 put and sells 1 Sep 50 put | sell | 0.01  |

    Scenario Outline: Paying to sell the later put is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(C)(ii)

      Examples:
        | legs                                     | side | price |
        | buys 1 Sep 50 put and sells 1 Jun 50 put | sell | -0.01 |
        | buys 1 Jun 50 put and sells 1 Sep 50 put | buy  | 0.01  |

    Scenario Outline: Buying the later put for nothing or for a debit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                     | side | price |
        | buys 1 Sep 50 put and sells 1 Jun 50 put | buy  | 0.00  |
        | buys 1 Sep 50 put and sells 1 Jun 50 put | buy  | 0.01  |
        | buys 1 Jun 50 put and sells 1 Sep 50 put | sell | -0.01 |

    Scenario Outline: Selling the later put for nothing or for a credit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                     | side | price |
        | buys 1 Sep 50 put and sells 1 Jun 50 put | sell | 0.00  |
        | buys 1 Sep 50 put and sells 1 Jun 50 put | sell | 0.01  |
        | buys 1 Jun 50 put and sells 1 Sep 50 put | buy  | -0.01 |

  Rule: 980NYP(g)(3)(D) Price protection still applies
    Passing these checks does not excuse an order from paragraph (g)(2).

    Scenario: A bid of the right sign is rejected 1.00 above the national offer and trades a cent lower
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.60 | 2.80  |
        | Jun 55 call | 1.00 | 1.10  |
      When a broker-dealer enters order C to buy 10 of the spread at 2.80
      And a broker-dealer enters order D to buy 10 of the spread at 2.79
      Then order C is rejected under 980NYP(g)(2)
      And order D buys 10 at 1.80

    Scenario: An offer at zero passes the vertical check and fails price protection
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.60 | 2.80  |
        | Jun 55 call | 1.00 | 1.10  |
      When a broker-dealer enters order C to sell 10 of the spread at 0.00
      Then order C is rejected under 980NYP(g)(2)

    Scenario: An offer that fails both checks is rejected for its sign
      Given these markets, here and away
        | series      | bid  | offer |
        | Jun 50 call | 2.60 | 2.80  |
        | Jun 55 call | 1.00 | 1.10  |
      When a broker-dealer enters order C to sell 10 of the spread at -0.01
      Then order C is rejected under 980NYP(g)(3)(B)(i)
