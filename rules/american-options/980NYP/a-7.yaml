format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(a)(7)
    summary: An ECO is a Complex Order, as 900.3NYP(f) defines it, that is sent electronically. This rule handles it.
    source: 842211531e20
    defines: [Electronic Complex Order, ECO]
    logic: |
      to process [eco]
      then receive eco
           if eco is unplaced: work eco

      # An opening or an auction has the first claim on an arriving order.
      sequence receive [eco] =
        980NYP(d)(4), 980NYP(f)(3)(A), 980NYP(b)(2)(C), 980NYP(a)(3)(C), 980NYP(f)(3)(B), 980NYP(f)

      # Otherwise it trades, and what is left is cancelled or rests.
      sequence work [eco] = 980NYP(e)(1), 980NYP(b)(2), 980NYP(c)
    phrases:
      ECO: order
