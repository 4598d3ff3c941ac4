"""Each library that the package imports is declared, where those who need it will get it."""

import ast
import re
import sys
import tomllib
from fnmatch import fnmatch
from importlib.metadata import packages_distributions
from pathlib import Path

ROOT = Path(__file__).parents[1]
PACKAGE = ROOT / "interpreter/ruletrace"
PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
# The files that only an extra's feature loads.
EXTRAS = {
    "pdf": ["filing/formats/pdf*.py"],
    "word": ["filing/formats/word*.py", "filing/formats/exhibit_files.py"],
    "dask": ["workers/cluster.py"],
    "test": ["pytest_*.py"],
    "prove": ["review/proof/*.py"],
}


def names(requirements):
    return {re.sub(r"[-_.]+", "-", re.match(r"[\w.-]+", one)[0]).lower() for one in requirements}


def imported(path):
    for node in ast.walk(ast.parse(path.read_bytes())):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield node.module.partition(".")[0]


def test_each_import_is_declared():
    providers, undeclared = packages_distributions(), []
    for path in PACKAGE.rglob("*.py"):
        extras = [
            PROJECT["optional-dependencies"][name]
            for name, files in EXTRAS.items()
            if any(fnmatch(path, f"*/{one}") for one in files)
        ]
        declared = names(PROJECT["dependencies"]).union(*map(names, extras))
        for module in set(imported(path)) - sys.stdlib_module_names - {"ruletrace"}:
            if not names(providers.get(module, [module])) & declared:
                undeclared.append((path.name, module))
    assert undeclared == []


def test_developers_get_each_extra():
    extras = PROJECT["optional-dependencies"]
    assert {one for name in EXTRAS for one in extras[name]} <= set(extras["dev"])
