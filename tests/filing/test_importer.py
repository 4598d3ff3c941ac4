"""Made-up rule texts and redlines, read into paragraphs."""

import textwrap
from string import ascii_lowercase

import pytest

from ruletrace.diagnostic import RuletraceError
from ruletrace.filing.fingerprint import fingerprint
from ruletrace.filing.hints import read_hints
from ruletrace.filing.importer import import_filing
from ruletrace.filing.paragraph_pairs import changes

HEADING = "Rule 40. Widgets\n\n"
# The first paragraph under it is on line 5.
FILING = "Additions are underlined; deletions are [bracketed].\n\n" + HEADING


@pytest.fixture
def read(tmp_path):
    def read(text, hints=None, rule=None):
        (tmp_path / "filing.txt").write_bytes(text if isinstance(text, bytes) else text.encode())
        (tmp_path / "hints.yaml").write_text(hints or "")
        return import_filing(tmp_path / "filing.txt", rule, read_hints(tmp_path / "hints.yaml"))

    return read


def side(imported, version="after"):
    return {p.citation.removeprefix("40"): p.text for p in imported.paragraphs if p.version == version}


def lines(imported, words):
    return [warning.place.line for warning in imported.warnings if words in warning.message]


UP_TO_G = " ".join(f"({letter})" for letter in "abcdefg")


@pytest.mark.parametrize("gap", ["\n", "\n\n", "\n      "])
@pytest.mark.parametrize(
    "citations",
    [
        f"{UP_TO_G} (h) (i) (j)",
        f"{UP_TO_G} (h) (h)(i) (h)(ii) (i) (j)",
        f"{UP_TO_G} (h) (h)(1) (h)(2) (i) (i)(1) (i)(2)",
        f"{UP_TO_G} (h) (h)(1) (h)(1)(i) (h)(1)(ii) (h)(2) (i)",
        "(a) (a)(1) (a)(1)(A) (a)(1)(A)(i) (a)(1)(A)(i)(a) (a)(1)(A)(i)(b) (a)(1)(A)(ii) (a)(1)(B) (a)(2) (b)",
        "(a) (a)(1) (a)(1)(i) (a)(1)(i)(A) (a)(1)(i)(A)(1) (a)(1)(i)(A)(2) (a)(1)(i)(B) (a)(1)(ii) (a)(2) (b)",
        "(a) (a)(A) (a)(A)(I) (a)(A)(II) (a)(B) (b)",
        "(1) (2) (2A) (3)",
        " ".join(f"({letters})" for letters in [*ascii_lowercase, "aa", "bb"]),
    ],
)
def test_depth_comes_from_the_sequence_alone(read, citations, gap):
    markers = [citation[citation.rindex("(") :] for citation in citations.split()]
    imported = read(HEADING + gap.join(f"{marker} Some words." for marker in markers))
    assert list(side(imported)) == citations.split()
    assert imported.warnings == ()


