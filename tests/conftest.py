from pathlib import Path

import pytest
from hypothesis import settings

from drafting_table import Draft

settings.register_profile("seeded", derandomize=True, database=None, deadline=None)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def private_cache(tmp_path_factory):
    """The tests neither read nor fill the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("XDG_CACHE_HOME", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(scope="session", autouse=True)
def strict_optimiser():
    """Its failure is an error in the processes that the tests start, as `filterwarnings` makes it in this one."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PYTHONWARNINGS", "error:the optimiser failed")
        yield


@pytest.fixture(scope="session")
def shared() -> Path:
    """The official texts and sample data, which are kept beside the checkout and not in it."""
    folder = Path(__file__).resolve().parents[2] / "shared"
    if not folder.is_dir():
        pytest.skip("needs ../shared, which holds the official texts and sample data")
    return folder


@pytest.fixture
def no_solver(monkeypatch):
    """An `unkillable` entry is then taken at its word."""
    monkeypatch.setattr("ruletrace.review.proof.extra.find_spec", lambda name: None)


@pytest.fixture
def draft(tmp_path):
    return Draft(tmp_path)


@pytest.fixture
def draft2(tmp_path):
    """In format 2, with no prelude."""
    return Draft(tmp_path / "format 2", format=2)
