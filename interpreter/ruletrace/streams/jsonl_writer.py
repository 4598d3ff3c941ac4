"""Decisions as JSON Lines."""

from collections.abc import Iterable, Iterator

import msgspec

from ruletrace.engine.decisions import Decision


def jsonl_lines(decisions: Iterable[Decision]) -> Iterator[str]:
    encode = msgspec.json.Encoder().encode
    for decision in decisions:
        yield encode(decision).decode() + "\n"
