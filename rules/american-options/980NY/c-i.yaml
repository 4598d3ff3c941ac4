format: 2
clauses:
  - cite: 980NY(c)(i)
    kind: heading
    summary: The opening.
    source: 8d79fa65bda0

  - cite: 980NY(c)(i)(A)
    summary: Complex orders take no part in the legs' own openings, and wait until every leg is open.
    source: 641388b9c024
    logic: |
      define all_legs_opened of strategy = every leg in strategy.legs has leg.series is open

      to vet [request] for [strategy]
      when strategy is new and strategy is all_legs_opened
      then mark strategy as open

      on leg update of [strategies: list of strategy]
      for each strategy in strategies
      when strategy is open and strategy is not all_legs_opened
      then mark strategy as halted
           stop strategy
    provisions:
      - source: f7916996bd3e
        says: Complex orders stay out of each series' own opening.
        limits:
          - 980NY(a): eco.strategy is open
        scenario: An Electronic Complex Order takes no part in a leg's opening
      - source: 58e4aaa0fed9
        says: A strategy does not trade before its last leg opens.
        logic:
          - define all_legs_opened
          - 980NY(c)(i)(B): strategy is not open and strategy is all_legs_opened
        scenario: The CME waits until every leg has opened
    readings:
      - id: legacy-resumes-without-opening-auction
        question: What does a halt in a leg do?
        choice: It stops the strategy, which reopens as it first opened.
        other: It stops the strategy, which resumes with no opening auction if it had opened before.
        scenario: Orders that cross during a halt trade at the reopening's price
        other_logic:
          - replace: "on leg update of [strategies: list of strategy]"
            with: |-
              on leg update of [strategies: list of strategy]
              for each strategy in strategies
              when strategy is halted and strategy is all_legs_opened
              then begin core trading in strategy

              on leg update of [strategies: list of strategy]
    unkillable:
      - mutant: "the condition `strategy is open` is dropped"
        reason: A strategy that is not open has no auction to stop, and waits for its legs whether it is halted or pre-open.

  - cite: 980NY(c)(i)(B)
    summary: >-
      Orders that cross within the Complex NBBO open at one price: the one that trades the most and is nearest the
      midpoint, rounded down to a cent. Better-priced orders are filled first.
    source: 8102653f8b6c
    chart: {name: Complex NBBO, bid: complex_nbb, offer: complex_nbo}
    logic: |
      define complex_nbb (complex_nbo) of strategy =
        (sum of leg.ratio * leg.series.nbb (nbo) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.nbo (nbb) for leg in strategy.sold)

      define bids_to_open (offers_to_open) of strategy = each eco in strategy.bids (offers) where eco is not aon

      # No bid counts above `high` and no offer below `low`, so orders can meet only between the two.
      define clearing_of(strategy, low: price, high: price) =
        clearing(
          (each interest((lesser of round_down(eco.price, $0.01), high), eco.qty) for eco in strategy.bids_to_open),
          (each interest((greater of round_up(eco.price, $0.01), low), eco.qty) for eco in strategy.offers_to_open))

      on leg update of [strategies: list of strategy]
      for each strategy in strategies
      when strategy is not open and strategy is all_legs_opened
      let low = strategy.complex_nbb
      let high = strategy.complex_nbo
      let volume = if low exists and high exists and low <= high then clearing_of(strategy, low, high) else none
      let midpoint = (low + high) / 2
      let pricing = if volume exists and midpoint exists
                    then lawful_pricing(strategy, round_down(midpoint, $0.01), volume.low, volume.high) else none
      then if volume exists and pricing exists:
             announce the opening of strategy with volume.qty at pricing.price
             let buyers = in_turn(volume.qty, each eco.claim for eco in by_priority(strategy.bids_to_open))
             let sellers = in_turn(volume.qty, each eco.claim for eco in by_priority(strategy.offers_to_open))
             trade buyers with sellers at pricing
           else:
             announce the opening of strategy
           begin core trading in strategy
    provisions:
      - source: a8eaf5cfd3d2
        says: Orders that cross inside the Complex NBBO open by auction.
        logic:
          - define complex_nbb
          - announce the opening of strategy with volume.qty at pricing.price
        scenario: Electronic Complex Orders that are marketable within the Complex NBBO open by auction
      - source: 895b19954c94
        says: They trade at one price, which fills the most and is nearest the midpoint.
        logic:
          - define clearing_of
          - let volume
          - let midpoint
          - trade buyers with sellers at pricing
        scenario: One market clearing price trades the most volume, nearest the midpoint
      - source: 014b50d1d8b8
        says: Where the midpoint would break a limit, that limit is the price.
        logic: volume.low, volume.high
        scenario: A limit price that the midpoint would violate is the market clearing price
      - source: b41a74997f49
        says: A midpoint on a fraction of a cent is rounded down.
        logic: round_down(midpoint, $0.01)
        scenario: A sub-penny midpoint rounds the market clearing price down
      - source: bc30f0f8f441
        says: Orders that beat the opening price fill before those that equal it.
        logic:
          - let buyers ... by_priority(strategy.offers_to_open)
          - 980NY(b): if eco is buy then -eco.price else eco.price
        scenario: Orders priced better than the market clearing price fill before those at it
      - source: e83e3d815d5a
        says: What is left stays in the book and trades in the usual way.
        logic: begin core trading in strategy
        scenario: The balance from the opening stays in the Consolidated Book for Core Trading
    figures:
      "2": The midpoint is half of the Complex NBB plus the Complex NBO.
    readings:
      - id: legacy-only-orders-within-nbbo-open
        question: Is an order priced beyond the Complex NBBO left out of the opening?
        choice: No. It counts at the edge of the Complex NBBO. AON orders are left out.
        other: Yes. Only orders priced within it take part.
        scenario: An order priced beyond the Complex NBBO counts at its edge
        other_logic:
          - replace: where eco is not aon
            with: where eco is not aon and eco is within_complex_nbbo
          - logic: |
              define within_complex_nbbo of eco
              let low = eco.strategy.complex_nbb
              let high = eco.strategy.complex_nbo
              as low exists and high exists and eco.price >= low and eco.price <= high
      - id: legacy-opening-waits-for-uncrossed-nbbo
        question: What if the Complex NBBO is crossed, or has a side missing?
        choice: The strategy opens without a trade.
        other: Its opening waits for a Complex NBBO that has both sides and is not crossed.
        scenario: A crossed or one-sided Complex NBBO does not hold up Core Trading
        other_logic:
          - replace: and strategy is all_legs_opened
            with: and strategy is all_legs_opened and strategy is nbbo_uncrossed
          - logic: |
              define nbbo_uncrossed of strategy
              let width = strategy.complex_nbo - strategy.complex_nbb
              as width exists and width >= $0
      - id: legacy-midpoint-rounds-towards-zero
        question: Which way is down, when the same strategy can be written as a debit or as a credit?
        choice: Down with the legs sorted by expiry, type and strike, and the first one bought.
        other: Towards zero, so that the debit or the credit is the smaller one.
        scenario: A midpoint that is a credit rounds to the larger credit
        other_logic:
          - replace: round_down(midpoint, $0.01)
            with: (if midpoint < $0 then round_up(midpoint, $0.01) else round_down(midpoint, $0.01))
    unkillable:
      - mutant: "the condition `low <= high` is dropped"
        reason: The paragraph says "uncrossed", but orders held to the edges of a crossed Complex NBBO could not meet anyway.

  - cite: 980NY(c)(i)(C)
    summary: Orders that the opening leaves unfilled may then trade with the legs.
    source: 33e1a4b2b397
    logic: |
      to begin core trading in [strategy]
      when strategy is not open
      then mark strategy as open
           revisit strategy
    unkillable:
      - mutant: "the condition `strategy is not open` is dropped"
        reason: Only the opening takes this step. The line puts this paragraph in the basis of the trades that follow.
