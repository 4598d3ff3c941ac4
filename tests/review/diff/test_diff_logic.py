"""The structural comparison of two clauses' logic, and the redline of two texts."""

from contextlib import suppress

import click
import pytest
from markdown_it import MarkdownIt

from drafting_table import mutants_of
from ruletrace.diagnostic import RuletraceError
from ruletrace.review.diff import logic
from ruletrace.review.diff.counterparts import Entry
from ruletrace.review.diff.logic import Edit
from ruletrace.review.diff.shapes import shapes_in
from ruletrace.review.document import Heading, Line, Listing, Span, Table, as_markdown, as_text, redline

CHECK = """\
to check [single]
for single to buy (sell)
let band = single.series.offer (bid)
when band exists and single.price > (<) band + (-) $1
then alert on single because "far # away"
     reject single because "too far"
"""
TITLE = "to check [single]"


@pytest.fixture
def logic_edits(draft):
    def entry(text):
        edition = draft.edition(text)
        return Entry("venue", "1A(a)", "", None, edition.version.clauses("venue")[0], shapes_in(edition))

    return lambda old, new: logic.logic_edits(entry(old), entry(new))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("to check", "# Why.\n\nto check"),
        ("$1\n", "$1.00  # a dollar\n"),
        ("band exists and single", "band exists\nand single"),
        ("band exists and single", "band exists\n   and single"),
        ("single.price", "price(single)"),
        ("band exists", "(band exists)"),
    ],
)
def test_layout_and_comments_are_no_change(logic_edits, old, new):
    assert old in CHECK
    assert logic_edits(CHECK, CHECK.replace(old, new)) == []


def test_the_order_of_definitions_is_no_change(logic_edits):
    assert logic_edits("define a = 1\ndefine b = 2", "define b = 2\n\ndefine a = 1") == []


def test_the_order_of_parts_in_one_step_is_a_change(logic_edits):
    one, other = 'to check [order]\nthen note "a"', 'to check [order]\nthen note "b"'
    (edit,) = logic_edits(f"{one}\n{other}", f"{other}\n{one}")
    assert edit.old == edit.new
    assert edit.old in (one, other)


@pytest.mark.parametrize(
    ("old", "new", "was", "becomes"),
    [
        ("$1", "$2", "band + (-) $1", "band + (-) $2"),
        ("> (<)", "> (<=)", "single.price > (<) band + (-) $1", "single.price > (<=) band + (-) $1"),
        ("offer (bid)", "offer (offer)", "single.series.offer (bid)", "single.series.offer (offer)"),
        ("band exists and", "band exists and single is not iso and", None, "when single is not iso"),
        ("band + (-) $1", "band + (-)  # wider\n   $2", "band + (-) $1", "band + (-) $2"),
        ("far # away", "far # off", '"far # away"', '"far # off"'),
        ('\n     reject single because "too far"', "", 'reject single because "too far"', None),
    ],
)
def test_an_edit_is_told_in_the_clauses_words(logic_edits, old, new, was, becomes):
    assert logic_edits(CHECK, CHECK.replace(old, new)) == [Edit(TITLE, was, becomes)]


@pytest.mark.parametrize(
    "statement",
    [
        'for each other in single.level:\n  note "x"',
        'if single is iso: note "x"',
        'if single is iso:\n  note "x"\nelse: note "y"',
        'always after 1s:\n  note "x"',
        'only if afterwards single is filled: note "x"',
        'repeat:\n  note "x"',
    ],
)
def test_a_statement_with_a_block_is_shown_by_its_lines(logic_edits, statement):
    longer = CHECK + "".join(f"     {line}\n" for line in statement.splitlines())
    assert logic_edits(CHECK, longer) == [Edit(TITLE, None, statement)]
    assert logic_edits(longer, CHECK) == [Edit(TITLE, statement, None)]


def test_swapped_actions_are_a_move(logic_edits):
    (edit,) = logic_edits(
        "to go [order]\nthen accept order\n     go order", "to go [order]\nthen go order\n     accept order"
    )
    assert edit.old == edit.new
    assert edit.old in ("accept order", "go order")


def test_brackets_are_kept_in_pairs(logic_edits):
    (edit,) = logic_edits("define x = (1 + 2) * (3 + 4)", "define x = (1 + 2) / (3 + 4)")
    assert (edit.old, edit.new) == ("(1 + 2) * (3 + 4)", "(1 + 2) / (3 + 4)")


def test_every_mutant_is_a_change(logic_edits):
    edits = []
    for mutant in mutants_of(CHECK):
        with suppress(RuletraceError):
            edits.append(logic_edits(CHECK, mutant.applied_to(CHECK)))
    assert len(edits) > 8
    assert all(edits)


def test_what_another_clause_does_to_a_type_is_no_change(logic_edits):
    user = "define wider = margin + $1\n# 1A(b)\ndefine margin = "
    assert logic_edits(user + "$2", "# Reworded.\n" + user + "if 1 > 2 then $2 else none") == []


def shown(*spans):
    return list(as_text([Line(spans)]))


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("At most $0.05 a share.", "At most $0.06 a share.", "At most [-$0.05-] {+$0.06+} a share."),
        ("The last big trade counts.", "The last trade today counts.", "The last [-big-] trade {+today+} counts."),
        ('A "lot" is 100 shares.', "A \u201clot\u201d is 40 shares.", "A \u201clot\u201d is [-100-] {+40+} shares."),
        ("Bids rank by price", "Nothing routes away", "[-Bids rank by price-] {+Nothing routes away+}"),
        ("", "New words", "{+New words+}"),
    ],
)
def test_redline(old, new, expected):
    assert click.unstyle("".join(shown(*redline(old, new)))).strip() == expected


def blocks(text):
    return [Heading(text), Line([text, Span("code", text)]), Listing([f"+ {text}"]), Table(["A"], [[text]])]


@pytest.mark.parametrize("render", [as_text, as_markdown])
def test_control_characters_are_spelled_out(render):
    page = "".join(render(blocks("a\x1b]0;x\x07\r\n\u202eb")))
    assert "\x1b]" not in page
    assert not set(page) & set("\x07\r\n\u202e")


@pytest.mark.parametrize(
    "text",
    [
        "<img src=x>",
        "[a](http://x.example)",
        "![a](b)",
        "**a** _b_ `c` ~~d~~",
        "a | b",
        "---",
        "12. a",
        "3) a",
        "# a",
        "&amp;",
        "a\\",
    ],
)
def test_markdown_shows_text_as_text(text):
    page = "\n".join(as_markdown([Heading(text), Line([text]), Table(["A"], [[text]])]))
    parser = MarkdownIt("commonmark").enable(["table", "strikethrough"])
    inlines = [token.children for token in parser.parse(page) if token.type == "inline"]
    assert [[(part.type, part.content) for part in parts] for parts in inlines] == [
        [("text", expected)] for expected in (text, text, "A", text)
    ]


def test_a_listing_cannot_close_its_own_fence():
    (token,) = MarkdownIt().parse("\n".join(as_markdown([Listing(["+ ```", "+ <b>"])])))
    assert token.content == "+ ```\n+ <b>\n"
