"""What clauses can respond to with `on`."""

from ruletrace.language.vocabulary import Phrase

ARRIVAL = Phrase("arrival of [order]", "An order with a price arrives")
MARKET_ORDER = Phrase("market order [request]", "An order without a price arrives")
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
TRADE = Phrase("trade between [one: order] and [other: order]", "Two orders have just traded")
CLOSE = Phrase("close of the day", "The day ends, once for each class")

ALL = tuple(value for value in globals().values() if isinstance(value, Phrase))
