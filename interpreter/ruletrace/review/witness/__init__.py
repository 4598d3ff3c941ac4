"""Searches for small streams of events on which two sides of a rule change differ."""
