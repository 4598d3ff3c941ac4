"""A typed tree in; a typed tree out. `compiler.passes` gives their order."""
