"""Finds everything that is wrong with a rulebook, in every version, without running it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.charts import chart_faults
from ruletrace.engine.edition import Edition
from ruletrace.language.syntax import syntax_tree as syntax
from ruletrace.language.syntax.parser import parse
from ruletrace.review.guarantee_checks import guarantee_faults
from ruletrace.review.index import scenarios_by_clause
from ruletrace.review.mutation.trial import Court
from ruletrace.review.mutation.trial_record import TrialRecord
from ruletrace.rulebook.folder_reader import read_rulebook
from ruletrace.rulebook.model import Clause, Rulebook
from ruletrace.rulebook.other_side import taking
from ruletrace.rulebook.shared_faults import once_each
from ruletrace.rulebook.version import Version, every_version
from ruletrace.scenarios.feature_shape import shape_faults
from ruletrace.scenarios.features import Feature, Scenario, feature_paths, read_feature
from ruletrace.scenarios.lint import lint_features
from ruletrace.textfile import read_text

# The file may not even be YAML, so what it declares is found line by line, mirrored names included.
_DECLARATION = re.compile(
    r"""^[ \t-]*(?:(?:define|remember|to|name:|id:)\s+["']?([\w-]+)(?:\ \((\w+)\))?|cite:\s+["']?([\w.()-]+))""",
    re.MULTILINE,
)
_STEP_OPENING = re.compile(r"^[ \t]*to (\w+(?: \w+)+)", re.MULTILINE)


@dataclass(frozen=True, slots=True)
class Findings:
    """`counts` are of what could be read. `errors` are in order of file and line, the rule files first."""

    errors: tuple[Diagnostic, ...]
    counts: dict[str, int]


def check_rulebook(root: Path, readings: Sequence[str] = ()) -> Findings:
    rulebook, errors = read_rulebook(root)
    rulebook = rulebook if errors else taking(rulebook, readings)
    lost = _lost_names(rulebook, errors)
    features, unread = _readable_features(root)
    scenarios = [scenario for feature in features for scenario in feature.scenarios()]
    versions = {venue: every_version(rulebook, venue) for venue in rulebook.venues}
    logic = {venue: _logic(venue, versions[venue], complete=not lost) for venue in versions}
    later = [*once_each(rulebook, errors, logic), *lint_features(rulebook)] if rulebook.venues else []
    errors += [fault for fault in later if not _follows_from(fault, lost)]
    # A fault in the clauses themselves would be found again on every other side.
    errors += [] if errors else _other_sides(rulebook)
    # A feature's shape is not worth mending while it does not run.
    errors += [] if errors else [fault for feature in features for fault in shape_faults(feature, rulebook)]
    errors += _readings(rulebook, scenarios, unread)
    clauses = rulebook.own_clauses
    counts = {
        "venues": len(rulebook.venues),
        "versions": sum(map(len, versions.values())),
        "clauses": len(clauses),
        "parameters": sum(len(clause.parameters) for clause in clauses),
        "readings": sum(len(clause.readings) for clause in clauses),
        "scenarios": len(scenarios),
    }
    if inherited := len(rulebook.clauses) - len(clauses):
        counts["inherited clauses"] = inherited
    return Findings(tuple(sorted(dict.fromkeys(errors), key=_position)), counts)


def _logic(venue: str, versions: list[Version], complete: bool) -> Iterator[Diagnostic]:
    """Each fault once, from the version nearest the current one that has it."""
    seen = set()
    uncalled: dict[str, Diagnostic] = {}
    called: set[str] = set()
    for version in versions:
        try:
            program = Edition(version).program(venue)
        except RuletraceError as error:
            complete = False
            # The wording, the hint and the citation may all differ between versions.
            yield from (_in(version, fault) for fault in error.diagnostics if (fault.place or fault) not in seen)
            seen |= {fault.place or fault for fault in error.diagnostics}
            continue
        found = (*chart_faults(version.clauses(venue), program), *guarantee_faults(Edition(version), venue))
        faults = [fault for fault in found if fault not in seen]
        yield from (_in(version, fault) for fault in faults)
        seen |= set(faults)
        called |= {phrase for clause in version.clauses(venue) for phrase in _steps(clause)} - program.uncalled.keys()
        uncalled = {**program.uncalled, **uncalled}
    # Logic that did not load or compile may hold the call.
    if complete:
        # An override may leave a base's step idle, and that file is not this rulebook's to change.
        theirs = {c.logic.file for c in versions[0].rulebook.venues[venue].clauses if c.inherited and c.logic}
        for fault in (uncalled[phrase] for phrase in uncalled.keys() - called):
            if not fault.place or fault.place.file not in theirs:
                yield replace(fault, help=fault.help or "call it from another clause, or remove it")


def _steps(clause: Clause) -> set[str]:
    items = parse(clause.logic).items if clause.logic else ()
    return {item.signature.phrase for sides in items for item in sides if isinstance(item, syntax.Part)}


def _in(version: Version, fault: Diagnostic) -> Diagnostic:
    if not version.before:
        return fault
    filings = " and ".join(map(quoted, sorted(version.before)))
    return replace(fault, message=f"{fault.message}, in the version before {filings}")


def _readable_features(root: Path) -> tuple[list[Feature], set[str]]:
    """Also the paths of the features that cannot be read, whose faults the lint reports."""
    features = []
    unread = set()
    for path in feature_paths(root):
        try:
            features.append(read_feature(root, path))
        except RuletraceError:
            unread.add(str(path))
    return features, unread


def _readings(rulebook: Rulebook, scenarios: list[Scenario], unread: set[str]) -> Iterator[Diagnostic]:
    own = scenarios_by_clause(rulebook, scenarios)
    for clause in rulebook.own_clauses:
        feature = str(clause.feature_path)
        names = {scenario.name for scenario in own.get(clause.place, ())}
        for reading in clause.readings:
            if reading.scenario is None or reading.scenario in names or feature in unread:
                continue
            hint = f"write it under `Rule: {clause.cite}` in `features/{feature}`"
            if other := next((s for s in scenarios if s.name == reading.scenario), None):
                hint = f"the one at {other.place.file}:{other.place.line} belongs to another paragraph or version"
            else:
                hint = nearest(reading.scenario, names) or hint
            message = f"this reading names {quoted(reading.scenario)}, which is not a scenario of its paragraph"
            yield Diagnostic(message, reading.place, clause.cite, hint)


def _other_sides(rulebook: Rulebook) -> Iterator[Diagnostic]:
    plain = replace(rulebook, taken=())
    record = TrialRecord(plain, Court(plain, {}))
    for clause, reading in ((c, one) for c in plain.own_clauses for one in c.readings if one.rewrites):
        try:
            record.check(clause, reading)
        except RuletraceError as error:
            for fault in error.diagnostics:
                place = fault.place
                # The rewritten logic stands in no file.
                if place and place not in (reading.place, *(one.place for one in reading.rewrites)):
                    message = f"{fault.message}, on the other side of {quoted(reading.id)}"
                    hint = "; ".join(filter(None, (f"it then reads `{place.excerpt.strip()}`", fault.help)))
                    fault = Diagnostic(message, reading.rewrites[0].place, fault.paragraph, hint)
                yield fault
    record.save()


def _lost_names(rulebook: Rulebook, faults: list[Diagnostic]) -> set[str]:
    """The files with a fault, and the citations, filings, terms and steps that they declare but that did not load."""
    files = {fault.place.file for fault in faults if fault.place}
    lost = set(files)
    for file in files:
        with suppress(RuletraceError):
            text = read_text(rulebook.root / file, file)
            loaded = [c for c in rulebook.clauses if c.place.file == file]
            # Counted, because another version's clause in the same file may declare the same name.
            kept = Counter(list(rulebook.filings))
            for clause in loaded:
                kept.update([clause.cite, *(parameter.name for parameter in clause.parameters)])
                kept.update(_declared(clause.logic.text) if clause.logic else ())
            lost.update(Counter(_declared(text)) - kept)
    return lost


def _declared(text: str) -> list[str]:
    return [name for found in _DECLARATION.findall(text) for name in found if name] + _STEP_OPENING.findall(text)


def _follows_from(fault: Diagnostic, lost: set[str]) -> bool:
    """Whether a fault is about something that did not load. If it is real, it shows once that is mended."""
    named = re.findall(r"`([^` ]+)", fault.message)
    if place := fault.place:
        # A message about a step or a citation points at it without naming it.
        marked = place.excerpt[max(0, place.column - 1) :].removeprefix("sequence ").split()
        named += [word.rstrip(",") for word in marked[:1]]
        # A call to a lost step may be misread as a call to another, with a fault in one of its slots.
        named += [name for name in lost if " " in name and name in place.excerpt]
    return not lost.isdisjoint(named)


def _position(fault: Diagnostic) -> tuple[bool, str, int, int]:
    place = fault.place
    return (not place.file.startswith("rules"), place.file, place.line, place.column) if place else (False, "", 0, 0)
