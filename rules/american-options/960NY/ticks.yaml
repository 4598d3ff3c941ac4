format: 2
assumed: The increments of the options industry's penny program. The rule's text is not among the filings.
clauses:
  - cite: 960NY
    summary: >-
      Single-series prices move by $0.01 under $3.00 and $0.05 from there in penny classes, by $0.05 and $0.10 in
      standard classes, and always by $0.01 in all-penny classes.
    logic: |
      a class may have mpv: one of penny, standard, all_penny = penny
        worded "trades in {mpv} increments"

      define tick(price) =
        if class is all_penny then $0.01
        else if class is penny then (if price < $3.00 then $0.01 else $0.05)
        else (if price < $3.00 then $0.05 else $0.10)

      to check [single]
      when round_down(single.price, tick(single.price)) != single.price
      then reject single because "{single.price} is not a multiple of the {tick(single.price)} tick"
