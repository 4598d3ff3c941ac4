"""The features of a rulebook that `init` wrote, under a pytest of their own."""

import subprocess
import sys

import pytest

from ruletrace.rulebook.starter_copy import write_starter

ENGINE = """
import pytest
import ruletrace


class Dearer(ruletrace.Exchange):
    not_reported = ["rest"]

    def send(self, event):
        return super().send(event | {"price": "10.50"} if event.get("id") == "B" else event)


@pytest.fixture
def system_under_test(undone_filings):
    return Dearer(ruletrace.load_rulebook(before=undone_filings))
"""


@pytest.fixture
def folder(tmp_path):
    write_starter(tmp_path)
    return tmp_path


def run(folder, *words):
    command = [sys.executable, "-m", "pytest", "-q", "--strict-markers", "-W", "error::pytest.PytestUnknownMarkWarning"]
    return subprocess.run([*command, *words], cwd=folder, capture_output=True, text=True, check=False).stdout


def test_it_passes_until_a_clause_is_broken(folder):
    assert "19 passed" in run(folder)
    assert "4 passed, 15 deselected" in run(folder, "-m", "cite(id='2')")
    rule = folder / "rules/maple-exchange/1/orders.yaml"
    rule.write_text(rule.read_text().replace("qty > size_limit", "qty >= size_limit"))
    output = run(folder)
    assert ("1 failed, 18 passed" in output, "expected: order A is accepted" in output) == (True, True)


def test_a_broken_feature_stops_the_run(folder):
    feature = folder / "features/maple-exchange/2/trading.feature"
    feature.write_text(feature.read_text().replace("And order A does not", "and order A does not"))
    output = run(folder)
    assert ("1 error" in output, "passed" in output) == (True, False)


def test_a_fixture_puts_another_engine_under_test(folder):
    (folder / "conftest.py").write_text(ENGINE)
    assert "2 failed, 2 skipped" in run(folder, "-m", "cite(id='2')")


def test_it_loads_nothing_for_a_run_that_does_not_ask(tmp_path):
    check = "[name for name in sys.modules if name.startswith('ruletrace.')] == ['ruletrace.pytest_plugin']"
    (tmp_path / "test_other.py").write_text(f"import sys\n\ndef test_it():\n    assert {check}\n")
    assert "1 passed" in run(tmp_path)
