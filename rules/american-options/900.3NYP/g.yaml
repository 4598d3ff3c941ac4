format: 2
assumed: Recalled, and not checked against the rule's text.
clauses:
  - cite: 900.3NYP(g)
    summary: >-
      A Complex QCC of at least 1,000 contracts a leg crosses at once, if each leg can be priced within its NBBO and
      clear of displayed Customers, and no resting complex order has a better price. Otherwise it is cancelled.
    logic: |
      on cross of [eco] with [contra: eco]
      let sides = [eco, contra]
      then for each side in sides: check side
           if eco is live and contra is live:
             for each side in sides: admit side
             cross eco with contra
           else:
             for each side in sides:
               if side is live: reject side because "the other side of the cross was rejected"

      to cross [eco] with [contra: eco]
      let strategy = eco.strategy
      let ranges = each leg.qcc_range for leg in strategy.legs
      let pricing = nearest_pricing(ranges, eco.price, eco.price, eco.price, $0.01)
      then if strategy is not open:
             cancel both eco and contra because "the strategy is not open"
           else if any leg in strategy.legs where eco.qty * leg.ratio < 1000:
             cancel both eco and contra because "a leg has fewer than 1,000 contracts"
           else if (strategy.bid exists and eco.price < strategy.bid)
                or (strategy.offer exists and eco.price > strategy.offer):
             cancel both eco and contra because "a resting complex order has a better price"
           else if pricing is missing:
             cancel both eco and contra because "its legs cannot be priced within the NBBO and clear of Customers"
           else:
             trade eco with [contra.claim] at pricing

      to cancel both [eco] and [contra: eco] because [reason: text]
      then for each side in [eco, contra]: cancel side because reason

      define qcc_floor (qcc_ceiling) of series =
        if any single in series.displayed_at_bid (displayed_at_offer) where single is customer
        then highest (lowest) of [series.nbb (nbo), series.bid (offer) + (-) $0.01]
        else series.nbb (nbo)

      define qcc_range of leg
      let low = highest of [leg.series.qcc_floor, $0.01]
      as leg_range(leg, low, leg.series.qcc_ceiling, ((leg.series.nbb otherwise low) + leg.series.nbo) / 2)
    phrases:
      the COA: the auction
      starts a COA: starts an auction
      starts no COA: starts no auction
      has started a COA: has started an auction
      the ECO Opening Auction Process takes {length}: the eco auction duration is set to {length}
    readings:
      - id: qcc-missing-side-sets-no-bound
        question: Can a leg be within an NBBO that has one side?
        choice: With no bid it may trade from $0.01 up to the offer. With no offer the cross is cancelled.
        other: A missing side sets no bound, so a leg with no offer may trade at any price from its bid up.
        scenario: A leg with no bid may be crossed at one cent, and a leg with no offer not at all
        other_logic:
          # A leg's range needs two ends, so a price beyond any option's stands in for the missing offer.
          - replace: leg.series.qcc_ceiling
            with: (leg.series.qcc_ceiling otherwise $100000)
          - replace: + leg.series.nbo
            with: + (leg.series.nbo otherwise low)
      - id: qcc-sender-names-leg-prices
        question: Which leg prices are used, where several would do?
        choice: Those nearest the middle of each leg's NBBO.
        other: Any that the sender names.
        scenario: The legs are priced nearest the middle of their NBBOs
        does_not_run: >-
          A cross event has only a net price, and a rulebook cannot declare fields for it, so a sender cannot name leg
          prices.
      - id: qcc-cancelled-while-leg-is-locked
        question: May a Complex QCC trade while a leg's market is locked?
        choice: Yes, with that leg at the locked price. A crossed leg has no price within its NBBO.
        other: No. 980NYP(a)(5)(C) stops any two complex orders from trading then.
        scenario: A locked leg trades at its one price, and a crossed leg not at all
        other_logic:
          - replace: "else if pricing is missing:"
            with: |-
              else if strategy is not may_match:
                cancel both eco and contra because "complex orders may not trade with each other in these markets"
              else if pricing is missing:
      - id: qcc-waits-for-opening
        question: Is a Complex QCC a new order for an opening that is under way?
        choice: No. It trades at once or not at all, so it is cancelled.
        other: >-
          Yes. It waits under 980NYP(d)(4), and is tried in its turn once the strategy is open. A cancel or change of
          one side ends both.
        scenario: A cross does not wait for an opening that is under way
        other_logic:
          - replace: "if strategy is not open:"
            with: |-
              if strategy is opening:
                set eco.paired_with to contra
                set contra.paired_with to eco
                hold eco
                hold contra
              else if strategy is not open:
          - logic: |
              remember paired_with of eco: optional eco = none

              to process [eco], instead of 980NYP
              let contra = eco.paired_with
              when contra exists
              then cross eco with contra

              to work [eco], instead of 980NYP
              when eco.paired_with exists
              then give up the cross of eco because "the strategy did not open"

              to carry out [instruction] for [eco], instead of 900.3NYP
              when eco.paired_with exists
              then give up the cross of eco because "the sender cancelled or changed one side of the cross"

              to protect [eco] after the opening, instead of 980NYP
              when eco.paired_with exists
              then note "a cross is held to its own price tests"

              to give up the cross of [eco] because [reason: text]
              let contra = eco.paired_with
              when contra exists and eco is live
              then cancel both eco and contra because reason
      - id: qcc-ends-auction
        question: Is a Complex QCC a new order for an auction that is under way?
        choice: No. It ends no auction.
        other: >-
          Yes. At a better price than the auctioned order's it ends the auction under 980NYP(f)(3)(A), and is tried
          after the allocation.
        scenario: A cross at a better price does not end a COA
        other_logic:
          - replace: "for each side in sides: admit side"
            with: |-
              for each side in sides: admit side
              for each side in sides: cut short the auction outbid by side
          - logic: |
              to cut short the auction outbid by [eco]
              for eco to buy (sell)
              let auction = eco.strategy.coa
              when class is pillar and auction exists and auction is buy (sell) and eco.price > (<) auction.order.price
              then end auction early
                   conclude auction after none
