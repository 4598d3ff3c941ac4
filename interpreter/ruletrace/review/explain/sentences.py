"""Puts a story into sentences, in the order's own terms."""

from collections.abc import Sequence

from msgspec.structs import replace

from ruletrace.clock import date_of
from ruletrace.engine.books import OPPOSITE, Order
from ruletrace.engine.decisions import Decision
from ruletrace.engine.events import Cross, Event, NewOrder, NewStrategy, Quote
from ruletrace.engine.glossary import Glossary, glossary_of
from ruletrace.language.passage import Origin
from ruletrace.price import format_price, parse_price
from ruletrace.review.explain.account import Account, Footing, Line
from ruletrace.review.explain.assumptions import marks
from ruletrace.review.explain.backdrop import at_price
from ruletrace.review.explain.order_story import Entry, Story
from ruletrace.review.explain.summary import summary
from ruletrace.review.trace.pieces import pieces_of
from ruletrace.rulebook.model import Clause
from ruletrace.rulebook.version import Version
from ruletrace.streams.notation.instrument_names import series_name, strategy_name
from ruletrace.streams.writers import event_phrases
from ruletrace.streams.writers.decision_phrases import describe, describe_legs
from ruletrace.streams.writers.event_phrases import declared_marks
from ruletrace.symbol import class_of

_PLACES = {
    "resting": "resting in the book",
    "held": "held outside the book",
    "auctioned": "being auctioned",
    "unplaced": "not in the book",
}
_STATES = {"preopen": ", which has not opened", "opening": ", which has not opened", "halted": ", which is halted"}
_ENDS = {"cancel": "cancelled", "route": "routed"}


def tell(story: Story, version: Version, rested_on: list[Footing], everything: bool) -> Account:
    clauses, glossary = version.clauses(story.venue), glossary_of(version.rulebook)
    summaries = {clause.cite: clause.summary for clause in clauses}
    name, lines, told = _instrument(story)[1], [], None
    for entry in story.entries:
        line = _line(story, entry, name, summaries[entry.rule], marks(entry, rested_on, everything))
        line.details += [sourced(text, at, clauses) for text, at in entry.details]
        if entry.sort == "rival" and entry.at:
            line.details += [clause.summary for clause in clauses if clause.place == entry.at.passage.place]
        elif entry.at and entry.sort != "note":
            line.provision = provision_at(entry.at, clauses)
        if (cause := entry.cause) and cause is not told:
            line.details.append(f"on this event: {event_phrases.tell(cause, date_of(cause.time), glossary)}")
            told = cause
        else:
            entry.cause = None
        lines.append(line)
    status, standing = _standing(story)
    account = Account(
        [*dict.fromkeys(story.ids)], story.venue, _heading(story, glossary), lines, status, standing, rested_on
    )
    account.summary = summary(story, list(zip(story.entries, lines, strict=True)), status)
    return account


def provision_at(at: Origin, clauses: Sequence[Clause]) -> int | None:
    """The number of the one in that paragraph which quotes that logic most narrowly."""
    found = [
        (piece.span[1] - piece.span[0], number)
        for clause in clauses
        if clause.place == at.passage.place
        for number, provision in enumerate(clause.provisions, 1)
        for quotation in provision.quotations
        if provision.way == "logic" and not quotation.cite
        for piece in pieces_of(clause, quotation.words)
        if piece.holds(at.span)
    ]
    return min(found)[1] if found else None


def sourced(text: str, at: Origin | None, clauses: Sequence[Clause]) -> str:
    if at is None:
        return text
    number = provision_at(at, clauses)
    return f"{text}, in {at.passage.cite}" + f" provision {number}" * bool(number)


def is_reversed(story: Story) -> bool:
    return any(order.reversed for order in story.orders)


def _as_sent(story: Story) -> Event:
    """The second side of a cross may have written it the other way round."""
    event = story.event
    if isinstance(event, Cross) and event.contra_reversed and story.ids[0] != event.id:
        legs = tuple(replace(leg, side=OPPOSITE[leg.side]) for leg in event.legs)
        return replace(event, legs=legs, side=OPPOSITE[event.side], price=-event.price)
    return event


def _instrument(story: Story) -> tuple[str, str]:
    event = _as_sent(story)
    if isinstance(event, NewOrder | Cross | NewStrategy) and event.legs:
        return class_of(event.legs[0].symbol), strategy_name(event.legs, date_of(event.time))
    if isinstance(event, NewOrder | Quote) and event.symbol:
        return class_of(event.symbol), series_name(event.symbol, date_of(event.time))
    return "", ""


