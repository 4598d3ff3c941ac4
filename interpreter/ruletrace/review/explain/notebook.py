"""Takes down, while one event is handled, what bears on the orders whose stories are being told."""

import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

from ruletrace.clock import date_of, format_instant
from ruletrace.diagnostic import Place
from ruletrace.engine.books import Order, Request, Series, series_of
from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.language.observer import Calculation, Condition, Effect, Operand
from ruletrace.language.passage import Origin, Passage
from ruletrace.language.runtime import Misuse
from ruletrace.price import parse_price
from ruletrace.review.explain import backdrop, concern
from ruletrace.review.explain.derivation import Frame, Root, roots
from ruletrace.review.explain.listener import HeardEngine, Listener
from ruletrace.review.explain.order_story import Entry, Sort, Story
from ruletrace.streams.notation.instrument_names import series_name

T = TypeVar("T")
_SYMBOL = re.compile(r"\b[A-Z][A-Z0-9.]{0,5}\d{6}[CP]\d{8}\b")


class Notebook(Listener):
    """`met` has the clauses that ran, and `read` the parameters that were read, while the program was reporting."""

    def __init__(self, edition: Edition, settings: Mapping[str, str], name_files: bool) -> None:
        self.met: set[Place] = set()
        self.read: set[str] = set()
        self._engine = HeardEngine(edition, settings, name_files, self)
        self._venue, self._position, self._set = "", 0, frozenset(settings)
        # The stories that have an order open.
        self._live: list[Story] = []
        # Each note of the event in hand, with the number of decisions that came before it.
        self._notes: list[tuple[int, Story, Entry]] = []
        self._details: dict[int, list[tuple[str, Origin | None]]] = {}
        # The fills of a resting order that were not at its working price.
        self._off_its_price: set[int] = set()
        # For each trial under way, the number of notes before it and the order whose trial it is.
        self._trials: list[tuple[int, Request | None]] = []
        # The values being worked out, outermost first, and the latest that was finished.
        self._frames: list[Frame] = []
        self._last: Frame | None = None
        self._named: dict[int | None, Frame] = {}
        # The condition that has just failed, and the clause whose exception has just applied.
        self._failed: tuple[Condition, Frame | None] | None = None
        self._excepting: Passage | None = None
        # What each order's share of a trade was last worked out in, and each miss with the other order.
        self._shared_in: dict[Order, Frame] = {}
        self._misses: dict[Entry, Order] = {}
        self._traded: dict[str, list[tuple[Decision, Order]]] = {}
        self._is_surveying = False
        # The order that a clause last had in hand.
        self._about: Request | None = None

    def _recognise(self, subjects: Sequence[object]) -> None:
        raise NotImplementedError

    def began(self, calculation: Calculation) -> None:
        self._frames.append(Frame(calculation))

    def ended(self, _began: None, value: T) -> T:
        frame = self._last = self._frames.pop()
        frame.value, sort = value, frame.about.sort
        if self._frames:
            self._frames[-1].parts.append(frame)
        if sort == "let":
            self._named[frame.about.variable] = frame
        elif sort == "local" and frame.about.variable in self._named:
            frame.parts.append(self._named[frame.about.variable])
        elif sort == "first" and self._live and not self._is_surveying:
            self._note_misses(frame)
        elif sort == "use" and self._live and frame.about.type.item and frame.about.type.innermost == "claim":
            self._shared_in |= {claim.order: frame for claim in frame.value or ()}
        return value

    def applied(self, passage: Passage, subjects: Sequence[object]) -> None:
        self._meet(passage, subjects)

    def tested(
        self, condition: Condition, held: bool, values: Sequence[tuple[Operand, object]], subjects: Sequence[object]
    ) -> None:
        self._failed = None if held else (condition, self._last)
        self._meet(condition.passage, subjects)

    def took_effect(self, passage: Passage, effect: Effect) -> None:
        if effect in ("exception", "action"):
            self._excepting = passage if effect == "exception" else None

    def consulted(self, parameter: str) -> None:
        self.read.add(parameter)
        for story in self._live:
            if self._about in story.orders:
                story.read.add(parameter)

    def _meet(self, passage: Passage, subjects: Sequence[object]) -> None:
        if self._is_surveying:
            return
        self.met.add(passage.place)
        if self._live:
            self._recognise(subjects)
            self._about = concern.principal(subjects) or self._about

    def noted(self, at: Origin, text: str, subjects: Sequence[object]) -> None:
        if not self._live or not subjects or self._is_surveying:
            return
        self._recognise(subjects)
        line = at.passage.source.text[: at.span[0]].rstrip()
        sort: Sort = "obstacle" if line.endswith("else") else "exception" if self._excepting == at.passage else "note"
        about = concern.principal(subjects)
        text = _SYMBOL.sub(lambda found: series_name(found[0], date_of(self._engine.now)), text)
        for story in self._live:
            own = concern.is_its(story, about) if about else concern.in_its_market(story, subjects)
            if own or concern.responds_to(story, subjects):
                entry = self._note(story, at.passage.cite, text, sort)
                entry.at = at
                # One that gives figures has said enough.
                if sort == "obstacle" and self._failed and not re.search(r"\d", text):
                    entry.details = [(one.text, one.at) for one in self._roots(self._failed[1]) if ": " in one.text]

    def _note(self, story: Story, cite: str, text: str, sort: Sort) -> Entry:
        host = self._engine.host
        entry = Entry(format_instant(host.now), cite, host.line, host.file, self._set, note=text, sort=sort)
        entry.position = self._position
        self._notes.append((len(host.decisions), story, entry))
        return entry

    def _roots(self, frame: Frame | None) -> list[Root]:
        def name(series: Series) -> str:
            return series_name(series.symbol, date_of(self._engine.now))

        return roots(frame, name) if frame else []

    def _note_misses(self, search: Frame) -> None:
        """A search for someone to trade with passes over an order because of a test that has both in hand."""
        for test in (part for part in search.parts if part.value is False):
            uses = (one for one in test.within() if one.about.sort == "use" and not one.value)
            pairs = ((use, [one for one in use.arguments if isinstance(one, Order)]) for use in uses)
            use, pair = next(((use, pair) for use, pair in pairs if len(pair) == 2), (test, []))
            if any(one in story.orders for story in self._live for one in pair) and (found := self._roots(use)):
                self._note_miss(pair[0], pair[1], found)
                self._note_miss(pair[1], pair[0], found)

    def _note_miss(self, order: Order, other: Order, found: list[Root]) -> None:
        reaches = not backdrop.is_better(order, order.working_price, other.working_price)
        for story in self._live:
            if order in story.orders and other.side != order.side and order.qty and other.qty and reaches:
                text = f"it could not trade with {backdrop.terms_beside(other, order)}"
                entry = self._note(story, found[0].at.passage.cite, text, "miss")
                entry.details, self._misses[entry] = [(one.text, one.at) for one in found], other

    def decided(self, decision: Decision) -> None:
        if not self._live:
            return
        named = self._engine.host.venue.orders.get(decision.order or "", ())
        order = next((one for one in named if decision.side in (None, one.written_side)), None)
        if order and decision.match:
            self._traded.setdefault(decision.match, []).append((decision, order))
            if order.place == "resting" and decision.price != order.written_price(order.working_price):
                self._off_its_price.add(id(decision))
        for story in self._live if order else ():
            assert order
            if order in story.orders:
                self._add_market(decision, order)
            elif decision.type == "fill":
                self._note_rival(story, order, decision)

    def hold_changed(self, order: Order, begins: bool) -> None:
        for story in (story for story in self._live if order in story.orders):
            rule = self._engine.host.running.citations()[0]
            story.held_under = rule if begins else None
            self._note(story, rule, "it is held outside the book" if begins else "its hold ends", "hold")

    def _add_market(self, decision: Decision, order: Order) -> None:
        """Where the order's own limit does not account for what happened."""
        at_its_limit = decision.price == order.written_price(order.price)
        if decision.type in ("accept", "reprice", "route") or (
            decision.type in ("fill", "replace") and not at_its_limit
        ):
            self._details[id(decision)] = [(backdrop.told(order, self._markets(order)), None)]
        if decision.type == "accept" and order.market:
            self._details[id(decision)].append((f"it is given a limit of {order.written_price(order.price)}", None))
        if id(decision) in self._off_its_price and order.working_price != order.price:
            said = f"its working price was {order.written_price(order.working_price)}"
            self._details.setdefault(id(decision), []).insert(0, (said, None))

    def _markets(self, order: Order) -> dict[str, backdrop.Sides]:
        self._is_surveying = True
        try:
            return backdrop.markets(order, self._engine.host, self._engine.edition.version.clauses(self._venue))
        except (Misuse, ZeroDivisionError):
            self._frames.clear()
            return {}
        finally:
            self._is_surveying = False

    def _survey(self) -> None:
        """Keeps the closest that each market has come to an open order."""
        for story, order in [(one, order) for one in self._live for order in one.open_orders[:1]]:
            # A price says nothing while the order could not trade at any.
            if any(series.state != "open" for series in series_of(order.book)):
                continue
            for name, sides in self._markets(order).items():
                far, known = sides[order.side == "buy"], story.nearest.get(name)
                if far is not None and (known is None or backdrop.is_better(order, far, known[0])):
                    story.nearest[name] = far, self._engine.now

    def _note_rival(self, story: Story, rival: Order, fill: Decision) -> None:
        price = parse_price(str(fill.price)) * (-1 if rival.reversed else 1)
        for order in story.open_orders:
            is_beside = order.book is rival.book and order.side == rival.side and order.accepted and order.qty
            if is_beside and (order.place == "held" or not backdrop.is_better(order, order.working_price, price)):
                verb = "bought" if order.written_side == "buy" else "sold"
                text = f"{rival.id} {verb} {fill.qty} at {order.written_price(price)}"
                text += f" while this order was open for {order.qty}"
                shared = self._shared_in.get(rival)
                ranked_both = shared and any(isinstance(one, list) and order in one for one in shared.arguments)
                source = shared.source if shared and ranked_both else None
                held_under = None if ranked_both or order.place != "held" else story.held_under
                entry = self._note(story, source.passage.cite if source else fill.rule, text, "rival")
                entry.at, entry.details = source, [(backdrop.contrast(rival, order, held_under), None)]

    def trial_began(self) -> None:
        self._trials.append((len(self._notes), self._about))

    def trial_ended(self, taken_back: list[Decision] | None) -> None:
        (mark, tried), failed = self._trials.pop(), self._failed
        if not taken_back:
            return
        # What was said in the trial is of a market that never was. An exception applied all the same.
        count = len(self._engine.host.decisions)
        self._notes[mark:] = [(count, story, one) for _, story, one in self._notes[mark:] if one.sort == "exception"]
        for story, order in [(one, order) for one in self._live for order in one.orders]:
            fills = [one for one in taken_back if (one, order) in self._traded.get(one.match or "", ())]
            if fills and failed:
                others = (o.order for o in taken_back if o not in fills and o.match in {one.match for one in fills})
                text = f"{sum(one.qty or 0 for one in fills)} of its {order.qty} could have traded"
                text += f" at {' and '.join(dict.fromkeys(str(one.price) for one in fills))}"
                text += f" with {', '.join(dict.fromkeys(map(str, others)))}, but that was taken back"
                whose = f", for {tried.id}," if isinstance(tried, Order) and tried is not order else ""
                entry = self._note(story, failed[0].passage.cite, text, "trial" if tried is order else "other_trial")
                entry.details = [(f"afterwards{whose} {one.text}", one.at) for one in self._roots(failed[1])]

    def _says_nothing_new(self, story: Story, entry: Entry, decisions: list[Decision]) -> bool:
        """Of a hold that its paragraph has words of its own for, or that ends because the order does."""
        if entry.sort != "hold":
            return False
        ends = (one for one in decisions if one.type == "cancel" or (one.type == "fill" and not one.leaves))
        if entry.note.startswith("its") and any(one.order in story.ids and one.rule == entry.rule for one in ends):
            return True
        return any(one is story and note.rule == entry.rule and note.sort != "hold" for _, one, note in self._notes)

    def _finished_notes(self, decisions: list[Decision]) -> list[tuple[int, Story, Entry]]:
        """Those of the event that has just ended, less any miss that the same event made good."""
        traded = [self._traded[match] for match in {one.match: None for one in decisions} if match in self._traded]
        notes = []
        for at, story, entry in self._notes:
            partners = {other for pairs in traded if any(o in story.orders for _, o in pairs) for _, other in pairs}
            if self._misses.get(entry) not in partners and not self._says_nothing_new(story, entry, decisions):
                notes.append((at, story, entry))
        for pairs in traded:
            for fill, order in pairs:
                others = [o for _, o in pairs if o.book is order.book and o is not order]
                limits = [backdrop.limit_of(other, order, self._engine.edition.glossary) for other in others]
                at_their_limit = all(order.written_price(o.price) == fill.price for o in others)
                if at_their_limit and id(fill) not in self._off_its_price:
                    self._details.pop(id(fill), None)
                elif id(fill) in self._details or any(id(one) in self._off_its_price for one, _ in pairs):
                    told = self._details.setdefault(id(fill), [])
                    told[:0] = [(limit, None) for limit in limits if not at_their_limit]
        self._notes, self._misses, self._traded, self._shared_in = [], {}, {}, {}
        self._off_its_price.clear()
        self._about = None
        return notes
