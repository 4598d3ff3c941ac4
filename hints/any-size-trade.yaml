# The copy has lost its underlining.
format: 1
added:
  - words: (of any size)
    every: true
