"""Reads a rulebook's folder into the model."""

import os
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple, TypeVar

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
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
from ruletrace.rulebook.model import About, Clause, Reading, Rulebook, Venue
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.shared_logic import with_borrowed_logic
from ruletrace.rulebook.version import in_text_order
from ruletrace.rulebook.yaml_document import Document
from ruletrace.textfile import read_text

_T = TypeVar("_T")


class _Top(NamedTuple):
    """What `rulebook.yaml` says. `place` is that of its `readings`."""

    link: Link | None = None
    prelude: bool = False
    readings: tuple[str, ...] = ()
    place: Place | None = None
    about: About = About()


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
        top = self._file(Path(RULEBOOK_FILE), "rulebookFile", _whole) if layout.has_base else _Top()
        if top is None:
            raise RuletraceError()
        whole, keeps_prelude = top.link, top.prelude
        links = {name: head.link for name, head in heads.items() if head and head.link}
        named = {link.rulebook: link for link in (*links.values(), whole) if link and link.rulebook}
        inheritance = Inheritance(whole, links, {name: self._base(name, link.place) for name, link in named.items()})
        listed = self._file(Path(FILINGS_FILE), "filingsFile", read_filings) if layout.has_filings else ({}, set())
        filings, ids = listed or ({}, None)
        filings = inheritance.filings(filings)
        ids = None if ids is None else ids | filings.keys()
        own = {name: [c for p in paths for c in self._clauses(p, ids)] for name, paths in layout.rule_files.items()}
        titles = {name: venue.title for name, venue in inheritance.venues.items()}
        titles |= {name: (head and head.title) or name for name, head in heads.items()}
        venues = {}
        for name in sorted({*own, *titles}):
            if name not in titles:
                hint = f"create it with two lines, `format: {FORMAT}` and `title:` with the venue's full name"
                place = Place(shown(Path(name), self.label))
                faults.append(Diagnostic(f"the venue {quoted(name)} has no `{VENUE_FILE}`", place, help=hint))
            clauses = without_conflicts(inheritance.clauses(name, own), faults)
            head, base = heads.get(name) or _Head("", None, {}, None), inheritance.venues.get(name)
            code = head.tape_code or (base.tape_code if base else None)
            subjects = {**inheritance.subjects(name), **head.subjects}
            venues[name] = Venue(name, titles.get(name, name), in_text_order(clauses), code, subjects)
        rulebook, bases = Rulebook(self.root, filings, with_borrowed_logic(venues, faults)), inheritance.bases.values()
        rulebook = replace(rulebook, about=_with_inherited(top.about, inheritance.bases))
        keeps_prelude |= any(c.format == 1 for c in rulebook.clauses) or any(base.prelude for base in bases)
        old = prelude() if keeps_prelude else None
        beneath = [*(declared_in(Passage("", old), faults) if old else ()), *(d for b in bases for d in b.declarations)]
        rulebook = replace(rulebook, declarations=read_declarations(rulebook.own_clauses, beneath, faults), prelude=old)
        faults += _reading_faults(rulebook)
        if faults:
            return rulebook
        inherited = [name for base in bases for name in base.taken if name in rulebook.readings]
        return taking(rulebook, [*inherited, *top.readings], top.place)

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


class _Head(NamedTuple):
    title: str
    tape_code: str | None
    subjects: dict[str, str]
    link: Link | None


def _head(document: Document) -> _Head:
    named, place, link = document.get_new("extends"), document.place("extends"), None
    if named and document.is_sound(("extends",)):
        link = Link(named, None, place) if isinstance(named, str) else Link(named["venue"], named["rulebook"], place)
    title, code = str(document.get("title") or "").strip(), str(document.get_new("tape_code") or "")
    return _Head(title, code or None, {str(k): str(v) for k, v in (document.get_new("rules") or {}).items()}, link)


def _with_inherited(own: About, bases: Mapping[str, Rulebook]) -> About:
    """Who wrote an inherited clause matters as much as who wrote the rest."""
    writers = {name: base.about.written_by for name, base in bases.items() if base.about.written_by}
    return replace(own, limits=(*own.limits, *(f"Of the rules from `{name}`: {by}" for name, by in writers.items())))


def _whole(document: Document) -> _Top | None:
    named, keeps_prelude, readings = map(document.get_new, ("extends", "prelude", "readings"))
    if document.is_sound(()) and len(document.data) == 1:
        document.refuse(("extends",), "`extends` is missing", "name the rulebook to build on", document.place())
    link = Link(None, named, document.place("extends")) if named else None
    top = _Top(link, bool(keeps_prelude), tuple(readings or ()), document.place("readings"))
    writer, limits, copies = map(document.get_new, ("written_by", "limits", "copies"))
    if not document.is_sound(()):
        return None
    return top._replace(about=About(writer and str(writer), tuple(map(str, limits or ())), copies and str(copies)))


def _reading_faults(rulebook: Rulebook) -> Iterator[Diagnostic]:
    first: dict[str, Reading] = {}
    readings = [(clause, reading) for clause in rulebook.clauses for reading in clause.readings]
    for clause, reading in sorted(readings, key=lambda pair: -pair[0].depth):
        if (other := first.setdefault(reading.id, reading)).place != reading.place and clause.format > 1:
            message = f"two readings have the id {quoted(reading.id)}"
            yield Diagnostic(message, reading.place, clause.cite, f"the other is at {other.place}")
    for clause, reading in readings:
        for name in (name for name in reading.excludes if name not in first and not clause.inherited):
            yield Diagnostic(f"unknown reading {quoted(name)}", reading.place, clause.cite, nearest(name, first))
