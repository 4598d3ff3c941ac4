Feature: 980NY(b) Priority of Electronic Complex Orders in the Consolidated Book
  With these leg markets the Complex BBO of the spread is 0.90 (2.00 - 1.10) to 1.20 (2.20 - 1.00).

  Background:
    Given the class is on the legacy platform
    And these markets, here and away
      | series      | bid  | offer | size |
      | Jun 50 call | 2.00 | 2.20  | 10   |
      | Jun 55 call | 1.00 | 1.10  | 10   |
    And "the spread" buys 1 Jun 50 call and sells 1 Jun 55 call

  Rule: 980NY(b) Price, then Customers, then time
    Resting Electronic Complex Orders rank by net price. At one price Customers come first, and each group goes by time
    of entry.

    Scenario: A net price one cent better ranks ahead of an earlier Customer
      B offers less, so it sells its 10 first and A sells the other 14 - 10 = 4. We take each resting order to trade at
      its own price.

      Given a customer enters Electronic Complex Order A to sell 10 of the spread at 1.05
      And a broker-dealer enters Electronic Complex Order B to sell 10 of the spread at 1.04
      When a broker-dealer bids for 14 of the spread at 1.05
      Then order B sells 10 at 1.04
      And order A sells 4 at 1.05

    Scenario: At one price the earlier order ranks first
      The new offer makes the leg markets 2.10 - 1.00 = 1.10 for 8. A came first and buys its 6, which leaves 2 for B.
      We let this ranking decide the fills, although (c)(iii)(B) also points to 964NY(b).

      Given a broker-dealer enters Electronic Complex Order A to buy 6 of the spread at 1.10
      And a broker-dealer enters Electronic Complex Order B to buy 6 of the spread at 1.10
      When a broker-dealer offers 8 Jun 50 calls at 2.10
      Then order A buys 6 at 1.10
      And order B buys 2 at 1.10

    Scenario: A Customer ranks ahead of an earlier non-Customer at the same price
      The same orders, but B is a Customer's. It buys its 6 first, which leaves 2 for A.

      Given a broker-dealer enters Electronic Complex Order A to buy 6 of the spread at 1.10
      And a customer enters Electronic Complex Order B to buy 6 of the spread at 1.10
      When a broker-dealer offers 8 Jun 50 calls at 2.10
      Then order B buys 6 at 1.10
      And order A buys 2 at 1.10

    @edge
    Scenario Outline: A Customer ranks ahead of every kind of non-Customer
      Given <non-Customer> enters Electronic Complex Order A to sell 10 of the spread at 1.05
      And a customer enters Electronic Complex Order B to sell 10 of the spread at 1.05
      When a broker-dealer bids for 11 of the spread at 1.05
      Then order B sells 10 at 1.05
      And order A sells 1 at 1.05

      Examples:
        | non-Customer   |
        | a professional |
        | a firm         |
        | a market maker |

    @edge
    Scenario: Two Customers rank by time, whatever their sizes
      Given a customer enters Electronic Complex Order A to buy 10 of the spread at 1.05
      And a customer enters Electronic Complex Order B to buy 30 of the spread at 1.05
      When a broker-dealer offers 12 of the spread at 1.05
      Then order A buys 10 at 1.05
      And order B buys 2 at 1.05

    @edge
    Scenario: The buyer who asks for the smaller credit ranks first
      A negative price is a credit to the buyer.

      Given "the reverse" buys 1 Jun 55 call and sells 1 Jun 50 call
      And a broker-dealer enters Electronic Complex Order A to buy 10 of the reverse at -1.05
      And a broker-dealer enters Electronic Complex Order B to buy 10 of the reverse at -1.04
      When a broker-dealer offers 10 of the reverse at -1.05
      Then order B buys 10 at -1.04
      And order A does not trade

    @edge
    Scenario: A part fill keeps an order's place
      Given a customer enters Electronic Complex Order A to buy 10 of the spread at 1.05
      And a customer enters Electronic Complex Order B to buy 10 of the spread at 1.05
      And a broker-dealer offers 4 of the spread at 1.05
      When a broker-dealer offers 6 of the spread at 1.05
      Then order A buys 10 at 1.05
      And order B does not trade

    @edge
    Scenario Outline: A smaller size keeps an order's time of entry, and a larger size or a new price loses it
      The text is silent on changes. This follows the handling of orders that we assume for 900.3NY.

      Given a customer enters Electronic Complex Order A to sell 10 of the spread at <first price>
      And a customer enters Electronic Complex Order B to sell 10 of the spread at 1.05
      And 1 ms later the sender changes order A to <change>
      When a broker-dealer bids for 5 of the spread at 1.05
      Then order <seller> sells 5 at 1.05

      Examples:
        | first price | change          | seller |
        | 1.05        | 9               | A      |
        | 1.05        | 11              | B      |
        | 1.06        | a price of 1.05 | B      |
