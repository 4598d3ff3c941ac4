"""The status of every paragraph in every version. `trace`, `show` and the report all read it here."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from pathlib import Path
from typing import TypeAlias

from ruletrace.citation import normalise, text_order, within
from ruletrace.diagnostic import quoted
from ruletrace.engine.edition import Edition
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.review.index import Index, Paragraph, known_citation
from ruletrace.review.mutation.mutants import mutants_of
from ruletrace.review.trace.clause_scenarios import Features
from ruletrace.review.trace.coverage import Coverage, coverage_of, unclaimed
from ruletrace.review.trace.entry import GAPS, Entry, Signature, Status, in_words
from ruletrace.review.trace.exercise import demands_of, signs_in, unmet
from ruletrace.review.trace.official import Official, Wording
from ruletrace.review.trace.provision_status import Standings, Traced
from ruletrace.review.trace.signatures import fingerprints_of, read_signatures
from ruletrace.rulebook.model import SUB_PARAGRAPHS, Clause, Rulebook
from ruletrace.rulebook.version import Version

_Verdict: TypeAlias = tuple[Status, str | None]
_OWN_PART = "apart from what is inherited"


class Matrix:
    """A scenario is run, once, when a paragraph that rests on it is asked for."""

    def __init__(self, rulebook: Rulebook, filings: Sequence[Path] = ()) -> None:
        self.rulebook = rulebook
        self.official = Official(rulebook, filings) if filings else None
        self.features = Features(rulebook)
        self._indexes: dict[object, Index] = {}
        self._unencoded = self.official.unencoded if self.official else {}
        self.standings = Standings(rulebook, self.features)
        self._proof = cache(self._prove)
        self._coverage = cache(self._cover)

    @cached_property
    def signatures(self) -> list[Signature]:
        return read_signatures(self.rulebook.root)

    def index(self, version: Version) -> Index:
        key = version.before, version.as_of
        if key not in self._indexes:
            self._indexes[key] = Index(Edition(version), self.features.by_clause)
        return self._indexes[key]

    def citation(self, typed: str) -> str:
        """As `known_citation`, but a paragraph that only a filing has is known too."""
        citation = normalise(typed)
        if citation and any(within(cite, citation) for _, cite, _ in self._unencoded):
            return citation
        return known_citation(self.rulebook, typed)

    def entries(self, citation: str | None = None) -> list[Entry]:
        """Each current paragraph, and each that a filing removes, amends or renumbers, in the order of the text."""
        found = {
            (venue, cite, before): _missing(venue, cite, before, texts[-1])
            for (venue, cite, before), texts in self._unencoded.items()
            if citation is None or within(cite, citation)
        }
        for venue, cite, undone in dict.fromkeys(self._appearances()):
            key = venue, cite, undone[0] if undone else None
            if key not in found and (citation is None or within(cite, citation)):
                index = self.index(Version(self.rulebook, undone))
                found[key] = self._entry(index, index.paragraphs(venue)[cite], key[2])
        self.standings.record.save()
        return sorted(found.values(), key=lambda e: (e.venue, text_order(e.citation), e.citation, e.before or ""))

    def entry(self, index: Index, paragraph: Paragraph, before: str | None = None) -> Entry:
        """The paragraph must have a clause. One that an undone filing changes is not the one signed as current."""
        changing = (f for c in paragraph.clauses for f in (c.was and c.was.until, c.until, *c.source_before))
        before = before or next((f for f in changing if f in index.version.undone(paragraph.venue)), None)
        entry = self._entry(index, paragraph, before)
        self.standings.record.save()
        return entry

    def _entry(self, index: Index, paragraph: Paragraph, before: str | None) -> Entry:
        status, reason = self._proof(index, paragraph.venue, paragraph.citation)
        if status != "missing" and (drift := next(filter(None, map(self._drift, paragraph.clauses)), None)):
            reason = f"{drift}; also, {reason}" if status == "unproven" else drift
            status = "drifted"
        elif status not in GAPS and self.official and any(map(self.official.lacks, paragraph.clauses)):
            status, reason = "unproven", "no filing has this paragraph, and its clause has no `text` or `assumed`"
        sound = [scenario for scenario in paragraph.scenarios if not self.features.fault_of(scenario)]
        results = tuple(self.features.run(scenario)[0] for scenario in sound)
        undone = index.version.undone(paragraph.venue)
        words = self.official.in_force(paragraph.clauses, undone) if self.official else ()
        entry = Entry(paragraph.venue, paragraph.citation, before, status, reason, paragraph, results, words)
        return self._with_signatures(self._with_provisions(entry, undone))

    def _with_provisions(self, entry: Entry, undone: frozenset[str]) -> Entry:
        provisions: list[Traced] = []
        reworded: list[Traced] = []
        remarks: list[str] = []
        for clause in (c for c in _by_provision(entry.clauses) if c.is_official or self._wordings(c)):
            coverage = self._coverage(clause)
            words = self.official.in_force([clause], undone) if self.official else ()
            text = words[0].text if words else clause.text
            provisions += [replace(one, number=n) for n, one in enumerate(coverage.by_text[text], len(provisions) + 1)]
            remarks += coverage.remarks
            # A filing that also renumbers the paragraph gives it a row of its own.
            for filing in clause.source_before.keys() - undone - {clause.was and clause.was.until}:
                earlier = (w.text for w in self._wordings(clause) if (w.filing, w.side) == (filing, "before"))
                reworded += [replace(one, before=filing) for text in earlier for one in coverage.by_text[text]]
        reworded.sort(key=lambda one: str(one.before))
        return replace(entry, provisions=tuple(provisions), reworded=tuple(reworded), remarks=tuple(remarks))

    def _with_signatures(self, entry: Entry) -> Entry:
        """A clause that stands in several versions is signed in each."""
        key = entry.venue, entry.citation, entry.version
        if not (given := [one for one in self.signatures if (one.venue, one.citation, one.version) == key]):
            return entry
        now = fingerprints_of(entry)
        holding = [one for one in given if not one.changed(now)]
        return replace(entry, signatures=(*(holding or given),), outdated=() if holding else (*given[-1].changed(now),))

    def _wordings(self, clause: Clause) -> list[Wording]:
        return self.official.wordings(clause) if self.official else []

    def _cover(self, clause: Clause) -> Coverage:
        texts = [wording.text for wording in self._wordings(clause)] or [*filter(None, [clause.text])]
        titles = dict.fromkeys(scenario.name for scenario in self.features.by_clause.get(clause.place, ()))
        return coverage_of(clause, self.standings.of(clause), [*reversed(dict.fromkeys(reversed(texts)))], [*titles])

    def _appearances(self) -> Iterator[tuple[str, str, tuple[str, ...]]]:
        """Each citation that a clause goes by, with the filings to undo to see it, the one that ends it first."""
        for name, venue in self.rulebook.venues.items():
            for clause in venue.clauses:
                removed = (clause.until,) if clause.until else ()
                yield name, clause.cite, removed
                if clause.was:
                    yield name, clause.was.cite, (clause.was.until, *removed)

    def _drift(self, clause: Clause) -> str | None:
        if clause.drifted and not clause.inherited:
            return f"{quoted(clause.drifted)} changed it, and the change has not been accepted"
        if _by_provision([clause]) and clause.source and clause.text:
            known = [fingerprint(wording.text) for wording in self._wordings(clause)]
            if fingerprint(clause.text) not in (clause.source, *known):
                return "its `text` does not match its fingerprint"
        return self.official.drift(clause) if self.official else None

    def _prove(self, index: Index, venue: str, citation: str) -> _Verdict:
        """The status as it would be with no drift, which stays with the one paragraph whose words changed."""
        paragraph = index.paragraphs(venue)[citation]
        own = [clause for clause in paragraph.clauses if not clause.inherited]
        if not own:
            return "inherited", f"it comes from {quoted(paragraph.clauses[0].inherited)}, and was not checked here"
        # Calling a clause a heading does not excuse its logic from proof.
        encoded = [clause for clause in own if demands_of(clause)]
        listed = [one for clause in own for one in clause.provisions]
        # A clause that lists its provisions needs no logic of its own, unless none of them has been gone through.
        bare = [c for c in own if c.kind == "operative" and c not in encoded and not any(p.way for p in c.provisions)]
        tested = encoded or any(one.way in ("logic", "limits") for one in listed)
        leads_in = any(one.targets == (SUB_PARAGRAPHS,) for one in listed) and own[0].kind == "operative"
        verdict: _Verdict = "proven", _OWN_PART if len(own) < len(paragraph.clauses) else None
        if bare or (leads_in and not tested):
            verdict = self._through_sub_paragraphs(index, paragraph)
        elif not tested:
            verdict = "exempt", "it only heads other paragraphs"
            if any(clause.kind == "narrative" for clause in paragraph.clauses):
                verdict = "exempt", f"it is narrative: {' '.join(clause.summary for clause in paragraph.clauses)}"
            elif own[0].kind == "operative":
                verdict = "exempt", "each of its provisions restates another or is not modelled"
        if verdict[0] == "missing":
            return verdict
        complaints = (one for clause in _by_provision(own) for one in self._complaints(clause))
        complaint = self._complaint(paragraph, encoded) or next(complaints, None)
        return ("unproven", complaint) if complaint else verdict

    def _complaints(self, clause: Clause) -> list[str]:
        """All at once, so that a paragraph's gaps can be mended in one go."""
        found = "; ".join([*self._coverage(clause).complaints, *self._unpinned(clause), *self._unneeded(clause)])
        return [f"on {clause.topic}, {found}" if clause.topic else found] if found else []

    def _unpinned(self, clause: Clause) -> Iterator[str]:
        for reading in (one for one in clause.readings if one.rewrites and one.id not in self.rulebook.taken):
            own = [one for one in self.features.by_clause.get(clause.place, ()) if one.name == reading.scenario]
            fate = self.standings.record.judge(clause, reading, own)[0] if own else None
            if fate is None:
                yield f"the reading {quoted(reading.id)} names no scenario of its paragraph"
            elif fate == "void":
                yield f"the other side of {quoted(reading.id)} does not compile: `check` says why"
            elif fate != "killed":
                yield f"{quoted(reading.scenario)} has no expectation that fails under `--reading {reading.id}`"

    def _unneeded(self, clause: Clause) -> Iterator[str]:
        """An exception changes what another paragraph does, so it needs a test whether or not a provision quotes it."""
        own, excused = self.features.by_clause.get(clause.place, []), {one.mutant for one in clause.unkillable}
        for mutant in mutants_of(clause.logic) if clause.logic and own else ():
            tried = mutant.sort == "exception" and mutant.description not in excused
            if tried and self.standings.record.judge(clause, mutant, own)[0] != "killed":
                yield f"no scenario fails if {mutant.description}"

    def _complaint(self, paragraph: Paragraph, encoded: list[Clause]) -> str | None:
        if fault := next(filter(None, map(self.features.fault_of, paragraph.scenarios)), None):
            return f"{fault.place}: {fault.message}"
        for scenario in paragraph.scenarios:
            if not self.features.run(scenario)[0].passed:
                return f"{quoted(scenario.title)} fails, at {scenario.place.file}:{scenario.place.line}"
        for clause in encoded:
            own = self.features.by_clause.get(clause.place, [])
            seen = {sign for scenario in own for sign in signs_in(*self.features.run(scenario), clause)}
            if complaint := unmet(self.rulebook, clause, own, seen) if own else "it has no scenario":
                return f"on {clause.topic}, {complaint}" if clause.topic else complaint
        return None

    def _through_sub_paragraphs(self, index: Index, paragraph: Paragraph) -> _Verdict:
        undone = index.version.undone(paragraph.venue)
        below = {cite: self._proof(index, paragraph.venue, cite)[0] for cite in paragraph.sub_paragraphs}
        for venue, cite, before in self._unencoded:
            inside = within(cite, paragraph.citation) and cite != paragraph.citation
            if inside and venue == paragraph.venue and (before is None or before in undone):
                below[cite] = "missing"
        if set(below.values()) <= {"missing", "exempt", "inherited"}:
            return "missing", "its clause has no logic"
        if gaps := [cite for cite, status in below.items() if status in GAPS]:
            return "unproven", f"it has no logic of its own, and {gaps[0]} is {in_words(below[gaps[0]])}"
        return "proven", "through its sub-paragraphs" + f", {_OWN_PART}" * ("inherited" in below.values())


def _by_provision(clauses: Sequence[Clause]) -> list[Clause]:
    return [clause for clause in clauses if clause.format > 1 and not clause.inherited]


def _missing(venue: str, cite: str, before: str | None, wording: Wording) -> Entry:
    reason = f"no clause encodes {wording.place}"
    return Entry(venue, cite, before, "missing", reason, None, (), (wording,), (*unclaimed(wording.text, reason),))
