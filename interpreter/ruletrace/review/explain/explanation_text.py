"""An explanation as a page to read."""

import textwrap
from collections.abc import Iterator
from datetime import date

from msgspec.structs import replace

from ruletrace.clock import clock_face, long_date
from ruletrace.diagnostic import counted, printable
from ruletrace.review.explain.account import Account, Explanation, FailedCondition, Footing, Line, WhyNot

_WIDTH = 118
_GLUE = "\0"


def text_lines(explanation: Explanation, everything: bool) -> Iterator[str]:
    stories = explanation.stories
    if len(stories) > 1:
        yield from _wrapped(f"{len(stories)} orders had the id {explanation.order}.")
    for number, account in enumerate(stories, 1):
        if len(stories) > 1:
            yield f"\n--- {number} of {len(stories)} ---\n"
        yield from _story(account, everything)


def _story(account: Account, everything: bool) -> Iterator[str]:
    yield from _wrapped(account.heading)
    yield from ("", *_wrapped(account.summary))
    width, day = max((len(clock_face(line.time)) for line in account.lines), default=0), ""
    for line in account.lines if everything else _with_fewer_reprices(account.lines):
        if line.time[:10] != day:
            day = line.time[:10]
            yield f"\n{long_date(date.fromisoformat(day))}, {printable(account.venue)}"
        yield from _line(line, width)
    yield ""
    yield from _wrapped(account.standing)
    if account.why_not:
        yield from _why_not(account.why_not)
    if account.rested_on:
        yield "\nWhat this rested on, besides the rules' own words:"
        brief = [one for one in account.rested_on if not (everything or one.parameters or one.readings)]
        for footing in (one for one in account.rested_on if one not in brief):
            yield from _footing(footing if everything else replace(footing, assumed=footing.assumed[:1]))
        if brief:
            named = ", ".join(f"[{one.mark}] {one.rule}" for one in brief)
            yield from _wrapped(f"{named}: assumed, and not checked against an official text", "  ", 6)
    if account.not_checked:
        yield from ("", *_wrapped(" ".join(account.not_checked), "Not checked: ", 2))


def _with_fewer_reprices(lines: list[Line]) -> Iterator[Line]:
    """Of those between two other decisions, only the last is told."""
    decisions = [line for line in lines if line.decision]
    reprices = [line.decision is not None and line.decision.type == "reprice" for line in decisions]
    passed = {id(line) for line, *pair in zip(decisions, reprices, reprices[1:], strict=False) if all(pair)}
    count = 0
    for line in lines:
        if id(line) in passed:
            count += 1
        elif line.decision and count:
            yield replace(
                line, details=[*line.details, f"after {counted(count, 'other reprice')}, which `--all` gives"]
            )
            count = 0
        else:
            yield line


def _line(line: Line, width: int) -> Iterator[str]:
    again = f" (the first of {line.count:,} times)" if line.count > 1 else ""
    marks = f" [{','.join(map(str, line.marks))}]" if line.marks else ""
    provision = f" provision {line.provision}" if line.provision else ""
    yield from _wrapped(f"{line.text}, {line.rule}{provision}{marks}{again}", f"  {clock_face(line.time):{width}}  ")
    for detail in line.details:
        yield from _wrapped(detail, " " * (width + 6))


def _footing(footing: Footing) -> Iterator[str]:
    yield printable(f"  [{footing.mark}] {footing.rule}")
    indent = " " * 6
    for reason in footing.assumed:
        yield from _wrapped(reason, f"{indent}assumed rule: ", 8)
    for default in footing.parameters:
        yield from _wrapped(
            f"{default.name} = {default.value}, our own figure. {default.source}", f"{indent}assumed default: ", 8
        )
    for reading in footing.readings:
        instead = f" Read the other way ({reading.id}): {reading.instead}" if reading.instead else ""
        yield from _wrapped(f"{reading.question} {reading.choice}{instead}", f"{indent}reading: ", 8)


def _why_not(why_not: WhyNot) -> Iterator[str]:
    yield f"\nWhy not {why_not.citation}?"
    for sentence in filter(None, [*why_not.findings, why_not.standard_form]):
        yield from _wrapped(sentence, "  ")
    for condition in why_not.conditions:
        yield ""
        yield from _condition(condition)


def _condition(one: FailedCondition) -> Iterator[str]:
    often = f" in {one.failed:,} of {one.tests:,} tests" if one.tests > 1 else ""
    yield from _wrapped(f"{one.rule}: `{one.condition}` failed{often}", "  ", 4)
    yield printable(f"    {one.file}:{one.line}, {one.occasion}")
    if sum(failure.count for failure in one.failures) < one.failed:
        yield f"    the last {len(one.failures)} distinct failures:"
    for failure in one.failures:
        values = ", ".join(f"{text} is {value}" for text, value in failure.values.items()) or "it did not hold"
        other = f"for order {failure.order}: " if failure.order else ""
        again = f" (the last of {failure.count:,} alike)" if failure.count > 1 else ""
        yield from _wrapped(f"{other}{values}{again}", f"    {clock_face(failure.time)}  ")
        for root in failure.roots:
            yield from _wrapped(root, " " * 18 + "because ", 20)


def _wrapped(text: str, start: str = "", hang: int | None = None) -> list[str]:
    # NUL is free to keep a price with its "at" and marks with their paragraph, because the text is already printable.
    glued = printable(text).replace(" at ", f" at{_GLUE}").replace(" [", f"{_GLUE}[")
    lines = textwrap.wrap(
        glued,
        _WIDTH,
        initial_indent=start,
        subsequent_indent=" " * (len(start) if hang is None else hang),
        break_on_hyphens=False,
        break_long_words=False,
    )
    return [line.replace(_GLUE, " ") for line in lines]
