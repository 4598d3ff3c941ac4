format: 2
assumed: A simplification, so that the legs have real books. The rule's text is not among the filings.
clauses:
  - cite: 964NYP
    topic: trading
    summary: >-
      A single-series order trades at resting prices, never through an away price unless it is an ISO. What would
      lock or cross an away price is routed, if it may be; a non-routable order rests hidden at that price instead.
      What remains rests.
    logic: |
      an order may have route_eligibility: one of routable, non_routable = routable
        from tag 9303: "R" is routable, "N" is non_routable

      define nbb (nbo) of series = highest (lowest) of [series.bid (offer), series.away_bid (away_offer)]

      define hidden of single = single is non_displayed or single is aon or single is mts

      define routable of single =
        single is not hidden and single is not iso and single is not quote and single is not non_routable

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
           else if single is non_routable and single is not iso and single is reaches_away:
             rest single at single.price_at_away undisplayed
           else:
             rest single at single.price

      define price_at_away of single
      for single to buy (sell)
      as single.series.away_offer (away_bid) otherwise single.price

      to trade [single]
      let least = single.minimum
      let left_at_most = single.qty - least
      then only if afterwards least = 1 or single.qty <= left_at_most:
             repeat: take the best price for single

      to take the best price for [single]
      when single is live
      let best = first other in single.contra where may_meet(single, other)
      when best exists
      for each part in allocation(single.qty, each other in best.level where may_meet(single, other))
      then trade single with [part] at price_between(single, part.order)

      define price_between(one: order, other: order) =
        if one.sequence < other.sequence then one.working_price else other.working_price

      define may_meet(single, other: single) =
        other.minimum <= single.qty
        and ((single is iso and single is not resting) or within_away(single.series, price_between(single, other)))

      define within_away(series, price) =
        (series.away_bid is missing or price >= series.away_bid)
        and (series.away_offer is missing or price <= series.away_offer)
    readings:
      - id: book-resting-iso-ignores-away-prices
        question: Does an ISO still ignore away prices once it rests?
        choice: No. Its sender swept only the prices that stood on its arrival. It is never routed.
        other: Yes, for as long as it is open.
        scenario: An ISO that has come to rest may no longer trade through the away price
        other_logic:
          - remove: and single is not resting
    unkillable:
      - mutant: "the condition `single is marketable` is dropped"
        reason: An order that reaches nothing finds nothing to trade with. The test saves that search on every quote.
      - mutant: "the condition `single is live` is dropped (3)"
        reason: A filled order meets nobody's minimum. The test saves a search of the book after every last fill.
      - mutant: "`<` becomes `<=` in `one.sequence < other.sequence`"
        reason: No two orders share a place in time priority.
