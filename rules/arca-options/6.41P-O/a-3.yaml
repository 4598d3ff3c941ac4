format: 2
clauses:
  - cite: 6.41P-O(a)(3)
    summary: Series that the checks leave alone.
    source: 2841bcedd0e2

  - cite: 6.41P-O(a)(3)(i)
    summary: Those whose deliverable a corporate action has made non-standard.
    source: 050c3a5cd66b
    logic: |
      a class may be nonstandard
        worded "has a non-standard deliverable"

      override exempt of single in 6.41P-O(a)
      when class is nonstandard
      as yes
      because "the price checks do not apply to a non-standard deliverable"

  - cite: 6.41P-O(a)(3)(ii)
    summary: Those on an over-the-counter stock.
    source: c007757dfed5
    logic: |
      a class may be otc
        worded "is OTC", "is an OTC class"

      override exempt of single in 6.41P-O(a)
      when class is otc
      as yes
      because "the price checks do not apply to options on an OTC stock"

  - cite: 6.41P-O(a)(3)(iii)
    summary: Those on an index.
    source: 810cd9c96dfc
    logic: |
      a class may be index
        worded "is an index class"

      override exempt of single in 6.41P-O(a)
      when class is index
      as yes
      because "the price checks do not apply to index options"
    guarantees:
      - says: The price checks never refuse an order in an index class.
        logic: |
          before refuse [single] because [reason: text]
          that class is not index

  - cite: 6.41P-O(a)(3)(iv)
    until: any-size-trade
    summary: Those whose stock has had no last-sale eligible trade on its Primary Market since the opening.
    source: 68fbe19e4341
    logic: |
      remember traded_since_the_opening of class: boolean = no

      on underlying trade [print]
      when print is primary and print is last_sale_eligible and time_of_day >= 09:30
      then set class.traded_since_the_opening to yes

      override exempt of single in 6.41P-O(a)
      when class is not traded_since_the_opening and single is not put_bid
      as yes
      because "the stock has had no last-sale eligible trade on its Primary Market since the opening"
    figures:
      "09:30": The text gives no hour for the opening. This is when the stock's regular session starts.
    readings:
      - id: check-exempts-put-bids-until-stock-trades
        question: Paragraph (a)(1) always checks put bids, and this exempts the whole series. Which wins?
        choice: Paragraph (a)(1), as the more specific. The other exemptions do cover put bids.
        other: This exemption.
        scenario: A bid for a put was checked even with no trade in the underlying
        other_logic:
          - remove: and single is not put_bid
      - id: check-opening-is-start-of-day
        question: When is the opening of trading?
        choice: At 9:30, so an earlier trade in the stock does not count.
        other: The start of the day.
        scenario: A trade just before the opening of trading did not end it
        other_logic:
          - remove: and time_of_day >= 09:30

  - cite: 6.41P-O(a)(3)(iv)
    was: {cite: 6.41P-O(a)(3)(v), until: any-size-trade}
    summary: Those that the exchange excludes by Trader Update, to keep the market fair and orderly.
    source: f26904ee89f2
    logic: |
      a class may be excluded
        worded "is excluded from the price checks"

      override exempt of single in 6.41P-O(a)
      when class is excluded
      as yes
      because "the exchange has excluded this class from the price checks"
