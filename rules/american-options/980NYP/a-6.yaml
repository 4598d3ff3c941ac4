format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(6)
    summary: An ECO Order Instruction asks to cancel or change a complex order.
    source: c577e96ad10c
    defines: [ECO Order Instruction]
    logic: |
      on receipt of [instruction] for [eco], instead of 900.3NYP
      then carry out instruction for eco
