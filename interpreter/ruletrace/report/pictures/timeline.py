"""The numbered list of events, each with the decisions that came of it. It is also the chart's text alternative."""

from collections.abc import Callable, Iterator, Sequence
from datetime import date

from ruletrace.clock import format_instant
from ruletrace.diagnostic import counted
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Day
from ruletrace.report.blocks import escaped
from ruletrace.report.pictures.markets import in_words
from ruletrace.report.pictures.steps import Market, Reading, Step, TurningPoint
from ruletrace.report.pictures.wording import tell
from ruletrace.streams.wording import describe, describe_legs


def numbered(steps: Sequence[Step]) -> list[tuple[int, Step]]:
    """That the first day begins goes without saying."""
    first = bool(steps) and isinstance(steps[0].event, Day) and not steps[0].decisions
    return list(enumerate(steps[first:], 1))


def timeline(
    steps: Sequence[Step], markets: Sequence[Market], turn: TurningPoint | None, cited: Callable[[str], str]
) -> str:
    items, last_time = [], None
    last: Reading = {}
    for _, step in numbered(steps):
        moment = format_instant(step.time)
        lines = []
        if step.left_out:
            lines.append(f'<p class="cut">{counted(step.left_out, "step")} in this book left out</p>')
        if step.time != last_time and not isinstance(step.event, Day):
            lines.append(f"<time>{moment[11:-6]}</time>")
        happened = tell(step.event, date.fromisoformat(moment[:10])) if step.event else "Time passes"
        lines.append(f'<p class="event">{escaped(happened)}</p>')
        if step.charted:
            lines += _moves(markets, last, step.met)
        for decision in step.decisions:
            opening = '<p class="turn">' if turn and decision is turn.decision else "<p>"
            lines.append(f"{opening}{_decision(decision, step)} {cited(decision.rule)}</p>")
        if step.charted:
            lines += _moves(markets, step.met, step.left)
            last = step.left
        items.append(f"<li>{''.join(lines)}</li>")
        last_time = step.time
    return '<ol class="timeline">' + "\n".join(items) + "</ol>"


def sentence(decision: Decision) -> str:
    return f"{decision.order}: {describe(decision)}" if decision.order else describe(decision)


def _decision(decision: Decision, step: Step) -> str:
    text = describe(decision)
    if decision.type in ("accept", "reject") and not decision.request and step.event:
        # The line above has its terms.
        text = f"{decision.type}ed" + (f": {decision.reason}" if decision.reason else "")
    who = f"<b>{escaped(decision.order)}</b> " if decision.order else ""
    # Both parties have the same legs.
    first = decision.legs and next(d for d in step.decisions if d.match == decision.match and d.legs) is decision
    legs = "; ".join(describe_legs(decision)) if first else ""
    return who + escaped(text) + (f" <small>({escaped(legs)})</small>" if legs else "")


def _moves(markets: Sequence[Market], old: Reading, new: Reading) -> Iterator[str]:
    """Only what the rules derive, since the events give the rest."""
    for market in markets:
        if market.cite and (words := in_words(market, new)) != in_words(market, old):
            yield f'<p class="market">{escaped(words)}</p>'
