"""Facts of the venue, across days and over a window; dates and times; fills and cancels; and what format 1 keeps."""

import pytest

TRADING = """\
on arrival of [single]
then accept single
     only if afterwards single is filled or single is not fok:
       let offered = each share(other, other.qty) for other in single.contra
       for each part in in_turn(single.qty, offered): trade single with [part] at part.order.price
     if single is live and single is fok: cancel single because "not in full"
     else if single is live: rest single at single.price
"""


def order(id="A", **more):
    return {"type": "order", "id": id, "symbol": "XYZ", "side": "buy", "qty": 10, "price": "2.00"} | more


def day(date):
    return {"type": "day", "venue": "venue", "date": date}


def reasons(decisions):
    return [d.reason for d in decisions if d.type == "alert"]


@pytest.mark.parametrize(
    ("kind", "thing"),
    [("venue", "venue"), ("class", "class"), ("series", "single.series"), ("sender", "sender"), ("desk", "desk")],
)
def test_only_a_fact_kept_across_days_outlasts_one(draft2, kind, thing):
    text = f"""\
        kind desk, named by order.desk
        remember daily of {kind}: quantity = 0
        remember ever of {kind}: quantity = 0, across days
        on arrival of [single]
        let sender = single.sender
        let desk = single.desk
        when sender exists and desk exists
        then add 1 to {thing}.daily
             add 1 to {thing}.ever
             alert on single because "{{{thing}.daily}} {{{thing}.ever}}"
    """
    sent = order(mpid="F1", desk="D")
    assert reasons(draft2.replay(text, sent, sent, day("2026-03-03"), sent)) == ["1 1", "2 2", "1 3"]


def test_the_venue_hears_once_of_each_start_and_close(draft2):
    text = """\
        decision count has days: quantity
        remember days of venue: quantity = 0, across days
        on start of the day at [venue]
        then add 1 to venue.days
        on close of the day at [venue]
        then write count with days venue.days
    """
    stream = order(), order(symbol="ABC"), day("2026-03-03"), {"type": "close"}
    assert [d.fields["days"] for d in draft2.replay(text, *stream)] == [1, 2]


def test_an_item_leaves_a_window_just_that_long_after_it_came(draft2):
    text = """\
        remember sizes of class: list of quantity = [], for 1s
        on arrival of [order]
        then if order is ioc: set class.sizes to [7]
             else: add order.qty to class.sizes
             alert on order because "{count(class.sizes)} {sum of class.sizes}"
    """
    times = "00.000", "00.500", "00.999999999", "01.000", "01.500", "03.000"
    stream = [order(time=f"10:00:{time}", qty=10**at) for at, time in enumerate(times)]
    stream += [order(time="10:00:03.1", tif="ioc"), order(time="10:00:04", qty=1)]
    counts = ["1 1", "2 11", "3 111", "3 1110", "3 11100", "1 100000", "1 7", "2 8"]
    assert reasons(draft2.replay(text, *stream)) == counts


def test_a_window_is_taken_back_with_a_trial(draft2):
    text = """\
        remember sizes of class: list of quantity = [], for 1s
        on arrival of [order]
        then only if afterwards count(class.sizes) < 2: add order.qty to class.sizes
             alert on order because "{sum of class.sizes}"
    """
    assert reasons(draft2.replay(text, order(qty=1), order(qty=2))) == ["1", "1"]


def test_for_each_class_asks_of_each_class_whether_a_rule_applies(draft2):
    text = """\
        a class may be listed
        event sweep
        on event [sweep]
        then for each class: announce
             publish "{class is listed}" for the class
        rules 2A apply when class is listed
        # 2A(a)
        to announce
        then publish "listed" for the class
    """
    classes = [{"type": "class", "symbol": symbol, "listed": symbol != "B"} for symbol in "CBA"]
    decisions = draft2.replay(text, *classes, {"type": "sweep"})
    assert [(d.symbol, d.message) for d in decisions] == [("A", "listed"), ("C", "listed"), ("", "no")]


def test_fills_and_cancels_are_told_after_the_trading_and_only_if_they_stand(draft2):
    text = TRADING + (
        "# 1A(b)\n"
        "on fill of [order] for [qty: quantity] at [price]\n"
        'then alert on order because "{order} {qty} at {price}"\n'
        '     if order is live: cancel order because "one fill is enough"\n'
        "on cancel of [order]\n"
        'then alert on order because "{order} less {order.qty}"\n'
    )
    stream = order("S", side="sell", qty=4, price="1.90"), order("F", tif="fok"), order("B")
    assert reasons(draft2.replay(text, *stream)) == ["F less 10", "B 4 at 1.90", "S 4 at 1.90", "B less 6"]


@pytest.mark.parametrize(
    ("expression", "shown"),
    [
        ("today = 2026-03-02", "yes"),
        ("today >= 2026-03-03", "no"),
        ("2026-05-01", "2026-05-01"),
        ("time_of_day = 10:00", "yes"),
        ("time_of_day < 10:00:00.000000001", "yes"),
        ("16:00 - 9:30 = 390min", "yes"),
        ("2026 - 05 - 01", "2020"),
    ],
)
def test_dates_and_times_of_day(draft2, expression, shown):
    assert draft2.value(expression) == shown


