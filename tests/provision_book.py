"""The starter rulebook with a Rule 4 whose provisions have every standing, for `show` and the site."""

from click.testing import CliRunner

from ruletrace.cli.main import main
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.rulebook.starter_copy import write_starter

MARKUP = "<img src=x onerror=alert(1)>"
RULES = "rules/maple-exchange/4/a.yaml"
TEXTS = (
    "A bid above the ceiling of $500 shall be rejected,",
    "unless it is for fewer than 10 shares.",
    "The check does not reach offers.",
    f"The Exchange will announce {MARKUP} each change.",
)
CEILING = "The ceiling shall be five hundred dollars for each round lot of 100 shares."
CLAUSES = f"""format: 2
clauses:
  - cite: 4(a)
    summary: A dear bid is rejected, unless it is small.
    source: "{fingerprint(" ".join(TEXTS))}"
    logic: |
      to check [single]
      when single is buy and single.price > ceiling and single.qty >= 10
      then reject single because "it is dear"

      sequence check [order] = 1, 4
    provisions:
      - source: "{fingerprint(TEXTS[0])}"
        says: A dear bid is rejected.
        logic:
          - to check [single]
          - 4(b): define ceiling
        scenario: A dear bid
      - source: "{fingerprint(TEXTS[1])}"
        says: A small one is excepted.
        logic: single.qty >= 10
        scenario: A small dear bid
      - source: "{fingerprint(TEXTS[2])}"
        says: Offers are left alone.
        limits: single is buy
        scenario: A dear offer
      - source: "{fingerprint(TEXTS[3])}"
        says: "Changes are announced \\u202e{MARKUP}"
        not_modelled: "It decides no order {MARKUP}"
  - cite: 4(b)
    summary: The ceiling is $500.
    source: "{fingerprint(CEILING)}"
    logic: |
      define ceiling = $500
    figures:
      "100": A round lot is only the unit of quotation.
    unkillable:
      - mutant: "`$500` becomes `$500.01` in `define ceiling = $500`"
        reason: Said for the test.
  - cite: 4(c)
    assumed: Recalled.
    summary: One size escapes the check.
    logic: |
      to check [single], instead of 4(a)
      when single.qty = 77
      then note "excepted"

      rules 4(c) apply when ceiling > $0
"""


def _scenario(name, order, outcome):
    return f"    Scenario: {name}\n      When a customer enters order A to {order}\n      Then order A is {outcome}\n"


FEATURE = "".join(
    [
        "Feature: 4\n  Rule: 4(a) Dear bids\n",
        _scenario("A dear bid", "buy 10 shares at 500.01", "rejected under 4(a)"),
        _scenario("A small dear bid", "buy 9 shares at 500.01", "accepted"),
        _scenario("A dear offer", "sell 10 shares at 500.01", "accepted"),
        "  Rule: 4(b) The ceiling\n",
        _scenario("At the ceiling", "buy 10 shares at 500.00", "accepted"),
        "  Rule: 4(c) The exception\n",
        _scenario("The excepted size", "buy 77 shares at 500.01", "accepted"),
    ]
)


def write_rule_4(book, clauses, feature):
    write_starter(book)
    for name, text in ((RULES, clauses), ("features/maple-exchange/4/a.feature", feature)):
        (book / name).parent.mkdir()
        (book / name).write_text(text)


def write_book(folder):
    """Gives the options that name the rulebook, and those that name its official text."""
    write_rule_4(folder / "book", CLAUSES, FEATURE)
    files = {
        "book/rules/filings.yaml": "format: 2\nfilings:\n  - {id: prices, title: Prices, venue: maple-exchange}\n",
        "texts/prices.txt": f"Rule 4. Prices\n\n(a) {' '.join(TEXTS)}\n\n(b) {CEILING}\n",
    }
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text)
    return ["--rulebook", str(folder / "book")], ["--filings", str(folder / "texts")]


def ruletrace(*words):
    return CliRunner().invoke(main, words, env={"RULETRACE_FILINGS": None}, catch_exceptions=False)
