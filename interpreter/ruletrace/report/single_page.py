"""An explanation, a comparison, an audit or a sheet as one HTML file that needs nothing else."""

from collections.abc import Iterable, Iterator, Mapping
from importlib.resources import files
from pathlib import PurePath

from ruletrace.clock import clock_face
from ruletrace.engine.edition import Edition
from ruletrace.engine.events import Event
from ruletrace.report.html_blocks import as_html, escaped, sections_of
from ruletrace.report.pictures import picture
from ruletrace.report.pictures.key_decision import Difference
from ruletrace.review.audit import text_report
from ruletrace.review.audit.evidence import Evidence
from ruletrace.review.diff import diff_text
from ruletrace.review.diff.diff_report import Report
from ruletrace.review.diff.sides import Comparison, Texts
from ruletrace.review.document import Block, Heading, Line, Span, Table, with_code
from ruletrace.review.explain.account import Account, Explanation, Footing, WhyNot
from ruletrace.review.premises import assumed_rule, provenance
from ruletrace.review.witness.bench import Trial
from ruletrace.rulebook.version import Version

# Each picture replays the input, and one id may have been used by any number of orders.
_MOST_PICTURES = 3


def explanation_page(
    explanation: Explanation,
    events: Iterable[Event],
    edition: Edition,
    settings: Mapping[str, str],
    digests: Mapping[str, str],
) -> bytes:
    """`events` is read more than once. `digests` has the SHA-256 of each file that they came from."""
    stories, version = explanation.stories, edition.version
    title = f"Order {explanation.order}"
    opening: list[Block] = [Heading(title, 1), _edition_line(version)]
    if len(stories) > 1:
        pictured = f" The first {_MOST_PICTURES} are pictured." * (len(stories) > _MOST_PICTURES)
        opening.append(Line([f"{len(stories)} orders had this id.{pictured}"]))
    parts: list[str] = [as_html(opening)]
    for number, account in enumerate(stories, 1):
        venue = version.rulebook.venues[account.venue].title
        where = f"{venue}, {account.lines[0].time[:10]}" if account.lines else venue
        parts.append(
            as_html(
                [
                    Heading(account.heading),
                    Line([account.summary]),
                    Line([Span("strong", account.standing), f" {where}."]),
                ]
            )
        )
        if number <= _MOST_PICTURES:
            decisions = [line.decision for line in account.lines if line.decision]
            parts.append(picture(events, decisions, edition, account.ids[0], settings=settings))
        parts.append(as_html(_story(account, version, next(iter(digests), ""))))
    given = ", ".join(f"{name} = {value} (`--set`)" for name, value in settings.items())
    sources = provenance(version, digests, given or "none was set on the command line").items()
    parts.append(
        as_html([Heading("Evidence"), *(Line([Span("strong", f"{name}:"), f" {it}"]) for name, it in sources)])
    )
    return _page(title, [*parts, _colophon(version)])


def diff_page(report: Report, compared: Comparison | Texts, detail: bool) -> bytes:
    sections = sections_of(diff_text.told(report, detail))
    sections = sections or [[Heading(report.title, 1), Line(["No paragraph differs."])]]
    # The witnesses are told last, a section each.
    first = len(sections) - len(report.witnesses)
    parts: list[str] = [as_html(section) for section in sections[:first]]
    if isinstance(compared, Comparison):
        for section, witness in zip(sections[first:], report.witnesses, strict=True):
            # The timelines tell its events.
            cause = diff_text.cause_blocks(report.labels, witness)
            parts += [as_html([section[0], *cause]), *_witness_pictures(witness.trial, compared)]
            parts.append(as_html([Heading("Where they part", 3), *(b for b in section if isinstance(b, Table))]))
    return _page(report.title, parts)


def _witness_pictures(trial: Trial, comparison: Comparison) -> Iterator[str]:
    """One for each side, pointing out where it parts from the other."""
    sides = zip((comparison.old, comparison.new), (trial.old, trial.new), trial.first_difference(), strict=True)
    for side, decisions, parted in sides:
        yield as_html([Heading(side.where[:1].upper() + side.where[1:], 3)])
        yield picture(side.stream(trial.events), decisions, side.edition, focus=Difference(parted))


