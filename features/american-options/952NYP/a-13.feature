Feature: 952NYP(a)(13) The Rotational Quote, before the filing removed it
  A quote is for 10 contracts a side unless a step gives its size. The filing does not give the legal widths:
  we take 2.00 to 2.60 to be too wide for an Auction, so that the Auction Process goes on.

  Background:
    Given the class is in a pre-open state
    And the initial Auction Process time period is set to 300s
    And the Primary Market quotes the stock at 50.00 to 50.10

  @before:rotational-quote
  Rule: 952NYP(a)(13) The Market Makers' best prices
    It showed the best Market Maker bid and offer here, and was kept current until the Auction.
    It could be locked or crossed, and showed zeros where no Market Maker was quoting.

    Scenario: The Rotational Quote is the best Market Maker bid and offer
      M2 has the higher bid, 2.05 for 7, and M3 the lower offer, 2.19 for 12. The Customer's 2.06 is left out.

      Given market maker M2 sends quote Q in Jun 50 call at 2.05 to 2.20 for 7
      And market maker M3 sends quote U in Jun 50 call at 2.04 to 2.19 for 12
      And a customer bids for 5 Jun 50 calls at 2.06
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Rotational Quote in Jun 50 call is 7 at 2.05 to 12 at 2.19

    Scenario: The Rotational Quote is updated during the Auction Process
      M2 betters the bid by a cent, and adds 5 to the 10 offered at 2.60.

      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a stock trade at 50.05 completes the Auction Trigger
      When 1 s later market maker M2 sends quote Q in Jun 50 call at 2.01 to 2.60 for 5
      Then the Rotational Quote in Jun 50 call is 5 at 2.01 to 15 at 2.60

    Scenario: With no Market Maker quotes it is all zeros
      Only another exchange has prices in the series, and those do not count.

      Given the away market in Jun 50 call is 2.00 to 2.20
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00

    @edge
    Scenario Outline: A Rotational Quote may be locked or crossed
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      When market maker M2 sends quote Q in Jun 50 call at <bid> to 2.30 for 5
      And a stock trade at 50.05 completes the Auction Trigger
      Then the Rotational Quote in Jun 50 call is 5 at <bid> to 10 at 2.20

      Examples:
        | bid  |
        | 2.20 |
        | 2.21 |

    @edge
    Scenario: Orders add neither price nor size, even a Market Maker's
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And a customer bids for 5 Jun 50 calls at 2.00
      And a market maker offers 5 Jun 50 calls at 2.15
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Rotational Quote in Jun 50 call is 10 at 2.00 to 10 at 2.20

    @edge
    Scenario: A side that no Market Maker quotes is zero
      Given the market maker quotes Jun 50 call at 2.00 bid and no offer
      When a stock trade at 50.05 completes the Auction Trigger
      Then the Rotational Quote in Jun 50 call is 10 at 2.00 to 0 at 0.00

    @edge
    Scenario Outline: It is sent again when any one price or size changes
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a stock trade at 50.05 completes the Auction Trigger
      When market maker M2 sends quote Q in Jun 50 call at <M2 quotes> for 10
      Then the Rotational Quote in Jun 50 call is <Rotational Quote>
      And 2 Rotational Quotes have been sent in Jun 50 call

      Examples:
        | M2 quotes    | Rotational Quote         |
        | 2.01 to 2.70 | 10 at 2.01 to 10 at 2.60 |
        | 1.90 to 2.59 | 10 at 2.00 to 10 at 2.59 |
        | 2.00 to 2.70 | 20 at 2.00 to 10 at 2.60 |
        | 1.90 to 2.60 | 10 at 2.00 to 20 at 2.60 |

    @edge
    Scenario: It goes back to zeros when the last quote is withdrawn
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a stock trade at 50.05 completes the Auction Trigger
      When the market maker withdraws from Jun 50 call
      Then the Rotational Quote in Jun 50 call is 0 at 0.00 to 0 at 0.00

    @edge
    Scenario: It is not sent again when nothing in it changes
      Given the market maker quotes Jun 50 call at 2.00 to 2.60
      And a stock trade at 50.05 completes the Auction Trigger
      When the market maker quotes Jun 50 call at 2.00 to 2.60
      And market maker M2 sends quote Q in Jun 50 call at 1.99 to 2.61
      And a customer bids for 5 Jun 50 calls at 2.05
      And the away market in Jun 50 call is 2.05 to 2.55
      Then 1 Rotational Quote has been sent in Jun 50 call

    @edge
    Scenario: Updates stop once the Auction is held
      Given the market maker quotes Jun 50 call at 2.00 to 2.20
      And market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20
      And a stock trade at 50.05 completes the Auction Trigger
      When 2 ms later the market maker quotes Jun 50 call at 2.05 to 2.15
      Then the Auction in the Jun 50 call results in a quote
      And 1 Rotational Quote has been sent in Jun 50 call
