"""A decision in one line of traders' words."""

from datetime import date

from ruletrace.clock import clock_face
from ruletrace.diagnostic import printable
from ruletrace.engine.books import OPPOSITE
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.engine.field_values import spoken
from ruletrace.streams.notation.instrument_names import series_name, strategy_name
from ruletrace.symbol import class_of

_TRADED = {"buy": "bought", "sell": "sold"}
_VERBS = {"rest": "resting", "reprice": "repriced", "cancel": "cancelled", "route": "routed away"}


def clock_time(decision: Decision) -> str:
    """What New York's clocks showed."""
    return clock_face(decision.time)


def day_of(decision: Decision) -> date:
    return date.fromisoformat(decision.time[:10])


def instrument(decision: Decision) -> tuple[str, str] | None:
    """The class, and the name of the series or strategy, where the decision itself gives them."""
    if decision.legs:
        legs = [_as_written(leg, decision) for leg in decision.legs]
        return class_of(legs[0].symbol), strategy_name(legs, day_of(decision))
    if decision.symbol:
        return class_of(decision.symbol), series_name(decision.symbol, day_of(decision))
    return None


def describe(decision: Decision, name: str | None = None) -> str:
    """`name` is what the order trades, for the decisions that do not repeat it. The result is safe to print."""
    if own := instrument(decision):
        name = own[1]
    text = _happened(decision, name)
    return printable(f"{text}: {decision.reason}" if decision.reason else text)


def describe_legs(decision: Decision) -> list[str]:
    """One line for each leg of a complex fill."""
    return [
        f"{_TRADED[leg.side]} {leg.qty} {series_name(leg.symbol, day_of(decision))} at {leg.price}"
        for leg in decision.legs or ()
        if leg.price is not None
    ]


def _happened(decision: Decision, name: str | None) -> str:
    size = _words(decision.qty, name, decision.price and f"at {decision.price}")
    terms = _words(decision.side, size)
    match decision.type:
        case "accept" | "reject" if decision.request == "strategy":
            return _words(f"{decision.type}ed", "new strategy", name)
        case "reject" if decision.request:
            return f"{decision.request} refused"
        case "accept" | "reject":
            return _words(f"{decision.type}ed", terms)
        case kind if kind in _VERBS:
            return _words(_VERBS[kind], terms) + f", showing {decision.displayed_qty}" * bool(decision.displayed_qty)
        case "replace":
            return _words("replaced", decision.new_id and f"by {decision.new_id}") + f", now {terms}"
        case "fill":
            left = f", {decision.leaves} left" if decision.leaves else ""
            return _words(_TRADED.get(decision.side or "", "traded"), size) + left
        case "auction_start":
            return _words("auction starts", terms and f"to {terms}") + marks(decision)
        case "auction_end":
            return "auction ends early" if decision.early else "auction ends"
        case "open":
            traded = f", trading {decision.qty} at {decision.price}" if decision.price else " without a trade"
            return _words(name, "opens") + traded
        case "publish" if decision.qty is not None:
            return f"{_spaced(decision.message)} updated to {decision.qty}"
        case "publish":
            sides = [("bid", decision.bid_qty, decision.bid), ("offer", decision.ask_qty, decision.ask)]
            quote = [
                _words(side, qty, f"at {price}") if qty != 0 else f"no {side}" for side, qty, price in sides if price
            ]
            return ", ".join([_words(name, _spaced(decision.message or "published")), *quote])
        case "alert":
            return _words("alert", decision.mpid and f"on {decision.mpid}")
    return declared_phrase(decision, name)


def declared_phrase(decision: Decision, name: str | None) -> str:
    """A decision of a type that the rulebook declares, with each of its fields."""
    given = {column: getattr(decision, column) for column in ("bid", "bid_qty", "ask", "ask_qty", "mpid")}
    own = [f"{_spaced(field)} {spoken(v)}" for field, v in (given | (decision.fields or {})).items() if v is not None]
    terms = _words(decision.side, decision.qty, name, decision.price and f"at {decision.price}")
    return ", ".join([_words(_spaced(decision.type), terms), *own])


def _spaced(name: str | None) -> str:
    return (name or "").replace("_", " ")


def marks(decision: Decision) -> str:
    """The contingencies that a request for responses announces."""
    return f", marked {' and '.join(decision.contingencies).upper()}" if decision.contingencies else ""


def _as_written(leg: DecisionLeg, decision: Decision) -> DecisionLeg:
    """A fill gives its legs as traded, and the strategy is named by what its buyer gets."""
    if leg.qty is None or not decision.qty:
        return leg
    side = OPPOSITE[leg.side] if decision.side == "sell" else leg.side
    return DecisionLeg(leg.symbol, side, ratio=leg.qty // decision.qty)


def _words(*parts: object) -> str:
    return " ".join([str(part) for part in parts if part is not None and part != ""])
