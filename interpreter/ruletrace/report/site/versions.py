"""Follows a paragraph from one version of its rule to another, and says which scenarios hold in each."""

from collections.abc import Iterator
from functools import lru_cache
from typing import Literal, NamedTuple

from ruletrace.diagnostic import RuletraceError
from ruletrace.report.site import addresses
from ruletrace.report.site.contents import Contents, Rule, Run
from ruletrace.scenarios.features import Scenario
from ruletrace.scenarios.runner import run_scenario


class Fate(NamedTuple):
    """What a filing did to a paragraph of the version before it. `now` is its citation today."""

    kind: Literal["removed", "amended", "renumbered"]
    now: str | None


def counterpart(rule: Rule, citation: str, other: Rule) -> str | None:
    """As `diff` pairs them: by clause, or else by a number that no other paragraph has taken with it."""
    ours, theirs = rule.citations, other.citations
    places = [clause.place for clause in entry.clauses] if (entry := rule.paragraphs[citation]) else []
    if moved := next((theirs[place] for place in places if place in theirs), None):
        return moved
    taken = any(place in ours for place, cite in theirs.items() if cite == citation)
    return citation if citation in other.paragraphs and not (taken and places) else None


def way_to(contents: Contents, rule: Rule, citation: str, other: Rule) -> str:
    """The same paragraph in the other version, or the line there that says that it has none."""
    found = counterpart(rule, citation, other)
    address = found and contents.address(rule.venue.name, found, [other.undone])
    return address or f"{other.page}#{addresses.absence_anchor(citation, rule.undone)}"


def absent_from(contents: Contents, rule: Rule) -> Iterator[tuple[Rule, str]]:
    for other in contents.versions_of(rule):
        yield from ((other, cite) for cite in other.paragraphs if not counterpart(other, cite, rule))


def fate_of(contents: Contents, rule: Rule, citation: str) -> Fate | None:
    """None for a paragraph that is in force as it stands."""
    current, entry = contents.versions_of(rule)[0], rule.paragraphs[citation]
    if rule is current or not entry:
        return None
    if not (now := counterpart(rule, citation, current)):
        return Fate("removed", None)
    kept = all(one.place in current.citations and rule.undone not in one.source_before for one in entry.clauses)
    today = current.paragraphs.get(now)
    if not kept or (today and [one.text for one in today.official] != [one.text for one in entry.official]):
        return Fate("amended", now)
    return Fate("renumbered", now) if now != citation else None


def holding(rule: Rule, runs: list[Run]) -> list[Run]:
    """Of one outline's runs, those to show in this version. Any written for another are run again, and must all pass.

    A failure in a scenario's own version is shown in every one.
    """
    own = [run for run in runs if set(run.scenario.before) == rule.index.version.before]
    if failed := [run for run in runs if run.status != "passed" and run not in own]:
        return [*own, *failed]
    others = [run for run in runs if not run.scenario.also]
    return own or (others if all(_passes(rule, run.scenario) for run in others) else [])


# A paragraph names one scenario beside a provision, beside a reading and in its list.
@lru_cache(maxsize=256)
def _passes(rule: Rule, scenario: Scenario) -> bool:
    try:
        return run_scenario(scenario, rule.index.edition).passed
    except RuletraceError:
        # Its steps may use a word that this version lacks.
        return False


def row_of(contents: Contents, rule: Rule, citation: str) -> int | None:
    """The row of the matrix that stands for a paragraph of this version."""
    keys = ((rule.venue.name, citation, one.undone) for one in (rule, *contents.versions_of(rule)))
    return next((contents.rows[key] for key in keys if key in contents.rows), None)


def versions_by_row(contents: Contents) -> list[list[str]]:
    """For each row of the matrix, every version that its paragraph stands in."""
    found = [[entry.version] for entry in contents.findings.entries]
    for versions in (one for rules in contents.rules.values() for one in rules.values()):
        for filing in contents.filings:
            rule = next((one for one in versions if one.before == filing), versions[0])
            for row in (row_of(contents, rule, entry.citation) for entry in rule.entries):
                if row is not None:
                    found[row].append(f"before:{filing.id}")
    return found
