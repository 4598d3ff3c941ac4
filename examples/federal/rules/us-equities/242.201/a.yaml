format: 2
clauses:
  - cite: 242.201(a)
    kind: heading
    summary: Definitions.
    source: 23724941102b

  - cite: 242.201(a)(1)
    summary: The rule covers NMS stocks. A stock is taken to be one unless the input says that it is not.
    source: 73970f6abb32
    logic: |
      a class may be non_nms
        worded "is not an NMS stock"

      define covered_security of class = class is not non_nms

  - cite: 242.201(a)(2)
    kind: narrative
    summary: Names the plan under which trades are reported. Its reports are the input's `underlying_trade` events.
    source: 0c16adc9ac9d

  - cite: 242.201(a)(3)
    kind: narrative
    summary: Names the stock's primary exchange as its listing market. That decides no order, as its close comes in the input.
    source: c40c5129cc22

  - cite: 242.201(a)(4)
    summary: The national best bid is the highest bid displayed on any market, this one included.
    source: df972bc8aae8
    logic: |
      define national_best_bid of series = highest of [series.bid, series.away_bid]
    readings:
      - id: short-only-round-lots-set-the-bid
        question: The definition is in a section that the excerpt leaves out. Does an odd lot set the bid?
        choice: Yes. The venue has no round lots, so any displayed size counts.
        other: No. A bid here counts only where 100 shares or more are displayed at its price.
        scenario: An odd lot here bars a short sale at its price
        other_logic:
          - replace: series.bid,
            with: series.round_lot_bid,
          - logic: |
              define round_lot_bid of series =
                first bid.working_price for bid in series.bids
                where (sum of other.qty for other in bid.level where other is displayed) >= 100
