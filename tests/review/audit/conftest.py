import json

import pytest
from click.testing import CliRunner

from ruletrace.cli.main import main


@pytest.fixture
def cli(tmp_path):
    def invoke(events, observed, *options):
        for name, records in (("events", events), ("observed", observed)):
            text = records if isinstance(records, str) else "".join(json.dumps(record) + "\n" for record in records)
            (tmp_path / name).write_text(text)
        words = ["audit", str(tmp_path / "events"), "--observed", str(tmp_path / "observed"), *options]
        return CliRunner().invoke(main, words, catch_exceptions=False)

    return invoke


@pytest.fixture
def audit(cli):
    def departures(events, observed, *options):
        result = cli(events, observed, "--format", "json", *options)
        found = json.loads(result.stdout)["departures"]
        assert result.exit_code == bool(found)
        return found

    return departures


@pytest.fixture
def report(cli):
    return lambda *given: json.loads(cli(*given, "--format", "json").stdout)