def _heading(story: Story, glossary: Glossary) -> str:
    event, (first, *later) = _as_sent(story), story.ids
    called = first + (f" (later {', '.join(later)})" if later else "")
    traded = " ".join(dict.fromkeys(_instrument(story)))
    if isinstance(event, Quote):
        return f"Quote {called} in {traded}"
    if isinstance(event, NewStrategy):
        return f"Request {called} to create {traded}"
    if isinstance(event, Cross):
        side = event.side if first == event.id else OPPOSITE[event.side]
        return f"Order {called}: {side} {event.qty} {traded} at {format_price(event.price)}, one side of a cross"
    if not isinstance(event, NewOrder):
        return f"Order {called}: named in an instruction, when no order had that id"
    price = "with no price" if event.price is None else f"at {format_price(event.price)}"
    terms = ", ".join([event.capacity.replace("_", " "), event.tif, *declared_marks(event, glossary)])
    sender = f", from {event.mpid}" if event.mpid else ""
    return f"Order {called}: {event.side} {event.qty} {traded} {price} ({terms}){sender}"


def _line(story: Story, entry: Entry, name: str, gist: str, marked: list[int]) -> Line:
    decision, details = entry.decision, []
    if decision is None:
        text = entry.note
        if entry.skipped:
            details.append(f"the last of its kind; {entry.skipped:,} before it, with other figures, are left out")
    elif decision.type == "open":
        text = describe(_in_own_terms(story, decision), name)
    else:
        text = describe(decision, name if decision.order else None)
        if decision.type == "fill":
            text, details = _fill(decision, entry.contra, name)
        elif decision.early:
            details.append(gist)
    return Line(
        time=entry.time,
        kind="decision" if decision else "note",
        text=text,
        rule=entry.rule,
        line=entry.line,
        file=entry.file,
        details=details,
        marks=marked,
        count=entry.count,
        contra=list(dict.fromkeys(other.order for other in entry.contra if other.order)),
        decision=decision,
    )


def _in_own_terms(story: Story, opening: Decision) -> Decision:
    price = format_price(-parse_price(opening.price)) if opening.price and is_reversed(story) else opening.price
    return replace(opening, legs=None, price=price)


def _fill(fill: Decision, contra: tuple[Decision, ...], name: str) -> tuple[str, list[str]]:
    text, legs = describe(replace(fill, leaves=None), name), describe_legs(fill)
    word = "from" if fill.side == "buy" else "to"
    if fill.legs and not any(other.legs for other in contra):
        text += " in the legs"
        for at, leg in enumerate(fill.legs):
            others = [other for other in contra if other.symbol == leg.symbol]
            parties = [f"{one.order} ({one.qty})" if len(others) > 1 else f"{one.order}" for one in others]
            legs[at] += f" {'from' if leg.side == 'buy' else 'to'} {', '.join(parties)}"
    else:
        kind = "complex order " if not fill.legs and any(other.legs for other in contra) else ""
        text += f" {word} {kind}{', '.join(str(other.order) for other in contra)}"
    return text + (f", {fill.leaves} left" if fill.leaves else ""), legs


def _standing(story: Story) -> tuple[str, str]:
    decisions = story.decisions
    filled = sum(decision.qty or 0 for decision in decisions if decision.type == "fill")
    traded = f"{filled} traded" if filled else "nothing traded"
    if still := story.open_orders:
        return "open", f"Open when the input ends: {'; '.join(map(_left, still))}; {traded}."
    if isinstance(story.event, Quote):
        return "gone", f"No side of it is open; {traded}."
    own = [decision for decision in decisions if decision.request not in ("cancel", "replace")]
    last = next((d for d in reversed(own) if d.type in ("reject", "fill", "accept", *_ENDS)), None)
    if last is None:
        return "unknown", "No rule took it up as an order."
    if last.type == "reject":
        return "rejected", f"Rejected under {last.rule}."
    if last.type == "fill":
        return "filled", f"Filled in full: {traded}."
    if last.type == "accept":
        return "accepted", f"Accepted under {last.rule}."
    return _ENDS[last.type], f"Ended: {traded}, {last.qty} {_ENDS[last.type]} under {last.rule}."


def _left(order: Order) -> str:
    place = _PLACES[order.place] + _STATES.get(order.book.state, "")
    return f"{order.qty} to {order.written_side} {at_price(order)}, {place}"
