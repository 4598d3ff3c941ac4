"""Events in, decisions out; the vocabulary that clauses may read and do."""
