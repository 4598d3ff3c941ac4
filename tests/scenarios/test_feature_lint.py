"""A bad example for each fault that a feature can have."""

from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.scenarios.features import list_scenarios
from ruletrace.scenarios.lint import lint_features

RULES = {
    "filings.yaml": "format: 1\nfilings:\n  - id: new-hours\n    title: New hours\n    venue: toy\n",
    "toy/venue.yaml": "format: 1\ntitle: Toy\n",
    "toy/1/a.yaml": """format: 1
clauses:
  - {cite: 1(a), kind: narrative, summary: First.}
  - {cite: 1(a)(1), kind: narrative, summary: Newer., since: new-hours}
""",
    "toy/1/b.yaml": "format: 1\nclauses:\n  - {cite: 1(b), kind: narrative, summary: Second.}\n",
}
GOOD = """Feature: Orders
  Rule: 1(a) Orders are welcome
    An order is accepted
    when it is sent.

    Scenario: An order
      Nothing stands in its way,
      and so it is accepted.

      When a firm enters order C to buy 1 XYZ at 1.00
      Then order C is accepted
"""
WHEN = "When a firm enters order C to buy 1 XYZ at 1.00"
THEN = "Then order C is accepted"
RULE = "Rule: 1(a) "
MARKETS = "Given these markets, here only\n"
OUTLINE = "Then order <id> is accepted\nExamples:\n"
SWALLOWED = "read as description"

# What to replace, with what; then the line, the message and the hint.
BAD = [
    ("Feature:", "Featur:", 1, "this line cannot stand here", "starts with `Feature:`"),
    (THEN, "then order C is accepted", 11, "this line cannot stand here", "`Then`"),
    (THEN, THEN + "\n|a|b|\n|c|", 13, "as many cells", None),
    (THEN, THEN + '\n"""', 13, "ends too soon", None),
    ("Feature:", "# language: xx\nFeature:", 1, "language not supported", None),
    (GOOD, "# nothing yet\n", 0, "has no `Feature:`", None),
    (THEN, f"{THEN}\nRule: 1(a) Again\nScenario: An order\n{THEN}", 13, "two scenarios are named `An order`", "line 6"),
    (THEN, THEN + "\nScenario: Empty", 12, "has no steps", None),
    (THEN, "", 6, "no `Then` step", None),
    (WHEN, WHEN.replace("When", "when"), 10, SWALLOWED, "write `When`"),
    (WHEN, "given a step with a slip in it", 10, SWALLOWED, "write `Given`"),
    (WHEN, WHEN.replace("When", "Wen"), 10, SWALLOWED, "a step starts with"),
    ("is sent.", "is sent.\nbackground:", 5, SWALLOWED, "write `Background:`"),
    ("is sent.", "is sent.\nGiven the class is halted", 5, SWALLOWED, "belongs under"),
    (THEN, "Then order C is acepted", 11, "unknown step `order C is acepted`", "`order C is accepted`"),
    (THEN, "Then order C starts an auction in it opens without a trade", 11, "more than one way", "or like"),
    (WHEN, "Given order C does not trade", 10, "checks an outcome", "`Then`"),
    (THEN, THEN + "\nAnd the day closes", 12, "does something", "`When`"),
    (THEN, "Then 1 s later order C is accepted", 11, "cannot move the clock", "When 50 ms pass"),
    (WHEN, "And the class opens", 10, "a first step starts with", None),
    (WHEN, WHEN + ", marked IOC and FOK", 10, "more than one time in force", None),
    (THEN, "Then order C buys 0 at 1.00", 11, "`0 at 1.00` gives a size of zero", None),
    (WHEN, "When at 25:00:00 the class opens", 10, "not a time of day", None),
    (THEN, THEN + " under 1(a", 11, "does not name a paragraph", None),
    (WHEN, MARKETS + "|series|bid|ask|\n|XYZ|1|2|", 10, "needs a table of `series`, `bid`, `offer`", "`size`"),
    (WHEN, MARKETS + "|series|bid|offer|\n|XYZ|1|two|", 10, "`two` does not belong in the column `offer`", None),
    (WHEN, MARKETS + "|series|bid|offer|bid|\n|XYZ|1|2|1|", 10, "the column `bid` is repeated", "`size`"),
    (WHEN, MARKETS + "|series|bid|offer|lot|\n|XYZ|1|2|1|", 10, "`lot` is not one of its columns", "`size`"),
    (WHEN, MARKETS + "|series|bid|offer|\n|XYZ|1|2| 50", 12, "`50` is after the last `|`", "end with"),
    (WHEN, MARKETS.replace("here", "away") + "|series|bid|offer|size|\n|XYZ|1|2|5|", 10, "`size` is not one of", None),
    (THEN, OUTLINE + "|id|id|\n|C|D|", 13, "the column `id` is repeated", "its own name"),
    (THEN, OUTLINE + "|id|size|\n|C|5|", 13, "no step reads the column `size`", "the scenario's name"),
    (THEN, OUTLINE + "|id|\n|C|\nExamples:\n|id||\n|C|5|", 16, "no step reads the column ``", "in a step"),
    (THEN, OUTLINE + "|id|", 6, "has no examples", "`Examples:`"),
    (THEN, OUTLINE + "And order C does not trade\n|id|\n|C|", 13, SWALLOWED, "above any `Examples:`"),
    (THEN, OUTLINE + "\u200b|id|\n|id|\n|C|", 13, SWALLOWED, "U+200B"),
    (WHEN, "|a|b|\n" + WHEN, 10, SWALLOWED, "under its step"),
    (WHEN, "# A note.\u2028Given the class is halted\n" + WHEN, 10, "U+2028 does not end a line", "a new line"),
    ("is sent.", "is sent.\nBackground: Given the class is halted", 5, "read as a title", "a line of its own"),
    (THEN, f"{THEN}\nRule: 1(a) Again\nBackground:\nScenaro: Lost\n{THEN}", 13, "no scenario follows", None),
    (THEN, THEN + "\n|a|", 11, "takes no table", None),
    (THEN, THEN + '\n"""\nwords\n"""', 12, "a block of text", None),
    ("Scenario:", "Scenario Outline:", 6, "has no examples", "`Examples:`"),
    (THEN, "Then order <a> is accepted\n@slow\nExamples:\n|a|\n|C|", 12, "cannot stand on `Examples:`", "the scenario"),
    ("  Rule: 1(a) Orders are welcome", "", 6, "outside any `Rule:` block", "citation"),
    (RULE, "Rule: ", 2, "does not start with a citation", "`Rule:`"),
    (RULE, "Rule: 1(a)(2) ", 2, "`1(a)(2)` is not a clause of `rules/toy/1/a.yaml`", "did you mean `1(a)(1)`?"),
    (RULE, "Rule: 1(b) ", 2, "`1(b)` is not a clause", "`rules/toy/1/b.yaml`"),
    (RULE, "@before:new-hours\nRule: 1(a)(1) ", 3, "before `new-hours`", "another version"),
    (RULE, "@before:new-hour\n" + RULE, 2, "unknown filing `new-hour`", "did you mean `new-hours`?"),
    (RULE, "@befor:new-hours\n" + RULE, 2, "unknown tag `@befor:new-hours`", "`@before:FILING`"),
]


