"""Past a limit on a rulebook or a filing, the refusal names it and is short."""

import os

import pytest
from click.testing import CliRunner

from ruletrace import textfile
from ruletrace.cli.main import main
from ruletrace.rulebook.starter_copy import write_starter

RULES = "rules/maple-exchange/1/more.yaml"
FEATURE = "features/maple-exchange/1/more.feature"
HEAD = "format: 1\nclauses:\n"
CLAUSE = HEAD + "  - cite: 1(z)\n    summary: More.\n"
RULE = "Feature: 1\nRule: 1(z)\n"
STEPS = "When a customer enters order A to buy 100 shares at 10.00\nThen order A is accepted\n"
OUTLINE = RULE + "Scenario Outline: many\n"
PAGE = "<html><p>Rule 40. Fees<p>(a) "


def logic(lines):
    return CLAUSE + "    logic: |\n" + "".join(f"      {line}\n" for line in lines)


def chain(length, value):
    return logic(["define d0 = 1", *(f"define d{n + 1} = {value.format(f'd{n}')}" for n in range(length))])


@pytest.fixture
def book(tmp_path, monkeypatch):
    write_starter(tmp_path)
    (tmp_path / RULES).write_text(CLAUSE)
    monkeypatch.chdir(tmp_path)
    return tmp_path


def outcome(book, name, text):
    (book / name).write_text(text, encoding="utf-8")
    return CliRunner().invoke(main, ["import", name] if name == "fees" else ["check"], catch_exceptions=False)


REFUSED = {
    "nested too deeply": (RULES, "a: " + "[" * 20 + "]" * 20),
    "not a decimal number": (
        RULES,
        CLAUSE + "    parameters: [{name: p, type: price, source: s, default: 1e999999999}]",
    ),
    "code fence": (RULES, f"```yaml\n{CLAUSE}```\n"),
    "no-break space cannot": (RULES, CLAUSE.replace("cite: ", "cite:\xa0")),
    "this is a no-break space": (RULES, logic(["define\xa0a = 1"])),
    "indent with spaces": (RULES, logic(["define a =", "\t1"])),
    "longer than 50,000 characters": (RULES, logic(["define a = " + "(" * 50_000])),
    "more than 32 deep": (RULES, chain(32, "{0}")),
    "more than 1,000,000 times": (RULES, chain(31, "{0} + {0}")),
    "more than 500 items": (RULES, logic(["to check [order]", 'then note "a"'] * 501)),
    "more than 30,000 lines": (FEATURE, RULE + "#\n" * 30_000),
    "longer than 10,000 characters": (FEATURE, RULE + "|" * 10_001),
    "U+001B is not allowed": (FEATURE, RULE + f"Scenario: \x1b[1mbold\n{STEPS}"),
    "more than 10,000 scenarios": (FEATURE, f"{OUTLINE}{STEPS}Examples:\n|a|\n" + "|1|\n" * 10_001),
    "written out, the steps pass": (FEATURE, f"{OUTLINE}When {'<a>' * 1000}\nExamples:\n|a|\n|{'x' * 9000}|\n"),
    "the steps pass 5,000,000": (FEATURE, f"{RULE}Background:\n{STEPS * 1000}" + "Scenario: a\n" * 100),
    "more than 30,000 paragraph markers": ("fees", "Rule 40. Fees\n" + "(a) A.\n" * 30_001),
    "more than 100,000 lines": ("fees", "Rule 40. Fees\n" + "a\n" * 100_000),
    "more than 100 values": (RULES, logic([f'define a = "{"{1}" * 101}"'])),
    "more than 500,000 tags": ("fees", PAGE + "<br>" * 500_000),
    "more than 4,000,000 characters": ("fees", PAGE + "word " * 800_000),
}


@pytest.mark.parametrize("message", REFUSED)
def test_a_refusal_names_its_cause(book, message):
    result = outcome(book, *REFUSED[message])
    assert result.exit_code == 2 and message in result.output
    assert result.output.count("error: ") == 1 and len(result.output) < 600


@pytest.mark.parametrize(
    "text", [chain(31, "{0}"), chain(18, "{0} + {0}"), logic(["define a =\t1\t", "\t", "define b = a \t"])]
)
def test_logic_within_the_limits_loads(book, text):
    assert outcome(book, RULES, text).exit_code == 0


FAULTY = {
    "shape": (RULES, lambda count: HEAD + "  - a\n" * count),
    "meaning": (RULES, lambda count: HEAD + "".join(f"  - {{cite: 2({n}), summary: a}}\n" for n in range(count))),
    "syntax": (RULES, lambda count: logic(["define"] * count)),
    "names": (RULES, lambda count: logic(f"define a{n} = absent" for n in range(count))),
    "steps": (FEATURE, lambda count: f"{RULE}Scenario: a\n{STEPS}" + "And pigs fly\n" * count),
}


@pytest.mark.parametrize("kind", FAULTY)
@pytest.mark.parametrize("count", [100, 300])
def test_checking_a_file_stops_after_a_hundred_faults(book, kind, count):
    name, text = FAULTY[kind]
    output = outcome(book, name, text(count)).output
    assert output.count(f"  {name}:") == 100
    assert ("more than 100 faults" in output) == (count > 100)


@pytest.mark.parametrize("name", [RULES, FEATURE])
def test_a_folder_has_a_limit_on_its_size_and_on_its_files(book, monkeypatch, name):
    for number in range(32):
        with (book / name).with_stem(str(number)).open("wb") as file:
            file.truncate(textfile.SIZE_LIMIT)
    assert "holds more than 32 MB" in outcome(book, RULES, CLAUSE).output
    monkeypatch.setattr(textfile, "_MOST_FILES", 20)
    assert "holds more than 20 files" in outcome(book, RULES, CLAUSE).output


def test_a_feature_that_is_a_link_is_not_quoted(book):
    (book / "private").write_text("a secret\n")
    os.symlink(book / "private", book / FEATURE)
    output = outcome(book, RULES, CLAUSE).output
    assert "symbolic link" in output and "secret" not in output