@pytest.mark.parametrize(
    ("logic", "message", "hint"),
    [
        ("define x = 2026-02-30", "not a day of the calendar", ""),
        ("define x = 24:00", "not a time of day", ""),
        ("define x = now > 15:25", "cannot compare a time with a duration", "`time_of_day`"),
        ("remember x of strategy: quantity = 0, across days", "may be forgotten", ""),
        ("remember x of class: list of order = [], across days", "an order cannot be kept across days", ""),
        ("remember x of class: quantity = 0, for 1s", "only a list", "`list of quantity`"),
        ("remember x of class: list of price = [], for 5", "expected a duration", ""),
        ("define y = 1s\nremember x of class: list of price = [], for y", "a plain duration or a parameter", ""),
        ("to go\nthen for each order: go", "stops short", "`in`"),
    ],
)
def test_faults(draft2, logic, message, hint):
    (fault,) = draft2.faults(logic)
    assert message in fault.message and hint in (fault.help or "")


EXCEPTION = """\
    # 2(a)
    on arrival of [order]
    then alert on order because "2(a)"
    # 2
    on arrival of [order]
    then alert on order because "2"
    # 2(b)
    on arrival of [order], instead of 2
    when order.qty = 1
    then alert on order because "2(b)"
    # 3
    sequence arrival of [order] = 3, 2
    on arrival of [order], instead of 2
    when order.qty = 2
    then alert on order because "3"
"""


def test_an_exception_covers_sub_paragraphs_unless_it_is_one_of_them(draft2):
    assert draft2.reasons(EXCEPTION, draft2.order(qty=2)) == ["3"]
    assert draft2.reasons(EXCEPTION, draft2.order(qty=1)) == ["2(b)", "2(a)"]


def test_in_format_1_an_exception_names_one_paragraph(draft):
    assert draft.reasons(EXCEPTION, draft.order(qty=2)) == ["3", "2(a)"]


def test_in_format_1_a_date_is_a_subtraction(draft):
    assert draft.value("2026-05-01 * 2") == "2019"


@pytest.mark.parametrize(
    "logic",
    [
        "an order may be x",
        "define x = 1\nevent news",
        "define x = 15:25",
        "remember x of class: quantity = 0, across days",
        "to go\nthen for each class: go",
    ],
)
def test_format_1_has_none_of_this(draft, logic):
    assert draft.faults(logic)[0].help == "it needs `format: 2` at the top of the file"


@pytest.mark.parametrize(
    "step", ["cancel of [order]", "event [order]", "add [order] to [class]", "start of the day", "write [order]"]
)
def test_a_step_of_format_1_keeps_words_that_the_language_has_gained(draft, step):
    call = step.replace("[", "").replace("]", "")
    text = f'define venue = "own"\nto {step}\nthen publish venue for the class\non arrival of [order]\nthen {call}'
    assert [decision.message for decision in draft.run(text)] == ["own"]


def test_the_preludes_step_is_cited_as_its_caller(draft):
    text = """\
        on arrival of [eco]
        then accept eco
             start an auction for eco at eco.price
             let auction = eco.strategy.auction
             if auction exists: publish the size of auction as 15
    """
    last = draft.run(text, draft.spread())[-1]
    assert (last.message, last.order, last.qty, last.rule, last.basis) == ("auction_size", "A", 15, "1A(a)", ())


@pytest.mark.parametrize(
    ("logic", "hint"),
    [
        ("define x of order = order.prise > $1", "`price`"),
        # `bid` is nearer by spelling than either of these.
        ("define x of series = count(series.bide)", "`bids`"),
        ("define bid_count of series = 1\ndefine x of series = series.bid_c + 1", "`bid_count`"),
        ("define limit_a = $1\ndefine limits = 5\ndefine x of order = order.price > limit", "`limit_a`"),
        ("define limits = 5\nto go [order]\nthen rest order at limit", "`ruletrace vocabulary`"),
        ("define x of order = order is fille", "`filled`"),
    ],
)
def test_a_hint_names_only_a_word_that_would_type_check(draft2, logic, hint):
    (fault,) = draft2.faults(logic)
    assert hint in fault.help


def test_the_hint_for_a_missing_sequence_can_be_pasted(draft2):
    part = 'on arrival of [order]\nthen alert on order because "{0}"\n'
    text = "".join(f"# {cite}\n" + part.format(cite) for cite in ("1(a)", "1(b)", "2(a)", "3(a)", "3(b)"))
    text += "sequence arrival of [order] = 3(b), 2, 3(a)\n"
    (line,) = {fault.help.split("`")[1] for fault in draft2.faults(text)}
    assert line == "sequence arrival of [order] = 1, 3(b), 2, 3(a)"
    assert draft2.reasons(f"{text}{line}\n") == ["1(a)", "1(b)", "3(b)", "2(a)", "3(a)"]
