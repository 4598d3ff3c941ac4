Feature: 980NYP(g)(3) Prices of the wrong sign
  These checks need no market prices, so most scenarios set none and price protection stays out of the way.
  A buyer pays the price and a seller receives it; a negative price runs the other way.

  Background:
    Given "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NYP(g)(3) Complex Strategy Protections
    For the strategies listed below, an order is rejected if its price has the premium flowing the wrong way.

    Scenario: A seller who should receive a premium but offers to pay one is rejected
      When a broker-dealer enters order C to sell 10 of the spread at -1.05
      Then order C is rejected under 980NYP(g)(3)

    Scenario: A buyer who should pay a premium but asks to receive one is rejected
      When a broker-dealer enters order C to buy 10 of the spread at -1.05
      Then order C is rejected under 980NYP(g)(3)

    Scenario: The same order with the right sign is accepted
      When a broker-dealer enters order C to sell 10 of the spread at 1.05
      Then order C rests with 10 at 1.05

    Scenario: The check does not wait for the open
      Given the class has not opened
      When a broker-dealer enters order C to sell 10 of the spread at -1.05
      Then order C is rejected under 980NYP(g)(3)

    Scenario: A change to the wrong sign is refused and the order stands
      Given a broker-dealer enters order C to sell 10 of the spread at 1.05
      When the sender changes order C to a price of -1.05
      Then the change to order C is refused under 980NYP(g)(3)
      And order C rests with 10 at 1.05

    Scenario: A strategy that is not listed may have either sign
      Given "the combination" buys 1 Jun 50 call and sells 1 Jun 50 put
      When a broker-dealer enters order B to buy 10 of the combination at -1.05
      And a broker-dealer enters order S to sell 10 of the combination at 1.05
      Then order B is accepted
      And order S is accepted

    Scenario: One cent the wrong way is enough
      When a broker-dealer enters order C to buy 10 of the spread at -0.01
      Then order C is rejected under 980NYP(g)(3)

  Rule: 980NYP(g)(3)(A) All legs bought or all legs sold
    Such a strategy must be priced at a cent or more for each contract in one unit.

    Scenario: An all buy strategy of 2 calls and 1 put is rejected under 0.03
      The least price is 0.01 x (2 + 1) = 0.03.

      Given "the strategy" buys 2 Jun 50 calls and buys 1 Jun 50 put
      When a broker-dealer enters order C to buy 10 of the strategy at 0.02
      And a broker-dealer enters order D to buy 10 of the strategy at 0.03
      Then order C is rejected under 980NYP(g)(3)(A)
      And order D rests with 10 at 0.03

    Scenario Outline: A price one cent under the minimum is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(A)

      Examples:
        | legs                                                           | side | price |
        | buys 1 Jun 50 call and buys 1 Jun 50 put                       | buy  | 0.01  |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put                      | buy  | 0.02  |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put                      | sell | 0.02  |
        | buys 1 Jun 50 call, buys 2 Jun 55 calls and buys 3 Jun 45 puts | buy  | 0.05  |

    Scenario Outline: A price at the minimum or above is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                                           | side | price |
        | buys 1 Jun 50 call and buys 1 Jun 50 put                       | buy  | 0.02  |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put                      | buy  | 0.03  |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put                      | sell | 0.03  |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put                      | buy  | 0.04  |
        | buys 1 Jun 50 call, buys 2 Jun 55 calls and buys 3 Jun 45 puts | buy  | 0.06  |

    Scenario Outline: A price of zero or of the wrong sign is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(A)

      Examples:
        | legs                                        | side | price |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put   | buy  | 0.00  |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put   | buy  | -0.03 |
        | buys 2 Jun 50 calls and buys 1 Jun 50 put   | sell | -0.03 |
        | sells 2 Jun 50 calls and sells 1 Jun 50 put | buy  | 0.03  |

    Scenario Outline: Legs written as all sold are rejected one cent under the minimum
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(A)

      Examples:
        | legs                                        | side | price |
        | sells 2 Jun 50 calls and sells 1 Jun 50 put | buy  | -0.02 |
        | sells 2 Jun 50 calls and sells 1 Jun 50 put | sell | -0.02 |

    Scenario Outline: Legs written as all sold are accepted at the minimum
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                        | side | price |
        | sells 2 Jun 50 calls and sells 1 Jun 50 put | buy  | -0.03 |
        | sells 2 Jun 50 calls and sells 1 Jun 50 put | sell | -0.03 |

    Scenario Outline: One leg on the other side removes the minimum
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                                          | side | price |
        | buys 2 Jun 50 calls and sells 1 Jun 50 put                    | buy  | 0.02  |
        | buys 1 Jun 50 call, buys 1 Jun 55 call and sells 1 Jun 60 put | sell | 0.00  |

  Rule: 980NYP(g)(3)(B) Vertical spreads
    A vertical buys one option and sells another that differs only in strike. We count one-to-one spreads only.

    Scenario: Two strikes make a vertical spread only if they expire together
      Each order buys the lower strike for a credit of 0.50.

      Given "the pair" buys 1 Jun 50 call and sells 1 Jun 55 call
      And "the diagonal" buys 1 Jun 50 call and sells 1 Sep 55 call
      When a broker-dealer enters order C to buy 10 of the pair at -0.50
      And a broker-dealer enters order D to buy 10 of the diagonal at -0.50
      Then order C is rejected under 980NYP(g)(3)(B)
      And order D rests with 10 at -0.50

    Scenario Outline: A vertical of the wrong sign is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(B)

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | buy  | -0.01 |
        | buys 1 Jun 55 put and sells 1 Jun 50 put   | buy  | -0.01 |

    Scenario Outline: Two strikes with different expirations are no vertical
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Sep 55 call | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 1 Sep 55 call | buy  | 0.01  |
        | buys 1 Jun 55 put and sells 1 Sep 50 put   | buy  | -0.01 |
        | buys 1 Jun 55 put and sells 1 Sep 50 put   | buy  | 0.01  |

    Scenario Outline: A call against a put is no vertical
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                      | side | price |
        | buys 1 Jun 50 call and sells 1 Jun 55 put | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 1 Jun 55 put | buy  | 0.01  |
        | buys 1 Jun 50 put and sells 1 Jun 55 call | buy  | -0.01 |
        | buys 1 Jun 50 put and sells 1 Jun 55 call | buy  | 0.01  |

    Scenario Outline: Two strikes in an uneven ratio are no vertical
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                        | side | price |
        | buys 1 Jun 50 call and sells 2 Jun 55 calls | buy  | -0.01 |
        | buys 1 Jun 50 call and sells 2 Jun 55 calls | buy  | 0.01  |
        | buys 2 Jun 50 calls and sells 1 Jun 55 call | buy  | -0.01 |
        | buys 2 Jun 50 calls and sells 1 Jun 55 call | buy  | 0.01  |

    Scenario Outline: A third leg makes it no vertical
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                                            | side | price |
        | buys 1 Jun 50 call, sells 1 Jun 55 call and sells 1 Jun 60 call | buy  | -0.01 |
        | buys 1 Jun 50 call, sells 1 Jun 55 call and sells 1 Jun 60 call | buy  | 0.01  |

    Scenario Outline: Two strikes that are both bought are no vertical
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                      | side | price |
        | buys 1 Jun 50 call and buys 1 Jun 55 call | buy  | 0.02  |
        | buys 1 Jun 50 put and buys 1 Jun 55 put   | buy  | 0.02  |

    Scenario: A second bought leg makes it no vertical
      Given "the trio" buys 1 Jun 50 call, sells 1 Jun 55 call and buys 1 Jun 60 put
      When a broker-dealer enters order C to buy 10 of the trio at -0.01
      Then order C is accepted

  Rule: 980NYP(g)(3)(B)(i) Call verticals
    The lower strike is the dearer call, so whoever buys it may not receive a premium and whoever sells it may not pay one.

    Scenario: A vertical spread that buys the lower strike call may not receive a net premium
      The 50 call is worth more than the 55. At -0.50 its buyer would be paid 0.50.

      Given "the strategy" buys 1 Jun 50 call and sells 1 Jun 55 call
      When a broker-dealer enters order C to buy 10 of the strategy at -0.50
      And a broker-dealer enters order D to buy 10 of the strategy at 0.50
      Then order C is rejected under 980NYP(g)(3)(B)(i)
      And order D rests with 10 at 0.50

    Scenario Outline: Buying the lower strike call for a credit is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(B)(i)

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | buy  | -0.01 |
        | buys 1 Jun 55 call and sells 1 Jun 50 call | sell | 0.01  |

    Scenario Outline: Paying to sell the lower strike call is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(B)(i)

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | sell | -0.01 |
        | buys 1 Jun 55 call and sells 1 Jun 50 call | buy  | 0.01  |

    Scenario Outline: Buying the lower strike call for nothing or for a debit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | buy  | 0.00  |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | buy  | 0.01  |
        | buys 1 Jun 55 call and sells 1 Jun 50 call | sell | -0.01 |

    Scenario Outline: Selling the lower strike call for nothing or for a credit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | sell | 0.00  |
        | buys 1 Jun 50 call and sells 1 Jun 55 call | sell | 0.01  |
        | buys 1 Jun 55 call and sells 1 Jun 50 call | buy  | -0.01 |

    Scenario Outline: The lower strike of a put vertical may be bought for a credit
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                     | side | price |
        | buys 1 Jun 50 put and sells 1 Jun 55 put | buy  | -0.01 |
        | buys 1 Jun 50 put and sells 1 Jun 55 put | sell | -0.01 |

  Rule: 980NYP(g)(3)(B)(ii) Put verticals
    The higher strike is the dearer put, so whoever buys it may not receive a premium and whoever sells it may not pay one.

    Scenario: A vertical spread that buys the higher strike put may not receive a net premium
      The 55 put is worth more than the 50. At -0.50 its buyer would be paid 0.50.

      Given "the strategy" buys 1 Jun 55 put and sells 1 Jun 50 put
      When a broker-dealer enters order C to buy 10 of the strategy at -0.50
      And a broker-dealer enters order D to buy 10 of the strategy at 0.50
      Then order C is rejected under 980NYP(g)(3)(B)(ii)
      And order D rests with 10 at 0.50

    Scenario Outline: Buying the higher strike put for a credit is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(B)(ii)

      Examples:
        | legs                                     | side | price |
        | buys 1 Jun 55 put and sells 1 Jun 50 put | buy  | -0.01 |
        | buys 1 Jun 50 put and sells 1 Jun 55 put | sell | 0.01  |

    Scenario Outline: Paying to sell the higher strike put is rejected
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is rejected under 980NYP(g)(3)(B)(ii)

      Examples:
        | legs                                     | side | price |
        | buys 1 Jun 55 put and sells 1 Jun 50 put | sell | -0.01 |
        | buys 1 Jun 50 put and sells 1 Jun 55 put | buy  | 0.01  |

    Scenario Outline: Buying the higher strike put for nothing or for a debit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                     | side | price |
        | buys 1 Jun 55 put and sells 1 Jun 50 put | buy  | 0.00  |
        | buys 1 Jun 55 put and sells 1 Jun 50 put | buy  | 0.01  |
        | buys 1 Jun 50 put and sells 1 Jun 55 put | sell | -0.01 |

    Scenario Outline: Selling the higher strike put for nothing or for a credit is accepted
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                     | side | price |
        | buys 1 Jun 55 put and sells 1 Jun 50 put | sell | 0.00  |
        | buys 1 Jun 55 put and sells 1 Jun 50 put | sell | 0.01  |
        | buys 1 Jun 50 put and sells 1 Jun 55 put | buy  | -0.01 |

    Scenario Outline: The higher strike of a call vertical may be bought for a credit
      Given "the strategy" <legs>
      When a broker-dealer enters order C to <side> 10 of the strategy at <price>
      Then order C is accepted

      Examples:
        | legs                                       | side | price |
        | buys 1 Jun 55 call and sells 1 Jun 50 call | buy  | -0.01 |
        | buys 1 Jun 55 call and sells 1 Jun 50 call | sell | -0.01 |
