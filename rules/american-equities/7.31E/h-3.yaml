format: 2
clauses:
  - cite: 7.31E(h)(3)
    summary: >-
      A Discretionary Pegged Order enters at the midpoint, then rests at the PBB (PBO) and follows it, never past its
      limit. To trade, it uses as little discretion as it must, as far as the midpoint.
    source: 3d5430576d5a
    defines: [Discretionary Pegged Order, Midpoint Price]
    source_before: {quote-instability: efe76823b327}
    logic: |
      define midpoint_price of series = (series.pbb + series.pbo) / 2

      define discretionary_price of single = up_to_limit(single, single.series.midpoint_price)

      define may_use_discretion of single = single is not waiting_peg

      to enter the peg [single]
      then price single at single.discretionary_price
           trade single
           if single is live: move the peg single

      to move the peg [single]
      for single to buy (sell)
      then rest single at up_to_limit(single, single.series.pbb (pbo)) undisplayed

      # When resting orders trade one after another, the first can move the PBBO from under a peg.
      # An arriving order that reaches nothing moves no peg, or a quote sent again would cost the peg its time.
      to trade [single]
      when single.series is has_pegs and (single is resting or single is crossing)
      and single.series is not pegs_adjusted
      for each peg in single.series.pegs
      when peg is resting and peg is not waiting_peg and peg is past_its_discretion
      then move the peg peg
           set single.series.adjusted_to to none

      sequence trade [single] = 7.31E(h)(3), 7.37E

      define past_its_discretion of single
      for single to buy (sell)
      as single.working_price > (<) single.discretionary_price

      # The least discretion that reaches another order is that order's own price.
      define can_reach(peg: single, price)
      for peg to buy (sell)
      as peg is may_use_discretion and price > (<) peg.working_price and price <= (>=) peg.discretionary_price

      override marketable of single in 7.37E
      when single.series is has_pegs
      as yes
    phrases:
      enters Discretionary Pegged Order {id} to {terms}: enters order {id} to {terms}, marked Discretionary Pegged
    chart: {name: PBBO, bid: pbb, offer: pbo, midpoint: midpoint_price}
    provisions:
      - source: ff6fc2138558
        says: It enters at the Midpoint Price, or at its limit if that stops short.
        logic:
          - define midpoint_price
          - price single at single.discretionary_price
        scenario: On entry it trades as far as the Midpoint Price, or its limit price if that stops short
      - source: 2ee914d2cdec
        says: What is left rests at its own side of the PBBO, and follows it as far as its limit.
        logic:
          - "if single is live: move the peg single"
          - to move the peg [single]
          - 7.31E(h): move the peg peg
        scenario: Untraded shares follow the PBB or the PBO, both ways, as far as the limit price
      - source: [b975920b9910, dac13bfe4f4c]
        says: To trade it goes just as far as it must, and never past its discretionary price.
        logic:
          - define discretionary_price
          - define can_reach
          - 7.31E(h)(3)(B): offer single to the pegs at single.working_price
        scenario: It uses the least price discretion that makes a trade, and stops at its discretionary price
      - source: 6aa8fc38e521
        says: It had no discretion while its side of the quote was unstable.
        logic: peg is may_use_discretion
        scenario: Before the filing, a crumbling quote stopped discretion
    figures:
      "2": A midpoint is half the sum of the two prices.
    guarantees:
      - says: A Discretionary Pegged Order never works beyond its limit.
        logic: |
          before rest [single] at [price] undisplayed
          for single to buy (sell)
          when single is discretionary_peg
          that price <= (>=) single.price
      - says: An arriving Discretionary Pegged Order goes no further than the midpoint.
        logic: |
          before price [single] at [price]
          for single to buy (sell)
          let midpoint = single.series.midpoint_price
          when midpoint exists
          that price <= (>=) midpoint
    readings:
      - id: peg-entry-is-discretion
        question: Is trading at the midpoint on entry a use of discretion?
        choice: No. The midpoint is then the order's working price.
        other: Yes. While its side of the quote is unstable, it enters at the PBB (PBO).
        scenario: Trading at the Midpoint Price on entry was not discretion
        other_logic:
          - replace: price single at single.discretionary_price
            with: price single at single.entry_price
          - logic: |
              define entry_price of single
              for single to buy (sell)
              as if single is may_use_discretion then single.discretionary_price
                 else up_to_limit(single, single.series.pbb (pbo))
      - id: peg-stays-at-quote-when-changed
        question: Does a peg enter again when its limit is changed or its size raised?
        choice: Yes, at the midpoint, as a new order does.
        other: No. It stays at the PBB (PBO), and needs discretion to go further.
        scenario: An order whose limit price was changed entered at the Midpoint Price again
        other_logic:
          - in: 7.31E(h)
            replace: "if series is may_peg: enter the peg single"
            with: |-
              if series is may_peg and single is once_rested: move the peg single
              else if series is may_peg: enter the peg single
          - in: 7.31E(h)
            replace: enter the peg peg
            with: |-
              if peg is once_rested: move the peg peg
              else: enter the peg peg
    unkillable:
      - mutant: "the condition `single.series is has_pegs` is dropped"
        reason: It saves work in a stock with no pegs, where what follows would do nothing.
      - mutant: "the condition `single.series is has_pegs` is dropped (2)"
        reason: It saves work in a stock with no pegs, where an order that reaches nothing would find no trade.
      - mutant: "the condition `single.series is not pegs_adjusted` is dropped"
        reason: No adjusted peg is past its discretion. The test saves going through them on every trade.
