"""What the search page and the matrix look through. It is a script, because a page on disk may not read a data file."""

from collections.abc import Iterable, Iterator

from jinja2.utils import htmlsafe_json_dumps

from ruletrace.citation import RESPELLINGS
from ruletrace.diagnostic import printable
from ruletrace.report.site.addresses import anchor, filing_page
from ruletrace.report.site.contents import Contents, Rule, gist
from ruletrace.report.site.linked_logic import declared
from ruletrace.report.site.versions import fate_of, row_of
from ruletrace.review.trace.entry import Entry


def search_index(contents: Contents) -> str:
    """Each record's `words` are its passages, the most telling first."""
    rules = sorted(contents.every_rule(), key=lambda rule: rule.before is not None)
    records = [record for rule in rules for entry in rule.entries for record in _paragraph(contents, rule, entry)]
    records += [
        _record(f.id, f"Filing, {contents.venue(f.venue).title}", filing_page(f.id), [f.title, f.number, f.id])
        for f in contents.filings
    ]
    spelling = {
        "respellings": [(pattern, replacement.replace("\\", "$")) for pattern, replacement in RESPELLINGS],
        "titles": sorted({word for venue in contents.rules for word in contents.venue(venue).title.lower().split()}),
    }
    values = {"SEARCH_INDEX": records, "SPELLING": spelling}
    return "".join(
        f"const {name} = {htmlsafe_json_dumps(one, separators=(',', ':'))};\n" for name, one in values.items()
    )


def _paragraph(contents: Contents, rule: Rule, entry: Entry) -> Iterator[dict[str, object]]:
    """An earlier version has a record only for what its filing changed."""
    own_row = (entry.venue, entry.citation, rule.undone) in contents.rows
    if not rule.before or own_row or (entry.official and fate_of(contents, rule, entry.citation)):
        where = rule.venue.title + (f", before {rule.undone}" if rule.before else "")
        record = _record(entry.citation, where, f"{rule.page}#{anchor(entry.citation)}", _passages(entry))
        yield record | {"earlier": bool(rule.before), "row": row_of(contents, rule, entry.citation)}


def _record(name: str, where: str, address: str, passages: Iterable[str | None]) -> dict[str, object]:
    words = [printable(" ".join(passage.replace("`", "").split())) for passage in dict.fromkeys(passages) if passage]
    return {"name": name, "where": printable(where), "address": address, "words": words}


def _passages(entry: Entry) -> Iterator[str | None]:
    yield gist(entry)
    yield from (wording.text for wording in entry.official)
    for clause in entry.clauses:
        yield from (clause.topic, clause.summary, clause.text, *(one.says for one in clause.provisions))
    for clause in entry.clauses:
        yield from (f"Defines {term}." for term in clause.defines)
        yield from (f"Reading: {r.question} {r.choice} The other reading: {r.other}" for r in clause.readings)
        yield from (f"Parameter: {p.name}. {p.source}" for p in clause.parameters)
        yield f"Assumed: {clause.assumed}" if clause.assumed else ""
        yield from (f"Defines {name}." for name, _ in declared(clause))
    for one in entry.paragraph.scenarios if entry.paragraph else ():
        if not one.also and (not entry.before or entry.before in one.before):
            yield f"Scenario{''.join(f', before {filing}' for filing in one.before)}: {one.name}"
