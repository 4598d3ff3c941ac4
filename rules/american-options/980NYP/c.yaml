format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(c)
    summary: >-
      A complex order that does not trade, start an auction or get cancelled rests in the book. It ranks by net
      price, Customers first, as 964NYP lays down.
    source: 47e9c1984bce
    logic: |
      to work [eco]
      when eco is live
      then rest eco at eco.price

      define ranked_bids (ranked_offers) of strategy =
        each eco in strategy.bids (offers)
        sorted by eco.price descending (ascending) then eco is not customer then eco.sequence

      define shares(eco, others: list of eco) = allocation(eco.qty, others)
    provisions:
      - source: fdcb9969fee9
        says: An ECO that is left over rests, ranked by net price and then with Customers first.
        logic:
          - rest eco at eco.price
          - define ranked_bids
          - define shares
        scenario:
          - Resting ECOs rank by net price, and then Customers first
          - ECOs keep that ranking in an ECO Opening Auction
      - source: 8aaad5165d22
        says: Other paragraphs may set this pricing aside, as the one on Complex Only Orders does.
        logic:
          - 980NYP(e)(1)(C): override floor (ceiling)
        scenario: The terms of a Complex Only Order prevail over the pricing in this paragraph
      - source: 5f8210ae642e
        says: Leads in to how ECOs are priced.
        introduces: sub-paragraphs

  - cite: 980NYP(c)(1)
    summary: Against the legs, a complex order trades at the legs' own prices, unless one is past the away allowance.
    source: 68daa116ec1c
    logic: |
      define market_price of leg
      for leg to buy (sell)
      let price = leg.best_interest.working_price
      let allowed = leg.series.highest_allowed_price (lowest_allowed_price)
      as if price exists and allowed exists and price > (<) allowed then none else price

      define price_of_legs of eco
      for eco to buy (sell)
      as (sum of leg.ratio * leg.market_price for leg in eco.bought (sold))
         - (sum of leg.ratio * leg.market_price for leg in eco.sold (bought))

      to trade [eco]
      when eco is live and eco is may_leg
      for each leg in eco.legs
      for leg to buy (sell)
      let best = leg.best_interest.working_price
      let bound = leg.series.highest_allowed_price (lowest_allowed_price)
      when best exists and leg.market_price is missing
      then note "the {leg.series} is offered (bid) here at {best}, beyond the {bound} that its away price allows"
    provisions:
      - source: 1bc3be19a592
        says: Against the legs, an ECO gets the legs' own prices.
        logic:
          - define price_of_legs
          - 980NYP(e)(1)(A): trade qty of eco against claims
        scenario: An ECO pays the leg markets' prices, not its higher limit
      - source: 15edc2089488
        says: A leg priced past the allowance is not traded.
        logic: price > (<) allowed
        scenario: An ECO stops at the last leg price within the Away Market Deviation allowed

  - cite: 980NYP(c)(2)
    summary: >-
      When complex orders trade with each other, every leg is priced above zero and no worse than this exchange's
      best bid and offer for it.
    source: 74091e64d90a
    logic: |
      define leg_ranges of strategy = each leg.price_range for leg in strategy.legs

      define price_range of leg
      let series = leg.series
      let above_zero = $0 + increment
      let low = highest of [above_zero, series.bid, series.lowest_allowed_price]
      let high = (lowest of [series.offer, series.highest_allowed_price]) otherwise series.leg_offer
      as leg_range(leg, low, high, (series.leg_bid + series.leg_offer) / 2)

      define floor (ceiling) of eco = eco.strategy.dbb (dbo)

      define wanted_price(eco, other: eco) = if eco.sequence < other.sequence then eco.price else other.price

      define pricing_near(aim: price, eco, other: eco)
      for eco to buy (sell)
      let low = highest of [other (eco).price, eco.floor, other.floor]
      let high = lowest of [eco (other).price, eco.ceiling, other.ceiling]
      as if eco.strategy is may_match then nearest_pricing(eco.strategy.leg_ranges, aim, low, high, increment) else none

      define pricing_between(eco, other: eco) = pricing_near(wanted_price(eco, other), eco, other)

      define best_match(eco, others: list of eco) = first other in others where pricing_between(eco, other) exists

      # Orders with one limit can differ in how near to it they may trade, and the nearest go first. Which order of a
      # pair came earlier sets their price, but not their rank.
      define ranking_price(eco, other: eco) = pricing_near(other.price, eco, other).price

      to match [eco] with the best of [others: list of eco], citing the caller
      for eco to buy (sell)
      let best = best_match(eco, others)
      let level = each other in others where other.price = best.price
      let price = lowest (highest) of ranking_price(eco, other) for other in level
      when price exists
      for each claim in shares(eco, each other in level where ranking_price(eco, other) = price)
      when claim.order is an eco
      let pricing = pricing_between(eco, claim.order)
      when pricing exists
      then trade eco with [claim] at pricing
    figures:
      "2": It halves a leg's bid plus offer. The text leaves the leg prices open, and a reading takes midpoints.
    guarantees:
      - says: Two complex orders never trade at a net price beyond the limit of the one that takes.
        logic: |
          before trade [eco] with [shares: list of claim] at [pricing]
          for eco to buy (sell)
          that pricing.price <= (>=) eco.price
      - says: Two complex orders never trade outside the DBBO, unless they came as a cross.
        logic: |
          before trade [eco] with [shares: list of claim] at [pricing]
          let bound = eco.strategy.dbb (dbo)
          when eco is not cross and bound exists
          that pricing.price >= (<=) bound
    readings:
      - id: earlier-price-or-no-trade
        question: At what net price do two complex orders trade?
        choice: >-
          At the earlier order's, brought inside the DBBO. If that has no lawful whole-cent leg prices, at the
          nearest price within both limits that has (the lower of two equally near); failing that they do not
          trade, and the book may stay locked.
        other: >-
          They trade at the earlier order's price or not at all. An auction's responses are still priced as (f)(4)(A)
          says.
        scenario: An offer with no whole-cent leg prices trades at the next price up that has them
        other_logic:
          - replace: "define pricing_between(eco, other: eco) = pricing_near(wanted_price(eco, other), eco, other)"
            with: |-
              define pricing_between(eco, other: eco)
              let wanted = wanted_price(eco, other)
              let pricing = pricing_near(wanted, eco, other)
              as if other is held or pricing.price = wanted then pricing else none
          - replace: where other.price = best.price
            with: where other.price = best.price and pricing_between(eco, other) exists
      - id: plain-orders-trade-outside-dbbo
        question: Does the DBBO bound two orders of which neither is Complex Only?
        choice: Yes, even where it rests on an away price and the legs could be priced within the allowance.
        other: No. Only (e)(1)(C) and (f) name that bound, so other orders need only lawful leg prices.
        scenario: ECOs do not trade outside a DBBO that rests on the ABBO
        other_logic:
          - replace: define floor (ceiling) of eco = eco.strategy.dbb (dbo)
            with: |-
              define floor (ceiling) of eco =
                if eco is treated_as_complex_only or eco is held or eco is about_to_be_auctioned
                then eco.strategy.dbb (dbo) else none
      - id: any-lawful-leg-prices
        question: Which leg prices are used where several sets add up?
        choice: The set nearest the legs' midpoints, by least squares.
        other: Any lawful set.
        scenario: A buyer pays the earlier seller's price, with the legs at their midpoints
        does_not_run: It names no single behaviour. Nothing says which of the lawful sets a trade would get.
      - id: unoffered-leg-has-no-ceiling
        question: How high may a leg trade when nobody offers it, here or away?
        choice: Up to the offer that (a)(5)(A) derives for it.
        other: Without limit, for which $10,000 stands in. The net price is still held within the DBBO.
        scenario: A leg that nobody offers trades no higher than the offer derived for it
        other_logic:
          - replace: otherwise series.leg_offer
            with: otherwise $10000
    unkillable:
      - mutant: "`<` becomes `<=` in `eco.sequence < other.sequence`"
        reason: No two orders share a place in time priority.
      - mutant: "the condition `price exists` is dropped"
        reason: With no price there is no order to share among. The test only tells `explain` why nothing traded.

  - cite: 980NYP(c)(3)
    summary: A better price for the strategy on another exchange does not stop a trade here.
    source: 59635dcb41b7
    provisions:
      - source: 59635dcb41b7
        says: The net price is bounded by the DBBO, and not by what the strategy costs elsewhere.
        limits:
          - 980NYP(c)(2): eco.strategy.dbb (dbo)
        widened: eco.strategy.complex_nbb (complex_nbo)
        scenario: ECOs trade here though the complex strategy is cheaper on other exchanges

  - cite: 980NYP(c)(4)
    summary: Complex orders are priced in cents, and their legs may trade in cents whatever the series' own tick.
    source: 2b64cf404e86
    logic: |
      define increment = $0.01

      to check [eco]
      when round_down(eco.price, increment) != eco.price
      then reject eco because "{net eco.price} is not a multiple of {increment}"
    guarantees:
      - says: A complex order that passes the checks is priced in whole cents.
        logic: |
          after check [eco]
          when eco is live
          that eco.price = round_down(eco.price, $0.01)
