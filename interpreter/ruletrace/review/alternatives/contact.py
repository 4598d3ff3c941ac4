"""Which readings a run comes into contact with. The other side of any other could not have changed it."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from ruletrace.diagnostic import Place
from ruletrace.language.observer import Condition, Observer, Operand
from ruletrace.language.passage import Passage
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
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
    pairs = rewritten_clauses(version, venue, reading)
    return any(ours.place in met or not _shows_itself(ours, theirs) for ours, theirs in pairs)


def _shows_itself(ours: Clause, theirs: Clause) -> bool:
    """Whether a run must be seen in our clause before theirs could act otherwise."""
    old, new = ([sides[0] for sides in parse(c.logic).items] if c.logic else [] for c in (ours, theirs))
    # A definition or fact that joins the clause does nothing until changed logic uses it.
    new = [item for item in new if item in old or not _is_inert(item) or any(_title(item) == _title(o) for o in old)]
    if list(map(_title, old)) != list(map(_title, new)):
        return False
    return all(_reports_at_once(one) for one, other in zip(old, new, strict=True) if one != other)


def _is_inert(item: syntax.Item) -> bool:
    return isinstance(item, syntax.Fact) or (isinstance(item, syntax.Definition) and not item.overrides)


def _title(item: syntax.Item) -> object:
    return type(item), [getattr(item, name, None) for name in ("name", "slots", "overrides", "signature", "instead_of")]


def _reports_at_once(item: syntax.Item) -> bool:
    """A loop over nothing reports nothing."""
    if not isinstance(item, syntax.Definition | syntax.Part) or (isinstance(item, syntax.Part) and not item.body):
        return False
    unreported = takewhile(lambda line: not isinstance(line, syntax.When), item.header)
    return not any(isinstance(line, syntax.EachLine) for line in unreported)
