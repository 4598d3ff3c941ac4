from functools import cache
from pathlib import Path

import pytest

from ruletrace.engine.edition import Edition
from ruletrace.rulebook.loader import load_rulebook
from ruletrace.rulebook.version import Version


@pytest.fixture(scope="session")
def edition():
    """The rulebook with the given filings undone."""
    rulebook = load_rulebook(Path(__file__).parents[2])
    return cache(lambda *before: Edition(Version(rulebook, before=before), tuned=True))


@pytest.fixture(scope="session")
def current(edition):
    return edition()


@pytest.fixture(scope="session")
def stream_file(tmp_path_factory):
    """One file for every example, since Hypothesis does not renew fixtures between them."""
    return tmp_path_factory.mktemp("streams") / "events.jsonl"
