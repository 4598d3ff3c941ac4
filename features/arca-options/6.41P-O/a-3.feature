Feature: 6.41P-O(a)(3) Series that are not checked

  Background:
    Given the call arbitrage threshold is set to 0.50
    And the intrinsic threshold is set to 10%
    And the away market in Jun 50 call is 8.00 to none
    # With the stock at 60.00, a bid for this call fails from 60.50 up and an offer from 9.20 down.
    # A bid for the Jun 50 put fails from 50.00 up.

  Rule: 6.41P-O(a)(3) Exemptions
    The checks leave these kinds of series alone.

  Rule: 6.41P-O(a)(3)(i) A non-standard deliverable
    Options are exempt where a corporate action has changed the cash or stock that they deliver.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: A series with a non-standard deliverable is not checked
      Otherwise a bid for the call would fail from 60.00 + 0.50 = 60.50.

      Given the class has a non-standard deliverable
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50

    Scenario Outline: Non-standard deliverable: no check stops an order
      Given the class has a non-standard deliverable
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: Non-standard deliverable: no check stops a quote
      Given the class has a non-standard deliverable
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q rests with 10 at <price>

      Examples:
        | series      | quote         | price |
        | Jun 50 put  | 50.00 to none | 50.00 |
        | Jun 50 call | 60.50 to none | 60.50 |
        | Jun 50 call | none to 9.20  | 9.20  |

    Scenario Outline: Non-standard deliverable: nothing is stopped before the open or cancelled at it
      Given the class has a non-standard deliverable
      And the class has not opened
      And a broker-dealer enters order A to <side> 10 <series> at <price>
      When the class opens
      Then order A rests with 10 at <price>

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario: Non-standard deliverable: other classes are still checked
      Given the class has a non-standard deliverable
      When a broker-dealer enters order A to buy 10 ABC Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)

  Rule: 6.41P-O(a)(3)(ii) An over-the-counter stock
    Options on an OTC stock are exempt.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: A series on an OTC stock is not checked
      Otherwise a bid for the call would fail from 60.00 + 0.50 = 60.50.

      Given the class is OTC
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50

    Scenario Outline: OTC stock: no check stops an order
      Given the class is OTC
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: OTC stock: no check stops a quote
      Given the class is OTC
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q rests with 10 at <price>

      Examples:
        | series      | quote         | price |
        | Jun 50 put  | 50.00 to none | 50.00 |
        | Jun 50 call | 60.50 to none | 60.50 |
        | Jun 50 call | none to 9.20  | 9.20  |

    Scenario Outline: OTC stock: nothing is stopped before the open or cancelled at it
      Given the class is OTC
      And the class has not opened
      And a broker-dealer enters order A to <side> 10 <series> at <price>
      When the class opens
      Then order A rests with 10 at <price>

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario: OTC stock: other classes are still checked
      Given the class is OTC
      When a broker-dealer enters order A to buy 10 ABC Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)

  Rule: 6.41P-O(a)(3)(iii) An index
    Index options are exempt.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: A series on an index is not checked
      Otherwise a bid for the call would fail from 60.00 + 0.50 = 60.50.

      Given the class is an index class
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50

    Scenario Outline: Index class: no check stops an order
      Given the class is an index class
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: Index class: no check stops a quote
      Given the class is an index class
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q rests with 10 at <price>

      Examples:
        | series      | quote         | price |
        | Jun 50 put  | 50.00 to none | 50.00 |
        | Jun 50 call | 60.50 to none | 60.50 |
        | Jun 50 call | none to 9.20  | 9.20  |

    Scenario Outline: Index class: nothing is stopped before the open or cancelled at it
      Given the class is an index class
      And the class has not opened
      And a broker-dealer enters order A to <side> 10 <series> at <price>
      When the class opens
      Then order A rests with 10 at <price>

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario: Index class: other classes are still checked
      Given the class is an index class
      When a broker-dealer enters order A to buy 10 ABC Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)

  Rule: 6.41P-O(a)(3)(iv) Excluded by the Exchange
    The Exchange may announce that a class is exempt, to keep its market fair and orderly.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: A series that the Exchange has excluded is not checked
      Otherwise a bid for the call would fail from 60.00 + 0.50 = 60.50.

      Given the class is excluded from the price checks
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50

    Scenario Outline: Excluded class: no check stops an order
      Given the class is excluded from the price checks
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: Excluded class: no check stops a quote
      Given the class is excluded from the price checks
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q rests with 10 at <price>

      Examples:
        | series      | quote         | price |
        | Jun 50 put  | 50.00 to none | 50.00 |
        | Jun 50 call | 60.50 to none | 60.50 |
        | Jun 50 call | none to 9.20  | 9.20  |

    Scenario Outline: Excluded class: nothing is stopped before the open or cancelled at it
      Given the class is excluded from the price checks
      And the class has not opened
      And a broker-dealer enters order A to <side> 10 <series> at <price>
      When the class opens
      Then order A rests with 10 at <price>

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario: Excluded class: other classes are still checked
      Given the class is excluded from the price checks
      When a broker-dealer enters order A to buy 10 ABC Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)

  @before:any-size-trade
  Rule: 6.41P-O(a)(3)(iv) No last-sale eligible trade yet
    Before the filing a series was exempt until its stock had a last-sale eligible Primary Market trade, counted from
    the 09:30 opening. Bids for puts were checked all the same.

    Scenario: The checks waited for a last-sale eligible trade after the opening
      Either stock trade would put the bound at 60.00 + 0.50 = 60.50. Only the later one counts.

      Given at 09:00:00 the stock trades 100 at 60.00
      When at 09:31:00 a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      And the stock trades 100 at 60.00
      And a broker-dealer enters order B to buy 10 Jun 50 calls at 60.50
      Then order A is accepted
      And order B is rejected under 6.41P-O(b)(2)

    Scenario Outline: With no stock trade an order for calls was not checked
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A is accepted

      Examples:
        | side | price |
        | buy  | 60.50 |
        | sell | 9.20  |

    Scenario Outline: One eligible trade ended the exemption
      Given the stock trades 100 at 60.00
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A is rejected under <check>

      Examples:
        | side | price | check            |
        | buy  | 60.50 | 6.41P-O(b)(2)    |
        | sell | 9.20  | 6.41P-O(c)(4)(A) |

    Scenario Outline: An odd lot or a trade elsewhere did not end it
      Given the stock trades <trade>
      When a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A is accepted

      Examples:
        | trade                                      | side | price |
        | 5 at 60.00, not last-sale eligible         | buy  | 60.50 |
        | 5 at 60.00, not last-sale eligible         | sell | 9.20  |
        | 100 at 60.00, away from the primary market | buy  | 60.50 |
        | 100 at 60.00, away from the primary market | sell | 9.20  |

    Scenario Outline: A trade just before the opening of trading did not end it
      Given at 09:29:59.999 the stock trades 100 at 60.00
      When at 09:30:00 a broker-dealer enters order A to <side> 10 Jun 50 calls at <price>
      Then order A is accepted

      Examples:
        | side | price |
        | buy  | 60.50 |
        | sell | 9.20  |

    Scenario: A trade at the opening of trading did
      Given at 09:30:00 the stock trades 100 at 60.00
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is rejected under 6.41P-O(b)(2)

    Scenario: The exemption began afresh each day
      Given the stock trades 100 at 60.00
      And the next day starts
      And the class opens
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is accepted

    Scenario: A bid for a put was checked even with no stock trade
      When a broker-dealer enters order A to buy 10 Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)

    Scenario Outline: An odd lot or a trade elsewhere did not bring a trade from before the opening into use
      Given at 09:00:00 the stock trades 100 at 60.00
      And at 09:30:00 the stock trades <trade>
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A is accepted

      Examples:
        | trade                                      |
        | 5 at 60.00, not last-sale eligible         |
        | 100 at 60.00, away from the primary market |

  @before:any-size-trade
  Rule: 6.41P-O(a)(3)(v) Excluded by the Exchange, under its earlier number
    The Exchange's power to exempt a class stood here until the filing renumbered it.

    Background:
      Given the stock trades 100 at 60.00

    Scenario: Before the filing too, a series that the Exchange had excluded was not checked
      Otherwise a bid for the call would fail from 60.00 + 0.50 = 60.50.

      Given the class is excluded from the price checks
      When a broker-dealer enters order A to buy 10 Jun 50 calls at 60.50
      Then order A rests with 10 at 60.50

    Scenario Outline: Excluded class, before the filing: no check stops an order
      Given the class is excluded from the price checks
      When a broker-dealer enters order A to <side> 10 <series> at <price>
      Then order A is accepted

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario Outline: Excluded class, before the filing: no check stops a quote
      Given the class is excluded from the price checks
      When market maker M2 sends quote Q in <series> at <quote>
      Then quote Q rests with 10 at <price>

      Examples:
        | series      | quote         | price |
        | Jun 50 put  | 50.00 to none | 50.00 |
        | Jun 50 call | 60.50 to none | 60.50 |
        | Jun 50 call | none to 9.20  | 9.20  |

    Scenario Outline: Excluded class, before the filing: nothing is stopped before the open or cancelled at it
      Given the class is excluded from the price checks
      And the class has not opened
      And a broker-dealer enters order A to <side> 10 <series> at <price>
      When the class opens
      Then order A rests with 10 at <price>

      Examples:
        | side | series       | price |
        | buy  | Jun 50 puts  | 50.00 |
        | buy  | Jun 50 calls | 60.50 |
        | sell | Jun 50 calls | 9.20  |

    Scenario: Excluded class, before the filing: other classes are still checked
      Given the class is excluded from the price checks
      When a broker-dealer enters order A to buy 10 ABC Jun 50 puts at 50.00
      Then order A is rejected under 6.41P-O(b)(1)
