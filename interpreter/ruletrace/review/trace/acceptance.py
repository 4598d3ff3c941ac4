"""Records that clauses have been brought up to date with their official text."""

from collections.abc import Iterable

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted
from ruletrace.review.index import known_citation
from ruletrace.review.trace.official import Official
from ruletrace.rulebook.clause_editor import Edit, set_fields
from ruletrace.rulebook.model import Clause, Rulebook


def accept(rulebook: Rulebook, official: Official, citations: Iterable[str]) -> int:
    """Gives the number of clauses changed. Raises RuletraceError with nothing written."""
    edits = []
    for typed in citations:
        citation = known_citation(rulebook, typed)
        clauses = [c for c in rulebook.own_clauses if c.is_under(citation)]
        if not clauses:
            raise RuletraceError(Diagnostic(f"{quoted(citation)} is inherited", help="accept it where it is written"))
        if absent := [filing for filing in official.absent if any(c.venue == filing.venue for c in clauses)]:
            raise RuletraceError(*map(official.absence, absent))
        if not any(official.wordings(clause) or clause.source or clause.drifted for clause in clauses):
            raise RuletraceError(Diagnostic(f"no filing has {quoted(citation)}, so there is no text to accept"))
        edits += [edit for clause in clauses for edit in _edits(clause, official)]
    set_fields(rulebook.root, edits)
    return len({edit.clause.place for edit in edits})


def _edits(clause: Clause, official: Official) -> list[Edit]:
    wanted = official.fingerprints(clause)
    values = {
        "source": wanted.source if wanted else None,
        "source_before": wanted.source_before or None if wanted else None,
        "drifted": None,
    }
    return [Edit(clause, key, value) for key, value in values.items() if (getattr(clause, key) or None) != value]
