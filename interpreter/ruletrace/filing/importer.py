"""Reads a filing, or a plain rule text, into numbered paragraphs before and after the change."""

from dataclasses import dataclass, replace
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.filing import additions, brackets
from ruletrace.filing.formats import read_marked
from ruletrace.filing.headings import OWN_BRACKETS, UNMARKED_IS_UNCHANGED, is_legend
from ruletrace.filing.hints import Hints, rule_number
from ruletrace.filing.layout_marks import without_layout_marks
from ruletrace.filing.leftovers import left_out
from ruletrace.filing.likeness import Candidate, Pairing
from ruletrace.filing.markers import is_under
from ruletrace.filing.outline import Node, Outline, Pins, outline
from ruletrace.filing.quotations import Locator
from ruletrace.filing.redline import ADDED, DELETED, Redline, Side
from ruletrace.filing.replacements import mark_replacements
from ruletrace.filing.sections import NAME_IT


@dataclass(frozen=True, slots=True)
class Paragraph:
    """`text` is its own words, without its marker or sub-paragraphs. `was` is set on the `after` of a renumbering."""

    citation: str
    version: Side
    text: str
    line: int
    was: str | None = None


@dataclass(frozen=True, slots=True)
class Imported:
    """The paragraphs before, then those after, each in the order of the text."""

    paragraphs: tuple[Paragraph, ...]
    warnings: tuple[Diagnostic, ...]


def import_filing(path: Path, rule: str | None = None, hints: Hints | None = None) -> Imported:
    hints = hints or Hints()
    rule = rule or hints.rule
    redline = Redline(without_layout_marks(read_marked(path), str(path)), str(path))
    before, after = _outlines(redline, rule_number(rule) if rule else None, hints)
    if not before.sections and not after.sections and redline.text.strip():
        raise RuletraceError(Diagnostic("no heading says which rule this is", Place(str(path)), help=NAME_IT))
    if not before.nodes and not after.nodes:
        raise RuletraceError(Diagnostic("the file holds no rule text", Place(str(path))), *redline.warnings)
    earlier = _earlier_citations(before.nodes, after.nodes, redline)
    paragraphs = [
        *(Paragraph(node.citation, "before", node.text, redline.line_of(node.start)) for node in before.nodes),
        *(Paragraph(n.citation, "after", n.text, redline.line_of(n.start), earlier.get(n)) for n in after.nodes),
    ]
    shared = set(after.doubts)
    doubts = [d if d in shared else replace(d, message=f"in the earlier text, {d.message}") for d in before.doubts]
    warnings = dict.fromkeys([*redline.warnings, *after.doubts, *doubts, *left_out(redline, (before, after))])
    return Imported(tuple(paragraphs), tuple(sorted(warnings, key=lambda w: w.place.line if w.place else 0)))


def import_versions(
    old: Path, new: Path, rule: str | None = None, old_hints: Hints | None = None, new_hints: Hints | None = None
) -> Imported:
    """Two versions of a rule, as if they were one redline. Of each, the text as amended is taken."""
    old_hints = old_hints or Hints(rule=new_hints.rule if new_hints else None)
    imports = import_filing(old, rule, old_hints), import_filing(new, rule, new_hints)
    before, after = (
        {Candidate(None, p.citation, p.text): p for p in imported.paragraphs if p.version == "after"}
        for imported in imports
    )
    pairing = Pairing(list(before), list(after))
    pairing.by_content()
    pairing.by_likeness()
    was = {later: one.citation for later, one in pairing.earlier.items() if one.citation != later.citation}
    paragraphs = [replace(p, version="before", was=None) for p in before.values()]
    paragraphs += [replace(p, was=was.get(later)) for later, p in after.items()]
    return Imported(tuple(paragraphs), imports[0].warnings + imports[1].warnings)


def _is_exact(redline: Redline) -> bool:
    """Whether the legend rules out inference. Its own underlining shows that this copy has lost none."""
    return redline.legend_says(UNMARKED_IS_UNCHANGED) and redline.holds(ADDED, 0, redline.body_start)


def _outlines(redline: Redline, rule: str | None, hints: Hints) -> tuple[Outline, Outline]:
    """Marks what the file shows, then what the hints say, and only then what can be inferred."""
    body_start = redline.body_start
    has_legend = is_legend(redline.text[:body_start][:600]) or is_legend(redline.text[:body_start][-600:])
    is_exact = _is_exact(redline)
    nothing_underlined = not is_exact and additions.underlining_is_lost(redline, body_start)
    locator = Locator(redline)
    pins: Pins = {start: citation for passage, citation in hints.read for start, _ in locator.spans([passage])}
    for passage in hints.deleted:
        for start, end in locator.spans([passage]):
            redline.mark(start, end if passage.to else brackets.stray_close(redline.text, start) or end, DELETED)
    if is_exact and redline.legend_says(OWN_BRACKETS):
        brackets.resolve_struck(redline)
    elif not hints.brackets_are_text:
        kept = {offset for start, end in locator.spans(hints.kept) for offset in range(start - 1, end + 1)}
        if unopened := brackets.resolve(redline, kept, has_legend, is_exact):
            brackets.reopen(redline, unopened, outline(redline, "after", rule, pins).nodes)
    lost = nothing_underlined and (has_legend or redline.holds(DELETED, body_start, len(redline.text)))

    # What is marked as added from here on is in the later text either way.
    after = outline(redline, "after", rule, pins)
    for start, end in locator.spans(hints.added):
        redline.mark(start, end, ADDED)
    _mark_hinted_new(redline, after, hints)
    if not is_exact:
        mark_replacements(redline, lost)
    if lost and after.nodes:
        message = "no underlining is left in this copy, so the earlier text may hold words that the filing adds"
        redline.warn(after.nodes[0].start, message, help="`added` and `new` hints can mark them")
        additions.adopt_lone_markers(redline, after)
        if has_legend:
            additions.mark_new_rules(redline, after, hints.old)
    if not any(redline.holds(mark, 0, len(redline.text)) for mark in (ADDED, DELETED)):
        return after, after
    before = outline(redline, "before", rule, pins, after)
    if not is_exact and additions.mark_displacing(redline, before, after, hints.old):
        before = outline(redline, "before", rule, pins, after)
    return before, after


def _mark_hinted_new(redline: Redline, after: Outline, hints: Hints) -> None:
    for citation in (*hints.new, *hints.old):
        nodes = [node for node in after.nodes if is_under(node.citation, citation)]
        if not nodes:
            message = f"a hint names {citation}, which the later text does not have"
            redline.warnings.append(Diagnostic(message, Place(redline.file)))
        for node in nodes if citation in hints.new else ():
            if not any(is_under(node.citation, old) and is_under(old, citation) for old in hints.old):
                for start, end in [(node.start, node.marker_end), *((offset, offset + 1) for offset in node.at)]:
                    redline.mark(start, end, ADDED)


def _earlier_citations(before: list[Node], after: list[Node], redline: Redline) -> dict[Node, str]:
    """A paragraph is the one whose words it kept, whatever became of the marker."""
    owners = {offset: node for node in before for offset in (node.start, *node.at)}
    if _is_exact(redline):
        # In `[(C)](B)` it is the same paragraph, even with no word kept.
        owners |= {node.marker_end + 1: node for node in before if redline.text[node.marker_end] == "]"}
    text, earlier, taken = redline.text, {}, set()
    for node in after:
        kept = next((offset for offset in node.at if offset in owners and text[offset].isalnum()), node.start)
        if (old := owners.get(kept)) and old not in taken:
            taken.add(old)
            if old.citation != node.citation:
                earlier[node] = old.citation
    return earlier
