"""Edited copies of the bundled rulebook."""

import json
import shutil

from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.location import bundled_root


def edited(folder, *edits):
    """Each edit is a file's pattern, the words to replace, and their replacement."""
    shutil.copytree(bundled_root() / "rules", folder / "rules")
    for pattern, old, new in edits:
        paths = [path for path in (folder / "rules").glob(f"*/{pattern}.yaml") if old in path.read_text()]
        assert paths, old
        for path in paths:
            path.write_text(path.read_text().replace(old, new))
    return str(folder)


def cli(*words, code=0):
    result = CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result


def as_json(*words, code=0):
    return json.loads(cli(*words, "--format", "json", code=code).stdout)
