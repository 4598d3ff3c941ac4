"""Gets another system's decisions for a stream: from a command, or from a file that it wrote."""

import os
import shlex
import shutil
import signal
import subprocess
import threading
from collections.abc import Generator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import IO, Any

from msgspec.structs import replace

from ruletrace.diagnostic import Diagnostic, RuletraceError, quoted
from ruletrace.engine.decisions import Decision
from ruletrace.price import format_optional
from ruletrace.review.conformance.script import Script
from ruletrace.scenarios.story import FIRST_DAY
from ruletrace.scenarios.testimony import Told
from ruletrace.streams.observed import Observed
from ruletrace.streams.readers.observed_reader import read_observed

_MOST_OUTPUT = 4_000_000
_MOST_DECISIONS = 20_000
_ERRORS_KEPT = 2_000


@dataclass(frozen=True, slots=True)
class Answer:
    """`told` is None where there is nothing to judge. `fault` says how the system broke down, if it did."""

    told: Sequence[Told] | None = None
    fault: str | None = None
    errors: str = ""


def answer_in(path: Path, script: Script, errors: str = "") -> Answer:
    told = []
    try:
        for seen in read_observed(path, FIRST_DAY, glossary=script.edition.glossary):
            told.append(Told(seen.time, _decision(seen)))
            if seen.time < script.ours.events[1].time or len(told) > _MOST_DECISIONS:
                what = "is dated before the events" if len(told) <= _MOST_DECISIONS else "is one decision too many"
                return Answer(None, f"line {seen.line} of its output {what}", errors)
    except RuletraceError as error:
        first = error.diagnostics[0]
        line = f"line {first.place.line} of " if first.place and first.place.line else ""
        return Answer(None, f"{line}its output cannot be read: {first.message}", errors)
    return Answer(told, None, errors)


def answer_of(output: bytes, script: Script, errors: str = "") -> Answer:
    with TemporaryDirectory() as folder:
        (path := Path(folder, "decisions")).write_bytes(output)
        return answer_in(path, script, errors)


def _decision(seen: Observed) -> Decision:
    decision = replace(seen.written(), match=seen.match)
    if not seen.quote:
        return decision
    bid, bid_qty, ask, ask_qty = seen.quote
    return replace(decision, bid=format_optional(bid), bid_qty=bid_qty, ask=format_optional(ask), ask_qty=ask_qty)


class Command:
    """Runs with no shell, in a process group of its own, which is ended whatever happens."""

    def __init__(self, typed: str, seconds: float, jobs: int) -> None:
        try:
            self._words = shlex.split(typed, posix=os.name != "nt")
        except ValueError as error:
            raise RuletraceError(Diagnostic(f"`--against` cannot be split into words: {str(error).lower()}")) from None
        if not self._words or not shutil.which(self._words[0]):
            hint = "it is run with no shell, so start with a program's name or path"
            raise RuletraceError(Diagnostic(f"there is no program {quoted(''.join(self._words[:1]))}", help=hint))
        self._seconds, self._jobs = seconds, jobs
        self._running: set[subprocess.Popen[bytes]] = set()
        self._is_over = False

    def answers(self, scripts: Sequence[Script]) -> Generator[Answer, None, None]:
        with ThreadPoolExecutor(self._jobs) as pool:
            try:
                for script, (output, fault, errors) in zip(scripts, pool.map(self._run, scripts), strict=True):
                    yield Answer(None, fault, errors) if fault else answer_of(output, script, errors)
            finally:
                self._is_over = True
                pool.shutdown(wait=False, cancel_futures=True)
                for process in self._running.copy():
                    _end(process)

    def _run(self, script: Script) -> tuple[bytes, str | None, str]:
        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            (events := Path(folder, f"{script.id}.jsonl")).write_bytes(script.stream)
            words = [word.replace("{}", str(events)) for word in self._words]
            given = os.environ | {"RULETRACE_BEFORE": ",".join(script.scenario.before)}
            with open(events if words == self._words else os.devnull, "rb") as source:
                try:
                    pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "bufsize": 0}
                    process = subprocess.Popen(words, stdin=source, env=given, start_new_session=True, **pipes)
                except OSError as error:
                    return b"", f"it could not be started: {error.strerror}", ""
            output, fault, errors = self._outcome(process)
            # The folder's name differs from run to run.
            return output, fault, errors.replace(folder + os.sep, "")

    def _outcome(self, process: "subprocess.Popen[bytes]") -> tuple[bytes, str | None, str]:
        self._running.add(process)
        output, errors, fault = bytearray(), bytearray(), None

        def drain(pipe: IO[bytes], kept: bytearray) -> None:
            with pipe:
                while len(output) <= _MOST_OUTPUT and (piece := pipe.read(65_536)):
                    kept += piece
                    del errors[:-_ERRORS_KEPT]
            if len(output) > _MOST_OUTPUT:
                _end(process)

        pairs = (process.stdout, output), (process.stderr, errors)
        readers = [threading.Thread(target=drain, args=pair, daemon=True) for pair in pairs]
        for reader in readers:
            reader.start()
        try:
            if status := process.wait(0 if self._is_over else self._seconds):
                fault = f"it ended with status {status}" if status > 0 else f"it was ended by signal {-status}"
        except subprocess.TimeoutExpired:
            fault = f"it had not ended after {self._seconds:g} s; `--timeout` allows longer"
        _end(process)
        self._running.discard(process)
        for reader in readers:
            # A process that left the group may still hold the pipe.
            reader.join(self._seconds)
        if len(output) > _MOST_OUTPUT:
            fault = f"it wrote more than {_MOST_OUTPUT:,} bytes"
        return bytes(output), fault, errors.decode(errors="backslashreplace").strip()


def _end(process: "subprocess.Popen[bytes]") -> None:
    with suppress(OSError):
        os.killpg(process.pid, signal.SIGKILL) if hasattr(os, "killpg") else process.kill()
    process.wait()
