"""A rulebook that builds on another, through every command."""

import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.file_layout import fingerprint
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version

VENUE = "format: 2\ntitle: Oak Exchange\nextends: "
ON_MAPLE = VENUE + "{venue: maple-exchange, rulebook: ../base}\n"
MINIMUM = """format: 2
clauses:
  - cite: 1(e)
    summary: An order for fewer than 100 shares is rejected.
    logic: |
      to check [order]
      when order.qty < 100
      then reject order because "too small"
"""
FEATURE = """Feature: The minimum
  Rule: 1(e) Small orders
    Scenario: 99 shares are too few
      99 is under 100.
      When a customer enters order A to buy 99 shares at 10.00
      Then order A is rejected under 1(e)
    Scenario: 100 shares are enough
      When a customer enters order A to buy 100 shares at 10.00
      Then order A is accepted
"""
FILING = "format: 2\nfilings:\n  - {id: %s, title: A change, venue: %s}\n"
# The starter has six paragraphs.
LEFT_OUT = "6 paragraphs inherited from `../base` not checked here"
BASE_FILE = Path("../base/rules/maple-exchange/2/trading.yaml")


def ruletrace(*arguments, **how):
    return CliRunner().invoke(main, arguments, catch_exceptions=False, **how)


def write(files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text)


def clauses(*entries):
    return "format: 2\nclauses:\n" + "".join(f"  - {{{entry}}}\n" for entry in entries)


def edit_base():
    BASE_FILE.write_text(BASE_FILE.read_text().replace("at other.price", "at single.price"))


def base_bytes():
    return {path: path.read_bytes() for path in Path("../base").rglob("*.*")}


def decisions(*options):
    rows = map(json.loads, ruletrace("run", "day.jsonl", "--format", "jsonl", *options).stdout.splitlines())
    return {(row["type"], row["order"]): row["rule"] for row in rows}


@pytest.fixture(autouse=True)
def oak(tmp_path, monkeypatch):
    """The starter rulebook is the base, and the current folder adds one paragraph to it."""
    ruletrace("init", str(tmp_path / "base"))
    (tmp_path / "own").mkdir()
    monkeypatch.chdir(tmp_path / "own")
    day = Path("../base/examples/morning.jsonl").read_text().replace("maple-exchange", "oak")
    write({"rules/oak/venue.yaml": ON_MAPLE, "rules/oak/1/e.yaml": MINIMUM, "features/oak/1/e.feature": FEATURE})
    write({"day.jsonl": day})


def test_own_and_inherited_paragraphs_decide_together():
    assert list(load_rulebook(Path()).venues) == ["oak"]
    assert (decisions()["reject", "bob"], decisions()["reject", "dee"]) == ("1(e)", "1(c)")
    assert "1(c)" in ruletrace("explain", "day.jsonl", "--order", "dee").stdout


def test_a_whole_rulebook_is_extended_through_a_chain(monkeypatch):
    write({"../top/rules/rulebook.yaml": "format: 2\nextends: ../own\n"})
    write({"../top/rules/oak/3/a.yaml": clauses("cite: 3, summary: Mine, kind: heading")})
    monkeypatch.chdir("../top")
    assert ruletrace("check").stdout.endswith(", 7 inherited clauses\n")
    venue = load_rulebook(Path()).venues["oak"]
    assert venue.title == "Oak Exchange"
    files = {clause.cite: clause.place.file.partition("rules/")[0] for clause in venue.clauses}
    assert (files["1(a)"], files["1(e)"], files["3"]) == ("../base:", "../own:", "")


def test_a_venue_extends_its_neighbour_without_sharing_its_proof():
    write({"rules/elm/venue.yaml": VENUE + "oak\n"})
    rows = json.loads(ruletrace("show", "1(e)", "--format", "json").stdout)["paragraphs"]
    assert [(r["venue"], r["status"], len(r["scenarios"])) for r in rows] == [
        ("elm", "inherited", 0),
        ("oak", "proven", 2),
    ]


