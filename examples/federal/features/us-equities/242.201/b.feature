Feature: 242.201(b) The short sale price test
  XYZ closed at 50.00. A tenth of that is 5.00, so a trade at 45.00 or less starts the test.
  The national best bid is 44.90. Each scenario starts on a Monday.

  Background:
    Given the prior day's closing price is 50.00
    And the away market in XYZ is 44.90 to 45.10

  Rule: 242.201(b)(1)(i) No short sale at or under the national best bid after a decrease of 10%
    A short sale order may then be neither executed nor displayed at such a price.

    Scenario: After a decrease of 10%, a short sale does not trade at the national best bid
      50.00 - 45.00 = 5.00, which is 10%. The buyer at 44.90 passes over A and trades with the long sale behind it.

      Given a customer enters non-displayed short sale order A to sell 100 shares at 44.90
      And a customer enters order L to sell 100 shares at 44.90, marked long and non-displayed
      When the stock trades 100 at 45.00
      And a customer bids for 200 shares at 44.90
      Then short sale order A does not trade
      And order L sells 100 at 44.90

    Scenario: A decrease just short of 10% restricts nothing
      50.00 - 45.01 = 4.99, which is 9.98%.

      Given the stock trades 100 at 45.01
      And a customer bids for 100 shares at 44.90
      When a customer enters short sale order A to sell 100 shares at 44.90
      Then short sale order A sells 100 at 44.90

    @reading:short-priced-above-the-bid
    Scenario: A new short sale order must be above the national best bid
      The bid is 44.90, so 44.91 is the lowest price allowed. Read the other way, A is accepted and priced at 44.91.

      Given the stock trades 100 at 45.00
      When a customer enters short sale order A to sell 100 shares at 44.90
      And a customer enters short sale order B to sell 100 shares at 44.91
      Then short sale order A is rejected under 242.201(b)(1)(i)
      And short sale order B rests with 100 at 44.91

    @edge @reading:short-barred-order-is-cancelled
    Scenario: A non-displayed short sale waits while the bid is at its price
      Read the other way, A is cancelled when the bid rises to 44.95, and never trades.

      Given the stock trades 100 at 45.00
      And a customer enters non-displayed short sale order A to sell 100 shares at 44.95
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95, marked non-displayed
      Then short sale order A does not trade
      When the away market in XYZ is 44.90 to 45.10
      Then short sale order A sells 100 at 44.95

    @edge @reading:short-priced-above-the-bid
    Scenario: A non-displayed or pegged short sale is judged on its limit
      Read the other way, both are accepted: A works at 44.91, and B at its peg.

      Given the stock trades 100 at 45.00
      When a customer enters non-displayed short sale order A to sell 100 shares at 44.00
      And a customer enters order B to sell 100 shares at 44.00, marked short and Discretionary Pegged
      Then short sale order A is rejected under 242.201(b)(1)(i)
      And order B is rejected under 242.201(b)(1)(i)

    @edge
    Scenario: A pegged short sale from before the decrease trades above the bid, and not at it
      The midpoint of 44.90 and 45.10 is 45.00, which is as low as it goes.

      Given a customer enters order A to sell 200 shares at 44.00, marked short and Discretionary Pegged
      And the stock trades 100 at 45.00
      When a customer bids for 100 shares at 44.90
      And a customer bids for 100 shares at 45.00
      Then order A sells 100 at 45.00

    @edge @reading:short-every-replacement-is-tested @reading:short-priced-above-the-bid
    Scenario: A short sale that the bid has reached may shrink but not grow
      Read the other way, the cut to 60 is refused too; or the rise to 61 goes through, and A is priced at 44.97.

      Given the stock trades 100 at 45.00
      And a customer enters short sale order A to sell 100 shares at 44.96
      And the away market in XYZ is 44.96 to 45.10
      When the sender changes short sale order A to 60
      And the sender changes short sale order A to 61
      Then the change to short sale order A is refused under 242.201(b)(1)(i)
      And short sale order A rests with 60 at 44.96

    @edge @reading:short-barred-order-is-cancelled
    Scenario: A short sale queued at the bid is not routed to it at the opening
      Read the other way, A is cancelled instead of resting.

      Given the class has not opened
      And a customer enters short sale order A to sell 100 shares at 44.90
      And a customer enters order L to sell 100 shares at 44.90, marked long
      And the stock trades 100 at 45.00
      When the class opens
      Then order L is routed
      And short sale order A rests with 100 at 44.90

    @edge @reading:short-priced-above-the-bid
    Scenario: A quote marked short loses its offer at the bid, and keeps its own bid
      Its bid is a purchase, which the test does not touch. Read the other way, the offer stays, priced at 44.91.

      Given the stock trades 100 at 45.00
      When market maker M2 sends quote Q in XYZ at 44.80 to 44.90 for 100, marked short
      Then quote Q is rejected under 242.201(b)(1)(i)
      And quote Q rests with 100 at 44.80

    @edge
    Scenario: A sale marked short exempt is still a short sale
      It is paragraph (b)(1)(iii)(B) that frees it from the test.

      When a customer enters order A to sell 100 shares at 45.00, marked short exempt
      Then the short sale of order A is yes

    @edge @reading:short-no-close-no-fall
    Scenario: A closing price stands until another is given
      None is given on Tuesday, so 45.00 is still 10% under 50.00.
      Read the other way, no decrease can be found that day, and A trades.

      Given the next day starts
      And the class opens
      And the away market in XYZ is 44.90 to 45.10
      And a customer enters non-displayed short sale order A to sell 100 shares at 44.90
      When the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90
      Then short sale order A does not trade

  Rule: 242.201(b)(1)(ii) The remainder of the day and the following day
    The test applies for that long, whenever there is a national best bid.

    Scenario: A decrease on Monday still restricts Tuesday
      The recovery to 50.00 lifts nothing, so on Tuesday A may not trade at the national best bid of 44.90.

      Given a customer enters order A to sell 100 shares at 44.90, marked short, non-displayed and GTC
      And the stock trades 100 at 45.00
      And the stock trades 100 at 50.00
      When the next day starts
      And the away market in XYZ is 44.90 to 45.10
      And the class opens
      And a customer bids for 100 shares at 44.90
      Then order A does not trade

    Scenario: It does not restrict Wednesday
      Tuesday was the following day, so on Wednesday A may take the bid of 44.90.

      Given the stock trades 100 at 45.00
      When the next day starts
      And the next day starts
      And the class opens
      And a customer bids for 100 shares at 44.90
      And a customer enters short sale order A to sell 100 shares at 44.90
      Then short sale order A sells 100 at 44.90

    Scenario: With no national best bid there is nothing to test against
      The stock is down 10%, but no market is bidding, so even 40.00 may be displayed.

      Given the stock trades 100 at 45.00
      And the away market in XYZ is 45.10 offered and no bid
      When a customer enters short sale order A to sell 100 shares at 40.00
      Then short sale order A rests with 100 at 40.00

    @edge @reading:short-priced-above-the-bid
    Scenario: The test starts with the decrease, and not before
      Read the other way, B is accepted and priced at 44.91.

      When a customer enters short sale order A to sell 100 shares at 44.90
      And the stock trades 100 at 45.00
      And a customer enters short sale order B to sell 100 shares at 44.90
      Then short sale order A is accepted
      And short sale order B is rejected under 242.201(b)(1)(ii)

    @edge @reading:short-priced-above-the-bid @reading:short-second-fall-adds-no-day
    Scenario: A second decrease starts the period again
      On Tuesday 45.00 - 40.50 = 4.50, another 10%, so the test runs through Wednesday.
      Read the other way, it ends on Tuesday and A is accepted; or it runs on, and A is priced at 40.41.

      Given the stock trades 100 at 45.00
      And the next day starts
      And the prior day's closing price is 45.00
      When the stock trades 100 at 40.50
      And the next day starts
      And the away market in XYZ is 40.40 to 40.60
      And a customer enters short sale order A to sell 100 shares at 40.40
      Then short sale order A is rejected under 242.201(b)(1)(i)

    @edge @reading:short-next-calendar-day @reading:short-priced-above-the-bid
    Scenario: A decrease on Friday restricts Monday
      Read the other way, the test ends on Saturday and A is accepted; or it runs on, and A is priced at 44.91.

      Given the day 2026-03-06 starts
      And the stock trades 100 at 45.00
      When the day 2026-03-09 starts
      And the away market in XYZ is 44.90 to 45.10
      And a customer enters short sale order A to sell 100 shares at 44.90
      Then short sale order A is rejected under 242.201(b)(1)(i)

  Rule: 242.201(b)(1)(iii)(A) A short sale order that was displayed above the national best bid
    It may be executed even after the bid has risen to it.

    Scenario: The bid rises to a displayed short sale, which may trade there
      A was first displayed at 44.95, when the national best bid was 44.90.

      Given the stock trades 100 at 45.00
      And a customer enters short sale order A to sell 100 shares at 44.95
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then short sale order A sells 100 at 44.95

    Scenario: One that was first displayed at the bid may not
      A was displayed at 44.90 before the opening and the decrease, when the national best bid was already 44.90.

      Given the class has not opened
      And a customer enters short sale order A to sell 100 shares at 44.90
      And a customer bids for 100 shares at 44.90
      And the stock trades 100 at 45.00
      When the class opens
      Then short sale order A does not trade

    Scenario: Nor may one that was never displayed
      A's 44.95 was above the bid of 44.90 when it arrived, but the exception is for displayed orders.

      Given the stock trades 100 at 45.00
      And a customer enters non-displayed short sale order A to sell 100 shares at 44.95
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then short sale order A does not trade

    @edge @reading:short-every-replacement-is-tested
    Scenario: The exception outlasts a partial fill, a cut in size and the night
      30 trade, and the other 70 are cut to 50, which trade the next day, making 80.
      Read the other way, the cut is refused, and all 100 trade.

      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short and GTC
      And the away market in XYZ is 44.95 to 45.10
      When a customer bids for 30 shares at 44.95
      And the sender changes order A to 50
      And the next day starts
      And a customer bids for 100 shares at 44.95
      And the class opens
      Then order A sells 80 at 44.95

    @edge @reading:short-no-bid-no-exception
    Scenario: A short sale displayed when there was no bid may trade at a later one
      Read the other way, there was no bid for A to be above, and it does not trade.

      Given the stock trades 100 at 45.00
      And the away market in XYZ is 45.10 offered and no bid
      And a customer enters short sale order A to sell 100 shares at 44.95
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then short sale order A sells 100 at 44.95

    @edge @reading:short-first-display-decides
    Scenario: A new price is a new display
      A is moved from 45.00 to the bid of 44.90. Read the other way, its first display decides, and it trades at 44.90.

      Given the class has not opened
      And a customer enters short sale order A to sell 100 shares at 45.00
      And the sender changes short sale order A to a price of 44.90
      And a customer bids for 100 shares at 44.90
      And the stock trades 100 at 45.00
      When the class opens
      Then short sale order A does not trade

  Rule: 242.201(b)(1)(iii)(B) Short exempt
    An order so marked may be executed and displayed at any price.

    Scenario: An order marked short exempt may take the national best bid
      The stock is down 10%, and the national best bid is 44.90.

      Given the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90
      When a customer enters order A to sell 100 shares at 44.90, marked short exempt
      Then order A sells 100 at 44.90

    Scenario: One marked only short may not
      The bid rises to 44.95, where both rest undisplayed. The buyer passes over A and trades with B.

      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short and non-displayed
      And a customer enters order B to sell 100 shares at 44.95, marked short exempt and non-displayed
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 200 shares at 44.95
      Then order A does not trade
      And order B sells 100 at 44.95

  Rule: 242.201(b)(3) The listing market finds the decrease and makes it known
    It measures the decrease from its own closing price, and announces it at once.

    Scenario: A decrease of 10% is announced, once
      45.00 is 10% under 50.00, so A may no longer trade at 44.90. The trade at 44.00 brings no second announcement.

      Given a customer enters non-displayed short sale order A to sell 100 shares at 44.90
      When the stock trades 100 at 45.00
      Then the short sale restriction is announced
      When a customer bids for 100 shares at 44.90
      And the stock trades 100 at 44.00
      Then the short sale restriction is announced 1 time
      And short sale order A does not trade

    Scenario: A decrease of 9.98% is not
      50.00 - 45.01 = 4.99.

      When the stock trades 100 at 45.01
      Then the short sale restriction is not announced

    Scenario: Nor is a decrease in a stock that is no covered security
      45.00 is 10% under the closing price, but XYZ is no NMS stock.

      Given the class is not an NMS stock
      When the stock trades 100 at 45.00
      Then the short sale restriction is not announced

    @edge @reading:short-only-regular-last-sales-count
    Scenario: Any reported trade counts
      Read the other way, only a last-sale eligible trade from 09:30 to 16:00 counts, and nothing is announced.

      When at 09:00:00 the stock trades 1 at 45.00, not last-sale eligible, away from the primary market
      Then the short sale restriction is announced
