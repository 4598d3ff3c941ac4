"""The typed tree as formulas."""
