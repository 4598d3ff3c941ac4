"""The steps, by subject. Each module has one `step` registry, of actions or of outcomes."""
