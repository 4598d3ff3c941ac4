"""A scenario as it can be seen from outside another system: through its decisions, and nothing else."""

from collections.abc import Callable, Collection, Mapping

from ruletrace.engine.decisions import Decision
from ruletrace.engine.edition import Edition
from ruletrace.engine.engine import Engine
from ruletrace.engine.inspection import OpenInterest
from ruletrace.price import parse_price
from ruletrace.scenarios.features import Scenario
from ruletrace.scenarios.runner import starts_early
from ruletrace.scenarios.story import Mismatch, Story
from ruletrace.scenarios.testimony import Testimony
from ruletrace.scenarios.words import OrderName

# What is wrong at the end of a scenario is at no step's line.
END = 0


class _Unseen(Exception):
    pass


class Outsider(Story):
    """Our engine only keeps the clock. `unseen` has, by line, each step that is not to be checked, and gains others.

    A `lenient` one also counts as unseen each step that does not hold.
    """

    def __init__(
        self,
        edition: Edition,
        scenario: Scenario,
        testimony: Testimony,
        unreported: Collection[str],
        unseen: Mapping[int, str],
        lenient: bool = False,
    ) -> None:
        super().__init__(edition, scenario.venue, early=starts_early(scenario))
        self._testimony, self._unreported, self._lenient = testimony, unreported, lenient
        self.unseen = dict(unseen)

    def perform(self, line: int, step: Callable[[Story], None]) -> None:
        try:
            super().perform(line, step)
        except _Unseen as unseen:
            self.unseen.setdefault(line, str(unseen))
        except Mismatch:
            if self._lenient:
                self.unseen.setdefault(line, "the fields and decisions that it reports cannot show this")
            if line not in self.unseen:
                raise

    def seen(self, *types: str) -> list[Decision]:
        if lacking := [type for type in types if type in self._unreported]:
            raise _Unseen(f"it does not report `{lacking[0]}`")
        found = [one for time, one in self._testimony.told if time <= self.now and (one.type in types or not types)]
        if types and (vague := next(filter(_is_vague, found), None)):
            raise _Unseen(f"its `{vague.type}` does not say what it is about")
        return found

    def about(self, order: OrderName, *types: str) -> list[Decision]:
        found = super().about(order, *types)
        # Or a system that lost the order would pass every step that denies something of it.
        is_due = any(one.order == order.id and one.type == "accept" for one in self.decisions)
        if is_due and "accept" not in self._unreported and not any(one.order == order.id for one in self.seen()):
            raise Mismatch(f"a decision on {order}", "no decision names it")
        return found

    def open_interest(self, order: OrderName) -> list[OpenInterest]:
        self.require_sent(order)
        self.seen("rest", "fill", "cancel")
        if order.kind == "quote":
            raise _Unseen("no decision says where a quote stands")
        book: dict[str | None, OpenInterest] = {}
        for one in self.seen():
            price, known = parse_price(one.price) if one.price else None, book.pop(one.order, None)
            if one.type in ("accept", "rest", "reprice") and one.qty and (price is not None or one.type == "accept"):
                known = OpenInterest(str(one.side), one.qty, price, one.type != "accept")
            elif known and one.type == "replace":
                known = known._replace(qty=one.qty or known.qty, price=known.price if price is None else price)
            elif known and one.type in ("fill", "cancel", "route"):
                known = known._replace(qty=known.qty - (one.qty or known.qty))
            elif known and one.type == "auction_start":
                known = known._replace(resting=False)
            book |= {one.new_id or one.order: known} if known and known.qty else {}
        return [book[order.id]] if order.id in book else []

    def insides(self, wanted: str) -> Engine:
        raise _Unseen(f"no decision shows {wanted}")

    def expect(self, decisions: list[Decision], expected: str, under: str | None = None) -> list[Decision]:
        """It need not cite paragraphs."""
        return super().expect(decisions, expected)

    def finish(self) -> None:
        self.perform(END, lambda _: self._end())

    def _end(self) -> None:
        if not self.seen() and any(one.type not in self._unreported for one in self.decisions):
            raise Mismatch("some decision", "it made none by the time of the last event")
        super().finish()


def _is_vague(decision: Decision) -> bool:
    if decision.type == "publish":
        return not (decision.message and (decision.symbol or decision.order))
    return decision.type == "open" and not (decision.symbol or decision.legs)
