format: 2
clauses:
  - cite: 2(a)
    summary: An order trades with the resting orders that its price reaches, best price first and then earliest first.
    logic: |
      # `contra` is already ranked by price and then time.
      to process [single]
      for each other in single.contra
      when single is live
      let qty = lesser of single.qty, other.qty
      then trade single with [share(other, qty)] at other.price
    readings:
      - id: trade-at-the-midpoint
        question: The paragraph names no price. At which do two orders trade when their limits overlap?
        choice: The resting order's.
        other: Halfway between the two.
        scenario: The trade is at the resting order's price
        other_logic:
          - replace: at other.price
            with: at (single.price + other.price) / 2

  - cite: 2(b)
    summary: What does not trade rests in the book at its limit.
    logic: |
      to process [single]
      when single is live
      then rest single at single.price
