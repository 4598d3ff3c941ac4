"""An exchange rulebook that runs."""
