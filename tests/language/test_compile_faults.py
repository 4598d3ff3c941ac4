"""A bad example for each message. In an example, `»` stands just before the place that the message must point at."""

import re

import pytest
from lark import Lark

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.vocabulary import VOCABULARY
from ruletrace.language.compiler import checked
from ruletrace.language.passage import Passage, Setting
from ruletrace.language.source import Source
from ruletrace.language.syntax.parser import grammar
from ruletrace.language.types import PRICE

ON = "on arrival of [order]\n"
ACCEPT = "then accept order\n"
DEF = "define f of order = "
OLD = "order.replaces"
PART = "`define` or `to`"
EXISTS = "exists` first"

READING = [
    (DEF + "»Price", "unexpected character `P`", "lower case"),
    (DEF + '»"open', 'unexpected character `"`', "close the text"),
    ("»defin f = 1", "logic cannot start with `defin`", "did you mean `define`?"),
    (DEF + "1 + »* 2", "unexpected `*`", "expected a value"),
    (DEF + '"{order.price»:.2f}"', "unexpected `:`", "expected nothing more"),
    (DEF + "(1 + 2»", "this stops short", "`)`"),
    (ON + "when yes»", "these lines lead to nothing", "`then` or `as`"),
    (ON + "then\n»accept order", "these actions must be indented further", None),
    (ON + ACCEPT + "   »hold order", "this line is not level with any line above it", None),
    (DEF + "(" * 15 + "»(1" + ")" * 16, "this is nested too deeply", PART),
    ("»" + DEF + "not " * 500 + "yes", "this is nested too deeply", PART),
    ("»" + DEF + "1 + " * 290 + "1", "this is nested too deeply", PART),
    ("»" + DEF + "[" + "1, " * 300 + "1]", "this is too long", PART),
    (DEF + '"»{ }"', "there is nothing between these braces", None),
    (DEF + '"a »} b"', "this brace has no partner", None),
    (DEF + "»0.5ns", "`0.5ns` is finer than a nanosecond", None),
    ("define f(x: »set of price) = 1", "unexpected `set`", "did you mean `list`?"),
]
DECLARING = [
    ("define f(»x: prise) = 1", "unknown type `prise`", "did you mean `price`?"),
    ("define f(order, »order) = 1", "two slots are called `order`", "`other: order`"),
    ("define »now = 1", "`now` is built in", "another name"),
    ("define f = 1\n# 1A(b)\ndefine »f = 2", "`f` is already defined in 1A(a)", "`override ... in 1A(a)`"),
    ("define »f = 1 (2)", "`f` is mirrored, but nothing says which side applies", "mirror its name"),
    ("define f = g\ndefine g = »f", "`f` is defined by way of itself", "f uses g uses f"),
    ("define f\n»when yes\nas 1", "a definition must give one value in every case", "`override`"),
    ("define fee = 1\noverride »fees in 1A(a)\nas 2", "no clause defines `fees` like this", "`fee`"),
    ("define f = 1\noverride f in »1A(z)\nas 2", "unknown citation `1A(z)`", "`1A(a)`"),
    ("»remember f of leg: price = $1", "nothing can be remembered of `leg`", None),
    ("remember f of order: time = »now", "a fact starts as a plain value, `none` or `[]`", "`set`"),
    ("on »arival of [order]", "there is no such trigger", "`arrival of [order]`"),
    ("on »arrival of [order], citing the caller", "a trigger has no caller to cite", None),
    ("to »arrival of [order]", "this is a trigger", "`on`"),
    ("to »accept [order]", "this is a built-in action", "differently"),
    ("on arrival of [»series]", "this slot holds an order, not a series", None),
    ("to go [n: number]\nto go [»n: quantity]\nthen go 1", "this slot holds a number, not a quantity", None),
    (ON + "»for order to buy\n" + ACCEPT, "a clause chooses its side once, as in `for order to buy (sell)`", None),
    (
        ON + "when 1 < (>) 2\n»for order to buy (sell)\n" + ACCEPT,
        "a mirror comes before the side is chosen",
        "move this line",
    ),
    ("sequence »arival of [order] = 1A", "there is no such step, trigger or definition", "arrival"),
]
ORDERING = [
    (
        f"{ON}{ACCEPT}# 2A(a)\non »arrival of [order]\n{ACCEPT}",
        "nothing says which of 1A(a) and 2A(a) goes first",
        "`sequence arrival of [order] = 1A, 2A`",
    ),
    (
        f"define f = 1\n# 1A(b)\non arrival of [order], instead of »1A(a)\n{ACCEPT}",
        "1A(a) says nothing here that could be set aside",
        None,
    ),
    (
        f"on »arrival of [order]\n{ACCEPT}# 1A(b)\n{ON}{ACCEPT}# 1A(c)\n{ON}{ACCEPT}"
        "sequence arrival of [order] = 1A(c), 1A(a)",
        "the order of 1A(a), 1A(b), 1A(c) goes round in a circle",
        "one `sequence`",
    ),
]
TYPES = [
    (DEF + "»$1 + 10ms", "cannot add a duration to a price", "`$1` is a price and `10ms` is a duration"),
    (DEF + "»order.price - 1", "cannot subtract a quantity from a price", "write a price as `$1`"),
    (DEF + "»$1 * $1", "cannot multiply a price by a price", "is a price"),
    (DEF + "»1 / $1", "cannot divide a quantity by a price", "`$1`"),
    (DEF + "»order.price < -1.5", "cannot compare a price with a number", "write a price as `-$1.5`"),
    (DEF + "»order.side < sell", "a side is not more or less than another", "`=`"),
    (DEF + "»-yes", "a yes or no cannot be negative", None),
    (DEF + "»-none", "`none` cannot be negative", None),
    (DEF + "not »1", "expected a yes or no, but this is a quantity", None),
    (DEF + "»if yes then 1 else $1", "this is a quantity in one case and a price in another", None),
    (DEF + "»ordr.qty", "unknown name `ordr`", "did you mean `order`?"),
    (DEF + "»qty", "unknown name `qty`", "did you mean `order.qty`?"),
    (DEF + "»round_dwn($1, $1)", "unknown name `round_dwn`", "`round_down`"),
    (DEF + "»order.prise", "an order has no `prise`", "`price`"),
    (DEF + "»order.strike", "an order has no `strike`", "it belongs to an option"),
    (DEF + "»exp(1, 2)", "`exp` does not take 2 values", "it takes a number"),
    (DEF + "round_down($1, »0.01)", "expected a price, but this is a number", "`$0.01`"),
    (DEF + "»order is price", "`price` is a price, not a yes or no", None),
    (DEF + "»order is custmer", "an order cannot be `custmer`", "`customer`"),
    (DEF + "»order is a series", "an order cannot be a series", "`single`"),
    (DEF + "sum of »order", "expected a list, but this is an order", None),
    (DEF + "sum of »[yes]", "cannot add up a yes or no", None),
    (DEF + "highest of »[order]", "an order is not more or less than another", None),
    (DEF + "each o in [order] sorted by »o.side", "cannot sort by a side", None),
    ('define f = "»{net $1}"', "there is no order here in whose terms to show this", "`net`"),
    ('define f of claim = "{»claim}"', "a claim cannot be shown in a text", "its terms"),
    (DEF + "»[] + 1", "cannot add a quantity to an empty list", "is a quantity"),
]
ABSENCE = [
    (f"{DEF}»{OLD}.qty > 1", f"`{OLD}.qty` may be missing", EXISTS),
    (f"{DEF}{OLD} exists or »{OLD} is buy", f"`{OLD}` may be missing", EXISTS),
    (f"{DEF}if {OLD} exists then yes else »{OLD} is buy", f"`{OLD}` may be missing", EXISTS),
    (f"{DEF}(»first n in [1]) > 0", "`first n in [1]` may be missing", EXISTS),
    (f"{DEF}»order.qty exists", "`order.qty` is never missing here", "drop this test"),
    (f"{DEF}»order.qty otherwise 1", "`order.qty` is never missing here", "drop the `otherwise`"),
    (f"{ON}when {OLD} exists\n{ACCEPT}     hold »{OLD}", f"`{OLD}` may be missing", EXISTS),
    (f"{ON}when {OLD} exists\nthen after 1ms: hold »{OLD}", f"`{OLD}` may be missing", EXISTS),
    (f"{ON}when {OLD} exists\nthen repeat: hold »{OLD}", f"`{OLD}` may be missing", EXISTS),
    (f"{ON}when {OLD} exists\nfor each n in [1]\nthen hold »{OLD}", f"`{OLD}` may be missing", EXISTS),
    (f"{ON}let o = {OLD}\nwhen o exists\nlet o = incoming\nthen hold »o", "`o` may be missing", EXISTS),
    (f'{ON}when {OLD} exists else "{{»{OLD} is buy}}"\n{ACCEPT}', f"`{OLD}` may be missing", EXISTS),
    (
        f"{ON}let o = {OLD}\nwhen o exists and (any o in [incoming] where »o is buy)\n{ACCEPT}",
        "`o` may be missing",
        EXISTS,
    ),
]
ACTING = [
    (ON + "then »acept order", "there is no such action", "did you mean `accept ...`?"),
    (ON + "then rest order at »2", "expected a price, but this is a quantity", "`$2`"),
    (ON + "then set »order.qty to 1", "`order.qty` cannot be set", "`remember`"),
    (
        ON + "then only if afterwards »yes: go order\nto go [order]\n" + ACCEPT,
        "this may lead to `accept [request]`, which cannot be taken back",
        None,
    ),
]
EXAMPLES = READING + DECLARING + ORDERING + TYPES + ABSENCE + ACTING


