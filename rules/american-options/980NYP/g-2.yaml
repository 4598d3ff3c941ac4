format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(g)(2)
    kind: heading
    summary: ECO Price Protection.
    source: 847f1167971e

  - cite: 980NYP(g)(2)(A)
    summary: >-
      An order priced through the Reference Price by the Specified Threshold or more is rejected, or cancelled if
      it was already accepted.
    source: 1dbe15432b82
    logic: |
      to apply price protection to [eco], citing the caller
      for eco to buy (sell)
      let reference = eco.reference_price
      when reference exists and eco.price >= (<=) reference + (-) specified_threshold
      let reason = "{net eco.price} is {specified_threshold} or more above (below) the Reference Price {net reference}"
      then if eco is accepted: cancel eco because reason
           else: reject eco because reason
    guarantees:
      - says: In an open strategy, no order passes the checks priced through the Reference Price by the threshold or more.
        logic: |
          after check [eco]
          for eco to buy (sell)
          let reference = eco.reference_price
          when eco is live and eco is not cross and eco.strategy is open and reference exists
          that eco.price < (>) reference + (-) price_protection_threshold

  - cite: 980NYP(g)(2)(A)(i)
    summary: In an open strategy, an order is tested as it arrives.
    source: c0896ef71b2b
    logic: |
      to protect [eco] on arrival
      when eco.strategy is open
      then apply price protection to eco
    readings:
      - id: size-cut-skips-price-protection
        question: Is a replace that only cuts the size tested again?
        choice: Yes, like any replace. If it fails it is refused, and the order stands at its full size.
        other: No. A replace that keeps the order's time has not made it arrive again.
        scenario: A cut in size is checked against the market as it is then
        other_logic:
          - replace: when eco.strategy is open
            with: |-
              let original = eco.replaces
              when eco.strategy is open
              and not (original exists and eco.price = original.price and eco.qty <= original.qty)

  - cite: 980NYP(g)(2)(A)(ii)
    summary: An order that came in before the open is tested once the opening auction is over.
    source: 2f562f514d76
    logic: |
      to protect [eco] after the opening
      then apply price protection to eco

  - cite: 980NYP(g)(2)(A)(iii)
    summary: An order that was resting when a halt began is tested again after the reopening auction.
    source: b38b076831d9
    logic: |
      remember rested_before_halt of eco: boolean = no

      to suspend [strategy]
      for each eco in strategy.bids + strategy.offers
      then set eco.rested_before_halt to yes

      to protect [eco] after the opening, instead of 980NYP(g)(2)(A)(ii)
      when eco is rested_before_halt
      then set eco.rested_before_halt to no
           apply price protection to eco

  - cite: 980NYP(g)(2)(A)(iv)
    summary: Cross Orders are exempt.
    source: 5da2409c884a
    logic: |
      to apply price protection to [eco], instead of 980NYP(g)(2)(A)
      when eco is cross
      then note "price protection does not apply to a Cross Order"

  - cite: 980NYP(g)(2)(A)(v)
    summary: With no Reference Price there is no test.
    source: baefa28809fa
    logic: |
      to apply price protection to [eco]
      when eco.reference_price is missing
      then note "price protection was not applied, for want of a Reference Price"
    provisions:
      - source: baefa28809fa
        says: An order with no Reference Price passes untested.
        limits: eco.reference_price is missing ... note
        widened: "eco.reference_price is missing\nthen reject eco because"
        scenario: An ECO with no Reference Price rests at any price
