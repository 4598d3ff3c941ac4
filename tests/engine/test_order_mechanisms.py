"""The means that a rulebook has for order types, apart from any rule that uses them."""

import pytest

from ruletrace.diagnostic import RuletraceError

ENTER = """\
an order may be urgent
on market order [market_order]
then enter market_order with a limit of (if market_order is urgent then $3 else $2)
"""
TRADE = "trade single with in_turn(single.qty, each share(other, other.qty) for other in single.contra) at $2"


def order(id="A", side="buy", qty=10, **more):
    return {"type": "order", "id": id, "symbol": "XYZ", "side": side, "qty": qty, **more}


def told(decisions, *fields):
    return [tuple(getattr(one, field) for field in fields) for one in decisions]


def test_a_market_order_gets_its_limit_from_a_clause_and_is_reported_without_it(draft2):
    text = (
        ENTER
        + """\
on arrival of [order]
then accept order
     alert on order because "{order is market} {order.price}"
     hold order
     limit order to $4
     alert on order because "{order.price}"
on receipt of [instruction] for [order]
let new = instruction.replacement
when new exists
then replace order with new
     alert on order because "{order is market}"
"""
    )
    changes = [{"type": "replace", "id": "A", "qty": 5}, {"type": "replace", "id": "A", "price": "1"}]
    assert told(draft2.replay(text, order(flags=["urgent"]), *changes), "type", "price", "reason") == [
        ("accept", None, None),
        ("alert", None, "yes 3.00"),
        ("alert", None, "4.00"),
        ("replace", None, None),
        ("alert", None, "yes"),
        ("replace", "1.00", None),
        ("alert", None, "no"),
    ]


@pytest.mark.parametrize(
    ("logic", "price", "message"),
    [
        ("on market order [it: market_order]\nthen enter it with a limit of $1", None, "already been entered"),
        ("on arrival of [order]\nthen accept order\n     limit order to $1", "2", "not a market order"),
        ("on arrival of [order]\nthen accept order\n     rest order at $1 showing 0", "2", "cannot show 0"),
        ("on arrival of [order]\nthen call off the trade", "2", "no trade is being proposed"),
    ],
)
def test_what_cannot_be_done_stops_the_run(draft2, logic, price, message):
    with pytest.raises(RuletraceError, match=message):
        draft2.replay(ENTER + logic, order(price=price))


@pytest.mark.parametrize(
    ("qty", "kept", "after"),
    [
        (3, "yes", "1 of 7, A first, bid 2.00"),
        (6, "yes", "0 of 4, A first, bid missing"),
        (6, "no", "4 of 10, A first, bid 2.00"),
    ],
)
def test_a_trade_uses_up_the_displayed_size_unless_it_is_taken_back(draft2, qty, kept, after):
    text = f"""\
on arrival of [single]
then accept single
     if single.qty = 10: rest single at $2 showing 4
     else if single is buy: rest single at $2 undisplayed
     else:
       only if afterwards {kept}: {TRADE}
       let best = first other in single.series.bids
       alert on single because "{{best.displayed_qty}} of {{best.qty}}, {{best}} first, bid {{single.series.bid}}"
"""
    decisions = draft2.replay(text, order(price=2), order("H", qty=9, price=2), order("B", "sell", qty, price=2))
    assert (decisions[1].displayed_qty, decisions[-1].reason) == (4, after)


@pytest.mark.parametrize(
    ("action", "cancels"), [('cancel other because "no"', [("cancel", "A", 3)]), ("call off the trade", [])]
)
def test_a_proposed_trade_is_stopped_and_the_next_is_not(draft2, action, cancels):
    text = f"""\
on arrival of [single]
then accept single
     if single is buy: rest single at $2
     else: {TRADE}
on proposed trade between [one: order] and [other: order] for [qty: quantity] at [price]
when qty = 3 and price = $2
then {action}
"""
    decisions = draft2.replay(text, order(qty=3, price=2), order("C", qty=4, price=2), order("B", "sell", price=2))
    assert told(decisions[5:], "type", "order", "qty") == [*cancels, ("fill", "B", 4), ("fill", "C", 4)]


def test_an_auction_in_one_series(draft2):
    text = """\
on arrival of [single]
then accept single
     start an auction for single at $1.90
     let auction = single.series.auction
     if auction exists:
       always after 1s:
         alert on auction.order because "{auction.series} {auction.side} {auction.price} {auction is running}"
         end auction
"""
    assert told(draft2.replay(text, order(price=2))[1:], "type", "symbol", "price", "reason") == [
        ("auction_start", "XYZ", "1.90", None),
        ("alert", None, None, "XYZ buy 1.90 yes"),
        ("auction_end", None, None, None),
    ]
    with pytest.raises(RuletraceError, match="the series already has an auction running"):
        draft2.replay(text, order(price=2), order("B", price=2))
