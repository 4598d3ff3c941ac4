"""The official words that a comparison's exhibit prints."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from ruletrace.citation import text_order, within
from ruletrace.diagnostic import Diagnostic, RuletraceError, counted
from ruletrace.filing.importer import Paragraph
from ruletrace.filing.redline import Side as Version
from ruletrace.review.diff.changes import Change, OfficialText, words_differ
from ruletrace.review.diff.counterparts import Entry
from ruletrace.review.diff.sides import Comparison, Side
from ruletrace.review.trace.official import Official

_WHERE = "give `--filings DIR` for filed words, and put proposed ones in the clause's `text`"


def paragraphs_of(
    comparison: Comparison, changes: Sequence[Change], official: OfficialText, filings: Sequence[Path]
) -> tuple[list[Paragraph], list[str], list[Diagnostic]]:
    """Those whose words or number change, under the ones that they lie in; then the citations that are left out.

    Raises RuletraceError where a changed paragraph has no official words.
    """
    if comparison.kind == "rules":
        raise RuletraceError(Diagnostic("an exhibit shows a change to a rule, and these are two different rules"))
    entries = [entry for change in changes for entry in (change.old, change.new) if entry]
    is_filed = comparison.filing and filings and not any(entry.clause and entry.clause.text for entry in entries)
    # The filing itself says how much it prints around its changes.
    if is_filed and (filed := Official(comparison.new.rulebook, filings).paragraphs.get(str(comparison.filing))):
        return list(filed), [], []
    warnings = list(_left_out(changes))
    printed = [c for c in changes if c.official and (c.was or words_differ(*c.official))]
    if not printed:
        raise RuletraceError(Diagnostic("no official words change, so there is no exhibit", help=_WHERE), *warnings)
    if len(venues := sorted({str(change.entry.venue) for change in printed})) > 1:
        message = f"an exhibit is for one venue, and the words change in {' and '.join(venues)}"
        raise RuletraceError(Diagnostic(message, help="draft each venue's change by itself"))
    cites = {entry.citation for change in printed for entry in (change.old, change.new) if entry}
    earlier = {change.new.citation: change.was for change in printed if change.new}
    paragraphs = []
    versions: dict[Version, Side] = {"before": comparison.old, "after": comparison.new}
    for version, side in versions.items():
        own = [entry for change in printed if (entry := change.old if version == "before" else change.new)]
        texts = _texts(side, venues[0], cites, own, official)
        for cite in sorted(texts, key=text_order):
            was = earlier.get(cite) if version == "after" else None
            paragraphs.append(Paragraph(cite, version, texts[cite], 0, was))
    left_out = {clause.cite for clause in comparison.new.clauses(venues)} - {one.citation for one in paragraphs}
    return paragraphs, sorted(left_out), warnings


def _left_out(changes: Sequence[Change]) -> Iterator[Diagnostic]:
    lacking = []
    for change in (change for change in changes if change.text_changed or change.was or change.edits):
        sides = {"earlier": change.old, "later": change.new}
        wordless = {name: entry.clause for name, entry in sides.items() if entry and entry.official is None}
        clause = next(iter(wordless.values()), change.entry.clause)
        assert clause
        if any(one and not one.assumed for one in wordless.values()):
            message = f"its {' and '.join(wordless)} official text is missing"
            lacking.append(Diagnostic(message, clause.place, clause.cite))
        elif wordless:
            yield Diagnostic("it is assumed and has no official text, so it is left out", clause.place, clause.cite)
        elif change.official and not change.was and not words_differ(*change.official):
            message = "it changes and its official words do not, so the exhibit shows no change"
            yield Diagnostic(message, clause.place, clause.cite, "put the proposed words in the clause's `text`")
    if lacking:
        message = f"no exhibit was written, because {counted(len(lacking), 'paragraph')} would be missing from it"
        raise RuletraceError(*lacking, Diagnostic(message, help=_WHERE))


def _texts(side: Side, venue: str, cites: set[str], own: Sequence[Entry], official: OfficialText) -> dict[str, str]:
    """The clauses of one paragraph may each have a sentence of it, or all have the whole."""
    found: dict[str, dict[str, None]] = {}
    for entry in own:
        found.setdefault(entry.citation, {})[str(entry.official)] = None
    changed = set(found)
    for clause in side.clauses([venue]):
        is_above = clause.cite not in changed and any(
            cite != clause.cite and within(cite, clause.cite) for cite in cites
        )
        if is_above and (text := clause.text or official(clause, side.edition.version)):
            found.setdefault(clause.cite, {})[text] = None
    return {cite: " ".join(" ".join(texts).split()) for cite, texts in found.items()}
