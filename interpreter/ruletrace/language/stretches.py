"""A program that leaves all that touches shared facts to be done elsewhere."""

from dataclasses import dataclass

from ruletrace.diagnostic import Diagnostic
from ruletrace.language.program import Entry, Program


@dataclass(frozen=True)
class Stretch:
    """Statements of one paragraph that read or set a shared fact. `words` are the facts and parameters they name.

    The entry gives yes only if nothing that follows the statements could tell that they were skipped.
    """

    cite: str
    entry: Entry
    attributes: frozenset[str]
    words: frozenset[str]


@dataclass(frozen=True)
class Deferred:
    """`program` skips each stretch, and calls the host's `defer` with its number and variables. Its entry runs it.

    Where a `repeat` ends, `program` calls `idle` with how many `occasions` the host had as its last turn began.
    With an `obstacle`, it may not be run. Nor can it answer the `venue_events`, which are about every class.
    """

    program: Program
    stretches: tuple[Stretch, ...]
    obstacle: Diagnostic | None
    venue_events: frozenset[str]
