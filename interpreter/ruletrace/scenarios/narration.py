"""Tells decisions in the words of the steps, so that a failure can be read against its scenario."""

from collections.abc import Collection, Iterable, Mapping

from ruletrace.clock import clock_face
from ruletrace.engine.decisions import Decision, DecisionLeg
from ruletrace.scenarios.words import OrderName, series_name
from ruletrace.streams.writers.decision_phrases import declared_phrase, marks


def narrate(decision: Decision, names: Collection[OrderName], called: Mapping[str, str]) -> str:
    return f"{clock_face(decision.time)}  {sentence(decision, names, called)}" + f"  [{cited(decision)}]" * bool(
        decision.rule
    )


def cited(decision: Decision) -> str:
    return decision.rule + (f", with {', '.join(decision.basis)}" if decision.basis else "")


def sentence(decision: Decision, names: Collection[OrderName], called: Mapping[str, str] | None = None) -> str:
    """`called` has what each message is called."""
    kinds = sorted(name for name in names if name.id == decision.order)
    order = kinds[0] if kinds else OrderName("order", decision.order or "")
    return happening(decision, order, called) + (f" ({decision.reason})" if decision.reason else "")


def quote_sides(decision: Decision) -> str:
    return f"{decision.bid_qty or 0} at {decision.bid} to {decision.ask_qty or 0} at {decision.ask}"


def happening(decision: Decision, order: OrderName | None = None, called: Mapping[str, str] | None = None) -> str:
    message = (called or {}).get(decision.message or "", decision.message)
    lot = f"{decision.qty} at {decision.price or 'the market'}"
    market = series_name(decision.symbol) if decision.symbol else _legs(decision.legs or ())
    match decision.type:
        case "reject" if decision.request == "cancel":
            return f"the cancel of {order} is refused"
        case "reject" if decision.request == "replace":
            return f"the change to {order} is refused"
        case "accept" | "reject":
            return f"{order} is {decision.type}ed"
        case "rest":
            return f"{order} rests with {lot}"
        case "reprice":
            return f"{order} is repriced to {decision.price}, with {decision.qty} open"
        case "replace":
            return f"{order} is changed to {lot}" + (f", as order {decision.new_id}" if decision.new_id else "")
        case "fill":
            return f"{order} {decision.side}s {lot}" + (f" ({market})" if decision.legs else "")
        case "cancel":
            return f"the remaining {decision.qty} of {order} are cancelled"
        case "route":
            return f"the remaining {decision.qty} of {order} are routed"
        case "auction_start":
            return f"{order} starts an auction to {decision.side} {lot}{marks(decision)}"
        case "auction_end":
            return f"the auction of {order} ends {'early' if decision.early else 'on time'}"
        case "open":
            return f"{market} opens " + (f"with {lot}" if decision.qty else "without a trade")
        case "publish" if decision.bid or decision.ask:
            return f"the {message} in {market} is {quote_sides(decision)}"
        case "publish" if decision.qty is not None:
            return f"the {message} is updated to {decision.qty}, for {order}"
        case "publish":
            return f"the {message} is announced in {market}"
        case "alert":
            return f"an alert names {decision.mpid}"
    return declared_phrase(decision, market)


def _legs(legs: Iterable[DecisionLeg]) -> str:
    return ", ".join(
        f"{leg.side} {leg.qty or leg.ratio} {series_name(leg.symbol)}" + (f" at {leg.price}" if leg.price else "")
        for leg in legs
    )
