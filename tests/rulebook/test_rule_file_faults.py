"""A bad example for every message. Each mistake gives exactly one."""

import pytest
import yaml

from ruletrace.diagnostic import RuletraceError
from ruletrace.rulebook import yaml_reader
from ruletrace.rulebook.folder_reader import read_rulebook
from ruletrace.rulebook.loader import load_rulebook

TOP = "format: 1\nclauses:\n"
CLAUSE = TOP + "  - cite: 10A(a)\n    summary: Words.\n"
PARAMETER = CLAUSE + "    parameters:\n      - source: Us.\n"
WAIT = PARAMETER + "        name: wait\n        type: duration\n"
FILING = "format: 1\nfilings:\n  - id: one\n    title: One\n    venue: demo\n"

# The file, the message, its line and column, and part of its hint.
BAD_RULE_FILES = [
    ("# nothing\n", "the file is empty", (0, 0), "format: 2"),
    ("- cite: 10A\n", "the file must be a set of `key: value` lines", (1, 1), "format: 2"),
    ("clauses: []\n", "`format` is missing", (1, 1), "add `format: 2`"),
    ("format: 3\nnew: x\n", "this file was written by a newer ruletrace, in format 3", (1, 9), "upgrade"),
    ("format: one\nclauses: []\n", "unknown format `one`", (1, 9), "format: 2"),
    (CLAUSE + "---\nformat: 1\n", "a second YAML document starts here", (5, 1), "own file"),
    (CLAUSE + "    text: a\x1bb\n", "the character U+001B is not allowed", (5, 12), "delete"),
    (CLAUSE + "    text: " + "[" * 50 + "]" * 50, "this is nested too deeply", (5, 21), "levels"),
    (CLAUSE + "    [a]: b\n", "a key must be a plain word", (5, 5), "quotes"),
    (CLAUSE + "    summary: Again.\n", "`summary` is given twice", (5, 5), "line 4"),
    (CLAUSE + "    text: *other\n", "anchors and aliases are not allowed", (5, 11), "write the value out"),
    (TOP + "  - &a {parameters: true}\n", "anchors and aliases are not allowed", (3, 5), "write the value out"),
    (CLAUSE + "    text: !!str a\n", "tags are not allowed", (5, 11), "remove"),
    (CLAUSE + "\ttext: a\n", "a tab cannot indent YAML", (5, 1), "spaces"),
    (CLAUSE + '    text: "open\n    topic: a\n', "this quote or bracket is not closed", (5, 11), "close"),
    (CLAUSE + "    text: note: this\n", "a colon here starts a key where none can stand", (5, 15), "quotes"),
    (CLAUSE + "    text: `a` b\n", "unquoted text cannot start with this character", (5, 11), "quotes"),
    (CLAUSE + "    text\n    topic: a\n", "this line is not `key: value`", (5, 5), "colon"),
    (CLAUSE + "   text: a\n", "this does not fit with the lines above", (5, 4), "indentation"),
    (CLAUSE + "    sinse: first\n", "unknown key `sinse`", (5, 5), "did you mean `since`?"),
    (CLAUSE + "    zzz: a\n", "unknown key `zzz`", (5, 5), "the keys here are `cite`, `summary`"),
    (TOP + "  - cite: 10A\n    sumary: a\n", "unknown key `sumary`", (4, 5), "did you mean `summary`?"),
    (TOP + "  - cite: 10A\n", "`summary` is missing", (3, 5), "your own words"),
    (CLAUSE + "    topic:\n", "`topic` has no value", (5, 5), "tell apart"),
    (CLAUSE + "    logic: |\n", "`logic` has no value", (5, 12), "clause language"),
    (CLAUSE + "    kind: headng\n", "unknown kind `headng`", (5, 11), "did you mean `heading`?"),
    (CLAUSE + "    kind: [x]\n", "unknown kind `['x']`", (5, 11), "choose from `operative`"),
    (CLAUSE + "    assumed: true\n", "`assumed` must be text", (5, 14), "rests on"),
    (CLAUSE + "    was: 10A(b)\n", "`was` must be a set of `key: value` lines", (5, 10), "renumbered"),
    (CLAUSE + "    readings: a\n", "`readings` must be a list, each entry starting with `- `", (5, 15), "open"),
    (TOP + "  - 10A\n", "an entry of `clauses` must be a set of `key: value` lines", (3, 5), "paragraph"),
    (CLAUSE + "    source: abc\n", "`abc` is not a fingerprint of 12 hexadecimal digits", (5, 13), "official"),
    (CLAUSE + "    logic: then stop\n", "`logic` must be a literal block", (5, 12), "logic: |"),
    (CLAUSE + "    logic: >\n      then stop\n", "`logic` must be a literal block", (5, 12), "logic: |"),
    (CLAUSE.replace("(a)", "(a"), "`10A(a` is not a citation", (3, 11), "10A(a)(1)"),
    (CLAUSE.replace("10A", "11"), "`11(a)` is not a paragraph of this folder's rule, 10A", (3, 11), "rules/demo/11/"),
    (CLAUSE + "    was: {cite: b, until: first}\n", "`b` is not a citation", (5, 17), "10A(a)(1)"),
    (CLAUSE + "    since: frist\n", "unknown filing `frist`", (5, 12), "did you mean `first`?"),
    (CLAUSE + "until: zzz\n", "unknown filing `zzz`", (5, 8), "rules/filings.yaml"),
    (
        CLAUSE + "    until: first\nsince: first\n",
        "this clause is never in force: it is both `since` and `until` `first`",
        (3, 5),
        "top of its file",
    ),
    (
        CLAUSE + "    since: first\n    was: {cite: 10A(b), until: first}\n",
        "`first` cannot both add and renumber this clause",
        (6, 32),
        "two clauses",
    ),
    (
        CLAUSE + "    since: first\n  - {cite: 10A(a), summary: B., until: second}\n",
        "two clauses for `10A(a)` can be in force together",
        (6, 12),
        "rules/demo/10A/a.yaml:3:11",
    ),
    (
        CLAUSE + "  - {cite: 10A(b), summary: B., was: {cite: 10A(a), until: first}}\n",
        "two clauses for `10A(a)` can be in force together",
        (5, 12),
        "topic",
    ),
    (WAIT.replace("wait", "Wait"), "`Wait` is not a snake_case name", (7, 15), "waiting_time"),
    (WAIT + "        assumed: yes\n", "`assumed` must be `true` or `false`", (9, 18), "guess"),
    (WAIT + "        default: 5\n", "`5` is not a duration such as `100ms` or `1s`", (9, 18), "is a duration"),
    (WAIT + "        most: none\n", "`none` is not a duration such as `100ms` or `1s`", (9, 15), "leave `most` out"),
    (WAIT + "        least: 2s\n        most: 1s\n", "`least` is above `most`, which is 1s", (9, 16), "correct"),
    (WAIT + "        default: 0s\n        least: 1s\n", "`default` is below `least`, which is 1s", (9, 18), "correct"),
    (WAIT + "        default: 2s\n        most: 1s\n", "`default` is above `most`, which is 1s", (9, 18), "correct"),
    (
        WAIT + "      - {name: wait, type: price, source: Us.}\n",
        "the parameter `wait` is declared twice",
        (9, 16),
        "a.yaml:7:15",
    ),
]

