"""Infers, from the numbering, whole paragraphs and rules that are new although no underlining says so."""

import re
from bisect import bisect_left
from collections.abc import Collection

from ruletrace.filing.blocks import UNCHANGED
from ruletrace.filing.markers import is_under, leading, opens_list
from ruletrace.filing.outline import Node, Outline
from ruletrace.filing.redline import ADDED, DELETED, PLAIN, Redline
from ruletrace.filing.sections import Section

_HINT = "a `new` hint confirms it, and an `old` hint denies it"


def adopt_lone_markers(redline: Redline, after: Outline) -> None:
    """A deleted marker on a line of its own is the old number of what follows.

    Where a new title was put over the old paragraph, that is the first sub-paragraph, which has deletions of its own.
    """
    nodes, starts = after.nodes, [node.start for node in after.nodes]
    for start, end in redline.runs(DELETED):
        old, index = redline.text[start:end], bisect_left(starts, end)
        struck = leading(old)
        if not struck or old[struck[-1].end :].strip() or index == len(nodes):
            continue
        if redline.text[max(0, start - 20) : start].rpartition("\n")[2].strip(" ["):
            continue
        node = nodes[index]
        between = redline.text[end : min(node.start, end + 200)]
        if "\n" not in between or between.strip("] \n") or redline.marks[node.start] != PLAIN:
            continue
        child = nodes[index + 1] if index + 1 < len(nodes) else node
        if child.parent is node and not _has_deletion(redline, node) and _has_deletion(redline, child):
            node = child
        redline.mark(nodes[index].start, node.marker_end, ADDED)
        message = f"the deleted marker `{old.strip()}` stands alone, and is read as this paragraph's earlier one"
        redline.warn(start, message, node.citation, "an `added` hint can say which words are new")


def mark_new_rules(redline: Redline, after: Outline, old: Collection[str]) -> None:
    """A filing prints a rule in order to change it. If it prints one with nothing deleted, that text is the change."""
    ends = [*(section.start for section in after.sections[1:]), len(redline.text)]
    for section, end in zip(after.sections, ends, strict=False):
        words = [block for block in section.blocks if block.kind in ("numbered", "text")]
        marked = redline.holds(DELETED, section.start, end) or redline.holds(ADDED, section.start, end)
        denied = any(is_under(citation, section.rule) for citation in old)
        if words and not (section.divides or marked or denied) and _is_unbroken(section):
            redline.mark(words[0].at[0], words[-1].at[-1] + 1, ADDED)
            message = "nothing here is marked as changed, so all the text under this heading is read as new"
            redline.warn(section.start, message, section.rule, _HINT)


def mark_displacing(redline: Redline, before: Outline, after: Outline, old: Collection[str]) -> bool:
    """An unmarked paragraph is new if a deleted marker claims its citation in the earlier text."""
    current = {node.start: node for node in after.nodes}
    claims = {node.citation: node for node in before.nodes if redline.holds(DELETED, node.start, node.marker_end)}
    found, reach = False, 0
    for node in before.nodes:
        rival, new = claims.get(node.citation), current.get(node.start)
        if rival is None or new is None or node.start < reach or new.citation in old:
            continue
        if not redline.holds(DELETED, new.start, new.at[-1] if new.at else new.marker_end):
            # Whatever else stands between it and a later rival is out of sequence too.
            reach = rival.start if rival.start > new.start else new.end
            reach = min(reach, new.end) if redline.holds(DELETED, new.end, reach) else reach
            redline.mark(new.start, reach, ADDED)
            message = f"this is read as new, because line {redline.line_of(rival.start)} had the same citation"
            redline.warn(new.start, message, new.citation, _HINT)
            found = True
    return found


def underlining_is_lost(redline: Redline, body_start: int) -> bool:
    """A stray underlined letter or marker, with no underlined word, is all that many conversions keep."""
    spans = (redline.text[start:end] for start, end in redline.runs(ADDED) if start >= body_start)
    return not any(re.search(r"\d|\w\w", span) and not re.fullmatch(r"\(?[ivx]+\)?", span) for span in spans)


def _has_deletion(redline: Redline, node: Node) -> bool:
    return bool(node.at) and redline.holds(DELETED, node.marker_end, node.at[-1] + 2)


def _is_unbroken(section: Section) -> bool:
    """Whether it starts at the rule's beginning and leaves nothing out on the way."""
    kinds = [block.kind for block in section.blocks]
    while kinds[-1] == "omission":
        kinds.pop()
    first = section.first_numbered
    if "omission" in kinds or any(UNCHANGED.search(block.tail) for block in section.blocks[: len(kinds)]):
        return False
    return first is None or opens_list(leading(first.text)[0].written)
