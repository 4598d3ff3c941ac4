"""Decisions and events, in each output format."""
