format: 2
assumed: A simplification, so that the legs have real books. The rule's text is not among the filings.
clauses:
  - cite: 964NYP
    topic: opening
    summary: >-
      However a series opens, its orders first trade here. Those that still lock or cross an away price are then routed,
      if they may be. A quote at such a price is cancelled if it also locks this book.
    logic: |
      on opening of [series] at [price: optional price] with [lower_collar: optional price]
      then begin continuous trading in series

      to begin continuous trading in [series]
      let reaching = each single in series.bids + series.offers where single is displayed and single is reaches_away
      when count(reaching) > 0
      then repeat: uncross the book of series
           for each single in reaching:
             if single is live and single is routable: route single
           for each single in (each side in reaching sorted by side.sequence descending):
             if single is live and single is locking_quote:
               cancel single because "the quote would lock or cross this book"
    readings:
      - id: book-opening-trades-at-later-price
        question: >-
          At an opening, an order reaches an away price, and also a later order here whose price is better. Its own
          price is through the away price. Do the two trade?
        choice: No. They could trade only at the earlier order's price, so that order is routed, as on its arrival.
        other: Yes, at the later order's price, if the earlier order is displayed.
        scenario: An order whose own price would be through the away price is routed past a later order
        other_logic:
          - replace: "repeat: uncross the book of series"
            with: |-
              set series.starting to yes
              repeat: uncross the book of series
              set series.starting to no
          - logic: |
              remember starting of series: boolean = no

              override price_between(one: order, other: order) in 964NYP
              when one is a single and one.series is starting
              let earlier = if one.sequence < other.sequence then one else other
              when earlier is displayed and not within_away(one.series, earlier.working_price)
              as if earlier = one then other.working_price else one.working_price
    unkillable:
      - mutant: "the condition `single is displayed` is dropped"
        reason: Here a hidden order is neither routable nor a quote. The test keeps a peg from routing, under 7.37E.
      - mutant: "the condition `count(reaching) > 0` is dropped"
        reason: >-
          With nothing to route, the series' update makes the same trades at the same instant. The test lets pegs
          take their places first, under 7.31E(h).
      - mutant: "`>` becomes `>=` in `count(reaching) > 0`"
        reason: The same.
