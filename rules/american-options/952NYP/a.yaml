format: 2
clauses:
  - cite: 952NYP(a)
    summary: This rule opens every series on Pillar except Flex Options.
    source: 8f996cb6fb71
    logic: |
      a class may be flex
        worded "is a Flex class"

      rules 952NYP apply when class is not flex
    provisions:
      - source: 91b4681d84cb
        says: Flex Options are left out, and every other series is covered.
        logic: class is not flex
        scenario: Flex Options have no Auction
      - source: d08e9538bf7f
        says: The terms below hold on Pillar, and not on the legacy platform.
        logic:
          - 900NY: define on_pillar
        scenario: The Auction Trigger starts an Auction on Pillar only
