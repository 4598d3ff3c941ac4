format: 2
clauses:
  - cite: 6.41P-O(c)
    kind: heading
    summary: The Intrinsic Value Checks, on offers.
    source: dba85625f9d2

  - cite: 6.41P-O(c)(1)
    since: any-size-trade
    summary: A put's Intrinsic Value is its strike less the stock's last Primary Market trade, of any size.
    source: a6539fca2f66
    logic: |
      define put_value of option = option.strike - class.last_trade

  - cite: 6.41P-O(c)(1)
    until: any-size-trade
    summary: A put's Intrinsic Value is its strike less the stock's last sale on its Primary Market.
    source: 3b794b306f31
    logic: |
      define put_value of option = option.strike - class.last_eligible_trade

  - cite: 6.41P-O(c)(2)
    since: any-size-trade
    summary: A call's Intrinsic Value is the stock's last Primary Market trade, of any size, less its strike.
    source: f820956188da
    logic: |
      define call_value of option = class.last_trade - option.strike

  - cite: 6.41P-O(c)(2)
    until: any-size-trade
    summary: A call's Intrinsic Value is the stock's last sale on its Primary Market less its strike.
    source: 48aa9348a530
    logic: |
      define call_value of option = class.last_eligible_trade - option.strike

  - cite: 6.41P-O(c)(3)
    summary: An ISO to sell is exempt from this check.
    source: 29e2678cbf53
    logic: |
      # The check that this sets aside reaches only offers.
      to check the price of [single] in [option], instead of 6.41P-O(c)(4)(A)
      when single is iso
      then note "the Intrinsic Value Check does not apply to an ISO"
    guarantees:
      - says: The price checks never refuse an ISO to sell.
        logic: |
          before refuse [single] because [reason: text]
          when single is sell
          that single is not iso

  - cite: 6.41P-O(c)(4)
    kind: heading
    summary: The check itself.
    source: 4da9490e293b

  - cite: 6.41P-O(c)(4)(A)
    summary: An offer is refused at or below the option's Intrinsic Value less a threshold.
    source: 5a0a0fff961f
    parameters:
      - name: intrinsic_threshold
        type: percentage
        default: 10%
        least: 0%
        assumed: true
        source: Set by Trader Update.
    logic: |
      define intrinsic_value of option = if option is put then option.put_value else option.call_value

      to check the price of [single] in [option]
      when single is sell
      let bound = to_the_tick(option.intrinsic_value - intrinsic_threshold * option.threshold_basis)
      when bound exists and single.price <= bound
      then refuse single
             because "{single.price} is not above {bound}, its Intrinsic Value less the threshold, rounded down to the tick"

  - cite: 6.41P-O(c)(4)(B)
    summary: >-
      The threshold is a percentage of the NBB. Straight after an auction it is of the auction price, or failing that
      the lower collar. The NBB is taken as published. With no Intrinsic Value there is no check.
    source: 2f5d32ff3cc4
    logic: |
      define threshold_basis of option = option.auction_basis otherwise option.nbb
    phrases:
      the threshold percentage is {percentage}: the intrinsic threshold is set to {percentage}
      an Auction Price of: an auction price of
      a lower Auction Collar of: a lower collar of
    provisions:
      - source: b523607e0778
        says: The percentage is taken of the NBB.
        logic:
          - option.nbb
          - 6.41P-O(c)(4)(A): intrinsic_threshold * option.threshold_basis
        scenario: The threshold is a percentage of the NBB
      - source: c229fb2beb74
        says: As a series opens, the Auction Price comes first, then the lower Auction Collar, then the NBB.
        logic:
          - option.auction_basis otherwise option.nbb
          - 6.41P-O(a)(1): set series.auction_basis to (price otherwise lower_collar)
        scenario: After an Auction the threshold follows the Auction Price, else the lower Auction Collar, else the NBB
      - source: cd14a37f40c8
        says: An away bid counts for as long as it is published, even if an ISO has swept it.
        limits:
          - 6.41P-O(c)(4)(A): option.threshold_basis
        widened: (if (any other in option.offers where other is iso and other is reaches_away) then option.bid else option.threshold_basis)
        scenario: The NBBO is not adjusted for an away bid that an ISO has swept
      - source: c94322c4f787
        says: An offer passes when there is no Intrinsic Value to hold it against.
        limits:
          - 6.41P-O(c)(4)(A): bound exists and single.price <= bound
        widened: (bound is missing or single.price <= bound)
        scenario: An offer is not checked until there is an Intrinsic Value
    readings:
      - id: check-adjusted-nbbo-means-another-correction
        question: The filing does not define an adjusted NBBO. What is it?
        choice: >-
          One that leaves out away prices which the exchange knows to have been taken. The check uses them as published.
        other: One with any other correction, such as for a crossed market. The check makes none of those either.
        scenario: The NBBO is not adjusted for an away bid that an ISO has swept
        does_not_run: >-
          It names no behaviour of its own. Whichever correction is meant, the check leaves it out and reads the
          published NBB.
      - id: check-zero-threshold-without-nbb
        question: What if there is no NBB?
        choice: The check is not applied.
        other: The threshold is zero.
        scenario: With no NBB an arriving offer is not checked
        other_logic:
          - replace: option.nbb
            with: (option.nbb otherwise $0)
      - id: check-auction-price-outlasts-opening
        question: For how long after an auction is its price the basis?
        choice: Only for the check of what is in the book as the series opens.
        other: For orders that arrive shortly afterwards too. The text gives no length, so one second stands in for it.
        scenario: An order that arrives after the opening is back on the NBB
        other_logic:
          - in: 6.41P-O(a)(1)
            replace: set series.auction_basis to none
            with: |-
              set series.auction_basis_ends to now + 1s
              after 1s:
                if series.auction_basis_ends = now: set series.auction_basis to none
          - logic: |
              remember auction_basis_ends of series: optional time = none
      - id: check-nbb-taken-before-cancels
        question: At an opening with no price of its own, can a bid that fails its own check be the NBB?
        choice: No. Bids are checked first, and the NBB is taken from what is left.
        other: Yes. The NBB is taken before anything is cancelled.
        scenario: A bid that fails at the opening does not set the NBB for the offers
        other_logic:
          - replace: option.auction_basis
            with: option.auction_basis otherwise option.opening_nbb
          - logic: |
              remember opening_nbb of series: optional price = none
          - in: 6.41P-O(a)(1)
            replace: "for each single in series.bids + series.offers: run the price checks on single"
            with: |-
              set series.opening_nbb to series.nbb
              for each single in series.bids + series.offers: run the price checks on single
              set series.opening_nbb to none
