Feature: 7.55E Price Improvement Auction

  Background:
    Given a customer enters order A to buy 300 shares at 10.05, marked for improvement

  Rule: 7.55E(a) The start

    Scenario: The auction lasts 100 ms
      It is running after 99 ms, and over 1 ms later.

      When 99 ms pass
      Then order A starts an auction to buy 300 at 10.05
      And the auction is still running
      When 1 ms passes
      Then the auction ends on time

    @edge
    Scenario: A second marked order rests as usual
      When a customer enters order B to buy 100 shares at 10.00, marked for improvement
      Then order B rests with 100 at 10.00

  Rule: 7.55E(b) Responses

    Scenario: Only a seller may answer a buyer
      B is opposite A and is held. C is on A's side.

      When a firm enters order B to sell 100 shares at 10.03, marked response
      And a firm enters order C to buy 100 shares at 10.03, marked response
      Then order B is waiting
      And order C is rejected under 7.55E(b)

  Rule: 7.55E(c) The trades

    Scenario: The best price trades first
      C's 200 at 10.02 go first, then 100 of B's 200 at 10.04.

      When a firm enters order B to sell 200 shares at 10.04, marked response
      And a firm enters order C to sell 200 shares at 10.02, marked response
      And the auction runs its course
      Then order A buys 200 at 10.02 and 100 at 10.04
      And the remaining 100 of order B are cancelled under 7.55E(c)

  Rule: 7.55E(d) A cancel

    Scenario: The auctioned order cannot be cancelled
      50 ms is within the auction's 100 ms.

      When 50 ms later the sender cancels order A
      Then the cancel of order A is refused under 7.55E(d)
      And order A is waiting
      And the auction is still running

    Scenario: A response is firm, and other orders may still be cancelled
      Given a firm enters order B to sell 100 shares at 10.03, marked response
      And a firm enters order C to sell 100 shares at 10.20
      When the sender cancels order B
      And the sender cancels order C
      Then the cancel of order B is refused under 7.55E(d)
      And order C is cancelled

  Rule: 7.55E(e) A halt or the close

    Scenario: Nothing trades after a halt
      B would have sold 100 at 10.03, had the auction run its course.

      Given a firm enters order B to sell 100 shares at 10.03, marked response
      When the class is halted
      Then the auction ends early
      And order A is cancelled under 7.55E(e)
      And order B is cancelled under 7.55E(e)

    Scenario: The close ends the auction
      When the day closes
      Then the auction ends early
      And order A is cancelled under 7.55E(e)
