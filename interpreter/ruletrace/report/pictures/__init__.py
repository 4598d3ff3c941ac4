"""A run as a timeline and a price chart: HTML with no script, styled by `assets/pictures.css`."""

from collections.abc import Callable, Iterable, Mapping, Sequence

from markupsafe import Markup

from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event
from ruletrace.report.html_blocks import escaped
from ruletrace.report.pictures import subject
from ruletrace.report.pictures.chart import chart
from ruletrace.report.pictures.excerpt import around_order
from ruletrace.report.pictures.key_decision import Focus, Moments, key_of, turning_point
from ruletrace.report.pictures.markets import markets_to_draw
from ruletrace.report.pictures.step_recorder import Replay
from ruletrace.report.pictures.steps import Step, identity
from ruletrace.report.pictures.timeline import timeline


def picture(
    events: Iterable[Event],
    decisions: Sequence[Decision],
    edition: Edition,
    order: str | None = None,
    *,
    link: Callable[[str], str | None] | None = None,
    focus: Focus = None,
    settings: Mapping[str, str] | None = None,
) -> Markup:
    """`events` is read twice, and `decisions` are what the edition made of it.

    With `order`, the picture is cut to that order's book and lifetime, and `decisions` need hold only its own.
    `link` gives the Markup for a citation. `focus` says what to point out.
    """

    def cited(cite: str) -> str:
        return f"<cite>{Markup.escape(link(cite) or cite) if link else escaped(cite)}</cite>"

    if order is None:
        book = subject.most_telling(events, decisions, edition.glossary)
    else:
        decisions = subject.decisions_of(order, decisions)
        book = subject.book_of(order, events, decisions)
    replay = Replay(edition, settings, book, order)
    run = replay.steps(events, decisions, set[int]().union(*focus.lines) if isinstance(focus, Moments) else ())
    steps = _without_idle_waits(list(run)) if order is None else around_order(run, order, decisions)
    turn = turning_point(steps, None if order is None else decisions, focus)
    if turn and turn.decision:
        turn.step.met = turn.step.readings.get(identity(turn.decision), turn.step.met)
    markets = markets_to_draw(steps)
    drawn = chart(steps, book, markets, turn, cited) if book else ""
    told, key = timeline(steps, markets, turn, cited, edition.glossary), key_of(focus, turn)
    return Markup(f'<div class="picture">{drawn}{told}' + f'<p class="key">{key}</p>' * bool(key) + "</div>")


def _without_idle_waits(steps: list[Step]) -> list[Step]:
    """A wait that decides nothing is told only if it is all that its line does."""
    busy = {step.line for step in steps if step.event or step.decisions or step.charted}
    waits = {step.line: step for step in steps if step.line not in busy}
    return [step for step in steps if step.event or step.decisions or step.charted or waits.get(step.line) is step]
