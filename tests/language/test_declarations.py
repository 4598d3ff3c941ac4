"""What a rulebook declares can be sent, read by its clauses and written out, with no Python."""

import json
import re
from pathlib import Path

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.streams.problems import Problems
from ruletrace.streams.writers.csv_writer import csv_lines
from ruletrace.streams.writers.jsonl_writer import encode_decisions

BASE = """\
on arrival of [order]
then check order
     if order is live:
       accept order
       rest order at order.price

to check [order]

on receipt of [instruction] for [order]
then cancel order because "asked"
"""
PAGE = (Path(__file__).parents[2] / "docs" / "declarations.md").read_text(encoding="utf-8")
MANUAL = BASE + "".join(re.findall(r"^```logic\n(.*?)^```$", PAGE, flags=re.MULTILINE | re.DOTALL))


def order(id="A", **more):
    return {"type": "order", "id": id, "symbol": "XYZ", "side": "buy", "qty": 10, "price": "2.00"} | more


def showing(declaration, term="order.it"):
    return f'{declaration}\non arrival of [order]\nthen alert on order because "{{{term}}}"\n'


def fates(decisions):
    return [(d.order, d.type) for d in decisions if d.type in ("accept", "reject")]


def test_the_manuals_short_sale(draft2):
    decisions = draft2.replay(
        MANUAL,
        order("easy", marking="short", qty=101),
        {"type": "class", "symbol": "XYZ", "hard_to_borrow": True},
        order("lot", marking="short", qty=100),
        order("large", marking="short", qty=101),
        order("retail", marking="short", qty=101, flags=["retail"]),
        order("unmarked", qty=101),
        {"type": "class", "symbol": "XYZ", "lot_size": 200},
        order("small", marking="short", qty=200),
        order("again", marking="short", qty=201),
    )
    assert [id for id, fate in fates(decisions) if fate == "reject"] == ["large", "again"]


def test_the_manuals_account_spans_classes_and_days(draft2):
    decisions = draft2.replay(
        MANUAL,
        {"type": "account_limit", "account": 7, "limit": 40},
        order("A", account="7"),
        order("B", account="7", symbol="ABC", price="2.01"),
        order("C", account="8", price="9"),
        order("D", account="7", symbol="ABC"),
        {"type": "day", "venue": "venue", "date": "2026-03-03"},
        order("E", account="7", qty=1),
        {"type": "cancel", "id": "A"},
        order("F", account="7"),
    )
    assert [id for id, fate in fates(decisions) if fate == "reject"] == ["B", "E"]


def test_the_manuals_halt_reaches_every_class_once(draft2):
    index = {"type": "index_value", "prior_close": "5000"}
    opened = [{"type": "state", "symbol": symbol, "state": "open"} for symbol in ("XYZ", "ABC")]
    falls = [index | {"level": level} for level in ("4650.01", 4650, "4600")]
    decisions = draft2.replay(MANUAL, *opened, *falls, {"type": "clock", "time": "10:15:00"})
    halt, *resumed = map(json.loads, encode_decisions(decisions).splitlines())
    assert halt == {
        "time": "2026-03-02T10:00:00.000-05:00",
        "type": "market_halt",
        "level": 1,
        "rule": "2A(d)",
        "line": 4,
    }
    assert [(d["time"][11:19], d["symbol"]) for d in resumed] == [("10:15:00", "ABC"), ("10:15:00", "XYZ")]


VALUES = [
    ("price", "$1.5", "1.50"),
    ("price", 1.1, "1.10"),
    ("number", "-2.25", "-2.25"),
    ("quantity", 7, "7"),
    ("percentage", "7.5%", "7.5%"),
    ("duration", "2min", "120s"),
    ("date", "2026-05-01", "2026-05-01"),
    ("time", "15:25:00", "15:25:00.000"),
    ("time", "2026-03-02T20:25:00Z", "15:25:00.000"),
    ("boolean", False, "no"),
    ("text", "two words", "two words"),
    ("text", 12, "12"),
    ("side", "sell", "sell"),
    ("one of red, dark_blue", "Dark Blue", "dark_blue"),
]


@pytest.mark.parametrize(("type", "given", "shown"), VALUES)
def test_a_field_of_any_type_is_read_from_json_and_from_a_table(draft2, type, given, shown):
    text = showing(f"an order may have it: {type}")
    assert [d.reason for d in draft2.replay(text, order(it=given), order())] == [shown, "missing"]
    rows = ["time,id,symbol,side,qty,price,It", f"10:00:00,A,XYZ,buy,1,2,{given}", "10:00:00,B,XYZ,buy,1,2,"]
    assert [d.reason for d in draft2.replay(text, *rows, suffix=".csv", sort=True)] == [shown, "missing"]


def test_a_list_is_read_from_json_and_from_a_table(draft2):
    text = showing("an order may have it: list of price = []", "sum of order.it")
    assert [d.reason for d in draft2.replay(text, order(it=["1.10", 2]), order())] == ["3.10", "0.00"]
    rows = ["time,id,symbol,side,qty,price,it", "10:00:00,A,XYZ,buy,1,2,1.10; 2"]
    assert draft2.replay(text, *rows, suffix=".csv")[0].reason == "3.10"


