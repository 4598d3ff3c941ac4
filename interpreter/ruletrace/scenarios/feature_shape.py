"""Holds a feature to the shape that lets someone read and sign it: worked examples first, and nothing off the page."""

import re
from collections.abc import Iterator

from ruletrace.diagnostic import Diagnostic, RuletraceError, nearest, quoted
from ruletrace.engine.glossary import glossary_of
from ruletrace.rulebook.model import Rulebook
from ruletrace.scenarios.features import (
    ASSUMED_TAG,
    EDGE_TAG,
    READING_TAG,
    Feature,
    Node,
    children,
    citation_of,
    readings_named,
    tags_of,
)
from ruletrace.scenarios.phrases import phrases_for
from ruletrace.scenarios.step_lookup import understand
from ruletrace.scenarios.steps.defined_terms import term_is

OTHER_WAY, WE_ASSUME = "Read the other way", "We assume"
_MOST_WORKED = 3
_MOST_LINES = 400
_AS_EDGE = f"tag it `{EDGE_TAG}` and put it after them"


def shape_faults(feature: Feature, rulebook: Rulebook) -> Iterator[Diagnostic]:
    """None for the feature of a rule file in format 1."""
    if not any(clause.format > 1 for clause in rulebook.by_feature.get(feature.path, ())):
        return
    rules = children(feature.tree, "rule")
    if len(feature.lines) > _MOST_LINES + 1 and len({citation_of(rule["name"]) for rule in rules}) > 1:
        hint = "move some of its paragraphs, and their clauses, to a file of their own"
        yield Diagnostic(f"this feature is longer than {_MOST_LINES} lines", feature.place(feature.tree), help=hint)
    start = feature.place(feature.tree).line
    for number, line in enumerate(feature.lines[start:], start + 1):
        if line.lstrip().startswith("#"):
            hint = "put it in the description, under the title, where the site and the sheet show it"
            yield Diagnostic("a reader never sees a comment", feature.place({"location": {"line": number}}), help=hint)
    for rule in rules:
        faults = [*_worked_examples(feature, rule, rulebook), *_statements(feature, rule, rulebook)]
        yield from (
            Diagnostic(said, feature.place(node), citation_of(rule["name"]), hint) for node, said, hint in faults
        )


def _worked_examples(feature: Feature, rule: Node, rulebook: Rulebook) -> Iterator[tuple[Node, str, str | None]]:
    blocks = children(rule, "scenario")
    edges = [EDGE_TAG in tags_of(feature.tree, rule, block) for block in blocks]
    worked = blocks[: min([*edges, True].index(True), _MOST_WORKED)]
    if blocks and not worked:
        yield rule, "this paragraph has no worked example", f"open it with a plain scenario that has no `{EDGE_TAG}`"
    for block, is_edge in list(zip(blocks, edges, strict=True))[len(worked) :]:
        if not is_edge:
            yield block, f"only the first {_MOST_WORKED} scenarios, before any edge, are worked examples", _AS_EDGE
    for block in worked:
        if block["examples"]:
            yield block, "an outline cannot be a worked example", f"write out one of its rows, or {_AS_EDGE}"
    if worked and not any(block["description"].strip() for block in worked):
        yield worked[0], "this worked example has no working", "say under its title how its figures come about"
    if worked and not any(_shows_outcome(feature, rule, block, rulebook) for block in worked):
        yield rule, "its worked examples check only the values of terms", "add an order whose fate the term decides"


def _shows_outcome(feature: Feature, rule: Node, block: Node, rulebook: Rulebook) -> bool:
    glossary, phrases = glossary_of(rulebook), phrases_for(rulebook, feature.venue, citation_of(rule["name"]))
    outcomes = [step for step in feature.steps(block, {}) if step.kind == "outcome"]
    try:
        calls = [understand(glossary, step.kind, step.text, step.table, phrases) for step in outcomes]
    except RuletraceError:
        # The lint of steps reports it.
        return True
    return not calls or any(call.definition.function is not term_is for call in calls)


def _statements(feature: Feature, rule: Node, rulebook: Rulebook) -> Iterator[tuple[Node, str, str | None]]:
    """A tag says that the outcome is ours. The reader must also be told in what way."""
    readings = rulebook.readings
    for block in children(rule, "scenario"):
        owners = feature.tree, rule, block
        for tag, opening in ((READING_TAG, OTHER_WAY), (ASSUMED_TAG, WE_ASSUME)):
            nearer = next((at for at, one in enumerate(owners) if any(t.startswith(tag) for t in tags_of(one))), None)
            if nearer is not None and not any(statement(one["description"], opening) for one in owners[nearer:]):
                what = "what the other reading would give" if tag == READING_TAG else "the value or the rule"
                yield block, f"this has `{tag.rstrip(':')}`, but does not state {what}", f"add a line `{opening} ...`"
        for name in readings_named(tags_of(*owners)):
            if name not in readings:
                yield block, f"there is no reading {quoted(name)}", nearest(name, readings)


def statement(description: str, opening: str) -> str | None:
    """The rest of the description from the sentence that opens so."""
    found = re.search(rf"(?:^|(?<=[.:] )){opening}\b.*", " ".join(description.split()))
    return found[0] if found else None
