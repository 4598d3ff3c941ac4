"""Lays a change out in the SEC's form, whatever the format."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection, Iterator, Sequence
from typing import Literal, NamedTuple

from ruletrace.citation import parts, rule_of, text_order
from ruletrace.filing.headings import OWN_BRACKETS, UNMARKED_IS_UNCHANGED
from ruletrace.filing.importer import Paragraph
from ruletrace.filing.markers import opens_list, readings
from ruletrace.filing.paragraph_pairs import Change, changes
from ruletrace.filing.word_diff import Stretch, word_changes


class Printed(NamedTuple):
    """One block. Its brackets are among its kept stretches, and a stretch that is still `deleted` is struck through."""

    stretches: Sequence[Stretch]
    depth: int = 0
    style: Literal["title", "heading", "omission", "text"] = "text"


_STARS = Printed([("kept", "* * * * *")], style="omission")
_LEGEND: list[Stretch] = [("kept", "Additions "), ("added", "underlined"), ("kept", "; deletions ")]
_LEGEND += [("deleted", "bracketed"), ("kept", f". {UNMARKED_IS_UNCHANGED}")]


def lines_of(paragraphs: Sequence[Paragraph], cited: Collection[Paragraph], left_out: Collection[str]) -> list[Printed]:
    """Those in `cited` open with their full citation."""
    has_brackets = any("[" in p.text or "]" in p.text for p in paragraphs)
    lines = [Printed([("kept", "EXHIBIT 5")], style="title"), Printed(_LEGEND)]
    lines += [Printed([("kept", OWN_BRACKETS)])] * has_brackets
    for heading, rows in _rules(paragraphs):
        lines += [_STARS, Printed(heading, style="heading"), *_body(rows, cited, left_out)]
    return [line._replace(stretches=[*_bracketed(line.stretches, has_brackets)]) for line in [*lines, _STARS]]


def _rules(paragraphs: Sequence[Paragraph]) -> Iterator[tuple[list[Stretch], list[Change]]]:
    before, after = ({rule_of(p.citation) for p in paragraphs if p.version == side} for side in ("before", "after"))
    moves = ((rule_of(p.citation), rule_of(p.was)) for p in paragraphs if p.was)
    earlier = {new: old for new, old in moves if old not in after and new not in before}
    later = {old: new for new, old in earlier.items()}
    by_rule: dict[str, list[Change]] = {}
    for change in changes(paragraphs):
        rule = rule_of(change.paragraph.citation)
        by_rule.setdefault(later.get(rule, rule), []).append(change)
    # A rule's bare number is read as a citation only where a heading has it.
    for was in (p.was for p in paragraphs if p.was and p.was == rule_of(p.was)):
        by_rule.setdefault(later.get(was, was), [])
    for rule, rows in by_rule.items():
        yield [("kept", "Rule "), *_replaced(earlier.get(rule, rule), rule)], rows


def _body(rows: list[Change], cited: Collection[Paragraph], left_out: Collection[str]) -> Iterator[Printed]:
    omitted = sorted(map(text_order, left_out))
    pairs = [(row.paragraph, None) if row.kind == "removed" else (row.earlier, row.paragraph) for row in rows]
    given = {(p.version, p.citation) for pair in pairs for p in pair if p}
    # The last citation printed in each version.
    last: dict[str, tuple[str, ...]] = {}
    # The versions that have had no paragraph since the last stars, which serve both.
    starred: set[str] = set()
    for row, (old, new) in zip(rows, pairs, strict=True):
        side, path = row.paragraph.version, parts(row.paragraph.citation)
        above = last.get(side, path[:1])
        if old and new and starred == {"after"} and not _is_next(last["before"], parts(old.citation)):
            starred = set()
        # A parent that is not given is named, with stars for its words.
        stubs = [path[:size] for size in range(2, len(path)) if path[:size] != above[:size]]
        stubs = [stub for stub in stubs if (side, "".join(stub)) not in given and row.paragraph not in cited]
        for step in (*stubs, path):
            start, end = text_order("".join(above)), text_order("".join(step))
            between = bisect_right(omitted, start) < bisect_left(omitted, end)
            if side not in starred and (between or not _is_next(above, step)):
                yield _STARS
                starred = {"before", "after"}
            if step is not path:
                yield Printed([("kept", f"{step[-1]} * * *")], len(step) - 1)
                last, starred = dict.fromkeys(("before", "after"), step), set()
            above = step
        last |= {p.version: parts(p.citation) for p in (old, new) if p}
        starred -= {p.version for p in (old, new) if p}
        yield Printed(_paragraph(old, new, cited), len(path) - 1)


def _is_next(above: tuple[str, ...], path: tuple[str, ...]) -> bool:
    """Whether the numbering leaves no room for a paragraph between the two."""
    if path[:-1] != above[: len(path) - 1]:
        return False
    if len(path) == 1 or opens_list(path[-1]):
        return True
    ours, theirs = readings(above[len(path) - 1]) if above[len(path) - 1 :] else (), readings(path[-1])
    return any(one.style == other.style and other.value - one.value in (0, 1) for one in ours for other in theirs)


def _paragraph(old: Paragraph | None, new: Paragraph | None, cited: Collection[Paragraph]) -> list[Stretch]:
    def marker(p: Paragraph) -> str:
        in_full = p in cited or bool(new and not new.was and (old in cited or new in cited))
        return p.citation if in_full else "".join(parts(p.citation)[1:][-1:])

    if old and new:
        return [*_replaced(marker(old), marker(new)), *_spaced(word_changes(old.text, new.text, exactly=True))]
    return [("added" if new else "deleted", f"{marker(p)} {p.text}".strip()) for p in (old, new) if p]


def _replaced(old: str, new: str) -> list[Stretch]:
    return [("kept", new)] if old == new else [("deleted", old), ("added", new)]


def _spaced(stretches: list[Stretch]) -> Iterator[Stretch]:
    """A change gives up the space before it, where both versions have one there."""
    changed = {"deleted": "", "added": ""}
    for mark, text in [*stretches, ("kept", "")]:
        if mark != "kept":
            changed[mark] = text
            continue
        old, new = changed.values()
        if (old or new) and not ((old + text)[:1] + (new + text)[:1]).strip():
            between = " " * bool(old and new and not text[:1].strip())
            yield from (("kept", " "), ("deleted", old[1:]), ("kept", between), ("added", new[1:]))
        else:
            yield from (("deleted", old), ("added", new))
        yield mark, text
        changed = dict.fromkeys(changed, "")


def _bracketed(stretches: Sequence[Stretch], struck: bool) -> Iterator[Stretch]:
    for mark, text in stretches:
        if text and mark == "deleted":
            yield from [("kept", "["), (mark if struck else "kept", text), ("kept", "]")]
        elif text:
            yield mark, text
