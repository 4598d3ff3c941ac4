Feature: 952NYP(a)(13) The Rotational Quote, before the filing removed it

  Background:
    Given the class has not opened

  @before:rotational-quote
  Rule: 952NYP(a)(13) The Market Makers' best prices
    It showed the best Market Maker bid and offer here, and was kept current until the auction.
    It could be locked or crossed, and showed zeros where no Market Maker was quoting.

    Scenario: The Rotational Quote is the best Market Maker bid and offer
      M2 has the higher bid, 2.05 for 7, and M3 the lower offer, 2.19 for 12. The Customer's 2.06 is no Market Maker's quote.

      Given market maker M2 sends quote Q in Jun 50 call at 2.05 to 2.20 for 7
      And market maker M3 sends quote U in Jun 50 call at 2.04 to 2.19 for 12
      And a customer bids for 5 Jun 50 calls at 2.06
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 7 at 2.05 to 12 at 2.19

    Scenario: The Rotational Quote is updated during the Auction Process
      The market is too wide to open. M2 betters the bid by a cent, and adds 5 to the 10 offered at 2.60.

      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later market maker M2 sends quote Q in Jun 50 call at 2.01 to 2.60 for 5
      Then the Rotational Quote in Jun 50 call is 5 at 2.01 to 15 at 2.60

    Scenario: A Rotational Quote may be crossed
      M2's bid of 2.21 is a cent over the other Market Maker's offer of 2.20.

      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      When market maker M2 sends quote Q in Jun 50 call at 2.21 to 2.30 for 5
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 5 at 2.21 to 10 at 2.20

    Scenario: It takes the highest bid and the lowest offer, whoever quotes them
      Given market maker M2 sends quote Q in Jun 50 call at 2.05 to 2.20 for 7
      And market maker M3 sends quote U in Jun 50 call at 2.04 to 2.19 for 12
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 7 at 2.05 to 12 at 2.19

    Scenario: Sizes at the best price are added together
      Given market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20 for 7
      And market maker M3 sends quote U in Jun 50 call at 2.00 to 2.20 for 12
      And market maker M4 sends quote V in Jun 50 call at 1.99 to 2.21 for 30
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 19 at 2.00 to 19 at 2.20

    Scenario Outline: Orders add neither price nor size, even a market maker's
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And <who> bids for 5 Jun 50 calls at <bid>
      And <who> offers 5 Jun 50 calls at <offer>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 10 at 2.00 to 10 at 2.20

      Examples:
        | who            | bid  | offer |
        | a customer     | 2.05 | 2.15  |
        | a customer     | 2.00 | 2.20  |
        | a market maker | 2.05 | 2.15  |

    Scenario: Better away prices are left out
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the away market in Jun 50 call is 2.05 to 2.15
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 10 at 2.00 to 10 at 2.20

    Scenario Outline: It may be locked or crossed
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And market maker M2 sends quote Q in Jun 50 call at <bid> to 2.30 for 5
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 5 at <bid> to 10 at 2.20

      Examples:
        | bid  |
        | 2.20 |
        | 2.21 |

    Scenario: With no Market Maker quotes it is all zeros
      Given the away market in Jun 50 call is 2.00 to 2.20
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00

    Scenario Outline: A side that nobody quotes is zero
      Given the market maker quotes Jun 50 call at <quote>
      When the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      Then the Rotational Quote in Jun 50 call is <published>

      Examples:
        | quote        | published               |
        | 2.00 to none | 10 at 2.00 to 0 at 0.00 |
        | none to 2.20 | 0 at 0.00 to 10 at 2.20 |

    Scenario Outline: It is sent again when a price or a size changes
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 1 s later market maker M2 sends quote Q in Jun 50 call at <quote> for 5
      Then the Rotational Quote in Jun 50 call is <published>
      And 2 Rotational Quotes have been sent in Jun 50 call

      Examples:
        | quote        | published                |
        | 2.01 to 2.70 | 5 at 2.01 to 10 at 2.60  |
        | 1.90 to 2.59 | 10 at 2.00 to 5 at 2.59  |
        | 2.00 to 2.70 | 15 at 2.00 to 10 at 2.60 |
        | 1.90 to 2.60 | 10 at 2.00 to 15 at 2.60 |

    Scenario: It goes back to zeros when the last quote is withdrawn
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the market maker quotes Jun 50 call at none to none
      Then the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00

    Scenario: It is not sent again when nothing in it changes
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When the market maker quotes Jun 50 call at 2.00 to 2.60
      And market maker M2 sends quote Q in Jun 50 call at 1.99 to 2.61
      And a customer bids for 5 Jun 50 calls at 2.05
      And the away market in Jun 50 call is 2.05 to 2.55
      Then 1 Rotational Quote has been sent in Jun 50 call

    Scenario: Quotes before the trigger publish nothing
      When the market maker quotes Jun 50 call at 2.00 to 2.20
      And the market maker quotes Jun 50 call at 2.05 to 2.15
      Then no Rotational Quote has been sent

    Scenario: Updates stop once the auction is held
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And the stock is quoted at 50.00 to 50.10
      And the stock trades 100 at 50.05
      When 2 ms later the market maker quotes Jun 50 call at 2.05 to 2.15
      Then the Jun 50 call opens without a trade
      And 1 Rotational Quote has been sent in Jun 50 call
