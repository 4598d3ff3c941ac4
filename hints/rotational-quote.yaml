# The copy has lost its underlining.
format: 1
added:
  - words: Upon receipt of the Auction Trigger
    to: to continuous trading.
  - words: T
    after: has been sent, t
  - words: (A)
    after: Auction is conducted. (D