@pytest.mark.parametrize(
    ("text", "paragraphs"),
    [
        (
            "1. One.\na. Two.\nb. Three.\n2. Four.",
            {"(1)": "One.", "(1)(a)": "Two.", "(1)(b)": "Three.", "(2)": "Four."},
        ),
        ("(a)(1) One.\n(a)(2) Two.", {"(a)": "", "(a)(1)": "One.", "(a)(2)": "Two."}),
        ("(a) Fees. (1) One.\n\n(2) Two.", {"(a)": "Fees.", "(a)(1)": "One.", "(a)(2)": "Two."}),
        ("(a) One.\n\nCommentary:\n\n.01 Two.\n\n(a) Three.", {"(a)": "One.", ".01": "Two.", ".01(a)": "Three."}),
        ("(a) One.\n\nCommentary .01 Two.\n\nCommentary .02: Three.", {"(a)": "One.", ".01": "Two.", ".02": "Three."}),
        ("(a) One.\n\nSupplementary Material to Rule 40\n\n.01 Two.", {"(a)": "One.", ".01": "Two."}),
        ("* * * * *\n(c) One.\n* * * * *\n(4) Two.", {"(c)": "One.", "(c)(4)": "Two."}),
        ("(a) One. * * *\n\n(d) Two.\n\n(e) * * *\n\n(3) Three.", {"(a)": "One.", "(d)": "Two.", "(e)(3)": "Three."}),
        ("(a) - (c) No change.\n\n(d) One.\n\n(e) No change.", {"(d)": "One."}),
        ("(a) A fee is\n\nPage 3 of 9\n\ndue daily.", {"(a)": "A fee is due daily."}),
        ("- (a) A fee is\n\n- Due daily.\n- (b) Two.", {"(a)": "A fee is Due daily.", "(b)": "Two."}),
        ("**(a)** *Fees.* See [the list](https://example.com).", {"(a)": "Fees. See the list."}),
    ],
)
def test_layouts(read, text, paragraphs):
    imported = read(HEADING + text)
    assert side(imported) == side(imported, "before") == paragraphs
    assert imported.warnings == ()


@pytest.mark.parametrize("width", range(12, 80, 3))
def test_markers_inside_sentences_are_words_however_the_lines_break(read, width):
    paragraphs = {
        "(a)": "One under paragraph (b) of this Rule waits five (5) days if (i) large, (ii) late or (iii) odd.",
        "(b)": "A firm must: (1) pay; (2) file; and (3) wait, as in paragraphs (a) and (c) below and Rule 4100. Go.",
        "(c)": "The fee is .05 or more by 9:30 a.m. under (a) above, as in Regulation T. Nothing else is due.",
    }
    text = "\n\n".join(textwrap.fill(f"{marker} {words}", width) for marker, words in paragraphs.items())
    assert side(read(HEADING + text)) == paragraphs


def test_a_long_rule_is_read_to_its_end(read):
    citations = [f"({n}){below}" for n in range(1, 301) for below in ("", "(a)", "(a)(i)", "(a)(ii)", "(b)")]
    text = "\n".join(f"{citation[citation.rindex('(') :]} Words." for citation in citations)
    assert list(side(read(HEADING + text))) == citations


def test_history_notes_and_a_page_footer_are_left_out(read):
    imported = read("4000. Widgets\n\n(a) One.\n\nAmended by SR-X-2001-01.\n\n4100. GADGETS\n\nAll rights reserved.")
    assert {p.citation: p.text for p in imported.paragraphs} == {"4000(a)": "One."}
    assert lines(imported, "notes") == [5]


def test_deletions_additions_and_renumbering(read):
    text = (
        "(a) The [un]paid fee[s are]<u> is</u> [5]<u>6</u> cents.\n\n<u>(b) New.</u>\n\n[(b)]<u>(c)</u> Kept.\n\n"
        "(1) Under it.\n\n([c]<u>d</u>) Also kept.\n\n[(d) Gone.\n\n(1) Gone too.]\n\n(e) Same."
    )
    imported = read(FILING + text)
    assert side(imported, "before")["(a)"] == "The unpaid fees are 5 cents."
    assert side(imported)["(a)"] == "The paid fee is 6 cents."
    assert [(c.paragraph.citation, c.kind, c.paragraph.was) for c in changes(imported.paragraphs)] == [
        ("40(a)", "amended", None),
        ("40(b)", "added", None),
        ("40(c)", "renumbered", "40(b)"),
        ("40(c)(1)", "renumbered", "40(b)(1)"),
        ("40(d)", "renumbered", "40(c)"),
        ("40(d)", "removed", None),
        ("40(d)(1)", "removed", None),
        ("40(e)", "unchanged", None),
    ]
    assert imported.warnings == ()


