format: 1
since: pillar-complex-orders
clauses:
  - cite: 980NYP(e)(2)
    summary: When a leg's market changes, resting complex orders are looked at again to see whether they can trade.
    source: bed4323179ae
    logic: |
      to review [strategies: list of strategy]
      for each strategy in strategies
      when strategy is crossed or strategy is bid_at_the_legs or strategy is offered_at_the_legs
      then trade the resting orders of strategy

      define bid_at_the_legs (offered_at_the_legs) of strategy
      let best = strategy.top_bid (top_offer)
      as best exists and strategy.legs_offer (legs_bid) exists and best >= (<=) strategy.legs_offer (legs_bid)

      define legs_bid (legs_offer) of strategy =
        (sum of leg.ratio * leg.series.top_bid (top_offer) for leg in strategy.bought)
        - (sum of leg.ratio * leg.series.top_offer (top_bid) for leg in strategy.sold)

      to trade the resting orders of [strategy], citing the caller
      then repeat:
             offer the legs to strategy.best_bid_to_leg
             offer the legs to strategy.best_offer_to_leg
             uncross strategy

      define best_bid_to_leg (best_offer_to_leg) of strategy = first eco in strategy.bids (offers) where eco is may_leg

      to offer the legs to [best: optional eco], citing the caller
      when best exists and best is legs_first
      let rivals = each eco in best.level where eco is may_leg
      for each claim in allocation(best.units_in_legs, rivals)
      when claim.order is an eco
      then trade claim.qty of claim.order with the legs

      # The side whose best order came later takes the part of the incoming order.
      to uncross [strategy], citing the caller
      when strategy is open and strategy is crossed and strategy is may_match
      let bids = each eco in strategy.ranked_bids where eco is crossing
      let offers = each eco in strategy.ranked_offers where eco is crossing
      for each eco in later_side(bids, offers)
      then repeat: take the best price for eco

      define later_side(bids: list of eco, offers: list of eco)
      let bid = first eco in bids
      let offer = first eco in offers
      as if bid exists and offer exists and bid.sequence > offer.sequence then bids else offers
    readings:
      - question: When does the exchange look less often, as it may under heavy traffic?
        choice: Never. Every leg update is evaluated, and a running auction is judged before resting orders are.
        other: Updates are skipped, and a resting order may miss a price.
        scenario: No update is skipped, even in the same instant
      - question: Which of several strategies gets a leg that they all want?
        choice: The one created first.
        other: The one with the earliest order.
        scenario: Of two strategies that want one leg, the older strategy is served first
      - question: How do resting complex orders at one price share what the legs can fill?
        choice: As 964NYP shares an incoming order, Customers by time and then pro rata.
        other: One after another, by rank.
        scenario: At one price the Customer is served and the others share pro rata
      - question: When an update lets crossed complex orders trade, which side counts as incoming?
        choice: The side whose best order came later. Its orders trade one after another, by rank.
        other: Always the buyers.
        scenario: When a locked leg clears, the later order trades as if it had just arrived
      - question: Which side goes first when one update brings the legs to both?
        choice: The bids. The two sides take different leg orders, so neither loses by it.
        other: The side with the earlier order.
        scenario: When one update brings the legs to a bid and to an offer, the bid trades first
    unkillable:
      - mutant: "the condition `strategy is crossed or strategy is bid_at_the_legs or strategy is o...` is dropped"
        reason: Otherwise nothing can trade. The test saves searching the book on every leg update.
      - mutant: "the condition `best >= (<=) strategy.legs_offer (legs_bid)` is dropped"
        reason: The same.
      - mutant: "the condition `strategy is crossed` is dropped (2)"
        reason: A book that is not crossed has no crossing orders. The test saves ranking it on every leg update.
      - mutant: "`>` becomes `>=` in `bid.sequence > offer.sequence`"
        reason: No two orders share a place in time priority.
