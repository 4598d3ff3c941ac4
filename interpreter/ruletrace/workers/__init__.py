"""Shares a stream among processes or machines by class, and puts the results together again."""
