"""Finds the marker, letter or figure that took a deleted one's place, where its underlining is lost."""

import re

from ruletrace.diagnostic import quoted
from ruletrace.filing.markers import distance, leading, readings
from ruletrace.filing.redline import ADDED, DELETED, NEITHER, PLAIN, Redline

_REACH = 40
_PREFIXES = {"anti", "contra", "counter", "dis", "inter", "intra", "mis", "multi", "non", "over", "post", "pre", "sub"}
_FIGURE = r"\$?\d*\.?\d+(?:,\d{3})*%?"


def mark_replacements(redline: Redline, underlining_lost: bool) -> None:
    text, marks = redline.text, redline.marks
    vocabulary = set(re.findall(r"[a-z]+", text.lower()))
    for start, end in redline.runs(DELETED):
        left = start - (start > 0 and marks[start - 1] == NEITHER)
        right = end + (end < len(marks) and marks[end] == NEITHER)
        # Only what is plain and on the same line can be the replacement.
        before = text[_plain_from(redline, left) : left].rpartition("\n")[2]
        after = text[right : _plain_to(redline, right)].partition("\n")[0]
        old = text[start:end]
        opens_line = not text[max(0, left - _REACH) : left].rpartition("\n")[2].strip()
        size = _marker(before, old, after, opens_line, underlining_lost)
        if underlining_lost and not size:
            size = _within_marker(before, old, after) or _letter(before, old, after) or _word(old, after, vocabulary)
        if size:
            span = (right, right + size) if size > 0 else (left + size, left)
            redline.mark(*span, ADDED)
            new, gone = text[span[0] : span[1]].strip(), old[-_REACH:].split()[-1]
            redline.warn(span[0], f"{quoted(new)} is not underlined, but is read as new, in place of {quoted(gone)}")


def _plain_from(redline: Redline, offset: int) -> int:
    window = redline.marks[max(0, offset - _REACH) : offset]
    return offset - len(window) + len(window.rstrip(bytes([PLAIN])))


def _plain_to(redline: Redline, offset: int) -> int:
    window = redline.marks[offset : offset + _REACH]
    return offset + len(window) - len(window.lstrip(bytes([PLAIN])))


# Each of these gives the replacement's length: positive after the deletion, negative before it, or 0 for none.


def _marker(before: str, old: str, after: str, opens_line: bool, underlining_lost: bool) -> int:
    """As in `[(b)](c)` and `(c)[(b)]`."""
    if "\n" in old:
        # A marker in front of the deletion is another paragraph's, as in `(c) [Old words. (d)] Kept words.`
        before, old, opens_line = "", old.rpartition("\n")[2], True
    struck = leading(old)
    if not struck or old[struck[-1].end :].strip():
        return 0
    if new := leading(after):
        alike = distance(struck[0].written, new[0].written) is not None
        if opens_line and (alike or underlining_lost):
            return new[-1].end if len(struck) > 1 or not alike else new[0].end
        return new[0].end if alike and not after[0].isspace() else 0
    new = leading(before)
    if new and not before[new[-1].end :].strip() and distance(struck[0].written, new[-1].written):
        return new[-1].start - len(before)
    return 0


def _within_marker(before: str, old: str, after: str) -> int:
    """`([3]4)` was (3) and not (34), while `(ii[i])` was (iii): the nearer of the two to the new marker wins."""
    head, tail = re.search(r"\((\w{0,4})$", before), re.match(r"(\w{0,4})\)", after)
    if not head or not tail or not old.isalnum() or not readings(new := f"({head[1]}{tail[1]})"):
        return 0
    choices = {0: head[1] + old + tail[1]}
    choices |= {len(tail[1]): head[1] + old} if tail[1] else {-len(head[1]): old}
    apart = {size: abs(steps) for size, body in choices.items() if (steps := distance(f"({body})", new))}
    return min(apart, key=lambda size: apart[size], default=0)


def _letter(before: str, old: str, after: str) -> int:
    """A change of case, as in `[t]The` and `T[t]he`."""
    if re.search(r"(?<!\w)[^\W\d]\Z", old[-2:]) and after[:1] == old[-1].swapcase():
        return 1
    return -1 if len(old) == 1 and old.isalpha() and re.split(r"\W", before)[-1] == old.swapcase() else 0


def _word(old: str, after: str, vocabulary: set[str]) -> int:
    """A figure or word that would otherwise run into the deleted one, as in `[5]10` and `[each]every`."""
    if re.search(r"\d%?\Z", old[-2:]) and (figure := re.match(_FIGURE, after)) and figure[0][0] != ".":
        return figure.end()
    gone, new = re.search(r"[a-z]{3,}\Z", old[-_REACH:].lower()), re.match(r"[A-Za-z]{2,}", after)
    if not gone or not new or gone[0] in _PREFIXES or gone[0] + new[0].lower() in vocabulary:
        return 0
    return new.end()
