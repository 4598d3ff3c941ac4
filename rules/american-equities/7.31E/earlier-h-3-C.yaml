format: 2
until: quote-instability
clauses:
  - cite: 7.31E(h)(3)(C)
    summary: A Discretionary Pegged Order may use its discretion except while the quote is unstable.
    source: cca1fda53d4c
    logic: |
      define restricted of single = no

      override may_use_discretion of single in 7.31E(h)(3)
      when single is restricted
      as no
      because "it may not use discretion while the quote is unstable"
    provisions:
      - source: 204bb5df52bd
        says: As a rule it may go as far as its discretionary price.
        logic:
          - define restricted
          - 7.31E(h)(3): price <= (>=) peg.discretionary_price
        scenario: With quote stability, discretion reaches the discretionary price
      - source: dafc35770488
        says: It may not while its side of the quote is unstable.
        logic: override may_use_discretion
        scenario: During quote instability there is no discretion

  - cite: 7.31E(h)(3)(C)(i)
    summary: An unstable PBB keeps buy orders from using discretion above it.
    source: 127fc42132f5
    logic: |
      override restricted of single in 7.31E(h)(3)(C)
      when single is buy and single.series is unstable_bid
      as yes

  - cite: 7.31E(h)(3)(C)(ii)
    summary: An unstable PBO keeps sell orders from using discretion below it.
    source: a6b50d4699ce
    logic: |
      override restricted of single in 7.31E(h)(3)(C)
      when single is sell and single.series is unstable_offer
      as yes
