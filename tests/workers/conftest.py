import pytest

from ruletrace.workers.split import pool_of


@pytest.fixture(scope="module")
def pool():
    with pool_of(3, None) as pool:
        yield pool
