"""Finds what is wrong with a rulebook's features without running them, and above all what would pass unnoticed."""

from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache, partial
from itertools import chain
from pathlib import PurePosixPath

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.engine.glossary import Glossary, glossary_of
from ruletrace.rulebook.model import Rulebook
from ruletrace.rulebook.version import Version
from ruletrace.scenarios.features import (
    ALSO_TAG,
    BEFORE_TAG,
    READING_TAG,
    STEP_KINDS,
    Feature,
    Node,
    cells_of,
    children,
    citation_of,
    earlier_version,
    feature_paths,
    placeholders,
    read_feature,
    rows_of,
    undone_filings,
)
from ruletrace.scenarios.phrases import Phrases, phrases_for
from ruletrace.scenarios.prose import swallowed_lines
from ruletrace.scenarios.step_lookup import is_step, understand
from ruletrace.textfile import MOST_FAULTS, too_many_faults


def lint_features(rulebook: Rulebook) -> list[Diagnostic]:
    """Every fault, by file and line."""
    versions, glossary = cache(partial(Version, rulebook)), glossary_of(rulebook)
    faults: list[Diagnostic] = []
    for path in feature_paths(rulebook.root):
        try:
            feature = read_feature(rulebook.root, path)
        except RuletraceError as error:
            faults += error.diagnostics
            continue
        phrases = phrases_for(rulebook, feature.venue, path.parent.name)
        found = chain(
            _paragraphs(feature, rulebook, versions),
            _tags(feature, rulebook),
            _earlier_runs(feature, rulebook, versions),
            swallowed_lines(feature, partial(is_step, glossary, phrases=phrases)),
            _layout(feature),
            _columns(feature),
            _steps(feature, glossary, phrases),
        )
        faults += sorted(_once_each(found), key=lambda fault: (fault.place.line if fault.place else 0, fault.message))
    return faults


def _once_each(faults: Iterator[Diagnostic]) -> Iterator[Diagnostic]:
    """A background's or an outline's step is met once for each run."""
    seen: set[tuple[Place | None, str]] = set()
    for fault in faults:
        if (fault.place, fault.message) in seen:
            continue
        if len(seen) == MOST_FAULTS and fault.place:
            yield too_many_faults(fault.place.file)
            return
        seen.add((fault.place, fault.message))
        yield fault


def _paragraphs(feature: Feature, rulebook: Rulebook, versions: Callable[..., Version]) -> Iterator[Diagnostic]:
    file = feature.path.with_suffix(".yaml") if feature.path in rulebook.by_feature else None
    if file is None:
        hint = nearest(f"features/{feature.path}", (f"features/{path}" for path in rulebook.by_feature))
        message = f"this feature has no rule file `rules/{feature.path.with_suffix('.yaml')}`"
        yield Diagnostic(message, Place(feature.place(feature.tree).file), help=hint)
    for rule in children(feature.tree, "rule"):
        citation = citation_of(rule["name"])
        if citation is None:
            hint = "write `Rule:`, the paragraph's citation, then a few words on what it does"
            yield Diagnostic("this title does not start with a citation", feature.place(rule), help=hint)
        elif file is not None:
            chosen = {undone_filings(feature.tree, rule, block) for block in children(rule, "scenario")}
            for before in sorted(chosen or {undone_filings(feature.tree, rule)}):
                if set(before) <= rulebook.filings.keys():
                    yield from _clause(citation, file, versions(before), feature.place(rule))


def _clause(citation: str, file: PurePosixPath, version: Version, place: Place) -> Iterator[Diagnostic]:
    venue = file.parts[0]
    if any(not one.inherited and one.path.as_posix() == str(file) for one in version.cited(venue, citation)):
        return
    in_force = [(clause.cite, clause.path.as_posix()) for clause in version.clauses(venue) if not clause.inherited]
    when = f" before {', '.join(map(quoted, sorted(version.before)))}" if version.before else ""
    ever = version.rulebook.venues[venue].clauses
    if elsewhere := [path for cite, path in in_force if cite == citation]:
        hint = f"its clause is in `rules/{elsewhere[0]}`; move this block to that file's feature"
        if any(clause.cite == citation and clause.path.as_posix() == str(file) for clause in ever):
            hint += f", or choose this file's version with a `{BEFORE_TAG}FILING` tag"
    elif any(clause.cite == citation for clause in version.clauses(venue)):
        hint = "it is inherited; put the scenario under a paragraph of this file, or override the clause"
    elif any(citation in (clause.cite, clause.was and clause.was.cite) for clause in ever):
        hint = f"it is in another version; a `{BEFORE_TAG}FILING` tag chooses the version"
    else:
        hint = nearest(citation, (cite for cite, path in in_force if path == str(file))) or ""
    yield Diagnostic(f"{quoted(citation)} is not a clause of `rules/{file}`{when}", place, help=hint or None)


