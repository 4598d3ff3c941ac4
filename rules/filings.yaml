# The copies of these filings carry no numbers, so the numbers here were matched by subject.
# The dates are approval dates. The days on which the changes became operative are not known.
format: 2
filings:
  - id: coa-priority
    title: Rewrite complex order priority and the auction on the legacy platform
    venue: american-options
    number: SR-NYSEAMER-2017-15
    approved: 2017-11-07

  - id: quote-instability
    title: Drop the crumbling quote test from Discretionary Pegged Orders
    venue: american-equities
    later_than: 2022-06-24

  - id: any-size-trade
    title: Base the price checks on a stock trade of any size
    venue: arca-options
    number: SR-NYSEARCA-2022-77 (probable)
    approved: 2022-11-16

  - id: pillar-complex-orders
    title: Add complex order trading on the Pillar platform
    venue: american-options
    number: SR-NYSEAMER-2023-17
    approved: 2023-06-15

  - id: rotational-quote
    title: Drop the Rotational Quote and its 2 ms wait
    venue: american-options
    later_than: 2023-07-10
