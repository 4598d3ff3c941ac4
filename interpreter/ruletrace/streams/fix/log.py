"""Walks a log: passes over what is not wanted, drops repeats, and sums up what was left out."""

from collections import Counter
from collections.abc import Callable, Collection, Iterable, Iterator
from typing import TypeVar

from ruletrace.diagnostic import Diagnostic, Place, counted, quoted
from ruletrace.streams.fix.frames import frames
from ruletrace.streams.fix.message import Message, named
from ruletrace.streams.problems import Malformed, Problems

T = TypeVar("T")

ORDERS = frozenset({"D", "G", "F", "AB", "AC", "As"})
REPORTS = frozenset({"8", "9"})

# A session's reject, 3, is not among these: it means that some message was never acted on.
_ADMIN = frozenset({"0", "1", "2", "4", "5", "A"})
_KNOWN = _ADMIN | ORDERS | REPORTS
_OTHER_PRODUCTS = frozenset({"FUT", "OOF", "FOR"})
_MOST_KINDS_SHOWN = 8


class Unmodelled(Exception):
    """A sound message that has no counterpart here. `field` is what makes it so, and `ids` are its orders'."""

    def __init__(self, field: str, *ids: str) -> None:
        super().__init__(field)
        self.ids = ids


class PassedOver(Exception):
    """A sound message that says nothing new. Its argument is why."""


def read_log(
    lines: Iterable[tuple[int, str]],
    file: str,
    problems: Problems,
    wanted: Collection[str],
    read: Callable[[Message, int], T | None],
    reasons: Counter[str] | None = None,
) -> Iterator[T]:
    """What `read` makes of each message of a wanted type and its line number. `reasons` counts those that give none."""
    reasons = Counter() if reasons is None else reasons
    left_out, stale, other_way = Tally(), Tally(), Tally()
    is_inbound = "D" in wanted
    all_marks, resent_marks = set[int](), set[int]()
    any_wanted = False
    for number, line in lines:
        for frame in frames(line):
            kind = frame.type
            if frame.stale:
                stale.add(number)
            if kind and kind not in wanted:
                if kind not in _ADMIN:
                    (other_way if kind in _KNOWN else left_out).add(number, f"35={kind}")
                if is_inbound and kind not in _KNOWN:
                    problems.unmodelled.setdefault(f"35={kind}", set())
                reasons["not an execution report"] += 1
                continue
            any_wanted = True
            try:
                if frame.fault or not kind:
                    raise Malformed(frame.fault or f"this message has no {named(35)}")
                message = Message(frame.pieces)
                # A gateway takes a possible resend as new.
                is_resent = message.get(43) == "Y" or (message.get(97) == "Y" and not is_inbound)
                marks = _marks(message)
                # A message marked as sent again counts only if its twin does not, whichever the log has first.
                if not (all_marks if is_resent else resent_marks).isdisjoint(marks):
                    raise PassedOver("a repeat of another row")
                if message.get(167) in _OTHER_PRODUCTS:
                    raise Unmodelled(f"167={message[167]}")
                if message.get(461, "").startswith("F"):
                    raise Unmodelled(f"461={message[461]}")
                result = read(message, number)
            except Unmodelled as reason:
                left_out.add(number, str(reason))
                if is_inbound:
                    problems.unmodelled.setdefault(str(reason), set()).update(reason.ids)
                reasons[f"not modelled: {reason}"] += 1
            except PassedOver as reason:
                reasons[str(reason)] += 1
            except Malformed as fault:
                fault.report(problems, file, number)
            else:
                all_marks.update(marks)
                if is_resent:
                    resent_marks.update(marks)
                if result is not None:
                    yield result
    stale.warn(problems, file, "read {} whose checksum or body length does not match")
    products = any(kind.startswith(("167=", "461=")) for kind in left_out.kinds)
    hint = "futures, options on them and currencies do not trade here" if products else None
    left_out.warn(problems, file, "left out {} that cannot be modelled", hint)
    if not any_wanted:
        hint = "orders are the input of a run, and execution reports go to `audit --observed`"
        other_way.warn(problems, file, "the log has only the other direction, in {}", hint)


class Tally:
    """Counts messages by what is the matter with them, for one warning."""

    def __init__(self) -> None:
        self.kinds: Counter[str] = Counter()
        self.first_line = self.total = 0

    def add(self, line: int, *kinds: str) -> None:
        self.kinds.update(kinds)
        self.total += 1
        self.first_line = self.first_line or line

    def warn(self, problems: Problems, file: str, wording: str, help: str | None = None) -> None:
        if not (total := self.total):
            return
        kinds = [f"{count:,} with {quoted(kind)}" for kind, count in self.kinds.most_common(_MOST_KINDS_SHOWN)]
        listed = f" ({', '.join(kinds)}{', ...' * (len(self.kinds) > len(kinds))})" if kinds else ""
        message = wording.format(counted(total, "FIX message")) + listed + "; the first is here" * (total > 1)
        problems.warn(Diagnostic(message, Place(file, self.first_line), help=help))


def _marks(message: Message) -> list[int]:
    """Twins share their content or their sequence number. Both may recur on another day. Hashes save memory."""
    day = (message.get(60) or message.get(122) or message.get(52, ""))[:8]
    marks = [hash((day, message.content))]
    if number := message.get(34, "").lstrip("0"):
        marks.append(hash((day, number, *map(message.get, (35, 49, 56, 115, 11, 17, 548)))))
    return marks
