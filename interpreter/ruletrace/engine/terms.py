"""What clauses may read."""

from collections.abc import Iterator
from dataclasses import replace

from ruletrace.language.lexicon import Lasts, Term, term


def _of(owner: str, *rows: tuple[str, str, str, str]) -> Iterator[Term]:
    """Rows of name, type, code and meaning. Code that starts with a dot is an attribute of the owner."""
    for name, result, code, meaning in rows:
        lazy = code.startswith("flat(")
        yield term(name, owner, result, "{0}" + code if code.startswith(".") else code, meaning, lazy)


def _orders_in(book: str, order: str) -> Iterator[Term]:
    orders = f"list of {order}"
    yield from _of(
        book,
        ("bids", orders, "flat({0}.bids.in_order)", "Resting buy orders, by price and then as they took their place"),
        ("offers", orders, "flat({0}.offers.in_order)", "Resting sell orders, likewise"),
        ("held", orders, "list({0}.held)", "Held orders, as they were held"),
        ("displayed_at_bid", orders, ".bids.displayed_at_best()", "Displayed orders at the best displayed bid"),
        ("displayed_at_offer", orders, ".offers.displayed_at_best()", "Likewise at the offer"),
    )
    yield from _of(
        order,
        (book, book, ".book", "What it trades"),
        ("level", orders, ".level", "The orders resting on its side at its working price"),
    )
    for name, side in (("bids_down_to", "bids"), ("offers_up_to", "offers")):
        meaning = f"Resting {side} at that price or better"
        yield term(name, f"{book}, price", orders, f"{{0}}.{side}.entries_to({{1}})", meaning, lazy=True)
    yield term("contra", order, orders, "contra({0})", "Resting orders that its working price reaches", lazy=True)


def _as_sent(owner: str) -> Iterator[Term]:
    return _of(
        owner,
        ("side", "side", ".side", "Buy or sell" + "; for a complex order, of the standard form" * (owner == "order")),
        ("qty", "quantity", ".qty", "Its open size"),
        ("tif", "tif", ".tif", "Its time in force"),
        ("capacity", "capacity", ".capacity", "Its capacity"),
    )


def _of_auction(owner: str, order: str, book: str) -> Iterator[Term]:
    yield from _of(book, ("auction", f"optional {owner}", ".auction", "The auction that is running"))
    yield from _of(
        owner,
        ("order", order, ".order", "The auctioned order"),
        ("side", "side", ".order.side", "That order's side"),
        (book, book, ".order.book", f"That order's {book}"),
        ("price", "price", ".price", "The price at which it started"),
        ("sequence", "quantity", ".sequence", "Its start, comparable with an order's `sequence`"),
        ("running", "boolean", ".running", "It has not ended"),
    )


