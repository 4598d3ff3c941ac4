@assumed
Feature: 7.12 When the whole market halts
  The rule's text is not at hand. We assume a halt of 15 minutes the first time each day that the index is down 7%
  (Level 1) or 13% (Level 2), if that is before 15:25, and a halt for the rest of the day at 20% (Level 3).

  Background:
    Given a customer offers 100 shares at 20.00

  Rule: 7.12 The three levels
    The index closed at 5000, so the levels are 4650, 4350 and 4000. It is 10:00 unless a step says otherwise.

    Scenario: A fall of 7% halts trading for 15 minutes
      5000 - 4650 = 350, which is 7%. The halt runs from 10:00 to 10:15.

      When the index is at 4650 after a close of 5000
      And at 10:14:59 a customer enters order B to buy 100 shares at 20.00
      Then a Level 1 halt is declared
      And order B does not trade
      When 1 s passes
      Then order B buys 100 at 20.00

    Scenario: A fall just short of 7% halts nothing
      5000 - 4650.01 = 349.99.

      When the index is at 4650.01 after a close of 5000
      And a customer enters order B to buy 100 shares at 20.00
      Then there is no market halt
      And order B buys 100 at 20.00

    Scenario: From 15:25 only a fall of 20% halts the market
      4350 is down 13%, which is now too late to count. 4000 is down 20%.

      When at 15:25:00 the index is at 4350 after a close of 5000
      Then there is no market halt
      When the index is at 4000 after a close of 5000
      Then a Level 3 halt is declared

    @edge
    Scenario Outline: Each level starts at its figure, and only Level 3 outlasts 15 minutes
      When the index is at <index> after a close of 5000
      And at 10:15:00 a customer enters order B to buy 100 shares at 20.00
      Then a Level <level> halt is declared
      And order B <outcome>

      Examples:
        | index   | level | outcome           |
        | 4350.01 | 1     | buys 100 at 20.00 |
        | 4350    | 2     | buys 100 at 20.00 |
        | 4000.01 | 2     | buys 100 at 20.00 |
        | 4000    | 3     | does not trade    |

    @edge
    Scenario: A halt that starts just before 15:25 runs in full
      When at 15:24:59 the index is at 4650 after a close of 5000
      And at 15:39:58 a customer enters order B to buy 100 shares at 20.00
      Then order B does not trade

    @edge
    Scenario: A level halts the market once a day
      Given the index is at 4650 after a close of 5000
      When at 11:00:00 the index is at 4600 after a close of 5000
      Then there is a market halt
      When the next day starts
      And the index is at 4650 after a close of 5000
      Then there are 2 market halts

    @edge @reading:halt-lower-level-is-not-spent
    Scenario: A fall straight to Level 2 spends Level 1
      Read the other way, 4650 at 11:00 brings a Level 1 halt, and B does not trade.

      Given the index is at 4350 after a close of 5000
      When at 11:00:00 the index is at 4650 after a close of 5000
      And a customer enters order B to buy 100 shares at 20.00
      Then order B buys 100 at 20.00
      And there is no market halt, with level 1

    @edge @reading:halt-periods-run-end-to-end
    Scenario: Level 2 during a Level 1 halt runs its own 15 minutes
      Level 2 comes at 10:10, so trading resumes at 10:25. Read the other way, its 15 minutes run from 10:15 to 10:30.

      Given the index is at 4650 after a close of 5000
      When at 10:10:00 the index is at 4350 after a close of 5000
      And at 10:24:59 a customer enters order B to buy 100 shares at 20.00
      Then order B does not trade
      When 1 s passes
      Then order B buys 100 at 20.00

    @edge
    Scenario: Level 3 during a Level 1 halt lasts the day
      Given the index is at 4650 after a close of 5000
      When at 10:10:00 the index is at 4000 after a close of 5000
      And at 15:59:59 a customer enters order B to buy 100 shares at 20.00
      Then order B does not trade
