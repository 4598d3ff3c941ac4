"""What expressions and texts come to."""

import pytest

VALUES = [
    ("$0.10 + $0.20 = $0.30", "yes"),
    ("5% * order.price", "0.10"),
    ("order.price * order.qty - $1", "19.00"),
    ("$1 / 3 * 3", "1.00"),
    ("7 / 2", "3.5"),
    ("$3 / $2", "1.5"),
    ("1s - 2 * 100ms", "800ms"),
    ("now + 1min", "10:01:00.000"),
    ("10% + 2.5%", "12.5%"),
    ("-$1 + $0.25", "-0.75"),
    ("2 - (-3) * 2", "8"),
    ("-order.price", "-2.00"),
    ("round_down($1.239, $0.01)", "1.23"),
    ("round_down(-$1.231, $0.01)", "-1.24"),
    ("round_up(7 / 2, 1)", "4"),
    ("exp(0)", "1"),
    ("common_divisor([4, 6])", "2"),
    ("greater of $1, order.price", "2.00"),
    ("lesser of 3, order.qty", "3"),
    ("if order is buy then 1 else 2", "1"),
    ("yes or no and no", "yes"),
    ("order is not customer and order is day and order is not aon", "yes"),
    ("order is not an eco and order is a single", "yes"),
    ("order.tif", "DAY"),
    ("order.side = sell", "no"),
    ("order.replaces.price", "missing"),
    ("-(order.replaces.price + $1)", "missing"),
    ("order.replaces.price otherwise $9", "9.00"),
    ("order.replaces.price = order.price", "no"),
    ("order.replaces is missing", "yes"),
    ("order.replaces exists and order.replaces.qty > 1", "no"),
    ("order.replaces is missing or order.replaces.qty > 1", "yes"),
    ("if incoming exists then incoming.qty + 1 else 0", "11"),
    ("sum of [1, 2, 3]", "6"),
    ("sum of [1, none]", "missing"),
    ("highest of [$1, none, $3]", "3.00"),
    ("lowest of n for n in [1, 2] where n > 5", "missing"),
    ("first n in [1, 3, 2] sorted by n descending", "3"),
    ("first n in [1, 2, 3, 4] sorted by n > 2 descending then n", "3"),
    ("first n in [none, 2]", "missing"),
    ("first n + 1 for n in [none, 2] where n exists sorted by n", "3"),
    ("count(each n in [1, 2] + [3] where n > 1)", "2"),
    ("count(all of [n, n] for n in [1, 2])", "4"),
    ("sum of n for n in [incoming.qty otherwise 0, 1]", "11"),
    ("any n in [1, 2] where (every m in [incoming.qty otherwise 0] has m > n)", "yes"),
    ("every n in [] has no", "yes"),
]


@pytest.mark.parametrize(("expression", "shown"), VALUES)
def test_value(draft, expression, shown):
    assert draft.value(expression) == shown


def test_legs_join_with_any_other_list(draft):
    logic = 'on arrival of [eco]\nthen alert on eco because "{count(eco.bought + (each leg in eco.sold) + [])}"'
    assert draft.reasons(logic, draft.spread()) == ["2"]


def test_a_net_price_and_its_mirror_are_told_in_the_orders_own_terms(draft):
    logic = """
        on arrival of [eco]
        for eco to buy (sell)
        then alert on eco because "{eco.price}, written {net eco.price}, is too high (low)"
    """
    assert draft.reasons(logic, draft.spread(), draft.spread(("sell", "buy"), price="-2.00")) == [
        "2.00, written 2.00, is too high",
        "2.00, written -2.00, is too high",
    ]


@pytest.mark.parametrize("text", ["it's \\", "\\n %s $x", "''' + str(E) + '''", "__import__('os') # t1", ""])
def test_a_text_is_only_a_text(draft, text):
    assert draft.reasons(f'on arrival of [order]\nthen alert on order because "{text}"') == [text]


def test_braces_in_a_value_stay_as_they_are(draft):
    logic = 'on arrival of [order]\nthen alert on order because "{order.sender}"'
    assert "{0.__class__}" in draft.reasons(logic, draft.order(mpid="{0.__class__}"))[0]


@pytest.mark.parametrize("name", ["t1", "k1", "mark", "len", "lambda", "import", "seen", "shown"])
def test_a_name_never_meets_pythons(draft, name):
    logic = f"""
        define {name}(n: quantity) = n + 1
        on arrival of [order]
        let {name} = {name}(order.qty)
        then alert on order because "{{{name}}}"
    """
    assert draft.reasons(logic) == ["11"]


@pytest.mark.parametrize(
    "expression", ["order.__class__", "E", "T", "t1", "mark", "len(order)", "order.facts", "order.book", '"{E.now}"']
)
def test_nothing_outside_the_vocabulary_can_be_named(draft, expression):
    (fault,) = draft.faults(f"define f of order = {expression}")
    assert fault.message.startswith(("unexpected character", "unknown name", "an order has no"))


@pytest.mark.parametrize("kind", ["claim", "interest", "clearing", "leg_range"])
def test_a_thing_with_no_name_cannot_be_put_in_a_text(draft, kind):
    (fault,) = draft.faults(f'define f of {kind} = "{{{kind}}}"')
    assert fault.message.endswith("cannot be shown in a text")