BAD_OTHER_FILES = [
    ("filings.yaml", FILING + "  - {id: one, title: Again, venue: demo}\n", "the filing `one` is listed twice"),
    ("filings.yaml", FILING + "    approved: 1/2/2020\n", "`1/2/2020` is not a date written year-month-day"),
    ("filings.yaml", FILING + "    approved: 2021-02-29\n", "there is no such day as `2021-02-29`"),
    (
        "filings.yaml",
        FILING + "    approved: 2021-02-02\n    later_than: 2021-01-01\n",
        "a filing cannot have both `approved` and `later_than`",
    ),
    ("filings.yaml", FILING.replace("one", "a b"), "`a b` is not a name of letters, digits and hyphens"),
    ("demo/venue.yaml", "format: 1\n", "`title` is missing"),
    ("demo/venue.yaml", None, "the venue `demo` has no `venue.yaml`"),
    ("demo/b.yaml", CLAUSE, "this file is in the wrong place"),
    ("demo/10A/old/b.yaml", CLAUSE, "this file is in the wrong place"),
    ("demo/10A/b.yml", CLAUSE, "a rule file's name must end in `.yaml`"),
]


@pytest.fixture(params=["CBaseLoader", "BaseLoader"])
def either_parser(request, monkeypatch):
    if not hasattr(yaml, request.param):
        pytest.skip("PyYAML was built without libyaml")
    monkeypatch.setattr(yaml_reader, "LOADER", getattr(yaml, request.param))


