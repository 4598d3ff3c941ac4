"""The package's imports run one way, and it knows no rule or venue."""

import ast
import re
from pathlib import Path

ROOT = Path(__file__).parents[2]
PACKAGE = ROOT / "interpreter" / "ruletrace"
# Highest first. A module may import its own folder and lower layers. Other top-level modules lie below them all.
LAYERS = [
    {"__init__", "__main__"},
    {"cli"},
    {"api"},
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


def part_of(path):
    return path.relative_to(PACKAGE).parts[0].removesuffix(".py")


def layer_of(part):
    return next((at for at, layer in enumerate(LAYERS) if part in layer), len(LAYERS))


def imported_by(path):
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        names = []
        if isinstance(node, ast.Import):
            names = [alias.name for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            assert not node.level, f"{path} has a relative import"
            names = [f"{node.module}.{alias.name}" for alias in node.names]
        yield from (name.split(".")[1] for name in names if name.startswith("ruletrace."))


def test_every_folder_has_a_layer():
    assert {part_of(path) for path in MODULES if path.parent != PACKAGE} <= set().union(*LAYERS)


def test_imports_run_one_way():
    wrong = [
        f"{path.relative_to(PACKAGE)} imports {other}"
        for path in MODULES
        for other in imported_by(path)
        if layer_of(other) < layer_of(part_of(path)) or {other, part_of(path)} == {"language", "market"}
    ]
    assert wrong == []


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
