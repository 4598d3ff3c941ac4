"""The official texts, paragraph by paragraph, each matched with the clauses that encode it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, quoted
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.redline import Side
from ruletrace.rulebook.model import Clause, Filing, Rulebook
from ruletrace.rulebook.version import Version, chronological

if TYPE_CHECKING:
    from ruletrace.filing.hints import Hints
    from ruletrace.filing.importer import Paragraph

_SUFFIXES = ("", ".txt", ".md", ".markdown", ".htm", ".html", ".docx", ".pdf")


@dataclass(frozen=True, slots=True)
class Wording:
    """One paragraph as one filing has it, before or after its change."""

    filing: str
    side: Side
    text: str
    place: Place


@dataclass(frozen=True, slots=True)
class Fingerprints:
    """The values for a clause's fields of the same names."""

    source: str
    source_before: dict[str, str]


class Official:
    """`unencoded` has the paragraphs that no clause stands for, under the filing to undo to see them, if any.

    `absent` lists the filings whose text is in no folder. Inherited filings are not looked for. `struck` has,
    by venue, each passage that a hint takes out of a text.
    """

    def __init__(self, rulebook: Rulebook, folders: Sequence[Path]) -> None:
        self.folders = folders
        self.absent: list[Filing] = []
        self.paragraphs: dict[str, Sequence[Paragraph]] = {}
        self.struck: list[tuple[str, Diagnostic]] = []
        self.unencoded: dict[tuple[str, str, str | None], list[Wording]] = defaultdict(list)
        self._rulebook = rulebook
        self._filings = sorted(rulebook.own_filings, key=chronological)
        # One clause may stand in several venues, through `extends`.
        self._own: dict[tuple[str, Place], list[Wording]] = defaultdict(list)
        self._shared: dict[tuple[str, Place], list[Wording]] = defaultdict(list)
        self._misdated: dict[tuple[str, Place], str] = {}
        files = [file for folder in {f.resolve(): f for f in folders}.values() for file in _files(folder)]
        for filing in self._filings:
            path, earlier = _text_of(filing, filing.file, files), None
            if filing.earlier_file:
                earlier = _text_of(filing, filing.earlier_file, files)
            if path and (earlier or not filing.earlier_file):
                self._read(filing, path, earlier)
            else:
                self.absent.append(filing)

    def wordings(self, clause: Clause) -> list[Wording]:
        """Oldest first."""
        return self._own.get((clause.venue, clause.place)) or self._shared.get((clause.venue, clause.place)) or []

    def in_force(self, clauses: Iterable[Clause], undone: frozenset[str]) -> tuple[Wording, ...]:
        """The words of these clauses in the version without those filings."""
        found: dict[str, Wording] = {}
        for wordings in filter(None, map(self.wordings, clauses)):
            earlier = [wording for wording in wordings if wording.side == "before" and wording.filing in undone]
            chosen = earlier[0] if earlier else wordings[-1]
            found.setdefault(chosen.text, chosen)
        return tuple(found.values())

    def fingerprints(self, clause: Clause) -> Fingerprints | None:
        """None where no filing has the clause's paragraph."""
        before: dict[str, str] = {}
        run: list[str] = []
        previous = None
        for wording in self.wordings(clause):
            digest = fingerprint(wording.text)
            if wording.filing == previous and digest != run[-1]:
                before[wording.filing], run = _combined(run), []
            run.append(digest)
            previous = wording.filing
        return Fingerprints(_combined(run), before) if run else None

    def drift(self, clause: Clause) -> str | None:
        """How the clause and the official text have parted."""
        if (misdated := self._misdated.get((clause.venue, clause.place))) or clause.inherited:
            return misdated
        wanted = self.fingerprints(clause)
        if wanted is None:
            lost = clause.source and not self.absent_from(clause.venue)
            return "it has a fingerprint, but no filing has this paragraph" if lost else None
        if clause.source is None:
            return "it has no fingerprint yet"
        wordings = self.wordings(clause)
        # An absent filing may have changed the paragraph again, so any of its fingerprints may be the one.
        partial = {clause.source, *clause.source_before.values()} if self.absent_from(clause.venue) else set()
        if wanted.source not in {clause.source, *partial}:
            return f"the text at {wordings[-1].place} does not match its fingerprint"
        for filing in (*wanted.source_before, *(() if partial else clause.source_before)):
            if wanted.source_before.get(filing) != clause.source_before.get(filing):
                return f"the text before {quoted(filing)} does not match its fingerprint"
        return None

    def lacks(self, clause: Clause) -> bool:
        """Whether nothing says where the clause comes from, in a venue whose filings are all at hand."""
        if clause.inherited or clause.assumed or clause.text or self.wordings(clause) or self.absent_from(clause.venue):
            return False
        return any(filing.venue == clause.venue for filing in self._filings)

    def absent_from(self, venue: str) -> list[Filing]:
        return [filing for filing in self.absent if filing.venue == venue]

    def absence(self, filing: Filing) -> Diagnostic:
        hint = f"save it there as `{filing.id}.txt`, or with the ending of its own format"
        hint = f"save it there as {quoted(filing.file)}" if filing.file else hint
        hint += f", and the earlier text as {quoted(filing.earlier_file)}" if filing.earlier_file else ""
        where = " or ".join(map(quoted, self.folders))
        return Diagnostic(f"the text of {quoted(filing.id)} is not in {where}", help=hint)

    def _read(self, filing: Filing, path: Path, earlier: Path | None) -> None:
        from ruletrace.filing.importer import import_filing, import_versions

        later = [other.id for other in self._filings[self._filings.index(filing) + 1 :] if other.venue == filing.venue]
        in_force = {"before": self._clauses(filing, [filing.id, *later]), "after": self._clauses(filing, later)}
        current = self._clauses(filing, [])
        hints = self._hints(filing, filing.id)
        if earlier:
            paragraphs = import_versions(earlier, path, None, self._hints(filing, earlier.stem), hints).paragraphs
        else:
            paragraphs = import_filing(path, hints=hints).paragraphs
        self.paragraphs[filing.id] = paragraphs
        names = {"before": (earlier or path).name, "after": path.name}
        kept = {p.citation for p in paragraphs if p.version == "after" and not p.was} - in_force["after"].keys()
        matched: dict[Side, set[Place]] = {"before": set(), "after": set()}
        claimed: list[Clause] = []
        for p in paragraphs:
            wording = Wording(filing.id, p.version, p.text, Place(names[p.version], p.line))
            clauses = in_force[p.version].get(p.citation, [])
            if not clauses:
                undone = later[0] if later and p.citation in current else None
                if p.version == "before" and p.citation not in kept:
                    undone = filing.id
                self.unencoded[filing.venue, p.citation, undone].append(wording)
            # Where a paragraph has a clause for each topic, a filing may print only the sentence that it changes.
            own = [clause for clause in clauses if filing.id in (clause.since, clause.until)] or clauses
            matched[p.version] |= {clause.place for clause in clauses}
            claimed += own
            for clause in clauses:
                (self._own if clause in own else self._shared)[filing.venue, clause.place].append(wording)
        found = dict(_misdated(filing.id, [c for c in claimed if not c.inherited], matched["before"], matched["after"]))
        for clause in (c for c in claimed if c.inherited and c in in_force["after"].get(c.cite, ())):
            words = {w.side: fingerprint(w.text) for w in self.wordings(clause) if w.filing == filing.id}
            if words.get("before") != words.get("after"):
                found[clause.place] = f"{quoted(filing.id)} changes it, but no clause overrides the inherited one"
        self._misdated |= {(filing.venue, place): reason for place, reason in found.items()}

    def _hints(self, filing: Filing, name: str) -> "Hints | None":
        from ruletrace.filing.hints import hints_for

        hints = hints_for(self._rulebook.root, name)
        for passage in hints.deleted if hints else ():
            struck = quoted(" ... ".join(filter(None, (passage.words, passage.to))))
            place = Place(f"hints/{name}.yaml", passage.place.line if passage.place else 0)
            self.struck.append((filing.venue, Diagnostic(f"a hint deletes {struck} from {quoted(name)}", place)))
        return hints

    def _clauses(self, filing: Filing, undone: list[str]) -> dict[str, list[Clause]]:
        found: dict[str, list[Clause]] = {}
        if filing.venue in self._rulebook.venues:
            for clause in Version(self._rulebook, undone).clauses(filing.venue):
                found.setdefault(clause.cite, []).append(clause)
        return found


