"""Which provisions of an amended paragraph have new words, and which new logic."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import NamedTuple, TypeAlias

from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.provisions import provisions_of
from ruletrace.review.diff.counterparts import Entry
from ruletrace.review.diff.logic import Edit
from ruletrace.review.trace.pieces import pieces_of
from ruletrace.rulebook.model import Provision

# A paragraph on each side, and the edits to its logic.
Edited: TypeAlias = tuple[Entry | None, Entry | None, Sequence[Edit]]
_FIRST_WORDS = 8


@dataclass(frozen=True, slots=True)
class ProvisionChange:
    """`logic_changed` is None where no entry says which logic is the provision's. One that only restates has none."""

    number: int | None
    was: int | None
    says: str
    text_changed: bool
    logic_changed: bool | None

    @property
    def warning(self) -> str | None:
        return None if self.logic_changed is None else mismatch(self.text_changed, self.logic_changed)


class _Stated(NamedTuple):
    number: int
    mark: str
    says: str
    entry: Provision | None


def mismatch(text_changed: bool, logic_changed: bool) -> str | None:
    if text_changed == logic_changed:
        return None
    return "the text changed and the logic did not" if text_changed else "the logic changed and the text did not"


def provision_changes(old: Entry | None, new: Entry | None, edited: Sequence[Edited]) -> tuple[ProvisionChange, ...]:
    """None are given for a paragraph of one provision. A provision may quote the logic of any that is `edited`."""
    if not old or not new or not (old.logic or new.logic):
        return ()
    pairs = list(_paired(_stated(old, new), _stated(new, old)))
    if len(pairs) < 2:
        return ()
    # A draft's entries may still have the old fingerprints, and quote the old logic.
    entries = [[one.entry for one in pair if one and one.entry] for pair in pairs]
    struck = {at for edit in edited for at in _struck(entries, new, edit)}
    unclaimed = any(edits for _, other, edits in edited if other is new) and not struck
    found = []
    for at, (one, other) in enumerate(pairs):
        text_changed = not (one and other and one.mark == other.mark)
        is_known = any(entry.way in ("logic", "limits") for entry in entries[at]) and not unclaimed
        if text_changed or at in struck:
            says = next(side.says for side in (other, one) if side)
            number, was = (side.number if side else None for side in (other, one))
            found.append(ProvisionChange(number, was, says, text_changed, at in struck if is_known else None))
    return tuple(found)


def _stated(entry: Entry, other: Entry) -> list[_Stated]:
    """From the official text or, without that, from the fingerprints that the clause keeps."""
    entries = entry.clause.provisions if entry.clause else ()
    if entry.official is None:
        theirs = {fingerprint(text) for text in provisions_of(other.official or "")}
        marks = [next((mark for mark in one.sources if mark in theirs), " ".join(one.sources)) for one in entries]
        return [_Stated(at + 1, marks[at], one.says.rstrip("."), one) for at, one in enumerate(entries)]
    found = []
    for number, text in enumerate(provisions_of(entry.official), 1):
        own = next((one for one in entries if fingerprint(text) in one.sources), None)
        opening = " ".join(text.split()[:_FIRST_WORDS]) + " ..." * (len(text.split()) > _FIRST_WORDS)
        found.append(_Stated(number, fingerprint(text), own.says.rstrip(".") if own else opening, own))
    return found


def _paired(old: list[_Stated], new: list[_Stated]) -> Iterator[tuple[_Stated | None, _Stated | None]]:
    """Nothing is known of a side with neither text nor entries."""
    matcher = SequenceMatcher(None, [one.mark for one in old], [one.mark for one in new], autojunk=False)
    for _, start, end, first, last in matcher.get_opcodes() if old and new else ():
        yield from zip_longest(old[start:end], new[first:last])


def _struck(entries: Sequence[Sequence[Provision]], home: Entry, edited: Edited) -> Iterator[int]:
    """An edit belongs to the provision that quotes it most narrowly, and to any whose logic lies within it."""
    sides, edits = edited[:2], edited[2]
    entry = sides[1] or sides[0]
    if not edits or not entry or entry.venue != home.venue:
        return
    held = [(at, one) for at, group in enumerate(entries) for one in group]
    named = {edit.within for edit in edits} if entry is home else set()
    yield from (at for at, one in held if any(f"parameter {name.split()[-1]}" in named for name in one.parameters))
    for number, side in enumerate(sides):
        if side and side.clause:
            cite = None if entry is home else side.citation
            quoted = ((at, q.words) for at, one in held for q in one.quotations if q.cite == cite)
            spans = [(at, piece.span) for at, words in quoted for piece in pieces_of(side.clause, words)]
            for edit in edits:
                start, end = edit.spans[number] or (0, 0)
                inner = [at for at, (first, last) in spans if start <= first < last <= end]
                around = {(last - first, at) for at, (first, last) in spans if first <= start < end <= last}
                yield from inner
                # What comes or goes whole, with a provision's logic in it, is that provision's.
                if not inner or all(edit.spans):
                    yield from (at for length, at in around if length == min(around)[0])