@pytest.mark.parametrize("version", [1, 2])
def test_the_bundled_rulebook_brings_its_filings_and_words(version):
    shutil.rmtree("features")
    write({"rules/oak/venue.yaml": VENUE + "{venue: american-options, rulebook: bundled}\n"})
    write({"rules/oak/1/e.yaml": MINIMUM.replace("< 100", "< 100 and order.aon").replace("t: 2", f"t: {version}")})
    refusal = ruletrace("check").stderr
    assert refusal.count("error: ") == 1
    assert "rules/oak/1/e.yaml:6" in refusal
    with open("rules/oak/1/e.yaml", "a") as file:
        file.write(f"      {refusal.split('`')[-2]}\n")
    book = load_rulebook(Path())
    assert set(book.filings) == {"coa-priority", "pillar-complex-orders", "rotational-quote"}
    shown = ruletrace("show", "980NYP(a)(1)")
    assert shown.exit_code == 0, shown.stderr
    assert "bundled:rules/american-options/980NYP/" in shown.stdout
    assert ruletrace("show", "980NYP(a)(1)", "--before", "pillar-complex-orders").exit_code == 2


@pytest.mark.parametrize(
    ("files", "message", "place"),
    [
        ({"rules/oak/venue.yaml": ON_MAPLE.replace("../base", "nowhere")}, "no rulebook at `nowhere`", "venue.yaml:3"),
        ({"rules/oak/venue.yaml": ON_MAPLE.replace("maple-", "mapel-")}, "mean `maple-exchange`", "venue.yaml:3"),
        ({"rules/oak/venue.yaml": ON_MAPLE.replace("format: 2", "format: 1")}, "not in format 1", "venue.yaml:3"),
        ({"rules/oak/venue.yaml": VENUE + "{venue: x}\n"}, "`rulebook` is missing", "venue.yaml:3"),
        ({"rules/oak/venue.yaml": VENUE + "[x]\n"}, "must be text", "venue.yaml:3"),
        ({"rules/rulebook.yaml": "format: 2\n"}, "`extends` is missing", "rulebook.yaml:1"),
        ({"rules/oak/venue.yaml": VENUE + "elm", "rules/elm/venue.yaml": VENUE + "oak"}, "itself", "venue.yaml:3"),
        ({"../base/rules/rulebook.yaml": "format: 2\nextends: ../own"}, "itself", "../base:rules/rulebook.yaml:2"),
        ({BASE_FILE: clauses("cite: 2")}, "`summary` is missing", "../base:rules/maple-exchange/2/trading.yaml:3"),
        (
            {
                "rules/filings.yaml": FILING % ("f", "oak"),
                "../base/rules/filings.yaml": FILING % ("f", "maple-exchange"),
            },
            "that id is taken",
            "venue.yaml:3",
        ),
    ],
)
def test_a_bad_link_is_reported_with_its_line(files, message, place):
    write(files)
    for command in ("check", "test"):
        result = ruletrace(command)
        assert result.exit_code == 2
        assert message in result.stderr
        assert place in result.stderr


@pytest.mark.parametrize(
    ("own", "before", "expected"),
    [
        ("cite: 9(a)", [], "9(a) own, 9(c) moved"),
        ("cite: 9(a)", ["theirs"], "9(a) own, 9(b) moved"),
        ("cite: 9(a), since: theirs", ["theirs"], "9(a) old, 9(b) moved"),
        ("cite: 9(a), since: ours", ["ours"], "9(a) new, 9(c) moved"),
        ("cite: 9(a), since: ours", ["ours", "theirs"], "9(a) old, 9(b) moved"),
        ("cite: 9(a), until: ours", [], "9(a) new, 9(c) moved"),
        ("cite: 9(c)", ["theirs"], "9(a) old, 9(b) own"),
        ("cite: 9(c), topic: more", [], "9(a) new, 9(c) moved, 9(c) own"),
    ],
)
def test_an_override_holds_while_it_is_in_force(own, before, expected):
    theirs = clauses(
        "cite: 9(a), summary: old, until: theirs",
        "cite: 9(a), summary: new, since: theirs",
        "cite: 9(c), summary: moved, was: {cite: 9(b), until: theirs}",
    )
    write(
        {
            "../base/rules/filings.yaml": FILING % ("theirs", "maple-exchange"),
            "../base/rules/maple-exchange/9/a.yaml": theirs,
        }
    )
    write({"rules/filings.yaml": FILING % ("ours", "oak"), "rules/oak/9/a.yaml": clauses(own + ", summary: own")})
    found = Version(load_rulebook(Path()), before).clauses("oak")
    assert ", ".join(f"{c.cite} {c.summary}" for c in found if c.is_under("9")) == expected


