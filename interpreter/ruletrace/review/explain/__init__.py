"""One order's story, and why a paragraph did not apply to it."""