@pytest.mark.parametrize(("example", "message", "hint"), EXAMPLES, ids=[message for _, message, _ in EXAMPLES])
def test_message_place_and_hint(draft, example, message, hint):
    (fault,) = draft.faults(example.replace("»", ""))
    *_, cite, before = ["1A(a)", *re.split(r"^# (\S+)\n", example.partition("»")[0], flags=re.MULTILINE)]
    lines = before.split("\n")
    assert (fault.message, fault.paragraph) == (message, cite)
    # In the files that the fixture writes, logic starts after five lines and six columns.
    assert (fault.place.line, fault.place.column) == (5 + len(lines), 7 + len(lines[-1]))
    assert hint in fault.help if hint else fault.help is None


def test_every_fault_is_reported_once_and_nothing_that_follows_from_one(draft):
    faults = draft.faults("""
        define unreadable = 1 +
        define mistyped = $1 + 1ms
        to vet [order]
        when when
        # 1A(b)
        define both = unreadable + mistyped
        define other = mistyped
        override unreadable in 1A(a)
        as 2
        to vet [order], instead of 1A(a)
        then accept order
        on arrival of [order]
        for order to buy (sell)
        then vet order
             acept order
             rest order at 1
    """)
    assert [(fault.paragraph, fault.message) for fault in faults] == [
        ("1A(a)", "this stops short"),
        ("1A(a)", "cannot add a duration to a price"),
        ("1A(a)", "unexpected `when`"),
        ("1A(b)", "there is no such action"),
        ("1A(b)", "expected a price, but this is a quantity"),
    ]


