"""Which readings a run comes into contact with. The other side of any other could not have changed it."""

import re
from collections.abc import Iterator, Sequence
from itertools import takewhile

from ruletrace.diagnostic import Place
from ruletrace.language.observer import Condition, Observer, Operand
from ruletrace.language.passage import Passage
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import Parsed, parse
from ruletrace.rulebook.model import Clause, Reading
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.version import Version


class Contact(Observer):
    """`met` has the place of each clause whose logic has run."""

    def __init__(self) -> None:
        self.met: set[Place] = set()

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        self.met.add(passage.place)

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        self.met.add(condition.passage.place)


def other_side(version: Version, reading: Reading) -> Version:
    """Raises RuletraceError where it cannot be taken, as when a reading that is already taken excludes it."""
    return Version(taking(version.rulebook, [reading.id]), version.before, version.as_of)


def open_readings(version: Version, venue: str) -> list[tuple[Clause, Reading]]:
    """Those in force whose other side runs and is not yet taken."""
    readings = ((clause, reading) for clause in version.clauses(venue) for reading in clause.readings)
    return [(clause, one) for clause, one in readings if one.rewrites and one.id not in version.rulebook.taken]


def rewritten_clauses(version: Version, venue: str, reading: Reading) -> Iterator[tuple[Clause, Clause]]:
    """Each as it is, and as it is on the other side. Raises RuletraceError as `other_side` does."""
    pairs = zip(version.clauses(venue), other_side(version, reading).clauses(venue), strict=True)
    return ((ours, theirs) for ours, theirs in pairs if ours.logic != theirs.logic)


def is_reached(version: Version, venue: str, reading: Reading, met: set[Place]) -> bool:
    """Yes where that cannot be told. Raises RuletraceError as `other_side` does."""
    places = gates(version, venue, reading)
    return places is None or not places.isdisjoint(met)


def gates(version: Version, venue: str, reading: Reading) -> set[Place] | None:
    """The clauses of which a run must meet one for the other side to matter. None where that cannot be told."""
    pairs = list(rewritten_clauses(version, venue, reading))
    logics = [*(clause.logic for clause in version.clauses(venue)), version.rulebook.prelude]
    words = {word for logic in logics if logic for word in re.findall(r"\w+", logic.text)}
    return {ours.place for ours, _ in pairs} if all(_shows_itself(*pair, words) for pair in pairs) else None


def _shows_itself(ours: Clause, theirs: Clause, words: set[str]) -> bool:
    """Whether a run must be seen in our clause before theirs could act otherwise."""
    old, new = (parse(c.logic) if c.logic else Parsed((), (), frozenset()) for c in (ours, theirs))
    kept = [sides for sides in new.items if not _is_inert(sides[0], words)]
    if new.faults or [list(map(_title, sides)) for sides in old.items] != [list(map(_title, sides)) for sides in kept]:
        return False
    return all(_reports_at_once(one[0]) for one, other in zip(old.items, kept, strict=True) if one != other)


def _is_inert(item: syntax.Item, words: set[str]) -> bool:
    """Only changed logic can use a name that is not among our logic's `words`."""
    return isinstance(item, syntax.Fact | syntax.Definition) and not words.issuperset(item.name.split())


def _title(item: syntax.Item) -> object:
    return type(item), [getattr(item, name, None) for name in ("name", "slots", "overrides", "signature", "instead_of")]


def _reports_at_once(item: syntax.Item) -> bool:
    """A loop over nothing reports nothing."""
    if not isinstance(item, syntax.Definition | syntax.Part) or (isinstance(item, syntax.Part) and not item.body):
        return False
    unreported = takewhile(lambda line: not isinstance(line, syntax.When), item.header)
    return not any(isinstance(line, syntax.EachLine) for line in unreported)
