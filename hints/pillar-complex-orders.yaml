# The copy has lost its underlining.
format: 1
new:
  - 980NYP
  # Only the sentence that limits the rule's scope is printed.
  - 980NY
added:
  # A reference to the new rule cannot be older than the rule.
  - words: or 980NYP(f)
