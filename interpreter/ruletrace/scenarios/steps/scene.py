"""Steps that set the scene: prices here and away, the class and its state, parameters, and names for strategies."""

from ruletrace.engine.events import Away, LegTerms, Quote, Set, State, TradingState
from ruletrace.price import Price
from ruletrace.scenarios.declared_words import resolved
from ruletrace.scenarios.registry import Columns, Row, Steps
from ruletrace.scenarios.story import Story
from ruletrace.scenarios.words import HOME_CLASS, HOUSE_MARKET_MAKER, UNMARKED, Marks, OrderName, house_quote

step = Steps("action")

_USUAL_SIZE = 10
_TWO_SIDES = r"{bid:price_or_none} to {offer:price_or_none}"
_MARKETS = Columns({"series": "series", "bid": "price_or_none", "offer": "price_or_none"}, {"size": "qty"})
_STATES: dict[str, TradingState] = {
    "has not opened": "preopen",
    "opens": "open",
    "is open": "open",
    "reopens": "open",
    "is halted": "halted",
}


@step(
    r"(?:these markets|this market),? (?P<where>here and away|here only):?",
    "these markets, here and away",
    _MARKETS,
)
@step(r"(?:these markets|this market),? (?P<where>away only):?", "these markets, away only", Columns(_MARKETS.required))
def markets(story: Story, where: str, rows: list[Row]) -> None:
    for row in rows:
        if "away" in where:
            away_market(story, row["series"], row["bid"], row["offer"])
        if "here" in where:
            quote(story, row["series"], row["bid"], row["offer"], row.get("size", _USUAL_SIZE))


@step(
    rf"market (?!maker ){{market:id}} quotes {{series}} at {_TWO_SIDES}",
    "market N quotes XYZ at 10.10 to 10.14",
)
@step(
    rf"the away market in {{series}} is {_TWO_SIDES}(?:,? with {{bids:tally}} bids? and {{offers:tally}} offers?)?",
    "the away market in XYZ is 10.10 to 10.14, with 4 bids and 5 offers",
)
def away_market(
    story: Story,
    series: str,
    bid: Price | None,
    offer: Price | None,
    bids: int | None = None,
    offers: int | None = None,
    market: str | None = None,
) -> None:
    story.mention([series])
    # As in an event file, an away price of zero means that there is none.
    bid, offer = bid or None, offer or None
    story.send(Away(time=story.now, symbol=series, bid=bid, ask=offer, bid_count=bids, ask_count=offers, market=market))


@step(
    rf"market maker {{mpid:id}} sends quote {{id}} in {{series}} at {_TWO_SIDES}(?: for {{qty}})?{{quote_marks}}",
    "market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20",
)
@step(
    rf"the market maker quotes {{series}} at {_TWO_SIDES}(?: for {{qty}})?{{quote_marks}}",
    "the market maker quotes Jun 50 call at 2.00 to 2.20 for 25",
)
def quote(
    story: Story,
    series: str,
    bid: Price | None,
    offer: Price | None,
    qty: int = _USUAL_SIZE,
    mpid: str = HOUSE_MARKET_MAKER,
    id: str | None = None,
    quote_marks: Marks = UNMARKED,
) -> None:
    name = OrderName("quote", id) if id else house_quote(series)
    story.names.add(name)
    story.mention([series])
    story.send(
        Quote(
            time=story.now,
            id=name.id,
            symbol=series,
            mpid=mpid,
            bid=bid,
            bid_qty=0 if bid is None else qty,
            ask=offer,
            ask_qty=0 if offer is None else qty,
            flags=quote_marks.flags,
            fields=resolved(quote_marks.given, story.now),
        )
    )


@step(r'"{strategy}" {legs}', '"the spread" buys 1 Jun 50 call and sells 1 Jun 55 call')
def name_strategy(story: Story, strategy: str, legs: tuple[LegTerms, ...]) -> None:
    story.strategies[strategy] = legs


@step(r"the {name} is set to {setting}", "the response interval is set to 200ms")
def set_parameter(story: Story, name: str, setting: str) -> None:
    story.send(Set(time=story.now, name=name, value=setting))


@step(
    r"(?:the class|{series}) (?P<change>opens|reopens)(?!$)(?: at an auction price of {price})?"
    r"(?:,? (?:with|and) a lower collar of {collar:price})?",
    "the Jun 50 call opens at an auction price of 9.00 with a lower collar of 8.50",
)
@step(rf"(?:the class|{{series}}) (?P<change>{'|'.join(_STATES)})", "the class is halted")
def change_state(
    story: Story, change: str, series: str = HOME_CLASS, price: Price | None = None, collar: Price | None = None
) -> None:
    story.mention([series])
    story.send(State(time=story.now, symbol=series, state=_STATES[change], auction_price=price, lower_collar=collar))
