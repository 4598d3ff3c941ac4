import json
from datetime import date
from importlib.resources import files
from pathlib import Path

import pytest
import yaml
from jsonschema import Draft202012Validator

from ruletrace.diagnostic import RuletraceError
from ruletrace.price import CENT
from ruletrace.rulebook import location
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.location import bundled_root, find_root
from ruletrace.rulebook.model import Filing, Renumbering

FULL = """\
format: 1
since: first
assumed: Recalled.
clauses:
  - cite: Rule 10A (b)
    summary: >
      Two
      lines.
    topic: on
    text: 9:30:00
    since: second
    was: {cite: 10A(c), until: undated}
    source: 001234567890
    logic: |  # a comment

        first line
          second line
    parameters:
      - {name: band, type: price, default: 7.10, least: $0.01, assumed: true, source: Us.}
    readings:
      - {question: Which one, choice: This., other: That., scenario: The pin}
  - {cite: 10A(a), summary: A heading., kind: heading}
"""


def test_every_field_is_read_as_written(write_rulebook):
    rulebook = load_rulebook(write_rulebook(FULL))
    assert rulebook.filings["first"] == Filing("first", "The first change", "demo", "SR-1", date(2020, 1, 15), None)
    assert rulebook.venues["demo"].title == "Demo Exchange"
    clause = rulebook.venues["demo"].clauses[1]
    assert (clause.cite, clause.kind, clause.summary) == ("10A(b)", "operative", "Two lines.")
    assert (clause.topic, clause.text, clause.source) == ("on", "9:30:00", "001234567890")
    assert (clause.was, clause.path) == (Renumbering("10A(c)", "undated"), Path("demo/10A/a.yaml"))
    [band], [reading] = clause.parameters, clause.readings
    assert (band.default, band.least, band.most, band.assumed, band.cite) == (710 * CENT, CENT, None, True, "10A(b)")
    assert (reading.choice, reading.scenario, reading.place.line) == ("This.", "The pin", 21)


def test_a_clause_inherits_what_it_does_not_state(write_rulebook):
    clauses = load_rulebook(write_rulebook(FULL)).venues["demo"].clauses
    assert [(c.since, c.assumed) for c in clauses] == [("first", "Recalled."), ("second", "Recalled.")]


def test_a_position_in_the_logic_is_exact_in_the_file(write_rulebook):
    logic = load_rulebook(write_rulebook(FULL)).venues["demo"].clauses[1].logic
    start = logic.text.index("second")
    place = logic.place(start, start + 6)
    assert (place.line, place.column, place.excerpt) == (17, 11, FULL.splitlines()[16])


def test_clauses_follow_the_text_and_then_the_files(write_rulebook):
    first = "format: 1\nclauses: [{cite: 10A(10), summary: S.}, {cite: 10A(2), topic: z, summary: S.}]"
    second = "format: 1\nclauses: [{cite: 10A(2), topic: a, summary: S.}, {cite: 10A(1), summary: S.}]"
    clauses = load_rulebook(write_rulebook(first, {"demo/10A/b.yaml": second})).venues["demo"].clauses
    assert [(c.cite, c.topic) for c in clauses] == [
        ("10A(1)", None),
        ("10A(2)", "z"),
        ("10A(2)", "a"),
        ("10A(10)", None),
    ]


def test_filings_are_optional_and_other_files_are_ignored(write_rulebook):
    rulebook = load_rulebook(write_rulebook(files={"filings.yaml": None, "notes.md": "", "demo/.#a.yaml": ""}))
    assert (rulebook.filings, list(rulebook.venues)) == ({}, ["demo"])


def test_an_editor_can_use_the_schema_on_ordinary_yaml(write_rulebook):
    schema = json.loads(files("ruletrace.rulebook").joinpath("schema.json").read_text())
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    # Editors read YAML 1.2, which has no dates, no `on` and no base 60.
    root = write_rulebook(FULL.replace("topic: on", "topic: a").replace("9:30:00", "Words."))
    for path in [*root.rglob("*.yaml"), *(bundled_root() / "rules").rglob("*.yaml")]:
        data = json.loads(json.dumps(yaml.safe_load(path.read_text(encoding="utf-8")), default=str))
        assert [error.message for error in validator.iter_errors(data)] == [], path
    assert not validator.is_valid({"format": 1, "clauses": [{"cite": "10A"}]})


def test_the_bundled_rulebook_loads():
    assert len(load_rulebook(bundled_root()).filings) == 5


def test_a_wheel_carries_its_own_rulebook(tmp_path, monkeypatch):
    (tmp_path / "bundled").mkdir()
    monkeypatch.setattr(location, "_PACKAGE", tmp_path)
    assert bundled_root() == tmp_path / "bundled"


def test_the_current_folder_is_the_default_only_if_it_is_a_rulebook(tmp_path, monkeypatch, write_rulebook):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "rules").mkdir()
    assert find_root(None) == bundled_root()
    write_rulebook()
    assert find_root(None).samefile(tmp_path)


def test_a_named_folder_is_used(write_rulebook):
    root = write_rulebook()
    assert find_root(root) == root


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ("absent", "the rulebook folder does not exist"),
        ("rules/filings.yaml", "must be a folder, not a file"),
        ("rules", "(?s)has no `rules/` in it.*did you mean"),
    ],
)
def test_a_named_folder_must_be_a_rulebook(write_rulebook, given, message):
    with pytest.raises(RuletraceError, match=message):
        find_root(write_rulebook() / given)
