"""Which readings a run comes into contact with. The other side of any other could not have changed it."""

from collections.abc import Iterator, Sequence
from itertools import takewhile

from ruletrace.citation import rule_of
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
    places = gates(version, venue, reading)
    return places is None or not places.isdisjoint(met)


def gates(version: Version, venue: str, reading: Reading) -> set[Place] | None:
    """The clauses of which a run must meet one for the other side to matter. None where that cannot be told."""
    ours = [(clause, item) for clause in version.clauses(venue) for item in _items(clause)]
    places: set[Place] = set()
    for clause, rewritten in rewritten_clauses(version, venue, reading):
        old, new = _items(clause), _items(rewritten)
        if rewritten.logic and parse(rewritten.logic).faults:
            return None
        for item in (*(one for one in old if one not in new), *(one for one in new if one not in old)):
            if (found := _beside(item, clause, ours)) is None:
                return None
            places |= found
    return places


def _items(clause: Clause) -> list[syntax.Item]:
    return [item for sides in parse(clause.logic).items for item in sides] if clause.logic else []


def _beside(item: syntax.Item, clause: Clause, ours: list[tuple[Clause, syntax.Item]]) -> set[Place] | None:
    """Our clauses that are seen at work whenever this item of `clause` could be."""
    namesakes = [(holder, other) for holder, other in ours if _name(other) == _name(item)]
    if not namesakes and not (isinstance(item, syntax.Part) and item.opener == "on"):
        # Only changed logic can use a name that ours does not have.
        return set() if _name(item) and not getattr(item, "across_days", None) else None
    if isinstance(item, syntax.Part):
        # Another rule's parts may be switched off while this one's are not.
        namesakes = [pair for pair in namesakes if rule_of(pair[0].cite) == rule_of(clause.cite)]
    seen = [(holder, other) for holder, other in namesakes if _reports_at_once(other)]
    if any(holder is clause and _title(other) == _title(item) for holder, other in seen):
        return {clause.place}
    if isinstance(item, syntax.Part) and not any(_slots(other) == _slots(item) for _, other in seen):
        return None
    return {holder.place for holder, _ in seen} or None


def _name(item: syntax.Item) -> object:
    return (item.opener, item.signature.phrase) if isinstance(item, syntax.Part) else getattr(item, "name", None)


def _slots(item: syntax.Item) -> object:
    return [slot.type for slot in item.signature.slots] if isinstance(item, syntax.Part) else None


def _title(item: syntax.Item) -> object:
    return type(item), [getattr(item, name, None) for name in ("name", "slots", "overrides", "signature", "instead_of")]


def _reports_at_once(item: syntax.Item) -> bool:
    """A loop over nothing reports nothing."""
    if not isinstance(item, syntax.Definition | syntax.Part) or (isinstance(item, syntax.Part) and not item.body):
        return False
    unreported = takewhile(lambda line: not isinstance(line, syntax.When), item.header)
    return not any(isinstance(line, syntax.EachLine) for line in unreported)
