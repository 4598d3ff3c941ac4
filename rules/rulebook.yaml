format: 2
written_by: >-
  Language models wrote the summaries, logic, readings and scenarios, from copies of the five filings. No lawyer has
  reviewed them, and neither the exchanges nor the SEC had any part in them.
limits:
  - It models five filings, made from 2017 to about 2023. It is not today's NYSE rulebook, not the exchanges' system, and not legal advice.
  - The filings lean on rules that they do not reproduce, such as single-series priority, ticks and the gateway's checks. Those are assumed.
  - Market, reserve and stop orders, stock legs, and what becomes of an order once it is routed are not modelled.
copies: This rulebook is part of ruletrace, as the folders `rules` and `features` of its source.
