"""The paragraphs that differ between two sides, and how."""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import SequenceMatcher
from functools import cache, cached_property
from operator import itemgetter
from pathlib import Path
from typing import TYPE_CHECKING, Literal, TypeAlias

from ruletrace.citation import text_order
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.likeness import Pairing
from ruletrace.review.diff.counterparts import COUNTERPART, Entry
from ruletrace.review.diff.logic import Edit, logic_edits, variables_renamed
from ruletrace.review.diff.provision_changes import ProvisionChange, mismatch, provision_changes
from ruletrace.review.diff.renames import Rename, renames_between
from ruletrace.review.diff.shapes import Twins, shapes_in
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.rulebook.model import Clause, Parameter, Provision
from ruletrace.rulebook.parameters import format_value
from ruletrace.rulebook.version import Version

if TYPE_CHECKING:
    from ruletrace.filing.importer import Imported

Kind: TypeAlias = Literal["added", "removed", "amended", "renumbered"]
# The official text of a clause in a version, where it is at hand.
OfficialText: TypeAlias = Callable[[Clause, Version], str | None]


@dataclass(frozen=True)
class Change:
    """`edits` are to the logic and the parameters. `remarks` are to names, readings and all else that is not logic.

    `heir_to` is another paragraph that the change removes or rewrites, and whose earlier words are much like these.
    """

    kind: Kind
    old: Entry | None
    new: Entry | None
    text_changed: bool
    edits: tuple[Edit, ...] = ()
    remarks: tuple[Edit, ...] = ()
    heir_to: str | None = None
    provisions: tuple[ProvisionChange, ...] = ()

    @property
    def entry(self) -> Entry:
        entry = self.new or self.old
        assert entry
        return entry

    @property
    def was(self) -> str | None:
        return self.old.citation if self.old and self.new and self.old.citation != self.new.citation else None

    @property
    def official(self) -> tuple[str, str] | None:
        """The rule's own words, where each side that has the paragraph has them."""
        old, new = ((entry.official if entry.clause else entry.text) if entry else "" for entry in (self.old, self.new))
        return None if old is None or new is None else (old, new)

    @cached_property
    def is_of_summaries(self) -> bool:
        """Whether its redline is: the official words are lacking, or only the summary was edited."""
        return not self.official or (self.text_changed and not words_differ(*self.official))

    @property
    def texts(self) -> tuple[str, str]:
        if self.official and not self.is_of_summaries:
            return self.official
        return self.old.text if self.old else "", self.new.text if self.new else ""

    @property
    def not_modelled(self) -> list[tuple[str, Provision]]:
        """What no comparison of outcomes can see, under the side that has it."""
        sides = {"old": self.old, "new": self.new}
        clauses = {side: entry.clause for side, entry in sides.items() if entry and entry.clause}
        found = {(one.says, one.why_not): (side, one) for side, c in clauses.items() for one in _not_modelled(c)}
        return list(found.values())

    @property
    def warning(self) -> str | None:
        if not (self.old and self.new and (self.old.logic or self.new.logic)):
            return None
        if self.edits and self.text_changed and self.official and self.is_of_summaries:
            return "the logic and the summary changed, and the official text did not"
        return mismatch(self.text_changed, bool(self.edits))

    @property
    def warnings(self) -> list[str]:
        """The paragraph's own or, failing that, those of its provisions."""
        each = [f"in provision {one.number or one.was}, {one.warning}" for one in self.provisions if one.warning]
        return [self.warning] if self.warning else each


def rulebook_changes(comparison: Comparison, official: OfficialText) -> list[Change]:
    renames = cache(lambda venue: renames_in(comparison, venue))
    later = cache(lambda venue: {one.old: one.new for one in renames(venue)})
    old = _entries(comparison.old, comparison, official, shapes_in(comparison.old.edition, later))
    new = _entries(comparison.new, comparison, official, shapes_in(comparison.new.edition))
    pairing = Pairing(old, new)
    if comparison.kind == "filing":
        # The rule files say which paragraph is which, so nothing is guessed.
        pairing.by_key(lambda entry: entry.clause and entry.clause.place)
    elif comparison.kind == "rules":
        pairing.by_likeness(COUNTERPART)
    else:
        known = comparison.old.rulebook.filings
        pairing.by_key(lambda entry: entry.name, lambda entry: _earlier_name(entry, known))
        pairing.by_content()
        pairing.by_likeness()
    pairing.by_name()
    changes = _changes(pairing, lambda one, other: _text_changed(one, other, comparison), renames)
    if comparison.kind == "rules":
        return [replace(c, kind="amended") if c.kind == "renumbered" else c for c in changes]
    edits = [(change.old, change.new, change.edits) for change in changes]
    changes = [replace(change, provisions=provision_changes(change.old, change.new, edits)) for change in changes]
    return _with_heirs(changes) if comparison.kind == "filing" else changes


