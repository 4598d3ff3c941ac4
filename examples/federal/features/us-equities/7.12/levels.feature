Feature: 7.12 When the whole market halts
  The index closed at 5000. Falls of 7%, 13% and 20% are 350, 650 and 1000 points: 4650, 4350 and 4000.

  Rule: 7.12 The three levels
    Assumed, as the rule's text is not at hand.

    Scenario: A fall of 7% halts trading for 15 minutes
      5000 - 4650 = 350. The halt runs from 10:00 to 10:15.

      When the index is at 4650 after a close of 5000
      And a customer enters order S to sell 100 shares at 20.00
      And at 10:14:59 a customer enters order B to buy 100 shares at 20.00
      Then a Level 1 halt is declared
      And order B does not trade
      When 1 s passes
      Then order B buys 100 at 20.00

    Scenario: A fall just short of 7% halts nothing
      5000 - 4650.01 = 349.99.

      When the index is at 4650.01 after a close of 5000
      Then there is no market halt

    Scenario: From 15:25 only a fall of 20% halts the market
      When at 15:25:00 the index is at 4350 after a close of 5000
      Then there is no market halt
      When the index is at 4000 after a close of 5000
      Then a Level 3 halt is declared

    Scenario Outline: Each level starts at its figure, and Levels 1 and 2 end
      When the index is at <index> after a close of 5000
      And 900 s pass
      Then a Level <level> halt is declared
      And the market halted of the venue is <still halted>

      Examples:
        | index   | level | still halted |
        | 4350.01 | 1     | no           |
        | 4350    | 2     | no           |
        | 4000.01 | 2     | no           |
        | 4000    | 3     | yes          |

    Scenario: A halt that starts just before 15:25 runs in full
      When at 15:24:59 the index is at 4650 after a close of 5000
      And 899 s pass
      Then the market halted of the venue is yes

    Scenario: A level halts the market once a day
      Given the index is at 4650 after a close of 5000
      When at 11:00:00 the index is at 4600 after a close of 5000
      Then there is a market halt
      When the next day starts
      And the index is at 4650 after a close of 5000
      Then there are 2 market halts

    Scenario: A fall straight to Level 2 spends Level 1
      Given the index is at 4350 after a close of 5000
      When at 11:00:00 the index is at 4650 after a close of 5000
      And a customer offers 100 shares at 20.00
      And a customer enters order B to buy 100 shares at 20.00
      Then order B buys 100 at 20.00
      And there is no market halt, with level 1

    Scenario: Level 2 during a Level 1 halt runs its own 15 minutes
      Level 2 comes at 10:10, so trading resumes at 10:25 and not at 10:15.

      Given the index is at 4650 after a close of 5000
      And a customer enters order S to sell 100 shares at 20.00
      When at 10:10:00 the index is at 4350 after a close of 5000
      And at 10:24:59 a customer enters order B to buy 100 shares at 20.00
      Then order B does not trade
      When 1 s passes
      Then order B buys 100 at 20.00

    Scenario: Level 3 during a Level 1 halt lasts the day
      Given the index is at 4650 after a close of 5000
      And a customer enters order S to sell 100 shares at 20.00
      When at 10:10:00 the index is at 4000 after a close of 5000
      And at 15:59:59 a customer enters order B to buy 100 shares at 20.00
      Then order B does not trade
