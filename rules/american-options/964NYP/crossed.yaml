format: 2
assumed: A simplification, so that the legs have real books. The rule's text is not among the filings.
clauses:
  - cite: 964NYP
    topic: crossed book
    summary: >-
      Resting orders that lock or cross trade as soon as they may, each pair at the earlier order's price. Both sides
      are served best price first, and at one price as the venue ranks them.
    logic: |
      # Resting orders cross after a pre-open state, or when an away price or a minimum size had kept them apart.
      on update of [series]
      when series is crossed and series is open
      then uncross the book of series

      # The side whose best order came later goes first. At each price its displayed orders go together, so as to
      # share. A hidden order may have a minimum, so it trades by itself.
      to uncross the book of [series]
      let bid = first single in series.bids
      let offer = first single in series.offers
      when bid exists and offer exists
      let bids = bids_down_to(series, offer.working_price)
      let offers = offers_up_to(series, bid.working_price)
      for each single in (if bid.sequence > offer.sequence then bids + offers else offers + bids)
      then if single = (first other in single.level):
             repeat: find the best price for (each other in single.level where other is displayed)
           if single is live: trade single

      define joint_size(orders: list of single) = sum of single.qty for single in orders

      define enough_for(other: single, orders: list of single) =
        other.minimum <= joint_size(each single in orders where may_meet(other, single))

      # An away price can bar some pairs and not others. Then the order that ranks first goes alone.
      to find the best price for [displayed: list of single]
      let one = first single in displayed
      when one exists
      let best = first other in one.contra where enough_for(other, displayed)
      when best exists
      let others = each other in best.level where enough_for(other, displayed)
      let ones = each single in displayed where (any other in others where may_meet(other, single))
      then if every other in others has (every single in ones has may_meet(other, single)):
             pair off ones with others
           else:
             let leader = first part.order for part in allocation(1, ones)
             for each single in ones:
               if single = leader: take the best price for single

      # `kept` is what each of the others will have left, so that it gives up just its share.
      to pair off [ones: list of single] with [others: list of single]
      let shares = allocation(joint_size(ones), others)
      let kept = each share(part.order, part.order.qty - part.qty) for part in shares
      for each one in allocation(shares.total, ones)
      for each other in in_turn(one.qty, each share(part.order, part.order.qty - part.qty) for part in kept)
      then trade [share(one.order, other.qty)] with [other] at price_between(one.order, other.order)
    readings:
      - id: book-first-in-rank-takes-remainder
        question: A trade leaves a resting order with less than its minimum. Who may take the rest?
        choice: The next order in turn. One that has just been too small waits until the others have had theirs.
        other: The order that ranks first, even if it has had its turn.
        scenario: An order that was too small for a minimum waits until the rest have had their turn
        other_logic:
          # The turns stop at the first that trades, and start again from the top.
          - replace: to uncross the book of [series]
            with: |-
              to uncross the book of [series]
              then repeat: give turns in series

              to give turns in [series]
          - replace: for each single in (if bid.sequence > offer.sequence then bids + offers else offers + bids)
            with: |-
              let untraded = joint_size(bids + offers)
              for each single in (if bid.sequence > offer.sequence then bids + offers else offers + bids)
              when joint_size(bids + offers) = untraded
    unkillable:
      - mutant: "the condition `series is crossed` is dropped"
        reason: A book that is not crossed gives empty lists. The test saves making them on every update.
      - mutant: "`>` becomes `>=` in `bid.sequence > offer.sequence`"
        reason: No two orders share a place in time priority.
      - mutant: "the condition `single is live` is dropped"
        reason: Here trading a filled order does nothing. On a venue with pegs it could move them, under 7.31E(h)(3).
