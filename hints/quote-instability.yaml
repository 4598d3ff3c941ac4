# The copy's indentation is lost, and two lists have a (D) for this marker to follow.
format: 1
read:
  - words: (E) If the PBBO
    as: 7.31E(h)(3)(E)
