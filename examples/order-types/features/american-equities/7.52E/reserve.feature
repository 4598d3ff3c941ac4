Feature: 7.52E Reserve Orders

  Background:
    Given a firm enters order A to sell 500 shares at 10.00, with display size 100

  Rule: 7.52E(a) The display

    Scenario: Only the display size is shown
      Of 500 shares, 100 are shown and 400 are in reserve.

      Then order A rests with 500 at 10.00
      And order A displays 100

  Rule: 7.52E(b) Priority

    Scenario: A later displayed order trades before the reserve
      Of 350, A's display takes 100, B takes 200 and A's reserve takes the last 50.

      Given a firm enters order B to sell 200 shares at 10.00
      When a customer bids for 350 shares at 10.00
      Then order A sells 150 at 10.00
      And order B sells 200 at 10.00

    @edge
    Scenario: The same priority holds at a reopening
      Given a firm enters order B to sell 200 shares at 10.00
      And the class is halted
      And a customer bids for 350 shares at 10.00
      When the class reopens
      Then order A sells 150 at 10.00
      And order B sells 200 at 10.00

  Rule: 7.52E(c) The refresh

    Scenario: A refreshed display goes behind a later order
      The first buyer uses up A's 100. A shows 100 more behind B, so the second buyer meets B.

      Given a firm enters order B to sell 100 shares at 10.00
      When a customer bids for 100 shares at 10.00
      And a customer bids for 100 shares at 10.00
      Then order A displays 100
      And order A sells 100 at 10.00
      And order B sells 100 at 10.00

    @edge
    Scenario: A display that is partly used is not refreshed
      When a customer bids for 99 shares at 10.00
      Then order A displays 1
