"""What each kind of item, line and block does, and what its decisions cite."""

import pytest

from ruletrace.language.observer import Observer

TRADING = """
    on arrival of [single]
    then accept single
         only if afterwards single is filled:
           set single.tried to yes
           after 1ms: alert on single because "timer"
           trade single with (each share(other, other.qty) for other in single.contra) at single.price
         if single is live:
           alert on single because "tried {single.tried}, {sum of other.qty for other in single.contra} on offer"
           rest single at single.price

    remember tried of single: boolean = no
"""
LIMITS = """
    # 1A(a)
    define limit of order = 100
    # 1A(b)
    override limit of order in 1A(a)
    when order.qty > 5
    as 50
    # 1A(c)
    override limit of order in 1A(b)
    when order is customer
    as 20
    because "it is a Customer's"
"""


def cited(decisions):
    return [(decision.rule, decision.basis) for decision in decisions if decision.type == "alert"]


@pytest.mark.parametrize(("side", "reasons"), [("buy", ["2.00 is above 1.00"]), ("sell", ["2.00 is below 3.00"])])
def test_a_for_line_chooses_one_side_of_the_mirror(draft, side, reasons):
    logic = """
        on arrival of [order]
        for order to buy (sell)
        let bound = $2 - (+) $1
        when order.price > (<) bound
        then alert on order because "{order.price} is above (below) {bound}"
    """
    assert draft.reasons(logic, draft.order(side=side)) == reasons


def test_a_rulebook_that_defines_today_keeps_its_own(draft):
    alert = 'on arrival of [order]\nthen alert on order because "{today}"\n'
    assert draft.reasons(alert) == ["2026-03-02"]
    assert draft.reasons("define today = 7\n" + alert) == ["7"]


def test_without_a_for_line_a_mirror_is_two_items(draft):
    logic = """
        define top (bottom) = highest (lowest) of [1, 2]
        on arrival of [order]
        let end = top (bottom)
        then alert on order because "upper (lower) {end}"
    """
    assert draft.reasons(logic) == ["upper 2", "lower 1"]


def test_an_override_can_be_overridden_and_is_cited_only_where_it_applied(draft):
    logic = LIMITS + '    # 1A(d)\n    on arrival of [order]\n    then alert on order because "{order.limit}"'
    decisions = draft.run(logic, draft.order(qty=1), draft.order(), draft.order(capacity="customer"))
    assert [(d.reason, d.rule, d.basis) for d in decisions] == [
        ("100", "1A(d)", ("1A(a)",)),
        ("50", "1A(d)", ("1A(a)", "1A(b)")),
        ("20", "1A(d)", ("1A(a)", "1A(c)")),
    ]


def test_each_turn_of_a_loop_cites_its_own_exceptions_and_those_from_before_it(draft):
    logic = """
        define wanted(n: quantity) = yes
        define sizes = [0]
        # 1A(b)
        override wanted(n: quantity) in 1A(a)
        when n = 1
        as no
        # 1A(c)
        override sizes in 1A(a)
        as [1, 2, 3]
        # 1A(d)
        on arrival of [order]
        for each n in sizes
        when wanted(n)
        then alert on order because "{n}"
    """
    assert cited(draft.run(logic)) == [("1A(d)", ("1A(a)", "1A(c)"))] * 2


def test_instead_of_sets_a_paragraph_aside_only_when_its_own_conditions_hold(draft):
    logic = """
        on arrival of [order]
        then alert on order because "usual"
        # 1A(b)
        on arrival of [order], instead of 1A(a)
        when order is customer
        then alert on order because "special"
    """
    assert draft.reasons(logic, draft.order(), draft.order(capacity="customer")) == ["usual", "special"]


def test_one_rule_acts_in_the_order_of_its_text_and_several_in_their_sequence(draft):
    part = 'on arrival of [order]\nthen alert on order because "seen"\n'
    logic = "".join(f"# {cite}\n{part}" for cite in ("1A(a)(10)", "1A(a)(2)", "2A(a)"))
    decisions = draft.run(logic + "sequence arrival of [order] = 2A, 1A")
    assert [decision.rule for decision in decisions] == ["2A(a)", "1A(a)(2)", "1A(a)(10)"]


def test_a_rejection_ends_the_step(draft):
    logic = """
        on arrival of [order]
        then reject order because "first"
        on arrival of [order]
        then reject order because "second"
    """
    assert draft.reasons(logic) == ["first"]


def test_a_slot_of_a_narrower_kind_picks_out_its_things(draft):
    logic = """
        on arrival of [order]
        then see order with order
             see order with none
        to see [order] with [other: optional order]
        to see [order] with [other: optional eco]
        then alert on order because "{other.qty}"
    """
    assert draft.reasons(logic, draft.order(), draft.spread()) == ["missing", "10", "missing"]


