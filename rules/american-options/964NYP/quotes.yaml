format: 2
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

      define self_crossing(sides: list of single) =
        any bid in sides where (any offer in sides where bid is buy and offer is sell and bid.price >= offer.price)

      # Both sides are checked against the market as it was. Then the old ones go, so that it cannot trade with itself.
      on quote of [sides: list of single] replacing [earlier: list of single]
      then for each side in sides:
             if self_crossing(sides): reject side because "the quote's bid is not below its offer"
             else: check side
           for each old in earlier:
             if not (any side in sides where side.replaces = old and side is live and side is unchanged): withdraw old
           for each side in sides:
             if side is live: enter side

      to enter [side: single]
      let old = side.replaces
      then if old exists and old is live:
             replace old with side
           else:
             accept side
             process side

      define locking_quote of single
      for single to buy (sell)
      let far = single.series.offer (bid)
      as single is quote and far exists and single.price >= (<=) far
    readings:
      - id: book-rejected-side-leaves-earlier-quote
        question: What becomes of the earlier quote when a side of the new one is rejected?
        choice: It ends all the same, since the Market Maker no longer means it.
        other: That side stands, as an order does when its replacement is refused.
        scenario: An order finds nothing left of a quote whose successor was rejected
        other_logic:
          - replace: side is live and side is unchanged
            with: (side is not live or side is unchanged)
