"""Breaks each clause in small ways, to see whether its own scenarios notice."""