def test_a_deletion_from_after_one_marker_to_after_another(read):
    imported = read(FILING + "(a) [Gone.\n\n(1) One.\n\n(2) Two.\n\n(b)] Kept.")
    assert side(imported, "before") == {"(a)": "Gone.", "(a)(1)": "One.", "(a)(2)": "Two.", "(b)": "Kept."}
    assert [(p.citation, p.text, p.was) for p in imported.paragraphs[4:]] == [("40(a)", "Kept.", "40(b)")]


@pytest.mark.parametrize(("form", "version"), [("<u>{}</u>", "after"), ("[{}]", "before"), ("~~{}~~", "before")])
def test_a_whole_rule_comes_or_goes(read, form, version):
    imported = read(FILING.removesuffix(HEADING) + form.format(HEADING + "(a) One."))
    assert [(p.citation, p.version) for p in imported.paragraphs] == [("40(a)", version)]


def test_lost_underlining_is_said_and_each_inference_has_its_line(read):
    imported = read(FILING + "(a) Pay [5]6 cents.\n\n(b) New.\n\n[(b)] (c) Kept.")
    assert side(imported, "before") == {"(a)": "Pay 5 cents.", "(b)": "Kept."}
    assert side(imported) == {"(a)": "Pay 6 cents.", "(b)": "New.", "(c)": "Kept."}
    assert lines(imported, "earlier text may hold") == [5]
    assert lines(imported, "read as new") == [5, 7, 9]


def test_a_word_after_a_line_break_replaces_nothing(read):
    assert side(read(FILING + "(a) The [first\n]trade counts."), "before") == {"(a)": "The first trade counts."}


def test_a_rule_printed_with_no_change_is_new_unless_a_hint_denies_it(read):
    text = FILING + "(a) One.\n\n* * * * *"
    assert side(read(text), "before") == {}
    assert lines(read(text), "read as new") == [3]
    assert side(read(text, "old: [40]"), "before") == {"(a)": "One."}


def test_a_lost_opening_bracket_is_put_where_a_marker_repeats(read):
    imported = read(FILING + "(a) Same.\n\n(b) New.\n\n(b) Old.\n\n(1) Old too.]\n\n(c) Same.")
    assert side(imported, "before") == {"(a)": "Same.", "(b)": "Old.", "(b)(1)": "Old too.", "(c)": "Same."}
    assert side(imported) == {"(a)": "Same.", "(b)": "New.", "(c)": "Same."}
    assert lines(imported, "closes no bracket") == [9]


@pytest.mark.parametrize(
    ("text", "words", "line"),
    [
        ("(a) One [two.\n\n(b) Three.", "never closed", 5),
        ("(a) One.\n\n(b) Two] three.", "closes no bracket", 7),
        ("(a) One [two <u>three</u>].", "both underlined and in brackets", 5),
        ("(a) One <u>two.\n\n(b) Three.", "never closed", 5),
        ("(a) One.\n\n(b) Two.\n\n(d) Three.", "follows (b)", 9),
        ("(a) One.\n\n(b) Two.\n\n(b) Three.", "also that of line 7", 9),
        ("* * * * *\n(c) One.\n* * * * *\n(4) Two.\n* * * * *\n(i) Three.\n* * * * *", "could also be 40(i)", 10),
        ("(a) One.\n\nCommentary:\n\nSome words.", "no number", 9),
        ("(a) Pay:\n\n(1) a fee; or\n\n(2) a levy.\n\nEither is final.", "follow a list", 11),
    ],
)
def test_a_doubt_is_a_warning_with_its_line(read, text, words, line):
    assert lines(read(FILING + text), words) == [line]


