"""Runs the events, and keeps only the decisions and notes that belong to some ids."""

from bisect import insort_left
from collections import deque
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from functools import cache
from itertools import chain
from operator import attrgetter

from ruletrace.clock import format_instant
from ruletrace.diagnostic import Diagnostic, RuletraceError
from ruletrace.engine.books import Order, Strategy, series_of
from ruletrace.engine.decisions import TYPES, Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Cancel, Day, Event, Quote, Replace, Set
from ruletrace.review.explain import concern
from ruletrace.review.explain.counterfactuals import Window
from ruletrace.review.explain.notebook import Notebook
from ruletrace.review.explain.order_story import Entry, Story
from ruletrace.review.explain.saved_input import ids_in, symbols_in
from ruletrace.symbol import class_of

# Recording starts this many events before the order, to catch the start of an auction that it joins.
_LEAD = 1000
# The most events that are run again for each reading.
_LONGEST_WINDOW = 4000
_BUILT_IN, _TYPE = frozenset(TYPES), attrgetter("type")


class Recorder(Notebook):
    """Only events that can bear on the order run the slow program that reports everything."""

    def __init__(self, edition: Edition, settings: Mapping[str, str], name_files: bool, ids: set[str]) -> None:
        super().__init__(edition, settings, name_files)
        self.stories: list[Story] = []
        self._ids = ids
        self._explaining = cache(edition.explaining)
        self._symbols: set[str] = set()
        # The stories that the event in hand begins.
        self._arriving: dict[str, Story] = {}
        # By the decisions so far: who holds each id, and who last had it.
        self._holders: dict[tuple[str, str], Story] = {}
        self._latest: dict[tuple[str, str], Story] = {}
        self._quotes: dict[tuple[str, str], Story] = {}
        # The latest declared decision of each type and symbol that was about no order.
        self._rulings: dict[tuple[str, str, str | None], Entry] = {}
        self._own: list[tuple[int, Decision]] = []

    def follow(self, events: Iterable[Event], named: Sequence[tuple[int, Event]]) -> Window:
        """`named` are the events with one of the ids, with their positions. After them, only open orders have news."""
        self._symbols = {name for _, event in named for one in symbols_in(event) for name in (one, class_of(one))}
        stream, first, start, ended = iter(events), named[0][0], None, True
        for self._position, event in enumerate(stream):
            # Of all that comes long before the order, only a ruling can be part of its story.
            if self._position < first - _LEAD and self._venue and not isinstance(event, (Day, Set)):
                if not _BUILT_IN.issuperset(map(_TYPE, decisions := self._engine.feed(event))):
                    self._file(decisions, event)
                continue
            if self._position > named[-1][0] and not self._live:
                if any(self._engine.sightings.absences()):
                    # Only the rest of the stream can say whether those warnings are due.
                    self._choose_program(self._venue, False)
                    deque(self._engine.run(chain([event], stream)), maxlen=0)
                ended = False
                break
            # A timer belongs to the program that set it, so a replay can start only where there is none.
            is_quiet = not (self._venue and self._engine.host.timers)
            if start is None and first - _LEAD <= self._position <= first and is_quiet:
                start = self._position
            self._take(event, self._position >= first - _LEAD and self._can_bear(event))
        self._position += ended
        if ended and self._venue:
            self._choose_program(self._venue, True)
            self._file(self._engine.play_out())
        end = min(self._position, first + _LONGEST_WINDOW - _LEAD)
        is_last = ended and end == self._position
        return Window(start or 0, end, is_last, [one for at, one in self._own if at < end or is_last], self._position)

    def warnings(self) -> list[Diagnostic]:
        return self._engine.warnings()

    def _take(self, event: Event, can_bear: bool) -> None:
        for id in self._ids.intersection(ids_in(event)):
            self._begin(id, event)
        for venue in filter(None, (self._venue, event.venue if isinstance(event, Day) else None)):
            self._choose_program(venue, can_bear)
        self._file(self._engine.feed(event), event)
        if isinstance(event, Day):
            self._venue = event.venue
        elif isinstance(event, Set):
            self._set |= {event.name}
        if can_bear:
            self._survey()

    def _choose_program(self, venue: str, explaining: bool) -> None:
        edition = self._engine.edition
        # A venue that is unknown, or whose version is, is left to the engine, which can say where it was named.
        with suppress(RuletraceError):
            self._engine.take_up(venue, self._explaining(venue) if explaining else edition.program(venue))

    def _can_bear(self, event: Event) -> bool:
        if not self._venue or ((timers := self._engine.host.timers) and timers[0].due <= event.time):
            return True
        symbols = set(symbols_in(event))
        if isinstance(event, Cancel | Replace):
            books = (order.book for order in self._engine.host.venue.orders.get(event.id, ()))
            symbols = {series.symbol for book in books for series in series_of(book)}
        # What names only a class may be about a stock that several share.
        return not symbols or not symbols.isdisjoint(self._symbols) or all(one == class_of(one) for one in symbols)

    def _begin(self, id: str, event: Event) -> None:
        key = self._venue, id
        if isinstance(event, Cancel | Replace):
            # An instruction about an order that never came still gets an answer.
            if id == event.id and key not in self._latest:
                self._latest[key] = self._new(id, event)
            return
        story = self._quotes.get(key) if isinstance(event, Quote) else None
        story = self._arriving[id] = self._latest[key] = story or self._new(id, event)
        if isinstance(event, Quote):
            self._quotes[key], story.orders = story, story.open_orders
        if story not in self._live:
            self._live.append(story)

    def _new(self, id: str, event: Event) -> Story:
        now = format_instant(event.time)
        for earlier in (one for one in self.stories if id in one.ids and one.span[1] > now and not one.open_orders):
            earlier.span = earlier.span[0], now
        self.stories.append(Story(self._venue, event, [id], span=(now, "~")))
        return self.stories[-1]

    def _recognise(self, subjects: Sequence[object]) -> None:
        """An id may be in use by an older order, so the newcomer is known by not yet having been accepted."""
        if not self._arriving:
            return
        for subject in subjects:
            if isinstance(subject, Order) and not subject.accepted and concern.order_behind(subject) is subject:
                story = self._arriving.get(subject.id)
                if story and subject not in story.orders:
                    story.orders.append(subject)

    def _file(self, decisions: list[Decision], event: Event | None = None) -> None:
        """Notes wait for the end of the event, because a trial may take back decisions that came before them."""
        notes = self._finished_notes(decisions)[::-1]
        self._own += [(self._position, one) for one in decisions if one.order in self._ids]
        for at, decision in enumerate(decisions):
            while notes and notes[-1][0] <= at:
                _, story, entry = notes.pop()
                story.add_note(entry)
            is_ruling = decision.order is None and decision.type not in TYPES
            stories = [s for s in self._live if _bears_on(decision, s)] if is_ruling else self._told_to(decision)
            if not (stories or is_ruling):
                continue
            contra = _contra(decision, decisions)
            entry = Entry(decision.time, decision.rule, decision.line, decision.file, self._set, decision, contra)
            entry.details = self._details.pop(id(decision), [])
            # A timer that an earlier event set may have fired on the way to this one.
            if event and event.line == decision.line and event.file.endswith(decision.file or ""):
                entry.cause = event if self._ids.isdisjoint(ids_in(event)) else None
            if is_ruling:
                self._rulings[self._venue, decision.type, decision.symbol] = entry
            for story in stories:
                story.add_decision(entry)
                if not is_ruling:
                    self._recall(story, entry)
        for _, story, entry in reversed(notes):
            story.add_note(entry)
        self._details.clear()
        if self._live:
            self._arriving.clear()
            self._live = [story for story in self._live if story.open_orders]

    def _recall(self, story: Story, entry: Entry) -> None:
        """A ruling from before the order came is part of its story, if a decision on it cites the same paragraph."""
        for (venue, *_), ruling in self._rulings.items():
            is_cited = venue == story.venue and ruling.rule in entry.cites and ruling not in story.entries
            if is_cited and ruling.decision and _bears_on(ruling.decision, story):
                insort_left(story.entries, ruling, key=attrgetter("time"))

    def _told_to(self, decision: Decision) -> list[Story]:
        if decision.type == "open":
            holders = self._holders.values()
            return [story for story in holders if any(_opens(decision, order) for order in story.orders)]
        if decision.order is None or decision.order not in self._ids:
            return []
        key, kind = (self._venue, decision.order), decision.type
        instruction = decision.request in ("cancel", "replace")
        story = self._arriving.get(decision.order) if kind in ("accept", "reject") and not instruction else None
        story = story or self._holders.get(key)
        if kind in ("fill", "cancel"):
            story = story or self._quotes.get(key)
        story = story or self._latest.get(key)
        if story is None:
            return []
        if kind == "accept" and not decision.request:
            self._holders[key] = story
        elif kind == "replace" and decision.new_id:
            self._holders.pop(key, None)
            self._holders[self._venue, decision.new_id] = self._latest[self._venue, decision.new_id] = story
            story.ids.append(decision.new_id)
        elif kind in ("cancel", "route") or (kind == "fill" and not decision.leaves):
            self._holders.pop(key, None)
            self._latest[key] = story
        return [story]


def _bears_on(ruling: Decision, story: Story) -> bool:
    """Whether it is about the whole venue, or the order's class, series or sender."""
    return any(
        ruling.symbol in (None, order.book.trading_class.symbol, *map(str, series_of(order.book)))
        and ruling.mpid in (None, order.sender and order.sender.mpid)
        for order in story.orders
    )


def _opens(decision: Decision, order: Order) -> bool:
    if not isinstance(order.book, Strategy):
        return decision.symbol == str(order.book)
    legs = [(leg.series.symbol, leg.side, leg.ratio) for leg in order.book.legs["buy"].all]
    return legs == [(leg.symbol, leg.side, leg.ratio) for leg in decision.legs or ()]


def _contra(fill: Decision, decisions: list[Decision]) -> tuple[Decision, ...]:
    if fill.match is None:
        return ()
    others = [other for other in decisions if other.match == fill.match and other is not fill]
    # An order in a leg traded with the complex order, not with those in the other legs.
    return tuple(others if fill.legs else [other for other in others if other.legs] or others)
