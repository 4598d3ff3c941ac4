"""A second opinion on a run. It sees only events and decisions, and shares no logic with the engine or the clauses."""
