format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(4)
    summary: However its auction ends, early or on time, the auctioned order goes through the next three steps.
    source: e0eee2314aa4

  - cite: 980NYP(f)(4)(A)
    summary: >-
      Responses trade first, at prices as far as the auctioned order's side of the DBBO, or a cent times the smallest
      leg ratio short of it where Customers are displayed on every leg.
    source: e323f79e528e
    logic: |
      to conclude [auction] after [cause: optional order]
      then repeat: fill auction from its responses

      to fill [auction] from its responses
      when auction.order is live
      then match auction.order with the best of (each eco in auction.responses where eco.minimum <= auction.order.qty)

      override wanted_price(eco, other: eco) in 980NYP(c)(2)
      when other is held
      as other.price

      override floor (ceiling) of eco in 980NYP(c)(2)
      when eco is held and eco is sell (buy) and eco.strategy is customers_at_dbb (customers_at_dbo)
      as eco.strategy.dbb (dbo) + (-) $0.01 * eco.strategy.smallest_leg_ratio
    provisions:
      - source: b72f4c0b60f1
        says: Responses trade first, by price, as far as the DBBO allows.
        logic: all
        scenario: An RFR Response at the COA Order's limit trades, and an offer one cent higher does not
      - source: 1b616a047c62
        says: With Customers at the DBBO in every leg, a response stays a penny times the smallest ratio inside it.
        logic: override floor
        scenario: Customers on every leg of the DBB hold an RFR Response inside it
    readings:
      - id: one-clearing-price
        question: At what price does a response trade?
        choice: Its own, brought within the DBBO.
        other: >-
          All trade at one clearing price, that of the worst response to trade, brought within the bounds of each. Any
          that come within reach only under (f)(4)(B) clear afresh.
        scenario: Each RFR Response trades at its own price
        excludes: [better-resting-order-goes-first]
        other_logic:
          - replace: to fill [auction] from its responses
            with: |-
              remember response_price of strategy: optional price = none

              # Each price is tried, best first, and stands if no worse response had to trade.
              to fill [auction] from its responses
              for auction to buy (sell)
              for each last in auction.responses
              when auction.order is live
              let worse = each eco in auction.responses where eco.price > (<) last.price
              let untouched = sum of eco.qty for eco in worse
              then only if afterwards (sum of eco.qty for eco in worse) = untouched:
                     set auction.strategy.response_price to last.price
                     repeat: fill auction from its best responses

              to fill [auction] from its best responses
          - replace: as other.price
            with: as other.strategy.response_price otherwise other.price
      - id: response-trades-on-arrival
        question: May a response that is not GTX trade with anything else while the auction runs?
        choice: No. Whatever its time in force it waits for the allocation, where all responses are one category.
        other: It trades on arrival like any complex order, and only its balance responds.
        scenario: An RFR Response waits for the allocation even if it is IOC
        other_logic:
          - in: 980NYP(a)(3)(C)
            replace: hold eco note
            with: |-
              if eco is not gtx:
                only if afterwards eco is filled or eco is not fok: trade eco
              if eco is live:
                hold eco
                note
          - in: 980NYP(f)(3)(B)
            replace: when auction exists and
            with: when auction exists and eco is live and
    unkillable:
      - mutant: "the condition `auction.order is live` is dropped"
        reason: No response fits into a filled order. The test only spares `explain` a note that none could trade.

  - cite: 980NYP(f)(4)(A)(i)
    summary: >-
      The best price goes first. At a price, Customers are filled by time, then the others pro rata, none counting
      for more than the auctioned order has left.
    source: 6325fd250c9d
    logic: |
      override shares(eco, others: list of eco) in 980NYP(c)
      when any other in others where other is held
      let trial = response_shares(eco.qty, others)
      let sharing = each other in others where other is not fok or gets_all(other, trial)
      let claims = each claim in response_shares(eco.qty, sharing) where claim.qty >= claim.order.minimum
      as if claims.count > 0 then claims else in_turn(eco.qty, each other.claim for other in others)

      define gets_all(eco, claims: list of claim) = any claim in claims where claim.order = eco and claim.qty = eco.qty

      define response_shares(qty: quantity, responses: list of eco)
      let customers = in_turn(qty, each eco.claim for eco in responses where eco is customer)
      let left = qty - customers.total
      let capped = each share(eco, lesser of eco.qty, left) for eco in responses where eco is not customer
      as customers + pro_rata(left, capped)
    provisions:
      - source: fc09652df784
        says: The best price goes first. At a price Customers are filled by time, and the others share by size.
        logic:
          - 980NYP(a)(3)(C): sorted by eco.price ascending (descending)
          - let customers ... eco is customer
          - customers + pro_rata(left, capped)
        scenario:
          - RFR Responses trade by price, then Customers first, then size pro rata
          - Customers are filled in time priority, ahead of an earlier non-Customer
      - source: 624fd33b2d8d
        says: In that sharing, no response counts for more than the auctioned order has left.
        logic: lesser of eco.qty, left
        scenario: A non-Customer RFR Response counts for no more than the COA Order has left
    readings:
      - id: cap-before-customers
        question: Is the cap the auctioned order's size before or after the Customers are filled?
        choice: After. It is what is left when the other responses' turn comes at that price.
        other: What was left when that price was reached.
        scenario: The cap is what the Customers leave
        other_logic:
          - replace: lesser of eco.qty, left
            with: lesser of eco.qty, qty
      - id: fok-is-no-response
        question: How does a FOK response take part?
        choice: >-
          It trades only if its share is its whole size. Otherwise the rest share without it. Where only such responses
          are left at a price, those that fit are filled by time.
        other: It takes no part. Unless resting orders fill it as it arrives, it is cancelled.
        scenario: Of two FOK RFR Responses that cannot both be filled, the earlier is
        other_logic:
          - logic: |
              override responds(eco, auction) in 980NYP(a)(3)(C)
              when eco is fok
              as no
              because "a FOK order cannot wait for the allocation"
      - id: better-resting-order-goes-first
        question: Does a resting complex order at a better price go ahead of the responses?
        choice: No. This paragraph ranks the responses, and resting orders wait for (f)(4)(B).
        other: Yes, as the best-priced interest on the other side. At one price the responses still go first.
        scenario: An RFR Response goes ahead of a better-priced ECO that was resting before the COA
        other_logic:
          - logic: |
              to fill [auction] from its responses, instead of 980NYP(f)(4)(A)
              for auction to buy (sell)
              let order = auction.order
              when order is live
              let resting = best_match(order, order.contra)
              let response = best_match(order, each eco in auction.responses where eco.minimum <= order.qty)
              when resting exists and response exists and resting.price < (>) response.price
              then take the best price for order

  - cite: 980NYP(f)(4)(B)
    summary: >-
      What is left then trades with any interest on the other side, even if it is IOC. That includes the legs,
      unless it is Complex Only.
    source: 3be0ac2a93b1
    logic: |
      # Trading with the legs widens the DBBO, which may bring more responses within reach.
      to conclude [auction] after [cause: optional order]
      when auction.order is live
      then repeat:
             take the best price for auction.order
             repeat: fill auction from its responses
    provisions:
      - source: 1e12f9f541c7
        says: After the responses, what is left may take the book and the legs, even if it is IOC.
        logic: take the best price for auction.order
        scenario: The balance of an IOC COA Order trades with the leg markets after the RFR Responses
      - source: 2b6afb2e4697
        says: A Complex Only Order, marked or deemed, still stays off the legs.
        logic:
          - 980NYP(e)(1)(C): override may_leg
          - 980NYP(e)(1)(D)(ii): override treated_as_complex_only
        scenario:
          - A Complex Only Order takes its RFR Responses and leaves the leg markets
          - A COA Order treated as a Complex Only Order leaves the leg markets too
    readings:
      - id: responses-get-one-turn
        question: What of responses that were outside the DBBO until the order's own leg trades widened it?
        choice: They trade as soon as they are within it, ahead of any further leg price.
        other: Their turn has passed. They are dismissed with the others that are left over.
        scenario: Once leg markets that moved through them are used up, the RFR Responses trade
        other_logic:
          - remove: "repeat: fill auction from its responses"
    unkillable:
      - mutant: "the condition `auction.order is live` is dropped"
        reason: >-
          Both steps also pass over a filled order. The line stays because it makes a response that trades at this
          stage cite this paragraph.

  - cite: 980NYP(f)(4)(C)
    summary: Any balance that is not cancelled rests in the book as an ordinary complex order.
    source: 80dd37782eb9
    logic: |
      to conclude [auction] after [cause: optional order]
      then if auction.order is ioc: work auction.order
           else if auction.order is live: rest auction.order at auction.order.price
           dismiss the responses to auction after cause
    readings:
      - id: balance-keeps-its-entry-time
        question: Does a Customer's balance go ahead of a Customer that joined the book at its price during the auction?
        choice: No. It is ranked only once the auction is over, so an incoming order fills the other first.
        other: Yes. It was entered earlier.
        scenario: A Customer's balance queues behind a Customer that rested during the COA
        other_logic:
          - in: 964NYP
            replace: let customers = in_turn(qty, ... where order is customer)
            with: |-
              let by_entry = any order in displayed where order is an eco and order is auctioned
              let customers = in_turn(qty, each order.claim for order in displayed where order is customer
                                           sorted by (if by_entry then order.sequence else 0))
