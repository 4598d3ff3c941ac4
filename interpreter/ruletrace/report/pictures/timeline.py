"""The numbered list of events, each with the decisions that came of it. It is also the chart's text alternative."""

from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest

from ruletrace.clock import MILLISECOND, clock_face, date_of, format_instant
from ruletrace.diagnostic import counted
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Day, NewOrder, State
from ruletrace.engine.glossary import Glossary
from ruletrace.report.html_blocks import escaped
from ruletrace.report.pictures.markets import in_words
from ruletrace.report.pictures.steps import Market, Reading, Step, TurningPoint, identity
from ruletrace.streams.writers.decision_phrases import describe, describe_legs
from ruletrace.streams.writers.event_phrases import short_id, tell


def numbered(steps: Sequence[Step]) -> list[tuple[int, Step]]:
    """That the first day begins goes without saying, as does a state that is at once put right."""
    told = [step for step, after in zip_longest(steps, steps[1:]) if step.decisions or not _superseded(step, after)]
    first = bool(told) and isinstance(told[0].event, Day) and not told[0].decisions
    return list(enumerate(told[first:], 1))


def _superseded(step: Step, after: Step | None) -> bool:
    one, other = step.event, after.event if after and not after.decisions else None
    return isinstance(one, State) and isinstance(other, State) and (one.symbol, one.time) == (other.symbol, other.time)


def timeline(
    steps: Sequence[Step],
    markets: Sequence[Market],
    turn: TurningPoint | None,
    cited: Callable[[str], str],
    glossary: Glossary,
) -> str:
    items: list[str] = []
    last_time = None
    # Only what the rules derive is told, since the events give the rest.
    said = {market: in_words(market, {}) for market in markets if market.cite}

    def moves(reading: Reading | None) -> Iterator[str]:
        for market in said if reading is not None else ():
            if (words := in_words(market, reading or {})) != said[market]:
                said[market] = words
                yield f'<p class="market">{escaped(words)}</p>'

    for _, step in numbered(steps):
        if step.left_out and items:
            items[-1] += f'<p class="cut">{counted(step.left_out, "step")} in this book left out</p>'
        timed = step.time != last_time and not isinstance(step.event, Day)
        happened = tell(step.event, date_of(step.time), glossary) if step.event else "Time passes"
        lines = [
            f"<time>{clock_face(format_instant(step.time))}</time>" * timed,
            f'<p class="event{" turn" * (turn == (step, None))}">{escaped(happened)}</p>',
        ]
        for decision in step.decisions:
            lines += moves(step.readings.get(identity(decision)))
            opening = '<p class="turn">' if turn and decision is turn.decision else "<p>"
            lines.append(f"{opening}{_decision(decision, step, cited(decision.rule))}</p>")
        lines += moves(step.left if step.charted else None)
        items.append("".join(lines))
        last_time = step.time
    style = "timeline" + " fine" * any(step.time % MILLISECOND for step in steps)
    return f'<ol class="{style}">' + "\n".join(f"<li>{item}</li>" for item in items) + "</ol>"


def who(decision: Decision) -> str:
    return f"<b>{escaped(short_id(decision.order, decision.symbol))}</b>" if decision.order else ""


def _decision(decision: Decision, step: Step, cite: str) -> str:
    text = describe(decision)
    if decision.type in ("accept", "reject") and not decision.request and isinstance(step.event, NewOrder):
        # The line above has its terms.
        text = f"{decision.type}ed" + (f": {decision.reason}" if decision.reason else "")
    # Both parties have the same legs.
    first = decision.legs and next(d for d in step.decisions if d.match == decision.match and d.legs) is decision
    legs = "; ".join(describe_legs(decision)) if first else ""
    aside = f" <small>Legs: {escaped(legs)}</small>" if legs else ""
    return f"{who(decision)} {escaped(text)} {cite}{aside}".lstrip()
