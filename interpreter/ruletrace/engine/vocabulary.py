"""The engine as the language sees it: its kinds of thing, terms, verbs and triggers."""

from collections.abc import Iterator
from typing import get_args

from ruletrace.clock import date_of, time_of_day
from ruletrace.engine import books, events, market_verbs, order_verbs, pricing, requests, terms, trade_verbs, triggers
from ruletrace.engine.books import Order
from ruletrace.engine.venue_state import VenueState
from ruletrace.language.lexicon import Kind, Lasts, Vocabulary
from ruletrace.market import claims, clearing
from ruletrace.market.book_side import flat


def _contra(order: Order) -> Iterator[Order]:
    return order.other_side.entries_to(order.working_price)


def _as_list(items: tuple[object, ...] | None) -> list[object] | None:
    return None if items is None else list(items)


def _total_of(shares: list[claims.Claim[Order]]) -> int:
    return sum([share.qty for share in shares])


VOCABULARY = Vocabulary(
    kinds=(
        Kind("venue", VenueState, remembers=True, outlasts=True, shared=True),
        Kind("class", books.TradingClass, remembers=True, outlasts=True),
        Kind("book", books.Book, remembers=True),
        Kind("series", books.Series, "book", remembers=True, keeps=Lasts.WITH_MARKET, market=True, outlasts=True),
        Kind("option", books.Option, "series", remembers=True, keeps=Lasts.WITH_MARKET, market=True, outlasts=True),
        Kind("strategy", books.Strategy, "book", remembers=True, keeps=Lasts.WITH_MARKET),
        Kind("leg", books.Leg),
        Kind("sender", books.Sender, remembers=True, outlasts=True),
        Kind("request", books.Request),
        Kind("instruction", requests.Instruction, "request"),
        Kind("market_order", requests.MarketOrder, "request"),
        Kind("order", books.Order, "request", remembers=True, outlasts=True),
        Kind("single", requests.Single, "order", remembers=True, outlasts=True),
        Kind("eco", requests.Eco, "order", remembers=True, keeps=Lasts.WITH_CLASS, outlasts=True),
        Kind("auction", books.Auction, remembers=True),
        Kind("series_auction", books.SeriesAuction, remembers=True),
        Kind("print", events.UnderlyingTrade),
        Kind("event", events.Declared, shared=True),
        Kind("claim", claims.Claim),
        Kind("interest", tuple),
        Kind("clearing", clearing.Clearing),
        Kind("leg_range", pricing.AllowedRange),
        Kind("pricing", pricing.Pricing),
    ),
    choices={
        "side": get_args(events.Side),
        "tif": get_args(events.TimeInForce),
        "capacity": get_args(events.Capacity),
        "state": get_args(books.BookState),
        "right": ("call", "put"),
    },
    terms=terms.TERMS,
    verbs=(*order_verbs.VERBS, *trade_verbs.VERBS, *market_verbs.VERBS),
    triggers=triggers.ALL,
    helpers={
        "AllowedRange": pricing.AllowedRange,
        "Claim": claims.Claim,
        "as_list": _as_list,
        "clear": clearing.clear,
        "combined": claims.combined,
        "contra": _contra,
        "date_of": date_of,
        "flat": flat,
        "in_turn": claims.in_turn,
        "nearest_pricing": pricing.nearest_pricing,
        "time_of_day": time_of_day,
        "total_of": _total_of,
    },
    viewpoint="eco",
    capitalised=frozenset({"tif"}),
)
