"""A clause's text in; a syntax tree out, with positions and with mirrors expanded."""
