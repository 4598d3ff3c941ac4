"""With `pip install "ruletrace[test]"`, `pytest` runs every feature of this rulebook."""

from pathlib import Path

from ruletrace.pytest_plugin import bind_features

globals().update(bind_features(Path(__file__).parent))
