format: 2
clauses:
  - cite: 980NY(c)
    summary: >-
      Other exchanges' prices are ignored, and no leg trades outside this exchange's best bid and offer for it.
    source: f9aca3d8ada8
    logic: |
      # A leg that nobody offers here has no ceiling, which a price beyond any real one stands in for.
      define leg_ceiling of leg = leg.series.offer otherwise $1000000

      define leg_floor of leg = leg.series.bid otherwise leg_increment

      define leg_aim of leg
      let series = leg.series
      let middle = (series.bid + series.offer) / 2 otherwise (series.nbb + series.nbo) / 2
      as middle otherwise series.nbb otherwise series.nbo otherwise leg_increment

      define lawful_pricing(strategy, aim: price, low: price, high: price) =
        nearest_pricing(
          (each leg_range(leg, leg.leg_floor, leg.leg_ceiling, leg.leg_aim) for leg in strategy.legs),
          aim, low, high, leg_increment)

      define asked_price(eco, other: eco) =
        if other is held or other.sequence < eco.sequence then other.price else eco.price

      define pricing_with(eco, other: eco)
      for eco to buy (sell)
      as if other.minimum > eco.qty or other is not may_execute then none
         else lawful_pricing(eco.strategy, asked_price(eco, other), other (eco).price, eco (other).price)

      define best_pricing(eco, others: list of eco) =
        first pricing_with(eco, other) for other in others where pricing_with(eco, other) exists

      define best_priced(eco, others: list of eco)
      let best = first other in others where pricing_with(eco, other) exists
      as each other in others
         where other.price = best.price and pricing_with(eco, other).price = best_pricing(eco, others).price

      # An AON or FOK order that would get only a part stands aside, and the others share without it.
      define by_size(qty: quantity, orders: list of eco)
      let trial = pro_rata(qty, each eco.claim for eco in orders)
      let short = each eco in orders
                  where eco is all_or_none and not (any claim in trial where claim.order = eco and claim.qty = eco.qty)
      let shares = pro_rata(qty, each eco.claim for eco in orders where not (any other in short where other = eco))
      as if shares.total > 0 then (each claim in shares where claim.qty >= claim.order.minimum)
         else in_turn(qty, each eco.claim for eco in orders)

      define may_execute of eco = yes

      # An away price can leave a hidden order resting beyond the other side's best price.
      define top_order of leg
      for leg to buy (sell)
      as first single in leg.series.offers (bids)
         where single is not aon and single is not mts
               and (single is displayed or single.working_price >= (<=) leg.leg_floor (leg_ceiling))

      define top_orders of leg
      let top = leg.top_order
      as if top exists then (each single in top.level where single is not aon and single is not mts) else []

      define leg_market_price of eco
      for eco to buy (sell)
      as (sum of leg.ratio * leg.top_order.working_price for leg in eco.bought (sold))
         - (sum of leg.ratio * leg.top_order.working_price for leg in eco.sold (bought))

      define within_limit(eco, price: optional price)
      for eco to buy (sell)
      as price exists and price <= (>=) eco.price

      define at_least_as_good(eco, price: optional price, other: optional price)
      for eco to buy (sell)
      as price exists and (other is missing or price <= (>=) other)

      # `orders` are some of the best-priced orders in the legs. This is how many units they can fill.
      define units_from(eco, orders: list of single)
      let units = lowest of round_down(
        (sum of single.qty for single in orders where single.series = leg.series) / leg.ratio, 1) for leg in eco.legs
      as if within_limit(eco, eco.leg_market_price) and units exists then (lesser of units, eco.qty) else 0

      define leg_market_orders of eco = all of leg.top_orders for leg in eco.legs

      to leg [eco] with [orders: list of single], citing the caller
      let qty = units_from(eco, orders)
      let shares = all of allocation(qty * leg.ratio, each single in orders where single.series = leg.series)
                   for leg in eco.legs
      then trade qty of eco against shares
    phrases:
      enters AON RFR Response {id} to {terms}: enters order {id} to {terms}, marked GTX and AON
    provisions:
      - source: d98d8c449ce3
        says: Other exchanges' prices do not hold back a trade.
        limits: leg.series.offer
        widened: leg.series.nbo
        scenario: Electronic Complex Orders trade though another exchange has a better price in a leg
      - source: 5a724dd2fc86
        says: Each leg trades within this exchange's best prices for it.
        logic:
          - define leg_ceiling
          - define leg_floor
          - leg_range(leg, leg.leg_floor, leg.leg_ceiling, leg.leg_aim)
          - single is displayed or single.working_price >= (<=) leg.leg_floor (leg_ceiling)
        scenario:
          - No leg trades outside the Exchange's best bid and offer
          - A non-displayed leg order outside the best bid and offer is not traded with
      - source: 2fdcbecaec3e
        says: The sub-paragraphs say how complex orders trade.
        introduces: sub-paragraphs
    figures:
      "$1000000": It stands in for no ceiling, where a leg has no offer here.
      "2": It halves a leg's bid plus its offer. The text leaves the leg prices open, and the midpoint is preferred.
    guarantees:
      - says: Two complex orders never trade at a net price beyond the limit of the one that takes.
        logic: |
          before trade [eco] with [shares: list of claim] at [pricing]
          for eco to buy (sell)
          that pricing.price <= (>=) eco.price
    readings:
      - id: legacy-earlier-price-or-no-trade
        question: At what net price do two complex orders trade?
        choice: >-
          At the earlier order's, or the nearest price within both limits that whole-cent legs can make up. A response
          trades at its own.
        other: At the earlier order's price, or a response's own, or not at all.
        scenario: A price with no whole-cent legs moves to the nearest that has them, if both limits allow
        other_logic:
          - replace: other (eco).price, eco (other).price
            with: |-
              (greater of other (eco).price, asked_price(eco, other)),
              (lesser of eco (other).price, asked_price(eco, other))
      - id: legacy-legs-follow-national-midpoints
        question: Which leg prices are used, where several sets make up the net price?
        choice: Those nearest the legs' midpoints here. The national market serves only for a leg with a side missing here.
        other: Those nearest the national midpoints, within this exchange's best bids and offers.
        scenario: Leg prices follow the Exchange's midpoints and not the national ones
        other_logic:
          - remove: (series.bid + series.offer) / 2 otherwise
      - id: legacy-leg-orders-with-minimums-trade
        question: May a complex order trade with an AON or MTS order in a leg?
        choice: No, as on Pillar.
        other: >-
          Yes, where a trade at the best prices, counting such orders, meets their minimums. Otherwise they are passed
          over.
        scenario: A leg order with a minimum size is passed over, at the best price or inside it
        other_logic:
          - replace: as (sum of leg.ratio ... eco.sold (bought))
            with: as net_of(eco, eco.leg_market_orders)
          - replace: = all of leg.top_orders for leg in eco.legs
            with: = if eco is meets_minimums then eco.orders_with_minimums else eco.plain_orders
          - replace: then (lesser of units, eco.qty) else 0
            with: |-
              and shares_add_up(eco, orders, (lesser of units, eco.qty))
              then (lesser of units, eco.qty) else 0
          - logic: |
              define plain_orders of eco = all of leg.top_orders for leg in eco.legs

              define may_leg(eco, leg, single) =
                (single is aon or single is mts) and single.minimum <= eco.qty * leg.ratio
                and single.working_price >= leg.leg_floor and single.working_price <= leg.leg_ceiling

              define top_with_minimums(eco, leg)
              for leg to buy (sell)
              let top = first single in leg.series.offers (bids)
                        where single = leg.top_order or may_leg(eco, leg, single)
              as if top exists
                 then (each single in top.level
                       where (single is not aon and single is not mts) or may_leg(eco, leg, single))
                 else []

              define orders_with_minimums of eco = all of top_with_minimums(eco, leg) for leg in eco.legs

              define in_leg(leg, orders: list of single) = each single in orders where single.series = leg.series

              define price_in(leg, orders: list of single) =
                first single.working_price for single in in_leg(leg, orders)

              define net_of(eco, orders: list of single)
              for eco to buy (sell)
              as (sum of leg.ratio * price_in(leg, orders) for leg in eco.bought (sold))
                 - (sum of leg.ratio * price_in(leg, orders) for leg in eco.sold (bought))

              define shares_add_up(eco, orders: list of single, units: quantity) =
                every leg in eco.legs has allocation(units * leg.ratio, in_leg(leg, orders)).total = units * leg.ratio

              define meets_minimums of eco
              let orders = eco.orders_with_minimums
              let units = lowest of round_down((sum of single.qty for single in in_leg(leg, orders)) / leg.ratio, 1)
                          for leg in eco.legs
              as units exists and units > 0 and shares_add_up(eco, orders, (lesser of units, eco.qty))
      - id: legacy-crossed-leg-does-not-trade
        question: May a complex order trade with a leg whose best bid and offer here are crossed?
        choice: Yes, at the best price on the side that it needs.
        other: No. Every price is then outside one of the two.
        scenario: A leg whose displayed prices are crossed still trades at its best price
        other_logic:
          - replace: (single is displayed or single.working_price >= (<=) leg.leg_floor (leg_ceiling))
            with: single.working_price >= leg.leg_floor and single.working_price <= leg.leg_ceiling
      - id: legacy-aon-filled-first
        question: How does an AON order share by size?
        choice: It stands aside unless its share is all of it. If every order would, they are filled in turn.
        other: It is filled first whenever it fits, and the others share what is left.
        scenario: In a Size Pro Rata allocation an AON order gets its whole size or nothing
        other_logic:
          - logic: |
              define by_size(qty: quantity, orders: list of eco)
              let whole = in_turn(qty, each eco.claim for eco in orders where eco is all_or_none)
              as whole + pro_rata(qty - whole.total, each eco.claim for eco in orders where eco is not all_or_none)
    unkillable:
      - mutant: "`$1000000` becomes `$1000000.01` in `leg.series.offer otherwise $1000000`"
        reason: The figure stands for no ceiling at all. No order is priced above $9,999.99, so no leg comes near it.
      - mutant: "`<` becomes `<=` in `other.sequence < eco.sequence`"
        reason: No two orders share a place in time priority.