def test_two_events_in_one_table_may_mean_different_things_by_a_column(draft2):
    text = """\
        event one has level: quantity
        event two has level: one of low, high
        decision seen has what: text
        on event [one]
        then write seen with what "{one.level + 1}"
        on event [two]
        then write seen with what "{two.level}"
    """
    rows = ["time;type;level", "10:00:00;one;1.000.000", "10:00:00;Two;High"]
    assert [d.fields["what"] for d in draft2.replay(text, *rows, suffix=".csv")] == ["1000001", "high"]


def test_the_fields_of_a_series_and_of_a_quote(draft2):
    text = """\
        a series may have lot: quantity = 1
        a quote may have desk: text
        a quote may be firm_up
        on quote of [sides: list of single] replacing [earlier: list of single]
        for each side in sides
        then alert on side because "{side.series.lot} {side.desk} {side is firm_up}"
    """
    quote = {"type": "quote", "id": "Q", "symbol": "XYZ", "bid": "1", "bid_qty": 1}
    later = [{"type": "series", "symbol": "XYZ", "lot": 5}, {"type": "day", "venue": "venue", "date": "2026-03-03"}]
    decisions = draft2.replay(text, quote, *later, quote | {"desk": "D", "flags": ["firm_up"]})
    assert [d.reason for d in decisions] == ["1 missing no", "5 D yes"]


def test_an_event_with_a_symbol_is_about_that_class(draft2):
    text = """\
        a class may be watched
        event rumour has symbol: series
        decision notice has symbol: series, watched: boolean
        on event [rumour]
        then write notice with symbol rumour.symbol and watched class.watched
    """
    rumours = [{"type": "rumour", "symbol": symbol} for symbol in ("ABC", "XYZ   260618C00050000")]
    decisions = draft2.replay(text, {"type": "class", "symbol": "XYZ", "watched": True}, *rumours)
    assert [(d.symbol, d.fields["watched"]) for d in decisions] == [("ABC", False), ("XYZ260618C00050000", True)]


def test_a_decisions_fields_in_csv_stay_text_and_numbers(draft2):
    text = """\
        decision fee has order: order, amount: price, memo: text, due: optional date
        on arrival of [order]
        then write fee with order order and amount (-$0.25) and memo "=1+1" and due none
    """
    header, row = csv_lines(draft2.replay(text, order()), draft2.edition(text).glossary)
    assert header.endswith(",displayed_qty,amount,memo,due\n")
    assert ",fee,A," in row and row.endswith(",-0.25,'=1+1,\n")


def test_choices_may_share_a_word(draft2):
    text = """\
        an order may have term: one of day, week = week
        an order may have urgency: one of low, high = low
        a class may have risk: one of low, high = high
        on arrival of [order]
        then alert on order because "{order is day} {order.term is day} {order.urgency = low} {low = class.risk}"
    """
    assert draft2.replay(text, order())[0].reason == "yes no yes no"


FIX = "8=FIX.4.2|35=D|49=F1|60=20260302-15:00:00|11=A|55=XYZ|38=10|40=2|44=2|{}|"
TAGGED = showing(
    'an order may have marking: one of long, short\n  from tag 54: "5" is short\n'
    "an order may have account: text\n  from tag 1\n"
    "an order may have stop: price\n  from tag 99\n"
    "an order may have ends: time\n  from tag 126\n"
    'an order may be passive\n  from tag 18: "6"',
    "order.side} {order.marking} {order.account} {order.stop} {order.ends} {order is passive",
)


@pytest.mark.parametrize(
    ("tags", "shown"),
    [
        ("54=2", "sell missing missing missing missing no"),
        ("54=5|1=K 1|99=1.5|126=20260302-20:25:00|18=6", "sell short K 1 1.50 15:25:00.000 yes"),
    ],
)
def test_a_fix_tag_gives_a_declared_field(draft2, tags, shown):
    assert draft2.replay(TAGGED, FIX.format(tags), suffix=".log")[0].reason == shown


@pytest.mark.parametrize(("tags", "unread"), [("18=6 G", "18=G"), ("110=5", "110=5"), ("9416=C", "9416=C")])
def test_an_instruction_that_the_rulebook_does_not_map_is_noted(draft2, tags, unread):
    draft2.replay(TAGGED, FIX.format(f"54=1|{tags}"), suffix=".log", problems=(problems := Problems()))
    assert problems.unmodelled == {unread: {"A"}}


