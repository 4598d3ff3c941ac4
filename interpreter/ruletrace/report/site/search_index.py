"""What the search page looks through. It is a script, because a page on disk may not read a data file."""

from collections.abc import Iterable, Iterator

from jinja2.utils import htmlsafe_json_dumps

from ruletrace.diagnostic import printable
from ruletrace.report.site.addresses import filing_page
from ruletrace.report.site.contents import Contents, gist
from ruletrace.report.site.linked_logic import declared
from ruletrace.review.trace.entry import Entry


def search_index(contents: Contents) -> str:
    """Each record's `words` are its passages, the most telling first."""
    records = [
        _record(
            entry.citation,
            contents.venue(entry.venue).title + (f", before {entry.before}" if entry.before else ""),
            contents.address(entry.venue, entry.citation, [entry.before]),
            _passages(entry),
        )
        for entry in sorted(contents.entries, key=lambda entry: entry.before is not None)
    ]
    records += [
        _record(f.id, f"Filing, {contents.venue(f.venue).title}", filing_page(f.id), [f.title, f.number, f.id])
        for f in contents.filings
    ]
    return f"const SEARCH_INDEX = {htmlsafe_json_dumps(records, separators=(',', ':'))};\n"


def _record(name: str, where: str, address: str | None, passages: Iterable[str | None]) -> dict[str, object]:
    words = [printable(" ".join(passage.split())) for passage in dict.fromkeys(passages) if passage]
    return {"name": name, "where": printable(where), "address": address, "words": words}


def _passages(entry: Entry) -> Iterator[str | None]:
    yield gist(entry)
    yield from (wording.text for wording in entry.official)
    for clause in entry.clauses:
        yield from (clause.topic, clause.summary, clause.text)
    for clause in entry.clauses:
        yield from (f"Reading: {r.question} {r.choice} The other reading: {r.other}" for r in clause.readings)
        yield from (f"Parameter: {p.name}. {p.source}" for p in clause.parameters)
        yield f"Assumed: {clause.assumed}" if clause.assumed else ""
        yield from (f"Defines {name}." for name, _ in declared(clause))
    yield from (f"Scenario: {scenario.name}" for scenario in (entry.paragraph.scenarios if entry.paragraph else ()))
