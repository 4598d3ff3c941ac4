# The copy has lost its underlining, and one opening bracket. Only additions that the text itself shows are marked.
format: 1
deleted:
  # The second (e) is the earlier auction. Its closing bracket is still there.
  - words: (e) Electronic
    after: After COA allocations
new:
  - 980NY(e)
added:
  # These words take the place of the deleted (c)(ii)(A), under what was a bare heading.
  - words: The CME will accept
    after: Complex Orders During Core Trading.
    to: can trade at that price.
  # A new heading and marker over the old (c)(ii)(B), and a first sentence in place of the deleted one.
  - words: (iii) Electronic Complex Orders in
    to: ranked in the Consolidated Book.
  # The earlier (c)(ii) had no words for this to refer to.
  - words: according to paragraph (c)(ii) above
  - words: ;
    after: leg of the order must;
read:
  - words: A COA-eligible order will reside
    as: 980NY(e)(3)
