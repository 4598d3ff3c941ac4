Feature: 242.201(b) The short sale price test
  XYZ closed at 50.00. A tenth of that is 5.00, so a trade at 45.00 or less starts the test.

  Background:
    Given the class has a prior close of 50.00
    And the away market in XYZ is 44.90 to 45.10

  Rule: 242.201(b)(1)(i) No short sale at or under the bid after a fall of 10%

    Scenario: After a fall of 10%, a short sale must be above the bid
      50.00 - 45.00 = 5.00, which is 10%. The bid is 44.90, so 44.91 is the lowest price allowed.

      Given the stock trades 100 at 45.00
      When a customer enters order A to sell 100 shares at 44.90, marked short
      And a customer enters order B to sell 100 shares at 44.91, marked short
      Then order A is rejected under 242.201(b)(1)(i)
      And order B rests with 100 at 44.91

    Scenario: A fall just short of 10% restricts nothing
      50.00 - 45.01 = 4.99, which is 9.98%.

      Given the stock trades 100 at 45.01
      And a customer bids for 100 shares at 44.90
      When a customer enters order A to sell 100 shares at 44.90, marked short
      Then order A sells 100 at 44.90

    Scenario: A long sale may take the bid
      Given the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90
      When a customer enters order A to sell 100 shares at 44.90, marked long
      Then order A sells 100 at 44.90

    Scenario: A hidden short sale waits while the bid is at its price
      The bid rises to 44.95, so the long sale behind it trades instead. With the bid back at 44.90 it may trade.

      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short and non-displayed
      And a customer enters order L to sell 100 shares at 44.95, marked long and non-displayed
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 200 shares at 44.95, marked non-displayed
      Then order L sells 100 at 44.95
      And order A does not trade
      When the away market in XYZ is 44.90 to 45.10
      Then order A sells 100 at 44.95

    Scenario: A short sale may take a hidden bid above the national best bid
      Given the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.95, marked non-displayed
      When a customer enters order A to sell 100 shares at 44.95, marked short
      Then order A sells 100 at 44.95

    Scenario Outline: A hidden or pegged short sale is judged on its limit
      Given the stock trades 100 at 45.00
      When a customer enters order A to sell 100 shares at 44.00, marked short and <mark>
      Then order A is rejected under 242.201(b)(1)(i)

      Examples:
        | mark                 |
        | non-displayed        |
        | Discretionary Pegged |

    Scenario: A peg from before the fall trades above the bid, and not at it
      The midpoint of 44.90 and 45.10 is 45.00, which is as low as it goes.

      Given a customer enters order A to sell 200 shares at 44.00, marked short and Discretionary Pegged
      And the stock trades 100 at 45.00
      When a customer bids for 100 shares at 44.90
      And a customer bids for 100 shares at 45.00
      Then order A sells 100 at 45.00

    Scenario: A short sale cannot be moved down to the bid
      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 45.00, marked short
      When the sender changes order A to a price of 44.90
      Then the change to order A is refused under 242.201(b)(1)(i)
      And order A rests with 100 at 45.00

    Scenario: A short sale that the bid has reached may shrink but not grow
      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short
      And the away market in XYZ is 44.95 to 45.10
      When the sender changes order A to 60
      And the sender changes order A to 61
      Then the change to order A is refused under 242.201(b)(1)(i)
      And order A rests with 60 at 44.95

    Scenario: A short sale queued at the bid is not routed to it at the opening
      Given the class has not opened
      And a customer enters order A to sell 100 shares at 44.90, marked short
      And a customer enters order L to sell 100 shares at 44.90, marked long
      And the stock trades 100 at 45.00
      When the class opens
      Then order L is routed
      And order A rests with 100 at 44.90

    Scenario: A quote marked short loses its offer at the bid, and keeps its bid
      The quote's own bid is a purchase, so the marking does not touch it.

      Given the stock trades 100 at 45.00
      When market maker M2 sends quote Q in XYZ at 44.80 to 44.90, marked short
      Then quote Q is rejected under 242.201(b)(1)(i)
      When the away market in XYZ is none to 45.10
      Then the national best bid of XYZ is 44.80

    Scenario: A quote at the bid cannot be marked short by sending it again
      Given the stock trades 100 at 45.00
      And market maker M2 sends quote Q in XYZ at none to 44.90, marked long
      When market maker M2 sends quote Q in XYZ at none to 44.90, marked short
      Then quote Q is rejected under 242.201(b)(1)(i)

    Scenario: A sale marked short exempt is still a short sale
      When a customer enters order A to sell 100 shares at 45.00, marked short exempt
      Then the short sale of order A is yes

    Scenario: A close stands until another is given
      No close is given on the second day, so 45.00 is still 10% under 50.00.

      Given the next day starts
      And the away market in XYZ is 44.90 to 45.10
      When the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.90, marked short
      Then order A is rejected under 242.201(b)(1)(i)

  Rule: 242.201(b)(1)(ii) For that day and the next

    Scenario: A fall on Monday restricts Tuesday, and not Wednesday
      Given the stock trades 100 at 45.00
      When a customer enters order MON to sell 100 shares at 44.90, marked short
      And the next day starts
      And the away market in XYZ is 44.90 to 45.10
      And a customer enters order TUE to sell 100 shares at 44.90, marked short
      And the next day starts
      And the away market in XYZ is 44.90 to 45.10
      And a customer enters order WED to sell 100 shares at 44.90, marked short
      Then order MON is rejected under 242.201(b)(1)(ii)
      And order TUE is rejected under 242.201(b)(1)(ii)
      And order WED is accepted

    Scenario: Nothing is restricted before the fall
      When a customer enters order A to sell 100 shares at 44.90, marked short
      Then order A is accepted

    Scenario: With no bid there is nothing to test against
      Given the stock trades 100 at 45.00
      And the away market in XYZ is none to 45.10
      When a customer enters order A to sell 100 shares at 40.00, marked short
      Then order A rests with 100 at 40.00

    Scenario: A recovery does not lift the test
      Given the stock trades 100 at 45.00
      When the stock trades 100 at 50.00
      Then the under price test of the class is yes

    Scenario: A second fall starts the period again
      On Tuesday 45.00 - 40.50 = 4.50, another 10%. The test now runs through Wednesday.

      Given the stock trades 100 at 45.00
      And the next day starts
      And the class has a prior close of 45.00
      When the stock trades 100 at 40.50
      And the next day starts
      And the away market in XYZ is 40.40 to 40.60
      And a customer enters order A to sell 100 shares at 40.40, marked short
      Then order A is rejected under 242.201(b)(1)(i)
      And the under price test of the class is yes
      When the next day starts
      Then the under price test of the class is no

    Scenario: A fall on Friday restricts Monday
      Given the day 2026-03-06 starts
      And the stock trades 100 at 45.00
      When the day 2026-03-09 starts
      And the away market in XYZ is 44.90 to 45.10
      And a customer enters order A to sell 100 shares at 44.90, marked short
      Then order A is rejected under 242.201(b)(1)(i)
      And the under price test of the class is yes

  Rule: 242.201(b)(1)(iii)(A) A short sale that was displayed above the bid

    Scenario: The bid rises to a displayed short sale, which may trade there
      It was shown at 44.95 when the bid was 44.90.

      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then order A sells 100 at 44.95

    Scenario: One that was first shown at the bid may not
      It was shown at 44.90 before the opening and the fall, when the bid was already 44.90.

      Given the class has not opened
      And a customer enters order A to sell 100 shares at 44.90, marked short
      And a customer bids for 100 shares at 44.90
      And the stock trades 100 at 45.00
      When the class opens
      Then order A does not trade

    Scenario: A hidden one may not
      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short and non-displayed
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then order A does not trade

    Scenario: The exception outlasts a partial fill, a cut in size and the night
      Of 100 shares, 30 trade, and the other 70 are cut to 50. Those trade the next day, making 80.

      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short and GTC
      And the away market in XYZ is 44.95 to 45.10
      When a customer bids for 30 shares at 44.95
      And the sender changes order A to 50
      And the next day starts
      And a customer bids for 100 shares at 44.95
      And the class opens
      Then order A sells 80 at 44.95

    Scenario: A short sale shown when there was no bid may trade at a later one
      Given the stock trades 100 at 45.00
      And the away market in XYZ is none to 45.10
      And a customer enters order A to sell 100 shares at 44.95, marked short
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then order A sells 100 at 44.95

    Scenario: A new price is a new display
      It was above the bid at 45.00, but is moved to the bid of 44.90 before the fall.

      Given the class has not opened
      And a customer enters order A to sell 100 shares at 45.00, marked short
      And the sender changes order A to a price of 44.90
      And a customer bids for 100 shares at 44.90
      And the stock trades 100 at 45.00
      When the class opens
      Then order A does not trade

  Rule: 242.201(b)(1)(iii)(B) Short exempt

    Scenario: An order marked short exempt may take the bid, and one marked short may not
      The stock is down 10%, and the bid is 44.90.

      Given the stock trades 100 at 45.00
      And a customer bids for 100 shares at 44.90
      When a customer enters order A to sell 100 shares at 44.90, marked short
      And a customer enters order B to sell 100 shares at 44.90, marked short exempt
      Then order A is rejected under 242.201(b)(1)(i)
      And order B sells 100 at 44.90

    Scenario: Hidden and resting, it may trade when the bid reaches it
      Given the stock trades 100 at 45.00
      And a customer enters order A to sell 100 shares at 44.95, marked short exempt and non-displayed
      When the away market in XYZ is 44.95 to 45.10
      And a customer bids for 100 shares at 44.95
      Then order A sells 100 at 44.95

  Rule: 242.201(b)(3) The listing market finds the fall and announces it

    Scenario: A fall of 10% is announced, once
      45.00 is 10% under 50.00. The trade at 44.00 adds nothing.

      When the stock trades 100 at 45.00
      Then the short sale restriction is announced
      And the under price test of the class is yes
      When the stock trades 100 at 44.00
      Then the short sale restriction is announced

    Scenario: A fall of 9.98% is not
      When the stock trades 100 at 45.01
      Then the short sale restriction is not announced

    Scenario: Nor is a fall in a stock that is no covered security
      Given the class is not an NMS stock
      When the stock trades 100 at 45.00
      Then the short sale restriction is not announced

    Scenario: Any reported trade counts
      When at 09:00:00 the stock trades 1 at 45.00, not last-sale eligible, away from the primary market
      And a customer enters order A to sell 100 shares at 44.90, marked short
      Then order A is rejected under 242.201(b)(1)(i)
      And the short sale restriction is announced

    Scenario: A stock with no prior close cannot fall
      ABC takes the same trade as XYZ, but has no close to measure it from.

      Given class ABC has the same stock
      When the stock trades 100 at 45.00
      Then the under price test of class ABC is no
