"""Follows the orders of one book through events and decisions, in the chart's terms."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from ruletrace.engine.books import OPPOSITE, standard_form
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Cancel, Cross, Event, LegTerms, NewOrder, Quote, Replace
from ruletrace.price import Price, parse_price
from ruletrace.report.pictures.steps import Mark, Subject
from ruletrace.streams.writers.event_phrases import short_id


class _Open(NamedTuple):
    """`sign` is -1 for an order that wrote its legs the other way round."""

    sign: int
    side: str
    price: Price


class Ledger:
    def __init__(self, subject: Subject) -> None:
        self._subject = subject
        self._open: dict[str, _Open] = {}
        self._signs: dict[tuple[LegTerms, ...], int] = {}

    def sign(self, event: Event | Decision | None) -> int:
        """1 or -1 for what names the book, and 0 for anything else."""
        subject, legs = self._subject, getattr(event, "legs", None)
        if not (legs and subject.legs):
            return int(not subject.legs and getattr(event, "symbol", None) == subject.symbols[0])
        if legs[0].symbol not in subject.symbols or legs[0].ratio is None:
            return 0
        if legs not in self._signs:
            key, reverse = standard_form(legs)
            self._signs[legs] = 0 if key != subject.key else 1 if reverse == subject.reversed else -1
        return self._signs[legs]

    def names(self, event: Event | None) -> bool:
        return event.id in self._open if isinstance(event, Cancel | Replace) else bool(self.sign(event))

    def follow(self, event: Event | None, decisions: Sequence[Decision]) -> tuple[list[Decision], list[Mark]]:
        """Those of the decisions that are about the book, and what is to be drawn of them."""
        concerned, marks = [], []
        if isinstance(event, Quote) and self.sign(event) and any(d.order == event.id for d in decisions):
            id = short_id(event.id, event.symbol)
            sides = (("buy", event.bid_qty, event.bid), ("sell", event.ask_qty, event.ask))
            marks = [Mark("arrives", id, side, qty, price, None) for side, qty, price in sides if price is not None]
        for decision in decisions:
            if decision.order in self._open or self.sign(decision):
                concerned.append(decision)
                arrives = decision.type in ("accept", "reject")
                marks += self._arrival(event, decision) if arrives else self._later(decision)
        return concerned, marks

    def _arrival(self, event: Event | None, decision: Decision) -> Iterator[Mark]:
        sign, id = self.sign(decision), decision.order or ""
        if not (isinstance(event, NewOrder | Cross) and sign and decision.price and decision.side):
            return
        side, price = decision.side if sign > 0 else OPPOSITE[decision.side], sign * parse_price(decision.price)
        if decision.type == "accept":
            self._open[id] = _Open(sign, side, price)
            yield Mark("arrives", id, side, decision.qty or 0, price, price)
        else:
            # Its id may be an open order's, whose line must go on.
            yield Mark("arrives", id, side, decision.qty or 0, price, None)
            yield Mark("leaves", "", side, 0, price, None)

    def _later(self, decision: Decision) -> Iterator[Mark]:
        id, qty = decision.order or "", decision.qty or 0
        if id not in self._open:
            yield from self._unowned(decision)
            return
        sign, side, stands = self._open[id]
        price = sign * parse_price(decision.price) if decision.price else stands
        if decision.type in ("cancel", "route"):
            del self._open[id]
            yield Mark("leaves", id, side, qty, stands, None)
        elif decision.type == "fill":
            if not decision.leaves:
                del self._open[id]
            yield Mark("trades", id, side, qty, price, stands if decision.leaves else None)
        elif decision.type == "replace":
            del self._open[id]
            self._open[decision.new_id or id] = _Open(sign, side, price)
            yield Mark("moves", id, side, qty, price, None)
            yield Mark("arrives", decision.new_id or id, side, qty, price, price)
        elif price != stands:
            self._open[id] = _Open(sign, side, price)
            yield Mark("moves", id, side, qty, price, price)

    def _unowned(self, decision: Decision) -> Iterator[Mark]:
        """A quote's fill, or a quote that the exchange publishes."""
        if not self.sign(decision):
            return
        if decision.type == "fill" and decision.price:
            price = parse_price(decision.price)
            yield Mark("trades", decision.order or "", decision.side or "", decision.qty or 0, price, None)
        for side, qty, shown in (("buy", decision.bid_qty, decision.bid), ("sell", decision.ask_qty, decision.ask)):
            if shown and qty != 0:
                yield Mark("quoted", "", side, qty or 0, parse_price(shown), None)
