format: 2
until: rotational-quote
clauses:
  - cite: 952NYP(a)(13)
    summary: >-
      The Rotational Quote is the Market Makers' best bid and offer, even if locked or crossed, with zeros where they
      have none. It is kept up to date until the Auction.
    source: 0312f5c0d03f
    defines: [Rotational Quote]
    logic: |
      message rotational_quote
        worded "Rotational Quote"

      define rotational_bid_size (rotational_offer_size) of series =
        sum of single.qty for single in series.bids (offers)
        where single is quote and single.price = series.market_maker_bid (market_maker_offer)

      define rotational_quote of series =
        "{series.rotational_bid_size} {series.market_maker_bid} {series.rotational_offer_size} {series.market_maker_offer}"

      remember published of series: optional text = none

      to send the rotational quote of [series], citing the caller
      let bid = series.market_maker_bid otherwise $0
      let offer = series.market_maker_offer otherwise $0
      then set series.published to series.rotational_quote
           publish "rotational_quote" in series bidding series.rotational_bid_size at bid
             offering series.rotational_offer_size at offer

      on update of [series]
      when series is in_auction_process and series.published != series.rotational_quote
      then send the rotational quote of series

      sequence update of [series] = 952NYP(a)(13), 952NYP(a)(5)
    provisions:
      - source: f2629fff6dc7
        says: It shows the best Market Maker prices here, with the size at each.
        logic:
          - 952NYP: define market_maker_bid
          - define rotational_bid_size
          - publish
        scenario: The Rotational Quote is the best Market Maker bid and offer
      - source: 12ada08230b0
        says: It goes out again when a price or size changes before the Auction.
        logic: on update of [series]
        scenario: The Rotational Quote is updated during the Auction Process
      - source: e0045cc9d992
        says: Quotes that lock or cross before the opening both stand, so it may show them.
        logic:
          - 964NYP: single.series is open and single is locking_quote
        scenario: A Rotational Quote may be locked or crossed
      - source: 9a6010cddfd3
        says: A side that no Market Maker quotes shows zeros.
        logic:
          - series.market_maker_bid otherwise $0
          - series.market_maker_offer otherwise $0
        scenario: With no Market Maker quotes it is all zeros
