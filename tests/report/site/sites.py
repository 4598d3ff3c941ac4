"""A small rulebook full of hostile text, and ways to make and read its site."""

from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit

from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.rulebook.starter_copy import write_starter

HOSTILE = "</script><img src=x onerror=alert(1)>'&amp;{{7*7}}"
FORMULA = "=HYPERLINK(1)"
FILING = "Lower.Limit"
RULE = "rules/maple-exchange/1.html"

FILINGS = f"""format: 1
filings:
  - {{id: {FILING}, title: "Lower {HOSTILE}", venue: maple-exchange, number: "{HOSTILE}", approved: 2024-03-01}}
  - {{id: con, title: A filing for a venue with no rules, venue: elsewhere}}
"""
CLAUSES = f"""format: 1
clauses:
  - cite: 3(a)
    topic: "{HOSTILE}"
    summary: "{FORMULA} The ceiling \\u202e {HOSTILE}"
    assumed: "Rests on {HOSTILE}"
    parameters: [{{name: floor, type: price, default: 0.05, assumed: true, source: "From {HOSTILE}"}}]
    logic: |
      define ceiling = $500 + floor  # {HOSTILE}
      sequence check [order] = 1(b), 1(c), 3(b)
  - cite: 3(b)
    until: {FILING}
    summary: An order above twice the ceiling is rejected.
    logic: |
      to check [order]
      when order is a single and order.price > 2 * ceiling
      then reject order because "dear"
  - cite: 3(b)
    since: {FILING}
    summary: An order above the ceiling is rejected.
    text: "Inline {HOSTILE}"
    logic: |
      to check [order]
      when order is a single and order.price > ceiling
      then reject order because "{HOSTILE.replace("{{7*7}}", "")}"
    readings:
      - {{question: "Zebra {HOSTILE}?", choice: "Yes {HOSTILE}", other: "No {HOSTILE}", scenario: "Dear {HOSTILE}"}}
  - cite: 3(d)
    was: {{cite: 3(c), until: {FILING}}}
    kind: narrative
    summary: Members should take care.
"""
FEATURE = f"""Feature: 3
  Rule: 3(a) The ceiling
    Scenario: At the ceiling
      When a customer enters order A to buy 100 shares at 500.05
      Then order A is accepted
  Rule: 3(b) Dear orders
    Scenario: Dear {HOSTILE}
      When a customer enters order A to buy 100 shares at 500.06
      Then order A is rejected under 3(b)
    @before:{FILING}
    Scenario: Twice as dear
      When a customer enters order A to buy 100 shares at 1000.11
      Then order A is rejected under 3(b)
"""


def write_rulebook(root):
    write_starter(root)
    files = {
        "rules/filings.yaml": FILINGS,
        "rules/maple-exchange/venue.yaml": f'format: 1\ntitle: "Maple {HOSTILE}"\n',
        "rules/maple-exchange/3/a'&<b>.yaml": CLAUSES,
        "features/maple-exchange/3/a'&<b>.feature": FEATURE,
    }
    for name, text in files.items():
        (root / name).parent.mkdir(exist_ok=True)
        (root / name).write_text(text)
    return root


def edit(path, old, new):
    text = path.read_text()
    assert old in text
    path.write_text(text.replace(old, new))


def report(*words, code=0):
    words = ["report", *map(str, words)]
    result = CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)
    assert result.exit_code == code, result.output
    return result.output


def files_of(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


class Page(HTMLParser):
    """`articles` has the text of each paragraph or scenario by id, and `links` each link's address and text."""

    def __init__(self, path):
        super().__init__()
        self.ids, self.addresses, self.tags, self.links = [], [], [], []
        self._all, self._articles, self._article, self._link = [], {}, None, None
        self.feed(path.read_text(encoding="utf-8"))
        self.text = " ".join("".join(self._all).split())
        self.articles = {name: " ".join("".join(pieces).split()) for name, pieces in self._articles.items()}

    def handle_starttag(self, tag, attrs):
        attrs = dict(attrs)
        self.tags.append((tag, attrs))
        self.ids += [attrs["id"]] if "id" in attrs else []
        self.addresses += [attrs[name] for name in ("href", "src", "action") if name in attrs]
        if tag == "article":
            self._article = self._articles[attrs["id"]] = []
        if tag == "a":
            self._link = [attrs["href"], ""]

    def handle_endtag(self, tag):
        if tag == "article":
            self._article = None
        if tag == "a":
            self.links.append(tuple(self._link))
            self._link = None

    def handle_data(self, data):
        self._all.append(data)
        if self._article is not None:
            self._article.append(data)
        if self._link:
            self._link[1] += data


def pages_of(site):
    return {path: Page(path) for path in site.resolve().rglob("*.html")}


def target_of(path, address):
    """The file and the anchor that an address on that page leads to."""
    url = urlsplit(address)
    assert not url.scheme and not url.netloc and not url.path.startswith("/"), address
    return (path.parent / unquote(url.path)).resolve() if url.path else path, unquote(url.fragment)


def broken_links(site, pages):
    files = {path for path in site.resolve().rglob("*") if path.is_file()}
    broken = [f"{path}: an id is repeated" for path, page in pages.items() if len(set(page.ids)) != len(page.ids)]
    for path, page in pages.items():
        for address in set(page.addresses) - {"data:,"}:
            target, anchor = target_of(path, address)
            if target not in files or (anchor and anchor not in pages[target].ids):
                broken.append(f"{path}: {address}")
    return broken
