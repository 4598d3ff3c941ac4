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
        says: Not accounted for yet.
      - source: d08e9538bf7f
        says: Not accounted for yet.
