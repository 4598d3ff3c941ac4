"""Questions about a rulebook."""
