"""The paragraphs that differ between two sides, and how."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal, TypeAlias

from ruletrace.citation import text_order
from ruletrace.diagnostic import Diagnostic
from ruletrace.review.diff.logic import Edit, logic_edits
from ruletrace.review.diff.pairing import COUNTERPART, Entry, Pairing
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.rulebook.model import Clause, Parameter, Reading
from ruletrace.rulebook.parameters import format_value
from ruletrace.rulebook.version import Version

Kind: TypeAlias = Literal["added", "removed", "amended", "renumbered"]
# The official text of a clause in a version, where it is at hand.
OfficialText: TypeAlias = Callable[[Clause, Version], str | None]


@dataclass(frozen=True)
class Change:
    """`edits` are to the logic and the parameters. `remarks` are to the readings and to what is assumed."""

    kind: Kind
    old: Entry | None
    new: Entry | None
    text_changed: bool
    edits: tuple[Edit, ...] = ()
    remarks: tuple[Edit, ...] = ()

    @property
    def entry(self) -> Entry:
        entry = self.new or self.old
        assert entry
        return entry

    @property
    def was(self) -> str | None:
        return self.old.citation if self.old and self.new and self.old.citation != self.new.citation else None

    @property
    def warning(self) -> str | None:
        if not (self.old and self.new and (self.old.logic or self.new.logic)) or self.text_changed == bool(self.edits):
            return None
        return (
            "the text changed and the logic did not" if self.text_changed else "the logic changed and the text did not"
        )


def rulebook_changes(comparison: Comparison, official: OfficialText) -> list[Change]:
    old, new = (_entries(side, comparison, official) for side in (comparison.old, comparison.new))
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
    changes = _changes(pairing, lambda one, other: _text_changed(one, other, comparison))
    if comparison.kind == "rules":
        return [replace(c, kind="amended") if c.kind == "renumbered" else c for c in changes]
    return changes


def text_changes(paths: Sequence[Path], rule: str | None, root: Path) -> tuple[list[Change], list[Diagnostic]]:
    """With the importer's warnings. One file is a filing; of each of two, the text as amended is taken."""
    from ruletrace.filing.hints import hints_for
    from ruletrace.filing.importer import import_filing

    imports = [import_filing(path, rule, hints_for(root, path.stem)) for path in paths]
    old, new = (
        {Entry(None, p.citation, p.text, official=True): p for p in imported.paragraphs if p.version == version}
        for imported, version in ((imports[0], "before" if len(paths) == 1 else "after"), (imports[-1], "after"))
    )
    pairing = Pairing(list(old), list(new))
    if len(paths) == 1:
        pairing.by_key(lambda entry: entry.citation, lambda entry: new[entry].was)
    else:
        pairing.by_content()
        pairing.by_likeness()
    pairing.by_name()
    return _changes(pairing, _words_differ), [warning for imported in imports for warning in imported.warnings]


def _entries(side: Side, comparison: Comparison, official: OfficialText) -> list[Entry]:
    entries = []
    for clause in side.clauses(comparison.venues):
        text = clause.text or official(clause, side.edition.version)
        venue = comparison.venues[0] if side.rule else clause.venue
        entries.append(Entry(venue, clause.cite, clause.summary if text is None else text, text is not None, clause))
    return entries


def _earlier_name(entry: Entry, known: Collection[str]) -> tuple[object, ...] | None:
    """A draft may state a renumbering, under a filing that the other side does not have."""
    was = entry.clause.was if entry.clause else None
    if not was or was.until in known or was.cite == entry.citation:
        return None
    return entry.venue, was.cite, entry.name[2]


def _changes(pairing: Pairing, text_changed: Callable[[Entry, Entry], bool]) -> list[Change]:
    changes = [_change("removed", entry, None, True) for entry in pairing.removed]
    changes += [_change("added", None, entry, True) for entry in pairing.added]
    for new, old in pairing.earlier.items():
        change = _change("amended" if old.citation == new.citation else "renumbered", old, new, text_changed(old, new))
        if change.was or change.text_changed or change.edits or change.remarks:
            changes.append(change)
    return sorted(changes, key=lambda c: (c.entry.venue or "", text_order(c.entry.citation), c.entry.name[2] or ""))


def _change(kind: Kind, old: Entry | None, new: Entry | None, text_changed: bool) -> Change:
    clauses = [entry.clause if entry else None for entry in (old, new)]
    logic = [entry.logic if entry else None for entry in (old, new)]
    edits = (*logic_edits(*logic), *_differences(*map(_parameters, clauses)))
    return Change(kind, old, new, text_changed, edits, tuple(_differences(*map(_remarks, clauses))))


def _text_changed(old: Entry, new: Entry, comparison: Comparison) -> bool:
    assert old.clause and new.clause
    if comparison.kind == "rulebooks":
        summaries_differ = old.clause.summary.split() != new.clause.summary.split()
        sources = {old.clause.source, new.clause.source} - {None}
        return summaries_differ or len(sources) > 1 or _words_differ(old, new)
    ours, theirs = _fingerprint(old.clause, comparison.old), _fingerprint(new.clause, comparison.new)
    return ours != theirs if ours and theirs and not (old.official and new.official) else _words_differ(old, new)


def _words_differ(old: Entry, new: Entry) -> bool:
    return old.text.split() != new.text.split()


def _fingerprint(clause: Clause, side: Side) -> str | None:
    undone = side.edition.version.undone(clause.venue)
    return next((source for filing, source in clause.source_before.items() if filing in undone), clause.source)


def _differences(old: dict[str, str], new: dict[str, str]) -> Iterator[Edit]:
    for name in dict.fromkeys([*new, *old]):
        if old.get(name) != new.get(name):
            yield Edit(name, old.get(name), new.get(name))


def _parameters(clause: Clause | None) -> dict[str, str]:
    return {f"parameter {p.name}": _described(p) for p in clause.parameters} if clause else {}


def _described(parameter: Parameter) -> str:
    values = {"default": parameter.default, "least": parameter.least, "most": parameter.most}
    given = [f"{name} {format_value(parameter.type, value)}" for name, value in values.items() if value is not None]
    return ", ".join(given or [f"a {parameter.type} with no default"])


def _remarks(clause: Clause | None) -> dict[str, str]:
    if clause is None:
        return {}
    remarks = {f'reading "{_one_line(reading)}"': " ".join(reading.choice.split()) for reading in clause.readings}
    if clause.assumed:
        remarks["assumption"] = " ".join(clause.assumed.split())
    return remarks | ({} if clause.kind == "operative" else {"kind": clause.kind})


def _one_line(reading: Reading) -> str:
    return " ".join(reading.question.split())