def test_a_fix_message_gives_a_declared_event(draft2):
    text = """\
        decision seen has mpid: sender, reason: text
        event mass_cancel has firm: sender, reach: one of one_stock, all_stocks, stock: optional text
          from message "q"
          from tag 115 as firm
          from tag 530 as reach: "1" is one_stock, "7" is all_stocks
          from tag 55 as stock
        on event [it: mass_cancel]
        then write seen with mpid it.firm and reason "{it.reach} {it.stock}"
    """
    message = "8=FIX.4.4|35=q|52=20260302-15:00:00|115=F1|530=1|55=XYZ|"
    assert [(d.mpid, d.reason) for d in draft2.replay(text, message, suffix=".log")] == [("F1", "one_stock XYZ")]
    with pytest.raises(RuletraceError, match="has no tag 530"):
        draft2.replay(text, message.replace("530=1|", ""), suffix=".log")


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ('from message "D"\n  from tag 1 as size', "are read as something else"),
        ('from message "q"', "no tag gives `size`"),
        ("from tag 1 as size", "say which FIX message"),
        ('from message "q"\n  from tag 1 as sise', "the event has no such field"),
    ],
)
def test_an_event_that_no_fix_message_could_give_is_refused(draft2, lines, message):
    assert message in draft2.faults(f"event siren has size: quantity\n  {lines}")[0].message


@pytest.mark.parametrize(
    ("record", "message", "hint"),
    [
        (order(marking="shrot"), "field `marking`: `shrot` is not known", "`short`"),
        (order(markings="short"), "unknown field `markings`", "`marking`"),
        (order(flags=["aon"]), "`aon` is not known", "`retail`"),
        ({"type": "index_valu"}, "is not a type of event", "`index_value`"),
        ({"type": "index_value", "level": 1}, "needs the field `prior_close`", ""),
        ({"type": "index_value", "level": None, "prior_close": 1}, "`level` cannot be null", ""),
        ({"type": "index_value", "level": [1], "prior_close": 1}, "`level` must be a number", ""),
        ({"type": "account_limit", "account": "K", "limit": "-1"}, "field `limit`: `-1` is negative", ""),
        ({"type": "class", "symbol": "XYZ", "lot_size": 0}, "field `lot_size`: `0` is below 1", ""),
        ({"type": "series", "symbol": "XYZ", "listed_on": "soon"}, "field `listed_on`", ""),
        ({"type": "quote", "id": "Q", "symbol": "XYZ", "flags": ["retail"]}, "`retail` is not known", "no flags"),
    ],
)
def test_bad_input_names_its_line_and_field(draft2, record, message, hint):
    with pytest.raises(RuletraceError) as caught:
        draft2.replay(MANUAL, order(), record)
    (fault,) = caught.value.diagnostics
    assert (message in fault.message, hint in (fault.help or ""), fault.place.line) == (True, True, 2), fault


@pytest.mark.parametrize(
    ("logic", "message"),
    [
        ("an order may have price: price", "`price` is built in"),
        ("an order may be resting", "`resting` is built in"),
        ("a class may have time: text", "`time` is built in"),
        ("event cancel", "`cancel` is built in"),
        ("decision fill", "`fill` is built in"),
        ("decision fee has rule: text", "`rule` is built in"),
        ("decision fee has qty: price", "every decision means something else by `qty`"),
        ("event news has symbol: text", "every event means something else by `symbol`"),
        ("event news has a: text, a: price", "two fields called `a`"),
        ("kind strategy, named by order.plan", "already a type called `strategy`"),
        ("a class may have right: one of a, b", "already a type called `right`"),
        ("kind desk, named by order.desk\nan order may have desk: price", "named by a field of text"),
        ("a strategy may have x: text", "`strategy` cannot have declared fields"),
        ("an order may have x: prize", "cannot hold a prize"),
        ("an order may have x: series", "cannot hold a series"),
        ("an order may have x: price = 5", "expected a price, written out"),
        ("an order may have x: one of a, b = c", "cannot be `c`"),
        ("an order may have x: text at least 1", "expected a text"),
        ("an order may have x: text\nan order may have x: price", "declared in two different ways"),
        ("an order may have x: text\na quote may have x: price", "of an order is declared otherwise"),
        ("an order may have x: text\ndefine x of order = 1", "already declared in 1A(a)"),
        ("an order may be x\n  from tag 18", "which of the tag's values"),
        ('an order may have x: one of a\n  from tag 9: "1" is b', "gives no word of this choice"),
        ("a class may be x\n  from tag 9", "cannot be said of such a declaration"),
        ('event news has a: text\n  worded "news"', "does not give `{a}`"),
        ('a class may have x: text\n  worded "has {y}"', "`{y}` does not belong"),
        ("an order may x", "unexpected `x`"),
        (
            "an order may have x: one of hot\nan order may have y: one of hot\ndefine z of order = order is hot",
            "`x` and `y` can both be `hot`",
        ),
    ],
)
def test_a_bad_declaration_is_refused_with_its_place(draft2, logic, message):
    fault = draft2.faults(logic)[0]
    assert message in fault.message
    assert (fault.paragraph, fault.place.file) == ("1A(a)", "rules/venue/1A/1Aa.yaml") and fault.place.line > 5


def test_the_words_of_declarations_are_still_free_as_names(draft2):
    text = """\
        an order may have from: text = "here"
        remember days of class: quantity = 2, across days
        to tell [order] with [event: text] from [kind: quantity]
        then alert order at event by kind
        to alert [order] at [message: text] by [a: quantity]
        then alert on order because "{message} {a}"
        on arrival of [order]
        then tell order with order.from from class.days
    """
    assert draft2.replay(text, order())[0].reason == "here 2"
