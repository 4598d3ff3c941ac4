"""The package's imports run one way, each module has a noun of its own for a name, and it knows no rule or venue."""

import ast
import re
from collections import Counter
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

import pytest

from bundled_words import GLOSSARY

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "interpreter" / "ruletrace"
# Highest first. A module may import its own folder and lower layers. Other top-level modules lie below them all.
LAYERS = [
    {"__init__", "__main__", "starter"},
    {"cli", "pytest_plugin"},
    {"api", "pytest_features"},
    {"report"},
    {"review"},
    {"scenarios"},
    {"workers"},
    {"streams", "filing"},
    {"engine"},
    {"rulebook"},
    {"language", "market"},
]
MODULES = sorted(PACKAGE.rglob("*.py"))
# These end in "-ing", but are the field's usual word for the thing.
TRUE_NOUNS = {"clearing", "filing", "filings", "findings", "headings", "meanings", "numbering", "pricing", "warnings"}
TRUE_NOUNS |= {"readings"}


def part_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def layer_of(part):
    return next((at for at, layer in enumerate(LAYERS) if part in layer), len(LAYERS))


def module_at(name):
    """The file that a dotted name comes from: the module itself, or the one that defines it."""
    path = PACKAGE.parent.joinpath(*name.split("."))
    found = [file for file in (path / "__init__.py", path.with_suffix(".py")) if file in MODULES]
    return found[0] if found else module_at(name.rpartition(".")[0])


def imported_by(path):
    """Imports inside a function or under `TYPE_CHECKING` count too."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        yield from (module_at(name) for name in names if name.split(".")[0] == "ruletrace")


def test_every_folder_has_a_layer():
    assert {part_of(path) for path in MODULES if path.parent != PACKAGE} <= set().union(*LAYERS)


def test_imports_run_one_way():
    wrong = [
        f"{path.relative_to(PACKAGE)} imports {other}"
        for path in MODULES
        for other in map(part_of, imported_by(path))
        if layer_of(other) < layer_of(part_of(path)) or {other, part_of(path)} == {"language", "market"}
    ]
    assert wrong == []


def test_no_imports_run_in_a_circle():
    try:
        TopologicalSorter({path: list(imported_by(path)) for path in MODULES}).prepare()
    except CycleError as error:
        pytest.fail(" imports ".join(str(path.relative_to(PACKAGE)) for path in reversed(error.args[1])))


def test_no_two_modules_have_one_name():
    counts = Counter(path.stem for path in MODULES if path.stem != "__init__")
    assert [str(path.relative_to(PACKAGE)) for path in MODULES if counts[path.stem] > 1] == []


def test_no_module_or_folder_is_named_with_an_ing_word():
    names = [str(path.relative_to(PACKAGE).with_suffix("")) for path in MODULES]
    assert [name for name in names if set(re.findall(r"[a-z]+ings?(?![a-z])", name)) - TRUE_NOUNS] == []


def test_only_the_command_line_names_a_rule_or_a_venue():
    venues = [path.parent for path in (ROOT / "rules").glob("*/venue.yaml")]
    names = [path.name for venue in venues for path in (venue, *venue.iterdir()) if path.is_dir()]
    assert names
    pattern = re.compile("|".join([*map(re.escape, names), r"\b\d+(\.\d+)?(NYP?|P?-[OE])\b", r"\bNYSE\b"]))
    found = [
        f"{path.relative_to(PACKAGE)} names {match[0]}"
        for path in MODULES
        if part_of(path) != "cli"
        for match in pattern.finditer(path.read_text(encoding="utf-8"))
    ]
    assert found == []


def test_no_word_that_the_bundled_rulebook_declares_is_in_the_package():
    """Only the prelude has them, for format 1. Some are plain English too, so those count only in quotes."""
    words = {word for one in GLOSSARY.declarations for word in (one.name, *getattr(one, "words", ()))}
    words |= {one.called for one in (*GLOSSARY.flags().values(), *GLOSSARY.messages.values())}
    words |= {flag.listed for flag in GLOSSARY.flags().values() if flag.listed}
    english = {"index", "platform", "standard", "excluded", "flex", "market_makers"}
    assert english < words
    spelt = ("[ _-]".join(map(re.escape, re.split("[ _-]", word))) for word in words - english)
    pattern = re.compile(rf"""(?i:(?<![a-z])(?:{"|".join(spelt)})(?![a-z0-9]))|["'`](?:{"|".join(english)})["'`]""")
    files = [path for path in PACKAGE.rglob("*") if path.suffix in (".py", ".lark", ".html", ".js", ".css", ".json")]
    found = [
        f"{path.relative_to(PACKAGE)}: {word}" for path in files for word in pattern.findall(path.read_text("utf-8"))
    ]
    # The site has a page of that name, and an official text may give a sum in pennies.
    assert set(found) == {'report/site/pages.py: "index"', "filing/figures.py: penny"}
