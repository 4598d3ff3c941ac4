"""The engine as the language sees it: its kinds of thing, terms, verbs and triggers."""

from collections.abc import Iterator
from typing import get_args

from ruletrace.clock import date_of, time_of_day
from ruletrace.engine import books, events, market_verbs, order_verbs, pricing, terms, trade_verbs, triggers
from ruletrace.engine.books import Order
from ruletrace.language.lexicon import Kind, Lasts, Vocabulary
from ruletrace.market import claims, clearing
from ruletrace.market.book_side import flat


def _contra(order: Order) -> Iterator[Order]:
    return order.other_side.entries_to(order.working_price)


def _total_of(shares: list[claims.Claim[Order]]) -> int:
    return sum([share.qty for share in shares])


VOCABULARY = Vocabulary(
    kinds=(
        Kind("class", books.TradingClass, remembers=True),
        Kind("book", books.Book, remembers=True),
        Kind("series", books.Series, "book", remembers=True, keeps=Lasts.WITH_MARKET, market=True),
        Kind("option", books.Option, "series", remembers=True, keeps=Lasts.WITH_MARKET, market=True),
        Kind("strategy", books.Strategy, "book", remembers=True, keeps=Lasts.WITH_MARKET),
        Kind("leg", books.Leg),
        Kind("sender", books.Sender, remembers=True),
        Kind("request", books.Request),
        Kind("instruction", books.Instruction, "request"),
        Kind("order", books.Order, "request", remembers=True),
        Kind("single", books.Single, "order", remembers=True),
        Kind("eco", books.Eco, "order", remembers=True, keeps=Lasts.WITH_CLASS),
        Kind("auction", books.Auction, remembers=True),
        Kind("print", events.UnderlyingTrade),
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
        "platform": get_args(events.Platform),
        "mpv": get_args(events.Mpv),
        "state": get_args(books.BookState),
        "right": ("call", "put"),
    },
    terms=terms.TERMS,
    verbs=(*order_verbs.VERBS, *trade_verbs.VERBS, *market_verbs.VERBS),
    triggers=triggers.ALL,
    helpers={
        "AllowedRange": pricing.AllowedRange,
        "Claim": claims.Claim,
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