def audit_page(evidence: Evidence) -> bytes:
    opening: list[Block] = [Heading("Audit", 1), _edition_line(evidence.version)]
    body = text_report.told(evidence, most_listed=None)
    return _page("Audit", [as_html(opening), as_html(body), _colophon(evidence.version)])


def blocks_page(title: str, blocks: Iterable[Block]) -> bytes:
    return _page(title, (f'<section class="signing">{as_html(one)}</section>' for one in sections_of(blocks)))


def _edition_line(version: Version) -> Line:
    terms = [f"as of {version.as_of}"] * bool(version.as_of) + [f"before {filing}" for filing in sorted(version.before)]
    return Line([f"Under the rules {' and '.join(terms) or 'with every filing applied'}. Times are New York's."])


def _colophon(version: Version) -> str:
    about = version.rulebook.about
    said = ["The summaries are the rulebook's own words, and not the filed rules.", about.written_by, *about.limits]
    return as_html([Heading("About the rulebook"), *(Line([text]) for text in said if text)])


def _story(account: Account, version: Version, sole_file: str) -> Iterator[Block]:
    rows = []
    for line in account.lines:
        again = f" (the first of {line.count:,} times)" if line.count > 1 else ""
        text = f"{'Note: ' * (line.kind == 'note')}{line.text}{again}"
        details = f" ({'; '.join(line.details)})" if line.details else ""
        place = f"{line.file or PurePath(sole_file).name}:{line.line}" * bool(line.line)
        rows.append([clock_face(line.time), text + details, line.rule, place, ", ".join(map(str, line.marks))])
    if rows:
        yield Heading("The order's story", 3)
        yield Table(("Time", "What happened", "Paragraph", "Event", "Rested on"), rows)
        yield Heading("What those paragraphs say, in summary", 3)
        clauses = version.clauses(account.venue)
        for cite in dict.fromkeys(line.rule for line in account.lines):
            yield Line([Span("strong", cite), *(f" {clause.summary}" for clause in clauses if clause.cite == cite)])
    if account.why_not:
        yield from _why_not(account.why_not)
    if account.rested_on:
        yield Heading("What this rested on, besides the rules' own words", 3)
    for footing in account.rested_on:
        yield from _footing(footing)
    yield from (Line([Span("warning", "Not checked."), f" {text}"]) for text in account.not_checked)


def _footing(footing: Footing) -> Iterator[Block]:
    yield Line([Span("strong", f"{footing.mark}. {footing.rule}")])
    yield from map(assumed_rule, footing.assumed)
    for default in footing.parameters:
        yield Line([Span("warning", "Assumed default."), f" {default.name} = {default.value}. {default.source}"], 1)
    for reading in footing.readings:
        text = f" {reading.question} {reading.choice} The other reading: {reading.other}"
        text += f" Under it ({reading.id}): {reading.instead}" if reading.instead else ""
        yield Line([Span("warning", "Our reading."), text], 1)


def _why_not(why_not: WhyNot) -> Iterator[Block]:
    yield Heading(f"Why not {why_not.citation}?", 3)
    yield from (Line(with_code(text)) for text in (*why_not.findings, why_not.standard_form) if text)
    for one in why_not.conditions:
        often = f" in {one.failed:,} of {one.tests:,} tests" if one.tests > 1 else ""
        where = f"({one.file}:{one.line}, {one.occasion})"
        yield Line([Span("strong", one.rule), Span("code", f" {one.condition}"), f" failed{often} {where}."])
        rows = [
            [
                clock_face(failure.time),
                failure.order or "this order",
                "; ".join([*(f"{text} is {value}" for text, value in failure.values.items()), *failure.roots]),
                f"{failure.count:,}",
            ]
            for failure in one.failures
        ]
        yield Table(("Last at", "For", "Values", "Times"), rows, ("Times",))


def _page(title: str, parts: Iterable[str]) -> bytes:
    """UTF-8 whatever the terminal's encoding is, since the page says so."""
    assets = files("ruletrace.report") / "assets"
    styles = "".join((assets / name).read_text(encoding="utf-8") for name in ("site.css", "pictures.css"))
    lines = [
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">',
        '<meta name="viewport" content="width=device-width, initial-scale=1">',
        """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">""",
        f"<title>{escaped(title)}</title>\n<style>\n{styles}</style>\n</head>\n<body>\n<main>",
        *parts,
        "</main>\n</body>\n</html>\n",
    ]
    return "\n".join(lines).encode()
