"""Writes an imported filing into a new or existing rulebook, whole or not at all."""

import os
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from ruletrace.citation import rule_of
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, printable, quoted
from ruletrace.filing.paragraph_pairs import Change
from ruletrace.filing.skeletons import Skeleton, as_feature, as_yaml, plan
from ruletrace.rulebook.clause_editor import Edit, edited_files, with_filing
from ruletrace.rulebook.file_layout import FILINGS_FILE, survey
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import VENUE_FILE
from ruletrace.rulebook.model import Clause, Rulebook, Venue
from ruletrace.textfile import read_exactly
from ruletrace.wholefile import mend, write_all

_FILINGS = Path("rules", FILINGS_FILE)
_FIRST_VENUE = "exchange"
_NAME = re.compile(r"[A-Za-z0-9][A-Za-z0-9._-]*")
# Keeps a long rule's files short enough to read, and to load.
_CLAUSES_A_FILE = 100


@dataclass(frozen=True, slots=True)
class Written:
    """`files` are relative to the rulebook, and include the list of filings if that has grown."""

    files: tuple[Path, ...]
    skeletons: int
    drifted: tuple[tuple[Clause, Change], ...]
    warnings: tuple[Diagnostic, ...]


def write_rulebook(
    root: Path, file: Path, changes: Sequence[Change], venue: str | None, hints: str | None, earlier: Path | None = None
) -> Written:
    """`hints` is the text of a hints file with which `file` reads as it did here. `earlier` is its other version."""
    if earlier and earlier.stem.lower() == file.stem.lower():
        message = "a rulebook finds its texts by name, and these two have the same one"
        raise RuletraceError(Diagnostic(message, Place(str(file)), help="give one of them another name"))
    filing = "-".join(_NAME.findall(file.stem)) or "filing"
    mend(root)
    rulebook = _existing(root)
    named = next((listed.id for listed in rulebook.filings.values() if listed.file == file.name), None)
    filing = named or filing
    if filing in rulebook.filings and (base := rulebook.filings[filing].inherited):
        message = f"the filing {quoted(filing)} is inherited from {quoted(base)}"
        raise RuletraceError(
            Diagnostic(message, Place(str(file)), help="import it there, or give the file another name")
        )
    venue = _venue(rulebook, filing, changes, venue)
    skeletons, touched = plan(changes, filing, rulebook.venues.get(venue, Venue(venue, venue, ())))
    files = dict(_skeleton_files(root, venue, filing, skeletons))
    if venue not in rulebook.venues:
        files[Path("rules", venue, VENUE_FILE)] = as_yaml({"title": venue})
    warnings = []
    if filing != file.stem and not named:
        message = f"the filing's id is {quoted(filing)}; `trace --filings` looks for a file of that name"
        warnings.append(Diagnostic(message, Place(str(file)), help=f"or add `file: {file.name}` to its entry"))
    if earlier and filing in rulebook.filings and rulebook.filings[filing].earlier_file != earlier.name:
        message = f"the filing {quoted(filing)} is already listed, so `trace` will not read this earlier text"
        warnings.append(
            Diagnostic(message, Place(str(earlier)), help=f"add `earlier_file: {earlier.name}` to its entry")
        )
    kept_hints = Path("hints", f"{filing}.yaml")
    if hints and not os.path.lexists(root / kept_hints):
        files[kept_hints] = hints
    elif hints and read_exactly(root / kept_hints, str(kept_hints))[0].lstrip("\ufeff").split() != hints.split():
        message = "these hints are left as they are, so `trace` may read the filing differently"
        warnings.append(Diagnostic(message, Place(str(root / kept_hints))))
    for clause, _ in touched:
        if clause.inherited:
            message, hint = f"{quoted(filing)} changes this inherited clause", f"override it, with `since: {filing}`"
            warnings.append(Diagnostic(message, clause.place, clause.cite, hint))
        elif clause.drifted:
            message = f"this clause is still behind {quoted(clause.drifted)}, and {quoted(filing)} changes it too"
            warnings.append(Diagnostic(message, clause.place, clause.cite))
    drifted = tuple((clause, change) for clause, change in touched if not (clause.drifted or clause.inherited))

    entry = {"id": filing, "title": printable(f"Imported from {file.name}"), "venue": venue}
    entry |= {"earlier_file": earlier.name} if earlier else {}
    if not os.path.lexists(root / _FILINGS):
        files[_FILINGS] = as_yaml({"filings": [entry]})
    contents = {path: text.encode() for path, text in files.items()}
    if _FILINGS not in files and filing not in rulebook.filings:
        text, encoding = read_exactly(root / _FILINGS, _FILINGS.as_posix())
        contents[_FILINGS] = with_filing(text, entry).encode(encoding)
    marked = edited_files(root, [Edit(clause, "drifted", filing) for clause, _ in drifted])
    write_all(root, contents | marked, lambda: _confirm(root))
    return Written(tuple(sorted(contents)), len(skeletons), drifted, tuple(warnings))


def _existing(root: Path) -> Rulebook:
    faults: list[Diagnostic] = []
    if os.path.isdir(root / "rules"):
        layout = survey(root / "rules", faults)
        if faults or layout.rule_files or layout.has_filings or layout.has_base:
            return load_rulebook(root)
    return Rulebook(root, {}, {})


def _venue(rulebook: Rulebook, filing: str, changes: Sequence[Change], given: str | None) -> str:
    listed = rulebook.filings[filing].venue if filing in rulebook.filings else None
    if given is not None and not _NAME.fullmatch(given):
        raise RuletraceError(Diagnostic(f"{quoted(given)} cannot name a venue", help="use letters, digits and hyphens"))
    if given and listed and given != listed:
        message = f"the filing {quoted(filing)} is already listed, for the venue {quoted(listed)}"
        raise RuletraceError(Diagnostic(message, Place(_FILINGS.as_posix()), help="give the file another name"))
    rules = {rule_of(change.paragraph.citation) for change in changes}
    holders = [name for name, venue in rulebook.venues.items() if any(rule_of(c.cite) in rules for c in venue.clauses)]
    named = given or listed
    choices = [named] if named else holders or list(rulebook.venues) or [_FIRST_VENUE]
    if len(choices) > 1:
        hint = f"name it with `--venue`: {', '.join(map(quoted, choices))}, or a new one"
        raise RuletraceError(Diagnostic("cannot tell which venue this filing belongs to", help=hint))
    return choices[0]


def _skeleton_files(root: Path, venue: str, filing: str, skeletons: list[Skeleton]) -> Iterator[tuple[Path, str]]:
    by_rule = defaultdict(list)
    for skeleton in skeletons:
        by_rule[rule_of(skeleton["cite"])].append(skeleton)
    for rule, clauses in by_rule.items():
        names = (filing if number == 1 else f"{filing}-{number}" for number in count(1))
        pairs = (
            (Path("rules", venue, rule, f"{n}.yaml"), Path("features", venue, rule, f"{n}.feature")) for n in names
        )
        for start in range(0, len(clauses), _CLAUSES_A_FILE):
            rule_file, feature = next(pair for pair in pairs if not any(os.path.lexists(root / path) for path in pair))
            some = clauses[start : start + _CLAUSES_A_FILE]
            yield rule_file, as_yaml({"clauses": some})
            yield feature, as_feature(rule, some)


def _confirm(root: Path) -> None:
    try:
        load_rulebook(root)
    except RuletraceError as error:
        cause = Diagnostic("nothing was written, because the rulebook would then not load", Place(str(root)))
        raise RuletraceError(cause, *error.diagnostics) from None