def test_only_an_override_may_declare_an_inherited_parameter_again():
    (holder,) = (clause for clause in load_rulebook(Path()).clauses if clause.parameters)
    again = f"summary: Mine, parameters: [{{name: {holder.parameters[0].name}, type: quantity, source: Us}}]"
    write({"rules/oak/1/f.yaml": clauses(f"cite: 1(f), {again}")})
    assert "declared twice\n  rules/oak/1/f.yaml" in ruletrace("check").stderr
    write({"rules/oak/1/f.yaml": clauses(f"cite: {holder.cite}, {again}")})
    assert ruletrace("check").exit_code == 0


def test_an_override_since_a_filing_is_an_amendment():
    write({"rules/filings.yaml": FILING % ("ours", "oak")})
    write({"rules/oak/1/c.yaml": clauses("cite: 1(c), summary: Any size will do, since: ours, kind: narrative")})
    assert ("reject", "dee") not in decisions()
    assert decisions("--before", "ours")["reject", "dee"] == "1(c)"
    assert "1 amended" in ruletrace("diff", "ours").stdout


@pytest.mark.parametrize("cite", ["1(c)", "1(f)"])
def test_same_as_names_an_inherited_clause(cite):
    write({"rules/oak/1/c.yaml": clauses(f"cite: {cite}, summary: Mine, same_as: {{cite: 1(c)}}")})
    (own,) = (clause for clause in load_rulebook(Path()).clauses if clause.same_as)
    assert own.logic.file == "../base:rules/maple-exchange/1/orders.yaml"


def test_each_verdict_says_what_it_left_out():
    for command in (["test"], ["trace"], ["trace", "--mutate"], ["report", "-o", "../site"]):
        result = ruletrace(*command)
        assert result.exit_code == 0, result.output
        assert LEFT_OUT in result.stdout
    assert LEFT_OUT in ruletrace("trace", "--format", "csv").stderr
    assert LEFT_OUT in ruletrace("trace", "--format", "junit").stdout
    assert json.loads(ruletrace("test", "--format", "json").stdout)["inherited"] == {"../base": 6}
    traced = json.loads(ruletrace("trace", "--format", "json").stdout)
    assert ([row["citation"] for row in traced["paragraphs"]], traced["inherited"]) == (["1(e)"], {"../base": 6})
    assert ruletrace("trace", "2").exit_code == ruletrace("test", "2").exit_code == 1
    assert "not checked here" in Path("../site/index.html").read_text()
    assert "Inherited from ../base" in Path("../site/rules/oak/2.html").read_text()


def test_a_change_to_the_base_is_noticed():
    ruletrace("report", "-o", "../site")
    printed, run = fingerprint(Path()), ruletrace("run", "day.jsonl").stdout
    BASE_FILE.write_text(BASE_FILE.read_text().replace("2(b)", "2(c)"))
    assert fingerprint(Path()) != printed
    assert ruletrace("run", "day.jsonl").stdout == run.replace("2(b)", "2(c)") != run
    assert (
        "../base:rules/maple-exchange/2/trading.yaml was changed" in ruletrace("report", "--verify", "../site").stdout
    )


def test_a_warm_start_reads_no_yaml():
    script = "import sys, ruletrace; ruletrace.load_rulebook(); sys.exit('yaml' in sys.modules)"
    load_rulebook(Path())
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_a_run_is_audited():
    write({"seen.jsonl": ruletrace("run", "day.jsonl", "--format", "jsonl").stdout})
    result = ruletrace("audit", "day.jsonl", "--observed", "seen.jsonl", "--format", "json")
    assert result.exit_code == 0, result.output
    assert json.loads(result.stdout)["rulebook"]["fingerprint"] == fingerprint(Path())


@pytest.mark.parametrize(("top", "status"), [("..", 1), (".", 0)])
def test_a_revision_has_its_own_base_if_the_repository_holds_it(top, status):
    for command in ("init -q", "add .", "-c user.name=A -c user.email=a@example.org commit -qm First"):
        subprocess.run(["git", "-C", top, *command.split()], check=True)
    assert ruletrace("diff", "HEAD", "--exit-code").exit_code == 0
    edit_base()
    assert ruletrace("diff", "HEAD", "--exit-code").exit_code == status