def write(root: Path, feature: str, name: str = "a") -> Path:
    files = {f"rules/{path}": text for path, text in RULES.items()} | {f"features/toy/1/{name}.feature": feature}
    for path, text in files.items():
        (root / path).parent.mkdir(parents=True, exist_ok=True)
        (root / path).write_text(text)
    return root


def test_a_good_feature_has_no_fault(tmp_path):
    assert lint_features(load_rulebook(write(tmp_path, GOOD))) == []


def test_a_block_whose_clause_was_replaced_in_another_file_may_take_a_tag(tmp_path):
    root = write(tmp_path, GOOD)
    first, second = root / "rules/toy/1/a.yaml", root / "rules/toy/1/b.yaml"
    first.write_text(first.read_text().replace("First.", "First., until: new-hours"))
    second.write_text(second.read_text() + "  - {cite: 1(a), kind: narrative, summary: Anew., since: new-hours}\n")
    (fault,) = lint_features(load_rulebook(root))
    assert "`rules/toy/1/b.yaml`" in fault.help and "`@before:FILING`" in fault.help


@pytest.mark.parametrize(("old", "new", "line", "message", "hint"), BAD, ids=[case[3] for case in BAD])
def test_a_fault_is_found_on_its_line(tmp_path, old, new, line, message, hint):
    (fault,) = lint_features(load_rulebook(write(tmp_path, GOOD.replace(old, new))))
    assert (fault.place.file, fault.place.line) == ("features/toy/1/a.feature", line)
    assert message in fault.message
    assert hint in fault.help if hint else fault.help is None


def faults_in(root, feature):
    return [(fault.place.line, fault.message) for fault in lint_features(load_rulebook(write(root, feature)))]


GAPS = ["\t", "\xa0", "\u202f", "\u3000", "\u200b ", "\u2060", "\u3164", "", ": ", ":", "\uff1a", ", "]
OPENINGS = [f"{word}{gap}" for word in ("Given", "When", "And") for gap in GAPS]
OPENINGS += [
    "GIVEN ",
    "given ",
    "\ufeffGiven ",
    "Gi\xadven ",
    "G\u0456ven ",
    "*\t",
    "- Given ",
    "1. Given ",
    "**Given** ",
]


@pytest.mark.parametrize("opening", OPENINGS, ids=ascii)
@pytest.mark.parametrize("above", ["", "A note with no full stop\n"])
def test_a_step_that_gherkin_takes_for_description_is_refused(tmp_path, opening, above):
    feature = GOOD.replace(WHEN, f"{above}{opening}the class is <state>\n{WHEN}") + "Examples:\n|state|\n|halted|\n"
    line, message = faults_in(tmp_path, feature)[0]
    assert line == 10 + bool(above) and SWALLOWED in message


