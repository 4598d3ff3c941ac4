"""The headings and words of other people's blotters, and of FIX written out as a table."""

import re
from functools import lru_cache

from ruletrace.engine.decisions import TYPES
from ruletrace.price import DOLLAR, parse_price
from ruletrace.streams.notation import fields
from ruletrace.streams.notation.dates import Dates
from ruletrace.streams.problems import Malformed, bad_value
from ruletrace.streams.readers.shape import squashed, word
from ruletrace.symbol import OptionSymbol, option_symbol

# Where a table has two headings of one field, the one that is listed first is read.
HEADINGS = {
    field: tuple(headings.split())
    for field, headings in {
        "time": "exec_time execution_time fill_time trade_time transact_time transaction_time date/time sending_time",
        "date": "exec_date execution_date",
        "type": "exec_type",
        "order": "order_id id order_no order_number order#",
        "client_id": "cl_ord_id client_order_id cl_order_id order_ref",
        "exchange_id": "exchange_order_id exch_order_id venue_order_id",
        "exec_id": "execution_id fill_id",
        "side": "buy/sell buy_sell b/s order_side trade_side direction action",
        "qty": "shares contracts order_qty",
        "price": "px",
        "fill_qty": "last_qty last_shares exec_qty executed_qty filled_qty trade_qty fill_size fill_quantity filled",
        "fill_price": "last_px last_price exec_price execution_price exec_px fill_px trade_price t._price",
        "leaves": "leaves_qty",
        "symbol": "series occ_symbol option_symbol instrument security contract underlying root",
        "expiry": "expiration expiration_date expiry_date exp maturity_date",
        "strike": "strike_price",
        "put_call": "put/call call/put put_or_call c/p p/c right option_type",
        "match": "match_id trd_match_id deal_id",
        "capacity": "customer_or_firm",
        "mpid": "on_behalf_of_comp_id deliver_to_comp_id",
    }.items()
}
# FIX's times are in UTC.
IN_UTC = ("transacttime", "sendingtime")


def _meanings(**spellings: str) -> dict[str, str]:
    return {squashed(each): meaning for meaning, words in spellings.items() for each in (meaning, *words.split())}


_TYPES = {squashed(type): type for type in TYPES} | _meanings(
    accept="accepted new ack 0",
    reject="rejected 8",
    replace="replaced 5",
    fill="filled partial_fill partially_filled trade execution 1 2 f",
    cancel="cancelled canceled expired 4 c",
    route="routed",
)
_SIDES = _meanings(
    buy="b bot bought bto btc buy_to_open buy_to_close buy_open buy_close buy_to_cover 1",
    sell="s sld sold sto stc sell_to_open sell_to_close sell_open sell_close "
    "ss short sell_short short_sell sold_short sshort short_exempt sell_short_exempt 2 5 6",
)
_CAPACITIES = _meanings(
    customer="cust 0",
    firm="1",
    broker_dealer="broker bd 2",
    market_maker="mm 3 4",
    professional="pro professional_customer 8",
)
_RIGHTS = _meanings(call="c calls 1", put="p puts 0")
_ROOT, _STRIKE = r"(?P<root>[A-Z][A-Z0-9./]{0,9}?)", r"(?P<strike>\d{1,5}(?:\.\d+)?)"
_SERIES = (
    re.compile(rf"[.-]?{_ROOT} ?(?P<expiry>\d{{6}})(?P<right>[CP]){_STRIKE}"),
    re.compile(rf"{_ROOT} (?P<expiry>\d\S{{5,9}}) {_STRIKE} ?(?P<right>C|P|CALL|PUT)"),
)


def is_type(text: str) -> bool:
    return squashed(text) in _TYPES


@lru_cache(maxsize=256)
def decision_type(text: str, *declared: str) -> str:
    return _word(text, _TYPES | {squashed(name): name for name in declared}, "type")


@lru_cache(maxsize=256)
def side(text: str) -> str:
    return _word(text, _SIDES, "side")


def capacity(text: str) -> str | None:
    """None for a word such as `agency`, which does not say whose order it is."""
    return _CAPACITIES.get(squashed(text))


@lru_cache(maxsize=65536)
def symbol(text: str) -> str:
    """A stock, a class, or a series in the OCC form or a broker's."""
    tidy = " ".join(text.upper().split()).removeprefix("O:")
    if not option_symbol(tidy) and (found := next(filter(None, (form.fullmatch(tidy) for form in _SERIES)), None)):
        return series(found["root"], found["expiry"], found["strike"], found["right"])
    return fields.symbol(tidy)


@lru_cache(maxsize=65536)
def series(root: str, expiry: str, strike: str, right: str) -> str:
    """An expiry such as 06/05/2026 is month first, as American brokers write it."""
    if found := re.fullmatch(r"(\d\d?)/(\d\d?)/(?:20)?(\d\d)", expiry):
        expiry = f"{found[3]}{found[1]:0>2}{found[2]:0>2}"
    day = Dates().read("20" + expiry if len(expiry) == 6 and expiry.isdigit() else expiry, "expiry")
    if not 2000 <= day.year <= 2099:
        raise bad_value("expiry", expiry, "is not from 2000 to 2099, the years that a series' symbol can name")
    try:
        amount = parse_price(strike)
    except ValueError as error:
        raise bad_value("strike", strike, str(error)) from None
    if amount % (DOLLAR // 1000) or not 0 < amount < 100_000 * DOLLAR:
        raise bad_value("strike", strike, "is not a strike, which runs from 0.001 to 99999.999")
    stated = option_symbol(root)
    named = str(OptionSymbol(stated.root if stated else root, day, _word(right, _RIGHTS, "put_call"), int(amount)))
    if stated and named != root:
        raise Malformed(f"field `symbol` is not the series that the other fields give, `{named}`")
    return named


def _word(text: str, meanings: dict[str, str], field: str) -> str:
    return meanings.get(squashed(text)) or word(text, tuple(dict.fromkeys(meanings.values())), field)
