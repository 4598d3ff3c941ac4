"""Where a text is split is part of the format of rule files, so these cases may not change."""

from fractions import Fraction

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from ruletrace.clock import MILLISECOND, SECOND
from ruletrace.filing.figures import figures_in
from ruletrace.filing.provisions import is_title, leads_in, provisions_of
from ruletrace.price import CENT


@pytest.mark.parametrize(
    "marked",
    [
        "A bid rests.|An offer waits.",
        "Late Bids. A late bid rests.|“Late” means after 3:00 p.m. Eastern time, e.g. Friday at four.",
        "Bids expire daily.|A bid rests.",
        "A bid rests,|provided that it is whole;|provided, however, that it is not late.",
        "A bid rests,|provided the book is open.",
        "A bid rests as provided in Rule 5.1(a), on data provided by the plan.",
        "A bid rests|unless it is late,|except on Fridays.",
        "Unless the book is shut,|a bid rests.",
        "A bid is either|(i) shown, or|(ii) hidden.",
        "A bid rests|unless (a) it is late; or|(b) it is odd.",
        "It ranks under paragraph (c)(ii) or (iii) of this Rule, and pursuant to (b) above, for one (1) second.",
        "It meets|(i) any order(s) or|(ii) any quote under Rule 9.3X (e).",
        "A bid rests,|but if it is late it waits;|otherwise, it goes.",
        "Late Bids: A bid will rest.|It trades if:|A late one waits.",
        "A bid rests|so long as the book is open.",
    ],
)
def test_where_a_text_is_split(marked):
    assert provisions_of(marked.replace("|", "\n ")) == marked.split("|")


WORDS = [
    "a",
    "Bid.",
    "Unless",
    "unless",
    "provided",
    "that,",
    "(i)",
    "(1)",
    "one",
    "or",
    "Rule",
    "Except,",
    "“X”.",
    "5",
]


@settings(derandomize=True, max_examples=300)
@given(st.lists(st.sampled_from(WORDS)))
def test_every_word_is_in_exactly_one_provision(words):
    provisions = provisions_of(" ".join(words))
    assert all(provisions)
    assert " ".join(provisions).split() == words


@pytest.mark.parametrize(
    ("text", "title", "lead_in"),
    [
        ("Puts and calls.", True, True),
        ("Ranking of Bids and Offers That Arrive After the Close of the Session.", True, True),
        ("A bid will rest as follows:", False, True),
        ("The legs moving through the starting price.", False, False),
        ("Bids are ranked.", False, False),
        ("more than four legs; or", False, False),
    ],
)
def test_what_only_heads_others(text, title, lead_in):
    assert (is_title(text), leads_in(text)) == (title, lead_in)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("five cents ($0.05), or $.01", [("price", 5 * CENT), ("price", CENT)]),
        ("to the nearest whole penny", [("price", CENT)]),
        ("$1,000,000 or 2,500 shares", [("price", 10**8 * CENT), ("number", 2500)]),
        ("7.5% or twenty-five percent", [("percentage", Fraction(3, 40)), ("percentage", Fraction(1, 4))]),
        ("at least one (1) second, or 250ms", [("duration", SECOND), ("duration", 250 * MILLISECOND)]),
        ("from 3:25 p.m. to 16:00", [("duration", 55_500 * SECOND), ("duration", 57_600 * SECOND)]),
        ("two hundred lots, at K1 = -0.5", [("number", 200), ("number", Fraction(-1, 2))]),
        ("on May 1, 2026", [("date", 739737)]),
        ("one or more of Rules 9.1X and 9.2X, § 242.600(b) or paragraph (c)(2), at Priority 3", []),
    ],
)
def test_figures(text, expected):
    assert list(figures_in(text)) == expected
