"""Runs the features against another system."""
