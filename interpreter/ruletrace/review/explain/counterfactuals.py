"""Runs the events around an order again with one thing changed, to see whether that thing bore on it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import islice

from ruletrace.cache import cached, is_kept
from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.language.passage import Origin
from ruletrace.language.program import Program
from ruletrace.review.diff.effects import Parting, by_order, parting
from ruletrace.review.explain.order_story import Story
from ruletrace.review.explain.saved_input import Spool
from ruletrace.review.mutation.mutants import Mutant
from ruletrace.review.mutation.trial import Court
from ruletrace.review.process_pool import can_fork, each_forked
from ruletrace.rulebook.model import Clause, Reading

Change = tuple[Clause, Mutant | Reading]


@dataclass(frozen=True, slots=True)
class Window:
    """The events from `start` up to `end`, and the decisions about the order in them. `is_last` if the input ends.

    The order's story takes up the events before `needed`.
    """

    start: int
    end: int
    is_last: bool
    decisions: Sequence[Decision]
    needed: int


def silenced(clause: Clause, at: Origin) -> Change:
    """The exception that has that note never applies."""
    text = at.passage.source.text
    first_line = [*re.finditer(r"^(?:on|to|override) .*(?:\n .*)*\n", text[: at.span[0]], re.MULTILINE)][-1]
    return clause, Mutant((first_line.end(), first_line.end()), "when no\n", "")


def partings(
    edition: Edition,
    events: Spool,
    settings: Mapping[str, str],
    window: Window,
    story: Story,
    changes: Sequence[Change],
) -> list[Parting | RuletraceError | None]:
    """For each change, where the order first fares differently. Up to the window, the rules are as they stand."""
    if not changes:
        return []
    version, venue = edition.version, story.venue
    court, before = Court(version.rulebook, {}), tuple(sorted(version.undone(venue)))
    base = edition.key(venue)
    keys = {(c, one): ascii((base, c.cite, c.topic, getattr(one, "rewrites", one))) for c, one in changes}
    since, until = story.span
    during = events.between(window.start, window.end)

    def program(change: Change) -> Program:
        return cached(keys[change], lambda: court.under(change[0], before, change[1]).program(venue))

    def is_its_own(decision: Decision) -> bool:
        """Another order may have had the id before it, or have it after."""
        return decision.order in story.ids and since <= decision.time < until

    def prepared() -> Engine:
        engine = Engine(edition, settings)
        for event in islice(events, window.start):
            engine.feed(event)
        return engine

    def replay(engine: Engine | None, change: Change) -> Parting | RuletraceError | None:
        engine = engine or prepared()
        try:
            engine.take_up(venue, program(change))
            made = [one for event in during for one in engine.feed(event)]
            made += engine.play_out() if window.is_last else ()
        except RuletraceError as error:
            return RuletraceError(*error.diagnostics)
        ours, theirs = (by_order(filter(is_its_own, side)) for side in (window.decisions, made))
        found = filter(None, (parting(ours[id], theirs[id]) for id in story.ids))
        return min(found, key=lambda pair: min(one.time for one in pair if one), default=None)

    if not can_fork():
        return [replay(None, change) for change in changes]
    # This leaves the venue's checked logic in this process, for each copy to patch.
    if not all(map(is_kept, keys.values())):
        court.unaltered(venue, before)
    return each_forked(partial(replay, prepared()), changes)
