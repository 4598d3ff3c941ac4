"""Pairs each paragraph's earlier text with its later one."""

from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ruletrace.citation import text_order
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.importer import Paragraph


@dataclass(frozen=True, slots=True)
class Change:
    """`paragraph` is the later text, or the earlier one if it was removed. `earlier` is set where both exist."""

    kind: Literal["unchanged", "added", "removed", "amended", "renumbered"]
    paragraph: Paragraph
    earlier: Paragraph | None = None


def changes(paragraphs: Sequence[Paragraph]) -> list[Change]:
    """In the order of the text. A paragraph with both a new number and new words is `amended`."""
    before, later = ([p for p in paragraphs if p.version == side] for side in ("before", "after"))
    unpaired: dict[str, deque[int]] = defaultdict(deque)
    for index, paragraph in enumerate(before):
        unpaired[paragraph.citation].append(index)
    # A renumbered paragraph chooses first, since a new one may have taken its citation.
    earlier = {
        at: unpaired[citation].popleft()
        for at in sorted(range(len(later)), key=lambda at: later[at].was is None)
        if unpaired[citation := later[at].was or later[at].citation]
    }
    found = [(at, _change(p, before[earlier[at]] if at in earlier else None)) for at, p in enumerate(later)]
    # A removed paragraph follows the one that it followed, and any new ones that are numbered before it.
    places, at = {index: at for at, index in earlier.items()}, -1
    for index, paragraph in enumerate(before):
        at = places.get(index, at)
        if index not in places:
            order = text_order(paragraph.citation)
            while at + 1 < len(later) and at + 1 not in earlier and text_order(later[at + 1].citation) < order:
                at += 1
            found.append((at, Change("removed", paragraph)))
    return [change for _, change in sorted(found, key=lambda pair: pair[0])]


def _change(later: Paragraph, earlier: Paragraph | None) -> Change:
    if earlier is None:
        return Change("added", later)
    if earlier.text != later.text and fingerprint(earlier.text) != fingerprint(later.text):
        return Change("amended", later, earlier)
    return Change("renumbered" if later.was else "unchanged", later, earlier)