def messages(root):
    return [fault.message for fault in read_rulebook(root)[1]]


@pytest.mark.usefixtures("either_parser")
@pytest.mark.parametrize(("text", "message", "position", "hint"), BAD_RULE_FILES, ids=[b[1] for b in BAD_RULE_FILES])
def test_a_bad_rule_file(write_rulebook, text, message, position, hint):
    [fault] = read_rulebook(write_rulebook(text))[1]
    assert fault.message == message
    assert (fault.place.file, fault.place.line, fault.place.column) == ("rules/demo/10A/a.yaml", *position)
    assert hint in fault.help


@pytest.mark.parametrize(("name", "text", "message"), BAD_OTHER_FILES, ids=[b[2] for b in BAD_OTHER_FILES])
def test_another_bad_file(write_rulebook, name, text, message):
    assert messages(write_rulebook(files={name: text})) == [message]


def test_a_rare_syntax_error_keeps_the_reason_that_the_parser_gave(write_rulebook):
    [message] = messages(write_rulebook(CLAUSE + '    text: "\\q"\n'))
    assert message.startswith("this is not valid YAML: found unknown escape")


@pytest.mark.usefixtures("either_parser")
def test_an_escape_beyond_unicode_is_a_fault(write_rulebook):
    [message] = messages(write_rulebook(CLAUSE + '    text: "\\UFFFFFFFF"\n'))
    assert "escape" in message


def test_a_rulebook_needs_a_venue(write_rulebook):
    root = write_rulebook(None, {"demo/venue.yaml": None})
    assert messages(root) == ["the rulebook has no venue"]


def test_a_missing_rules_folder_is_a_fault(tmp_path):
    [message] = messages(tmp_path)
    assert message.startswith("cannot read the folder")


def test_a_link_is_not_followed(write_rulebook):
    root = write_rulebook()
    (root / "private").write_text("secret: words")
    (root / "rules/demo/10A/b.yaml").symlink_to(root / "private")
    assert messages(root) == ["a symbolic link is not allowed in a rulebook"]


def test_a_fault_shows_its_excerpt_paragraph_and_hint(write_rulebook):
    with pytest.raises(RuletraceError) as raised:
        load_rulebook(write_rulebook(CLAUSE + "    since: frist\n"))
    assert str(raised.value).splitlines() == [
        "error: unknown filing `frist`",
        "  rules/demo/10A/a.yaml:5:12, in 10A(a)",
        "  5 |     since: frist",
        "    |            ^^^^^",
        "  help: did you mean `first`?",
    ]


def test_every_fault_is_found_and_every_sound_clause_kept(write_rulebook):
    text = CLAUSE + "    since: frist\n    kind: x\n  - {cite: 10A(b), summary: Sound.}\n"
    rulebook, faults = read_rulebook(write_rulebook(text, {"demo/10A/b.yaml": ""}))
    assert [fault.message for fault in faults] == ["unknown filing `frist`", "unknown kind `x`", "the file is empty"]
    assert [clause.cite for clause in rulebook.venues["demo"].clauses] == ["10A(b)"]


def test_a_bad_default_drops_only_the_clauses_that_inherit_it(write_rulebook):
    rulebook, _ = read_rulebook(write_rulebook(CLAUSE + "  - {cite: 10A(b), summary: B., since: first}\nsince: x\n"))
    assert [clause.cite for clause in rulebook.venues["demo"].clauses] == ["10A(b)"]


def test_an_unreadable_list_of_filings_does_not_make_every_filing_unknown(write_rulebook):
    assert messages(write_rulebook(CLAUSE + "    since: first\n", {"filings.yaml": ""})) == ["the file is empty"]
