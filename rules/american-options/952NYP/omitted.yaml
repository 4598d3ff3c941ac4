format: 2
assumed: >-
  The filing leaves these parts of the rule out. The collars and the match price follow the NYSE Pillar TOP feed
  specification, and the timers NYSE Arca's 2021 proposal. The figures are recalled.
clauses:
  - cite: 952NYP
    summary: >-
      What a Legal Width Quote is, how long the opening waits for Market Makers, how the auction is priced and shared,
      and how a series opens when its market stays too wide.
    logic: |
      a class may have market_makers: quantity = 1 at least 0
        worded "has {market_makers} market makers", "has {market_makers} market maker"

      define market_maker_bid (market_maker_offer) of series =
        first single.price for single in series.bids (offers) where single is quote

      define calculated_nbb (calculated_nbo) of series =
        highest (lowest) of [series.market_maker_bid (market_maker_offer), series.away_bid (away_offer)]

      define widest_spread(bid: price) =
        if bid < $2 then $0.25
        else if bid <= $5 then $0.40
        else if bid <= $10 then $0.50
        else if bid <= $20 then $0.80
        else $1.00

      define legal_width of series
      let bid = series.calculated_nbb otherwise $0
      let offer = series.calculated_nbo
      as offer exists and bid <= offer and offer - bid <= widest_spread(bid)

      define market_maker_timer = 30s

      define has_waited(series, wait: duration) = series.process_began exists and now - series.process_began >= wait

      define enough_market_makers of series
      let offers = each single in series.offers where single is quote
      let one = first single in offers
      let two = any single in offers where single.sender != one.sender
      as if class.market_makers = 0 then yes
         else if class.market_makers = 1 then one exists or has_waited(series, market_maker_timer)
         else two or (one exists and has_waited(series, market_maker_timer))
           or has_waited(series, 2 * market_maker_timer)

      to prepare [series] for its auction
      then after market_maker_timer: try the auction in series
           after 2 * market_maker_timer: try the auction in series

      define lower_auction_collar of series = series.calculated_nbb otherwise tick($0)

      define upper_auction_collar of series = series.calculated_nbo

      define auction_bids (auction_offers) of series =
        each single in series.bids (offers) where single is not aon and single is not mts

      define matched_volume of series
      let low = series.lower_auction_collar
      let high = series.upper_auction_collar
      as if high is missing then none
         else clearing(
           (each interest((lesser of bid.price, high), bid.qty) for bid in series.auction_bids),
           (each interest((greater of offer.price, low), offer.qty) for offer in series.auction_offers))

      define indicative_match_price(series, volume: clearing)
      let midpoint = (series.lower_auction_collar + series.upper_auction_collar) / 2 otherwise volume.low
      let low = highest of [volume.low, volume.unfilled_bid]
      let high = lowest of [volume.high, volume.unfilled_offer]
      as lesser of high, (greater of low, round_down(midpoint, tick(midpoint)))

      define auction_buyers (auction_sellers)(series, qty: quantity)
      let orders = series.auction_bids (auction_offers)
      as all of allocation(
           (greater of 0, qty - joint_size(each other in orders where other.price > (<) single.price)),
           (each other in orders where other.price = single.price))
         for single in orders where single = (first other in orders where other.price = single.price)

      to try the auction in [series]
      when series is past_initial_period and series is not legal_width
      let marketable = each single in series.bids + series.offers where single is crossing or single is reaches_away
      then for each single in marketable: cancel single because "the series is opening without a Legal Width Quote"
           process the auction in series
    readings:
      - id: opening-legal-width-needs-a-bid
        question: How wide is a market with no bid?
        choice: It is measured from zero, and the lower collar is one tick.
        other: It is never of legal width.
        scenario: Orders trade at the opening of a narrow market with no bid
        other_logic:
          - replace: series.calculated_nbb otherwise $0
            with: series.calculated_nbb
          - replace: as offer exists
            with: as bid exists and offer exists
    unkillable:
      - mutant: "`$0` becomes `$0.01` in `series.calculated_nbb otherwise tick($0)`"
