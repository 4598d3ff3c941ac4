"""What the site holds, arranged from the traceability index: each rule in each version, and its scenarios."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import groupby

from ruletrace.citation import parts, rule_of, text_order
from ruletrace.diagnostic import Diagnostic, Place
from ruletrace.report.site import addresses
from ruletrace.review.index import Index
from ruletrace.review.step_parts import Step, steps_of, variants_of
from ruletrace.review.trace.entry import Entry
from ruletrace.review.trace.findings import Findings
from ruletrace.review.trace.matrix import Matrix
from ruletrace.review.trace.provision_status import Standing, Traced
from ruletrace.rulebook.model import Clause, Filing, Venue
from ruletrace.rulebook.version import Version, chronological
from ruletrace.scenarios.features import EDGE_TAG, Scenario
from ruletrace.scenarios.runner import Result

# Each has a picture, and a page should open at once.
_RUNS_A_PAGE = 40


@dataclass(frozen=True, slots=True)
class Run:
    """`result` is None where a `fault` in the feature kept the scenario from being run."""

    scenario: Scenario
    result: Result | None
    fault: Diagnostic | None
    page: str
    anchor: str

    @property
    def status(self) -> str:
        return "broken" if self.result is None else "passed" if self.result.passed else "failed"

    @property
    def address(self) -> str:
        return f"{self.page}#{self.anchor}"


@dataclass(frozen=True, slots=True)
class Section:
    """The clauses of a paragraph that are in one file, with that file's scenarios. An outline's runs are together."""

    clauses: list[Clause]
    outlines: list[list[Run]]


@dataclass(frozen=True, eq=False)
class Rule:
    """One rule in one version. A paragraph that only holds others has None for its entry."""

    venue: Venue
    number: str
    before: Filing | None
    index: Index
    paragraphs: dict[str, Entry | None]

    @property
    def undone(self) -> str | None:
        return self.before.id if self.before else None

    @property
    def page(self) -> str:
        return addresses.rule_page(self.venue.name, self.number, self.undone)

    @property
    def entries(self) -> list[Entry]:
        return list(filter(None, self.paragraphs.values()))

    @cached_property
    def citations(self) -> dict[Place, str]:
        """Of each clause that the venue has in this version. A filing may move one to another rule."""
        return (
            {one.place: one.cite for one in self.index.version.clauses(self.venue.name)} if self.venue.clauses else {}
        )

    @property
    def gist(self) -> str:
        """Where the venue gives it no subject, its own summary or those of its main paragraphs stand for one."""
        if subject := self.venue.subjects.get(self.number):
            return subject
        if whole := self.paragraphs.get(self.number):
            return gist(whole)
        return " ".join(f"{parts(e.citation)[1]} {gist(e)}" for e in self.entries if len(parts(e.citation)) == 2)


class Contents:
    """`rules` has the versions of each rule of each venue, the current one first.

    `steps` is by venue and the filing undone, with any one rule of that version. `rows` numbers those of the matrix.
    """

    def __init__(self, matrix: Matrix, findings: Findings) -> None:
        self.matrix, self.findings, self.rulebook = matrix, findings, matrix.rulebook
        self.filings = sorted(self.rulebook.filings.values(), key=chronological)
        self.rules: dict[str, dict[str, list[Rule]]] = {name: {} for name in self.rulebook.venues}
        self.rows = {(one.venue, one.citation, one.before): at for at, one in enumerate(findings.entries)}
        self.runs: dict[Scenario, Run] = {}
        self.scenario_pages: list[tuple[Entry, list[list[Run]]]] = []
        # Decisions cite inherited paragraphs, so those have pages too.
        self.entries = sorted((*findings.entries, *findings.unchecked), key=lambda e: (e.venue, rule_of(e.citation)))
        for (venue, number), entries in groupby(self.entries, lambda e: (e.venue, rule_of(e.citation))):
            self.rules.setdefault(venue, {})[number] = self._versions(self.venue(venue), number, list(entries))
        for entry in sorted(findings.entries, key=lambda entry: entry.before is not None):
            self._place_runs(entry)
        self.steps: dict[tuple[str, str | None], tuple[Rule, list[Step]]] = {}
        for key, rule in {(r.venue.name, r.undone): r for r in self.every_rule() if r.venue.clauses}.items():
            self.steps[key] = rule, [one for step in steps_of(rule.index.edition, key[0]) for one in variants_of(step)]

    def venue(self, name: str) -> Venue:
        """A filing may be for a venue that has no rules yet."""
        return self.rulebook.venues.get(name) or Venue(name, name, ())

    def every_rule(self) -> list[Rule]:
        return [rule for rules in self.rules.values() for versions in rules.values() for rule in versions]

    def versions_of(self, rule: Rule) -> list[Rule]:
        return self.rules[rule.venue.name][rule.number]

    def rule_with(self, entry: Entry) -> Rule:
        return next(one for one in self.rules[entry.venue][rule_of(entry.citation)] if one.undone == entry.before)

    def address(self, venue: str, citation: str, before: Iterable[str | None] = ()) -> str | None:
        """The paragraph before one of those filings, else as it is now, else in any version that has it."""
        rule = self._version_with(venue, citation, before)
        return f"{rule.page}#{addresses.anchor(citation)}" if rule else None

    def gist_of(self, venue: str, citation: str, before: Iterable[str | None] = ()) -> str:
        rule = self._version_with(venue, citation, before)
        entry = rule.paragraphs[citation] if rule else None
        return gist(entry) if entry else ""

    def runs_of(self, entry: Entry) -> list[Run]:
        return [self.runs[scenario] for scenario in _examples_first(entry)]

    def passed(self, entry: Entry) -> int:
        return sum(result.passed for result in entry.results)

    def runs_named(self, entry: Entry, name: str | None) -> list[Run]:
        return [run for run in self.runs_of(entry) if run.scenario.name == name]

    def sections(self, entry: Entry) -> list[Section]:
        files: dict[str, list[Clause]] = defaultdict(list)
        for clause in entry.clauses:
            files[f"features/{clause.feature_path}"].append(clause)
        runs: dict[str, list[Run]] = defaultdict(list)
        for run in self.runs_of(entry):
            runs[run.scenario.place.file if run.scenario.place.file in files else [*files][-1]].append(run)
        return [Section(clauses, outlines(runs[file])) for file, clauses in files.items()]

    def _version_with(self, venue: str, citation: str, before: Iterable[str | None]) -> Rule | None:
        wanted = set(before)
        versions = [r for r in self.rules.get(venue, {}).get(rule_of(citation), ()) if citation in r.paragraphs]
        return next((r for r in versions if r.before and r.before.id in wanted), versions[0] if versions else None)

    def _versions(self, venue: Venue, number: str, entries: list[Entry]) -> list[Rule]:
        changing = {entry.before for entry in entries}.union(*map(self._changed_by, entries))
        filings = [filing for filing in reversed(self.filings) if filing.id in changing]
        return [self._rule(venue, number, filing, entries) for filing in (None, *filings)]

    def _changed_by(self, entry: Entry) -> set[str | None]:
        filings: set[str | None] = set()
        for clause in entry.clauses:
            filings |= {clause.since, clause.until, clause.was.until if clause.was else None, *clause.source_before}
            if prints := self.matrix.official and self.matrix.official.fingerprints(clause):
                filings |= prints.source_before.keys()
        return filings

    def _rule(self, venue: Venue, number: str, filing: Filing | None, entries: list[Entry]) -> Rule:
        before = filing.id if filing else None
        index = self.matrix.index(Version(self.rulebook, [before] if before else []))
        found: dict[str, Entry | None] = {}
        for cite, paragraph in (index.paragraphs(venue.name) if venue.clauses else {}).items():
            if rule_of(cite) == number:
                found[cite] = self.matrix.entry(index, paragraph, before) if paragraph.clauses else None
        # The index lacks what no clause encodes, and what shows only when a second filing is undone too.
        for entry in entries:
            if entry.before == before:
                found[entry.citation] = entry
            elif before and not entry.before and not entry.paragraph and self._stood_before(entry, before):
                found[entry.citation] = found.get(entry.citation) or replace(entry, before=before)
        return Rule(venue, number, filing, index, {cite: found[cite] for cite in sorted(found, key=text_order)})

    def _stood_before(self, unencoded: Entry, filing: str) -> bool:
        assert self.matrix.official
        wordings = self.matrix.official.unencoded[unencoded.venue, unencoded.citation, None]
        return any(wording.filing != filing or wording.side == "before" for wording in wordings)

    def _place_runs(self, entry: Entry) -> None:
        """A scenario is pictured once, though its paragraph may stand in several versions."""
        results = {result.scenario: result for result in entry.results}
        scenarios = [scenario for scenario in _examples_first(entry) if scenario not in self.runs]
        pages: dict[int, list[Run]] = defaultdict(list)
        for at, scenario in enumerate(scenarios):
            number = at // _RUNS_A_PAGE + 1
            page = addresses.scenario_page(entry.venue, entry.citation, entry.before, number)
            run = Run(scenario, results.get(scenario), self.matrix.features.fault_of(scenario), page, f"s{at + 1}")
            self.runs[scenario] = run
            pages[number].append(run)
        if pages:
            self.scenario_pages.append((entry, list(pages.values())))


def _examples_first(entry: Entry) -> list[Scenario]:
    """In each feature, the worked examples come before the edges."""
    features = groupby(entry.paragraph.scenarios if entry.paragraph else (), lambda one: one.place.file)
    return [one for _, scenarios in features for one in sorted(scenarios, key=lambda one: EDGE_TAG in one.tags)]


def outlines(runs: Iterable[Run]) -> list[list[Run]]:
    """The rows of one outline follow each other, under one name."""
    return [list(group) for _, group in groupby(runs, lambda run: (run.scenario.place.file, run.scenario.name))]


def worst(runs: list[Run]) -> Run:
    """The run that stands for an outline."""
    return next((run for run in runs if run.status != "passed"), runs[0])


def standing_as(standing: Standing, entry: Entry) -> list[Traced]:
    return [one for one in (*entry.provisions, *entry.reworded) if one.standing == standing]


def gist(entry: Entry) -> str:
    return " ".join(clause.summary for clause in entry.clauses) or entry.official[0].text


def rests_on_assumption(entry: Entry) -> bool:
    """It has no official text, or a part or a value of it is assumed."""
    return entry.is_assumed or any(c.assumed or any(one.assumed for one in c.parameters) for c in entry.clauses)
