"""What clauses can respond to with `on`."""

from ruletrace.language.lexicon import Phrase

ARRIVAL = Phrase("arrival of [order]", "An order with a price arrives")
MARKET_ORDER = Phrase(
    "market order [request]", "An order without a price arrives. One in a single series is a `market_order`"
)
CROSS = Phrase("cross of [eco] with [contra: eco]", "Both sides of a complex cross arrive")
QUOTE = Phrase(
    "quote of [sides: list of single] replacing [earlier: list of single]",
    "A quote arrives; `earlier` are the open sides of the last one with its id",
)
INSTRUCTION = Phrase("receipt of [instruction] for [order]", "A cancel or replace of an open order arrives")
UNKNOWN_ORDER = Phrase("unknown order in [request]", "A cancel or replace names no open order")
STRATEGY_REQUEST = Phrase("receipt of [request] to create [strategy]", "A request to create a strategy arrives")
UPDATE = Phrase("update of [series]", "The series' book, away prices or state changed")
LEG_UPDATE = Phrase(
    "leg update of [strategies: list of strategy]",
    "After the updates, the strategies they bear on, oldest first: those with orders or not yet open,"
    " and all of them if a leg's state changed",
)
PROPOSED_TRADE = Phrase(
    "proposed trade between [one: order] and [other: order] for [qty: quantity] at [price]",
    "Two orders are about to trade, unless that is called off or either is cancelled. The size and price are `other`'s",
    yields=True,
)
TRADE = Phrase("trade between [one: order] and [other: order]", "Two orders have just traded")
FILL = Phrase(
    "fill of [order] for [qty: quantity] at [price]",
    "For each party to each trade that stands, once the clauses have finished with what led to it",
    yields=True,
)
CANCEL = Phrase("cancel of [order]", "Likewise for each cancel. The order's `qty` is what was cancelled", yields=True)
DECLARED = Phrase(
    "event [event]", "An event that the rulebook declares arrives; name its type in the slot", yields=True
)
AWAY_UPDATE = Phrase("away update of [series]", "An `away` event arrives, before the series' `update`")
STATE_EVENT = Phrase("state event for [series]", "A `state` event has named the series or its class")
OPENING = Phrase(
    "opening of [series] at [price: optional price] with [lower_collar: optional price]",
    "A `state` event has opened the series, with that auction price and lower collar",
)
UNDERLYING_QUOTE = Phrase(
    "underlying quote of [bid: optional price] to [offer: optional price]", "The primary market quotes the stock"
)
UNDERLYING_TRADE = Phrase("underlying trade [print]", "The stock trades")
UNDERLYING_HALT = Phrase("underlying halt", "The stock is halted")
UNDERLYING_RESUME = Phrase("underlying resume", "The stock's halt ends")
START = Phrase("start of the day", "A `day` begins, once for each class that an earlier day named", yields=True)
CLOSE = Phrase("close of the day", "The day ends, once for each class")
VENUE_START = Phrase("start of the day at [venue]", "A `day` begins, once, before any class is told", yields=True)
VENUE_CLOSE = Phrase("close of the day at [venue]", "The day ends, once, after every class has been told", yields=True)

ALL = tuple(value for value in globals().values() if isinstance(value, Phrase))
