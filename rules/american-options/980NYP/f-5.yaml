format: 2
since: pillar-complex-orders
clauses:
  - cite: 980NYP(f)(5)
    summary: Making a habit of ending auctions early with unrelated orders or quotes is misconduct.
    source: 93221acbac8c
    parameters:
      - name: early_end_limit
        type: quantity
        default: 3
        assumed: true
        source: The rule gives no number for a pattern.
    logic: |
      remember early_ends of sender: quantity = 0

      to conclude [auction] after [cause: optional order]
      let sender = cause.sender
      when cause exists and sender exists
      then set sender.early_ends to sender.early_ends + 1
           if sender.early_ends > early_end_limit:
             alert on cause because "{sender} has ended {sender.early_ends} auctions early today"
    readings:
      - id: early-ends-raise-no-alert
        question: What makes a pattern?
        choice: >-
          One MPID ending more auctions early in a day than `early_end_limit`, in any of the four ways. Each further
          one raises an alert, and nothing is blocked.
        other: It is left to surveillance staff, with no count and no alert.
        scenario: Three early ends pass, and the fourth and fifth each raise an alert
        excludes: [responses-are-never-unrelated]
        other_logic:
          - logic: |
              to conclude [auction] after [cause: optional order]
      - id: responses-are-never-unrelated
        question: Which orders and quotes are unrelated?
        choice: All that end an auction early, even a response to it. No event shows a sender's purpose.
        other: All but responses, so that an early end under (f)(3)(B) never counts.
        scenario: An RFR Response at the DBB counts
        other_logic:
          - replace: when cause exists and sender exists
            with: |-
              when cause exists and sender exists
              and not (cause is an eco and cause.strategy = auction.strategy and responds(cause, auction))
