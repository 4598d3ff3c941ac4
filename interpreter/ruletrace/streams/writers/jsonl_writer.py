"""Decisions as JSON Lines."""

from typing import Any

import msgspec

from ruletrace.engine.decisions import Decision

# A declared decision's own fields stay together, so that the lines can be decoded again with no rulebook.
encode_nested = msgspec.json.Encoder().encode_lines


def encode_decisions(decisions: list[Decision]) -> bytes:
    lines = encode_nested(decisions)
    return encode_nested(list(map(as_record, decisions))) if b'"fields":' in lines else lines


def as_record(decision: Decision) -> dict[str, Any]:
    """A declared decision's own fields follow its `type`."""
    record = msgspec.to_builtins(decision)
    return {"time": decision.time, "type": decision.type, **record.pop("fields", {}), **record}