@pytest.mark.parametrize(
    ("text", "hints", "before"),
    [
        ("(a) Pay [a fee] a levy.", "added: [a levy]", {"(a)": "Pay a fee."}),
        ("(a) Pay [x] now, go now.", "added: [{words: now, after: go}]", {"(a)": "Pay x now, go."}),
        ("(a) Pay [x] now, go now.", "added: [{words: now, every: true}]", {"(a)": "Pay x, go."}),
        ("(a) [X.] Pay the\nfee. Go.", "added: [{words: Pay, to: fee.}]", {"(a)": "X. Go."}),
        ("(a) One[s].\n\nCommentary:\n\n.01 Two.\n\n(a) Three.", "new: [40.01]", {"(a)": "Ones."}),
        ("(a) Pay [x] a[1].", "kept: [a1]", {"(a)": "Pay x a[1]."}),
        ("(a) Pay a[1].", "brackets: text\nold: [40]", {"(a)": "Pay a[1]."}),
        ("(a) One[s].\n\n(b) Two.", "read: [{words: (b) Two, as: text}]", {"(a)": "Ones. (b) Two."}),
        (
            ".01 One[s].\n\n(c) Two.\n\n(d) Three.",
            "read: [{words: (d) Three, as: 40.01(c)(d)}]",
            {".01": "Ones.", ".01(c)": "Two.", ".01(c)(d)": "Three."},
        ),
    ],
)
def test_hints_settle_the_earlier_text(read, text, hints, before):
    assert side(read(FILING + text, hints), "before") == before


def test_a_hint_says_where_a_deletion_starts(read):
    imported = read(FILING + "(a) Pay at once and in cash].", "deleted: [and in]")
    assert side(imported) == {"(a)": "Pay at once."}
    assert lines(imported, "closes no bracket") == []


@pytest.mark.parametrize(("words", "found"), [("levy", "nowhere"), ("fee", "2 times")])
def test_a_hint_that_does_not_fit_is_reported_at_its_own_line(read, words, found):
    [warning] = read(HEADING + "(a) A fee is a fee.", f"format: 1\nadded:\n  - {words}").warnings
    assert found in warning.message
    assert (warning.place.file.endswith("hints.yaml"), warning.place.line) == (True, 3)


@pytest.mark.parametrize(
    "hints",
    [
        "aded: [x]",
        "added: x",
        "added: [{to: x}]",
        "added: [[x]]",
        "new: [x y]",
        "read: [x]",
        "format: 2",
        "- x",
        "a: [",
    ],
)
def test_a_malformed_hints_file_is_an_error_with_its_line(read, hints):
    with pytest.raises(RuletraceError) as raised:
        read(HEADING + "(a) One.", "# Hints\n" + hints)
    assert raised.value.diagnostics[0].place.line == 2


def test_a_text_with_no_heading_needs_its_rule_named(read):
    with pytest.raises(RuletraceError, match="--rule"):
        read("(a) One.")
    assert side(read("(a) One.", rule="Rule 40")) == side(read("(a) One.", "rule: 40")) == {"(a)": "One."}


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_file_saved_on_windows(read, encoding):
    imported = read((HEADING + "(a) A \u201cfee\u201d.\n(b) Two.").replace("\n", "\r\n").encode(encoding))
    assert side(imported) == {"(a)": "A \u201cfee\u201d.", "(b)": "Two."}
    assert lines(imported, "not UTF-8") == ([3] if encoding == "cp1252" else [])


WORDS = 'A "non-firm" fee of $1.05, or 2 5 cent parts, is filed.'


@pytest.mark.parametrize(
    ("old", "new"), [(" ", "\n  "), ('"', "\u201d"), ("-", "-\n"), ("fi", "\ufb01"), ("fee", "*fee*"), (",", " ,")]
)
def test_layout_keeps_a_fingerprint(old, new):
    assert fingerprint(WORDS.replace(old, new)) == fingerprint(WORDS)


@pytest.mark.parametrize(
    ("old", "new"), [("05", "06"), ("1.05", "10.5"), ("2 5", "25"), ("$", ""), (",", ""), ("fee", "Fee"), ("non-", "")]
)
def test_any_other_change_alters_a_fingerprint(old, new):
    assert fingerprint(WORDS.replace(old, new)) != fingerprint(WORDS)