def read_texts(paths: Sequence[Path], rule: str | None, root: Path) -> "Imported":
    """One file is a filing; of each of two, the text as amended is taken."""
    from ruletrace.filing.hints import hints_for
    from ruletrace.filing.importer import import_filing, import_versions

    hints = [hints_for(root, path.stem) for path in paths]
    return import_versions(paths[0], paths[1], rule, *hints) if paths[1:] else import_filing(paths[0], rule, *hints)


def text_changes(imported: "Imported") -> list[Change]:
    old, new = (
        {Entry(None, p.citation, p.text): p for p in imported.paragraphs if p.version == version}
        for version in ("before", "after")
    )
    pairing = Pairing(list(old), list(new))
    pairing.by_key(lambda entry: entry.citation, lambda entry: new[entry].was)
    pairing.by_name()
    return _with_heirs(_changes(pairing, lambda one, other: words_differ(one.text, other.text)))


def words_differ(old: str, new: str) -> bool:
    """Spacing and the style of quotation marks are layout."""
    return old != new and fingerprint(old) != fingerprint(new)


def renames_in(comparison: Comparison, venue: str) -> list[Rename]:
    sides = comparison.old, comparison.new
    if comparison.kind == "rules" or not comparison.shared([venue]):
        return []
    ours, theirs = ([clause.logic.text for clause in side.clauses([venue]) if clause.logic] for side in sides)
    return renames_between(comparison.old.edition, comparison.new.edition, venue) if ours != theirs else []


def _entries(
    side: Side, comparison: Comparison, official: OfficialText, shapes: Callable[[Clause], tuple[Twins, ...]]
) -> list[Entry]:
    entries = []
    for clause in side.clauses(comparison.venues):
        text = clause.text or official(clause, side.edition.version)
        venue = comparison.venues[0] if side.rule else clause.venue
        entries.append(Entry(venue, clause.cite, clause.summary, text, clause, shapes))
    return entries


def _earlier_name(entry: Entry, known: Collection[str]) -> tuple[object, ...] | None:
    """A draft may state a renumbering, under a filing that the other side does not have."""
    was = entry.clause.was if entry.clause else None
    if not was or was.until in known or was.cite == entry.citation:
        return None
    return entry.venue, was.cite, entry.name[2]


def _changes(
    pairing: Pairing[Entry],
    text_changed: Callable[[Entry, Entry], bool],
    renames: Callable[[str], Sequence[Rename]] = lambda venue: (),
) -> list[Change]:
    changes = [_change("removed", entry, None, True) for entry in pairing.removed]
    changes += [_change("added", None, entry, True) for entry in pairing.added]
    turns = dict(_turns_changed(pairing))
    for new, old in pairing.earlier.items():
        kind: Kind = "amended" if old.citation == new.citation else "renumbered"
        change = _change(kind, old, new, text_changed(old, new), renames(new.venue) if new.venue else ())
        if new in turns:
            change = replace(change, edits=(*change.edits, turns[new]))
        if change.was or change.text_changed or change.edits or change.remarks:
            changes.append(change)
    return sorted(changes, key=lambda c: (c.entry.venue or "", text_order(c.entry.citation), c.entry.name[2] or ""))


def _turns_changed(pairing: Pairing[Entry]) -> Iterator[tuple[Entry, Edit]]:
    """Clauses with one citation act in the order of their file, so moving one changes the logic."""
    places: dict[object, list[tuple[int, int, Entry]]] = defaultdict(list)
    for new, old in pairing.earlier.items():
        if old.clause and new.clause and new.logic and old.citation == new.citation:
            files = new.venue, new.citation, old.clause.path, new.clause.path
            places[files].append((old.clause.place.line, new.clause.place.line, new))
    for group in places.values():
        before, after = ([entry for *_, entry in sorted(group, key=itemgetter(side))] for side in (0, 1))
        kept = SequenceMatcher(None, before, after, autojunk=False).get_matching_blocks()
        for entry in set(after).difference(*(after[start : start + size] for _, start, size in kept)):
            was, now = (f"{side.index(entry) + 1} of {len(side)}" for side in (before, after))
            yield entry, Edit(f"turn among the clauses of {entry.citation}", was, now)


def _with_heirs(changes: list[Change]) -> list[Change]:
    """A filing may delete a run of paragraphs and add it again in another order, and state no renumbering."""
    rewritten = [change for change in changes if change.text_changed and not change.was]
    pairing = Pairing([c.old for c in rewritten if c.old], [c.new for c in rewritten if c.new])
    pairing.by_likeness()
    sources = {new: old.citation for new, old in pairing.earlier.items() if old.citation != new.citation}
    return [replace(c, heir_to=sources[c.new]) if c.new in sources else c for c in changes]


