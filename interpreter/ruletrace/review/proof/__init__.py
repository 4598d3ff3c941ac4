"""What a solver can say of the typed tree: that an edit changes nothing, and that a guarantee holds."""
