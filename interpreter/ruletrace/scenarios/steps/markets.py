"""Steps that set the scene: prices here and away, the class and its state, parameters, and names for strategies."""

from typing import Literal

from ruletrace.engine.events import Away, ClassTerms, LegTerms, Mpv, Platform, Quote, Set, State, TradingState
from ruletrace.price import Price
from ruletrace.scenarios.registry import Columns, Row, Steps
from ruletrace.scenarios.story import Story
from ruletrace.scenarios.words import HOME_CLASS, HOUSE_MARKET_MAKER, OrderName, house_quote

step = Steps("action")

_USUAL_SIZE = 10
_TWO_SIDES = r"{bid:price_or_none} to {offer:price_or_none}"
_MARKETS = Columns({"series": "series", "bid": "price_or_none", "offer": "price_or_none"}, {"size": "qty"})
_INCREMENTS: dict[str, Mpv] = {"standard": "standard", "penny": "penny", "all-penny": "all_penny"}
_STATES: dict[str, TradingState] = {
    "has not opened": "preopen",
    "opens": "open",
    "is open": "open",
    "reopens": "open",
    "is halted": "halted",
}


@step(
    r"(?:these markets|this market),? (?P<where>here and away|here only|away only):?",
    "these markets, here and away",
    _MARKETS,
)
def markets(story: Story, where: str, rows: list[Row]) -> None:
    for row in rows:
        if "away" in where:
            away_market(story, row["series"], row["bid"], row["offer"])
        if "here" in where:
            quote(story, row["series"], row["bid"], row["offer"], row.get("size", _USUAL_SIZE))


@step(rf"the away market in {{series}} is {_TWO_SIDES}", "the away market in Jun 50 call is 2.00 to 2.20")
def away_market(story: Story, series: str, bid: Price | None, offer: Price | None) -> None:
    story.mention([series])
    story.send(Away(time=story.now, symbol=series, bid=bid, ask=offer))


@step(
    rf"market maker {{mpid:id}} sends quote {{id}} in {{series}} at {_TWO_SIDES}(?: for {{qty}})?",
    "market maker M2 sends quote Q in Jun 50 call at 2.00 to 2.20",
)
@step(
    rf"the market maker quotes {{series}} at {_TWO_SIDES}(?: for {{qty}})?",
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
        )
    )


@step(r'"{strategy}" {legs}', '"the spread" buys 1 Jun 50 call and sells 1 Jun 55 call')
def name_strategy(story: Story, strategy: str, legs: tuple[LegTerms, ...]) -> None:
    story.strategies[strategy] = legs


@step(
    r"the class (?:is on|moves to) the (?P<name>legacy|[Pp]illar) platform",
    "the class is on the legacy platform",
)
def platform(story: Story, name: Literal["legacy", "pillar", "Pillar"]) -> None:
    chosen: Platform = "legacy" if name == "legacy" else "pillar"
    story.send(ClassTerms(time=story.now, symbol=HOME_CLASS, platform=chosen))


@step(rf"the class trades in (?P<name>{'|'.join(_INCREMENTS)}) increments", "the class trades in standard increments")
def increments(story: Story, name: str) -> None:
    story.send(ClassTerms(time=story.now, symbol=HOME_CLASS, mpv=_INCREMENTS[name]))


@step(r"the {name} is set to {setting}", "the response interval is set to 200ms")
def set_parameter(story: Story, name: str, setting: str) -> None:
    story.send(Set(time=story.now, name=name, value=setting))


@step(rf"(?:the class|{{series}}) (?P<change>{'|'.join(_STATES)})", "the class is halted")
def change_state(story: Story, change: str, series: str = HOME_CLASS) -> None:
    story.mention([series])
    story.send(State(time=story.now, symbol=series, state=_STATES[change]))