def test_a_filing_that_changes_an_inherited_paragraph_never_writes_to_the_base():
    write({"../texts/ours.txt": "Rule 2. Trading\n\n(b) What is left [rests] is cancelled.\n"})
    untouched = base_bytes()
    assert "changes this inherited clause" in ruletrace("import", "../texts/ours.txt", "-o", ".").stderr
    assert "no clause overrides" in ruletrace("trace", "2(b)", "--filings", "../texts").stdout
    assert "is inherited" in ruletrace("trace", "--filings", "../texts", "--accept", "2(b)").stderr
    assert base_bytes() == untouched


def test_texts_are_found_by_file_name_in_several_folders():
    write({"../base/rules/filings.yaml": FILING % ("theirs", "maple-exchange")})
    listed = FILING % ("a", "oak, file: rule_1.md") + "  - {id: b, title: B, venue: oak}\n"
    write({"rules/filings.yaml": listed, "../one/rule_1.md": "Rule 1. Orders\n\n(e) No orders under 100.\n"})
    write({"../two/b.md": "§ 240.10b-5 Fraud.\n\n(a) No schemes.\n"})
    write({"rules/oak/240.10b-5/a.yaml": clauses("cite: 240.10b-5(a), summary: No fraud, kind: narrative")})
    both = ("--filings", "../one", "--filings", "../two")
    assert ruletrace("trace", *both, "--accept", "1", "--accept", "240.10b-5").exit_code == 0
    assert ruletrace("trace", env={"RULETRACE_FILINGS": f"../one{os.pathsep}../two"}).exit_code == 0
    assert "save it there as `rule_1.md`" in ruletrace("trace", "--filings", "../two").stdout
    assert ruletrace("report", "-o", "../site", *both).exit_code == 0
    write({"../one/rule_1.md": "Rule 1. Orders\n\n(e) No large orders.\n"})
    assert "1 drifted" in ruletrace("trace", *both).stdout
    assert "filings/rule_1.md was changed" in ruletrace("report", "--verify", "../site", *both).stdout


@pytest.mark.parametrize("rule", ["240.15c3-5", "240.10b-5", "240.17Ad-22", "240.3a51-1", "240.15c3-1a", "240.10A-3"])
def test_a_lettered_rule_number_is_kept_whole(rule):
    for name in ("rules/oak/1", "features/oak/1"):
        shutil.rmtree(name)
    write(
        {
            f"rules/oak/{rule}/e.yaml": MINIMUM.replace("1(e)", f"{rule}(e)")
            + f"      sequence check [order] = 1, {rule}(e)\n"
        }
    )
    write({f"features/oak/{rule}/e.feature": FEATURE.replace("1(e)", f"{rule}(e)")})
    write({"text.md": f"§ {rule} Sizes.\n\n(a) No small orders.\n"})
    result = ruletrace("trace", f"Rule {rule}")
    assert "1 assumed paragraph: 1 tested; no gaps" in result.stdout, result.output
    assert ruletrace("import", "text.md").stdout.startswith(f"{rule}(a)\n")


def test_a_second_rulebook_option_wins_with_a_warning():
    result = ruletrace("check", "--rulebook", ".", "--rulebook", "../base")
    assert "6 clauses" in result.stdout
    assert result.stderr.startswith("warning: ")
    assert "extends" in result.stderr
    assert ruletrace("check", "--rulebook", ".").stderr == ""


def test_init_points_editors_at_the_schema_and_can_extend():
    import jsonschema
    import yaml

    assert ruletrace("init", "../new", "--extends", "nowhere").exit_code == 2
    assert not Path("../new").exists()
    ruletrace("init", "../new", "--extends", "american-equities")
    assert "inherited clauses" in ruletrace("check", "--rulebook", "../new").stdout
    for file in (*Path("../base").rglob("*.yaml"), Path("../new/rules/american-equities/venue.yaml")):
        named = file.read_text().splitlines()[0].removeprefix("# yaml-language-server: $schema=")
        schema = json.loads((file.parent / named).read_text())
        jsonschema.validate(yaml.safe_load(file.read_text()), schema)
    jsonschema.validate({"format": 2, "extends": "bundled"}, schema)