def _tags(feature: Feature, rulebook: Rulebook) -> Iterator[Diagnostic]:
    blocks = [block for _, block in feature.blocks()]
    for node in (feature.tree, *children(feature.tree, "rule"), *blocks):
        for tag in node["tags"]:
            name, place = tag["name"], replace(feature.place(tag), length=len(tag["name"]))
            if name.startswith((BEFORE_TAG, ALSO_TAG)):
                filing = earlier_version(name, None)[0] if name.startswith(ALSO_TAG) else name.removeprefix(BEFORE_TAG)
                if filing not in rulebook.filings:
                    yield Diagnostic(f"unknown filing {quoted(filing)}", place, help=nearest(filing, rulebook.filings))
            elif (":" in name and not name.startswith(READING_TAG)) or name.lower().startswith("@before"):
                known = f"{BEFORE_TAG}FILING", f"{ALSO_TAG}FILING", f"{READING_TAG}ID"
                hint = nearest(name, known) or f"did you mean `{known[0]}`?"
                yield Diagnostic(f"unknown tag {quoted(name)}", place, help=hint)
    for tag in (tag for block in blocks for examples in block["examples"] for tag in examples["tags"]):
        yield Diagnostic("a tag cannot stand on `Examples:`", feature.place(tag), help="put it on the scenario")


def _earlier_runs(feature: Feature, rulebook: Rulebook, versions: Callable[..., Version]) -> Iterator[Diagnostic]:
    for run in (one for one in feature.scenarios() if one.also and set(one.before) <= rulebook.filings.keys()):
        clauses = versions(run.before).clauses(run.venue) if run.venue in rulebook.venues else ()
        if not any(clause.cite == run.citation and not clause.inherited for clause in clauses):
            hint = f"give its number at that time, as in `{ALSO_TAG}{run.also}:CITATION`"
            yield Diagnostic(f"there is no {run.citation} before {quoted(str(run.also))}", run.heading, help=hint)


def _layout(feature: Feature) -> Iterator[Diagnostic]:
    first_lines: dict[str, int] = {}
    for rule, block in feature.blocks():
        place, paragraph = feature.place(block), citation_of(rule["name"]) if rule else None
        first = first_lines.setdefault(block["name"], place.line)
        if first != place.line:
            hint = f"the other is on line {first}; pytest-bdd would run only one of them"
            yield Diagnostic(f"two scenarios are named {quoted(block['name'])}", place, paragraph, hint)
        if rule is None:
            hint = "put it under `Rule:` and the citation of the paragraph that it shows"
            yield Diagnostic("this scenario is outside any `Rule:` block", place, help=hint)
        if not block["steps"]:
            yield Diagnostic("this scenario has no steps", place, paragraph)
        elif not any(step.kind == "outcome" for step in feature.steps(block, {})):
            yield Diagnostic("this scenario has no `Then` step, so it checks nothing", place, paragraph)
        if _lacks_examples(block):
            yield Diagnostic("this outline has no examples", place, paragraph, "add `Examples:` and a table of values")
    reached = {part["id"] for rule, block in feature.blocks() for part in feature.parts(rule, block)}
    for block in feature.backgrounds():
        if block["id"] not in reached and any(step.kind == "outcome" for step in feature.steps(block, {})):
            yield Diagnostic("no scenario follows this background, so its `Then` would never run", feature.place(block))
    for block in (*feature.backgrounds(), *(block for _, block in feature.blocks())):
        for step in block["steps"][:1]:
            if step["keywordType"] not in STEP_KINDS:
                yield Diagnostic("a first step starts with `Given`, `When` or `Then`", feature.place(step))
        for step in block["steps"]:
            if "docString" in step:
                yield Diagnostic("no step takes a block of text", feature.place(step["docString"]))


def _lacks_examples(block: Node) -> bool:
    if block["examples"]:
        return not all(examples.get("tableBody") for examples in block["examples"])
    return block["keyword"] in ("Scenario Outline", "Scenario Template")


def _columns(feature: Feature) -> Iterator[Diagnostic]:
    for rule, block in feature.blocks():
        paragraph = citation_of(rule["name"]) if rule else None
        for heading in (row for examples in block["examples"] for row in rows_of(examples)[:1]):
            place, columns = feature.place(heading), Counter(cells_of(heading))
            steps = [step for part in feature.parts(rule, block) for step in part["steps"]]
            used = {name: step for step in reversed(steps) for name in placeholders(step)}
            for column, count in columns.items():
                if count > 1:
                    hint = "only the last would be read; give each its own name"
                    yield Diagnostic(f"the column {quoted(column)} is repeated", place, paragraph, hint)
                elif column not in used and column not in placeholders(block):
                    hint = f"write {quoted(f'<{column}>')} in a step or, if it is only a label, in the scenario's name"
                    yield Diagnostic(f"no step reads the column {quoted(column)}", place, paragraph, hint)
            for name in used.keys() - columns.keys():
                message = f"{quoted(f'<{name}>')} has no column in the examples on line {place.line}"
                yield Diagnostic(message, feature.place(used[name]), paragraph, nearest(name, columns))


def _steps(feature: Feature, glossary: Glossary, phrases: Phrases) -> Iterator[Diagnostic]:
    seen = set()
    for scenario in feature.scenarios():
        for step in scenario.steps:
            if step in seen:
                continue
            seen.add(step)
            try:
                understand(glossary, step.kind, step.text, step.table, phrases)
            except RuletraceError as error:
                yield from (replace(d, place=step.place, paragraph=scenario.citation) for d in error.diagnostics)
