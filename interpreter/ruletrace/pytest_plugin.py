"""Runs a rulebook's features under pytest-bdd. pytest loads this on every run, so it imports nothing until asked."""

from os import PathLike
from typing import Any

import pytest

__all__ = ["bind_features"]

_is_binding = False


def bind_features(root: str | PathLike[str]) -> dict[str, Any]:
    """A test for each scenario of the rulebook in that folder, and their steps. Put them in a test module's globals."""
    from ruletrace.pytest_features import tests_of

    global _is_binding
    _is_binding = True
    try:
        return tests_of(root)
    finally:
        _is_binding = False


@pytest.fixture
def system_under_test() -> object:
    """Override this to give an object with `send(event)` and `finish()`. By default the rulebook is run itself."""
    return None


def pytest_configure(config: pytest.Config) -> None:
    config.addinivalue_line("markers", "cite(id): the paragraph that a ruletrace scenario belongs to")


@pytest.hookimpl(optionalhook=True)
def pytest_bdd_apply_tag(tag: str, function: object) -> bool | None:
    """A tag such as `@before:FILING` is no valid marker."""
    return _is_binding or None


@pytest.hookimpl(optionalhook=True)
def pytest_bdd_before_scenario(request: pytest.FixtureRequest, scenario: object) -> None:
    """A scenario is needed whole before its first step, and pytest-bdd offers it only here."""
    request.node.bdd_scenario = scenario
