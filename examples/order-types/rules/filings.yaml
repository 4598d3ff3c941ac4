format: 2
filings:
  - {id: market-orders, title: Add Market Orders, venue: american-equities, approved: 2026-01-05}
  - {id: reserve-orders, title: Add Reserve Orders, venue: american-equities, approved: 2026-01-12}
  - {id: stop-orders, title: Add Stop and Stop Limit Orders, venue: american-equities, approved: 2026-01-20}
  - {id: price-bands, title: Add Price Bands, venue: american-equities, approved: 2026-01-26}
  - {id: price-improvement, title: Add a Price Improvement Auction, venue: american-equities, approved: 2026-02-02}