_TERMS = (
    *_of(
        "",
        ("now", "time", "E.now", "The virtual clock"),
        ("today", "date", "date_of(E.now)", "New York's date"),
        ("time_of_day", "duration", "time_of_day(E.now)", "What New York's clocks show, counted from midnight"),
        ("venue", "venue", "E.venue", "The market as a whole"),
        ("class", "class", "E.trading_class", "The class of the event in hand"),
        ("incoming", "optional order", "E.incoming", "The order or quote that the event in hand brought or changed"),
    ),
    *_of("venue", ("classes", "list of class", ".every_class()", "Those that an event has named, by symbol")),
    *_of(
        "class",
        ("state", "state", ".state", "The state that its series have when first named"),
        ("series", "list of series", "list({0}.series.values())", "Those that an event has named"),
        ("strategies", "list of strategy", "list({0}.strategies.values())", "Oldest first"),
        ("orders", "list of order", "list({0}.orders)", "Every open order and quote side"),
    ),
    *_of(
        "book",
        ("class", "class", ".trading_class", "Its class"),
        ("state", "state", ".state", "As a `state` event or `mark` left it"),
        ("bid", "optional price", ".bids.shown", "The best displayed bid here"),
        ("offer", "optional price", ".offers.shown", "The best displayed offer here"),
        ("top_bid", "optional price", ".bids.top", "The best bid here, displayed or not"),
        ("top_offer", "optional price", ".offers.top", "The best offer here, displayed or not"),
        ("crossed", "boolean", ".crossed", "Resting orders, displayed or not, lock or cross"),
    ),
    *_orders_in("series", "single"),
    *_orders_in("strategy", "eco"),
    *_of(
        "series",
        ("away_bid", "optional price", ".away_bid", "The best bid of other markets"),
        ("away_offer", "optional price", ".away_offer", "The best offer of other markets"),
        ("away_bid_count", "quantity", ".away_bid_count", "How many of them are at that bid"),
        ("away_offer_count", "quantity", ".away_offer_count", "How many are at that offer"),
    ),
    *_of(
        "print",
        ("price", "price", ".price", "The price of the stock's trade"),
        ("qty", "optional quantity", ".qty", "Its size"),
        ("primary", "boolean", ".primary", "It was on the primary market"),
        ("last_sale_eligible", "boolean", ".last_sale_eligible", "It counts as a last sale"),
    ),
    *_of(
        "option",
        ("right", "right", ".terms.right", "Call or put"),
        ("strike", "price", ".terms.strike", "Its strike"),
        ("expiry", "date", ".terms.expiry", "Its expiry"),
    ),
    *_of(
        "strategy",
        ("new", "boolean", "(not {0}.created)", "It has not been created yet"),
        ("legs", "list of leg", ".legs['buy'].all", "Sorted by expiry, type and strike, the first one bought"),
        ("bought", "list of leg", ".legs['buy'].bought", "The legs that its buyer buys"),
        ("sold", "list of leg", ".legs['buy'].sold", "The legs that its buyer sells"),
    ),
    *_of(
        "leg",
        ("series", "option", ".series", "What it trades"),
        ("side", "side", ".side", "Buy or sell"),
        ("ratio", "quantity", ".ratio", "Contracts in one unit"),
    ),
    *_of(
        "request",
        ("sender", "optional sender", ".sender", "Its MPID"),
        ("live", "boolean", "({0}.place != 'gone')", "Not rejected, filled, cancelled, routed or entered as an order"),
        ("complex", "boolean", ".complex", "It has legs"),
        ("cross", "boolean", ".cross", "It is one side of a cross"),
    ),
    *_of(
        "instruction",
        ("order", "order", ".order", "The order that it is about"),
        ("replacement", "optional order", ".replacement", "For a replace, the order as it would become"),
    ),
    *_as_sent("market_order"),
    *_of("market_order", ("series", "series", ".book", "What it trades")),
    *_as_sent("order"),
    *_of(
        "order",
        ("price", "price", ".price", "Its limit; for a complex order, in the strategy's standard form"),
        ("market", "boolean", ".market", "It came with no price, and a clause gave it its limit"),
        ("working_price", "price", ".working_price", "The price at which it rests, else its limit"),
        ("displayed_qty", "quantity", ".displayed_qty", "How much of it is displayed in the book now"),
        ("quote", "boolean", ".quote", "It is one side of a quote"),
        ("time", "time", ".time", "When it arrived, or last got a new time"),
        (
            "standing_since",
            "optional time",
            ".standing_since",
            "When it entered the book or started an auction. A hold or a new time clears it",
        ),
        ("sequence", "quantity", ".sequence", "Its place in time priority within the class; lower is earlier"),
        ("entry_sequence", "quantity", ".entered", "The same, as it was on arrival"),
        ("id_in_use", "boolean", ".id_in_use", "Another open order had its id when it arrived"),
        ("replaces", "optional order", ".replaces", "For a replacement or an arriving quote side, the original"),
        ("accepted", "boolean", ".accepted", "It has been accepted"),
        ("filled", "boolean", "({0}.qty == 0)", "It has traded in full"),
        ("unplaced", "boolean", "({0}.place == 'unplaced')", "Live, and not resting, held or being auctioned"),
        ("resting", "boolean", "({0}.place == 'resting')", "It is in the book"),
        ("held", "boolean", "({0}.place == 'held')", "It is held"),
        ("displayed", "boolean", ".displayed", "It rests displayed, or did until it ended"),
        ("once_rested", "boolean", ".once_rested", "It has been in the book"),
        ("auctioned", "boolean", ".auctioned", "It has started an auction"),
        ("in_auction", "boolean", ".in_auction", "It has started an auction and not rested since"),
        ("crossing", "boolean", ".crossing", "Its working price reaches a resting order"),
    ),
    *_of(
        "eco",
        ("legs", "list of leg", ".legs.all", "Its legs, each on the side on which this order trades it"),
        ("bought", "list of leg", ".legs.bought", "The legs that it buys"),
        ("sold", "list of leg", ".legs.sold", "The legs that it sells"),
    ),
    *_of_auction("auction", "eco", "strategy"),
    *_of_auction("series_auction", "single", "series"),
    *_of("claim", ("order", "order", ".order", "Whose it is"), ("qty", "quantity", ".qty", "How much")),
    term("share", "order, quantity", "claim", "Claim({0}, {1})", "A claim to that quantity"),
    term("share_of_at_least", "order, quantity, quantity", "claim", "Claim({0}, {1}, {2})", "One with a minimum"),
    term("total", "list of claim", "quantity", "total_of({0})", "Their quantities added up"),
    term("in_turn", "quantity, list of claim", "list of claim", "in_turn({0}, {1})", "Serves one claim after another"),
    term("combined", "list of claim", "list of claim", "combined({0})", "One share for each order that gets any"),
    term("interest", "price, quantity", "interest", "({0}, {1})", "A size at a limit, for `clearing`"),
    term(
        "clearing",
        "list of interest, list of interest",
        "optional clearing",
        "clear({0}, {1})",
        "The most that those bids and offers can trade at one price",
    ),
    *_of(
        "clearing",
        ("qty", "quantity", ".qty", "That volume"),
        ("low", "price", ".low", "The lowest price at which it trades"),
        ("high", "price", ".high", "The highest"),
        ("unfilled_bid", "optional price", ".unfilled_bid", "The best bid left wholly or partly unfilled"),
        ("unfilled_offer", "optional price", ".unfilled_offer", "The best such offer"),
    ),
    term(
        "leg_range",
        "leg, optional price, optional price, optional price",
        "leg_range",
        "AllowedRange({0}, {1}, {2}, {3})",
        "A leg's lowest, highest and preferred price; if one is missing the leg cannot be priced",
    ),
    term(
        "nearest_pricing",
        "list of leg_range, price, price, price, price",
        "optional pricing",
        "nearest_pricing({0}, {1}, {2}, {3}, {4})",
        "Given an aim, a low, a high and a tick: the net price nearest the aim that legs in whole ticks can make up",
        if_missing="the net price must be at least {2} and at most {3}, and no allowed leg prices make up such a price",
    ),
    *_of("pricing", ("price", "price", ".price", "The net price")),
)

