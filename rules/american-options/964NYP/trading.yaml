format: 1
assumed: A simplification, so that the legs have real books. The rule's text is not among the filings.
clauses:
  - cite: 964NYP
    topic: trading
    summary: >-
      A single-series order trades at resting prices, never through an away price unless it is an ISO. What would
      lock or cross an away price is routed, if it may be. What remains rests.
    logic: |
      define nbb (nbo) of series = highest (lowest) of [series.bid (offer), series.away_bid (away_offer)]

      define hidden of single = single is non_displayed or single is aon or single is mts

      define routable of single = single is not hidden and single is not iso and single is not quote

      define reaches_away of single
      for single to buy (sell)
      let away = single.series.away_offer (away_bid)
      as away exists and single.price >= (<=) away

      define marketable of single = single is crossing

      to process [single]
      then if single.series is open and single is marketable: trade single
           if single is live: place single

      to place [single]
      when single is live
      then if single.series is open and single is routable and single is reaches_away:
             route single
           else if single.series is open and single is locking_quote:
             cancel single because "the quote would lock or cross this book"
           else if single is hidden:
             rest single at single.price undisplayed
           else:
             rest single at single.price

      to trade [single]
      let left_at_most = single.qty - single.minimum
      then only if afterwards single.qty <= left_at_most:
             repeat: take the best price for single

      to take the best price for [single]
      when single is live
      let best = first other in single.contra where may_meet(single, other)
      when best exists
      let price = price_between(single, best)
      let equals = each other in best.level where price_between(single, other) = price and may_meet(single, other)
      then trade single with allocation(single.qty, equals) at price

      define price_between(single, other: single) =
        if single.sequence < other.sequence then single.working_price else other.working_price

      define may_meet(single, other: single) =
        other.minimum <= single.qty
        and ((single is iso and single is not resting) or within_away(single.series, price_between(single, other)))

      define within_away(series, price) =
        (series.away_bid is missing or price >= series.away_bid)
        and (series.away_offer is missing or price <= series.away_offer)

      # Resting orders cross after a pre-open state, or when an away price or a minimum size had kept them apart.
      # The side whose best order came later goes first.
      on update of [series]
      when series is crossed and series is open
      and series.top_bid exists and series.top_offer exists
      let bids = bids_down_to(series, series.top_offer)
      let offers = offers_up_to(series, series.top_bid)
      let bid = first single in bids
      let offer = first single in offers
      when bid exists and offer exists
      for each single in (if bid.sequence > offer.sequence then bids + offers else offers + bids)
      when single is live
      then trade single
    unkillable:
      - mutant: "the condition `single is marketable` is dropped"
        reason: An order that reaches nothing finds nothing to trade with. The test saves that search on every quote.
      - mutant: "the condition `single is live` is dropped (3)"
        reason: A filled order meets nobody's minimum. The test saves a search of the book after every last fill.
      - mutant: "the condition `may_meet(single, other)` is dropped (2)"
        reason: Here the allocation passes over an unmet minimum anyway. It matters where pegs wait, under 7.31E(h).
      - mutant: "`<` becomes `<=` in `single.sequence < other.sequence`"
        reason: No two orders share a place in time priority.
      - mutant: "the condition `series is crossed` is dropped"
        reason: A book that is not crossed gives empty lists. The test saves making them on every update.
      - mutant: "`>` becomes `>=` in `bid.sequence > offer.sequence`"
        reason: No two orders share a place in time priority.
      - mutant: "the condition `single is live` is dropped (4)"
        reason: Here trading a filled order does nothing, but a venue that shares this logic may add to that step.