def test_two_paragraphs_cannot_set_each_other_aside(draft):
    part = "on arrival of [order], instead of {}\nthen accept order\n"
    faults = draft.faults(part.format("1A(b)") + "# 1A(b)\n" + part.format("1A(a)"))
    assert [fault.message for fault in faults] == ["this sets aside a clause that sets it aside in turn"] * 2


@pytest.mark.parametrize(
    ("logic", "message"),
    [
        ("".join(f"define d{n} = d{n + 1}\n" for n in range(40)) + "define d40 = 1", "more than 32 deep"),
        ("".join(f"define d{n} = {'not ' * 55}d{n + 1}\n" for n in range(30)) + "define d30 = no", "nested too deeply"),
        (ON + "when yes\n" * 120 + ACCEPT, "nested too deeply"),
    ],
    ids=["long chain", "chain of deep definitions", "many conditions"],
)
def test_depth_has_limits(draft, logic, message):
    assert all(message in fault.message for fault in draft.faults(logic))


def test_a_definition_cannot_take_a_parameters_name():
    passage = Passage("1A(a)", Source("define fee = $1", "file", 1, 0))
    with pytest.raises(RuletraceError, match="`fee` is already a parameter"):
        checked([passage], VOCABULARY, [Setting("fee", PRICE, "1A(a)")], {"1A(a)"})


def test_a_step_that_nothing_calls_is_noticed(draft):
    (complaint,) = draft.edition("to vet [order]\n" + ACCEPT).program("venue").uncalled.values()
    assert (complaint.message, complaint.paragraph) == ("nothing calls this step", "1A(a)")


def test_the_grammar_has_no_hidden_conflict():
    parser = Lark(grammar(), parser="lalr", lexer="basic", start=["item", "expr"], strict=True)
    assert parser.parse("halted or der", start="expr").data == "either"
