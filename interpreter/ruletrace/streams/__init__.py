"""Event files in, decision files out."""
