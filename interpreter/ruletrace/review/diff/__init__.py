"""What a rule change does to the text, the logic and the trades."""
