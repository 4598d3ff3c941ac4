# These are standing texts, not amendments. They are listed so that `trace --filings` checks the clauses against them.
format: 2
filings:
  - id: short-sales
    title: 17 CFR 242.201, the short sale price test (excerpt)
    venue: us-equities
    file: 17cfr242.201_excerpt.md

  - id: market-access
    title: 17 CFR 240.15c3-5, controls on market access (excerpt)
    venue: us-equities
    file: 17cfr240.15c3-5_excerpt.md
