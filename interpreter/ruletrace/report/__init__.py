"""The site, and single pages in its style."""
