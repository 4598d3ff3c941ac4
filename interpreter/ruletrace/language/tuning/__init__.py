"""Rewrites a compiled module as faster Python that does the same. It knows Python, and nothing of any rule."""
