format: 2
assumed: Customer priority and size pro rata follow NYSE's description of the market. The details are recalled.
clauses:
  - cite: 964NYP
    topic: allocation
    summary: >-
      At one price, displayed Customers are filled by time, other displayed interest by size pro rata, and hidden
      interest last, by time. No specialist has an entitlement.
    logic: |
      define allocation(qty: quantity, orders: list of order)
      let displayed = each order in orders where order is displayed
      let customers = in_turn(qty, each order.claim for order in displayed where order is customer)
      let others = pro_rata(qty - customers.total, each order.claim for order in displayed where order is not customer)
      let hidden = each order.claim for order in orders where order is not displayed
      as customers + others + in_turn(qty - customers.total - others.total, hidden)

      # Shares round down. What that leaves goes one contract each, by size still unfilled and then by time.
      define pro_rata(qty: quantity, claims: list of claim)
      let total = claims.total
      let shared = lesser of qty, total
      let sharing = each claim in claims where claim.qty > 0
      let whole = each share(claim.order, round_down(claim.qty * shared / total, 1)) for claim in sharing
      let odd = each share(claim.order, 1) for claim in sharing
                sorted by claim.qty - round_down(claim.qty * shared / total, 1) descending then claim.order.sequence
      as combined(whole + in_turn(shared - whole.total, odd))

      define minimum of order = if order is aon or order is fok then order.qty else (lesser of order.min_qty, order.qty)

      define claim of order = share_of_at_least(order, order.qty, order.minimum)
