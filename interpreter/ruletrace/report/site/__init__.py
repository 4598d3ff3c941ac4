"""The whole rulebook as a static site."""
