format: 1
clauses:
  - cite: 952NYP(a)
    summary: This rule opens every series on Pillar except Flex Options.
    source: 8f996cb6fb71
    logic: |
      rules 952NYP apply when class is not flex
