"""What `show` and the site both lay beside a provision."""

from collections.abc import Iterable

from ruletrace.language.fault import Span
from ruletrace.review.index import Index
from ruletrace.review.trace.provision_status import Traced
from ruletrace.rulebook.model import Clause


def lines_within(text: str, span: Span) -> range:
    """The lines that the span touches, counted from 0."""
    return range(text.count("\n", 0, span[0]), text[: span[1]].rstrip().count("\n") + 1)


def quoted_lines(one: Traced) -> dict[Clause, list[int]]:
    """The lines of each clause that hold its logic."""
    found: dict[Clause, set[int]] = {}
    for piece in one.pieces:
        found.setdefault(piece.clause, set()).update(lines_within(piece.logic.text, piece.span))
    return {clause: sorted(lines) for clause, lines in found.items()}


def in_version(index: Index, clause: Clause) -> Clause:
    """Quoted logic goes by its latest citation, which an earlier version may not have."""
    return next((other for other in index.version.clauses(clause.venue) if other.place == clause.place), clause)


def scenario_names(one: Traced) -> dict[str, bool]:
    """Those named for it, each with whether it was seen to fail. The search ends at the first that does."""
    named = dict.fromkeys(one.provision.scenarios if one.provision else (), False)
    return named | {scenario.name: True for scenario in one.scenarios}


def is_laid_out(text: str, provisions: Iterable[str | None]) -> bool:
    """Whether the provisions have every word of that text, which then need not be repeated."""
    return "".join(text.split()) in "".join("".join(filter(None, provisions)).split())
