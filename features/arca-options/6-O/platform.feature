Feature: 6-O Which platform's rules apply
  The class is XYZ. Rule 6.41P-O(b)(1), which has the "P" modifier, rejects a bid for a put at its strike price.

  Rule: 6-O The "P" rules govern symbols on Pillar
    A rule with a "P" in its number binds only the symbols that trade on Pillar.

    Scenario: A class comes under the checks when it moves to Pillar
      The bid of 60.00 is the put's strike price.

      Given the class is on the legacy platform
      When the class is on the Pillar platform
      And a broker-dealer enters order A to buy 10 Jun 60 puts at 60.00
      Then order A is rejected under 6.41P-O(b)(1)

    @reading:no-trading-off-pillar
    Scenario: On the legacy platform the same order is accepted
      6.41P-O does not apply, and the filings give no older rule to take its place.
      Read the other way, a class that is not on Pillar cannot trade, and A is rejected.

      Given the class is on the legacy platform
      When a broker-dealer enters order A to buy 10 Jun 60 puts at 60.00
      Then order A rests with 10 at 60.00

    @edge
    Scenario: One class on the legacy platform does not take another off Pillar
      Given the class is on the legacy platform
      When a broker-dealer enters order A to buy 10 ABC Jun 60 puts at 60.00
      Then order A is rejected under 6.41P-O(b)(1)
