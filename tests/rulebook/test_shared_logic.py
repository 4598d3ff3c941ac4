"""`same_as`, and the order of clauses that have one citation."""

import json

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.review.rulebook_check import check_rulebook

LENDER = """format: 1
clauses:
  - cite: 10A(a)
    topic: size
    summary: Large orders are refused.
    logic: |
      to check [order]
      when order.qty > largest
      then reject order because "over {largest}"
  - cite: 10A(b)
    summary: Orders are checked.
    logic: |
      define largest = 100
      on arrival of [order]
      then check order
  - {cite: 10A(c), summary: Words only.}
  - {cite: 10A(d), summary: Old., until: first}
  - {cite: 10A(d), summary: New., since: first}
"""
BORROWER = """format: 1
clauses:
  - cite: 20(a)
    summary: Large orders are refused here too.
    same_as: {venue: demo, cite: 10A(a), topic: size}
  - cite: 20(b)
    summary: Orders are checked.
    logic: |
      define largest = 5
      on arrival of [order]
      then check order
"""
SAME_AS = "{venue: demo, cite: 10A(a), topic: size}"


@pytest.fixture
def write(write_rulebook):
    def with_borrower(lender=LENDER, borrower=BORROWER):
        return write_rulebook(lender, {"twin/venue.yaml": "format: 1\ntitle: Twin\n", "twin/20/a.yaml": borrower})

    return with_borrower


def output(root, *arguments, events=None):
    result = CliRunner().invoke(main, [*arguments, "--rulebook", str(root)], input=events)
    assert result.exit_code == 0, result.output
    return result.stdout


def rejection(root, venue):
    day = {"type": "day", "venue": venue, "date": "2026-03-02"}
    order = {"time": "10:00:00", "type": "order", "id": "A", "symbol": "XYZ", "side": "buy", "qty": 101, "price": "1"}
    row = json.loads(output(root, "run", "-", "--format", "jsonl", events=f"{json.dumps(day)}\n{json.dumps(order)}\n"))
    return row["rule"], row["reason"]


def test_shared_logic_has_the_citation_and_the_terms_of_its_own_venue(write):
    root = write()
    assert check_rulebook(root).errors == ()
    assert rejection(root, "demo") == ("10A(a)", "over 100")
    assert rejection(root, "twin") == ("20(a)", "over 5")


def test_show_says_whose_logic_it_is(write):
    root = write()
    assert "Shares:     the logic of 10A(a) (demo), on size\n" in output(root, "show", "20(a)")
    assert "Shares:" not in output(root, "show", "10A(a)")
    [clause] = json.loads(output(root, "show", "20(a)", "--format", "json"))["paragraphs"][0]["clauses"]
    assert clause["same_as"] == {"venue": "demo", "citation": "10A(a)", "topic": "size"}


@pytest.mark.parametrize(
    ("same_as", "message", "hint"),
    [
        (SAME_AS.replace("size", "sise"), "there is no clause `demo 10A(a), sise`", "`demo 10A(a), size`?"),
        (SAME_AS.replace("demo", "deno"), "there is no clause `deno 10A(a), size`", "`demo 10A(a), size`?"),
        ("{venue: demo, cite: 10A(c)}", "`demo 10A(c)` has no logic of its own", "a clause that has `logic`"),
        ("{venue: demo, cite: 10A(d)}", "`demo 10A(d)` has more than one version", "write this clause's logic out"),
        ("{cite: 20(a)}", "a clause cannot share its own logic", "name another clause"),
        ("{cite: nonsense}", "`nonsense` is not a citation", "write it like"),
        (SAME_AS + "\n    logic: |\n      define x = 1", "a clause has `logic` or `same_as`, not both", "remove one"),
    ],
)
def test_a_bad_reference_is_the_only_error(write, same_as, message, hint):
    [error] = check_rulebook(write(borrower=BORROWER.replace(SAME_AS, same_as))).errors
    assert (error.message, error.place.file, error.place.line) == (message, "rules/twin/20/a.yaml", 5)
    assert hint in error.help


def test_a_chain_is_refused_with_the_clause_at_its_end(write):
    chained = BORROWER + "  - {cite: 20(c), summary: Again., same_as: {cite: 20(a)}}\n"
    [error] = check_rulebook(write(borrower=chained)).errors
    assert error.message == "`twin 20(a)` has no logic of its own"
    assert error.help == "name the clause that it shares, `demo 10A(a), size`"


@pytest.mark.parametrize("broken", ["order.qty > 10ms", "order.qty > > 1"])
def test_a_fault_in_the_logic_is_reported_once_for_the_clause_that_holds_it(write, broken):
    [error] = check_rulebook(write(LENDER.replace("order.qty > largest", broken))).errors
    assert (error.paragraph, error.place.file, error.place.line) == ("10A(a)", "rules/demo/10A/a.yaml", 8)


def test_a_fault_that_only_the_borrower_has_names_it(write):
    [error] = check_rulebook(write(borrower=BORROWER.replace("largest = 5", "largest = $5"))).errors
    assert (error.paragraph, error.place.file) == ("20(a)", "rules/demo/10A/a.yaml")
    assert error.message.endswith(", where `twin` shares this logic at rules/twin/20/a.yaml:3")


def test_a_lender_that_does_not_load_is_not_also_reported_as_missing(write):
    errors = check_rulebook(write(LENDER.replace("topic: size", "topic: [size"))).errors
    assert [error.place.file for error in errors] == ["rules/demo/10A/a.yaml"]


def refusing(*topics):
    clause = "  - cite: 10A\n    topic: {0}\n    summary: Refuses.\n    logic: |\n"
    clause += '      on arrival of [order]\n      then reject order because "{0}"\n'
    return "format: 1\nclauses:\n" + "".join(map(clause.format, topics))


@pytest.mark.parametrize("topics", [("apples", "pears"), ("pears", "apples")])
def test_clauses_with_one_citation_act_in_the_order_of_their_file(write_rulebook, topics):
    assert rejection(write_rulebook(refusing(*topics)), "demo") == ("10A", topics[0])


def test_file_names_do_not_settle_their_order(write_rulebook):
    [error] = check_rulebook(write_rulebook(refusing("apples"), {"demo/10A/b.yaml": refusing("pears")})).errors
    assert error.message == "nothing says which of this and the 10A in rules/demo/10A/a.yaml goes first"
