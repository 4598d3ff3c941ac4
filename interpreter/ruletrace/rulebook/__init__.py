"""Loads rule files, checks them against the schema, and picks a version."""
