"""Pairs each paragraph's earlier text with its later one."""

from collections import defaultdict, deque
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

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
    unpaired: dict[str, deque[Paragraph]] = defaultdict(deque)
    for paragraph in paragraphs:
        if paragraph.version == "before":
            unpaired[paragraph.citation].append(paragraph)
    later = [paragraph for paragraph in paragraphs if paragraph.version == "after"]
    # A renumbered paragraph chooses first, since a new one may have taken its citation.
    earlier = {
        at: unpaired[citation].popleft()
        for at in sorted(range(len(later)), key=lambda at: later[at].was is None)
        if unpaired[citation := later[at].was or later[at].citation]
    }
    found = [Change("removed", paragraph) for left in unpaired.values() for paragraph in left]
    found += [_change(paragraph, earlier.get(at)) for at, paragraph in enumerate(later)]
    return sorted(found, key=lambda change: change.paragraph.line)


def _change(later: Paragraph, earlier: Paragraph | None) -> Change:
    if earlier is None:
        return Change("added", later)
    if earlier.text != later.text and fingerprint(earlier.text) != fingerprint(later.text):
        return Change("amended", later, earlier)
    return Change("renumbered" if later.was else "unchanged", later, earlier)