def _change(
    kind: Kind, old: Entry | None, new: Entry | None, text_changed: bool, renames: Sequence[Rename] = ()
) -> Change:
    clauses = [entry.clause if entry else None for entry in (old, new)]
    edits = (*logic_edits(old, new), *_differences(*map(_parameters, clauses)))
    ours, theirs = ({p.name for p in clause.parameters} if clause else set() for clause in clauses)
    was, now = (_remarks(clause, ours & theirs) for clause in clauses)
    remarks = [Edit("the name of a variable", *names) for names in variables_renamed(old, new).items()]
    for rename in renames:
        if old and new and rename.cite == new.citation and old.logic != new.logic:
            what = f"the name of a {rename.old.sort}, here and wherever it is used"
            remarks.append(Edit(what, rename.old.name, rename.new.name))
        # A chart or a reading follows the word to its new name.
        pattern = re.compile(rf"\b{re.escape(rename.old.name)}\b")
        was = {key: said if said == now.get(key) else pattern.sub(rename.new.name, said) for key, said in was.items()}
    return Change(kind, old, new, text_changed, edits, (*remarks, *_differences(was, now)))


def _text_changed(old: Entry, new: Entry, comparison: Comparison) -> bool:
    assert old.clause and new.clause
    summaries_differ = words_differ(old.text, new.text)
    official_differ = bool(old.official and new.official and words_differ(old.official, new.official))
    if comparison.kind == "rulebooks":
        # A draft's own words may stand beside the fingerprint of the filed ones.
        is_read, clauses = old.official and new.official, (old.clause, new.clause)
        sources = {fingerprint(one.text) if one.text and not is_read else one.source for one in clauses} - {None}
        return summaries_differ or official_differ or len(sources) > 1
    if old.official and new.official:
        return official_differ
    ours, theirs = _fingerprint(old.clause, comparison.old), _fingerprint(new.clause, comparison.new)
    return ours != theirs if ours and theirs else summaries_differ


def _fingerprint(clause: Clause, side: Side) -> str | None:
    undone = side.edition.version.undone(clause.venue)
    return next((source for filing, source in clause.source_before.items() if filing in undone), clause.source)


def _differences(old: dict[str, str], new: dict[str, str]) -> Iterator[Edit]:
    for name in dict.fromkeys([*new, *old]):
        if old.get(name) != new.get(name):
            yield Edit(name, old.get(name), new.get(name))


def substance(clause: Clause) -> str:
    """Two clauses with the same have no change between them."""
    remarks = _remarks(clause, [one.name for one in clause.parameters])
    words = clause.cite, clause.topic, clause.summary, clause.text, clause.source, sorted(clause.filings)
    return ascii((words, clause.since, clause.was, clause.logic and clause.logic.text, _parameters(clause), remarks))


def _parameters(clause: Clause | None) -> dict[str, str]:
    return {f"parameter {p.name}": _described(p) for p in clause.parameters} if clause else {}


def _described(parameter: Parameter) -> str:
    values = {"default": parameter.default, "least": parameter.least, "most": parameter.most}
    given = [f"{name} {format_value(parameter.type, value)}" for name, value in values.items() if value is not None]
    return ", ".join([parameter.type, *(given or ["no default"])])


def _not_modelled(clause: Clause) -> list[Provision]:
    if clause.kind == "narrative" and not clause.provisions and not clause.logic:
        return [Provision((), clause.summary, clause.place, why_not="It is narrative.")]
    return [one for one in clause.provisions if one.why_not]


def _remarks(clause: Clause | None, kept_parameters: Collection[str]) -> dict[str, str]:
    if clause is None:
        return {}
    remarks: dict[str, str] = {} if clause.kind == "operative" else {"the kind": clause.kind}
    if clause.assumed:
        remarks["the assumption"] = clause.assumed
    if clause.chart:
        remarks["the chart"] = f"{clause.chart.name}, from {', '.join(clause.chart.terms)}"
    remarks |= {f'the guarantee "{one.says}"': one.logic.text for one in clause.guarantees}
    remarks |= {f'the phrase "{words}"': meaning for words, meaning in clause.phrases.items()}
    for parameter in (p for p in clause.parameters if p.name in kept_parameters):
        remarks[f"the source of {parameter.name}"] = parameter.source + " (assumed)" * parameter.assumed
    for one in (one for one in clause.provisions if one.why_not):
        remarks[f'"{one.says}" as not modelled'] = str(one.why_not)
    for reading in clause.readings:
        remarks[f'the reading "{reading.question.strip()}"'] = f"{reading.choice} (The other: {reading.other.strip()})"
        if reading.rewrites:
            changes = (" ".join(filter(None, (one.cite, one.old, "->", one.new))) for one in reading.rewrites)
            remarks[f"the other side of {reading.id}"] = "; ".join(changes)
        details = {"why it cannot be run": reading.why_not, "what it excludes": ", ".join(reading.excludes)}
        remarks |= {f"{what}, for {reading.id}": said for what, said in details.items() if said}
    return {" ".join(name.split()): " ".join(text.split()) for name, text in remarks.items()}
