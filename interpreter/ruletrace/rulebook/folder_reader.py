"""Reads a rulebook's folder into the model."""

from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.language.passage import Passage
from ruletrace.language.source import FORMAT
from ruletrace.rulebook import schema, yaml_reader
from ruletrace.rulebook.clause_reader import ClauseReader
from ruletrace.rulebook.conflicts import without_conflicts
from ruletrace.rulebook.declaration_reader import declared_in, prelude, read_declarations
from ruletrace.rulebook.file_layout import FILINGS_FILE, VENUE_FILE, shown, survey
from ruletrace.rulebook.filing_reader import read_filings
from ruletrace.rulebook.model import Clause, Filing, Rulebook, Venue
from ruletrace.rulebook.shared_logic import with_borrowed_logic
from ruletrace.rulebook.version import in_text_order
from ruletrace.rulebook.yaml_document import Document
from ruletrace.textfile import read_text

_T = TypeVar("_T")


def read_rulebook(root: Path) -> tuple[Rulebook, list[Diagnostic]]:
    """Everything sound under `root`, and every fault, in order of file and line."""
    rules = root / "rules"
    faults: list[Diagnostic] = []
    layout = survey(rules, faults)
    if not layout.rule_files and not faults:
        hint = f"each venue is a folder with a `{VENUE_FILE}` and one folder for each rule"
        faults.append(Diagnostic("the rulebook has no venue", Place("rules"), help=hint))
    filings, filing_ids = _filings(rules, faults) if layout.has_filings else ({}, set())
    venues = {}
    for name, paths in layout.rule_files.items():
        if name not in layout.titled:
            hint = f"create it with two lines, `format: {FORMAT}` and `title:` with the venue's full name"
            place = Place(shown(Path(name)))
            faults.append(Diagnostic(f"the venue {quoted(name)} has no `{VENUE_FILE}`", place, help=hint))
        title = _title(rules, name, faults) if name in layout.titled else name
        clauses = [clause for path in paths for clause in _clauses(rules, path, filing_ids, faults)]
        venues[name] = Venue(name, title, in_text_order(without_conflicts(clauses, faults)))
    venues = with_borrowed_logic(venues, faults)
    clauses = [clause for venue in venues.values() for clause in venue.clauses]
    old = prelude() if any(clause.format == 1 for clause in clauses) else None
    declarations = read_declarations(clauses, declared_in(Passage("", old), faults) if old else (), faults)
    faults.sort(key=lambda fault: (fault.place.file, fault.place.line, fault.place.column) if fault.place else ())
    return Rulebook(root, filings, venues, declarations, old), faults


def _filings(rules: Path, faults: list[Diagnostic]) -> tuple[dict[str, Filing], set[str] | None]:
    return _read(rules, Path(FILINGS_FILE), "filingsFile", read_filings, faults) or ({}, None)


def _title(rules: Path, venue: str, faults: list[Diagnostic]) -> str:
    title = _read(rules, Path(venue, VENUE_FILE), "venueFile", lambda document: document.get("title"), faults)
    return str(title or venue).strip()


def _clauses(rules: Path, path: Path, filing_ids: set[str] | None, faults: list[Diagnostic]) -> list[Clause]:
    def read(document: Document) -> list[Clause]:
        return ClauseReader(document, path, filing_ids).clauses()

    return _read(rules, path, "ruleFile", read, faults) or []


def _read(
    rules: Path, path: Path, kind: schema.FileKind, read: Callable[[Document], _T], faults: list[Diagnostic]
) -> _T | None:
    """What `read` makes of the checked file, or None where it cannot be read to its end."""
    try:
        document = yaml_reader.parse(read_text(rules / path, shown(path)), shown(path))
        schema.validate(document, kind)
        found = read(document)
    except RuletraceError as error:
        faults += error.diagnostics
        return None
    faults += document.faults()
    return found
