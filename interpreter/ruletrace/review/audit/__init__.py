"""Compares what a real system did with what its rules require."""
