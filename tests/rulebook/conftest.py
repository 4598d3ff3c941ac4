import pytest

FILINGS = """\
format: 1
filings:
  - {id: first, title: The first change, venue: demo, number: SR-1, approved: 2020-01-15}
  - {id: second, title: The second change, venue: demo, approved: 2021-06-01}
  - {id: undated, title: A change of unknown date, venue: demo, later_than: 2022-03-01}
  - {id: elsewhere, title: A change to a venue with no folder, venue: other}
"""


@pytest.fixture
def write_rulebook(tmp_path):
    """Writes a one-venue rulebook around one rule file. `files` adds, replaces or (with None) leaves out others."""

    def write(rule_file="format: 1\nclauses: []\n", files=None):
        standard = {
            "filings.yaml": FILINGS,
            "demo/venue.yaml": "format: 1\ntitle: Demo Exchange\n",
            "demo/10A/a.yaml": rule_file,
        }
        (tmp_path / "rules").mkdir(exist_ok=True)
        for name, text in (standard | (files or {})).items():
            if text is not None:
                path = tmp_path / "rules" / name
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_text(text, encoding="utf-8")
        return tmp_path

    return write
