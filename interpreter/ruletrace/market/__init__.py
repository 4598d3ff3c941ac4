"""Market mechanisms that know no rule."""