def _misdated(filing: str, clauses: list[Clause], before: set[Place], after: set[Place]) -> Iterator[tuple[Place, str]]:
    for clause in clauses:
        if clause.place not in after and clause.until != filing:
            yield clause.place, f"{quoted(filing)} removes or renumbers it, but the clause has no such `until` or `was`"
        elif clause.place not in before and clause.since != filing:
            yield clause.place, f"{quoted(filing)} adds or renumbers it, but the clause has no such `since` or `was`"


def _combined(digests: list[str]) -> str:
    """One filing may find a paragraph in other words than the last one left it. One fingerprint then covers both."""
    distinct = list(dict.fromkeys(digests))
    return distinct[0] if len(distinct) == 1 else fingerprint(" ".join(distinct))


def _files(folder: Path) -> list[Path]:
    if not folder.is_dir():
        hint = "`--filings` and RULETRACE_FILINGS name the folder that holds the official texts"
        raise RuletraceError(Diagnostic(f"{quoted(folder)} is not a folder", help=hint))
    return sorted(path for path in folder.iterdir() if path.is_file())


def _text_of(filing: Filing, name: str | None, files: list[Path]) -> Path | None:
    names = {name.lower()} if name else {filing.id.lower() + suffix for suffix in _SUFFIXES}
    found = [path for path in files if path.name.lower() in names]
    if len(found) > 1:
        listed = " and ".join(quoted(path.name if path.parent == found[0].parent else path) for path in found)
        raise RuletraceError(Diagnostic(f"{listed} could each be the text of {quoted(filing.id)}", help="keep one"))
    return found[0] if found else None
