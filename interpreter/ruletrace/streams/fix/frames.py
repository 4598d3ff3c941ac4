"""Finds the messages in a line of a log, whatever stands around them and between their fields."""

import re
from collections.abc import Iterable, Iterator
from functools import lru_cache
from typing import NamedTuple

SOH = "\x01"

_BEGIN = r"8=FIXT?\.[0-9]\.[0-9](?:SP[0-9])?"
_START = re.compile(rf"{_BEGIN}(\\x01|\\u0001|\\001|[^0-9=]{{1,6}})(?=[0-9]+=)")
_ON_THE_WIRE = re.compile(rf"{_BEGIN}\x019=([0-9]{{1,5}})\x01")
_ENDS = [f"10={checksum:03}\x01" for checksum in range(256)]
_HEADLESS = re.compile(r"(?<![0-9])35=[0-9A-Za-z]{1,2}(?:\x01|\^A|[|;])[0-9]+=")


class Frame(NamedTuple):
    """The text of one message. `fault` says why it cannot be trusted, and `stale` that its own checks fail."""

    pieces: list[str]
    stale: bool = False
    fault: str | None = None

    @property
    def type(self) -> str | None:
        # The last piece of a message that is cut short may be half a value.
        whole = self.pieces[:-1] if self.fault else self.pieces
        for piece in whole:
            if piece.startswith("35="):
                return piece[3:].strip()
        return None


def is_fix(line: str) -> bool:
    """Whether the line holds a message. A JSON event whose id quotes one does not count."""
    start = _START.search(line)
    return start is not None and not (line.lstrip().startswith("{") and '"type"' in line)


def frames(line: str) -> Iterable[Frame]:
    line = line.rstrip("\r\n")
    # Nearly every line is one sound message, as it was on the wire.
    if (found := _ON_THE_WIRE.search(line)) and "=" not in line[: found.start()]:
        wire = line[found.start() : found.end() + int(found[1])]
        is_alone = wire.rfind("8=FIX") == 0 and "\x0110=" not in wire and wire.endswith(SOH) and wire.isascii()
        if is_alone and line[found.start() + len(wire) :] == _ENDS[sum(wire.encode()) % 256]:
            return (Frame(wire[:-1].split(SOH)),)
    return _searched(line)


def _searched(line: str) -> Iterator[Frame]:
    position = 0
    while True:
        start = _START.search(line, position)
        if _HEADLESS.search(line, position, start.start() if start else len(line)):
            yield Frame([], fault="this FIX message does not start with a version, such as `8=FIX.4.2`")
        if start is None:
            return
        separator = start[1]
        end = _ending(separator).search(line, start.start(1))
        position = len(line) if end is None else end.start() if end["checksum"] is None else end.end()
        text = line[start.start() : end.start() if end else position].rstrip().removesuffix(separator.rstrip())
        yield _frame(text.split(separator), end["checksum"] if end else None)


@lru_cache(maxsize=64)
def _ending(separator: str) -> re.Pattern[str]:
    """A message ends at its checksum or, failing that, where the next one starts."""
    between = re.escape(separator)
    return re.compile(rf"{between}10=(?P<checksum>[0-9]{{0,3}})|{_BEGIN}{between}(?:9|35)=")


def _frame(pieces: list[str], checksum: str | None) -> Frame:
    wire = (SOH.join(pieces) + SOH).encode(errors="replace")
    stated = pieces[1][2:].lstrip("0") if len(pieces) > 1 and pieces[1].startswith("9=") else ""
    length_holds = not stated or stated == str(len(wire) - len(pieces[0]) - len(pieces[1]) - 2)
    if checksum is None:
        return Frame(pieces, fault=None if length_holds else "this FIX message is cut short: it has no checksum (10)")
    return Frame(pieces, stale=not length_holds or checksum.zfill(3) != f"{sum(wire) % 256:03}")
