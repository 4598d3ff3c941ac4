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
from ruletrace.report.pictures.key_decision import turning_point
from ruletrace.report.pictures.markets import markets_to_draw
from ruletrace.report.pictures.step_recorder import Replay
from ruletrace.report.pictures.steps import identity
from ruletrace.report.pictures.timeline import timeline


def picture(
    events: Iterable[Event],
    decisions: Sequence[Decision],
    edition: Edition,
    order: str | None = None,
    *,
    link: Callable[[str], str] | None = None,
    paragraph: str | None = None,
    settings: Mapping[str, str] | None = None,
) -> Markup:
    """`events` is read twice, and `decisions` are what the edition made of it.

    With `order`, the picture is cut to that order's book and lifetime, and `decisions` need hold only its own.
    `link` gives the Markup for a citation. The decision that is pointed out is `paragraph`'s, if that made one.
    """

    def cited(cite: str) -> str:
        return f"<cite>{Markup.escape(link(cite)) if link else escaped(cite)}</cite>"

    if order is None:
        book = subject.most_telling(events, decisions, edition.glossary)
    else:
        decisions = subject.decisions_of(order, decisions)
        book = subject.book_of(order, events, decisions)
    replay = Replay(edition, settings, book, order)
    run = replay.steps(events, decisions)
    steps = list(run) if order is None else around_order(run, order, decisions)
    turn = turning_point(steps, None if order is None else decisions, paragraph)
    if turn:
        turn.step.met = turn.step.readings.get(identity(turn.decision), turn.step.met)
    markets = markets_to_draw(steps)
    drawn = chart(steps, book, markets, turn, cited) if book else ""
    return Markup(f'<div class="picture">{drawn}{timeline(steps, markets, turn, cited, edition.glossary)}</div>')
