"""One version of a rulebook by paragraph: its clauses, its scenarios and its links to other paragraphs."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cache

from ruletrace.citation import as_typed, lineage, normalise, parts, rule_of, text_order, within
from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, counted, nearest, quoted
from ruletrace.engine.edition import Edition
from ruletrace.language.syntax.parser import parse
from ruletrace.language.syntax.syntax_tree import Definition, Part, set_aside_by
from ruletrace.rulebook.model import Clause, Rulebook, Venue
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.features import Scenario


@dataclass(frozen=True, slots=True)
class Paragraph:
    """A rule number or lead-in may have no clause, and an assumed rule may have one for each topic.

    `sub_paragraphs` (at every depth), `uses` and `used_by` are citations in the same venue, in the order of the text.
    `exceptions` are the clauses of other paragraphs that set this one aside.
    """

    venue: str
    citation: str
    clauses: tuple[Clause, ...]
    scenarios: tuple[Scenario, ...]
    sub_paragraphs: tuple[str, ...]
    uses: tuple[str, ...]
    used_by: tuple[str, ...]
    exceptions: tuple[Clause, ...]

    @property
    def set_aside_by(self) -> tuple[str, ...]:
        return _in_order({clause.cite for clause in self.exceptions})


class Index:
    """Built a venue at a time, so that a fault or an unknown date in one venue does not hide the others."""

    def __init__(self, edition: Edition, scenarios: Mapping[Place, list[Scenario]]) -> None:
        """`scenarios` is from `scenarios_by_clause`."""
        self.edition = edition
        self.version = edition.version
        self.rulebook = edition.version.rulebook
        self._scenarios = scenarios
        self._venues: dict[str, dict[str, Paragraph]] = {}

    def paragraphs(self, venue: str) -> dict[str, Paragraph]:
        """By citation, in the order of the text. Raises RuletraceError where the logic cannot be read."""
        if venue not in self._venues:
            self._venues[venue] = self._build(venue)
        return self._venues[venue]

    def look_up(self, typed: str) -> list[Paragraph]:
        """The paragraph of that citation in each venue that has one. Raises RuletraceError where none has."""
        citation = known_citation(self.rulebook, typed)
        venues = [name for name, venue in self.rulebook.venues.items() if citation in _ever_cited(venue)]
        if found := [venue for venue in venues if _has(self.version, venue, citation)]:
            return [self.paragraphs(venue)[citation] for venue in found]
        message = f"{quoted(citation)} is not in this version of the rulebook"
        raise RuletraceError(Diagnostic(message, help=_way_to(self.rulebook, venues, citation)))

    def _build(self, venue: str) -> dict[str, Paragraph]:
        clauses: dict[str, list[Clause]] = defaultdict(list)
        for clause in self.version.clauses(venue):
            clauses[clause.cite].append(clause)
        below: dict[str, list[str]] = defaultdict(list)
        for cite in clauses:
            for outer in lineage(cite)[:-1]:
                below[outer].append(cite)
        uses: dict[str, set[str]] = defaultdict(set)
        used_by: dict[str, set[str]] = defaultdict(set)
        for passage, cites in self.edition.program(venue).uses.items():
            for cite in set(cites) - {passage.cite}:
                uses[passage.cite].add(cite)
                used_by[cite].add(passage.cite)
        items = list(_items(self.version.clauses(venue)))
        exceptions: dict[str, dict[Clause, None]] = defaultdict(dict)
        for clause, name, named in (item for item in items if item[2]):
            for other in (other for other, its_name, _ in items if its_name == name and other.cite != clause.cite):
                if any(within(other.cite, cite) for cite in named):
                    exceptions[other.cite][clause] = None
        return {
            cite: Paragraph(
                venue=venue,
                citation=cite,
                clauses=tuple(clauses[cite]),
                scenarios=tuple(
                    dict.fromkeys(s for c in clauses[cite] if not c.inherited for s in self._scenarios.get(c.place, ()))
                ),
                sub_paragraphs=tuple(below[cite]),
                uses=_in_order(uses[cite]),
                used_by=_in_order(used_by[cite]),
                exceptions=tuple(exceptions[cite]),
            )
            for cite in _in_order({*clauses, *below})
        }


def known_citation(rulebook: Rulebook, typed: str) -> str:
    """The compact spelling of a citation that some version of some venue has. Raises RuletraceError for any other.

    Markers alone will do if one rule has them. A paragraph of a rule whose numbering is not known means that rule.
    """
    known = {cite for venue in rulebook.venues.values() for cite in _ever_cited(venue)}
    citation = normalise(bare := as_typed(typed, (venue.title for venue in rulebook.venues.values())))
    if fitting := _in_order(cite for cite in known if bare and bare == "".join(parts(cite)[1:])):
        if fitting[1:]:
            raise RuletraceError(Diagnostic(f"{quoted(typed)} could be {' or '.join(fitting)}", help="give its rule"))
        return fitting[0]
    if citation and citation not in known:
        clauses = [clause for clause in rulebook.clauses if rule_of(clause.cite) == rule_of(citation)]
        if clauses and all(clause.cite == rule_of(citation) and not clause.is_official for clause in clauses):
            return rule_of(citation)
    if citation is None or citation not in known:
        # A marker in the wrong case is as near as a wrong marker by spelling, but is surely what was meant.
        alike = sorted(cite for cite in known if citation and cite.lower() == citation.lower())
        rules = ", ".join(map(quoted, _in_order({rule_of(cite) for cite in known})))
        hint = nearest(alike[0] if alike else citation or typed, known) or f"this rulebook has {rules or 'no rules'}"
        raise RuletraceError(Diagnostic(f"unknown citation {quoted(typed)}", help=hint))
    return citation


def scenarios_by_clause(rulebook: Rulebook, scenarios: Iterable[Scenario]) -> dict[Place, list[Scenario]]:
    """Each scenario, under the place of each clause that its citation means in the version that its tags choose.

    A clause is known by its place because a filing may renumber it, or give its citation to another.
    """
    version = cache(lambda before: Version(rulebook, before))
    found: dict[Place, list[Scenario]] = defaultdict(list)
    for scenario in scenarios:
        if scenario.venue in rulebook.venues and set(scenario.before) <= rulebook.filings.keys():
            for clause in version(scenario.before).cited(scenario.venue, scenario.citation):
                if not clause.inherited:
                    found[clause.place].append(scenario)
    return dict(found)


def inherited_counts(rulebook: Rulebook, citation: str | None = None) -> dict[str, int]:
    """How many citations have an inherited clause in force in some version, by where it comes from."""
    heirs = {clause.venue for clause in rulebook.clauses if clause.inherited}
    clauses = (clause for venue in heirs for v in every_version(rulebook, venue) for clause in v.clauses(venue))
    found = {(c.inherited, c.venue, c.cite) for c in clauses if c.inherited and within(c.cite, citation or c.cite)}
    return dict(Counter(base for base, _, _ in sorted(found)))


def left_out(inherited: Mapping[str, int]) -> list[str]:
    """What a verdict must add."""
    return [
        f"{counted(n, 'paragraph')} inherited from {quoted(base)} not checked here" for base, n in inherited.items()
    ]


def _items(clauses: Iterable[Clause]) -> Iterator[tuple[Clause, str, list[str]]]:
    """Each part and definition, by the name of its step or term, with the paragraphs that it sets aside there."""
    for clause in clauses:
        for item, *_ in parse(clause.logic).items if clause.logic else ():
            if isinstance(item, Part | Definition):
                yield clause, item.signature.phrase if isinstance(item, Part) else item.name, set_aside_by(item)


def _way_to(rulebook: Rulebook, venues: list[str], citation: str) -> str | None:
    for venue in venues:
        for version in every_version(rulebook, venue):
            if not _has(version, venue, citation):
                continue
            if not version.before:
                return "it is in the current rulebook; leave out `--before` and `--as-of`"
            options = " ".join(f"--before {filing}" for filing in sorted(version.before))
            return f"`{options}` shows it"
    return None


def _has(version: Version, venue: str, citation: str) -> bool:
    return any(within(clause.cite, citation) for clause in version.clauses(venue))


def _ever_cited(venue: Venue) -> set[str]:
    return {outer for cite in venue.cites for outer in lineage(cite)}


def _in_order(cites: Iterable[str]) -> tuple[str, ...]:
    return tuple(sorted(cites, key=lambda cite: (text_order(cite), cite)))
