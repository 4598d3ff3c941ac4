"""Rewrites a version's logic to follow the other side of some readings."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from itertools import pairwise

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.language.source import Source, words_pattern
from ruletrace.rulebook.model import Clause, Reading, Rewrite, Rulebook

_ITEM = re.compile(r"^(?=(?:on|to|define|override|remember|sequence|rules) )", re.MULTILINE)
_COMMENT = re.compile(r'("[^"\n]*")|#[^\n]*')


def taking(rulebook: Rulebook, ids: Iterable[str], place: Place | None = None) -> Rulebook:
    """The rulebook with the other side of those readings too. Raises RuletraceError for one that cannot be taken."""
    taken = tuple(sorted({*rulebook.taken, *ids}))
    known = rulebook.readings if taken else {}
    for name in taken:
        if name not in known:
            hint = nearest(name, known) or "`ruletrace readings` lists them"
            raise RuletraceError(Diagnostic(f"unknown reading {quoted(name)}", place, help=hint))
        clause, reading = known[name]
        if not reading.rewrites:
            message = f"the other side of {quoted(name)} does not run"
            raise RuletraceError(Diagnostic(message, place, clause.cite, reading.why_not))
        if rival := next((other for other in reading.excludes if other in taken), None):
            raise RuletraceError(_together(name, rival, place))
    return replace(rulebook, taken=taken)


def rewritten(clauses: Sequence[Clause], taken: Sequence[str]) -> tuple[Clause, ...]:
    """`clauses` are those in force, so a reading counts only while its own clause does."""
    edits: dict[int, list[tuple[int, int, str, Reading]]] = {}
    for own, reading in ((c, reading) for c in clauses for reading in c.readings if reading.id in taken):
        for rewrite in reading.rewrites:
            for at, span, new in _edits(clauses, own, reading, rewrite):
                edits.setdefault(at, []).append((*span, new, reading))
    result = list(clauses)
    for at, changes in edits.items():
        clause = clauses[at]
        logic = clause.logic or Source("", clause.place.file, clause.place.line, 0)
        text, changes = logic.text, sorted(changes, key=lambda change: change[:2])
        for one, other in pairwise(changes):
            if one[1] > other[0]:
                raise RuletraceError(_together(one[3].id, other[3].id, one[3].place))
        for start, end, new, _ in reversed(changes):
            text = text[:start] + new + text[end:]
        result[at] = replace(clause, logic=replace(logic, text=text))
    return tuple(result)


def _together(one: str, other: str, place: Place | None) -> Diagnostic:
    if one == other:
        return Diagnostic(f"two changes of {quoted(one)} overlap", place)
    return Diagnostic(f"the readings {quoted(one)} and {quoted(other)} exclude each other", place, help="take only one")


def _edits(
    clauses: Sequence[Clause], own: Clause, reading: Reading, rewrite: Rewrite
) -> list[tuple[int, tuple[int, int], str]]:
    """Each with the position of its clause."""

    def fault(message: str, hint: str | None = None) -> RuletraceError:
        return RuletraceError(Diagnostic(f"{message}, for {quoted(reading.id)}", rewrite.place, own.cite, hint))

    named = [at for at, one in enumerate(clauses) if (one.cite == rewrite.cite if rewrite.cite else one is own)]
    if not named:
        raise fault(f"{rewrite.cite} is not in force to be changed")
    texts = {at: logic.text if (logic := clauses[at].logic) else "" for at in named}
    if rewrite.old is None:
        return [_item_edit(texts, item) for item in _ITEM.split(rewrite.new) if _bare(item).strip()]
    pattern = words_pattern(rewrite.old)
    found = [(at, match) for at in named for match in (pattern.finditer(_bare(texts[at])) if pattern else ())]
    if len(found) != 1:
        problem = "stands more than once" if found else "is not"
        hint = "quote more of it" if found else "bring this change up to date with the clause"
        raise fault(f"{quoted(rewrite.old)} {problem} in the logic of {rewrite.cite or own.cite}", hint)
    at, match = found[0]
    # Further lines are written as if the first began at the margin.
    column = match.start() - texts[at].rfind("\n", 0, match.start()) - 1
    return [(at, match.span(), rewrite.new.replace("\n", "\n" + " " * column))]


def _item_edit(texts: dict[int, str], item: str) -> tuple[int, tuple[int, int], str]:
    for at, text in texts.items():
        starts = [found.start() for found in _ITEM.finditer(text)]
        for start, end in zip(starts, [*starts[1:], len(text)], strict=False):
            if _title(text[start:end]) == _title(item):
                return at, (start, end), item.rstrip() + "\n\n"
    at, text = next(iter(texts.items()))
    return at, (len(text), len(text)), f"\n\n{item.rstrip()}\n"


def _title(item: str) -> list[str]:
    return re.split(r" =(?: |$)", _bare(item).partition("\n")[0])[0].split()


def _bare(text: str) -> str:
    """With its comments blanked."""
    return _COMMENT.sub(lambda found: found[1] or " " * len(found[0]), text)
