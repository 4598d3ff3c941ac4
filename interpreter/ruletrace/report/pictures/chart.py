"""The price chart, with its caption and key."""

from collections.abc import Callable, Iterator, Sequence

from ruletrace.clock import date_of
from ruletrace.report.html_blocks import escaped
from ruletrace.report.pictures.markets import in_words
from ruletrace.report.pictures.steps import Market, Step, Subject, TurningPoint
from ruletrace.report.pictures.svg import SIGNS, Drawing
from ruletrace.report.pictures.timeline import numbered, who
from ruletrace.streams.writers.decision_phrases import describe

_KEYS = {
    "buy": "buy order",
    "sell": "sell order",
    "trades": "trade",
    "leaves": "cancelled, routed or rejected",
    "quoted": "published quote",
}
# More columns than these need more room than a telephone has, and then than a page.
_FEW, _MANY = 9, 14


def chart(
    steps: Sequence[Step],
    subject: Subject,
    markets: Sequence[Market],
    turn: TurningPoint | None,
    cited: Callable[[str], str],
) -> str:
    columns = [(number, step) for number, step in numbered(steps) if step.charted]
    priced = (at for at, (_, step) in enumerate(columns) if step.marks or any(_has_price(step, m) for m in markets))
    columns = columns[next(priced, len(columns)) :]
    if not columns:
        return ""
    drawing = Drawing(columns, markets)
    name = subject.name(date_of(columns[0][1].time))
    caption = f"<strong>{escaped(name)}</strong>"
    at = next((at for at, (_, step) in enumerate(columns) if turn and step is turn.step), None)
    if turn and at is not None:
        drawing.point_out(at, decision := turn.decision)
        then = "; ".join(in_words(market, turn.step.met) for market in markets)
        whose = f", order {who(decision)}" if decision and decision.order else ""
        happened = f"{escaped(describe(decision))}, under {cited(decision.rule)}" if decision else "nothing is decided"
        caption += f" Step {columns[at][0]}{whose}: {happened}."
        caption += f" The market then: {escaped(then)}." if then else ""
    label = escaped(f"Price chart of {name}. The numbered list that follows tells the same in words.")
    width = "" if len(columns) <= _FEW else " wide" if len(columns) <= _MANY else " wider"
    return (
        f"<figure><figcaption>{caption}</figcaption>"
        f'<div class="plot{width}" data-widest="{drawing.widest_price}" tabindex="0">{drawing.svg(label)}</div>'
        f'<p class="key">{"".join(_key(drawing, markets, cited))}</p></figure>'
    )


def _has_price(step: Step, market: Market) -> bool:
    return any(price is not None for reading in (step.met, step.left) for price in reading.get(market, ()))


def _key(drawing: Drawing, markets: Sequence[Market], cited: Callable[[str], str]) -> Iterator[str]:
    for at, market in enumerate(markets):
        source = f" {cited(market.cite)}" if market.cite else ""
        yield f'<span><i class="m{at}"></i>{escaped(market.name)}{source}</span>'
    if "midpoint" in drawing.used:
        yield '<span><i class="mid"></i>midpoint</span>'
    for kind, words in _KEYS.items():
        if kind in drawing.used:
            yield f'<span><b class="{kind}">{SIGNS[kind]}</b> {words}</span>'
    yield "<span>Steps and prices are in order, not to scale.</span>"
