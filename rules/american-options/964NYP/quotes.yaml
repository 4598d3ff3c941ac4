format: 1
assumed: A simplification, so that the legs have real books. The rule's text is not among the filings.
clauses:
  - cite: 964NYP
    topic: quotes
    summary: >-
      A quote replaces the last one with its id, and each side is checked and traded like an order. A side sent again
      at the same price and no larger keeps its time. Quotes never route, and one that would lock this book is cancelled.
    logic: |
      define unchanged of single =
        single.replaces exists and single.replaces.price = single.price and single.qty <= single.replaces.qty

      # Old sides go first, so that a quote that moves does not trade with itself.
      on quote of [sides: list of single] replacing [earlier: list of single]
      then for each old in earlier:
             if not (any side in sides where side.replaces = old and side is unchanged): withdraw old
           for each side in sides:
             if any other in sides where other is sell and (any bid in sides where bid is buy and bid.price >= other.price):
               reject side because "the quote's bid is not below its offer"
             else:
               check side
             enter side

      to enter [side: single]
      let old = side.replaces
      then if old exists and old is live:
             if side is live: replace old with side
             else: withdraw old
           else if side is live:
             accept side
             process side

      to place [single], instead of 964NYP
      for single to buy (sell)
      when single is quote and single.series is open
      let far = single.series.offer (bid)
      when far exists and single.price >= (<=) far
      then cancel single because "the quote would lock or cross this book"