# Values that rest only on these terms are kept and not worked out again. When in doubt, leave a term out.
_LASTING = {
    "": "class",
    "option": "right strike expiry",
    "strategy": "legs bought sold",
    "leg": "series side ratio",
    "request": "complex cross",
    "order": "side tif capacity quote",
    "single": "series",
    "eco": "strategy legs bought sold",
}
# The only orders that these can reach from a series are those resting in it.
_OF_THE_MARKET = {
    "book": "state bid offer top_bid top_offer crossed",
    "series": "bids offers displayed_at_bid displayed_at_offer away_bid away_offer away_bid_count away_offer_count",
    "order": "price working_price qty displayed sequence",
    "single": "level",
}
_CALCULATIONS = ("leg_range",)


def _lasts(one: Term) -> Lasts:
    owner = ", ".join(map(str, one.parameters))
    if one.name in _LASTING.get(owner, "").split() or one.name in _CALCULATIONS:
        return Lasts.WITH_CLASS
    return Lasts.WITH_MARKET if one.name in _OF_THE_MARKET.get(owner, "").split() else Lasts.A_MOMENT


# Released rulebooks may have these names for terms of their own.
_YIELDING = ("venue", "today", "standing_since", "in_auction", "market", "displayed_qty", "auction")

_SHORT = ("legs", "bought", "sold")

TERMS = tuple(replace(one, lasts=_lasts(one), yields=one.name in _YIELDING, short=one.name in _SHORT) for one in _TERMS)
