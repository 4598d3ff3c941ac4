"""Puts scenarios to another system, and gathers the verdicts."""

from collections.abc import Collection, Generator, Iterable, Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from ruletrace.diagnostic import Diagnostic, Place, RuletraceError, nearest, quoted
from ruletrace.engine.decisions import TYPES
from ruletrace.engine.glossary import glossary_of
from ruletrace.review.conformance.judge import agrees, judged
from ruletrace.review.conformance.pack import events_path
from ruletrace.review.conformance.script import Script
from ruletrace.review.conformance.system import Answer, answer_in
from ruletrace.review.conformance.verdicts import Verdict
from ruletrace.review.mutation.trial import Court
from ruletrace.rulebook.model import Rulebook
from ruletrace.scenarios.features import readings_named
from ruletrace.scenarios.runner import Result
from ruletrace.textfile import read_text


def verdicts_on(
    rulebook: Rulebook,
    heard: Iterable[tuple[Script, Answer]],
    unreported: Collection[str],
    known: Collection[str],
    pack: Path,
) -> Iterator[Verdict]:
    """`pack` is the folder that has, or is to have, the events of each failure."""
    court = Court(rulebook, {})
    for script, answer in heard:
        result = judged(script, answer, unreported)
        if not result.failure:
            yield Verdict(result, known=script.id in known)
            continue
        readings = () if answer.fault else tuple(_agreeing(rulebook, court, result, unreported))
        errors = answer.errors if answer.fault or not answer.told else ""
        yield Verdict(result, (pack / events_path(script)).as_posix(), errors, readings, script.id in known)


def _agreeing(rulebook: Rulebook, court: Court, result: Result, unreported: Collection[str]) -> Iterator[str]:
    """Its tags name every reading whose other side fails it."""
    readings = rulebook.readings
    for id in readings_named(result.scenario.tags):
        if id in readings and readings[id][1].rewrites:
            clause, reading = readings[id]
            with suppress(RuletraceError):
                yield from [id] * agrees(result, court.under(clause, result.scenario.before, reading), unreported)


def answers_in(folder: Path, scripts: Sequence[Script]) -> Generator[Answer, None, None]:
    if not folder.is_dir():
        raise RuletraceError(
            Diagnostic(f"{quoted(folder)} is not a folder", help="it holds ID.jsonl for each scenario")
        )
    paths = ((folder / f"{script.id}.jsonl", script) for script in scripts)
    return (answer_in(path, script) if path.exists() else Answer() for path, script in paths)


def types_named(rulebook: Rulebook, typed: Iterable[str]) -> frozenset[str]:
    known = [*TYPES, *glossary_of(rulebook).decisions]
    names = frozenset(name.strip() for one in typed for name in one.split(",")) - {""}
    for name in sorted(names.difference(known)):
        hint = nearest(name, known) or f"they are {', '.join(known)}"
        raise RuletraceError(Diagnostic(f"{quoted(name)} is no type of decision", help=hint))
    return names


def known_failures(path: Path) -> dict[str, Place]:
    """The first word of each line, unless it starts a comment."""
    lines = enumerate(read_text(path, str(path)).splitlines(), 1)
    return {words[0]: Place(str(path), number) for number, line in lines if (words := line.partition("#")[0].split())}
