format: 2
clauses:
  - cite: 242.201(b)
    kind: heading
    summary: The short sale price test.
    source: e3b0c44298fc

  - cite: 242.201(b)(1)
    summary: A trading center must have, and enforce, procedures that do the following.
    source: 81a536ce1a06

  - cite: 242.201(b)(1)(i)
    summary: >-
      Once a stock is down 10% or more on its prior close, a short sale may not trade or be shown at or under the
      national best bid.
    source: 17b8e7dce6d6
    logic: |
      an order may have marking: one of long, short, short_exempt
        from tag 54: "5" is short, "6" is short_exempt
      a quote may have marking: one of long, short, short_exempt
      a class may have prior_close: price at least $0.0001

      define steep_fall(price) =
        class.prior_close exists and class.prior_close - price >= 10% * class.prior_close

      define short_sale of single = single is sell and (single is short or single is short_exempt)

      define barred(single, price)
      let bid = single.series.national_best_bid
      as class is under_price_test and single is short_sale and bid exists and price <= bid

      define may_not_execute(single, price) = barred(single, price)

      # `unchanged` is a replacement at the same price and no larger. It offers nothing new.
      to check [single]
      when barred(single, single.price) and single is not unchanged
      then reject single because "a short sale must be above the national best bid of {single.series.national_best_bid}"

      override may_meet(single, other: single) in 7.37E
      when any party in [single, other] where may_not_execute(party, price_between(single, other))
      as no
      because "a short sale may not trade at or under the national best bid"

      override routable of single in 7.37E
      when may_not_execute(single, single.price)
      as no
      because "a short sale may not be sent to trade at the national best bid"

      sequence check [order] = 7.31E, 242.201, 240.15c3-5
    phrases:
      the prior day's closing price is {price}: the class has a prior close of {price}
      short sale order: order
      enters short sale order {id} to {terms}: enters order {id} to {terms}, marked short
      enters non-displayed short sale order {id} to {terms}: enters order {id} to {terms}, marked short and non-displayed
    readings:
      - id: short-priced-above-the-bid
        question: How is a short sale that arrives at or under the bid kept from trading there?
        choice: It is rejected on its limit price, even if it is hidden or pegged.
        other: It is accepted, and works at its peg, or else one tick above the bid that it found.
        scenario: A non-displayed or pegged short sale is judged on its limit
        excludes: [short-every-replacement-is-tested]
        other_logic:
          - remove: to check [single] ... {single.series.national_best_bid}"
          - replace: when may_not_execute(single, single.price)
            with: when may_not_execute(single, single.price) or single is raised
          - logic: |
              define raised of single =
                single is short_sale and single is not discretionary_peg and single.working_price > single.price

              to process [single]
              let bid = single.series.national_best_bid
              when barred(single, single.price) and single is not discretionary_peg and bid exists
              then price single at (bid + tick(bid))

              sequence process [single] = 242.201, 7.31E, 7.37E

              to place [single], instead of 7.37E
              when single is live and single is raised
              then if single is hidden: rest single at single.working_price undisplayed
                   else: rest single at single.working_price
          - in: 242.201(b)(1)(iii)(A)
            replace: single.price > bid
            with: single.working_price > bid
      - id: short-barred-order-is-cancelled
        question: What becomes of a resting short sale that the test bars?
        choice: It keeps its place, is not routed, and trades once the bid is under it.
        other: It is cancelled.
        scenario: A non-displayed short sale waits while the bid is at its price
        other_logic:
          - logic: |
              on update of [series]
              when class is under_price_test
              for each single in series.offers
              when may_not_execute(single, single.working_price)
              then cancel single because "a short sale may not rest at or under the national best bid"

              sequence update of [series] = 7.31E(h)(3)(D), 7.31E(h), 7.37E, 7.31E(h)(3)(B), 242.201

              to impose the price test
              for each series in class.series
              then look again at series
      - id: short-every-replacement-is-tested
        question: May a short sale that the bid has reached be made smaller?
        choice: Yes. Only a new price or a larger size is tested as a new order is.
        other: No. Every replacement is tested.
        scenario: A short sale that the bid has reached may shrink but not grow
        other_logic:
          - remove: and single is not unchanged
      - id: short-no-close-no-fall
        question: Which close counts on a day for which the input gives none?
        choice: The last one given. A stock that never had one is never restricted.
        other: None, so that no fall can be found that day.
        scenario: A closing price stands until another is given
        does_not_run: >-
          A class's field keeps its value across days, and no trigger tells of a `class` event. So logic cannot tell a
          close that was given again from one that was left standing.

  - cite: 242.201(b)(1)(ii)
    summary: The test lasts for the rest of that day and all of the next, whenever there is a national best bid.
    source: a3dfca94e7cd
    logic: |
      remember fell_today of class: boolean = no, across days
      remember fell_yesterday of class: boolean = no

      define under_price_test of class = class is fell_today or class is fell_yesterday

      to impose the price test
      then set class.fell_today to yes

      on start of the day
      then set class.fell_yesterday to class.fell_today
           set class.fell_today to no

      sequence start of the day = 7.31E, 242.201
    readings:
      - id: short-next-calendar-day
        question: Which is the following day?
        choice: The next trading day in the input, however many dates lie between.
        other: The next date in the calendar.
        scenario: A decrease on Friday restricts Monday
        other_logic:
          - replace: set class.fell_today to yes
            with: |-
              set class.fell_today to yes
              set class.day_of_fall to now - time_of_day
          - replace: set class.fell_yesterday to class.fell_today
            with: set class.fell_yesterday to (class is fell_today and class is a_day_after_the_fall)
          - logic: |
              remember day_of_fall of class: optional time = none, across days

              # Midnights are 23 to 25 hours apart, as the clocks change.
              define a_day_after_the_fall of class =
                class.day_of_fall exists and now - time_of_day - class.day_of_fall < 36h
      - id: short-second-fall-adds-no-day
        question: Does another fall on the following day start the period again?
        choice: Yes.
        other: No. It ends with that day, and the second fall is not announced.
        scenario: A second decrease starts the period again
        other_logic:
          - in: 242.201(b)(3)
            replace: class is not fell_today
            with: class is not under_price_test

  - cite: 242.201(b)(1)(iii)
    summary: The procedures must still allow two things.
    source: 65bdc4e2a1ac

  - cite: 242.201(b)(1)(iii)(A)
    summary: A displayed short sale may trade at any price if it was above the national best bid when first shown.
    source: 9b7451366856
    logic: |
      remember shown_above_bid of single: boolean = no

      to place [single]
      let bid = single.series.national_best_bid
      then set single.shown_above_bid to (single is displayed and (bid is missing or single.price > bid))

      sequence place [single] = 7.31E, 7.37E, 242.201

      override may_not_execute(single, price) in 242.201(b)(1)(i)
      when single is shown_above_bid
      as no
      because "it was above the national best bid when first displayed"
    readings:
      - id: short-no-bid-no-exception
        question: Was an order above the bid if there was no bid when it was shown?
        choice: Yes. It took no bid, which is what the exception looks for.
        other: No. There was nothing for it to be above.
        scenario: A short sale displayed when there was no bid may trade at a later one
        other_logic:
          - replace: bid is missing or
            with: bid exists and
      - id: short-first-display-decides
        question: Is a replacement a new display?
        choice: Yes, if it loses its time by a new price or a larger size.
        other: No. The first display decides for the order's whole life.
        scenario: A new price is a new display
        other_logic:
          - replace: then set single.shown_above_bid
            with: |-
              when single is not placed_before
              then set single.placed_before to yes
                   set single.shown_above_bid
          - logic: |
              remember placed_before of single: boolean = no
    unkillable:
      - mutant: "`no` becomes `yes` in `remember shown_above_bid of single: boolean = no`"
        reason: Only an arriving order or a peg trades without having been placed, and neither can do so at or under the bid.

  - cite: 242.201(b)(1)(iii)(B)
    summary: An order marked short exempt may trade and be shown at any price.
    source: 427d176cfc0d
    logic: |
      override barred(single, price) in 242.201(b)(1)(i)
      when single is short_exempt
      as no
      because "it is marked short exempt"

  - cite: 242.201(b)(2)
    kind: narrative
    summary: The trading center must keep checking that its procedures work, and mend them. This is oversight, and decides no order.
    source: d0ec82e4478b

  - cite: 242.201(b)(3)
    summary: The listing market decides whether the stock has fallen that far, and makes it known at once.
    source: 97db632e12a9
    logic: |
      message short_sale_restriction

      on underlying trade [print]
      when class is covered_security and steep_fall(print.price) and class is not fell_today
      then impose the price test
           publish "short_sale_restriction" for the class
    provisions:
      - source: 97db632e12a9
        says: A fall of 10% in a covered security is found, and announced at once.
        logic:
          - all
          - 242.201(b)(1)(i): define steep_fall
        scenario: A decrease of 10% is announced, once
    readings:
      - id: short-only-regular-last-sales-count
        question: Which trades does the listing market look at?
        choice: Every `underlying_trade`, at any hour and from any market. A fill here counts only when reported as one.
        other: Only last-sale eligible trades from 09:30 to 16:00.
        scenario: Any reported trade counts
        other_logic:
          - replace: when class is covered_security
            with: |-
              when print is last_sale_eligible and time_of_day >= 09:30 and time_of_day <= 16:00
              and class is covered_security
    unkillable:
      - mutant: "`impose the price test` and `publish \"...\" for the class` are swapped"
        reason: The first only sets a fact, which the message does not read.
