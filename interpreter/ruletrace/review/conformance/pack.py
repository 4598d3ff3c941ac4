"""Writes scenarios as a pack of streams and expected decisions, which any language can read."""

import json
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError
from ruletrace.engine.engine import Engine
from ruletrace.engine.events import Set
from ruletrace.review.conformance.script import Script
from ruletrace.scenarios.features import readings_named
from ruletrace.streams.writers.jsonl_writer import encode_decisions
from ruletrace.wholefile import mend, write_all

_MANIFEST = "manifest.json"


def events_path(script: Script) -> Path:
    return Path("events", f"{script.id}.jsonl")


def export(scripts: Sequence[Script], folder: Path) -> None:
    mend(folder)
    if (folder / _MANIFEST).exists() and not _is_pack(folder / _MANIFEST):
        raise RuletraceError(
            Diagnostic("this is not a pack's, and would be overwritten", Place(str(folder / _MANIFEST)))
        )
    files: dict[Path, bytes] = {}
    rows = []
    for script in scripts:
        events, decisions = events_path(script), Path("decisions", f"{script.id}.jsonl")
        files |= {events: script.stream, decisions: encode_decisions(list(Engine(script.edition).run(script.events)))}
        rows.append(_row(script) | {"events": events.as_posix(), "decisions": decisions.as_posix()})
    write_all(folder, files | {Path(_MANIFEST): json.dumps({"scenarios": rows}, indent=2).encode() + b"\n"})


def _is_pack(manifest: Path) -> bool:
    with suppress(OSError, ValueError, TypeError, RecursionError):
        return list(json.loads(manifest.read_bytes())) == ["scenarios"]
    return False


def _row(script: Script) -> dict[str, object]:
    scenario = script.scenario
    clauses = [one for one in script.edition.version.clauses(scenario.venue) if one.cite == scenario.citation]
    provisions = [one for clause in clauses for one in clause.provisions or (None,)]
    return {
        "id": script.id,
        "name": scenario.title,
        "citation": scenario.citation,
        "provisions": [n for n, one in enumerate(provisions, 1) if one is None or scenario.name in one.scenarios],
        "venue": scenario.venue,
        "before": scenario.before,
        "tags": sorted(scenario.tags),
        "readings": readings_named(scenario.tags),
        "parameters": {event.name: event.value for event in script.events if isinstance(event, Set)},
        "file": scenario.place.file,
        "line": scenario.place.line,
        "steps": list(map(str, scenario.steps)),
    }
