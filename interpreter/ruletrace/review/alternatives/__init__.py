"""What would change if the other side of a reading were taken."""
