"""Opens event files and records of decisions, and reads each in its format."""