@pytest.mark.parametrize(
    "line",
    [
        *("Scenario : A", "Scenario\uff1aA", "SCENARIO: A", "\u200bScenario: A", "Scenario\xa0Outline: A", "Examples:"),
        *("Background :", "background:", "Rule : 1(b)", "rule: 1(b)", "\uff20before:new-hours", "\u200b@edge"),
        *("Given\tthe class is halted", "Given the class is halted"),
    ],
    ids=ascii,
)
def test_so_is_a_heading_tag_or_step_under_a_rule_even_in_mid_sentence(tmp_path, line):
    ((number, message),) = faults_in(tmp_path, GOOD.replace("is sent.", f"is sent\n{line}"))
    assert number == 5 and SWALLOWED in message


@pytest.mark.parametrize(
    "prose",
    [
        "Butterflies and boxes are alike.",
        "Whenever it is sent, it counts.",
        "Then, as ever, it rests.",
        "Rule 1(a) says so, for\nexample: 100 shares.",
        "Scenarios like this are rare.",
        "- A point\n- When in doubt, it rests",
        "Caf\xe9\xa0prices\u2028are no different.",
    ],
)
def test_prose_is_left_alone(tmp_path, prose):
    feature = GOOD.replace("is sent.", f"is sent.\n{prose}\n| a | table |").replace(WHEN, f"{prose}\n{WHEN}")
    assert faults_in(tmp_path, feature) == []


def test_a_column_may_be_read_by_the_name_the_background_or_a_table(tmp_path):
    feature = GOOD.replace(
        "Scenario: An order", f"Background:\n{MARKETS}|series|bid|offer|\n|XYZ|<bid>|2|\nScenario: <why>"
    )
    assert faults_in(tmp_path, feature + "Examples:\n|why|bid|\n|low|1| # a comment\n") == []
    assert (7, "`<bid>` has no column in the examples on line 17") in faults_in(
        tmp_path, feature + "Examples:\n|why|\n|low|"
    )


def test_a_feature_in_a_linked_folder_or_with_an_ending_in_capitals_is_not_passed_over(tmp_path):
    folder = write(tmp_path, GOOD) / "features/toy"
    (folder / "1/b.FEATURE").write_text(GOOD)
    (folder / "2").symlink_to("1")
    files = [fault.place.file for fault in lint_features(load_rulebook(tmp_path))]
    assert files == ["features/toy/1/b.FEATURE", "features/toy/2"]


@pytest.mark.parametrize(("command", "status"), [("test", 2), ("check", 2), ("trace", 1)])
def test_each_command_refuses_a_swallowed_step(tmp_path, command, status):
    write(tmp_path, GOOD.replace(WHEN, f"Given\tthe class is halted\n{WHEN}"))
    result = CliRunner().invoke(main, [command, "--rulebook", str(tmp_path)], env={"RULETRACE_FILINGS": None})
    assert result.exit_code == status
    assert "features/toy/1/a.feature:10" in result.output


def test_a_feature_needs_its_rule_file(tmp_path):
    (fault,) = lint_features(load_rulebook(write(tmp_path, GOOD, "aa")))
    assert fault.message == "this feature has no rule file `rules/toy/1/aa.yaml`"
    assert fault.help == "did you mean `features/toy/1/a.feature`?"


def test_a_fault_in_a_background_is_reported_once(tmp_path):
    feature = GOOD.replace("Orders\n", "Orders\nBackground:\nGiven a mystery\n", 1) + f"Scenario: Another\n{THEN}\n"
    assert [fault.place.line for fault in lint_features(load_rulebook(write(tmp_path, feature)))] == [3]


def test_backgrounds_tags_and_examples_are_worked_in(tmp_path):
    feature = """@before:b
    Feature: Orders
      Background:
        Given the class is halted
      @before:a @slow
      Rule: 1(a) Orders are welcome
        Background:
          Given the class reopens
        Scenario Outline: Sizes
          When these markets, here only
            | series | bid   | offer |
            | XYZ    | <bid> | none  |
          Then there is no alert
          But order <id> does not trade
          Examples:
            | id | bid  |
            | C  | 1.00 |
            | D  | 2.00 |
    """
    first, second = list_scenarios(write(tmp_path, feature))
    assert (first.title, first.place.line, second.place.line) == ("Sizes (C, 1.00)", 17, 18)
    assert (second.citation, second.venue, second.before) == ("1(a)", "toy", ("a", "b"))
    assert [(step.kind, step.text) for step in second.steps] == [
        ("action", "the class is halted"),
        ("action", "the class reopens"),
        ("action", "these markets, here only"),
        ("outcome", "there is no alert"),
        ("outcome", "order D does not trade"),
    ]
    assert second.steps[2].table[1] == ("XYZ", "2.00", "none")
