"""Decisions as JSON Lines."""

import msgspec

encode_decisions = msgspec.json.Encoder().encode_lines
