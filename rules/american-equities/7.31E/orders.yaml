format: 2
assumed: The filing leaves these parts out. This is the least that any venue does with orders and instructions.
clauses:
  - cite: 7.31E
    topic: orders
    summary: >-
      An order is checked, accepted and then processed. It can be cancelled or replaced while it is open, and ends
      with the day unless it is GTC. IOC and FOK orders never rest.
    same_as: {venue: american-options, cite: 900.3NYP, topic: orders}

  - cite: 7.31E
    topic: this venue
    summary: Only stocks trade here. As Regulation NMS has it, prices move by $0.01 from $1.00 and by $0.0001 below.
    logic: |
      to check [order]
      when order is complex
      then reject order because "this venue has no complex orders"

      on cross of [eco] with [contra: eco]
      then for each side in [eco, contra]: check side

      on receipt of [request] to create [strategy]
      then reject request because "this venue has no complex orders"

      to check [single]
      when single.series is an option
      then reject single because "{single.series} is not a stock"

      define tick(price) = if price < $1.00 then $0.0001 else $0.01

      to check [single]
      when round_down(single.price, tick(single.price)) != single.price
      then reject single because "{single.price} is not a multiple of the {tick(single.price)} tick"

      sequence place [single] = 7.31E, 7.37E

      sequence take the best price for [single] = 7.37E, 7.31E

      sequence update of [series] = 7.31E(h)(3)(D), 7.31E(h), 7.37E, 7.31E(h)(3)(B)
    unkillable:
      - mutant: "`<` becomes `<=` in `price < $1.00`"
        reason: A price of exactly $1.00 is a multiple of both ticks.
