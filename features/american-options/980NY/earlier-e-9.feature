@before:coa-priority
Feature: 980NY(e)(9) The earlier auction: changes in the legs

  Background:
    Given the class is on the legacy platform
    And these markets, here only
      | series      | bid  | offer |
      | Jun 50 call | 2.00 | 2.20  |
      | Jun 55 call | 1.00 | 1.10  |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call
    # The legs make the spread 0.90 bid, offered at 1.20, for 10.
    # An auction lasts 500 ms, and needs a limit within 10 cents of the other side.

  Rule: 980NY(e)(9) Leg prices that move during an auction
    The sub-paragraphs give the two leg moves that end an auction.

  Rule: 980NY(e)(9)(A) The legs overtake the order and cross a response
    The auction ends when the legs on the order's side beat its limit and go strictly through the best response.
    The legs then trade with the responses first, and the auctioned order gets what is left.

    Scenario: Legs that pass the COA-eligible order and cross an RFR Response end the COA and trade first
      L and M bid 2.19 - 1.03 = 1.16 for 4, above C's 1.15 and R's 1.12. They take 4 of R's 10, and C takes the other 6.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When a broker-dealer enters order L to buy 4 Jun 50 calls at 2.19
      And a broker-dealer enters order M to sell 4 Jun 55 calls at 1.03
      Then the auction of order C ends early under 980NY(e)(9)(A)
      And order R sells 4 at 1.16 and 6 at 1.12
      And order C buys 6 at 1.12
      And order L trades before order C
      And order C rests with 4 at 1.15

    Scenario Outline: The legs pass both the order and the response, and take the response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When 50 ms later the market maker quotes Jun 50 call at <quote>
      Then the auction of order C ends early under 980NY(e)(9)(A)
      And order R <contra>s 10 at <legs>
      And order C rests with 10 at <limit>

      Examples:
        | side | contra | limit | price | quote        | legs |
        | buy  | sell   | 1.15  | 1.12  | 2.26 to 2.40 | 1.16 |
        | buy  | sell   | 1.15  | 1.15  | 2.26 to 2.40 | 1.16 |
        | sell | buy    | 0.95  | 0.98  | 1.80 to 1.94 | 0.94 |
        | sell | buy    | 0.95  | 0.95  | 1.80 to 1.94 | 0.94 |

    Scenario Outline: The legs cross the response but only match the order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | contra | limit | price | quote        |
        | buy  | sell   | 1.15  | 1.12  | 2.25 to 2.40 |
        | sell | buy    | 0.95  | 0.98  | 1.80 to 1.95 |

    Scenario Outline: The legs pass the order but only match the response
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | contra | limit | price | quote        |
        | buy  | sell   | 1.15  | 1.17  | 2.27 to 2.40 |
        | sell | buy    | 0.95  | 0.93  | 1.80 to 1.93 |

    Scenario: One cent through the best of several responses is enough
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 5 of the spread at 1.19, marked GTX
      And a broker-dealer enters order S to sell 5 of the spread at 1.17, marked GTX
      When the market maker quotes Jun 50 call at 2.28 to 2.40
      Then the auction of order C ends early under 980NY(e)(9)(A)
      And order S sells 5 at 1.18
      And order R does not trade

    Scenario: One cent through the best of several responses is enough, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 5 of the spread at 0.91, marked GTX
      And a broker-dealer enters order S to buy 5 of the spread at 0.93, marked GTX
      When the market maker quotes Jun 50 call at 1.80 to 1.92
      Then the auction of order C ends early under 980NY(e)(9)(A)
      And order S buys 5 at 0.92
      And order R does not trade

    Scenario Outline: With no response the legs may pass the order
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 2.26 to 2.40 |
        | sell | 0.95  | 1.80 to 1.94 |

    Scenario Outline: Crossing a held order that is not a response does not end it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order S to <contra> 10 of the spread at <price>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | contra | limit | price | quote        |
        | buy  | sell   | 1.15  | 1.12  | 2.26 to 2.40 |
        | sell | buy    | 0.95  | 0.98  | 1.80 to 1.94 |

    Scenario: The auctioned order gets what the legs leave, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 10 of the spread at 0.98, marked GTX
      When a broker-dealer enters order L to sell 4 Jun 50 calls at 2.01
      And a broker-dealer enters order M to buy 4 Jun 55 calls at 1.07
      Then order R buys 4 at 0.94 and 6 at 0.98
      And order C sells 6 at 0.98
      And order L trades before order C
      And order C rests with 4 at 0.95

    Scenario: The legs take a better-priced held order before the response
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.15, marked GTX
      And a broker-dealer enters order S to sell 4 of the spread at 1.12
      When a broker-dealer enters order L to buy 4 Jun 50 calls at 2.19
      And a broker-dealer enters order M to sell 4 Jun 55 calls at 1.03
      Then order S sells 4 at 1.16
      And order R sells 10 at 1.15
      And order C buys 10 at 1.15

    Scenario: The legs take a better-priced held order before the response, with the sides reversed
      Given order C has started an auction to sell 10 of the spread at 0.95
      And a broker-dealer enters order R to buy 10 of the spread at 0.95, marked GTX
      And a broker-dealer enters order S to buy 4 of the spread at 0.98
      When a broker-dealer enters order L to sell 4 Jun 50 calls at 2.01
      And a broker-dealer enters order M to buy 4 Jun 55 calls at 1.07
      Then order S buys 4 at 0.94
      And order R buys 10 at 0.95
      And order C sells 10 at 0.95

    Scenario Outline: An update that does not improve that side leaves it running, though the legs are already through
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <quote>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When a broker-dealer enters order L to <side> 5 Jun 50 calls at <leg price>
      Then the auction is still running

      Examples:
        | side | contra | limit | quote        | leg price |
        | buy  | sell   | 1.15  | 2.26 to 2.40 | 2.26      |
        | sell | buy    | 0.95  | 1.80 to 1.94 | 1.94      |

    Scenario Outline: Legs that were past the order from the start do not end the auction by adding size
      Given the market maker quotes Jun 55 call at 1.04 to 1.06
      And the market maker quotes Jun 50 call at <quote>
      And order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <limit>, marked GTX
      When a broker-dealer enters order L to <side> 5 Jun 50 calls at <leg price>
      Then the auction is still running

      Examples:
        | side | contra | quote        | limit | leg price |
        | buy  | sell   | 2.22 to 2.24 | 1.15  | 2.22      |
        | sell | buy    | 1.96 to 1.98 | 0.95  | 1.98      |

    Scenario Outline: The legs take an AON response that they can fill
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX and AON
      When the market maker quotes Jun 50 call at <quote>
      Then order R <contra>s 10 at <legs>
      And order C does not trade

      Examples:
        | side | contra | limit | price | quote        | legs |
        | buy  | sell   | 1.15  | 1.12  | 2.26 to 2.40 | 1.16 |
        | sell | buy    | 0.95  | 0.98  | 1.80 to 1.94 | 0.94 |

    Scenario Outline: An AON response that is too large for the legs does not trade with them
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <price>, marked GTX and AON
      When a broker-dealer enters order L to <side> 4 Jun 50 calls at <first leg>
      And a broker-dealer enters order M to <contra> 4 Jun 55 calls at <second leg>
      Then the auction of order C ends early
      And order L does not trade
      And the remaining 10 of order R are cancelled

      Examples:
        | side | contra | limit | price | first leg | second leg |
        | buy  | sell   | 1.15  | 1.12  | 2.19      | 1.03       |
        | sell | buy    | 0.95  | 0.98  | 2.01      | 1.07       |

    Scenario Outline: Legs that were already past the order and the response end the auction by improving further
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And the market maker quotes Jun 50 call at <past>
      And a broker-dealer enters order R to <contra> 5 of the spread at <limit>, marked GTX
      Then the auction is still running
      When the market maker quotes Jun 50 call at <further>
      Then the auction of order C ends early under 980NY(e)(9)(A)

      Examples:
        | side | contra | limit | past         | further      |
        | buy  | sell   | 1.15  | 2.30 to 2.40 | 2.31 to 2.40 |
        | sell | buy    | 0.95  | 1.80 to 1.90 | 1.80 to 1.89 |

    Scenario Outline: The legs take a better-priced resting order before the response, though the auctioned order cannot reach it
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 10 of the spread at <worse>, marked GTX
      And a broker-dealer enters order S to <contra> 10 of the spread at <better>
      When the market maker quotes Jun 50 call at <quote>
      Then order S <contra>s 10 at <legs> under 980NY(e)(9)(A)
      And order R does not trade

      Examples:
        | side | contra | limit | better | worse | quote        | legs |
        | buy  | sell   | 1.15  | 1.16   | 1.17  | 2.28 to 2.40 | 1.18 |
        | sell | buy    | 0.95  | 0.94   | 0.93  | 1.80 to 1.92 | 0.92 |

    Scenario: No opening is run, so the legs take the response ahead of a better resting bid
      The quote makes the spread 1.16 bid. An opening would first match R with B, at 1.18.

      Given a broker-dealer enters order B to buy 10 of the spread at 1.18
      And order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.12, marked GTX
      When the market maker quotes Jun 50 call at 2.26 to 2.40
      Then order R sells 10 at 1.16
      And order B does not trade

    Scenario: Responses at one price get the legs by time and not by size
      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order R to sell 10 of the spread at 1.17, marked GTX
      And a broker-dealer enters order S to sell 10 of the spread at 1.17, marked GTX
      When the market maker quotes Jun 50 call at 2.28 to 2.40
      Then order R sells 10 at 1.18
      And order S does not trade

    Scenario: An order that joined does not take the legs ahead of the auctioned order
      The away market leaves the Jun 50 call crossed here, so the legs are within reach of both sides.

      Given order C has started an auction to buy 10 of the spread at 1.15
      And a broker-dealer enters order D to buy 10 of the spread at 1.15, marked COA
      And a broker-dealer enters order R to sell 10 of the spread at 1.15, marked GTX
      And a broker-dealer offers 10 Jun 50 calls at 2.15
      And the away market in Jun 50 call is 2.30 to 2.40
      When a broker-dealer bids for 10 Jun 50 calls at 2.26
      Then order R sells 10 at 1.16
      And order C buys 10 at 1.15
      And order D does not trade

  Rule: 980NY(e)(9)(B) The legs cross the auctioned order
    The auction ends when the legs on the other side improve to a price strictly through the order's limit.

    Scenario: Legs that cross the COA-eligible order end the COA and fill it
      L brings the legs' offer to 2.14 - 1.00 = 1.14, a cent through C's bid.

      Given order C has started an auction to buy 10 of the spread at 1.15
      When 50 ms later a broker-dealer enters order L to sell 10 Jun 50 calls at 2.14
      Then the auction of order C ends early under 980NY(e)(9)(B)
      And order C buys 10 at 1.14

    Scenario Outline: One cent through the limit ends the auction
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When 50 ms later a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then the auction of order C ends early under 980NY(e)(9)(B)
      And order C <side>s 10 at <legs>

      Examples:
        | side | contra | limit | leg price | legs |
        | buy  | sell   | 1.15  | 2.14      | 1.14 |
        | sell | buy    | 0.95  | 2.06      | 0.96 |

    Scenario Outline: Reaching the limit, or stopping short of it, does not
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then the auction is still running
      And order C does not trade

      Examples:
        | side | contra | limit | leg price |
        | buy  | sell   | 1.15  | 2.15      |
        | buy  | sell   | 1.15  | 2.16      |
        | sell | buy    | 0.95  | 2.05      |
        | sell | buy    | 0.95  | 2.04      |

    Scenario Outline: A quote in the second leg can end it too
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 55 call at <quote>
      Then the auction of order C ends early under 980NY(e)(9)(B)
      And order C <side>s 10 at <legs>

      Examples:
        | side | limit | quote        | legs |
        | buy  | 1.15  | 1.06 to 1.10 | 1.14 |
        | sell | 0.95  | 1.00 to 1.04 | 0.96 |

    Scenario Outline: A response at the legs' new price, or better, still goes first
      Given order C has started an auction to <side> 10 of the spread at <limit>
      And a broker-dealer enters order R to <contra> 4 of the spread at <price>, marked GTX
      When a broker-dealer enters order L to <contra> 10 Jun 50 calls at <leg price>
      Then order R <contra>s 4 at <price>
      And order L <contra>s 6 at <leg price>
      And order R trades before order L

      Examples:
        | side | contra | limit | price | leg price |
        | buy  | sell   | 1.15  | 1.13  | 2.14      |
        | buy  | sell   | 1.15  | 1.14  | 2.14      |
        | sell | buy    | 0.95  | 0.97  | 2.06      |
        | sell | buy    | 0.95  | 0.96  | 2.06      |

    Scenario Outline: An order that began through the legs is ended only by a further improvement
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When a broker-dealer enters order L to <contra> 5 Jun 50 calls at <same price>
      Then the auction is still running
      When a broker-dealer enters order M to <contra> 10 Jun 50 calls at <better>
      Then the auction of order C ends early under 980NY(e)(9)(B)

      Examples:
        | side | contra | limit | same price | better |
        | buy  | sell   | 1.22  | 2.20       | 2.19   |
        | sell | buy    | 0.88  | 2.00       | 2.01   |

    Scenario Outline: The legs on the order's own side do not end it by passing its limit
      Given order C has started an auction to <side> 10 of the spread at <limit>
      When the market maker quotes Jun 50 call at <quote>
      Then the auction is still running

      Examples:
        | side | limit | quote        |
        | buy  | 1.15  | 2.30 to 2.40 |
        | sell | 0.95  | 1.80 to 1.90 |

    Scenario: A move in a series outside the strategy does not end it
      Given order C has started an auction to buy 10 of the spread at 1.22
      When a broker-dealer offers 10 Jun 60 calls at 0.50
      Then the auction is still running

    Scenario: One quote that meets both this paragraph and (A) ends the auction once
      The away bid keeps the Jun 55 call crossed here, 1.25 to 1.10. The quote makes the spread 1.00 bid, offered at 0.90.

      Given the away market in Jun 55 call is 1.30 to 1.50
      And a broker-dealer bids for 20 Jun 55 calls at 1.25
      And order C has started an auction to buy 10 of the spread at 0.95
      And a broker-dealer enters order R to sell 5 of the spread at 0.95, marked GTX
      When the market maker quotes Jun 50 call at 2.10 to 2.15 for 20
      Then the auction of order C ends early under 980NY(e)(9)(A)
      And order R sells 5 at 1.00
      And order C buys 10 at 0.90

    Scenario: The auctioned order gets the legs ahead of a better-priced resting order
      Given a broker-dealer enters order B to buy 10 of the spread at 1.18
      And order C has started an auction to buy 10 of the spread at 1.15
      When the market maker quotes Jun 50 call at 2.00 to 2.14
      Then order C buys 10 at 1.14
      And order B does not trade
