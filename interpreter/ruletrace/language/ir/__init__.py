"""The typed tree: what a rulebook means. Whatever needs that reads it here."""
