"""Reads a rulebook's folder into the model."""

import os
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TypeVar

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.language.passage import Passage
from ruletrace.language.source import FORMAT
from ruletrace.rulebook import schema, yaml_reader
from ruletrace.rulebook.bases import BUNDLED, base_of
from ruletrace.rulebook.clause_reader import ClauseReader
from ruletrace.rulebook.conflicts import without_conflicts
from ruletrace.rulebook.declaration_reader import declared_in, prelude, read_declarations
from ruletrace.rulebook.file_layout import FILINGS_FILE, Layout, shown, survey
from ruletrace.rulebook.filing_reader import read_filings
from ruletrace.rulebook.inheritance import Inheritance, Link
from ruletrace.rulebook.location import RULEBOOK_FILE, VENUE_FILE
from ruletrace.rulebook.model import Clause, Rulebook, Venue
from ruletrace.rulebook.shared_logic import with_borrowed_logic
from ruletrace.rulebook.version import in_text_order
from ruletrace.rulebook.yaml_document import Document
from ruletrace.textfile import read_text

_T = TypeVar("_T")


def read_rulebook(root: Path) -> tuple[Rulebook, list[Diagnostic]]:
    """Everything sound under `root`, and every fault, in order of file and line."""
    return _Folder(root).read()


@dataclass(frozen=True, slots=True)
class _Folder:
    """A base has a `label`, and `heirs` are the real paths of the rulebooks that led to it."""

    root: Path
    label: str = ""
    heirs: tuple[str, ...] = ()
    faults: list[Diagnostic] = field(default_factory=list)

    def read(self) -> tuple[Rulebook, list[Diagnostic]]:
        faults = self.faults
        layout = survey(self.root / "rules", faults)
        if not layout.rule_files and not layout.has_base and not faults:
            hint = f"each venue is a folder with a `{VENUE_FILE}` and one folder for each rule"
            faults.append(Diagnostic("the rulebook has no venue", Place("rules"), help=hint))
        if self.label:
            faults[:] = [replace(f, place=Place(f"{self.label}:{f.place}")) for f in faults]
        try:
            rulebook = self._rulebook(layout)
        except RuletraceError as error:
            # Without what it extends, sound clauses would be full of unknown words.
            rulebook = Rulebook(self.root, {}, {})
            faults += error.diagnostics
        faults.sort(key=lambda fault: (fault.place.file, fault.place.line, fault.place.column) if fault.place else ())
        return rulebook, list(dict.fromkeys(faults))

    def _rulebook(self, layout: Layout) -> Rulebook:
        faults = self.faults
        heads = {name: self._file(Path(name, VENUE_FILE), "venueFile", _head) for name in sorted(layout.titled)}
        top = self._file(Path(RULEBOOK_FILE), "rulebookFile", _whole) if layout.has_base else (None, False)
        if top is None:
            raise RuletraceError()
        whole, keeps_prelude = top
        links = {name: head[1] for name, head in heads.items() if head and head[1]}
        named = {link.rulebook: link for link in (*links.values(), whole) if link and link.rulebook}
        inheritance = Inheritance(whole, links, {name: self._base(name, link.place) for name, link in named.items()})
        listed = self._file(Path(FILINGS_FILE), "filingsFile", read_filings) if layout.has_filings else ({}, set())
        filings, ids = listed or ({}, None)
        filings = inheritance.filings(filings)
        ids = None if ids is None else ids | filings.keys()
        own = {name: [c for p in paths for c in self._clauses(p, ids)] for name, paths in layout.rule_files.items()}
        titles = {name: venue.title for name, venue in inheritance.venues.items()}
        titles |= {name: (head and head[0]) or name for name, head in heads.items()}
        venues = {}
        for name in sorted({*own, *titles}):
            if name not in titles:
                hint = f"create it with two lines, `format: {FORMAT}` and `title:` with the venue's full name"
                place = Place(shown(Path(name), self.label))
                faults.append(Diagnostic(f"the venue {quoted(name)} has no `{VENUE_FILE}`", place, help=hint))
            clauses = without_conflicts(inheritance.clauses(name, own), faults)
            venues[name] = Venue(name, titles.get(name, name), in_text_order(clauses))
        rulebook, bases = Rulebook(self.root, filings, with_borrowed_logic(venues, faults)), inheritance.bases.values()
        keeps_prelude |= any(c.format == 1 for c in rulebook.clauses) or any(base.prelude for base in bases)
        old = prelude() if keeps_prelude else None
        beneath = [*(declared_in(Passage("", old), faults) if old else ()), *(d for b in bases for d in b.declarations)]
        return replace(rulebook, declarations=read_declarations(rulebook.own_clauses, beneath, faults), prelude=old)

    def _base(self, written: str, place: Place) -> Rulebook:
        label, root = base_of(self.label, self.root, written)
        heirs = (*self.heirs, os.path.realpath(self.root))
        if not os.path.isdir(root / "rules"):
            hint = f"write `{BUNDLED}`, or the path from this rulebook's folder to one that holds `rules/`"
            raise RuletraceError(Diagnostic(f"there is no rulebook at {quoted(written)}", place, help=hint))
        if os.path.realpath(root) in heirs:
            message = f"a rulebook cannot extend itself: {quoted(written)} leads back to this one"
            raise RuletraceError(Diagnostic(message, place, help="a venue of this rulebook needs only `extends: NAME`"))
        base, faults = _Folder(root, label, heirs).read()
        if faults:
            raise RuletraceError(*faults)
        return base

    def _clauses(self, path: Path, filing_ids: set[str] | None) -> list[Clause]:
        return self._file(path, "ruleFile", lambda document: ClauseReader(document, path, filing_ids).clauses()) or []

    def _file(self, path: Path, kind: schema.FileKind, read: Callable[[Document], _T]) -> _T | None:
        """What `read` makes of the checked file, or None where it cannot be read to its end."""
        name = shown(path, self.label)
        try:
            document = yaml_reader.parse(read_text(self.root / "rules" / path, name), name)
            schema.validate(document, kind)
            found = read(document)
        except RuletraceError as error:
            self.faults.extend(error.diagnostics)
            return None
        self.faults.extend(document.faults())
        return found


def _head(document: Document) -> tuple[str, Link | None]:
    """A venue's title, and what it extends."""
    title, named, place = (
        str(document.get("title") or "").strip(),
        document.get_new("extends"),
        document.place("extends"),
    )
    if not named or not document.is_sound(("extends",)):
        return title, None
    return title, Link(named, None, place) if isinstance(named, str) else Link(named["venue"], named["rulebook"], place)


def _whole(document: Document) -> tuple[Link | None, bool] | None:
    """What the rulebook extends, and whether it keeps the prelude."""
    named, keeps_prelude = document.get_new("extends"), bool(document.get_new("prelude"))
    if document.is_sound(()) and not named and "prelude" not in document.data:
        document.refuse(("extends",), "`extends` is missing", "name the rulebook to build on", document.place())
    link = Link(None, named, document.place("extends")) if named else None
    return (link, keeps_prelude) if document.is_sound(()) else None
