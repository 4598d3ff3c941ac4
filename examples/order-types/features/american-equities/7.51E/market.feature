Feature: 7.51E Market Orders

  Rule: 7.51E(a) The collar

    Scenario: A buyer pays up to the collar and no more
      10.10 plus 5% is 10.605, which rounds down to 10.60.

      Given a firm offers 100 shares at 10.10
      And a firm offers 100 shares at 10.60
      And a firm offers 100 shares at 10.61
      When a customer enters order A to buy 300 shares at the market
      Then order A buys 100 at 10.10 and 100 at 10.60

    Scenario: A seller goes down to the collar and no further
      10.10 less 5% is 9.595, which rounds up to 9.60.

      Given a firm bids for 100 shares at 10.10
      And a firm bids for 100 shares at 9.60
      And a firm bids for 100 shares at 9.59
      When a customer enters order A to sell 300 shares at the market
      Then order A sells 100 at 10.10 and 100 at 9.60

    Scenario: There is no offer
      When a customer enters order A to buy 100 shares at the market
      Then order A is rejected under 7.51E(a)

  Rule: 7.51E(b) The remainder

    Scenario: What does not trade is cancelled
      300 less the 100 on offer leaves 200.

      Given a firm offers 100 shares at 10.00
      When a customer enters order A to buy 300 shares at the market
      Then the remaining 200 of order A are cancelled under 7.51E(b)
