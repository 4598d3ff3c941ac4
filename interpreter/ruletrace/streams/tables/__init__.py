"""Events and decisions in rows and columns: CSV, TSV and xlsx."""
