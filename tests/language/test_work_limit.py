"""A stranger's rulebook stops, and the error names the clause."""

import pytest

from ruletrace.diagnostic import RuletraceError

TEN = "[1, 2, 3, 4, 5, 6, 7, 8, 9, 10]"
ON = f"on arrival of [order]\nlet ten = {TEN}\n"


def nested(opening, core, closing=""):
    for depth in range(9):
        core = f"({opening} {core} {closing.format(depth)})"
    return core


def fanning_out(action):
    steps = [f"to fan{n} [order]\nthen " + f"fan{n + 1} order\n     " * 10 for n in range(12)]
    return "\n".join([*(step.rstrip() for step in steps), f"to fan12 [order]\nthen {action}", ON + "then fan0 order"])


def shared_lists():
    """Two equal lists that take little memory, and have 10 to the power of 9 items."""
    lets = [f"let {name}{n + 1} = [{', '.join([f'{name}{n}'] * 10)}]" for n in range(9) for name in "ab"]
    return "\n".join(["let a0 = 1", "let b0 = 1", *lets])


ENDLESS = {
    "sums": ON + f"when {nested('sum of', '1', 'for n{} in ten')} > 0\nthen accept order",
    "lists": ON + f"let all_of = {nested('each', '1', 'for n{} in ten')}\nthen accept order",
    "lines": ON + "".join(f"for each n{depth} in ten\n" for depth in range(9)) + "when n0 > 10\nthen accept order",
    "steps": fanning_out("if order.qty < 0: accept order"),
    "decisions": fanning_out('alert on order because "again"'),
    "comparison": ON + shared_lists() + "\nwhen a9 = b9\nthen accept order",
}


@pytest.fixture(autouse=True)
def _small_limit(monkeypatch):
    monkeypatch.setattr("ruletrace.engine.engine.MOST_WORK", 1_000_000)


@pytest.mark.parametrize("kind", ENDLESS)
def test_an_endless_event_stops_at_its_clause(draft, kind):
    with pytest.raises(RuletraceError, match="one event takes too much work or memory") as caught:
        draft.run("# 1A(b)\n" + ENDLESS[kind])
    (fault,) = caught.value.diagnostics
    assert fault.paragraph == "1A(b)"
    assert fault.place.line > 5


def test_the_limit_is_for_each_event(draft):
    logic = ON + "when (sum of (sum of (sum of 1 for c in ten) for b in ten) for a in ten) = 1000\nthen accept order"
    orders = [draft.order(id=f"A{n}") for n in range(1200)]
    assert len(draft.run(logic, *orders)) == len(orders)


def test_a_search_that_ends_early_is_charged_for_its_turns_alone(draft):
    many = "let many = all of (all of ten for b in ten) for a in ten\n"
    search = "when every m in many has (any n in many where n = 1)\nthen accept order"
    assert len(draft.run(ON + many + search)) == 1


def test_a_clause_with_no_loop_counts_nothing(draft):
    (code,) = draft.edition("on arrival of [order]\nwhen order.qty > 1\nthen accept order").program("venue").code
    names = {name for function in code.co_consts for name in getattr(function, "co_names", ())}
    assert "append" in names
    assert not names & {"work", "metered", "counted"}