@pytest.mark.parametrize(("platform", "rule", "reason"), [("pillar", "2A(a)", "2"), ("legacy", "3A(a)", "3")])
def test_rules_that_apply_apart_need_no_order_and_may_define_the_same_term(draft, platform, rule, reason):
    part = 'on arrival of [order]\nthen alert on order because "{wait}"\n'
    logic = "rules 2A apply when class is pillar\nrules 3A apply when class is not pillar\n"
    logic += f"# 2A(a)\ndefine wait = 2\n{part}# 3A(a)\ndefine wait = 3\n{part}"
    decisions = draft.run(logic, draft.platform(platform), draft.order())
    assert [(decision.rule, decision.reason) for decision in decisions] == [(rule, reason)]


def test_a_fact_lasts_from_one_event_to_the_next(draft):
    logic = """
        remember tally of class: price = -$1
        on arrival of [order]
        then set class.tally to class.tally + order.price
             alert on order because "{class.tally}"
    """
    assert draft.reasons(logic, draft.order(), draft.order()) == ["1.00", "3.00"]


def test_repeat_stops_after_a_turn_that_decides_nothing(draft):
    logic = """
        remember turns of order: quantity = 0
        on arrival of [order]
        then repeat:
               set order.turns to order.turns + 1
               if order.turns < 3: alert on order because "turn {order.turns}"
             alert on order because "ended in {order.turns}"
    """
    assert draft.reasons(logic) == ["turn 1", "turn 2", "ended in 3"]


def test_a_loop_reaches_every_item_of_a_list_that_it_empties(draft):
    logic = """
        on arrival of [single]
        then accept single
             rest single at single.price
             if count(single.level) = 3:
               for each other in single.level: cancel other because "swept"
    """
    assert draft.reasons(logic, *map(draft.order, "ABC")) == ["swept"] * 3


def test_only_an_always_timer_outlasts_the_input(draft):
    logic = """
        on arrival of [order]
        then after 5ms: alert on order because "plain"
             always after 9ms: alert on order because "always"
    """
    assert draft.reasons(logic) == ["always"]
    decisions = draft.run(logic, draft.order(), draft.tick(20))
    assert [(d.time[11:23], d.rule) for d in decisions] == [("10:00:00.005", "1A(a)"), ("10:00:00.009", "1A(a)")]


def test_a_timer_keeps_its_variables_and_what_is_known_of_them(draft):
    logic = """
        on arrival of [order]
        for each n in [1, none, 2]
        when n exists
        then always after n * 1ms: alert on order because "{n > 1}"
    """
    assert draft.reasons(logic) == ["no", "yes"]


def test_a_trial_that_fails_leaves_no_trace(draft):
    decisions = draft.run(TRADING, draft.order("S", "sell", 4), draft.order("B"), draft.tick(5))
    assert [d.type for d in decisions] == ["accept", "alert", "rest"] * 2
    assert decisions[4].reason == "tried no, 4 on offer"


def test_a_trial_that_holds_is_kept(draft):
    decisions = draft.run(TRADING, draft.order("S", "sell"), draft.order("B"), draft.tick(5))
    assert [(d.type, d.match) for d in decisions[4:]] == [("fill", "XYZ-1"), ("fill", "XYZ-1"), ("alert", None)]


@pytest.mark.parametrize(
    ("condition", "option", "citation"),
    [
        ("", "", ("1A(b)", ())),
        ("when order is buy\n", "", ("1A(b)", ("1A(a)",))),
        ("", ", citing the caller", ("1A(a)", ("1A(b)",))),
    ],
)
def test_what_a_called_step_cites(draft, condition, option, citation):
    logic = f"on arrival of [order]\n{condition}then flag order\n"
    logic += f'# 1A(b)\nto flag [order]{option}\nthen alert on order because "flagged"'
    assert cited(draft.run(logic)) == [citation]


class Listener(Observer):
    def __init__(self):
        self.heard = []

    def tested(self, condition, held, values, subjects):
        self.heard.append((condition.text, held, [(operand.text, value) for operand, value in values]))

    def noted(self, at, text, subjects):
        self.heard.append((at.passage.cite, text))


def test_recording_explains_and_changes_no_decision(draft):
    logic = f"""{LIMITS}
    # 1A(d)
    on arrival of [order]
    when order.qty < 8 else "too big for a limit of {{order.limit}}"
    then note "its limit is {{order.limit}}"
         alert on order because "small"
    """
    orders, listener = (draft.order(qty=7), draft.order(capacity="customer")), Listener()
    assert draft.run(logic, *orders, observer=listener) == draft.run(logic, *orders)
    assert ("1A(d)", "its limit is 50") in listener.heard
    assert ("order.qty < 8", False, [("order.qty", 10)]) in listener.heard
    assert listener.heard[-2:] == [("1A(c)", "it is a Customer's"), ("1A(d)", "too big for a limit of 20")]


@pytest.mark.parametrize("name", ["standing_since", "in_auction"])
@pytest.mark.parametrize("own", ["define {} of order = 7", "remember {} of order: quantity = 7"])
def test_a_released_rulebook_keeps_its_own_term_of_a_newer_name(draft, name, own):
    logic = f'{own.format(name)}\non arrival of [order]\nthen alert on order because "{{order.{name}}}"'
    assert draft.reasons(logic) == ["7"]
