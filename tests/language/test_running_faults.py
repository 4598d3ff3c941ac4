"""Whatever goes wrong while clauses run is an error that names them."""

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.engine.edition import Edition

ON = "on arrival of [order]\n"
SAY = 'then alert on order because "{it}"'
FAULTS = [
    (f"{ON}let it = $1 / (order.qty - 10)\n{SAY}", "cannot divide by zero"),
    (f"{ON}let it = round_down($1, $0)\n{SAY}", "cannot divide by zero"),
    (f"{ON}then rest order at $1", "is not an open order"),
    (f"{ON}then after (-1ms): accept order", "a timer cannot be set for the past"),
    (f"{ON}then always after 999999999h: accept order", "cannot wait for more than 24 hours"),
    (f"{ON}let it = now + 999999999h\n{SAY}", "a time is beyond the calendar"),
    (f"{ON}let it = 3\n" + "let it = it * it\n" * 40 + SAY, "a number has grown too large"),
    (f"{ON}let it = 3\n" + "let it = it / (1 / it)\n" * 40 + SAY, "a number has grown too large"),
    (f'{ON}let it = "ab"\n' + 'let it = "{it}{it}"\n' * 60 + SAY, "a text has grown past"),
    (f"{ON}let it = [1]\n" + "let it = it + it\n" * 60 + SAY, "a list has grown past"),
]


def fault_of(draft, logic):
    with pytest.raises(RuletraceError) as caught:
        draft.run(logic)
    (fault,) = caught.value.diagnostics
    return fault


@pytest.mark.parametrize(("logic", "message"), FAULTS, ids=[message for _, message in FAULTS])
def test_a_fault_names_its_clause_and_the_event(draft, logic, message):
    fault = fault_of(draft, logic)
    assert message in fault.message
    assert (fault.paragraph, fault.help) == ("1A(a)", "this happened at line 2 of day")
    assert fault.place.line > 6


def test_a_fault_in_a_definition_is_placed_there(draft):
    fault = fault_of(draft, f"{ON}let it = ratio\n{SAY}\n# 1A(b)\ndefine ratio = 1 / 0")
    assert (fault.paragraph, fault.place.line, fault.place.column) == ("1A(b)", 6, 22)


def test_a_term_that_no_applicable_rule_defines(draft):
    logic = f"rules 2A apply when no\nrules 3A apply when 1 > 2\n{ON}{SAY}\n"
    fault = fault_of(draft, logic + "# 2A(a)\ndefine it = 2\n# 3A(a)\ndefine it = 3")
    assert fault.message == "no rule that defines `it` applies here"


@pytest.mark.parametrize(
    "loop",
    [
        "then pong order\n# 1A(c)\nto pong [order]\nthen ping order",
        'then repeat: pong order\n# 1A(c)\nto pong [order]\nthen alert on order because "again"',
        "then after 0ms: pong order\n# 1A(c)\nto pong [order]\nthen ping order",
        "then always after 1ms: pong order\n# 1A(c)\nto pong [order]\nthen ping order",
    ],
    ids=["steps", "repeat", "timer", "always timer"],
)
def test_clauses_that_never_stop_are_named(draft, monkeypatch, loop):
    monkeypatch.setattr(Edition, "most_turns", 500)
    message = fault_of(draft, f"{ON}then ping order\n# 1A(b)\nto ping [order]\n{loop}").message
    assert message.startswith("clauses keep setting each other off: ")
    assert "1A(b)" in message and "1A(c)" in message
